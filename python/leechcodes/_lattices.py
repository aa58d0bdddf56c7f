"""Nearest lattice points, and their indices."""

from __future__ import annotations

import threading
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
        "leech", "bw16", "e8", "d4", "cube" or "trellis", all in integer coordinates; such a name wins over a file.
        In textbook coordinates, "e8-textbook", "a2", "d5", a dual such as "a2*", or "an" and "dn" for a row's own
        size. Or a basis with a vector in each row, which may be fewer than its columns, or a file with one.
    targets : array_like, shape (..., length)
        Real coordinates of up to 1e15. The length is any multiple of the lattice's dimension.
    states, ring : int, optional
        Those of a trellis.
    gram : bool
        Whether the basis is a Gram matrix. Targets and points are then coefficients.

    Returns
    -------
    ndarray, shape (..., length)
        Of int64 for a built-in lattice of integers, and otherwise of float64.

    Examples
    --------
    >>> quantize("d4", [0.9, 0.4, 0.1, 0.0]).tolist()
    [1, 1, 0, 0]
    >>> quantize([[2, 0], [1, 1.5]], [[0.8, 1.0], [2.2, 0.1]]).tolist()
    [[1.0, 1.5], [2.0, 0.0]]
    """
    _keywords.refuse_unknown(quantize, unknown)
    given = _targets(targets)
    n = given.shape[-1]
    rows = given.reshape(-1, n)
    with _calls.java():
        quantizer = _quantizer(lattice, states, ring, gram)
        integral = bool(quantizer.isIntegral(n))
        dtype = np.int64 if integral else np.float64
        points = np.empty(rows.shape, dtype)
        nearest = quantizer.nearestIntegers if integral else quantizer.nearest
        for part in _arrays.chunks(len(rows), n):
            points[part] = _arrays.from_java(nearest(_arrays.to_java(rows[part]), n), dtype).reshape(-1, n)
    return points.reshape(given.shape)


def _targets(targets: ArrayLike) -> NDArray[Any]:
    given = _arrays.numbers(targets, "targets")
    if given.ndim == 0 or given.shape[-1] == 0:
        raise ValueError(f"targets must have the shape (..., dimension), not {given.shape}")
    _arrays.require(np.abs(given.astype(np.float64)) <= _LARGEST, given, "targets", "from -1e15 to 1e15")
    return given


def _quantizer(lattice: Any, states: int | None, ring: int | None, gram: bool) -> Any:
    source = _sources.lattice(lattice, "lattice")
    kind = java_class("codec.BatchQuantizer")
    quantizer = kind.named(source) if isinstance(source, str) else kind.of(source.open(), source.name)
    quantizer.trellis(_keywords.boxed(_keywords.integer("states", states)),
                      _keywords.boxed(_keywords.integer("ring", ring)))
    return quantizer.gram(_keywords.flag("gram", gram)).reportingTo(_calls.notes()).withPulse(_calls.pulse())


class Voronoi:
    """A Voronoi code: the least points of the cosets of q times a lattice, each named by digits from 0 to q - 1.

    It takes log2(q) bits a dimension. A point outside the code gets the digits of another, which is overload.

    Parameters
    ----------
    lattice : str, path or array_like
        As in `quantize`. A basis must be square and of integers.
    q : int
        From 2 to 65,536.
    n : int, optional
        The dimension of a trellis, or of "an" or "dn".
    states, ring : int, optional
        Those of a trellis.

    Attributes
    ----------
    q, dimension, digits : int
        The last two are the coordinates of a point and the digits of its index.

    Examples
    --------
    >>> code = Voronoi("e8-textbook", 4)
    >>> indices, overload = code.encode([[0.5] * 8, [9, 9, 0, 0, 0, 0, 0, 0]])
    >>> overload.tolist(), code.decode(indices)[0].tolist() == [0.5] * 8
    ([False, True], True)
    """

    def __init__(self, lattice: Any, q: int, *, n: int | None = None, states: int | None = None,
                 ring: int | None = None) -> None:
        self.q = _keywords.integer("q", q) or 0
        with _calls.java():
            self._code = _quantizer(lattice, states, ring, False).voronoi(self.q, _keywords.integer("n", n) or 0)
        self._lock = threading.Lock()
        self.dimension, self.digits = int(self._code.dimension()), int(self._code.digits())

    def encode(self, targets: ArrayLike) -> tuple[NDArray[Any], NDArray[np.bool_]]:
        """Return the indices of the lattice points that are nearest to some targets, and which are overloaded.

        For targets of shape (..., m * dimension), the indices have the shape (..., m * digits), in the least unsigned
        type that holds them. The flags have the shape (..., m), or (...) if m is 1.
        """
        given = _targets(targets)
        found = self._apply(self._code.indices, given, self.dimension, self.digits + 1, np.float64, np.int32)
        leading, count = given.shape[:-1], given.shape[-1] // self.dimension
        indices = found[:, :-1].astype(np.min_scalar_type(self.q - 1)).reshape(leading + (count * self.digits,))
        return indices, found[:, -1].astype(bool).reshape(leading + ((count,) if count > 1 else ()))

    def decode(self, indices: ArrayLike) -> NDArray[np.float64]:
        """Return the points of some indices."""
        given = _arrays.numbers(indices, "indices", "iu")
        _arrays.require((given >= 0) & (given <= self.q - 1), given, "indices", f"from 0 to {self.q - 1}")
        points = self._apply(self._code.points, given, self.digits, self.dimension, np.int32, np.float64)
        return points.reshape(given.shape[:-1] + (given.shape[-1] // self.digits * self.dimension,))

    def _apply(self, step: Any, given: NDArray[Any], width: int, result: int, takes: Any, gives: Any) -> NDArray[Any]:
        if given.ndim == 0 or given.shape[-1] == 0 or given.shape[-1] % width:
            raise ValueError(f"the last axis must be a multiple of {width}, and the shape is {given.shape}")
        rows = given.reshape(-1, width)
        found = np.empty((len(rows), result), gives)
        for part in _arrays.chunks(len(rows), width, 2**16):
            with self._lock, _calls.java():
                found[part] = _arrays.from_java(step(_arrays.to_java(rows[part], takes)), gives).reshape(-1, result)
        return found
