format: 1
example: true
standard: taxonomy
name: {en: Clinker, zh: 熟料}
producer: {name: {en: Example Works, zh: 示例工厂}}
year: 2025
facts: {makes: clinker}
indicators:
  clinker_ghg: {value: 0.722, evidence: Verified report 2025}
