# yaml-language-server: $schema=../../schemas/standard.json
format: 1
name: {en: Heat-resistant stainless steel, zh: 耐热不锈钢钢板及钢带}
title:
  en: "Technical specification for green-design product assessment: heat-resistant stainless steel
    plate and strip"
  zh: 绿色设计产品评价技术规范 耐热不锈钢钢板及钢带
scope:
  clause: "1"
  text:
    en: Plate, sheet and strip of heat-resistant stainless steel.
    zh: 以耐热不锈钢制成的钢板和钢带。
badge: {en: green design, zh: 绿色设计}
designation: {en: green-design product, zh: 绿色设计产品}
search_words:
  - [309S, SUS309S, S30908, 06Cr23Ni13]
  - [310S, SUS310S, S31008, 06Cr25Ni20, "2520"]
  - ["409", SUH409L, S11163, 022Cr11Ti]
  - [耐热, 耐高温, heat-resistant]
checks: [impossible, evidence_titles, limits_as_results]
attachments:  # 6.9
  materials: {en: List of production materials, zh: 产品生产材料清单}
  flow_chart: {en: Process flow chart, zh: 产品工艺流程图}
  data_sheets: {en: Data collection sheets of the unit processes, zh: 各单元过程数据收集表}
verdict_clause: "4.2"
notes:
  - en: The copy from which this file was made bears no number, issuer or date, so these are not
      known. Confirm that it is the edition in force before relying on a verdict.
    zh: 录入时所依据的文本未载明标准号、发布机构和日期，这些信息均不详。引用评价结论前，请确认该文本为现行版本。
  - en: Table 1 has no energy limit for the converter or for hot rolling. None is borrowed from
      another standard.
    zh: 表 1 没有转炉和热轧工序的能耗限值，此处不从其他标准借用。
  - en: The equations of Annex A are missing from that copy. They are rebuilt from the definitions
      of their terms, and agree with those of T/SSEA 0010.
    zh: 所依据文本缺失附录 A 的算式，此处根据各符号的定义还原，结果与 T/SSEA 0010 的公式一致。
  - en: Process rows follow the processes that the record declares. A list that the rest of the
      record contradicts raises a doubt, but only a visit can show that it names every process that
      makes the product.
    zh: 各工序的指标是否适用，取决于记录中申报的工序。申报与记录的其他内容矛盾时会产生疑点，但有无漏报仍须现场核实。
  - en: Clause 5.1 does not limit the basic requirements to those that it lists. Only those listed
      are checked here.
    zh: 5.1 的基本要求不限于所列各项，此处只核对已列出的部分。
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
  eaf_type:
    type: choice
    per_works: true
    name: {en: Type of electric arc furnace, zh: 电炉类型}
    when: eaf
    options:
      conventional: {en: "Conventional, no scrap preheating", zh: 常规电炉（无废钢预热）}
      consteel: {en: Consteel, zh: Consteel 电炉}
      preheating: {en: Other scrap preheating, zh: 其他废钢预热电炉}
  hot_metal:
    type: number
    per_works: true
    name: {en: Hot metal in the charge, zh: 炉料中铁水比例}
    when: eaf
    unit: "%"
    min: 0
    max: 100
    plausible: [1, 100]
    may_be_zero: true
  pig_iron:
    type: number
    per_works: true
    name: {en: Pig iron in the charge, zh: 炉料中生铁比例}
    when: eaf
    unit: "%"
    min: 0
    max: 100
    plausible: [1, 100]
    may_be_zero: true
  dri:
    type: number
    per_works: true
    name: {en: Direct reduced iron in the charge, zh: 炉料中直接还原铁比例}
    when: eaf
    unit: "%"
    min: 0
    max: 100
    plausible: [1, 100]
    may_be_zero: true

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
  - must: not eaf or hot_metal + pig_iron + dri <= 100
    fact: hot_metal
    clause: 5.2, Table 1, footnote c
    message:
      en: Hot metal, pig iron and direct reduced iron add up to more than 100 %. Give each as its
        share of the whole charge.
      zh: 铁水、生铁和直接还原铁的比例之和超过 100 %。请分别填写各自占全部炉料的比例。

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
    name: {en: Established production, zh: 稳定生产}
    text:
      en: The product has been in steady production for a year or more.
      zh: 该产品已稳定生产一年或更久。

  c:
    clause: 5.1 c)
    name: {en: Cleaner production, zh: 清洁生产水平}
    text:
      en: The producer's cleaner production is advanced by national comparison.
      zh: 企业的清洁生产达到国内先进程度。

  d:
    clause: 5.1 d)
    name: {en: Energy saving and resource use, zh: 节能与资源利用}
    text:
      en: National and industry standards are met for saving energy and reusing resources.
      zh: 在节能和资源综合利用方面符合国家标准和行业标准。

  e:
    clause: 5.1 e)
    name: {en: Technology and equipment, zh: 技术与装备}
    text:
      en: Nothing that the authorities have phased out or banned is in use, whether technology,
        process, equipment or substance. Technology that the state encourages is recommended.
      zh: 未使用已被主管部门淘汰或禁用的技术、工艺、装备和物质；推荐选用国家鼓励的技术。
    notes:
      - en: Only the ban binds. The use of encouraged technology is a recommendation.
        zh: 只有禁用要求具有约束力，采用鼓励类技术属于推荐性内容。

  f:
    clause: 5.1 f)
    name: {en: Total emissions and permit, zh: 总量控制与排污许可}
    text:
      en: Total emissions stay within the national and local caps and the terms of the discharge
        permit.
      zh: 排放总量不超出国家和地方下达的指标，并遵守排污许可证的规定。

  g:
    clause: 5.1 g)
    name: {en: Product standard, zh: 产品标准}
    text: {en: The plate and strip conform to GB/T 4238., zh: 钢板和钢带符合 GB/T 4238。}

  h:
    clause: 5.1 h)
    name: {en: Management systems, zh: 管理体系}
    text:
      en: The producer runs management systems for quality (GB/T 19001), energy (GB/T 23331), the
        environment (GB/T 24001) and occupational health and safety (GB/T 45001).
      zh: 质量（GB/T 19001）、能源（GB/T 23331）、环境（GB/T 24001）和职业健康安全（GB/T 45001）四项管理体系均在运行。

  i:
    clause: 5.1 i)
    name: {en: Metering and monitoring, zh: 计量与监测}
    text:
      en: Energy meters as GB 17167 requires, and the pollutant testing and online monitoring
        equipment that environmental rules call for, are fitted and in effective use.
      zh: 符合 GB 17167 的能源计量器具，以及环保法规和标准所要求的污染物检测及在线监测设备，均已配置并有效使用。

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
      output: &process-output
        name: {en: Good output of the process, zh: 工序合格产品产量}
        unit: t
        yearly: true
        fixed: true

  emission_per_product:
    clause: A.3
    expression: emitted / output
    inputs:
      emitted:
        name: {en: Pollutant emitted, zh: 污染物排放量}
        unit: kg
        yearly: true
      output: *product-output

  energy:
    clause: A.4
    expression: (consumed - recovered) / output
    inputs:
      consumed:
        name: {en: Energy consumed, zh: 能源消耗量}
        unit: kgce
        carriers: true
        yearly: true
      recovered:
        name: {en: Energy recovered, zh: 能源回收量}
        unit: kgce
        carriers: true
        yearly: true
      output: *process-output

  tramp_elements:
    clause: 5.2, Table 1
    expression: as + sn + sb + pb + bi
    inputs:
      as: {name: {en: Arsenic, zh: 砷}}
      sn: {name: {en: Tin, zh: 锡}}
      sb: {name: {en: Antimony, zh: 锑}}
      pb: {name: {en: Lead, zh: 铅}}
      bi: {name: {en: Bismuth, zh: 铋}}

