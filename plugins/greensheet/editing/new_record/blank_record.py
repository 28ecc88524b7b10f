"""A commented record to fill in. It starts from placeholders, or from last year's record."""

import re
from collections.abc import Iterable, Iterator
from functools import reduce
from itertools import chain, groupby
from operator import getitem
from typing import Any, cast

from greensheet.editing.new_record.given_facts import GivenFacts
from greensheet.model.confidential import items_of
from greensheet.model.expression import Expression
from greensheet.model.keys import IDS, Key
from greensheet.model.standard import Case, Fact, Indicator, Requirement
from greensheet.model.text import display_width, indented
from greensheet.reading.document.shaping import Json, Shape
from greensheet.reading.document.yaml_text import WIDTH, yaml_text
from greensheet.reading.record.facts import allowed_answers
from greensheet.wording.labels import clause_label, unit_label
from greensheet.wording.language import Language
from greensheet.wording.life_cycle import inventory_advice, own_works_advice
from greensheet.wording.plain_fields import LCA, PRODUCER, REGISTER, product_keys
from greensheet.wording.rule_words import RuleWords
from greensheet.wording.terminal import printable

HINT_COLUMN = 24
# A line may break after a space or before an ideograph, so never inside a figure.
BREAKS = re.compile("(?<= )|(?=[\u4e00-\u9fff])")


