"""Runs greensheet beside Hugo and plain MkDocs, and prints the figures as Markdown rows."""

import compileall
import os
import platform
import shutil
import sys
import sysconfig
import time
from argparse import ArgumentParser
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from bench import browser, self_check
from bench.processes import MKDOCS, peak_bytes, seconds
from bench.records import write_catalogue
from bench.rivals import hugo_program, write_hugo, write_mkdocs
from greensheet.catalogue.rules import PACKAGE
from helpers.preview import Preview, until

BUILD = [*MKDOCS, "build", "--quiet"]
RECORD = "content/products/p00001.yaml"
CHECK = [sys.executable, "-m", "greensheet", "check", RECORD]
Job = Callable[[], float]


def side_by_side(runs: int, *jobs: Job) -> list[float]:
    """Median seconds. The jobs take turns, so that a slow spell of the machine hits them all."""
    rounds = [[job() for job in jobs] for _ in range(runs)]
    return [median(times) for times in zip(*rounds, strict=True)]


def beside_hugo(runs: int, folder: Path, hugo: Path, *others: Job) -> list[float]:
    """Time the three builds, Hugo and the others. Hugo's time varies most, so it follows each."""
    builds = (partial(build, folder) for build in (cold, over_last_site, warm))
    turns = [job for build in builds for job in (build, partial(run_hugo, hugo))]
    own, first, over_site, second, no_site, third, *rest = side_by_side(runs, *turns, *others)
    return [own, over_site, no_site, median((first, second, third)), *rest]


def cold(folder: Path) -> float:
    empty_cache()
    return with_no_site(BUILD, folder)


def over_last_site(folder: Path) -> float:
    """With the site and the cache that the last build left."""
    edit(folder, b"x")
    os.sync()
    return seconds(BUILD, folder)


def warm(folder: Path) -> float:
    """With the cache that the last build left."""
    edit(folder, b"x")
    return with_no_site(BUILD, folder)


def run_hugo(folder: Path) -> float:
    return with_no_site([hugo_program(), "--quiet"], folder)


def with_no_site(command: list[str], folder: Path) -> float:
    for output in ("site", "public"):
        shutil.rmtree(folder / output, ignore_errors=True)
    os.sync()  # or this run would pay for writing out the last one's files
    return seconds(command, folder)


def empty_cache() -> None:
    """Compiled templates are kept among the temporary files."""
    shutil.rmtree(os.environ["GREENSHEET_CACHE"], ignore_errors=True)
    for path in Path(os.environ["TMPDIR"]).glob("*/greensheet-*.cache"):
        path.unlink()


def edit(folder: Path, mark: bytes) -> None:
    """The model is in the lists, so they change too."""
    text = (folder / RECORD).read_bytes()
    (folder / RECORD).write_bytes(text.replace(b"model: ", b"model: " + mark))


def megabytes(folder: Path) -> float:
    return sum(path.stat().st_size for path in folder.rglob("*") if path.is_file()) / 1e6


def rebuild_seconds(folder: Path, runs: int) -> float:
    """From saving a record until the preview serves a product list that has the change."""
    times = []
    with Preview(folder).running() as preview:
        for run in range(runs):
            time.sleep(1.3 + 0.5 * run / runs)  # MkDocs looks for edits twice a second
            start, mark = time.perf_counter(), f"edit{run}".encode()
            edit(folder, mark)
            until(lambda mark=mark: mark in preview.get("api/v1/products.csv"))
            times.append(time.perf_counter() - start)
    return median(times)


def row(what: str, measured: str, target: str = "") -> None:
    print(f"| {what} | {measured} | {target} |", flush=True)


def ratio(own: float, other: float) -> str:
    return f"{own / other:.2f} ({own:.2f} s against {other:.2f} s)"


