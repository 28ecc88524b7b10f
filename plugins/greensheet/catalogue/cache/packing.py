"""Results as bytes, and back. Unpacking makes plain values only, and calls none of their code."""

import sys
from collections.abc import Callable, Iterator
from dataclasses import fields, is_dataclass
from enum import Enum
from functools import cache, partial
from hashlib import sha256
from itertools import repeat
from typing import Any, Protocol

import lz4.block
import msgpack
from markupsafe import Markup

from greensheet.model.fraction import Fraction

# A value that MessagePack has no type for is a list that starts with the name of its type.
Tag = msgpack.ExtType
NUMBERED = Tag(1, b"")
Codec = tuple[Callable[[Any], Any], Callable[[list[Any]], Any]]
CODECS: dict[type, Codec] = {
    tuple: (list, tuple),
    frozenset: (sorted, frozenset),
    int: (lambda large: [hex(large)], lambda parts: int(parts[0], 16)),
    Fraction: (Fraction.as_integer_ratio, lambda parts: Fraction(*parts)),
    Markup: (lambda text: ["".join(text)], lambda parts: Markup(parts[0])),
}
UNICODE = "surrogatepass"


class Store(Protocol):
    """Keeps values by their inputs, and may forget any. Every store sees a `shared` value."""

    def get(self, inputs: object, shared: bool = False) -> Any: ...

    def put(self, inputs: object, value: object, shared: bool = False) -> None: ...


def encode(value: object) -> bytes:
    """Serialise plain values and greensheet's frozen ones. Raises TypeError for any other."""
    return msgpack.packb(value, default=_tagged, strict_types=True, unicode_errors=UNICODE)


def digest(value: object) -> bytes:
    return sha256(encode(value)).digest()


def pack(value: object) -> bytes:
    packed: bytes = lz4.block.compress(encode(value))
    return packed


def unpack(packed: bytes) -> Any:
    return _decode(lz4.block.decompress(packed), _made)


class GraphPacker:
    """Packs values whose dataclasses must keep their identity, as an assessment's rules must.

    Each is numbered, and packed only where it first occurs. Those inside `known` are never packed:
    the side that unpacks must have been given the same.
    """

    def __init__(self, known: object) -> None:
        self._known = list(_dataclasses_in(known))
        self._numbers = {id(each): number for number, each in enumerate(self._known)}

    def pack(self, value: object) -> bytes:
        own: dict[int, int] = {}

        def tagged(each: object) -> list[object]:
            if type(each) in CODECS or isinstance(each, tuple | Enum):
                return _tagged(each)
            if (number := self._numbers.get(id(each), own.get(id(each)))) is not None:
                return [NUMBERED, number]
            own[id(each)] = number = -1 - len(own)
            return [NUMBERED, number, _tagged(each)]

        return msgpack.packb(value, default=tagged, strict_types=True, unicode_errors=UNICODE)

    def unpack(self, data: bytes) -> Any:
        own: dict[int, object] = {}

        def made(parts: list[Any]) -> Any:
            if not parts or parts[0] is not Ellipsis:
                return _made(parts)
            _, number, *first = parts
            if first:
                own[number] = first[0]
            return own[number] if number < 0 else self._known[number]

        return _decode(data, made)


def _dataclasses_in(value: object) -> Iterator[object]:
    """Yield them in an order that depends only on the value's shape."""
    if is_dataclass(value):
        yield value
        value = [getattr(value, field.name) for field in fields(value)]
    if isinstance(value, dict | list | tuple):
        for each in value.values() if isinstance(value, dict) else value:
            if type(each) is not str:
                yield from _dataclasses_in(each)


def _decode(data: bytes, made: Callable[[list[Any]], Any]) -> Any:
    return msgpack.unpackb(
        data, ext_hook=_maker, list_hook=made, strict_map_key=False, unicode_errors=UNICODE
    )


def _tagged(value: object) -> list[object]:
    kind: type = type(value)
    tag, parts_of = _writer(kind)
    return [tag, *parts_of(value)]


def _made(parts: list[Any]) -> Any:
    return parts[0](parts[1:]) if parts and type(parts[0]) is partial else parts


@cache
def _writer(kind: type) -> tuple[Tag, Callable[[Any], Any]]:
    return Tag(0, f"{kind.__module__}:{kind.__name__}".encode()), _codec(kind)[0]


@cache
def _maker(code: int, tag: bytes) -> object:
    if code == NUMBERED.code:
        return Ellipsis  # which no packed value is
    module, name = tag.decode().split(":")
    return partial(_codec(vars(sys.modules[module])[name])[1])


def _codec(kind: type) -> Codec:
    if kind in CODECS:
        return CODECS[kind]
    if isinstance(kind, type) and kind.__module__.startswith("greensheet."):
        if issubclass(kind, Enum):
            return (lambda member: [member.name]), (lambda parts: kind[parts[0]])
        if issubclass(kind, tuple):
            return list, partial(tuple.__new__, kind)
        if is_dataclass(kind) and vars(kind)["__dataclass_params__"].frozen:
            names = [field.name for field in fields(kind)]
            return (lambda each: [getattr(each, n) for n in names]), partial(_filled, kind, names)
    raise TypeError(f"{kind} is not a plain value")


def _filled(kind: type, names: list[str], parts: list[Any]) -> object:
    if len(parts) != len(names):
        raise ValueError(f"{kind} has other fields")
    made: object = object.__new__(kind)
    # Much faster than a loop, and a build unpacks tens of thousands.
    list(map(object.__setattr__, repeat(made), names, parts))
    return made
