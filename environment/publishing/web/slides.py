"""A notebook as one HTML file of reveal.js slides. theme/slides.js fits each to the screen."""

import copy
import html
import os
import re
import subprocess
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from bs4 import Tag
from nbformat import NotebookNode

from publishing.notebooks.execution import Executed
from publishing.notebooks.tags import CHECKS, source_view, tags
from publishing.teaching import secrecy
from publishing.web import rendering, standalone
from setting_up.prerequisites import QUIET_BROWSER, find_browser

NEW_SLIDE = ("slide", "subslide")
# A solution is projected only from a cell of such a type.
SHOWN_ON_PURPOSE = (*NEW_SLIDE, "fragment")


@dataclass
class _Slide:
    # The heading in force, which a slide that has none shows in its corner.
    section: str
    blocks: list[Tag] = field(default_factory=list)
    notes: list[Tag] = field(default_factory=list)
    # Labels and macros of the cells that are left out.
    hidden: list[Tag] = field(default_factory=list)
    fragments: int = 0


def _kind(cell: NotebookNode) -> str:
    kind: str = cell.metadata.get("slideshow", {}).get("slide_type") or ""
    return kind or ("skip" if tags(cell) & {*CHECKS, "answer"} else "-")


def _is_folded(cell: NotebookNode) -> bool:
    return source_view(cell) != "shown"


def _blocks(cell: NotebookNode, path: Path) -> Iterator[Tag]:
    """What the cell shows, in the pieces between which a slide may end."""
    cell = copy.deepcopy(cell)
    named = cell.metadata.setdefault("tags", [])
    if _kind(cell) == "skip":
        cell.outputs = []
        named.append("remove-cell")
    elif cell.cell_type == "code" and "hide-cell" in tags(cell):
        named.append("remove-cell")
    elif cell.cell_type == "code" and ("slide-hide-input" in tags(cell) or _is_folded(cell)):
        named.append("remove-input")
    body = rendering.page(rendering.cells([cell], path.parent), "", standalone.relink(path)).body
    for part in body.find_all(recursive=False):
        loose_text = "".join(part.find_all(string=True, recursive=False)).strip()
        if "prose" in part.get_attribute_list("class") and not loose_text:
            for piece in part.find_all(recursive=False):
                yield piece.wrap(body.new_tag("div", attrs={"class": "prose"}))
        else:
            yield part


def slides(result: Executed) -> dict[str, bytes]:
    cells = secrecy.public(result.notebook.cells, lambda cell: _kind(cell) in SHOWN_ON_PURPOSE)
    marked = any(_kind(cell) in NEW_SLIDE for cell in cells)
    deck = [_Slide("")]
    title = section = ""
    for cell in cells:
        if _kind(cell) in NEW_SLIDE and deck[-1].blocks:
            deck.append(_Slide(section))
        elif _kind(cell) == "fragment" and deck[-1].blocks:
            deck[-1].fragments += 1
        elif _kind(cell) in ("skip", "notes") and cell.cell_type == "markdown":
            unseen = re.match(r"#{1,3} (.*)", cell.source)
            section = rendering.plain(unseen[1].replace("$", "")) if unseen else section
        for block in _blocks(cell, result.path):
            if block.has_attr("hidden") or _kind(cell) == "notes":
                (deck[-1].hidden if block.has_attr("hidden") else deck[-1].notes).append(block)
                continue
            if heading := block.select_one(":scope.prose > :is(h1, h2, h3)"):
                section = rendering.plain(rendering.heading(heading))
                title = title or section
                if not marked and deck[-1].blocks:
                    deck.append(_Slide(section))
                if not deck[-1].blocks:
                    deck[-1].section = section
            if deck[-1].fragments:
                block["class"] = " ".join([*block.get_attribute_list("class"), "fragment"])
                block["data-fragment-index"] = str(deck[-1].fragments)
            deck[-1].blocks.append(block)
    text = rendering.fill(
        "slides.html",
        alone=True,
        title=title or result.path.stem,
        deck=[slide for slide in deck if slide.blocks],
        marked=marked,
    )
    return {f"{result.path.stem}-slides.html": text.encode()}


def misfits(file: Path) -> list[str]:
    """A line for each slide that had to be shrunk or cut, which only a browser can tell."""
    browser = find_browser()
    if not browser:
        return ["Without Chromium or Chrome, slides that must shrink to fit cannot be listed."]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        command = [browser, "--headless", "--disable-gpu", *QUIET_BROWSER]
        command += [f"--user-data-dir={profile}", "--virtual-time-budget=30000", "--dump-dom"]
        # Chromium's sandbox refuses to start for root, as in a container.
        command += ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
        try:
            done = subprocess.run([*command, file.as_uri()], capture_output=True, timeout=180)
            shown = done.stdout.decode(errors="replace")
        except subprocess.TimeoutExpired:
            shown = ""
    report = re.search(r'<html [^>]*?data-misfits="([^"]*)"', shown)
    if not report:
        return [f"{browser} did not tell which slides must shrink to fit."]
    return html.unescape(report[1]).splitlines()
