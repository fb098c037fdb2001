"""A newcomer's first runs, from nothing, under awkward conditions."""

import os
import sys
from pathlib import Path

from support import IMPORTS, call, copy_checkout, write_notebook

EDIT = "package fracint; public final class Edit { public static int value() { return 6 * 7; } }"


def test_first_run_then_a_move_then_an_edit(tmp_path: Path) -> None:
    checkout, elsewhere = tmp_path / "mes données [1]", tmp_path / "elsewhere"
    copy_checkout(checkout)
    elsewhere.mkdir()
    # What an interrupted set-up leaves behind.
    for step in ("java/jars", "reader/bin"):
        (checkout / ".workbook" / step).mkdir(parents=True)
        (checkout / ".workbook" / step / "python").touch()
    env = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}

    def run(*cells: str) -> tuple[str, str]:
        write_notebook(elsewhere / "été.ipynb", IMPORTS, *cells)
        script = checkout / "environment/workbook.py"
        said = call(
            sys.executable, script, "run", "été.ipynb", cwd=elsewhere, env=env | {"LC_ALL": "C"}
        )
        page = checkout / ".workbook/site-été/été.html"
        assert str(page.parent) in said
        return said, page.read_text(encoding="utf-8")

    said, page = run('Tables.of("α".repeat(3), "t")')
    assert "Building" in said
    assert "Installing" in said
    assert "ααα</caption>" in page
    assert call("git", "status", "--porcelain", cwd=checkout) == ""
    assert [file.name for file in elsewhere.iterdir()] == ["été.ipynb"]

    checkout = checkout.rename(tmp_path / "déplacé ici")
    said, page = run('Tables.of("β".repeat(3), "t")')
    assert "Building" not in said
    assert "Installing" not in said
    # The JVM would ignore the archive of the old place.
    assert "Archiving" in said
    assert "βββ</caption>" in page

    (checkout / "lib/core/src/main/java/fracint/Edit.java").write_text(EDIT, encoding="utf-8")
    said, page = run("Edit.value()")
    assert "Installing" not in said
    assert ">42</pre>" in page
