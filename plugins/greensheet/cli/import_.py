"""`greensheet import`: one returned form, or a folder of them."""

import sys
from collections.abc import Sequence
from pathlib import Path

import click

from greensheet.catalogue.rules import Rules
from greensheet.catalogue.writing import clear_temporary
from greensheet.cli.console import (
    asked_language,
    fail,
    language,
    language_option,
    misuse,
    print_problems,
    root_option,
    say,
    stop,
)
from greensheet.cli.files import files_named, open_rules, record_path, require_ending, write_output
from greensheet.model.problem import errors_in
from greensheet.model.text import display_width, msg
from greensheet.reading.errors import Unreadable
from greensheet.reading.files import CONTENT, id_fault, id_of, is_yaml, label, readable
from greensheet.reading.record.links import FOLDERS
from greensheet.submitting.batch import (
    NOT_IMPORTED,
    Batch,
    Choice,
    Receipt,
    new_claims,
    save_record,
    submissions_in,
)
from greensheet.submitting.importing import import_submission, refusal
from greensheet.submitting.register import Register, overwrite_conflict, saved_record
from greensheet.submitting.replies import Replies
from greensheet.submitting.submission import read_submission
from greensheet.wording.headline import headline
from greensheet.wording.language import Language
from greensheet.wording.terminal import printable

CLAIMS = msg("Claimed by the form itself. Check before you publish:")
MAX_COLUMN = 36


@click.command("import")
@click.argument("source", metavar="FOLDER|FILE", type=click.Path(exists=True, path_type=Path))
@click.option(
    "--reports",
    metavar="FOLDER",
    type=click.Path(file_okay=False, path_type=Path),
    help="Import every submission under an id of its own, and write the replies here.",
)
@click.option("--corrects", metavar="ID", help="The record that this one submission corrects.")
@click.option("--new", is_flag=True, help="Take this one submission as another product.")
@click.option(
    "-o",
    "--output",
    metavar="RECORD.yaml",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The record to write. Its name without the ending is the product's id.",
)
@click.option(
    "--report",
    metavar="FILE.xlsx",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Write a copy of the form to send back, with its verdict and its problems marked.",
)
@click.option("--force", is_flag=True, help="Replace the record and the report if they exist.")
@click.option(
    "--replace-another",
    is_flag=True,
    help="Replace the record even if it is of another producer, product or year.",
)
@language_option
@root_option
def command(
    source: Path,
    reports: Path | None,
    corrects: str | None,
    new: bool,
    output: Path | None,
    report: Path | None,
    force: bool,
    replace_another: bool,
    root: Path | None,
) -> None:
    """Write records from filled Excel forms, and print their verdicts.

    In a folder, each workbook, zip or subfolder is one submission. -o, --report and
    --replace-another are for a single file.

    If the form has an error, no record is written and the exit status is 1.
    """
    if reports and (output or report or replace_another):
        misuse(msg("With --reports, greensheet names the records and the replies itself."))
    if (corrects and new) or ((corrects or new) and not reports):
        misuse(msg("Give either --corrects or --new, together with --reports."))
    if reports:
        _import_all(source, reports, corrects, new, open_rules(root))
    elif source.is_dir():
        misuse(msg("Name a folder for the replies with --reports."))
    elif output or report:
        rules = open_rules(root, near=[*filter(None, [output]), source])
        _import_one(source, output, report, force or replace_another, replace_another, rules)
    else:
        misuse(msg("Name the record to write with -o, or a report with --report."))


def _import_all(source: Path, reports: Path, corrects: str | None, new: bool, rules: Rules) -> None:
    from greensheet.plugin.settings import submit_address  # MkDocs is slow to import

    _, full = language(), reports.resolve()
    record = saved_record(record_path(corrects, rules), rules) if corrects else None
    choice = Choice(record) if corrects or new else None
    is_inbox = source.is_dir() and not choice
    inbox = (source if is_inbox else source.parent).resolve()
    if full == inbox or any(full.is_relative_to(rules.root / name) for name in FOLDERS):
        misuse(msg("The replies need a folder of their own, outside content/ and docs/."))
    if inbox == rules.root and is_inbox:
        misuse(msg("This is the catalogue. Name the folder that holds the returned forms."))
    paths = submissions_in(source, but=full) if is_inbox else [source]
    if not paths:
        fail(msg("There is no submission in {path}.", path=source))
    if errors_in(rules.problems):
        stop(rules.problems)
    clear_temporary(rules.content)
    clear_temporary(reports)
    # One that is taken out of its turn gets the reply's name that it would have had then.
    replies = Replies(reports, submissions_in(inbox, but=full) if choice else paths)
    batch = Batch(rules, replies, _, asked_language() or "", submit_address(rules.root))
    taken = {}
    for number, path in enumerate(paths, 1):
        taken[path] = batch.take(path, choice)
        for receipt in taken[path]:
            where = label(receipt.record, rules.root) if receipt.record else receipt.state
            say(f"[{number}/{len(paths)}] {_.pair(receipt.name, where)}", err=True)
    for path in paths[:-1]:
        if all(each.lacks_works for each in taken[path]):
            taken[path] = batch.take(path)
    receipts = [receipt for each in taken.values() for receipt in each]
    print_problems(errors_in(rules.problems), err=True)
    receipts.sort(key=lambda each: (not each.claims, each.name))
    if claims := [(each.name, claim) for each in receipts for claim in each.claims]:
        claims.sort(key=lambda each: each[1].is_new)
        say(CLAIMS, *(f"  {_.pair(name, claim.text)}" for name, claim in claims), "")
    say(msg("The replies are in {path}.", path=reports), "", *_table(receipts, _))
    if any(each.is_held for each in receipts):
        held = source / "NAME" if is_inbox else source
        call = f"greensheet import {held} --reports {reports} --corrects ID"
        say("", msg("To choose, import that submission by itself: {call}", call=call))
    sys.exit(any(each.state is NOT_IMPORTED for each in receipts))


