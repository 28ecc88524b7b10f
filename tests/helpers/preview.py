"""Runs `mkdocs serve --dirty` on loopback, for the tests and the benchmark."""

import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

DIRECT = build_opener(ProxyHandler({}))


def until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "The preview did not get there."
        time.sleep(0.05)


class Preview:
    def __init__(self, folder):
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.host = f"127.0.0.1:{free.getsockname()[1]}"
        self.folder, self.log = folder, folder / "log"

    @contextmanager
    def running(self):
        command = [sys.executable, "-m", "mkdocs", "serve", "--dirty", "-a", self.host]
        with (
            self.log.open("wb") as log,
            subprocess.Popen(command, cwd=self.folder, stdout=log, stderr=log) as process,
        ):
            try:
                until(lambda: self.said("Serving on") or process.poll() is not None)
                assert process.poll() is None, self.log.read_text("utf-8")
                yield self
            finally:
                process.terminate()

    def said(self, text):
        return text in self.log.read_text("utf-8")

    def get(self, path):
        try:
            with DIRECT.open(f"http://{self.host}/{path}", timeout=60) as response:
                return response.read()
        except HTTPError as error:
            assert error.code == 404
            return b""
