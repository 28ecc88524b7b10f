"""Jobs give the same results in the same order, whatever runs them."""

import concurrent.futures
import gc
import io
import os
import sys
import weakref

import pytest

from greensheet.building import workers
from greensheet.building.workers import Workers, relaxed_gc

JOBS = range(25)
SQUARES = [number * number for number in JOBS]


def test_work_that_needs_this_process_runs_in_threads_where_none_can_be_forked(monkeypatch):
    monkeypatch.setattr(workers, "can_fork", lambda: False)
    assert list(Workers("Pages", 3, needs_memory=True)(lambda job: job * job, JOBS)) == SQUARES


def test_a_machine_that_allows_no_workers_does_the_work_itself(monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(concurrent.futures, "ProcessPoolExecutor", refuse)
    assert list(Workers("Records", 2)(lambda job: job * job, JOBS)) == SQUARES


@pytest.mark.skipif(sys.platform != "linux", reason="needs a fork")
@pytest.mark.filterwarnings("ignore:.*fork")
def test_the_jobs_of_a_worker_that_dies_are_done_again_but_a_job_s_fault_is_raised(monkeypatch):
    monkeypatch.setattr(workers, "can_fork", lambda: True)
    parent = os.getpid()

    def dying(job):
        return os._exit(1) if job == 17 and os.getpid() != parent else job * job

    assert list(Workers("Records", 2)(dying, JOBS)) == SQUARES
    with pytest.raises(ZeroDivisionError):
        list(Workers("Records", 2)(lambda job: 1 / job, JOBS))


@pytest.mark.parametrize(
    ("terminal", "ci", "shown"), [(True, "", True), (True, "true", False), (False, "", False)]
)
def test_progress_shows_on_a_terminal_and_not_in_ci(monkeypatch, terminal, ci, shown):
    stream = io.StringIO()
    stream.isatty = lambda: terminal
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setenv("CI", ci)
    assert sum(Workers("Records", 1)(int, [1] * 1000)) == 1000
    assert "1000/1000" in stream.getvalue() if shown else stream.getvalue() == ""


def test_a_previews_garbage_stays_young_and_is_soon_collected():
    class Loop:
        pass

    gc.collect()
    with relaxed_gc(is_preview=True):
        loop = Loop()
        loop.itself, seen = loop, weakref.ref(loop)
        del loop
    gc.collect(0)
    assert seen() is None
