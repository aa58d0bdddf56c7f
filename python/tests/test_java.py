import pytest

import leechcodes as lc


@pytest.fixture
def old_java(tmp_path):
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin" / "java").touch(0o755)
    (tmp_path / "release").write_text('JAVA_VERSION="11.0.2"\n')
    return str(tmp_path)


def test_a_missing_or_old_java_gets_one_line(leech, python, old_java):
    for changes, cause in [(dict(JAVA_HOME=old_java), "is Java 11"), (dict(JAVA_HOME="", PATH=""), "no Java on"),
                           (dict(LEECH_JAVA_OPTS="-Xmx1"), "cannot start")]:
        run = leech("--version", **changes)
        assert run.returncode == 2 and run.stderr.count("\n") == 1 and cause in run.stderr
        last = python("import leechcodes; leechcodes.kernel()", **changes).stderr.splitlines()[-1]
        assert last.startswith("RuntimeError") and cause in last


def test_a_jvm_without_the_vector_api_gets_one_warning_and_works(python):
    run = python("import jpype, leechcodes as lc; jpype.startJVM(classpath=lc._jvm.jpype_jars());"
                 "print(lc.kernel(), lc.quantize('cube', [1.7]))")
    assert run.stdout == "scalar [2]\n"
    assert run.stderr.count("\n") == 1 and "--add-modules=jdk.incubator.vector" in run.stderr


def test_a_start_is_silent_and_has_the_commands_kernel_and_version(python, leech):
    run = python("import leechcodes as lc; print(lc.kernel(), end='')")
    assert run.stderr == ""
    assert leech("--version").stdout.startswith(f"leech {lc.__version__}\nkernel {run.stdout},")
