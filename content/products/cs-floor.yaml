# yaml-language-server: $schema=../../schemas/records/stainless-core-slab.json
# Conforms. A full record. Requirement g is not met, but it is advisory and does not bind.
format: 1
standard: stainless-core-slab
example: true
name: {en: 304 stainless core slab for floors, zh: 楼板用 304 不锈钢芯板}
model: CS-150
description:
  en: Two face plates brazed to thin-walled tubes, for the floors of prefabricated buildings.
  zh: 两块面板与薄壁芯管钎焊而成，用作装配式建筑的楼板。
parameters:
  - name: {en: Slab size, zh: 板幅}
    value: 12 m × 2 m
  - name: {en: Thickness, zh: 厚度}
    value: 150 mm
producer:
  name: {en: Example Slab Works, zh: 示例芯板制造}
  region: {en: Hubei, zh: 湖北}
  address: {en: "1 Example Road, Example City", zh: 示例市示例路 1 号}
  site: {en: Works No. 1, zh: 一厂区}
year: 2025
base_product: {en: Example slab of another maker, zh: 其他厂家的示例芯板}

facts:
  filled: false

requirements:
  a: {met: true, evidence: {en: Management system certificates, zh: 管理体系认证证书}}
  b: {met: true, evidence: {en: Three-year accident record, zh: 近三年事故记录}}
  c: {met: true, evidence: {en: Discharge permit and waste ledger, zh: 排污许可证及固废台账}}
  d: {met: true, evidence: {en: Equipment register, zh: 装备台账}}
  f: {met: true, evidence: {en: Register of meters and monitors, zh: 计量及监测设备台账}}
  g:
    met: false
    note: {en: Copper foil is bought in., zh: 铜箔为外购。}

indicators:
  stainless_share:
    value: 0.97
    base: {value: 0.96}
    evidence: {en: Bill of materials 2025, zh: 2025 年物料清单}
  water_intake:
    inputs: {intake: 57600, output: 36000}
    base: {value: 1.9}
    evidence: {en: Water balance 2025, zh: 2025 年水平衡表}
  water_reuse:
    inputs: {reused: 4050000, fresh: 57600}
    base: {value: 98.2}
    evidence: {en: Water balance 2025, zh: 2025 年水平衡表}
  energy_total:
    inputs:
      consumed:
        - {carrier: electricity, amount: 61200 MWh}
        - {carrier: natural_gas, amount: 1620000 m3}
        - {carrier: nitrogen, amount: 4300000 m3}
      output: 36000
    base: {value: 338}
    evidence: {en: Energy balance 2025, zh: 2025 年能源平衡表}
  fugitive_particulate:
    samples: [0.21, 0.34, 0.28]
    base: {value: 0.31}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  ambient_no2:
    value: 46 ug/m3
    base: {value: 52 ug/m3}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  wastewater_quality:
    met: true
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  noise_day:
    samples: [52.1, 53.4, 51.8]
    base: {value: 54}
    evidence: {en: Noise survey 2025, zh: 2025 年噪声检测报告}
  noise_night:
    samples: [43.2, 44.1]
    base: {value: 43.5}
    evidence: {en: Noise survey 2025, zh: 2025 年噪声检测报告}
  packaging:
    met: true
    evidence: {en: Packaging design description, zh: 包装设计说明}
  product_quality:
    met: true
    evidence:
      title: {en: Test report 25-122, zh: 检测报告 25-122}
      url: https://example.org/reports/25-122.pdf
  salt_spray:
    met: true
    evidence: {en: Test report 25-122, zh: 检测报告 25-122}
  elongation:
    samples: [49, 52, 51]
    base: {value: 48}
    evidence: {en: Test report 25-122, zh: 检测报告 25-122}

