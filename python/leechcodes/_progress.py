"""Follows a simulation from Python."""

from __future__ import annotations

import sys
from contextlib import contextmanager
from typing import Any, Iterator

from . import _calls, _interrupts
from ._jvm import java_class


class Progress:
    """The library's listener. It shows a progress line, and turns Ctrl-C into a request to stop."""

    def __init__(self, shown: bool) -> None:
        self._shown = shown
        self._line = ""

    def started(self, results: Any) -> None:
        pass

    def ended(self, results: Any, point: Any) -> None:
        pass

    def finished(self, results: Any) -> None:
        pass

    def progress(self, text: object) -> None:
        line = str(text)
        if self._shown and line != self._line:
            print("\r" + line.ljust(len(self._line)), end="" if line else "\r", file=sys.stderr, flush=True)
            self._line = line

    def note(self, note: Any) -> None:
        _calls.take_note(note)

    def warn(self, message: object) -> None:
        _calls.warn(str(message))

    def isCancelled(self) -> bool:
        return _interrupts.poll()

    @contextmanager
    def listening(self) -> Iterator[Any]:
        """Give this listener to Java, and take the progress line away afterwards."""
        import jpype

        try:
            yield jpype.JProxy(java_class("sim.results.Simulation$Listener"), inst=self)
        finally:
            self.progress("")
