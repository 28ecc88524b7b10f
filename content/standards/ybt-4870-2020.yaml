# yaml-language-server: $schema=../../schemas/standard.json
format: 1
name: {en: Phosphating-free furniture sheet, zh: 家具用免磷化钢板及钢带}
title:
  en: "Technical specification for green-design product assessment: phosphating-free sheet and strip
    for furniture"
  zh: 绿色设计产品评价技术规范 家具用免磷化钢板及钢带
number: YB/T 4870-2020
issuer:
  en: Ministry of Industry and Information Technology of China
  zh: 中华人民共和国工业和信息化部
issued: 2020-12-09
effective: 2021-04-01
scope:
  clause: 1, 3.1
  text:
    en: Hot-rolled, pickled and pretreated sheet and strip that takes paint or powder without
      phosphating. It is meant for metal furniture, and may be assessed for electrical cabinets and
      shelving too.
    zh: 经热轧、酸洗和预处理，无需磷化即可喷漆或喷塑的钢板和钢带。主要面向金属家具，电气柜、货架等用途也可据此评价。
badge: {en: green design, zh: 绿色设计}
designation: {en: green-design product, zh: 绿色设计产品}
search_words:
  - [免磷化, 无磷化, phosphating-free, phosphate-free]
checks: [impossible, evidence_titles, limits_as_results]
attachments:  # 6.9
  materials: {en: List of production materials, zh: 产品生产材料清单}
  flow_chart: {en: Process flow chart, zh: 产品工艺流程图}
  data_sheets: {en: Data collection sheets of the unit processes, zh: 各单元过程数据收集表}
verdict_clause: "4.2"
notes:
  - en: The standard has no rule for combining samples, so the worst sample counts. A figure that is
      defined over a year is the exception. If its samples lie on both sides of the limit, the row
      is undecided until the totals for the year are given.
    zh: 标准未规定多个样本如何合并，因此以最差的样本为准。按全年计算的指标例外：样本分处限值两侧时，须提供全年总量才能判定。
  - en: The standard has no formulas of its own. Clause 5.3 refers to the cleaner production index
      systems named in Table 1. The formulas here are the usual ones, as in the annex of T/SSEA
      0010, taken over each process's own output; they have not been checked against those
      documents.
    zh: 本标准没有自己的计算公式，5.3 指向表 1 所列的各项清洁生产评价指标体系。此处采用与 T/SSEA 0010 附录相同的通用公式，并以各工序自身产量为分母；这些公式未与上述文件核对。
  - en: Process rows follow the processes that the record declares. A list that the rest of the
      record contradicts raises a doubt, but only a visit can show that it names every process that
      makes the product.
    zh: 各工序的指标是否适用，取决于记录中申报的工序。申报与记录的其他内容矛盾时会产生疑点，但有无漏报仍须现场核实。
samples: {rule: worst, clause: "5.3"}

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
      converter: {en: Converter, zh: 转炉}
      eaf: {en: Electric arc furnace, zh: 电炉}
      hot_rolling: {en: Hot rolling, zh: 热轧}
      pickling: {en: Pickling, zh: 酸洗}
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
  - must: converter or eaf
    fact: processes
    clause: 5.2, Table 1
    message:
      en: The route has no steelmaking process. List every process that makes the product, with
        converter, eaf or both.
        A works that buys its slab or coil gives the route and figures of the mill that melts it,
        together with its own.
      zh: 工艺路线中没有炼钢工序。请列出生产该产品的全部工序，其中至少包含 converter、eaf 之一。外购板坯或钢卷的企业，请把冶炼该钢材的钢厂的工序和数据与本厂的一并填报。
  - must: not eaf or hot_metal + pig_iron + dri <= 100
    fact: hot_metal
    clause: 5.2, Table 1, footnote b
    message:
      en: Hot metal, pig iron and direct reduced iron add up to more than 100 %. Give each as its
        share of the whole charge.
      zh: 铁水、生铁和直接还原铁的比例之和超过 100 %。请分别填写各自占全部炉料的比例。

expectations:
  - must: not converter or blast_furnace or eaf
    fact: processes
    clause: 5.2, Table 1
    unless_uses: [hot metal, molten, liquid iron, liquid steel, liquid metal, 铁水, 钢水, 母液]
    message:
      en: The route has a converter, and nothing that melts its charge. Is a furnace left out, or is
        hot metal bought in?
      zh: 工艺路线中有转炉，却没有为其提供铁水的工序。是否漏列了炼铁工序，或铁水为外购？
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

