"""A condition or formula as a checked tree. Python parses its text, and never runs it."""

import ast
import re
from collections.abc import Collection, Mapping
from itertools import pairwise

from greensheet.model.expression import (
    Binary,
    Conditional,
    Constant,
    Expression,
    Extreme,
    Interpolation,
    Logic,
    Name,
    Not,
    Point,
)
from greensheet.model.fraction import Fraction
from greensheet.model.text import Message, msg
from greensheet.reading.errors import Unreadable, advice, quoted, unknown_name
from greensheet.reading.values.numbers import normalised, parse_number

BOOLEAN, NUMBER = "boolean", "number"
Type = str | Collection[str]  # a choice is typed by its options
MAX_LENGTH = 400

SIGNS: dict[type, str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
ORDERS: dict[type, str] = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
EQUALITIES: dict[type, str] = {ast.Eq: "==", ast.NotEq: "!="}
# Names get a prefix, so that one may be a Python keyword: `as` is arsenic.
WORD = re.compile(r"""'[^'\\]*'|"[^"\\]*"|\b(?!(?:and|or|not|in)\b)([A-Za-z_]\w*)""")
MINUS_ONE = Constant(Fraction(-1), "-1")
FUNCTIONS = ("min", "max", "interpolate")
BAD_POINTS = msg(
    "`interpolate` needs two points or more, each a pair of numbers, with the first number "
    "rising: interpolate(x, (21, -8.3), (23, 0))."
)


def parse_expression(text: str, names: Mapping[str, Type], wanted: str) -> Expression:
    keywords = {"if", "else"} - names.keys()

    def prefixed(word: re.Match[str]) -> str:
        return f"_{word[0]}" if word[1] and word[1] not in keywords else word[0]

    source = WORD.sub(prefixed, normalised(text))
    if len(text) > MAX_LENGTH or "\\" in source or "#" in source:
        raise _not_understood(text)
    try:
        tree = ast.parse(source, mode="eval").body
        return _Converter(text, source, names, wanted).expect(tree, wanted)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise _not_understood(text) from None


class _Converter:
    def __init__(self, text: str, source: str, names: Mapping[str, Type], whole: str) -> None:
        self.text, self.source, self.names, self.whole = text, source, names, whole

    def expect(self, node: ast.expr, wanted: str) -> Expression:
        expression, found = self._convert(node)
        if found != wanted:
            kind = msg("a number") if wanted == NUMBER else msg("a condition")
            raise _bad(msg("In `{text}`, {kind} is needed.", text=quoted(self.text), kind=kind))
        return expression

    def _convert(self, node: ast.expr) -> tuple[Expression, Type]:
        match node:
            case ast.Constant(int() | float()):
                written = self.source.encode()[node.col_offset : node.end_col_offset].decode()
                return Constant(parse_number(written), written), NUMBER
            case ast.Name("_true" | "_false" as word):
                return Constant(word == "_true", word[1:]), BOOLEAN
            case ast.Name(prefixed):
                return Name(prefixed[1:]), self._type_of(prefixed[1:])
            case ast.UnaryOp(ast.Not(), operand):
                return Not(self.expect(operand, BOOLEAN)), BOOLEAN
            case ast.UnaryOp(ast.USub(), operand):
                return _negated(self.expect(operand, NUMBER)), NUMBER
            case ast.UnaryOp(ast.UAdd(), operand):
                return self.expect(operand, NUMBER), NUMBER
            case ast.BinOp(left, sign, right) if type(sign) in SIGNS:
                terms = self.expect(left, NUMBER), self.expect(right, NUMBER)
                return Binary(SIGNS[type(sign)], *terms), NUMBER
            case ast.BoolOp(word, parts):
                conditions = tuple(self.expect(part, BOOLEAN) for part in parts)
                return Logic(isinstance(word, ast.Or), conditions), BOOLEAN
            case ast.Compare(first, signs, rest):
                pairs = zip(signs, pairwise([first, *rest]), strict=True)
                return Logic(False, tuple(self._compare(s, *pair) for s, pair in pairs)), BOOLEAN
            case ast.IfExp(test, then, otherwise):
                chosen, kind = self._convert(then)
                if isinstance(kind, str):
                    second = self.expect(otherwise, kind)
                    return Conditional(self.expect(test, BOOLEAN), chosen, second), kind
            case ast.Call(ast.Name(prefixed), arguments, []) if prefixed[1:] in FUNCTIONS:
                return self._call(prefixed[1:], arguments), NUMBER
        raise _not_understood(self.text)

    def _call(self, function: str, arguments: list[ast.expr]) -> Expression:
        if function == "interpolate":
            return self._interpolation(arguments)
        if len(arguments) < 2:
            raise _bad(
                msg("`{name}` needs two numbers or more, as in {name}(a, 5).", name=function)
            )
        return Extreme(function == "max", tuple(self.expect(each, NUMBER) for each in arguments))

    def _interpolation(self, arguments: list[ast.expr]) -> Expression:
        if self.whole != NUMBER:
            raise _bad(msg("`interpolate` belongs in a limit or a formula, not in a condition."))
        points = tuple(map(self._point, arguments[1:]))
        if len(points) < 2 or any(
            a.evaluate({}) >= b.evaluate({}) for (a, _), (b, _) in pairwise(points)
        ):
            raise _bad(BAD_POINTS)
        return Interpolation(self.expect(arguments[0], NUMBER), points)

    def _point(self, node: ast.expr) -> Point:
        pair = node.elts if isinstance(node, ast.Tuple | ast.List) else []
        match [self.expect(each, NUMBER) for each in pair]:
            case [Constant() as x, Constant() as y]:
                return x, y
        raise _bad(BAD_POINTS)

    def _compare(self, sign: ast.cmpop, left: ast.expr, right: ast.expr) -> Expression:
        if type(sign) in ORDERS:
            return Binary(ORDERS[type(sign)], self.expect(left, NUMBER), self.expect(right, NUMBER))
        if isinstance(sign, ast.In | ast.NotIn):
            options = right.elts if isinstance(right, ast.Tuple | ast.List) else [right]
            among = Logic(True, tuple(self._compare(ast.Eq(), left, each) for each in options))
            return among if isinstance(sign, ast.In) else Not(among)
        if type(sign) not in EQUALITIES:
            raise _not_understood(self.text)
        subject, kind = self._convert(left)
        if isinstance(kind, str):
            return Binary(EQUALITIES[type(sign)], subject, self.expect(right, kind))
        if not isinstance(right, ast.Constant) or not isinstance(right.value, str):
            raise _bad(msg("In `{text}`, put the choice in quotes.", text=quoted(self.text)))
        if right.value not in kind:
            hint = advice(right.value, kind)
            message = msg("`{text}` is not a choice here. {advice}", text=right.value, advice=hint)
            raise Unreadable("unknown-choice", message)
        return Binary(EQUALITIES[type(sign)], subject, Constant(right.value, right.value))

    def _type_of(self, name: str) -> Type:
        if name not in self.names:
            raise Unreadable("unknown-name", unknown_name(name, self.names))
        return self.names[name]


def _negated(operand: Expression) -> Expression:
    if isinstance(operand, Constant) and isinstance(operand.value, Fraction):
        return Constant(-operand.value, f"-{operand.written}")
    if isinstance(operand, Binary) and (operand.sign, operand.left) == ("*", MINUS_ONE):
        return operand.right
    return Binary("*", MINUS_ONE, operand)


def _bad(message: Message) -> Unreadable:
    return Unreadable("bad-expression", message)


def _not_understood(text: str) -> Unreadable:
    return _bad(
        msg(
            "`{text}` is not understood. Use names, numbers, quoted choices, + - * /, "
            "comparisons, in, and, or, not, `a if condition else b`, min, max and interpolate, "
            "in at most {n} characters.",
            n=MAX_LENGTH,
            text=quoted(text),
        )
    )
