# yaml-language-server: $schema=../../schemas/records/ybt-4951-2021.json
# Conforms. An outside report declares its results, its inventory bears them out, and it is verified.
format: 1
standard: ybt-4951-2021
example: true
name: {en: Chromium-coated steel for crown caps, zh: 皇冠盖用冷轧镀铬板}
model: MR T-4 ECCS
parameters:
  - name: {en: Thickness, zh: 厚度}
    value: 0.20–0.24 mm
producer:
  name: {en: Example Can Stock, zh: 示例制罐材料}
  region: {en: Shandong, zh: 山东}
  site: {en: Line 2, zh: 二号线}
year: 2025

facts:
  coating: chromium

requirements:
  a: {met: true, evidence: {en: Management system certificates, zh: 管理体系认证证书}}
  b: {met: true, evidence: {en: Equipment register, zh: 装备台账}}
  c: {met: true, evidence: {en: Discharge permit and waste ledger, zh: 排污许可证及固废台账}}
  d: {met: true, evidence: {en: Register of meters and monitors, zh: 计量及监测设备台账}}
  e: {met: true, evidence: {en: Three-year accident record, zh: 近三年事故记录}}
  f: {met: true, evidence: {en: Type test report, zh: 型式检验报告}}

indicators:
  substrate_as:
    value: 0.005
    evidence: {en: Purchase records and assays 2025, zh: 2025 年采购记录及化验单}
  substrate_cd_pb:
    value: "<0.002"
    evidence: {en: Purchase records and assays 2025, zh: 2025 年采购记录及化验单}
  water_intake:
    value: 0.61
    base: {value: 0.66}
    evidence: {en: Water balance 2025, zh: 2025 年水平衡表}
  water_reuse:
    value: 98.0
    base: {value: 97.5}
    evidence: {en: Water balance 2025, zh: 2025 年水平衡表}
  energy_plating:
    inputs: {consumed: 4300 tce, recovered: 180 tce, output: 118000}
    base: {value: 36.4}
    evidence: {en: Energy balance 2025, zh: 2025 年能源平衡表}
  sulfuric_mist:
    value: 1.5
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  chromic_mist:
    samples: [0.031, 0.040, 0.037]
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  adhesion:
    value: 1
    evidence: {en: Test report 25-208, zh: 检测报告 25-208}
  sulfur_resistance:
    met: true
    evidence: {en: Test report 25-208, zh: 检测报告 25-208}
  acid_resistance:
    met: true
    evidence: {en: Test report 25-208, zh: 检测报告 25-208}
  coating_pb:
    value: 14
    evidence: {en: Test report 25-208, zh: 检测报告 25-208}
  migration_as:
    value: "<0.002"
    evidence: {en: Migration test 25-208M, zh: 迁移量检测报告 25-208M}
  migration_cd:
    value: "<0.001"
    evidence: {en: Migration test 25-208M, zh: 迁移量检测报告 25-208M}
  migration_pb:
    value: "<0.01"
    evidence: {en: Migration test 25-208M, zh: 迁移量检测报告 25-208M}

lca:
  report:
    number: LCA-25-208
    date: 2026-05-12
    url: https://example.org/reports/lca-25-208.pdf
    boundary: {en: From the mine to the cap maker's gate., zh: 从矿山到制盖厂厂门。}
  verified:
    by: {en: Example Carbon Verification, zh: 示例碳核查中心}
    number: CF-2026-031
    date: 2026-05-20
    url: https://example.org/statements/cf-2026-031.pdf
  results: {climate_change: 2810, acidification: 4.6, eutrophication: 0.38}
  inventory:
    - stage: raw_materials
      uses: {en: Cold-rolled coil, zh: 冷轧板卷}
      amount: 1015
      dataset: cold-rolled-coil-cn
      legs: [{dataset: rail-cn, distance: 640 km}, {dataset: truck-diesel-30t-cn, distance: 25 km}]
    - stage: production
      process: plating
      uses: {en: Chromic acid, zh: 铬酐}
      amount: 0.4
      kind: auxiliary
      toxic: true
      legs: [{dataset: truck-diesel-8t-cn, distance: 380 km}]
    - {stage: production, process: plating, uses: electricity, amount: 165 kWh, dataset: grid-cn-2024}
    - {stage: production, uses: fresh_water, amount: 0.61 m3, dataset: tap-water-cn}
    - {stage: production, uses: natural_gas, amount: 11 m3}
    - {stage: production, emits: CO2, amount: 23.8}
    - {stage: production, emits: SO2, amount: 2 g}
    - {stage: production, emits: NOx, amount: 9 g}
    - {stage: production, process: plating, emits: COD, amount: 12 g}
    - {stage: production, process: plating, emits: Wastewater, amount: 0.4 m3}
  improvements:
    - {en: Buy coil from a mill with its own footprint., zh: 采购有产品碳足迹的基板。}
