# yaml-language-server: $schema=../../schemas/records/tssea-0010-2018.json
# Conforms. The line uses no hydrochloric or chromic acid, so those two mist rows are `not_used`.
format: 1
standard: tssea-0010-2018
example: true
name: {en: 410 stainless strip for cutlery, zh: 餐具用 410 不锈钢带}
model: 12Cr13 (410)
parameters:
  - name: {en: Thickness, zh: 厚度}
    value: 1.5–4.0 mm
producer:
  name: {en: Example Special Steel West, zh: 示例西部特钢}
  region: {en: Sichuan, zh: 四川}
  site: {en: Line 1, zh: 一号线}
year: 2024

facts:
  processes: [eaf, aod, hot_rolling, cold_rolling, pickling]
  food_contact: true
  structure: martensitic
  finish: other

requirements:
  a: {met: true, evidence: {en: Three-year accident record, zh: 近三年事故记录}}
  b: {met: true, evidence: {en: Cleaner production audit, zh: 清洁生产审核报告}}
  c: {met: true, evidence: {en: Resource use audit, zh: 资源利用审核报告}}
  d: {met: true, evidence: {en: Equipment register, zh: 装备台账}}
  e: {met: true, evidence: {en: Discharge permit report, zh: 排污许可执行报告}}
  f: {met: true, evidence: {en: Type test report, zh: 型式检验报告}}
  g:
    met: true
    evidence:
      title: {en: Management system certificates, zh: 管理体系认证证书}
      valid_until: 2027-03-01
  h: {met: true, evidence: {en: Register of meters and monitors, zh: 计量及监测设备台账}}

indicators:
  scrap_p:
    value: 0.03
    evidence: {en: Purchase records and assays 2024, zh: 2024 年采购记录及化验单}
  scrap_s:
    value: 0.018
    evidence: {en: Purchase records and assays 2024, zh: 2024 年采购记录及化验单}
  scrap_quality:
    met: true
    evidence: {en: Purchase records and assays 2024, zh: 2024 年采购记录及化验单}
  water_intake:
    value: 1450 L/t
    base: {value: 1.58}
    evidence: {en: Water balance 2024, zh: 2024 年水平衡表}
  water_reuse:
    value: 98.4
    evidence: {en: Water balance 2024, zh: 2024 年水平衡表}
  energy_eaf:
    value: 72.5
    base: {value: 75}
    evidence: {en: Energy balance 2024, zh: 2024 年能源平衡表}
  energy_cold_rolling:
    value: 171
    evidence: {en: Energy balance 2024, zh: 2024 年能源平衡表}
  energy_design_norms:
    met: true
    evidence: {en: Energy audit 2024, zh: 2024 年能源审计报告}
  hcl_pickling:
    not_used: {en: The line pickles with mixed acid only., zh: 酸洗线只使用混酸。}
    evidence: {en: Process sheet 24-3, zh: 工艺卡 24-3}
  nitric_mist_pickling:
    samples: [48, 158, 61]
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  fluoride_pickling:
    value: 1.6
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  chromic_mist:
    not_used: {en: No line uses chromic acid., zh: 各生产线均不使用铬酸。}
    evidence: {en: Process sheet 24-3, zh: 工艺卡 24-3}
  sulfuric_mist:
    value: 3.3
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  particulate_total:
    value: 0.21
    met: true
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  so2_total:
    value: 0.08
    met: true
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  nox_total:
    value: 0.42
    met: true
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  cod_total:
    value: 0.012
    met: true
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  ammonia_nitrogen_total:
    value: 0.001
    met: true
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  wastewater_total:
    value: 0.3
    met: true
    evidence: {en: Monitoring 2024, zh: 2024 年监测报告}
  migration_as:
    value: "<0.002"
    evidence: {en: Migration test 24-066M, zh: 迁移量检测报告 24-066M}
  migration_cd:
    value: "<0.001"
    evidence: {en: Migration test 24-066M, zh: 迁移量检测报告 24-066M}
  migration_pb:
    value: 0.008
    evidence: {en: Migration test 24-066M, zh: 迁移量检测报告 24-066M}
  migration_ni:
    value: 0.02
    evidence: {en: Migration test 24-066M, zh: 迁移量检测报告 24-066M}
  elongation:
    value: 26
    met: true
    evidence: {en: Test report 24-066, zh: 检测报告 24-066}
  p_content:
    value: 0.026
    evidence: {en: Test report 24-066, zh: 检测报告 24-066}
  s_content:
    value: 0.004
    evidence: {en: Test report 24-066, zh: 检测报告 24-066}
  salt_spray:
    met: true
    evidence: {en: Test report 24-066, zh: 检测报告 24-066}
  surface_appearance:
    met: true
    evidence: {en: Test report 24-066, zh: 检测报告 24-066}

lca:
  report:
    number: LCA-24-066
    date: 2025-07-02
    period: 2022-2024
    allocation: {en: "By mass, over the line's output.", zh: 按产线产量以质量分配。}
    boundary: {en: From the scrap yard and the mine to the works' gate., zh: 从废钢回收和矿山开采到厂门。}
  verified:
    by: {en: Example Carbon Verification, zh: 示例碳核查中心}
    number: CF-2025-041
    date: 2025-07-21
    url: https://example.org/statements/cf-2025-041.pdf
  inventory:
    - {stage: raw_materials, uses: {en: Scrap, zh: 废钢}, amount: 930}
    - stage: raw_materials
      uses: {en: Ferrochrome, zh: 高碳铬铁}
      amount: 205
      factor: 3.9 t CO2 eq/t
      source: {en: Supplier's EPD 24-087, zh: 供应商 EPD 24-087}
    - {stage: raw_materials, uses: {en: Ferrosilicon, zh: 硅铁}, amount: 12}
    - {stage: production, process: eaf, uses: electricity, amount: 470 kWh, dataset: grid-cn-2024}
    - stage: production
      process: eaf
      uses: {en: Graphite electrodes, zh: 石墨电极}
      amount: 2
      kind: auxiliary
    - {stage: production, process: eaf, uses: {en: Carburiser, zh: 增碳剂}, amount: 14, kind: auxiliary}
    - {stage: production, process: eaf, emits: CO2, amount: 118}
    - stage: production
      process: aod
      uses: {en: Lime, zh: 活性石灰}
      amount: 75
      kind: auxiliary
      dataset: lime-cn
    - {stage: production, process: aod, uses: oxygen, amount: 30 m3}
    - {stage: production, process: cold_rolling, uses: electricity, amount: 375 kWh, dataset: grid-cn-2024}
    - {stage: production, process: cold_rolling, uses: natural_gas, amount: 85 m3}
    - {stage: production, process: cold_rolling, emits: CO2, amount: 184}
    - {stage: production, process: cold_rolling, emits: NOx, amount: 0.42}
    - {stage: production, process: cold_rolling, emits: SO2, amount: 8 g}
  improvements:
    - {en: Sort scrap by grade to use less ferrochrome., zh: 废钢按牌号分选，减少铬铁用量。}
  attachments:
    - title: {en: Process flow chart, zh: 工艺流程图}
      kind: flow_chart
      url: files/kw-410-flow-chart.png
