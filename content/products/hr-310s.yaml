# yaml-language-server: $schema=../../schemas/records/heat-resistant-stainless.json
# Conforms. A full record for the electric furnace and AOD route. This standard counts N2O.
format: 1
standard: heat-resistant-stainless
example: true
name: {en: 310S heat-resistant stainless plate, zh: 310S 耐热不锈钢板}
model: 06Cr25Ni20 (310S)
description:
  en: Austenitic plate for furnace parts and radiant tubes.
  zh: 用于工业炉部件和辐射管的奥氏体不锈钢板。
parameters:
  - name: {en: Thickness, zh: 厚度}
    value: 6–40 mm
  - name: {en: Chromium, zh: 铬含量}
    value: 24.6 %
  - name: {en: Nickel, zh: 镍含量}
    value: 19.2 %
producer:
  name: {en: Example Special Steel West, zh: 示例西部特钢}
  region: {en: Sichuan, zh: 四川}
  address: {en: "1 Example Road, Example City", zh: 示例市示例路 1 号}
  site: {en: Works No. 1, zh: 一厂区}
  credit_code: 91000000EXAMPLE01P  # no region has the code 000000
  contact: green-design@example.org
  website: https://example.org
year: 2025
assessment:
  by: {en: Example Testing Centre, zh: 示例检测中心}
  number: GD-2026-0388
  date: 2026-05-18
  valid_until: 2036-05-17

facts:
  processes: [eaf, aod, hot_rolling, pickling, acid_regeneration]
  eaf_type: conventional
  hot_metal: 0
  pig_iron: 10
  dri: 0

requirements:
  a: {met: true, evidence: {en: Three-year accident record, zh: 近三年事故记录}}
  b: {met: true, evidence: {en: Production reports, zh: 生产报表}}
  c: {met: true, evidence: {en: Cleaner production audit, zh: 清洁生产审核报告}}
  d: {met: true, evidence: {en: Resource use audit, zh: 资源利用审核报告}}
  e: {met: true, evidence: {en: Equipment register, zh: 装备台账}}
  f: {met: true, evidence: {en: Discharge permit report, zh: 排污许可执行报告}}
  g: {met: true, evidence: {en: Type test report, zh: 型式检验报告}}
  h: {met: true, evidence: {en: Management system certificates, zh: 管理体系认证证书}}
  i: {met: true, evidence: {en: Register of meters and monitors, zh: 计量及监测设备台账}}

indicators:
  scrap_quality:
    met: true
    evidence: {en: Purchase records and assays 2025, zh: 2025 年采购记录及化验单}
  water_reuse:
    inputs: {reused: 24600000, fresh: 400000}
    base: {value: 98.2}
    evidence: {en: Water balance 2025, zh: 2025 年水平衡表}
  energy_eaf:
    inputs:
      consumed:
        - {carrier: electricity, amount: 112000 MWh}
        - {carrier: natural_gas, amount: 1250000 m3}
        - {carrier: oxygen, amount: 3500000 m3}
      recovered:
        - {carrier: steam, amount: 9000 t}
      output: 250000
    base: {value: 64.1}
    evidence: {en: Energy balance 2025, zh: 2025 年能源平衡表}
  energy_design_norms:
    met: true
    evidence: {en: Energy audit 2025, zh: 2025 年能源审计报告}
  fugitive_emissions:
    met: true
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  particulate_eaf:
    inputs: {emitted: 15500, output: 250000}
    base: {value: 0.07}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  nitric_mist_pickling:
    samples: [71, 66]
    base: {value: 80}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  nitric_mist_regeneration:
    samples: [152, 160]
    base: {value: 149}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  fluoride_pickling:
    samples: [2.4, 2.9]
    base: {value: 3.1}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  fluoride_regeneration:
    samples: [5.1, 4.6]
    base: {value: 5.5}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  chromic_mist:
    value: "<0.005"
    base: {value: 0.009}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  sulfuric_mist:
    value: 2.7
    base: {value: 2.7}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  s_content:
    value: 0.001
    base: {value: 0.002}
    evidence: {en: Test report 25-073, zh: 检测报告 25-073}
  tramp_elements:
    inputs: {as: 45, sn: 62, sb: 14, pb: "<5", bi: "<2"}
    base: {value: 151}
    evidence: {en: Test report 25-073, zh: 检测报告 25-073}
  hot_proof_strength:
    value: 128
    base: {value: 124}
    met: true
    evidence:
      title: {en: Test report 25-073, zh: 检测报告 25-073}
      url: https://example.org/reports/25-073.pdf
    note: {en: Tested at 500 °C., zh: 试验温度 500 ℃。}

