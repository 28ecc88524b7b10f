# yaml-language-server: $schema=../../schemas/records/ybt-4951-2021.json
# Conforms. A full record for K plate. Passivation has a range, which the base year missed.
format: 1
standard: ybt-4951-2021
example: true
name: {en: K tinplate for fruit cans, zh: 水果罐用 K 级镀锡板}
model: MR T-3 K
description:
  en: Heavily coated tinplate for unlacquered cans of acid fruit.
  zh: 厚镀层镀锡板，用于盛装酸性水果的素铁罐。
parameters:
  - name: {en: Thickness, zh: 厚度}
    value: 0.18–0.28 mm
  - name: {en: Temper, zh: 调质度}
    value: T-3
producer:
  name: {en: Example Tinplate South, zh: 示例南方镀锡板}
  region: {en: Guangdong, zh: 广东}
  address: {en: "1 Example Road, Example City", zh: 示例市示例路 1 号}
  site: {en: Works No. 1, zh: 一厂区}
  website: https://example.org
year: 2025

facts:
  coating: tin
  plate_class: K
  passivation: electrochemical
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
    value: 0.006
    base: {value: 0.007}
    evidence: {en: Purchase records and assays 2025, zh: 2025 年采购记录及化验单}
  substrate_cd_pb:
    inputs: {cd: "<0.0005", pb: 0.0012}
    base: {value: 0.002}
    evidence: {en: Purchase records and assays 2025, zh: 2025 年采购记录及化验单}
  tin_ingot_pb:
    value: 45 ppm
    base: {value: 52 ppm}
    evidence: {en: Purchase records and assays 2025, zh: 2025 年采购记录及化验单}
  water_intake:
    inputs: {intake: 148800, output: 240000}
    base: {value: 0.69}
    evidence: {en: Water balance 2025, zh: 2025 年水平衡表}
  water_reuse:
    inputs: {reused: 6470000, fresh: 148800}
    base: {value: 97.4}
    evidence: {en: Water balance 2025, zh: 2025 年水平衡表}
  energy_plating:
    inputs:
      consumed:
        - {carrier: electricity, amount: 34800 MWh}
        - {carrier: steam, amount: 31000 t}
        - {carrier: compressed_air, amount: 9600000 m3}
      recovered: 0
      output: 240000
    base: {value: 37.9}
    evidence: {en: Energy balance 2025, zh: 2025 年能源平衡表}
  sulfuric_mist:
    samples: [1.8, 2.4]
    base: {value: 1.9}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  chromic_mist:
    samples: [0.011, 0.016]
    base: {value: 0.021}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  tin_coating:
    samples: [11.1, 11.3, 11.2]
    base: {value: 11.2}
    evidence: {en: Test report 25-094, zh: 检测报告 25-094}
  pickle_lag:
    value: 6
    base: {value: 7}
    evidence: {en: Test report 25-094, zh: 检测报告 25-094}
  iron_solution:
    value: 12
    base: {value: 14}
    evidence: {en: Test report 25-094, zh: 检测报告 25-094}
  tin_crystal_size:
    value: 8
    base: {value: 8}
    evidence: {en: Test report 25-094, zh: 检测报告 25-094}
  alloy_tin_couple:
    value: 0.07
    base: {value: 0.09}
    evidence:
      title: {en: Test report 25-094, zh: 检测报告 25-094}
      url: https://example.org/reports/25-094.pdf
  coating_pb:
    value: 42
    base: {value: 55}
    evidence: {en: Test report 25-094, zh: 检测报告 25-094}
  passivation_cr:
    samples: [5.2, 5.9, 5.4]
    base: {value: 9.4}
    evidence: {en: Test report 25-094, zh: 检测报告 25-094}
  smudge:
    value: Ⅱ
    base: {value: Ⅲ}
    evidence: {en: Test report 25-094, zh: 检测报告 25-094}
  migration_as:
    value: "<0.002"
    base: {value: "<0.002"}
    evidence: {en: Migration test 25-094M, zh: 迁移量检测报告 25-094M}
  migration_cd:
    value: "<0.001"
    base: {value: "<0.001"}
    evidence: {en: Migration test 25-094M, zh: 迁移量检测报告 25-094M}
  migration_pb:
    value: 0.02
    base: {value: 0.03}
    evidence: {en: Migration test 25-094M, zh: 迁移量检测报告 25-094M}

