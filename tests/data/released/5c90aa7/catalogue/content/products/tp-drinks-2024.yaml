# yaml-language-server: $schema=../../schemas/records/ybt-4951-2021.json
# Conforms, and is replaced. The second year, and the first that an assessor checked.
format: 1
standard: ybt-4951-2021
example: true
name: {en: J tinplate for drink cans, zh: 饮料罐用 J 级镀锡板}
model: MR T-4 J
producer:
  name: {en: Example Tinplate East, zh: 示例东方镀锡板}
  region: {en: Fujian, zh: 福建}
year: 2024
assessment:
  by: {en: Example Testing Centre, zh: 示例检测中心}
  number: GD-2025-0421
  date: 2025-04-21
  valid_until: 2028-04-20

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
    value: 0.011
    evidence: {en: Purchase records and assays 2024, zh: 2024 年采购记录及化验单}
  substrate_cd_pb:
    value: 0.005
    evidence: {en: Purchase records and assays 2024, zh: 2024 年采购记录及化验单}
  tin_ingot_pb:
    value: 0.006
    evidence: {en: Purchase records and assays 2024, zh: 2024 年采购记录及化验单}
  water_intake:
    value: 0.74
    base: {value: 0.86}
    evidence: {en: Water balance 2024, zh: 2024 年水平衡表}
  water_reuse:
    value: 97.3
    base: {value: 96.6}
    evidence: {en: Water balance 2024, zh: 2024 年水平衡表}
  energy_plating:
    value: 41.8
    base: {value: 44.1}
    evidence: {en: Energy balance 2024, zh: 2024 年能源平衡表}
  sulfuric_mist:
    value: 3.8
    base: {value: 4.6}
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  chromic_mist:
    value: 0.027
    base: {value: 0.034}
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  tin_coating:
    value: 8.5
    evidence: {en: Test report 24-218, zh: 检测报告 24-218}
  pickle_lag:
    value: 8
    evidence: {en: Test report 24-218, zh: 检测报告 24-218}
  iron_solution:
    value: 16
    evidence: {en: Test report 24-218, zh: 检测报告 24-218}
  tin_crystal_size:
    value: 9
    evidence: {en: Test report 24-218, zh: 检测报告 24-218}
  coating_pb:
    value: 63
    evidence: {en: Test report 24-218, zh: 检测报告 24-218}
  passivation_cr:
    value: 1.1
    evidence: {en: Test report 24-218, zh: 检测报告 24-218}
  smudge:
    value: 3
    evidence: {en: Test report 24-218, zh: 检测报告 24-218}
  migration_as:
    value: "<0.002"
    evidence: {en: Migration test 24-218M, zh: 迁移量检测报告 24-218M}
  migration_cd:
    value: "<0.001"
    evidence: {en: Migration test 24-218M, zh: 迁移量检测报告 24-218M}
  migration_pb:
    value: 0.04
    evidence: {en: Migration test 24-218M, zh: 迁移量检测报告 24-218M}

lca:
  report: {number: LCA-24-218, date: 2025-03-12}
  inventory:
    - stage: raw_materials
      uses: {en: Cold-rolled base steel, zh: 冷轧基板}
      amount: 1015
      dataset: cold-rolled-coil-cn
    - {stage: raw_materials, uses: {en: Tin ingot, zh: 锡锭}, amount: 5.8}
    - stage: production
      process: cleaning
      uses: {en: Sodium hydroxide, zh: 氢氧化钠}
      amount: 1.3
      kind: auxiliary
    - {stage: production, process: cleaning, uses: steam, amount: 90}
    - {stage: production, process: cleaning, emits: COD, amount: 18 g}
    - {stage: production, process: cleaning, emits: NH3-N, amount: 1.6 g}
    - {stage: production, process: plating, uses: electricity, amount: 162 kWh, dataset: grid-cn-2024}
    - {stage: production, process: finishing, waste: {en: Edge trim, zh: 切边废料}, amount: 15}
    - {stage: production, uses: fresh_water, amount: 0.74 t, dataset: tap-water-cn}
  improvements:
    - {en: Return more rinse water to the line., zh: 提高漂洗水回用量。}
