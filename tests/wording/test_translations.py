"""Every text that we show has a Chinese form, with the same placeholders."""

import ast
from pathlib import Path
from string import Formatter

import click
import pytest
from babel.messages.pofile import read_po
from jinja2 import Environment, nodes

from greensheet.cli.commands import COMMANDS, main, paragraphs
from greensheet.model.record import RECORD_KEYS
from greensheet.wording.language import LOCALES, read_translations, translations
from helpers.support import ROOT

SOURCE = ROOT / "plugins" / "greensheet"


def texts_in_python(path):
    for call in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(call, ast.Call) and call.args:
            name = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
            first = call.args[0]
            if name in ("_", "msg", "language"):
                choices = [first.body, first.orelse] if isinstance(first, ast.IfExp) else [first]
                yield from (each.value for each in choices if isinstance(each, ast.Constant))


def texts_in_template(path):
    for use in Environment().parse(path.read_text("utf-8")).find_all(nodes.Filter):
        if use.name == "t":
            is_choice = isinstance(use.node, nodes.CondExpr)
            choices = [use.node.expr1, use.node.expr2] if is_choice else [use.node]
            yield from (each.value for each in choices if isinstance(each, nodes.Const))


def texts_in_help():
    for command in (main, *(main.get_command(None, name) for name in COMMANDS)):
        for part in (command, *command.params):
            yield from paragraphs(getattr(part, "help", None))


def texts_in_keys():
    for key in RECORD_KEYS.values():
        yield from filter(None, (key.label, key.short, key.help, key.heading))


def shown_texts():
    """Each text, with a file that it stands in."""
    texts = dict.fromkeys(texts_in_help(), SOURCE / "cli/commands.py")
    texts |= dict.fromkeys(texts_in_keys(), SOURCE / "model/record.py")
    for path in sorted(SOURCE.rglob("*")):
        if path.suffix == ".py":
            texts |= dict.fromkeys(texts_in_python(path), path)
        elif path.is_file() and "templates" in path.parts:
            texts |= dict.fromkeys(texts_in_template(path), path)
    return texts


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def test_every_text_is_translated_and_none_is_left_over():
    assert {text for text, chinese in translations("zh").items() if chinese} == set(shown_texts())


def test_translations_keep_their_placeholders():
    for english, chinese in translations("zh").items():
        assert placeholders(chinese) == placeholders(english), english


@pytest.mark.parametrize("folder", ["zh", "click"])
def test_no_text_is_translated_twice_and_babel_reads_the_same(folder):
    paths, entries = list((LOCALES / folder).glob("*.po")), []
    for path in paths:
        with path.open("rb") as file:
            entries += [(entry.id, entry.string) for entry in read_po(file) if entry.id]
    assert sorted(entries) == sorted(read_translations(paths).items())


def test_the_translations_of_click_ask_only_for_values_that_it_gives():
    sources = "".join(path.read_text("utf-8") for path in Path(click.__file__).parent.glob("*.py"))
    for english, chinese in read_translations([LOCALES / "click/zh.po"]).items():
        assert english.partition("\n")[0] in sources
        assert placeholders(chinese) <= placeholders(english), english
