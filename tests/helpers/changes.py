"""Small catalogues for the commands, and the summary of a change to one."""

import re

from helpers.records import write
from helpers.support import ROOT, greensheet

STANDARD = """\
format: 1
name: Paper
title: An invented standard
scope: {clause: "1", text: Paper}
verdict_clause: "4"
samples: {rule: mean, clause: "5"}
groups: {resource: Resources}
requirements:
  a: {clause: "5", name: Permit, text: It has a permit.}
indicators:
  water:
    {name: Water, group: resource, stage: production, clause: "5", unit: m3/t, evidence: Data,
     plausible: [1, 9000], cases: [{max: 12}]}
lca:
  report_clause: "6"
  functional_unit: {clause: B, amount: 1 t, text: 1 t}
  boundary: {clause: B, text: To the gate}
  stages: {raw_materials: {name: Fibre}, production: {name: Making}}
  impacts:
    climate_change: {name: Climate, unit: kg CO2 eq, clause: B, factors: {CO2: 1, CH4: 25}}
"""
GRID = """\
format: 1
example: true
name: An invented grid
source: Invented
unit: kWh
impacts: {climate_change: {amount: 0.5777, unit: kg CO2 eq}}
"""
RECORD = """\
format: 1
standard: paper
example: true
name: Copy paper {name}
producer: {{name: Example Mill}}
year: 2025
requirements: {{a: {{met: true, evidence: Permit}}}}
indicators:
  water: {{value: {water}, evidence: Balance}}
lca:
  report: {{number: R-1, date: 2026-01-05}}
  inventory:
    - {{stage: production, emits: CO2, amount: 500}}
"""
POWER = "    - {stage: production, uses: electricity, amount: 100 kWh, dataset: grid}\n"
NOTHING = "No product, standard or dataset has changed."


def put(root, record_id, water=11, more="", name=None):
    path = root / "content/products" / f"{record_id}.yaml"
    return write(path, RECORD.format(name=name or path.stem, water=water) + more)


def edit(root, file, old, new):
    path = root / "content" / file
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def fill(root):
    write(root / "content/datasets/grid.yaml", GRID)
    write(root / "content/standards/paper.yaml", STANDARD)
    put(root, "a4")
    put(root, "a3", water=9, more=POWER)
    return root


def small_catalogue(root, *standards):
    """Only these of the shipped standards, and few datasets: every command reads them again."""
    names = (f"standards/{name}" for name in standards)
    for name in (*names, "datasets/standard-coal", "datasets/grid-cn-2024"):
        file = f"content/{name}.yaml"
        write(root / file, (ROOT / file).read_text("utf-8"))
    (root / "content/products").mkdir()
    return root


def diff(folder, *options, revision="HEAD"):
    result = greensheet(folder, "diff", revision, *options)
    assert result.exit_code == 0, result.output
    return result.stdout


def listed(text):
    """What each heading lists."""
    sections = re.findall(r"^## (.+) \(\d+\)\n\n((?: *- .*\n)+)", text, re.MULTILINE)
    item = re.compile(r"^- (.+?): (?:\*\*(.+?)\*\*|(\w+))", re.MULTILINE)
    return {
        title: [f"{name.replace('`', '')}: {a or b}" for name, a, b in item.findall(body)]
        for title, body in sections
    }
