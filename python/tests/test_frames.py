import itertools
from pathlib import Path

import numpy as np
import pytest
import scipy.sparse

import leechcodes as lc

REFERENCE = Path(__file__).resolve().parents[2] / "testdata" / "reference"
HAMMING = np.array([[1, 1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1, 0], [0, 1, 1, 1, 0, 0, 1]])


def noisy(code, frames, gap):
    rng = np.random.default_rng(frames)
    bits = rng.integers(0, 2, (frames, code.bits))
    variance = code.noise_variance(gap=gap)
    return bits, code.encode(bits) + rng.normal(0, variance**0.5, (frames, code.n)), variance


def test_a_batch_decodes_as_its_frames_do_alone(small):
    bits, y, variance = noisy(small, 70, 1.2)
    out = small.decode(y, variance)
    right = (out.bits == bits).all(axis=1)
    assert 30 < right.sum() < 70
    assert out.converged[right].all()
    for frame in range(0, 70, 7):
        alone = small.decode(y[frame], variance, threads=1)
        assert np.array_equal(alone.bits, out.bits[frame])
        assert alone.iterations == out.iterations[frame]


@pytest.mark.parametrize("form", [
    lambda a: a.tolist(), np.asfortranarray, lambda a: np.repeat(a, 2, axis=1)[:, ::2], lambda a: a.astype(">f4"),
    lambda a: a.astype(np.float16), lambda a: a.astype(np.int8), lambda a: a.astype(np.longdouble),
    lambda a: a.reshape(2, 2, -1), lambda a: a[:0], lambda a: a[0]])
def test_any_real_array_will_do(small, form):
    bits = np.random.default_rng(2).integers(0, 2, (4, small.bits))
    x = small.encode(bits)
    assert np.array_equal(small.encode(form(bits)), form(x))
    assert np.array_equal(small.decode(form(x), 1).bits, form(bits))


def test_each_frame_has_its_own_dither_and_variance():
    code = lc.design("paper", n=48, dither=True)
    bits = np.ones((3, code.bits), bool)
    x = code.encode(bits, first_frame=5)
    assert not np.array_equal(x[0], x[1])
    assert np.allclose(x[2] - code.offsets(7), np.rint(x[2] - code.offsets(7)))
    assert code.decode(x[1:], [0.5, 1.0], first_frame=6).bits.all()


def test_likelihoods_of_laplacian_noise_decode(small):
    rng = np.random.default_rng(4)
    bits = rng.integers(0, 2, (20, small.bits))
    y = small.encode(bits) + rng.laplace(0, 0.45, (20, small.n))
    distances = np.abs((y[..., None] - np.arange(13) + 6.5) % 13 - 6.5)
    assert np.array_equal(small.decode_likelihoods(np.exp(-distances / 0.45), y).bits, bits)


@pytest.mark.parametrize("form", [np.asarray, np.ndarray.tolist, scipy.sparse.coo_matrix, scipy.sparse.csc_array])
def test_a_matrix_of_any_kind_gives_its_code(form):
    code = lc.design(code=form(HAMMING), shaping="pam")
    words = code.encode(list(itertools.product([0, 1], repeat=4))) + 0.5
    assert len(np.unique(words, axis=0)) == 16
    assert not (words @ HAMMING.T % 2).any()


def test_a_relative_file_and_a_basis_make_a_design(monkeypatch):
    lc.kernel()
    monkeypatch.chdir(REFERENCE)
    code = lc.design(code="paper-n48.alist", shaping=[[2, 0], [1, 2]])
    assert code.rate == pytest.approx(np.log2(13) / 3 + 1)


def test_the_leech_quantizer_finds_the_reference_distances():
    targets, nearest = (np.loadtxt(REFERENCE / f"leech-{name}.txt") for name in ("targets", "nearest"))
    wanted = ((targets - nearest)**2).sum(axis=1)
    assert ((targets - lc.quantize("leech", targets))**2).sum(axis=1) == pytest.approx(wanted)
    by_basis = lc.quantize(np.loadtxt(REFERENCE / "leech.txt"), targets[:5])
    assert ((targets[:5] - by_basis)**2).sum(axis=1) == pytest.approx(wanted[:5])


def test_a_real_basis_agrees_with_brute_force():
    basis = np.array([[1, 0], [0.5, 3**0.5 / 2]])
    targets = np.random.default_rng(1).uniform(-3, 3, (30, 2))
    points = np.array(list(itertools.product(range(-8, 9), repeat=2))) @ basis
    assert lc.quantize(basis, targets) == pytest.approx(points[((targets[:, None] - points)**2).sum(2).argmin(1)])


