"""The range of an impact in words."""

from decimal import ROUND_FLOOR, ROUND_HALF_UP, Context
from functools import lru_cache
from typing import Any

from greensheet.model.assessment import Assessment
from greensheet.model.dataset import InputDefault
from greensheet.model.digits import show, show_exactly
from greensheet.model.fraction import Fraction
from greensheet.model.impact import Impact, ImpactRange
from greensheet.model.inventory import Line
from greensheet.model.method import Category, Method
from greensheet.model.record import Verification
from greensheet.model.text import msg
from greensheet.wording.labels import unit_label
from greensheet.wording.language import LANGUAGES, Language

DIGITS = 3
WHY_OPEN = {
    "energy": msg("the inventory lists no energy"),
    "materials": msg("its raw materials do not add up to the product"),
    "amounts": msg("some of its amounts are blank"),
    "energy_unknown": msg("there is no figure for some of its energy"),
    "unit_unknown": msg("an input is not given in the unit of its default"),
    "inputs_unknown": msg("nothing is known of over a tenth of its inputs by mass"),
    "link": msg("the declared result has no link to its report"),
}


def range_json(span: ImpactRange | None) -> dict[str, Any] | None:
    if span is None:
        return None
    return {
        "low": float(span.low),
        "high": None if span.high is None else float(span.high),
        "declared": span.declared,
        "display": {code: range_text(span, Language(code)) for code in LANGUAGES},
    }


@lru_cache(maxsize=1024)  # a figure is shown several times in each language
def rounded(number: Fraction, rounding: str = ROUND_HALF_UP, in_sum: bool = False) -> str:
    """Three significant digits, which is all that an estimate can bear.

    The terms of a sum keep their whole part, so that they add up as they are shown.
    """
    digits = max(DIGITS, len(str(int(abs(number))))) if in_sum else DIGITS
    short = Context(prec=digits, rounding=rounding).divide(*number.as_integer_ratio())
    if not short or not -7 < short.adjusted() < 15:
        return show(Fraction(short))
    return f"{short:,.{max(0, DIGITS - 1 - short.adjusted())}f}"


def range_text(span: ImpactRange | None, _: Language, unit: str = "", in_sum: bool = False) -> str:
    """As in 2,210 to 2,460; 2,810, declared; or at least 380."""
    if span is None:
        return ""
    unit = unit and f" {unit}"
    if span.high is None:
        return _("at least {figure}", figure=rounded(span.low, ROUND_FLOOR, in_sum) + unit)
    low, high = rounded(span.low, in_sum=in_sum), rounded(span.high, in_sum=in_sum)
    if span.declared:
        return _("{figure}, declared", figure=high + unit)
    return high + unit if low == high else _("{least} to {most}", least=low, most=high + unit)


def unit_text(category: Category, method: Method, _: Language) -> str:
    return per_product(category.unit, method, _)


def footprint_text(impact: Impact, method: Method, _: Language) -> str:
    """The range with its unit. A result that does not convert is shown as it was declared."""
    if impact.declared_as is None:
        return range_text(impact.range, _, unit_text(impact.category, method, _))
    amount, unit = impact.declared_as
    return _("{figure}, declared", figure=f"{show(amount)} {per_product(unit, method, _)}")


def typical_text(impact: Impact, _: Language) -> str:
    typical = impact.typical
    return range_text(ImpactRange(typical.low, typical.high), _) if typical else ""


def verification_text(impact: Impact, verified: Verification | None, _: Language) -> str:
    """For a buyer: who verified the footprint, and what follows for its rank."""
    if verified is None:
        return _(
            "No outside body has verified this footprint, so it ranks no better than the top of "
            "the typical range."
            if impact.typical
            else "No outside body has verified this footprint."
        )
    details = [each for each in (verified.number, verified.date) if each]
    body = msg("{name} ({details})", name=verified.by, details=details)
    return _(
        "Verified by {body}."
        if impact.range == impact.own_range
        else "Verified by {body}, but with no upper end of its own it takes the typical one.",
        body=body if details else verified.by,
    )


def verification_advice(impact: Impact, verified: Verification | None, _: Language) -> str:
    """For a mill: its own figure, and what verifying it would change."""
    own, typical = impact.own_range, impact.typical
    if own and verified:
        return verification_text(impact, verified, _)
    if own is None or typical is None:
        return ""
    if own.high is None:
        change = msg("Verifying it can improve the rank only once it has an upper end.")
    elif own.high < typical.high:
        change = msg("Once verified, it would rank by {figure}.", figure=rounded(own.high))
    else:
        change = msg("Verifying it would mark it as verified, but not lower its upper end.")
    return _(
        "Your own figure is {own}. Until an outside body verifies it, it ranks no better than the "
        "top of the typical range, {typical}. {change}",
        own=range_text(own, _),
        typical=typical_text(impact, _),
        change=change,
    )


def open_text(impact: Impact, _: Language) -> str:
    reasons = impact.own_range.open_because if impact.own_range else ()
    because = _("; ").join(_.say(WHY_OPEN[reason]) for reason in reasons)
    return because and _(
        "The record's own figure has no upper end, because {reasons}.", reasons=because
    )


def narrowing_text(impact: Impact, _: Language) -> str:
    unit, inputs = unit_label(impact.category.unit, _.code), []
    for each in impact.range.narrowing if impact.range else ():
        span = each.high and range_text(ImpactRange(each.low, each.high), _, unit)
        inputs.append(_("{name} ({span})", name=each.name, span=span or msg("nothing is known")))
    text = _(
        "A supplier's factor or a dataset for these inputs would narrow the record's own range "
        "most: {inputs}.",
        inputs=_("; ").join(inputs),
    )
    return text if inputs else ""


def unknown_text(impact: Impact, _: Language) -> str:
    names = impact.range.unknown if impact.range else ()
    if not names:
        return ""
    return _(
        "These inputs have no data and no default, and are in no figure: {names}.", names=names
    )


def default_text(line: Line, assessment: Assessment, _: Language) -> str:
    """What stands for an input that has no dataset."""
    default = line.default
    if line.factor:
        return _("Supplier's factor: {factor}", factor=line.factor.typed)
    if assessment.standard.lca.is_made_on_site(line, assessment.record.values):
        return _("Made on site")
    if default is None or default.low is None or line.default_amount is None:
        return ""
    # Beside a dataset, a default counts only for what the input releases.
    return _default_figures(default, bool(not line.dataset or line.misused), _)


@lru_cache(maxsize=1024)  # it is the same for every product
def _default_figures(default: InputDefault, with_upstream: bool, _: Language) -> str:
    parts = [_bounds_text(default, _)] if with_upstream else []
    if default.releases:
        parts.append(_("{amount} released", amount=f"{float(default.releases):,g}"))
    if not parts:
        return ""
    unit = f"{unit_label(default.result_unit, _.code)}/{unit_label(default.per, _.code)}"
    figures = _("; ").join(parts)
    return _("Default: {name} ({unit}: {figures})", name=default.name, figures=figures, unit=unit)


def _bounds_text(default: InputDefault, _: Language) -> str:
    low, high = (f"{float(end or 0):,g}" for end in (default.low, default.high))
    span = high if low == high else _("{least} to {most}", least=low, most=high)
    return _("{amount} upstream", amount=span)


def per_product(unit: str, method: Method, _: Language) -> str:
    per = method.functional_unit
    amount = "" if per.amount == 1 else f"{show_exactly(per.amount)} "
    return f"{unit_label(unit, _.code)}/{amount}{unit_label(per.unit, _.code)}"
