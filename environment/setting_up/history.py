"""What git knows of the checkout. A download has no history, and all must work without it."""

import subprocess

from setting_up.book import ROOT

# What this commit made public keeps working.
RELEASED = "f1a5a497042d94dc6048cf0267f796458cabb8fd"


def git(*arguments: str) -> str | None:
    """What git answers, or None if it cannot."""
    # Without this test, a download inside another repository would answer for that one.
    if not (ROOT / ".git").exists():
        return None
    try:
        done = subprocess.run(["git", *arguments], cwd=ROOT, capture_output=True)
    except OSError:
        return None
    return None if done.returncode else done.stdout.decode(errors="replace").strip()


def has_release() -> bool:
    return git("cat-file", "-e", RELEASED) is not None


def commit() -> str:
    """The commit that is checked out, marked if the library differs from it."""
    name = git("rev-parse", "--short=10", "HEAD")
    if not name:
        return "unknown"
    changes = git("--no-optional-locks", "status", "--porcelain", "--", "lib", "pom.xml")
    return name + ("-modified" if changes else "")
