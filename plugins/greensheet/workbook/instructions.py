"""What a form says to the people who fill it in."""

from greensheet.model.method import Method
from greensheet.model.text import Message, msg
from greensheet.wording.language import Language
from greensheet.wording.life_cycle import inventory_advice, own_works_advice

GUIDE_TOPICS = (
    (
        msg("Where to start"),
        msg(
            "Fill in the Product sheet first: its facts decide which rows apply. Then go through "
            "the sheets from left to right. One workbook is for one product and one year."
        ),
    ),
    (
        msg("Colours"),
        msg(
            "Fill in the yellow cells. White cells are optional. Grey cells are the form's own. "
            "Leave a cell blank if the row does not apply or you have no figure: 0 means zero."
        ),
    ),
    (
        msg("Rows that grey out"),
        msg(
            "A row or a cell turns grey when your answers on the Product sheet exclude it. Skip it."
        ),
    ),
    (
        msg("Figures"),
        msg(
            "Type the number in the unit shown. For another unit, change the Unit cell or type it "
            "after the number: 80 g/t. For a result below the detection limit, type <0.01, with "
            "the limit on your test report. Formulas may be used."
        ),
    ),
    (
        msg("Evidence"),
        msg(
            "A row passes only if it names its evidence, such as a test report and its number. "
            "Under Link or file, give its web address, or the name of a file that you send."
        ),
    ),
    (
        msg("Two languages"),
        msg(
            "To give a text in two languages, start one line of the cell with [zh] and another "
            "with [en]. Alt+Enter starts a new line."
        ),
    ),
    (
        msg("More rows"),
        msg(
            "You may add rows to the lists, and copy a list's sheet for each process. Keep the "
            "headers and the row ids. Columns and sheets of your own are not read."
        ),
    ),
    (
        msg("Several products"),
        msg(
            "Fill in one form whole. The other forms of that site and year may leave the works' "
            "part blank: the producer, and the sheets and rows marked “Works' part”. "
            "Send them all in one zip, with each document once. Two lines with different routes "
            "or results are two sites: give each its own name under Production site."
        ),
    ),
    (
        msg("Next year"),
        msg(
            "Ask the editor for next year's form. It has this year's figures in the base-year "
            "columns, and waits for the new figures, amounts and evidence."
        ),
    ),
    (
        msg("Corrections"),
        msg(
            "Type over what is wrong. Do not strike it out, hide its row or add a comment. "
            "Pictures are not read."
        ),
    ),
    (
        msg("What becomes public"),
        msg(
            "Your answers may be published, and so may every file that you name under Link or "
            "file: anyone can then download it. To keep a document private, give only its title."
        ),
    ),
)
DATA_TOPICS = (
    (
        msg("Suppliers' factors"),
        msg(
            "An input with no data of its own is estimated as a range. To narrow it, choose a "
            "dataset, or give the supplier's factor with its unit, as in 4.8 t CO2 eq/t, and name "
            "its EPD or report under Source of the data."
        ),
    ),
    (
        msg("Another tool's results"),
        msg(
            "Give them on the LCA report sheet. If one is in another method's unit, such as "
            "mol H+ eq, type that unit over the one shown. It is published as it is."
        ),
    ),
)

PRODUCT_NOTE = msg(
    "Answer every fact that is asked of your product. In a list, choose yes or no on each row."
)
PARAMETERS_NOTE = msg("The main technical parameters, one to a row, such as thickness or strength.")
REQUIREMENTS_NOTE = msg("Choose yes or no for each requirement, and name the evidence.")
INDICATORS_NOTE = msg(
    "Give each figure in one way: a value, or samples with semicolons between them "
    "(0.03; <0.01; 0.04), or its inputs on the Inputs sheet. Where the limit is in words, choose "
    "yes or no under Met. Skip the rows that do not apply."
)
PLAIN_INDICATORS_NOTE = msg(
    "Give each figure with its evidence. Where the limit is in words, choose yes or no under Met. "
    "Skip the rows that do not apply."
)
PARTS_NOTE = msg(
    "The indicators that have a limit for each of several items. "
    "Their evidence goes on the Indicators sheet."
)
INPUTS_NOTE = msg(
    "Only for indicators that have no value or samples on the Indicators sheet. "
    "Give every input of the formula, and 0 for one that is none."
)
PLAIN_INPUTS_NOTE = msg(
    "Only for indicators that have no figure on the Indicators sheet. "
    "Give every input of the formula, and 0 for one that is none."
)
CARRIERS_NOTE = msg(
    "Only for an energy input that is blank on the Inputs sheet. List its carriers, one to a row, "
    "and they are added up in standard coal. Leave the coefficient blank to use the catalogue's."
)
LINES_NOTE = (
    msg("List all raw materials, with auxiliary materials, packaging and transport."),
    msg("List all the energy that each process uses: fuels, power and steam."),
    msg("The water taken in. Pollutants in waste water go on the Emissions sheet."),
    msg("Emissions to air, water and soil, and solid waste, all by mass."),
)
REPORT_NOTE = msg("The life-cycle assessment report, and what you plan to improve.")
DOCUMENTS_NOTE = msg(
    "The report's attachments. For a row that has more than one piece of evidence, "
    "list the others here and choose the row."
)
EVIDENCE_NOTE = msg(
    "For a row that has more than one piece of evidence, list the others here and choose the row."
)
CONFIRMATIONS_NOTE = msg(
    "Only if you were told of a doubt, and what you gave is right after all. "
    "Choose what the doubt is about, and say why. The reason is published."
)
REGISTER_NOTE = msg("For the catalogue's editor. The producer leaves this sheet as it is.")


def where_to_send(submit_to: str) -> Message:
    if not submit_to:
        return msg("Send it to the catalogue's editor.")
    return msg("Send it to: {address}", address=submit_to)


def inventory_topics(method: Method, _: Language) -> list[tuple[Message, Message | str]]:
    return [
        (msg("The inventory"), inventory_advice(method, _)),
        (msg("Own power, by-products and bought goods"), own_works_advice(method, _)),
        *DATA_TOPICS,
    ]


def sending_topic(submit_to: str) -> tuple[Message, Message]:
    return msg("Sending it back"), msg(
        "Save it as .xlsx, in Excel, WPS or LibreOffice. If it names files, put it in one zip "
        "with them. {where}",
        where=where_to_send(submit_to),
    )


def lines_note(what: Message, functional_unit: object) -> Message:
    return msg(
        "{what} Give the amount for {unit}, or a total together with the output it belongs to. "
        "Leave No. blank on new rows.",
        what=what,
        unit=functional_unit,
    )
