"""Bytes to samples and back, at symbol rate or for a radio."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Iterable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _keywords
from ._calls import java
from ._codec import Design
from ._design import design
from ._jvm import java_class

_USUAL_SPS = 4
_LATEST_WAVEFORM = 2
_USUAL_GUARD = 8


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
    waveform : int
        The waveform's version.
    rate : float or None
        The bits a dimension of the mode that its header names, if it names one.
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
    waveform: int = 1
    rate: float | None = None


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
    cause : str or None
        Why a radio lost bytes, and what would cure it, if the receiver can tell.
    """

    data: bytes
    complete: bool
    lost: list[tuple[int, int | None]]
    bursts: list[Burst]
    cause: str | None = None


def _require_radio(radio: bool, **settings: object) -> None:
    for name, value in settings.items():
        if value is not None and not radio:
            raise ValueError(f"{name} needs radio=True; without it the samples are at symbol rate")


def _codec(code: Design | None, radio: bool, guard: int | None = None) -> Any:
    if code is not None and not isinstance(code, Design):
        raise ValueError(f"code must be what leechcodes.design returns, not {type(code).__name__}")
    return (code or (design("gaussian", guard=guard) if radio else design("strong")))._codec


def _modem(codec: Any, radio: bool, sps: float | None, version: int = _LATEST_WAVEFORM, offset: float = 0) -> Any:
    kind = java_class("radio.MemoryModem")
    if not radio:
        return kind.atSymbolRate(codec)
    return kind.forRadio(codec, float(_USUAL_SPS if sps is None else sps), version, float(offset))


def _burst(burst: Any) -> Burst:
    return Burst(int(burst.start()), int(burst.blocks()), float(burst.esn0Db()), float(burst.frequency()),
                 float(burst.clockPpm()), float(burst.gain()), float(burst.dcOffset()), float(burst.echo()),
                 bool(burst.mirrored()), int(burst.version()),
                 float(burst.mode().get().rate()) if burst.mode().isPresent() else None)


def _reals(samples: ArrayLike, radio: bool) -> Any:
    array = _arrays.numbers(samples, "samples", "iufc")
    if radio and (array.dtype.kind != "c" or array.ndim != 1):
        raise ValueError(f"a radio's samples are a complex vector, not {array.dtype} of shape {array.shape}")
    complex_ = array.dtype.kind == "c"
    return _arrays.to_java(np.ascontiguousarray(array, np.complex128).view(np.float64) if complex_ else array)