groups:
  resource: {en: Resources, zh: 资源属性}
  energy: {en: Energy, zh: 能源属性}
  environment: {en: Environment, zh: 环境属性}
  product: {en: Product, zh: 产品属性}

requirements:
  a:
    clause: 5.1 a)
    name: {en: Management systems, zh: 管理体系}
    text:
      en: The producer runs and keeps improving management systems for quality (GB/T 19001), energy
        (GB/T 23331), the environment (GB/T 24001) and occupational health and safety (GB/T 28001).
      zh: 质量（GB/T 19001）、能源（GB/T 23331）、环境（GB/T 24001）和职业健康安全（GB/T 28001）四项管理体系均在运行，并不断改进。

  b:
    clause: 5.1 b)
    name: {en: Technology and equipment, zh: 技术与装备}
    text:
      en: Nothing that the authorities have phased out or banned is in use, whether technology,
        process, equipment or substance. Technology that the state encourages is recommended.
      zh: 未使用已被主管部门淘汰或禁用的技术、工艺、装备和物质；推荐选用国家鼓励的技术。
    notes:
      - en: Only the ban binds. The use of encouraged technology is a recommendation.
        zh: 只有禁用要求具有约束力，采用鼓励类技术属于推荐性内容。

  c:
    clause: 5.1 c)
    name: {en: Solid waste and emissions, zh: 固体废物与污染物排放}
    text:
      en: Solid waste is kept in a place set aside for it, from which it cannot blow, wash or leak
        away. Less of it is made, and it is both put to use and made harmless. Production has
        equipment that recovers dust. The producer keeps to environmental law, emission controls and
        its discharge permit.
      zh: 固体废物存放于专用场所，不扬散、不流失、不渗漏，并同时做到减量、利用和无害化处置；生产线装有回收粉尘的设备；企业遵守环境法规、排放控制要求和排污许可规定。

  d:
    clause: 5.1 d)
    name: {en: Metering and monitoring, zh: 计量与监测}
    text:
      en: Energy meters are fitted as GB 17167 requires, with the pollutant testing and online
        monitoring equipment that environmental rules call for.
      zh: 能源计量器具的配置符合 GB 17167，并装有环保法规和标准所要求的污染物检测及在线监控设备。

  e:
    clause: 5.1 e)
    name: {en: Safety and accident record, zh: 安全生产与事故记录}
    text:
      en: Production follows the safety rules. There has been no major safety or pollution accident
        for three years, or since start-up if that is more recent.
      zh: 生产遵守安全规范；三年来未发生重大安全或污染事故，投产未满三年的从投产时算起。

formulas:
  water_intake:
    clause: "5.3"
    expression: intake / output
    inputs:
      intake:
        name: {en: Fresh water taken in, zh: 新水取水量}
        unit: m3
        yearly: true
      output:
        name: {en: Output of the product, zh: 产品产量}
        unit: t
        yearly: true
        fixed: true

  water_reuse:
    clause: "5.3"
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
    clause: "5.3"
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

  energy:
    clause: "5.3"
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

footnotes:
  a:
    clause: 5.2, Table 1, footnote a
    text:
      en: Consteel furnaces are included. The base charge is 85 % scrap and 15 % pig iron. The limit
        rises by 0.1475 kgce/t for each 1 % less pig iron and falls as much for each 1 % more. Each
        10 % of direct reduced iron (93.1 % to 96.3 % metallised) adds 0.7620 kgce/t.
      zh: Consteel 电炉也适用。基准炉料为废钢 85 %、生铁 15 %；生铁每少 1 %，限值上调 0.1475 kgce/t，每多 1 % 则同幅下调。每配入 10 % 直接还原铁（金属化率 93.1 %～96.3 %），限值上调 0.7620 kgce/t。
  b:
    clause: 5.2, Table 1, footnote b
    text:
      en: Consteel furnaces are excluded. Up to 50 % hot metal, the limit falls by 0.5727 kgce/t for
        each 1 % more hot metal and rises as much for each 1 % less. Each 10 % of direct reduced
        iron (93.1 % to 96.3 % metallised) adds 0.7620 kgce/t.
      zh: Consteel 电炉除外。铁水比例在 50 % 以内时，铁水每多 1 %，限值下调 0.5727 kgce/t，每少 1 % 则同幅上调。每配入 10 % 直接还原铁（金属化率 93.1 %～96.3 %），限值上调 0.7620 kgce/t。

