import csv
import re
import signal
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

import leechcodes as lc

STORED = Path(__file__).resolve().parents[2] / "testdata" / "compatibility"


def test_a_curve_has_the_commands_columns_and_counts(leech):
    curve = lc.simulate(lc.design("strong", n=500), gap=np.arange(0.7, 0.85, 0.1), max_frames=60, min_errors=0, seed=3)
    run = leech(*"simulate --preset strong -n 500 --gap 0.7,0.8 --max-frames 60 --min-errors 0 --seed 3".split(),
                "--format", "csv")
    rows = list(csv.DictReader(run.stdout.splitlines()))
    assert list(curve) == list(rows[0]) == list(curve.to_pandas().columns)
    for column in ("frames", "frame_errors", "symbol_errors", "bit_errors"):
        assert curve[column].tolist() == [int(row[column]) for row in rows]
    assert curve["frame_errors"][0] > 0


@pytest.mark.parametrize("options, name", [
    (dict(link="relay", gains=[0.98, 2.03], coefficients=(1, 2)), "relay"),
    (dict(link="dirty-paper", interference=20), "dirty-paper")])
def test_other_links_fail_below_their_limit_and_work_above(small, options, name):
    curve = lc.simulate(small, gap=[-2, 5], max_frames=20, **options)
    assert curve.record["design"]["link"]["name"] == name
    assert curve["frame_errors"].tolist() == [20, 0]


def test_a_baseline_takes_a_binary_matrix():
    code = lc.design(code=np.hstack([np.ones((4, 4)) - np.eye(4), np.eye(4)]), shaping="pam")
    curve = lc.simulate(code, scheme="bicm", bits=2, ebn0=20, max_frames=10)
    assert curve["rate"].tolist() == [1] and curve["frame_errors"].tolist() == [0]


def test_files_resume_and_are_never_lost(small, tmp_path):
    options = dict(ebn0=10, min_errors=0)
    short = lc.simulate(small, max_frames=30, **options)
    short.save(tmp_path / "run.json")
    assert lc.load(tmp_path / "run.json") == short
    resumed = lc.simulate(small, max_frames=90, output=tmp_path / "run.json", **options)
    assert resumed["symbol_errors"] == lc.simulate(small, max_frames=90, **options)["symbol_errors"]
    with pytest.raises(ValueError, match="would be lost"):
        short.save(tmp_path / "run.json")
    with pytest.raises(ValueError, match="^resume cannot be continued.*seed"):
        lc.simulate(small, max_frames=40, seed=2, resume=short, **options)
    assert lc.load(STORED / "paper.json").record["arithmetic"] == [1]


def test_ctrl_c_keeps_the_counts_that_the_progress_showed(small, monkeypatch, request):
    shown = []

    def write(text):
        counted = re.search(r"([1-9][\d,]*) frames,", text)
        if counted and not shown:
            shown.append(int(counted[1].replace(",", "")))
            signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr("sys.stderr", SimpleNamespace(write=write, flush=lambda: None))
    # A shell's background job starts with the signal ignored.
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    request.addfinalizer(lambda: signal.signal(signal.SIGINT, earlier))
    with pytest.warns(UserWarning, match="interrupted"):
        curve = lc.simulate(small, ebn0=[11, 12], min_errors=0, max_time=60, progress=True)
    assert curve["stop"].tolist() == ["unfinished"] and curve["frames"][0] >= shown[0]


def test_a_plot_shows_the_rates_and_an_upper_limit(small):
    import matplotlib.figure

    curve = lc.simulate(small, ebn0=[9, 10, 20], max_frames=40)
    ax = curve.plot(matplotlib.figure.Figure().subplots(), x="gap")
    assert ax.lines[0].get_ydata().tolist() == curve["fer"][:2].tolist()
    assert ax.lines[-1].get_ydata().tolist() == [curve["fer_high"][2]]
