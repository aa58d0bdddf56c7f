"""Passes samples and matrices between Leech and real NumPy and SciPy, in both directions.

Takes the leech command, and works in the current folder.
"""
import subprocess
import sys

import numpy as np
import scipy.io

DESIGN = ["--preset", "paper", "-n", "1008"]
PAYLOAD = bytes(range(256)) * 3


def leech(*arguments, data=None):
    return subprocess.run([sys.argv[1], *arguments], input=data, stdout=subprocess.PIPE, check=True).stdout


raw = np.frombuffer(leech("encode", "-", "-o", "-", *DESIGN, data=PAYLOAD), dtype="<f4")
assert raw.size == 3 * 1008 and abs(np.mean(raw**2) / 88.9 - 1) < 0.05

leech("encode", "-", "-o", "real.npy", *DESIGN, data=PAYLOAD)
assert np.load("real.npy").dtype == np.float32 and np.array_equal(np.load("real.npy"), raw)
leech("encode", "-", "-o", "complex.npy", "--datatype", "cf32", *DESIGN, data=PAYLOAD)
assert np.array_equal(np.load("complex.npy"), raw[0::2] + 1j * raw[1::2])

noisy = 0.01 * (raw + np.random.default_rng(1).normal(size=raw.size))
np.save("rows.npy", noisy.reshape(3, 1008))
(noisy[0::2] + 1j * noisy[1::2]).astype(np.complex64).tofile("noisy.cf32")
for name in ("rows.npy", "noisy.cf32"):
    assert leech("decode", name, "-o", "-", *DESIGN) == PAYLOAD, name

leech("code", "-n", "48", "-o", "ours.mtx")
scipy.io.mmwrite("theirs.mtx", scipy.io.mmread("ours.mtx").tocsc())
assert leech("code", "--code", "theirs.mtx", "-p", "13") == leech("code", "-n", "48")
print("NumPy and SciPy agree with Leech in both directions.")
