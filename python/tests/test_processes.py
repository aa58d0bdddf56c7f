"""Copies, pools, forks and Ctrl-C."""

import copy
import pickle
import shutil
from pathlib import Path

import numpy as np
import pytest

import leechcodes as lc

POOL = """
import multiprocessing, sys
import leechcodes as lc

def point(code):
    return lc.simulate(code, ebn0=9, max_frames=20, threads=1)

if __name__ == "__main__":
    code = lc.design("paper", n=48)
    with multiprocessing.get_context(sys.argv[1]).Pool(1) as pool:
        print(pool.apply_async(point, [code]).get(60)["frame_errors"] == point(code)["frame_errors"])
"""


@pytest.mark.parametrize("clone", [copy.copy, copy.deepcopy, lambda item: pickle.loads(pickle.dumps(item))])
def test_designs_curves_and_decisions_are_copied(tmp_path, clone):
    (tmp_path / "h.txt").write_text("1 1 0 1\n0 1 1 1\n")
    code = lc.design(code=tmp_path / "h.txt", shaping=[[2, 0], [1, 2]])
    (tmp_path / "h.txt").unlink()
    bits = np.arange(code.bits) % 2
    assert np.array_equal(clone(code).encode(bits), code.encode(bits))
    curve = lc.simulate(code, snr=9, max_frames=5, min_errors=0)
    assert clone(curve) == curve
    assert lc.simulate(code, snr=9, max_frames=8, min_errors=0, resume=clone(curve))["frames"].tolist() == [8]
    out = code.decode(code.encode(bits), 0.1, soft=True)
    assert np.array_equal(clone(out).posteriors, out.posteriors)


def test_a_spawned_pool_works_and_a_forked_one_says_why_not(python, tmp_path):
    (tmp_path / "pool.py").write_text(POOL)
    script = "import runpy, sys; sys.argv = sys.argv[1:]; runpy.run_path(sys.argv[0], run_name='__main__')"
    assert python(script, tmp_path / "pool.py", "spawn").stdout == "[ True]\n"
    last = python(script, tmp_path / "pool.py", "fork").stderr.splitlines()[-1]
    assert last.startswith("RuntimeError") and "spawn" in last


def test_ctrl_c_ends_a_batch_that_would_take_hours(python):
    run = python("""
import os, signal, threading, numpy as np, leechcodes as lc
signal.signal(signal.SIGINT, signal.default_int_handler)
code = lc.design("paper", n=240)
y = np.random.default_rng(1).normal(0, code.power**0.5, (99, 240))
code.decode(y[0], 1)
threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()
try:
    code.decode(y, 1, max_iterations=10**9, shortcuts=False)
except KeyboardInterrupt:
    print(code.decode(y[0], 1, max_iterations=3).iterations)
""")
    assert (run.stdout, run.stderr) == ("3\n", "")


def test_it_starts_from_any_folder_in_the_c_locale(python, tmp_path):
    package = shutil.copytree(Path(lc.__file__).parent, tmp_path / "é 格子" / "leechcodes")
    shutil.copy(lc._launcher.jar(), package)
    run = python("import os, sys; sys.path.insert(0, sys.argv[1]); import leechcodes as lc;"
                 "print(lc.kernel(), os.environ['LC_ALL'])", package.parent, LC_ALL="C")
    assert run.stdout.split() == [lc.kernel(), "C"], run.stderr
