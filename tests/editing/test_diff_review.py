"""`greensheet diff` puts first what a reviewer must not miss, and only what this change did."""

import os
import re
import shutil

import pytest

from helpers.changes import NOTHING, POWER, diff, edit, fill, listed, put
from helpers.records import SHAPES, write
from helpers.repository import commit_all, git

WITHDRAWN = "withdrawn: {date: 2026-09-01, reason: The line has closed}\n"
CONFIRMED = "confirmed: {water: A closed loop}\n"


def headings(text):
    return re.findall(r"^## (.+?)(?: \(\d+\))?$", text, re.MULTILINE)


def section(text, title):
    return re.search(rf"^## {title} \(\d+\)\n\n((?: *- .*\n)+)", text, re.MULTILINE)[1]


def test_withdrawals_come_first_then_open_doubts_then_confirmations(root):
    put(root, "a4", more=WITHDRAWN)
    put(root, "a3", water=11000, more=POWER)
    put(root, "a5", water=9500, more=CONFIRMED)
    text = diff(root)
    assert headings(text)[:3] == ["Withdrawn", "Open doubts", "Confirmations to review"]
    assert text.index("## Confirmations") < text.index("| Products |")
    assert "Current → Withdrawn" in section(text, "Withdrawn")
    assert "2026-09-01: The line has closed" in section(text, "Withdrawn")
    assert re.fullmatch(r"- `a3`: .*11,000.*\n", section(text, "Open doubts"))
    assert re.fullmatch(
        r"- `a5`: \*\*New confirmation\*\* · Water \(water\)\n"
        r"  - Doubt: .*9500.*\n  - Confirmed: A closed loop\n",
        section(text, "Confirmations to review"),
    )
    assert "| Conforms | 2 | 0 |\n| Incomplete | 0 | 1 |" in text
    assert "| Withdrawn | 0 | 1 |" in text
    assert headings(diff(root, "--lang=zh"))[0] == "已撤销"


@pytest.mark.parametrize(
    ("old", "new", "news", "line"),
    [
        ("A closed loop", "Rain", "Changed confirmation", "Confirmed: A closed loop → Rain"),
        ("[0.2, 0.4]", "[0.02, 0.4]", "The data changed", "Water · 0.2 m³/t → 0.02 m³/t"),
        # The mean stays as it was.
        ("[0.2, 0.4]", "[0.1, 0.5]", "The data changed", "Water · 0.4 m³/t → 0.5 m³/t"),
    ],
)
def test_a_change_to_or_under_a_confirmation_is_listed(root, old, new, news, line):
    put(root, "a4", more=CONFIRMED)
    edit(root, "products/a4.yaml", "value: 11", "samples: [0.2, 0.4]")
    commit_all(root)
    edit(root, "products/a4.yaml", old, new)
    found = section(diff(root), "Confirmations to review")
    assert found.startswith(f"- `a4`: **{news}")
    assert line in found


def test_an_inventory_line_that_changes_under_a_confirmation_is_listed(root):
    put(root, "a3", more=f"{POWER}confirmed: {{inventory: Metered}}\n")
    commit_all(root)
    edit(root, "products/a3.yaml", "100 kWh", "10 kWh")
    assert "grid; 100 kWh → grid; 10 kWh" in section(diff(root), "Confirmations to review")


def test_an_untouched_confirmation_is_not_listed_again(root):
    put(root, "a4", water=0.2, more=CONFIRMED)
    commit_all(root)
    edit(root, "products/a4.yaml", "R-1, date: 2026-01-05", "R-2, date: 2026-02-06")
    text = diff(root)
    assert headings(text) == ["Changed, with the same verdict", "Details"]
    assert "| Report number | R-1 | R-2 |\n| Report date | 2026-01-05 | 2026-02-06 |" in text


def test_an_assessor_and_a_successor_are_changes(root):
    put(root, "a3", water=9, more=POWER + "assessment: {by: Example Lab, valid_until: 2026-06-01}")
    put(root, "a4-next", name="a4", more="replaces: a4\n")
    edit(root, "products/a4-next.yaml", "year: 2025", "year: 2026")
    text = diff(root)
    assert "| Assessed by | Self-declared | Example Lab |" in text
    assert "`a3`: **Conforms** · Current → Expired" in text
    assert re.search(r"`a4`: \*\*Conforms\*\* · Current → Replaced .*record not edited", text)


