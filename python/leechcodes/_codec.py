"""A built design, with its encoder and its decoders."""

from __future__ import annotations

import copy
from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _keywords, _settings
from ._calls import java
from ._curves import one_scale
from ._decoded import Decoded, gather


class Design:
    """A code with its shaping or its modulation, built. Make one with `design`. Threads may share it.

    It pickles as its settings, with the content of any file, and another process builds it on first use.

    Attributes
    ----------
    n : int
        The real dimensions of a frame.
    k : int
        The code's information symbols, without any filler bits.
    p : int
        The prime.
    bits : int
        The message bits in a frame.
    rate : float
        Bits a dimension. For a lattice ``bits / n`` is up to 0.15% less.
    scheme : str
        "lattice", "bicm" or "pas".
    sent : int
        The coded bits in a frame, or 0 unless the design sends the bits of a binary code.
    levels : ndarray of float64, or None
        The sample of each symbol of "pam", or of each label of "bicm" and "pas", whose first bit is its highest.
        So BPSK is (-0.5, 0.5) with ``shaping="pam"``, and (1, -1) with ``scheme="bicm", bits=1``.
        A lattice has none: its samples are integers plus `offsets`.
    """

    def __init__(self, settings: dict[str, Any]) -> None:
        self._settings = settings
        with java():
            self._built = codec = _settings.build(settings)
            scheme, link, constellation = codec.scheme(), codec.scheme().link(), codec.constellation()
            self.scheme = str(link.name()) if link.name() in ("bicm", "pas") else "lattice"
            self.n, self.bits, self.p = int(codec.length()), int(codec.bits()), int(constellation.field().order())
            self.k = int(link.parameters().integer("k") if link.parameters().has("k")
                         else constellation.code().dimension())
            self.rate = float(constellation.rate()) if self.scheme == "lattice" else self.bits / self.n
            self.sent = len(scheme.sentColumns())
            levels = _arrays.from_java(scheme.levels(), np.float64).copy()
            self.levels = levels if levels.size else None
            self._name = (f"{codec.design().name()}, {constellation.shaping().name()}" if self.scheme == "lattice"
                          else f"{self.scheme}, {levels.size}-PAM")

    def __repr__(self) -> str:
        return f"<Design {self._name}: n={self.n}, p={self.p}, {self.bits} bits a frame>"

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_built": None}

    def __deepcopy__(self, memo: dict[int, Any]) -> Design:
        """Nothing in Java's part can change, so a copy shares it."""
        twin = copy.copy(self)
        twin.levels = copy.copy(self.levels)
        return twin

    def __copy__(self) -> Design:
        twin = object.__new__(type(self))
        twin.__dict__.update(self.__dict__)
        return twin

    @property
    def _codec(self) -> Any:
        """The Java codec, for use within ``java()``."""
        if self._built is None:
            self._built = _settings.build(self._settings)
        return self._built

    @property
    def power(self) -> float:
        """The samples' mean square in a real dimension, or NaN without shaping. It is measured on first use."""
        with java():
            return float(self._codec.scheme().link().figures().power())

    @property
    def matrix(self) -> Any:
        """The parity-check matrix H, as a SciPy sparse matrix in CSR form. That of 5G is the whole lifted graph.

        Examples
        --------
        >>> import leechcodes as lc
        >>> code = lc.design("paper", n=48)
        >>> bool((code.matrix @ (code.encode([1] * code.bits) - code.offsets()) % code.p).any())
        False
        """
        from scipy.sparse import csr_matrix

        with java():
            own = self._codec.constellation().code().parityChecks()
            rows, columns, values = _arrays.from_java(own.entryList(), np.int32).reshape(-1, 3).T.astype(np.int64)
            return csr_matrix((values, (rows, columns)), (int(own.rows()), int(own.columns())))

    @property
    def columns(self) -> NDArray[np.int32]:
        """For each of the `sent` bits in turn, its column of `matrix`, counted from 0."""
        with java():
            return _arrays.from_java(self._codec.scheme().sentColumns(), np.int32).copy()

    def noise_variance(self, *, ebn0: float | None = None, esn0: float | None = None, snr: float | None = None,
                       vnr: float | None = None, gap: float | None = None, **unknown: object) -> float:
        """Return the noise variance of a real dimension at a level in dB, which is given on exactly one scale.

        Examples
        --------
        >>> import leechcodes as lc
        >>> code = lc.design("paper", n=48)
        >>> round(code.power / code.noise_variance(snr=20), 6)
        100.0
        """
        _keywords.refuse_unknown(self.noise_variance, unknown)
        scale, db = one_scale(ebn0=ebn0, esn0=esn0, snr=snr, vnr=vnr, gap=gap)
        with java():
            return float(self._codec.noiseVariance(_keywords.constant("scale", scale, "constellation.NoiseScale"),
                                                   float(db)))

    def encode(self, bits: ArrayLike, *, complex: bool = False, first_frame: int = 0,
               threads: int | None = None) -> NDArray[Any]:
        """Turn bits into samples. They are not normalised: see `power` and `levels`.

        Parameters
        ----------
        bits : array_like, shape (..., self.bits)
            Zeros and ones, of any real dtype.
        complex : bool
            Whether to put each two dimensions into one complex sample.
        first_frame : int
            The number of the first frame. It selects the dither, if the design has one.
        threads : int, optional
            The default is every core.

        Returns
        -------
        ndarray of float64, shape (..., self.n), or of complex128, shape (..., self.n / 2)

        Examples
        --------
        >>> import leechcodes as lc
        >>> code = lc.design("paper", n=48)
        >>> code.encode(np.ones((3, code.bits))).shape, code.encode(np.ones(code.bits), complex=True).shape
        ((3, 48), (24,))
        """
        if paired := _keywords.flag("complex", complex):
            _arrays.require_even(self.n)
        frames, leading = self._messages(bits)
        samples = np.empty((len(frames), self.n))
        with java():
            codec = _keywords.with_threads(self._codec, threads)
            for part in _arrays.chunks(len(frames), self.n):
                _arrays.copy_rows(_from_frame(codec, first_frame, part).encode(
                    _arrays.to_java_rows(frames[part], np.uint8)), samples[part])
        shaped = samples.reshape(leading + (self.n,))
        return shaped.view(np.complex128) if paired else shaped

    def coded_bits(self, bits: ArrayLike, *, threads: int | None = None) -> NDArray[np.uint8]:
        """Return a binary code's bits in the order in which they are sent, for a modulation of your own.

        Parameters
        ----------
        bits : array_like, shape (..., self.bits)

        Returns
        -------
        ndarray of uint8, shape (..., self.sent)
        """
        frames, leading = self._messages(bits)
        coded = np.empty((len(frames), self.sent), np.uint8)
        with java():
            codec = _keywords.with_threads(self._codec, threads)
            for part in _arrays.chunks(len(frames), self.n):
                _arrays.copy_rows(codec.codedBits(_arrays.to_java_rows(frames[part], np.uint8)), coded[part])
        return coded.reshape(leading + (self.sent,))

    def decode(self, y: ArrayLike, noise_variance: ArrayLike, *, soft: bool = False, first_frame: int = 0,
               schedule: str | None = None, max_iterations: int | None = None, retries: int | None = None,
               algorithm: str | None = None,
               outliers: float | None = None, mmse: bool = True, shortcuts: bool = True, threads: int | None = None,
               **unknown: object) -> Decoded:
        """Decode samples with Gaussian noise. It warns if they plainly have another scale than `encode` gives.

        BPSK from ``shaping="pam"`` sends 0 as -0.5 and 1 as +0.5. For the usual 0 as +1 and 1 as -1, take
        ``scheme="bicm", bits=1``, or use `decode_llrs`.

        Parameters
        ----------
        y : array_like, real of shape (..., self.n) or complex of shape (..., self.n / 2)
            Finite samples.
        noise_variance : float or array_like
            That of a real dimension, which is half that of a complex sample. Give one for all frames, one for each
            frame, or in the shape of y one for each sample. To undo fading h, decode y / h with variance / abs(h)**2.
        soft : bool
            Whether the result also has ``posteriors`` and, for a binary code, ``llrs``.
        first_frame : int
            As in `encode`.
        schedule : {"serial", "flooding"}, optional
        algorithm : {"sum-product", "min-sum"}, optional
            Min-sum is for binary codes. It is faster, and a little weaker.
        max_iterations : int, optional
            The default is 200, or 400 when flooding.
        retries : int, optional
            Further tries for a frame that fails. Only "gaussian" has any by default.
        outliers : float, optional
            The share of samples that may be anything, such as 0.001, so that none is trusted without limit.
        mmse, shortcuts : bool
            Whether to scale a lattice's samples by SNR/(1 + SNR), and to take the decoder's shortcuts.
        threads : int, optional
            The default is every core.

        Examples
        --------
        >>> import leechcodes as lc
        >>> code = lc.design("paper", n=48)
        >>> out = code.decode(code.encode([1] * code.bits) + 0.3, 1.0, soft=True)
        >>> bool(out.converged), int(out.bits.sum()) == code.bits, out.posteriors.shape
        (True, True, (48, 13))
        """
        given = _arrays.numbers(y, "y", "biufc")
        frames, leading = _arrays.samples(given, "y", self.n)
        noise = _arrays.variances(noise_variance, leading, given.shape[-1], self.n)
        with java():
            codec = _keywords.with_decoder(self._codec, unknown, schedule=schedule, retries=retries, mmse=mmse,
                                           algorithm=algorithm,
                                           max_iterations=max_iterations, shortcuts=shortcuts, threads=threads,
                                           outliers=outliers)
            _keywords.refuse_unknown(self.decode, unknown)
            return self._gather(codec, soft, leading, self.n, lambda own, part: (
                _from_frame(own, first_frame, part).decode(
                    _arrays.to_java_rows(frames[part]), _arrays.to_java_rows(noise[part] if len(noise) > 1 else noise))
            ))

    def decode_llrs(self, llrs: ArrayLike, *, soft: bool = False,
                    schedule: str | None = None, max_iterations: int | None = None, retries: int | None = None,
                    algorithm: str | None = None,
                    mmse: bool = True, shortcuts: bool = True, threads: int | None = None,
                    **unknown: object) -> Decoded:
        """Decode a binary code from the output of your own demapper.

        Parameters
        ----------
        llrs : array_like, shape (..., self.sent)
            log P(0)/P(1) of the `coded_bits`, so positive for a likely 0. Sionna's have the opposite sign.
            With "pas" they include the amplitudes' prior. An infinite one is a known bit, and 0 an erased one.
        soft, schedule, algorithm, max_iterations, retries, mmse, shortcuts, threads
            As in `decode`.

        Examples
        --------
        >>> import leechcodes as lc
        >>> code = lc.design(p=2, dc=3, dr=3, n=200, scheme="bicm", bits=1)
        >>> bits = np.arange(code.bits) % 2
        >>> llrs = np.where(code.coded_bits(bits), -2.0, 2.0)
        >>> llrs[::10] = 0
        >>> out = code.decode_llrs(llrs, soft=True)
        >>> np.array_equal(out.bits, bits), np.array_equal(out.llrs < 0, code.coded_bits(bits))
        (True, True)
        """
        if not self.sent:
            raise ValueError("LLRs need a binary code, with scheme 'bicm' or 'pas', or with shaping 'pam'; "
                             "any other design has decode_likelihoods")
        given = _arrays.numbers(llrs, "llrs", "iuf")
        frames, leading = _arrays.rows(given, "llrs", self.sent)
        _arrays.require(~np.isnan(given), given, "llrs", "numbers")
        with java():
            codec = _keywords.with_decoder(self._codec, unknown, schedule=schedule, retries=retries, mmse=mmse,
                                           algorithm=algorithm,
                                           max_iterations=max_iterations, shortcuts=shortcuts, threads=threads)
            _keywords.refuse_unknown(self.decode_llrs, unknown)
            return self._gather(codec, soft, leading, self.sent,
                                lambda own, part: own.decodeLlrs(_arrays.to_java_rows(frames[part])))

    def decode_likelihoods(self, likelihoods: ArrayLike, centres: ArrayLike | None = None, *, soft: bool = False,
                           schedule: str | None = None, max_iterations: int | None = None, retries: int | None = None,
                           algorithm: str | None = None,
                           mmse: bool = True, shortcuts: bool = True, threads: int | None = None,
                           **unknown: object) -> Decoded:
        """Decode frames from any memoryless channel.

        Parameters
        ----------
        likelihoods : array_like, shape (..., self.n, self.p)
            For each coordinate of the lattice point, the likelihood of each residue modulo p, in any scale.
            The point is what `encode` gives, less `offsets`.
        centres : array_like, shape (..., self.n)
            Estimates of the point: each decided residue is lifted to the integer nearest its own. PAM needs none.
        soft, schedule, algorithm, max_iterations, retries, mmse, shortcuts, threads
            As in `decode`.

        Examples
        --------
        A channel that erases every tenth bit of a binary code:

        >>> import leechcodes as lc
        >>> code = lc.design(p=2, dc=3, dr=3, n=200, shaping="pam")
        >>> bits = np.arange(code.bits) % 2
        >>> likelihoods = np.eye(2)[(code.encode(bits) - code.offsets()).astype(int)]
        >>> likelihoods[::10] = 1
        >>> np.array_equal(code.decode_likelihoods(likelihoods).bits, bits)
        True
        """
        if self.scheme != "lattice":
            raise ValueError(f"the scheme '{self.scheme}' takes samples or LLRs; see decode and decode_llrs")
        given = _arrays.numbers(likelihoods, "likelihoods")
        tables, leading = _arrays.rows(given, "likelihoods", self.n, self.p)
        _arrays.require(np.isfinite(given) & (given >= 0), given, "likelihoods", "finite and not negative")
        if centres is None and self.levels is None:
            raise ValueError("a lattice's residues need centres to be lifted to; give the received samples")
        centres = np.zeros(leading + (self.n,)) if centres is None else centres
        points, shape = _arrays.samples(centres, "centres", self.n)
        if shape != leading:
            raise ValueError(f"centres must have the shape {leading + (self.n,)}, not {shape + (self.n,)}")
        with java():
            codec = _keywords.with_decoder(self._codec, unknown, schedule=schedule, retries=retries, mmse=mmse,
                                           algorithm=algorithm,
                                           max_iterations=max_iterations, shortcuts=shortcuts, threads=threads)
            _keywords.refuse_unknown(self.decode_likelihoods, unknown)
            return self._gather(codec, soft, leading, self.n * self.p, lambda own, part: own.decodeLikelihoods(
                _arrays.to_java_rows(tables[part]), _arrays.to_java_rows(points[part])))

    def offsets(self, frame: int = 0) -> NDArray[np.float64]:
        """Return what `encode` adds to a frame's lattice point: its dither, or minus the points' mean.

        Examples
        --------
        >>> import leechcodes as lc
        >>> lc.design(p=3, n=30, shaping="pam").offsets()[:2].tolist()
        [-1.0, -1.0]
        """
        if self.scheme != "lattice":
            raise ValueError(f"the scheme '{self.scheme}' sends no lattice point; see levels")
        with java():
            return _arrays.from_java(self._codec.constellation().offsets(int(frame)), np.float64).copy()

    def _messages(self, bits: ArrayLike) -> tuple[NDArray[Any], tuple[int, ...]]:
        given = _arrays.numbers(bits, "bits")
        batch = _arrays.rows(given, "bits", self.bits)
        if given.dtype.kind == "f" or given.min(initial=0) < 0 or given.max(initial=0) > 1:
            _arrays.require((given == 0) | (given == 1), given, "bits", "0 or 1")
        return batch

    def _gather(self, codec: Any, soft: object, leading: tuple[int, ...], width: int,
                decode: Callable[[Any, slice], Any]) -> Decoded:
        shape: tuple[int, ...] = ()
        if _keywords.flag("soft", soft):
            codec, shape = codec.withSoftValues(), (self.sent,) if self.sent else (self.n, self.p)
        return gather(lambda part: decode(codec, part), leading, width, self.bits, shape)


def _from_frame(codec: Any, first_frame: int, part: slice) -> Any:
    number = int(first_frame) + part.start
    return codec.fromFrame(number) if number else codec
