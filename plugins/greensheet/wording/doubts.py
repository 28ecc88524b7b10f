"""Doubts in words. Each says what was probably meant."""

from greensheet.model.remark import Doubt
from greensheet.model.text import Message, msg
from greensheet.wording.life_cycle import LIFE_CYCLE_DOUBTS
from greensheet.wording.remarks import with_units

WORDING = LIFE_CYCLE_DOUBTS | {
    "doubt-too-small": msg(
        "{name}: {value} is far below the usual {low} to {high}. Is it {meant}?"
    ),
    "doubt-too-large": msg(
        "{name}: {value} is far above the usual {low} to {high}. Is it {meant}?"
    ),
    "doubt-implausible": msg(
        "{name}: {value} is far outside the usual {low} to {high}. Is it in another unit?"
    ),
    "doubt-zero": msg(
        "{name}: exactly 0 is hard to believe. Is the figure not known, or below a detection limit?"
    ),
    "doubt-near-zero": msg("{name}: {value} is very close to zero. Is it {meant}?"),
    "doubt-bare-samples": msg(
        "{name}: one sample is {typed}, and those with no unit count in {unit}. Are they all "
        "in one unit?"
    ),
    "doubt-lopsided": msg(
        "{name}: the inputs give {value}, since one is over a thousand times the other. Are "
        "they in different units?"
    ),
    "doubt-unlisted-process": msg(
        "The inventory has production data for {process}, which “{fact}” leaves out. Is it "
        "part of the route?"
    ),
    "doubt-unlikely-facts": msg("{text}"),
    "doubt-excluded-failure": msg(
        "{name}: the result given might fail, and “{fact}” excludes the row. Does the row "
        "apply after all?"
    ),
    "doubt-used-after-all": msg(
        "{name} is said not to be used, but the inventory has {material}. Does the row apply "
        "after all?"
    ),
    "doubt-inventory-disagrees": msg(
        "{name}: {value} meets the limit, but the inventory adds up to {total}, which does "
        "not. Is it {total}?"
    ),
    "doubt-year-to-come": msg(
        "The report year, {year}, is still to come. Is an earlier year meant?"
    ),
    "doubt-report-to-come": msg(
        "The report is dated {date}, which is still to come. Is an earlier day meant?"
    ),
    "doubt-report-before-year": msg(
        "The report is dated {date}, before the year that it covers, {year}. Is it an earlier "
        "year's report?"
    ),
    "doubt-report-before-standard": msg(
        "The report is dated {date}, before the standard took effect on {start}. Is a later "
        "day meant, or another standard?"
    ),
    "doubt-unnamed-product": msg(
        "The product is called “{name}”, as in a blank record. What is its real name?"
    ),
    "doubt-unnamed-producer": msg(
        "The producer is called “{name}”, as in a blank record. What is its real name?"
    ),
}


def doubt_message(doubt: Doubt) -> Message:
    """For readers and for forms: it names no key of a record."""
    wording = WORDING[doubt.code]
    return Message(wording.template, with_units(wording, doubt.values))


def doubt_warning(doubt: Doubt) -> Message:
    return msg(
        "{doubt} Correct it, or say why it is right in `confirmed: {{{subject}: REASON}}`.",
        doubt=doubt_message(doubt),
        subject=doubt.subject,
    )
