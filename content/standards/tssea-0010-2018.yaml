# yaml-language-server: $schema=../../schemas/standard.json
format: 1
name: {en: Kitchenware stainless steel, zh: 厨房厨具用不锈钢}
title:
  en: "Technical specification for green-design product assessment: stainless steel for kitchenware"
  zh: 绿色设计产品评价技术规范 厨房厨具用不锈钢
number: T/SSEA 0010-2018
issuer: {en: Special Steel Enterprises Association of China, zh: 中国特钢企业协会}
issued: 2018-01-16
effective: 2018-01-16
scope:
  clause: 1, 3.1, 5.2
  text:
    en: Stainless steel from which kitchen utensils and equipment are made. Steel for preparing,
      cooking and eating food counts as food-contact; steel for storage, washing and kitchen
      equipment does not.
    zh: 用于制造厨房用具和设备的不锈钢。制作调理、烹调、进餐用具的属食品接触类，制作储藏、洗涤用具和厨房设备的属非食品接触类。
badge: {en: green design, zh: 绿色设计}
designation: {en: green-design product, zh: 绿色设计产品}
search_words:
  - ["304", SUS304, S30408, 06Cr19Ni10, 0Cr18Ni9, "1.4301"]
  - [316L, SUS316L, S31603, 022Cr17Ni12Mo2]
  - ["430", SUS430, S11710, 10Cr17, 1Cr17]
  - ["410", SUS410, S41010, 12Cr13, 1Cr13]
  - [30Cr13, 3Cr13, SUS420J2, S42030]
  - ["2205", S22053, 022Cr23Ni5Mo3N]
  - [食品接触, 食品级, food contact, food-grade]
  - [不锈钢, stainless, inox]
checks: [impossible, evidence_titles, limits_as_results]
attachments:  # 6.2.6
  materials: {en: List of production materials, zh: 产品生产材料清单}
  flow_chart: {en: Process flow chart, zh: 产品工艺流程图}
  data_sheets: {en: Data collection sheets of the unit processes, zh: 各单元过程数据收集表}
verdict_clause: 4.2.1
notes:
  - en: Process rows follow the processes that the record declares. A list that the rest of the
      record contradicts raises a doubt, but only a visit can show that it names every process that
      makes the product.
    zh: 各工序的指标是否适用，取决于记录中申报的工序。申报与记录的其他内容矛盾时会产生疑点，但有无漏报仍须现场核实。
  - en: Clause 5.1 does not limit the basic requirements to those that it lists. Only those listed
      are checked here.
    zh: 5.1 的基本要求不限于所列各项，此处只核对已列出的部分。
  - en: The industry ministry listed kitchenware stainless steel under this standard in its third
      batch of green-design products, and under YB/T 4770-2019 in later ones. Neither the text of
      YB/T 4770-2019 nor a notice that withdraws this standard was found. Confirm which applies
      before relying on a verdict.
    zh: 工业和信息化部第三批绿色设计产品名单按本标准收录厨房厨具用不锈钢，此后各批改按 YB/T 4770-2019。未找到 YB/T 4770-2019 的文本，也未见废止本标准的公告。引用评价结论前，请确认应依据哪一项标准。
samples: {rule: mean, clause: "5.3"}

facts:
  processes:
    type: list
    per_works: true
    name: {en: Processes, zh: 生产工序}
    help:
      en: If you buy your slab or coil, give the route and figures of the mill that melts it too.
      zh: 外购板坯或钢卷的，请把冶炼该钢材的钢厂的工序和数据一并填报。
    options:
      coking: {en: Coking, zh: 焦化}
      sinter: {en: Sintering, zh: 烧结}
      pellet: {en: Pelletising, zh: 球团}
      blast_furnace: {en: Blast furnace (iron ore), zh: 高炉（铁矿）}
      laterite_blast_furnace: {en: Laterite blast furnace, zh: 红土镍矿高炉}
      rkef: {en: Rotary kiln electric furnace (RKEF), zh: 回转窑-矿热炉（RKEF）}
      converter: {en: Converter, zh: 转炉}
      eaf: {en: Electric arc furnace, zh: 电炉}
      aod: {en: Argon oxygen decarburisation (AOD), zh: 氩氧脱碳炉（AOD）}
      hot_rolling: {en: Hot rolling, zh: 热轧}
      cold_rolling: {en: Cold rolling, zh: 冷轧}
      pickling: {en: Pickling, zh: 酸洗}
      acid_regeneration: {en: Acid regeneration, zh: 废酸再生}
  food_contact:
    type: boolean
    name: {en: Food contact, zh: 食品接触}
  structure:
    type: choice
    name: {en: Steel structure, zh: 组织类型}
    options:
      austenitic: {en: Austenitic, zh: 奥氏体型}
      ferritic: {en: Ferritic, zh: 铁素体型}
      martensitic: {en: Martensitic, zh: 马氏体型}
      other: {en: Duplex or other, zh: 双相或其他类型}
  finish:
    type: choice
    name: {en: Surface finish, zh: 表面类型}
    options:
      2B: {en: 2B, zh: 2B}
      other: {en: Other than 2B, zh: 非 2B}

