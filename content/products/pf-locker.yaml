# yaml-language-server: $schema=../../schemas/records/ybt-4870-2020.json
# Conforms. Datasets for nearly all that it buys leave its footprint a narrow range.
format: 1
standard: ybt-4870-2020
example: true
name: {en: Phosphating-free sheet for lockers, zh: 储物柜用免磷化钢板}
model: PF-L
parameters:
  - name: {en: Thickness, zh: 厚度}
    value: 1.2–2.0 mm
producer:
  name: {en: Example Steel Riverside, zh: 示例江畔钢铁}
  region: {en: Jiangsu, zh: 江苏}
  site: {en: Line 2, zh: 二号线}
year: 2024

facts:
  processes: [eaf, hot_rolling, pickling]
  eaf_type: consteel
  hot_metal: 0
  pig_iron: 25
  dri: 0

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
        - {carrier: electricity, amount: 312000 MWh}
        - {carrier: natural_gas, amount: 4800000 m3}
        - {carrier: oxygen, amount: 20000000 m3}
        - {carrier: fresh_water, amount: 560000 t, coefficient: 0.0857 kgce/t}
      recovered:
        - {carrier: steam, amount: 28000 t}
      output: 800000
    base: {value: 62.3}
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
    evidence: {en: Test report 24-077, zh: 检测报告 24-077}
  damp_heat_single:
    met: true
    evidence: {en: Test report 24-077, zh: 检测报告 24-077}
  damp_heat_stacked:
    met: true
    evidence: {en: Test report 24-077, zh: 检测报告 24-077}
  adhesion:
    value: 2级
    evidence: {en: Test report 24-077, zh: 检测报告 24-077}
  impact_resistance:
    met: true
    evidence: {en: Test report 24-077, zh: 检测报告 24-077}

lca:
  report: {number: LCA-24-077, date: 2025-06-30}
  verified:
    by: {en: Example Carbon Verification, zh: 示例碳核查中心}
    number: CF-2025-042
    date: 2025-07-14
    url: https://example.org/statements/cf-2025-042.pdf
  inventory:
    - stage: raw_materials
      uses: {en: Scrap, zh: 废钢}
      amount: 825
      legs: [{dataset: truck-diesel-30t-cn, distance: 90 km}]
    - stage: raw_materials
      uses: {en: Pig iron, zh: 生铁}
      amount: 275
      dataset: pig-iron-cn
      legs: [{dataset: ship-bulk-cn, distance: 420 km}]
    - stage: raw_materials
      uses: {en: Lime, zh: 活性石灰}
      amount: 45
      kind: auxiliary
      dataset: lime-cn
      legs: [{dataset: truck-diesel-30t-cn, distance: 120 km}]
    - {stage: raw_materials, uses: {en: Silicomanganese, zh: 硅锰合金}, amount: 5.5}
    - {stage: production, process: eaf, uses: electricity, amount: 390 kWh, dataset: grid-co2-jiangsu-2023}
    - {stage: production, process: eaf, uses: natural_gas, amount: 6 m3}
    - {stage: production, process: eaf, uses: oxygen, amount: 32 m3}
    - {stage: production, process: eaf, emits: CO2, amount: 79}
    - {stage: production, process: eaf, emits: SO2, amount: 0.04}
    # From the charcoal that foams the slag.
    - {stage: production, process: eaf, emits: CO2-biogenic, amount: 14}
    - {stage: production, process: hot_rolling, uses: natural_gas, amount: 26 m3}
    - {stage: production, process: hot_rolling, emits: CO2, amount: 56}
    - {stage: production, process: hot_rolling, emits: NOx, amount: 0.12}
  improvements:
    - {en: Charge less pig iron., zh: 降低生铁配比。}
