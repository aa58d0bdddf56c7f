"""Starts the JVM, and turns Java's refusals into Python's."""

from __future__ import annotations

import os
import re
import signal
import threading
import warnings
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Iterator

from . import _launcher

_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
_lock = threading.Lock()
_ready = False


def java_class(name: str) -> Any:
    """Return a class by its name, after ``org.leechcodes.`` unless it starts with ``java.``."""
    import jpype

    global _ready
    with _lock:
        if not _ready:
            if jpype.isJVMStarted():
                _join(jpype)
            else:
                _start(jpype)
            _ready = True
    return jpype.JClass(name if name.startswith("java.") else "org.leechcodes." + name)


def jpype_jars() -> list[str]:
    """Return JPype's own jar where JPype cannot find it: Debian's package keeps it with its other jars."""
    import jpype

    beside = Path(jpype.__file__).parent.parent / "org.jpype.jar"
    debian = Path(f"/usr/share/java/org.jpype-{jpype.__version__}.jar")
    return [str(debian)] if debian.is_file() and not beside.is_file() else []


def _start(jpype: Any) -> None:
    home = _launcher.java_home()
    library = next((home / name for name in _LIBRARIES if (home / name).is_file()), None)
    if library is None:
        raise RuntimeError(f"the Java in {home} has no server JVM to load; set JAVA_HOME to a full JDK or JRE")
    _launcher.require_start(home / "bin" / "java")
    links = [entry for entry in os.environ.get("LEECH_CLASSPATH", "").split(os.pathsep) if entry]
    handlers = {number: signal.getsignal(number) for number in (signal.SIGINT, signal.SIGTERM)}
    # The export lets the library load the Vector API itself, without the JVM's warning.
    jpype.startJVM(str(library), "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED", *_launcher.options(),
                   classpath=[str(_launcher.jar()), *links, *jpype_jars()], convertStrings=False, interrupt=False)
    if threading.current_thread() is threading.main_thread():
        for number, handler in handlers.items():
            if handler is not None:
                signal.signal(number, handler)
    jpype.JClass("org.leechcodes.cli.Main").prepare()


def _join(jpype: Any) -> None:
    system = jpype.JClass("java.lang.System")
    version = int(str(system.getProperty("java.specification.version")).split(".")[-1])
    if version < _launcher.OLDEST_JAVA:
        raise RuntimeError(f"the running JVM is Java {version}, and Leech needs {_launcher.OLDEST_JAVA} or later")
    jpype.addClassPath(_launcher.jar())
    if not jpype.JClass("java.lang.ModuleLayer").boot().findModule("jdk.incubator.vector").isPresent():
        system.setProperty("leech.kernel", "scalar")
        warnings.warn("the JVM was started without --add-modules=jdk.incubator.vector, so Leech uses its slow "
                      "scalar kernel", RuntimeWarning, stacklevel=4)


def in_keywords(message: str) -> str:
    """Return a message of the command line, with its options named as keyword arguments."""
    message = re.sub(r"^leech: | \(see 'leech[^']*'\)", "", message.strip())
    return re.sub(r"(?<![\w/-])(?:--([a-z][a-z0-9-]*)|-([np])\b)",
                  lambda option: (option[1] or option[2]).replace("-", "_"), message)


@contextmanager
def refusals() -> Iterator[None]:
    """Raise ValueError for bad input and MemoryError for a full heap, with no Java trace."""
    bad_input, full = java_class("BadInputException"), java_class("java.lang.OutOfMemoryError")
    try:
        yield
    except bad_input as refusal:
        raise ValueError(in_keywords(str(java_class("cli.console.Advice").on(refusal)))) from None
    except java_class("java.nio.file.InvalidPathException") as refusal:
        raise ValueError(str(refusal.getMessage())) from None
    except full:
        raise MemoryError("Java's heap is full; raise it with -Xmx in LEECH_JAVA_OPTS before the first call") from None


def kernel() -> str:
    """Return the name of the arithmetic kernel in use.

    Examples
    --------
    >>> kernel().startswith(("vector-", "scalar"))
    True
    """
    return str(java_class("Kernel").name())
