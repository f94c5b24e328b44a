"""Survival curves, on a log axis. A click on one asks for the start that ended there."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QKeyEvent

from sudokudr.analysis.starts import Starts
from sudokudr.dr import Array
from sudokudr.figures.moments import thinned
from ui.window.plots.legend import Legend, LegendKey
from ui.window.plots.plot import DASHES, Plot, pen
from ui.window.plots.scales import log_ticks, round_up
from ui.window.theme import appearance

_MOST_BUCKETS = 1000
_HEADROOM = 0.03  # Of the height, so that a curve at 100% is not cut in half.


class SurvivalPlot(Plot):
    chosen = Signal(object, float)  # A sample, and a number of steps.

    def __init__(self) -> None:
        super().__init__("Survival curve")
        self.legend = Legend()
        self._samples: Sequence[Starts] = ()
        self._items: list[Any] = []
        self._floor = -1.0
        self.name_axes("steps", "still running")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setToolTip("Click a curve to open the start that ended there. Enter opens the median start")
        self.canvas.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.pressed.connect(self._choose)

    def show_samples(self, samples: Sequence[Starts], count: int, aside: str) -> None:
        """Show the samples' curves. `aside` is a remark that ends the legend."""
        for item in self._items:
            self.box.removeItem(item)
        self._samples, self._items = samples, []
        self._floor = math.log10(0.5 / count)  # A log axis has no 0, so the last start falls through the floor.
        theme = appearance().theme
        styles = zip(samples, (theme.accent, theme.warm), DASHES, strict=False)
        keys = [self._draw(*style) for style in styles]
        self.legend.show_keys([*keys, LegendKey(aside, theme.muted, Qt.PenStyle.NoPen)] if aside and keys else keys)
        longest = max((starts.curve[0][-1] for starts in samples), default=100)
        top = -_HEADROOM * self._floor
        self.frame((0, 1.02 * round_up(max(longest, 5))), (self._floor, top), log_y=True)
        most = max(self.height() // (2 * self.fontMetrics().height()), 3)
        self.tick(
            "left",
            [(place, f"{100 * 10**place:.2g}%" if place else "100%") for place, _ in log_ticks(self._floor, top, most)],
        )

    def _heights(self, shares: Array) -> Array:
        heights: Array = np.log10(np.maximum(shares, 10 ** (self._floor - 1)))
        return heights

    def _draw(self, starts: Starts, color: str, dashes: Qt.PenStyle) -> LegendKey:
        steps, shares = thinned(*starts.curve, _MOST_BUCKETS)
        x, y = steps.repeat(2)[1:], self._heights(shares).repeat(2)[:-1]
        items = [pg.PlotCurveItem(x, y, pen=pen(color, 2, dashes), antialias=True)]
        label = starts.settings.describe(with_start=False)
        if starts.rate:
            ends, fitted = starts.survival.fitted_line()
            line = np.log10(np.maximum(fitted, 1e-300))
            items.append(pg.PlotCurveItem(ends, line, pen=pen(color, 1, Qt.PenStyle.DotLine), antialias=True))
            label += f": κ = {starts.rate:.2g}"
        if shares[-1] > 0:  # The rest are censored.
            items.append(
                pg.ScatterPlotItem(x[-1:], y[-1:], symbol="t2", size=11 * appearance().scale, brush=color, pen=None)
            )
        self._items += map(self.add, items)
        return LegendKey(label, color, dashes)

    def _choose(self, point: QPointF) -> None:
        wide, high = self.box.viewPixelSize()

        def pixels_to(starts: Starts) -> float:
            steps, shares = starts.curve
            along = shares[max(int(np.searchsorted(steps, point.x(), side="right")) - 1, 0)]
            across = max(point.x() - steps[-1], 0)
            return math.hypot(across / wide, (float(self._heights(along)) - point.y()) / high)

        if self._samples:
            self.chosen.emit(min(self._samples, key=pixels_to), point.x())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self._samples:
            self.chosen.emit(self._samples[0], float(np.median(self._samples[0].survival.steps)))
        else:
            super().keyPressEvent(event)
