"""Designs, and their encoders and decoders."""

from __future__ import annotations

import os
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, Iterable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _commands
from ._curves import SCALES
from ._jvm import java_class, refusals


@dataclass(frozen=True)
class Decoded:
    """What came of a batch of frames. Each array has the batch's leading shape.

    Attributes
    ----------
    bits : ndarray of uint8
        The decided bits, along a last axis of length ``Design.bits``.
    converged : ndarray of bool
        Whether the decisions satisfy every check. They may still not be what was sent.
    iterations : ndarray of int32
        The iterations spent, with any retries.
    """

    bits: NDArray[np.uint8]
    converged: NDArray[np.bool_]
    iterations: NDArray[np.int32]


class Design:
    """A code and its shaping, built. Make one with `design`. Threads may share it.

    Attributes
    ----------
    n : int
        The real dimensions of a frame.
    k : int
        The code's information symbols.
    p : int
        The prime.
    bits : int
        The bits in a frame.
    rate : float
        The constellation's bits a dimension. ``bits / n`` is up to 0.15% less.
    """

    def __init__(self, options: dict[str, object], files: tempfile.TemporaryDirectory[str] | None) -> None:
        self._options = options
        # The arrays that were given live here as files, for as long as this does.
        self._files = files
        with refusals():
            self._codec = java_class("cli.embed.Codec")(_commands.words(options))
        _commands.warn(str(self._codec.notes))
        self._constellation = self._codec.constellation
        self.n = int(self._constellation.length())
        self.k = int(self._constellation.code().dimension())
        self.p = int(self._constellation.field().order())
        self.bits = int(self._codec.mapping.bits())
        self.rate = float(self._constellation.rate())

    def __repr__(self) -> str:
        name, shaping = self._codec.design.name(), self._constellation.shaping().name()
        return f"<Design {name}, {shaping}: n={self.n}, p={self.p}, {self.bits} bits a frame>"

    @property
    def power(self) -> float:
        """The samples' mean square, or NaN without shaping. It is measured on first use."""
        return float(self._constellation.power())

    def noise_variance(self, **level: float) -> float:
        """Return the noise variance of a real sample at a level in dB.

        Parameters
        ----------
        **level : float
            One of ``ebn0``, ``esn0``, ``snr``, ``vnr`` and ``gap``.

        Examples
        --------
        >>> code = design("paper", n=48)
        >>> round(code.power / code.noise_variance(snr=20), 6)
        100.0
        """
        if len(level) != 1 or not set(level) <= set(SCALES):
            raise ValueError(f"give the level as exactly one of {', '.join(SCALES)}")
        (scale, db), = level.items()
        with refusals():
            return float(java_class("constellation.NoiseScale").valueOf(scale.upper())
                         .noiseVariance(self._constellation, float(db)))

    def encode(self, bits: ArrayLike, *, first_frame: int = 0, threads: int | None = None) -> NDArray[np.float64]:
        """Turn bits into samples.

        Parameters
        ----------
        bits : array_like, shape (..., self.bits)
            Zeros and ones, of any real dtype.
        first_frame : int
            The number of the first frame. It selects the dither, if the design has one.
        threads : int, optional
            The default is every core.

        Returns
        -------
        ndarray of float64, shape (..., self.n)

        Examples
        --------
        >>> code = design("paper", n=48)
        >>> code.encode(np.ones((3, code.bits))).shape
        (3, 48)
        """
        given = _arrays.numbers(bits, "bits")
        frames, leading = _arrays.rows(given, "bits", self.bits)
        _arrays.require((given == 0) | (given == 1), given, "bits", "0 or 1")
        samples = np.empty((len(frames), self.n))
        with refusals():
            for part in _arrays.chunks(len(frames), self.n):
                made = self._codec.encode(_arrays.to_java(frames[part], np.int8), part.stop - part.start,
                                          int(first_frame) + part.start, _commands.words({"threads": threads}))
                samples[part] = _arrays.from_java(made, np.float64).reshape(-1, self.n)
        return samples.reshape(leading + (self.n,))

    def decode(self, y: ArrayLike, noise_variance: ArrayLike, *, first_frame: int = 0, **options: object) -> Decoded:
        """Decode samples with Gaussian noise.

        Parameters
        ----------
        y : array_like, shape (..., self.n)
            Finite samples, of any real dtype.
        noise_variance : float or array_like
            That of a real sample: one for all frames, or one for each.
        first_frame : int
            As in `encode`.
        **options
            ``schedule``, ``max_iterations``, ``retries``, ``mmse``, ``shortcuts`` and ``threads``.

        Examples
        --------
        >>> code = design("paper", n=48)
        >>> out = code.decode(code.encode([1] * code.bits) + 0.3, 1.0)
        >>> bool(out.converged), int(out.bits.sum()) == code.bits
        (True, True)
        """
        frames, leading = self._finite(y, "y")
        given = _arrays.numbers(noise_variance, "noise_variance", "iuf")
        _arrays.require(np.isfinite(given) & (given > 0), given, "noise_variance", "positive and finite")
        if given.shape not in ((), leading, leading + (1,)):
            raise ValueError(f"noise_variance must be one number or have the shape {leading}, not {given.shape}")
        variances = np.broadcast_to(given.reshape(-1), len(frames))
        return self._gather(leading, _arrays.chunks(len(frames), self.n), lambda part: self._codec.decode(
            _arrays.to_java(frames[part]), _arrays.to_java(variances[part]), int(first_frame) + part.start,
            _commands.words(options)))

    def decode_likelihoods(self, likelihoods: ArrayLike, centres: ArrayLike | None = None,
                           **options: object) -> Decoded:
        """Decode frames from any memoryless channel.

        Parameters
        ----------
        likelihoods : array_like, shape (..., self.n, self.p)
            For each coordinate of the lattice point, the likelihood of each residue modulo p, in any scale.
            The point is what `encode` gives, less `offsets`.
        centres : array_like, shape (..., self.n)
            Estimates of the point: each decided residue is lifted to the integer nearest its own. PAM needs none.
        **options
            As in `decode`.

        Examples
        --------
        A channel that erases every tenth bit of a binary code:

        >>> code = design(p=2, dc=3, dr=3, n=200, shaping="pam")
        >>> bits = np.arange(code.bits) % 2
        >>> likelihoods = np.eye(2)[(code.encode(bits) - code.offsets()).astype(int)]
        >>> likelihoods[::10] = 1
        >>> np.array_equal(code.decode_likelihoods(likelihoods).bits, bits)
        True
        """
        given = _arrays.numbers(likelihoods, "likelihoods")
        tables, leading = _arrays.rows(given, "likelihoods", self.n, self.p)
        _arrays.require(np.isfinite(given) & (given >= 0), given, "likelihoods", "finite and not negative")
        if centres is None and self._constellation.shaping().isLattice():
            raise ValueError("a lattice's residues need centres to be lifted to; give the received samples")
        points, own = self._finite(np.zeros(leading + (self.n,)) if centres is None else centres, "centres")
        if own != leading:
            raise ValueError(f"centres must have the shape {leading + (self.n,)}, not {own + (self.n,)}")
        return self._gather(leading, _arrays.chunks(len(tables), self.n * self.p), lambda part: (
            self._codec.decodeLikelihoods(_arrays.to_java(tables[part]), _arrays.to_java(points[part]),
                                          _commands.words(options))))

    def offsets(self, frame: int = 0) -> NDArray[np.float64]:
        """Return what `encode` adds to a frame's lattice point: its dither, or minus the points' mean.

        Examples
        --------
        >>> design(p=3, n=30, shaping="pam").offsets()[:2].tolist()
        [-1.0, -1.0]
        """
        return _arrays.from_java(self._constellation.offsets(int(frame)), np.float64).copy()

    def _finite(self, values: ArrayLike, name: str) -> tuple[NDArray[Any], tuple[int, ...]]:
        given = _arrays.numbers(values, name)
        batch = _arrays.rows(given, name, self.n)
        _arrays.require(np.isfinite(given), given, name, "finite")
        return batch

    def _gather(self, leading: tuple[int, ...], parts: Iterable[slice], decode: Callable[[slice], Any]) -> Decoded:
        count = int(np.prod(leading))
        bits, converged = np.empty((count, self.bits), np.uint8), np.empty(count, bool)
        iterations = np.empty(count, np.int32)
        with refusals():
            for part in parts:
                batch = decode(part)
                bits[part] = _arrays.from_java(batch.bits(), np.uint8).reshape(-1, self.bits)
                converged[part] = _arrays.from_java(batch.converged(), bool)
                iterations[part] = _arrays.from_java(batch.iterations(), np.int32)
        return Decoded(bits.reshape(leading + (self.bits,)), converged.reshape(leading), iterations.reshape(leading))


