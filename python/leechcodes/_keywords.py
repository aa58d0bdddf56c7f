"""Checks keyword arguments, and gives each the type that Java takes. None leaves any of them out."""

from __future__ import annotations

import difflib
import inspect
from decimal import Decimal, InvalidOperation
from typing import Any, Callable, Iterable, Mapping

import numpy as np

from ._jvm import java_class

_BOOLEANS = (bool, np.bool_)


def refuse_unknown(function: Callable[..., object], others: Mapping[str, object]) -> None:
    """Refuse keywords that a function does not have, whatever their values."""
    for name in others:
        known = [own for own, parameter in inspect.signature(function).parameters.items()
                 if parameter.kind != parameter.VAR_KEYWORD]
        close = difflib.get_close_matches(name, known, 1)
        raise ValueError(f"{function.__name__} has no keyword '{name}'" + (f"; is it {close[0]}?" if close else ""))


def text(value: object) -> str:
    """Return a value as text. A list is joined by commas, and a pair within it by a colon."""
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


def _is_left_out(value: object) -> bool:
    return value is None or (isinstance(value, _BOOLEANS) and not value)


def word(name: str, value: object) -> str | None:
    if isinstance(value, _BOOLEANS) and value:
        raise ValueError(f"{name} needs a value, and True is none")
    return None if _is_left_out(value) else text(value)


def _decimal(name: str, value: object, kind: str) -> Decimal:
    try:
        number = Decimal(text(value))
    except InvalidOperation:
        number = Decimal("nan")
    if not number.is_finite():
        raise ValueError(f"{name} must be {kind}, not {text(value)!r}")
    return number


def real(name: str, value: object) -> float | None:
    return None if _is_left_out(value) else float(_decimal(name, value, "a finite number"))


def integer(name: str, value: object, bits: int = 32) -> int | None:
    if _is_left_out(value):
        return None
    number = _decimal(name, value, "a whole number")
    if not -2**(bits - 1) <= number < 2**(bits - 1) or number != int(number):
        raise ValueError(f"{name} must be a whole number of at most {bits} bits, not {text(value)}")
    return int(number)


def long(name: str, value: object) -> int | None:
    return integer(name, value, 64)


def count(name: str, value: object, bits: int = 32) -> int | None:
    """Return a number of which 0 turns something off, as False then does too."""
    return 0 if value is not None and _is_left_out(value) else integer(name, value, bits)


def flag(name: str, value: object, usual: bool = False) -> bool:
    if value is None:
        return usual
    if text(value).lower() not in ("true", "false"):
        raise ValueError(f"{name} must be True or False, not {value!r}")
    return text(value).lower() == "true"


def columns(name: str, value: object) -> str | None:
    """Return columns, counted from 1, as the library's text. False and an empty list are none."""
    return None if value is None else word(name, value.ravel() if isinstance(value, np.ndarray) else value) or "none"


def boxed(value: int | None) -> Any:
    """Return an int for Java's Integer. JPype would make it a Long."""
    return None if value is None else java_class("java.lang.Integer")(value)


def constant(name: str, value: object, enum: str) -> Any:
    """Return the constant of a Java enum that a value names."""
    given = word(name, value)
    constants = {str(own.name()).lower().replace("_", "-"): own for own in java_class(enum).values()}
    if given is not None and given.lower() not in constants:
        raise ValueError(f"{name} must be one of {', '.join(constants)}, not {given!r}")
    return None if given is None else constants[given.lower()]


def parameters(values: Mapping[str, str]) -> Any:
    """Return the named values of a link or a channel."""
    return java_class("Parameters").of(java_class("java.util.LinkedHashMap")(dict(values)))


def with_decoder(codec: Any, others: dict[str, object], *, schedule: object, max_iterations: object, retries: object,
                 mmse: object, shortcuts: object, threads: object, algorithm: object, outliers: object = None) -> Any:
    """Return a Java codec with a call's decoder. It takes ``no_mmse`` and ``no_shortcuts`` out of the others."""
    settings = usual = codec.decoder()
    if (chosen := constant("schedule", schedule, "decode.Schedule") if schedule is not None else None) is not None:
        settings = java_class("design.Presets").decoder(codec.design(), chosen)
    if algorithm is not None:
        settings = settings.withAlgorithm(constant("algorithm", algorithm, "decode.Algorithm"))
    if (limit := integer("max_iterations", max_iterations)) is not None:
        settings = settings.withMaxIterations(limit)
    if (tries := count("retries", retries)) is not None:
        settings = settings.withRetries(tries)
    if (share := real("outliers", outliers)) is not None:
        settings = settings.withOutliers(share)
    if flag("no_mmse", others.pop("no_mmse", None)) or not flag("mmse", mmse, True):
        settings = settings.withMmse(False)
    if flag("no_shortcuts", others.pop("no_shortcuts", None)) or not flag("shortcuts", shortcuts, True):
        settings = settings.withShortcuts(False)
    return with_threads(codec if settings is usual else codec.withDecoder(settings), threads)


def with_threads(codec: Any, threads: object) -> Any:
    most = integer("threads", threads)
    return codec if most is None else codec.withThreads(most)
