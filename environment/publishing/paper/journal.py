"""Draws charts at the width of a journal's column. The layout is theme/journal.js."""

import json
from collections.abc import Mapping
from typing import Any

from playwright.sync_api import sync_playwright

from publishing.web.assets import asset
from setting_up.prerequisites import QUIET_BROWSER, find_browser

PIXELS_IN_A_MILLIMETRE = 96 / 25.4


def draw_to_width(figures: Mapping[str, Any], millimetres: float) -> dict[str, bytes]:
    """An SVG and a PDF for each name. Text that could not be made to fit is reported."""
    files: dict[str, bytes] = {}
    if not figures:
        return files
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_browser(), args=QUIET_BROWSER)
        page = browser.new_page()
        for script in ("plotly.min.js", "journal.js"):
            page.add_script_tag(content=asset(script))
        for name, figure in figures.items():
            drawn = page.evaluate(
                "([figure, width]) => forJournal(JSON.parse(figure), width)",
                [json.dumps(figure), millimetres * PIXELS_IN_A_MILLIMETRE],
            )
            files[f"{name}.svg"] = drawn["svg"].encode()
            files[f"{name}.pdf"] = page.pdf(prefer_css_page_size=True)
            for fault in drawn["faults"]:
                print(f"{name}.pdf needs more than {millimetres:g} mm: {fault}.")
        browser.close()
    return files
