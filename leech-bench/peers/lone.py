"""A workload for the benchmarks: for each line of input, the seconds to encode and decode one frame at a time."""

import sys
import time

import numpy as np

import leechcodes as lc

FRAMES = 40

code = lc.design("gaussian", n=10_000)
variance = code.noise_variance(gap=0.8)
rng = np.random.default_rng(90210)
for _ in sys.stdin:
    bits = rng.integers(0, 2, (FRAMES, code.bits), np.uint8)
    noise = rng.normal(0, variance**0.5, (FRAMES, code.n))
    start = time.perf_counter()
    for message, own in zip(bits, noise):
        code.decode(code.encode(message) + own, variance)
    print((time.perf_counter() - start) / FRAMES, flush=True)
