format: 1
example: true
standard: energy-norm
name: {en: Pig iron, zh: 生铁}
producer: {name: {en: Example Works, zh: 示例工厂}}
year: 2025
facts: {plants: [furnace], ore: 60}
indicators:
  furnace_energy:
    inputs: {consumed: 535000, recovered: 160000, output: 1000000}
    evidence: Meter readings 2025
