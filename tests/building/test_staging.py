"""A site changes wholly or not at all, and only where it differs."""

import errno
import os
import signal
import subprocess
import sys
import threading
import time
from contextlib import closing, contextmanager
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from greensheet.building.staging import Staging, save
from helpers.sites import build_here, contents, small_catalogue, try_build_here, write

OLD = {"index.html": b"old", "same.css": b"same", "products/gone/index.html": b"old", "a": b"file"}
NEW = {"index.html": b"new", "same.css": b"same", "products/b/index.html": b"new", "a/b": b"new"}
RENAMES = 8  # the journal's, three out and three in, and one to spare
ON_UNIX = pytest.mark.skipif(sys.platform == "win32", reason="needs Unix's signals")
SIGNALLED = """
import os, sys
from pathlib import Path
from greensheet.catalogue.signals import exit_on_termination
from greensheet.building.staging import Staging, save

renames = []
def audit(event, arguments):
    if event == "os.rename":
        renames.append(arguments)
        if len(renames) == {at}:
            os.kill(os.getpid(), {number})
sys.addaudithook(audit)
staging = Staging(Path("site"))
with exit_on_termination():
    try:
        staging.open(print)
        for name, data in {files}.items():
            save(staging.folder, name, data)
        staging.install()
    finally:
        staging.close()
"""


def filled(folder, files):
    for name, data in files.items():
        save(folder, name, data)
    return folder


@contextmanager
def staged(site, files):
    with closing(Staging(site)) as staging:
        staging.open(pytest.fail)
        filled(staging.folder, files)
        yield staging


def identities(site):
    return {
        name: ((site / name).stat().st_ino, (site / name).stat().st_mtime_ns)
        for name in contents(site)
    }


def touched(site, before):
    return {name for name, now in identities(site).items() if before.get(name) != now}


TREES = st.recursive(
    st.sampled_from([b"1", b"2", b"22"]),
    lambda inner: st.dictionaries(st.sampled_from("abc"), inner, min_size=1),
    max_leaves=8,
)


def flat(tree, path="top"):
    if isinstance(tree, bytes):
        return {path: tree}
    return {k: v for name, inner in tree.items() for k, v in flat(inner, f"{path}/{name}").items()}


@given(TREES, TREES)
def test_any_tree_becomes_any_other_and_equal_files_are_left_alone(tmp_path_factory, old, new):
    old, new = flat(old), flat(new)
    site = filled(tmp_path_factory.mktemp("site"), old)
    before = identities(site)
    with staged(site, new) as staging:
        assert staging.install() == []
    assert contents(site) == new
    assert touched(site, before) == {name for name in new if old.get(name) != new[name]}
    assert all(any(path.iterdir()) for path in site.rglob("*") if path.is_dir())


def test_hidden_files_stay_unless_their_folder_is_built(tmp_path):
    site = filled(tmp_path, {".git/HEAD": b"", ".well-known/old": b"", "gone/.hidden": b""})
    with staged(site, {".well-known/new": b""}) as staging:
        staging.install()
    assert contents(site).keys() == {".git/HEAD", ".well-known/new"}


@ON_UNIX
def test_a_link_in_the_site_is_replaced_and_what_it_leads_to_is_left(tmp_path):
    outside = filled(tmp_path / "outside", {"b/index.html": b"mine"})
    (site := tmp_path / "site").mkdir()
    for name in ("products", "gone"):
        (site / name).symlink_to(outside)
    with staged(site, NEW) as staging:
        staging.install()
    assert (contents(site), contents(outside)) == (NEW, {"b/index.html": b"mine"})
    assert not os.path.lexists(site / "gone")


def test_a_dirty_build_removes_nothing(tmp_path):
    with staged(filled(tmp_path, OLD), {"products/b/index.html": b"new"}) as staging:
        staging.install(removes=False)
    assert contents(tmp_path) == OLD | {"products/b/index.html": b"new"}


@pytest.mark.parametrize("allowed", range(RENAMES - 1))
def test_a_rename_that_fails_is_undone_with_the_others(tmp_path, monkeypatch, allowed):
    rename, calls = Path.rename, []

    def failing(path, target):
        calls.append(path)
        if len(calls) == allowed + 1:
            raise PermissionError
        rename(path, target)

    monkeypatch.setattr(Path, "rename", failing)
    with pytest.raises(PermissionError), staged(filled(tmp_path, OLD), NEW) as staging:
        staging.install()
    assert contents(tmp_path) == OLD


@ON_UNIX
@pytest.mark.slow
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGKILL"])
@pytest.mark.parametrize("at", [1, 2, 5, 7])
def test_a_signal_at_any_rename_leaves_one_whole_site(tmp_path, name, at):
    site = filled(tmp_path / "site", OLD)
    script = SIGNALLED.format(at=at, number=int(getattr(signal, name)), files=NEW)
    script = "import signal; signal.signal(2, signal.default_int_handler)" + script
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True)
    assert done.returncode not in (0, 1), done.stderr
    if name == "SIGKILL":
        with staged(site, {}):
            pass
    assert contents(site) == (OLD if name == "SIGKILL" else NEW)
    assert list(site.glob(".*")) == []


def test_a_second_build_says_that_it_waits_and_then_sees_the_first_ones_site(tmp_path):
    waits = threading.Event()

    def second():
        with closing(Staging(tmp_path / "site")) as staging:
            staging.open(waits.set)
            filled(staging.folder, NEW)
            staging.install()

    with staged(tmp_path / "site", OLD) as first:
        (thread := threading.Thread(target=second)).start()
        assert waits.wait(30)
        first.install()
    thread.join()
    assert contents(tmp_path / "site") == NEW


