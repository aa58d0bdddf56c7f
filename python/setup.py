"""Puts the Java library's jar in the package. A checkout builds it with Maven, and an sdist carries it."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
PACKED_JAR = Path("leechcodes", "leech.jar")
LICENSES = {"LICENSE": "LICENSE", "NOTICE": "NOTICE", "licenses/jfreechart/LICENSE": "LICENSE.jfreechart"}


def jar() -> Path:
    if (HERE / PACKED_JAR).is_file():
        return HERE / PACKED_JAR
    maven = shutil.which("mvn")
    if maven is None or not (ROOT / "pom.xml").is_file():
        raise SystemExit("leechcodes is built from its sdist, or from a whole checkout with Maven and JDK 17 or later")
    goals = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "leech-cli", "-am", "package"]
    subprocess.run([maven, *goals], cwd=ROOT, check=True)
    return ROOT / "leech-cli" / "target" / "leech.jar"


class BuildWithJar(build_py):
    def run(self) -> None:
        built = jar()
        super().run()
        Path(self.build_lib, PACKED_JAR).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(built, Path(self.build_lib, PACKED_JAR))


class SourceWithJar(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, [file for file in files if Path(file) != PACKED_JAR])
        shutil.copy(jar(), Path(base_dir, PACKED_JAR))


# Setuptools takes licence files only from this folder.
if not (HERE / PACKED_JAR).is_file():
    for source, name in LICENSES.items():
        if (ROOT / source).is_file():
            shutil.copy(ROOT / source, HERE / name)

setup(cmdclass={"build_py": BuildWithJar, "sdist": SourceWithJar})
