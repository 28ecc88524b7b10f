"""The formulas that grey a row out once the answers on the Product sheet exclude it."""

from collections.abc import Iterable

from greensheet.model.expression import Binary, Constant, Expression, Logic, Name, Not
from greensheet.model.fraction import Fraction
from greensheet.model.standard import YEAR, Standard
from greensheet.workbook.choices import Choices

UNKNOWN = "FALSE"  # neither known to be true nor known to be false
SIGNS = {"==": "=", "!=": "<>", "<": "<", "<=": "<=", ">": ">", ">=": ">="}
MIRRORED = str.maketrans("<>", "><")
LONGEST_LITERAL = 255


class GreyRowFormulas:
    """A blank answer excludes nothing. Cells go by name, which holds when rows are moved."""

    def __init__(self, standard: Standard, choices: Choices) -> None:
        self.standard, self.choices = standard, choices
        # By the id of each row whose answer a condition may ask for.
        self.names = {} if YEAR.id in standard.facts else {YEAR.id: _cell(YEAR.id)}
        for fact in standard.facts.values():
            for name in fact.names:
                row = f"facts.{fact.id}.{name}" if fact.type == "list" else f"facts.{name}"
                self.names[row] = _cell(name)

    def formula(self, applies: Expression) -> str:
        """A formula that is true once the answers exclude the row. Empty if none can."""
        formula = self._surely(applies, False)
        return "" if formula == UNKNOWN else formula

    def _surely(self, condition: Expression, is_true: bool) -> str:
        match condition:
            case Name(name):
                return _is(name, self.choices["yes_no"][str(is_true).lower()])
            case Not(operand):
                return self._surely(operand, not is_true)
            case Logic(any_of, parts):
                return _joined(any_of == is_true, (self._surely(part, is_true) for part in parts))
            case Binary(sign, Constant() as left, Name() as right) if sign in SIGNS:
                return self._surely(Binary(sign.translate(MIRRORED), right, left), is_true)
            case Binary(sign, Name(name), Constant(str(option))):
                labels, is_chosen = self.choices[f"facts.{name}"], (sign == "==") == is_true
                fitting = (label for key, label in labels.items() if (key == option) == is_chosen)
                return _joined(True, (_is(name, label) for label in fitting))
            case Binary(sign, Name(name), Constant(Fraction() as number)) if sign in SIGNS:
                test = f"{_cell(name)}{SIGNS[sign]}{float(number):.15G}"
                return f"AND(ISNUMBER({_cell(name)}),{test if is_true else f'NOT({test})'})"
        return UNKNOWN


def _cell(name: str) -> str:
    return f"fact_{name}"


def _is(name: str, label: str) -> str:
    literal = label.replace('"', '""')
    return f'{_cell(name)}="{literal}"' if len(label) <= LONGEST_LITERAL else UNKNOWN


def _joined(is_any: bool, tests: Iterable[str]) -> str:
    parts = list(dict.fromkeys(tests))
    if UNKNOWN in parts and not is_any:
        return UNKNOWN
    parts = [part for part in parts if part != UNKNOWN] or [UNKNOWN]
    return parts[0] if len(parts) == 1 else f"{'OR' if is_any else 'AND'}({','.join(parts)})"
