# yaml-language-server: $schema=../../schemas/dataset.json
format: 1
name: {en: "China grid electricity, 2024", zh: 2024 年全国电网电力}
source:
  en: China's national electricity carbon footprint factor for 2024, taken from press reports of the
    official notice. It covers climate change only.
  zh: 2024 年全国电力碳足迹因子，引自对官方公告的新闻报道，仅涵盖气候变化。
checked: {en: It was not checked against the notice itself., zh: 未与公告原文核对。}
year: 2024
region: {en: China, zh: 中国}
for: [electricity]
boundary: cradle_to_gate
unit: kWh
impacts:
  climate_change: {amount: 0.5777, unit: kg CO2 eq}
