"""Checks arrays, and carries them to Java and back."""

from __future__ import annotations

import os
from typing import Any, Iterator

import numpy as np
from numpy.typing import ArrayLike, NDArray


def numbers(values: ArrayLike, name: str, kinds: str = "biuf") -> NDArray[Any]:
    """Return values as a regular array of real numbers, or of the given kinds of dtype."""
    try:
        array = np.asarray(values)
    except ValueError:
        raise ValueError(f"{name} must be a regular array, with rows of one length") from None
    if array.dtype.kind not in kinds:
        raise ValueError(f"{name} must hold {'' if 'c' in kinds else 'real '}numbers, not {array.dtype}")
    return array


def rows(values: ArrayLike, name: str, *shape: int) -> tuple[NDArray[Any], tuple[int, ...]]:
    """Return a batch with one row for each item of a shape, and the batch's own leading shape."""
    array = numbers(values, name)
    leading = array.shape[:max(0, array.ndim - len(shape))]
    if array.shape != leading + shape:
        raise ValueError(f"{name} must have the shape (..., {', '.join(map(str, shape))}), not {array.shape}")
    return array.reshape(-1, int(np.prod(shape))), leading


def require(good: NDArray[np.bool_], values: NDArray[Any], name: str, rule: str) -> None:
    """Refuse the first value that breaks a rule, and say where it is."""
    if not good.all():
        place = tuple(int(index) for index in np.unravel_index(np.argmin(good), good.shape))
        raise ValueError(f"{name} must be {rule}, but holds {values[place]}" + (f" at {list(place)}" if place else ""))


def chunks(count: int, width: int) -> Iterator[slice]:
    """Cut a batch into parts that fill every core's lanes, fit a Java array, and let Ctrl-C in."""
    size = max(1, 2**24 // width, min(16 * (os.cpu_count() or 1), 2**27 // width))
    return (slice(start, min(count, start + size)) for start in range(0, max(1, count), size))


def to_java(array: NDArray[Any], dtype: Any = np.float64) -> Any:
    """Return a flat copy as a Java array of doubles, or with np.int8 of bytes."""
    import jpype

    flat = np.ascontiguousarray(array, dtype).reshape(-1)
    return jpype.JArray(jpype.JByte if dtype is np.int8 else jpype.JDouble)(flat if flat.size else 0)


def from_java(array: Any, dtype: Any) -> NDArray[Any]:
    """Return a Java array's values, which may be read-only."""
    return np.frombuffer(memoryview(array), dtype) if len(array) else np.empty(0, dtype)
