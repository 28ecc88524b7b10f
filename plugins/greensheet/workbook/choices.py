"""The drop-down lists: for each, the record's word and the label that stands for it."""

from collections import Counter
from collections.abc import Mapping

from greensheet.model.dataset import Carrier, Substance
from greensheet.model.remark import DATES, INVENTORY, NAME
from greensheet.model.standard import Fact, Indicator, Requirement, Standard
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
UNITS = ("kg", "t", "g", "m3", "L", "kWh", "MWh", "MJ", "GJ", "tkm")
COAL_UNITS = ("kgce", "tce")


def takes_carriers(standard: Standard) -> bool:
    formulas = (rule.formula for rule in standard.indicators.values() if rule.formula)
    return any(term.carriers for formula in formulas for term in formula.inputs.values())


def choices_of(standard: Standard, library: Library, _: Language) -> Choices:
    named: dict[str, Fact | Requirement | Indicator]
    named = {**standard.facts, **standard.requirements, **standard.indicators}
    lists: dict[str, Mapping[str, object]] = {
        "yes_no": {"true": _("yes"), "false": _("no")},
        **{f"facts.{f.id}": f.options for f in standard.facts.values() if f.type == "choice"},
        "inputs": {
            f"{rule.id}.{term.id}": _.pair(rule.name, term.name)
            for rule in standard.indicators.values()
            for term in (rule.formula.inputs.values() if rule.formula else ())
            if term.carriers
        },
        "rows": {f"requirements.{key}": rule.name for key, rule in standard.requirements.items()}
        | {f"indicators.{key}": rule.name for key, rule in standard.indicators.items()},
        "subjects": {key: each.name for key, each in named.items()}
        | {NAME: _("The names"), DATES: _("The years and dates")}
        | ({INVENTORY: _("The inventory")} if standard.lca else {}),
        "carriers": {carrier.id: carrier.name for carrier in _carriers(standard, library)},
        **(_life_cycle_lists(standard, library, _) if standard.lca else {}),
    }
    if standard.lca or takes_carriers(standard):
        lists["units"] = {unit: unit for unit in UNITS + COAL_UNITS * takes_carriers(standard)}
    return {name: _labels(options, _) for name, options in lists.items() if options}


def _life_cycle_lists(
    standard: Standard, library: Library, _: Language
) -> dict[str, Mapping[str, object]]:
    method = standard.lca
    datasets = library.public_datasets()
    kinds = base_schema("record")["$defs"]["line"]["properties"]["kind"]["enum"]
    carriers = _carriers(standard, library)
    return {
        "stages": {key: stage.name for key, stage in method.stages.items()},
        "processes": method.processes,
        "attachments": standard.attachments,
        "kinds": {kind: KINDS[kind] for kind in kinds},
        "waters": {carrier.id: carrier.name for carrier in carriers if carrier.kind == "water"},
        "substances": {each.id: _substance(each, _) for each in _substances(standard, library)},
        "outlets": OUTLETS,
        "outputs": {method.functional_unit.unit: method.functional_unit.unit},
        "datasets": {key: each.name for key, each in datasets.items()},
        "transports": {key: each.name for key, each in datasets.items() if each.is_transport},
        "data": DATA_KINDS,
    }


def _carriers(standard: Standard, library: Library) -> list[Carrier]:
    if standard.carriers:
        return [library.carriers[key] for key in standard.carriers]
    return list(library.carriers.values()) if takes_carriers(standard) else []


def _labels(options: Mapping[str, object], _: Language) -> dict[str, str]:
    labels = {key: _.say(name) for key, name in options.items()}
    uses = Counter(labels.values())
    return {key: f"{label} ({key})" if uses[label] > 1 else label for key, label in labels.items()}


def _substances(standard: Standard, library: Library) -> list[Substance]:
    """All known substances, led by those that the standard has factors for."""
    counted = [s for c in standard.lca.categories.values() for s in c.substances.values()]
    used = {key for c in standard.lca.categories.values() for key in c.resources.values()}
    counted = [each for each in counted if each.id not in used]
    return [*counted, *library.substances.values()]


def _substance(substance: Substance, _: Language) -> str:
    name = _.say(substance.name)
    return f"{name} ({substance.symbol})" if substance.symbol else name
