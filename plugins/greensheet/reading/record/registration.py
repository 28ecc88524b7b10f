"""Whether the body that a record names as its assessor or verifier is the producer itself."""

import re
from dataclasses import replace

from greensheet.model.problem import Severity
from greensheet.model.record import Producer, Record
from greensheet.model.text import Text, fold, msg
from greensheet.reading.document.cursor import Cursor
from greensheet.reading.record.placeholders import PLACEHOLDER

LEGAL_FORM = re.compile(
    r"(?:股份)?有限(?:责任)?公司|\b(?:(?:co|company) )?(?:ltd|limited)\b|\b(?:inc|llc|corp|gmbh)\b"
)
DEPARTMENT = re.compile(r".*(?:[部处科室]|\bdepartment|\bdept)")
ITSELF = re.compile(r"(?:企业)?自[评我].*|本(?:公司|企业|单位|厂).*|self(?: (?:declar|assess)\w*)?")
# A verifier's name that is nothing but these words, such as "third party", names no body.
GENERIC = re.compile(
    r"第三方|[内外]部|独立|企业|集团|公司|机构|单位|自行|正在|核查|审核|验证|认证|[已经待未尚暂中的]"
    r"|\b(?:an?|the|by|not|yet|third|3rd|party|outside|external|independent|internal|in|house|self"
    r"|body|group|pending|verif\w+|audit\w*)\b"
)


def with_self_assessment(record: Record, root: Cursor) -> Record:
    """An assessor who is the producer, or nobody, leaves the record self-declared."""
    assessor = record.registration.assessor
    if assessor is None or _is_outside(assessor.by, record.producer):
        return record
    message = msg("No body but the producer is named, so the record is shown as self-declared.")
    root["assessment"]["by"].report("own-assessor", message, Severity.NOTE)
    registration = replace(record.registration, assessor=None, self_assessment=assessor)
    return replace(record, registration=registration)


def without_self_verification(record: Record, root: Cursor) -> Record:
    if record.verified is None:
        return record
    body = record.verified.by
    # A name that adds nothing to the producer's own, such as a short form of it, names nobody.
    own = _parts(" ".join((*record.producer.name.versions.values(), *record.producer.former_names)))
    is_named = all(_parts(name) - own for name in body.versions.values())
    if is_named and _is_outside(body, record.producer):
        return record
    message = msg("No body but the producer is named, so the footprint does not count as verified.")
    root["lca"]["verified"]["by"].report("own-verifier", message, Severity.WARNING)
    return replace(record, verified=None)


def _is_outside(body: Text, producer: Producer) -> bool:
    names = body.versions.values()
    return not any(PLACEHOLDER.fullmatch(name) or _is_producer(name, producer) for name in names)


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


def _parts(name: str) -> set[str]:
    """The Latin words and Chinese characters that tell one body from another."""
    return set(re.findall(r"[a-z0-9]+|\S", GENERIC.sub(" ", LEGAL_FORM.sub(" ", _words(name)))))


def _words(name: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", fold(name)))
