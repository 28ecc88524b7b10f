"""The published view holds what is marked public, and nothing else."""

import re
from dataclasses import fields, is_dataclass
from typing import get_args, get_type_hints

import pytest
from jinja2 import Environment

from greensheet.catalogue import published as module
from greensheet.catalogue.published import PUBLIC_FIELDS, UNFILTERED, published
from greensheet.model.assessment import Assessment
from greensheet.model.keys import declared
from helpers.records import example, read, record, shape_record, shape_rules
from helpers.support import ROOT


def models(hint, found):
    if is_dataclass(hint) and hint.__module__ not in UNFILTERED and hint not in found:
        found.append(hint)
        for each in get_type_hints(hint).values():
            models(each, found)
    for each in get_args(hint):
        models(each, found)
    return found


@pytest.fixture
def unlist(monkeypatch):
    def unlist(model, name):
        kept = [each for each in PUBLIC_FIELDS[model]["public"] if each != name]
        monkeypatch.setitem(PUBLIC_FIELDS[model], "public", kept)
        module._plan.cache_clear()

    yield unlist
    module._plan.cache_clear()


def test_every_field_has_been_decided():
    """A new field is withheld. List it in public_fields.yaml, or here if it is to stay so."""
    unlisted = {
        f"{model.__name__}.{field.name}"
        for model in models(Assessment, [])
        for field in fields(model)
        if field.name not in declared(model)
        if not any(field.name in names for names in PUBLIC_FIELDS.get(model.__name__, {}).values())
    }
    assert unlisted == {"Lineage.years", "Record.digest"}


def test_a_private_key_is_emptied_and_the_rest_is_as_it_was():
    assessment = read(record(producer="{name: Mill, contact: mill@example.org}")).assessment
    view = published(assessment)
    assert assessment.record.producer.has_contact and not view.record.producer.has_contact
    assert view.record.producer.name == assessment.record.producer.name
    assert (view.rows, view.impacts) == (assessment.rows, assessment.impacts)


def test_an_unlisted_field_is_emptied_wherever_its_class_stands(unlist):
    assessment = read(example("kw-304")).assessment
    assert "Reference(title=Text(versions={'" in repr(assessment.rows)
    unlist("Reference", "title")
    view = published(assessment)
    titles = re.findall(r"Reference\(title=Text\(versions=(..)", repr(view))
    assert set(titles) == {"{}"}


def test_so_it_is_in_the_parts_of_a_row(unlist):
    records = (shape_record(x.stem) for x in (shape_rules().content / "products").glob("*.yaml"))
    assessments = [read(each, shape_rules()).assessment for each in records]
    unlist("IndicatorRow", "value")

    def figures(each):
        return [p.value for a in each for r in a.indicators for p in r.parts if p.value]

    assert figures(assessments) and not figures(map(published, assessments))


def test_the_attributes_that_the_guide_names_exist():
    guide = (ROOT / "docs/templates.md").read_text("utf-8")
    table = guide.partition("## A record and its result")[2].partition("\n## ")[0]
    rows = re.findall(r"^\| `(.*?)` \| (.*) \|", table, re.M)
    view = published(read(example("kw-304")).assessment)
    assert len(rows) > 10
    for owner, names in rows:
        value = Environment().compile_expression(owner)(record=view.record, assessment=view)
        assert [x for x in re.findall(r"`(\w+)`", names) if not hasattr(value, x)] == []
