"""Draws Plotly figures as PNG, SVG or PDF, with Kaleido and the machine's browser."""

import asyncio
import json
import os
import signal
from collections.abc import Sequence
from typing import Any

import kaleido
from choreographer.browsers import Chromium

from setting_up.prerequisites import INTERRUPTED, QUIET_BROWSER, find_browser

WIDTH = 800


class _QuietChromium(Chromium):
    def get_cli(self) -> Sequence[str]:
        return [*super().get_cli(), *QUIET_BROWSER]


def _leave(*_: object) -> None:
    """Kaleido, if interrupted, can wait for ever. Its browser ends when our pipe to it closes."""
    os.write(2, b"\nInterrupted.\n")
    os._exit(INTERRUPTED)


def draw(orders: Sequence[tuple[Any, str]]) -> list[bytes]:
    """A file's content for each figure and format. Order all at once: a browser starts slowly."""
    before = {stop: signal.signal(stop, _leave) for stop in (signal.SIGINT, signal.SIGTERM)}
    try:
        return asyncio.run(_draw(orders)) if orders else []
    finally:
        for stop, handler in before.items():
            signal.signal(stop, handler)


async def _draw(orders: Sequence[tuple[Any, str]]) -> list[bytes]:
    browser = {"browser_cls": _QuietChromium, "path": find_browser()}
    drawn = []
    async with kaleido.Kaleido(mathjax=False, timeout=300, **browser) as exporter:
        for figure, kind in orders:
            layout = figure.get("layout", {})
            size = {"width": layout.get("width", WIDTH), "height": layout.get("height", 450)}
            plain = json.loads(json.dumps(figure))
            drawn.append(await exporter.calc_fig(plain, opts={"format": kind, "scale": 1, **size}))
    return drawn
