# yaml-language-server: $schema=../../schemas/records/stainless-core-slab.json
# Fails on water reuse, given by its inputs, and on night noise, where the worst sample counts.
format: 1
standard: stainless-core-slab
example: true
name: {en: Insulated stainless core slab for walls, zh: 墙体用保温不锈钢芯板}
model: CS-100W
producer:
  name: {en: Example Slab Works, zh: 示例芯板制造}
  region: {en: Hubei, zh: 湖北}
  site: {en: Line 2, zh: 二号线}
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
    value: 2.4
    evidence: {en: Water balance 2024, zh: 2024 年水平衡表}
  water_reuse:
    inputs: {reused: 1170000, fresh: 30000}
    base: {value: 97.1}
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
    samples: [43, 46.5, 44]
    base: {samples: [44, 44.5]}
    evidence: {en: Noise survey 2024, zh: 2024 年噪声检测报告}
  packaging:
    met: true
    evidence: {en: Packaging design description, zh: 包装设计说明}
  product_quality:
    met: true
    evidence: {en: Test report 24-129, zh: 检测报告 24-129}
  salt_spray:
    met: true
    evidence: {en: Test report 24-129, zh: 检测报告 24-129}
  elongation:
    value: 46
    evidence: {en: Test report 24-129, zh: 检测报告 24-129}

lca:
  report: {number: LCA-24-129, date: 2025-04-20}
  inventory:
    - {stage: raw_materials, uses: {en: 304 stainless coil, zh: 304 不锈钢卷}, amount: 950}
    - {stage: raw_materials, uses: {en: Copper foil, zh: 铜箔}, amount: 16}
    - {stage: raw_materials, uses: {en: Rock wool, zh: 岩棉}, amount: 65, dataset: rock-wool-cn}
    - {stage: production, process: brazing, uses: electricity, amount: 1950 kWh, dataset: grid-cn-2024}
    - {stage: production, process: brazing, uses: natural_gas, amount: 52 m3}
    - {stage: production, process: brazing, emits: CO2, amount: 112}
    - {stage: production, process: brazing, emits: NOx, amount: 70 g}
    - {stage: production, process: brazing, emits: H2S, amount: 1.2 g}
    - {stage: transport, uses: diesel, amount: 14}
    - {stage: transport, emits: CO2, amount: 44}
  improvements:
    - {en: Enclose the cooling fans., zh: 为冷却风机加装隔声罩。}
    - {en: Close the cooling circuit of the brazing furnace., zh: 钎焊炉冷却水改为闭路循环。}
