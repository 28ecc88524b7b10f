"""The public Python API."""

from os import PathLike
from typing import Any


def check(*paths: str | PathLike[str], root: str | PathLike[str] = ".") -> dict[str, Any]:
    """What `greensheet check --format json` prints for these paths, or for the whole catalogue."""
    # Imported here, so that each command pays only for the modules it needs.
    from pathlib import Path

    from greensheet.api.check_json import check_json
    from greensheet.api.product_json import product_json
    from greensheet.catalogue.checking import check_catalogue
    from greensheet.catalogue.rules import Rules
    from greensheet.scaffold.shipped import waiting_update
    from greensheet.wording.language import ENGLISH

    rules = Rules(Path(root))
    if not rules.content.is_dir():
        raise FileNotFoundError(f"{root} is not a catalogue: it has no content folder")
    result = check_catalogue(rules, lambda each, _: product_json(each), [Path(p) for p in paths])
    if not paths or any(rules.holds_content(Path(path)) for path in paths):
        result.problems.extend(waiting_update(rules.root))
    return check_json(result.products.values(), result.problems, ENGLISH)
