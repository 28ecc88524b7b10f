# yaml-language-server: $schema=../../schemas/records/stainless-core-slab.json
# Conforms. It has no inventory: an outside report, with its link, declares the results. Two are in
# the units of EN 15804+A2, which do not convert to the standard's.
format: 1
standard: stainless-core-slab
example: true
name: {en: Insulated stainless core slab for partitions, zh: 隔墙用保温不锈钢芯板}
model: CS-80P
producer:
  name: {en: Example Slab Works, zh: 示例芯板制造}
  region: {en: Hubei, zh: 湖北}
  site: {en: Line 1, zh: 一号线}
year: 2024

facts:
  filled: true

requirements:
  a: {met: true, evidence: {en: Management system certificates, zh: 管理体系认证证书}}
  b: {met: true, evidence: {en: Three-year accident record, zh: 近三年事故记录}}
  c: {met: true, evidence: {en: Discharge permit and waste ledger, zh: 排污许可证及固废台账}}
  d: {met: true, evidence: {en: Equipment register, zh: 装备台账}}
  e: {met: true, evidence: {en: Test report on the filling, zh: 填充材料检测报告}}
  f: {met: true, evidence: {en: Register of meters and monitors, zh: 计量及监测设备台账}}
  g: {met: true, evidence: {en: Process flow chart, zh: 工艺流程图}}

indicators:
  stainless_share:
    value: 910 kg/t
    evidence: {en: Bill of materials 2024, zh: 2024 年物料清单}
  water_intake:
    value: 1.7
    evidence: {en: Water balance 2024, zh: 2024 年水平衡表}
  water_reuse:
    inputs: {reused: 1890000, fresh: 21000}
    base: {value: 98.6}
    evidence: {en: Water balance 2024, zh: 2024 年水平衡表}
  energy_total:
    inputs: {consumed: 4650 tce, output: 12500}
    base: {value: 365}
    evidence: {en: Energy balance 2024, zh: 2024 年能源平衡表}
  fugitive_particulate:
    value: 0.62
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  ambient_no2:
    value: 0.055
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  wastewater_quality:
    met: true
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  noise_day:
    samples: [53, 54.5]
    evidence: {en: Noise survey 2024, zh: 2024 年噪声检测报告}
  noise_night:
    samples: [42, 43.5, 44]
    base: {samples: [44, 44.5]}
    evidence: {en: Noise survey 2024, zh: 2024 年噪声检测报告}
  packaging:
    met: true
    evidence: {en: Packaging design description, zh: 包装设计说明}
  product_quality:
    met: true
    evidence: {en: Test report 24-164, zh: 检测报告 24-164}
  salt_spray:
    met: true
    evidence: {en: Test report 24-164, zh: 检测报告 24-164}
  elongation:
    value: 46
    evidence: {en: Test report 24-164, zh: 检测报告 24-164}

lca:
  report:
    number: LCA-24-164
    date: 2025-05-16
    author: {en: Example Life Cycle Consulting, zh: 示例生命周期咨询}
    tool: openLCA
    url: https://example.org/reports/lca-24-164.pdf
    boundary: {en: From the mine to the building site., zh: 从矿山到施工现场。}
  results: {climate_change: 5.48 t CO2 eq, acidification: 26.4 mol H+ eq, eutrophication: 0.21 kg P eq}
  improvements:
    - {en: Use coil with more recycled content., zh: 采用再生料比例更高的钢卷。}
