"""The cache saves work, and whatever happens to it only costs time."""

import os
import pickle
import re
import shutil
from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta
from pathlib import Path
from random import Random

import lz4.block
import msgpack
import pytest
from markupsafe import Markup

from greensheet.building import cache
from greensheet.building.cache import Cache, cache_folder
from greensheet.catalogue.cache.packing import pack, unpack
from greensheet.catalogue.checking import check_catalogue
from greensheet.catalogue.rules import Rules
from greensheet.model.fraction import Fraction
from greensheet.model.problem import Place, Problem, Severity
from greensheet.model.text import Text, msg
from helpers.records import paper_record, paper_standard, write


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("GREENSHEET_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def entries(home):
    return sorted(path for path in home.rglob("*") if path.is_file())


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "catalogue"
    write(folder / "content/standards/example-paper.yaml", paper_standard())
    extras = {"a": "", "b": "replaces: a", "c": "model: C"}
    extras["d"] = "model: D\nassessment: {by: Example Testing, valid_until: 2027-03-01}"
    for key, extra in extras.items():
        write(folder / f"content/products/{key}.yaml", f"{paper_record()}{extra}\n")
    return folder


def assessed(folder, day=""):
    """The ids of the records that had to be assessed."""
    seen = []

    def use(assessment, _):
        seen.append(assessment.record.id)
        return assessment.standing

    assert len(check_catalogue(Rules(folder, day=day), use, store=Cache("test")).products) == 4
    return "".join(seen)


def test_only_an_edited_record_and_those_linked_to_it_are_assessed_again(folder, tmp_path):
    assert (assessed(folder), assessed(folder)) == ("abcd", "")
    for key, again in [("c", "c"), ("a", "ab"), ("b", "ab")]:
        with (folder / f"content/products/{key}.yaml").open("a") as file:
            file.write("description: Edited\n")
        assert assessed(folder) == again
    assert assessed(shutil.copytree(folder, tmp_path / "elsewhere")) == ""


def test_a_new_day_costs_only_the_records_that_it_changes(folder):
    days = ["2027-02-20", "2027-02-27", "2027-03-02", "2027-03-03", "2028-06-01", "2027-03-01"]
    assert [assessed(folder, day) for day in days] == ["abcd", "", "d", "", "", "d"]


def test_a_cached_result_is_that_of_its_day(folder):
    """Every date of the record is crossed, a day at a time."""
    dates = "assessment: {by: Example Testing, date: 2026-01-12, valid_until: 2026-01-18}"
    record = re.sub(r"date: [\d-]+", "date: 2026-01-06", paper_record())
    write(folder / "content/products/c.yaml", f"{record}model: C\n{dates}\n")
    withdrawn = "withdrawn: {date: 2026-01-24, reason: Ended}"
    write(folder / "content/products/d.yaml", f"{record}model: D\n{withdrawn}\n")

    def result(day, store):
        rules = Rules(folder, day=day.isoformat())
        found = check_catalogue(rules, lambda each, _: (each.verdict, each.standing), store=store)
        return found.products, [(each.file, each.code) for each in found.problems]

    starts = {date(2024, 12, 29): 6, date(2025, 12, 29): 30}
    days = [start + timedelta(n) for start, count in starts.items() for n in range(count)]
    expected = [result(day, None) for day in days]
    assert [result(day, Cache("test")) for day in days] == expected
    assert len(set(map(repr, expected))) > 3


def test_other_code_has_other_results(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "PACKAGE", tmp_path / "package")
    kept = []
    for version in ("one", "two", "one"):
        monkeypatch.setattr(cache, "_versions_seen", set())  # as in a new process
        write(tmp_path / "package/templates/page.html", version)
        kept.append(Cache().get("key"))
        Cache().put("key", version)
    assert kept == [None, None, "one"]


def test_a_template_in_a_linked_folder_counts(tmp_path):
    template = write(tmp_path / "elsewhere/page.html", "one")
    (overrides := tmp_path / "overrides").mkdir()
    (overrides / "greensheet").symlink_to(template.parent)
    Cache(folder=overrides).put("key", 1)
    assert Cache(folder=overrides).get("key") == 1
    write(template, "two")
    assert Cache(folder=overrides).get("key") is None


def test_nothing_is_kept_once_code_or_a_template_has_changed_under_a_run(
    tmp_path, home, monkeypatch
):
    monkeypatch.setattr(cache, "_versions_seen", set())
    template = write(tmp_path / "overrides/page.html", "one")
    store = Cache(folder=template.parent)
    write(template, "other")
    store.put("key", 1)
    Cache().get("key")
    monkeypatch.setattr(cache, "PACKAGE", template.parent)
    Cache().put("key", 1)
    assert entries(home) == []


def test_values_come_back_with_their_types():
    message = msg("{a}", a=(Fraction(10**40, 3), Text.of("纸\ud800"), float("inf")))
    value = [Problem("a", Place(2, 3), Severity.NOTE, "c", message), {1: Markup("<b>"), (1,): b""}]
    assert repr(unpack(pack(value))) == repr(value)


@pytest.mark.parametrize(
    "name", ["os:system", "pathlib:Path", "greensheet.catalogue.rules:Rules", "this:s"]
)
def test_unpacking_makes_nothing_but_plain_values(name):
    data = msgpack.packb([msgpack.ExtType(0, name.encode()), "."])
    with pytest.raises((TypeError, KeyError)):
        unpack(lz4.block.compress(data))


@pytest.mark.parametrize("count", [1, 99])
def test_a_value_with_too_few_or_too_many_fields_is_not_unpacked(count):
    data = msgpack.packb([msgpack.ExtType(0, b"greensheet.model.problem:Problem"), *["a"] * count])
    with pytest.raises(ValueError, match="other fields"):
        unpack(lz4.block.compress(data))


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[: len(data) // 2],
        lambda data: data.replace(b"fails", b"fills"),
        lambda data: data + b"\0",
        lambda data: pickle.dumps("conforms"),
    ],
)
def test_a_damaged_entry_is_passed_over_and_replaced(home, damage):
    store = Cache()
    store.put("key", "fails")
    [path] = entries(home)
    path.write_bytes(damage(path.read_bytes()))
    assert store.get("key") is None
    store.put("key", "fails")
    assert store.get("key") == "fails"