def _table(receipts: Sequence[Receipt], _: Language) -> list[str]:
    """A submission's further tasks have lines of their own."""
    rows = [[_("Submission"), _("Producer"), _("Product"), _("Verdict"), _("Record"), _("To do")]]
    for each in receipts:
        tasks = [_("Check its claims.")] * bool(each.claims and each.record)
        tasks += map(_.say, each.tasks)
        verdict = headline(each.assessment, _) if each.assessment else "-"
        product = " ".join(map(_.say, each.product))
        cells = [_shortened(text or "-") for text in (each.name, _.say(each.producer), product)]
        rows.append([*cells, verdict, _.say(each.state), tasks[0] if tasks else "-"])
        rows += [[""] * 5 + [task] for task in tasks[1:]]
    widths = [max(display_width(row[column]) for row in rows) + 2 for column in range(5)]
    for row in rows:
        for column, width in enumerate(widths):
            row[column] += " " * (width - display_width(row[column]))
    return ["".join(row) for row in rows]


def _shortened(text: str) -> str:
    """Without its middle, since names that start alike differ at the end."""
    text, half = printable(text), MAX_COLUMN // 2
    while display_width(text) > MAX_COLUMN:
        text, half = f"{text[:half]}…{text[-half:]}", half - 1
    return text


def _import_one(
    source: Path,
    output: Path | None,
    report: Path | None,
    force: bool,
    replace_another: bool,
    rules: Rules,
) -> None:
    _ = language()
    if output:
        _check_name(output, rules)
    if report:
        require_ending(report, ".xlsx")
    try:
        submission = read_submission(source, name := label(source, rules.root))
    except Unreadable as reason:
        stop(refusal(name, reason).problems)
    result = import_submission(submission, rules, Register(rules), output, _.code)
    old = result.old if result.record and output and not replace_another else None
    if old and (whose := overwrite_conflict(old.fields, result.sent)):
        fail(
            msg(
                "{path} is not replaced. {whose} Choose another name, or add --replace-another.",
                path=output,
                whose=whose,
            )
        )
    if claims := new_claims(result, rules, _):
        say(CLAIMS, *(f"  {claim.text}" for claim in claims), err=True)
    print_problems([*errors_in(rules.problems), *result.problems], err=True)
    output, report = output if result.record else None, report if result.form else None
    for path in filter(None, (output, report)):
        if path.exists() and not force:
            fail(msg("{path} already exists. Choose another name, or add --force.", path=path))
    reply = None
    if report and result.form:
        from greensheet.plugin.settings import submit_address  # MkDocs is slow to import

        # It is for whoever filled the form in.
        theirs = Language(asked_language() or result.form.code or _.code)
        try:
            reply = result.reply(rules, theirs, submit_address(rules.root))
        except Unreadable as reason:
            fail(_.pair(source, reason.message))
    if output:
        clear_temporary(rules.root / CONTENT)
        save_record(result, output, rules)
        say(msg("Wrote {path}.", path=output))
    if report and reply:
        write_output(report, reply, force)
    if result.assessment is None:
        sys.exit(1)
    say(f"{id_of(output) if output else readable(source.name)}: {headline(result.assessment, _)}")


def _check_name(output: Path, rules: Rules) -> None:
    if not is_yaml(output):
        require_ending(output, ".yaml")
    if fault := id_fault(id_of(output)):
        misuse(fault)
    folder, full = rules.content / "products", output.parent.resolve() / output.name
    if full.is_relative_to(folder):
        for other in files_named(folder, id_of(output)):
            if not (full.exists() and other.samefile(full)):
                path = label(other, rules.root)
                fail(msg("{path} has this id already. Choose another.", path=path))
