# What a tonne is of, as in kg/t钢. Such a word says nothing of the unit's size. The list is closed,
# so that a figure per tonne of something else, such as 原料 or 废水, is never taken for one of product.
[产品, 成品, 制品, 材, 钢, 钢材, 粗钢, 钢水, 钢坯, 坯, 铁, 生铁, 铁水, 矿, 烧结矿, 球团, 球团矿, 焦, 焦炭,
 铝, 铝材, 电解铝, 氧化铝, 铜, 铜材, 铅, 锌, 镍, 锡, 镁, 合金, 铸件, 锻件, 型材, 板材, 管材, 线材,
 涂料, 油漆, 漆, 油墨, 颜料, 染料, 树脂, 塑料, 橡胶, 胶, 胶粘剂, 胶黏剂, 轮胎, 薄膜, 洗涤剂, 肥料, 化肥, 农药,
 熟料, 水泥, 混凝土, 砂浆, 玻璃, 陶瓷, 瓷, 砖, 石膏, 石灰, 耐火材料, 电池, 电芯, 电缆,
 纸, 纸板, 纸浆, 浆, 纤维, 纱, 纱线, 丝, 布, 织物, 面料, 皮革, 革, 糖, 酒, 啤酒, 饮料, 食品,
 product, steel, crude steel, hot metal, sinter, pellets, coke, aluminium, aluminum, copper, alloy,
 castings, paint, coating, ink, pigment, dye, resin, plastic, rubber, adhesive, tyres, film, detergent,
 fertiliser, fertilizer, clinker, cement, concrete, mortar, glass, ceramics, bricks, tiles, lime,
 battery, batteries, cells, cable, paper, board, pulp, fibre, fiber, yarn, fabric, leather, sugar, beer]
