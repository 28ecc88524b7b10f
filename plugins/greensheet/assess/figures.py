"""One amount from a value, from samples, or from a formula's inputs."""

from collections.abc import Sequence
from dataclasses import replace

from greensheet.assess.limits import direction, margin, meets
from greensheet.model.amount import ZERO, Amount, End, Interval, mean, simplified, spanning
from greensheet.model.assessment import Limit
from greensheet.model.expression import NoLimit
from greensheet.model.fraction import Fraction
from greensheet.model.record import CarrierUse, Figure
from greensheet.model.standard import Indicator


def amount_of(
    figure: Figure, indicator: Indicator, sample_rule: str, limit: Limit | None
) -> Amount | None:
    """None when an input is absent. Raises ZeroDivisionError as the formula does."""
    if figure.value is not None:
        return figure.value.amount
    if figure.samples:
        samples = [sample.amount for sample in figure.samples]
        if sample_rule == "mean":
            return mean(samples)
        if indicator.is_yearly and _on_both_sides(samples, limit):
            # One bad month does not make a bad year. The year's figure is somewhere among them.
            return spanning(samples)
        return simplified(_worst(samples, limit, direction(indicator, limit)))
    formula, inputs = indicator.formula, figure.inputs or {}
    if formula is None or not formula.valid or len(inputs) < len(formula.inputs):
        return None
    try:
        return simplified(formula.expression.evaluate({n: q.amount for n, q in inputs.items()}))
    except NoLimit:
        return None


def with_lowest_coefficients(figure: Figure) -> Figure | None:
    """The figure with each of the catalogue's coefficients as a range, down to its lowest.

    None if it rests on none that has a lowest value.
    """
    widened = {}
    for key, quantity in (figure.inputs or {}).items():
        uses, high = quantity.carriers, quantity.amount
        total = sum((use.kgce or ZERO for use in uses), ZERO)
        spare = sum(
            (use.kgce or ZERO) * (1 - share)
            for use in uses
            if use.source and (share := lowest_share(use)) is not None
        )
        if spare > 0 and isinstance(high, Fraction):
            widened[key] = replace(
                quantity, amount=Interval(End(high * (1 - spare / total)), End(high))
            )
    return Figure(inputs={**(figure.inputs or {}), **widened}) if widened else None


def lowest_share(use: CarrierUse) -> Fraction | None:
    """A carrier's lowest honest coefficient, as a share of the catalogue's."""
    carrier = use.carrier
    return carrier.lowest / carrier.kgce if carrier and carrier.lowest and carrier.kgce else None


def _on_both_sides(samples: Sequence[Amount], limit: Limit | None) -> bool:
    return limit is not None and len({meets(sample, limit) for sample in samples}) > 1


def _worst(samples: Sequence[Amount], limit: Limit | None, better: str) -> Amount:
    if not better and limit is not None:
        return min(samples, key=lambda sample: _standing(sample, limit))
    # With no direction at all, the worst could be any of them.
    return spanning(samples, max if better == "lower" else min, min if better == "higher" else max)


def _standing(sample: Amount, limit: Limit) -> tuple[int, Fraction]:
    rank = {False: 0, None: 1, True: 2}[meets(sample, limit)]
    return rank, margin(sample, limit).amount if isinstance(sample, Fraction) else ZERO
