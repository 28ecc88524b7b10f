# yaml-language-server: $schema=../../schemas/standard.json
format: 1
name: {en: Low-carbon-emission steel, zh: 低碳排放钢}
title: {en: Method for assessing low-carbon-emission steel, zh: 低碳排放钢评价方法}
number: T/CISA 452-2024
issuer: {en: China Iron and Steel Association, zh: 中国钢铁工业协会}
effective: 2024-10-17
scope:
  clause: 1, 7.2.1.3, 7.2.2
  text:
    en: Crude steel and hot-rolled products. A product made further down the line takes the class of
      the hot-rolled one that it is made from. Stainless steel and works that only roll are outside
      it, and high-alloy steels have no limits yet.
    zh: 粗钢和热轧产品；后续加工的产品按其热轧原料的类别评价。不适用于不锈钢和独立轧钢企业，高合金钢暂无限值。
badge: {en: low-carbon steel, zh: 低碳排放钢}
designation: {en: low-carbon-emission steel, zh: 低碳排放钢}
verdict_clause: "6.1"
checks: [impossible, evidence_titles, limits_as_results]
search_words:
  - [钢筋, 螺纹钢, rebar, reinforcing bar]
  - [线材, 盘条, wire rod]
  - [热轧卷, 热轧板卷, 热卷, hot-rolled coil, HRC]
  - [低碳排放钢, 低碳排钢, low-carbon-emission steel, low-emission steel]
notes:
  - en: A model read the figures and clauses from one copy, whose cover has this number and date
      while its page heads still have a placeholder. No assessor has reviewed the reading. Compare it
      with the published text before relying on a verdict.
    zh: 本文件的数值和条款由模型依据一份文本录入。该文本封面载有标准号和日期，页眉却仍是占位符。录入结果未经评价机构审核，引用评价结论前请与正式文本核对。
  - en: A certificate holds for three years (6.3). It also shows the share of green power and any
      carbon capture, which a record may state. They change no limit.
    zh: 证书有效期为三年（6.3）。证书还载明绿电比例和碳捕集情况，记录中可以填写，但不影响限值。
levels:
  a: {en: Level A, zh: A 级}
  b: {en: Level B, zh: B 级}
  c: {en: Level C, zh: C 级}
  d: {en: Level D, zh: D 级}
  e: {en: Level E, zh: E 级}

facts:
  product:
    type: choice
    name: {en: Product class, zh: 产品类别}
    options:
      crude: {en: Crude steel, zh: 粗钢}
      rebar: {en: Rebar, zh: 钢筋}
      wire_bar: {en: Wire rod and bar, zh: 线/棒材}
      section: {en: Sections, zh: 型材}
      plate: {en: Medium and heavy plate, zh: 中厚板}
      seamless: {en: Seamless pipe, zh: 无缝管}
      coil: {en: Hot-rolled coil, zh: 热轧卷}
  scrap:
    type: number
    name: {en: Scrap ratio, zh: 废钢比}
    unit: "%"
    min: 0
    max: 100
    plausible: [1, 100]
    may_be_zero: true
  processes:
    type: list
    per_works: true
    optional: true
    name: {en: Processes, zh: 生产工序}
    options:
      coking: {en: Coking, zh: 焦化}
      sinter: {en: Sintering, zh: 烧结}
      pellet: {en: Pelletising, zh: 球团}
      blast_furnace: {en: Blast furnace (iron ore), zh: 高炉（铁矿）}
      direct_reduction: {en: Direct reduction, zh: 直接还原}
      converter: {en: Converter, zh: 转炉}
      eaf: {en: Electric arc furnace, zh: 电炉}
      hot_rolling: {en: Hot rolling, zh: 热轧}
  green_power:
    type: number
    per_works: true
    optional: true
    name: {en: Share of green power, zh: 绿电比例}
    unit: "%"
    min: 0
    max: 100
  carbon_capture:
    type: boolean
    per_works: true
    optional: true
    name: {en: Carbon capture, zh: 碳捕集}