lca:
  report:
    number: LCA-25-073
    date: 2026-04-15
    author: {en: Energy and Environment Department, zh: 能源环保部}
    reviewer: {en: Quality Department, zh: 质量部}
    tool: {en: "greensheet, with suppliers' data", zh: greensheet 及供应商数据}
    url: https://example.org/reports/lca-25-073.pdf
    period: 2023-2025
    allocation: {en: "By mass, over the line's output.", zh: 按产线产量以质量分配。}
    boundary:
      en: From raw materials to acceptance at the works. Scrap carries no burden from its first
        life.
      zh: 从原材料获取到出厂验收；废钢不承担上一生命周期的负荷。
  verified:
    by: {en: Example Carbon Verification, zh: 示例碳核查中心}
    number: CF-2026-046
    date: 2026-04-29
    url: https://example.org/statements/cf-2026-046.pdf
  inventory:
    - stage: raw_materials
      uses: {en: Stainless scrap, zh: 不锈钢废钢}
      amount: 620
      origin: {en: Sichuan, zh: 四川}
      legs: [{dataset: truck-diesel-30t-cn, distance: 210 km}]
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: raw_materials
      uses: {en: Ferrochrome, zh: 高碳铬铁}
      amount: 255
      content: 52 % Cr
      factor: 4.4 t CO2 eq/t
      source: {en: Supplier's EPD 24-087, zh: 供应商 EPD 24-087}
    - stage: raw_materials
      uses: {en: Nickel, zh: 电解镍}
      amount: 135
      origin: {en: Gansu, zh: 甘肃}
      legs: [{dataset: rail-cn, distance: 1400 km}]
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: raw_materials
      uses: {en: Pig iron, zh: 生铁}
      amount: 110
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: raw_materials
      uses: {en: Ferrosilicon, zh: 硅铁}
      amount: 17
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: production
      process: eaf
      uses: electricity
      amount: 112000 MWh
      output: 250000 t
      dataset: grid-cn-2024
      source: {en: Meter readings, zh: 计量数据}
    - stage: production
      process: eaf
      uses: {en: Graphite electrodes, zh: 石墨电极}
      amount: 1.9
      kind: auxiliary
      source: {en: Purchase ledger, zh: 采购台账}
    - {stage: production, process: eaf, emits: CO2, amount: 52, source: {en: Carbon balance, zh: 碳平衡核算}}
    - stage: production
      process: eaf
      waste: {en: Furnace dust, zh: 电炉除尘灰}
      amount: 18
      toxic: true
      treatment: {en: Metal recovery, zh: 回收金属}
      source: {en: Waste ledger, zh: 固废台账}
    - stage: production
      process: aod
      uses: {en: Lime, zh: 活性石灰}
      amount: 98
      kind: auxiliary
      dataset: lime-cn
      source: {en: Purchase ledger, zh: 采购台账}
    - {stage: production, process: aod, uses: oxygen, amount: 41 m3, source: {en: Meter readings, zh: 计量数据}}
    - {stage: production, process: aod, uses: argon, amount: 12 m3, source: {en: Meter readings, zh: 计量数据}}
    - {stage: production, process: aod, emits: CO2, amount: 64, source: {en: Carbon balance, zh: 碳平衡核算}}
    - stage: production
      process: aod
      waste: {en: Steel slag, zh: 钢渣}
      amount: 240
      treatment: {en: Aggregate, zh: 用作骨料}
      source: {en: Waste ledger, zh: 固废台账}
    - stage: production
      process: hot_rolling
      uses: natural_gas
      amount: 62 m3
      source: {en: Meter readings, zh: 计量数据}
    - stage: production
      process: hot_rolling
      uses: electricity
      amount: 120 kWh
      dataset: grid-cn-2024
      source: {en: Meter readings, zh: 计量数据}
    - stage: production
      process: hot_rolling
      emits: CO2
      amount: 134
      source: {en: Carbon balance, zh: 碳平衡核算}
    - stage: production
      process: hot_rolling
      emits: N2O
      amount: 3 g
      source: {en: Emission monitoring, zh: 排放监测}
    - stage: production
      process: hot_rolling
      emits: NOx
      amount: 0.19
      source: {en: Emission monitoring, zh: 排放监测}
    - stage: production
      process: hot_rolling
      emits: SO2
      amount: 6 g
      source: {en: Emission monitoring, zh: 排放监测}
    - stage: production
      process: pickling
      uses: {en: Nitric acid, zh: 硝酸}
      amount: 8
      kind: auxiliary
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: production
      process: pickling
      uses: {en: Hydrofluoric acid, zh: 氢氟酸}
      amount: 3.1
      kind: auxiliary
      toxic: true
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: production
      process: pickling
      emits: HF
      amount: 8 g
      source: {en: Emission monitoring, zh: 排放监测}
    - stage: production
      process: pickling
      emits: NO3-
      amount: 0.14
      source: {en: Emission monitoring, zh: 排放监测}
    - stage: production
      process: pickling
      emits: NH3-N
      amount: 2 g
      source: {en: Emission monitoring, zh: 排放监测}
    - stage: acceptance
      uses: electricity
      amount: 3 kWh
      dataset: grid-cn-2024
      source: {en: Meter readings, zh: 计量数据}
  improvements:
    - en: Replace a fifth of the primary nickel with high-nickel scrap.
      zh: 以高镍废钢替代五分之一的原生镍。
  attachments:
    - title: {en: List of materials, zh: 生产材料清单}
      kind: materials
      url: https://example.org/hr-310s/materials.pdf
    - title: {en: Process flow chart, zh: 工艺流程图}
      kind: flow_chart
      url: https://example.org/hr-310s/process.pdf
    - title: {en: Data collection forms, zh: 单元过程数据收集表}
      kind: data_sheets
      url: https://example.org/hr-310s/forms.pdf
