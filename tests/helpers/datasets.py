"""A catalogue's rules with datasets of a test's own."""

import shutil

from greensheet.catalogue.rules import Rules
from helpers.records import FURNITURE, changed, read, record, write
from helpers.support import ROOT

VERIFIED = "verified: {by: Example Testing, url: 'https://example.org/cf.pdf'}"


def rules_with(folder, edit=None, **files):
    """The shipped standards, and each file's keys after its format, name and source.

    `edit` is a text of the furniture standard, and what to put in its place.
    """
    shutil.copytree(ROOT / "content/standards", folder / "content/standards")
    if edit:
        path = folder / f"content/standards/{FURNITURE}.yaml"
        write(path, changed(path.read_text("utf-8"), *edit))
    for name, body in files.items():
        head = f"format: 1\nname: {name}\nsource: Invented\n"
        write(folder / f"content/datasets/{name}.yaml", f"{head}{body}\n")
    return Rules(folder)


def shipped_rules_with(folder, **files):
    """As `rules_with`, beside the shipped datasets."""
    shutil.copytree(ROOT / "content/datasets", folder / "content/datasets")
    return rules_with(folder, **files)


def with_lca(*lines, lca="", link=False, rules=None, **keys):
    """A record with a report and these inventory lines, which are of production unless they say."""
    url = ", url: https://example.org/lca.pdf" if link else ""
    staged = (line if "stage:" in line else f"stage: production, {line}" for line in lines)
    body = f"lca:\n  report: {{number: R-1, date: 2026-03-02{url}}}\n  {lca}\n"
    body += "  inventory:\n" + "".join(f"    - {{{line}}}\n" for line in staged) if lines else ""
    return read(record(body, **keys), rules)


def climate(outcome):
    assert outcome.assessment, outcome.faults
    return outcome.assessment.impacts[0]


def ends(outcome):
    span = climate(outcome).own_range
    return float(span.low), None if span.high is None else float(span.high)
