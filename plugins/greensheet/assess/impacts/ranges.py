"""The range of an impact: its total, plus an estimate of what the record leaves out."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from greensheet.assess.impacts.characterisation import chain_result, own_result, result_of, totals
from greensheet.assess.impacts.coverage import is_silent
from greensheet.model.amount import ZERO
from greensheet.model.dataset import Use
from greensheet.model.expression import AbsentName, NoLimit
from greensheet.model.fraction import Fraction
from greensheet.model.impact import Estimate, Impact, ImpactRange, TypicalRange
from greensheet.model.inventory import Line
from greensheet.model.method import Category, Method
from greensheet.model.record import Record
from greensheet.model.text import Text

ONE = Fraction(1)
UNKNOWN_SHARE = Fraction(1, 10)  # of the inputs' mass; any more, and there is no upper end
# Supplying a fuel causes far less than burning it, so data that reaches this share of what the
# fuel releases is taken to include the burning.
INCLUDES_BURNING = Fraction(3, 4)
# The m3 of fuel gases with no figure, per kg of product, that leave an upper end. Burnt, they come
# to some tens of kg of CO2 a tonne.
UNKNOWN_GAS = Fraction(1, 100)
NARROWING_SHOWN = 3
RELEASED = Text({"en": "Fuels and carbonates, not listed", "zh": "燃料和碳酸盐（未列出的排放）"})
CREDIT = Text({"en": "Upstream credit, not allowed", "zh": "不予计入的上游抵扣"})


class RangeEstimator:
    """Works out the ranges of one record."""

    def __init__(self, record: Record, method: Method) -> None:
        self.record, self.method = record, method
        # A negative amount is a credit, and a credit is never estimated.
        self.used = [line for line in record.inventory if line.is_input and line.amount > 0]
        self.bought = [x for x in self.used if not method.is_made_on_site(x, record.values)]
        self.chain = totals(
            (dataset, each * line.dataset_amount)
            for line in self.used
            if line.dataset and line.dataset.uses and line.dataset_amount
            for dataset, each in line.dataset.chain.items()
        )
        # Each input with how many times it counts. Those of datasets count as the record's own.
        self.inputs: list[tuple[Use, Fraction]] = [(line, ONE) for line in self.bought] + [
            (use, times)
            for dataset, times in self.chain.items()
            for use in dataset.uses
            if use.amount * times > 0
        ]
        self._released: dict[Category, Fraction] = {}
        self.kg = _mass(self.bought) + sum(
            max(ZERO, _mass(each.uses) - each.kg) * n for each, n in self.chain.items() if each.kg
        )

    @cached_property
    def raw(self) -> list[Line]:
        """The raw materials that are bought."""
        method = self.method
        return [
            line
            for line in self.record.inventory
            if line.kind == "raw"
            and not line.is_energy
            and (line.is_ingredient or not line.is_water)
            if line.stage not in method.later_stages
            if line.dataset or line.factor or not method.is_made_on_site(line, self.record.values)
        ]

    @property
    def raw_kg(self) -> Fraction:
        return sum((line.kg or ZERO for line in self.raw), ZERO)

    @cached_property
    def missing(self) -> tuple[str, ...]:
        """What keeps the inventory from being whole: `energy`, `materials`, or nothing."""
        raw, product_kg = self.raw, self.method.functional_unit.kg
        listed = {
            "energy": any(line.is_energy for line in self.used),
            "materials": self.raw_kg >= product_kg if product_kg else any(x.amount for x in raw),
        }
        return tuple(part for part, is_listed in listed.items() if not is_listed)

    def own_range(self, impact: Impact) -> ImpactRange | None:
        if (declared := impact.declared) is None or not impact.has_declared:
            return self.computed(impact)
        if self.record.report.link:
            return ImpactRange(declared, declared, declared=True)
        return self.computed(impact) or ImpactRange(declared, None, open_because=("link",))

    def computed(self, impact: Impact) -> ImpactRange | None:
        """The range that the inventory gives, whatever is declared."""
        category, total = impact.category, None if impact.is_declared else impact.total
        found = self._estimates(category) if category.has_defaults else ()
        estimates = sorted((x for x in found if x.high), key=lambda x: -(x.high or ZERO))
        if total is None and not estimates:
            return None
        unknown, reasons = self._unknown(category)
        open_because = (*self.missing, *["amounts"] * bool(self.record.unfilled_lines), *reasons)
        high = sum((each.high or ZERO for each in estimates), total or ZERO)
        narrowing = [Estimate(name, ZERO, None) for name in unknown if reasons]
        narrowing += sorted((x for x in estimates if x.default and x.width), key=lambda x: -x.width)
        return ImpactRange(
            low=sum((each.low for each in estimates), total or ZERO),
            high=None if open_because else high,
            open_because=open_because,
            estimates=tuple(estimates),
            unknown=unknown,
            narrowing=tuple(narrowing[:NARROWING_SHOWN]),
        )

    def typical(self, category: Category) -> TypicalRange | None:
        values = self.record.values
        for each in (each for each in category.typical if each.applies.if_known(values)):
            with suppress(AbsentName, NoLimit):
                return TypicalRange(
                    each.low.evaluate(values), each.high.evaluate(values), each.source
                )
        return None

    def least_of(self, line: Line, category: Category) -> Fraction:
        """What one line adds to the low end of the range."""
        least = result_of(line, category)
        if any(line is each for each in self.bought):
            least += (_bounds(line, category) or (ZERO,))[0]
            least += ZERO if self.direct_emissions(category) else released([line], category)
        return least

    def released(self, category: Category) -> Fraction:
        if category not in self._released:
            self._released[category] = released(self.bought, category)
        return self._released[category]

    def direct_emissions(self, category: Category) -> list[tuple[Line, Fraction]]:
        """The production lines that emit what the inputs release, each with its result."""
        return [
            (line, result_of(line, category))
            for line in self.record.inventory
            if line.emission and line.emission.substance.id == category.released_as
            if self.method.stages[line.stage].needs_data and category.factor(line.emission)
        ]

    def _estimates(self, category: Category) -> Iterator[Estimate]:
        each_bounds = [
            ((used.name, used.default), bounds[0] * times, bounds[1] * times)
            for used, times in self.inputs
            if (bounds := _bounds(used, category))
        ]
        lows = totals((key, low) for key, low, _ in each_bounds)
        highs = totals((key, high) for key, _, high in each_bounds)
        # What the earlier stages list as emitted is a part of making the inputs.
        earlier = (x for x in self.record.inventory if x.stage in self.method.earlier_stages)
        upstream = sum((result_of(line, category) for line in earlier if line.emission), ZERO)
        if upstream < 0:
            yield Estimate(CREDIT, -upstream, -upstream)
        low_share, high_share = (_share_left(x.values(), upstream) for x in (lows, highs))
        for (name, default), high in highs.items():
            yield Estimate(name, lows[name, default] * low_share, high * high_share, default)
        # What the inputs release, against what is listed: of the record, and of each dataset.
        direct = [result for _, result in self.direct_emissions(category)]
        balances = [(self.released(category), sum(direct, ZERO) if direct else None, ONE)] + [
            (released(each.uses, category), own_result(each, category), times)
            for each, times in self.chain.items()
            if times > 0
        ]
        yield Estimate(
            RELEASED,
            sum((out * times for out, listed, times in balances if listed is None), ZERO),
            sum((max(ZERO, out - (listed or 0)) * times for out, listed, times in balances), ZERO),
        )

    def _unknown(self, category: Category) -> tuple[tuple[Text, ...], list[str]]:
        """The inputs of which nothing is known, the weightiest first, and why that is too much."""
        masses, reasons, first = [], [], []
        gas_allowed = UNKNOWN_GAS * (self.method.functional_unit.kg or 0) if category.typical else 0
        for used, times in self.inputs:
            if used.is_water or _has_data(used, category) or category.default_scale(used):
                continue
            dataset = (
                used.dataset if used.dataset and not is_silent(used.dataset, category) else None
            )
            if dataset and used.misused:
                continue  # it is counted all the same, and has drawn a warning
            has_figures = used.default and used.default.per  # but not per this unit
            if used.is_energy and not has_figures and used.m3 and used.m3 <= gas_allowed:
                gas_allowed -= used.m3
                first.append(used.name)
            elif used.is_energy or (has_figures and used.kg is None):
                reasons.append("energy_unknown" if used.is_energy else "unit_unknown")
                first.append(used.name)
            else:
                # A gate-to-gate dataset accounts for the part of its mass that it lists as inputs.
                share = dataset.unlisted_kg / dataset.kg if dataset and dataset.kg else ONE
                masses.append((used.name, (used.kg or ZERO) * share * times))
        kg = totals(masses)
        if sum(kg.values(), ZERO) > UNKNOWN_SHARE * self.kg:
            reasons.append("inputs_unknown")
        names = (*first, *sorted(kg, key=lambda name: kg[name], reverse=True))
        return tuple(dict.fromkeys(names)), list(dict.fromkeys(reasons))


def ranked_range(
    own: ImpactRange | None, typical: TypicalRange | None, is_verified: bool
) -> ImpactRange | None:
    """No check can see a line that is left out, so only a verified range ends under the typical."""
    if own is None or typical is None or (is_verified and own.high is not None):
        return own
    if own.high is None and own.low > typical.high:
        return own
    low, high = max(own.low, typical.low), max(own.high or typical.high, typical.high)
    return replace(own, low=low, high=high, declared=own.declared and low == high, open_because=())


def released(inputs: Iterable[Use], category: Category) -> Fraction:
    """What the inputs give off in the works, beyond what their own data counts."""
    return sum(
        (
            used.default.releases * category.default_scale(used) - _burning_counted(used, category)
            for used in inputs
            if used.default and used.default.releases and used.amount > 0
        ),
        ZERO,
    )


def _has_data(used: Use, category: Category) -> bool:
    """Whether a factor or a dataset stands for all of the making of an input."""
    if used.factor:
        return used.factor.category == category.id
    if used.dataset is None or used.misused or is_silent(used.dataset, category):
        return False
    # A grid's or a lorry's emissions are nearly all at the gate. A material's are not.
    return not used.dataset.stops_at_gate or used.is_energy or used.kg is None


def _counted(used: Use, category: Category) -> Fraction:
    """What an input's factor or dataset adds to the total."""
    if used.factor and used.factor.category == category.id:
        return used.factor.value * used.amount
    if used.dataset and used.dataset_amount:
        return chain_result(used.dataset, category) * used.dataset_amount
    return ZERO


def _burning_counted(used: Use, category: Category) -> Fraction:
    if used.default and used.default.kind == "fuel" and (counted := _counted(used, category)):
        releases = used.default.releases * category.default_scale(used)
        return min(counted, releases) if counted >= INCLUDES_BURNING * releases else ZERO
    return ZERO


def _bounds(used: Use, category: Category) -> tuple[Fraction, Fraction] | None:
    """What making an input adds to the total, at least and at most."""
    default, burning = used.default, _burning_counted(used, category)
    if not (default and default.high) or (_has_data(used, category) and not burning):
        return None
    scale = category.default_scale(used)
    # Data that tells only a part of the story leaves the upper end at the default's.
    if counted := _counted(used, category):
        return ZERO, max(ZERO, default.high * scale - (counted - burning))
    return (default.low or ZERO) * scale, default.high * scale


def _mass(inputs: Iterable[Use]) -> Fraction:
    return sum((used.kg for used in inputs if used.kg and not used.is_water), ZERO)


def _share_left(amounts: Iterable[Fraction], listed: Fraction) -> Fraction:
    whole = sum(amounts, ZERO)
    return max(ZERO, whole - listed) / whole if whole and listed > 0 else ONE
