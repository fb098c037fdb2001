"""The set-up: Maven builds the jars, pip fills a private environment, a kernelspec joins them.

Each slow step writes a stamp of its inputs when it has finished, and starts from nothing unless
that stamp matches. The checkout can be moved: only the archive of classes holds its path, and is
then made again.
"""

import contextlib
import hashlib
import os
import shutil
import sqlite3
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from setting_up.book import ENVIRONMENT, GENERATED, JAVA, ROOT
from setting_up.class_archive import REHEARSAL, archive_classes, fingerprint
from setting_up.kernel import CLASS_ARCHIVE, STARTUP_SCRIPT, jvm_options, register_kernel
from setting_up.lab import write_lab_defaults
from setting_up.location import check_location
from setting_up.prerequisites import (
    Jdk,
    Problem,
    check_maven_version,
    check_venv,
    find_jdk,
    find_maven,
)
from setting_up.slider_keys import install_slider_keys


@contextlib.contextmanager
def _alone() -> Iterator[None]:
    # SQLite's is the one file lock in the standard library that works on every system.
    GENERATED.mkdir(exist_ok=True)
    with contextlib.closing(sqlite3.connect(GENERATED / "lock", timeout=1)) as lock:
        waiting = False
        while True:
            try:
                lock.execute("BEGIN EXCLUSIVE")
                break
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                    raise
                if not waiting:
                    print("Waiting for another set-up of this checkout to finish", flush=True)
                waiting = True
        yield


def make(folder: Path, tool: str, inputs: Iterable[Path], fill: Callable[[], None]) -> None:
    """Empties the folder and calls fill, unless that was done with the same tool and inputs."""
    digest = hashlib.sha256(os.fsencode(tool))
    for file in sorted(inputs):
        digest.update(os.fsencode(file.name) + hashlib.sha256(file.read_bytes()).digest())
    stamp = folder / "stamp"
    with _alone():
        if stamp.is_file() and stamp.read_bytes() == digest.digest():
            return
        stamp.unlink(missing_ok=True)
        if folder.exists():
            shutil.rmtree(folder)
        fill()
        stamp.write_bytes(digest.digest())


def _call(what: str, *command: str | Path) -> None:
    if subprocess.call(command, cwd=ROOT):
        raise Problem(f"{what} failed; see its messages above, and docs/troubleshooting.md.")


def maven(*arguments: str) -> list[str]:
    return [find_maven(), "--batch-mode", "--no-transfer-progress", *arguments]


def build_library(jdk: Jdk) -> None:
    def build() -> None:
        check_maven_version()
        print(f"Building the library with Java {jdk.version}", flush=True)
        _call("Maven", *maven("-q", "-Dworkbook", "-pl", "environment", "-am", "clean", "package"))

    inputs = [ROOT / "pom.xml", ENVIRONMENT / "pom.xml"]
    for module in (
        ROOT / "lib/core",
        ROOT / "lib/notebook",
        ENVIRONMENT / "setting_up/kernel_host",
    ):
        inputs += [module / "pom.xml", *filter(Path.is_file, module.glob("src/main/**/*"))]
    make(JAVA, jdk.version, inputs, build)


def python_environment(name: str, requirements: Path) -> Path:
    """The interpreter of a private environment that holds these pinned requirements.

    Run its programs as "python -m name": the scripts beside it break when the checkout moves.
    """
    folder = GENERATED / name
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

    def install() -> None:
        check_venv()
        print(f"Installing Python packages into {folder} (once; a minute or two)", flush=True)
        _call("Python's venv", sys.executable, "-m", "venv", folder)
        quietly = ("--quiet", "--disable-pip-version-check", "--no-user", "--no-compile")
        _call("pip", python, "-m", "pip", "install", *quietly, "-r", requirements)

    make(folder, sys.base_prefix + sys.version, [requirements], install)
    return python


def set_up(name: str) -> Path:
    """Brings the "reader" or the "tools" environment up to date, and returns its interpreter."""
    check_location(ROOT)
    jdk = find_jdk()
    find_maven()
    check_venv()
    os.environ["JAVA_HOME"] = str(jdk.home)
    build_library(jdk)
    make(CLASS_ARCHIVE.parent, fingerprint(jdk), [REHEARSAL], lambda: archive_classes(jdk))
    python = python_environment(name, ENVIRONMENT / "requirements" / f"{name}.txt")
    register_kernel(GENERATED / name, jdk)
    write_lab_defaults(GENERATED / name)
    install_slider_keys(GENERATED / name)
    return python


def use_jjava() -> None:
    """Makes JJava, from an environment of its own, the kernel of every child process."""
    jdk = find_jdk()
    python_environment("jjava", ENVIRONMENT / "requirements/jjava.txt")
    os.environ.update(
        JUPYTER_PATH=str(GENERATED / "jjava/share/jupyter"),
        JJAVA_CLASSPATH=str(JAVA / "jars" / "*"),
        JJAVA_STARTUP_SCRIPT=STARTUP_SCRIPT,
        JJAVA_JVM_OPTS=" ".join(jvm_options(jdk)),
        PATH=str(jdk.home / "bin") + os.pathsep + os.environ["PATH"],
    )