constraints:
  - must: converter or eaf or aod
    fact: processes
    clause: 5.2, Table 1
    message:
      en: The route has no steelmaking process. List every process that makes the product, with at
        least one of converter, eaf and aod.
        A works that buys its slab or coil gives the route and figures of the mill that melts it,
        together with its own.
      zh: 工艺路线中没有炼钢工序。请列出生产该产品的全部工序，其中至少包含 converter、eaf、aod 之一。外购板坯或钢卷的企业，请把冶炼该钢材的钢厂的工序和数据与本厂的一并填报。

expectations:
  - must: not converter or blast_furnace or laterite_blast_furnace or rkef or eaf
    fact: processes
    clause: 5.2, Table 1
    unless_uses: [hot metal, molten, liquid iron, liquid steel, liquid metal, 铁水, 钢水, 母液]
    message:
      en: The route has a converter, and nothing that melts its charge. Is a furnace left out, or is
        hot metal bought in?
      zh: 工艺路线中有转炉，却没有为其提供铁水的工序。是否漏列了炼铁工序，或铁水为外购？
  - must: not aod or eaf or converter or blast_furnace or laterite_blast_furnace or rkef
    fact: processes
    clause: 5.2, Table 1
    unless_uses: [hot metal, molten, liquid iron, liquid steel, liquid metal, 铁水, 钢水, 母液]
    message:
      en: The route has an AOD, and nothing that melts its charge. Is a furnace left out, or is
        molten metal bought in?
      zh: 工艺路线中有 AOD，却没有为其熔化炉料的工序。是否漏列了熔炼工序，或金属液为外购？
  - must: finish != '2B' or cold_rolling
    fact: processes
    clause: 5.2, Table 1
    message:
      en: A 2B finish is made by cold rolling, which the route leaves out. Is it part of the route?
      zh: 2B 表面须经冷轧，而工艺路线中没有冷轧。是否漏列？
  - must: pickling
    fact: processes
    clause: 5.2, Table 1
    if_uses: {words: [nitric, HNO3, hydrofluoric, HF, mixed acid, 硝酸, 氢氟酸, 混酸], at_least: 0.1}
    message:
      en: Nitric and hydrofluoric acid are for pickling, which the route leaves out. Is it part of
        the route?
      zh: 硝酸和氢氟酸用于酸洗，而工艺路线中没有酸洗。是否漏列？
  - must: laterite_blast_furnace or rkef
    fact: processes
    clause: 5.2, Table 1
    if_uses:
      words: [laterite, nickel ore, saprolite, 红土, 镍矿]
      but_not: [ferronickel, pig iron, 镍铁, 生铁]
      at_least: 50
    message:
      en: The route has no furnace that smelts laterite. Is a laterite blast furnace or an RKEF
        left out?
      zh: 工艺路线中没有冶炼红土镍矿的工序。是否漏列了红土镍矿高炉或 RKEF？
  - must: blast_furnace
    fact: processes
    clause: 5.2, Table 1
    # A converter takes some tens of kg of ore as a coolant.
    if_uses:
      words: [iron ore, lump ore, ore fines, iron concentrate, sinter, ore pellets, 铁矿, 铁精, 粉矿, 块矿, 烧结矿, 球团]
      but_not: [chrom, nickel, laterite, mangan, reduced, metallised, metallized, DRI, sponge, 海绵, 铬, 镍, 锰, 红土, 还原, 金属化]
      at_least: 300
    message:
      en: Iron ore in bulk is smelted in a blast furnace, which the route leaves out. Is it part of
        the route?
      zh: 大量使用铁矿石意味着有高炉炼铁，而工艺路线中没有高炉。是否漏列？

routes:
  converter:
    name: {en: Converter, zh: 转炉}
    when: converter
  eaf:
    name: {en: Electric arc furnace, zh: 电炉}
    when: eaf
  aod:
    name: {en: AOD, zh: AOD}
    when: aod
  laterite_blast_furnace:
    name: {en: Laterite blast furnace, zh: 红土镍矿高炉}
    when: laterite_blast_furnace
  rkef:
    name: {en: RKEF, zh: RKEF}
    when: rkef

groups:
  resource: {en: Resources, zh: 资源属性}
  energy: {en: Energy, zh: 能源属性}
  environment: {en: Environment, zh: 环境属性}
  product: {en: Product, zh: 产品属性}

