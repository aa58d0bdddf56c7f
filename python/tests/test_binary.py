"""Coded QAM, 5G and soft values, for a pipeline of the user's own."""

import warnings
from pathlib import Path

import numpy as np
import pytest

import leechcodes as lc

PUBLIC = Path(__file__).resolve().parents[3] / "shared" / "public" / "qc"
HAMMING = np.array([[1, 1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1, 0], [0, 1, 1, 1, 0, 0, 1]])
SETS = [2, 3, 5, 7, 9, 11, 13, 15]
DESIGNS = dict(
    qam=dict(p=2, dc=3, dr=3, n=480, scheme="bicm", bits=3),
    pas=dict(p=2, dc=2, dr=8, n=480, scheme="pas", rate=2.5),
    bpsk=dict(p=2, dc=3, dr=3, n=240, shaping="pam"),
    paper=dict(preset="paper", n=240),
    gaussian=dict(preset="gaussian", n=200),
)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", DESIGNS)
def test_complex_samples_cross_a_fading_channel_that_the_user_undoes(name):
    code = lc.design(**DESIGNS[name])
    rng = np.random.default_rng(1)
    bits = rng.integers(0, 2, (2, 3, code.bits))
    x = code.encode(bits, complex=True)
    assert np.array_equal(x.view(float), code.encode(bits))
    h = rng.uniform(0.7, 2, x.shape) * np.exp(2j * np.pi * rng.random(x.shape))
    variance = code.noise_variance(gap=9)
    y = (h * x + rng.normal(0, variance**0.5, x.shape + (2,)) @ [1, 1j]) / h
    own = variance / abs(h)**2
    out = code.decode(y, own, soft=True)
    assert np.array_equal(out.bits, bits)
    assert np.array_equal(out.posteriors, code.decode(y.view(float), np.repeat(own, 2, -1), soft=True).posteriors)
    assert np.array_equal(out.posteriors[1, 2], code.decode(y[1, 2], own[1, 2], soft=True).posteriors)
    sent = code.coded_bits(bits) if code.sent else np.rint(x.view(float) - code.offsets()) % code.p
    assert np.array_equal(out.posteriors.argmax(-1), sent)
    assert out.posteriors.sum(-1) == pytest.approx(1)
    assert code.decode(y, own).posteriors is None


def test_llrs_of_one_check_follow_the_tanh_rule():
    code = lc.design(code=[[1, 1, 1]], scheme="bicm", bits=1)
    llrs = np.array([0.9, -2.0, 0.4])
    extrinsic = 2 * np.arctanh(np.prod(np.tanh(llrs / 2)) / np.tanh(llrs / 2))
    out = code.decode_llrs(llrs, soft=True, max_iterations=1, shortcuts=False)
    assert out.llrs == pytest.approx(llrs + extrinsic, abs=1e-5)


def test_the_usual_bpsk_gets_a_warning_from_pam_and_is_right_for_bicm():
    pam = lc.design(p=2, dc=3, dr=3, n=240, shaping="pam")
    bicm = lc.design(p=2, dc=3, dr=3, n=240, scheme="bicm", bits=1)
    assert (pam.levels.tolist(), bicm.levels.tolist()) == ([-0.5, 0.5], [1, -1])
    rng = np.random.default_rng(2)
    bits = rng.integers(0, 2, (9, pam.bits))
    y = 1.0 - 2 * pam.coded_bits(bits) + rng.normal(0, 0.5, (9, 240))
    with pytest.warns(UserWarning, match="0 as -0.5 and 1 as \\+0.5") as caught:
        pam.decode(y, 0.25)
    assert [warning.filename for warning in caught] == [__file__]
    assert np.array_equal(bicm.decode(y, 0.25).bits, bits)
    assert np.array_equal(pam.decode_llrs(8 * y).bits, bits)


def test_the_matrix_is_the_codes_with_shortened_columns_gone():
    code = lc.design(code=HAMMING, scheme="bicm", bits=1, shorten=[1], puncture=[7])
    assert np.array_equal(code.matrix.toarray(), HAMMING[:, 1:])
    assert (code.bits, code.columns.tolist()) == (3, [0, 1, 2, 3, 4])