lca:
  report:
    number: LCA-25-094
    date: 2026-05-19
    author: {en: Energy and Environment Department, zh: 能源环保部}
    reviewer: {en: Quality Department, zh: 质量部}
    tool: {en: "greensheet, with suppliers' data", zh: greensheet 及供应商数据}
    url: https://example.org/reports/lca-25-094.pdf
    allocation: {en: "By mass, over the line's output.", zh: 按产线产量以质量分配。}
    boundary:
      en: From making the base steel and tin to acceptance of the plate.
      zh: 从基板和锡锭的生产到成品验收。
  verified:
    by: {en: Example Carbon Verification, zh: 示例碳核查中心}
    number: CF-2026-043
    date: 2026-06-01
    url: https://example.org/statements/cf-2026-043.pdf
  inventory:
    - stage: raw_materials
      uses: {en: Cold-rolled base steel, zh: 冷轧基板}
      amount: 1.012 t
      factor: 2.35 t CO2 eq/t
      source: {en: Supplier's EPD 25-058, zh: 供应商 EPD 25-058}
      origin: {en: Guangdong, zh: 广东}
      transport: {en: Road 60 km, zh: 公路 60 km}
    - stage: raw_materials
      uses: {en: Tin ingot, zh: 锡锭}
      amount: 12.8
      content: 99.95 % Sn
      origin: {en: Yunnan, zh: 云南}
      transport: {en: Rail 1500 km, zh: 铁路 1500 km}
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: production
      process: cleaning
      uses: {en: Sodium hydroxide, zh: 氢氧化钠}
      amount: 1.4
      kind: auxiliary
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: production
      process: cleaning
      uses: steam
      amount: 31000 t
      output: 240000 t
      source: {en: Meter readings, zh: 计量数据}
    - stage: production
      process: cleaning
      emits: COD
      amount: 14 g
      source: {en: Emission monitoring, zh: 排放监测}
    - stage: production
      process: plating
      uses: electricity
      amount: 34800 MWh
      output: 240000 t
      dataset: grid-cn-2024
      source: {en: Meter readings, zh: 计量数据}
    - stage: production
      process: plating
      uses: fresh_water
      amount: 0.62 t
      source: {en: Meter readings, zh: 计量数据}
    - stage: production
      process: plating
      waste: {en: Tin sludge, zh: 锡泥}
      amount: 0.21
      toxic: true
      treatment: {en: Returned to the smelter, zh: 返回冶炼厂}
      source: {en: Waste ledger, zh: 固废台账}
    - stage: production
      process: finishing
      uses: {en: Sodium dichromate, zh: 重铬酸钠}
      amount: 80 g
      kind: auxiliary
      toxic: true
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: production
      process: finishing
      waste: {en: Edge trim, zh: 切边废料}
      amount: 24
      treatment: {en: Sold as scrap, zh: 作为废钢外售}
      source: {en: Waste ledger, zh: 固废台账}
    - stage: acceptance
      uses: electricity
      amount: 1.5 kWh
      dataset: grid-cn-2024
      source: {en: Meter readings, zh: 计量数据}
  improvements:
    - {en: Trial chromium-free passivation on one line., zh: 在一条产线试用无铬钝化。}
    - {en: Heat the cleaning bath with condensate., zh: 利用冷凝水加热清洗槽。}
  attachments:
    - title: {en: List of materials, zh: 生产材料清单}
      kind: materials
      url: https://example.org/tp-k/materials.pdf
    - title: {en: Process flow chart, zh: 工艺流程图}
      kind: flow_chart
      url: https://example.org/tp-k/process.pdf
    - title: {en: Data collection forms, zh: 单元过程数据收集表}
      kind: data_sheets
      url: https://example.org/tp-k/forms.pdf
