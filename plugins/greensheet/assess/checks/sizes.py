"""Figures, facts and coefficients outside their usual range.

One is in doubt if a common confusion explains it. Otherwise it is merely unusual, and draws a note.
"""

from collections.abc import Iterator

from greensheet.assess.checks.confusions import DECIMAL_POINT, MYRIADS, Question, RangeCheck
from greensheet.assess.figures import lowest_share
from greensheet.model.amount import ZERO, Amount, as_interval
from greensheet.model.assessment import IndicatorRow
from greensheet.model.fraction import Fraction
from greensheet.model.method import Method
from greensheet.model.problem import KeyPath
from greensheet.model.record import Figure, Record
from greensheet.model.remark import Doubt, Notice, Remark
from greensheet.model.standard import Indicator, Standard
from greensheet.model.text import Message, msg

# A detection limit, or one term of a sum, may be this many times under any measured figure.
TRACE = 100
# Published coefficients for one carrier differ by up to this factor.
COEFFICIENT_SPREAD = 5
LOPSIDED = Fraction(999, 1000)
ENERGY_UNITS = ("kgce", "tce", "kWh", "MJ", "GJ")
UNUSUAL = "unusual-figure"

Found = Iterator[tuple[KeyPath, Question]]  # each with its path inside the row's entry


def size_checks(row: IndicatorRow, method: Method) -> Iterator[Notice]:
    rule, figure, path = row.rule, row.entry.figure, ("indicators", row.rule.id)
    if figure is None and not (row.parts or row.change):
        return
    if row.value == 0 and _needs_energy(row):
        message = msg(
            "{name}: the process cannot run on no energy. What did it use?", name=rule.name
        )
        yield Doubt(rule.id, "doubt-zero", path, message, impossible=True)
        return
    found = [each for part in row.parts for each in _result(part, ("parts", part.rule.id))]
    if figure:
        # A cause is asked about in place of its effect.
        found += (
            [*_mixed_samples(rule, figure), *_coefficients(figure)]
            or [*_result(row, ())]
            or [*_terms(rule, figure), *_carriers(row, figure, method)]
        )
    for steps, (code, message) in found:
        yield Doubt(rule.id, code, (*path, *steps), message)
    for each in () if found else (row, *row.parts):
        if (range_check := _range_check(each, each.value)) and range_check.is_outside(
            each.rule.may_be_zero
        ):
            message = msg(
                "{name}: {value} is outside the usual {low} to {high}. It counts as given.",
                **range_check._asdict(),
            )
            yield Remark(UNUSUAL, path, message)
    # The base year decides nothing, so what would be a doubt is only a note.
    if row.change and row.entry.base and (asked := _judged(row.change.base, row, row.entry.base)):
        values = {**asked[1].values, "name": msg("{name}, base year", name=rule.name)}
        yield Remark("implausible-base", (*path, "base"), Message(asked[1].template, values))


def fact_doubts(record: Record, standard: Standard) -> Iterator[Doubt]:
    for key, value in record.facts.items():
        fact = standard.facts[key]
        if isinstance(value, Fraction) and fact.plausible:
            range_check = RangeCheck(fact.name, value, fact.unit, *fact.plausible)
            if asked := range_check.is_outside(fact.may_be_zero) and range_check.question(
                DECIMAL_POINT
            ):
                yield Doubt(key, asked[0], ("facts", key), asked[1], names=(key,))


def _range_check(row: IndicatorRow, amount: Amount | None) -> RangeCheck | None:
    """None where there is nothing to judge, as for most figures, which lie in their range."""
    rule, figure = row.rule, row.entry.figure
    if amount is None or rule.plausible is None:
        return None
    low, high = rule.plausible
    if isinstance(amount, Fraction):
        # Inside its range, only a share of totals or a figure near zero can be in doubt.
        is_plain = low >= 0 and not (rule.ceiling and figure and figure.inputs)
        return (
            None
            if is_plain and low <= amount <= high
            else RangeCheck(rule.name, amount, rule.unit, low, high)
        )
    # A year's figure comes from totals, so no detection limit explains a very low bound.
    may_be_undetected = not rule.is_yearly or bool(figure and figure.samples)
    if may_be_undetected and amount.low.value == 0 and low / TRACE <= amount.high.value:
        return None
    return RangeCheck(rule.name, amount, rule.unit, low, high)


def _result(row: IndicatorRow, steps: KeyPath) -> Found:
    """At most one question, about the figure or one of its samples."""
    if (figure := row.entry.figure) and row.value is not None:
        amounts = [sample.amount for sample in figure.samples] or [row.value]
        if asked := next(filter(None, (_judged(each, row, figure) for each in amounts)), None):
            yield (*steps, "samples") if figure.samples else steps, asked


