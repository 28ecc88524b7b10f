"""Help, usage errors and failed writes come in the user's language."""

import errno
import re
import signal
import sys
from pathlib import Path

import pytest

from greensheet.cli.commands import COMMANDS
from helpers.changes import fill
from helpers.support import greensheet, run_module

# Three words in a row are English. Names, flags and a usage line are not.
ENGLISH = re.compile(r"\b[A-Za-z][a-z]+ [a-z]+ [a-z]+\b|Usage|Options|Error|required")


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_help_is_in_either_language(tmp_path, command):
    chinese = greensheet(tmp_path, *command.split(), "--help", "--lang", "zh").stdout
    assert chinese.startswith("用法：")
    assert ENGLISH.findall(chinese) == []
    assert not re.search("[一-鿿]", greensheet(tmp_path, *command.split(), "--help").stdout)


def test_the_list_of_commands_loads_none_of_them(tmp_path):
    done = run_module(tmp_path, "greensheet", "--help", "--lang=en", PYTHONVERBOSE="1")
    assert re.search("form +Write a standard's blank Excel form", done.stdout)
    loaded = set(re.findall(r"^import 'greensheet\.cli\.(\w+)'", done.stderr, re.MULTILINE))
    assert loaded == {"commands", "console"}


@pytest.mark.parametrize(
    "call", ["", "chek", "new", "check --strikt", "check absent", "check --format=xml", "form x"]
)
def test_a_wrong_call_is_answered_in_chinese(tmp_path, monkeypatch, call):
    monkeypatch.setenv("GREENSHEET_LANG", "zh")
    result = greensheet(tmp_path, *call.split())
    assert (result.exit_code, ENGLISH.findall(result.output)) == (2, [])


def test_the_last_flag_beats_the_environment(tmp_path, monkeypatch):
    monkeypatch.setenv("GREENSHEET_LANG", "zh")
    assert "There is no catalogue" in greensheet(tmp_path, "--lang=en", "check").stderr
    assert "此处没有名录" in greensheet(tmp_path, "--lang=en", "check", "--lang", "zh").stderr


@pytest.mark.parametrize(
    ("platform", "code", "language", "message"),
    [
        ("linux", errno.ENOSPC, "en", "Error: Cannot write out/a.xlsx: the disk is full.\n"),
        ("linux", errno.EACCES, "zh", "错误：无法写入 out/a.xlsx：没有权限。\n"),
        ("win32", errno.EACCES, "en", "another program, close it and try again.\n"),
    ],
)
def test_a_failed_write_names_the_file_asked_for_and_keeps_the_old_one(
    tmp_path, monkeypatch, platform, code, language, message
):
    def refuse(path, target):
        monkeypatch.setattr(sys, "platform", platform)
        raise OSError(code, "The system's own words", str(path))

    old = fill(tmp_path) / "out/a.xlsx"
    old.parent.mkdir()
    old.write_text("old")
    monkeypatch.setattr(Path, "replace", refuse)
    result = greensheet(tmp_path, "form", "paper", "-oout/a.xlsx", "--force", "--lang", language)
    assert (result.exit_code, result.stderr.replace("\\", "/").endswith(message)) == (1, True)
    assert [path.read_text() for path in old.parent.iterdir()] == ["old"]


def test_sigterm_during_a_write_leaves_no_temporary_file(tmp_path, monkeypatch):
    root, handler = fill(tmp_path), signal.getsignal(signal.SIGTERM)
    monkeypatch.setattr(Path, "replace", lambda *_: signal.raise_signal(signal.SIGTERM))
    assert greensheet(root, "new", "paper", "a5").exit_code == 128 + signal.SIGTERM
    assert sorted(path.name for path in (root / "content/products").iterdir()) == [
        "a3.yaml",
        "a4.yaml",
    ]
    assert signal.getsignal(signal.SIGTERM) == handler
