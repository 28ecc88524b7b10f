"""Which default a name takes. The names are as mills write them, and are model-labelled."""

import pytest

from greensheet.model.text import Text
from helpers.datasets import ends, rules_with, shipped_rules_with, with_lca
from helpers.records import shipped_rules

NAMES = {
    "ferrochrome": "高碳铬铁; 低碳铬铁合金; 铬铁（Cr 52%）; "
    "High-carbon ferrochrome; Ferro-chrome; HC FeCr",
    "ferronickel": "镍铁; 高镍生铁; 镍铁水; 进口镍铁合金; Nickel pig iron (10 % Ni); NPI",
    "ferrosilicon": "硅铁75; 75#硅铁; 硅铁粉; FeSi75; Ferrosilicon 75 %",
    "stainless_flat": "304不锈钢卷板; 不锈钢冷轧卷; 304冷轧卷; 热轧卷（SUS304）; "
    "不锈钢带（芯管用）; 304热轧白皮卷; "
    "Stainless steel coil; Cold-rolled stainless steel sheet; 430 hot-rolled coil; "
    "Stainless coil (80 % scrap)",
    "carbon_steel_flat": "冷轧基板; 镀锡原板; 热轧卷 Q420; 冷轧卷 430mm; 热轧卷板 SPHC; "
    "热轧卷板 3.0×1250; Cold-rolled base steel",
    "scrap": "不锈钢废钢; 外购废钢; 废不锈钢; Steel scrap, shredded; 返回料（废钢）; "
    "重废; 破碎料; 再生钢铁原料; 钢筋压块",
    "carbon_steel_semis": "外购连铸板坯; 连铸方坯 150×150; 圆坯φ200; Purchased slabs",
    "stainless_semis": "304 板坯; 不锈钢连铸坯",
    "own_power": "自发电（高炉煤气、TRT）; 干熄焦发电; Captive power",
    "lime": "活性石灰; 生石灰粉; 石灰用量; Burnt lime; Quicklime",
    "limestone": "石灰石; 石灰石粉; Limestone fines",
    "burnt_dolomite": "轻烧白云石; Calcined dolomite",
    "iron_ore": "进口粉矿; 铁矿粉; 铁精矿; Iron ore fines",
    "pellets": "外购球团矿; Iron ore pellets",
    "anthracite": "喷吹煤; 喷吹煤粉; 无烟煤",
    "bituminous_coal": "煤; 外购煤; Coal, washed",
    "electricity": "电; 外购电; 耗电量; Grid electricity; Electricity for rolling",
    "electrode": "石墨电极; 电极糊; Graphite electrodes",
    "aluminium": "铝线; 铝粒; 铝合金; Aluminum ingot",
    "nickel": "电解镍; 镍板; Nickel briquettes",
    "water": "脱盐水; 循环冷却水; Demineralised water",
    # These only look like one, or are several things at once.
    None: "硫酸镍; 硫酸亚锡; 聚合氯化铝; 氨水; 双氧水; 氧化铁皮; 消石灰; "
    "Nickel sulfate; Rolling oil; "
    "Sublimate; Platinum; 镍铁及废钢; Ferronickel and scrap; 电镀添加剂; 清洗剂",
}


@pytest.mark.parametrize(
    ("name", "expected"),
    [(name, key) for key, names in NAMES.items() for name in names.split("; ")],
)
def test_names(name, expected):
    found = shipped_rules().library.defaults.named(Text.of(name))
    assert (found[0].id if found and found[0].id != "other_material" else None) == expected


def test_where_the_languages_disagree_the_higher_figure_counts():
    name = Text({"en": "Scrap", "zh": "镍铁"})
    assert shipped_rules().library.defaults.named(name)[0].id == "ferronickel"


def test_all_48_say_where_they_are_from():
    defaults = [each for each in shipped_rules().library.defaults.by_id.values() if each.per]
    assert len(defaults) == 48
    assert all(each.source.versions.keys() == {"en", "zh"} for each in defaults)


OWN = "defaults:\n  category: climate_change\n  unit: t CO2 eq\n  inputs:\n    "


def test_a_catalogue_adds_its_own(tmp_path):
    rules = shipped_rules_with(tmp_path, own=OWN + "zinc: {name: Zinc, per: t, upstream: [2, 4]}")
    lines = ["uses: Zinc ingots, amount: 1 t", "uses: electricity, amount: 1 MWh"]
    assert ends(with_lca(*lines, rules=rules)) == (2577.7, 4620.5)


@pytest.mark.parametrize(
    "keys", ["upstream: [2, 4]", "per: t, upstream: [4, 2]", "per: t, upstream: [2]", "releases: 3"]
)
def test_a_default_that_cannot_be_used(tmp_path, keys):
    rules = rules_with(tmp_path, own=OWN + f"zinc: {{name: Zinc, {keys}}}")
    assert [problem.code for problem in rules.problems] == ["bad-default"]


@pytest.mark.parametrize("name", ["HMS 1&2", "HMS1/2", "HMS 1 & 2 (80:20)", "HMS 1&2 80:20"])
def test_joined_grades_are_one_material(name):
    assert shipped_rules().library.defaults.named(Text.of(name))[0].id == "scrap"
