"""Nearest lattice points."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _calls, _keywords, _sources
from ._jvm import java_class

_LARGEST = 1e15


def quantize(lattice: Any, targets: ArrayLike, *, states: int | None = None, ring: int | None = None,
             gram: bool = False, **unknown: object) -> NDArray[Any]:
    """Return a nearest lattice point to each target, exactly.

    Parameters
    ----------
    lattice : str, path or array_like
        "leech", "bw16", "e8", "d4", "cube" or "trellis", all in integer coordinates. Or a basis with
        a vector in each row, or a file with one. A built-in name wins over a file.
    targets : array_like, shape (..., dimension)
        Real coordinates of up to 1e15.
    states, ring : int, optional
        Those of a trellis.
    gram : bool
        Whether the basis is a Gram matrix. Targets and points are then coefficients.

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
    _keywords.refuse_unknown(quantize, unknown)
    given = _arrays.numbers(targets, "targets")
    if given.ndim == 0 or given.shape[-1] == 0:
        raise ValueError(f"targets must have the shape (..., dimension), not {given.shape}")
    _arrays.require(np.abs(given.astype(np.float64)) <= _LARGEST, given, "targets", "from -1e15 to 1e15")
    n = given.shape[-1]
    rows = given.reshape(-1, n)
    source = _sources.lattice(lattice, "lattice")
    dtype = np.int64 if isinstance(source, str) else np.float64
    points = np.empty(rows.shape, dtype)
    with _calls.java():
        kind = java_class("codec.BatchQuantizer")
        quantizer = kind.named(source) if isinstance(source, str) else kind.of(source.open(), source.name)
        quantizer.trellis(_keywords.boxed(_keywords.integer("states", states)),
                          _keywords.boxed(_keywords.integer("ring", ring)))
        quantizer.gram(_keywords.flag("gram", gram)).reportingTo(_calls.notes()).withPulse(_calls.pulse())
        nearest = quantizer.nearestIntegers if isinstance(source, str) else quantizer.nearest
        for part in _arrays.chunks(len(rows), n):
            points[part] = _arrays.from_java(nearest(_arrays.to_java(rows[part]), n), dtype).reshape(-1, n)
    return points.reshape(given.shape)
