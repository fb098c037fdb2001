"""The "update" command: takes the origin's changes, and keeps the reader's work beside them.

No file is merged. Git and nbgitpuller merge by lines, which mixes the outputs of two runs. nbdime
merges by cells and keeps a notebook valid, but leaves a conflict where both sides changed an
output, and would put old answers under changed questions. So where both sides have changed a file,
the origin's version takes its place, and the reader's gets a new name.
"""

import contextlib
import datetime
import itertools
import json
import os
import shutil
import subprocess
from pathlib import Path

from setting_up.prerequisites import Problem

UNFINISHED = ("MERGE_HEAD", "CHERRY_PICK_HEAD", "REVERT_HEAD", "rebase-merge", "rebase-apply")


class Checkout:
    def __init__(self, root: Path) -> None:
        self.root = root

    def git(self, *arguments: str) -> str:
        command = ["git", "--literal-pathspecs", *arguments]
        done = subprocess.run(command, cwd=self.root, capture_output=True)
        if done.returncode:
            said = (done.stdout + done.stderr).decode(errors="replace")
            raise Problem(f"{said}The workbook was not updated: git failed.")
        return done.stdout.decode(errors="surrogateescape").removesuffix("\n")

    def answer(self, *arguments: str) -> str:
        """What git prints, or nothing if it fails."""
        with contextlib.suppress(Problem):
            return self.git(*arguments)
        return ""

    def files(self, command: str, *arguments: str) -> set[str]:
        return set(self.git(command, "-z", *arguments).split("\0")) - {""}

    def changed(self, *commits: str) -> set[str]:
        return self.files("diff", "--name-only", "--no-renames", *commits, "--")

    def files_in(self, commit: str) -> set[str]:
        return self.files("ls-tree", "-r", "--name-only", commit)

    def take(self, names: set[str], commit: str) -> None:
        """Makes these files what they are in the commit, which may lack some."""
        present = names & self.files_in(commit)
        if absent := names - present:
            self.git("rm", "-qf", "--cached", "--ignore-unmatch", "--", *absent)
            for name in absent:
                if (self.root / name).is_file():
                    (self.root / name).unlink()
        if present:
            self.git("checkout", "-q", commit, "--", *present)


def main(root: Path) -> int:
    checkout = Checkout(root)
    _check_ready(checkout)
    checkout.git("fetch", "--quiet")
    origin = checkout.git("rev-parse", "@{upstream}")
    base = checkout.answer("merge-base", "HEAD", origin)
    if not base:
        raise Problem("This copy shares no history with its origin. Clone that into a new folder.")
    if base == origin:
        print("The workbook is up to date.")
        return 0

    incoming = checkout.changed(base, origin)
    # Git lists no untracked file as changed, but one may have the name of a new file.
    own = checkout.changed(base) | (incoming - checkout.files_in(base))
    saved = {name: _copy_aside(root / name) for name in incoming & own if (root / name).is_file()}
    try:
        checkout.take(incoming, "HEAD")
        _advance(checkout, base, origin, incoming)
    except BaseException:
        for name, copy in saved.items():
            copy.replace(root / name)
        raise

    print(f"Updated to {origin[:10]}.")
    if saved:
        print("These files had changed on both sides. Your versions are kept beside the new ones:")
    for name, copy in sorted(saved.items()):
        only_run = _has_same_cells(copy, checkout.answer("show", f"{base}:{name}"))
        print(f"  {copy.relative_to(root)}" + ("  (run, but no cell edited)" if only_run else ""))
    print("If JupyterLab is open, close it without saving, and start it again.")
    return 0


def _check_ready(checkout: Checkout) -> None:
    if not (checkout.root / ".git").exists():
        raise Problem(
            "This copy was downloaded, not cloned with git, so it has no origin."
            " Download the new version into another folder, and copy your notebooks there."
        )
    if not shutil.which("git"):
        raise Problem("Install git: there is none on the PATH.")
    folder = Path(checkout.git("rev-parse", "--absolute-git-dir"))
    if checkout.git("ls-files", "--unmerged") or any((folder / n).exists() for n in UNFINISHED):
        raise Problem('Git has an unfinished merge here. "git status" says how to end or abort it.')
    if not checkout.answer("rev-parse", "--symbolic-full-name", "@{upstream}"):
        raise Problem('Switch to a branch that follows the origin, as with "git switch main".')


def _copy_aside(file: Path) -> Path:
    """In the same folder, so that its paths to data work; named so that no build takes it up."""
    for number in itertools.count(1):
        mark = f"mine-{datetime.date.today()}" + (f"-{number}" if number > 1 else "")
        name = f"{mark}-{file.name}" if file.suffix == ".ipynb" else f"{file.name}.{mark}"
        if not os.path.lexists(copy := file.with_name(name)):
            break
    shutil.copy2(file, copy)
    return copy


def _advance(checkout: Checkout, base: str, origin: str, incoming: set[str]) -> None:
    if checkout.git("rev-parse", "HEAD") == base:
        checkout.git("merge", "--quiet", "--ff-only", origin)
        return
    # The reader has commits of her own, which stay in the history. What she has staged stays out.
    named = checkout.answer("var", "GIT_COMMITTER_IDENT")
    who = [] if named else ["-c", "user.name=workbook.py", "-c", "user.email="]
    checkout.git("reset", "--quiet")
    checkout.git(*who, "merge", "--quiet", "--strategy=ours", "--no-commit", "--no-ff", origin)
    try:
        checkout.take(incoming, origin)
        checkout.git(*who, "commit", "--quiet", "--message", "Update the workbook")
    except BaseException:
        checkout.answer("merge", "--abort")
        raise


def _has_same_cells(notebook: Path, original: str) -> bool:
    try:
        ours, theirs = (
            [(cell["cell_type"], "".join(cell["source"])) for cell in json.loads(text)["cells"]]
            for text in (notebook.read_text(encoding="utf-8"), original)
        )
    except (ValueError, KeyError, TypeError):
        return False
    return ours == theirs
