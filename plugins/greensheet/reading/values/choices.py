"""Short forms of a choice's name, such as 高炉 for 高炉（铁矿）."""

import re
from collections.abc import Iterable, Mapping

from greensheet.model.text import fold, fold_key

Names = Mapping[str, Iterable[str]]  # by the id of each choice
ABBREVIATION = re.compile(r"[(（]([A-Z]{2,})[)）]")
ASIDE = re.compile(r" ?[(,].*")
IDEOGRAPHS = re.compile("[\u4e00-\u9fff]{2,}")


def shortened_choice(typed: str, names: Names) -> str | None:
    """The one choice that this is short for."""
    wanted = _joined(typed)
    fits = [key for key in names if any(wanted in _short_forms(name) for name in names[key])]
    if not fits and IDEOGRAPHS.fullmatch(wanted):
        # Only a name's start will do: 预热 is also the end of 无预热.
        fits = choices_holding(typed, names)
        if not any(_joined(name).startswith(wanted) for key in fits for name in names[key]):
            return None
    return fits[0] if len(fits) == 1 else None


def choices_holding(typed: str, names: Names) -> list[str]:
    wanted = _joined(typed)
    return [key for key in names if any(wanted in _joined(name) for name in names[key])]


def _short_forms(name: str) -> set[str]:
    forms = (name, ASIDE.sub("", fold(name)), *ABBREVIATION.findall(name))
    return {_joined(form) for form in forms}


def _joined(text: str) -> str:
    return fold_key(text).replace("_", "")
