"""Draws rate against the SNR at which result files pass an FER of 1e-2: rates.py RESULTS... FIGURE."""

import json
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import numpy as np

FER = 1e-2
STYLES = {
    "gaussian": ("#0072b2", "o"),
    "5G": ("#d55e00", "s"),
    "DVB-S2": ("#009e73", "^"),
    "DVB-S2, amplitude shaping": ("#cc79a7", "D"),
}


def crossing(results: dict[str, Any]) -> float:
    """Return the gap, between the last two points on a logarithmic scale. With no wrong frame it is the last's."""
    above, below = results["points"][-2:]
    if not above["fer"] >= FER > below["fer"]:
        raise ValueError("the last two points do not pass the FER")
    share = np.log(above["fer"] / FER) / np.log(above["fer"] / below["fer"]) if below["fer"] else 1
    return float(above["gap_db"] + share * (below["gap_db"] - above["gap_db"]))


def shannon_db(rate: Any) -> Any:
    return 10 * np.log10(4**rate - 1)


def main() -> None:
    curves = defaultdict(list)
    for name in sys.argv[1:-1]:
        results = json.loads(Path(name).read_text())
        curves[results["label"]].append((results["rate"], crossing(results)))

    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "leech"})
    _, (left, right) = plt.subplots(1, 2, figsize=(9.6, 4.4), layout="constrained")
    rates = np.geomspace(0.2, 8.3, 200)
    left.plot(shannon_db(rates), rates, color="black", linewidth=1, label="Shannon limit")
    for label, (colour, marker) in STYLES.items():
        rate, gap = np.array(sorted(curves[label])).T
        style = dict(color=colour, marker=marker, markersize=4, linewidth=1, label=label)
        left.plot(shannon_db(rate) + gap, rate, **style)
        right.plot(rate, gap, **style)
        print(label + ":", ", ".join(f"{own:.2f} dB at {bits:.2f}" for bits, own in zip(rate, gap)))
    left.set(xlabel="SNR for an FER of 0.01, dB", ylabel="Bits a dimension", ylim=(0, 8.3))
    left.legend(frameon=False)
    right.set(xscale="log", xlabel="Bits a dimension", ylabel="Gap to the Shannon limit, dB", ylim=(0, None))
    right.set_xticks([0.25, 0.5, 1, 2, 4, 8], ["0.25", "0.5", "1", "2", "4", "8"])
    right.minorticks_off()
    for axes in left, right:
        axes.grid(color="0.9")
    plt.savefig(sys.argv[-1], metadata={"Date": None})


if __name__ == "__main__":
    main()
