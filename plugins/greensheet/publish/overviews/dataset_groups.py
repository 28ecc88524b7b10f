"""The datasets as their page shows them: what several have in common is said once."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from greensheet.model.dataset import Dataset, InputDefault
from greensheet.model.text import Text
from greensheet.publish.product.compiled import RenderedProduct

USERS_SHOWN = 6


class Users(NamedTuple):
    """The products that use a dataset, directly or through a chain."""

    first: list[RenderedProduct]
    total: int


def by_source(datasets: Iterable[Dataset]) -> list[list[Dataset]]:
    """Group the datasets that share a source, a licence and notes."""
    groups: dict[tuple[Text, ...], list[Dataset]] = defaultdict(list)
    for each in datasets:
        groups[each.source, each.checked, each.licence, each.note].append(each)
    return list(groups.values())


def by_file(defaults: Iterable[InputDefault]) -> dict[Dataset, list[InputDefault]]:
    """Group the defaults that have figures by the dataset that holds them."""
    groups = defaultdict(list)
    for default in defaults:
        if default.high is not None:
            groups[default.dataset].append(default)
    return dict(groups)


def users(products: Sequence[RenderedProduct]) -> dict[str, Users]:
    found: dict[str, list[RenderedProduct]] = defaultdict(list)
    for product in products:
        for key in product.entry["datasets"]:
            found[key].append(product)
    return {key: Users(each[:USERS_SHOWN], len(each)) for key, each in found.items()}
