"""Exact sums."""

from collections.abc import Iterable
from typing import TypeVar

from greensheet.model.amount import ZERO
from greensheet.model.fraction import Fraction

Key = TypeVar("Key")


def add_up(amounts: Iterable[Fraction]) -> Fraction:
    return sum(amounts, ZERO)


def totals(pairs: Iterable[tuple[Key, Fraction]]) -> dict[Key, Fraction]:
    sums: dict[Key, Fraction] = {}
    for key, amount in pairs:
        sums[key] = sums.get(key, ZERO) + amount
    return sums
