"""A released commit, unpacked and compiled, to hold today's library against."""

import subprocess
import zipfile
from collections.abc import Sequence
from pathlib import Path

from setting_up.history import git
from setting_up.prerequisites import Problem, find_jdk


def unpack(release: str, folder: Path) -> None:
    archive = folder / "commit.zip"
    if git("archive", "--output", str(archive), release) is None:
        raise Problem(f"This copy lacks the commit {release[:7]}. Clone it with its whole history.")
    with zipfile.ZipFile(archive) as files:
        files.extractall(folder)


def compile_library(
    checkout: Path, classes: Path, class_path: str, modules: Sequence[str] = ("core", "notebook")
) -> None:
    """These artifacts, into one folder."""
    sources = [
        file.relative_to(checkout)
        for module in modules
        for file in checkout.glob(f"lib/{module}/src/main/java/**/*.java")
    ]
    options = ("-encoding", "UTF-8", "-proc:none", "--add-modules=jdk.incubator.vector")
    javac = find_jdk().tool("javac")
    command: list[str | Path] = [javac, *options, "-cp", class_path, "-d", classes, *sources]
    done = subprocess.run(command, cwd=checkout, capture_output=True, text=True, errors="replace")
    if done.returncode:
        raise Problem(f"{done.stderr}\nThe library in {checkout} does not compile.")
