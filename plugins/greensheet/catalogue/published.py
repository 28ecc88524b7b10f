"""The one step from an assessment to what the public may see.

A site is made from its result alone. That has the classes of an assessment, with every field
emptied that nobody has marked public, either as a plain key or in public_fields.yaml.
That file also says which fields each item of `confidential` empties.
"""

from collections.abc import Collection, Mapping
from dataclasses import MISSING, Field, fields, is_dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any, NewType, get_args, get_type_hints

import yaml

from greensheet.catalogue.confidential import reworded, withheld_items
from greensheet.model.assessment import Assessment, Lineage
from greensheet.model.confidential import FILES
from greensheet.model.keys import Key, declared
from greensheet.model.record import Reference
from greensheet.model.text import Text, msg
from greensheet.reading.document.yaml_loader import LOADER
from greensheet.wording.language import in_every_language

Published = NewType("Published", Assessment)
PUBLIC_FIELDS = yaml.load(Path(__file__).with_name("public_fields.yaml").read_bytes(), LOADER)
# The modules whose classes are rules and plain values, and not parts of a record or its result.
UNFILTERED = {f"greensheet.model.{x}" for x in ("standard", "method", "dataset", "text", "amount")}
UNTITLED = in_every_language(msg("A document that the register holds"))
Items = tuple[str, ...]


def published(
    assessment: Assessment, verdicts: Collection[str] = (), confidential: Items | None = ()
) -> Published | None:
    """None for a record that is held back. No `verdicts` means all of them.

    `confidential` adds to what the record withholds. With None, nothing is withheld.
    """
    if verdicts:
        if assessment.verdict not in verdicts:
            return None
        also = tuple(x for x in assessment.lineage.also_assessed if x.verdict in verdicts)
        assessment = _among_published(assessment, verdicts)
        assessment = replace(assessment, lineage=replace(assessment.lineage, also_assessed=also))
    view = _view(assessment, confidential)
    years = tuple(_view(each, confidential) for each in assessment.lineage.years)
    return Published(replace(view, lineage=replace(view.lineage, years=years)))


def _view(assessment: Assessment, options: Items | None) -> Assessment:
    items = () if options is None else withheld_items(assessment, options)
    if items != assessment.record.confidential:
        assessment = replace(assessment, record=replace(assessment.record, confidential=items))
    if items:
        assessment = reworded(assessment, PUBLIC_FIELDS["plain_codes"])
    view: Assessment = _filtered(assessment, items)
    return view


def _among_published(assessment: Assessment, verdicts: Collection[str]) -> Assessment:
    """Leave out of a record's history every record that has none of these verdicts.

    Its links pass over them to the nearest that has, and its standing stays as it is.
    """
    shown = [each for each in assessment.lineage.years if each.verdict in verdicts]
    if len(shown) == len(assessment.lineage.years):
        return assessment
    ids, years = ["", *(each.record.id for each in shown), ""], {}
    for earlier, each, later in zip(ids, shown, ids[2:], strict=False):
        registration = replace(each.record.registration, replaces=earlier)
        lineage = Lineage(later, successor_held_back=bool(each.lineage.replaced_by and not later))
        record = replace(each.record, registration=registration)
        years[record.id] = replace(each, record=record, lineage=lineage)
    own = years[assessment.record.id]
    history = tuple(years.values()) if len(years) > 1 else ()
    return replace(own, lineage=replace(own.lineage, years=history))


def _filtered(value: Any, items: Items) -> Any:
    if isinstance(value, tuple):
        return tuple(_filtered(each, items) for each in value)
    if isinstance(value, Mapping):
        return {key: _filtered(each, items) for key, each in value.items()}
    if FILES in items and isinstance(value, Reference) and value.is_untitled:
        value = replace(value, title=UNTITLED)
    hidden, holders = _plan(type(value), items)  # type: ignore[arg-type]
    changes = {each.name: _empty(each, getattr(value, each.name)) for each in hidden}
    changes |= {name: _filtered(getattr(value, name), items) for name in holders}
    return replace(value, **changes) if changes else value


@cache
def _plan(
    model: Any, items: Items, outer: tuple[Any, ...] = ()
) -> tuple[list[Field[Any]], list[str]]:
    """A class's fields to empty, and the names of those whose types hold such fields.

    The others are shared with the assessment: to visit them all would slow a build.
    `outer` has the classes on the way here. One may hold itself, as a row holds its parts.
    """
    is_model = isinstance(model, type) and is_dataclass(model)
    if not is_model or model.__module__ in UNFILTERED or outer.count(model) > 1:
        return [], []
    public = {name for name, x in declared(model).items() if not isinstance(x, Key) or x.public}
    listed = PUBLIC_FIELDS.get(model.__name__, {})
    public.update(*listed.values())
    public.difference_update(*(listed.get(item, ()) for item in items))
    hints, outer = get_type_hints(model), (*outer, model)

    def holds_hidden(hint: Any) -> bool:
        return any(_plan(hint, items, outer)) or any(map(holds_hidden, get_args(hint)))

    return (
        [each for each in fields(model) if each.name not in public],
        [name for name, hint in hints.items() if name in public and holds_hidden(hint)],
    )


def _empty(field: Field[Any], value: object) -> object:
    """A withheld field keeps its type, so that any template can read it. A number becomes None."""
    if field.default is not MISSING:
        return field.default
    return type(value)() if isinstance(value, str | Text | Collection) else None
