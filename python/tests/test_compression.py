"""Compression, against NumPy's own files and arithmetic, and Voronoi codes."""

import io
import itertools
import json
import subprocess
import sys

import numpy as np
import pytest

import leechcodes as lc

RNG = np.random.default_rng(3)


def snr(x, y):
    return 10 * np.log10(x.var(dtype=float) / np.mean((y.astype(float) - x)**2))


def leech(*words):
    return subprocess.run([sys.executable, "-c", "from leechcodes._launcher import main; main()", *map(str, words)],
                          capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("dtype", ["<f2", ">f2", "<f4", ">f8"])
def test_shape_dtype_size_and_snr(dtype):
    x = np.asfortranarray(RNG.normal(3, 0.5, (70, 3, 101)).astype(dtype))
    data = lc.compress(x, bits=2.5, lattice="leech")
    back = lc.expand(data)
    assert (back.shape, back.dtype) == (x.shape, x.dtype)
    assert len(data) < 2.5 * x.size / 8 + 300
    assert snr(x, back) > 14.4
    assert 18 <= snr(x, lc.expand(lc.compress(x, snr=18, lattice="e8"))) < 18.3


@pytest.mark.parametrize("x", [np.float32(2.5), np.zeros((0, 3)), np.zeros((3, 0)), np.array([1.5, -2]),
                               np.full(999, 0.1), np.arange(12).reshape(3, 4), np.array(["a", "bcd"]), np.array([1j]),
                               np.array([True]), np.array([(1, 2.5)], "i2,f4"), np.array(["2026-01-01"], "M8[D]")])
def test_tiny_constant_and_other_arrays_are_exact(x):
    back = lc.expand(lc.compress(x, bits=1, lattice="e8"))
    assert (back.shape, back.dtype, back.tobytes()) == (x.shape, x.dtype, x.tobytes())


def test_rows_are_those_of_the_whole():
    data = lc.compress({"w": RNG.normal(size=(300, 1000)), "k": np.arange(9)}, bits=2, lattice="leech")
    whole = lc.expand(data)
    for name, rows in itertools.product(whole, [slice(130, 133), slice(-2, None), slice(None, 3, -7), slice(5, 5)]):
        assert np.array_equal(lc.expand(data, name=name, rows=rows), whole[name][rows])


def test_the_commands_keep_an_archive_and_a_models_file(tmp_path):
    x = RNG.normal(size=(40, 50)).astype(np.float32)
    np.savez_compressed(tmp_path / "a.npz", x=x.T, k=np.arange(5))
    assert " exact " in leech("compress", tmp_path / "a.npz", "--bits", 5, "--lattice", "e8", "-o", tmp_path / "a.lq")
    leech("expand", tmp_path / "a.lq", "-o", tmp_path / "b.npz")
    back = np.load(tmp_path / "b.npz")
    assert back["k"].tolist() == [0, 1, 2, 3, 4] and snr(x.T, back["x"]) > 29
    assert np.array_equal(lc.expand(tmp_path / "a.lq", name="x", rows=slice(3, 9)), back["x"][3:9])

    halves = (x.view(np.uint32) >> 16).astype("<u2")
    header = json.dumps({"w": dict(dtype="BF16", shape=[40, 50], data_offsets=[0, 4000])}).encode()
    (tmp_path / "m.safetensors").write_bytes(len(header).to_bytes(8, "little") + header + halves.tobytes())
    leech("compress", tmp_path / "m.safetensors", "--snr", 30, "--lattice", "e8", "-o", tmp_path / "m.lq")
    given = (halves.astype(np.uint32) << 16).view(np.float32)
    assert 30 <= snr(given, lc.expand(tmp_path / "m.lq")["w"].astype(np.float32)) < 31


@pytest.mark.parametrize("call, words", [
    (lambda: lc.compress([1.0]), "either bits or snr"),
    (lambda: lc.compress([1.0], bits=9), "bits must be from 1 to 8"),
    (lambda: lc.compress([[1.0, 2], [3, np.inf]], bits=2, lattice="e8"), r"Infinity at \[1, 1\]"),
    (lambda: lc.compress([1.0], bits=2, lattice="a2"), "lattice must be one of"),
    (lambda: lc.expand(lc.compress([1.0], bits=2, lattice="e8")[:-1]), "cut short"),
    (lambda: lc.expand(lc.compress(1.0, bits=2, lattice="e8"), rows=slice(1)), "no rows"),
    (lambda: lc.expand(lc.compress({"a": [1]}, bits=2), name="b"), "no array 'b'"),
    (lambda: lc.expand(io.BytesIO()), "bytes or a path"),
    (lambda: lc.Voronoi("e8", 4).decode([4] * 8), "from 0 to 3"),
    (lambda: lc.Voronoi("e8", 4).encode([0] * 9), "multiple of 8"),
])
def test_refusals(call, words):
    with pytest.raises(ValueError, match=words):
        call()


@pytest.mark.parametrize("lattice", ["leech", "e8-textbook", "a2", "d5*", [[2, 0], [1, 3]]])
def test_a_voronoi_code_gives_back_the_points_that_are_not_overloaded(lattice):
    code = lc.Voronoi(lattice, 8)
    x = RNG.normal(size=(200, 2 * code.dimension)) * np.geomspace(0.3, 40, 200)[:, None]
    indices, overload = code.encode(x)
    assert (indices.shape, indices.dtype, overload.shape) == ((200, 2 * code.digits), np.uint8, (200, 2))
    same = (code.decode(indices) == lc.quantize(lattice, x)).reshape(200, 2, -1).all(-1)
    assert np.array_equal(same, ~overload) and 20 < overload.sum() < 380