def usual_part(work: Path, count: int, runs: int) -> None:
    """Builds and the preview, beside Hugo and plain MkDocs."""
    folder, hugo, plain = (work / name for name in ("usual", "usual-hugo", "plain"))
    write_catalogue(folder, count)
    write_hugo(hugo, folder)
    write_mkdocs(plain, count)
    own, over_site, no_site, by_hugo, by_mkdocs = beside_hugo(
        runs, folder, hugo, partial(with_no_site, BUILD, plain)
    )
    size, cache = megabytes(folder / "site"), megabytes(Path(os.environ["GREENSHEET_CACHE"]))
    preview = rebuild_seconds(folder, 2 * runs + 1)
    row(f"Preview after one edit in {count:,} products, to Hugo", ratio(preview, by_hugo), "0.5")
    row("Build after one edit, over the last site", ratio(over_site, by_hugo), "0.5")
    row("Build after one edit, with no site", ratio(no_site, by_hugo), "1")
    row("Cold build", ratio(own, by_hugo))
    row("Cold build, to plain MkDocs", ratio(own, by_mkdocs))
    row("Site", f"{size:.0f} MB", "90 MB")
    row("Cache", f"{cache:.0f} MB")


def large_part(work: Path, count: int, runs: int) -> None:
    """One cold build's memory, and what its site costs a reader."""
    folder, empty = large_catalogue(work, count), work / "empty"
    empty_cache()
    row(f"Peak memory, {count:,} products", f"{peak_bytes(BUILD, folder) / 1e9:.2f} GB", "1.5 GB")
    row("Site", f"{megabytes(folder / 'site'):.0f} MB")
    weights, delays = browser.measure(folder / "site")
    page = max(weights, key=weights.__getitem__)
    row(
        "Heaviest first view, gzipped", f"{weights[page] / 1000:.0f} kB, at `{page[:24]}`", "500 kB"
    )
    row("Slowest filter or sort", f"{max(delays):.0f} ms (median {median(delays):.0f})", "100 ms")
    write_mkdocs(empty, 0)
    check = side_by_side(3 * runs, partial(seconds, CHECK, folder), partial(cold, empty))
    row("Check of one record, to an empty Material build", ratio(*check), "0.75")


def scale_part(work: Path, count: int, runs: int) -> None:
    """The large catalogue's builds, beside Hugo."""
    folder, hugo = large_catalogue(work, count), work / "large-hugo"
    write_hugo(hugo, folder)
    own, over_site, no_site, by_hugo = beside_hugo(runs, folder, hugo)
    row(f"Cold build of {count:,} products, to Hugo", ratio(own, by_hugo))
    row("Build after one edit, over the last site", ratio(over_site, by_hugo))
    row("Build after one edit, with no site", ratio(no_site, by_hugo), "1")


def large_catalogue(work: Path, count: int) -> Path:
    if not (work / "large").exists():
        write_catalogue(work / "large", count)
    return work / "large"


def main(work: Path, parts: list[str], usual: int, large: int, runs: int) -> None:
    os.environ["GREENSHEET_CACHE"] = str(work / "cache")
    os.environ["TMPDIR"] = str(work)
    # As an install does. Otherwise each timed run might compile greensheet and its libraries again.
    for folder in (PACKAGE, sysconfig.get_path("purelib")):
        compileall.compile_dir(folder, quiet=2)
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
    print("| What | Measured | Target |\n|---|---|---|")
    for name in parts or PARTS:
        PARTS[name](work, usual if name == "usual" else large, runs)


def self_check_part(work: Path, _count: int, runs: int) -> None:
    """The check of a form in the browser, beside the command."""
    for what, figure in self_check.rows(work / "self-check", runs):
        row(what, figure)


PARTS = {
    "usual": usual_part,
    "large": large_part,
    "scale": scale_part,
    "self-check": self_check_part,
}

if __name__ == "__main__":
    parser = ArgumentParser("bench", description=__doc__)
    parser.add_argument(
        "--only", dest="parts", choices=PARTS, action="append", help="a part to run"
    )
    parser.add_argument("--usual", type=int, default=1000, help="products in the usual catalogue")
    parser.add_argument("--large", type=int, default=10_000, help="products in the large one")
    parser.add_argument("--runs", type=int, default=3)
    with TemporaryDirectory() as folder:
        main(Path(folder), **vars(parser.parse_args()))
