"""The manual's examples and the notebook, run as they are written."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbclient
import nbformat
import pytest

import leechcodes as lc

ROOT = Path(__file__).resolve().parents[2]


def blocks(page, language):
    found = re.findall(f"(?s)```{language}\n(.*?)```", (ROOT / page).read_text())
    assert found
    return "".join(found)


def run(command, folder):
    environment = {**os.environ, "PATH": f"{ROOT}{os.pathsep}{os.environ['PATH']}"}
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_the_tutorial_ends_with_its_figure(tmp_path):
    run(["bash", "-ec", blocks("docs/tutorial.md", "sh")], tmp_path)
    assert "my code" in (tmp_path / "curves.svg").read_text()
    fer = lc.load(tmp_path / "mine.json")["fer"]
    assert fer[0] > 0.1 > fer[-1]


def test_the_worked_example_prints_what_it_says(tmp_path):
    script = blocks("docs/how-it-works.md", "sh")
    assert run(["bash", "-ec", script], tmp_path).splitlines() == re.findall("(?m)^# (.*)", script)


def test_the_python_pages_examples_hold(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    exec(blocks("docs/python.md", "python"), names)
    assert names["curve"]["frames"].tolist() == [300]
    exec(blocks("docs/pipelines.md", "python"), {})


@pytest.mark.skipif(shutil.which("octave") is None, reason="Octave is not installed")
def test_the_octave_recipe_holds(tmp_path):
    run(["octave", "--no-gui", "--quiet", "--eval", blocks("docs/matlab.md", "matlab")], tmp_path)
    assert (tmp_path / "received.txt").read_text() == "hello"


def test_the_notebook_runs_and_draws(tmp_path, monkeypatch):
    monkeypatch.delenv("MPLBACKEND")
    monkeypatch.setenv("PYTHONPATH", str(Path(lc.__file__).parent.parent))
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.setenv("LEECH_5G_BG2", str(ROOT.parent / "shared/public/qc/5G_bg2.csv"))
    notebook = nbformat.read(ROOT / "python/notebooks/tour.ipynb", 4)
    notebook = nbclient.execute(notebook, cwd=str(tmp_path), timeout=200)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert sum("image/png" in output.get("data", {}) for output in outputs) == 4
    assert "leech 1.03 dB" in "".join(output.get("text", "") for output in outputs)


def test_every_link_in_the_manual_leads_somewhere():
    for page in [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]:
        for file, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text()):
            target = page.parent / file if file else page
            assert target.exists(), f"{page.name}: {file}"
            if anchor:
                headings = re.findall("(?m)^#+ (.*)", target.read_text())
                assert anchor in [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in headings], (
                    f"{page.name}: {file}#{anchor}")


def test_the_page_on_compression():
    exec(blocks("docs/compression.md", "python"), {})
