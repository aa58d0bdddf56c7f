"""Nothing that a call is given is dropped or changed in silence."""

import inspect
import os

import numpy as np
import pytest

import leechcodes as lc
from leechcodes import _settings

HAMMING = "1 1 0 1 1 0 0\n1 0 1 1 0 1 0\n0 1 1 1 0 0 1\n"


@pytest.mark.parametrize("value", [False, None, True, 3])
@pytest.mark.parametrize("call", [
    lambda code, **more: lc.design(**more), lambda code, **more: code.decode(np.zeros(240), 1, **more),
    lambda code, **more: code.noise_variance(snr=1, **more), lambda code, **more: lc.simulate(code, snr=1, **more),
    lambda code, **more: code.decode_likelihoods(np.ones((240, 13)), np.zeros(240), **more),
    lambda code, **more: lc.quantize("cube", [1], **more), lambda code, **more: lc.demodulate([0.0], code, **more),
    lambda code, **more: lc.radio_channel(np.ones(9, complex), esn0=9, **more)])
def test_an_unknown_keyword_is_refused_whatever_its_value(small, call, value):
    with pytest.raises(ValueError, match="'mse'"):
        call(small, mse=value)


def test_every_setting_is_a_named_parameter():
    assert set(inspect.signature(lc.design).parameters) == _settings.NAMES | {"unknown"}


def test_the_forms_of_release_0_2_still_work(small):
    code = lc.design(n="500", p=11.0, degrees={3: np.float32(0.1)}, code_rate="1/2", shaping="trellis:states=16",
                     dither=False, code_seed=2**40)
    assert (code.n, code.k) == (500, 250)
    curve = lc.simulate(small, ebn0=["8:1:9", (10, 0.5, 11)], max_frames=2e0, max_time="1m", shard="0/2", no_mmse=True,
                        schedule="FLOODING", seed=-2**63, alpha=2)
    assert curve["ebn0_db"].tolist() == [8, 9, 10, 10.5, 11] and curve["frames"].tolist() == [1] * 5
    assert curve.record["decoder"] == dict(schedule="flooding", max_iterations=400, mmse=False, shortcuts=True)
    assert curve.record["design"]["shaping"]["alpha"] == 2 and curve.record["seed"] == -2**63


@pytest.mark.parametrize("levels", [np.array([[8, 9, 10]]), np.array([[8], [9], [10]]), [[8, 9, 10]], (8, 9, 10)])
def test_levels_of_any_shape_are_levels(small, levels):
    assert lc.simulate(small, ebn0=levels, max_frames=1)["ebn0_db"].tolist() == [8, 9, 10]


def test_false_turns_puncturing_and_retries_off(tmp_path):
    (tmp_path / "t.qc").write_text("4 2 5\n0 1 0 -1\n2 0 3 0\n0 1 1 1\n")
    with pytest.warns(UserWarning, match="punctures 5"):
        code = lc.design(code=tmp_path / "t.qc", shaping="pam")
    for puncture, columns in ((None, "1-5"), (False, "none")):
        curve = lc.simulate(code, scheme="bicm", bits=1, puncture=puncture, ebn0=3, max_frames=1)
        assert curve.record["design"]["link"]["parameters"]["puncture"] == columns
    curve = lc.simulate(lc.design("gaussian", n=100), gap=3, max_frames=1, retries=False)
    assert "retries" not in curve.record["decoder"]


@pytest.mark.parametrize("more", [{}, dict(scheme="bicm", bits=1)])
def test_a_design_keeps_its_matrix_and_its_result_file_replays(tmp_path, monkeypatch, leech, more):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "h.txt").write_text(HAMMING)
    code = lc.design(code="h.txt", shaping="pam")
    (tmp_path / "h.txt").write_text("1 1 1 1\n")
    monkeypatch.chdir(os.sep)
    curve = lc.simulate(code, ebn0=0, min_errors=1, output=tmp_path / "run.json", **more)
    assert curve.record["design"]["n"] == 7
    (tmp_path / "h.txt").write_text(HAMMING)
    assert leech("replay", tmp_path / "run.json").returncode == 0
    again = leech(*curve.record["command"][1:], "--format", "csv").stdout.splitlines()
    assert again[1].split(",")[again[0].split(",").index("frames")] == str(curve["frames"][0])


def test_a_built_in_name_wins_over_a_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "d4").write_text("no basis")
    assert lc.quantize("d4", [0.9, 0.4, 0.1, 0]).tolist() == [1, 1, 0, 0]
    assert lc.design(n=48, shaping="d4").n == 48
