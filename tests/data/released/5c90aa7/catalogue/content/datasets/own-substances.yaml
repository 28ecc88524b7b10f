format: 1
example: true
name: {en: Substances of our own, zh: 自定义物质}
source: {en: Invented., zh: 虚构。}
substances:
  Tl: {name: {en: Thallium, zh: 铊}, metal: true, toxic: true}
  N-gases: {name: {en: Nitrogen gases, zh: 含氮气体}, includes: [NH3, N2O]}
