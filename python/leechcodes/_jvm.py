"""Starts the JVM, and finds its classes."""

from __future__ import annotations

import functools
import locale
import os
import signal
import sys
import threading
import warnings
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Iterator

from . import _launcher

_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
_lock = threading.Lock()
_ready = False
_forked = False


def _after_fork() -> None:
    global _forked
    _forked = _lock.locked() or ("jpype" in sys.modules and sys.modules["jpype"].isJVMStarted())


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)


def java_class(name: str) -> Any:
    """Return a class by its name, after ``org.leechcodes.`` unless it starts with ``java.``."""
    if _forked:
        raise RuntimeError("this process was forked from one that runs Java, which does not survive a fork; "
                           "use multiprocessing.get_context('spawn')")
    return _find(name)


@functools.cache
def _find(name: str) -> Any:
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
    with _unicode_file_names():
        jpype.startJVM(str(library), "-Djava.awt.headless=true", *_launcher.options(), convertStrings=False,
                       classpath=[str(_launcher.jar()), *links, *jpype_jars()], interrupt=False)
    if threading.current_thread() is threading.main_thread():
        for number, handler in handlers.items():
            if handler is not None:
                signal.signal(number, handler)
    # With --add-modules the JVM would print a warning. If this fails, the library says what to do.
    with suppress(TypeError, AttributeError, jpype.JException):
        jpype.JClass("jdk.internal.module.Modules").loadModule("jdk.incubator.vector")


@contextmanager
def _unicode_file_names() -> Iterator[None]:
    """In the C locale Java would take file names for ASCII. It reads the locale once, as it starts."""
    if not _launcher.is_c_locale():
        yield
        return
    variable, own = os.environ.get("LC_ALL"), locale.setlocale(locale.LC_ALL)
    os.environ["LC_ALL"] = "C.UTF-8"
    try:
        yield
    finally:
        del os.environ["LC_ALL"]
        os.environ.update({} if variable is None else {"LC_ALL": variable})
        locale.setlocale(locale.LC_ALL, own)


def _join(jpype: Any) -> None:
    system = jpype.JClass("java.lang.System")
    version = int(str(system.getProperty("java.specification.version")).split(".")[-1])
    if version < _launcher.OLDEST_JAVA:
        raise RuntimeError(f"the running JVM is Java {version}, and Leech needs {_launcher.OLDEST_JAVA} or later")
    jpype.addClassPath(_launcher.jar())
    if not jpype.JClass("java.lang.ModuleLayer").boot().findModule("jdk.incubator.vector").isPresent():
        system.setProperty("leech.kernel", "scalar")
        warnings.warn("the JVM was started without --add-modules=jdk.incubator.vector, so Leech uses its slow "
                      "scalar kernel", RuntimeWarning, stacklevel=5)


def kernel() -> str:
    """Return the name of the arithmetic kernel in use.

    Examples
    --------
    >>> kernel().startswith(("vector-", "scalar"))
    True
    """
    return str(java_class("Kernel").name())
