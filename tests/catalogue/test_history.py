"""A product's records through the years, and what is checked between them."""

import json

import pytest

from greensheet.catalogue.checking import check_catalogue
from greensheet.catalogue.history import with_history
from greensheet.catalogue.records import assess_file
from greensheet.catalogue.rules import Rules
from greensheet.wording.language import ENGLISH
from helpers.records import paper_standard, pointed_at, write

CODE, OTHER_CODE = "0" * 16 + "13", "0" * 16 + "26"
WITHDRAWN = {"date": "2026-09-01", "reason": "Closed"}


class Register:
    def __init__(self, folder):
        self.folder = folder
        write(folder / "content/standards/paper.yaml", paper_standard())

    def path(self, key):
        return self.folder / f"content/products/{key}.yaml"

    def add(self, key, year, water=None, **keys):
        record = {"format": 1, "standard": "paper", "name": "Paper", "producer": {"name": "Mill"}}
        record |= {"year": year, "facts": {"pulp": "recycled", "bleached": False}}
        record |= {"indicators": {"water_intake": water | {"evidence": "Balance"}}} if water else {}
        lines = (f"{name}: {json.dumps(value)}\n" for name, value in (record | keys).items())
        write(self.path(key), "".join(lines))

    def check(self, *keys, day=""):
        rules = Rules(self.folder, day=day)
        return check_catalogue(rules, lambda each, _: each, [self.path(key) for key in keys])

    def standings(self, **options):
        return {key: each.standing for key, each in self.check(**options).products.items()}

    def found(self, *keys):
        """Without the notes and doubts that a record draws by itself."""
        return [
            (problem.file.rpartition("/")[2].removesuffix(".yaml"), problem.code)
            for problem in self.check(*keys).problems
            if not problem.is_doubt
            if problem.severity != "note" or problem.code == "unlinked-years"
        ]

    def problem(self, code):
        [found] = [problem for problem in self.check().problems if problem.code == code]
        return found.severity, pointed_at(found), ENGLISH.say(found.message)


@pytest.fixture
def register(tmp_path):
    return Register(tmp_path)


@pytest.fixture
def three_years(register):
    register.add("c", 2023)
    register.add("a", 2024, replaces="c")
    register.add("b", 2025, replaces="a")
    return register


def test_every_record_knows_the_years_in_order_and_its_successor(three_years):
    products = three_years.check().products
    for each in products.values():
        years = [(year.record.id, year.standing) for year in each.lineage.years]
        assert years == [("c", "replaced"), ("a", "replaced"), ("b", "current")]
    assert {key: p.lineage.replaced_by for key, p in products.items()} == {
        "c": "a",
        "a": "b",
        "b": "",
    }
    assert products["c"].lineage.successor.record.year == 2024
    assert three_years.found() == []


@pytest.mark.parametrize("key", "abc")
def test_one_record_finds_the_same_history_by_itself(three_years, key):
    rules = Rules(three_years.folder)
    found = with_history(*assess_file(three_years.path(key), rules), rules)
    assert [year.record.id for year in found.lineage.years] == ["c", "a", "b"]
    assert found.standing == ("current" if key == "b" else "replaced")


@pytest.mark.parametrize(
    ("line", "encoding"),
    [("replaces: 纸", "gbk"), ("replaces: 纸", "utf-16"), ('"Replaces":\n  "\\u7eb8"', "utf-8")],
)
def test_a_link_counts_however_it_is_written(register, line, encoding):
    register.add("纸", 2024)
    register.add("b", 2025)
    text = register.path("b").read_text() + line + "\nmodel: 再生复印纸\n"
    register.path("b").write_bytes(text.encode(encoding))
    assert register.standings() == {"b": "current", "纸": "replaced"}
    rules = Rules(register.folder)
    assert with_history(*assess_file(register.path("纸"), rules), rules).standing == "replaced"


def test_text_that_only_looks_like_a_link_is_none(register):
    register.add("a", 2024)
    register.add("b", 2025, model="B")
    with register.path("b").open("a") as file:
        file.write('description: "It\nreplaces: a "\n')
    assert register.standings()["a"] == "current"


