"""Short records, read as `check` reads them but without files."""

from functools import cache
from typing import NamedTuple

from greensheet.api.product_json import product_json
from greensheet.catalogue.records import assess_document
from greensheet.catalogue.rules import Rules
from greensheet.reading.document.tree import Document
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.reading.record.links import Links
from greensheet.reading.rules.standard import read_standard
from greensheet.wording.language import ENGLISH
from helpers.support import ROOT

FURNITURE, TINPLATE, SLAB = "ybt-4870-2020", "ybt-4951-2021", "stainless-core-slab"
SHAPES = ROOT / "tests" / "data" / "shapes"
FACTS = {
    FURNITURE: "{processes: [blast_furnace, converter]}",
    TINPLATE: "{coating: tin, plate_class: K, passivation: chemical, milk_powder: false}",
    SLAB: "{filled: false}",
}


class Outcome(NamedTuple):
    assessment: object
    problems: list

    @property
    def product(self):
        assert self.assessment, self.faults
        return product_json(self.assessment)

    @property
    def faults(self):
        """Each error and warning: its code, and its line from the place that it points at."""
        return [(p.code, pointed_at(p)) for p in self.problems if p.severity != "note"]

    @property
    def codes(self):
        return [code for code, _ in self.faults]

    def said(self, code):
        return [ENGLISH.say(p.message) for p in self.problems if p.code == code]


def pointed_at(problem):
    return problem.source_line[problem.place.column - 1 :]


@cache
def shipped_rules():
    return Rules(ROOT)


def read(source, rules=None):
    rules, document = rules or shipped_rules(), Document("record.yaml")
    data, assessment = source if isinstance(source, bytes) else source.encode(), None
    if parse_yaml(data, document):
        links = Links(rules.root, rules.content / "products")
        assessment = assess_document("record", document, rules, links)
    return Outcome(assessment, document.problems)


def record(body="", standard=FURNITURE, **keys):
    """Six lines that make a valid record, then the body. A key set to None is left out."""
    head = {"format": 1, "standard": standard, "name": "Strip", "producer": "{name: Mill}"}
    head |= {"year": 2025, "facts": FACTS.get(standard)} | keys
    return "".join(f"{k}: {value}\n" for k, value in head.items() if value is not None) + body


def with_entry(row, *lines, standard=FURNITURE, rules=None):
    body = f"indicators:\n  {row}:\n" + "".join(f"    {line}\n" for line in lines)
    return read(record(body, standard), rules)


def with_inventory(*lines, standard=FURNITURE, rules=None):
    """Each line is what stands between its braces. The stage is production unless it says."""
    staged = (line if "stage:" in line else f"stage: production, {line}" for line in lines)
    body = "lca:\n  inventory:\n" + "".join(f"    - {{{line}}}\n" for line in staged)
    return read(record(body, standard), rules)


def example(name):
    return (ROOT / "content" / "products" / f"{name}.yaml").read_text(encoding="utf-8")


def paper_standard():
    """The invented standard of the docs, which is short enough to break in one place at a time."""
    return _from_docs("standards/example-paper")


def paper_record():
    """It conforms, and ends with its inventory."""
    return _from_docs("products/recycled-a4")


@cache
def _from_docs(name):
    pages = (ROOT / "docs" / page for page in ("adding-a-standard.md", "standard-format.md"))
    text = "".join(page.read_text("utf-8") for page in pages)
    return text.partition(f'title="content/{name}.yaml"\n')[2].partition("```")[0]


def changed(text, old, new):
    assert old in text
    return text.replace(old, new, 1)


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


@cache
def shape_rules():
    """Standards with levels, strict limits, alternatives and parts, and with no LCA."""
    return Rules(SHAPES)


def shape_record(name):
    return (SHAPES / "content" / "products" / f"{name}.yaml").read_text(encoding="utf-8")


def shape_standard(name):
    return (SHAPES / "content" / "standards" / f"{name}.yaml").read_text(encoding="utf-8")


def read_rules(text, standard_id="standard"):
    """A standard, or None, and the problems of its file."""
    document, standard = Document("standard.yaml"), None
    if parse_yaml(text.encode(), document):
        standard = read_standard(standard_id, document, shipped_rules().library)
    return standard, Outcome(None, document.problems)