def design(preset: str | None = None, *, n: int | None = None, rate: float | None = None, shaping: Any = None,
           code: Any = None, p: int | None = None, **options: object) -> Design:
    """Build a design. The preset supplies whatever the other arguments leave out.

    Parameters
    ----------
    preset : {"paper", "strong", "gaussian"}, optional
        The default is as on the command line: "paper", unless ``rate`` or ``shaping`` calls for another.
    n : int, optional
        The dimensions in a frame. The default is near 10,000.
    rate : float, optional
        Bits a dimension, for "strong" and "gaussian".
    shaping : str, path or array_like, optional
        A name such as "leech", "e8", "gaussian", "pam" or "none", or an integer basis, or a file with one.
    code : path, array_like or SciPy sparse matrix, optional
        Your own parity-check matrix, or with ``lift=Z`` a table of shifts.
    p : int, optional
        The prime. A matrix that names none is taken to be binary.
    **options
        The command's other design options, such as ``dc=3``, ``degrees={12: 0.02}`` or ``dither=True``.

    Raises
    ------
    ValueError
        If the arguments do not make a design.

    Examples
    --------
    >>> design("paper", n=240)
    <Design paper, leech: n=240, p=13, 656 bits a frame>
    >>> design(code=[[1, 1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1, 0], [0, 1, 1, 1, 0, 0, 1]], shaping="pam").k
    4
    """
    arrays = [value for value in (code, shaping) if not (value is None or isinstance(value, (str, os.PathLike)))]
    files = tempfile.TemporaryDirectory(prefix="leechcodes-") if arrays else None
    folder = Path(files.name if files else "")
    if hasattr(code, "tocsr"):
        from scipy.sparse import save_npz

        save_npz(folder / "code.npz", code.tocsr())
        code = folder / "code.npz"
    elif any(code is value for value in arrays):
        np.save(folder / "code.npy", _arrays.numbers(code, "code"))
        code = folder / "code.npy"
    if any(shaping is value for value in arrays):
        (folder / "basis").write_text(_commands.table(shaping, "shaping"))
        shaping = folder / "basis"
    # Java keeps the working folder that it started in.
    code = None if code is None else Path(code)
    shaping = Path(shaping) if shaping is not None and os.path.isfile(shaping) else shaping
    try:
        return Design(dict(preset=preset, n=n, rate=rate, shaping=shaping, code=code, p=p, **options), files)
    except ValueError as refusal:
        message = str(refusal)
        for name in ("code.npz", "code.npy", "basis") if files else ():
            message = message.replace(str(folder / name), "shaping" if name == "basis" else "code")
        raise ValueError(message) from None
