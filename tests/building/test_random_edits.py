"""After any edit, a build with a cache and over the last site gives the bytes of a clean one.

GREENSHEET_EDIT_SEEDS=20 runs more sequences.
"""

import json
import os
from contextlib import closing
from dataclasses import replace
from datetime import UTC, datetime
from random import Random

import pytest

from greensheet.building.build import Build
from greensheet.building.cache import Cache
from greensheet.building.site_writer import SiteWriter
from greensheet.building.staging import Staging
from greensheet.catalogue.checking import check_catalogue, verdict_summary
from greensheet.catalogue.rules import Rules
from greensheet.publish.addresses import Settings
from greensheet.publish.overviews import pages as overview_pages
from greensheet.wording.language import ENGLISH
from greensheet.wording.terminal import problem_text
from helpers.records import paper_standard, write
from helpers.sites import contents

pytestmark = pytest.mark.slow

# Either side of each date that the records and the standard give, and of a new year.
DAYS = ["2025-12-30", "2026-02-14", "2026-02-16", "2026-06-30", "2026-07-01", "2027-01-01"]


class Catalogue:
    """Each method named `edit_…` makes one kind of change."""

    def __init__(self, folder, random, monkeypatch):
        self.folder, self.random, self.monkeypatch = folder, random, monkeypatch
        self.settings = Settings("Register", languages=("en",), overrides=folder / "overrides")
        self.records, self.count, self.site = {}, 0, folder.with_name("site")
        self.edit_standard()
        self.edit_dataset()
        self.edit_attachment()
        for _ in range(4):
            self.edit_by_adding()
        self.edit_by_renewing()

    def other(self, *options):
        """They take turns, so that an edit is a change, and old states come back."""
        turn = self.__dict__.setdefault("turns", {})
        turn[options] = turn.get(options, self.random.randrange(9)) + 1
        return options[turn[options] % len(options)]

    def any_record(self):
        return self.random.choice(list(self.records.values()))

    def new_id(self):
        self.count += 1
        return f"p{self.count}"

    def edit_by_adding(self):
        key, emitted = self.new_id(), {"stage": "production", "emits": "CO2", "amount": 540}
        power = {
            "stage": "production",
            "uses": "electricity",
            "amount": "90 kWh",
            "dataset": "grid",
        }
        self.records[key] = {
            "format": 1,
            "standard": self.other("paper", "paper", "board"),
            "name": f"Paper {key}",
            "producer": {"name": self.other("North Mill", "South Mill")},
            "year": self.other(2024, 2025),
            "assessment": {"by": "Example Testing", "valid_until": "2026-06-30"},
            "facts": {"pulp": "recycled", "bleached": False},
            "requirements": {"a": {"met": True, "evidence": "Permit report"}},
            "indicators": {"water_intake": {"value": 11, "evidence": "Water balance"}},
            "lca": {"report": {"number": key, "date": "2026-02-16"}, "inventory": [emitted, power]},
        }
        if self.count % 3 == 0:
            self.records[key]["lca"]["attachments"] = [{"title": "Flows", "url": "flows.pdf"}]

    def edit_by_renewing(self):
        replaced = {record.get("replaces") for record in self.records.values()}
        key = self.random.choice([key for key in self.records if key not in replaced])
        record = json.loads(json.dumps(self.records[key])) | {"former_ids": [], "replaces": key}
        record["indicators"]["water_intake"]["base"] = {"value": 11}
        self.records[self.new_id()] = record | {"year": record["year"] + 1}

    def edit_by_removing(self):
        key = self.random.choice([key for key in self.records if key != "p3"])
        del self.records[key]
        self.relink(key, None)

    def edit_by_renaming(self):
        key, new = self.random.choice(list(self.records)), self.new_id()
        self.records[new] = self.records.pop(key) | {"former_ids": [key]}
        self.relink(key, new)

    def relink(self, key, new):
        for record in self.records.values():
            if record.get("replaces") == key:
                record["replaces"] = new

    def edit_link(self):
        self.any_record()["replaces"] = self.random.choice([*self.records, None, "unknown"])

    def edit_figure(self):
        self.any_record()["indicators"]["water_intake"]["value"] = self.other(9, 13, 10.5)

    def edit_linked_figure(self):
        linked = [r for r in self.records.values() if r.get("replaces") in self.records]
        earlier = self.records[linked[0]["replaces"]] if linked else self.any_record()
        earlier["indicators"]["water_intake"]["value"] = self.other(8, 14)

    def edit_finding(self):
        self.any_record()["requirements"]["a"]["met"] = self.other(False, "perhaps", True)

    def edit_name(self):
        self.any_record()["name"] = self.other("Paper p1", "Card")

    def edit_producer(self):
        self.any_record()["producer"] = {"name": self.other("East Mill", "NORTH MILL")}

    def edit_report_date(self):
        self.any_record()["lca"]["report"]["date"] = self.other("2026-01-05", "2026-07-02")

    def edit_withdrawal(self):
        self.any_record()["withdrawn"] = {"date": "2026-03-01", "reason": self.other("A", "B")}

    def edit_folder(self):
        record = self.any_record()
        record["folder"] = "" if record.get("folder") else "east/"

    def edit_standard(self):
        text = paper_standard().replace("max: 12", self.other("max: 12", "max: 10"))
        write(self.folder / "content/standards/paper.yaml", text)
        ending = "successor: paper\nends: 2026-06-30\n"
        write(self.folder / "content/standards/board.yaml", paper_standard() + ending)

    def edit_dataset(self):
        dataset = {"format": 1, "name": "Grid", "source": "Invented", "year": 2024, "unit": "kWh"}
        impacts = {"climate_change": {"amount": self.other(0.5, 0.6), "unit": "kg CO2 eq"}}
        text = json.dumps(dataset | {"region": "China", "impacts": impacts})
        write(self.folder / "content/datasets/grid.yaml", text)

    def edit_attachment(self):
        write(self.folder / "docs/flows.pdf", self.other("one", "two"))

    def edit_attachment_place(self):
        """One beside the records is found before the one in docs/."""
        nearer = self.folder / "content/products/flows.pdf"
        nearer.unlink() if nearer.exists() else write(nearer, "three")

    def edit_by_removing_attachments(self):
        for path in list(self.folder.rglob("flows.pdf")):
            path.unlink()

    def edit_day(self):
        self.set_day(self.other(*DAYS))

    def set_day(self, day):
        seconds = datetime.fromisoformat(day).replace(tzinfo=UTC).timestamp()
        self.monkeypatch.setenv("SOURCE_DATE_EPOCH", str(int(seconds)))

    def edit_template(self):
        write(self.folder / "overrides/greensheet/head.html", self.other("one", "two"))

    def edit_by_removing_templates(self):
        for path in self.folder.glob("overrides/greensheet/*"):
            path.unlink()
            path.parent.rmdir()

    def edit_settings(self):
        name, is_tidy = self.other(("A", True), ("A", False), ("B", False))
        self.settings = replace(self.settings, name=name, directory_urls=is_tidy)

    def edit_verdicts(self):
        self.settings = replace(
            self.settings, verdicts=self.other(("conforms",), (), ("fails",), ())
        )

    def edit_site(self):
        """Someone changes a file but not its size or time, removes one, and adds one."""
        files = sorted(path for path in self.site.rglob("*") if path.is_file())
        changed, removed = self.random.sample(files, 2)
        before = changed.stat()
        changed.write_bytes(changed.read_bytes()[::-1])
        os.utime(changed, ns=(before.st_atime_ns, before.st_mtime_ns))
        removed.unlink()
        write(removed.with_name("stray") / "index.html", "stray")

    def save(self):
        for path in list(self.folder.glob("content/products/**/*.yaml")):
            path.unlink()
        for key, record in self.records.items():
            lines = (f"{k}: {json.dumps(v)}\n" for k, v in record.items() if k != "folder")
            path = self.folder / f"content/products/{record.get('folder', '')}{key}.yaml"
            write(path, "".join(lines))

    def finish(self, source, page):
        return self.settings.output_path(source), repr(page).encode()

    def built(self, site, cache):
        self.monkeypatch.setenv("GREENSHEET_CACHE", str(cache))
        build = Build()
        problems = build.check(self.folder, self.settings, 1)
        with closing(Staging(site)) as staging:
            staging.open(pytest.fail)
            writer = SiteWriter(build, staging, stages_all=False)
            writer.write(build.outputs(), self.finish, "frame")
            staging.install()
            writer.keep_receipts()
        folders = {path.relative_to(site) for path in site.rglob("*") if path.is_dir()}
        return contents(site) | {
            "folders": folders,
            "problems": [problem_text(each, ENGLISH) for each in problems],
        }


