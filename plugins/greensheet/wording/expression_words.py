"""Conditions and arithmetic in words, each with only one reading."""

from collections.abc import Callable
from contextlib import suppress

from greensheet.model.digits import show_exactly
from greensheet.model.expression import (
    ALWAYS,
    Binary,
    Conditional,
    Constant,
    Conversion,
    Expression,
    Extreme,
    Interpolation,
    Logic,
    Name,
    NoLimit,
    Not,
    Values,
)
from greensheet.model.fraction import Fraction
from greensheet.wording.language import Language

SIGNS = {"+": "+", "-": "−", "*": "×", "/": "÷"}
COMPARISONS = {"==": "=", "!=": "≠", "<": "<", "<=": "≤", ">": ">", ">=": "≥"}
OPPOSITES = {"==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}
# How tightly each kind of expression holds together. A part that is looser than its place needs
# is put in brackets.
PHRASE, COMPARISON, SUM, PRODUCT, ATOM = range(5)
BINDING = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT}


class ExpressionWords:
    """`term` gives the text of a name, `option` that of a name's choice, and `unit` its unit.

    With `values` it writes the working: only the branch and the stretch that they lead to.
    """

    def __init__(
        self,
        language: Language,
        term: Callable[[str], str],
        option: Callable[[str, str], str] = lambda _, choice: choice,
        values: Values | None = None,
        unit: Callable[[str], str] = lambda _: "",
    ) -> None:
        self.unit = unit
        self.language, self.term, self.option, self.values = language, term, option, values

    def say(self, expression: Expression, needs: int = PHRASE) -> str:
        text, binding = self._worded(expression)
        return f"({text})" if binding < needs else text

    def _worded(self, expression: Expression) -> tuple[str, int]:
        _, say = self.language, self.say
        match expression:
            case Name(name):
                return _atom(self.term(name), _)
            case Constant(bool(value)):
                return _("Always") if expression is ALWAYS else _("yes") if value else _("no"), ATOM
            case Constant(written=written):
                return _atom(written, _)
            case Not(operand):
                return self._negated(operand)
            case Logic():
                return self._joined(expression)
            case Binary(sign, Name(name), Constant(str(choice))):
                return self._answer(name, [self.option(name, choice)], sign == "=="), COMPARISON
            case Binary(sign, left, right) if sign in COMPARISONS:
                sides = self._measured(left, right), self._measured(right, left)
                return f" {COMPARISONS[sign]} ".join(sides), COMPARISON
            case Binary(sign, left, right):
                binding = BINDING[sign]
                second = say(right, binding + (sign in "-/"))
                return f"{say(left, binding)} {SIGNS[sign]} {second}", binding
            case Extreme(highest, parts):
                listed = _("; ").join(map(self.side, parts))
                text = (
                    _("highest of ({list})", list=listed)
                    if highest
                    else _("lowest of ({list})", list=listed)
                )
                return text, ATOM
            case Conditional():
                return self._conditional(expression)
            case Interpolation():
                return self._interpolation(expression)
            case Conversion(operand, factor):
                step = (
                    f"× {show_exactly(factor)}" if factor > 1 else f"÷ {show_exactly(1 / factor)}"
                )
                return _(
                    "{amount} {step} [unit conversion]", amount=say(operand, PRODUCT), step=step
                ), PRODUCT
        raise TypeError(expression)

    def side(self, expression: Expression) -> str:
        return expression.written if isinstance(expression, Constant) else self.say(expression, SUM)

    def _measured(self, side: Expression, other: Expression) -> str:
        """A side of a comparison. A number takes the unit of what it is compared with."""
        while isinstance(other, Binary) and other.sign in ("+", "-"):
            other = other.left
        unit = isinstance(side, Constant) and isinstance(other, Name) and self.unit(other.id)
        return f"{self.side(side)} {unit}" if unit else self.side(side)

    def _answer(self, name: str, answers: list[str], holds: bool = True) -> str:
        _, fact = self.language, self.say(Name(name), COMPARISON)
        said = _(" or ").join(f"“{answer}”" for answer in answers)
        return _("{fact} is {said}" if holds else "{fact} is not {said}", fact=fact, said=said)

    def _joined(self, logic: Logic) -> tuple[str, int]:
        _ = self.language
        match logic:
            case Logic(parts=(only,)):
                return self._worded(only)
            case Logic(False, (Binary("<" | "<=") as low, Binary("<" | "<=") as high)):
                if low.right == high.left:
                    start = self._measured(low.left, low.right)
                    return f"{start} {COMPARISONS[low.sign]} {self.say(high)}", COMPARISON
            case Logic(True, (Binary("==", Name(name), Constant(str())), *_rest) as parts):
                if all(choices := [_choice(part, name) for part in parts]):
                    return self._answer(name, [self.option(name, each) for each in choices]), PHRASE
        joint = _(" or ") if logic.any_of else _(" and ")
        return joint.join(self.say(part, COMPARISON) for part in logic.parts), PHRASE

    def _negated(self, condition: Expression) -> tuple[str, int]:
        _ = self.language
        match condition:
            case Name(name):
                return self._answer(name, [_("no")]), COMPARISON
            case Logic(parts=(only,)):
                return self._negated(only)
            case Binary(sign, left, right):
                return self._worded(Binary(OPPOSITES[sign], left, right))
            case Logic(True, parts):
                listed = _(" nor ").join(self.say(part, COMPARISON) for part in parts)
                return _("neither {list}", list=listed), PHRASE
        every = condition.parts if isinstance(condition, Logic) else (condition,)
        listed = _("; ").join(self.say(part, COMPARISON) for part in every)
        return _("not all of these: {list}", list=listed), PHRASE

    def _alone(self, branch: Expression) -> str:
        return branch.written if isinstance(branch, Constant) else self.say(branch, ATOM)

    def _conditional(self, choice: Conditional) -> tuple[str, int]:
        if self.values is not None and (branch := choice.branch(self.values)):
            return self._worded(branch)
        text = self.language(
            "{then} if {condition}, otherwise {otherwise}",
            then=self._alone(choice.then),
            condition=self.say(choice.condition, COMPARISON),
            otherwise=self._alone(choice.otherwise),
        )
        return text, PHRASE

    def _interpolation(self, line: Interpolation) -> tuple[str, int]:
        _, points = self.language, line.points
        at = None if self.values is None else line.subject.evaluate(self.values)
        if isinstance(at, Fraction):
            for x, y in points:
                if x.value == at:
                    return self._worded(y)
            with suppress(NoLimit):
                points = line.segment(at)
        listed = _("; ").join(f"{x.written} → {y.written}" for x, y in points)
        text = _(
            "{subject}, interpolated in {points}", subject=self.side(line.subject), points=listed
        )
        return f"[{text}]", ATOM


def _choice(condition: Expression, name: str) -> str:
    """The option that a condition asks this fact to have, if that is all that it asks."""
    match condition:
        case Binary("==", Name(asked), Constant(str(choice))) if asked == name:
            return choice
    return ""


def _atom(text: str, _: Language) -> tuple[str, int]:
    """A name may hold a word that joins conditions, and a number may start with a sign."""
    if text[:1] in "-<>≤≥":
        return text, COMPARISON
    is_joined = any(joint in text for joint in (_(" or "), _(" and ")))
    return text, PHRASE if is_joined else ATOM
