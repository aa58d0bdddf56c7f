"""Monte Carlo error rates."""

from __future__ import annotations

import os
import sys
import tempfile
from pathlib import Path

from . import _commands
from ._curves import Curve
from ._design import Design
from ._jvm import java_class


def simulate(code: Design, *, output: str | os.PathLike[str] | None = None, resume: Curve | None = None,
             progress: bool | None = None, **options: object) -> Curve:
    """Measure error rates, with the counts that ``leech simulate`` gives.

    Ctrl-C ends the run early. The curve so far is returned, and its last point's ``stop`` is "unfinished".

    Parameters
    ----------
    code : Design
    output : path, optional
        A result file that is saved as the run goes. If it is there already, the run resumes or extends it.
    resume : Curve, optional
        A curve of the same experiment to carry on from.
    progress : bool, optional
        Whether to show a progress line. The default is to do so in a terminal or a notebook.
    **options
        The levels in dB, as one of ``ebn0``, ``esn0``, ``snr``, ``vnr`` and ``gap``.
        When a point ends: ``min_errors`` (100), ``max_frames``, ``max_time``, ``target_fer``.
        The link: ``link="relay"`` with ``gains``, ``link="dirty-paper"`` with ``interference``, or
        ``scheme="bicm"`` or ``"pas"`` with ``bits`` and ``bit_order``. And ``seed``, ``label``, ``shard``,
        and those of `Design.decode`.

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
    chosen = dict(code._options)
    if {options.get("scheme"), options.get("link")} & {"bicm", "pas"}:
        # A baseline takes only the code, and has its own signal.
        chosen.update(preset=None, shaping=None)
    if progress is None:
        progress = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
    with tempfile.TemporaryDirectory() as folder:
        file = None if output is None else Path(output)
        if resume is not None:
            file = file or Path(folder, "resume")
            resume.save(file)
        given: dict[str, object] = {**chosen, **options, "format": "json", "output": file}
        try:
            text = _commands.run(["simulate", *_commands.words(given)], progress=progress, stoppable=True)
        except ValueError as refusal:
            raise ValueError(str(refusal).replace(os.path.join(folder, ""), "")) from None
    return Curve(java_class("sim.results.ResultFormat").fromJson(text, "the results"))
