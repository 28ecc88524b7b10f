"""Loads templates. Each is compiled once, and then given its fixed texts in each language."""

from collections.abc import Callable, MutableMapping, Sequence
from functools import lru_cache
from pathlib import Path
from types import CodeType
from typing import Any

from jinja2 import Environment, FileSystemLoader, Template, nodes
from markupsafe import escape

SYNTAX: dict[str, Any] = {"autoescape": True, "trim_blocks": True, "lstrip_blocks": True}
MARK = "\uffff"  # no character, so no template has it


class TemplateLoader(FileSystemLoader):
    def __init__(self, folders: Sequence[Path], translate: Callable[[str], str]) -> None:
        super().__init__(folders)
        self.translate = translate

    def load(
        self, environment: Environment, name: str, globals: MutableMapping[str, Any] | None = None
    ) -> Template:
        source, file, _ = self.get_source(environment, name)
        code = _compiled(source, name, file, tuple(environment.filters))
        return Template.from_code(environment, self._translated(code), dict(globals or {}))

    def _translated(self, value: Any) -> Any:
        if isinstance(value, CodeType):
            return value.replace(co_consts=self._translated(value.co_consts))
        if isinstance(value, tuple):
            return tuple(map(self._translated, value))
        if isinstance(value, str) and MARK in value:
            parts = value.split(MARK)
            parts[1::2] = (escape(self.translate(text)) for text in parts[1::2])
            return "".join(parts)
        return value


@lru_cache(maxsize=128)
def _compiled(source: str, name: str, file: str, filters: tuple[str, ...]) -> CodeType:
    """A text that is written as `{{ "Text"|t }}` stays in the code, between marks."""
    compiler = Environment(optimized=False, **SYNTAX)
    compiler.filters = dict.fromkeys(filters, _not_yet) | compiler.filters
    tree = compiler.parse(source, name, file)
    for output in tree.find_all(nodes.Output):
        output.nodes = list(map(_marked, output.nodes))
    return compiler.compile(tree, name, file)


def _marked(node: nodes.Expr) -> nodes.Expr:
    match node:
        case nodes.Filter(name="t", node=nodes.Const(value=str(text)), kwargs=[], dyn_kwargs=None):
            return nodes.TemplateData(
                MARK + text + MARK, lineno=node.lineno, environment=node.environment
            )
    return node


def _not_yet(*arguments: object, **named: object) -> None:
    """Jinja runs a filter on a constant as it compiles, unless that fails."""
    raise LookupError
