"""A mill fills in the works once, and `import` keeps it in one file."""

import json
from copy import deepcopy

import pytest

from helpers.sites import contents, example
from helpers.submissions import deliver, workbook, zipped
from helpers.support import greensheet, make_catalogue
from helpers.workbooks import Form, rules
from helpers.yaml_files import as_texts

pytestmark = pytest.mark.slow

WORKS = "content/works/example-stainless-coast-works-no-1-2025.yaml"
STACK, PASSING, FAILING = "hcl_pickling", ["3.1", "4.4"], ["31", "44"]  # the limit is 20 mg/m3
CERTIFICATE = {"title": "Certificates", "url": "iso.pdf"}


@pytest.fixture
def folder(tmp_path):
    return make_catalogue(tmp_path)


def grade(model, stack=PASSING, **changes):
    record = deepcopy(example("kw-304")) | {"model": model} | changes
    record["lca"].pop("verified", None)
    record["indicators"][STACK]["samples"] = stack
    return record


def blank(model, *others):
    """Without the works' part, nor these other keys."""
    record = grade(model)
    for section, key in rules().standard(record["standard"]).works_paths:
        record[section].pop(key, None)
    return {key: value for key, value in record.items() if key not in others}


def certified(record):
    record["requirements"]["g"]["evidence"] = dict(CERTIFICATE)
    return record


def send(folder, name, *records, **files):
    forms = {f"{each['model']}.xlsx": workbook(each) for each in records}
    deliver(folder, f"{name}.zip", zipped(forms | {f"{k}.pdf": v for k, v in files.items()}))


def run(folder, *options, status=0, source="inbox"):
    result = greensheet(folder, "import", source, "--reports", "replies", *options)
    assert result.exit_code == status, result.output
    assert "failed on it" not in result.output
    return result.stdout


def checked(folder):
    """Each model's verdict, and the codes of all but the notes."""
    found = json.loads(greensheet(folder, "check", "--format", "json").stdout)
    verdicts = {each["model"]["en"]: each["verdict"] for each in found["products"]}
    return verdicts, [each["code"] for each in found["problems"] if each["severity"] != "note"]


def saved(folder, model):
    (path,) = folder.glob(f"content/products/*-{model.lower()}-2025.yaml")
    return as_texts(path.read_bytes())


def works(folder):
    return as_texts((folder / WORKS).read_bytes())


def every(verdict, models="ABC"):
    return dict.fromkeys(models, verdict), []


def test_all_but_one_form_leave_the_works_blank_and_share_its_evidence(folder):
    send(
        folder, "mill", blank("A"), certified(grade("B")), blank("C", "producer", "year"), iso=b"1"
    )
    said = run(folder)
    assert checked(folder) == every("conforms")
    assert "Send the reply" not in said and said.count("added") == 3
    assert set(contents(folder / "replies")) == {"mill/A.xlsx", "mill/B.xlsx", "mill/C.xlsx"}
    assert len(contents(folder / "content/files")) == 1
    assert works(folder)["indicators"][STACK]["samples"] == PASSING
    for model in "ABC":
        assert not {"producer", "year", "requirements"} & saved(folder, model).keys()
        assert STACK not in saved(folder, model)["indicators"]
    before = contents(folder / "content")
    assert run(folder).count("as before") == 3
    assert contents(folder / "content") == before


def test_a_lone_product_stays_whole_until_another_joins_it(folder):
    send(folder, "a", certified(grade("A")), iso=b"1")
    run(folder)
    assert "works" not in saved(folder, "A") and not (folder / WORKS).exists()
    send(folder, "b", certified(grade("B")), iso=b"1")
    send(folder, "c", blank("C"))
    run(folder)
    assert checked(folder) == every("conforms")
    assert {saved(folder, model)["works"] for model in "ABC"} == {(folder / WORKS).stem}
    assert len(contents(folder / "content/files")) == 1


def test_a_blank_form_may_come_before_the_full_one(folder):
    send(folder, "a", blank("A"))
    send(folder, "b", grade("B"))
    run(folder)
    assert checked(folder) == every("conforms", "AB")


def test_a_correction_reaches_every_product_and_no_stale_form_undoes_it(folder):
    for model in "ABC":
        send(folder, model, grade(model))
    run(folder)
    send(folder, "A", grade("A", FAILING))
    said = run(folder)
    assert checked(folder) == every("fails")
    (moved,) = (line for line in said.splitlines() if "Conforms → Does not conform" in line)
    assert "-b-2025" in moved and "-c-2025" in moved and "-a-2025" not in moved
    assert said.count("Does not conform  ") == 3

    send(folder, "B", grade("B", description="Reworded, beside the old figure"))
    send(folder, "C", blank("C"))
    run(folder)
    assert checked(folder) == every("fails")
    assert saved(folder, "B")["description"].startswith("Reworded")

    send(folder, "C", grade("C", description="Copied from the old form"))
    assert "It would undo" in run(folder, status=1)
    send(folder, "D", grade("D"))
    assert "[works-conflict]" in run(folder, status=1)
    assert checked(folder) == (every("fails")[0] | {"D": "conforms"}, ["works-conflict"])

    run(folder, "--corrects", "example-stainless-coast-c-2025", source="inbox/C.zip")
    assert checked(folder) == every("conforms", "ABCD")


