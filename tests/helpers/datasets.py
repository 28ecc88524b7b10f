"""A catalogue's rules with datasets of a test's own."""

import shutil

from greensheet.catalogue.rules import Rules
from helpers.records import FURNITURE, changed, write
from helpers.support import ROOT


def rules_with(folder, edit=None, **files):
    """The shipped standards, and each file's keys after its format, name and source.

    `edit` is a text of the furniture standard, and what to put in its place.
    """
    shutil.copytree(ROOT / "content/standards", folder / "content/standards")
    if edit:
        path = folder / f"content/standards/{FURNITURE}.yaml"
        write(path, changed(path.read_text("utf-8"), *edit))
    for name, body in files.items():
        head = f"format: 1\nname: {name}\nsource: Invented\n"
        write(folder / f"content/datasets/{name}.yaml", f"{head}{body}\n")
    return Rules(folder)
