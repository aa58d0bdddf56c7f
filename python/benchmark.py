"""Times Python's batches against the command on the same work, in alternation, and prints the ratios.

Run it from this folder, after 'mvn package', with nothing else running.
"""

import csv
import statistics
import subprocess
import time
from pathlib import Path
from typing import Callable

import numpy as np

import leechcodes as lc

LEECH = str(Path(__file__).resolve().parent.parent / "leech")
FRAMES = 1000
ROUNDS = 3


def command(preset: str, gap: float) -> float:
    """Return the seconds of the command's second point. The first warms it up."""
    options = f"--preset {preset} --gap {gap},{gap + 1e-6} --min-errors 0 --max-frames {FRAMES} --format csv"
    output = subprocess.run([LEECH, "simulate", *options.split()], capture_output=True, text=True, check=True).stdout
    return float(list(csv.DictReader(output.splitlines()))[-1]["seconds"])


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def compare(preset: str, gap: float) -> None:
    code = lc.design(preset)
    rng = np.random.default_rng(90210)
    bits = rng.integers(0, 2, (FRAMES, code.bits), np.uint8)
    variance = code.noise_variance(gap=gap)
    y = code.encode(bits) + rng.normal(0, variance**0.5, (FRAMES, code.n))
    works: dict[str, Callable[[], float]] = {
        "encode and decode": lambda: timed(lambda: (code.encode(bits), code.decode(y, variance))),
        "the same, frame by frame": lambda: FRAMES / 100 * timed(
            lambda: [(code.encode(bits[i]), code.decode(y[i], variance)) for i in range(100)]),
        "simulate": lambda: float(lc.simulate(code, gap=gap, min_errors=0, max_frames=FRAMES)["seconds"][0]),
    }
    for work in works.values():
        work()
    rounds = [(command(preset, gap), {name: work() for name, work in works.items()}) for _ in range(ROUNDS)]
    for name in works:
        ratios = [theirs / ours[name] for theirs, ours in rounds]
        print(f"| {preset}: {name} | {statistics.median(ratios):.2f} ({min(ratios):.2f}–{max(ratios):.2f}) |")


if __name__ == "__main__":
    print("| Work | Speed over the command's |\n|---|---|")
    compare("paper", 1.1)
    compare("strong", 1.1)
