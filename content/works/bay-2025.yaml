# yaml-language-server: $schema=../../schemas/works/tssea-0010-2018.json
# An invented works. Its three grades, bay-*.yaml, share all that is here, and add their own alloys.
format: 1
standard: tssea-0010-2018
producer:
  name: {en: Example Stainless Bay, zh: 示例海湾不锈钢}
  region: {en: Guangxi, zh: 广西}
  address: {en: "8 Example Road, Example City", zh: 示例市示例路 8 号}
  site: {en: Harbour works, zh: 港区工厂}
year: 2025

facts:
  processes: [rkef, aod, hot_rolling, cold_rolling, pickling, acid_regeneration]

requirements:
  a: {met: true, evidence: {en: Three-year accident record, zh: 近三年事故记录}}
  b: {met: true, evidence: {en: Cleaner production audit, zh: 清洁生产审核报告}}
  c: {met: true, evidence: {en: Resource use audit, zh: 资源利用审核报告}}
  d: {met: true, evidence: {en: Equipment register, zh: 装备台账}}
  e: {met: true, evidence: {en: Discharge permit report, zh: 排污许可执行报告}}
  f: {met: true, evidence: {en: Type test report, zh: 型式检验报告}}
  g: {met: true, evidence: {en: Management system certificates, zh: 管理体系认证证书}}
  h: {met: true, evidence: {en: Register of meters and monitors, zh: 计量及监测设备台账}}

indicators:
  ore_ni_rkef:
    samples: [1.72, 1.65, 1.81]
    base: {value: 1.78}
    evidence: {en: Purchase records and assays 2025, zh: 2025 年采购记录及化验单}
  scrap_p:
    value: 0.034
    base: {value: 0.036}
    evidence: {en: Purchase records and assays 2025, zh: 2025 年采购记录及化验单}
  scrap_s:
    value: 0.012
    base: {value: 0.012}
    evidence: {en: Purchase records and assays 2025, zh: 2025 年采购记录及化验单}
  scrap_quality:
    met: true
    evidence: {en: Purchase records and assays 2025, zh: 2025 年采购记录及化验单}
  water_intake:
    inputs: {intake: 3480000, output: 1200000}
    base: {value: 3.2}
    evidence: {en: Water balance 2025, zh: 2025 年水平衡表}
  water_reuse:
    inputs: {reused: 187000000, fresh: 3480000}
    base: {value: 97.9}
    evidence: {en: Water balance 2025, zh: 2025 年水平衡表}
  energy_rkef:
    inputs: {consumed: 905000 tce, recovered: 62000 tce, output: 760000}
    base: {value: 1164}
    evidence: {en: Energy balance 2025, zh: 2025 年能源平衡表}
  energy_cold_rolling:
    inputs:
      consumed:
        - {carrier: electricity, amount: 372000 MWh}
        - {carrier: natural_gas, amount: 58000000 m3}
        - {carrier: steam, amount: 140000 t}
      recovered:
        - {carrier: steam, amount: 46000 t}
      output: 1200000
    base: {value: 118}
    evidence: {en: Energy balance 2025, zh: 2025 年能源平衡表}
  energy_design_norms:
    met: true
    evidence: {en: Energy audit 2025, zh: 2025 年能源审计报告}
  hcl_pickling:
    samples: [3.1, 4.4]
    base: {value: 4.9}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  hcl_regeneration:
    samples: [11, 14]
    base: {value: 12}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  nitric_mist_pickling:
    samples: [62, 78]
    base: {value: 85}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  nitric_mist_regeneration:
    samples: [118, 131]
    base: {value: 140}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  fluoride_pickling:
    samples: [1.9, 2.6]
    base: {value: 2.8}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  fluoride_regeneration:
    samples: [4.2, 3.7]
    base: {value: 4.4}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  chromic_mist:
    samples: ["<0.005", 0.012]
    base: {value: 0.02}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  sulfuric_mist:
    samples: [2.2, 3.0]
    base: {value: 2.6}
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  particulate_total:
    inputs: {emitted: 504 t, output: 1200000}
    base: {value: 0.48}
    met: true
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  so2_total:
    value: 0.61
    base: {value: 0.7}
    met: true
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  nox_total:
    value: 0.94
    base: {value: 1.02}
    met: true
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  cod_total:
    value: 24 g/t
    base: {value: 29 g/t}
    met: true
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  ammonia_nitrogen_total:
    value: 1.8 g/t
    base: {value: 2.1 g/t}
    met: true
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}
  wastewater_total:
    inputs: {emitted: 720000, output: 1200000}
    base: {value: 0.7}
    met: true
    evidence: {en: Monitoring 2025, zh: 2025 年监测报告}

