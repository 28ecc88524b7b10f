"""Compiles our own templates to direct Python. Jinja's lookups cost a quarter of a page.

In them `a.b` is only ever an attribute and `a[b]` an item that exists. A publisher's overrides are
compiled as usual.
"""

from functools import lru_cache
from pathlib import Path

from jinja2 import nodes
from jinja2.compiler import CodeGenerator, Frame
from markupsafe import escape

TEMPLATES = Path(__file__).with_name("templates")


@lru_cache(maxsize=16_384, typed=True)
def escaped(value: object) -> str:
    """Most of what a page prints, other pages print too."""
    return escape(value)


class DirectCode(CodeGenerator):
    @property
    def is_ours(self) -> bool:
        return (self.filename or "").startswith(str(TEMPLATES))

    def write_commons(self) -> None:
        super().write_commons()
        if self.is_ours:
            self.writeline(f"from {__name__} import escaped as escape")

    def visit_Getattr(self, node: nodes.Getattr, frame: Frame) -> None:
        if not self.is_ours:
            return super().visit_Getattr(node, frame)
        self.visit(node.node, frame)
        return self.write(f".{node.attr}")

    def visit_Getitem(self, node: nodes.Getitem, frame: Frame) -> None:
        if not self.is_ours:
            return super().visit_Getitem(node, frame)
        self.visit(node.node, frame)
        self.write("[")
        self.visit(node.arg, frame)
        return self.write("]")

    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:
        if not self.is_ours or forward_caller or node.kwargs or node.dyn_args or node.dyn_kwargs:
            return super().visit_Call(node, frame, forward_caller=forward_caller)
        self.visit(node.node, frame)
        self.write("(")
        for argument in node.args:
            self.visit(argument, frame)
            self.write(", ")
        return self.write(")")
