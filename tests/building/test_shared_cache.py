"""`check`, `diff` and a build pay for each record once between them."""

import shutil

import pytest

from greensheet.building.build import Build
from greensheet.building.cache import Cache
from greensheet.catalogue import records
from greensheet.catalogue.checking import check_catalogue, verdict_summary
from greensheet.catalogue.rules import Rules
from greensheet.publish.addresses import Settings
from helpers.repository import commit_all
from helpers.sites import small_catalogue
from helpers.support import EXAMPLES, ROOT, greensheet

pytestmark = pytest.mark.slow


@pytest.fixture
def assessed(tmp_path, monkeypatch):
    """The ids of the records that have been assessed."""
    monkeypatch.setenv("GREENSHEET_CACHE", str(tmp_path / "cache"))
    ids, assess = [], records.assess

    def counting(record, *arguments):
        ids.append(record.id)
        return assess(record, *arguments)

    monkeypatch.setattr(records, "assess", counting)
    return ids


def products(root):
    build = Build()
    build.check(root, Settings("Register"), 1)
    return [(each.entry, each.csv, each.unpack()) for each in build.site.products]


def pull_request_job(folder):
    for command in (["check", "--format", "github"], ["diff", "HEAD"]):
        assert greensheet(folder, *command).exit_code == 0
    products(folder)


def test_a_pull_request_pays_only_for_its_own_records_and_for_each_once(tmp_path, assessed):
    main = small_catalogue(tmp_path / "main", "pf-1", "pf-2", "pf-3")
    commit_all(main)
    products(main)
    assessed.clear()
    branch = shutil.copytree(main, tmp_path / "branch")
    shutil.copy(ROOT / "content/products/pf-4.yaml", branch / "content/products")
    pull_request_job(branch)
    assert assessed == ["pf-4"]


def test_with_an_empty_cache_too(tmp_path, assessed):
    commit_all(folder := small_catalogue(tmp_path / "main", "pf-1", "pf-2"))
    pull_request_job(folder)
    assert assessed == ["pf-1", "pf-2"]


def test_every_example_gives_the_same_pages_from_a_stored_assessment(assessed, monkeypatch):
    check_catalogue(Rules(ROOT), verdict_summary, store=Cache())
    from_the_cache = products(ROOT)
    assert len(assessed) == len(EXAMPLES)
    monkeypatch.setenv("GREENSHEET_CACHE", "off")
    assert from_the_cache == products(ROOT)