indicators:
  scrap_quality:
    name: {en: Scrap quality, zh: 废钢质量}
    group: resource
    per_works: true
    stage: raw_materials
    clause: 5.2, Table 1
    evidence: &purchases
      en: Purchase contracts, a list of the materials bought, and supporting documents
      zh: 采购合同、原料采购清单和相关证明
    may_be_unused: true
    used_when: eaf and hot_metal + pig_iron + dri < 90
    materials: [scrap, 废钢, 废不锈钢]
    cases:
      - {attested: {en: The scrap conforms to GB/T 4223., zh: 所用废钢符合 GB/T 4223。}}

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
      - {applies: blast_furnace, min: 57}

  film_substances:
    name: {en: Restricted substances in the pretreatment film, zh: 预处理膜有毒有害物质}
    group: resource
    stage: raw_materials
    clause: 5.2, Table 1
    evidence: *purchases
    parts:
      pb: {name: {en: Lead, zh: 铅}, unit: "%", max: 0.1, plausible: [0.00001, 2]}
      hg: {name: {en: Mercury, zh: 汞}, unit: "%", max: 0.1, plausible: [0.00001, 2]}
      cd: {name: {en: Cadmium, zh: 镉}, unit: "%", max: 0.01, plausible: [0.000001, 0.5]}
      cr6: {name: {en: Hexavalent chromium, zh: 六价铬}, unit: "%", max: 0.1, plausible: [0.00001, 2]}
      pbb: {name: {en: PBBs, zh: 多溴联苯}, unit: "%", max: 0.1, plausible: [0.00001, 2]}
      pbde: {name: {en: PBDEs, zh: 多溴二苯醚}, unit: "%", max: 0.1, plausible: [0.00001, 2]}
    cases:
      - attested:
          en: Lead, cadmium, mercury, hexavalent chromium, PBBs and PBDEs in the film are within the
            limits of GB/T 26572.
          zh: 膜中的铅、镉、汞、六价铬、多溴联苯和多溴二苯醚均不超过 GB/T 26572 的限量。
    notes:
      - en: The limits of the six substances are shares by mass from GB/T 26572-2011. They were
          taken from two summaries, not from its text. GB 26572-2025 replaces it on 2027-08-01.
        zh: 六种物质的限值为 GB/T 26572-2011 规定的质量分数，取自两份摘要，未与原文核对。该标准自 2027-08-01 起由 GB 26572-2025 代替。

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
    method: &industry-method
      en: Cleaner production index system for the steel industry
      zh: 《钢铁行业清洁生产评价指标体系》
    evidence: &base-data {en: The underlying data, zh: 基础数据}
    inventory: water
    cases:
      - {applies: blast_furnace or converter, max: 3.5}
    notes:
      - en: The table calls this fresh water used (用新鲜水量). It is named water intake here, as in the
          other standards.
        zh: 表中称为“用新鲜水量”，此处与其他标准统一称为取水量。
      - en: The table sets no water limit for the electric furnace route, so the row does not apply
          to it. A route that also has a blast furnace or a converter is held to 3.5 m³/t.
        zh: 表中未给电炉路线规定取水限值，因此本项对其不适用；同时有高炉或转炉工序的路线按 3.5 m³/t 评价。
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
    method: *industry-method
    evidence: *base-data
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
    basis: without_denitrification
    plausible: [15, 250]
    formula: energy
    method: &sinter-method
      en: Cleaner production index system for the steel industry (sintering and pelletising)
      zh: 《钢铁行业（烧结、球团）清洁生产评价指标体系》
    evidence: *base-data
    cases:
      - {applies: sinter, max: 50}
    notes:
      - en: The figure leaves out denitrification. That of the heat-resistant stainless standard
          includes it, so the two are not ranked together.
        zh: 该数值不含脱硝能耗；耐热不锈钢标准的数值含脱硝，两者不一起排名。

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
      - {applies: pellet, max: 36}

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

  energy_converter:
    name: {en: "Energy, converter", zh: 转炉工序单位产品能耗}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kgce/t
    signed: true
    plausible: [-80, 150]
    formula: energy
    method: &steelmaking-method
      en: Cleaner production index system for the steel industry (steelmaking)
      zh: 《钢铁行业（炼钢）清洁生产评价指标体系》
    evidence: *base-data
    cases:
      - {applies: converter, max: -20}
    notes:
      - en: The negative limit is meant. A converter recovers more energy, as gas and steam, than it
          uses.
        zh: 限值确为负数：转炉以煤气和蒸汽形式回收的能量多于其消耗。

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
    method: *steelmaking-method
    evidence: *base-data
    cases:
      - applies: eaf and hot_metal == 0
        max: 64 + 0.1475 * (15 - pig_iron) + 0.0762 * dri
        footnotes: [a]
      - applies: eaf and eaf_type != 'consteel' and 0 < hot_metal <= 50
        max: 55 + 0.5727 * (30 - hot_metal) + 0.0762 * dri
        footnotes: [b]
      - applies: eaf and (hot_metal > 50 or eaf_type == 'consteel' and hot_metal > 0)
        no_limit:
          en: The footnote gives no limit for more than 50 % hot metal, or for a Consteel furnace
            charged with any.
          zh: 对铁水比例超过 50 % 以及 Consteel 电炉兑铁水的情形，脚注未给出限值。
        footnotes: [b]
    notes:
      - en: The table gives 64 kgce/t for a scrap charge and 55 kgce/t for 30 % hot metal. The
          footnotes' steps are read as percentage points of the charge, and direct reduced iron
          counts pro rata. The hot-metal case applies whenever any hot metal is charged.
        zh: 表中全废钢为 64 kgce/t，30 % 铁水热装为 55 kgce/t。脚注中的增减幅度按炉料的百分点理解，直接还原铁按比例折算；只要兑入铁水，即按铁水热装的情形评价。
      - en: Footnote a includes Consteel furnaces and footnote b excludes them. Both are applied as
          printed, though a "not" may have been dropped from the first.
        zh: 脚注 a 包括 Consteel 电炉，脚注 b 则将其排除。此处均按原文执行，但脚注 a 可能漏印了“不”字。
      - en: The allowance for direct reduced iron is stated for a metallisation of 93.1 % to 96.3 %.
          Records do not give it, so the allowance is applied to all direct reduced iron declared.
        zh: 直接还原铁的修正针对金属化率 93.1 %～96.3 % 给出。记录中不填金属化率，因此对申报的直接还原铁一律修正。

  energy_hot_rolling:
    name: {en: "Energy, continuous hot rolling", zh: 热连轧工序单位产品能耗}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kgce/t
    plausible: [8, 300]
    formula: energy
    method: &rolling-method
      en: Cleaner production index system for the steel industry (rolling)
      zh: 《钢铁行业（钢压延加工）清洁生产评价指标体系》
    evidence: *base-data
    cases:
      - {max: 53}
    notes:
      - en: The table names continuous hot rolling. A.2.2 also allows thin-slab casting and rolling,
          which has no row of its own and is held to this one.
        zh: 表中所列为热连轧。A.2.2 还允许薄（中厚）板坯连铸连轧，该工艺没有单列指标，此处按本项评价。
      - &always-rolled
        en: The product is hot-rolled and pickled by definition (3.1), so the row applies to every
          route.
        zh: 按定义（3.1），本产品均经热轧和酸洗，因此本项适用于所有工艺路线。

  energy_pickling:
    name: {en: "Energy, pickling", zh: 酸洗工序单位产品能耗}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kgce/t
    plausible: [1, 100]
    formula: energy
    method: *rolling-method
    evidence: *base-data
    cases:
      - {max: 9.4}
    notes:
      - *always-rolled

  fugitive_emissions:
    name: {en: Fugitive emissions, zh: 无组织排放}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    evidence:
      en: A list of the control measures, and an independent laboratory's half-yearly monitoring
        results for each shop
      zh: 控制措施清单，以及第三方检测机构每半年对各车间的监测结果
    cases:
      - attested:
          en: In every shop, the controls on fugitive emissions and their concentrations meet the
            steel industry's emission standards and discharge permit rules.
          zh: 各车间对无组织排放的控制措施及其浓度均符合钢铁行业排放标准和排污许可的规定。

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
    evidence: *base-data
    cases:
      - {applies: sinter, max: 0.09}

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
    evidence: *base-data
    cases:
      - {applies: sinter, max: 0.14}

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
    evidence: *base-data
    cases:
      - {applies: sinter, max: 0.28}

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
    evidence: *base-data
    cases:
      - {applies: pellet, max: 0.08}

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
    evidence: *base-data
    cases:
      - {applies: pellet, max: 0.13}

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
    evidence: *base-data
    cases:
      - {applies: pellet, max: 0.25}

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
    evidence: *base-data
    cases:
      - {applies: blast_furnace, max: 0.20}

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
    evidence: *base-data
    cases:
      - {applies: blast_furnace, max: 0.10}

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
    evidence: *base-data
    cases:
      - {applies: blast_furnace, max: 0.30}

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
    evidence: *base-data
    cases:
      - {applies: converter, max: 0.11}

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
    evidence: *base-data
    cases:
      - {applies: eaf, max: 0.10}

  particulate_rolling:
    name: {en: "Particulate, rolling", zh: 轧钢工序颗粒物排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    plausible: [0.0001, 1]
    formula: emission
    method: *rolling-method
    evidence: *base-data
    cases:
      - {max: 0.025}
    notes:
      - *always-rolled

  so2_rolling:
    name: {en: "SO₂, rolling", zh: 轧钢工序二氧化硫排放量}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    plausible: [0.0002, 2]
    formula: emission
    method: *rolling-method
    evidence: *base-data
    cases:
      - {max: 0.05}
    notes:
      - *always-rolled

  nox_rolling:
    name: {en: "NOx as NO₂, rolling", zh: 轧钢工序氮氧化物排放量（以 NO₂ 计）}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kg/t
    plausible: [0.0006, 5]
    formula: emission
    method: *rolling-method
    evidence: *base-data
    cases:
      - {max: 0.15}
    notes:
      - *always-rolled

  film_mass:
    name: {en: "Pretreatment film mass, one side", zh: 预处理膜厚度（单面）}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: g/m2
    plausible: [0.03, 5]
    method: {en: "X-ray fluorescence, GB/T 223.79", zh: X 射线荧光光谱法，GB/T 223.79}
    evidence: &test-report {en: A test report, zh: 检测报告}
    cases:
      - {min: 0.3}
    notes:
      - en: The table calls this a thickness, but its unit is that of mass per area.
        zh: 表中称为厚度，所用单位为单位面积质量。

  damp_heat_single:
    name: {en: "Damp heat resistance, single sheet", zh: 耐湿热性能（单片）}
    group: product
    stage: use
    clause: 5.2, Table 1
    method:
      en: GB/T 14293, 120 h at 70 °C and 80 % relative humidity
      zh: GB/T 14293，70 ℃、相对湿度 80 %，120 h
    evidence: *test-report
    cases:
      - attested: &no-rust {en: No rust after the test., zh: 试验后未见锈蚀。}

  damp_heat_stacked:
    name: {en: "Damp heat resistance, stacked sheets", zh: 耐湿热性能（叠片）}
    group: product
    stage: use
    clause: 5.2, Table 1
    method:
      en: GB/T 14293, two sheets face to face under 5 kg, 120 h at 70 °C and 80 % relative humidity
      zh: GB/T 14293，两片试样对面叠放并压 5 kg 重物，70 ℃、相对湿度 80 %，120 h
    evidence: *test-report
    cases:
      - {attested: *no-rust}

  adhesion:
    name: {en: Coating adhesion, zh: 涂膜附着力}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: grade
    scale: [0, 5]
    basis: cross_cut
    plausible: [0, 5]
    method:
      en: Cross-cut test, GB/T 9286, as GB/T 3325 requires
      zh: 按 GB/T 3325 的要求，用 GB/T 9286 划格法测定
    evidence: *test-report
    cases:
      - {max: 2}
    notes:
      - en: Printed as "≥ 2 级" and read as grade 2 or better. The scale of GB/T 9286 runs from 0
          (best) to 5, so grades 0 to 2 pass.
        zh: 原文为“≥2 级”，理解为不差于 2 级。GB/T 9286 分 0～5 级，0 级最好，因此 0～2 级合格。
      - en: YB/T 4951 grades adhesion by another method, so the two are not ranked together.
        zh: YB/T 4951 用另一种方法评定附着力，两者不一起排名。

  impact_resistance:
    name: {en: Impact resistance of the coating, zh: 涂膜抗冲击性}
    group: product
    stage: use
    clause: 5.2, Table 1
    basis: paint
    method:
      en: GB/T 1732, as GB/T 3325 requires
      zh: 按 GB/T 3325 的要求，用 GB/T 1732 的方法测定
    evidence: *test-report
    cases:
      - attested:
          en: The coating does not peel, crack or wrinkle under an impact from 400 mm.
          zh: 从 400 mm 高度冲击后，涂膜不剥落、不开裂、不起皱。
    notes:
      - en: The table calls this impact strength (冲击强度).
        zh: 表中称为“冲击强度”。

lca:
  sector: steel
  report_clause: "6"
  report_items: [lca.report.number, lca.report.date, lca.report.author, lca.report.reviewer,
    producer.credit_code, producer.address, producer.contact, producer.site, model, description,
    parameters, indicators.*.base, lca.report.boundary, lca.report.tool, lca.inventory,
    lca.inventory.*.source, lca.report.allocation, lca.improvements, lca.attachments]
  functional_unit:
    clause: A.2.1
    amount: 1 t
    text:
      en: 1 t of phosphating-free sheet and strip for furniture
      zh: 1 t 家具用免磷化钢板及钢带
  boundary:
    clause: A.2.2
    text:
      en: From winning the raw materials, through steelmaking by the converter or electric furnace
        route, casting and hot rolling or thin-slab casting and rolling, and pickling, to use.
      zh: 从原材料获取开始，经长流程或短流程炼钢、连铸加热轧或薄（中厚）板坯连铸连轧、酸洗，直到产品使用。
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
    pretreatment: {en: Pretreatment coating, zh: 预处理涂膜}
  cutoffs: {clause: A.2.3, auxiliary: 0.1, solid_waste: 1}
  whole_inventory: {clause: A.2.3, only_with_fuel: [eutrophication, acidification]}
  data_age: {clause: A.3.5, years: 3}
  fossil_clause: A.5.2, Table A.1
  plausible:
    CO2: [8, 20000]
    CH4: [0, 100]
    N2O: [0, 3]
    SO2: [0, 80]
    NOx: [0, 60]
    COD: [0, 15]
    electricity: [1, 20000]
  notes:
    - en: A.2.2 names three stages. Distribution and storage is added because A.3.2.1 asks for its
        data.
      zh: A.2.2 列出三个阶段；因 A.3.2.1 要求收集产品分配和储存的数据，此处将其补入。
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
      clause: A.5.3, Table A.2
      to: [air]
      factors: {CO2: 1, CH4: 25}
      typical:
        - applies: converter and not eaf
          low: 1500
          high: 3200
          source:
            en: From rolling bought pig iron at its lowest default (1,430) up to the EU's default for
              flat steel from China (3,205). The published figures are from secondary copies, and the
              ends are model-labelled.
            zh: 下限按外购生铁的最低缺省值（1,430）加轧制计，上限取欧盟对中国板材的缺省值（3,205）。所引数值取自二手资料，区间两端由模型标注。
        - applies: converter and eaf
          low: 150
          high: 3200
          source:
            en: From an all-scrap furnace on hydropower up to the EU's default for flat steel from
              China (3,205), which spans both routes. The published figures are from secondary copies,
              and the ends are model-labelled.
            zh: 涵盖两种路线：下限按使用水电的全废钢电炉计，上限取欧盟对中国板材的缺省值（3,205）。所引数值取自二手资料，区间两端由模型标注。
        - applies: eaf and not converter
          low: 150 + 13 * (hot_metal + pig_iron) + 7 * dri
          high: min(3200, 1100 + 21 * (hot_metal + pig_iron) + 10 * dri)
          source:
            en: An all-scrap furnace lies between 150 on hydropower and 1,100 on a coal grid. Iron in
              the charge moves both ends evenly towards the converter route. Direct reduced iron
              counts at its default (700 to 740), with more for melting it. The published figures are
              from secondary copies, and the ends are model-labelled.
            zh: 全废钢电炉使用水电时为 150，使用煤电时为 1,100；随炉料中铁水和生铁增加，两端线性趋近转炉路线。直接还原铁按其缺省值（700～740）计，另加熔化所需。所引数值取自二手资料，区间两端由模型标注。
    eutrophication:
      name: {en: Eutrophication, zh: 富营养化}
      unit: kg PO4 eq
      method: EDIP 2003
      clause: A.5.3, Table A.2
      plausible: [0, 30]
      factors: {"NO": 0.20, NO2: 0.13, NOx: 0.13, NO3-: 0.42, COD: 0.022}
    acidification:
      name: {en: Acidification, zh: 酸化}
      unit: kg SO2 eq
      method: EDIP 2003
      clause: A.5.3, Table A.2
      to: [air]
      factors: {SO2: 1.00, SOx: 1.00, SO3: 0.8, "NO": 1.07, NO2: 0.70, NOx: 0.70, HCl: 0.88}
