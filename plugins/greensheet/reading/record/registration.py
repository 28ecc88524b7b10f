"""What a record says of its place in the register."""

import re
import unicodedata

from greensheet.model.problem import Severity
from greensheet.model.record import Producer
from greensheet.model.register import Assessor, Registration, Withdrawal
from greensheet.model.text import fold, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.errors import quoted
from greensheet.reading.files import id_fault
from greensheet.reading.record.placeholders import PLACEHOLDER

LEGAL_FORM = re.compile(
    r"(?:股份)?有限(?:责任)?公司|\b(?:(?:co|company) )?(?:ltd|limited)\b|\b(?:inc|llc|corp|gmbh)\b"
)
DEPARTMENT = re.compile(r".*(?:[部处科室]|\bdepartment|\bdept)")
ITSELF = re.compile(r"(?:企业)?自[评我].*|本(?:公司|企业|单位|厂).*|self(?: (?:declar|assess)\w*)?")


def read_registration(root: Cursor, producer: Producer) -> Registration:
    checked, withdrawn = root["assessment"], root["withdrawn"]
    assessor = Assessor(
        by=checked.text_at("by"),
        date=checked.get("date", ""),
        valid_until=checked.get("valid_until", ""),
        number=checked.get("number", ""),
    )
    names = assessor.by.versions.values()
    is_own = any(PLACEHOLDER.fullmatch(name) or _is_producer(name, producer) for name in names)
    if is_own:
        message = msg("No body but the producer is named, so the record is shown as self-declared.")
        checked["by"].report("own-assessor", message, Severity.NOTE)
    withdrawal = Withdrawal(withdrawn.get("date", ""), withdrawn.text_at("reason"))
    return Registration(
        assessor=assessor if checked and not is_own else None,
        self_assessment=assessor if is_own else None,
        replaces=_as_id(root.get("replaces", "")),
        former_ids=tuple(map(_former_id, root["former_ids"])),
        withdrawn=withdrawal if withdrawn else None,
    )


def _is_producer(assessor: str, producer: Producer) -> bool:
    """Whether an assessor is the producer or a department of it. A sister company is neither."""
    words = _words(assessor)
    if ITSELF.fullmatch(words) or (producer.credit_code and fold(producer.credit_code) in words):
        return True
    company, *rest = LEGAL_FORM.split(words)
    for version in producer.name.versions.values():
        name = LEGAL_FORM.split(_words(version))[0].strip()
        if not name or len(rest) > 1:
            continue
        if company.replace(" ", "") == name.replace(" ", ""):
            return True
        # With no legal form to end the company's name, only a department's name shows it.
        has_name = re.search(rf"(?<![a-z0-9]){re.escape(name)}(?![a-z0-9])", company)
        if has_name and DEPARTMENT.fullmatch(company.replace(name, "").strip().removesuffix(" of")):
            return True
    return False


def _words(name: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", fold(name)))


def _as_id(text: str) -> str:
    """Normalise an id as a file's name is normalised."""
    return unicodedata.normalize("NFC", text)


def _former_id(field: Cursor) -> str:
    former = _as_id(field.value)
    if id_fault(former):
        message = msg(
            "`{id}` cannot have been an id. Give the file's former name, without its ending.",
            id=quoted(former),
        )
        field.report("unsafe-id", message)
    return former
