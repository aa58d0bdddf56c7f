"""Times Python's batches against the command on the same work, in alternation, and prints the ratios.

Run it from this folder, after 'mvn package', with nothing else running.
"""

import csv
import os
import statistics
import subprocess
import time
from pathlib import Path
from typing import Any, Callable

import numpy as np

import leechcodes as lc

LEECH = str(Path(__file__).resolve().parent.parent / "leech")
TABLE = Path(os.environ.get("LEECH_5G_BG2", Path(__file__).resolve().parents[2] / "shared/public/qc/5G_bg2.csv"))
ROUNDS = 5
TARGET = 0.85


def command(options: dict[str, Any], gap: float, frames: int) -> float:
    """Return the seconds of the command's last point. The two before it warm it up."""
    words = [f"{'-' if len(name) == 1 else '--'}{name}={value}" for name, value in options.items()]
    words += f"--gap {gap},{gap + 1e-6},{gap + 2e-6} --min-errors 0 --max-frames {frames} --format csv".split()
    output = subprocess.run([LEECH, "simulate", *words], capture_output=True, text=True, check=True).stdout
    return float(list(csv.DictReader(output.splitlines()))[-1]["seconds"])


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def compare(name: str, gap: float, frames: int, **options: Any) -> None:
    code = lc.design(**options)
    rng = np.random.default_rng(90210)
    bits = rng.integers(0, 2, (frames, code.bits), np.uint8)
    variance = code.noise_variance(gap=gap)
    y = code.encode(bits) + rng.normal(0, variance**0.5, (frames, code.n))
    works: dict[str, Callable[[], float]] = {
        "encode and decode": lambda: timed(lambda: (code.encode(bits), code.decode(y, variance))),
        "the same, frame by frame": lambda: frames / 100 * timed(
            lambda: [(code.encode(bits[i]), code.decode(y[i], variance)) for i in range(100)]),
        "simulate": lambda: float(lc.simulate(code, gap=gap, min_errors=0, max_frames=frames)["seconds"][0]),
    }
    for work in [*works.values()] * 2:
        work()
    rounds = [(command(options, gap, frames), {key: work() for key, work in works.items()}) for _ in range(ROUNDS)]
    for key in works:
        ratios = [theirs / ours[key] for theirs, ours in rounds]
        median = statistics.median(ratios)
        verdict = "" if "frame by frame" in key else f"{TARGET}, {'met' if median >= TARGET else 'missed'}"
        print(f"| {name}: {key} | {median:.2f} ({min(ratios):.2f}–{max(ratios):.2f}) | {verdict} |", flush=True)


if __name__ == "__main__":
    print("| Work | Times as fast as the command | Target |\n|---|---|---|")
    compare("paper", 1.1, 1500, preset="paper")
    compare("strong", 1.1, 800, preset="strong")
    if TABLE.is_file():
        compare("5G", 3, 15_000, code=TABLE, k=2000, sent=3008)
