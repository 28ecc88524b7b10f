"""Impact totals, and how much they cover, in words. Each is "" where there is nothing to say."""

from greensheet.model.assessment import Assessment
from greensheet.model.dataset import CRADLE_TO_GATE, GATE_TO_GATE, MATERIALS, Emission
from greensheet.model.digits import show, show_part_of
from greensheet.model.fraction import Fraction
from greensheet.model.impact import Impact
from greensheet.model.inventory import Leg
from greensheet.model.method import Method
from greensheet.model.text import msg
from greensheet.wording.footprint import rounded
from greensheet.wording.labels import unit_label
from greensheet.wording.language import Language

IN_DOUBT = msg("in doubt")
BOUNDARIES = {
    CRADLE_TO_GATE: msg("Cradle to gate"),
    GATE_TO_GATE: msg("Gate to gate"),
    "": msg("Not stated"),
}
# A heading, and why its flows are in no total.
LEFT_OUT = {
    "no_factor": (
        msg("Uncharacterised flows"),
        msg("The standard has no factor for these, so they are in no total."),
    ),
    "compartment": (
        msg("Left out for their compartment"),
        msg("The standard has a factor for these, but does not count them where they go."),
    ),
    "biogenic": (
        msg("Biogenic carbon dioxide"),
        msg("It is listed apart from fossil carbon dioxide, and is in no total."),
    ),
}


def coverage_percent(share: Fraction | float) -> str:
    """Only all is 100 %, and only none is 0 %."""
    percent = round(share * 100)
    if percent in (0, 100) and 0 < share < 1:
        return "> 99 %" if percent else "< 1 %"
    return f"{percent} %"


def coverage_text(impact: Impact, _: Language) -> str:
    if not (is_computed(impact) and impact.by_source):  # withheld with the inventory
        return ""
    if impact.coverage is None:
        return _("no input mass given")
    share = coverage_percent(impact.coverage)
    unweighed = any(line.kind in MATERIALS and line.kg is None for line in impact.not_covered)
    if unweighed or (impact.coverage == 1 and any(gap.kind in MATERIALS for gap in impact.gaps)):
        return _("{share} of input mass covered, apart from inputs with no mass", share=share)
    return _("{share} of input mass covered", share=share)


def energy_text(impact: Impact, _: Language) -> str:
    if not is_computed(impact):
        return ""
    if impact.energy_covered is None:
        return _("no energy given")
    if impact.energy_covered:
        return _("energy covered")
    return _("energy partly covered" if "energy" in impact.counted else "energy not covered")


def transport_text(impact: Impact, _: Language) -> str:
    if not is_computed(impact):
        return ""
    if impact.transport_covered is None:
        return _("no transport given")
    if impact.transport_covered:
        return _("transport covered")
    partly = "transport" in impact.counted
    return _("transport partly covered" if partly else "transport not covered")


def basis_text(impact: Impact, _: Language) -> str:
    """What a total covers, and what is declared beside it."""
    parts = (say(impact, _) for say in (coverage_text, energy_text, transport_text))
    return " · ".join(filter(None, (_("; ").join(filter(None, parts)), declared_text(impact, _))))


def declared_text(impact: Impact, _: Language) -> str:
    if impact.declared is None:
        return ""
    if impact.is_declared:
        return _("Declared by an outside report, and not computed here.")
    return _(
        "An outside report declares {value} {unit}.",
        value=rounded(impact.declared),
        unit=unit_label(impact.category.unit, _.code),
    )


def left_out(assessment: Assessment, _: Language) -> list[tuple[str, str, list[Emission]]]:
    """The flows that are in no total, in groups: a heading, the reason, and the flows."""
    groups: dict[str, list[Emission]] = {reason: [] for reason in LEFT_OUT}
    for flow in assessment.uncharacterised:
        groups[why_left_out(flow, assessment.standard.lca)].append(flow)
    return [
        (_.say(heading), _.say(why), groups[reason])
        for reason, (heading, why) in LEFT_OUT.items()
        if groups[reason]
    ]


def why_left_out(flow: Emission, method: Method) -> str:
    """Why a flow is in no total, as a key of `LEFT_OUT`."""
    if any(flow.substance.id in category.factors for category in method.categories.values()):
        return "compartment"
    return "biogenic" if flow.substance.biogenic else "no_factor"


def leg_text(leg: Leg, _: Language) -> str:
    return _("{name}: {value}", name=leg.dataset.name, value=f"{show(leg.km)} km")


def largest_contributors(impact: Impact, _: Language) -> str:
    """The largest source and process, as shares of the low end of the inventory's range."""
    total, span = impact.total, impact.inventory_range
    if not (total and span and impact.by_source) or total < 0:
        return ""
    source, (process, amount) = impact.by_source[0], impact.by_process[0]
    parts = [(_.say(source.source.name), source.amount)]
    estimate = max(span.estimates, key=lambda each: each.low, default=None)
    if estimate and estimate.low > source.amount:
        parts = [(_("{name} (estimated)", name=estimate.name), estimate.low)]
    parts += [(_.say(process), amount)] if process else []
    return _("; ").join(f"{name} {show_part_of(part, span.low)}" for name, part in parts)


def is_computed(impact: Impact) -> bool:
    return impact.total is not None and not impact.is_declared
