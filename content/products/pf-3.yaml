# yaml-language-server: $schema=../../schemas/records/ybt-4870-2020.json
# Fails on furnace energy. The limit is adjusted for pig iron and direct reduced iron, and the
# inputs show how much energy must be saved.
format: 1
standard: ybt-4870-2020
example: true
name: {en: Phosphating-free sheet for shelving, zh: 货架用免磷化钢板}
model: PF-3
parameters:
  - name: {en: Thickness, zh: 厚度}
    value: 1.2–3.0 mm
producer:
  name: {en: Example Steel Riverside, zh: 示例江畔钢铁}
  region: {en: Jiangsu, zh: 江苏}
  site: {en: Line 1, zh: 一号线}
year: 2024

facts:
  processes: [eaf, hot_rolling, pickling]
  eaf_type: consteel
  hot_metal: 0
  pig_iron: 25
  dri: 20

requirements:
  a: {met: true, evidence: {en: Management system certificates, zh: 管理体系认证证书}}
  b: {met: true, evidence: {en: Equipment register, zh: 装备台账}}
  c: {met: true, evidence: {en: Discharge permit and waste ledger, zh: 排污许可证及固废台账}}
  d: {met: true, evidence: {en: Register of meters and monitors, zh: 计量及监测设备台账}}
  e: {met: true, evidence: {en: Three-year accident record, zh: 近三年事故记录}}

indicators:
  scrap_quality:
    met: true
    evidence: {en: Purchase records and assays 2024, zh: 2024 年采购记录及化验单}
  film_substances:
    met: true
    evidence: {en: Purchase records and assays 2024, zh: 2024 年采购记录及化验单}
  water_reuse:
    value: 97.8
    base: {value: 97.4}
    evidence: {en: Water balance 2024, zh: 2024 年水平衡表}
  energy_eaf:
    inputs:
      consumed:
        - {carrier: electricity, amount: 344000 MWh}
        - {carrier: natural_gas, amount: 4800000 m3}
        - {carrier: oxygen, amount: 20000000 m3, coefficient: 0.4 kgce/m3}
        - {carrier: fresh_water, amount: 560000 t, coefficient: 0.0857 kgce/t}
      recovered:
        - {carrier: steam, amount: 28000 t}
      output: 800000
    base: {value: 64.9}
    evidence: {en: Energy balance 2024, zh: 2024 年能源平衡表}
  energy_hot_rolling:
    value: 44.2
    base: {value: 45.6}
    evidence: {en: Energy balance 2024, zh: 2024 年能源平衡表}
  energy_pickling:
    value: 8.8
    base: {value: 8.6}
    evidence: {en: Energy balance 2024, zh: 2024 年能源平衡表}
  fugitive_emissions:
    met: true
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  particulate_eaf:
    value: 0.071
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  particulate_rolling:
    value: 0.019
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  so2_rolling:
    value: "<0.01"
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  nox_rolling:
    value: 0.12
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  film_mass:
    value: 410 mg/m2
    evidence: {en: Test report 24-031, zh: 检测报告 24-031}
  damp_heat_single:
    met: true
    evidence: {en: Test report 24-031, zh: 检测报告 24-031}
  damp_heat_stacked:
    met: true
    evidence: {en: Test report 24-031, zh: 检测报告 24-031}
  adhesion:
    value: 2级
    evidence: {en: Test report 24-031, zh: 检测报告 24-031}
  impact_resistance:
    met: true
    evidence: {en: Test report 24-031, zh: 检测报告 24-031}

lca:
  report: {number: LCA-24-031, date: 2025-06-24}
  inventory:
    - {stage: raw_materials, uses: {en: Scrap, zh: 废钢}, amount: 605}
    - {stage: raw_materials, uses: {en: Pig iron, zh: 生铁}, amount: 275}
    - {stage: raw_materials, uses: {en: Direct reduced iron, zh: 直接还原铁}, amount: 220}
    - {stage: raw_materials, uses: {en: Silicomanganese, zh: 硅锰合金}, amount: 6}
    - {stage: production, process: eaf, uses: electricity, amount: 430 kWh, dataset: grid-cn-2024}
    - {stage: production, process: eaf, uses: natural_gas, amount: 6 m3}
    - {stage: production, process: eaf, uses: {en: Lime, zh: 活性石灰}, amount: 48, kind: auxiliary}
    - stage: production
      process: eaf
      uses: {en: Graphite electrodes, zh: 石墨电极}
      amount: 1.3
      kind: auxiliary
    - {stage: production, process: eaf, emits: CO2, amount: 88}
    - {stage: production, process: eaf, waste: {en: Furnace dust, zh: 电炉除尘灰}, amount: 16, toxic: true}
    - {stage: production, process: hot_rolling, uses: natural_gas, amount: 26 m3}
    - {stage: production, process: hot_rolling, emits: CO2, amount: 56}
    - {stage: production, process: hot_rolling, emits: NOx, amount: 0.12}
  improvements:
    - {en: Shorten the time between taps., zh: 缩短冶炼周期。}
    - {en: Recover more steam from the off-gas., zh: 增加烟气余热蒸汽回收。}