def test_a_former_id_is_followed_and_its_lack_is_pointed_out(root):
    (root / "content/products/a4.yaml").unlink()
    put(root, "copy", name="Another name", more="former_ids: [a4]\n")
    (root / "content/products/a3.yaml").rename(root / "content/products/large.yaml")
    text = diff(root)
    assert listed(text) == {
        "Renamed, with a new address on the site": ["a4 → copy: Conforms", "a3 → large: Conforms"]
    }
    assert re.findall("add `(.+)` to `former_ids`", text) == ["a3"]


def test_a_widened_plausible_range_is_shown_with_the_doubt_that_it_ends(root):
    put(root, "a4", water=11000)
    commit_all(root)
    edit(root, "standards/paper.yaml", "[1, 9000]", "[1, 20000]")
    text = diff(root)
    assert r"| indicators.water.plausible | \[1, 9000\] | \[1, 20000\] |" in text
    assert listed(text)["Verdicts that changed"] == ["a4: Incomplete → Does not conform"]
    assert re.search(r"\| Water \(water\) · Doubt \| .+ \| – \|", text)


def test_levels_parts_and_alternatives(tmp_path):
    commit_all(shutil.copytree(SHAPES, tmp_path, dirs_exist_ok=True))
    edit(tmp_path, "products/pig-iron.yaml", "535000", "520000")
    edit(tmp_path, "products/jersey.yaml", "formaldehyde: 12", "formaldehyde: 21")
    edit(tmp_path, "products/aluminium.yaml", "13.6", "15.6")
    text = diff(tmp_path)
    assert listed(text)["Verdicts that changed"] == [
        "aluminium: Conforms → Does not conform",
        "jersey: Conforms → Does not conform",
        "pig-iron: Conforms · Level 2 → Conforms · Level 1",
    ]
    assert "· Formaldehyde | Pass; 12 mg/kg; limit ≤ 20 mg/kg | Fail; 21 mg/kg;" in text
    assert "| Fail; not counted; 420 " in text
    assert "Report" not in text


def test_what_a_colleague_merged_since_is_no_change_of_ours(root):
    git(root, "switch", "--create", "mine")
    git(root, "switch", "main")
    put(root, "theirs")
    commit_all(root)
    git(root, "switch", "mine")
    assert NOTHING in diff(root, revision="main")
    put(root, "ours")
    assert listed(diff(root, revision="main")) == {"Added": ["ours: Conforms"]}


def test_with_no_shared_history_it_says_so(root):
    git(root, "checkout", "--orphan", "apart")
    put(root, "a4", water=13)
    commit_all(root)
    text = diff(root, revision="main")
    assert "no history shared with `main`" in text
    assert listed(text) == {"Verdicts that changed": ["a4: Conforms → Does not conform"]}


def test_an_assessor_and_a_replaces_stand_at_the_top_once(root):
    put(root, "a3", water=11000, more=POWER + "assessment: {by: Example Lab, number: GD-1}")
    put(root, "a4-next", name="a4", more="replaces: a4\n")
    edit(root, "products/a4-next.yaml", "year: 2025", "year: 2026")
    text = diff(root)
    assert headings(text)[:2] == ["Claims to verify", "Open doubts"]
    assert section(text, "Claims to verify").splitlines() == [
        "- `a3`: Assessed by: Example Lab; Certificate number: GD-1",
        "- `a4-next`: Replaces: a4",
    ]
    commit_all(root)
    edit(root, "products/a3.yaml", "assessment:", "description: Reworded\nassessment:")
    assert "Claims to verify" not in diff(root)
    edit(root, "products/a3.yaml", "11000", "9")
    put(root, "a2", more="assessment: {by: Example Lab}")
    stale, new = section(diff(root), "Claims to verify").splitlines()
    assert stale.startswith("- `a3`: The data has changed, but not this claim about it. Assessed")
    assert new == "- `a2`: Assessed by: Example Lab"
    edit(root, "products/a3.yaml", "GD-1", "GD-2")
    assert "GD-2" in section(diff(root), "Claims to verify")


