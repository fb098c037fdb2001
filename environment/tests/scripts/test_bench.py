"""How the benchmark judges and prints its figures. Nothing here is timed."""

import math

import pytest

from benchmarks import bench
from benchmarks.page import with_results
from benchmarks.parts import PARTS
from benchmarks.rows import accuracy, deadline, duration, race, table, table_for_users


def test_a_race_is_judged_on_both_sides_of_its_target() -> None:
    assert race("", 1, "", 21, faster=20).met
    assert race("", 1, "", 19, faster=20).met is False
    assert race("", 4, "", 1, at_most=5).met
    assert race("", 6, "", 1, at_most=5).met is False
    assert race("", 6, "", 1).met is None


@pytest.mark.parametrize("error", [2e-9, math.inf, math.nan])
def test_a_wrong_answer_is_marked_even_in_a_quick_run(error: float) -> None:
    rows = [deadline("slow", 2, 1), accuracy("wrong", error, 1e-9)]
    slow, wrong = table(rows, judge_times=False).splitlines()[2:]
    assert "missed" not in slow
    assert "missed" in wrong
    assert table(rows, judge_times=True).count("missed") == 2


def test_a_loss_is_shown_as_a_loss() -> None:
    assert race("", 3e-3, "FFT", 1e-3).ratio == "3.00 × the time"
    assert race("", 1e-3, "FFT", 1.5).ratio == "1,500 × faster"


def test_times_have_three_digits_and_a_unit() -> None:
    shown = list(map(duration, (12.345, 0.25, 1.5e-6, 5.8e-10)))
    assert shown == ["12.3 s", "250 ms", "1.50 µs", "0.580 ns"]


def test_an_unknown_part_is_refused_with_the_choices(capsys: pytest.CaptureFixture[str]) -> None:
    with pytest.raises(SystemExit):
        bench.main(["unifrom"])
    assert "choose from uniform, operators" in capsys.readouterr().err


def test_users_get_the_figures_without_the_targets() -> None:
    shown = table_for_users([race("Work A", 1e-3, "FFT", 1e-2, faster=20)])
    assert shown.splitlines()[2] == "| Work A | 1.00 ms | FFT: 10.0 ms | 10.0 × faster |"
    assert "Target" not in shown


def test_one_part_replaces_its_own_table_and_nothing_else() -> None:
    page = bench.PAGE.read_text(encoding="utf-8")
    titles = [title for title, _ in PARTS.values()]
    full = with_results(page, "- A machine", {title: f"| {title} |" for title in titles}, titles)
    changed = with_results(full, "- A machine", {"Files": "| new |"}, titles)
    assert changed == full.replace("| Files |", "| new |") != full
    assert full.split("## Method")[1] == page.split("## Method")[1]


def test_each_table_keeps_the_machine_that_measured_it() -> None:
    titles = ["A", "B", "C"]
    page = bench.PAGE.read_text(encoding="utf-8")
    page = with_results(page, "- old", dict.fromkeys(titles, "| 1 |"), titles)

    page = with_results(page, "- new", {"B": "| 2 |"}, titles)
    assert (
        "- old\n\n### A\n\n| 1 |\n\n### B\n\n| 2 |\n\nThis table was measured on:\n\n- new\n"
        in page
    )
    page = with_results(page, "- new", {"A": "| 2 |"}, titles)
    assert "- new\n\n### A\n\n| 2 |\n\n### B\n\n| 2 |\n\n### C" in page
    assert "### C\n\n| 1 |\n\nThis table was measured on:\n\n- old\n" in page
    assert "- old" not in with_results(page, "- new", {"C": "| 2 |"}, titles)
