"""The list of products as a table for a spreadsheet. download.js writes the same columns as CSV."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import ROUND_HALF_UP, Context

from greensheet.api.values import Json
from greensheet.model.standard import Standard
from greensheet.model.text import msg
from greensheet.publish.overviews.totals import ListColumn, impact_in, is_ranked, total
from greensheet.wording.footprint import DIGITS
from greensheet.wording.labels import SELF_DECLARED, STANDINGS, VERDICTS
from greensheet.wording.language import Language

HEADINGS = (
    *(msg("Product"), msg("Model"), msg("Example"), msg("Producer"), msg("Credit code")),
    *(msg("Standard"), msg("Year"), msg("Standing"), msg("Verdict"), msg("Level")),
    *(msg("Assessed by"), msg("Doubts answered"), msg("Footprint verified by")),
)
NOTES = (
    msg("A verdict is computed from submitted data. It is not a certificate."),
    msg("A product that is marked as an example has invented data."),
    msg(
        "Until a footprint is verified, its range reaches the top of what is typical. "
        "The producer's own figure does not rank."
    ),
)
OWN_FIGURE, WEB_PAGE = msg("{name}, own figure"), msg("Web page")
AS_SHOWN = Context(prec=DIGITS, rounding=ROUND_HALF_UP)
Column = tuple[str, Sequence[str | float]]  # a heading and its cells


def product_columns(
    entries: Sequence[Json],
    standards: Mapping[str, Standard],
    impacts: Iterable[ListColumn],
    _: Language,
) -> Iterator[Column]:
    rows = [_row(entry, standards[entry["standard"]], _) for entry in entries]
    for at, heading in enumerate(HEADINGS):
        yield _.say(heading), [row[at] for row in rows]
    for column in impacts:
        yield from _impact_columns(column, [impact_in(column, entry) for entry in entries], _)


def _row(entry: Json, standard: Standard, _: Language) -> tuple[str | float, ...]:
    code, assessment, verified = _.code, entry["assessment"], entry["verified"]
    return (
        entry["name"][code],
        entry["model"][code] if entry["model"] else "",
        _("Example") if entry["example"] else "",
        entry["producer"]["name"][code],
        entry["producer"]["credit_code"] or "",
        _.say(standard.name),
        entry["year"],
        _.say(STANDINGS[entry["standing"]]),
        _.say(VERDICTS[entry["verdict"]]),
        _.say(standard.levels.get(entry["level"], "")),
        assessment["by"][code] if assessment else _.say(SELF_DECLARED),
        entry["confirmed_doubts"] or "",
        verified["by"][code] if verified else "",
    )


def _impact_columns(
    column: ListColumn, impacts: Sequence[Json | None], _: Language
) -> Iterator[Column]:
    name, figures, owns = column.heading(_), [""] * len(impacts), [""] * len(impacts)
    for at, impact in enumerate(impacts):
        if impact:
            shown = total(impact, _)
            unit = column.per_product(shown.unit, _.code) if impact["declared_as"] else ""
            figures[at] = f"{_('in doubt') if shown.in_doubt else ''} {shown.figure} {unit}".strip()
            owns[at] = shown.own
    yield name, figures
    if column.has_typical:
        yield _(OWN_FIGURE.template, name=name), owns
    if column.leads:  # a spreadsheet cannot sort ranges
        yield _("{name}, upper end for ranking", name=name), list(map(_upper_end, impacts))


def _upper_end(impact: Json | None) -> str | float:
    if not (impact and is_ranked(impact)):
        return ""
    return float(AS_SHOWN.create_decimal(repr(impact["range"]["high"])))
