import os
import subprocess
import sys

import pytest

import leechcodes as lc

os.environ.setdefault("MPLBACKEND", "Agg")


@pytest.fixture(scope="session")
def small():
    return lc.design("paper", n=240)


@pytest.fixture(scope="session")
def python():
    """Runs a script in a new process, with changes to the environment."""
    def run(script, *arguments, **changes):
        return subprocess.run([sys.executable, "-c", script, *map(str, arguments)], env={**os.environ, **changes},
                              capture_output=True, text=True, timeout=120)
    return run


@pytest.fixture(scope="session")
def leech(python):
    """Runs the package's own launcher."""
    return lambda *arguments, **changes: python(
        "import sys, leechcodes._launcher as launcher; sys.exit(launcher.main())", *arguments, **changes)
