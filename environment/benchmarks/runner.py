"""Builds the benchmarks, and runs each measurement in a process of its own."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from setting_up.book import ENVIRONMENT, GENERATED, ROOT
from setting_up.bootstrap import make, maven, python_environment
from setting_up.prerequisites import Problem, check_maven_version, find_jdk

JARS = GENERATED / "benchmarks"
PACKAGE = "fracint.benchmarks"
VECTOR_API = "--add-modules=jdk.incubator.vector"
# A collector with threads of its own would give Java a second core.
COLLECTOR = "-XX:+UseSerialGC"
HEAP = "-Xms2g -Xmx2g -Xmn1g -XX:+AlwaysPreTouch"

# The JSON that each run of one command printed.
Trials = list[dict[str, Any]]


class Runner:
    """Remembers what it has measured, so that parts can share a figure. Times are in seconds."""

    def __init__(self, quick: bool, brief: bool = False) -> None:
        self.quick = quick
        self.brief = brief
        self.jdk = find_jdk()
        self._answers: dict[tuple[str, ...], str] = {}
        self._times: dict[tuple[str, ...], float] = {}
        os.environ["JAVA_HOME"] = str(self.jdk.home)
        inputs = [ROOT / "pom.xml", *ROOT.glob("lib/*/pom.xml"), *ROOT.glob("lib/*/src/main/**/*")]
        make(JARS, self.jdk.version, filter(Path.is_file, inputs), _build)
        self._python = python_environment("peers", ENVIRONMENT / "requirements/peers.txt")

    def jmh(
        self,
        name: str,
        *,
        plain: bool = False,
        options: str = "",
        warm_ups: int = 2,
        runs: int = 5,
        forks: int = 1,
        **values: object,
    ) -> float:
        """The median time of a call of the benchmark "Class.method", with these parameters."""
        if self.brief:
            runs, forks = min(runs, 3), 1
        results = JARS / "jmh.json"
        command = [*self._java(plain), "org.openjdk.jmh.Main", f"^{PACKAGE}.{name}$"]
        command += [f"-p={parameter}={value}" for parameter, value in values.items()]
        command += ["-jvmArgsAppend", f"{HEAP} {options}".strip()]
        command += ["-foe", "true", "-rf", "json", "-rff", str(results)]
        key = tuple(command)
        if key not in self._times:
            if self.quick:
                command += ["-wi", "0", "-i", "1", "-r", "10ms"]
            else:
                command += ["-wi", str(warm_ups), "-i", str(runs), "-f", str(forks)]
            _output(name, command)
            (result,) = json.loads(results.read_text(encoding="utf-8"))
            self._times[key] = result["primaryMetric"]["scorePercentiles"]["50.0"] * 1e-9
        return self._times[key]

    def figures(self, name: str, *options: str, plain: bool = False) -> dict[str, Any]:
        """What Figures.java reports under this name, from a fresh JVM with these options."""
        return self._ask(name, self.figures_command(name, *options, plain=plain))

    def figures_command(
        self, name: str, *options: str, plain: bool = False, library: Path | None = None
    ) -> list[str]:
        """The classes in the folder "library" take the place of today's."""
        java = [*self._java(plain, library), *options, f"-Dquick={self.quick}"]
        return [*java, f"{PACKAGE}.Figures", name]

    def in_turns(self, name: str, commands: list[list[str]], turns: int) -> list[Trials]:
        """Runs each command several times, in turns, so that a slow spell falls on them all."""
        trials: list[Trials] = [[] for _ in commands]
        for _ in range(1 if self.quick else turns):
            for command, printed in zip(commands, trials, strict=True):
                printed.append(json.loads(_output(name, command)))
        return trials

    def peer(self, name: str) -> dict[str, Any]:
        """What peers.py reports under this name; -O turns off pycaputo's checks of itself."""
        command = [str(self._python), "-O", str(ENVIRONMENT / "benchmarks/peers.py"), name]
        return self._ask(name, command + ["--quick"] * self.quick, _peer_variables())

    def java_peers(self) -> str:
        jars = [*JARS.glob("jmh-core-*.jar"), *JARS.glob("JTransforms-*.jar")]
        return ", ".join(jar.stem.replace("jmh-core", "JMH").replace("-", " ") for jar in jars)

    def _java(self, plain: bool, library: Path | None = None) -> list[str]:
        modules = [] if plain else [VECTOR_API]
        class_path = os.pathsep.join(str(entry) for entry in (library, JARS / "*") if entry)
        return [self.jdk.tool("java"), *modules, COLLECTOR, "-cp", class_path]

    def _ask(
        self, name: str, command: list[str], variables: dict[str, str] | None = None
    ) -> dict[str, Any]:
        """The JSON that the command prints."""
        key = tuple(command)
        if key not in self._answers:
            self._answers[key] = _output(name, command, variables)
        return dict(json.loads(self._answers[key]))


def _build() -> None:
    check_maven_version()
    print("Building the benchmarks", file=sys.stderr)
    goals = ("clean", "package", "dependency:copy-dependencies")
    where = ("-DincludeScope=runtime", f"-DoutputDirectory={JARS}")
    modules = ("-f", str(ROOT / "pom.xml"), "-pl", ":fracint-benchmarks", "-am")
    _output("Maven", maven("-q", "-Dworkbook", *modules, *goals, *where))
    for jar in ROOT.glob("lib/benchmarks/target/*.jar"):
        shutil.copy(jar, JARS)


def _peer_variables() -> dict[str, str]:
    """One thread, the BLAS kernel that suits the processor, and memory that is reused."""
    # These would hold NumPy to the kernel of an older processor.
    overrides = ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")
    variables = {name: value for name, value in os.environ.items() if name not in overrides}
    for library in ("OPENBLAS_NUM", "OMP_NUM", "MKL_NUM", "VECLIB_MAXIMUM"):
        variables[f"{library}_THREADS"] = "1"
    # glibc would hand large arrays back to the system after each call, which a JVM does not.
    return variables | {"MALLOC_MMAP_MAX_": "0", "MALLOC_TRIM_THRESHOLD_": str(2**32)}


def _output(name: str, command: list[str], variables: dict[str, str] | None = None) -> str:
    done = subprocess.run(
        command,
        cwd=GENERATED,
        env=variables,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    if done.returncode:
        raise Problem(f"{done.stdout}{done.stderr}\n{name} failed; see its messages above.")
    return done.stdout
