"""A feed reader, which shows each id once, learns of every change and of nothing else."""

from datetime import UTC, datetime
from xml.etree import ElementTree

import pytest

from greensheet.building.build import Build
from greensheet.publish import compat
from greensheet.publish.addresses import Settings
from helpers.records import changed, paper_record, paper_standard, write


class Reader:
    def __init__(self, folder):
        self.folder, self.seen = folder, set()
        write(folder / "content/standards/example-paper.yaml", paper_standard())

    def save(self, key, text):
        return write(self.folder / f"content/products/{key}.yaml", text)

    def unread(self, overrides=None):
        """The category and date of each new entry."""
        build = Build()
        build.check(self.folder, Settings("Register", languages=("en",), overrides=overrides), 1)
        [output] = (each for each in build.outputs() if each.sources == ("feed.xml",))
        entries = ElementTree.fromstring(output.make()[0]).findall("{*}entry")
        ids = [each.findtext("{*}id") for each in entries]
        assert len(set(ids)) == len(ids)
        new = [each for each in entries if each.findtext("{*}id") not in self.seen]
        self.seen |= set(ids)
        return [(x.find("{*}category").get("term"), x.findtext("{*}updated")[:10]) for x in new]


@pytest.fixture
def reader(tmp_path):
    return Reader(tmp_path)


def dated(day, more=""):
    head, _, rest = paper_record().partition("date: ")
    return f"{head}date: {day}{rest[10:]}{more}\n"


def test_renaming_twice_and_correcting_a_name_are_no_news(reader):
    path = reader.save("first", dated("2026-02-01"))
    assert reader.unread() == [("conforms", "2026-02-01")]
    for key, former in (("second", "[first]"), ("third", "[first, second]")):
        path.unlink()
        path = reader.save(key, dated("2026-02-01", f"former_ids: {former}\nmodel: {key}"))
        assert reader.unread() == []


def test_the_verdict_of_the_oldest_record_changes(reader):
    for number in range(compat.NEWS_ENTRIES + 1):
        reader.save(f"p{number}", dated("2026-05-01", f"model: M{number}"))
    record = dated("2026-02-01")
    reader.save("old", changed(record, "met: true", "met: false"))
    assert reader.unread()[-1] == ("fails", "2026-02-01")
    reader.save("old", record.partition("lca:")[0])
    assert reader.unread() == [("incomplete", "2025-12-31")]
    reader.save("old", record)
    assert reader.unread() == [("conforms", "2026-02-01")]


def test_a_record_expires_is_replaced_and_is_withdrawn(reader, monkeypatch):
    record = dated("2026-02-01", "assessment: {by: Example Testing, valid_until: 2026-12-31}")
    reader.save("a", record)
    reader.unread()
    later = datetime(2027, 6, 1, tzinfo=UTC)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", str(int(later.timestamp())))
    assert reader.unread() == [("expired", "2027-01-01")]
    reader.save("b", dated("2027-03-01", "replaces: a"))
    assert reader.unread() == [("replaced", "2027-03-01"), ("conforms", "2027-03-01")]
    reader.save("a", record + "withdrawn: {date: 2027-04-01, reason: An error}")
    assert reader.unread() == [("withdrawn", "2027-04-01")]