def test_a_record_expires_on_the_day_after(register):
    register.add("a", 2024, assessment={"by": "Example Testing", "valid_until": "2026-06-30"})
    days = ("2026-06-30", "2026-07-01")
    assert [register.standings(day=day)["a"] for day in days] == ["current", "expired"]


def test_a_withdrawal_does_not_bring_back_the_record_before(register):
    register.add("a", 2023, withdrawn=WITHDRAWN)
    register.add("b", 2024, replaces="a", assessment={"by": "X", "valid_until": "2025-01-01"})
    register.add("c", 2025, replaces="b", withdrawn=WITHDRAWN)
    assert register.standings() == {"a": "withdrawn", "b": "replaced", "c": "withdrawn"}


@pytest.mark.parametrize(
    ("links", "faulty", "code"),
    [
        ({"a": "a"}, "a", "replaces-loop"),
        ({"a": "b", "b": "c", "c": "a"}, "abc", "replaces-loop"),
        ({"b": "a", "c": "a"}, "bc", "two-successors"),
        ({"b": "z"}, "b", "unknown-record"),
        ({"b": "A"}, "b", "unknown-record"),
    ],
)
def test_links_must_form_one_line(register, links, faulty, code):
    for key in "abc":
        register.add(key, 2025, model=key, replaces=links.get(key))
    assert register.found() == [(key, code) for key in faulty]
    assert register.standings() == {key: "current" for key in "abc" if key not in faulty}
    rules = Rules(register.folder)
    assessment, document = assess_file(register.path(faulty[0]), rules)
    assert with_history(assessment, document, rules) is None
    assert document.problems[-1].code == code


def test_a_check_of_some_records_takes_other_links_on_trust(three_years):
    assert three_years.found("b") == []
    assert three_years.check("a", "b").products["a"].standing == "replaced"


def test_a_link_to_an_invalid_record_is_no_second_error(three_years):
    three_years.add("a", "soon", replaces="c")
    assert [key for key, _ in three_years.found()] == ["a"]


def test_a_link_to_a_former_id_is_told_the_new_one(register):
    register.add("a", 2024, former_ids=["old"])
    register.add("b", 2025, replaces="old")
    said = "`old` is a former id. That record is now `a`."
    assert register.problem("unknown-record") == ("error", '"old"', said)


@pytest.mark.parametrize(
    ("earlier", "later", "code"),
    [
        ({"name": "Mill"}, {"name": {"en": "MILL", "zh": "纸厂"}}, None),
        ({"name": "Mill", "credit_code": CODE}, {"name": "Works", "credit_code": CODE}, None),
        ({"name": "Mill", "credit_code": CODE}, {"name": "Works"}, "replaces-other-name"),
        (
            {"name": "Mill", "credit_code": CODE},
            {"name": "Mill", "credit_code": OTHER_CODE},
            "replaces-other-producer",
        ),
    ],
)
def test_a_link_to_another_producer(register, earlier, later, code):
    register.add("a", 2024, producer=earlier)
    register.add("b", 2025, producer=later, replaces="a")
    assert register.found() == ([("b", code)] if code else [])
    assert (register.standings()["a"] == "current") == (code == "replaces-other-producer")


def test_a_link_to_another_standard(register):
    write(register.folder / "content/standards/board.yaml", paper_standard())
    register.add("a", 2024)
    register.add("b", 2025, replaces="a", standard="board")
    assert register.found() == [("b", "replaces-other-standard")]


@pytest.mark.parametrize(("year", "found"), [(2024, []), (2023, [("b", "replaces-later-year")])])
def test_a_record_may_correct_its_own_year_but_not_a_later_one(register, year, found):
    report = {"report": {"number": "R-1"}}
    register.add("a", 2024, lca=report)
    register.add("b", year, replaces="a", lca=report)
    assert register.found() == found


