"""What a change to a record says that no check can verify, so that an editor must."""

from collections.abc import Iterator
from typing import NamedTuple

from greensheet.editing.diff.snapshots import ProductSnapshot
from greensheet.wording.labels import WITHHELD
from greensheet.wording.language import Language

FOOTPRINT = ("name", "model", "year", "producer.name", "producer.site", "inventory", "declared")
# The fields that each claim vouches for.
VOUCHED = {
    "assessment": (*FOOTPRINT, "standard", "parameters", "facts", "requirements", "indicators"),
    "lca.verified": FOOTPRINT,
}


class Claim(NamedTuple):
    text: str
    is_new: bool = True  # or else it is as it was, and the data under it is not


def claims_to_verify(
    was: ProductSnapshot | None, now: ProductSnapshot, _: Language, but: tuple[str, ...] = ()
) -> Iterator[Claim]:
    for key, text in now.claims.items():
        if key in but:
            continue
        under = VOUCHED.get(key, ())
        if not was or was.claims.get(key) != text:
            yield Claim(text)
        elif _given(was, under) != _given(now, under):
            stale = _("The data has changed, but not this claim about it. {claim}", claim=text)
            yield Claim(stale, is_new=False)
    if lifted := [
        WITHHELD[x] for x in (was.confidential if was else ()) if x not in now.confidential
    ]:
        yield Claim(_("No longer confidential, so the site will show it: {items}", items=lifted))


def _given(snapshot: ProductSnapshot, keys: tuple[str, ...]) -> dict[str, object]:
    """A figure counts without its status and limit, which a standard's update may move."""
    return {
        key: field.amount
        if field.limit and field.amount is not None
        else (field.text, field.amount)
        for key, field in snapshot.fields_under(*keys).items()
    }
