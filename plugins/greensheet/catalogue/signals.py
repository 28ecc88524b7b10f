"""Lets a build or an import finish a change, or clean up, when it is told to stop."""

import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager

# Python turns SIGINT into an exception. These would end the process on the spot.
TERMINATING = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


def exit_on_termination() -> AbstractContextManager[None]:
    """Raise SystemExit at SIGTERM or SIGHUP, unless the program has other plans for them."""
    return exiting_on(each for each in TERMINATING if signal.getsignal(each) is signal.SIG_DFL)


def exiting_on(numbers: Iterable[int]) -> AbstractContextManager[None]:
    """Make these signals an exception, so that temporary files are removed on the way out."""
    return _handling(numbers, lambda number: sys.exit(128 + number))


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Put off a signal to stop until the block has ended."""
    received: list[int] = []
    try:
        with _handling(heeded([signal.SIGINT, *TERMINATING]), received.append):
            yield
    finally:
        for number in received:
            signal.raise_signal(number)


def heeded(numbers: Iterable[int]) -> list[int]:
    """Leave out the signals that this process ignores, as it does SIGHUP under `nohup`."""
    return [each for each in numbers if signal.getsignal(each) != signal.SIG_IGN]


@contextmanager
def _handling(numbers: Iterable[int], handle: Callable[[int], object]) -> Iterator[None]:
    with ExitStack() as restore:
        # Only the main thread may set a handler, and only it is interrupted.
        for number in numbers if threading.current_thread() is threading.main_thread() else ():
            before = signal.signal(number, lambda received, _: handle(received))
            restore.callback(signal.signal, number, before or signal.SIG_DFL)
        yield
