# yaml-language-server: $schema=../../schemas/dataset.json
format: 1
name: {en: Freight transport in China, zh: 中国货物运输碳排放因子}
source: {en: "GB/T 51366-2019, Table E.0.1.", zh: GB/T 51366-2019 表 E.0.1。}
checked:
  en: Each figure is the same in two secondary copies. None was checked against a printed text.
  zh: 各数值在两份二手资料中一致，均未与正式印刷文本核对。
note:
  en: A default figure from a standard for buildings. It covers climate change alone.
  zh: 取自建筑领域标准的缺省值，仅涵盖气候变化。
year: 2019
region: {en: China, zh: 中国}
boundary: cradle_to_gate
unit: t*km
datasets:
  truck-diesel-2t-cn:
    name: {en: "Diesel truck, 2 t load", zh: 柴油货车（载重 2 t）}
    for: [{en: Road transport, zh: 公路运输}]
    impacts: {climate_change: 0.286 kg CO2 eq}
  truck-diesel-8t-cn:
    name: {en: "Diesel truck, 8 t load", zh: 柴油货车（载重 8 t）}
    for: [{en: Road transport, zh: 公路运输}]
    impacts: {climate_change: 0.179 kg CO2 eq}
  truck-diesel-10t-cn:
    name: {en: "Diesel truck, 10 t load", zh: 柴油货车（载重 10 t）}
    for: [{en: Road transport, zh: 公路运输}]
    impacts: {climate_change: 0.162 kg CO2 eq}
  truck-diesel-18t-cn:
    name: {en: "Diesel truck, 18 t load", zh: 柴油货车（载重 18 t）}
    for: [{en: Road transport, zh: 公路运输}]
    impacts: {climate_change: 0.129 kg CO2 eq}
  truck-diesel-30t-cn:
    name: {en: "Diesel truck, 30 t load", zh: 柴油货车（载重 30 t）}
    for: [{en: Road transport, zh: 公路运输}]
    impacts: {climate_change: 0.078 kg CO2 eq}
  truck-diesel-46t-cn:
    name: {en: "Diesel truck, 46 t load", zh: 柴油货车（载重 46 t）}
    for: [{en: Road transport, zh: 公路运输}]
    impacts: {climate_change: 0.057 kg CO2 eq}
  rail-cn:
    name: {en: "Rail, market average", zh: 铁路（市场平均）}
    for: [{en: Rail transport, zh: 铁路运输}]
    impacts: {climate_change: 0.01 kg CO2 eq}
  ship-tanker-cn:
    name: {en: "Tanker, 2000 t load", zh: 液货船（载重 2000 t）}
    for: [{en: Tanker, zh: 液货船}]
    impacts: {climate_change: 0.019 kg CO2 eq}
  ship-bulk-cn:
    name: {en: "Bulk carrier, 2500 t load", zh: 干散货船（载重 2500 t）}
    for: [{en: Bulk carrier, zh: 干散货船}]
    impacts: {climate_change: 0.015 kg CO2 eq}
  ship-container-cn:
    name: {en: "Container ship, 200 TEU", zh: 集装箱船（200 TEU）}
    for: [{en: Container ship, zh: 集装箱船}]
    impacts: {climate_change: 0.012 kg CO2 eq}