class BlankRecord:
    schemas = "records"

    def __init__(self, answers: GivenFacts, known: Json, shape: Shape, language: Language) -> None:
        """`known` is the data that the record starts with, and `shape` that of its schema."""
        self.answers, self.standard = answers, answers.standard
        self.known, self.shape = known, shape
        self.language, self.words = language, RuleWords(answers.standard, language)

    def holds(self, *path: str) -> bool:
        """Whether this key is in this file. A whole record holds every key."""
        return True

    def text(self) -> str:
        parts = (
            self._head(),
            self._product(),
            self._registration(),
            self._facts(),
            self._requirements(),
            self._indicators(),
            self._lca() if self.standard.lca else (),
        )
        return "\n\n".join(filter(None, map("\n".join, parts))) + "\n"

    def _entry(self, *path: str | int, hint: str = "") -> list[str]:
        """Write the key at a path with its value, or else blank with the hint."""
        try:
            value = reduce(getitem, path, cast(Any, self.known))
        except KeyError:
            return [hinted(f"{path[-1]}:", hint)]
        shape = reduce(Shape.child, path[:-1], self.shape)
        return yaml_text({str(path[-1]): value}, shape).strip("\n").split("\n")

    def _head(self) -> Iterator[str]:
        _, standard = self.language, self.standard
        yield printable(
            f"# yaml-language-server: $schema=../../schemas/{self.schemas}/{standard.id}.json"
        )
        yield from comment(
            f"{standard.number} {_.say(standard.title)}",
            _("Type after the colon and a space. What stays blank counts as missing, never as 0."),
            _(
                "`met` is a finding: true or false. No row passes without `evidence`: a "
                "document's title, or `title`, `url` and `valid_until`."
            ),
        )
        for key in ("format", "standard", "works"):
            yield from self._entry(key) if key in self.known else ()

    def _product(self) -> Iterator[str]:
        _ = self.language
        if "replaces" not in self.known and "works" not in self.known:
            yield from comment(_("Replace the product's name, the producer's name and the year."))
        yield from self._plain(product_keys(self.standard))
        yield from self._entry("parameters", hint=_("Main technical parameters"))
        yield from () if "parameters" in self.known else indented(list_item("name:", "value:"))
        yield from self._plain(PRODUCER)

    def _registration(self) -> Iterator[str]:
        _ = self.language
        yield from self._plain(REGISTER)
        items = f"[{', '.join(items_of(self.standard))}]"
        yield from self._entry("confidential", hint=_("To keep off the site: {list}", list=items))
        yield hinted("confirmed:", _("For a doubt that `greensheet check` raises, why it is right"))

    def _plain(self, keys: list[Key]) -> Iterator[str]:
        """Plain keys, each under the key of its group."""
        keys = [key for key in keys if self.holds(*key.path.split("."))]
        for path, beside in groupby(keys, lambda key: key.path.split(".")[:-1]):
            lines = (line for key in beside for line in self._plain_entry(key))
            yield from nested(path[-1], lines) if path else lines

    def _plain_entry(self, key: Key) -> list[str]:
        _ = self.language
        # The help of a list of ids says how to fill in a cell.
        has_help = key.help and key.kind is not IDS
        hint = _.pair(_(key.label), _(key.help)) if has_help else _(key.label)
        return self._entry(*key.path.split("."), hint=hint)

    def _facts(self) -> Iterator[str]:
        _ = self.language
        if asked := [fact for fact in self.answers.asked if self.holds("facts", fact.id)]:
            yield from comment(_("The facts decide which rows apply. None has a default."))
            yield from nested("facts", (line for fact in asked for line in self._fact(fact)))

    def _fact(self, fact: Fact) -> Iterator[str]:
        _ = self.language
        choose = _("a list of all that apply") if fact.type == "list" else _("one of these")
        answers = choose if fact.options else allowed_answers(fact)
        yield from comment(_.pair(fact.name, answers))
        yield from legend({key: _.say(name) for key, name in fact.options.items()})
        optional = _("It may be left blank.") if fact.optional else ""
        yield from comment(_.say(fact.help), optional, self._only_if(fact.when))
        hint = _("Such as {list}", list=f"[{', '.join(list(fact.options)[:2])}]")
        yield from self._entry("facts", fact.id, hint=hint if fact.type == "list" else "")

    def _requirements(self) -> Iterator[str]:
        every = (x for x in self.standard.requirements.values() if self.holds("requirements", x.id))
        if rules := [rule for rule in every if self.answers.might_hold(rule.applies)]:
            rows = (line for rule in rules for line in self._requirement(rule))
            yield from nested("requirements", rows)

    def _indicators(self) -> Iterator[str]:
        _ = self.language
        if self.standard.sample_rule:
            ways = _("Give each figure in one way: `value`, `inputs`, or `samples: [0.03, 0.04]`.")
            yield from comment(ways)
        yield from comment(
            _(
                "A bare number is in the unit shown; write any other unit after it. "
                'Put a bound in quotes: "<0.01". `base` is the figure of the year before.'
            )
        )
        yield "indicators:"
        for rule in self.standard.indicators.values():
            if (cases := self.answers.cases(rule)) and self.holds("indicators", rule.id):
                yield ""
                yield from indented(self._about(rule, cases))
                yield from indented(nested(rule.id, self._keys(rule, cases)))

    def _only_if(self, condition: Expression) -> str:
        """The condition in words, or nothing where the facts given make it certain."""
        if self.answers.truth(condition):
            return ""
        return self.language("Only if: {condition}", condition=self.words.condition(condition))

    def _requirement(self, rule: Requirement) -> Iterator[str]:
        text = self.language.say(rule.text)
        yield from comment(self._title(rule), text, self._only_if(rule.applies))
        yield from nested(rule.id, ("met:", *self._entry("requirements", rule.id, "evidence")))

    def _about(self, rule: Indicator, cases: list[Case]) -> Iterator[str]:
        _ = self.language
        yield from comment(self._title(rule), self.words.parts_rule(rule) if rule.parts else "")
        for case in () if rule.parts else cases:
            limit = self.words.limit(rule, self.answers.worked_out(case))
            if condition := self._only_if(case.applies):
                limit += f" [{condition}]"
            yield from comment(_.pair(_("Limit"), limit))
        for group in self.standard.alternatives.values():
            if rule.id in group.rows:
                needed = self.words.condition(self.answers.number(group.at_least))
                text = _("At least {n} of these must pass: {rows}", n=needed, rows=group.rows)
                yield from comment(text)
        yield from comment(_.pair(_("Evidence asked for"), rule.evidence))

    def _keys(self, rule: Indicator, cases: list[Case]) -> Iterator[str]:
        _ = self.language
        if rule.unit:
            yield from self._figure(rule)
            has_base = "base" in self.known.get("indicators", {}).get(rule.id, ())
            yield from (
                self._entry("indicators", rule.id, "base") if has_base else ["base: {value: }"]
            )
        if rule.parts:
            yield from nested("parts", map(self._part, rule.parts.values()))
        if rule.can_be_unused(self.answers.values):
            hint = _("Only if the works uses none: say why, in place of a figure")
            yield hinted("not_used:", hint)
        if rule.parts_need_finding or any(case.attested or case.no_limit for case in cases):
            yield "met:"
        yield from self._entry("indicators", rule.id, "evidence")

    def _figure(self, rule: Indicator) -> Iterator[str]:
        _ = self.language
        yield hinted("value:", unit_label(rule.unit, _.code))
        if rule.formula:
            terms = (
                hinted(f"{term.id}:", f"{_.say(term.name)} ({unit_label(term.unit, _.code)})")
                for term in rule.formula.inputs.values()
            )
            yield from nested("inputs", terms, self.words.formula(rule))

    def _part(self, part: Indicator) -> str:
        limits = [self.words.limit(part, self.answers.worked_out(case)) for case in part.cases]
        return hinted(f"{part.id}:", self.language.pair(part.name, limits))

    def _title(self, rule: Requirement | Indicator) -> str:
        _ = self.language
        title = f"{_.say(rule.name)} [{clause_label(rule.clause, _.code)}]"
        return _("{name} (advisory)", name=title) if rule.advisory else title

    def _lca(self) -> Iterator[str]:
        _, method = self.language, self.standard.lca
        yield from comment(
            _(
                "To conform, a product needs a report number, a report date, and either an "
                "inventory or all the results of an outside report with its `url`."
            )
        )
        yield "lca:"
        yield from indented(self._plain(LCA))
        results = (
            hinted(f"{key}:", f"{_.say(each.name)} ({unit_label(each.unit, _.code)})")
            for key, each in method.categories.items()
        )
        hint = _("Of an outside report, per {unit}", unit=method.functional_unit.text)
        yield from indented(nested("results", results, hint))
        yield from indented(self._inventory_help())
        yield from indented(nested("inventory", self._inventory()))
        hint = _("The producer's plan, one step after each dash")
        yield from indented(nested("improvements", "-", hint))
        yield from indented(self._attachments())

    def _attachments(self) -> Iterator[str]:
        _, kinds = self.language, self.standard.attachments
        if kinds:
            yield from comment(_("Attach one document of each `kind`:"))
            yield from legend({key: _.say(name) for key, name in kinds.items()})
        keys = ("title:", "kind:", "url:") if kinds else ("title:", "url:")
        hint = _("Titles of the documents that go with the report")
        yield from nested("attachments", list_item(*keys), hint)

    def _inventory_help(self) -> Iterator[str]:
        _, method = self.language, self.standard.lca
        substances = dict.fromkeys(
            key
            for c in method.categories.values()
            for key in c.factors
            if key not in c.resources.values()
        )
        yield from comment(
            _(
                "Copy a block for each emission or input. Amounts are per {unit}, "
                "in kg unless you write a unit.",
                unit=method.functional_unit.text,
            ),
            inventory_advice(method, _),
            own_works_advice(method, _),
            _("emits: any substance. These have factors: {names}", names=list(substances)),
            _(
                "dataset: the id of an input's background data. The site lists them, and "
                "`greensheet check` names one that fits."
            ),
            _(
                "factor: in place of a dataset, the supplier's own figure, as in 4.8 t CO2 eq/t. "
                "Name its document under `source`."
            ),
            _("legs: the input's transport, each with a dataset and a distance in km."),
            _.pair("stage", _("one of these")),
        )
        yield from legend({key: _.say(stage.name) for key, stage in method.stages.items()})

    def _inventory(self) -> Iterator[str]:
        known = self.known.get("lca", {}).get("inventory", ())
        order = self.shape.child("lca").child("inventory").items.properties
        for number, line in enumerate(known):
            keys = (key for key in order if key in (*line, "amount", "source"))
            entries = (self._entry("lca", "inventory", number, key) for key in keys)
            yield from list_item(*chain.from_iterable(entries))
        if not known:
            data = "dataset:", "factor:", *nested("legs", list_item("dataset:", "distance:"))
            yield from list_item("stage:", "emits:", "amount:", "source:")
            yield from list_item("stage:", "uses:", "amount:", *data, "source:")


def hinted(line: str, hint: str) -> str:
    gap = " " * (HINT_COLUMN - display_width(line))
    return f"{line}{gap}  # {printable(hint)}" if hint else line


def nested(key: str, lines: Iterable[str], hint: str = "") -> Iterator[str]:
    yield hinted(f"{key}:", hint)
    yield from indented(lines)


def list_item(first: str, *rest: str) -> Iterator[str]:
    yield f"- {first}"
    yield from indented(rest)


def comment(*texts: str) -> Iterator[str]:
    """Wrap each text that is not empty as a comment."""
    for text in filter(None, texts):
        line = "# "
        for piece in BREAKS.split(printable(text).strip()):
            if line != "# " and display_width(line + piece) > WIDTH - 2:
                yield line.rstrip()
                line = "# "
            line += piece
        yield line.rstrip()


def legend(names: dict[str, str]) -> Iterator[str]:
    width = max(map(len, names), default=0)
    for key, name in names.items():
        yield printable(f"#   {key:<{width}}  {name}")
