"""Nearest lattice points."""

from __future__ import annotations

import os
import tempfile
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _commands
from ._jvm import java_class, refusals

_LARGEST = 1e15


def quantize(lattice: Any, targets: ArrayLike, **options: object) -> NDArray[Any]:
    """Return a nearest lattice point to each target, exactly.

    Parameters
    ----------
    lattice : str, path or array_like
        "leech", "bw16", "e8", "d4", "cube" or "trellis", all in integer coordinates. Or a basis with
        a vector in each row, or a file with one.
    targets : array_like, shape (..., dimension)
        Real coordinates of up to 1e15.
    **options
        ``states`` and ``ring`` for a trellis, and ``gram=True`` for a Gram matrix.

    Returns
    -------
    ndarray, shape (..., dimension)
        Of int64 for a built-in lattice, and of float64 for a basis.

    Examples
    --------
    >>> quantize("d4", [0.9, 0.4, 0.1, 0.0]).tolist()
    [1, 1, 0, 0]
    >>> quantize([[2, 0], [1, 1.5]], [[0.8, 1.0], [2.2, 0.1]]).tolist()
    [[1.0, 1.5], [2.0, 0.0]]
    """
    given = _arrays.numbers(targets, "targets")
    if given.ndim == 0 or given.shape[-1] == 0:
        raise ValueError(f"targets must have the shape (..., dimension), not {given.shape}")
    _arrays.require(np.abs(given.astype(np.float64)) <= _LARGEST, given, "targets", "from -1e15 to 1e15")
    n = given.shape[-1]
    rows = given.reshape(-1, n)
    if isinstance(lattice, str) and not os.path.isfile(lattice):
        points = np.empty(rows.shape, np.int64)
        with refusals():
            for part in _arrays.chunks(len(rows), n):
                found = java_class("cli.embed.Lattices").nearest(lattice, _commands.words(options),
                                                                 _arrays.to_java(rows[part]), n)
                points[part] = _arrays.from_java(found, np.int64).reshape(-1, n)
        return points.reshape(given.shape)
    return _by_basis(lattice, rows, options).reshape(given.shape)


def _by_basis(lattice: Any, rows: NDArray[Any], options: dict[str, object]) -> NDArray[np.float64]:
    """The command reads a basis in any form, and keeps fractions exact."""
    if len(rows) == 0:
        return np.empty(0)
    with tempfile.TemporaryDirectory() as folder:
        file = Path(lattice) if isinstance(lattice, (str, os.PathLike)) else Path(folder, "basis")
        if file.parent == Path(folder):
            file.write_text(_commands.table(lattice, "lattice"))
        try:
            output = _commands.run(["quantize", *_commands.words({"lattice": file, **options}), "-"],
                                   _commands.table(rows.astype(np.float64), "targets"))
        except ValueError as refusal:
            raise ValueError(str(refusal).replace(os.path.join(folder, ""), "").replace("standard input", "targets")
                             ) from None
    return np.array([float(Fraction(word)) for word in output.split()])
