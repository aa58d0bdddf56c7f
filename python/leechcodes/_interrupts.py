"""Ctrl-C during a call into Java.

Python runs a signal's handler only while its own code runs, so Java calls back now and then. An exception at the very
start of such a call would be lost. So the handler is held back, and `poll` runs it where its exception can be kept.
"""

from __future__ import annotations

import signal
import threading
from contextlib import contextmanager
from typing import Callable, Iterator

_pending: list[Callable[[], object]] = []
_raised: list[BaseException] = []
_holding = False


def _is_main() -> bool:
    return threading.current_thread() is threading.main_thread()


def poll() -> bool:
    """Run the handler of any Ctrl-C that has come, and return whether one has raised an exception."""
    if not _is_main():
        return False
    while _pending:
        try:
            _pending.pop()()
        except BaseException as exception:
            _raised.append(exception)
    return bool(_raised)


def absorb() -> bool:
    """Return whether Ctrl-C has raised KeyboardInterrupt, which then goes no further."""
    if poll() and isinstance(_raised[0], KeyboardInterrupt):
        _raised.clear()
        return True
    return False


@contextmanager
def held() -> Iterator[None]:
    """Hold the handler back, and at the end raise whatever it has raised."""
    global _holding
    handler = signal.getsignal(signal.SIGINT) if _is_main() and not _holding else None
    if not callable(handler):
        yield
        return
    own = handler
    signal.signal(signal.SIGINT, lambda number, frame: _pending.append(lambda: own(number, frame)))
    _holding = True
    try:
        yield
    finally:
        _holding = False
        signal.signal(signal.SIGINT, handler)
        if poll():
            first = _raised[0]
            _raised.clear()
            raise first from None
