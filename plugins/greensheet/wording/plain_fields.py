"""The plain keys by subject, as the form, the blank record, `explain` and `diff` show them."""

from typing import Any

from greensheet.model.keys import CONTACT, Key
from greensheet.model.record import RECORD_KEYS, Record
from greensheet.model.standard import Standard
from greensheet.model.text import Message
from greensheet.wording.language import Language

PRODUCER = [key for key in RECORD_KEYS.values() if key.path.startswith("producer.")]
LCA = [key for key in RECORD_KEYS.values() if key.path.startswith("lca.")]
VERIFIED = [key for key in LCA if key.path.startswith("lca.verified.")]
REGISTER = [key for key in RECORD_KEYS.values() if key.attributes[0] == "registration"]
ASSESSMENT = [key for key in REGISTER if key.path.startswith("assessment.")]
CONFIDENTIAL = RECORD_KEYS["confidential"]
FORMER_NAMES = RECORD_KEYS["producer.former_names"]
PRODUCT = [x for x in RECORD_KEYS.values() if x not in (*PRODUCER, *LCA, *REGISTER, CONFIDENTIAL)]


def product_keys(standard: Standard) -> list[Key]:
    """Those that this standard has a use for."""
    return [key for key in PRODUCT if key.path != "base_product" or standard.equivalent_base]


def given(key: Key, record: Record) -> Any:
    """A key's value for an editor, who sees a self-assessment too. The contact is not kept."""
    if key.path.startswith("assessment."):
        return getattr(record.registration.assessed_by, key.attributes[-1], None)
    return None if key.kind is CONTACT else key.value(record)


def base_name(record: Record) -> Message:
    """What a record's `base` figures are of."""
    return RECORD_KEYS["base_product" if record.base_product else "base_year"].name


def claims(record: Record, _: Language) -> dict[str, str]:
    """By key, what a record says that no check can verify, so that an editor must."""
    registration = record.registration
    withdrawn = registration.withdrawn
    assessment = [_.pair(key.name, value) for key in ASSESSMENT if (value := given(key, record))]
    if registration.self_assessment:
        assessment.append(
            _("No body but the producer is named, so the record is shown as self-declared.")
        )
    verified = record.verified
    statement = verified and verified.link and (verified.link.url or verified.link.file)
    verification = verified and (verified.by, verified.number, verified.date, statement)
    lines = {
        "withdrawn": withdrawn and _.pair(_("Withdrawn"), _.pair(withdrawn.date, withdrawn.reason)),
        "assessment": _("; ").join(assessment),
        "lca.verified": verification and _.pair(VERIFIED[0].name, [*filter(None, verification)]),
        "replaces": registration.replaces and _.pair(_("Replaces"), registration.replaces),
        "former_ids": registration.former_ids and _.pair(_("Former ids"), registration.former_ids),
        FORMER_NAMES.path: (names := record.producer.former_names)
        and _.pair(FORMER_NAMES.name, names),
    }
    return {key: line for key, line in lines.items() if line}
