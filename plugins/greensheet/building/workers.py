"""Spreads independent jobs over the machine's cores, and shows their progress on a terminal."""

import gc
import os
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")

JOBS_WORTH_A_WORKER = 40
MAX_WORKERS = 8
CHUNK = 10

_work: Callable[[Any], Any]


@dataclass(frozen=True)
class Workers:
    """Called as `map` is. With a `count` of 0, there are as many as there are cores."""

    title: str
    count: int = 0

    def __call__(self, work: Callable[[Job], Result], jobs: Sequence[Job]) -> Iterator[Result]:
        return _with_progress(_run_all(work, jobs, self.count), len(jobs), self.title)


def _run_all(work: Callable[[Job], Result], jobs: Sequence[Job], workers: int) -> Iterator[Result]:
    # Only a fork hands over the loaded standards for free, and it is safe only without threads.
    can_fork = sys.platform == "linux" and threading.active_count() == 1
    if can_fork and not workers:
        cores = len(os.sched_getaffinity(0))
        workers = min(cores, MAX_WORKERS, len(jobs) // JOBS_WORTH_A_WORKER)
    if not can_fork or workers < 2 or not jobs:
        yield from map(work, jobs)
        return
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    with ProcessPoolExecutor(workers, get_context("fork"), _start, (work,)) as pool:
        try:
            yield from pool.map(_run, jobs, chunksize=CHUNK)
        finally:
            pool.shutdown(cancel_futures=True)


def _with_progress(results: Iterable[Result], total: int, title: str) -> Iterator[Result]:
    if total < 5 * JOBS_WORTH_A_WORKER or not sys.stderr.isatty() or os.environ.get("CI"):
        yield from results
        return
    import click

    with click.progressbar(results, total, title, file=sys.stderr, show_pos=True) as bar:
        yield from bar


def _start(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    # What the parent loaded lives as long as the worker, so the collector need not walk it.
    gc.freeze()
    gc.set_threshold(50_000)


def _run(job: Any) -> Any:
    return _work(job)
