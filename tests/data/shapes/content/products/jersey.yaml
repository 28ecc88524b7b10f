format: 1
example: true
standard: textile
name: {en: Cotton jersey, zh: 棉针织布}
producer: {name: {en: Example Works, zh: 示例工厂}}
year: 2025
indicators:
  fastness: {value: 4, evidence: Test report 25-101}
  residues: {parts: {formaldehyde: 12, ph: 6.5, amines: "<5"}, evidence: Test report 25-102}
  effluent: {parts: {cod: 64}, met: true, evidence: Monitoring 2025}
