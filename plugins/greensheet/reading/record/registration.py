"""What a record says of its place in the register."""

from greensheet.model.register import Assessor, Registration, Withdrawal
from greensheet.reading.document.field import Field


def read_registration(root: Field) -> Registration:
    checked, withdrawn = root["assessment"], root["withdrawn"]
    assessor = Assessor(
        checked.text_at("by"), checked.get("date", ""), checked.get("valid_until", "")
    )
    withdrawal = Withdrawal(withdrawn.get("date", ""), withdrawn.text_at("reason"))
    return Registration(
        assessor=assessor if checked else None,
        replaces=root.get("replaces", ""),
        former_ids=tuple(each.value for each in root["former_ids"]),
        withdrawn=withdrawal if withdrawn else None,
    )
