"""Monte Carlo error rates."""

from __future__ import annotations

import os
import sys
from typing import Any, Iterable, Iterator, Mapping

import numpy as np
from numpy.typing import ArrayLike

from . import _calls, _interrupts, _keywords, _settings
from ._codec import Design
from ._curves import Curve, one_scale
from ._jvm import java_class
from ._progress import Progress

_BINARY = ("bicm", "pas")
_OF_SCHEMES = ("bits", "puncture", "bit_order")


def simulate(code: Design, *, ebn0: ArrayLike | None = None, esn0: ArrayLike | None = None,
             snr: ArrayLike | None = None, vnr: ArrayLike | None = None, gap: ArrayLike | None = None,
             min_errors: int | None = None, max_frames: float | None = None, max_time: float | str | None = None,
             target_fer: float | None = None, seed: int | None = None, shard: str | None = None,
             label: str | None = None, output: str | os.PathLike[str] | None = None, resume: Curve | None = None,
             progress: bool | None = None,
             link: str | None = None, gains: ArrayLike | None = None, coefficients: ArrayLike | None = None,
             fading: str | None = None, users: int | None = None, interference: float | None = None,
             schedule: str | None = None, max_iterations: int | None = None, retries: int | None = None,
             algorithm: str | None = None,
             outliers: float | None = None, mmse: bool = True, shortcuts: bool = True, threads: int | None = None,
             **changes: object) -> Curve:
    """Measure a design's error rates, with the counts that ``leech simulate`` gives.

    Ctrl-C ends the run early. The curve so far is returned, and its last point's ``stop`` is "unfinished".

    Parameters
    ----------
    code : Design
    ebn0, esn0, snr, vnr, gap : float or array_like
        The levels in dB, on exactly one of these scales.
    min_errors, max_frames : int, optional
        A point ends at this many wrong frames, by default 100 and with 0 never, or at this many frames.
    max_time : float or str, optional
        It also ends after this many seconds, or after a time such as "15m".
    target_fer : float, optional
        The sweep ends after the first point below this rate.
    seed : int, optional
        Selects the messages and the noise. The default is 1.
    shard : str, optional
        "I/N" runs only the frames that are I modulo N.
    label : str, optional
        The curve's name in plots.
    output : path, optional
        A result file that is saved as the run goes. If it is there already, the run resumes or extends it.
    resume : Curve, optional
        A curve of the same experiment to carry on from.
    progress : bool, optional
        Whether to show a progress line. The default is to do so in a terminal or a notebook.
    link : str, optional
        "relay", with ``gains``, ``coefficients``, ``fading`` and ``users``; "dirty-paper", with ``interference``
        in dB; "impulses:count=6"; or a Java class of your own, as in "ImpulseLink:share=0.05".
    schedule, algorithm, max_iterations, retries, outliers, mmse, shortcuts, threads
        As in `Design.decode`.
    **changes
        Keywords of `design`, such as ``scheme="bicm", bits=4``. The run is then of the design that they make of
        ``code``, from the same matrix.

    Examples
    --------
    >>> import leechcodes as lc
    >>> code = lc.design("paper", n=240)
    >>> curve = lc.simulate(code, gap=[0.5, 1], max_frames=50, min_errors=0, progress=False)
    >>> curve["frames"].tolist()
    [50, 50]
    >>> lc.simulate(code, gap=1, max_frames=80, min_errors=0, resume=curve, progress=False)["frames"].tolist()
    [50, 80]
    """
    if not isinstance(code, Design):
        raise ValueError(f"code must be what leechcodes.design returns, not {type(code).__name__}")
    if resume is not None and not isinstance(resume, Curve):
        raise ValueError(f"resume must be a curve, not {type(resume).__name__}; a file resumes as output")
    scale, levels = one_scale(ebn0=ebn0, esn0=esn0, snr=snr, vnr=vnr, gap=gap)
    run: dict[str, Any] = dict(
        min_errors=_keywords.count("min_errors", min_errors, 64), max_frames=_keywords.long("max_frames", max_frames),
        max_time=_keywords.word("max_time", max_time), target_fer=_keywords.real("target_fer", target_fer),
        seed=_keywords.long("seed", seed), shard=_keywords.word("shard", shard), label=_keywords.word("label", label))
    of_link: dict[str, object] = dict(
        gains=gains, coefficients=coefficients, fading=fading, users=users, interference=interference)
    link = _keywords.word("link", link) or "awgn"
    if link.split(":")[0] in _BINARY:
        changes["scheme"], link = link, "awgn"
    elif link != "awgn":
        of_link.update({name.replace("_", "-"): changes.pop(name, None) for name in _OF_SCHEMES})
    parameters = {name: text for name, value in of_link.items() if (text := _keywords.word(name, value)) is not None}
    aliases = {name: changes.pop(name) for name in list(changes) if name not in _settings.NAMES}
    if progress is None:
        progress = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
    with _calls.java():
        _keywords.refuse_unknown(simulate, {name: None for name in aliases if name not in ("no_mmse", "no_shortcuts")})
        code = _changed(code, changes)
        codec = _keywords.with_decoder(code._codec, aliases, schedule=schedule, max_iterations=max_iterations,
                                       algorithm=algorithm,
                                       retries=retries, mmse=mmse, shortcuts=shortcuts, threads=threads,
                                       outliers=outliers)
        constant = _keywords.constant("scale", scale, "constellation.NoiseScale")
        texts = list(_level_texts(levels))
        points = java_class("sim.NoiseLevels").parse(constant, _java_list(texts))
        command = ["leech", "simulate", *_settings.as_command({
            **code._settings, scale: ",".join(texts), **run, "link": None if link == "awgn" else link, **parameters,
            **_decoder_record(codec.decoder())})]
        simulation = _simulation(codec, constant, run).describedAs(run["label"] or "", _java_list(command))
        simulation.savingTo(None if output is None else _calls.path(output))
        simulation.resuming(None if resume is None else resume._results)
        with Progress(bool(progress)).listening() as listener:
            simulation.reportingTo(listener)
            if link == "awgn" and not parameters:
                results = simulation.run(codec, points)
            else:
                experiment = java_class("sim.Experiment").of(codec, link, _keywords.parameters(parameters))
                results = simulation.run(lambda: experiment, points)
        curve = Curve(results)
        interrupted = _interrupts.absorb()
    if interrupted:
        _calls.warn("interrupted" if output is None else f"interrupted; the same call resumes from {output}")
    return curve