def modulate(data: bytes | bytearray | memoryview | NDArray[Any], code: Design | None = None, *, radio: bool = False,
             sps: float | None = None, repair: float | None = None, waveform: int | None = None,
             frequency_offset: float | None = None) -> NDArray[Any]:
    """Turn bytes into samples, as ``leech encode`` does.

    Parameters
    ----------
    data : bytes-like or ndarray
        An array is sent as its bytes, in C order.
    code : Design, optional
        The default is the command's: "strong", or for a radio "gaussian" with a guard of 8. A radio's header names
        "gaussian" with n = 10,000 at any rate, with that guard or none, and `demodulate` then needs no code.
    radio : bool
        Whether to make a waveform that a radio can send.
    sps : float, optional
        For a radio, complex samples a symbol, from 2 to 256. The default is 4.
    repair : float, optional
        Repair packets for each 100 of the data's, up to 400. The default is 10 for a radio, and otherwise 0.
    waveform : int, optional
        For a radio, the waveform's version: 2, or 1 for a receiver of release 0.2. That has no guard or repair
        packets by default.
    frequency_offset : float, optional
        For a radio, moves the signal off the carrier by this share of the symbol rate.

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
    _require_radio(radio, sps=sps, waveform=waveform, frequency_offset=frequency_offset)
    given = _keywords.integer("waveform", waveform)
    version = _LATEST_WAVEFORM if given is None else given
    with java():
        modem = _modem(_codec(code, radio, _USUAL_GUARD if version > 1 else None), radio, sps, version,
                       _keywords.real("frequency_offset", frequency_offset) or 0)
        if repair is not None:
            modem = modem.withRepair(_keywords.real("repair", repair) or 0.0)
        samples = modem.encode(_arrays.to_java(raw, np.int8))
    return _arrays.from_java(samples, np.complex128 if radio else np.float64).copy()


def demodulate(samples: ArrayLike, code: Design | None = None, *, radio: bool = False, sps: float | None = None,
               schedule: str | None = None, max_iterations: int | None = None, retries: int | None = None,
               algorithm: str | None = None,
               outliers: float | None = None, mmse: bool = True, shortcuts: bool = True, threads: int | None = None,
               **unknown: object) -> Received:
    """Find frames in samples and turn them back into bytes, as ``leech decode`` does.

    Parameters
    ----------
    samples : array_like
        Real or complex at symbol rate, and complex for a radio.
    code, radio, sps
        As in `modulate`.
    schedule, algorithm, max_iterations, retries, mmse, shortcuts, threads
        As in `Design.decode`.
    outliers : float, optional
        As in `Design.decode`, but the default is 0.001.

    Examples
    --------
    >>> code = design("paper", n=480)
    >>> capture = radio_channel(modulate(b"hello", code, radio=True), esn0=23, frequency_offset=0.01, delay=900)
    >>> received = demodulate(capture, code, radio=True)
    >>> received.data, received.complete, round(received.bursts[0].frequency_offset, 3)
    (b'hello', True, 0.01)
    """
    _require_radio(radio, sps=sps)
    with java():
        codec = _keywords.with_decoder(_codec(code, radio), unknown, schedule=schedule, retries=retries,
                                       algorithm=algorithm,
                                       max_iterations=max_iterations, mmse=mmse, shortcuts=shortcuts, threads=threads)
        _keywords.refuse_unknown(demodulate, unknown)
        modem = _modem(codec, radio, sps)
        if outliers is not None:
            modem = modem.withOutliers(_keywords.real("outliers", outliers) or 0.0)
        result = modem.decode(_reals(samples, radio))
    return Received(
        _arrays.from_java(result.data(), np.uint8).tobytes(),
        bool(result.reception().isComplete() and result.reception().surplusFrames() == 0),
        [(int(gap.first()), int(gap.end().getAsLong()) if gap.end().isPresent() else None) for gap in result.gaps()],
        [_burst(burst) for burst in result.bursts()],
        str(result.diagnosis().get().describe(lambda name: name)) if result.diagnosis().isPresent() else None)


def radio_channel(samples: ArrayLike, *, esn0: float, sps: float = _USUAL_SPS, seed: int = 1,
                  delay: float | None = None, phase: float | None = None, frequency_offset: float | None = None,
                  clock_ppm: float | None = None, phase_noise: float | None = None, dc_offset: float | None = None,
                  gain_drift: float | None = None, mirror: bool | None = None,
                  echo: Iterable[Iterable[float]] | None = None, drop: Iterable[Iterable[int]] | None = None,
                  **unknown: object) -> NDArray[np.complex128]:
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
    delay : float, optional
        Idle samples before the burst. As many follow it.
    phase : float, optional
        The carrier's phase at the start, in degrees.
    frequency_offset : float, optional
        As a share of the symbol rate.
    clock_ppm : float, optional
        By how much the receiver's sample clock is faster.
    phase_noise : float, optional
        The standard deviation of the phase's random step in one symbol, in radians.
    dc_offset, gain_drift : float, optional
        As shares of the RMS. The drift is that in a million symbols.
    mirror : bool, optional
        Whether to mirror the spectrum.
    echo : list of (symbols, size) or (symbols, size, degrees), optional
    drop : list of (first, count), optional
        Runs of complex samples to leave out.

    Examples
    --------
    >>> radio_channel(np.ones(1000, complex), esn0=20, drop=[(10, 5)], echo=[]).shape
    (995,)
    """
    given = dict(delay=delay, phase=phase, frequency_offset=frequency_offset, clock_ppm=clock_ppm,
                 phase_noise=phase_noise, dc_offset=dc_offset, gain_drift=gain_drift, mirror=mirror, echo=echo,
                 drop=drop)
    for name in unknown:
        raise ValueError(f"there is no impairment '{name}'; they are {', '.join(given)}")
    texts = {name.replace("_", "-"): _keywords.text(value) for name, value in given.items() if value is not None}
    with java():
        air = java_class("radio.Impairments").of(_keywords.parameters({k: text for k, text in texts.items() if text}))
        source = java_class("io.samples.SampleSource").of(_reals(samples, True))
        capture = java_class("radio.RadioChannel")(source, float(sps), float(esn0), air, int(seed)).readAll()
    return _arrays.from_java(capture, np.complex128).copy()
