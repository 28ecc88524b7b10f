# yaml-language-server: $schema=../../schemas/records/ybt-4951-2021.json
# Incomplete. Every row passes, but there is no life-cycle assessment yet.
format: 1
standard: ybt-4951-2021
example: true
name: {en: J tinplate for vegetable cans, zh: 蔬菜罐用 J 级镀锡板}
model: MR T-2.5 J
producer:
  name: {en: Example Tinplate South, zh: 示例南方镀锡板}
  region: {en: Guangdong, zh: 广东}
year: 2023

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
    value: 0.008
    evidence: {en: Purchase records and assays 2023, zh: 2023 年采购记录及化验单}
  substrate_cd_pb:
    inputs: {cd: "<0.002", pb: 0.008}
    evidence: {en: Purchase records and assays 2023, zh: 2023 年采购记录及化验单}
  tin_ingot_pb:
    value: 0.006
    evidence: {en: Purchase records and assays 2023, zh: 2023 年采购记录及化验单}
  water_intake:
    value: 0.77
    evidence: {en: Water balance 2023, zh: 2023 年水平衡表}
  water_reuse:
    value: 97.2
    evidence: {en: Water balance 2023, zh: 2023 年水平衡表}
  energy_plating:
    value: 41.5
    evidence: {en: Energy balance 2023, zh: 2023 年能源平衡表}
  sulfuric_mist:
    value: 2.9
    evidence: {en: Monitoring 2023, zh: 2023 年监测报告}
  chromic_mist:
    value: 0.024
    evidence: {en: Monitoring 2023, zh: 2023 年监测报告}
  tin_coating:
    value: 8.4
    evidence: {en: Test report 23-108, zh: 检测报告 23-108}
  pickle_lag:
    value: 9
    evidence: {en: Test report 23-108, zh: 检测报告 23-108}
  iron_solution:
    value: 17
    evidence: {en: Test report 23-108, zh: 检测报告 23-108}
  tin_crystal_size:
    value: 9
    evidence: {en: Test report 23-108, zh: 检测报告 23-108}
  coating_pb:
    value: 61
    evidence: {en: Test report 23-108, zh: 检测报告 23-108}
  passivation_cr:
    value: 1.1
    evidence: {en: Test report 23-108, zh: 检测报告 23-108}
  smudge:
    value: 3
    evidence: {en: Test report 23-108, zh: 检测报告 23-108}
  migration_as:
    value: "<0.002"
    evidence: {en: Migration test 23-108M, zh: 迁移量检测报告 23-108M}
  migration_cd:
    value: "<0.001"
    evidence: {en: Migration test 23-108M, zh: 迁移量检测报告 23-108M}
  migration_pb:
    value: 0.04
    evidence: {en: Migration test 23-108M, zh: 迁移量检测报告 23-108M}
