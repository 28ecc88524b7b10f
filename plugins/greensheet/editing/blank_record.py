"""A commented record to fill in, with the rows that its facts allow."""

import re
from collections.abc import Iterable, Iterator, Mapping

import yaml

from greensheet.editing.given_facts import GivenFacts
from greensheet.model.expression import Expression
from greensheet.model.standard import Case, Fact, Indicator, Requirement
from greensheet.model.text import Text, display_width
from greensheet.reading.record.facts import allowed_answers
from greensheet.wording.labels import clause_label, unit_label
from greensheet.wording.language import Language
from greensheet.wording.rule_words import RuleWords
from greensheet.wording.terminal import printable

WIDTH = 100
# A line may break after a space or before an ideograph, so never inside a figure.
BREAKS = re.compile("(?<= )|(?=[\u4e00-\u9fff])")


class BlankRecord:
    def __init__(self, answers: GivenFacts, language: Language) -> None:
        self.answers, self.standard, self.language = answers, answers.standard, language
        self.words = RuleWords(answers.standard, language)

    def text(self, record_id: str, year: int, datasets: Iterable[str]) -> str:
        parts = self._head(record_id, year), self._facts(), self._requirements()
        sections = map("\n".join, (*parts, self._indicators(), self._lca(datasets)))
        return "\n\n".join(filter(None, sections)) + "\n"

    def _head(self, record_id: str, year: int) -> Iterator[str]:
        _, standard = self.language, self.standard
        yield printable(f"# yaml-language-server: $schema=../../schemas/records/{standard.id}.json")
        yield from _comment(f"{standard.number} {_.say(standard.title)}")
        yield from _comment(
            _("Type after the colon and a space. What stays blank counts as missing, never as 0.")
        )
        yield "format: 1"
        yield _entry("standard", standard.id)
        yield _entry("name", record_id, _("Replace with the product's name"))
        yield _entry("model", None, _("Model or grade"))
        yield _entry("description", None, _("What the product is and what it is for"))
        yield _entry("parameters", None, _("Main technical parameters"))
        yield from ("  - name:", "    value:", "producer:")
        yield _entry("  name", _("Unnamed producer"), _("Replace with the company's full name"))
        yield _entry("  credit_code", None, _("Unified social credit code, 18 characters"))
        yield from ("  address:", "  region:")
        yield _entry("  contact", None, _("Not on the site, but readable in the repository"))
        yield _entry("year", year, _("Replace with the report year"))

    def _facts(self) -> Iterator[str]:
        if asked := self.answers.asked:
            yield from _comment(
                self.language("The facts decide which rows apply. None has a default.")
            )
            yield "facts:"
            for fact in asked:
                yield from _indented(self._fact(fact))

    def _fact(self, fact: Fact) -> Iterator[str]:
        _ = self.language
        choose = _("a list of all that apply") if fact.type == "list" else _("one of these")
        answers = choose if fact.options else allowed_answers(fact)
        yield from _comment(_("{name}: {value}", name=fact.name, value=answers))
        yield from self._legend(fact.options)
        if not self.answers.truth(fact.when):
            yield from _comment(self._only_if(fact.when))
        given = self.answers.given.get(fact.id)
        hint = f"[{', '.join(list(fact.options)[:2])}]" if fact.type == "list" else ""
        yield _entry(fact.id, given, _("Such as {list}", list=hint) if hint and not given else "")

    def _requirements(self) -> Iterator[str]:
        _ = self.language
        yield from _comment(
            _("`met` is the assessor's finding: true or false. No row passes without `evidence`.")
        )
        yield "requirements:"
        for rule in self.standard.requirements.values():
            if self.answers.might_hold(rule.applies):
                yield from _indented(self._requirement(rule))

    def _requirement(self, rule: Requirement) -> Iterator[str]:
        _ = self.language
        yield from _comment(self._title(rule))
        yield from _comment(_.say(rule.text))
        if not self.answers.truth(rule.applies):
            yield from _comment(self._only_if(rule.applies))
        yield from (f"{rule.id}:", "  met:", "  evidence:")

    def _indicators(self) -> Iterator[str]:
        _ = self.language
        yield from _comment(
            _(
                "Give each figure in one way: `value`, `inputs`, or `samples: [0.03, 0.04]`. "
                "A bare number is in the unit shown; write any other unit after it. "
                'Put a bound in quotes: "<0.01". `base` is the figure of the year before.'
            )
        )
        yield "indicators:"
        for rule in self.standard.indicators.values():
            if cases := self.answers.cases(rule):
                yield ""
                yield from _indented(self._indicator(rule, cases))

    def _indicator(self, rule: Indicator, cases: list[Case]) -> Iterator[str]:
        _ = self.language
        yield from _comment(self._title(rule))
        for case in cases:
            limit = self.words.limit(rule, self.answers.worked_out(case))
            if not self.answers.truth(case.applies):
                limit += f" [{self._only_if(case.applies)}]"
            yield from _comment(_("{name}: {value}", name=_("Limit"), value=limit))
        yield from _comment(_("{name}: {value}", name=_("Evidence asked for"), value=rule.evidence))
        yield f"{rule.id}:"
        if rule.unit:
            yield from _indented(self._figure(rule))
        if any(case.attested or case.no_limit for case in cases):
            yield "  met:"
        yield "  evidence:"

    def _figure(self, rule: Indicator) -> Iterator[str]:
        _ = self.language
        yield _entry("value", None, unit_label(rule.unit, _.code))
        if rule.formula:
            yield _entry("inputs", None, self.words.formula(rule))
            for term in rule.formula.inputs.values():
                unit = unit_label(term.unit, _.code)
                yield _entry(f"  {term.id}", None, f"{_.say(term.name)} ({unit})")
        yield "base: {value: }"

    def _lca(self, datasets: Iterable[str]) -> Iterator[str]:
        _, method = self.language, self.standard.lca
        yield from _comment(
            _("To conform, a product needs a report number, a report date and an inventory.")
        )
        yield from ("lca:", "  report:", "    number:")
        yield _entry("    date", None, _("Year-month-day"))
        yield from ("    author:", "    reviewer:", "    tool:")
        substances = dict.fromkeys(key for c in method.categories.values() for key in c.factors)
        hints = (
            _(
                "Copy a block for each emission or input. Amounts are per {unit}, "
                "in kg unless you write a unit.",
                unit=method.functional_unit.text,
            ),
            _("emits: any substance. These have factors: {names}", names=list(substances)),
            _("dataset: the background data of an input: {names}", names=list(datasets)),
            _("{name}: {value}", name="stage", value=_("one of these")),
        )
        yield from _indented(line for hint in hints for line in _comment(hint))
        yield from _indented(self._legend({key: each.name for key, each in method.stages.items()}))
        yield "  inventory:"
        for keys in (("emits", "amount", "source"), ("uses", "amount", "dataset", "source")):
            yield from ("    - stage:", *(f"      {key}:" for key in keys))
        yield _entry("  improvements", None, _("The producer's plan, one step after each dash"))
        yield "    -"
        yield _entry("  attachments", None, _("Titles of the documents that go with the report"))
        yield "    -"

    def _only_if(self, condition: Expression) -> str:
        return self.language("Only if: {condition}", condition=self.words.condition(condition))

    def _title(self, rule: Requirement | Indicator) -> str:
        _ = self.language
        title = f"{_.say(rule.name)} [{clause_label(rule.clause, _.code)}]"
        return _("{name} (advisory)", name=title) if rule.advisory else title

    def _legend(self, options: Mapping[str, Text]) -> Iterator[str]:
        width = max(map(len, options), default=0)
        for key, name in options.items():
            yield printable(f"#   {key:<{width}}  {self.language.say(name)}")


def _entry(key: str, value: object, hint: str = "") -> str:
    line = f"{key}:" if value is None else f"{key}: {_as_yaml(value)}"
    return f"{line}{' ' * (24 - display_width(line))}  # {printable(hint)}" if hint else line


def _as_yaml(value: object) -> str:
    if isinstance(value, str) and re.fullmatch(r"[1-9]\d*(\.\d+)?|0(\.\d+)?", value):
        return value
    listed = yaml.safe_dump([value], default_flow_style=True, allow_unicode=True, width=10**6)
    return listed.strip()[1:-1]


def _indented(lines: Iterable[str]) -> Iterator[str]:
    return (f"  {line}" for line in lines)


def _comment(text: str) -> Iterator[str]:
    line = "# "
    for piece in BREAKS.split(printable(text).strip()):
        if line != "# " and display_width(line + piece) > WIDTH - 2:
            yield line.rstrip()
            line = "# "
        line += piece
    yield line.rstrip()
