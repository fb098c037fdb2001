"""Writes the benchmark's results into the page beside the benchmarks."""

import re
import statistics

BEGIN = '<!-- Begin: written by "workbook.py bench --docs". -->'
END = '<!-- End: written by "workbook.py bench --docs". -->'
ELSEWHERE = "\n\nThis table was measured on:\n\n"


def with_results(page: str, machine: str, tables: dict[str, str], titles: list[str]) -> str:
    """Replaces these tables, by title, and keeps the others with the machine that measured them.

    The machine of most tables heads the results, and any other stands under its table.
    """
    before, rest = page.split(BEGIN)
    results, after = rest.split(END)
    heading, *old = map(str.strip, re.split(r"^### (.*)\n", results, flags=re.MULTILINE))
    known = {}
    for title, section in zip(old[::2], old[1::2], strict=True):
        table, _, own_machine = section.partition(ELSEWHERE)
        known[title] = (table, own_machine or heading)
    known |= {title: (table, machine) for title, table in tables.items()}

    kept = {title: known[title] for title in titles if title in known}
    usual = statistics.mode(where for _, where in kept.values())
    sections = [
        f"### {title}\n\n{table}" + ("" if where == usual else ELSEWHERE + where)
        for title, (table, where) in kept.items()
    ]
    return "\n\n".join([before + BEGIN, usual, *sections, END + after])
