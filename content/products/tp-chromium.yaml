# yaml-language-server: $schema=../../schemas/records/ybt-4951-2021.json
# Conforms. Chromium plate needs one fact only, and the tinplate rows do not apply.
# Its inventory and the inputs of its formulas are confidential.
format: 1
standard: ybt-4951-2021
example: true
name: {en: Chromium-coated cold-rolled steel for can ends, zh: 罐盖用冷轧镀铬板}
model: MR DR-8 ECCS
parameters:
  - name: {en: Thickness, zh: 厚度}
    value: 0.16–0.22 mm
producer:
  name: {en: Example Can Stock, zh: 示例制罐材料}
  region: {en: Shandong, zh: 山东}
  site: {en: Line 1, zh: 一号线}
year: 2025
confidential: [inventory, inputs]
base_year: 2023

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
    value: 0.58
    base: {value: 0.66}
    evidence: {en: Water balance 2025, zh: 2025 年水平衡表}
  water_reuse:
    value: 98.0
    base: {value: 97.5}
    evidence: {en: Water balance 2025, zh: 2025 年水平衡表}
  energy_plating:
    inputs: {consumed: 5350 tce, recovered: 250 tce, output: 150000}
    base: {value: 38.2}
    evidence: {en: Energy balance 2025, zh: 2025 年能源平衡表}
  sulfuric_mist:
    value: 1.5
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  chromic_mist:
    samples: [0.035, 0.052, 0.039]
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  adhesion:
    value: 1
    evidence: {en: Test report 25-115, zh: 检测报告 25-115}
  sulfur_resistance:
    met: true
    evidence: {en: Test report 25-115, zh: 检测报告 25-115}
  acid_resistance:
    met: true
    evidence: {en: Test report 25-115, zh: 检测报告 25-115}
  coating_pb:
    value: 18
    evidence: {en: Test report 25-115, zh: 检测报告 25-115}
  migration_as:
    value: "<0.002"
    evidence: {en: Migration test 25-115M, zh: 迁移量检测报告 25-115M}
  migration_cd:
    value: "<0.001"
    evidence: {en: Migration test 25-115M, zh: 迁移量检测报告 25-115M}
  migration_pb:
    value: "<0.01"
    evidence: {en: Migration test 25-115M, zh: 迁移量检测报告 25-115M}

lca:
  report: {number: LCA-25-115, date: 2026-06-23}
  inventory:
    - {stage: raw_materials, uses: {en: Cold-rolled base steel, zh: 冷轧基板}, amount: 1010}
    - stage: production
      process: plating
      uses: {en: Chromic acid, zh: 铬酐}
      amount: 0.4
      kind: auxiliary
      toxic: true
    - {stage: production, process: plating, uses: electricity, amount: 160 kWh, dataset: grid-cn-2024}
    - {stage: production, process: plating, uses: steam, amount: 105}
    - {stage: production, process: plating, emits: COD, amount: 11 g}
    - {stage: production, process: plating, emits: 总铬, amount: 12 mg}
  improvements:
    - {en: Move to a trivalent chromium bath., zh: 改用三价铬镀液。}
