format: 1
example: true
standard: energy-norm
name: {en: Coke, zh: 焦炭}
producer: {name: {en: Example Works, zh: 示例工厂}}
year: 2025
facts: {plants: [ovens], volatile: 24.5, wet: true, age: 20}
indicators:
  coke_energy: {value: 188, evidence: Meter readings 2025}