def _judged(amount: Amount, row: IndicatorRow, figure: Figure) -> Question | None:
    rule, range_check = row.rule, _range_check(row, amount)
    if range_check is None:
        return None
    values, is_totals = range_check._asdict(), bool(figure.inputs and rule.is_yearly)
    # A share of totals ends up next to nothing, or next to all, when one is in another unit.
    if (
        is_totals
        and rule.ceiling
        and range_check._replace(high=LOPSIDED * rule.ceiling).is_outside(True)
    ):
        return "doubt-lopsided", msg(
            "{name}: the inputs give {value}, since one dwarfs the other. Does one lack its 万 "
            "(ten thousand)?",
            **values,
        )
    if not range_check.is_outside(rule.may_be_zero):
        return range_check.question_near_zero()
    is_low, more = as_interval(amount).all_below(range_check.low), MYRIADS if is_totals else ()
    # A misplaced decimal point cannot be told from a very clean result, nor can 0 for "not known".
    # But a works that discharges nothing still consumes something.
    if is_low and row.better == "lower" and not _needs_energy(row):
        return (
            range_check.question(more) if amount != 0 or rule.inventory or rule.footprint else None
        )
    asked = range_check.question(more + DECIMAL_POINT)
    if asked is None and is_low and _needs_energy(row):
        return "doubt-implausible", msg(
            "{name}: {value} is too little to run the process. Is a carrier left out, or is it in "
            "another unit?",
            **values,
        )
    return asked


def _needs_energy(row: IndicatorRow) -> bool:
    """A process that may recover more than it uses has a range that runs through zero."""
    rule = row.rule
    is_positive = rule.plausible is not None and rule.plausible[0] > 0 and not rule.may_be_zero
    return is_positive and row.better != "higher" and rule.unit.partition("/")[0] in ENERGY_UNITS


def _mixed_samples(rule: Indicator, figure: Figure) -> Found:
    other = next((each.converted_from for each in figure.samples if each.converted_from), "")
    if other and any(each.is_bare for each in figure.samples):
        message = msg(
            "{name}: one sample is {typed}, and those with no unit count in {unit}. Are they all "
            "in one unit?",
            name=rule.name,
            unit=rule.unit,
            typed=other,
        )
        yield ("samples",), ("doubt-bare-samples", message)


def _coefficients(figure: Figure) -> Found:
    """A record's own coefficients that contradict the catalogue's."""
    for key, quantity in (figure.inputs or {}).items():
        for index, use in enumerate(quantity.carriers):
            if use.coefficient is None or use.source:
                continue
            steps, usual = ("inputs", key, index, "coefficient"), use.usual or ZERO
            low = usual * (lowest_share(use) or Fraction(1, COEFFICIENT_SPREAD))
            own = RangeCheck(
                use.name, use.coefficient, f"kgce/{use.unit}", low, usual * COEFFICIENT_SPREAD
            )
            if not use.coefficient:
                yield steps, own.question_zero()
            elif usual and own.is_outside():
                message = msg(
                    "{name}: a coefficient of {value} is outside the usual {low} to {high}. Is it "
                    "in tce, or per another unit?",
                    **own._asdict(),
                )
                yield (
                    steps,
                    ("doubt-too-small" if use.coefficient < low else "doubt-too-large", message),
                )


def _terms(rule: Indicator, figure: Figure) -> Found:
    """A typo in one term can leave a sum looking ordinary."""
    if not (figure.inputs and rule.formula and rule.plausible):
        return
    for key, quantity in figure.inputs.items():
        term, (low, high) = rule.formula.inputs[key], rule.plausible
        if term.unit == rule.unit and isinstance(quantity.amount, Fraction):
            range_check = RangeCheck(term.name, quantity.amount, rule.unit, low / TRACE, high)
            if asked := range_check.is_outside(may_be_zero=True) and range_check.question():
                yield ("inputs", key), asked


def _carriers(row: IndicatorRow, figure: Figure, method: Method) -> Found:
    """Each carrier's amount per unit of output, against the inventory's range for that carrier."""
    formula, inputs, per = row.rule.formula, figure.inputs or {}, method.functional_unit
    amounts = {key: quantity.amount for key, quantity in inputs.items()}
    is_exact = all(isinstance(each, Fraction) for each in (row.value, *amounts.values()))
    if not (formula and is_exact and row.rule.unit == f"kgce/{per.unit}"):
        return
    for key in (k for k in inputs if inputs[k].carriers and formula.inputs[k].unit == "kgce"):
        # What one more kgce adds to the result is one over the output.
        step = formula.expression.evaluate(amounts | {key: amounts[key] + Fraction(1)}) - row.value
        for index, use in enumerate(inputs[key].carriers if step > 0 else ()):
            carrier, amount = use.carrier, use.amount * step * per.amount
            if usual := carrier and use.unit == carrier.unit and method.plausible.get(carrier.id):
                range_check = RangeCheck(use.name, amount, f"{use.unit}/{per.unit}", *usual)
                if asked := range_check.is_outside(may_be_zero=True) and range_check.question(
                    MYRIADS
                ):
                    yield ("inputs", key, index, "amount"), asked
