format: 1
standard: invented-tiles
example: true
name: {en: Terrace floor tile, zh: 露台地砖}
producer:
  name: {en: Example Ceramics, zh: 示例陶瓷}
year: 2025
facts: {laid_on: floor, features: [outdoor], thickness: 10}
requirements:
  quarry: {met: true, evidence: Restoration plan}
indicators:
  recycled_content: {value: 18, base: {value: 12}, evidence: Recipe 7}
  firing_heat:
    inputs: {fuel: 9000 GJ, area: 125000}
    evidence: Kiln log 2025
  absorption: {samples: [0.2, 0.4], evidence: Test report 25-1}
  frost: {met: true, evidence: Test report 25-1}
lca:
  report: {number: T-25-1, date: 2026-02-10}
  inventory:
    - {stage: raw_materials, uses: Clay, amount: 22, kind: raw}
    - {stage: production, process: kiln, emits: NOx, amount: 2.5 t, output: 125000 m2}
    - {stage: production, process: kiln, emits: CO, amount: 0.1}
    - {stage: production, process: kiln, emits: CO2, amount: 4}
    - {stage: laying, emits: NOx, amount: 4 g}