lca:
  report:
    number: LCA-25-122
    date: 2026-05-13
    author: {en: Energy and Environment Department, zh: 能源环保部}
    reviewer: {en: Quality Department, zh: 质量部}
    tool: {en: "greensheet, with suppliers' data", zh: greensheet 及供应商数据}
    url: https://example.org/reports/lca-25-122.pdf
    allocation: {en: "By mass, over the line's output.", zh: 按产线产量以质量分配。}
    boundary:
      en: From making the steel to delivery at the building site.
      zh: 从钢材生产到运抵工地。
  verified:
    by: {en: Example Carbon Verification, zh: 示例碳核查中心}
    number: CF-2026-044
    date: 2026-05-27
    url: https://example.org/statements/cf-2026-044.pdf
  inventory:
    - stage: raw_materials
      uses: {en: 304 stainless coil, zh: 304 不锈钢卷}
      amount: 1.01 t
      factor: 4.3 t CO2 eq/t
      source: {en: Supplier's EPD 24-310, zh: 供应商 EPD 24-310}
      origin: {en: Fujian, zh: 福建}
      legs: [{dataset: rail-cn, distance: 950 km}]
    - stage: raw_materials
      uses: {en: Copper foil, zh: 铜箔}
      amount: 30
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: production
      process: core_tubes
      uses: electricity
      amount: 260 kWh
      dataset: grid-cn-2024
      source: {en: Meter readings, zh: 计量数据}
    - stage: production
      process: core_tubes
      waste: {en: Steel offcuts, zh: 不锈钢边角料}
      amount: 40
      treatment: {en: Returned to the mill, zh: 返回钢厂}
      source: {en: Waste ledger, zh: 固废台账}
    - stage: production
      process: brazing
      uses: electricity
      amount: 51120 MWh
      output: 36000 t
      dataset: grid-cn-2024
      source: {en: Meter readings, zh: 计量数据}
    - stage: production
      process: brazing
      uses: natural_gas
      amount: 45 m3
      source: {en: Meter readings, zh: 计量数据}
    - stage: production
      process: brazing
      emits: CO2
      amount: 97
      source: {en: Carbon balance, zh: 碳平衡核算}
    - stage: production
      process: brazing
      emits: NO2
      amount: 60 g
      source: {en: Emission monitoring, zh: 排放监测}
    - stage: production
      process: brazing
      emits: SO2
      amount: 4 g
      source: {en: Emission monitoring, zh: 排放监测}
    - {stage: production, uses: fresh_water, amount: 1.6 t, source: {en: Meter readings, zh: 计量数据}}
    - {stage: production, emits: COD, amount: 30 g, source: {en: Emission monitoring, zh: 排放监测}}
    - stage: inspection
      uses: electricity
      amount: 12 kWh
      dataset: grid-cn-2024
      source: {en: Meter readings, zh: 计量数据}
    - stage: storage
      uses: electricity
      amount: 5 kWh
      dataset: grid-cn-2024
      source: {en: Meter readings, zh: 计量数据}
    - stage: packaging
      uses: {en: Returnable steel frames, zh: 可周转钢架}
      amount: 6
      kind: packaging
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: packaging
      uses: electricity
      amount: 3 kWh
      dataset: grid-cn-2024
      source: {en: Meter readings, zh: 计量数据}
    - stage: transport
      uses: diesel
      amount: 11
      transport: {en: Road 400 km, zh: 公路 400 km}
      source: {en: Shipping records, zh: 发运记录}
    - {stage: transport, emits: CO2, amount: 35, source: {en: Shipping records, zh: 发运记录}}
    - {stage: transport, emits: NOx, amount: 0.2, source: {en: Shipping records, zh: 发运记录}}
  improvements:
    - {en: Buy coil made with more scrap., zh: 采购废钢比更高的钢卷。}
    - en: Preheat each load with heat from the one that is cooling.
      zh: 利用冷却段余热预热待焊芯板。
  attachments:
    - title: {en: List of materials, zh: 生产材料清单}
      url: https://example.org/cs-floor/materials.pdf
    - title: {en: Process flow chart, zh: 工艺流程图}
      url: https://example.org/cs-floor/process.pdf
    - title: {en: Data collection forms, zh: 单元过程数据收集表}
      url: https://example.org/cs-floor/forms.pdf