def lifted(table, z):
    index = next(i for i, a in enumerate(SETS) if z % a == 0 and bin(z // a).count("1") == 1)
    blocks, row = [], 0
    for cells in (line.split(";") for line in table.read_text().splitlines()[2:]):
        row = int(cells[0] or row)
        blocks.append((row, int(cells[1]), int(cells[2 + index])))
    h = np.zeros(((row + 1) * z, (max(block[1] for block in blocks) + 1) * z), np.uint8)
    for row, column, shift in blocks:
        h[row * z + np.arange(z), column * z + (np.arange(z) + shift) % z] = 1
    return h


def solve(a, b):
    """Gauss-Jordan elimination modulo 2."""
    rows = np.column_stack([a, b]).astype(bool)
    for i in range(len(a)):
        pivot = i + rows[i:, i].argmax()
        rows[[i, pivot]] = rows[[pivot, i]]
        rows[rows[:, i] & (np.arange(len(a)) != i)] ^= rows[i]
    return rows[:, -1].astype(int)


@pytest.mark.skipif(not PUBLIC.is_dir(), reason="5G's tables are not beside the checkout")
@pytest.mark.parametrize("graph, k, z, sent, rv, bits, start", [
    (2, 100, 18, 400, 0, 2, 0), (2, 250, 32, 2400, 2, 4, 25), (1, 500, 24, 600, 0, 3, 0), (1, 400, 20, 1000, 3, 2, 56),
    (2, 40, 7, 101, 1, 1, 13)])
def test_a_code_block_is_that_of_ts_38_212(graph, k, z, sent, rv, bits, start):
    table = PUBLIC / f"5G_bg{graph}.csv"
    h = lifted(table, z)
    room = h.shape[1] - h.shape[0]
    message = np.random.default_rng(k).integers(0, 2, k)
    word = np.concatenate([message, np.full(room - k, -1), solve(h[:, room:], h[:, :k] @ message % 2)])
    buffer = np.roll(word[2 * z:], -start * z)
    selected = np.resize(buffer[buffer >= 0], sent)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*takes base graph 2")
        code = lc.design(code=table, k=k, sent=sent, rv=rv, bits=bits)
    assert np.array_equal(code.matrix.toarray(), h)
    assert np.array_equal(code.coded_bits(message), selected.reshape(2 * bits if bits > 1 else 1, -1).T.ravel())
    if rv == 0:
        assert np.array_equal(code.decode(code.encode(message), 0.1).bits, message)


@pytest.mark.parametrize("call, cause", [
    (lambda code: code.encode([0] * 4, complex=True), "odd number, 7"),
    (lambda code: code.decode(np.zeros(3, complex), 1), "odd number, 7"),
    (lambda code: code.decode(np.zeros((2, 7)), np.ones((2, 6))), r"\(2,\) or \(2, 7\)"),
    (lambda code: code.decode(np.zeros(7), [1] * 6 + [np.nan]), r"holds nan at \[6\]"),
    (lambda code: code.decode_llrs([0, 1, np.nan, 0, 0, 0, 0]), r"holds nan at \[2\]"),
    (lambda code: code.decode_llrs(np.zeros(8)), r"\(\.\.\., 7\)"),
    (lambda code: code.decode_likelihoods(np.ones((7, 2))), "decode_llrs"),
    (lambda code: lc.design(n=48).decode_llrs(np.zeros(48)), "binary code"),
    (lambda code: lc.design(code=HAMMING, k=3), "5G's base graphs"),
    (lambda code: lc.design(code=HAMMING, k=2.5), "k must be a whole number"),
    (lambda code: lc.simulate(code, ebn0=1, resume="run.json"), "must be a curve"),
    (lambda code: lc.modulate(b"x", code), "not the scheme bicm"),
    (lambda code: lc.simulate(code, ebn0=1, link="relay"), "plain channel"),
])
def test_bad_input_is_one_line(call, cause):
    with pytest.raises(ValueError, match=cause) as caught:
        call(lc.design(code=HAMMING, scheme="bicm", bits=1))
    assert "\n" not in str(caught.value) and "--" not in str(caught.value)


@pytest.mark.parametrize("name", ["qam", "pas", "bpsk"])
def test_min_sum_decodes_every_binary_scheme_in_steps_of_a_fifth_of_a_bit(name):
    code = lc.design(**DESIGNS[name])
    rng = np.random.default_rng(2)
    bits = rng.integers(0, 2, (40, code.bits))
    variance = code.noise_variance(gap=7)
    y = code.encode(bits) + rng.normal(0, variance**0.5, (40, code.n))
    out = code.decode(y, variance, algorithm="min-sum", soft=True)
    assert np.array_equal(out.bits, bits)
    steps = out.llrs * 5 / np.log(2)
    assert steps == pytest.approx(np.rint(steps))
    assert np.array_equal(code.decode(y[3], variance, algorithm="min-sum", soft=True).llrs, out.llrs[3])


def test_min_sum_is_recorded_and_is_refused_for_other_codes():
    curve = lc.simulate(lc.design(**DESIGNS["bpsk"]), ebn0=2, max_frames=50, algorithm="min-sum", progress=False)
    assert curve.record["decoder"]["algorithm"] == "min-sum"
    assert "min-sum" in " ".join(curve.record["command"])
    with pytest.raises(ValueError, match="min-sum is for binary codes"):
        lc.design("paper", n=48).decode(np.zeros(48), 1, algorithm="min-sum")
