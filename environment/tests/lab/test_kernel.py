"""The kernel, as any front end meets it."""

import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import psutil

from publishing.notebooks.execution import execute
from setting_up.book import KERNEL
from setting_up.history import commit
from setting_up.prerequisites import find_jdk
from support import notebook
from talking import PATIENCE, started


def last_output(folder: Path, *cells: str) -> Any:
    result = execute(folder / "own.ipynb", notebook(*cells))
    assert not result.failure, result.failure
    return result.notebook.cells[-1].outputs[-1].data["text/plain"]


def test_a_blank_notebook_knows_the_library(tmp_path: Path) -> None:
    uses = "ExponentialSum a; CaputoSolver b; MittagLeffler c; Samples d;"
    shown = last_output(tmp_path, uses, "Grids.uniform(0, 1, 4)")
    assert "0.25, 0.5, 0.75" in shown


def test_printf_shows_only_what_it_prints(tmp_path: Path) -> None:
    result = execute(tmp_path / "own.ipynb", notebook('System.out.printf("%d%n", 6 * 7);'))
    assert [output.get("text", "").strip() for output in result.notebook.cells[0].outputs] == ["42"]


def test_the_versions_name_the_commit(tmp_path: Path) -> None:
    assert commit() in last_output(tmp_path, "Display.versions()")


def test_the_given_imports_yield_to_a_notebooks_own_names(tmp_path: Path) -> None:
    shown = last_output(
        tmp_path,
        "record Solution(int x) {}",
        "import com.google.common.collect.*;\nString tables = Tables.class.getName();",
        'tables + " " + new Solution(1) + " " + Grids.class.getName()',
    )
    assert shown == "com.google.common.collect.Tables Solution[x=1] fracint.Grids"


def test_a_notebooks_own_import_of_the_library_stays(tmp_path: Path) -> None:
    cells = ("import fracint.notebook.*;", "import com.google.common.collect.*;", "Ink.class")
    assert "fracint.notebook.Ink" in last_output(tmp_path, *cells)


def test_classes_are_indexed_for_the_first_tab_and_not_before() -> None:
    postponed = """Thread.getAllStackTraces().values().stream()
        .anyMatch(calls -> Arrays.toString(calls).contains("CompletableFuture.join"))"""
    with started() as kernel:
        assert kernel.run(postponed).result == "true"
        offered = kernel.client.complete("import tech.tablesaw.", reply=True, timeout=PATIENCE)
        assert {"api.", "plotly."} <= set(offered["content"]["matches"])
        assert kernel.run(postponed).result == "false"


def test_an_endless_loop_is_stopped_or_named() -> None:
    with started() as kernel:
        kernel.client.execute(
            """var turns = new java.util.concurrent.atomic.AtomicLong();
            while (true) if (turns.incrementAndGet() == 100_000_000) System.out.println("on");"""
        )
        kernel.interrupt_at("stream")
        named = "restart the kernel" in kernel.answer().error
        turning = kernel.run("long seen = turns.get(); Thread.sleep(300); turns.get() > seen")
    still_runs = turning.result == "true"
    assert named == still_runs
    # Java 20 took away the means to stop a thread.
    assert still_runs == (find_jdk().release >= 20)


def test_a_kernel_ends_with_its_server() -> None:
    serve = f"""
import time
from jupyter_client.manager import start_new_kernel
manager, _ = start_new_kernel(kernel_name={KERNEL!r}, startup_timeout={PATIENCE})
print(manager.provisioner.pid, flush=True)
time.sleep(600)"""
    with subprocess.Popen([sys.executable, "-c", serve], stdout=subprocess.PIPE) as server:
        assert server.stdout
        jvm = psutil.Process(int(server.stdout.readline()))
        time.sleep(1.5)
        assert alive(jvm)
        # On Windows, the process that was started is only a launcher of the interpreter.
        psutil.Process(jvm.ppid()).kill()
    deadline = time.monotonic() + PATIENCE
    while alive(jvm) and time.monotonic() < deadline:
        time.sleep(0.1)
    assert not alive(jvm)


def alive(process: psutil.Process) -> bool:
    try:
        return bool(process.status() != psutil.STATUS_ZOMBIE)
    except psutil.NoSuchProcess:
        return False