# A lower scrap ratio gives a higher limit, so it is held to the scrap in the inventory. Beside a
# charge of 1,100 kg, each step leaves over 10 points for the melt shop's own scrap.
expectations:
  - &too-little-scrap
    must: scrap >= 20
    fact: scrap
    clause: "5.4"
    if_uses:
      words: &scrap [scrap, HMS, 废钢, 重废, 中废, 轻废, 统废, 破碎料, 剪切料, 打包块, 再生钢铁,
        钢筋压块, 精炉料, busheling]
      at_least: 350
    message:
      en: The inventory lists far more scrap than this ratio allows for. The ratio is all scrap but
        the melt shop's own, as a percentage of the metallic charge. Is it too low?
      zh: 清单中的废钢用量远高于这一废钢比。废钢比是除炼钢工序自产废钢以外的全部废钢占金属料的百分比，是否填低了？
  - <<: *too-little-scrap
    must: scrap < 20 or scrap >= 40
    if_uses: {words: *scrap, at_least: 600}
  - <<: *too-little-scrap
    must: scrap < 40 or scrap >= 65
    if_uses: {words: *scrap, at_least: 900}
  - <<: *too-little-scrap
    must: scrap < 65 or scrap >= 80
    if_uses: {words: *scrap, at_least: 1050}
  # With a whole charge of scrap and no other iron, only the melt shop's own scrap lowers the ratio.
  - <<: *too-little-scrap
    must: scrap < 80 or scrap >= 90
    if_uses: {words: *scrap, at_least: 1050}
    unless_uses: [iron, hot metal, DRI, HBI, pellet, 生铁, 铁水, 铁块, 还原铁, 海绵铁, 矿]
  - must: "false"
    fact: product
    clause: 1, 7.2.1.3
    if_uses:
      words: [ferrochrome, ferronickel, nickel pig iron, stainless, 铬铁, 镍铁, 镍生铁, 不锈钢]
      at_least: 150
    message:
      en: The inventory looks like that of stainless or high-alloy steel, for which this standard has
        no limit. Is the product a carbon or low-alloy steel?
      zh: 从清单看，该产品像是不锈钢或高合金钢，而本标准没有这两类钢的限值。请确认产品是碳钢或低合金钢。
  - must: "false"
    fact: product
    clause: A.2.3
    if_uses: {words: [iron ore, 铁矿, 铁精粉, 粉矿, 块矿], at_least: 500}
    unless_uses: [coke, coal, anthracite, natural gas, natural_gas, oven gas, hydrogen, 焦, 煤, 天然气, 氢]
    message:
      en: It lists nothing that would reduce the ore to iron. Is the coke, coal or gas left out?
      zh: 但未列出任何还原铁矿石的燃料。是否漏列了焦炭、煤或燃气？
  # Melting a cold charge takes over 300 kWh a tonne, and a converter cannot melt so much scrap.
  - must: scrap < 60 and (blast_furnace or converter or not eaf)
    fact: processes
    clause: 4.1.2
    if_uses:
      words: [scrap, HMS, busheling, pellet, DRI, HBI, 废, 破碎料, 剪切料, 打包块, 再生钢铁, 钢筋压块,
        精炉料, 球团, 还原铁, 海绵铁]
    unless_uses: {default: electricity, at_least: 0.25}
    message:
      en: Melting it in an electric furnace takes over 250 kWh a tonne, but less bought electricity
        is listed. Is some left out, or under another name? If the works makes its own, say from what.
      zh: 用电炉熔炼每吨钢耗电超过 250 kWh，但清单中的外购电力不足此数。是否漏列，或用了其他名称？如为自发电，请说明其能源来源。

routes:
  converter: {name: {en: Converter, zh: 转炉}, when: converter}
  eaf: {name: {en: Electric arc furnace, zh: 电炉}, when: eaf}

groups:
  environment: {en: Environment, zh: 环境属性}

requirements:
  a:
    clause: 7.1 a
    name: {en: Strategy and targets, zh: 战略与目标}
    text:
      en: The producer has a strategy for its greenhouse gases, with targets.
      zh: 企业制定了温室气体管理战略，并设有目标。
  b:
    clause: 7.1 b
    name: {en: Duties, zh: 职责分工}
    text:
      en: The duties of managing greenhouse gases are assigned.
      zh: 温室气体管理的各项职责已分配落实。
  c:
    clause: 7.1 c
    name: {en: Reduction plan, zh: 减排计划}
    text:
      en: A plan to reduce emissions is carried out, and is reviewed.
      zh: 减排计划得到执行，并经过评审。
  d:
    clause: 7.1 d
    name: {en: Documents, zh: 文件记录}
    text:
      en: The strategy, the duties and the plan are set down in documents that are kept current.
      zh: 战略、职责和计划均形成文件，并保持更新。

