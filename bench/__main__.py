"""Runs greensheet beside Hugo and plain MkDocs, and prints the figures as Markdown rows."""

import os
import platform
import shutil
import sys
import time
from argparse import ArgumentParser
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from bench import browser
from bench.processes import MKDOCS, peak_bytes, seconds
from bench.records import write_catalogue
from bench.rivals import hugo_program, write_hugo, write_mkdocs
from helpers.preview import Preview, until

BUILD = [*MKDOCS, "build", "--quiet"]
RECORD = "content/products/p00001.yaml"
CHECK = [sys.executable, "-m", "greensheet", "check", RECORD]
Job = tuple[list[str], Path]


def side_by_side(runs: int, *jobs: Job) -> list[float]:
    """Median seconds. The jobs take turns, so that a slow spell of the machine hits them all."""
    return [median(times) for times in zip(*(map(cold, jobs) for _ in range(runs)), strict=True)]


def cold(job: Job) -> float:
    command, folder = job
    for output in ("site", "public"):
        shutil.rmtree(folder / output, ignore_errors=True)
    return seconds(command, folder)


def rebuild_seconds(folder: Path, runs: int) -> float:
    """From saving a record until the preview serves a product list that has the change."""
    times, original = [], (folder / RECORD).read_bytes()
    with Preview(folder).running() as preview:
        for run in range(runs):
            time.sleep(1.3)
            start, mark = time.perf_counter(), f"edit{run}".encode()
            (folder / RECORD).write_bytes(original.replace(b"model: ", b"model: " + mark))
            until(lambda mark=mark: mark in preview.get("api/v1/products.csv"))
            times.append(time.perf_counter() - start)
    (folder / RECORD).write_bytes(original)
    return median(times)


def row(what: str, measured: str, target: str = "") -> None:
    print(f"| {what} | {measured} | {target} |", flush=True)


def ratio(own: float, other: float) -> str:
    return f"{own / other:.2f} ({own:.2f} s against {other:.2f} s)"


def main(work: Path, usual: int, large: int, runs: int) -> None:
    small, big, hugo, plain, empty = (work / name for name in ("a", "b", "hugo", "plain", "empty"))
    write_catalogue(small, usual)
    write_catalogue(big, large)
    write_hugo(hugo, small)
    write_mkdocs(plain, usual)
    write_mkdocs(empty, 0)
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
    print("| What | Measured | Target |\n|---|---|---|")

    jobs = (BUILD, small), ([hugo_program(), "--quiet"], hugo), (BUILD, plain), (BUILD, big)
    own, by_hugo, by_mkdocs, for_large = side_by_side(runs, *jobs)
    row(f"Cold build of {usual:,} products, to Hugo", ratio(own, by_hugo), "3")
    row("The same, to plain MkDocs", ratio(own, by_mkdocs))
    row(f"{large:,} products, to {usual:,}", ratio(for_large, own), f"{1.1 * large / usual:g}")
    check = side_by_side(3 * runs, (CHECK, big), (BUILD, empty))
    row(f"Check of one record in {large:,}, to an empty Material build", ratio(*check), "0.75")
    rebuild = rebuild_seconds(small, runs)
    row(f"Preview after one edit in {usual:,}, to a cold build", ratio(rebuild, own), "0.33")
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
