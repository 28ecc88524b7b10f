"""What the templates get for a standard's page, and for the page that compares the standards."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from greensheet.api.impact_columns import ImpactColumn
from greensheet.api.values import Json
from greensheet.model.assessment import Status
from greensheet.model.dataset import Substance
from greensheet.model.expression import Constant, Expression
from greensheet.model.method import Category
from greensheet.model.standard import Case, Fact, Indicator, Standard
from greensheet.publish.charts import geometry, levels
from greensheet.publish.overviews.paging import Slice
from greensheet.publish.overviews.standard_cells import IndicatorCell
from greensheet.publish.product.compiled import RenderedProduct
from greensheet.publish.product.standard_html import STATUS_CLASSES, StandardHtml, escape_text
from greensheet.publish.rendering import Renderer
from greensheet.wording.footprint import unit_text
from greensheet.wording.rule_words import RuleWords

NOT_APPLICABLE = IndicatorCell(Status.NOT_APPLICABLE, None)
FEWEST_IN_HISTOGRAM = 3


class SharedRow(NamedTuple):
    first: Indicator
    rules: list[Indicator | None]  # one for each standard
    standards: list[Standard]  # those that have it
    differs: bool
    comparable: bool


class FactorRow(NamedTuple):
    category: Category
    substance: Substance
    factors: list[str | None]
    differs: bool


def shared_rows(standards: Sequence[Standard]) -> Iterator[SharedRow]:
    groups = list(dict.fromkeys(key for standard in standards for key in standard.groups))
    firsts = {key: rule for each in reversed(standards) for key, rule in each.indicators.items()}
    for first in sorted(firsts.values(), key=lambda rule: (groups.index(rule.group), rule.id)):
        rules = [standard.indicators.get(first.id) for standard in standards]
        present = [rule for rule in rules if rule]
        if len(present) > 1:
            differs = len({_limits(rule) for rule in present}) > 1
            comparable = len({(rule.unit, rule.basis) for rule in present}) == 1
            having = [standard for standard in standards if first.id in standard.indicators]
            yield SharedRow(first, rules, having, differs, comparable)


def factor_rows(standards: Sequence[Standard], column: ImpactColumn) -> Iterator[FactorRow]:
    """One row for each substance, with a factor or None for each standard that has an LCA."""
    tables = [
        standard.lca.categories[column.category.id] if column.holds(standard.id) else None
        for standard in standards
        if standard.lca
    ]
    substances = {key: s for table in tables if table for key, s in table.substances.items()}
    for key, substance in substances.items():
        printed = [table.printed_factors.get(key) if table else None for table in tables]
        differs = len({table.factors.get(key) for table in tables if table}) > 1
        yield FactorRow(column.category, substance, printed, differs)


def _limits(rule: Indicator) -> frozenset[object]:
    own = (
        (_end(each.min), _end(each.max), each.above, each.below, each.not_detected, rule.unit)
        for case in rule.cases
        for each in case.by_level.values()
    )
    return frozenset((*own, *((key, _limits(part)) for key, part in rule.parts.items())))


def _end(end: Expression | None) -> object:
    return end.value if isinstance(end, Constant) else end


class CaseFigures(NamedTuple):
    """The products' figures for one case of an indicator."""

    chart: geometry.Spread
    lowest: IndicatorCell
    highest: IndicatorCell
    within: int
    total: int


class LevelChart(NamedTuple):
    """An indicator's limit against the number that it depends on, with the products as points."""

    number: Fact
    holds_for: str  # the other facts that pick these lines
    plot: levels.LevelPlot
    points: list[tuple[Json, IndicatorCell, float]]  # each product's entry, figure and number


