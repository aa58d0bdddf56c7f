"""Calls into Java: its refusals become exceptions, its notes warnings, and Ctrl-C gets through."""

from __future__ import annotations

import functools
import os
import sys
import threading
import warnings
from contextlib import contextmanager
from typing import Any, Iterator

from . import _interrupts
from ._jvm import java_class

# What to say when the library names the setting that would mend some input.
_ADVICE = {
    "class-path": "a class of your own goes in LEECH_CLASSPATH",
    "code": "give one with code",
    "code-header": "if that row is a heading, add code_header=True",
    "gram": "if it is one, add gram=True",
    "heap": "set that in LEECH_JAVA_OPTS before the first call",
    "interference": "give it with interference, in dB",
    "lift": "give the size of its blocks with lift, or for 5G the message's bits with k",
    "positions": "the command 'leech info' lists the message's columns",
    "prime": "give it with p",
    "redraw": "to keep its graph with new coefficients, add redraw=True and a prime p",
    "scale": "use snr",
    "transpose": "if so, add transpose=True",
}
_state = threading.local()


def _keyword(setting: object) -> str:
    return str(setting).replace("-", "_")


def _advised(text: object, setting: object) -> str:
    return f"{text}; {_ADVICE.get(str(setting), 'see ' + _keyword(setting))}" if str(setting) else str(text)


def take_note(note: Any) -> None:
    """Keep one of the library's notes until the call that made it returns."""
    _state.notes[_advised(note.text(), note.setting())] = None


@functools.cache
def notes() -> Any:
    """Return the listener that the library's notes go to."""
    import jpype

    return jpype.JProxy(java_class("java.util.function.Consumer"), dict={"accept": take_note})


def cancel_if_interrupted(*ignored: object) -> None:
    """End the Java call that runs this, after Ctrl-C."""
    if _interrupts.poll():
        raise java_class("java.util.concurrent.CancellationException")()


@functools.cache
def pulse() -> Any:
    """Return something for Java to run during a batch, which ends the batch after Ctrl-C."""
    import jpype

    return jpype.JProxy(java_class("java.lang.Runnable"), dict={"run": cancel_if_interrupted})


def warn(message: str) -> None:
    """Warn at the first caller outside this package."""
    frame, level = sys._getframe(), 1
    inside = (os.path.dirname(__file__) + os.sep, contextmanager.__code__.co_filename)
    while frame.f_back is not None and frame.f_code.co_filename.startswith(inside):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


@contextmanager
def java() -> Iterator[None]:
    """Raise ValueError for bad input and MemoryError for a full heap, with no Java trace, and warn of notes."""
    bad_input, full = java_class("BadInputException"), java_class("java.lang.OutOfMemoryError")
    outer = getattr(_state, "notes", {})
    _state.notes = own = dict[str, None]()
    try:
        with _interrupts.held():
            yield
    except bad_input as refusal:
        message = _advised(refusal.getMessage(_keyword), refusal.setting().orElse(""))
        raise ValueError(message + (f" ({'. '.join(own)})" if own else "")) from None
    except java_class("java.nio.file.InvalidPathException") as refusal:
        raise ValueError(str(refusal.getMessage())) from None
    except java_class("java.util.concurrent.CancellationException"):
        # A JVM that JPype started with its own handler of Ctrl-C interrupts the thread instead.
        java_class("java.lang.Thread").interrupted()
        raise KeyboardInterrupt from None
    except full:
        raise MemoryError("Java's heap is full; raise it with -Xmx in LEECH_JAVA_OPTS before the first call") from None
    finally:
        _state.notes = outer
    for note in own:
        warn(note)


def path(name: str | os.PathLike[str]) -> Any:
    """Return a Java path. It is absolute, since Java keeps the working folder that it started in."""
    return java_class("java.io.File")(os.path.abspath(name)).toPath()
