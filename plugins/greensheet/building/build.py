"""Builds a catalogue's part of a site, taking from the cache whatever has not changed."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any, TypeVar

from greensheet.api.csv_files import ProductsCsv
from greensheet.building.cache import Cache, PreviewCache
from greensheet.building.self_check import self_check_files
from greensheet.building.template_cache import keep_compiled
from greensheet.building.workers import Workers
from greensheet.catalogue.cache.history_jobs import read_standards
from greensheet.catalogue.cache.packing import digest
from greensheet.catalogue.checking import check_catalogue
from greensheet.catalogue.published import published
from greensheet.catalogue.rules import Rules
from greensheet.model.assessment import Assessment, Verdict
from greensheet.model.problem import Problem
from greensheet.model.standard import Standard
from greensheet.model.text import Message, msg
from greensheet.publish.addresses import LICENCE, OVERRIDABLE, SPREADSHEET, Settings
from greensheet.publish.data_files import ListedProduct, listed_product
from greensheet.publish.overviews.download import NOTES, WEB_PAGE
from greensheet.publish.product.compiled import RenderedProduct, compile_product
from greensheet.publish.rendering import PageParts, Renderer
from greensheet.publish.site import Output, Site, copied, single
from greensheet.reading.files import stored
from greensheet.wording.labels import VERDICTS
from greensheet.wording.language import Language

# Gives a page's path and its bytes.
Finish = Callable[[str, PageParts], tuple[str, bytes]]
Saved = TypeVar("Saved")
PRODUCTS_PER_WEIGHT = 100


class Compiler:
    """Renders each product. A spawned worker gets the settings, and loads its own templates."""

    def __init__(self, settings: Settings, rules: Rules, cache: Cache) -> None:
        self.settings, self._rules, self._cache = settings, rules, cache
        self._table = ProductsCsv(rules.all_standards().values())
        self.renderers = [
            Renderer(settings, code, rules.all_standards()) for code in settings.languages
        ]
        for renderer in self.renderers:
            keep_compiled(renderer.environment, cache, settings.overrides)

    def __reduce__(self) -> tuple[type["Compiler"], tuple[Settings, Rules, Cache]]:
        return Compiler, (self.settings, self._rules, self._cache)

    def __call__(self, assessment: Assessment, file: str) -> ListedProduct | Verdict:
        """Of a record that is held back, only the verdict comes out."""
        settings = self.settings
        withheld = None if settings.shows_confidential else settings.confidential
        if (view := published(assessment, settings.verdicts, withheld)) is None:
            return assessment.verdict
        product = compile_product(view, file, self.renderers)
        return listed_product(product, self.settings, self._table)


@dataclass
class PreviewMemory:
    """What a preview keeps from one build for the next."""

    rules: Rules | None = None
    results: dict[bytes, Any] = field(default_factory=dict)


class Build:
    def __init__(self, memory: PreviewMemory | None = None) -> None:
        self._memory = memory

    def check(self, root: Path, settings: Settings, workers: int) -> list[Problem]:
        """Check and render every record. Nothing is written to the site."""
        self.rules = rules = Rules(root, earlier=self._memory.rules if self._memory else None)
        self.workers, self.cache = workers, _cache_for(settings, self._memory)
        read_standards(rules, self.cache)
        if self._memory:
            self._memory.rules = rules
        compiler, run = Compiler(settings, rules, self.cache), Workers("Records", workers)
        result = check_catalogue(
            rules,
            compiler,
            (),
            run,
            self.cache,
            with_schemas=False,
            shares_assessments=False,
            confidential=lambda: settings.confidential,
        )
        self._held_back = {k: v for k, v in result.products.items() if isinstance(v, Verdict)}
        records = result.checked.values()
        products = [each for each in result.products.values() if isinstance(each, ListedProduct)]
        self._attached = {file for each in products for file in each.product.files}
        self._held_back_files = {
            stored(root, name) for each in records for name in each.links - self._attached
        }
        datasets = rules.library.public_datasets()
        self.withholds = bool(
            settings.verdicts
            or len(datasets) < len(rules.library.datasets)
            or any(each.product.entry["confidential"] for each in products)
        )
        self.site = Site(
            settings,
            compiler.renderers,
            rules.all_standards(),
            products,
            datasets,
            rules.today,
            rules.library.defaults.by_id.values(),
        )
        self._shared_key = digest([self.cache.base, rules.digest.digest()])
        return result.problems

    def held_back(self) -> Iterator[Message]:
        """Name the records that `verdicts` keeps off the site, in one line for each verdict."""
        for verdict in Verdict:
            if ids := [key for key, its in self._held_back.items() if its is verdict]:
                yield msg(
                    "Held back by `verdicts` ({verdict}): {ids}",
                    verdict=VERDICTS[verdict],
                    ids=", ".join(ids),
                )

    def holds_back(self, path: Path) -> bool:
        """Tell whether a linked file stays off the site. It may lie in the docs folder."""
        return bool(self._held_back_files) and path.resolve() in self._held_back_files

    def outputs(self, taken: Collection[str] = ()) -> list[Output]:
        """`taken` has the paths of the publisher's own files, to which some pages yield."""
        site, path_of = self.site, self.site.settings.output_path
        yielded = {
            s for page in OVERRIDABLE for s in site.each_language(page) if path_of(s) in taken
        }
        outputs = [*self._forms(), *self._spreadsheets(), *site.outputs(), *self._attachments()]
        outputs += self_check_files(self.rules, site.settings)
        return [each.without(yielded) for each in outputs] if yielded else outputs

    def key(self, output: Output) -> bytes:
        """Digest all that an output's files depend on."""
        return digest([self._shared_key, list(output.sources), _digests(output.depends_on)])

    def write(
        self, outputs: Sequence[Output], finish: Finish, save: Callable[[str, bytes], Saved]
    ) -> list[Saved]:
        """Make the outputs, and pass each file's path and bytes to `save`, perhaps in a worker."""

        def write_one(job: int) -> list[Saved]:
            return [
                save(*finish(source, made)) if isinstance(made, PageParts) else save(source, made)
                for source, made in zip(outputs[job].sources, self._made(outputs[job]), strict=True)
            ]

        # After one edit there are few outputs to make, but they list every product.
        weight = 1 + len(self.site.products) // PRODUCTS_PER_WEIGHT
        run = Workers("Pages", self.workers, needs_memory=True, weight=weight)
        return list(chain.from_iterable(run(write_one, range(len(outputs)))))

    def _made(self, output: Output) -> Sequence[bytes | PageParts]:
        if not output.cached:
            return output.make()
        made: Sequence[bytes | PageParts] | None = self.cache.get(key := self.key(output))
        if made is None:
            self.cache.put(key, made := output.make())
        return made

    def _forms(self) -> Iterator[Output]:
        settings = self.site.settings
        for key, standard in self.site.standards.items():
            for code in settings.languages:
                make = partial(self._form, standard, Language(code))
                yield single(f"{settings.prefix(code)}forms/{key}.xlsx", (), make)

    def _form(self, standard: Standard, language: Language) -> bytes:
        from greensheet.workbook.writing.form_file import write_workbook

        submit_to = self.site.settings.submit_to
        return write_workbook(standard, self.rules.library, language, submit_to=submit_to)

    def _spreadsheets(self) -> Iterator[Output]:
        site = self.site
        for source, code in zip(site.each_language(SPREADSHEET), site.renderers, strict=True):
            make = partial(self._spreadsheet, Language(code))
            yield single(source, site.products_version, make, cached=False)

    def _spreadsheet(self, _: Language) -> bytes:
        from greensheet.workbook.writing.table_file import write_table

        links = _.say(WEB_PAGE), self.site.product_urls(_.code)
        notes, licence = list(map(_.say, NOTES)), self.site.settings.licence
        notes += [_.pair(LICENCE, licence.text)] if licence else []
        return write_table(self.site.overviews.spreadsheet(_), links, notes, _)

    def _attachments(self) -> Iterator[Output]:
        return (
            copied(f"files/{file}", stored(self.rules.root, file))
            for file in sorted(self._attached)
        )


def _cache_for(settings: Settings, memory: PreviewMemory | None) -> Cache:
    """No folder counts by its path, so that a catalogue may be checked out anywhere."""
    runtime = settings.self_check
    portable = replace(
        settings,
        overrides=settings.overrides and Path(),
        self_check=runtime if "://" in runtime else runtime and ".",
    )
    ours = settings.overrides and settings.overrides / "greensheet"
    # An override of ours may include any file beside it. The theme's own play no part.
    watched = settings.overrides if ours and ours.is_dir() else ours
    if memory is None:
        return Cache("site", repr(portable), folder=watched)
    return PreviewCache("site", repr(portable), folder=watched, memory=memory.results)


def _digests(value: object) -> object:
    """Replace each product inside a value by its digest."""
    if isinstance(value, RenderedProduct):
        return value.digest
    if isinstance(value, dict):
        return _digests(list(value.items()))
    return list(map(_digests, value)) if isinstance(value, (list, tuple)) else value