class ResultCells:
    """The cells of a standard's table of products, as HTML with no end tags.

    A site has more of them than of anything else, so Python joins them and not a template.
    """

    def __init__(self, products: Sequence[RenderedProduct], html: StandardHtml) -> None:
        self.products, self.html = products, html

    def requirement(self, key: str) -> Markup:
        return Markup("".join(self._cell(each.requirements[key]) for each in self.products))

    def indicator(self, key: str) -> Markup:
        cells = (each.cells.get(key, NOT_APPLICABLE) for each in self.products)
        return Markup("".join(self._cell(cell.status, cell.display) for cell in cells))

    def _cell(self, key: str, figure: str | None = None) -> str:
        shown, status = f"<b>{escape_text(figure)}</b> " if figure else "", Status(key)
        return f"<td{STATUS_CLASSES[status]}>{shown}{self.html.statuses[status]}"


def standard_context(
    standard: Standard,
    products: Sequence[RenderedProduct],
    part: Slice[RenderedProduct],
    renderer: Renderer,
) -> Json:
    """`products` are all the standard's current ones, and `part` those in this page's table."""
    words, lca = renderer.words(standard), standard.lca
    return {
        "standard": standard,
        "part": part,
        "words": words,
        "cells": ResultCells(part.items, renderer.standard_html(standard)),
        "figures": partial(_case_figures, products),
        "level_charts": lambda rule: list(_level_charts(products, rule, words)),
        "impact_units": {k: unit_text(x, lca, words.language) for k, x in lca.categories.items()},
    }


def standards_context(
    standards: Mapping[str, Standard], columns: Sequence[ImpactColumn], renderer: Renderer
) -> Json:
    every = list(standards.values())
    return {
        "rows": list(shared_rows(every)),
        "factors": {column.key: list(factor_rows(every, column)) for column in columns},
        "words": [renderer.words(standard) for standard in every],
    }


def _case_figures(
    products: Sequence[RenderedProduct], rule: Indicator, case: Case
) -> CaseFigures | None:
    index = rule.cases.index(case)
    cells = [cell for each in products if (cell := each.cells.get(rule.id)) and cell.case == index]
    if len(cells) < FEWEST_IN_HISTOGRAM:
        return None
    points = [(cell.deviation, cell.within) for cell in cells]
    return CaseFigures(
        chart=geometry.spread(points, case.min is not None, case.max is not None),
        lowest=min(cells, key=lambda cell: cell.value),
        highest=max(cells, key=lambda cell: cell.value),
        within=sum(cell.within for cell in cells),
        total=len(cells),
    )


def _level_charts(
    products: Sequence[RenderedProduct], rule: Indicator, words: RuleWords
) -> Iterator[LevelChart]:
    standard = words.standard
    if not (number := levels.deciding_number(standard, rule)):
        return
    placed = [
        (each.entry, cell, each.entry["facts"][number.id])
        for each in products
        if (cell := each.cells.get(rule.id))
        and cell.case is not None
        and number.id in each.entry["facts"]
    ]
    span = levels.span_of(number, rule, [x for _, _, x in placed])
    for choices, samples in levels.limit_lines(standard, rule, number, span):
        names = list(choices[0])
        points = [each for each in placed if _has_any(each[0]["facts"], choices, standard)]
        plot = levels.level_plot(samples, [(x, cell.value) for _, cell, x in points])
        said = (_chosen(name, [each[name] for each in choices], words) for name in names)
        yield LevelChart(number, words.language("; ").join(filter(None, said)), plot, points)


def _has_any(facts: Json, choices: Sequence[levels.Choices], standard: Standard) -> bool:
    """Whether a product's facts are one of these combinations. A fact not asked of it fits any."""

    def fits(name: str, value: bool | str) -> bool:
        given = facts.get(standard.fact_named(name).id, value)
        return bool(value == (name in given if isinstance(given, list | tuple) else given))

    return any(all(fits(*pair) for pair in each.items()) for each in choices)


def _chosen(name: str, values: Sequence[bool | str], words: RuleWords) -> str:
    """The values of a fact that a chart holds for. Empty if it holds for all."""
    _, fact, chosen = words.language, words.standard.fact_named(name), dict.fromkeys(values)
    if len(chosen) == (len(fact.options) if fact.type == "choice" else 2):
        return ""
    if fact.type == "choice":
        return _.pair(fact.name, [fact.options[str(value)] for value in chosen])
    return _.pair(words.fact_name(name), _("yes") if values[0] else _("no"))