def test_a_later_grade_corrects_a_row_but_never_the_route(folder):
    send(folder, "mill", grade("A"), blank("B"))
    run(folder)
    send(folder, "c", grade("C", FAILING))
    assert "Conforms → Does not conform" in run(folder)
    assert checked(folder) == every("fails")
    dodging = grade("D")
    dodging["facts"]["processes"].remove("pickling")
    send(folder, "d", dodging)
    assert "Stays a whole record" in run(folder)
    verdicts, codes = checked(folder)
    assert [verdicts[model] for model in "ABC"] == ["fails"] * 3 and "works-conflict" in codes


def test_a_blank_does_not_pick_between_forms_that_disagree(folder):
    send(folder, "mill", grade("A"), grade("B", FAILING), blank("C"))
    assert "[works-conflict]" in run(folder, status=1)
    assert checked(folder) == ({"A": "conforms", "B": "fails"}, ["works-conflict"])
    send(folder, "mill", blank("C"))
    run(folder, status=1)
    assert "C" not in checked(folder)[0]


def test_two_lines_are_two_sites(folder):
    second = grade("B", FAILING)
    second["producer"]["site"] = "Line 2"
    send(folder, "mill", grade("A"), second)
    run(folder)
    assert checked(folder) == ({"A": "conforms", "B": "fails"}, [])


def test_a_grade_that_names_another_site_leaves_the_works(folder):
    send(folder, "mill", grade("A"), grade("B"))
    run(folder)
    moved = grade("B", FAILING)
    moved["producer"]["site"] = "Line 2"
    send(folder, "b", moved)
    said = run(folder, "--corrects", "example-stainless-coast-b-2025", source="inbox/b.zip")
    assert "leaves the works" in said
    assert checked(folder) == ({"A": "conforms", "B": "fails"}, [])


@pytest.mark.parametrize("answer", [{"samples": ["3 furlongs"]}, {"met": "perhaps"}])
def test_an_error_in_the_works_part_is_marked_in_the_form_that_has_it(folder, answer):
    faulty = grade("A")
    faulty["indicators"][STACK] |= answer
    send(folder, "mill", faulty, blank("B"))
    run(folder, status=1)
    assert checked(folder) == ({}, [])
    first, second = (
        "".join(Form(x).parts.values()) for _, x in sorted(contents(folder / "replies").items())
    )
    assert "is taken from" in second and "is taken from" not in first


def test_a_renewed_certificate_is_sent_once(folder):
    for model in "AB":
        send(folder, model, certified(grade(model)), iso=b"old")
    run(folder)
    send(folder, "B", certified(grade("B")), iso=b"new")
    assert "requirements.g" in run(folder)
    send(folder, "A", certified(grade("A", description="Reworded")), iso=b"old")
    run(folder)
    assert list(contents(folder / "content/files").values()) == [b"new"]
    assert checked(folder) == every("conforms", "AB")


def test_each_grade_s_own_report_on_a_works_row_is_kept(folder):
    forms = [grade("A"), grade("B")]
    for each in forms:
        each["requirements"]["f"]["evidence"] = f"Type test {each['model']}"
    send(folder, "mill", *forms)
    run(folder)
    assert works(folder)["requirements"]["f"]["evidence"] == ["Type test A", "Type test B"]


def test_a_grade_s_new_report_leaves_those_of_the_others(folder):
    forms = {model: grade(model) for model in "AB"}
    for model, form in forms.items():
        form["requirements"]["f"]["evidence"] = {"title": "Type test", "url": "test.pdf"}
        send(folder, model, form, test=model.encode())
    run(folder)
    send(folder, "A", forms["A"], test=b"A again")
    run(folder)
    assert sorted(contents(folder / "content/files").values()) == [b"A again", b"B"]
    assert len(works(folder)["requirements"]["f"]["evidence"]) == 2


def test_a_correction_lists_the_claims_of_the_other_grades_that_rest_on_it(folder):
    send(folder, "mill", grade("A"), grade("B", assessment={"by": "Example Lab"}))
    run(folder)
    send(folder, "mill", grade("A", ["2", "3"]))
    first = run(folder).splitlines()[1]
    assert "-b-2025: The data has changed" in first and "Example Lab" in first


@pytest.mark.parametrize("unnamed", [0, 1])
def test_a_blank_site_hides_no_conflict(folder, unnamed):
    forms = [grade("A", FAILING), grade("B")]
    del forms[unnamed]["producer"]["site"]
    send(folder, "mill", *forms)
    assert "[works-conflict]" in run(folder)
    assert checked(folder)[1] == ["works-conflict"]


