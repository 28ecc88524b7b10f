# yaml-language-server: $schema=../../schemas/dataset.json
format: 1
name: {en: Standard-coal coefficients, zh: 折标准煤系数}
source:
  en: GB 21342-2025 (annexes A and B) and DB43/T 612-2015. The figures come from secondary copies
    and were not checked against a printed text. Sources differ, so a record may state its own.
  zh: GB 21342-2025（附录 A、附录 B）和 DB43/T 612-2015。数值取自二手资料，未与正式印刷文本核对。各来源取值不一，记录中可自行填写系数。
region: {en: China, zh: 中国}
carriers:
  electricity:
    name: {en: Electricity, zh: 电力}
    aliases: [电, 电能, 电耗, 外购电, 外购电力, power, electric power, grid electricity]
    unit: kWh
    kgce: 0.1229
  heat:
    name: {en: Heat, zh: 热力}
    aliases: [外购热力, purchased heat]
    unit: MJ
    kgce: 0.03412
  raw_coal:
    name: {en: Raw coal, zh: 原煤}
    aliases: [煤, 煤炭, coal]
    unit: kg
    kgce: 0.7143
    fossil: true
  coke:
    name: {en: Coke, zh: 焦炭}
    aliases: [冶金焦, metallurgical coke]
    unit: kg
    kgce: 0.9714
    fossil: true
  diesel:
    name: {en: Diesel, zh: 柴油}
    aliases: [diesel oil, diesel fuel]
    unit: kg
    kgce: 1.4571
    fossil: true
  natural_gas:
    name: {en: Natural gas, zh: 天然气}
    unit: m3
    kgce: 1.3300
    fossil: true

  # By-product gases come from coal and coke that are already counted as fossil fuels.
  coke_oven_gas:
    name: {en: Coke oven gas, zh: 焦炉煤气}
    aliases: [COG]
    unit: m3
    kgce: 0.5714
  blast_furnace_gas:
    name: {en: Blast furnace gas, zh: 高炉煤气}
    aliases: [BFG]
    unit: m3
    kgce: 0.1286
  converter_gas:
    name: {en: Converter gas, zh: 转炉煤气}
    aliases: [LDG, BOF gas]
    unit: m3
    kgce: 0.2500

  steam:
    name: {en: Low-pressure steam, zh: 低压蒸汽}
    aliases: [蒸汽]
    unit: kg
    kgce: 0.1286

  # These are made or pumped with power. Their coefficients are not on the basis of the one for
  # electricity above, so a works' own may be as low as `lowest`. Those floors are model-labelled.
  fresh_water:
    name: {en: Fresh water, zh: 新水}
    aliases: [新鲜水, 水, water, freshwater]
    unit: t
    kgce: 0.2571
    lowest: 0.03
    kind: water
  compressed_air:
    name: {en: Compressed air, zh: 压缩空气}
    unit: m3
    kgce: 0.0400
    lowest: 0.01
  oxygen:
    name: {en: Oxygen, zh: 氧气}
    aliases: [O2]
    unit: m3
    kgce: 0.4000
    lowest: 0.05
  nitrogen:
    name: {en: Nitrogen (by-product), zh: 氮气（副产品）}
    aliases: [氮气, N2]
    unit: m3
    kgce: 0.4000
    lowest: 0.01

  # No sound figure was found for these, so a record that counts them gives its own coefficient.
  argon:
    name: {en: Argon, zh: 氩气}
    aliases: [氩, Ar]
    unit: m3
  hydrogen:
    name: {en: Hydrogen, zh: 氢气}
    aliases: [氢, H2]
    unit: m3
