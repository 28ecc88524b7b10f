"""A plain key holds one answer, whatever the standard. It is declared once, on its field.

The schemas, the reader, the form, the blank record, `explain`, `diff`, the JSON and the page all
follow from the declaration. Its texts need their Chinese in locales/zh/.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, fields, replace
from functools import cache
from typing import Any, NamedTuple

from greensheet.model.text import NO_TEXT, Message, msg


class Kind(NamedTuple):
    schema: str  # its definition in a record's schema
    json: str  # its definition in the API's schema
    cell: str  # the name of its `CellType` in the form
    empty: object  # the field's value where a record leaves the key out


TEXT = Kind("text", "textOrNull", "TEXT", NO_TEXT)
STRING = Kind("string", "stringOrNull", "STRING", "")
YEAR = Kind("year", "integerOrNull", "NUMBER", 0)
DATE = Kind("date", "stringOrNull", "DATE", "")
YES_NO = Kind("yes_no", "boolean", "CHOICE", False)
LINK = Kind("url", "linkOrNull", "STRING", None)
WEBSITE = Kind("website", "stringOrNull", "STRING", "")
PERIOD = Kind("period", "periodOrNull", "STRING", None)
CREDIT_CODE = Kind("credit_code", "stringOrNull", "STRING", "")
REPORT_NUMBER = Kind("report_number", "stringOrNull", "STRING", "")
CONTACT = Kind("contact", "boolean", "KEYED_TEXT", False)  # the field says only that there is one
ID = Kind("record_id", "stringOrNull", "STRING", "")
IDS = Kind("record_ids", "strings", "IDS", ())
NAMES = Kind("names", "strings", "NAMES", ())  # unlike ids, they may have spaces and commas
WITHHELD = Kind("withheld", "withheld", "CHOICE", ())  # the form has a row for each item


@dataclass(frozen=True)
class Key:
    label: str
    kind: Kind = TEXT
    help: str = ""
    public: bool = False
    required: bool = False  # wherever its group is given
    expected: bool = False  # the form marks it as one that every record should give
    dash_is_blank: bool = False  # in a text, where a dash is otherwise kept
    short: str = ""  # its label in `explain`, `diff` and the page, if not the form's
    path: str = ""  # in a record, if that is not the field's name
    # `keys_of` fills these in, and makes `path` start from the top of the record.
    attributes: tuple[str, ...] = ()
    heading: str = ""

    @property
    def name(self) -> Message:
        return msg(self.short or self.label)

    def value(self, record: object) -> Any:
        """None where its group is not given."""
        for attribute in self.attributes:
            record = record and getattr(record, attribute)
        return record


@dataclass(frozen=True)
class Group:
    """A field whose own dataclass declares keys."""

    model: type
    path: str  # empty if the keys stand beside those of the field's class
    heading: str = ""  # in the form
    optional: bool = False  # the field is None where a record leaves the group out


def private(*arguments: Any, **options: Any) -> Any:
    """Declare a key that only editors see. It takes the arguments of `Key`."""
    key = Key(*arguments, **options)
    return field(default=key.kind.empty, metadata={"key": key})


def public(*arguments: Any, **options: Any) -> Any:
    """Declare a key that the site and its JSON show. It takes the arguments of `Key`."""
    return private(*arguments, **options, public=True)


def group(model: type, path: str, heading: str = "", optional: bool = False) -> Any:
    metadata = {"key": Group(model, path, heading, optional)}
    return field(default=None if optional else model(), metadata=metadata)


@cache
def declared(model: type) -> dict[str, Key | Group]:
    """The keys and groups of one dataclass, by the names of their fields."""
    found = {each.name: each.metadata["key"] for each in fields(model) if "key" in each.metadata}
    return {
        name: replace(each, path=each.path or name) if isinstance(each, Key) else each
        for name, each in found.items()
    }


def keys_of(outer: Group, attributes: tuple[str, ...] = ()) -> Iterator[Key]:
    """Every key in a group and in the groups inside it, in the order of their fields."""
    for name, each in declared(outer.model).items():
        path, heading = f"{outer.path}.{each.path}".strip("."), each.heading or outer.heading
        if isinstance(each, Group):
            yield from keys_of(replace(each, path=path, heading=heading), (*attributes, name))
        else:
            key = replace(each, path=path, heading=heading, attributes=(*attributes, name))
            yield replace(key, expected=True) if key.required and not outer.optional else key
