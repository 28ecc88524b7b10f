format: 1
example: true
standard: taxonomy
name: {en: Rebar, zh: 钢筋}
producer: {name: {en: Example Works, zh: 示例工厂}}
year: 2025
facts: {makes: steel}
indicators:
  scrap: {value: 96, evidence: Charge records 2025}
