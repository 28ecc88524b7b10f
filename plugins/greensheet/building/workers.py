"""Spreads independent jobs over the machine's cores, and shows their progress on a terminal."""

import atexit
import gc
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from types import ModuleType
from typing import Any, TypeVar

from greensheet.catalogue.signals import TERMINATING, heeded, uninterrupted

Job = TypeVar("Job")
Result = TypeVar("Result")

# A spawned worker must first load the code, the standards and the templates.
JOBS_WORTH_A_WORKER = {"fork": 40, "thread": 40, "spawn": 100}
MAX_WORKERS = 8
CHUNK = 10
SECONDS_TO_STOP = 10
JOBS_WORTH_A_BAR = 200
OBJECTS_BETWEEN_COLLECTIONS = 1_000_000  # more than a thousand cached products have
WORKER_OBJECTS_BETWEEN_COLLECTIONS = 100_000  # a worker keeps little of what it makes

_work: Callable[[Any], Any]


@dataclass(frozen=True)
class Workers:
    """Called as `map` is. With a `count` of 0, there are as many as there are cores.

    Where a process cannot be forked, workers are spawned, and the work must be picklable.
    Work that `needs_memory` of this process runs in threads there.
    """

    title: str
    count: int = 0
    needs_memory: bool = False
    weight: int = 1  # of a job, where checking a record is 1

    def __call__(self, work: Callable[[Job], Result], jobs: Sequence[Job]) -> Iterator[Result]:
        kind = "fork" if can_fork() else "thread" if self.needs_memory else "spawn"
        load = len(jobs) * (1 if kind == "thread" else self.weight)  # threads share one core
        count = self.count or min(_cores(), MAX_WORKERS, load // JOBS_WORTH_A_WORKER[kind])
        count = min(count, len(jobs))
        results = map(work, jobs) if count < 2 else _pooled(work, jobs, count, kind)
        return _with_progress(results, len(jobs), self.title)


@contextmanager
def relaxed_gc(is_preview: bool = False) -> Iterator[None]:
    """Collect garbage less often: a build keeps nearly all that it loads."""
    usual = gc.get_threshold()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    # Nor is it worth walking as Python exits.
    atexit.unregister(gc.freeze)
    atexit.register(gc.freeze)
    try:
        yield
    finally:
        # Making all objects old spares a collection, but a preview would never be rid of them.
        if not is_preview:
            gc.freeze()
            gc.unfreeze()
        gc.set_threshold(*usual)


def can_fork() -> bool:
    """Tell whether a fork is safe. It hands over all that is loaded, at no cost."""
    return sys.platform == "linux" and threading.active_count() == 1


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def _pooled(
    work: Callable[[Job], Result], jobs: Sequence[Job], count: int, kind: str
) -> Iterator[Result]:
    from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor, ThreadPoolExecutor
    from multiprocessing import get_context

    pool: Executor | None = None
    done = 0
    try:
        try:
            if kind == "thread":
                results = (pool := ThreadPoolExecutor(count)).map(work, jobs)
            else:
                # A pool that is half started cannot be shut down.
                with _main_hidden(), uninterrupted():
                    pool = ProcessPoolExecutor(count, get_context(kind), _start, (work,))
                    results = pool.map(
                        _run, jobs, chunksize=min(CHUNK, 1 + len(jobs) // (count * 20))
                    )
        except (OSError, NotImplementedError) as error:  # as in a sandbox with no semaphores
            raise BrokenExecutor from error
        for result in results:
            yield result
            done += 1
    except BrokenExecutor:
        yield from map(work, jobs[done:])
    finally:
        if pool:
            pool.shutdown(cancel_futures=True)


@contextmanager
def _main_hidden() -> Iterator[None]:
    """Hide `__main__`, or a spawned worker would run the caller's script again."""
    main, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = main


def _with_progress(results: Iterable[Result], total: int, title: str) -> Iterator[Result]:
    if total < JOBS_WORTH_A_BAR or not sys.stderr.isatty() or os.environ.get("CI"):
        yield from results
        return
    import click

    with click.progressbar(results, total, title, file=sys.stderr, show_pos=True) as bar:
        yield from bar


def _start(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    # Ctrl+C reaches every process. The parent stops the pool, and prints no traceback.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # SIGTERM may too. A worker that died while sending a result would leave the parent waiting for
    # the rest, so it gives the parent time to stop it first.
    if sys.platform != "win32":
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        for number in heeded(TERMINATING):
            signal.signal(number, lambda *_: signal.alarm(SECONDS_TO_STOP))
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    # What is loaded lives as long as the worker, so the collector need not walk it.
    gc.freeze()
    gc.set_threshold(WORKER_OBJECTS_BETWEEN_COLLECTIONS)


def _exit_with_parent() -> None:
    """A parent that is killed cannot stop its pool."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _run(job: Any) -> Any:
    return _work(job)
