format: 1
standard: invented-tiles
example: true
name: {en: Glazed wall tile, zh: 釉面墙砖}
producer:
  name: {en: Example Ceramics, zh: 示例陶瓷}
year: 2025
facts: {laid_on: wall, features: [glazed], thickness: 7}
requirements:
  quarry: {met: true, evidence: Restoration plan}
  glaze: {met: true, evidence: Glaze balance 2025}
indicators:
  firing_heat:
    inputs: {fuel: 6600000, area: 100000}
    evidence: Kiln log 2025
  lead_release: {value: "<100", evidence: Test report 25-2}
  absorption: {samples: [11, 21, 15], evidence: Test report 25-2}
