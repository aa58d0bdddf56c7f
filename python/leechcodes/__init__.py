"""Lattice codes on the Gaussian channel.

This is a thin layer on the Java library, which starts in this process on first use. Keyword
arguments are the options of the ``leech`` command, with underscores for hyphens.

Examples
--------
>>> import numpy as np
>>> import leechcodes as lc
>>> code = lc.design("paper", n=240)
>>> rng = np.random.default_rng(1)
>>> bits = rng.integers(0, 2, (5, code.bits))
>>> variance = code.noise_variance(ebn0=13)
>>> y = code.encode(bits) + rng.normal(0, variance**0.5, (5, code.n))
>>> np.array_equal(code.decode(y, variance).bits, bits)
True
"""

from ._codec import Design
from ._compression import compress, expand
from ._curves import Curve, load
from ._decoded import Decoded
from ._design import design
from ._jvm import kernel
from ._lattices import Voronoi, quantize
from ._modem import Burst, Received, demodulate, modulate, radio_channel
from ._simulation import simulate

__version__ = "0.3.0"

__all__ = [
    "Burst", "Curve", "Decoded", "Design", "Received", "Voronoi", "compress", "demodulate", "design", "expand",
    "kernel", "load", "modulate", "quantize", "radio_channel", "simulate",
]
