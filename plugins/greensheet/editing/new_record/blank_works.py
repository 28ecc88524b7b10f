"""A commented works file to fill in, and the record of one of its products."""

from collections.abc import Iterator

from greensheet.editing.new_record.blank_record import BlankRecord, nested
from greensheet.editing.new_record.given_facts import GivenFacts
from greensheet.model.standard import Standard
from greensheet.model.text import indented
from greensheet.reading.document.shaping import Json, Shape
from greensheet.wording.language import Language
from greensheet.wording.plain_fields import PRODUCER, product_keys


class BlankWorks(BlankRecord):
    schemas = "works"

    def holds(self, *path: str) -> bool:
        return _is_of_works(path, self.standard)

    def _product(self) -> Iterator[str]:
        yield from self._plain([*product_keys(self.standard), *PRODUCER])

    def _lca(self) -> Iterator[str]:
        if self.known.get("lca", {}).get("inventory"):
            yield from ("lca:", *indented(nested("inventory", self._inventory())))


class BlankProduct(BlankRecord):
    def __init__(
        self, answers: GivenFacts, known: Json, shape: Shape, _: Language, works: Json
    ) -> None:
        super().__init__(answers, known, shape, _)
        self.works = works

    def holds(self, *path: str) -> bool:
        is_marked = _is_of_works(path, self.standard)
        return _has(self.known, path) or not (is_marked or _has(self.works, path))


def _is_of_works(path: tuple[str, ...], standard: Standard) -> bool:
    return path[0] in ("year", "producer") or path in standard.works_paths


def _has(data: Json, path: tuple[str, ...]) -> bool:
    return path[0] in data and (not path[1:] or _has(data[path[0]], path[1:]))
