"""The returned workbook with a report's sheet before the others, and its cells marked."""

import zlib
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from html import escape
from itertools import chain, count
from xml.etree.ElementTree import Element
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from greensheet.model.assessment import Assessment
from greensheet.model.problem import Place, Problem
from greensheet.reading.rules.library import Library
from greensheet.wording.language import Language
from greensheet.workbook.choices import choices_of
from greensheet.workbook.form_words import NO_CONFIRMATIONS, subjects_in_doubt
from greensheet.workbook.reading.package import damaged, relations_of
from greensheet.workbook.reading.record_tree import ReturnedForm
from greensheet.workbook.report.marks import Mark, mark_sheet
from greensheet.workbook.report.package_edit import PackageEditor, children, insert
from greensheet.workbook.report.summary import (
    FILLS,
    LABELS,
    NAME,
    LineKind,
    ReplyLine,
    reply_sections,
    summary_sheet,
)
from greensheet.workbook.sheets import CONFIRMATIONS_SHEET
from greensheet.workbook.tables import CONFIRMATIONS, REPORT_STAMP, SheetRow, stamp
from greensheet.workbook.writing.book_xml import media_of, styles_xml
from greensheet.workbook.writing.sheet_renderer import SheetRenderer
from greensheet.workbook.writing.sheet_xml import Worksheet
from greensheet.workbook.writing.styles import FIRST_OWN_FORMAT, STYLE_SECTIONS, Styles


@contextmanager
def _refusing_damage() -> Iterator[None]:
    """A part may be damaged that reading the answers did not need."""
    try:
        yield
    except (BadZipFile, ExpatError, LookupError, RecursionError, ValueError, zlib.error):
        raise damaged() from None


@_refusing_damage()
def write_report(
    form: ReturnedForm,
    assessment: Assessment | None,
    problems: list[Problem],
    library: Library,
    language: Language,
    submit_to: str = "",
) -> bytes:
    """A copy of the form to send back. The form may itself be an earlier report."""
    edit = PackageEditor(form.data)
    problems = [each for each in problems if each.code != NO_CONFIRMATIONS]
    style_sheet, sections = _style_sections(edit)
    taken = {name: len(section) for name, section in sections.items()}
    formats = (int(each.attrib["numFmtId"]) + 1 for each in sections["numFmts"])
    styles = Styles(language.code, taken | {"numFmts": max([FIRST_OWN_FORMAT, *formats])})
    marks = _marks(reply_sections(form, assessment, problems, language), styles, language)
    for number, sheet in enumerate(edit.package.sheets()):
        # With two sheets selected, what is typed on one would go to both.
        for view in children(edit.root(sheet.part), "sheetViews", "sheetView"):
            view.attrib.pop("tabSelected", None)
        if sheet.name != form.report_sheet:
            mark_sheet(edit, sheet.part, number, marks[sheet.name])
    if (in_doubt := subjects_in_doubt(problems)) and not form.header(CONFIRMATIONS):
        its_own = Language(form.code or language.code)
        labels = choices_of(form.standard, library, its_own)["subjects"]
        renderer = SheetRenderer(styles, stamp(form.standard.id), its_own)
        _add_confirmations(edit, [labels.get(each, each) for each in in_doubt], renderer)
    name = form.report_sheet or _free_name(edit, language.say(NAME))
    renderer = SheetRenderer(styles, REPORT_STAMP, language)
    _put_first(edit, summary_sheet(name, form, assessment, problems, renderer, submit_to))
    for key, section in sections.items():
        for item in styles.items(key):
            insert(section, item)
        section.set("count", str(len(section)))
        if len(section) == 0:
            style_sheet.remove(section)
    return edit.saved()


def _marks(
    lists: dict[str, list[ReplyLine]], styles: Styles, _: Language
) -> dict[str | None, dict[Place, Mark]]:
    """The marks of each sheet. A cell with several lines has the colour of the first."""
    marks: dict[str | None, dict[Place, Mark]] = defaultdict(dict)
    for kind, place, text in chain.from_iterable(lists.values()):
        if kind is not LineKind.NOTE:
            colour = styles.conditional_format(FILLS[kind])
            mark = marks[place.sheet].setdefault(place, Mark(colour, []))
            mark.lines.append(f"[{_.say(LABELS[kind])}] {text}")
    return marks


def _style_sections(edit: PackageEditor) -> tuple[Element, dict[str, Element]]:
    """The root of the workbook's styles, and its sections. Those that it lacks are added."""
    workbook = edit.package.workbook
    part = next(iter(edit.package.related(workbook, "styles")), None)
    if part is None:
        part, _ = edit.add(workbook, "styles", media_of("styles"), styles_xml(Styles("")))
    root, order = edit.root(part), [*STYLE_SECTIONS, "tableStyles", "colors", "extLst"]
    for name, first in STYLE_SECTIONS.items():
        if not children(root, name):
            insert(root, f"<{name}>{''.join(first)}</{name}>", order[order.index(name) :])
    return root, {name: children(root, name)[0] for name in STYLE_SECTIONS}


def _add_confirmations(edit: PackageEditor, subjects: list[str], renderer: SheetRenderer) -> None:
    """Add the sheet for confirming doubts to a form that was written without it."""
    rows = [SheetRow({"subject": subject}) for subject in subjects]
    worksheet = renderer.draw(replace(CONFIRMATIONS_SHEET, rows=rows))
    worksheet.name = _free_name(edit, worksheet.name)
    _add_sheet(edit, worksheet, is_first=False)


def _sheets(edit: PackageEditor) -> list[Element]:
    return children(edit.root(edit.package.workbook), "sheets", "sheet")


def _free_name(edit: PackageEditor, name: str) -> str:
    taken = {sheet.attrib["name"].lower() for sheet in _sheets(edit)}
    names = (f"{name} {n}" if n > 1 else name for n in count(1))
    return next(each for each in names if each.lower() not in taken)


def _add_sheet(edit: PackageEditor, worksheet: Worksheet, is_first: bool) -> None:
    workbook = edit.package.workbook
    _, link = edit.add(workbook, "worksheet", media_of("worksheet"), worksheet.xml(is_first))
    number = 1 + max(int(sheet.attrib["sheetId"]) for sheet in _sheets(edit))
    xml = f'<sheet name="{escape(worksheet.name)}" sheetId="{number}" {link}/>'
    insert(children(edit.root(workbook), "sheets")[0], xml, ["sheet"] * is_first)


def _put_first(edit: PackageEditor, worksheet: Worksheet) -> None:
    """Add the report's sheet, or replace an earlier one, and open the workbook on it."""
    root = edit.root(edit.package.workbook)
    if earlier := [sheet.part for sheet in edit.package.sheets() if sheet.name == worksheet.name]:
        edit.put(earlier[0], worksheet.xml(is_selected=True))
        edit.parts.pop(relations_of(earlier[0]), None)
    else:
        _add_sheet(edit, worksheet, is_first=True)
        for name in children(root, "definedNames", "definedName"):
            if position := name.get("localSheetId"):
                name.set("localSheetId", str(int(position) + 1))
    names = [sheet.attrib["name"] for sheet in _sheets(edit)]
    for view in children(root, "bookViews", "workbookView"):
        view.set("activeTab", str(names.index(worksheet.name)))
        view.set("firstSheet", "0")
