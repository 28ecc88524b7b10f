"""Check green-design assessment records and publish them as a catalogue."""

from os import PathLike
from typing import Any

__all__ = ["check"]


def check(*paths: str | PathLike[str], root: str | PathLike[str] = ".") -> dict[str, Any]:
    """What `greensheet check --format json` prints for these paths, or for the whole catalogue."""
    # Imported here, so that each command pays only for the modules it needs.
    from pathlib import Path

    from greensheet.catalogue import check_catalogue
    from greensheet.catalogue.rules import Rules
    from greensheet.language import ENGLISH
    from greensheet.publish.data import check_json, product_json

    rules = Rules(Path(root))
    if not rules.content.is_dir():
        raise FileNotFoundError(f"{root} is not a catalogue: it has no content folder")
    result = check_catalogue(rules, lambda each, _: product_json(each), [Path(p) for p in paths])
    return check_json(result.products.values(), result.problems, ENGLISH)
