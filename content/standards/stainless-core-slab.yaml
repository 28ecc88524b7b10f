# yaml-language-server: $schema=../../schemas/standard.json
format: 1
name: {en: Stainless steel core slab, zh: 不锈钢芯板}
title:
  en: "Technical specification for green-design product assessment: stainless steel core slab"
  zh: 绿色设计产品评价技术规范 不锈钢芯板
scope:
  clause: 1, 3.1
  text:
    en: Sandwich slabs of two stainless face plates brazed to core tubes, and members made of them,
      for buildings, roads, bridges and vehicles. Slabs for other uses may be assessed by analogy.
    zh: 由上下两块不锈钢面板与芯管钎焊而成的夹层板及其构件，面向建筑、路桥和运载工具；其他用途的芯板可参照评价。
badge: {en: green design, zh: 绿色设计}
designation: {en: green-design product, zh: 绿色设计产品}
search_words:
  - ["304", SUS304, S30408, 06Cr19Ni10]
  - [芯板, 夹芯板, core slab, sandwich panel]
checks: [impossible, evidence_titles, limits_as_results]
equivalent_base: 6.2.2
verdict_clause: "4.2"
notes:
  - en: The copy from which this file was made bears no number, issuer or date, so these are not
      known. Confirm that it is the edition in force before relying on a verdict.
    zh: 录入时所依据的文本未载明标准号、发布机构和日期，这些信息均不详。引用评价结论前，请确认该文本为现行版本。
  - en: The standard has no rule for combining samples, so the worst sample counts. A figure that is
      defined over a year is the exception. If its samples lie on both sides of the limit, the row
      is undecided until the totals for the year are given.
    zh: 标准未规定多个样本如何合并，因此以最差的样本为准。按全年计算的指标例外：样本分处限值两侧时，须提供全年总量才能判定。
  - en: Clause 4.2 points to 5.3 for the indicators. They are in 5.2.
    zh: 4.2 将评价指标指向 5.3，实际位于 5.2。
  - en: Table 1 has no column for life-cycle stages. Each row is placed in the stage where it is
      measured.
    zh: 表 1 没有生命周期阶段一栏，此处按各指标的测定环节归入相应阶段。
  - en: Clause 6.2.2 lets the report compare the product with one of equal function in place of the
      base year. The record then names that product, and its base figures are that product's.
    zh: 按 6.2.2，报告可用与同等功能产品的对比代替与基准年的对比。此时应写明对比产品，对比数据即为该产品的数据。
samples: {rule: worst, clause: "5.3"}

facts:
  filled:
    type: boolean
    name: {en: Contains filling material, zh: 含填充材料}

groups:
  resource: {en: Resources, zh: 资源属性}
  energy: {en: Energy, zh: 能源属性}
  environment: {en: Environment, zh: 环境属性}
  product: {en: Product, zh: 产品属性}

requirements:
  a:
    clause: 5.1.1
    name: {en: Management systems, zh: 管理体系}
    text:
      en: The producer runs and keeps improving management systems for quality (GB/T 19001), the
        environment (GB/T 24001) and occupational health and safety (GB/T 45001), and keeps an
        energy ledger.
      zh: 质量（GB/T 19001）、环境（GB/T 24001）和职业健康安全（GB/T 45001）三项管理体系均在运行并不断改进，且设有能源台账。

  b:
    clause: 5.1.2
    name: {en: Accident record, zh: 事故记录}
    text:
      en: There has been no major quality, safety or environmental accident for three years.
      zh: 三年来未发生重大的质量、安全或环境事故。

  c:
    clause: 5.1.3
    name: {en: Solid waste and emissions, zh: 固体废物与污染物排放}
    text:
      en: Total emissions meet national and local standards and the discharge permit. Solid waste is
        kept in a place set aside for it. Less of it is made, and it is both put to use and made
        harmless. Production has equipment that recovers dust.
      zh: 排放总量符合国家和地方标准及排污许可规定；固体废物存放于专用场所，并同时做到减量、利用和无害化处置；生产线装有回收粉尘的设备。

  d:
    clause: 5.1.4
    name: {en: Technology and equipment, zh: 技术与装备}
    text:
      en: The producer follows national energy and environmental standards and uses technology that
        the state encourages. Nothing phased out or banned is in use, whether technology, process,
        equipment, material or substance.
      zh: 企业遵守国家节能和环保标准，选用国家鼓励的技术，且未使用已被淘汰或禁用的技术、工艺、装备、材料和物质。

  e:
    clause: 5.1.5
    name: {en: Filling material, zh: 填充材料}
    text:
      en: The filling meets national and local environmental standards for materials.
      zh: 所填材料达到国家和地方的绿色环保标准。
    applies: filled

  f:
    clause: 5.1.6
    name: {en: Metering and monitoring, zh: 计量与监测}
    text:
      en: Energy meters are fitted as GB 17167 requires, with the pollutant testing that
        environmental rules call for.
      zh: 能源计量器具的配置符合 GB 17167，并具备环保法规和标准所要求的污染物检测手段。

  g:
    clause: 5.1.7
    name: {en: Main processes, zh: 主要工艺}
    text:
      en: Production should take in making the face plates, core tubes and copper foil, then
        assembly, brazing and inspection.
      zh: 生产宜涵盖面板、芯管和铜箔的制作，以及组装、钎焊和检验。
    advisory: true
    notes:
      - en: The clause says 宜 (should), so it never decides a verdict.
        zh: 本条用词为“宜”，因此不影响评价结论。

