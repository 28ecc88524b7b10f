# yaml-language-server: $schema=../../schemas/dataset.json
format: 1
name: {en: Materials made in China, zh: 中国材料碳排放因子}
source: {en: "GB/T 51366-2019, Table D.0.1.", zh: GB/T 51366-2019 表 D.0.1。}
checked:
  en: Each figure is the same in two secondary copies. None was checked against a printed text.
  zh: 各数值在两份二手资料中一致，均未与正式印刷文本核对。
note:
  en: A Chinese average from a standard for buildings. It covers climate change alone.
  zh: 取自建筑领域标准的全国平均值，仅涵盖气候变化。
year: 2019
region: {en: China, zh: 中国}
boundary: cradle_to_gate
unit: t
datasets:
  lime-cn:
    name: {en: Lime, zh: 石灰}
    for: [{en: Lime, zh: 石灰}, Quicklime, 生石灰, 石灰粉]
    impacts: {climate_change: 1190 kg CO2 eq}
  slaked-lime-cn:
    name: {en: Slaked lime, zh: 消石灰}
    for: [{en: Slaked lime, zh: 消石灰}, Hydrated lime, 熟石灰]
    impacts: {climate_change: 747 kg CO2 eq}
  portland-cement-cn:
    name: {en: Ordinary Portland cement, zh: 普通硅酸盐水泥}
    for: [{en: Ordinary Portland cement, zh: 普通硅酸盐水泥}, Cement, 水泥]
    impacts: {climate_change: 735 kg CO2 eq}
  pig-iron-cn:
    name: {en: Steelmaking pig iron, zh: 炼钢生铁}
    for: [{en: Steelmaking pig iron, zh: 炼钢生铁}, Pig iron, 生铁]
    impacts: {climate_change: 1700 kg CO2 eq}
  foundry-pig-iron-cn:
    name: {en: Foundry pig iron, zh: 铸造生铁}
    for: [{en: Foundry pig iron, zh: 铸造生铁}, Pig iron, 生铁]
    impacts: {climate_change: 2280 kg CO2 eq}
  ferroalloy-cn:
    name: {en: Ferroalloys for steelmaking, zh: 炼钢用铁合金}
    for: [{en: Ferroalloys for steelmaking, zh: 炼钢用铁合金}, Ferroalloy, Ferroalloys, Ferro-alloy, 铁合金]
    note:
      en: A market average from a standard for buildings, for climate change alone. It is not a figure
        for ferronickel or ferrochrome.
      zh: 取自建筑领域标准的市场平均值，仅涵盖气候变化，不适用于镍铁或铬铁。
    impacts: {climate_change: 9530 kg CO2 eq}
  converter-steel-cn:
    name: {en: Converter carbon steel, zh: 转炉碳钢}
    for: [{en: Converter carbon steel, zh: 转炉碳钢}, Converter steel, Carbon steel, 转炉钢, 碳钢]
    impacts: {climate_change: 1990 kg CO2 eq}
  eaf-steel-cn:
    name: {en: Electric-furnace carbon steel, zh: 电炉碳钢}
    for: [{en: Electric-furnace carbon steel, zh: 电炉碳钢}, EAF steel, Carbon steel, 电炉钢, 碳钢]
    impacts: {climate_change: 3030 kg CO2 eq}
  carbon-steel-cn:
    name: {en: Ordinary carbon steel, zh: 普通碳钢}
    for: [{en: Ordinary carbon steel, zh: 普通碳钢}, Carbon steel, 碳钢]
    impacts: {climate_change: 2050 kg CO2 eq}
  hot-rolled-plate-cn:
    name: {en: Hot-rolled carbon steel plate, zh: 热轧碳钢中厚板}
    for: [{en: Hot-rolled carbon steel plate, zh: 热轧碳钢中厚板}, Hot-rolled plate, 中厚板]
    impacts: {climate_change: 2400 kg CO2 eq}
  hot-rolled-strip-cn:
    name: {en: Hot-rolled carbon steel wide strip, zh: 热轧碳钢宽带钢}
    for: [{en: Hot-rolled carbon steel wide strip, zh: 热轧碳钢宽带钢}, Hot-rolled strip, Hot-rolled coil, 热轧带钢, 热轧卷, 热轧板卷]
    impacts: {climate_change: 2310 kg CO2 eq}
  pickled-coil-cn:
    name: {en: Pickled coil, zh: 酸洗板卷}
    for: [{en: Pickled coil, zh: 酸洗板卷}, Pickled strip, 酸洗卷, 酸洗板]
    impacts: {climate_change: 1730 kg CO2 eq}
  cold-rolled-coil-cn:
    name: {en: Cold-rolled carbon steel coil, zh: 冷轧碳钢板卷}
    for: [{en: Cold-rolled carbon steel coil, zh: 冷轧碳钢板卷}, Cold-rolled coil, Cold-rolled strip, Blackplate, 冷轧板卷, 冷轧卷, 冷轧基板]
    impacts: {climate_change: 2530 kg CO2 eq}
  full-hard-coil-cn:
    name: {en: Full-hard carbon steel coil, zh: 冷硬碳钢板卷}
    for: [{en: Full-hard carbon steel coil, zh: 冷硬碳钢板卷}, Full-hard coil, 冷硬卷, 冷硬板卷]
    impacts: {climate_change: 2410 kg CO2 eq}
  tinplate-coil-cn:
    name: {en: Electrolytic tinplate coil, zh: 碳钢电镀锡板卷}
    for: [{en: Electrolytic tinplate coil, zh: 碳钢电镀锡板卷}, Tinplate, 镀锡板]
    impacts: {climate_change: 2870 kg CO2 eq}
  galvanised-coil-cn:
    name: {en: Hot-dip galvanised carbon steel coil, zh: 碳钢热镀锌板卷}
    for: [{en: Hot-dip galvanised carbon steel coil, zh: 碳钢热镀锌板卷}, Galvanised coil, Galvanized coil, 热镀锌板, 热镀锌卷]
    impacts: {climate_change: 3110 kg CO2 eq}
  primary-aluminium-cn:
    name: {en: Primary aluminium, zh: 电解铝}
    for: [{en: Primary aluminium, zh: 电解铝}, Aluminium, Aluminum, Aluminium ingot, 铝, 铝锭]
    impacts: {climate_change: 20300 kg CO2 eq}
  rock-wool-cn:
    name: {en: Rock wool board, zh: 岩棉板}
    for: [{en: Rock wool board, zh: 岩棉板}, Rock wool, 岩棉]
    impacts: {climate_change: 1980 kg CO2 eq}
  polyurethane-board-cn:
    name: {en: Rigid polyurethane foam board, zh: 硬泡聚氨酯板}
    for: [{en: Rigid polyurethane foam board, zh: 硬泡聚氨酯板}, Polyurethane foam, Polyurethane board, 硬泡聚氨酯, 聚氨酯泡沫]
    impacts: {climate_change: 5220 kg CO2 eq}
  polystyrene-board-cn:
    name: {en: Polystyrene foam board, zh: 聚苯乙烯泡沫板}
    for: [{en: Polystyrene foam board, zh: 聚苯乙烯泡沫板}, Polystyrene foam, Polystyrene board, 聚苯板, 聚苯乙烯泡沫]
    impacts: {climate_change: 5020 kg CO2 eq}
  ldpe-cn:
    name: {en: Low-density polyethylene, zh: 低密度聚乙烯}
    for: [{en: Low-density polyethylene, zh: 低密度聚乙烯}, LDPE, Polyethylene, Polyethylene film, 聚乙烯, 聚乙烯膜]
    impacts: {climate_change: 2810 kg CO2 eq}
  hdpe-cn:
    name: {en: High-density polyethylene, zh: 高密度聚乙烯}
    for: [{en: High-density polyethylene, zh: 高密度聚乙烯}, HDPE, Polyethylene, 聚乙烯]
    impacts: {climate_change: 2620 kg CO2 eq}
  tap-water-cn:
    name: {en: Tap water, zh: 自来水}
    for: [{en: Tap water, zh: 自来水}, fresh_water]
    impacts: {climate_change: 0.168 kg CO2 eq}
