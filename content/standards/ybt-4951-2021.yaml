# yaml-language-server: $schema=../../schemas/standard.json
format: 1
name: {en: Tin and chromium plate for food packaging, zh: 食品包装用镀锡（铬）板}
title:
  en: "Technical specification for green-design product assessment: electrolytic tin (chromium)
    plate for food packaging"
  zh: 绿色设计产品评价技术规范 食品包装用镀锡（铬）板
number: YB/T 4951-2021
issuer:
  en: Ministry of Industry and Information Technology of China
  zh: 中华人民共和国工业和信息化部
issued: 2021-05-17
effective: 2021-10-01
scope:
  clause: "1"
  text:
    en: Cold-rolled steel that is electroplated with tin or chromium to pack food.
    zh: 在冷轧基板上电镀锡或铬、用来包装食品的钢板。
badge: {en: green design, zh: 绿色设计}
designation: {en: green-design product, zh: 绿色设计产品}
search_words:
  - [镀锡板, 镀锡, 马口铁, tinplate, tin plate, ETP, SPTE]
  - [镀铬板, 镀铬, ECCS, TFS, tin-free]
checks: [impossible, evidence_titles, limits_as_results]
attachments:  # 6.9
  materials: {en: List of production materials, zh: 产品生产材料清单}
  flow_chart: {en: Process flow chart, zh: 产品工艺流程图}
  data_sheets: {en: Data collection sheets of the unit processes, zh: 各单元过程数据收集表}
verdict_clause: "4.2"
notes:
  - en: In the copy from which this file was made, Table 1 gives no life-cycle stage for the product
      rows. They are listed under use, as in the other steel standards.
    zh: 所依据文本的表 1 未给产品属性各项标注生命周期阶段，此处参照其他钢铁产品标准列入使用阶段。
samples: {rule: mean, clause: "5.3"}

facts:
  coating:
    type: choice
    name: {en: Metal coating, zh: 镀层}
    options:
      tin: {en: Tin, zh: 镀锡}
      chromium: {en: Chromium, zh: 镀铬}
  plate_class:
    type: choice
    name: {en: Class of tinplate, zh: 镀锡板类别}
    when: coating == 'tin'
    options:
      K: {en: K plate, zh: K 板}
      J: {en: J plate, zh: J 板}
      lacquered: {en: Lacquered plate, zh: 涂覆板}
      plain: {en: Other plain plate, zh: 其他素板}
  passivation:
    type: choice
    name: {en: Passivation, zh: 钝化方式}
    when: coating == 'tin'
    options:
      electrochemical: {en: Electrochemical, zh: 电化学钝化}
      chemical: {en: Chemical, zh: 化学钝化}
      low_chromium: {en: Low-chromium, zh: 低铬钝化}
  milk_powder:
    type: boolean
    name: {en: Direct contact with milk powder, zh: 直接接触奶粉}
    when: coating == 'tin'

routes:
  tin_plating:
    name: {en: Tin plating, zh: 电镀锡}
    when: coating == 'tin'
  chromium_plating:
    name: {en: Chromium plating, zh: 电镀铬}
    when: coating == 'chromium'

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
        (GB/T 23331), the environment (GB/T 24001) and occupational health and safety (GB/T 45001).
      zh: 质量（GB/T 19001）、能源（GB/T 23331）、环境（GB/T 24001）和职业健康安全（GB/T 45001）四项管理体系均在运行，并不断改进。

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

  f:
    clause: 5.1 f)
    name: {en: Product standard, zh: 产品标准}
    text:
      en: Tinplate conforms to GB/T 2520, and chromium plate to GB/T 24180.
      zh: 镀锡板符合 GB/T 2520，镀铬板符合 GB/T 24180。

formulas:
  water_intake:
    clause: A.1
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

  energy:
    clause: A.3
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
      output:
        name: {en: Good output of the process, zh: 工序合格产品产量}
        unit: t
        yearly: true
        fixed: true

  cadmium_and_lead:
    clause: 5.2, Table 1
    expression: cd + pb
    inputs:
      cd: {name: {en: Cadmium, zh: 镉}}
      pb: {name: {en: Lead, zh: 铅}}

