"""The part of an explanation that says who stands behind a record, and what came before it."""

from collections.abc import Iterator

from greensheet.editing.impact_lines import total_text
from greensheet.model.assessment import Assessment
from greensheet.wording.headline import headline
from greensheet.wording.labels import SELF_DECLARED
from greensheet.wording.language import Language


def standing_lines(assessment: Assessment, _: Language) -> Iterator[str]:
    registration = assessment.record.registration
    assessor, withdrawn = registration.assessor, registration.withdrawn
    if withdrawn:
        yield _.pair(_("Withdrawn"), f"{withdrawn.date} · {_.say(withdrawn.reason)}")
    if assessor:
        parts = {
            _("Assessed by"): assessor.by,
            _("Assessment date"): assessor.date,
            _("Valid until"): assessor.valid_until,
        }
        yield _("; ").join(_.pair(name, value) for name, value in parts.items() if value)
    else:
        yield _.say(SELF_DECLARED)
    links = {
        _("Replaced by"): assessment.lineage.replaced_by,
        _("Replaces"): registration.replaces,
        _("Former ids"): registration.former_ids,
    }
    yield from (_.pair(name, value) for name, value in links.items() if value)


def history_lines(assessment: Assessment, _: Language) -> Iterator[str]:
    for year in assessment.lineage.years:
        yield f"{year.record.year} {_.pair(year.record.id, headline(year, _))}"
        known = (impact for impact in year.impacts if impact.total is not None)
        if totals := [_.pair(each.category.name, total_text(each, _)) for each in known]:
            yield f"    {_('; ').join(totals)}"
