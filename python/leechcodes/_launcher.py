"""Finds Java and the jar, and runs the ``leech`` command."""

from __future__ import annotations

import os
import re
import shutil
import signal
import subprocess
import sys
from pathlib import Path

OLDEST_JAVA = 17


def jar() -> Path:
    """Return the wheel's jar, or in a checkout the one that Maven built."""
    here = Path(__file__).resolve().parent
    for place in (here / "leech.jar", here.parent.parent / "leech-cli" / "target" / "leech.jar"):
        if place.is_file():
            return place
    raise RuntimeError("leech.jar is missing; install leechcodes from a wheel, or run 'mvn package' in the checkout")


def java_home() -> Path:
    """Return the folder of the Java that JAVA_HOME names, or else of the one on the PATH."""
    named = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(named, "bin") if named else None)
    if java is None:
        where = f"in JAVA_HOME, {named}" if named else "on the PATH"
        raise RuntimeError(f"there is no Java {where}; install Java {OLDEST_JAVA} or later, or set JAVA_HOME to it")
    home = Path(java).resolve().parent.parent
    if (home / "release").is_file():
        facts = (home / "release").read_text(errors="replace")
    else:
        # It may be a stub that only passes on to the real one, as on macOS and Windows.
        facts = subprocess.run([java, "-XshowSettings:properties", "-version"], capture_output=True, text=True,
                               errors="replace").stderr
        stated = re.search(r"java\.home = (.*)", facts)
        home = Path(stated[1].strip()) if stated else home
    version = re.search(r'(?:JAVA_VERSION=| version )"(?:1\.)?(\d+)', facts)
    if version is None or int(version[1]) < OLDEST_JAVA:
        found = f"is Java {version[1]}" if version else "does not tell its version"
        raise RuntimeError(f"{java} {found}, and Leech needs {OLDEST_JAVA} or later; set JAVA_HOME to such a one")
    return home


def options() -> list[str]:
    """Return the JVM's options: the usual ones, and then those of LEECH_JAVA_OPTS."""
    # The JVM's own messages go to standard output by default, where they would corrupt piped samples.
    usual = ["-XX:MaxRAMPercentage=70", "-XX:+DisplayVMOutputToStderr", "-Xlog:disable", "-Xlog:all=warning:stderr"]
    pages = Path("/sys/kernel/mm/transparent_hugepage/enabled")
    if os.access(pages, os.R_OK) and "[never]" not in pages.read_text():
        usual.append("-XX:+UseTransparentHugePages")
    return usual + os.environ.get("LEECH_JAVA_OPTS", "").split()


def require_start(java: Path) -> None:
    """Refuse options with which the JVM cannot start. It would end this process, with status 1."""
    if any(os.environ.get(name) for name in ("LEECH_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")):
        trial = subprocess.run([str(java), *options(), "-version"], capture_output=True, text=True, errors="replace")
        if trial.returncode != 0:
            lines = [line for line in (trial.stderr + trial.stdout).splitlines() if "Picked up" not in line]
            raise RuntimeError(f"Java cannot start: {' '.join(lines[:2])}; check LEECH_JAVA_OPTS")


def is_c_locale() -> bool:
    """Return whether Java would take arguments and file names for ASCII."""
    name = os.environ.get("LC_ALL") or os.environ.get("LC_CTYPE") or os.environ.get("LANG") or "C"
    return os.name == "posix" and name in ("C", "POSIX")


def main() -> int:
    """Run the command line, and return its status."""
    try:
        java = java_home() / "bin" / "java"
        require_start(java)
        command = [str(java), *options(), "-jar", str(jar()), *sys.argv[1:]]
    except RuntimeError as failure:
        print(f"leech: {failure}", file=sys.stderr)
        return 2
    if os.name == "posix":
        if is_c_locale():
            os.environ["LC_ALL"] = "C.UTF-8"
        os.execv(command[0], command)
    # Ctrl-C reaches Java too, which saves its counts first.
    signal.signal(signal.SIGINT, lambda number, frame: None)
    return subprocess.call(command)