@pytest.fixture(autouse=True)
def small_and_quick(monkeypatch):
    """Lists break into pages early. No workbook is drawn."""
    monkeypatch.setattr(overview_pages, "LIST_ROWS", 2)
    monkeypatch.setattr(overview_pages, "TABLE_COLUMNS", 2)
    monkeypatch.setattr(Build, "_form", lambda build, *_: build.rules.digest.digest())


@pytest.mark.parametrize("seed", range(int(os.environ.get("GREENSHEET_EDIT_SEEDS", "1"))))
def test_no_edit_leaves_anything_stale(seed, tmp_path, monkeypatch):
    random = Random(seed)
    catalogue = Catalogue(tmp_path / "catalogue", random, monkeypatch)
    edits = [name for name in vars(Catalogue) if name.startswith("edit_")]
    edits += ["edit_day"] * (len(DAYS) - 1) + ["edit_attachment_place", "edit_figure"]
    edits += ["edit_site", "edit_site", "edit_verdicts"]
    random.shuffle(edits)
    valid = 0
    for step, edit in enumerate(["save", *edits]):
        getattr(catalogue, edit)()
        catalogue.save()
        if step % 3 == 1:  # the build then starts from this command's assessments
            monkeypatch.setenv("GREENSHEET_CACHE", str(tmp_path / "cache"))
            check_catalogue(Rules(catalogue.folder), verdict_summary, store=Cache())
        warm = catalogue.built(catalogue.site, tmp_path / "cache")
        cold = catalogue.built(tmp_path / f"cold-{step}", "off")
        assert [name for name in warm | cold if warm.get(name) != cold.get(name)] == [], edit
        valid += sum(name.startswith("badges/") for name in cold)
    assert valid > len(edits)
