# yaml-language-server: $schema=../../schemas/records/ybt-4951-2021.json
# Conforms, and is current. The third year. Its file once had another name.
format: 1
standard: ybt-4951-2021
example: true
name: {en: J tinplate for drink cans, zh: 饮料罐用 J 级镀锡板}
model: MR T-4 J
producer:
  name: {en: Example Tinplate East, zh: 示例东方镀锡板}
  region: {en: Fujian, zh: 福建}
year: 2025
replaces: tp-drinks-2024
former_ids: [tp-drinks-new]
assessment:
  by: {en: Example Testing Centre, zh: 示例检测中心}
  number: GD-2026-0420
  date: 2026-04-20
  valid_until: 2036-04-19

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
    value: 0.009
    evidence: {en: Purchase records and assays 2025, zh: 2025 年采购记录及化验单}
  substrate_cd_pb:
    value: 0.005
    evidence: {en: Purchase records and assays 2025, zh: 2025 年采购记录及化验单}
  tin_ingot_pb:
    value: 0.005
    evidence: {en: Purchase records and assays 2025, zh: 2025 年采购记录及化验单}
  water_intake:
    value: 0.66
    base: {value: 0.74}
    evidence: {en: Water balance 2025, zh: 2025 年水平衡表}
  water_reuse:
    value: 97.9
    base: {value: 97.3}
    evidence: {en: Water balance 2025, zh: 2025 年水平衡表}
  energy_plating:
    value: 38.6
    base: {value: 41.8}
    evidence: {en: Energy balance 2025, zh: 2025 年能源平衡表}
  sulfuric_mist:
    value: 4.1
    base: {value: 3.8}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  chromic_mist:
    value: 0.019
    base: {value: 0.027}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  tin_coating:
    value: 8.4
    evidence: {en: Test report 25-225, zh: 检测报告 25-225}
  pickle_lag:
    value: 8
    evidence: {en: Test report 25-225, zh: 检测报告 25-225}
  iron_solution:
    value: 15
    evidence: {en: Test report 25-225, zh: 检测报告 25-225}
  tin_crystal_size:
    value: 8
    evidence: {en: Test report 25-225, zh: 检测报告 25-225}
  coating_pb:
    value: 52
    evidence: {en: Test report 25-225, zh: 检测报告 25-225}
  passivation_cr:
    value: 1.1
    evidence: {en: Test report 25-225, zh: 检测报告 25-225}
  smudge:
    value: 2
    evidence: {en: Test report 25-225, zh: 检测报告 25-225}
  migration_as:
    value: "<0.002"
    evidence: {en: Migration test 25-225M, zh: 迁移量检测报告 25-225M}
  migration_cd:
    value: "<0.001"
    evidence: {en: Migration test 25-225M, zh: 迁移量检测报告 25-225M}
  migration_pb:
    value: 0.03
    evidence: {en: Migration test 25-225M, zh: 迁移量检测报告 25-225M}

lca:
  report: {number: LCA-25-225, date: 2026-03-13}
  inventory:
    - stage: raw_materials
      uses: {en: Cold-rolled base steel, zh: 冷轧基板}
      amount: 1012
      factor: 2.24 t CO2 eq/t
      source: {en: Supplier's EPD 25-058, zh: 供应商 EPD 25-058}
    - {stage: raw_materials, uses: {en: Tin ingot, zh: 锡锭}, amount: 5.7}
    - stage: production
      process: cleaning
      uses: {en: Sodium hydroxide, zh: 氢氧化钠}
      amount: 1.3
      kind: auxiliary
    - {stage: production, process: cleaning, uses: steam, amount: 85}
    - {stage: production, process: cleaning, emits: COD, amount: 16 g}
    - {stage: production, process: cleaning, emits: NH3-N, amount: 1.6 g}
    - {stage: production, process: plating, uses: electricity, amount: 149 kWh, dataset: grid-cn-2024}
    - {stage: production, process: finishing, waste: {en: Edge trim, zh: 切边废料}, amount: 15}
    - {stage: production, uses: fresh_water, amount: 0.66 t, dataset: tap-water-cn}
  improvements:
    - {en: Return more rinse water to the line., zh: 提高漂洗水回用量。}
