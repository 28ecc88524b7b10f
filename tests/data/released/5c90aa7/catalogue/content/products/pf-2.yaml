# yaml-language-server: $schema=../../schemas/records/ybt-4870-2020.json
# Incomplete. A short record in progress: an electric arc furnace with 40 % hot metal.
format: 1
standard: ybt-4870-2020
example: true
name: {en: Phosphating-free strip, zh: 免磷化钢带}
model: PF-2
producer:
  name: {en: Example Steel Riverside, zh: 示例江畔钢铁}
  region: {en: Jiangsu, zh: 江苏}
year: 2025

facts:
  processes: [eaf, hot_rolling, pickling]
  eaf_type: conventional
  hot_metal: 40
  pig_iron: 0
  dri: 0

requirements:
  a: {met: true, evidence: {en: Management system certificates, zh: 管理体系认证证书}}

indicators:
  energy_eaf:
    inputs: {consumed: 31000000, recovered: 2500000, output: 600000}
    evidence: {en: Energy balance 2025, zh: 2025 年能源平衡表}
  particulate_eaf:
    value: 80 g/t
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  so2_rolling:
    samples: [0.03, "<0.01", 0.04]
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  film_mass:
    value: 0.35
    base: {value: 0.32}
    evidence: {en: Test report 25-024, zh: 检测报告 25-024}
  damp_heat_single:
    met: true
    evidence:
      title: {en: Test report 25-024, zh: 检测报告 25-024}
      url: https://example.org/reports/25-024.pdf

lca:
  report: {number: LCA-25-01, date: 2026-03-02}
  inventory:
    - {stage: production, process: eaf, emits: CO2, amount: 310}
    - {stage: production, emits: SO2, amount: 42 t, output: 600000 t}
    - {stage: production, emits: HCl, amount: 2 g, to: water}
    - {stage: production, uses: electricity, amount: 450 kWh, dataset: grid-cn-2024}
  improvements:
    - {en: Preheat scrap with furnace off-gas, zh: 利用电炉烟气预热废钢}
