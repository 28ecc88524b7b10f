"""docs/templates.md names all that templates get, and nothing else."""

import re
from collections import defaultdict

import pytest
from jinja2 import Environment

from greensheet.publish.addresses import Settings
from greensheet.publish.rendering import TEMPLATES, Renderer
from helpers.sites import build_here, catalogue, write
from helpers.support import ROOT

DOC = (ROOT / "docs/templates.md").read_text("utf-8")
SECTIONS = dict(re.findall(r"^## (.*?)\n(.*?)(?=^## |\Z)", DOC, re.M | re.S))


def documented(*headings):
    cells = re.findall(r"^\| (.*?) \|", "".join(map(SECTIONS.get, headings)), re.M)
    return set(re.findall(r"`(\w+)`", " ".join(cells)))


def section_of(template):
    if re.match(r"product[._]", template):
        return "A product's page"
    is_list = f"`{template}`" in SECTIONS["Lists and standards"]
    return "Lists and standards" if is_list else "Other templates"


@pytest.mark.parametrize("kind", ["Globals", "Filters"])
def test_the_globals_and_filters(kind):
    ours, jinjas = Renderer(Settings("Register"), "en").environment, Environment()
    names = getattr(ours, kind.lower()).keys() - getattr(jinjas, kind.lower()).keys()
    assert documented(kind) == names


def test_every_template_is_named():
    names = {path.name for path in (TEMPLATES / "greensheet").iterdir()}
    included = {name for name in names if name.startswith("product_")} | {"standard_table.html"}
    assert names - included - set(re.findall(r"`([\w.]+)`", DOC)) == set()


@pytest.mark.slow
def test_the_variables(tmp_path, monkeypatch):
    given, render = defaultdict(set), Renderer.render

    def recording(self, template, **context):
        given[section_of(template)].update(context)
        return render(self, template, **context)

    monkeypatch.setattr(Renderer, "render", recording)
    monkeypatch.setenv("GREENSHEET_CACHE", "off")
    write(tmp_path, "overrides/greensheet/unused.html", "")
    theme = {"custom_dir": "overrides"}
    settings = {
        "options": {"workers": 1},
        "site_url": "https://example.org/",
    }  # to be recorded here
    catalogue(tmp_path, "tp-oil", "kw-304", theme=theme, **settings)
    record = tmp_path / "content/products/kw-304.yaml"
    record.write_text(record.read_text("utf-8") + "former_ids: [old]\n", "utf-8")
    build_here(tmp_path, strict=False)
    everywhere = documented("Every page")
    assert {key: names - everywhere for key, names in given.items()} == {
        key: documented(key) for key in given
    }
    assert len(given) == 3
