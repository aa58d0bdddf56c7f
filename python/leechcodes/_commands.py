"""Turns keyword arguments into the command line's options, and runs commands in this process."""

from __future__ import annotations

import os
import re
import sys
import warnings
from typing import Any, Iterable, Mapping

import numpy as np

from ._arrays import numbers, to_java
from ._jvm import in_keywords, java_class

# These are on unless an option turns them off.
_NEGATED = ("mmse", "shortcuts")
_CLEAR_LINE = "\r\033[K"
_BAD_INPUT = 2
_POLL_MILLISECONDS = 100


def text(value: object) -> str:
    """Return a value as an option's text. A list is joined by commas, and a tuple within it by colons."""
    if isinstance(value, os.PathLike):
        return str(os.path.abspath(value))
    if isinstance(value, (np.generic, np.ndarray)):
        # A float32 0.7 is meant as 0.7.
        return text(value.astype(str).astype(float).tolist() if value.dtype.kind == "f" else value.tolist())
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        # A level selects its noise, so the 9.799999999999999 of an arange must be 9.8.
        return f"{value:.13g}"
    if isinstance(value, Mapping):
        return text(list(value.items()))
    if isinstance(value, Iterable) and not isinstance(value, str):
        return ",".join(text(item).replace(",", ":") for item in value)
    return str(value)


def words(options: Mapping[str, object]) -> list[str]:
    """Return keyword arguments as options. None and False leave one out."""
    result = []
    for name, value in options.items():
        flag = ("-" if len(name) == 1 else "--") + name.replace("_", "-")
        if isinstance(value, (bool, np.bool_)):
            if bool(value) != (name in _NEGATED):
                result.append("--no-" + name if name in _NEGATED else flag)
        elif value is not None:
            result.append(f"{flag}={text(value)}")
    return result


def table(values: Any, name: str) -> str:
    """Return a matrix as rows of text, exactly."""
    whole = np.asarray(values, object)
    # Python's integers may be wider than any dtype.
    matrix = whole if all(isinstance(entry, int) for entry in whole.flat) else numbers(values, name)
    if matrix.ndim != 2:
        raise ValueError(f"{name} must be a matrix, not of shape {matrix.shape}")
    return "".join(" ".join(repr(entry + 0) for entry in row) + "\n" for row in matrix.tolist())


def warn(lines: str) -> None:
    """Pass the command line's remarks on as warnings."""
    for line in lines.splitlines():
        warnings.warn(in_keywords(line), stacklevel=4)


def run(arguments: list[str], stdin: str = "", progress: bool = False, stoppable: bool = False) -> str:
    """Run a command, and return its output. Ctrl-C makes a stoppable one end early, with what it has."""
    job = java_class("cli.Job")(arguments, to_java(np.frombuffer(stdin.encode(), np.int8), np.int8))
    remarks = ""
    shown = ""
    status = -1
    while status < 0:
        try:
            status = int(job.status(_POLL_MILLISECONDS))
            for part in str(job.takeErrors()).split(_CLEAR_LINE):
                line, rest = (re.split("(?=leech: )", part, maxsplit=1) + [""])[:2]
                remarks += rest
                if progress and line != shown and (line or status >= 0):
                    print("\r" + line.ljust(len(shown)), end="" if line else "\r", file=sys.stderr, flush=True)
                    shown = line
        except KeyboardInterrupt:
            job.cancel()
            if not stoppable:
                raise
            stoppable = False
    if status == _BAD_INPUT:
        raise ValueError(in_keywords(remarks.splitlines()[-1]))
    if status != 0:
        raise RuntimeError(remarks)
    warn(remarks)
    return bytes(job.output()).decode()
