"""The mistakes of unit and scale that people really make, and the question that each raises."""

from functools import cache
from typing import NamedTuple

from greensheet.model.amount import Amount, as_interval
from greensheet.model.fraction import Fraction
from greensheet.model.text import Message, Text, msg

Question = tuple[str, Message]  # a doubt's code and message


class Confusion(NamedTuple):
    factor: Fraction  # what was meant, over what was typed
    words: Message  # to follow "as if"


# By a unit, or else its part before the slash: the units that are typed in its place, the most
# likely first, with the size of each. Nobody gives a concentration in a larger unit than mg, so a
# low one is only clean.
TYPED_INSTEAD = {
    "kgce": {"tce": "1000", "GJ": "34.12", "kWh": "0.1229", "MJ": "0.03412"},
    "tce": {"kgce": "0.001"},
    "kWh": {"MWh": "1000"},
    "MJ": {"GJ": "1000"},
    "GJ": {"MJ": "0.001"},
    "t": {"kg": "0.001"},
    "kg": {"t": "1000", "g": "0.001"},
    "g": {"kg": "1000", "mg": "0.001"},
    "mg": {"µg": "0.001"},
    "ug": {"mg": "1000"},
    "uA": {"mA": "1000"},
    "um": {"mm": "1000", "nm": "0.001"},
    "m3": {"L": "0.001"},
    "%": {"ppm": "0.0001"},
    "ppm": {"%": "10000"},
    "ug/g": {"%": "10000"},
    "mg/m2": {"g/m²": "1000"},
    "t/t": {"%": "0.01", "kg/t": "0.001"},
}
FRACTION = Confusion(Fraction(100), msg("a fraction were typed for a percentage"))
MYRIADS = tuple(
    Confusion(Fraction(10) ** power, msg("an amount lacked its 万 (ten thousand)"))
    for power in (4, -4, 7)  # the last is 万t for kg
)
DECIMAL_POINT = tuple(
    Confusion(Fraction(10) ** power, msg("its decimal point had slipped"))
    for power in (-1, 1, -2, 2)
)


@cache
def _confusions_of(unit: str) -> tuple[Confusion, ...]:
    asked = unit if unit in TYPED_INSTEAD else unit.partition("/")[0].partition(" ")[0]
    shown = asked.replace("u", "µ").replace("2", "²").replace("3", "³")
    others = (
        Confusion(Fraction(size), msg("{typed} were typed for {asked}", typed=typed, asked=shown))
        for typed, size in TYPED_INSTEAD.get(asked, {}).items()
    )
    return (FRACTION, *others) if unit == "%" else tuple(others)


class RangeCheck(NamedTuple):
    """An amount beside its usual range. The fields are named as in the messages."""

    name: Text
    value: Amount
    unit: str
    low: Fraction
    high: Fraction

    def is_outside(self, may_be_zero: bool = False) -> bool:
        span = as_interval(self.value)
        is_excused = may_be_zero and span.low.value == 0
        return not is_excused and (span.all_below(self.low) or span.all_above(self.high))

    def question(self, more: tuple[Confusion, ...] = ()) -> Question | None:
        """Ask about the first confusion, of its unit's and `more`, that brings it into range."""
        ends = as_interval(self.value)
        size = ends.high.value if isinstance(ends.high.value, Fraction) else ends.low.value
        if self.value == 0:
            return self.question_zero()
        for factor, words in _confusions_of(self.unit) + more:
            if self.low <= size * factor <= self.high:
                values = self._asdict() | {"confusion": words, "meant": self.value * factor}
                message = msg(
                    "{name}: {value} is outside the usual {low} to {high}, as if {confusion}. "
                    "Is it {meant}?",
                    **values,
                )
                return "doubt-too-small" if factor > 1 else "doubt-too-large", message
        return None

    def question_near_zero(self) -> Question | None:
        """A range that runs through zero holds every figure that is typed in too large a unit."""
        if self.low >= 0 or not isinstance(self.value, Fraction) or not self.value:
            return None
        for factor, words in _confusions_of(self.unit)[:1]:
            if factor > 1 and self.low < self.value * factor < self.high:
                values = self._asdict() | {"confusion": words, "meant": self.value * factor}
                return "doubt-near-zero", msg(
                    "{name}: {value} is very close to zero, as if {confusion}. Is it {meant}?",
                    **values,
                )
        return None

    def question_zero(self) -> Question:
        return "doubt-zero", msg(
            "{name}: exactly 0 is hard to believe. Does it stand for a figure that is not known?",
            name=self.name,
        )
