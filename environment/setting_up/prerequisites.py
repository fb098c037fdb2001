"""Finds what the machine must provide, or says in one line what to install."""

import importlib.util
import os
import re
import shutil
import subprocess
import sys
import sysconfig
from dataclasses import dataclass
from pathlib import Path

LEAST_JAVA = 17
LEAST_MAVEN = (3, 6, 3)
NO_BROWSER = "Install Chromium or Chrome, or set BROWSER_PATH to its executable."
# Drawing needs no network, but left alone Chromium calls its maker's services.
QUIET_BROWSER = ("--disable-background-networking", "--disable-quic")
# The exit status after Ctrl-C.
INTERRUPTED = 130
WINDOWS = os.name == "nt"
_GET_A_JDK = f"Install a JDK {LEAST_JAVA} or newer"


class Problem(Exception):
    """Something that the user can put right; shown without a traceback."""


@dataclass(frozen=True)
class Jdk:
    home: Path
    version: str
    release: int

    def tool(self, name: str) -> str:
        return _program(name, self.home / "bin") or ""


def _program(name: str, folder: Path | None = None) -> str | None:
    # On Windows, Python 3.12.0 would find Maven's shell script "mvn" before "mvn.cmd".
    endings = (".exe", ".cmd", ".bat") if WINDOWS else ("",)
    return next(filter(None, (shutil.which(name + end, path=folder) for end in endings)), None)


def _answer(*command: str) -> str:
    try:
        done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    except OSError:
        return ""
    return done.stdout.decode(errors="replace")


def find_jdk() -> Jdk:
    """The JDK that Maven would choose: JAVA_HOME's, or the one on the PATH, or its own."""
    if named := os.environ.get("JAVA_HOME"):
        java = _program("java", Path(named, "bin"))
        if not java:
            raise Problem(f"{_GET_A_JDK}, or correct JAVA_HOME: there is no bin/java in {named}.")
        return _examine(java)
    try:
        return _examine(_program("java"))
    except Problem:
        # Homebrew's Maven brings a JDK, while "java" on the PATH stays Apple's empty stub.
        maven = _program("mvn")
        found = maven and re.search(r"runtime: (.*?)\s*$", _answer(maven, "-B", "-v"), re.MULTILINE)
        if found and (java := _program("java", Path(found[1], "bin"))):
            return _examine(java)
        raise


def _examine(java: str | None) -> Jdk:
    if not java:
        raise Problem(f"{_GET_A_JDK}: there is no java on the PATH.")
    # Otherwise Java answers in the code page on Windows. Versions differ in which one counts.
    in_utf8 = [f"-D{stream}.encoding=UTF-8" for stream in ("file", "stderr", "sun.stderr")]
    answer = _answer(java, *in_utf8, "-XX:-UsePerfData", "-XshowSettings:properties", "-version")
    found = dict(re.findall(r"^\s+java\.(\S+) = (.*?)\s*$", answer, re.MULTILINE))
    if not {"home", "version", "specification.version"} <= found.keys():
        raise Problem(f"{_GET_A_JDK}: {java} does not start.")
    release = int(found["specification.version"].removeprefix("1."))
    # A name that did not survive its encoding is no folder.
    home = Path(found["home"]) if Path(found["home"]).is_dir() else Path(java).resolve().parents[1]
    jdk = Jdk(home, found["version"], release)
    if release < LEAST_JAVA:
        raise Problem(f"{_GET_A_JDK}, or point JAVA_HOME at one: {java} is Java {jdk.version}.")
    if not jdk.tool("jshell"):
        raise Problem(f"{_GET_A_JDK}: {jdk.home} is only a runtime, without jshell.")
    return jdk


def find_maven() -> str:
    maven = _program("mvn")
    if not maven:
        raise Problem("Install Maven 3.6.3 or newer: there is no mvn on the PATH.")
    return maven


def check_maven_version() -> None:
    """Apart from find_maven because it starts a JVM, which only a build makes worth while."""
    maven = find_maven()
    found = re.search(r"Apache Maven (\d+)\.(\d+)\.(\d+)", _answer(maven, "-B", "--version"))
    if not found or tuple(map(int, found.groups())) < LEAST_MAVEN:
        what = f"is {found[0]}" if found else "does not start"
        raise Problem(f"Install Maven 3.6.3 or newer: {maven} {what}.")


def check_venv() -> None:
    if not importlib.util.find_spec("ensurepip"):
        raise Problem("Install Python's venv module (python3-venv on Debian and Ubuntu).")
    if sysconfig.get_platform() == "win-arm64" and sys.version_info[:2] == (3, 11):
        raise Problem("Install Python 3.12 or newer: on Windows on ARM, 3.11 has no PyYAML wheel.")


def find_browser() -> str | None:
    if named := os.environ.get("BROWSER_PATH"):
        return shutil.which(named)
    candidates = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"]
    for name in ("Google Chrome", "Chromium"):
        candidates.append(f"/Applications/{name}.app/Contents/MacOS/{name}")
    for variable in ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"):
        if folder := os.environ.get(variable):
            candidates.append(str(Path(folder, "Google/Chrome/Application/chrome.exe")))
    return next(filter(None, map(shutil.which, candidates)), None)


if __name__ == "__main__":
    # .ci/run asks whether it has to install a browser.
    sys.exit(0 if find_browser() else 1)
