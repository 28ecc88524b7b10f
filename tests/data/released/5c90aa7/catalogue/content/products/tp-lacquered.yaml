# yaml-language-server: $schema=../../schemas/records/ybt-4951-2021.json
# Fails on passivation, which has left its range, and on the stricter smudge grade for milk powder.
format: 1
standard: ybt-4951-2021
example: true
name: {en: Lacquered tinplate for milk powder cans, zh: 奶粉罐用涂覆镀锡板}
model: MR T-4 L
producer:
  name: {en: Example Can Stock, zh: 示例制罐材料}
  region: {en: Shandong, zh: 山东}
year: 2024

facts:
  coating: tin
  plate_class: lacquered
  passivation: chemical
  milk_powder: true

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
    evidence: {en: Purchase records and assays 2024, zh: 2024 年采购记录及化验单}
  substrate_cd_pb:
    value: 0.003
    evidence: {en: Purchase records and assays 2024, zh: 2024 年采购记录及化验单}
  tin_ingot_pb:
    value: 0.007
    evidence: {en: Purchase records and assays 2024, zh: 2024 年采购记录及化验单}
  water_intake:
    value: 0.74
    base: {value: 0.71}
    evidence: {en: Water balance 2024, zh: 2024 年水平衡表}
  water_reuse:
    value: 97.1
    evidence: {en: Water balance 2024, zh: 2024 年水平衡表}
  energy_plating:
    value: 1.2 GJ/t
    evidence: {en: Energy balance 2024, zh: 2024 年能源平衡表}
  sulfuric_mist:
    value: 3.6
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  chromic_mist:
    value: 0.028
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  tin_coating:
    value: 2.8
    evidence: {en: Test report 24-101, zh: 检测报告 24-101}
  adhesion:
    value: 一级
    evidence: {en: Test report 24-101, zh: 检测报告 24-101}
  corrosion_grade:
    value: 1
    evidence: {en: Test report 24-101, zh: 检测报告 24-101}
  retort_resistance:
    met: true
    evidence: {en: Test report 24-101, zh: 检测报告 24-101}
  impact_resistance:
    met: true
    evidence: {en: Test report 24-101, zh: 检测报告 24-101}
  sulfur_resistance:
    met: true
    evidence: {en: Test report 24-101, zh: 检测报告 24-101}
  acid_resistance:
    met: true
    evidence: {en: Test report 24-101, zh: 检测报告 24-101}
  coating_pb:
    value: 68
    evidence: {en: Test report 24-101, zh: 检测报告 24-101}
  passivation_cr:
    samples: [3.2, 3.5, 3.5]
    base: {value: 2.6}
    evidence: {en: Test report 24-101, zh: 检测报告 24-101}
  smudge:
    value: Ⅲ
    base: {value: Ⅱ}
    evidence: {en: Test report 24-101, zh: 检测报告 24-101}
  migration_as:
    value: 0.004
    evidence: {en: Migration test 24-101M, zh: 迁移量检测报告 24-101M}
  migration_cd:
    value: "<0.001"
    evidence: {en: Migration test 24-101M, zh: 迁移量检测报告 24-101M}
  migration_pb:
    value: 0.05
    evidence: {en: Migration test 24-101M, zh: 迁移量检测报告 24-101M}

lca:
  report: {number: LCA-24-101, date: 2025-04-26}
  inventory:
    - {stage: raw_materials, uses: {en: Cold-rolled base steel, zh: 冷轧基板}, amount: 1015}
    - {stage: raw_materials, uses: {en: Tin ingot, zh: 锡锭}, amount: 3.1}
    - {stage: raw_materials, uses: {en: Lacquer, zh: 涂料}, amount: 9}
    - {stage: production, process: plating, uses: electricity, amount: 128 kWh, dataset: grid-cn-2024}
    - {stage: production, process: plating, emits: COD, amount: 19 g}
    - {stage: production, process: {en: Lacquer curing, zh: 涂膜烘烤}, uses: natural_gas, amount: 14 m3}
    - {stage: production, process: {en: Lacquer curing, zh: 涂膜烘烤}, emits: CO2, amount: 30}
    - {stage: production, process: {en: Lacquer curing, zh: 涂膜烘烤}, emits: NOx, amount: 15 g}
  improvements:
    - {en: Control the passivation bath by online analysis., zh: 对钝化液实行在线分析控制。}