lca:
  report:
    date: 2026-04-28
    author: {en: Energy and Environment Department, zh: 能源环保部}
    reviewer: {en: Quality Department, zh: 质量部}
    tool: {en: "greensheet, with suppliers' data", zh: greensheet 及供应商数据}
    allocation: {en: "By mass, over the line's output.", zh: 按产线产量以质量分配。}
    boundary: {en: From the mine to the customer's gate., zh: 从矿山到客户厂门。}
  inventory:
    - stage: raw_materials
      uses: {en: Laterite ore, zh: 红土镍矿}
      amount: 4.9 t
      content: 1.7 % Ni
      origin: {en: Philippines, zh: 菲律宾}
      legs: [{dataset: ship-bulk-cn, distance: 1900 km}]
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: raw_materials
      uses: {en: Stainless scrap, zh: 不锈钢废钢}
      amount: 120
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: raw_materials
      uses: {en: Ferrosilicon, zh: 硅铁}
      amount: 21
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: production
      process: rkef
      uses: raw_coal
      amount: 390
      source: {en: Meter readings, zh: 计量数据}
    - stage: production
      process: rkef
      uses: {en: Semi-coke, zh: 兰炭}
      amount: 170
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: production
      process: rkef
      uses: {en: Electrode paste, zh: 电极糊}
      amount: 7
      kind: auxiliary
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: production
      process: rkef
      uses: electricity
      amount: 2350 kWh
      dataset: grid-cn-2024
      source: {en: Meter readings, zh: 计量数据}
    - {stage: production, process: rkef, emits: CO2, amount: 1420, source: {en: Carbon balance, zh: 碳平衡核算}}
    - stage: production
      process: rkef
      emits: SO2
      amount: 732 t
      output: 1200000 t
      source: {en: Emission monitoring, zh: 排放监测}
    - stage: production
      process: rkef
      emits: N2O
      amount: 21 g
      source: {en: Emission monitoring, zh: 排放监测}
    - stage: production
      process: rkef
      waste: {en: Ferronickel slag, zh: 镍铁渣}
      amount: 3.3 t
      treatment: {en: Ground for cement, zh: 磨粉用于水泥}
      source: {en: Waste ledger, zh: 固废台账}
    - stage: production
      process: aod
      uses: {en: Lime, zh: 活性石灰}
      amount: 115
      kind: auxiliary
      dataset: lime-cn
      source: {en: Purchase ledger, zh: 采购台账}
    - {stage: production, process: aod, uses: oxygen, amount: 46 m3, source: {en: Meter readings, zh: 计量数据}}
    - {stage: production, process: aod, uses: argon, amount: 9 m3, source: {en: Meter readings, zh: 计量数据}}
    - {stage: production, process: aod, emits: CO2, amount: 105, source: {en: Carbon balance, zh: 碳平衡核算}}
    - stage: production
      process: cold_rolling
      uses: electricity
      amount: 372000 MWh
      output: 1200000 t
      dataset: grid-cn-2024
      source: {en: Meter readings, zh: 计量数据}
    - stage: production
      process: cold_rolling
      uses: natural_gas
      amount: 48 m3
      source: {en: Meter readings, zh: 计量数据}
    - stage: production
      process: cold_rolling
      emits: CO2
      amount: 104
      source: {en: Carbon balance, zh: 碳平衡核算}
    - stage: production
      process: pickling
      uses: {en: Nitric acid, zh: 硝酸}
      amount: 7.5
      kind: auxiliary
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: production
      process: pickling
      uses: {en: Hydrofluoric acid, zh: 氢氟酸}
      amount: 2.4
      kind: auxiliary
      toxic: true
      source: {en: Purchase ledger, zh: 采购台账}
    - stage: production
      process: pickling
      emits: HF
      amount: 6 g
      source: {en: Emission monitoring, zh: 排放监测}
    - stage: production
      process: pickling
      emits: NO3-
      amount: 0.11
      source: {en: Emission monitoring, zh: 排放监测}
    - stage: production
      process: pickling
      waste: {en: Pickling sludge, zh: 酸洗污泥}
      amount: 24
      toxic: true
      treatment: {en: Returned to the kiln, zh: 返回回转窑}
      source: {en: Waste ledger, zh: 固废台账}
    - {stage: production, uses: fresh_water, amount: 2.9 t, source: {en: Meter readings, zh: 计量数据}}
    - {stage: production, emits: NOx, amount: 0.94, source: {en: Emission monitoring, zh: 排放监测}}
    - {stage: production, emits: COD, amount: 24 g, source: {en: Emission monitoring, zh: 排放监测}}
    - {stage: distribution, uses: diesel, amount: 6.5, source: {en: Shipping records, zh: 发运记录}}
    - {stage: distribution, emits: CO2, amount: 21, source: {en: Shipping records, zh: 发运记录}}
  improvements:
    - {en: Dry the ore with furnace off-gas., zh: 利用矿热炉烟气干燥镍矿。}
  attachments:
    - title: {en: List of materials, zh: 生产材料清单}
      kind: materials
      url: https://example.org/bay/materials.pdf
    - title: {en: Process flow chart, zh: 工艺流程图}
      kind: flow_chart
      url: https://example.org/bay/process.pdf
    - title: {en: Data collection forms, zh: 单元过程数据收集表}
      kind: data_sheets
      url: https://example.org/bay/forms.pdf
