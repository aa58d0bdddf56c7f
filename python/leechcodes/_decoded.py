"""What decoding gives."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np
from numpy.typing import NDArray

from . import _arrays


@dataclass(frozen=True)
class Decoded:
    """What came of a batch of frames. Each array has the batch's leading shape.

    Attributes
    ----------
    bits : ndarray of uint8
        The decided bits, along a last axis of length ``Design.bits``.
    converged : ndarray of bool
        Whether the decisions satisfy every check, and any guard. They may still not be what was sent.
    iterations : ndarray of int32
        The iterations spent, with any retries.
    llrs : ndarray of float64, shape (..., Design.sent), or None
        With ``soft=True`` and a binary code: log P(0)/P(1) of the bits sent, given the channel and the code.
        Subtract the LLRs that went in for the extrinsic ones.
    """

    bits: NDArray[np.uint8]
    converged: NDArray[np.bool_]
    iterations: NDArray[np.int32]
    llrs: NDArray[np.float64] | None = field(default=None, repr=False)
    _posteriors: NDArray[np.float64] | None = field(default=None, repr=False)

    @property
    def posteriors(self) -> NDArray[np.float64] | None:
        """With ``soft=True``, the probability of each value modulo p of each coordinate, in the shape (..., n, p).

        For a binary code they are those of 0 and 1 for each bit sent.
        """
        if self.llrs is None:
            return self._posteriors
        return np.asarray(np.exp(-np.logaddexp(0, np.stack([-self.llrs, self.llrs], axis=-1))))


def gather(decode: Callable[[slice], Any], leading: tuple[int, ...], width: int, bits: int,
           soft: tuple[int, ...]) -> Decoded:
    """Decode a batch in parts. A frame takes ``width`` numbers, and gives soft values of the shape ``soft``."""
    count, size = int(np.prod(leading)), int(np.prod(soft)) if soft else 0
    decided, values = np.empty((count, bits), np.uint8), np.empty((count, size))
    converged, iterations = np.empty(count, bool), np.empty(count, np.int32)
    # Each part ends with lanes that wait for its slowest frame, so the parts are large.
    for part in _arrays.chunks(count, max(width, size), 2**24):
        batch = decode(part)
        _arrays.copy_rows(batch.bits(), decided[part])
        converged[part] = _arrays.from_java(batch.converged(), bool)
        iterations[part] = _arrays.from_java(batch.iterations(), np.int32)
        if soft:
            _arrays.copy_rows(batch.llrs() if len(soft) == 1 else batch.posteriors(), values[part])
    shaped = values.reshape(leading + soft) if soft else None
    return Decoded(decided.reshape(leading + (bits,)), converged.reshape(leading), iterations.reshape(leading),
                   *((shaped, None) if len(soft) == 1 else (None, shaped)))
