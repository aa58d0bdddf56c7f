"""Builds the Java library with Maven, and puts its jar in the package."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent.parent


class BuildWithJar(build_py):
    def run(self) -> None:
        maven = shutil.which("mvn")
        if maven is None or not (ROOT / "pom.xml").is_file():
            raise SystemExit("leechcodes is built from a whole checkout, with Maven and JDK 17 or later")
        goals = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "leech-cli", "-am", "package"]
        subprocess.run([maven, *goals], cwd=ROOT, check=True)
        super().run()
        for file in ("leech-cli/target/leech.jar", "LICENSE", "NOTICE"):
            shutil.copy(ROOT / file, Path(self.build_lib, "leechcodes"))


setup(cmdclass={"build_py": BuildWithJar})
