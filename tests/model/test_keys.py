"""A key that is declared on its field, with its Chinese, is known everywhere.

The keys are added to a copy of the package, which a process of its own then runs.
"""

import json
import shutil
import subprocess

import openpyxl
import pytest
import yaml

from helpers.records import changed, record, write
from helpers.schema import closed_validator
from helpers.support import ROOT, run_module

pytestmark = pytest.mark.slow

# By the line that each goes above.
DECLARATIONS = {
    "    site: Text =": '    port: Text = public("Nearest port")\n',
    "    website: str =": '    brands: tuple[str, ...] = public("Brands", keys.NAMES)\n',
    "    has_contact: bool =": '    bank: Text = private("Bank")\n',
    "    example: bool =": '    since: int = public("Made since", keys.YEAR)\n',
    "    registration: Registration =": (
        '    audit: Audit | None = group(Audit, "lca.audit", "Audit", optional=True)\n'
    ),
    "@dataclass(frozen=True, slots=True, kw_only=True)\nclass Record:": """\
@dataclass(frozen=True, slots=True)
class Audit:
    by: Text = public("Audited by", required=True)
    url: Reference | None = public("Audit report", keys.LINK)
""",
}
# By path: the label, its Chinese and the value that the record gives.
KEYS = {
    "producer.port": ("Nearest port", "最近港口", "Port Example"),
    "producer.brands": ("Brands", "品牌", "Alpha Co., Ltd."),
    "producer.bank": ("Bank", "开户银行", "Secret Bank"),
    "since": ("Made since", "投产年份", "1987"),
    "lca.audit.by": ("Audited by", "审计机构", "Example Audits"),
    "lca.audit.url": ("Audit report", "审计报告", "audit.pdf"),
}
STANDARD = "stainless-core-slab"
GIVEN = record(
    "since: 1987\nlca: {audit: {by: Example Audits, url: audit.pdf}}\n",
    STANDARD,
    producer="{name: Mill, port: Port Example, bank: Secret Bank, brands: [A, 'Alpha Co., Ltd.']}",
)
CONFIG = """\
site_name: Example
theme: {name: material}
plugins: [greensheet]
"""
COMMANDS = """\
from pathlib import Path
from click.testing import CliRunner
from greensheet.cli import main
from mkdocs.__main__ import cli

for command in (
    "diff HEAD --lang zh",
    "explain content/products/given.yaml --lang zh",
    "form content/products/given.yaml --lang zh -o form.xlsx",
    "import form.xlsx -o content/imported.yaml",
    "schemas",
    "new stainless-core-slab blank --fact filled=false --lang zh",
):
    result = CliRunner().invoke(main, command.split(), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    Path(command.split()[0] + ".txt").write_text(result.output, "utf-8")
cli(["build", "--quiet"])
"""


def declare_keys(package):
    model = package / "model" / "record.py"
    source = model.read_text("utf-8")
    for next_line, declaration in DECLARATIONS.items():
        source = changed(source, next_line, declaration + next_line)
    write(model, source)
    entries = (f'msgid "{label}"\nmsgstr "{chinese}"\n\n' for label, chinese, _ in KEYS.values())
    write(package / "locales" / "zh" / "new.po", "".join(entries))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A catalogue in which every command has run, with the new keys in one record of two."""
    source, folder = tmp_path_factory.mktemp("source"), tmp_path_factory.mktemp("catalogue")
    declare_keys(shutil.copytree(ROOT / "plugins" / "greensheet", source / "greensheet"))
    write(source / "commands.py", COMMANDS)
    shutil.copytree(ROOT / "content" / "datasets", folder / "content" / "datasets")
    standard = f"content/standards/{STANDARD}.yaml"
    write(folder / standard, (ROOT / standard).read_text("utf-8"))
    write(folder / "mkdocs.yml", CONFIG)
    write(folder / "docs" / "index.md", "# Example\n")
    write(folder / "content/products/audit.pdf", "%PDF-1.4\n")
    write(folder / "content/products/bare.yaml", record(standard=STANDARD, name="Plate"))
    given = write(folder / "content/products/given.yaml", record(standard=STANDARD))
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for command in ("init", "add .", "commit -m Start"):
        subprocess.run([*git, *command.split()], cwd=folder, check=True, capture_output=True)
    write(given, GIVEN)
    result = run_module(folder, "commands", PYTHONPATH=str(source))
    assert result.returncode == 0, result.stderr
    return folder


def text(folder, name):
    return (folder / name).read_text("utf-8")


@pytest.mark.parametrize("path", KEYS)
def test_an_editor_and_a_mill_see_a_new_key(folder, path):
    label, chinese, value = KEYS[path]
    for output in ("explain.txt", "diff.txt"):
        assert any(chinese in x and value in x for x in text(folder, output).splitlines()), output
    rows = [row for sheet in openpyxl.load_workbook(folder / "form.xlsx") for row in sheet.values]
    (row,) = (row for row in rows if path in row)
    assert chinese in row and value in str(row)
    blank = text(folder, "content/products/blank.yaml")
    assert chinese in blank
    entry, imported = yaml.safe_load(blank), yaml.safe_load(text(folder, "content/imported.yaml"))
    schema = json.loads(text(folder, f"schemas/records/{STANDARD}.json"))
    for step in path.split("."):
        entry, imported, schema = entry[step], imported[step], schema["properties"][step]
    assert entry is None and schema["title"] == label
    assert str(imported[-1] if isinstance(imported, list) else imported).endswith(value)


def test_the_json_and_its_schema_have_the_public_keys(folder):
    given, bare, listed, schema = (
        json.loads(text(folder, f"site/api/v1/{name}.json"))
        for name in ("products/given", "products/bare", "products", "schema")
    )
    assert given["producer"]["port"] == {"en": "Port Example", "zh": "Port Example"}
    assert (given["since"], given["audit"]["by"]["en"]) == (1987, "Example Audits")
    assert (folder / "site" / given["audit"]["url"]).is_file()
    assert [bare["producer"]["port"], bare["since"], bare["audit"]] == [None, None, None]
    for kind, data in (("product", given), ("product", bare), ("products", listed)):
        closed_validator(schema, kind).validate(data)


def test_the_page_has_the_public_keys(folder):
    english, chinese = (text(folder, f"site/{x}products/given/index.html") for x in ("", "zh/"))
    for path, (label, translated, value) in KEYS.items():
        if path != "producer.bank":
            assert f"<dt>{label}<dd>" in english and f"<dt>{translated}<dd>" in chinese
            assert value in english
    assert "Nearest port" not in text(folder, "site/products/bare/index.html")


def test_a_private_key_is_in_no_file_of_the_site(folder):
    files = [path for path in (folder / "site").rglob("*") if path.is_file()]
    assert any(b"Port Example" in path.read_bytes() for path in files)
    assert not any(b"Secret Bank" in path.read_bytes() for path in files)
