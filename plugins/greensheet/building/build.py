"""Builds a catalogue's part of a site, and again with only what has changed."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

from greensheet.building.workers import Workers
from greensheet.catalogue.checking import Checked, check_catalogue
from greensheet.catalogue.rules import Rules
from greensheet.model.problem import Problem
from greensheet.model.standard import Standard
from greensheet.publish.addresses import Settings
from greensheet.publish.guide import GuidePage
from greensheet.publish.product import Product, compile_product
from greensheet.publish.rendering import Page, Renderer
from greensheet.publish.site import Output, Site, single
from greensheet.reading.files import on_disk, walk
from greensheet.wording.language import Language

# Where a page goes, and its bytes.
Finish = Callable[[str, Page], tuple[str, bytes]]


class Build:
    """What it remembers is in memory and keyed by content, so it cannot go stale."""

    def __init__(self) -> None:
        self._inputs: object = None
        self._checked: dict[Path, Checked[Product]] = {}
        self._written: dict[tuple[str, ...], tuple[object, list[Path]]] = {}
        self._written_with: object = None

    def check(self, root: Path, settings: Settings, workers: int) -> list[Problem]:
        """Checks and renders every record, and writes nothing."""
        self.rules, self.workers = Rules(root), workers
        standards = self.rules.all_standards()
        overrides = walk(settings.overrides / "greensheet") if settings.overrides else ()
        inputs = self.rules.digest.digest(), settings, [path.read_bytes() for path in overrides]
        if inputs != self._inputs:
            self._inputs, self._checked = inputs, {}
            self._renderers = [Renderer(settings, code) for code in settings.languages]
        use = partial(compile_product, renderers=self._renderers)
        run = Workers("Records", workers)
        result = check_catalogue(self.rules, use, run=run, earlier=self._checked)
        self._checked = result.checked
        self.site = Site(settings, self._renderers, standards, list(result.products.values()))
        return result.problems

    def outputs(self, guide: Sequence[GuidePage]) -> list[Output]:
        settings = self.site.settings
        outputs = [*self._forms(), *self.site.outputs(guide), *self._attachments()]
        pages = [page.name for page in guide if page.language == settings.languages[0]]
        pages += [next(s for s in o.sources if s.endswith(".md")) for o in outputs if _has_page(o)]
        return [*self.site.sitemaps(pages), *outputs]

    def write(
        self, outputs: Sequence[Output], folder: Path, finish: Finish, frames: object
    ) -> None:
        """`frames` stands for all that `finish` depends on."""
        same_setting = self._written_with == (self._inputs, folder, frames)
        before, self._written = self._written, {}
        self._written_with = self._inputs, folder, frames
        fresh = []
        for output in outputs:
            depends_on, paths = before.get(output.sources, (None, []))
            is_same = same_setting and paths and depends_on == output.depends_on
            # MkDocs writes a sitemap of its own each time, over ours.
            if is_same and output.sources[0] != "sitemap.xml" and paths[0].exists():
                self._written[output.sources] = depends_on, paths
            else:
                fresh.append(output)
        for key in before.keys() - {output.sources for output in outputs}:
            for path in before[key][1]:
                path.unlink(missing_ok=True)
        run = Workers("Pages", self.workers)
        results = run(lambda job: _write(fresh[job], folder, finish), range(len(fresh)))
        for output, paths in zip(fresh, results, strict=True):
            self._written[output.sources] = output.depends_on, paths

    def _forms(self) -> Iterator[Output]:
        settings = self.site.settings
        for key, standard in self.site.standards.items():
            for code in settings.languages:
                make = partial(self._form, standard, Language(code))
                yield single(f"{settings.prefix(code)}forms/{key}.xlsx", (), make)

    def _form(self, standard: Standard, language: Language) -> bytes:
        from greensheet.workbook.writing.form_file import write_workbook

        return write_workbook(standard, self.rules.library, language)

    def _attachments(self) -> Iterator[Output]:
        for file in sorted({file for each in self._checked.values() for file in each.links}):
            path = self.rules.root / on_disk(file)
            status = path.stat()
            yield single(f"files/{file}", (status.st_mtime_ns, status.st_size), path.read_bytes)


def _has_page(output: Output) -> bool:
    return any(source.endswith(".md") for source in output.sources)


def _write(output: Output, folder: Path, finish: Finish) -> list[Path]:
    paths = []
    for source, made in zip(output.sources, output.make(), strict=True):
        name, data = finish(source, made) if isinstance(made, Page) else (source, made)
        path = folder / on_disk(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
        paths.append(path)
    return paths