formulas:
  energy:
    clause: B.1
    expression: consumed / output
    inputs:
      consumed:
        name: {en: Energy consumed, zh: 能源消耗量}
        unit: kgce
        carriers: true
        yearly: true
      output: &product-output
        name: {en: Good output of the product, zh: 合格产品产量}
        unit: t
        yearly: true
        fixed: true

  water_intake:
    clause: B.2
    expression: intake / output
    inputs:
      intake:
        name: {en: Fresh water taken in, zh: 新水取水量}
        unit: m3
        yearly: true
      output: *product-output

  water_reuse:
    clause: B.3
    expression: 100 * reused / (reused + fresh)
    inputs:
      reused:
        name: {en: Water reused, zh: 重复利用水量}
        unit: m3
        yearly: true
      fresh:
        name: {en: Fresh water taken in, zh: 新水取水量}
        unit: m3
        yearly: true

indicators:
  stainless_share:
    name: {en: Stainless steel per tonne of product, zh: 单位产品不锈钢耗量}
    group: resource
    stage: raw_materials
    clause: 5.2, Table 1
    unit: t/t
    plausible: [0.2, 3]
    evidence: &documents {en: Supporting documents, zh: 相关证明}
    cases:
      - {min: 0.90}
    notes:
      - en: The table calls this a consumption, yet sets a floor. It is read as the least share of
          stainless steel in the product.
        zh: 表中称为“耗量”，规定的却是下限，理解为产品中不锈钢的最低占比。

  water_intake:
    name: {en: Fresh water intake, zh: 单位产品取水量}
    group: resource
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: m3/t
    basis: slab_making
    plausible: [0.1, 50]
    formula: water_intake
    evidence: *documents
    inventory: water
    cases:
      - {max: 3.0}
    notes:
      - &slab-basis
        en: The figure covers slab making alone, so it is not ranked against that of a steelworks.
        zh: 该数值只涵盖芯板制造，不与钢铁厂的数值一起排名。

  water_reuse:
    name: {en: Water reuse rate, zh: 水重复利用率}
    group: resource
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: "%"
    basis: slab_making
    plausible: [10, 100]
    formula: water_reuse
    evidence: *documents
    cases:
      - {min: 98}
    notes:
      - *slab-basis

  energy_total:
    name: {en: "Energy, all processes", zh: 单位产品综合能耗}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kgce/t
    plausible: [50, 3000]
    formula: energy
    method: GB/T 2589
    evidence: *documents
    inventory: energy
    cases:
      - {max: 400}
    notes:
      - {en: Formula B.1 deducts nothing for energy recovered., zh: 公式 B.1 不扣除回收的能源。}

  fugitive_particulate:
    name: {en: Fugitive particulate, zh: 无组织排放颗粒物浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.0004, 30]
    method: GB/T 15432
    evidence: &test-report {en: A test report, zh: 检测报告}
    cases:
      - {max: 1.0}

  ambient_no2:
    name: {en: Nitrogen dioxide in ambient air, zh: 环境空气二氧化氮浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.00004, 2]
    method: HJ 479
    evidence: *test-report
    cases:
      - {max: 0.08}
    notes:
      - en: The table lists this under gas emissions, but its method is for ambient air. It is read
          as a concentration in the air around the works, not in a stack.
        zh: 表中列在气体污染物排放之下，所引方法却针对环境空气，因此理解为厂区周边空气中的浓度，而非排气筒浓度。

  wastewater_quality:
    name: {en: Wastewater quality, zh: 废水排放水质}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    method: HJ 91.1
    evidence: *test-report
    parts_need_finding: true
    parts:
      hg: {name: {en: Total mercury, zh: 总汞}, unit: mg/L, max: 0.05, plausible: [0.000005, 2.5]}
      alkyl_hg: {name: {en: Alkyl mercury, zh: 烷基汞}, unit: mg/L, not_detected: true, plausible: [0.000001, 1]}
      cd: {name: {en: Total cadmium, zh: 总镉}, unit: mg/L, max: 0.1, plausible: [0.00001, 5]}
      cr: {name: {en: Total chromium, zh: 总铬}, unit: mg/L, max: 1.5, plausible: [0.00015, 75]}
      cr6: {name: {en: Hexavalent chromium, zh: 六价铬}, unit: mg/L, max: 0.5, plausible: [0.00005, 25]}
      as: {name: {en: Total arsenic, zh: 总砷}, unit: mg/L, max: 0.5, plausible: [0.00005, 25]}
      pb: {name: {en: Total lead, zh: 总铅}, unit: mg/L, max: 1.0, plausible: [0.0001, 50]}
      ni: {name: {en: Total nickel, zh: 总镍}, unit: mg/L, max: 1.0, plausible: [0.0001, 50]}
      bap: {name: {en: Benzo(a)pyrene, zh: 苯并(a)芘}, unit: mg/L, max: 0.00003, plausible: [0.000000003, 0.0015]}
      be: {name: {en: Total beryllium, zh: 总铍}, unit: mg/L, max: 0.005, plausible: [0.0000005, 0.25]}
      ag: {name: {en: Total silver, zh: 总银}, unit: mg/L, max: 0.5, plausible: [0.00005, 25]}
      gross_alpha: {name: {en: Gross alpha activity, zh: 总α放射性}, unit: Bq/L, max: 1, plausible: [0.0001, 50]}
      gross_beta: {name: {en: Gross beta activity, zh: 总β放射性}, unit: Bq/L, max: 10, plausible: [0.001, 500]}
      ph: {name: {en: pH, zh: pH}, min: 6, max: 9, plausible: [1, 14]}
      colour: {name: {en: Colour (dilution factor), zh: 色度（稀释倍数）}, max: 50, plausible: [1, 2000]}
      ss: {name: {en: Suspended solids, zh: 悬浮物（SS）}, unit: mg/L, max: 70, plausible: [1.4, 3500]}
      bod5: {name: {en: BOD₅, zh: 五日生化需氧量（BOD5）}, unit: mg/L, max: 20, plausible: [0.4, 1000]}
      cod: {name: {en: COD, zh: 化学需氧量（COD）}, unit: mg/L, max: 100, plausible: [2, 5000]}
      petroleum: {name: {en: Petroleum oils, zh: 石油类}, unit: mg/L, max: 5, plausible: [0.0025, 250]}
      fats: {name: {en: Animal and vegetable oils, zh: 动植物油}, unit: mg/L, max: 10, plausible: [0.005, 500]}
      phenols: {name: {en: Volatile phenols, zh: 挥发酚}, unit: mg/L, max: 0.5, plausible: [0.00025, 25]}
      cyanide: {name: {en: Total cyanide, zh: 总氰化合物}, unit: mg/L, max: 0.5, plausible: [0.00025, 25]}
      sulfide: {name: {en: Sulfide, zh: 硫化物}, unit: mg/L, max: 1.0, plausible: [0.0005, 50]}
      nh3_n: {name: {en: Ammonia nitrogen, zh: 氨氮}, unit: mg/L, max: 15, plausible: [0.0075, 750]}
      fluoride: {name: {en: Fluoride, zh: 氟化物}, unit: mg/L, max: 10, plausible: [0.005, 500]}
      phosphate: {name: {en: Phosphate (as P), zh: 磷酸盐（以P计）}, unit: mg/L, max: 0.5, plausible: [0.00025, 25]}
      formaldehyde: {name: {en: Formaldehyde, zh: 甲醛}, unit: mg/L, max: 1.0, plausible: [0.0005, 50]}
      anilines: {name: {en: Anilines, zh: 苯胺类}, unit: mg/L, max: 1.0, plausible: [0.0005, 50]}
      nitrobenzenes: {name: {en: Nitrobenzenes, zh: 硝基苯类}, unit: mg/L, max: 2.0, plausible: [0.001, 100]}
      las: {name: {en: Anionic surfactants, zh: 阴离子表面活性剂（LAS）}, unit: mg/L, max: 5.0, plausible: [0.0025, 250]}
      cu: {name: {en: Total copper, zh: 总铜}, unit: mg/L, max: 0.5, plausible: [0.00005, 25]}
      zn: {name: {en: Total zinc, zh: 总锌}, unit: mg/L, max: 2.0, plausible: [0.0002, 100]}
      mn: {name: {en: Total manganese, zh: 总锰}, unit: mg/L, max: 2.0, plausible: [0.0002, 100]}
    cases:
      - attested:
          en: The discharge meets class 1 of GB 8978.
          zh: 外排废水达到 GB 8978 的一级标准。
    notes:
      - en: The limits are daily means from GB 8978-1996, read from a scan. The first 13 are its
          Table 1, sampled at the workshop's outlet. The rest are the first 20 items of its Table 4
          (class 1, general dischargers), sampled at the site's outlet. A works built before 1998
          has another table. Which items must be monitored is a matter for a finding.
        zh: 各项限值为 GB 8978-1996 的日均值，录自扫描件。前 13 项出自其表 1，在车间排放口采样；其余为其表 4 的前 20 项（一级标准，一般排污单位），在总排放口采样。1998 年以前建设的单位适用另一张表。应监测哪些项目，须由结论确认。

  noise_day:
    name: {en: "Noise at the site boundary, day", zh: 昼间厂界噪声}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: dB(A)
    plausible: [20, 120]
    method: GB 3096
    evidence: *test-report
    cases:
      - {max: 55}

  noise_night:
    name: {en: "Noise at the site boundary, night", zh: 夜间厂界噪声}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: dB(A)
    plausible: [15, 120]
    method: GB 3096
    evidence: *test-report
    cases:
      - {max: 45}

  packaging:
    name: {en: Packaging, zh: 产品包装}
    group: environment
    stage: packaging
    clause: 5.2, Table 1
    evidence:
      en: The packaging design description, or supporting documents
      zh: 包装设计说明或相关证明
    cases:
      - attested:
          en: Packaging is kept to a minimum, and any that is needed is recyclable or degradable.
          zh: 包装减到最少；确需使用的包装可回收或可降解。

  product_quality:
    name: {en: Product quality, zh: 产品质量}
    group: product
    stage: inspection
    clause: 5.2, Table 1
    method:
      en: The national or industry standard for the intended use
      zh: 与用途对应的国家标准或行业标准
    evidence: *test-report
    cases:
      - attested:
          en: The slab conforms to the product standard for its use.
          zh: 芯板符合与其用途对应的产品标准。

  salt_spray:
    name: {en: Salt spray resistance, zh: 耐盐雾腐蚀性}
    group: product
    stage: inspection
    clause: 5.2, Table 1
    basis: seven_days
    method: GB/T 10125
    evidence: *test-report
    cases:
      - attested:
          en: No rust spots after 7 days of neutral salt spray.
          zh: 经中性盐雾 7 天后未见锈点。

  elongation:
    name: {en: Elongation after fracture, zh: 断后伸长率}
    group: product
    stage: inspection
    clause: 5.2, Table 1
    unit: "%"
    share: false
    basis: core_slab
    plausible: [2, 100]
    method: GB/T 228.1
    evidence: *test-report
    cases:
      - {min: 40}
    notes:
      - en: No gauge length is set, so the figure is not ranked against that of kitchenware sheet.
        zh: 标准未规定标距，该数值不与厨具用板带的数值一起排名。