footnotes:
  a:
    clause: 5.2, Table 1, footnote a
    text:
      en: Energy use in secondary refining and continuous casting is held to the design values of
        GB/T 50632.
      zh: 炉外精炼和连铸的能耗以 GB/T 50632 的设计指标为准。
  b:
    clause: 5.2, Table 1, footnote b
    text:
      en: For furnaces with no preheating; Consteel furnaces are excluded. The base charge is 85 %
        scrap and 15 % pig iron. The limit rises by 0.1475 kgce/t for each 1 % less pig iron and
        falls as much for each 1 % more. Each 10 % of direct reduced iron (93.1 % to 96.3 %
        metallised) adds 0.7620 kgce/t.
      zh: 仅针对无预热的电弧炉，Consteel 电炉除外。基准炉料为废钢 85 %、生铁 15 %；生铁每少 1 %，限值上调 0.1475 kgce/t，每多 1 % 则同幅下调。每配入 10 % 直接还原铁（金属化率 93.1 %～96.3 %），限值上调 0.7620 kgce/t。
  c:
    clause: 5.2, Table 1, footnote c
    text:
      en: For furnaces with no preheating; Consteel furnaces are excluded. Up to 50 % hot metal, the
        limit falls by 0.5727 kgce/t for each 1 % more hot metal and rises as much for each 1 %
        less. Each 10 % of direct reduced iron (93.1 % to 96.3 % metallised) adds 0.7620 kgce/t.
      zh: 仅针对无预热的电弧炉，Consteel 电炉除外。铁水比例在 50 % 以内时，铁水每多 1 %，限值下调 0.5727 kgce/t，每少 1 % 则同幅上调。每配入 10 % 直接还原铁（金属化率 93.1 %～96.3 %），限值上调 0.7620 kgce/t。