@pytest.mark.slow
@pytest.mark.parametrize("cache", ["on", "off"])
def test_a_build_touches_only_what_an_edit_changes_and_mends_the_site(tmp_path, monkeypatch, cache):
    if cache == "off":
        monkeypatch.setenv("GREENSHEET_CACHE", "off")
    site = build_here(small_catalogue(tmp_path, "pf-2", "pf-3"))
    old, before = contents(site), identities(site)
    assert touched(build_here(tmp_path), before) == set()

    record = tmp_path / "content/products/pf-2.yaml"
    record.write_bytes(record.read_bytes().replace(b"\nmodel: ", b"\nmodel: X"))
    spoilt = {"products/pf-3/index.html", "badges/pf-3.svg", "404.html"}
    for name in spoilt:
        (site / name).write_bytes(old[name].swapcase())
    (site / "badges/pf-3.svg").unlink()
    new = contents(build_here(tmp_path))
    changed = {name for name in new if new[name] != old[name]}
    assert "products/pf-2/index.html" in changed
    assert (changed & spoilt, touched(site, before)) == (set(), changed | spoilt)


@pytest.mark.slow
def test_a_hook_sees_the_whole_site_and_its_files_stay_as_long_as_it_writes_them(tmp_path):
    hook = """
from pathlib import Path
def on_config(config):
    global early; early = Path(config.site_dir)
def on_post_build(config):
    page = Path(config.site_dir, "products/pf-2/index.html")
    page.write_bytes(page.read_bytes() + b"stamped")
    (early / "CNAME").write_text("register.example.org")
    (early / "feed.xml").write_text("mine")
"""
    write(small_catalogue(tmp_path, "pf-2", hooks=["hook.py"]), "hook.py", hook)
    for _ in range(2):
        passed, log = try_build_here(tmp_path)
        files = contents(tmp_path / "site")
        assert (passed, files["CNAME"]) == (True, b"register.example.org")
        assert files["products/pf-2/index.html"].count(b"stamped") == 1
        assert "a plugin wrote feed.xml straight to the site" in log
    files = contents(build_here(tmp_path, hooks=[]))
    assert ("CNAME" in files, b"stamped" in files["products/pf-2/index.html"]) == (False, False)


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.parametrize("name", ["SIGTERM", "SIGKILL"])
def test_no_worker_outlives_its_parent(tmp_path, name):
    script = """
import os, time
from greensheet.catalogue.signals import exit_on_termination
from greensheet.building.workers import Workers
def work(job):
    os.write(1, b"%d\\n" % os.getpid())
    time.sleep(0.05)
with exit_on_termination():
    list(Workers("Records", 2)(work, range(5000)))
"""

    def is_running(pid):
        try:
            return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
        except OSError:
            return False

    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as parent:
        workers = set()
        while len(workers) < 2:
            workers.add(int(parent.stdout.readline()))
        parent.send_signal(getattr(signal, name))
        parent.wait()
        deadline = time.monotonic() + 30
        while any(map(is_running, workers)) and time.monotonic() < deadline:
            time.sleep(0.05)
        assert not any(map(is_running, workers))


@ON_UNIX
@pytest.mark.slow
def test_sigterm_to_every_process_while_workers_send_results_ends_them_all():
    script = """
from greensheet.catalogue.signals import exit_on_termination
from greensheet.building.workers import Workers
with exit_on_termination():
    for result in Workers("Records", 2)(bytes, [3_000_000] * 5000):
        print(flush=True)
"""
    command = [sys.executable, "-c", script]
    for _ in range(3):
        with subprocess.Popen(command, stdout=subprocess.PIPE, start_new_session=True) as parent:
            try:
                parent.stdout.readline()
                os.killpg(parent.pid, signal.SIGTERM)
                parent.communicate(timeout=20)  # the pipe closes when the last worker ends
            finally:
                parent.kill()
        assert parent.returncode == 128 + signal.SIGTERM


@ON_UNIX
@pytest.mark.parametrize("code", [errno.ENOLCK, errno.EOPNOTSUPP])
def test_on_a_disk_with_no_locks_builds_still_take_turns(tmp_path, monkeypatch, code):
    def refuse(*_):
        raise OSError(code, os.strerror(code))

    def give_up():
        raise InterruptedError

    monkeypatch.setattr("fcntl.flock", refuse)
    with staged(filled(tmp_path, OLD), NEW) as staging:
        with pytest.raises(InterruptedError), closing(Staging(tmp_path)) as second:
            second.open(give_up)
        staging.install()
    assert contents(tmp_path) == NEW
    assert not list(tmp_path.glob(".*"))


def test_a_leftover_that_cannot_be_deleted_stops_no_build_and_goes_later(tmp_path, monkeypatch):
    filled(tmp_path, OLD)
    with monkeypatch.context() as patch:
        patch.setattr("shutil.rmtree", lambda *_, **__: None)
        with staged(tmp_path, {"abandoned.html": b"never installed"}):
            pass
        for files in (NEW, OLD, NEW):
            with staged(tmp_path, files) as staging:
                staging.install()
            assert {k: v for k, v in contents(tmp_path).items() if k[0] != "."} == files
    with staged(tmp_path, NEW) as staging:
        staging.install()
    assert not list(tmp_path.glob(".*"))