@pytest.mark.parametrize(
    ("figure", "base", "agrees"),
    [
        ({"value": "11.2"}, "11200 L/t", True),
        ({"inputs": {"intake": 800000, "output": 70000}}, "11.4", True),  # 11.4286
        ({"inputs": {"intake": 800000, "output": 70000}}, "11.43", True),
        ({"inputs": {"intake": 800000, "output": 70000}}, "11.42", False),
        ({"inputs": {"intake": 800000, "output": 70000}}, "11", False),
        ({"value": "<11"}, "10", True),
        ({"value": "<11"}, "11", False),
    ],
)
def test_a_base_figure_is_the_earlier_one_or_its_rounding(register, figure, base, agrees):
    register.add("a", 2024, figure)
    register.add("b", 2025, {"value": 9, "base": {"value": base}}, replaces="a")
    assert register.found() == ([] if agrees else [("b", "base-disagrees")])


def test_a_base_figure_is_held_against_the_base_year(register):
    register.add("a", 2023, {"value": 11.5})
    register.add("b", 2024, {"value": 10}, replaces="a")
    register.add("c", 2025, {"value": 9, "base": {"value": 10}}, replaces="b", base_year=2023)
    severity, _, said = register.problem("base-disagrees")
    assert (severity, "is 10 m³/t, but `a` gives 11.5 m³/t for 2023" in said) == ("warning", True)


def test_a_report_number_is_not_carried_over(register):
    register.add("a", 2023, lca={"report": {"number": "R-1"}})
    register.add("b", 2024, replaces="a")
    register.add("c", 2025, replaces="b", lca={"report": {"number": "r-1"}})
    assert register.problem("report-carried-over")[:2] == ("warning", '"r-1"}}')


def test_years_that_are_not_linked_draw_a_note_that_names_the_nearest(three_years):
    three_years.add("b", 2025)
    three_years.add("other", 2025, model="Other")
    assert three_years.found() == [("b", "unlinked-years")]
    assert "add `replaces: a`" in three_years.problem("unlinked-years")[2]


def test_a_record_issued_again_is_no_twin_of_the_withdrawn_one(register):
    register.add("a", 2025, withdrawn=WITHDRAWN)
    register.add("b", 2025)
    assert register.found() == []


def test_one_credit_code_under_two_names(register):
    names = {"a": "Mill", "b": "纸厂", "c": {"en": "Mill", "zh": "纸厂"}, "d": "Works"}
    for key, name in names.items():
        register.add(key, 2025, model=key, producer={"name": name, "credit_code": CODE})
    assert register.found() == [("d", "credit-code-names")]


@pytest.mark.parametrize(
    ("former", "code"),
    [
        *((name, "unsafe-id") for name in ("../x", "index", "a b", "x.html")),
        *((name, "id-taken") for name in ("a", "A", "b", "OLD")),
    ],
)
def test_a_former_id_is_safe_and_free(register, former, code):
    register.add("a", 2025, model="A", former_ids=["old"])
    register.add("b", 2025, former_ids=["free", former])
    assert register.problem(code)[:2] == ("error", f'"{former}"]')


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ({"assessment": {"date": "2026-12-02", "valid_until": "2026-12-02"}}, None),
        ({"assessment": {"date": "2026-12-03"}}, "assessment-date"),
        ({"assessment": {"date": "2024-12-31"}}, "assessment-date"),
        ({"assessment": {"date": "2026-04-20", "valid_until": "2026-04-19"}}, "assessment-date"),
        ({"assessment": {"valid_until": "2024-12-31"}}, "assessment-date"),
        ({"assessment": {"date": "2026-02-15"}}, "assessed-before-report"),
        ({"withdrawn": WITHDRAWN | {"date": "2026-12-03"}}, "withdrawal-date"),
        ({"withdrawn": WITHDRAWN | {"date": "2026-02-15"}}, "withdrawal-date"),
    ],
)
def test_dates_that_cannot_be(register, keys, code):
    """The tests' day is 2026-12-01."""
    keys = {k: v | {"by": "Example Testing"} if k == "assessment" else v for k, v in keys.items()}
    register.add("a", 2025, lca={"report": {"date": "2026-02-16"}}, **keys)
    assert register.found() == ([("a", code)] if code else [])
    assert ("a" in register.standings()) == (code != "assessment-date")
