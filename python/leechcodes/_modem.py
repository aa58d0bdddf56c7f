"""Bytes to samples and back, at symbol rate or for a radio."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _commands
from ._design import Design, design
from ._jvm import java_class, refusals

_USUAL_SPS = 4


@dataclass(frozen=True)
class Burst:
    """What a radio's receiver measured of one burst.

    Attributes
    ----------
    start : int
        The sample at which its first whole block starts.
    blocks : int
        The blocks that were found, decodable or not.
    esn0 : float
        Es/N0 of a complex symbol, in dB.
    frequency_offset, clock_ppm, dc_offset : float
        As in `radio_channel`.
    gain : float
        The signal's RMS.
    echo : float
        The largest echo that the equaliser undoes, over the direct signal.
    mirrored : bool
    """

    start: int
    blocks: int
    esn0: float
    frequency_offset: float
    clock_ppm: float
    gain: float
    dc_offset: float
    echo: float
    mirrored: bool


@dataclass(frozen=True)
class Received:
    """What came of demodulating.

    Attributes
    ----------
    data : bytes
        Only bytes whose checksums hold, at their offsets, with zeros for lost ones.
    complete : bool
        Whether every byte was recovered. Check it.
    lost : list of (int, int or None)
        Each lost range's first byte, and the one after its last, or None for an unknown end.
    bursts : list of Burst
        Empty at symbol rate.
    """

    data: bytes
    complete: bool
    lost: list[tuple[int, int | None]]
    bursts: list[Burst]


def _setting(code: Design | None, radio: bool, sps: float | None) -> tuple[Any, float]:
    """Return the codec and the samples a symbol, which are 0 at symbol rate."""
    if sps is not None and not radio:
        raise ValueError("sps needs radio=True; without it the samples are at symbol rate")
    if code is not None and not isinstance(code, Design):
        raise ValueError(f"code must be what leechcodes.design returns, not {type(code).__name__}")
    with refusals():
        rate = java_class("radio.Waveform").requireSps(float(_USUAL_SPS if sps is None else sps)) if radio else 0
    return (code or design("gaussian" if radio else "strong"))._codec, float(rate)


def _reals(samples: ArrayLike, radio: bool) -> Any:
    array = _arrays.numbers(samples, "samples", "iufc")
    if radio and (array.dtype.kind != "c" or array.ndim != 1):
        raise ValueError(f"a radio's samples are a complex vector, not {array.dtype} of shape {array.shape}")
    complex_ = array.dtype.kind == "c"
    return _arrays.to_java(np.ascontiguousarray(array, np.complex128).view(np.float64) if complex_ else array)


def modulate(data: bytes | bytearray | memoryview | NDArray[Any], code: Design | None = None, *, radio: bool = False,
             sps: float | None = None) -> NDArray[Any]:
    """Turn bytes into samples, as ``leech encode`` does.

    Parameters
    ----------
    data : bytes-like or ndarray
        An array is sent as its bytes, in C order.
    code : Design, optional
        The default is the command's: "strong", or for a radio "gaussian".
    radio : bool
        Whether to make a waveform that a radio can send.
    sps : float, optional
        For a radio, complex samples a symbol, from 2 to 256. The default is 4.

    Returns
    -------
    ndarray
        Of float64 at symbol rate. For a radio, of complex128 with a mean power of 1.

    Examples
    --------
    >>> code = design("paper", n=480)
    >>> demodulate(modulate(b"hello", code), code).data
    b'hello'
    """
    if not isinstance(data, (bytes, bytearray, memoryview, np.ndarray)) or getattr(data, "dtype", None) == object:
        raise ValueError(f"data must be bytes or an array of numbers, not {type(data).__name__}")
    raw = np.frombuffer(data.tobytes() if isinstance(data, np.ndarray) else bytes(data), np.int8)
    codec, rate = _setting(code, radio, sps)
    with refusals():
        samples = java_class("cli.embed.Modem").encode(codec, _arrays.to_java(raw, np.int8), rate)
    return _arrays.from_java(samples, np.complex128 if radio else np.float64).copy()


def demodulate(samples: ArrayLike, code: Design | None = None, *, radio: bool = False, sps: float | None = None,
               **options: object) -> Received:
    """Find frames in samples and turn them back into bytes, as ``leech decode`` does.

    Parameters
    ----------
    samples : array_like
        Real or complex at symbol rate, and complex for a radio.
    code, radio, sps
        As in `modulate`.
    **options
        As in `Design.decode`.

    Examples
    --------
    >>> code = design("paper", n=480)
    >>> capture = radio_channel(modulate(b"hello", code, radio=True), esn0=23, frequency_offset=0.01, delay=900)
    >>> received = demodulate(capture, code, radio=True)
    >>> received.data, received.complete, round(received.bursts[0].frequency_offset, 3)
    (b'hello', True, 0.01)
    """
    codec, rate = _setting(code, radio, sps)
    with refusals():
        result = java_class("cli.embed.Modem").decode(codec, _reals(samples, radio), rate, _commands.words(options))
    return Received(
        _arrays.from_java(result.data(), np.uint8).tobytes(),
        bool(result.reception().isComplete() and result.reception().surplusFrames() == 0),
        [(int(first), None if end < 0 else int(end)) for first, end in result.lost()],
        [Burst(int(burst.start()), int(burst.blocks()), float(burst.esn0Db()), float(burst.frequency()),
               float(burst.clockPpm()), float(burst.gain()), float(burst.dcOffset()), float(burst.echo()),
               bool(burst.mirrored())) for burst in result.bursts()])


def radio_channel(samples: ArrayLike, *, esn0: float, sps: float = _USUAL_SPS, seed: int = 1,
                  **impairments: object) -> NDArray[np.complex128]:
    """Return a clean burst as a receiving radio would capture it, as ``leech channel --radio`` does.

    Parameters
    ----------
    samples : array_like of complex
    esn0 : float
        Es/N0 of a complex symbol, in dB.
    sps : float
        Complex samples a symbol.
    seed : int
        Selects the noise.
    **impairments
        ``delay`` in samples, ``phase`` in degrees, ``frequency_offset`` in symbol rates, ``clock_ppm``,
        ``phase_noise`` as the standard deviation of the phase's step in one symbol, in radians,
        ``dc_offset`` over the RMS, ``gain_drift`` in a million
        symbols, ``mirror``, ``echo`` as a list of (symbols, size) or (symbols, size, degrees), and ``drop``
        as a list of (first, count).

    Examples
    --------
    >>> radio_channel(np.ones(1000, complex), esn0=20, drop=[(10, 5)], echo=[]).shape
    (995,)
    """
    texts = {name.replace("_", "-"): _commands.text(value) for name, value in impairments.items() if value is not None}
    with refusals():
        named = java_class("java.util.HashMap")({name: text for name, text in texts.items() if text})
        capture = java_class("cli.embed.Modem").channel(_reals(samples, True), float(sps), float(esn0), named,
                                                        int(seed))
    return _arrays.from_java(capture, np.complex128).copy()
