"""A design's settings: checked, free of Java, and all that is needed to build it again."""

from __future__ import annotations

import os
from typing import Any, Callable, Mapping

import numpy as np

from . import _arrays, _calls, _keywords, _sources
from ._jvm import java_class

# Each is a method of the Java builder, under the same name in camel case.
_KINDS: dict[str, Callable[[str, object], object]] = {
    **dict.fromkeys(("preset", "degrees", "code_rate", "rows", "extension", "pattern", "family", "systematic", "scheme",
                     "bit_order"), _keywords.word),
    **dict.fromkeys(("n", "p", "dc", "dr", "lift", "states", "ring", "alpha", "bits", "k", "sent"), _keywords.integer),
    **dict.fromkeys(("transpose", "code_header", "redraw", "gram", "dither", "qpsk"), _keywords.flag),
    **dict.fromkeys(("puncture", "shorten"), _keywords.columns),
    **dict.fromkeys(("rv", "guard"), _keywords.count),
    "rate": _keywords.real,
    "code_seed": _keywords.long,
}
NAMES = frozenset({*_KINDS, "code", "shaping"})


def checked(given: Mapping[str, Any]) -> dict[str, Any]:
    """Return the settings that are not left out. Files are read now."""
    settings: dict[str, Any] = {name: _KINDS[name](name, value) for name, value in given.items() if name in _KINDS}
    if given.get("code") is not None:
        settings["code"] = _sources.matrix(given["code"], settings.get("lift") is not None)
    if given.get("shaping") is not None:
        settings["shaping"] = _sources.lattice(given["shaping"], "shaping")
    return {name: value for name, value in settings.items() if value is not None and value is not False}


def build(settings: Mapping[str, Any]) -> Any:
    """Return the Java codec."""
    import jpype

    builder = java_class("codec.Codec").builder().reportingTo(_calls.notes())
    for name, value in settings.items():
        first, *rest = name.split("_")
        setter = getattr(builder, first + "".join(map(str.capitalize, rest)))
        if isinstance(value, _sources.File):
            setter(value.open(), value.name)
        elif isinstance(value, _sources.Sparse):
            setter(*value.shape, _arrays.to_java(value.entries, np.int32))
        elif isinstance(value, np.ndarray):
            setter(jpype.JArray(jpype.JInt, 2)([_arrays.to_java(row, np.int32) for row in value]))
        elif name == "systematic":
            setter(_keywords.constant(name, value, "code.MessagePlacement"))
        else:
            setter(_keywords.boxed(value) if type(value) is int and name != "code_seed" else value)
    return builder.build().reportingTo(_calls.notes()).withPulse(_calls.pulse())


def as_command(settings: Mapping[str, Any]) -> list[str]:
    """Return settings as a result file records them, so that ``leech replay`` finds a matrix's file."""
    words = []
    for name, value in settings.items():
        option = ("-" if len(name) == 1 else "--") + name.replace("_", "-")
        if isinstance(value, _sources.File) and os.path.isabs(value.name):
            words.append(f"{option}={value.name}")
        elif isinstance(value, (_sources.File, _sources.Sparse, np.ndarray)):
            words.append(f"{option}=<an array>")
        elif value is True:
            words.append(option)
        elif isinstance(value, (str, int, float)) and value is not False:
            words.append(f"{option}={value}")
    return words
