"""Times commands, and watches their memory."""

import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

SETTINGS = {"NO_MKDOCS_2_WARNING": "1", "CI": "true"}
QUIET = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
MKDOCS = [sys.executable, "-m", "mkdocs"]


def seconds(command: list[str], folder: Path) -> float:
    start = time.perf_counter()
    subprocess.run(command, cwd=folder, check=True, env=os.environ | SETTINGS, **QUIET)
    return time.perf_counter() - start


def peak_bytes(command: list[str], folder: Path) -> int:
    """Of the process and its workers, with the memory that they share counted once. Linux only."""
    peak = 0
    with subprocess.Popen(command, cwd=folder, env=os.environ | SETTINGS, **QUIET) as process:
        while process.poll() is None:
            with suppress(OSError, StopIteration):  # a worker has just ended
                peak = max(peak, _bytes_in_use(process.pid))
            time.sleep(0.2)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return peak


def _bytes_in_use(pid: int) -> int:
    lines = Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines()
    own = next(int(line.split()[1]) * 1024 for line in lines if line.startswith("Pss:"))
    children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    return own + sum(_bytes_in_use(int(child)) for child in children)