def test_an_entry_under_another_name_is_passed_over(home):
    store = Cache()
    for key in "ab":
        store.put(key, key)
    shutil.copy(*entries(home))
    assert {store.get("a"), store.get("b")} in ({"a", None}, {"b", None})


def test_a_cache_that_cannot_be_written_is_still_read(home, monkeypatch):
    store = Cache()
    store.put("old", 1)

    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(os, "utime", refuse)
    monkeypatch.setattr(Path, "replace", refuse)
    store.put("new", 2)
    assert (store.get("old"), store.get("new"), len(entries(home))) == (1, None, 1)


def test_a_file_in_the_place_of_the_folder(folder, home):
    home.write_text("")
    assert (assessed(folder), assessed(folder)) == ("abcd", "abcd")


def test_runs_at_the_same_time_never_see_half_an_entry(monkeypatch):
    monkeypatch.setenv("GREENSHEET_CACHE_MB", "4")
    values = [Random(number).randbytes(50_000) for number in range(40)]

    def run(_):
        store = Cache()
        for number, value in enumerate(values):
            assert store.get(number) in (None, value)
            store.put(number, value)

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(run, range(4)))


def test_the_size_limit_keeps_what_was_used_last_and_others_files(home, monkeypatch):
    monkeypatch.setenv("GREENSHEET_CACHE_MB", "0.01")
    monkeypatch.setattr(cache, "SHARDS", 1)
    store, random = Cache(), Random(1)
    store.put("used", random.randbytes(1000))
    notes = write(entries(home)[0].with_name("notes.txt"), "")
    for number in range(30):
        for path in entries(home):
            os.utime(path, (path.stat().st_mtime - 10,) * 2)
        assert store.get("used")
        store.put(number, random.randbytes(1000))
        assert sum(path.stat().st_size for path in entries(home)) <= 10_000
    assert (bool(store.get(0)), bool(store.get(29)), notes.exists()) == (False, True, True)


def test_where_it_lies(folder, monkeypatch):
    for named in ("off", folder / ".cache"):
        monkeypatch.setenv("GREENSHEET_CACHE", str(named))
        assert (assessed(folder), assessed(folder)) == ("abcd", "abcd")
    assert not (folder / ".cache").exists()
    monkeypatch.delenv("GREENSHEET_CACHE")
    assert "greensheet" in cache_folder().parts
