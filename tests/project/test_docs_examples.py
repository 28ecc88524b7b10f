"""The examples in the docs work as they are written."""

import json
import re

import pytest
from markdown.extensions.toc import slugify

from greensheet.cli.commands import COMMANDS, main
from helpers.docs import BLOCK, DOCS, blocks, follow, save
from helpers.repository import commit_all, git
from helpers.support import greensheet, make_catalogue

WITH_RECORDS = [
    page.name
    for page in sorted(DOCS.glob("*.md"))
    if 'title="content/products/' in page.read_text("utf-8")
]


def verdicts(page, folder):
    make_catalogue(folder)
    for _, path, body in blocks(page):
        if path.startswith("content/"):
            save(folder, path, body)
    result = greensheet(folder, "check", "--strict", "--format=json")
    report = json.loads(result.stdout)
    assert result.exit_code == 0, report["problems"]
    assert all(product["example"] for product in report["products"])
    return {product["id"]: product["verdict"] for product in report["products"]}


@pytest.mark.slow
@pytest.mark.parametrize(("page", "language"), [("md", "en"), ("zh.md", "zh")])
def test_adding_a_product(tmp_path, monkeypatch, page, language):
    monkeypatch.setenv("GREENSHEET_LANG", language)
    greensheet(tmp_path, "init", ".")
    commit_all(tmp_path)
    follow(f"adding-a-product.{page}", tmp_path)
    assert (
        git(tmp_path, "diff", "--name-only", "main", "HEAD") == "content/products/strip-2025.yaml"
    )


@pytest.mark.slow
@pytest.mark.parametrize(("page", "language"), [("md", "en"), ("zh.md", "zh")])
def test_the_commands(tmp_path, monkeypatch, page, language):
    monkeypatch.setenv("GREENSHEET_LANG", language)
    assert (follow(f"commands.{page}", tmp_path) / "content/products/can-ends.yaml").is_file()


def test_every_command_is_listed_and_those_described_have_all_their_options():
    text = (DOCS / "commands.md").read_text("utf-8")
    for name in COMMANDS:
        assert re.search(rf"^\| \[?`{name}\b", text, re.MULTILINE), name
    described = [name for name in COMMANDS if f"\n## {name}\n" in text]
    parameters = [each for name in described for each in main.get_command(None, name).params]
    options = {option for each in parameters for option in each.opts if option.startswith("--")}
    assert options | {"--help"} == set(re.findall(r"--[a-z-]+[a-z]", BLOCK.sub("", text)))


def test_every_page_for_mills_and_editors_has_its_chinese_with_the_same_anchors():
    nav = (DOCS.parent / "mkdocs.yml").read_text("utf-8")
    pages = re.findall(r"([\w-]+)\.md", nav[nav.index("Mills") : nav.index("Publishers")])
    assert len(pages) > 10
    for page in pages:
        texts = ((DOCS / f"{page}{end}").read_text("utf-8") for end in (".md", ".zh.md"))
        english, chinese = (BLOCK.sub("", text) for text in texts)
        anchors = [slugify(title, "-") for title in re.findall(r"^##+ (.*)", english, re.M)]
        assert re.findall(r"^##+ .*\{#(.*)\}", chinese, re.M) == anchors, page


def test_the_example_standard_passes_its_record(tmp_path):
    assert verdicts("adding-a-standard.md", tmp_path) == {"recycled-a4": "conforms"}


@pytest.mark.parametrize("page", WITH_RECORDS)
def test_every_whole_record_is_valid(tmp_path, page):
    records = [path for _, path, _ in blocks(page) if path.startswith("content/products/")]
    assert len(verdicts(page, tmp_path)) == len(records)
