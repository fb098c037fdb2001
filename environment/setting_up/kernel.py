"""The kernelspec: the command that starts IJava with the library imported."""

import json
import os
from pathlib import Path
from typing import Any

from setting_up.book import ENVIRONMENT, GENERATED, JAVA, KERNEL
from setting_up.history import commit
from setting_up.prerequisites import Jdk
from setting_up.process import utf8_locale

# Whole packages only: JShell lets a notebook's own class or import of one name win over these.
STARTUP_SCRIPT = """\
import fracint.*;
import fracint.equation.*;
import fracint.exact.*;
import fracint.kernel.*;
import fracint.notebook.*;
fracint.notebook.Display.install();
"""

# Made by class_archive.py, where this JDK can.
CLASS_ARCHIVE = GENERATED / "classes/kernel.jsa"


def jvm_options(jdk: Jdk) -> list[str]:
    options = ["-ea", "--add-modules=jdk.incubator.vector", "-Dfile.encoding=UTF-8"]
    # The same decimal point in every reader's printf.
    options += ["-Duser.language=en", "-Duser.country=GB", f"-Dfracint.commit={commit()}"]
    if jdk.release >= 23:
        # Tablesaw's ClassGraph would warn in a cell about its use of Unsafe.
        options.append("--sun-misc-unsafe-memory-access=allow")
    return options


def speed_options() -> list[str]:
    """Apart from jvm_options, since JJava splits its options at the spaces that a path may have."""
    options = [
        "-XX:+UseSerialGC",
        "-XX:+UnlockDiagnosticVMOptions",
        f"-XX:CompilerDirectivesFile={ENVIRONMENT / 'setting_up/compiler_directives.json'}",
        # Otherwise the JVM announces the directives.
        "-XX:-DisplayVMOutput",
        # Lets the kernel postpone JShell's index of classes.
        "--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED",
    ]
    if CLASS_ARCHIVE.is_file():
        # Java 25 logs an error about our added modules, and then uses the archive all the same.
        options += [f"-XX:SharedArchiveFile={CLASS_ARCHIVE}", "-Xlog:cds*=off"]
    return options


def java_command(jdk: Jdk) -> list[str]:
    """The kernel's command line, up to its main class."""
    # Not IJAVA_CLASSPATH: that is read as a glob, and puts IJava's own older libraries first.
    classpath = os.pathsep.join(map(str, [JAVA / "jars" / "*", *JAVA.glob("ijava-*.jar")]))
    return [jdk.tool("java"), *jvm_options(jdk), *speed_options(), "-cp", classpath]


def kernel_spec(jdk: Jdk) -> dict[str, Any]:
    return {
        "argv": [*java_command(jdk), "workbook.Kernel", "{connection_file}"],
        "display_name": "Java (fracint)",
        "language": "java",
        "interrupt_mode": "message",
        "env": utf8_locale() | {"IJAVA_STARTUP_SCRIPT": STARTUP_SCRIPT},
    }


def register_kernel(prefix: Path, jdk: Jdk) -> None:
    write_json(prefix / "share/jupyter/kernels" / KERNEL / "kernel.json", kernel_spec(jdk))


def write_json(file: Path, content: object) -> None:
    """Leaves a file that is right alone, since a running server may be reading it."""
    file.parent.mkdir(parents=True, exist_ok=True)
    text = json.dumps(content, indent=1)
    if not file.is_file() or file.read_text(encoding="ascii") != text:
        file.write_text(text, encoding="ascii")
