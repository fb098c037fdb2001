"""Class-data sharing: the kernel's classes, parsed and verified once, for each kernel to map."""

import os
import stat
import subprocess
import sys
from pathlib import Path

from setting_up.book import ENVIRONMENT, JAVA
from setting_up.kernel import CLASS_ARCHIVE, java_command, kernel_spec
from setting_up.prerequisites import Jdk

REHEARSAL = ENVIRONMENT / "setting_up/rehearsal.jsh"
# The rehearsal runs the library, which a slip in an edit may have made endless.
MOST_SECONDS = 120


def fingerprint(jdk: Jdk) -> str:
    """What an archive is valid for: one JVM, and the path and date of each jar."""
    jars = [(jar, int(jar.stat().st_mtime)) for jar in sorted(JAVA.rglob("*.jar"))]
    return repr([jdk.home, jdk.version, jars])


def archive_classes(jdk: Jdk) -> None:
    """A failure is only reported: the kernel runs without, and some JDKs cannot archive."""
    print("Archiving the kernel's classes", flush=True)
    CLASS_ARCHIVE.parent.mkdir()
    # The JVM may crash on half an archive.
    unfinished = CLASS_ARCHIVE.with_suffix(".part")
    log = CLASS_ARCHIVE.with_suffix(".log")
    if not (_rehearse(jdk, unfinished, log) and unfinished.is_file()):
        print(f"That failed, so kernels will start a second later; see {log}", file=sys.stderr)
        return
    # It is written read-only, and Windows would refuse to delete it.
    unfinished.chmod(unfinished.stat().st_mode | stat.S_IWUSR)
    unfinished.replace(CLASS_ARCHIVE)


def _rehearse(jdk: Jdk, archive: Path, log: Path) -> bool:
    archiving = f"-XX:ArchiveClassesAtExit={archive}"
    with log.open("wb") as messages:
        try:
            status = subprocess.call(
                [*java_command(jdk), archiving, "workbook.Rehearsal", REHEARSAL],
                env=os.environ | kernel_spec(jdk)["env"],
                stdout=messages,
                stderr=messages,
                timeout=MOST_SECONDS,
            )
        except subprocess.TimeoutExpired:
            messages.write(f"{REHEARSAL.name} did not end in {MOST_SECONDS} s.\n".encode())
            return False
    return status == 0
