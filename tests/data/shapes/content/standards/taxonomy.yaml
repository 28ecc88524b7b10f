# A strict limit, either of two, and two of three until a year; no LCA.
# The figures follow second-hand copies of EU 2021/2139, 3.7 to 3.9. For tests only.
format: 1
name: {en: Taxonomy (test), zh: 分类法（测试）}
title: {en: "Test criteria for clinker, aluminium and steel", zh: 熟料、铝和钢的筛选标准（测试用）}
scope: {clause: "3", text: {en: "Makers of clinker, aluminium or steel.", zh: 熟料、铝或钢的生产者。}}
verdict_clause: "1"

facts:
  makes:
    type: choice
    name: {en: Product, zh: 产品}
    options:
      clinker: {en: Clinker, zh: 熟料}
      aluminium: {en: Aluminium, zh: 铝}
      steel: {en: Steel, zh: 钢}

groups:
  climate: {en: Climate, zh: 气候}

alternatives:
  low_carbon_aluminium:
    name: {en: Low-carbon aluminium, zh: 低碳铝}
    clause: "3.8"
    rows: [aluminium_ghg, grid_intensity, smelting_power]
    at_least: 2 if year <= 2025 else 3
  low_carbon_steel:
    name: {en: Emissions or scrap, zh: 排放或废钢比}
    clause: "3.9"
    rows: [steel_ghg, scrap]
    at_least: 1

indicators:
  clinker_ghg:
    name: {en: Emissions of clinker, zh: 熟料排放强度}
    group: climate
    clause: "3.7"
    unit: tCO2e/t
    evidence: &verified {en: A verified report, zh: 核查报告}
    cases:
      - {applies: makes == 'clinker', below: 0.722}
  aluminium_ghg:
    name: {en: Emissions of aluminium, zh: 铝排放强度}
    group: climate
    clause: "3.8"
    unit: tCO2e/t
    evidence: *verified
    cases:
      - {applies: makes == 'aluminium', max: 1.484}
  grid_intensity:
    name: {en: Carbon intensity of the power, zh: 电力碳强度}
    group: climate
    clause: "3.8"
    unit: g CO2e/kWh
    evidence: *verified
    cases:
      - {applies: makes == 'aluminium', max: 100}
  smelting_power:
    name: {en: Power for smelting, zh: 电解电耗}
    group: climate
    clause: "3.8"
    unit: MWh/t
    evidence: *verified
    cases:
      - {applies: makes == 'aluminium', max: 15.5}
  steel_ghg:
    name: {en: Emissions of steel, zh: 钢排放强度}
    group: climate
    clause: "3.9"
    unit: tCO2e/t
    evidence: *verified
    cases:
      - {applies: makes == 'steel', max: 0.209}
  scrap:
    name: {en: Scrap in the charge, zh: 废钢比}
    group: climate
    clause: "3.9"
    unit: "%"
    evidence: *verified
    cases:
      - {applies: makes == 'steel', min: 90}
