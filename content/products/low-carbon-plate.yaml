# yaml-language-server: $schema=../../schemas/records/tcisa-452-2024.json
# Conforms at level C, with iron reduced by gas and melted in an electric furnace.
format: 1
standard: tcisa-452-2024
example: true
name: {en: Plate from direct reduced iron, zh: 直接还原铁电炉中厚板}
model: Q355B
parameters:
  - name: {en: Thickness, zh: 厚度}
    value: 8–60 mm
producer:
  name: {en: Example Steel Riverside, zh: 示例江畔钢铁}
  region: {en: Jiangsu, zh: 江苏}
  site: {en: Line 1, zh: 一号线}
year: 2025

facts:
  product: plate
  scrap: 45
  processes: [direct_reduction, eaf, hot_rolling]
  green_power: 30
  carbon_capture: true

requirements:
  a: {met: true, evidence: {en: Carbon strategy 2024–2030, zh: 碳管理战略（2024–2030）}}
  b: {met: true, evidence: {en: Table of carbon management duties, zh: 碳管理职责分工表}}
  c: {met: true, evidence: {en: Reduction plan and its 2025 review, zh: 减排计划及 2025 年评审记录}}
  d: {met: true, evidence: {en: List of controlled documents, zh: 受控文件清单}}

indicators:
  co2:
    value: 0.81
    base: {value: 0.88}
    evidence: {en: Assessment report LCS-25-012, zh: 评价报告 LCS-25-012}

lca:
  report: {number: LCS-25-012, date: 2026-04-20}
  verified:
    by: {en: Example Carbon Verification, zh: 示例碳核查中心}
    number: CF-2026-045
    date: 2026-05-06
    url: https://example.org/statements/cf-2026-045.pdf
  inventory:
    - {stage: raw_materials, uses: {en: Pellets, zh: 球团矿}, amount: 850}
    - {stage: raw_materials, uses: {en: Scrap, zh: 废钢}, amount: 510}
    - {stage: raw_materials, uses: {en: Silicomanganese, zh: 硅锰合金}, amount: 17}
    - {stage: raw_materials, uses: {en: Lime, zh: 活性石灰}, amount: 42}
    - {stage: production, process: direct_reduction, uses: natural_gas, amount: 132 m3}
    - {stage: production, process: direct_reduction, emits: CO2, amount: 215}
    - {stage: production, uses: electricity, amount: 590 kWh, dataset: grid-cn-2024}
    - {stage: production, process: eaf, uses: {en: Electrodes, zh: 电极}, amount: 1.4}
    - {stage: production, process: eaf, emits: CO2, amount: 32}
    - {stage: production, process: hot_rolling, uses: natural_gas, amount: 32 m3}
    - {stage: production, process: hot_rolling, emits: CO2, amount: 69}
  improvements:
    - {en: Blend hydrogen into the reducing gas., zh: 在还原气中掺入氢气。}