@pytest.mark.parametrize("call, cause", [
    (lambda code: code.encode(np.zeros((2, 5))), r"shape \(\.\.\., 656\), not \(2, 5\)"),
    (lambda code: code.encode(np.eye(2, 656) * 256), r"0 or 1, but holds 256.0 at \[0, 0\]"),
    (lambda code: code.encode([[0], [0, 1]]), "regular array"),
    (lambda code: code.decode(np.zeros(240, complex), 1), "real numbers"),
    (lambda code: code.decode(np.full(240, np.nan), 1), "finite"),
    (lambda code: code.decode(np.zeros(240), 0), "positive"),
    (lambda code: code.decode(np.zeros((3, 240)), [1, 2]), r"shape \(3,\)"),
    (lambda code: code.decode(np.zeros(240), 1, max_iterations=0), "at least 1"),
    (lambda code: code.decode(np.zeros(240), 1, shedule="serial"), "shedule"),
    (lambda code: code.decode_likelihoods(np.ones((240, 13))), "centres"),
    (lambda code: code.decode_likelihoods(np.zeros((240, 13)), np.zeros(240)), "is zero"),
    (lambda code: lc.design("paper", n=100), "96"),
    (lambda code: lc.design("best"), "preset"),
    (lambda code: lc.design(code=2 * HAMMING, shaping="pam"), "^code.*give it with p"),
    (lambda code: lc.quantize("leech", np.zeros(8)), "24 dimensions"),
    (lambda code: lc.quantize("e9", np.zeros(8)), "neither a file"),
    (lambda code: lc.quantize(np.eye(2), np.zeros(3)), "^targets"),
    (lambda code: lc.simulate(code), "exactly one of ebn0"),
    (lambda code: lc.modulate("text", code), "bytes or an array"),
    (lambda code: lc.modulate(b"", code, repair=401), "^repair must be a percentage"),
    (lambda code: lc.modulate(b"", code, frequency_offset=0), "^frequency_offset needs radio"),
    (lambda code: lc.modulate(b"", code, radio=True, waveform=0), "^waveform must be from 1 to 2"),
    (lambda code: lc.modulate(b"", code, radio=True, frequency_offset=2), "frequency_offset must be within"),
    (lambda code: lc.demodulate(np.zeros(9), code, radio=True), "complex vector"),
    (lambda code: lc.radio_channel(np.ones(9, complex), esn0=9, dopler=1), "no impairment"),
    (lambda code: lc.load("absent.json"), "absent.json"),
])
def test_bad_input_is_a_value_error_with_its_cause(small, call, cause):
    with pytest.raises(ValueError, match=cause) as caught:
        call(small)
    assert "\n" not in str(caught.value) and "--" not in str(caught.value)
    assert caught.value.__cause__ is None


def test_an_array_crosses_the_air_and_a_lost_packet_is_named():
    code = lc.design("paper", n=1008)
    data = np.arange(400, dtype=np.float32)[::-1]
    burst = lc.modulate(data, code, radio=True, sps=2.5, waveform=1)
    received = lc.demodulate(lc.radio_channel(burst, esn0=21, sps=2.5, mirror=True), code, radio=True, sps=2.5)
    assert received.complete and received.data == data.tobytes() and received.bursts[0].mirrored
    received = lc.demodulate(np.delete(burst, slice(2000, 2050)), code, radio=True, sps=2.5)
    assert not received.complete and received.lost == [(322, 644)]


def test_a_header_names_the_rate_and_repair_packets_fill_a_gap():
    data = bytes(range(256)) * 8
    code = lc.design("gaussian", rate=1)
    burst = lc.modulate(data, code, radio=True, frequency_offset=-0.7)
    assert len(burst) - len(lc.modulate(data, code, radio=True, repair=0)) == 2 * 4 * 5352
    received = lc.demodulate(lc.radio_channel(burst[9000:], esn0=9), radio=True)
    assert (received.data, received.complete, received.cause) == (data, True, None)
    heard = received.bursts[0]
    assert (heard.waveform, heard.rate, round(heard.frequency_offset, 3)) == (2, 1, -0.7)


def test_a_loss_to_noise_names_a_lower_rate():
    burst = lc.modulate(b"hello", radio=True)
    received = lc.demodulate(lc.radio_channel(burst, esn0=9), radio=True)
    assert not received.complete and received.bursts[0].rate == 2.72
    assert "; rate 1." in received.cause


@pytest.mark.parametrize("choice, count", [(dict(rate=1), 20), (dict(guard=4), 6)])
def test_frames_survive_wild_samples_if_outliers_are_expected(choice, count):
    code = lc.design("gaussian", n=1000, **choice)
    bits, y, variance = noisy(code, 8, 2.5)
    y[:, :40 * count:40] = 97
    out = code.decode(y, variance, outliers=0.01)
    assert out.converged.all() and np.array_equal(out.bits, bits)
    with pytest.warns(Warning, match="scale|power"):
        assert not np.array_equal(code.decode(y, variance, retries=0).bits, bits)


def test_a_low_rate_sends_its_levels_and_takes_its_family_by_keywords():
    code = lc.design("gaussian", n=200, rate=0.5, extension={"0+2": 0.5}, pattern=[2])
    assert set(code.matrix.data) == {2, 5}
    assert set(code.encode(np.random.default_rng(1).integers(0, 2, code.bits))) == set(code.levels)
