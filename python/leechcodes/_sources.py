"""Matrices and bases, copied when they are given, so that no later change to a file or an array reaches them."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _arrays
from ._jvm import java_class


@dataclass(frozen=True)
class File:
    """A file's content, and its absolute name. An array's text has the name of its keyword."""

    name: str
    content: bytes

    def open(self) -> Any:
        content = _arrays.to_java(np.frombuffer(self.content, np.int8), np.int8)
        return java_class("java.io.ByteArrayInputStream")(content)


@dataclass(frozen=True)
class Sparse:
    """A matrix's shape, and a row of (row, column, value) for each entry."""

    shape: tuple[int, int]
    entries: NDArray[np.int32]


def _read(name: str | os.PathLike[str]) -> File:
    absolute = os.path.abspath(name)
    try:
        with open(absolute, "rb") as file:
            return File(absolute, file.read())
    except OSError as failure:
        raise ValueError(f"cannot read {absolute}: {str(failure.strerror).lower()}") from None


def _whole(values: NDArray[Any]) -> NDArray[np.int32]:
    reals = values if values.dtype.kind in "biu" else values.astype(np.float64)
    _arrays.require((np.rint(reals) == reals if reals.dtype.kind == "f" else np.True_) & (reals > -2**31)
                    & (reals < 2**31), values, "code", "whole numbers of 32 bits")
    return values.astype(np.int32)


def matrix(code: Any, is_table: bool) -> File | Sparse | NDArray[np.int32]:
    """Return a parity-check matrix, or a table of shifts."""
    if isinstance(code, (str, os.PathLike)):
        return _read(code)
    if hasattr(code, "tocsr"):
        if is_table:
            raise ValueError("code is a sparse matrix, which cannot tell a shift of 0 from an empty block; "
                             "give the table as a dense array")
        own = code.tocsr().tocoo()
        shape, rows, columns, values = own.shape, own.row, own.col, _whole(_arrays.numbers(own.data, "code"))
    else:
        dense = _arrays.numbers(code, "code")
        if dense.ndim != 2 or dense.size == 0:
            raise ValueError(f"code must be a matrix, not of shape {dense.shape}")
        whole = _whole(dense)
        if is_table:
            return whole
        shape, (rows, columns) = dense.shape, np.nonzero(whole)
        values = whole[rows, columns]
    return Sparse((int(shape[0]), int(shape[1])), np.column_stack([rows, columns, values]).astype(np.int32))


def lattice(given: Any, keyword: str) -> str | File:
    """Return a lattice's name, or the text of its basis. A built-in name wins over a file."""
    if isinstance(given, str):
        is_name = java_class("codec.BatchQuantizer").isBuiltIn(given) or not os.path.exists(given)
        return given if is_name else _read(given)
    if isinstance(given, os.PathLike):
        return _read(given)
    whole = np.asarray(given, object)
    # Python's integers may be wider than any dtype, and text keeps them exact.
    basis = whole if all(isinstance(entry, int) for entry in whole.flat) else _arrays.numbers(given, keyword)
    if basis.ndim != 2:
        raise ValueError(f"{keyword} must be a matrix, not of shape {basis.shape}")
    return File(keyword, "".join(" ".join(repr(entry + 0) for entry in row) + "\n" for row in basis.tolist()).encode())
