# yaml-language-server: $schema=../../schemas/dataset.json
format: 1
name: {en: Defaults for inputs, zh: 投入缺省值}
source:
  en: Fuels and carbon-bearing materials are worked out from annex B of T/CISA 452-2024. Each default
    names the sources of its bracket.
  zh: 燃料和含碳物料依据 T/CISA 452-2024 附录 B 计算，各区间的来源见每项缺省值。
checked:
  en: Each figure was read by a model in one secondary copy (the Nickel Institute's in two), and none
    was checked against a printed text. The EU's figures are from its first workbook of 2026, which has
    since been corrected. The pairing of sources, each proxy and the spellings are model-labelled.
  zh: 各数值由模型从一份二手资料中读取（国际镍协会的数值见于两份），均未与正式印刷文本核对。欧盟数值取自其 2026 年首版数据表，该表此后有过更正。来源的搭配、替代数据的选用和名称写法均由模型标注。
note:
  en: For climate change alone. The brackets are wide on purpose. A low end often holds direct emissions
    alone, and an alloy's high end is China's average over all ferroalloys. No open figure was found for
    the supply of oil and gas, mine methane, acids, refractories or transport, so these are left out.
  zh: 仅适用于气候变化。区间取值从宽：下限往往只含直接排放，合金的上限取全国铁合金平均值。油气供应、煤矿瓦斯、酸、耐火材料和运输没有公开数据，未计入。
region: {en: China, zh: 中国}
defaults:
  category: climate_change
  unit: kg CO2 eq
  released_as: CO2
  bought: [外购, 购入, 外采, 采购, 进口, bought, purchased, imported]
  endings: [粉, 块, 粒, 球, 锭, 料, 卷, 板, 合金, 量, 用量, 消耗, 消耗量, 使用量, 投入量, powder,
    fines, lump, lumps, ingot, ingots, granules, briquettes, alloy, consumption, use,
    ×, φ] # the last two are of sizes, as in 方坯 150×150
  sectors:
    steel:
      words: [钢, 炼铁, 生铁, 铸铁, 铁合金, 铁矿, 烧结矿, 球团, 镀锡, 马口铁, 螺纹, 盘条, steel, stainless, rebar,
        wire rod, hot-rolled, cold-rolled, tinplate, chromium plate, ironmaking, pig iron, cast iron,
        iron ore, ferroalloy, ferrochrome, ferronickel, 热轧, 冷轧, 镀锌, 焊管, 无缝管, 中厚板, 彩涂板, 铸管,
        hot rolled, cold rolled, galvanised, galvanized, welded pipe, seamless pipe, ductile iron]
      never_zero: [acidification, eutrophication]
      hint:
        en: Gas and slag are such by-products, and slab and coil are half-made.
        zh: 煤气、炉渣属于此类副产品，板坯、热轧卷属于半成品。
  inputs:
    anthracite:
      name: {en: Anthracite, zh: 无烟煤}
      aliases: [喷吹煤, 喷煤, 煤粉, 白煤, injection coal, PCI coal, pulverised coal, pulverized coal]
      kind: fuel
      per: t
      releases: 2472
      upstream: [40, 40]
      source:
        en: T/CISA 452-2024, Table B.1; RMI Steel Emissions Reporting Guidance 2022, Exhibit 9
        zh: T/CISA 452-2024 表 B.1；RMI《钢铁排放报告指南》（2022）图表 9
    bituminous_coal:
      name: {en: Bituminous coal, zh: 烟煤}
      aliases: [原煤, 煤, 煤炭, 动力煤, 燃煤, 燃料煤, 电煤, 块煤, 还原煤, 混煤, coal, raw coal,
        thermal coal, steam coal]
      kind: fuel
      per: t
      releases: 2233
      upstream: [40, 40]
      source:
        en: T/CISA 452-2024, Table B.1; RMI Steel Emissions Reporting Guidance 2022, Exhibit 9
        zh: T/CISA 452-2024 表 B.1；RMI《钢铁排放报告指南》（2022）图表 9
    lignite:
      name: {en: Lignite, zh: 褐煤}
      aliases: [brown coal]
      kind: fuel
      per: t
      releases: 1533
      upstream: [40, 40]
      source:
        en: T/CISA 452-2024, Table B.1; RMI Steel Emissions Reporting Guidance 2022, Exhibit 9
        zh: T/CISA 452-2024 表 B.1；RMI《钢铁排放报告指南》（2022）图表 9
    coking_coal:
      name: {en: Coking coal, zh: 炼焦煤}
      aliases: [洗精煤, 焦煤, 精煤, 肥煤, 气煤, 瘦煤, 配合煤, metallurgical coal, washed coal]
      kind: fuel
      per: t
      releases: 2405
      upstream: [40, 40]
      source:
        en: T/CISA 452-2024, Table B.1; RMI Steel Emissions Reporting Guidance 2022, Exhibit 9
        zh: T/CISA 452-2024 表 B.1；RMI《钢铁排放报告指南》（2022）图表 9
    coke:
      name: {en: Coke, zh: 焦炭}
      aliases: [焦粉, 焦丁, 兰炭, 冶金焦, 焦碳, 焦末, 焦沫, 焦粒, 半焦, 干熄焦, coke breeze,
        semi-coke, semicoke]
      kind: fuel
      per: t
      releases: 3006
      upstream: [300, 560]
      made_by: [coking]
      source:
        en: T/CISA 452-2024, Table B.1; RMI Steel Emissions Reporting Guidance 2022, Exhibit 9; IPCC
          2006, vol. 3 ch. 4, process CO2 only
        zh: T/CISA 452-2024 表 B.1；RMI《钢铁排放报告指南》（2022）图表 9；IPCC 2006 第 3 卷第 4 章，仅含过程排放
    petroleum_coke:
      name: {en: Petroleum coke, zh: 石油焦}
      sectors: [steel]
      aliases: [增碳剂, 增炭剂, 碳粉, 炭粉, petcoke, pet coke, carburiser, carburizer, recarburiser,
        recarburizer, carbon powder, injection carbon, charge carbon]
      kind: fuel
      per: t
      releases: 3212
      upstream: [0, 0]
      source:
        en: T/CISA 452-2024, Table B.1
        zh: T/CISA 452-2024 表 B.1
    fuel_oil:
      name: {en: Fuel oil, zh: 燃料油}
      aliases: [重油, 渣油, 燃油, heavy oil]
      kind: fuel
      per: t
      releases: 3170
      upstream: [0, 0]
      source:
        en: T/CISA 452-2024, Table B.1
        zh: T/CISA 452-2024 表 B.1
    petrol:
      name: {en: Petrol, zh: 汽油}
      aliases: [gasoline]
      kind: fuel
      per: t
      releases: 2925
      upstream: [0, 0]
      source:
        en: T/CISA 452-2024, Table B.1
        zh: T/CISA 452-2024 表 B.1
    diesel:
      name: {en: Diesel, zh: 柴油}
      aliases: [diesel oil, diesel fuel]
      kind: fuel
      per: t
      releases: 3096
      upstream: [0, 0]
      source:
        en: T/CISA 452-2024, Table B.1
        zh: T/CISA 452-2024 表 B.1
    natural_gas:
      name: {en: Natural gas, zh: 天然气}
      aliases: [天燃气, 管道气, CNG]
      kind: fuel
      per: 1000 m3
      releases: 2165
      upstream: [0, 0]
      source:
        en: T/CISA 452-2024, Table B.1
        zh: T/CISA 452-2024 表 B.1
    lng:
      name: {en: Liquefied natural gas, zh: 液化天然气}
      aliases: [天然气, LNG, natural gas]
      kind: fuel
      per: t
      releases: 3183
      upstream: [0, 0]
      source:
        en: T/CISA 452-2024, Table B.1
        zh: T/CISA 452-2024 表 B.1
    lpg:
      name: {en: Liquefied petroleum gas, zh: 液化石油气}
      aliases: [液化气, 丙烷, LPG, propane]
      kind: fuel
      per: t
      releases: 3101
      upstream: [0, 0]
      source:
        en: T/CISA 452-2024, Table B.1
        zh: T/CISA 452-2024 表 B.1
    blast_furnace_gas:
      name: {en: Blast furnace gas, zh: 高炉煤气}
      aliases: [BFG, BF gas]
      kind: fuel
      per: 1000 m3
      releases: 848
      upstream: [0, 0]
      made_by: [blast_furnace, laterite_blast_furnace]
      source:
        en: T/CISA 452-2024, Table B.1
        zh: T/CISA 452-2024 表 B.1
    converter_gas:
      name: {en: Converter gas, zh: 转炉煤气}
      aliases: [LDG, BOF gas]
      kind: fuel
      per: 1000 m3
      releases: 1512
      upstream: [0, 0]
      made_by: [converter]
      source:
        en: T/CISA 452-2024, Table B.1
        zh: T/CISA 452-2024 表 B.1
    coke_oven_gas:
      name: {en: Coke oven gas, zh: 焦炉煤气}
      aliases: [焦炉气, COG]
      kind: fuel
      per: 1000 m3
      releases: 764
      upstream: [0, 0]
      made_by: [coking]
      source:
        en: T/CISA 452-2024, Table B.1
        zh: T/CISA 452-2024 表 B.1
    mixed_gas:
      name: {en: Mixed gas, zh: 混合煤气}
      kind: fuel
      per: GJ
      releases: 257
      upstream: [0, 0]
      made_by: [blast_furnace, laterite_blast_furnace, converter, coking]
      source:
        en: T/CISA 452-2024, Table B.1, as blast furnace gas
        zh: T/CISA 452-2024 表 B.1，按高炉煤气计
    limestone:
      name: {en: Limestone, zh: 石灰石}
      sectors: [steel]
      aliases: [石灰岩]
      per: t
      releases: 440
      upstream: [13, 90]
      source:
        en: T/CISA 452-2024, Table B.2; mining as for iron ore
        zh: T/CISA 452-2024 表 B.2；开采按铁矿石计
    dolomite:
      name: {en: Dolomite, zh: 白云石}
      sectors: [steel]
      per: t
      releases: 471
      upstream: [13, 90]
      source:
        en: T/CISA 452-2024, Table B.2; mining as for iron ore
        zh: T/CISA 452-2024 表 B.2；开采按铁矿石计
    electrode:
      name: {en: Electrodes, zh: 电极}
      sectors: [steel]
      aliases: [电极糊, electrode, electrode paste, graphite electrode]
      per: t
      releases: 3663
      upstream: [0, 0]
      source:
        en: T/CISA 452-2024, Table B.2
        zh: T/CISA 452-2024 表 B.2
    electricity:
      name: {en: Electricity, zh: 电力}
      aliases: [电, 电能, 电量, 电耗, 用电, 耗电, 购电, 网电, 市电, 绿电, 工业电, 供电, 风电,
        水电, 核电, 火电, power, electric energy, hydropower]
      kind: energy
      per: MWh
      upstream: [577.7, 620.5]
      source:
        en: National footprint factors for 2024 and 2023
        zh: 2024 年和 2023 年全国电力碳足迹因子
    own_power:
      name: {en: Power made on site, zh: 自发电}
      aliases: [自备电, 自产电, 自发电力, 自备电厂发电, 自备电厂供电, 余热发电, 余能发电, 余压发电,
        煤气发电, TRT发电, 干熄焦发电, CDQ发电, CCPP发电, 光伏发电,
        captive power, captive electricity, self-generated power,
        self-generated electricity, own generation, on-site generation]
      kind: energy
      per: MWh
      upstream: [0, 620.5]
      made_by: [coking, blast_furnace, laterite_blast_furnace, converter, rkef]
      source:
        en: At most as the national grid; none if it is made from waste heat or from fuel that is listed
        zh: 上限按全国电网计；由余热或已列燃料产生的计为零
    heat:
      name: {en: Heat, zh: 热力}
      aliases: [热能, 热量]
      kind: energy
      per: GJ
      upstream: [0, 94]
      source:
        en: T/CISA 452-2024, Table B.1, as bituminous coal; none if it is waste heat or made from fuel
          that is listed
        zh: T/CISA 452-2024 表 B.1，按烟煤计；余热或由已列燃料产生的计为零
    steam:
      name: {en: Steam, zh: 蒸汽}
      aliases: [蒸气]
      kind: energy
      per: t
      upstream: [0, 354]
      source:
        en: As heat, at 0.1286 kgce/kg
        zh: 按热力计，取 0.1286 kgce/kg
    oxygen:
      name: {en: Oxygen, zh: 氧气}
      aliases: [氧, 富氧, 纯氧, O2]
      per: 1000 m3
      upstream: [0, 355]
      source:
        en: T/CISA 452-2024, Table B.4; none if it is made with power that is listed
        zh: T/CISA 452-2024 表 B.4；由已列电力制取的计为零
    nitrogen:
      name: {en: Nitrogen, zh: 氮气}
      aliases: [氮, 纯氮, N2]
      per: 1000 m3
      upstream: [0, 103]
      source:
        en: T/CISA 452-2024, Table B.4; none if it is made with power that is listed
        zh: T/CISA 452-2024 表 B.4；由已列电力制取的计为零
    argon:
      name: {en: Argon, zh: 氩气}
      aliases: [氩, 纯氩, Ar]
      per: 1000 m3
      upstream: [0, 103]
      source:
        en: T/CISA 452-2024, Table B.4; none if it is made with power that is listed
        zh: T/CISA 452-2024 表 B.4；由已列电力制取的计为零
    liquefied_gases:
      name: {en: Liquefied gases, zh: 液化工业气体}
      aliases: [液氮, 液氩, 液氧, 氧气, 氮气, 氩气, liquid nitrogen, liquid argon, liquid oxygen,
        oxygen, nitrogen, argon]
      per: t
      upstream: [82, 248]
      source:
        en: T/CISA 452-2024, Table B.4, by mass and without liquefaction
        zh: T/CISA 452-2024 表 B.4，按质量折算，不含液化
    compressed_air:
      name: {en: Compressed air, zh: 压缩空气}
      aliases: [仪表空气, 仪表风, 压空, instrument air]
      per: 1000 m3
      upstream: [0, 103]
      source:
        en: At most as nitrogen
        zh: 上限按氮气计
    scrap:
      name: {en: Scrap, zh: 废钢}
      sectors: [steel]
      aliases: [废钢铁, 废铁, 废钢板, 废不锈钢板, 废不锈钢, 不锈钢废料, 返回料, scrap steel,
        scrap stainless steel, scrap metal, scrap iron, 重废, 中废, 轻废, 统废, 破碎料, 剪切料,
        打包块, 钢屑, 返回废钢, 再生钢铁原料, 钢筋压块, 精炉料, busheling, HMS, heavy melting steel]
      per: t
      upstream: [0, 0]
      source:
        en: No burden, by the cut-off convention
        zh: 按截断法不计上游负荷
    iron_ore:
      name: {en: Iron ore, zh: 铁矿石}
      sectors: [steel]
      aliases: [铁精粉, 粉矿, 块矿, 铁矿, 铁精矿, 精矿粉, 混匀矿, 进口矿, lump ore, ore fines,
        fine ore, sinter feed, pellet feed, iron concentrate]
      per: t
      upstream: [13, 90]
      source:
        en: RMI Steel Emissions Reporting Guidance 2022, Exhibit 9
        zh: RMI《钢铁排放报告指南》（2022）图表 9
    other_minerals:
      name: {en: Other minerals, zh: 其他矿物}
      sectors: [steel]
      aliases: [红土镍矿, 铬矿, 萤石, 膨润土, 镍矿, 镍矿石, 红土矿, 铬矿石, 铬铁矿, 锰矿, 硅石,
        蛇纹石, laterite, laterite ore, fluorspar, bentonite, nickel ore, chrome ore, chromite,
        manganese ore, fluorite, quartzite]
      per: t
      upstream: [13, 90]
      source:
        en: Mining as for iron ore
        zh: 开采按铁矿石计
    sinter:
      name: {en: Sinter, zh: 烧结矿}
      sectors: [steel]
      aliases: [返矿, sintered ore]
      per: t
      upstream: [210, 300]
      made_by: [sinter]
      source:
        en: RMI Steel Emissions Reporting Guidance 2022, Exhibit 9, with mining at the high end
        zh: RMI《钢铁排放报告指南》（2022）图表 9，上限含开采
    pellets:
      name: {en: Pellets, zh: 球团矿}
      sectors: [steel]
      aliases: [球团, pellet]
      per: t
      upstream: [137, 280]
      made_by: [pellet]
      source:
        en: T/CISA 452-2024, Table B.5; RMI Steel Emissions Reporting Guidance 2022, Exhibit 9, with
          mining
        zh: T/CISA 452-2024 表 B.5；RMI《钢铁排放报告指南》（2022）图表 9，含开采
    lime:
      name: {en: Lime, zh: 石灰}
      sectors: [steel]
      aliases: [白灰, 活性灰, quicklime]
      per: t
      upstream: [750, 1190]
      source:
        en: RMI Steel Emissions Reporting Guidance 2022, Exhibit 9; GB/T 51366-2019, Table D.0.1
        zh: RMI《钢铁排放报告指南》（2022）图表 9；GB/T 51366-2019 表 D.0.1
    burnt_dolomite:
      name: {en: Burnt dolomite, zh: 轻烧白云石}
      sectors: [steel]
      aliases: [煅烧白云石, calcined dolomite, burned dolomite, dolime, dolomitic lime]
      per: t
      upstream: [860, 1190]
      source:
        en: RMI Steel Emissions Reporting Guidance 2022, Exhibit 9; at most as lime
        zh: RMI《钢铁排放报告指南》（2022）图表 9；上限按石灰计
    dri:
      name: {en: Direct reduced iron, zh: 直接还原铁}
      sectors: [steel]
      aliases: [海绵铁, 热压铁块, DRI, HBI, sponge iron, hot briquetted iron]
      per: t
      releases: 73
      upstream: [700, 740]
      source:
        en: RMI Steel Emissions Reporting Guidance 2022, Exhibit 9; T/CISA 452-2024, Tables B.2 and
          B.5
        zh: RMI《钢铁排放报告指南》（2022）图表 9；T/CISA 452-2024 表 B.2、表 B.5
    pig_iron:
      name: {en: Pig iron, zh: 生铁}
      sectors: [steel]
      aliases: [铁水, hot metal, molten iron, liquid iron]
      per: t
      releases: 172
      upstream: [1430, 1950]
      made_by: [blast_furnace, laterite_blast_furnace]
      source:
        en: RMI Steel Emissions Reporting Guidance 2022, Exhibit 9; T/CISA 452-2024, Tables B.2 and
          B.5
        zh: RMI《钢铁排放报告指南》（2022）图表 9；T/CISA 452-2024 表 B.2、表 B.5
    ferrochrome:
      name: {en: Ferrochrome, zh: 铬铁}
      sectors: [steel]
      aliases: [铬铁水, 高铬, ferrochromium, charge chrome, FeCr, HCFeCr, LCFeCr]
      per: t
      releases: 275
      upstream: [2350, 9530]
      source:
        en: EU 2025/2621, default for China, direct emissions only; GB/T 51366-2019, Table D.0.1, all
          ferroalloys; T/CISA 452-2024, Table B.2
        zh: 欧盟 2025/2621 中国缺省值，仅含直接排放；GB/T 51366-2019 表 D.0.1，铁合金平均值；T/CISA 452-2024 表 B.2
    ferronickel:
      name: {en: Ferronickel, zh: 镍铁}
      sectors: [steel]
      aliases: [镍生铁, 镍铁水, nickel pig iron, NPI, FeNi]
      per: t
      releases: 37
      upstream: [6150, 12200]
      made_by: [rkef, laterite_blast_furnace]
      source:
        en: EU 2025/2621, default for China, direct emissions only; Nickel Institute, 45 t per t of
          nickel at 27 %; T/CISA 452-2024, Table B.2
        zh: 欧盟 2025/2621 中国缺省值，仅含直接排放；国际镍协会，每吨镍 45 t，按含镍 27 % 计；T/CISA 452-2024 表 B.2
    nickel:
      name: {en: Nickel, zh: 电解镍}
      sectors: [steel]
      aliases: [镍板, 镍, 金属镍, 纯镍, 精炼镍, 镍豆, nickel cathode, nickel metal]
      per: t
      upstream: [13000, 13000]
      source:
        en: Nickel Institute, class 1 nickel
        zh: 国际镍协会，一级镍
    ferrosilicon:
      name: {en: Ferrosilicon, zh: 硅铁}
      sectors: [steel]
      aliases: [FeSi]
      per: t
      releases: 7
      upstream: [4000, 9530]
      source:
        en: IPCC 2006, vol. 3 ch. 4, process CO2 only; GB/T 51366-2019, Table D.0.1, all ferroalloys;
          T/CISA 452-2024, Table B.2
        zh: IPCC 2006 第 3 卷第 4 章，仅含过程排放；GB/T 51366-2019 表 D.0.1，铁合金平均值；T/CISA 452-2024 表 B.2
    other_ferroalloys:
      name: {en: Other ferroalloys, zh: 其他铁合金}
      sectors: [steel]
      aliases: [硅锰合金, 锰硅合金, 锰铁, 电解锰, 钼铁, 铁合金, 硅锰, 锰硅, 金属锰, 钒铁, 铌铁, 钛铁,
        钨铁, 硼铁, 硅钙, 合金, silicomanganese, ferromanganese, ferroalloy, manganese,
        ferromolybdenum, ferrovanadium, ferroniobium, ferrotitanium, SiMn, FeMn, FeMo, alloy]
      per: t
      upstream: [1300, 9530]
      source:
        en: IPCC 2006, vol. 3 ch. 4, process CO2 only; GB/T 51366-2019, Table D.0.1, all ferroalloys
        zh: IPCC 2006 第 3 卷第 4 章，仅含过程排放；GB/T 51366-2019 表 D.0.1，铁合金平均值
    aluminium:
      name: {en: Aluminium, zh: 铝}
      sectors: [steel]
      aliases: [铝线, 铝锭, 电解铝, 原铝, 铝丝, aluminum, aluminium wire, aluminum wire]
      per: t
      upstream: [3000, 20300]
      source:
        en: EU 2025/2621, default for China, direct emissions only; GB/T 51366-2019, Table D.0.1
        zh: 欧盟 2025/2621 中国缺省值，仅含直接排放；GB/T 51366-2019 表 D.0.1
    tin:
      name: {en: Tin, zh: 锡}
      sectors: [steel]
      aliases: [锡锭, 精锡, 金属锡, 锡阳极, tin ingot, tin anode]
      per: t
      upstream: [14470, 14470]
      source:
        en: Inventory of Carbon and Energy 2.0, which calls it uncertain
        zh: ICE 数据库 2.0，原文注明不确定性较大
    carbon_steel_semis:
      name: {en: Carbon steel slab and billet, zh: 碳钢钢坯}
      sectors: [steel]
      aliases: [板坯, 方坯, 圆坯, 矩形坯, 异型坯, 管坯, 钢坯, 铸坯, slab, billet, bloom]
      per: t
      upstream: [1990, 3205]
      made_by: [converter, eaf]
      source:
        en: GB/T 51366-2019, Table D.0.1, converter steel; at most as flat carbon steel
        zh: GB/T 51366-2019 表 D.0.1，转炉碳钢；上限按碳钢板带计
    carbon_steel_flat:
      name: {en: Flat carbon steel, zh: 碳钢板带}
      sectors: [steel]
      aliases: [冷轧基板, 镀锡原板, 冷硬卷, 热轧卷, 基板, 原板, 钢板, 钢带, 钢卷, 带钢, 板卷, 卷板,
        冷轧板, 冷轧卷, 冷硬板, 热轧板, 酸洗板, 酸洗卷, 中厚板, 镀锌板, 镀锌卷, 镀锡板, 黑皮卷, 热卷,
        冷卷, HRC, CRC,
        black plate, cold-rolled coil, hot-rolled coil, blackplate, TMBP, tinplate, steel coil,
        steel sheet, steel strip, steel plate, steel substrate, base steel, cold-rolled steel,
        hot-rolled steel, cold-rolled strip, hot-rolled strip, cold-rolled sheet, hot-rolled plate,
        full-hard coil, pickled coil, pickled strip, galvanised coil, galvanized coil]
      per: t
      upstream: [2310, 3205]
      source:
        en: GB/T 51366-2019, Table D.0.1; EU 2025/2621, default for China, direct emissions only
        zh: GB/T 51366-2019 表 D.0.1；欧盟 2025/2621 中国缺省值，仅含直接排放
    stainless_flat:
      name: {en: Flat stainless steel, zh: 不锈钢板带}
      sectors: [steel]
      aliases: [不锈钢板, 不锈钢卷板, 不锈钢带, 不锈钢热轧卷, 不锈钢, 不锈钢卷, 不锈钢管, 不锈钢芯管,
        不锈钢面板, 不锈钢薄板, 白皮卷,
        stainless sheet, stainless strip, stainless coil, stainless steel,
        stainless plate, stainless tube, stainless steel tube]
      instead_of: [carbon_steel_flat]
      marks: &stainless [不锈, stainless, "201", "301", "304", 304L, 309S, 310S, "316", 316L, "321", "409",
        409L, "410", "420", "430", "439", "443", "2205", S30408, 06Cr19Ni10]
      per: t
      upstream: [3427, 5590]
      source:
        en: ÖKOBAUDAT, generic stainless sheet; EU 2025/2621, default for China, direct emissions only
        zh: ÖKOBAUDAT 通用不锈钢板；欧盟 2025/2621 中国缺省值，仅含直接排放
    stainless_semis:
      name: {en: Stainless steel slab and billet, zh: 不锈钢钢坯}
      sectors: [steel]
      instead_of: [carbon_steel_semis]
      marks: *stainless
      per: t
      upstream: [3427, 5590]
      made_by: [converter, eaf]
      source:
        en: As flat stainless steel
        zh: 按不锈钢板带计

    # These have no figure. They say what kind of thing a name is, or keep it from a wrong default.
    water:
      name: {en: Water, zh: 水}
      aliases: [新水, 鲜水, 用水, 取水, 耗水, 补水, 补充水, 自来水, 工业水, 生产水, 生活水, 循环水,
        冷却水, 净环水, 浊环水, 回用水, 再生水, 中水, 脱盐水, 除盐水, 软水, 软化水, 纯水, 净水,
        离子水, 蒸馏水, 地表水, 地下水, 河水, 江水, 井水, 海水, 雨水, 原水, 清水, 淡水, freshwater,
        seawater]
      kind: water
      raw_outside: [steel]
    other_fuel:
      name: {en: Other fuel, zh: 其他燃料}
      aliases: [燃料, 燃气, 燃料气, 发生炉煤气, 城市煤气, 瓦斯, 煤层气, 沼气, 煤油, 焦油, 水煤浆,
        生物质, 生物质颗粒, 木炭, fuel, fuel gas, coal gas, town gas, producer gas, biogas, kerosene,
        biomass, charcoal, wood pellet]
      kind: fuel
    other_process_gas:
      name: {en: Other by-product gas, zh: 其他副产煤气}
      aliases: [煤气, 炉气, furnace gas, by-product gas]
      kind: fuel
      made_by: [coking, blast_furnace, laterite_blast_furnace, converter, rkef]
    other_energy:
      name: {en: Other energy, zh: 其他能源}
      aliases: [能源, 能耗, 发电, energy]
      kind: energy
    other_material:
      name: {en: Other material, zh: 其他物料}
      aliases: [消石灰, 熟石灰, 石灰乳, 焊接电极, 铜合金, 锌合金, 硬质合金, slaked lime,
        hydrated lime, milk of lime, welding electrode, copper alloy, zinc alloy, plastic pellet,
        ammonia water]
