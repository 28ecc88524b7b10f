# An invented standard from another industry. It shows that a standard needs no code.
format: 1
name: {en: Ceramic tiles (invented), zh: 陶瓷砖（虚构）}
title: {en: An invented specification for ceramic tiles, zh: 虚构的陶瓷砖评价规范}
scope:
  clause: "1"
  text: {en: Fired tiles for floors and walls., zh: 用于地面和墙面的烧结砖。}
verdict_clause: "2"
notes:
  - en: This standard and all its figures are invented for tests.
    zh: 本标准及其全部数值均为测试而虚构。
samples: {rule: worst, clause: "3"}

facts:
  laid_on:
    type: choice
    name: {en: Laid on, zh: 铺贴部位}
    options:
      floor: {en: Floors, zh: 地面}
      wall: {en: Walls, zh: 墙面}
  features:
    type: list
    name: {en: Features, zh: 特性}
    options:
      glazed: {en: Glazed, zh: 有釉}
      outdoor: {en: For outdoor use, zh: 室外用}
  thickness: {type: number, name: {en: Thickness, zh: 厚度}, unit: mm, min: 3, max: 30}

routes:
  glazing: {name: {en: Glazed, zh: 有釉}, when: glazed}

groups:
  making: {en: Making, zh: 制造}
  service: {en: In service, zh: 使用}

requirements:
  quarry:
    clause: "4.1"
    name: {en: Quarry, zh: 矿山}
    text: {en: The clay pit has a restoration plan., zh: 黏土矿有复垦方案。}
  glaze:
    clause: "4.2"
    name: {en: Glaze, zh: 釉料}
    text: {en: Waste glaze is reused., zh: 废釉得到回用。}
    applies: glazed
  take_back:
    clause: "4.3"
    name: {en: Take-back, zh: 回收}
    text: {en: The maker should take back offcuts., zh: 生产者宜回收边角料。}
    advisory: true

formulas:
  heat:
    clause: "6"
    expression: fuel / area
    inputs:
      fuel: {name: {en: Kiln fuel, zh: 窑炉燃料}, unit: MJ, yearly: true}
      area: {name: {en: Tiles fired, zh: 烧成面积}, unit: m2, yearly: true, fixed: true}

indicators:
  recycled_content:
    name: {en: Recycled content, zh: 再生料含量}
    group: making
    stage: raw_materials
    clause: "5.1"
    unit: "%"
    evidence: {en: The recipe, zh: 配方}
    cases:
      - {min: 10}
  firing_heat:
    name: {en: Firing heat, zh: 烧成热耗}
    group: making
    stage: production
    clause: "5.2"
    unit: MJ/m2
    formula: heat
    evidence: {en: The kiln log, zh: 窑炉记录}
    cases:
      - {max: 30 + 5 * thickness}
  lead_release:
    name: {en: Lead release, zh: 铅溶出量}
    group: service
    stage: laying
    clause: "5.3"
    unit: mg/m2
    evidence: &report {en: A test report, zh: 检测报告}
    cases:
      - {applies: glazed, max: 80}
  absorption:
    name: {en: Water absorption, zh: 吸水率}
    group: service
    stage: laying
    clause: "5.4"
    unit: "%"
    evidence: *report
    cases:
      - {applies: laid_on == 'floor', max: 0.5}
      - {applies: laid_on == 'wall', min: 10, max: 20}
  frost:
    name: {en: Frost resistance, zh: 抗冻性}
    group: service
    stage: laying
    clause: "5.5"
    evidence: *report
    cases:
      - applies: outdoor
        attested: {en: No cracks after 100 frosts., zh: 冻融 100 次后无裂纹。}

lca:
  report_clause: "7"
  functional_unit: {clause: "7.1", amount: 1 m2, text: {en: 1 m² of tiles, zh: 1 m² 陶瓷砖}}
  boundary:
    clause: "7.2"
    text: {en: From the clay pit to the laid tile., zh: 从黏土开采到铺贴完成。}
  stages:
    raw_materials: {name: {en: Quarrying, zh: 开采}}
    production: {name: {en: Firing, zh: 烧成}}
    laying: {name: {en: Laying, zh: 铺贴}}
  processes:
    kiln: {en: Kiln, zh: 窑炉}
  impacts:
    smog:
      name: {en: Summer smog, zh: 光化学烟雾}
      unit: kg C2H4 eq
      clause: "7.3"
      to: [air]
      factors: {NOx: 0.5, CO: 0.04}