indicators:
  co2:
    name: {en: CO₂ emissions per tonne, zh: 吨钢二氧化碳排放量}
    group: environment
    stage: production
    clause: 7.2.1
    unit: t CO2/t
    footprint: climate_change
    plausible: [0.02, 6]
    evidence: {en: The assessment report, zh: 评价报告}
    cases:
      - applies: product == 'crude'
        max:
          a: 0.40 - 0.35 * scrap / 100
          b: 0.81 - 0.66 * scrap / 100
          c: 1.21 - 0.97 * scrap / 100
          d: 1.78 - 1.43 * scrap / 100
          e: 2.19 - 1.78 * scrap / 100
      - applies: product == 'rebar'
        max:
          a: 0.40 - 0.35 * scrap / 100
          b: 0.81 - 0.66 * scrap / 100 + 0.025
          c: 1.21 - 0.97 * scrap / 100 + 0.035
          d: 1.78 - 1.43 * scrap / 100 + 0.045
          e: 2.19 - 1.78 * scrap / 100 + 0.060
      - applies: product == 'wire_bar'
        max:
          a: 0.40 - 0.35 * scrap / 100
          b: 0.81 - 0.66 * scrap / 100 + 0.030
          c: 1.21 - 0.97 * scrap / 100 + 0.045
          d: 1.78 - 1.43 * scrap / 100 + 0.060
          e: 2.19 - 1.78 * scrap / 100 + 0.080
      - applies: product == 'section'
        max:
          a: 0.40 - 0.35 * scrap / 100
          b: 0.81 - 0.66 * scrap / 100 + 0.035
          c: 1.21 - 0.97 * scrap / 100 + 0.055
          d: 1.78 - 1.43 * scrap / 100 + 0.065
          e: 2.19 - 1.78 * scrap / 100 + 0.095
      - applies: product == 'plate'
        max:
          a: 0.40 - 0.35 * scrap / 100
          b: 0.81 - 0.66 * scrap / 100 + 0.030
          c: 1.21 - 0.97 * scrap / 100 + 0.050
          d: 1.78 - 1.43 * scrap / 100 + 0.060
          e: 2.19 - 1.78 * scrap / 100 + 0.090
      - applies: product == 'seamless'
        max:
          a: 0.40 - 0.35 * scrap / 100
          b: 0.81 - 0.66 * scrap / 100 + 0.075
          c: 1.21 - 0.97 * scrap / 100 + 0.105
          d: 1.78 - 1.43 * scrap / 100 + 0.120
          e: 2.19 - 1.78 * scrap / 100 + 0.165
      - applies: product == 'coil'
        max:
          a: 0.40 - 0.35 * scrap / 100
          b: 0.81 - 0.66 * scrap / 100 + 0.030
          c: 1.21 - 0.97 * scrap / 100 + 0.045
          d: 1.78 - 1.43 * scrap / 100 + 0.055
          e: 2.19 - 1.78 * scrap / 100 + 0.080
    notes:
      - en: The figure is that of the assessment report. It counts CO₂ alone (4.2.1), from calcining
          and coking to crude steel or hot rolling, whoever owns those processes (4.1.2), and takes no
          offsets (5.1.3).
        zh: 数值取自评价报告，只计二氧化碳（4.2.1），范围从焙烧、焦化到粗钢或热轧，不论这些工序归谁所有（4.1.2），且不得用碳抵消扣减（5.1.3）。
      - en: The scrap ratio is pre- and post-consumer scrap over the metallic charge. The melt shop's
          own scrap is not counted (5.4).
        zh: 废钢比为消费前和消费后废钢占金属料的比例，不含炼钢工序自产的废钢（5.4）。
      - en: For level A the table gives one addition of 0 for the product class, in a cell that a page
          break cuts. It is read as holding for every class.
        zh: 表中 A 级的产品类别修正值只有一个 0，且所在单元格被分页截断，此处理解为适用于所有类别。

lca:
  sector: steel
  report_clause: "6.1"
  functional_unit:
    clause: 7.2.1
    amount: 1 t
    text: {en: 1 t of crude steel or hot-rolled product, zh: 1 t 粗钢或热轧产品}
  boundary:
    clause: 4.1.2
    text:
      en: From calcining and coking to crude steel or hot rolling, with the power, heat and gases that
        they take, whoever owns those processes. Mining, alloy making and transport are not among them.
      zh: 从焙烧、焦化到粗钢或热轧，含所用的电力、热力和气体，不论这些工序归谁所有；不含采矿、合金生产和运输。
  stages:
    raw_materials:
      name: {en: Raw material supply, zh: 原料供应}
    production:
      name: {en: Production, zh: 产品生产}
  processes:
    refining: {en: Secondary refining, zh: 炉外精炼}
    casting: {en: Continuous casting, zh: 连铸}
  cutoffs: {clause: A.2.3, auxiliary: 0.1}
  whole_inventory: {clause: A.2.3}
  plausible:
    CO2: [8, 20000]
    electricity: [1, 20000]
  notes:
    - en: The footprint is worked out from the inventory, as for every product here, so it also
        estimates the mining and alloy making that the standard leaves out. It may be higher than the
        figure that decides the level.
      zh: 碳足迹与本站其他产品一样按清单计算，还估算了本标准不计的采矿和合金生产，因此可能高于用于定级的数值。
  impacts:
    climate_change:
      name: {en: Climate change, zh: 碳足迹（气候变化）}
      unit: kg CO2 eq
      clause: 4.2.1
      to: [air]
      factors: {CO2: 1}
      typical:
        - low: 150 + 7 * (100 - scrap)
          high: 1100 + 21 * (100 - scrap)
          source:
            en: An all-scrap furnace lies between 150 on hydropower and 1,100 on a coal grid. The rest
              of the charge is gas-based direct reduced iron (700) at the low end, and at the high end
              leads to the EU's default for flat steel from China (3,205). The published figures are
              from secondary copies, and the ends are model-labelled.
            zh: 全废钢电炉使用水电时为 150，使用煤电时为 1,100。废钢以外的炉料，下限按气基直接还原铁（700）计，上限线性趋近欧盟对中国板材的缺省值（3,205）。所引数值取自二手资料，区间两端由模型标注。
