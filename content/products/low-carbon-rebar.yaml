# yaml-language-server: $schema=../../schemas/records/tcisa-452-2024.json
# Conforms at level D. An electric furnace emits little, but its scrap ratio makes the limits low too.
format: 1
standard: tcisa-452-2024
example: true
name: {en: Rebar from scrap, zh: 电炉热轧带肋钢筋}
model: HRB400E
parameters:
  - name: {en: Diameter, zh: 直径}
    value: 12–32 mm
producer:
  name: {en: Example Steel Riverside, zh: 示例江畔钢铁}
  region: {en: Jiangsu, zh: 江苏}
  site: {en: Line 2, zh: 二号线}
year: 2025

facts:
  product: rebar
  scrap: 96
  processes: [eaf, hot_rolling]
  green_power: 12

requirements:
  a: {met: true, evidence: {en: Carbon strategy 2024–2030, zh: 碳管理战略（2024–2030）}}
  b: {met: true, evidence: {en: Table of carbon management duties, zh: 碳管理职责分工表}}
  c: {met: true, evidence: {en: Reduction plan and its 2025 review, zh: 减排计划及 2025 年评审记录}}
  d: {met: true, evidence: {en: List of controlled documents, zh: 受控文件清单}}

indicators:
  co2:
    value: 0.43
    base: {value: 0.47}
    evidence: {en: Assessment report LCS-25-011, zh: 评价报告 LCS-25-011}

lca:
  report: {number: LCS-25-011, date: 2026-04-20}
  inventory:
    - {stage: raw_materials, uses: {en: Scrap, zh: 废钢}, amount: 1075}
    - {stage: raw_materials, uses: {en: Silicomanganese, zh: 硅锰合金}, amount: 18}
    - {stage: raw_materials, uses: {en: Lime, zh: 活性石灰}, amount: 36}
    - {stage: production, process: eaf, uses: electricity, amount: 405 kWh, dataset: grid-cn-2024}
    - {stage: production, process: eaf, uses: natural_gas, amount: 7 m3}
    - {stage: production, process: eaf, uses: {en: Anthracite, zh: 无烟煤}, amount: 14}
    - {stage: production, process: eaf, uses: {en: Electrodes, zh: 电极}, amount: 1.3}
    - {stage: production, process: eaf, emits: CO2, amount: 58}
    - {stage: production, process: hot_rolling, uses: electricity, amount: 82 kWh, dataset: grid-cn-2024}
    - {stage: production, process: hot_rolling, uses: natural_gas, amount: 18 m3}
    - {stage: production, process: hot_rolling, emits: CO2, amount: 39}
  improvements:
    - {en: Roll more billets straight from the caster., zh: 提高连铸坯直接轧制的比例。}