requirements:
  a:
    clause: 5.1 a)
    name: {en: Emissions and accident record, zh: 达标排放与事故记录}
    text:
      en: Emissions are within national or local limits. There has been no major safety or pollution
        accident for three years, or since start-up if that is more recent.
      zh: 排放不超过国家或地方限值；三年来未发生重大安全或污染事故，投产未满三年的从投产时算起。

  b:
    clause: 5.1 b)
    name: {en: Cleaner production, zh: 清洁生产水平}
    text:
      en: The producer is among the industry's leaders in cleaner production.
      zh: 企业的清洁生产处于行业领先地位。

  c:
    clause: 5.1 c)
    name: {en: "Quality, safety and resource use", zh: 质量、安全与资源利用}
    text:
      en: National and industry standards are met for product quality, safety and hygiene, and for
        saving energy and reusing resources.
      zh: 在产品质量、安全、卫生以及节能和资源综合利用方面，均符合国家标准和行业标准。

  d:
    clause: 5.1 d)
    name: {en: Technology and equipment, zh: 技术与装备}
    text:
      en: Nothing that the authorities have phased out or banned is in use, whether technology,
        process, equipment or substance. Technology that the state encourages is recommended.
      zh: 未使用已被主管部门淘汰或禁用的技术、工艺、装备和物质；推荐选用国家鼓励的技术。
    notes:
      - en: Only the ban binds. The use of encouraged technology is a recommendation.
        zh: 只有禁用要求具有约束力，采用鼓励类技术属于推荐性内容。

  e:
    clause: 5.1 e)
    name: {en: Total emissions and permit, zh: 总量控制与排污许可}
    text:
      en: Total emissions stay within the national and local caps and the terms of the discharge
        permit.
      zh: 排放总量不超出国家和地方下达的指标，并遵守排污许可证的规定。

  f:
    clause: 5.1 f)
    name: {en: Product standard, zh: 产品标准}
    text: {en: The stainless steel conforms to GB/T 3280., zh: 不锈钢产品符合 GB/T 3280。}

  g:
    clause: 5.1 g)
    name: {en: Management systems, zh: 管理体系}
    text:
      en: The producer runs management systems for quality (GB/T 19001), energy (GB/T 23331), the
        environment (GB/T 24001) and occupational health and safety (GB/T 28001).
      zh: 质量（GB/T 19001）、能源（GB/T 23331）、环境（GB/T 24001）和职业健康安全（GB/T 28001）四项管理体系均在运行。

  h:
    clause: 5.1 h)
    name: {en: Metering and monitoring, zh: 计量与监测}
    text:
      en: Energy meters are fitted as GB 17167 requires, with the pollutant testing and online
        monitoring equipment that environmental rules call for.
      zh: 能源计量器具的配置符合 GB 17167，并装有环保法规和标准所要求的污染物检测及在线监控设备。

formulas:
  water_intake:
    clause: A.1
    expression: intake / output
    inputs:
      intake:
        name: {en: Fresh water taken in, zh: 新水取水量}
        unit: m3
        yearly: true
      output: &product-output
        name: {en: Output of the product, zh: 产品产量}
        unit: t
        yearly: true
        fixed: true

  water_reuse:
    clause: A.2
    expression: 100 * reused / (reused + fresh)
    inputs:
      reused:
        name: {en: Water reused, zh: 重复利用水量}
        unit: m3
        yearly: true
      fresh:
        name: {en: Fresh make-up water, zh: 补充新水量}
        unit: m3
        yearly: true

  emission:
    clause: A.3
    expression: emitted / output
    inputs:
      emitted:
        name: {en: Pollutant emitted, zh: 污染物排放量}
        unit: kg
        yearly: true
      output: *product-output

  wastewater:
    clause: A.3
    expression: emitted / output
    inputs:
      emitted:
        name: {en: Wastewater discharged, zh: 废水排放量}
        unit: m3
        yearly: true
      output: *product-output

  energy_laterite_blast_furnace:
    clause: A.4
    expression: (consumed - recovered) / output
    inputs:
      consumed: &consumed
        name: {en: Energy consumed, zh: 能源消耗量}
        unit: kgce
        carriers: true
        yearly: true
      recovered: &recovered
        name: {en: Energy recovered, zh: 能源回收量}
        unit: kgce
        carriers: true
        yearly: true
      output: &iron-output
        name: {en: Good output of iron, zh: 合格生铁产量}
        unit: t
        yearly: true
        fixed: true

  energy_rkef:
    clause: A.5
    expression: (consumed - recovered) / output
    inputs:
      consumed: *consumed
      recovered: *recovered
      output: *iron-output

  energy_converter:
    clause: A.6
    expression: (consumed - recovered) / output
    inputs:
      consumed: *consumed
      recovered: *recovered
      output: &steel-output
        name: {en: Good output of crude steel, zh: 合格粗钢产量}
        unit: t
        yearly: true
        fixed: true

  energy_eaf:
    clause: A.7
    expression: (consumed - recovered) / output
    inputs:
      consumed: *consumed
      recovered: *recovered
      output: *steel-output

  energy_cold_rolling:
    clause: A.8
    expression: (consumed - recovered) / output
    inputs:
      consumed: *consumed
      recovered: *recovered
      output:
        name: {en: Good output of the process, zh: 工序合格产品产量}
        unit: t
        yearly: true
        fixed: true

