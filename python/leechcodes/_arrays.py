"""Checks arrays, and carries them to Java and back."""

from __future__ import annotations

import os
from typing import Any, Iterator

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._jvm import java_class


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


def samples(values: ArrayLike, name: str, n: int) -> tuple[NDArray[Any], tuple[int, ...]]:
    """Return finite samples as `rows` does. A complex one becomes two real ones."""
    given = numbers(values, name, "biufc")
    if given.dtype.kind == "c":
        require_even(n)
        if given.shape[-1:] != (n // 2,):
            raise ValueError(f"{name} must have the shape (..., {n // 2}) of complex numbers or (..., {n}) of real "
                             f"numbers, not {given.shape}")
    batch = rows(np.ascontiguousarray(given, np.complex128).view(np.float64) if given.dtype.kind == "c" else given,
                 name, n)
    require(np.isfinite(given), given, name, "finite")
    return batch


def require_even(n: int) -> None:
    if n % 2:
        raise ValueError(f"a complex sample holds two dimensions, and a frame of this design has an odd number, {n}")


def variances(values: ArrayLike, leading: tuple[int, ...], width: int, n: int) -> NDArray[Any]:
    """Return noise variances as one row or a row a frame, of one or n. The samples came as rows of a width."""
    given = numbers(values, "noise_variance", "iuf")
    require(np.isfinite(given) & (given > 0), given, "noise_variance", "positive and finite")
    if given.shape in ((), leading):
        return given.reshape(-1, 1)
    # With fewer axes than the samples, only a whole frame's worth could be meant.
    if given.shape == (width,) or given.ndim == len(leading) + 1:
        try:
            own = np.broadcast_to(given, leading + (1 if given.shape[-1] == 1 else width,))
        except ValueError:
            pass
        else:
            table = (given if given.ndim == 1 else own).reshape(-1, own.shape[-1])
            return table if table.shape[1] in (1, n) else np.repeat(table, 2, axis=1)
    raise ValueError(f"noise_variance must be one number, or have the shape {leading} or {leading + (width,)}, "
                     f"not {given.shape}")


def require(good: NDArray[np.bool_], values: NDArray[Any], name: str, rule: str) -> None:
    """Refuse the first value that breaks a rule, and say where it is."""
    if not good.all():
        place = tuple(int(index) for index in np.unravel_index(np.argmin(good), good.shape))
        raise ValueError(f"{name} must be {rule}, but holds {values[place]}" + (f" at {list(place)}" if place else ""))


def chunks(count: int, width: int, values: int = 2**21) -> Iterator[slice]:
    """Cut a batch into parts that fill every core's lanes, and of which Java's copy stays small."""
    size = max(1, values // width, min(16 * (os.cpu_count() or 1), 2**27 // width))
    return (slice(start, min(count, start + size)) for start in range(0, max(1, count), size))


def to_java(array: NDArray[Any], dtype: Any = np.float64) -> Any:
    """Return a flat copy as a Java array of doubles, or with np.int8 of bytes and with np.int32 of ints."""
    import jpype

    flat = np.ascontiguousarray(array, dtype).reshape(-1)
    kind = {np.int8: jpype.JByte, np.int32: jpype.JInt}.get(dtype, jpype.JDouble)
    return jpype.JArray(kind)(flat if flat.size else 0)


def _memory(array: NDArray[Any]) -> Any:
    """Return a Java buffer on a contiguous array's own memory."""
    import jpype.nio

    if array.size == 0:
        return java_class("java.nio.ByteBuffer").allocate(0)
    return jpype.nio.convertToDirectBuffer(array.reshape(-1).view(np.uint8))


def to_java_rows(array: NDArray[Any], dtype: Any = np.float64) -> Any:
    """Return a matrix as Java's rows of doubles, or with np.uint8 of bytes."""
    batches = java_class("codec.Batches")
    memory = _memory(np.require(array, dtype, ["C", "W"]))
    return (batches.bytes if dtype is np.uint8 else batches.doubles)(memory, array.shape[1])


def copy_rows(java_rows: Any, target: NDArray[Any]) -> None:
    """Copy Java's rows into a contiguous matrix of their own type."""
    java_class("codec.Batches").copy(java_rows, _memory(target))


def from_java(array: Any, dtype: Any) -> NDArray[Any]:
    """Return a Java array's values, which may be read-only."""
    return np.frombuffer(memoryview(array), dtype) if len(array) else np.empty(0, dtype)


def _buffers(parts: list[NDArray[np.uint8]]) -> Any:
    """Return Java buffers on some bytes, each small enough for one. Java takes only memory that can be written."""
    pieces = [part[start:start + 2**30] for part in parts for start in range(0, part.size, 2**30)]
    return java_class("java.util.ArrayList")([_memory(np.require(piece, requirements="W")) for piece in pieces])


def reading(parts: list[NDArray[np.uint8]]) -> Any:
    """Return a Java stream of some runs of bytes."""
    return java_class("compress.Buffers").reading(_buffers(parts))


def writing(memory: NDArray[np.uint8]) -> Any:
    """Return a Java stream that fills some bytes."""
    return java_class("compress.Buffers").writing(_buffers([memory]))