indicators:
  substrate_as:
    name: {en: Arsenic in the base steel, zh: 基板砷含量}
    group: resource
    stage: raw_materials
    clause: 5.2, Table 1
    unit: "%"
    plausible: [0.0006, 0.3]
    method: GB/T 223.31
    evidence: &purchases
      en: A test report, purchase contracts, a list of the materials bought, and supporting
        documents
      zh: 试验报告、采购合同、原料采购清单和相关证明
    cases:
      - {max: 0.030}

  substrate_cd_pb:
    name: {en: Cadmium and lead in the base steel, zh: 基板镉铅总含量}
    group: resource
    stage: raw_materials
    clause: 5.2, Table 1
    unit: "%"
    plausible: [0.00015, 0.1]
    formula: cadmium_and_lead
    method:
      en: GB/T 223.57 for cadmium, GB/T 223.29 for lead
      zh: 镉按 GB/T 223.57，铅按 GB/T 223.29
    evidence: *purchases
    cases:
      - {max: 0.010}

  tin_ingot_pb:
    name: {en: Lead in tin ingot, zh: 锡锭铅含量}
    group: resource
    per_works: true
    stage: raw_materials
    clause: 5.2, Table 1
    unit: "%"
    plausible: [0.0002, 0.5]
    method: GB/T 3260.4
    evidence: *purchases
    cases:
      - {applies: coating == 'tin', max: 0.010}
    notes:
      - en: The material is printed as "锡 锌" (tin, zinc). It is read as 锡锭, tin ingot, since the
          method cited is for lead in tin.
        zh: 物料名称印作“锡 锌”。因所引方法测定的是锡中的铅，理解为“锡锭”。

  water_intake:
    name: {en: Fresh water intake, zh: 单位产品取水量}
    group: resource
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: m3/t
    basis: plating_line
    plausible: [0.03, 20]
    formula: water_intake
    evidence:
      en: Proof of water intake, averaged over a year of production
      zh: 取水量证明（取一个生产年度的平均值）
    inventory: water
    cases:
      - {max: 0.8}
    notes:
      - en: The table calls this fresh water used (用新鲜水量). It is named water intake here, as in the
          other standards.
        zh: 表中称为“用新鲜水量”，此处与其他标准统一称为取水量。
      - &plating-basis
        en: The figure covers the plating line alone, so it is not ranked against that of a
          steelworks.
        zh: 该数值只涵盖电镀生产线，不与钢铁厂的数值一起排名。

  water_reuse:
    name: {en: Water reuse rate, zh: 水重复利用率}
    group: resource
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: "%"
    basis: plating_line
    plausible: [10, 100]
    formula: water_reuse
    evidence: {en: Proof of the reuse rate, zh: 水重复利用率的证明}
    cases:
      - {min: 97}
    notes:
      - *plating-basis

  energy_plating:
    name: {en: "Energy, electroplating", zh: 电镀锡（铬）工序单位产品能耗}
    group: energy
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: kgce/t
    plausible: [8, 300]
    formula: energy
    evidence: {en: The energy balance and production reports, zh: 能源平衡表、生产报表}
    cases:
      - {max: 45}

  sulfuric_mist:
    name: {en: Sulfuric acid mist, zh: 硫酸雾排放浓度}
    group: environment
    per_works: true
    stage: production
    clause: 5.2, Table 1
    unit: mg/m3
    plausible: [0.004, 200]
    evidence: &monitoring
      en: Half-yearly monitoring reports from an independent laboratory
      zh: 第三方检测机构每半年出具的监测报告
    may_be_unused: true
    materials: [sulfuric, sulphuric, H2SO4, 硫酸]
    cases:
      - {max: 10}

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
    # No option says "free of chromium", so such a line would have to choose low_chromium.
    used_when: coating == 'chromium' or passivation != 'low_chromium'
    materials: [chromic, chromate, dichromate, chromium trioxide, CrO3, 铬酸, 铬酸钠, 铬酸钾, 铬酸盐, 铬酐]
    cases:
      - {max: 0.05}

  tin_coating:
    name: {en: Tin coating mass, zh: 镀锡量}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: g/m2
    plausible: [0.2, 40]
    method: {en: "GB/T 2520, with GB/T 22316 for K and J plate or QB/T 2763 for lacquered plate", zh: GB/T 2520；K 板和 J 板另按 GB/T 22316，涂覆板另按 QB/T 2763}
    evidence: &test-report {en: A test report, zh: 检测报告}
    cases:
      - {applies: "coating == 'tin' and plate_class in ('K', 'J')", min: 5.6}
      - {applies: coating == 'tin' and plate_class == 'lacquered', max: 5.6}
    notes:
      - en: The table asks for at least 5.6 g/m² on K and J plate and at most 5.6 g/m² on lacquered
          plate. These are read as alternative classes of plate, and other tinplate has no limit.
        zh: 表中 K 板、J 板要求不低于 5.6 g/m²，涂覆板要求不高于 5.6 g/m²。此处理解为互相并列的板材类别，其他镀锡板不设限值。

  pickle_lag:
    name: {en: Pickle lag value (PLV), zh: 酸洗时滞值（PLV）}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: s
    plausible: [0.3, 200]
    method: &corrosion-method {en: GB/T 2520 and GB/T 22316, zh: GB/T 2520 和 GB/T 22316}
    evidence: *test-report
    cases:
      - {applies: "coating == 'tin' and plate_class in ('K', 'J')", max: 10}

  iron_solution:
    name: {en: Iron solution value (ISV), zh: 铁溶出值（ISV）}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: ug
    plausible: [0.5, 500]
    method: *corrosion-method
    evidence: *test-report
    cases:
      - {applies: "coating == 'tin' and plate_class in ('K', 'J')", max: 20}

  tin_crystal_size:
    name: {en: Tin crystal size (TCS), zh: 锡晶粒度（TCS）}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: grade
    scale: [0, 20]
    plausible: [0, 20]
    method: *corrosion-method
    evidence: *test-report
    cases:
      - {applies: "coating == 'tin' and plate_class in ('K', 'J')", max: 9}
    notes:
      - en: The standard does not give the scale of grades. Any whole grade from 0 to 20 is
          accepted, which may be wider than the method's own scale.
        zh: 标准未给出等级范围。此处接受 0～20 的整数等级，可能宽于试验方法本身的范围。

  alloy_tin_couple:
    name: {en: Alloy-tin couple current (ATC), zh: 合金-锡电偶值（ATC）}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: uA/cm2
    plausible: [0.004, 5]
    method: *corrosion-method
    evidence: *test-report
    cases:
      - {applies: coating == 'tin' and plate_class == 'K', max: 0.12}

  adhesion:
    name: {en: Coating adhesion, zh: 漆膜附着力}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: grade
    scale: [0, 10]
    basis: can_lacquer
    plausible: [0, 10]
    method: {en: GB/T 2520 and QB/T 2763, zh: GB/T 2520 和 QB/T 2763}
    evidence: *test-report
    cases:
      - {applies: coating == 'tin' and plate_class == 'lacquered', max: 2}
      - {applies: coating == 'chromium', max: 1}
    notes:
      - en: For chromium plate the table prints grade 1 with no operator. It is read as grade 1 or
          better.
        zh: 镀铬板一栏只印有“一级”而无比较符号，理解为不差于一级。
      - &all-chromium
        en: For chromium plate, the table lists this row under lacquering performance. It is applied
          to all chromium plate, whether or not it is sold lacquered.
        zh: 镀铬板的这一项在表中列于涂饰性能之下。此处适用于所有镀铬板，不论出厂时是否已涂覆。
      - &wide-scale
        en: The standard does not give the scale of grades. Any whole grade from 0 to 10 is
          accepted, which may be wider than the method's own scale.
        zh: 标准未给出等级范围。此处接受 0～10 的整数等级，可能宽于试验方法本身的范围。
      - en: YB/T 4870 grades adhesion by another method, so the two are not ranked together.
        zh: YB/T 4870 用另一种方法评定附着力，两者不一起排名。

  corrosion_grade:
    name: {en: Corrosion resistance of lacquered plate, zh: 涂覆板耐蚀性能}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: grade
    scale: [0, 10]
    plausible: [0, 10]
    method: &lacquer-method {en: GB/T 2520 and QB/T 2763, zh: GB/T 2520 和 QB/T 2763}
    evidence: *test-report
    cases:
      - {applies: coating == 'tin' and plate_class == 'lacquered', max: 1}
    notes:
      - *wide-scale

  retort_resistance:
    name: {en: Retort resistance, zh: 耐蒸煮性}
    group: product
    stage: use
    clause: 5.2, Table 1
    method: *lacquer-method
    evidence: *test-report
    cases:
      - applies: coating == 'tin' and plate_class == 'lacquered'
        attested: &passes {en: The lacquered plate passes the test., zh: 涂覆后的板材通过该项试验。}

  impact_resistance:
    name: {en: Impact resistance of the coating, zh: 涂膜抗冲击性}
    group: product
    stage: use
    clause: 5.2, Table 1
    basis: can_lacquer
    method: *lacquer-method
    evidence: *test-report
    cases:
      - {applies: coating == 'tin' and plate_class == 'lacquered', attested: *passes}

  sulfur_resistance:
    name: {en: Sulfur staining resistance, zh: 抗硫性能}
    group: product
    stage: use
    clause: 5.2, Table 1
    method: QB/T 2763
    evidence: *test-report
    cases:
      - {applies: coating == 'chromium' or plate_class == 'lacquered', attested: *passes}
    notes:
      - *all-chromium

  acid_resistance:
    name: {en: Acid resistance, zh: 抗酸性能}
    group: product
    stage: use
    clause: 5.2, Table 1
    method: QB/T 2763
    evidence: *test-report
    cases:
      - {applies: coating == 'chromium' or plate_class == 'lacquered', attested: *passes}
    notes:
      - *all-chromium

  coating_pb:
    name: {en: Lead in the metal coating, zh: 镀层铅含量}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: ug/g
    plausible: [0.1, 2000]
    method: GB/T 2520
    evidence: *test-report
    cases:
      - {max: 100}
    notes:
      - &heading-reading
        en: Coating lead, passivation and smudge stand under the heading for chromium plate, but
          cite methods for tinplate. Passivation and smudge are applied to tinplate, and lead to
          both. This is the least certain reading in the standard.
        zh: 镀层铅含量、钝化膜铬含量和黑灰等级列在镀铬板标题之下，引用的却是镀锡板的方法。此处将钝化和黑灰用于镀锡板，铅含量用于两种板材。这是本标准中最不确定的一处理解。

  passivation_cr:
    name: {en: Chromium in the passivation film, zh: 钝化膜铬含量}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: mg/m2
    plausible: [0.05, 50]
    method: GB/T 28290
    evidence: *test-report
    cases:
      - {applies: coating == 'tin' and passivation == 'electrochemical', min: 2.0, max: 9.0}
      - {applies: coating == 'tin' and passivation == 'chemical', min: 1.0, max: 3.0}
      - {applies: coating == 'tin' and passivation == 'low_chromium', max: 1.5}
    notes:
      - en: The table calls this chromium in the coating (镀层中的铬含量).
        zh: 表中称为“镀层中的铬含量”。
      - *heading-reading
      - en: The table calls this the chromium in the coating. Its cases and its method are those of
          the passivation film, so it is named after that.
        zh: 表中名称为“镀层中的铬含量”；其分类和方法均针对钝化膜，此处据此命名。

  smudge:
    name: {en: Smudge grade, zh: 黑灰等级}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: grade
    scale: [1, 5]
    plausible: [1, 5]
    method:
      en: Annex D. Paper under a metal disc of 1 kg and 75 mm across is drawn 50 cm over the plate
        at constant speed, and compared with a reference card
      zh: 附录 D：用直径 75 mm、重 1 kg 的金属圆饼压住纸片，在板面匀速拖行 50 cm 后与标准卡比对
    evidence: *test-report
    cases:
      - {applies: coating == 'tin' and milk_powder, max: 2}
      - {applies: coating == 'tin' and not milk_powder, max: 3}
    notes:
      - *heading-reading
      - en: Annex D has five grades, Ⅰ to Ⅴ. Food cans, drink cans and lacquered tinplate share the
          limit of grade Ⅲ; plate in direct contact with milk powder is held to grade Ⅱ whatever its
          class.
        zh: 附录 D 分 Ⅰ～Ⅴ 五级。食品罐、饮料罐和涂覆镀锡板的限值同为 Ⅲ 级；直接接触奶粉的板材不论类别均按 Ⅱ 级评价。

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
      - {max: 0.04}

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
      - {max: 0.02}

  migration_pb:
    name: {en: Lead migration, zh: 铅迁移量}
    group: product
    stage: use
    clause: 5.2, Table 1
    unit: mg/kg
    plausible: [0.00006, 3]
    method:
      en: GB 31604.34 part 2 or GB 31604.49 part 2
      zh: GB 31604.34 第二部分 或 GB 31604.49 第二部分
    evidence: *migration-test
    cases:
      - {max: 0.2}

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
    text: {en: 1 t of tin or chromium plate for food packaging, zh: 1 t 食品包装用镀锡（铬）板}
  boundary:
    clause: B.2.2
    text:
      en: From obtaining the base steel and plating materials, through electroplating, to acceptance
        of the product.
      zh: 从获取基板和电镀原料开始，经电镀生产，直到产品验收。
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
    cleaning: {en: Cleaning and pickling, zh: 前处理}
    plating: {en: Electroplating, zh: 电镀}
    finishing: {en: "Reflow, passivation and oiling", zh: 后处理}
  cutoffs: {clause: B.2.3, auxiliary: 0.1, solid_waste: 1}
  whole_inventory: {clause: B.2.3, only_with_fuel: [eutrophication, acidification]}
  data_age: {clause: B.3.5, years: 3}
  fossil_clause: B.4.2, Table B.1
  plausible:
    CO2: [8, 20000]
    CH4: [0, 100]
    N2O: [0, 3]
    SO2: [0, 80]
    NOx: [0, 60]
    COD: [0, 15]
    electricity: [1, 20000]
  notes:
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
    - en: The table has no factor for sulfur oxides (SOx), which databases often give in place of SO₂.
        They are stated as SO₂, so they are read as taking its factor.
      zh: 因子表未列硫氧化物（SOx），而数据库常以其代替 SO₂。硫氧化物以 SO₂ 计，故按 SO₂ 的因子计算。
  impacts:
    climate_change:
      name: {en: Climate change, zh: 碳足迹（气候变化）}
      unit: kg CO2 eq
      method: IPCC 2006
      clause: B.4.3, Table B.2
      to: [air]
      factors: {CO2: 1, CH4: 25}
      typical:
        - low: 2000
          high: 3700
          source:
            en: From converter steel in GB/T 51366-2019 (1,990) up to its tinplate (2,870) with 30 %
              added, as the EU adds to a default from 2028. The published figures are from secondary
              copies, and the ends are model-labelled.
            zh: 下限取 GB/T 51366-2019 的转炉碳钢（1,990），上限取其镀锡板（2,870）并上浮 30 %，与欧盟自 2028 年起对缺省值的上浮相同。所引数值取自二手资料，区间两端由模型标注。
    eutrophication:
      name: {en: Eutrophication, zh: 富营养化}
      unit: kg PO4 eq
      method: EDIP 2003
      clause: B.4.3, Table B.2
      plausible: [0, 30]
      factors: {"NO": 0.20, NO2: 0.13, NOx: 0.13, NO3-: 0.42, COD: 0.022}
    acidification:
      name: {en: Acidification, zh: 酸化}
      unit: kg SO2 eq
      method: EDIP 2003
      clause: B.4.3, Table B.2
      to: [air]
      factors: {SO2: 1.00, SOx: 1.00, SO3: 0.8, "NO": 1.07, NO2: 0.70, NOx: 0.70, HCl: 0.88, HF: 1.60}
