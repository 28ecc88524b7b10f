# What a tonne is of, as in kg/t钢. Such a word says nothing of the unit's size.
[产品, 成品, 材, 钢, 钢材, 粗钢, 钢水, 钢坯, 坯, 铁, 生铁, 铁水, 矿, 烧结矿, 球团, 球团矿, 焦, 焦炭, 熟料,
 product, steel, crude steel, hot metal, sinter, pellets, coke, clinker]
