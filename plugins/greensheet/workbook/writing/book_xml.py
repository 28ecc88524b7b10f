"""Worksheets, put together as the bytes of an .xlsx file. The same input gives the same bytes."""

from collections.abc import Iterable, Mapping
from html import escape
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from greensheet.workbook.writing.sheet_xml import DECLARATION, MAIN, Worksheet, list_xml
from greensheet.workbook.writing.styles import STYLE_SECTIONS, Styles

SCHEMAS = "http://schemas.openxmlformats.org"
RELATIONS = f"{SCHEMAS}/officeDocument/2006/relationships"
MEDIA = "application/vnd.openxmlformats-"
NO_DATE = (2000, 1, 1, 0, 0, 0)


def book_bytes(
    shown: list[Worksheet],
    hidden: Worksheet | None,
    styles: Styles,
    names: Mapping[str, str],
    title: str,
) -> bytes:
    """`names` are those that formulas use, each with the cell that it stands for."""
    every = [*shown, hidden] if hidden else shown
    sheets = {f"worksheets/sheet{n}.xml": sheet for n, sheet in enumerate(every, 1)}
    kinds = dict.fromkeys(sheets, "worksheet") | {"styles.xml": "styles"}
    types = [
        f'<Default Extension="rels" ContentType="{MEDIA}package.relationships+xml"/>',
        '<Default Extension="xml" ContentType="application/xml"/>',
        '<Override PartName="/docProps/core.xml" '
        f'ContentType="{MEDIA}package.core-properties+xml"/>',
        *(
            f'<Override PartName="/xl/{part}" ContentType="{media_of(kind)}"/>'
            for part, kind in ({"workbook.xml": "sheet.main"} | kinds).items()
        ),
    ]
    top = {
        "xl/workbook.xml": f"{RELATIONS}/officeDocument",
        "docProps/core.xml": f"{SCHEMAS}/package/2006/relationships/metadata/core-properties",
    }
    parts = {
        "[Content_Types].xml": f'{DECLARATION}<Types xmlns="{SCHEMAS}/package/2006/content-types">'
        f"{''.join(types)}</Types>",
        "_rels/.rels": relations_xml(top),
        "docProps/core.xml": _properties(title),
        "xl/workbook.xml": _workbook(shown, hidden, names),
        "xl/_rels/workbook.xml.rels": relations_xml(
            {part: f"{RELATIONS}/{kind}" for part, kind in kinds.items()}
        ),
        "xl/styles.xml": styles_xml(styles),
        **{f"xl/{part}": sheet.xml(sheet is shown[0]) for part, sheet in sheets.items()},
    }
    return zip_parts((name, [text.encode()]) for name, text in parts.items())


def zip_parts(parts: Iterable[tuple[str, Iterable[bytes | memoryview]]]) -> bytes:
    """Each part is a name and the pieces of its content."""
    data = BytesIO()
    with ZipFile(data, "w") as archive:
        for name, pieces in parts:
            part = ZipInfo(name, NO_DATE)
            part.create_system, part.compress_type = 0, ZIP_DEFLATED
            with archive.open(part, "w") as file:
                file.writelines(pieces)
    return data.getvalue()


def media_of(kind: str) -> str:
    return f"{MEDIA}officedocument.spreadsheetml.{kind}+xml"


def relations_xml(types: Mapping[str, str]) -> str:
    """`types` has each target. Their ids count from rId1."""
    items = "".join(
        f'<Relationship Id="rId{n}" Type="{kind}" Target="{target}"/>'
        for n, (target, kind) in enumerate(types.items(), 1)
    )
    namespace = f"{SCHEMAS}/package/2006/relationships"
    return f'{DECLARATION}<Relationships xmlns="{namespace}">{items}</Relationships>'


def styles_xml(styles: Styles) -> str:
    sections = (list_xml(key, first + styles.items(key)) for key, first in STYLE_SECTIONS.items())
    return f'{DECLARATION}<styleSheet xmlns="{MAIN}">{"".join(sections)}</styleSheet>'


def _workbook(shown: list[Worksheet], hidden: Worksheet | None, names: Mapping[str, str]) -> str:
    every = [*shown, hidden] if hidden else shown
    sheets = "".join(
        f'<sheet name="{escape(sheet.name)}" sheetId="{n}" '
        f'state="{"hidden" if sheet is hidden else "visible"}" r:id="rId{n}"/>'
        for n, sheet in enumerate(every, 1)
    )
    defined = {
        f'name="_xlnm.Print_Titles" localSheetId="{n}"': sheet.print_titles()
        for n, sheet in enumerate(shown)
    } | {f'name="{name}"': cell for name, cell in names.items()}
    listing = "".join(
        f"<definedName {name}>{escape(cells, quote=False)}</definedName>"
        for name, cells in defined.items()
    )
    return (
        f'{DECLARATION}<workbook xmlns="{MAIN}" xmlns:r="{RELATIONS}"><workbookPr/>'
        f'<bookViews><workbookView tabRatio="850" activeTab="0"/></bookViews>'
        f"<sheets>{sheets}</sheets><definedNames>{listing}</definedNames>"
        '<calcPr calcId="124519"/></workbook>'
    )


def _properties(title: str) -> str:
    return (
        f'{DECLARATION}<cp:coreProperties xmlns:dc="http://purl.org/dc/elements/1.1/" '
        f'xmlns:cp="{SCHEMAS}/package/2006/metadata/core-properties">'
        f"<dc:title>{escape(title)}</dc:title><dc:creator>greensheet</dc:creator>"
        "</cp:coreProperties>"
    )
