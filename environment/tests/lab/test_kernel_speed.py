"""What makes the kernel quick can lapse without a word, so each part is shown to take effect."""

import os
import re
from pathlib import Path

import pytest

from setting_up import class_archive, kernel
from setting_up.book import ENVIRONMENT, ROOT
from setting_up.prerequisites import find_jdk
from support import call


def loaded_classes() -> str:
    java, *arguments = kernel.java_command(find_jdk())
    env = os.environ | kernel.kernel_spec(find_jdk())["env"]
    rehearsal = ("workbook.Rehearsal", class_archive.REHEARSAL)
    return call(java, "-Xlog:class+load", *arguments, *rehearsal, cwd=ROOT, env=env)


def archive_at(path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    for module in (kernel, class_archive):
        monkeypatch.setattr(module, "CLASS_ARCHIVE", path)


def test_a_kernel_takes_its_classes_from_the_archive() -> None:
    loaded = loaded_classes()
    for name in ("com.sun.tools.javac.comp.Attr", "tech.tablesaw.api.Table", "fracint.Grids"):
        assert f" {name} source: shared objects file" in loaded


def test_a_kernel_does_without_an_archive_that_is_not_its_own(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    archive_at(tmp_path / "kernel.jsa", monkeypatch)
    kernel.CLASS_ARCHIVE.write_bytes(bytes(4096))
    assert " fracint.Grids source: file:" in loaded_classes()


def test_a_jdk_that_cannot_archive_still_gets_a_kernel(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch, capsys: pytest.CaptureFixture[str]
) -> None:
    archive_at(tmp_path / "classes/kernel.jsa", monkeypatch)
    monkeypatch.setenv("JAVA_TOOL_OPTIONS", "-Xshare:off")
    class_archive.archive_classes(find_jdk())
    assert "kernel.log" in capsys.readouterr().err
    assert not any("SharedArchiveFile" in word for word in kernel.java_command(find_jdk()))
    assert " fracint.Grids source: file:" in loaded_classes()


@pytest.mark.parametrize(
    ("cell", "seconds", "logged"),
    [
        ("while (true) Thread.sleep(9);", 3, "did not end"),
        ("int[] a = {}; a[0] = 1;", class_archive.MOST_SECONDS, "out of bounds"),
    ],
)
def test_a_rehearsal_that_goes_wrong_leaves_a_log_and_no_archive(
    cell: str, seconds: int, logged: str, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    archive_at(tmp_path / "classes/kernel.jsa", monkeypatch)
    monkeypatch.setattr(class_archive, "REHEARSAL", tmp_path / "cell.jsh")
    monkeypatch.setattr(class_archive, "MOST_SECONDS", seconds)
    class_archive.REHEARSAL.write_text(cell, encoding="utf-8")
    class_archive.archive_classes(find_jdk())
    assert logged in (tmp_path / "classes/kernel.log").read_text(encoding="utf-8")
    assert not kernel.CLASS_ARCHIVE.exists()


def test_the_compiler_directives_name_parts_that_the_solver_has() -> None:
    directives = (ENVIRONMENT / "setting_up/compiler_directives.json").read_text(encoding="utf-8")
    parts = re.findall(r'"-\*/(\w+)\.(\w*)', directives)
    assert parts
    for name, method in parts:
        source = ROOT / f"lib/core/src/main/java/fracint/internal/solver/{name}.java"
        assert not method or f" {method}(" in source.read_text(encoding="utf-8")
        assert source.is_file()