def test_lifting_confidentiality_is_a_claim(root):
    put(root, "a3", more="confidential: [inputs, files]")
    commit_all(root)
    edit(root, "products/a3.yaml", "inputs, files", "inputs")
    assert section(diff(root), "Claims to verify") == (
        "- `a3`: No longer confidential, so the site will show it: "
        "the linked reports and other documents\n"
    )


def test_a_verification_is_a_claim_again_when_the_figures_under_it_change(root):
    put(root, "a3", more=POWER + "  verified: {by: Example Lab, url: 'https://example.org/cf'}")
    claim = "- `a3`: Footprint verified by: Example Lab, https://example.org/cf"
    assert section(diff(root), "Claims to verify").replace("\\", "").strip() == claim
    commit_all(root)
    edit(root, "products/a3.yaml", "value: 11", "value: 9")
    assert "Claims to verify" not in diff(root)
    edit(root, "products/a3.yaml", "amount: 500", "amount: 50")
    assert "Example Lab" in section(diff(root), "Claims to verify")


def test_an_added_record_shows_its_figures_evidence_and_assessor(root):
    pulp = "stage: raw_materials, uses: Pulp, amount: 900, factor: 0.5 t CO2 eq/t, source: EPD 7"
    put(root, "a5", more=f"    - {{{pulp}}}\nassessment: {{by: Example Lab}}")
    rows = diff(root).partition("### `a5`")[2].splitlines()
    assert {
        "| Water (water) | Pass; 11 m³/t; limit ≤ 12 m³/t |",
        "| Water (water) · Evidence | Balance |",
        "| Assessed by | Example Lab |",
        "| Inventory · Pulp | 0.5 t CO2 eq/t (EPD 7); 900 kg |",
        "| Climate · Counted | 950 kg CO₂ eq |",  # 500 + 900 × 0.5
    } <= set(rows)


def test_it_says_why_a_record_is_incomplete(root):
    put(root, "a4", water="")
    assert "  - No figure: water\n" in section(diff(root), "Verdicts that changed")


@pytest.mark.parametrize("folder", ["", "名录"])
def test_a_product_whose_linked_file_was_replaced_is_named(tmp_path, folder):
    root = fill(tmp_path / folder)
    report = write(root / "content/files/检测报告.pdf", "The report that was reviewed")
    edit(root, "products/a4.yaml", "Balance", "{title: Balance, url: files/检测报告.pdf}")
    commit_all(tmp_path)
    os.utime(report, (0, 0))
    index = (tmp_path / ".git/index").read_bytes()
    assert NOTHING in diff(root)
    report.write_text("A report of some other mill.")
    text = diff(root)
    assert (
        section(text, "Linked files that were replaced") == "- `a4`: content/files/检测报告.pdf\n"
    )
    assert listed(text)["Changed, with the same verdict"] == ["a4: Conforms"]
    assert (tmp_path / ".git/index").read_bytes() == index
    commit_all(tmp_path)
    assert "Linked files that were replaced" in diff(root, revision="HEAD~1")


def test_a_new_limit_is_no_change_under_a_confirmation(root):
    put(root, "a4", water=9500, more=CONFIRMED)
    commit_all(root)
    edit(root, "standards/paper.yaml", "max: 12", "max: 13")
    assert "Confirmations to review" not in headings(diff(root))


def test_an_untouched_record_that_another_makes_invalid_is_listed(root):
    put(root, "a4", more="former_ids: [old]\n")
    commit_all(root)
    put(root, "old")
    assert listed(diff(root))["Records that are not valid"] == ["a4: Conforms → Not valid"]


def test_long_texts_are_shown_from_where_they_differ(root):
    start = "The loop is closed. " * 30
    put(root, "a4", more=f"confirmed: {{water: {start}It was checked in May}}\n")
    commit_all(root)
    edit(root, "products/a4.yaml", "checked in May", "never checked")
    text = diff(root)
    assert re.search(r"Confirmed: ….*checked in May → ….*never checked\n", text)
    assert re.search(r"\| ….*checked in May \| ….*never checked \|", text)


def test_a_changed_kind_of_attachment_is_shown_though_the_standard_lists_none(root):
    put(root, "a4", more="  attachments: [{title: Plan, kind: flow_chart}]\n")
    commit_all(root)
    edit(root, "products/a4.yaml", "flow_chart", "drawings")
    assert r"| Attachment | Plan \[flow_chart\] | Plan \[drawings\] |" in diff(root)