footnotes:
  a:
    clause: 5.2, Table 1, footnote a
    text:
      en: Where iron ore is the feed, energy use in coking, sintering, pelletising and the blast
        furnace is held to the limit values of GB 21256 and GB 21342. Secondary refining, continuous
        casting and hot rolling are held to the design values of GB 50632.
      zh: 使用铁矿时，焦化、烧结、球团、高炉的能耗以 GB 21256 和 GB 21342 的限定值为准；炉外精炼、连铸、热轧的能耗以 GB 50632 的设计指标为准。
  b:
    clause: 5.2, Table 1, footnote b
    text: {en: Martensitic grades are exempt., zh: 马氏体型牌号免于此项。}

indicators:
  ore_ni_blast_furnace:
    name: {en: "Nickel in laterite ore, blast furnace", zh: 红土镍矿镍含量（高炉）}
    group: resource
    per_works: true
    stage: raw_materials
    clause: 5.2, Table 1
    unit: "%"
    plausible: [0.3, 5]
    evidence: &purchases
      en: Purchase contracts, a list of the materials bought, and supporting documents
      zh: 采购合同、原料采购清单和相关证明
    cases:
      - {applies: laterite_blast_furnace, min: 1.0}

  ore_ni_rkef:
    name: {en: "Nickel in laterite ore, RKEF", zh: 红土镍矿镍含量（RKEF）}
    group: resource
    per_works: true
    stage: raw_materials
    clause: 5.2, Table 1
    unit: "%"
    plausible: [0.3, 5]
    evidence: *purchases
    cases:
      - {applies: rkef, min: 1.5}

  scrap_p:
    name: {en: Phosphorus in scrap, zh: 废钢磷含量}
    group: resource
    per_works: true
    stage: raw_materials
    clause: 5.2, Table 1
    unit: "%"
    plausible: [0.001, 1]
    evidence: *purchases
    may_be_unused: true
    materials: [scrap, 废钢, 废不锈钢]
    cases:
      - {max: 0.050}
    notes:
      - &scrap-reading
        en: The table sets phosphorus and sulfur under raw materials for the EAF, converter and AOD
          without naming the material. They are read as limits on the scrap charged, for every
          route.
        zh: 表中磷、硫限值列在电炉、转炉、AOD 工艺的原材料项下，未指明物料。此处理解为对入炉废钢的限值，适用于所有工艺路线。

  scrap_s:
    name: {en: Sulfur in scrap, zh: 废钢硫含量}
    group: resource
    per_works: true
    stage: raw_materials
    clause: 5.2, Table 1
    unit: "%"
    plausible: [0.001, 0.5]
    evidence: *purchases
    may_be_unused: true
    materials: [scrap, 废钢, 废不锈钢]
    cases:
      - {max: 0.050}
    notes:
      - *scrap-reading

  scrap_quality:
    name: {en: Scrap quality, zh: 废钢质量}
    group: resource
    per_works: true
    stage: raw_materials
    clause: 5.2, Table 1
    evidence: *purchases
    may_be_unused: true
    materials: [scrap, 废钢, 废不锈钢]
    cases:
      - attested:
          en: Other toxic and harmful substances in the scrap are within GB/T 4223.
          zh: 废钢中其余有毒有害物质不超出 GB/T 4223 的规定。

  water_intake:
    name: {en: Fresh water intake, zh: 单位产品取水量}
    group: resource
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: m3/t
    basis: steelworks
    plausible: [0.1, 50]
    formula: water_intake
    evidence:
      en: Proof of water intake, averaged over a year of production
      zh: 取水量证明（取一个生产年度的平均值）
    inventory: water
    cases:
      - {applies: blast_furnace or laterite_blast_furnace or rkef or converter, max: 4.2}
      - {applies: not (blast_furnace or laterite_blast_furnace or rkef or converter), max: 1.6}
    notes:
      - en: A route that has an electric arc furnace as well as ironmaking or a converter fits
          neither printed row. It is held to 4.2 m³/t.
        zh: 既有电炉又有炼铁或转炉工序的路线与表中两行均不完全对应，按 4.2 m³/t 评价。
      - &steelworks-basis
        en: The figure covers steelmaking and rolling, so it is not ranked against that of a plating
          line or a slab factory.
        zh: 该数值涵盖冶炼和轧制，不与电镀生产线或芯板工厂的数值一起排名。

  water_reuse:
    name: {en: Water reuse rate, zh: 水重复利用率}
    group: resource
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: "%"
    basis: steelworks
    plausible: [10, 100]
    formula: water_reuse
    evidence: {en: Proof of the reuse rate, zh: 水重复利用率的证明}
    cases:
      - {min: 97}
    notes:
      - *steelworks-basis

  energy_laterite_blast_furnace:
    name: {en: "Energy, laterite blast furnace", zh: 红土镍矿高炉工序单位产品能耗}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kgce/t
    plausible: [150, 2000]
    formula: energy_laterite_blast_furnace
    evidence: &energy-balance
      en: The energy balance and production reports
      zh: 能源平衡表、生产报表
    cases:
      - {applies: laterite_blast_furnace, max: 525}

  energy_rkef:
    name: {en: "Energy, RKEF", zh: 红土镍矿 RKEF 工序单位产品能耗}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kgce/t
    plausible: [300, 6000]
    formula: energy_rkef
    evidence: *energy-balance
    cases:
      - {applies: rkef, max: 1800}

  energy_converter:
    name: {en: "Energy, converter", zh: 转炉工序单位产品能耗}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kgce/t
    signed: true
    plausible: [-80, 150]
    formula: energy_converter
    evidence: *energy-balance
    cases:
      - {applies: converter, max: 10}

  energy_eaf:
    name: {en: "Energy, electric arc furnace", zh: 电炉工序单位产品能耗}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kgce/t
    plausible: [10, 400]
    formula: energy_eaf
    evidence: *energy-balance
    cases:
      - {applies: eaf, max: 86}

  energy_cold_rolling:
    name: {en: "Energy, cold rolling", zh: 冷轧工序单位产品能耗}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kgce/t
    plausible: [25, 1000]
    formula: energy_cold_rolling
    evidence: *energy-balance
    cases:
      - {applies: cold_rolling, max: 223}

  energy_ironmaking_norms:
    name: {en: Energy norms for coking and ironmaking, zh: 焦化及炼铁各工序能耗限额}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1, footnote a
    evidence: *energy-balance
    footnotes: [a]
    cases:
      - applies: coking or sinter or pellet or blast_furnace
        attested:
          en: Coking, sintering, pelletising and the iron-ore blast furnace are within the limit
            values of GB 21256 and GB 21342.
          zh: 焦化、烧结、球团和铁矿高炉的能耗不高于 GB 21256、GB 21342 的限定值。
    notes:
      - &norms-reading
        en: The footnote points to figures in other standards. It is read as binding, and a
          finding decides it.
        zh: 脚注引用的是其他标准中的数值。此处视为具有约束力，凭认定结果判定。

  energy_design_norms:
    name: {en: Energy design norms for downstream processes, zh: 精炼、连铸等工序能耗设计指标}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1, footnote a
    evidence: *energy-balance
    footnotes: [a]
    cases:
      - attested:
          en: Secondary refining, continuous casting and hot rolling meet the design values of GB
            50632.
          zh: 炉外精炼、连铸和热轧的能耗达到 GB 50632 的设计指标。
    notes:
      - *norms-reading

  hcl_pickling:
    name: {en: "Hydrogen chloride, pickling line", zh: 酸洗机组氯化氢排放浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.008, 500]
    evidence: &monitoring
      en: Half-yearly monitoring reports from an independent laboratory
      zh: 第三方检测机构每半年出具的监测报告
    may_be_unused: true
    materials: [hydrochloric, HCl, 盐酸]
    cases:
      - {applies: pickling, max: 20}

  hcl_regeneration:
    name: {en: "Hydrogen chloride, acid regeneration", zh: 废酸再生氯化氢排放浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.012, 500]
    evidence: *monitoring
    may_be_unused: true
    materials: [hydrochloric, HCl, 盐酸]
    cases:
      - {applies: acid_regeneration, max: 30}

  nitric_mist_pickling:
    name: {en: "Nitric acid mist, pickling line", zh: 酸洗机组硝酸雾排放浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.06, 3000]
    evidence: *monitoring
    may_be_unused: true
    materials: [nitric, HNO3, mixed acid, 硝酸, 混酸]
    cases:
      - {applies: pickling, max: 150}

  nitric_mist_regeneration:
    name: {en: "Nitric acid mist, acid regeneration", zh: 废酸再生硝酸雾排放浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.1, 3000]
    evidence: *monitoring
    may_be_unused: true
    materials: [nitric, HNO3, mixed acid, 硝酸, 混酸]
    cases:
      - {applies: acid_regeneration, max: 240}

  fluoride_pickling:
    name: {en: "Fluoride, pickling line", zh: 酸洗机组氟化物排放浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.002, 150]
    evidence: *monitoring
    may_be_unused: true
    materials: [hydrofluoric, HF, mixed acid, 氢氟酸, 混酸]
    cases:
      - {applies: pickling, max: 6.0}
    notes:
      - &fluoride-reading
        en: The figure is printed with no operator. It is read as an upper limit, as in the
          heat-resistant stainless standard.
        zh: 表中数值前没有比较符号，参照耐热不锈钢标准按上限理解。

  fluoride_regeneration:
    name: {en: "Fluoride, acid regeneration", zh: 废酸再生氟化物排放浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.003, 150]
    evidence: *monitoring
    may_be_unused: true
    materials: [hydrofluoric, HF, mixed acid, 氢氟酸, 混酸]
    cases:
      - {applies: acid_regeneration, max: 9.0}
    notes:
      - *fluoride-reading

  chromic_mist:
    name: {en: Chromic acid mist, zh: 铬酸雾排放浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.00002, 2]
    evidence: *monitoring
    may_be_unused: true
    materials: [chromic, chromate, dichromate, chromium trioxide, CrO3, 铬酸, 铬酸钠, 铬酸钾, 铬酸盐, 铬酐]
    cases:
      - {max: 0.07}
    notes:
      - &any-line
        en: Unlike the other acid rows, this one names no plant, so it applies to every route.
        zh: 与其他酸雾指标不同，本项未指明机组，因此适用于所有工艺路线。

  sulfuric_mist:
    name: {en: Sulfuric acid mist, zh: 硫酸雾排放浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.004, 200]
    evidence: *monitoring
    may_be_unused: true
    materials: [sulfuric, sulphuric, H2SO4, 硫酸]
    cases:
      - {max: 10}
    notes:
      - *any-line

  particulate_total:
    name: {en: "Particulate, all processes", zh: 单位产品颗粒物排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    better: lower
    plausible: [0.0015, 20]
    formula: emission
    evidence: &releases
      en: Proof of the amount released, averaged over a year of production
      zh: 排放量证明（取一个生产年度的平均值）
    cases:
      - reference: 0.80
        attested: &level-two
          en: The figure meets level II of the cleaner production index system for the steel
            industry.
          zh: 达到《钢铁行业清洁生产评价指标体系》的 Ⅱ 级基准值。
    notes:
      - &level-two-reading
        en: The benchmark is in another document, so a finding decides the row. A figure
          may stand beside it. The reference figures, per tonne, are 0.80 kg of particulate, 1.2 kg
          each of SO₂ and NOx, 0.08 kg of COD, 0.010 kg of ammonia nitrogen and 1.6 m³ of
          wastewater. They come from one secondary source, so a worse figure only raises a doubt.
        zh: 基准值见于其他文件，因此本项凭认定结果判定，可同时填报数值。参考值（每吨钢）为颗粒物 0.80 kg，二氧化硫、氮氧化物各 1.2 kg，COD 0.08 kg，氨氮 0.010 kg，废水 1.6 m³。参考值仅有一份二手资料为据，超出时只作存疑处理。

  so2_total:
    name: {en: "SO₂, all processes", zh: 单位产品二氧化硫排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    better: lower
    plausible: [0.002, 30]
    formula: emission
    evidence: *releases
    cases:
      - {attested: *level-two, reference: 1.2}
    notes:
      - *level-two-reading

  nox_total:
    name: {en: "NOx, all processes", zh: 单位产品氮氧化物排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    better: lower
    plausible: [0.002, 30]
    formula: emission
    evidence: *releases
    cases:
      - {attested: *level-two, reference: 1.2}
    notes:
      - *level-two-reading

  cod_total:
    name: {en: "COD, all processes", zh: 单位产品化学需氧量排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    better: lower
    plausible: [0, 3]  # next to no discharge is real
    formula: emission
    evidence: *releases
    cases:
      - {attested: *level-two, reference: 0.08}
    notes:
      - *level-two-reading

  ammonia_nitrogen_total:
    name: {en: "Ammonia nitrogen, all processes", zh: 单位产品氨氮排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    better: lower
    plausible: [0, 0.5]  # next to no discharge is real
    formula: emission
    evidence: *releases
    cases:
      - {attested: *level-two, reference: 0.010}
    notes:
      - *level-two-reading

  wastewater_total:
    name: {en: "Wastewater, all processes", zh: 单位产品废水排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: m3/t
    better: lower
    plausible: [0, 30]  # next to no discharge is real
    formula: wastewater
    evidence: *releases
    cases:
      - {attested: *level-two, reference: 1.6}
    notes:
      - *level-two-reading
      - en: Formula A.3 is written for masses. It is applied here to the volume discharged.
        zh: 公式 A.3 针对质量给出，此处同样用于废水排放体积。

  migration_as:
    name: {en: Arsenic migration, zh: 砷迁移量}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: mg/kg
    plausible: [0.000012, 1]
    method:
      en: GB 31604.38 part 2 or GB 31604.49 part 2
      zh: GB 31604.38 第二部分 或 GB 31604.49 第二部分
    evidence: &migration-test
      en: Proof of a migration test for this element
      zh: 该元素迁移量的检测证明
    cases:
      - {applies: food_contact, max: 0.04}

  migration_cd:
    name: {en: Cadmium migration, zh: 镉迁移量}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: mg/kg
    plausible: [0.000006, 0.5]
    method: {en: GB 31604.24 or GB 31604.49 part 2, zh: GB 31604.24 或 GB 31604.49 第二部分}
    evidence: *migration-test
    cases:
      - {applies: food_contact, max: 0.02}

  migration_pb:
    name: {en: Lead migration, zh: 铅迁移量}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: mg/kg
    plausible: [0.000014, 3]
    method:
      en: GB 31604.34 part 2 or GB 31604.49 part 2
      zh: GB 31604.34 第二部分 或 GB 31604.49 第二部分
    evidence: *migration-test
    cases:
      - {applies: food_contact, max: 0.05}

  migration_cr:
    name: {en: Chromium migration, zh: 铬迁移量}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: mg/kg
    plausible: [0.0005, 30]
    method: {en: GB 31604.25 or GB 31604.49 part 2, zh: GB 31604.25 或 GB 31604.49 第二部分}
    evidence: *migration-test
    footnotes: [b]
    cases:
      - {applies: food_contact and structure != 'martensitic', max: 2.0}

  migration_ni:
    name: {en: Nickel migration, zh: 镍迁移量}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: mg/kg
    plausible: [0.00014, 10]
    method: {en: GB 31604.33 or GB 31604.49 part 2, zh: GB 31604.33 或 GB 31604.49 第二部分}
    evidence: *migration-test
    cases:
      - {applies: food_contact, max: 0.5}

  elongation:
    name: {en: Elongation after fracture, zh: 断后伸长率}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: "%"
    share: false
    better: higher
    basis: sheet
    plausible: [2, 100]
    method:
      en: GB/T 228.1 and YB/T 4334, with the gauge length of GB/T 3280
      zh: GB/T 228.1 和 YB/T 4334，标距取自 GB/T 3280
    evidence: {en: A mechanical test report, zh: 力学性能试验报告}
    cases:
      - {applies: structure == 'austenitic', min: 40}
      - {applies: structure == 'ferritic', min: 25}
      - applies: structure in ('martensitic', 'other')
        attested:
          en: Elongation meets GB/T 3280 for the grade.
          zh: 断后伸长率达到 GB/T 3280 对该牌号的规定。
    notes:
      - en: The table cites YB/T 4334, while clause 2 lists GB/T 4334, a corrosion test. The method
          is shown as the table prints it.
        zh: 表中引用 YB/T 4334，而第 2 章列出的是腐蚀试验标准 GB/T 4334。此处照表列示。
      - en: The gauge length is that for cold-rolled sheet, so the figure is not ranked against that
          of a core slab.
        zh: 标距按冷轧板带确定，该数值不与芯板的数值一起排名。

  cr_content:
    name: {en: Chromium content, zh: 铬含量}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: "%"
    plausible: [5, 40]
    method: &composition-method {en: "GB/T 3280, clause 7.1", zh: GB/T 3280 第 7.1 条}
    evidence: &test-report {en: A test report, zh: 检测报告}
    footnotes: [b]
    cases:
      - {applies: structure != 'martensitic', min: 16.00}

  p_content:
    name: {en: Phosphorus content, zh: 磷含量}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: "%"
    plausible: [0.001, 0.5]
    method: *composition-method
    evidence: *test-report
    cases:
      - {max: 0.045}

  s_content:
    name: {en: Sulfur content, zh: 硫含量}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: "%"
    plausible: [0.0001, 0.1]
    method: *composition-method
    evidence: *test-report
    cases:
      - {max: 0.005}

  salt_spray:
    name: {en: Salt spray resistance, zh: 耐盐雾腐蚀性}
    group: product
    stage: use
    clause: 5.2, Table 1
    basis: five_days
    method: GB/T 10125
    evidence: {en: A corrosion test report, zh: 耐腐蚀性能报告}
    cases:
      - attested:
          en: No rust spots after 5 days of neutral salt spray.
          zh: 经中性盐雾 5 天后未见锈点。

  roughness:
    name: {en: Surface roughness Ra, zh: 表面粗糙度 Ra}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: um
    plausible: [0.01, 10]
    method: &surface-method
      en: GB/T 18884.2, or a roughness tester
      zh: GB/T 18884.2，或用粗糙度仪测定
    evidence: &surface-report {en: A roughness test report, zh: 粗糙度检测报告}
    cases:
      - {applies: finish == '2B', max: 0.4}
    notes:
      - &surface-reading
        en: One cell of the table holds both roughness and appearance. The Ra limit is read as
          applying to the 2B finish only, and appearance to every finish.
        zh: 表中粗糙度与外观写在同一格内。此处理解为 Ra 限值只针对 2B 表面，外观要求针对所有表面。

  surface_appearance:
    name: {en: Surface appearance, zh: 表面外观}
    group: product
    stage: use
    clause: 5.2, Table 1
    method: *surface-method
    evidence: *surface-report
    cases:
      - attested:
          en: The surface shows no obvious scratches, hammer marks or burns.
          zh: 表面看不到明显的划痕、锤印或烧痕。
    notes:
      - *surface-reading

lca:
  sector: steel
  report_clause: "6"
  report_items: [lca.report.number, lca.report.date, lca.report.author, lca.report.reviewer,
    producer.credit_code, producer.address, producer.contact, producer.site, model, description,
    parameters, indicators.*.base, lca.report.boundary, lca.report.tool, lca.inventory,
    lca.inventory.*.source, lca.report.allocation, lca.improvements, lca.attachments]
  functional_unit:
    clause: B.2.1
    amount: 1 t
    text: {en: 1 t of stainless steel for kitchenware, zh: 1 t 厨房厨具用不锈钢}
  boundary:
    clause: B.2.2
    text:
      en: From winning the raw materials, through steelmaking and rolling by any route, to
        distribution and use with or without food contact.
      zh: 从原材料获取开始，经各种工艺路线的冶炼和轧制，直到产品分配以及食品接触或非食品接触条件下的使用。
  stages:
    raw_materials:
      name: {en: Raw material acquisition, zh: 原材料获取}
    production:
      name: {en: Production, zh: 产品生产}
    distribution:
      name: {en: Distribution and storage, zh: 产品分配和储存}
    use:
      name: {en: Use, zh: 产品使用}
  processes:
    refining: {en: Secondary refining, zh: 炉外精炼}
    casting: {en: Continuous casting, zh: 连铸}
  cutoffs: {clause: B.2.3, auxiliary: 0.1, solid_waste: 1}
  whole_inventory: {clause: B.2.3, only_with_fuel: [eutrophication, acidification]}
  data_age: {clause: B.3.5, years: 3}
  fossil_clause: B.5.2, Table B.1
  plausible:
    CO2: [8, 20000]
    CH4: [0, 100]
    N2O: [0, 3]
    SO2: [0, 80]
    NOx: [0, 60]
    COD: [0, 15]
    electricity: [1, 20000]
  notes:
    - en: Site data is to be the works' average over three years (B.4.1).
      zh: 现场数据应取企业三年的平均值（B.4.1）。
    - en: B.2.2 counts four stages and names three. The fourth is taken to be distribution and
        storage, which B.3.2.1 lists.
      zh: B.2.2 称有四个阶段，但只列出三个；第四个阶段按 B.3.2.1 取为产品分配和储存。
    - en: Climate change and acidification count emissions to air only. The factor table does not
        name compartments.
      zh: 气候变化和酸化只计入排向大气的物质；因子表本身未区分排放去向。
    - en: N₂O is classified under climate change but has no factor. Like any flow with no factor, it
        is listed as uncharacterised.
      zh: N₂O 归入气候变化，但没有特征化因子；与其他无因子的物质一样，列为未特征化。
    - en: The prose names human health as a category, but both tables have acidification in its
        place. The tables are followed.
      zh: 正文将人体健康危害列为影响类型，而两张表中对应的都是酸化，此处以表为准。
    - en: Fossil energy is classified but has no factors. The fuels used are listed, with their sum
        in kgce for information.
      zh: 化石能源消耗只有归类而没有特征化因子，因此列出所用燃料，并给出折标准煤合计供参考。
    - en: The cut-off for auxiliaries is printed as a share of 原来总消耗. It is read as 原料总消耗, total raw
        material use, as in YB/T 4951.
      zh: 辅助材料取舍比例的基数印作“原来总消耗”，参照 YB/T 4951 理解为“原料总消耗”。
    - en: The table has no factor for sulfur oxides (SOx), which databases often give in place of SO₂.
        They are stated as SO₂, so they are read as taking its factor.
      zh: 因子表未列硫氧化物（SOx），而数据库常以其代替 SO₂。硫氧化物以 SO₂ 计，故按 SO₂ 的因子计算。
  impacts:
    climate_change:
      name: {en: Climate change, zh: 碳足迹（气候变化）}
      unit: kg CO2 eq
      method: IPCC 2006
      clause: B.5.3, Table B.2
      to: [air]
      factors: {CO2: 1, CH4: 25}
      typical:
        - applies: structure in ('ferritic', 'martensitic')
          low: 1200
          high: 5600
          source:
            en: From a scrap furnace with its chromium at the lowest default up to the EU's default
              for stainless sheet from China (5,590). The published figures are from secondary copies,
              and the ends are model-labelled.
            zh: 下限按废钢电炉且铬铁取最低缺省值计，上限取欧盟对中国不锈钢板的缺省值（5,590）。所引数值取自二手资料，区间两端由模型标注。
        - low: 1950
          high: 8800
          source:
            en: worldstainless (2024) gives 1,950 with 85 % scrap and 6,800 with 30 %. The high end
              adds 30 % to that, as the EU adds to a default from 2028. The published figures are from
              secondary copies, and the ends are model-labelled.
            zh: 世界不锈钢协会（2024）：废钢比 85 % 时为 1,950，30 % 时为 6,800。上限在此基础上上浮 30 %，与欧盟自 2028 年起对缺省值的上浮相同。所引数值取自二手资料，区间两端由模型标注。
    eutrophication:
      name: {en: Eutrophication, zh: 富营养化}
      unit: kg PO4 eq
      method: EDIP 2003
      clause: B.5.3, Table B.2
      plausible: [0, 30]
      factors: {"NO": 0.20, NO2: 0.13, NOx: 0.13, NO3-: 0.42, COD: 0.022}
    acidification:
      name: {en: Acidification, zh: 酸化}
      unit: kg SO2 eq
      method: EDIP 2003
      clause: B.5.3, Table B.2
      to: [air]
      factors: {SO2: 1.00, SOx: 1.00, SO3: 0.8, "NO": 1.07, NO2: 0.70, NOx: 0.70, HCl: 0.88, HF: 1.60}