def test_no_grade_shows_the_works_inventory_that_another_withholds(tmp_path):
    folder = make_catalogue(tmp_path, "bay-301", "bay-304")
    greensheet(folder, "form", "bay-304", "-o", "a.xlsx")
    greensheet(folder, "import", "a.xlsx", "-o", "whole.yaml")
    whole = as_texts((folder / "whole.yaml").read_bytes())
    deliver(folder, "a.xlsx", workbook(whole | {"confidential": ["inventory"]}))
    said = run(folder)
    assert "Changes confidential in" in said and "loses its comments" in said
    found = json.loads(greensheet(folder, "check", "--format", "json").stdout)
    assert [each["confidential"] for each in found["products"]] == [["inventory"]] * 2


def test_no_grade_shows_the_inputs_that_another_withholds(folder):
    send(folder, "a", grade("A", confidential=["inventory", "inputs"]))
    send(folder, "b", blank("B"))
    run(folder)
    assert works(folder)["confidential"] == ["inputs"]
    assert saved(folder, "A")["confidential"] == ["inventory"]


def test_a_form_goes_back_into_a_works_file_that_was_written_by_hand(tmp_path):
    folder = make_catalogue(tmp_path, "bay-301", "bay-304")
    before = checked(folder)
    text = (folder / "content/works/bay-2025.yaml").read_bytes()
    own = as_texts((folder / "content/products/bay-304.yaml").read_bytes())
    greensheet(folder, "form", "content/products/bay-304.yaml", "-o", "a.xlsx")
    deliver(folder, "a.xlsx", (folder / "a.xlsx").read_bytes())
    run(folder)
    assert checked(folder) == before
    assert (folder / "content/works/bay-2025.yaml").read_bytes() == text
    assert as_texts((folder / "content/products/bay-304.yaml").read_bytes()) == own

    greensheet(folder, "import", "inbox/a.xlsx", "-o", "whole.yaml")
    whole = as_texts((folder / "whole.yaml").read_bytes())
    assert "works" not in whole and STACK in whole["indicators"]
    del whole["lca"]["inventory"][0]
    deliver(folder, "a.xlsx", workbook(whole))
    assert "lca.inventory" in run(folder, status=1)


def test_a_works_is_renewed_with_one_command_that_writes_no_record(folder, tmp_path):
    first = certified(grade("A"))
    first["requirements"]["g"]["evidence"]["valid_until"] = "2026-12-31"
    first["requirements"]["e"]["evidence"] = {"title": "Old permit", "valid_until": "2026-12-30"}
    send(folder, "mill", first, blank("B"), iso=b"1")
    run(folder)
    before = contents(folder / "content")
    assert greensheet(folder, "form", WORKS, "--next-year", "-o", "next").exit_code == 0
    assert contents(folder / "content") == before
    forms = contents(folder / "next")
    full, bare = ("".join(Form(forms[name]).parts.values()) for name in sorted(forms))
    assert "iso.pdf" in full and "Old permit" not in full and "iso.pdf" not in bare

    deliver(folder, "mill.zip", zipped(forms))
    run(folder)
    renewed = as_texts((folder / WORKS.replace("2025", "2026")).read_bytes())
    assert renewed["indicators"][STACK] == {"base": {"samples": PASSING}}
    assert renewed["requirements"] == {
        "g": {"evidence": works(folder)["requirements"]["g"]["evidence"]}
    }
    later = [
        as_texts(path.read_bytes()) for path in sorted(folder.glob("content/products/*2026.yaml"))
    ]
    assert [each["replaces"][-6:] for each in later] == ["a-2025", "b-2025"]


def test_new_and_renew_write_a_works_file_once(tmp_path):
    folder = make_catalogue(tmp_path, "bay-301", "bay-304")
    for old in ("bay-301", "bay-304"):
        assert greensheet(folder, "renew", old, f"{old}-2026", "--works", "bay-2026").exit_code == 0
    facts = ("food_contact=false", "structure=ferritic", "finish=2B")
    new = ("new", "tssea-0010-2018", *(f"--fact={each}" for each in facts))
    assert greensheet(folder, *new, "430", "--works", "bay-2026").exit_code == 0
    assert (
        greensheet(folder, *new, "other", "--fact=processes=eaf", "--works", "inland").exit_code
        == 0
    )
    found = json.loads(greensheet(folder, "check", "--format", "json").stdout)
    assert [each for each in found["problems"] if each["severity"] == "error"] == []
    assert [each["works"] for each in found["products"]].count("bay-2026") == 3
    shared = as_texts((folder / "content/works/bay-2026.yaml").read_bytes())
    own = as_texts((folder / "content/products/bay-304-2026.yaml").read_bytes())
    assert shared["indicators"][STACK]["base"] == {"samples": PASSING}
    assert shared["indicators"].keys().isdisjoint(own["indicators"])
    assert [line["uses"]["en"] for line in own["lca"]["inventory"]] == ["Ferrochrome"]
    assert greensheet(folder, "explain", "bay-2025").exit_code == 1
    assert greensheet(folder, "explain", "bay-2026").stdout.count("Incomplete") == 3
