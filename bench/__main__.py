"""Runs greensheet beside Hugo and plain MkDocs, and prints the figures as Markdown rows."""

import compileall
import os
import platform
import shutil
import sys
import time
from argparse import ArgumentParser
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from bench import browser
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


def cold(command: list[str], folder: Path) -> float:
    empty_cache()
    return with_no_site(command, folder)


def warm(folder: Path) -> float:
    """With the cache that the last build left."""
    edit(folder, b"x")
    return with_no_site(BUILD, folder)


def with_no_site(command: list[str], folder: Path) -> float:
    for output in ("site", "public"):
        shutil.rmtree(folder / output, ignore_errors=True)
    os.sync()  # or this run would pay for writing out the last one's files
    return seconds(command, folder)


def empty_cache() -> None:
    shutil.rmtree(os.environ["GREENSHEET_CACHE"], ignore_errors=True)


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
            time.sleep(1.3)
            start, mark = time.perf_counter(), f"edit{run}".encode()
            edit(folder, mark)
            until(lambda mark=mark: mark in preview.get("api/v1/products.csv"))
            times.append(time.perf_counter() - start)
    return median(times)


def row(what: str, measured: str, target: str = "") -> None:
    print(f"| {what} | {measured} | {target} |", flush=True)


def ratio(own: float, other: float) -> str:
    return f"{own / other:.2f} ({own:.2f} s against {other:.2f} s)"


def main(work: Path, usual: int, large: int, runs: int) -> None:
    small, big, hugo, big_hugo, plain, empty = (work / name for name in "abcdef")
    os.environ["GREENSHEET_CACHE"] = str(work / "cache")
    compileall.compile_dir(PACKAGE, quiet=1)  # as an install does
    write_catalogue(small, usual)
    write_catalogue(big, large)
    write_hugo(hugo, small)
    write_hugo(big_hugo, big)
    write_mkdocs(plain, usual)
    write_mkdocs(empty, 0)
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
    print("| What | Measured | Target |\n|---|---|---|")

    run_hugo = partial(with_no_site, [hugo_program(), "--quiet"])
    own, again, by_hugo, by_mkdocs, own_large, again_large, hugo_large = side_by_side(
        runs,
        *(partial(cold, BUILD, small), partial(warm, small), partial(run_hugo, hugo)),
        partial(with_no_site, BUILD, plain),
        *(partial(cold, BUILD, big), partial(warm, big), partial(run_hugo, big_hugo)),
    )
    row(f"Build after one edit in {usual:,} products, to Hugo", ratio(again, by_hugo), "1.25")
    row(f"The same in {large:,}, to Hugo", ratio(again_large, hugo_large), "under 1")
    row(f"Cold build of {usual:,} products, to Hugo", ratio(own, by_hugo), "3")
    row("The same, to plain MkDocs", ratio(own, by_mkdocs))
    row(f"Cold build of {large:,}, to {usual:,}", ratio(own_large, own), f"{1.1 * large / usual:g}")
    for what, folder, target in (("Site", big / "site", "95 MB"), ("Cache", work / "cache", "")):
        size = megabytes(folder) * 1000 / large
        row(f"{what}, for each 1,000 of {large:,} products", f"{size:.0f} MB", target)
    row(f"Site of {usual:,} products", f"{megabytes(small / 'site'):.0f} MB")
    check = side_by_side(3 * runs, partial(seconds, CHECK, big), partial(cold, BUILD, empty))
    row(f"Check of one record in {large:,}, to an empty Material build", ratio(*check), "0.75")
    rebuild = rebuild_seconds(small, runs)
    row(f"Preview after one edit in {usual:,}, to a cold build", ratio(rebuild, own), "0.33")
    empty_cache()
    row(f"Peak memory, {large:,} products", f"{peak_bytes(BUILD, big) / 1e9:.2f} GB", "1.5 GB")

    weights, delays = browser.measure(big / "site")
    page = max(weights, key=weights.__getitem__)
    row("Heaviest first view, gzipped", f"{weights[page] / 1000:.0f} kB, at `{page}`", "500 kB")
    row("Slowest filter or sort", f"{max(delays):.0f} ms (median {median(delays):.0f})", "100 ms")


if __name__ == "__main__":
    parser = ArgumentParser("bench", description=__doc__)
    parser.add_argument("--usual", type=int, default=1000, help="products in the usual catalogue")
    parser.add_argument("--large", type=int, default=10_000, help="products in the large one")
    parser.add_argument("--runs", type=int, default=3)
    with TemporaryDirectory() as folder:
        main(Path(folder), **vars(parser.parse_args()))
