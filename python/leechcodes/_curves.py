"""Measured error rates, and their result files."""

from __future__ import annotations

import json
import os
from typing import Any, Iterator, Mapping

import numpy as np
from numpy.typing import NDArray

from ._calls import java, path as java_path
from ._jvm import java_class

SCALES = {"ebn0": "Eb/N0", "esn0": "Es/N0", "snr": "SNR", "vnr": "VNR", "gap": "Gap to capacity"}
_METRICS = {"fer": "Frame error rate", "ser": "Symbol error rate", "ber": "Bit error rate"}


def one_scale(**levels: Any) -> tuple[str, Any]:
    """Return the one scale that has a level, and that level."""
    given = [(scale, level) for scale, level in levels.items() if level is not None and level is not False]
    if len(given) != 1:
        raise ValueError(f"give the noise with exactly one of {', '.join(SCALES)}")
    return given[0]


class Curve(Mapping[str, NDArray[Any]]):
    """A curve's points, as an array for each column of the command's CSV, in ascending order of level.

    A value that does not apply is NaN. `simulate` and `load` make curves.

    Attributes
    ----------
    label : str
        Its name in a legend.
    scale : str
        What its levels were given as, such as "ebn0".
    record : dict
        The whole result file, with the design, the decoder and the seed.
    """

    def __init__(self, results: Any) -> None:
        # As text it needs no Java, and so pickles.
        self._text = str(java_class("sim.results.ResultFormat").toJson(results))
        self.record: dict[str, Any] = json.loads(self._text)
        self.label = str(results.label())
        self.scale: str = self.record["scale"]
        self._columns = {
            name: np.array([np.nan if point[name] is None else point[name] for point in self.record["points"]])
            for name in map(str, java_class("sim.results.Columns").NAMES)
        }

    @property
    def _results(self) -> Any:
        return java_class("sim.results.ResultFormat").fromJson(self._text, "the curve")

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self._columns[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Curve) and self.record == other.record

    def __repr__(self) -> str:
        rows = zip(self[self.scale + "_db"], self["frames"], self["frame_errors"], self["fer"], self["stop"])
        return "\n".join([self.label, f"{self.scale + '_db':>8}     frames  frame_errors       fer  stop"]
                         + ["{:8.3f} {:10d} {:13d} {:9.2e}  {}".format(*row) for row in rows])

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a result file, which the command can plot, merge and resume.

        Raises
        ------
        ValueError
            If the file holds results that would be lost.
        """
        with java(), java_class("sim.results.ResultFile").lock(java_path(path)) as file:
            file.supersede(self._results)

    def to_pandas(self) -> Any:
        """Return a pandas DataFrame with a row for each point.

        Examples
        --------
        >>> import leechcodes as lc
        >>> curve = lc.simulate(lc.design(n=48), ebn0=[9, 10], max_frames=20, progress=False)
        >>> curve.to_pandas()["frames"].tolist()
        [20, 20]
        """
        import pandas

        return pandas.DataFrame(self._columns)

    def plot(self, ax: Any = None, *, x: str | None = None, metric: str = "fer", **style: Any) -> Any:
        """Draw the curve with Matplotlib, with its 95% limits. A point with no errors shows its upper limit.

        Parameters
        ----------
        ax : matplotlib.axes.Axes, optional
            The default is the current one.
        x : {"ebn0", "esn0", "snr", "vnr", "gap"}, optional
            The default is the curve's own scale.
        metric : {"fer", "ser", "ber"}
        **style
            Passed to ``errorbar``.

        Returns
        -------
        matplotlib.axes.Axes

        Examples
        --------
        >>> import leechcodes as lc
        >>> lc.simulate(lc.design(n=48), ebn0=[9, 10], max_frames=20, progress=False).plot().get_yscale()
        'log'
        """
        scale = x or self.scale
        if scale not in SCALES or np.isnan(self[scale + "_db"]).any():
            raise ValueError(f"x must be one of {', '.join(SCALES)} that applies to this curve, not {scale!r}")
        if metric not in _METRICS:
            raise ValueError(f"metric must be one of {', '.join(_METRICS)}, not {metric!r}")
        if ax is None:
            import matplotlib.pyplot

            ax = matplotlib.pyplot.gca()
        levels, rates = self[scale + "_db"], self[metric]
        low, high = self.get(metric + "_low", rates), self.get(metric + "_high", rates)
        seen = rates > 0
        drawn = ax.errorbar(levels[seen], rates[seen], [(rates - low)[seen], (high - rates)[seen]],
                            **{"label": self.label.replace("$", r"\$"), "marker": "o", "capsize": 2, **style})
        bound = ~seen & (high > 0)
        ax.plot(levels[bound], high[bound], "v", color=drawn[0].get_color(), fillstyle="none")
        ax.set(yscale="log", xlabel=SCALES[scale] + " (dB)", ylabel=_METRICS[metric])
        ax.grid(True, alpha=0.3)
        ax.legend()
        return ax


def load(path: str | os.PathLike[str]) -> Curve:
    """Read a result file of any release.

    Examples
    --------
    >>> import tempfile
    >>> import leechcodes as lc
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     lc.simulate(lc.design(n=48), ebn0=9, max_frames=20, progress=False).save(folder + "/run.json")
    ...     lc.load(folder + "/run.json")["frames"].tolist()
    [20]
    """
    with java():
        return Curve(java_class("sim.results.ResultFormat").read(java_path(path)))
