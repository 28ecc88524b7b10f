"""A record's row is exact at each shipped limit, and publishes that limit with its unit.

`greensheet test` holds the limits to content/cases/. There, each figure that passes is an end.
"""

from decimal import Decimal
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import pytest

import greensheet
from helpers.yaml_files import as_data, as_yaml

TESTS = Path(__file__).parents[1]
CASES = sorted((TESTS.parent / "content" / "cases").glob("*.yaml"))
HEAD = {"format": 1, "example": True, "producer": {"name": "Mill"}, "year": 2025}
# So that a route may be as short as its limits need, and still draw no doubt.
HEAD["lca"] = {"inventory": [{"stage": "raw_materials", "uses": "Hot metal", "amount": 900}]}
HAIR = Decimal("1e-20")  # too small for a float to notice
STEPS_OUTWARD = {"inside": -1, "at": 0, "outside": 1}


class Limit(NamedTuple):
    row: str
    unit: str
    ends: dict

    @classmethod
    def of(cls, case):
        ends = {}
        for passes, fails in zip(case["passes"], case["fails"], strict=True):
            number, unit = passes.split()
            ends["max" if Decimal(fails.split()[0]) > Decimal(number) else "min"] = Decimal(number)
        return cls(case["row"], unit, ends)

    def figure(self, end, steps):
        step = 1 if self.unit == "grade" else HAIR
        return self.ends[end] + steps * (step if end == "max" else -step)


def read_groups():
    """One record holds all the limits of a group that have the same end."""
    for path in CASES:
        standard, table = path.stem, as_data(path.read_text(encoding="utf-8"))
        cases = [case for case in table["cases"] if "passes" in case and "part" not in case]
        for number, (facts, group) in enumerate(groupby(cases, lambda x: x.get("facts", {}))):
            head = {**HEAD, "standard": standard, "facts": table["facts"] | facts}
            limits = list(map(Limit.of, group))
            for end in ("min", "max"):
                if with_end := [limit for limit in limits if end in limit.ends]:
                    yield f"{standard}-{number}-{end}", head, end, with_end


GROUPS = list(read_groups())


@pytest.fixture(scope="module")
def rows(tmp_path_factory):
    folder = tmp_path_factory.mktemp("limits")
    for name, head, end, limits in GROUPS:
        for place, steps in STEPS_OUTWARD.items():
            entries = {
                limit.row: {"value": str(limit.figure(end, steps)), "evidence": "Report"}
                for limit in limits
            }
            own = {"name": f"{name} {place}", "producer": {"name": "Mill", "site": name + place}}
            text = as_yaml({**head, **own, "indicators": entries})
            (folder / f"{name}-{place}.yaml").write_text(text, encoding="utf-8")
    results = greensheet.check(*folder.iterdir(), root=TESTS.parent)
    assert [p for p in results["problems"] if p["severity"] != "note"] == []
    return {product["id"]: product["indicators"] for product in results["products"]}


@pytest.mark.parametrize(
    ("name", "end", "limit"),
    [
        pytest.param(name, end, limit, id=f"{name}-{limit.row}")
        for name, _, end, limits in GROUPS
        for limit in limits
    ],
)
def test_limit(rows, name, end, limit):
    found = {place: rows[f"{name}-{place}"][limit.row] for place in STEPS_OUTWARD}
    statuses = {place: row["status"] for place, row in found.items()}
    assert statuses == {"inside": "pass", "at": "pass", "outside": "fail"}

    published = {
        side: found["at"][side] for side in ("min", "max") if found["at"][side] is not None
    }
    assert published == {side: float(bound) for side, bound in limit.ends.items()}
    assert found["at"]["unit"] == limit.unit

    shown = Decimal(found["outside"]["display"].replace(",", ""))
    assert shown > limit.ends[end] if end == "max" else shown < limit.ends[end]
