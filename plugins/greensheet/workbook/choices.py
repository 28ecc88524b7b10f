"""The drop-down lists: for each, the record's word and the label that stands for it."""

from collections import Counter
from collections.abc import Mapping

from greensheet.model.dataset import Substance
from greensheet.model.standard import Standard
from greensheet.model.text import msg
from greensheet.reading.document.schema_check import base_schema
from greensheet.reading.rules.library import Library
from greensheet.wording.labels import DATA_KINDS, KINDS
from greensheet.wording.language import Language

Choices = dict[str, dict[str, str]]

WASTE = "waste"
OUTLETS = {
    "air": msg("Emission to air"),
    "water": msg("Emission to water"),
    "soil": msg("Emission to soil"),
    WASTE: KINDS["waste"],
}
UNITS = ("kg", "t", "g", "m3", "L", "kWh", "MWh", "MJ", "GJ", "kgce", "tce", "tkm")


def choices_of(standard: Standard, library: Library, _: Language) -> Choices:
    method, carriers = standard.lca, library.carriers.values()
    kinds = base_schema("record")["$defs"]["line"]["properties"]["kind"]["enum"]
    lists: dict[str, Mapping[str, object]] = {
        "yes_no": {"true": _("yes"), "false": _("no")},
        **{f"facts.{f.id}": f.options for f in standard.facts.values() if f.type == "choice"},
        "inputs": {
            f"{rule.id}.{term.id}": _("{name}: {value}", name=rule.name, value=term.name)
            for rule in standard.indicators.values()
            for term in (rule.formula.inputs.values() if rule.formula else ())
            if term.carriers
        },
        "rows": {f"requirements.{key}": rule.name for key, rule in standard.requirements.items()}
        | {f"indicators.{key}": rule.name for key, rule in standard.indicators.items()},
        "stages": {key: stage.name for key, stage in method.stages.items()},
        "processes": method.processes,
        "kinds": {kind: KINDS[kind] for kind in kinds},
        "carriers": {carrier.id: carrier.name for carrier in carriers},
        "waters": {carrier.id: carrier.name for carrier in carriers if carrier.kind == "water"},
        "substances": {each.id: _substance(each, _) for each in _substances(standard, library)},
        "outlets": OUTLETS,
        "units": {unit: unit for unit in UNITS},
        "outputs": {method.functional_unit.unit: method.functional_unit.unit},
        "datasets": {key: key for key in library.datasets},
        "data": DATA_KINDS,
    }
    return {name: _labels(options, _) for name, options in lists.items() if options}


def _labels(options: Mapping[str, object], _: Language) -> dict[str, str]:
    labels = {key: _.say(name) for key, name in options.items()}
    uses = Counter(labels.values())
    return {key: f"{label} ({key})" if uses[label] > 1 else label for key, label in labels.items()}


def _substances(standard: Standard, library: Library) -> list[Substance]:
    """Those that the standard has factors for come first."""
    counted = [s for c in standard.lca.categories.values() for s in c.substances.values()]
    return [*counted, *library.substances.values()]


def _substance(substance: Substance, _: Language) -> str:
    name = _.say(substance.name)
    return f"{name} ({substance.symbol})" if substance.symbol else name