def _changed(code: Design, changes: Mapping[str, object]) -> Design:
    settings = dict(code._settings)
    if str(changes.get("scheme")).lower().split(":")[0] in _BINARY:
        # These take only the code, and have their own signal.
        settings.pop("preset", None)
        settings.pop("shaping", None)
    settings = {name: value for name, value in settings.items() if name not in changes}
    settings.update(_settings.checked(changes))
    same = settings.keys() == code._settings.keys() and all(
        value is code._settings[name] or (isinstance(value, (str, int, float)) and value == code._settings[name])
        for name, value in settings.items())
    return code if same else Design(settings)


def _level_texts(levels: object) -> Iterator[str]:
    """An array of any shape holds levels. Only a tuple within a list is a range, of start, step and stop."""
    if isinstance(levels, np.ndarray):
        yield _keywords.text(levels.ravel())
    elif isinstance(levels, Iterable) and not isinstance(levels, str):
        for item in levels:
            yield from [_keywords.text([item])] if isinstance(item, tuple) else _level_texts(item)
    else:
        yield _keywords.text(levels)


def _java_list(texts: list[str]) -> Any:
    return java_class("java.util.ArrayList")(texts)


def _decoder_record(settings: Any) -> dict[str, object]:
    return dict(schedule=str(settings.schedule().name()).lower(), max_iterations=int(settings.maxIterations()),
                retries=int(settings.retries()), outliers=float(settings.outliers()) or None,
                algorithm="min-sum" if str(settings.algorithm()) == "min-sum" else None,
                no_mmse=not settings.mmse(), no_shortcuts=not settings.shortcuts())


def _simulation(codec: Any, scale: Any, run: Mapping[str, Any]) -> Any:
    def given(name: str, usual: object) -> Any:
        return usual if run[name] is None else run[name]

    rule = java_class("sim.StopRule")
    seconds = float("inf") if run["max_time"] is None else rule.seconds(run["max_time"])
    trial = java_class("sim.Trial")(codec.decoder(), scale, given("seed", 1),
                                    java_class("sim.Shard").parse(given("shard", "0/1")))
    return java_class("sim.results.Simulation")(trial, rule(
        given("min_errors", 100), given("max_frames", 2**63 - 1), seconds, given("target_fer", 0.0))
    ).withThreads(codec.threads())