lca:
  sector: steel
  report_clause: "6"
  report_items: [lca.report.number, lca.report.date, lca.report.author, lca.report.reviewer,
    producer.credit_code, producer.address, producer.contact, producer.site, model, description,
    parameters, indicators.*.base, lca.report.boundary, lca.report.tool, lca.inventory,
    lca.inventory.*.source, lca.report.allocation, lca.improvements]
  functional_unit:
    clause: C.2.2
    amount: 1 t
    text: {en: 1 t of stainless steel core slab, zh: 1 t 不锈钢芯板}
  boundary:
    clause: C.2.3
    text:
      en: From obtaining the raw materials, through making and inspecting the slab, to its storage,
        packaging and transport.
      zh: 从原材料获取开始，经芯板的生产和检验，直到储存、包装和运输。
  stages:
    raw_materials:
      name: {en: Raw material acquisition, zh: 原材料获取}
    production:
      name: {en: Production, zh: 产品生产}
    inspection:
      name: {en: Inspection, zh: 检验}
    storage:
      name: {en: Storage, zh: 储存}
    packaging:
      name: {en: Packaging, zh: 包装}
    transport:
      name: {en: Transport, zh: 运输}
  processes:
    copper_foil: {en: Copper foil making, zh: 铜箔制作}
    core_tubes: {en: Core tube making, zh: 芯管制作}
    frames: {en: Frame making, zh: 边框制作}
    face_plates: {en: Face plate making, zh: 面板制作}
    assembly: {en: Assembly, zh: 芯板组装}
    brazing: {en: Brazing, zh: 芯板钎焊}
  whole_inventory: {clause: C.3.1, only_with_fuel: [eutrophication, acidification]}
  data_age: {clause: C.3.5, years: 3}
  plausible:
    CO2: [8, 20000]
    CH4: [0, 100]
    N2O: [0, 3]
    SO2: [0, 80]
    NOx: [0, 60]
    COD: [0, 15]
    electricity: [5, 20000]
  notes:
    - en: Annex C, which holds the method and its factors, is informative. It is followed here since
        the standard gives no other.
      zh: 载有评价方法和特征化因子的附录 C 为资料性附录；标准未给出其他方法，此处仍予采用。
    - en: C.2.3 draws the boundary round six stages, while C.3.2.1 asks for data on production and
        packaging only. All six are listed.
      zh: C.2.3 的系统边界包含六个阶段，而 C.3.2.1 只要求收集生产和包装阶段的数据；此处六个阶段全部列出。
    - en: Climate change and acidification count emissions to air only. The factor table does not
        name compartments.
      zh: 气候变化和酸化只计入排向大气的物质；因子表本身未区分排放去向。
    - en: N₂O, HCl and HF have no factor in this standard. Like any flow with no factor, they are
        listed as uncharacterised.
      zh: 本标准没有 N₂O、HCl 和 HF 的特征化因子；与其他无因子的物质一样，列为未特征化。
    - en: The table has no factor for sulfur oxides (SOx), which databases often give in place of SO₂.
        They are stated as SO₂, so they are read as taking its factor.
      zh: 因子表未列硫氧化物（SOx），而数据库常以其代替 SO₂。硫氧化物以 SO₂ 计，故按 SO₂ 的因子计算。
  impacts:
    climate_change:
      name: {en: Climate change, zh: 碳足迹（气候变化）}
      unit: kg CO2 eq
      method: IPCC 2006
      clause: C.4.3, Table C.2
      to: [air]
      factors: {CO2: 1, CH4: 25}
      typical:
        - low: 1950
          high: 9800
          source:
            en: Austenitic sheet, from 1,950 to 6,800 in worldstainless (2024). The high end adds 30 %
              to that, and 1,000 for offcuts and brazing. The published figures are from secondary
              copies, and the ends are model-labelled.
            zh: 按奥氏体不锈钢板计，世界不锈钢协会（2024）的数值为 1,950～6,800。上限上浮 30 %，另加边角料和钎焊的 1,000。所引数值取自二手资料，区间两端由模型标注。
    eutrophication:
      name: {en: Eutrophication, zh: 富营养化}
      unit: kg PO4 eq
      method: EDIP 2003
      clause: C.4.3, Table C.2
      plausible: [0, 30]
      factors: {"NO": 0.20, NO2: 0.13, NOx: 0.13, NO3-: 0.42, COD: 0.022}
    acidification:
      name: {en: Acidification, zh: 酸化}
      unit: kg SO2 eq
      method: EDIP 2003
      clause: C.4.3, Table C.2
      to: [air]
      factors: {SO2: 1.00, SOx: 1.00, SO3: 0.80, "NO": 1.07, NO2: 0.70, NOx: 0.70, H2S: 1.88}