indicators:
  ore_ni_blast_furnace:
    name: {en: "Nickel in laterite ore as charged, blast furnace", zh: 入炉红土镍矿镍含量（高炉）}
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
      - {applies: laterite_blast_furnace, min: 0.8}

  ore_fe_blast_furnace:
    name: {en: "Total iron in laterite ore as charged, blast furnace", zh: 入炉红土镍矿全铁含量（高炉）}
    group: resource
    per_works: true
    stage: raw_materials
    clause: 5.2, Table 1
    unit: "%"
    plausible: [5, 70]
    evidence: *purchases
    cases:
      - {applies: laterite_blast_furnace, min: 40.0}

  ore_ni_rkef:
    name: {en: "Nickel in laterite ore as charged, RKEF", zh: 入炉红土镍矿镍含量（RKEF）}
    group: resource
    per_works: true
    stage: raw_materials
    clause: 5.2, Table 1
    unit: "%"
    plausible: [0.3, 5]
    evidence: *purchases
    cases:
      - {applies: rkef, min: 1.5}

  burden_grade:
    name: {en: Iron grade of the blast furnace burden, zh: 高炉入炉品位}
    group: resource
    per_works: true
    stage: raw_materials
    clause: 5.2, Table 1
    unit: "%"
    plausible: [30, 72]
    method: &ironmaking-method
      en: Cleaner production index system for the steel industry (blast furnace ironmaking)
      zh: 《钢铁行业（高炉炼铁）清洁生产评价指标体系》
    evidence: *purchases
    cases:
      - {applies: blast_furnace, min: 57.0}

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
      - applies: eaf or aod
        attested: {en: The scrap conforms to GB/T 4223., zh: 所用废钢符合 GB/T 4223。}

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
    evidence: &year-data
      en: The underlying data, averaged over a year of production
      zh: 基础数据（取一个生产年度的平均值）
    inventory: water
    cases:
      - {applies: blast_furnace or laterite_blast_furnace or rkef or converter, max: 3.5}
    notes:
      - en: The table sets no water limit for the electric furnace route, so the row does not apply
          to it. A route that also has ironmaking or a converter is held to 3.5 m³/t.
        zh: 表中未给电炉路线规定取水限值，因此本项对其不适用；同时有炼铁或转炉工序的路线按 3.5 m³/t 评价。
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
    method: GB/T 26924
    evidence: &base-data {en: The underlying data, zh: 基础数据}
    cases:
      - {min: 97}
    notes:
      - *steelworks-basis

  energy_sinter:
    name: {en: "Energy, sintering", zh: 烧结工序单位产品能耗}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kgce/t
    basis: with_denitrification
    plausible: [15, 250]
    formula: energy
    method: &sinter-method
      en: Cleaner production index system for the steel industry (sintering and pelletising)
      zh: 《钢铁行业（烧结、球团）清洁生产评价指标体系》
    evidence: *base-data
    cases:
      - {applies: sinter, max: 54}
    notes:
      - en: The figure includes desulfurisation and denitrification. That of YB/T 4870 leaves out
          denitrification, so the two are not ranked together.
        zh: 该数值含脱硫和脱硝能耗；YB/T 4870 的数值不含脱硝，两者不一起排名。

  energy_pellet:
    name: {en: "Energy, pelletising", zh: 球团工序单位产品能耗}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kgce/t
    plausible: [6, 150]
    formula: energy
    method: *sinter-method
    evidence: *base-data
    cases:
      - {applies: pellet, max: 29}

  energy_laterite_blast_furnace:
    name: {en: "Energy, laterite blast furnace", zh: 红土镍矿高炉工序单位产品能耗}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kgce/t
    plausible: [150, 2000]
    formula: energy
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
    formula: energy
    evidence: *energy-balance
    cases:
      - {applies: rkef, max: 1800}

  energy_blast_furnace:
    name: {en: "Energy, blast furnace", zh: 高炉工序单位产品能耗}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kgce/t
    plausible: [150, 1000]
    formula: energy
    method: *ironmaking-method
    evidence: *base-data
    cases:
      - {applies: blast_furnace, max: 400}

  energy_eaf:
    name: {en: "Energy, electric arc furnace", zh: 电炉工序单位产品能耗}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kgce/t
    better: lower
    plausible: [10, 400]
    formula: energy
    method: &steelmaking-method
      en: Cleaner production index system for the steel industry (steelmaking)
      zh: 《钢铁行业（炼钢）清洁生产评价指标体系》
    evidence: *base-data
    cases:
      - applies: eaf and eaf_type == 'conventional' and hot_metal == 0
        max: 64 + 0.1475 * (15 - pig_iron) + 0.0762 * dri
        footnotes: [b]
      - applies: eaf and eaf_type == 'conventional' and 0 < hot_metal <= 50
        max: 55 + 0.5727 * (30 - hot_metal) + 0.0762 * dri
        footnotes: [c]
      - applies: eaf and (eaf_type != 'conventional' or hot_metal > 50)
        no_limit:
          en: The footnotes give no limit for a Consteel or other preheating furnace, or for more
            than 50 % hot metal.
          zh: 对 Consteel 电炉、其他带预热的电炉以及铁水比例超过 50 % 的情形，脚注未给出限值。
        footnotes: [b, c]
    notes:
      - en: The table gives 64 kgce/t for a scrap charge and 55 kgce/t for 30 % hot metal. The
          footnotes' steps are read as percentage points of the charge, and direct reduced iron
          counts pro rata. The hot-metal case applies whenever any hot metal is charged.
        zh: 表中全废钢为 64 kgce/t，30 % 铁水热装为 55 kgce/t。脚注中的增减幅度按炉料的百分点理解，直接还原铁按比例折算；只要兑入铁水，即按铁水热装的情形评价。
      - en: The share of hot metal is its mass over that of all iron and steel charged (A.5).
        zh: 铁水比例为兑入铁水量占钢铁料总量的比例（A.5）。
      - en: The allowance for direct reduced iron is stated for a metallisation of 93.1 % to 96.3 %.
          Records do not give it, so the allowance is applied to all direct reduced iron declared.
        zh: 直接还原铁的修正针对金属化率 93.1 %～96.3 % 给出。记录中不填金属化率，因此对申报的直接还原铁一律修正。

  energy_cold_rolling:
    name: {en: "Energy, cold rolling", zh: 冷轧工序单位产品能耗}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kgce/t
    plausible: [25, 1000]
    formula: energy
    evidence: *energy-balance
    cases:
      - {applies: cold_rolling, max: 223}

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
          en: Secondary refining and continuous casting meet the design values of GB/T 50632.
          zh: 炉外精炼和连铸的能耗达到 GB/T 50632 的设计指标。
    notes:
      - en: The footnote points to figures in other standards. It is read as binding, and a
          finding decides it.
        zh: 脚注引用的是其他标准中的数值。此处视为具有约束力，凭认定结果判定。
      - en: The footnote names no evidence. That of the neighbouring energy rows is shown.
        zh: 脚注未指明证明材料，此处沿用相邻能耗指标的要求。

  fugitive_emissions:
    name: {en: Fugitive emissions, zh: 无组织排放}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    evidence:
      en: A list of the control measures, and half-yearly monitoring results for each shop
      zh: 控制措施清单，以及各车间每半年的监测结果
    cases:
      - attested:
          en: In every shop, the controls on fugitive particulate and its concentration meet the
            steel industry's discharge permit rules.
          zh: 各车间对无组织颗粒物的控制措施及其浓度均符合钢铁行业排污许可的规定。

  particulate_sinter:
    name: {en: "Particulate, sintering", zh: 烧结工序颗粒物排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    plausible: [0.0004, 5]
    formula: emission
    method: *sinter-method
    evidence: *year-data
    cases:
      - {applies: sinter, max: 0.09}
    notes:
      - &own-output
        en: Formula A.3 divides by finished steel, but the table sets its limits by process. The
          process's own output is used.
        zh: 公式 A.3 以成品钢产量为分母，而表中限值按工序给出，此处采用该工序自身的产量。

  so2_sinter:
    name: {en: "SO₂, sintering", zh: 烧结工序二氧化硫排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    plausible: [0.0006, 8]
    formula: emission
    method: *sinter-method
    evidence: *year-data
    cases:
      - {applies: sinter, max: 0.14}
    notes:
      - *own-output

  nox_sinter:
    name: {en: "NOx as NO₂, sintering", zh: 烧结工序氮氧化物排放量（以 NO₂ 计）}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    plausible: [0.001, 8]
    formula: emission
    method: *sinter-method
    evidence: *year-data
    cases:
      - {applies: sinter, max: 0.28}
    notes:
      - *own-output

  particulate_pellet:
    name: {en: "Particulate, pelletising", zh: 球团工序颗粒物排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    plausible: [0.0003, 5]
    formula: emission
    method: *sinter-method
    evidence: *year-data
    cases:
      - {applies: pellet, max: 0.08}
    notes:
      - *own-output

  so2_pellet:
    name: {en: "SO₂, pelletising", zh: 球团工序二氧化硫排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    plausible: [0.0005, 8]
    formula: emission
    method: *sinter-method
    evidence: *year-data
    cases:
      - {applies: pellet, max: 0.13}
    notes:
      - *own-output

  nox_pellet:
    name: {en: "NOx as NO₂, pelletising", zh: 球团工序氮氧化物排放量（以 NO₂ 计）}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    plausible: [0.001, 8]
    formula: emission
    method: *sinter-method
    evidence: *year-data
    cases:
      - {applies: pellet, max: 0.25}
    notes:
      - *own-output

  particulate_blast_furnace:
    name: {en: "Particulate, blast furnace", zh: 高炉工序颗粒物排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    plausible: [0.0008, 5]
    formula: emission
    method: *ironmaking-method
    evidence: *year-data
    cases:
      - {applies: blast_furnace or laterite_blast_furnace, max: 0.20}
    notes:
      - *own-output
      - &any-ore
        en: The row names no ore, so it is applied to laterite blast furnaces too.
        zh: 本项未限定矿种，因此也适用于红土镍矿高炉。

  so2_blast_furnace:
    name: {en: "SO₂, blast furnace", zh: 高炉工序二氧化硫排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    plausible: [0.0004, 5]
    formula: emission
    method: *ironmaking-method
    evidence: *year-data
    cases:
      - {applies: blast_furnace or laterite_blast_furnace, max: 0.10}
    notes:
      - *own-output
      - *any-ore

  nox_blast_furnace:
    name: {en: "NOx as NO₂, blast furnace", zh: 高炉工序氮氧化物排放量（以 NO₂ 计）}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    plausible: [0.001, 8]
    formula: emission
    method: *ironmaking-method
    evidence: *year-data
    cases:
      - {applies: blast_furnace or laterite_blast_furnace, max: 0.30}
    notes:
      - *own-output
      - *any-ore

  particulate_converter:
    name: {en: "Particulate, converter", zh: 转炉工序颗粒物排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    plausible: [0.0004, 5]
    formula: emission
    method: *steelmaking-method
    evidence: *year-data
    cases:
      - {applies: converter, max: 0.11}
    notes:
      - *own-output

  particulate_eaf:
    name: {en: "Particulate, electric arc furnace", zh: 电炉工序颗粒物排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    plausible: [0.0004, 5]
    formula: emission
    method: *steelmaking-method
    evidence: *year-data
    cases:
      - {applies: eaf, max: 0.10}
    notes:
      - *own-output

  particulate_rkef:
    name: {en: "Particulate, RKEF", zh: RKEF 工序颗粒物排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    plausible: [0.0006, 8]
    formula: emission_per_product
    evidence: &releases
      en: Proof of emissions per tonne of stainless steel, averaged over a year of production
      zh: 吨不锈钢排放量证明（取一个生产年度的平均值）
    cases:
      - {applies: rkef, max: 0.15}
    notes:
      - en: Unlike the other process rows, this one is per tonne of stainless steel, as its evidence
          column says.
        zh: 与其他工序不同，本项按其确认条件以每吨不锈钢计。

  nitric_mist_pickling:
    name: {en: "Nitric acid mist, pickling line", zh: 酸洗机组硝酸雾排放浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.06, 3000]
    evidence: *releases
    may_be_unused: true
    materials: [nitric, HNO3, mixed acid, 硝酸, 混酸]
    cases:
      - {applies: pickling, max: 150}
    notes:
      - &concentration
        en: The evidence column asks for emissions per tonne, but the limit is a concentration. The
          concentration is compared.
        zh: 确认条件一栏要求吨产品排放量，而限值为浓度，此处按浓度比较。

  nitric_mist_regeneration:
    name: {en: "Nitric acid mist, acid regeneration", zh: 废酸再生硝酸雾排放浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.1, 3000]
    evidence: *releases
    may_be_unused: true
    materials: [nitric, HNO3, mixed acid, 硝酸, 混酸]
    cases:
      - {applies: acid_regeneration, max: 240}
    notes:
      - *concentration

  fluoride_pickling:
    name: {en: "Fluoride, pickling line", zh: 酸洗机组氟化物排放浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.002, 150]
    evidence: *releases
    may_be_unused: true
    materials: [hydrofluoric, HF, mixed acid, 氢氟酸, 混酸]
    cases:
      - {applies: pickling, max: 6.0}
    notes:
      - *concentration

  fluoride_regeneration:
    name: {en: "Fluoride, acid regeneration", zh: 废酸再生氟化物排放浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.003, 150]
    evidence: *releases
    may_be_unused: true
    materials: [hydrofluoric, HF, mixed acid, 氢氟酸, 混酸]
    cases:
      - {applies: acid_regeneration, max: 9.0}
    notes:
      - *concentration

  chromic_mist:
    name: {en: Chromic acid mist, zh: 铬酸雾排放浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.00002, 2]
    evidence: *releases
    may_be_unused: true
    materials: [chromic, chromate, dichromate, chromium trioxide, CrO3, 铬酸, 铬酸钠, 铬酸钾, 铬酸盐, 铬酐]
    cases:
      - {applies: pickling, max: 0.07}
    notes:
      - *concentration

  sulfuric_mist:
    name: {en: Sulfuric acid mist, zh: 硫酸雾排放浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.004, 200]
    evidence: *releases
    may_be_unused: true
    materials: [sulfuric, sulphuric, H2SO4, 硫酸]
    cases:
      - {applies: pickling, max: 10}
    notes:
      - *concentration

  s_content:
    name: {en: Sulfur content, zh: 硫含量}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: "%"
    plausible: [0.0001, 0.1]
    method: GB/T 223
    evidence: &test-report {en: A test report, zh: 检测报告}
    cases:
      - {max: 0.005}

  tramp_elements:
    name: {en: "Sum of As, Sn, Sb, Pb and Bi", zh: 砷、锡、锑、铅、铋总含量}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: ppm
    plausible: [10, 5000]
    formula: tramp_elements
    method: GB/T 223
    evidence: *test-report
    cases:
      - {max: 200}

  hot_proof_strength:
    name: {en: Proof strength Rp0.2 at high temperature, zh: 高温规定非比例延伸强度 Rp0.2}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: MPa
    better: higher
    plausible: [10, 1500]
    method: GB/T 228.2
    evidence: *test-report
    cases:
      - attested:
          en: The proof strength meets EN 10088-2 for the grade and temperature.
          zh: 该强度达到 EN 10088-2 对相应牌号和温度的规定。
    notes:
      - en: The figure depends on the grade and the test temperature, so figures of different
          products may not be comparable.
        zh: 该数值随牌号和试验温度而异，不同产品的数值未必可比。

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
    text: {en: 1 t of heat-resistant stainless steel plate and strip, zh: 1 t 耐热不锈钢钢板及钢带}
  boundary:
    clause: B.2.2
    text:
      en: From winning the raw materials, through production by the converter or electric furnace
        route, to acceptance of the product.
      zh: 从原材料获取开始，经高炉-转炉或电炉路线生产，直到产品验收。
  stages:
    raw_materials:
      name: {en: Raw material acquisition, zh: 原材料获取}
    production:
      name: {en: Production, zh: 产品生产}
    acceptance:
      name: {en: Acceptance, zh: 验收}
    use:
      name: {en: Use, zh: 产品使用}
      outside: true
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
    - en: Climate change and acidification count emissions to air only. The factor table does not
        name compartments.
      zh: 气候变化和酸化只计入排向大气的物质；因子表本身未区分排放去向。
    - en: The factor 0.42 is printed against NO₃ with no charge. It is read as nitrate, as in the
        other four standards.
      zh: 因子 0.42 对应的物质印作不带电荷的 NO₃，参照其余四项标准理解为硝酸根。
    - en: Ammonia nitrogen is classified under eutrophication but has no factor. Like any flow with
        no factor, it is listed as uncharacterised.
      zh: 氨氮归入富营养化，但没有特征化因子；与其他无因子的物质一样，列为未特征化。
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
      factors: {CO2: 1, CH4: 25, N2O: 298}
      typical:
        - low: 1200
          high: 8800
          source:
            en: The standard does not ask for the steel's structure, so this spans them all, from a
              ferritic steel made of scrap up to the 6,800 that worldstainless (2024) gives for 30 %
              scrap, with 30 % added. The published figures are from secondary copies, and the ends
              are model-labelled.
            zh: 本标准不区分组织类型，故取最宽区间：下限按废钢冶炼的铁素体钢计，上限取世界不锈钢协会（2024）废钢比 30 % 时的 6,800 并上浮 30 %。所引数值取自二手资料，区间两端由模型标注。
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
