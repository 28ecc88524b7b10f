# yaml-language-server: $schema=../../schemas/records/ybt-4951-2021.json
# Conforms, but is withdrawn. It keeps its address and its data.
format: 1
standard: ybt-4951-2021
example: true
name: {en: J tinplate for oil cans, zh: 食用油罐用 J 级镀锡板}
model: MR T-3 J
producer:
  name: {en: Example Tinplate East, zh: 示例东方镀锡板}
  region: {en: Fujian, zh: 福建}
year: 2024
assessment:
  by: {en: Example Testing Centre, zh: 示例检测中心}
  number: GD-2025-0512
  date: 2025-05-12
  valid_until: 2028-05-11
withdrawn:
  date: 2026-09-01
  reason: {en: The plating line has closed., zh: 该电镀产线已关停。}

facts:
  coating: tin
  plate_class: J
  passivation: low_chromium
  milk_powder: false

requirements:
  a: {met: true, evidence: {en: Management system certificates, zh: 管理体系认证证书}}
  b: {met: true, evidence: {en: Equipment register, zh: 装备台账}}
  c: {met: true, evidence: {en: Discharge permit and waste ledger, zh: 排污许可证及固废台账}}
  d: {met: true, evidence: {en: Register of meters and monitors, zh: 计量及监测设备台账}}
  e: {met: true, evidence: {en: Three-year accident record, zh: 近三年事故记录}}
  f: {met: true, evidence: {en: Type test report, zh: 型式检验报告}}

indicators:
  substrate_as:
    value: 0.014
    evidence: {en: Purchase records and assays 2024, zh: 2024 年采购记录及化验单}
  substrate_cd_pb:
    value: 0.004
    evidence: {en: Purchase records and assays 2024, zh: 2024 年采购记录及化验单}
  tin_ingot_pb:
    value: 0.007
    evidence: {en: Purchase records and assays 2024, zh: 2024 年采购记录及化验单}
  water_intake:
    value: 0.71
    evidence: {en: Water balance 2024, zh: 2024 年水平衡表}
  water_reuse:
    value: 97.5
    evidence: {en: Water balance 2024, zh: 2024 年水平衡表}
  energy_plating:
    value: 42.7
    evidence: {en: Energy balance 2024, zh: 2024 年能源平衡表}
  sulfuric_mist:
    value: 3.3
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  chromic_mist:
    value: 0.029
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  tin_coating:
    value: 8.6
    evidence: {en: Test report 24-232, zh: 检测报告 24-232}
  pickle_lag:
    value: 7
    evidence: {en: Test report 24-232, zh: 检测报告 24-232}
  iron_solution:
    value: 17
    evidence: {en: Test report 24-232, zh: 检测报告 24-232}
  tin_crystal_size:
    value: 9
    evidence: {en: Test report 24-232, zh: 检测报告 24-232}
  coating_pb:
    value: 68
    evidence: {en: Test report 24-232, zh: 检测报告 24-232}
  passivation_cr:
    value: 1.0
    evidence: {en: Test report 24-232, zh: 检测报告 24-232}
  smudge:
    value: 3
    evidence: {en: Test report 24-232, zh: 检测报告 24-232}
  migration_as:
    value: "<0.002"
    evidence: {en: Migration test 24-232M, zh: 迁移量检测报告 24-232M}
  migration_cd:
    value: "<0.001"
    evidence: {en: Migration test 24-232M, zh: 迁移量检测报告 24-232M}
  migration_pb:
    value: 0.04
    evidence: {en: Migration test 24-232M, zh: 迁移量检测报告 24-232M}

lca:
  report: {number: LCA-24-232, date: 2025-03-14}
  inventory:
    - {stage: raw_materials, uses: {en: Cold-rolled base steel, zh: 冷轧基板}, amount: 1016}
    - {stage: raw_materials, uses: {en: Tin ingot, zh: 锡锭}, amount: 5.8}
    - stage: production
      process: cleaning
      uses: {en: Sodium hydroxide, zh: 氢氧化钠}
      amount: 1.3
      kind: auxiliary
    - {stage: production, process: cleaning, uses: steam, amount: 85}
    - {stage: production, process: cleaning, emits: COD, amount: 18 g}
    - {stage: production, process: cleaning, emits: NH3-N, amount: 1.6 g}
    - {stage: production, process: plating, uses: electricity, amount: 166 kWh, dataset: grid-cn-2024}
    - {stage: production, process: finishing, waste: {en: Edge trim, zh: 切边废料}, amount: 15}
    - {stage: production, uses: fresh_water, amount: 0.71 t, dataset: tap-water-cn}
  improvements:
    - {en: Return more rinse water to the line., zh: 提高漂洗水回用量。}
