format: 1
example: true
standard: taxonomy
name: {en: Aluminium ingot, zh: 铝锭}
producer: {name: {en: Example Works, zh: 示例工厂}}
year: 2025
facts: {makes: aluminium}
indicators:
  aluminium_ghg: {value: 1.4, evidence: Verified report 2025}
  grid_intensity: {value: 420, evidence: Verified report 2025}
  smelting_power: {value: 13.6, evidence: Verified report 2025}
