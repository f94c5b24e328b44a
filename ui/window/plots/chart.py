"""A chart, live. In an experiment's, a click near a point asks for its run."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QGraphicsPathItem

from sudokudr.dr import Array
from sudokudr.experiments.plan import Chart, Series, Trial
from ui.window.models.zoom import Span
from ui.window.plots.legend import Legend, LegendKey
from ui.window.plots.plot import DASHES, SYMBOLS, Plot, pen
from ui.window.theme import appearance, hue

_REACH_PIXELS = 12  # A click counts from a little outside a marker.
_BAR_ALPHA = 0.65
_MARGIN = 0.04  # Of an axis, so that no marker is cut in half.


class ChartPlot(Plot):
    chosen = Signal(object)

    def __init__(self, name: str = "Chart") -> None:
        super().__init__(name)
        self._shown: object = None
        self.legend = Legend()
        self.points: list[tuple[float, float, Trial]] = []
        self._items: list[Any] = []
        self.pressed.connect(self._choose)
        self.pointed.connect(self._point)

    def show_chart(self, chart: Chart) -> None:
        state = (chart, self.size(), appearance().theme, appearance().scale)
        if state == self._shown:
            return
        self._shown = state
        for item in self._items:
            self.box.removeItem(item)
        self._items = []
        self.points = []
        keys = []
        xs = []
        ys = []
        for series in chart.series:
            if not series.x:
                continue
            x, y = _placed(series.x, chart.log_x), _placed(series.y, chart.log_y)
            bounded, *ends = series.bounds
            lows, highs = (_placed(end, chart.log_y) for end in ends)
            self._draw_intervals(series, _placed(bounded, chart.log_x), lows, highs, chart.band_alpha)
            xs += x.tolist()
            ys += [*y.tolist(), *lows.tolist(), *highs.tolist()]
            keys.append(self._draw(series, x, y))
            if series.trials:
                self.points += zip(x.tolist(), y.tolist(), series.trials, strict=True)
        self.legend.show_keys([key for key in keys if key.label])
        self.name_axes(chart.x_label, chart.y_label)
        if not chart.log_y:
            ys.append(0)  # A linear axis starts from 0.
        self.frame(_span(xs), _span(ys), chart.log_x, chart.log_y, finest=0)

    def _draw_intervals(self, series: Series, x: Array, lows: Array, highs: Array, band_alpha: float) -> None:
        if not len(x):
            return
        color = QColor(hue(series.shade + 1))
        if series.style == "steps":
            color.setAlphaF(band_alpha)
            outline = np.hstack([_staircase(x, lows), np.flip(_staircase(x, highs), axis=1)])
            band = QGraphicsPathItem(pg.arrayToQPath(*outline))
            band.setBrush(color)
            band.setPen(Qt.PenStyle.NoPen)
            self._items.append(self.add(band))
        else:
            color.setAlphaF(_BAR_ALPHA)
            ends = np.column_stack([lows, highs]).ravel()
            self._items.append(self.add(pg.PlotCurveItem(x.repeat(2), ends, pen=pen(color, 1.4), connect="pairs")))
            size = 8 * appearance().scale
            self._items.append(self.add(pg.ScatterPlotItem(x.repeat(2), ends, symbol="_", size=size, pen=pen(color))))

    def _draw(self, series: Series, x: Array, y: Array) -> LegendKey:
        color = hue(series.shade + 1)
        if series.style == "bars":
            self._items.append(self.add(pg.BarGraphItem(x=x, height=y, width=0.8, brush=color, pen=pen(color, 0))))
            return LegendKey(series.label, color.name(), Qt.PenStyle.NoPen, "s")
        dashes = Qt.PenStyle.NoPen if series.style == "points" else DASHES[series.shade % len(DASHES)]
        symbol = SYMBOLS[series.shade % len(SYMBOLS)] if series.has_markers else ""
        path = _staircase(x, y) if series.style == "steps" else (x, y)
        self._items.append(self.add(pg.PlotCurveItem(*path, pen=pen(color, 1.7, dashes), antialias=True)))
        if symbol:
            size = (7 if series.style == "steps" else 10) * appearance().scale
            self._items.append(self.add(pg.ScatterPlotItem(x, y, symbol=symbol, size=size, brush=color, pen=None)))
        return LegendKey(series.label, color.name(), dashes, symbol)

    def _trial_at(self, point: QPointF) -> Trial | None:
        wide, high = self.box.viewPixelSize()

        def pixels_to(candidate: tuple[float, float, Trial]) -> float:
            x, y, _ = candidate
            return math.hypot((x - point.x()) / wide, (y - point.y()) / high)

        within_reach = [candidate for candidate in self.points if pixels_to(candidate) <= _REACH_PIXELS]
        if not within_reach:
            return None
        _, _, trial = min(within_reach, key=pixels_to)
        return trial

    def _point(self, point: QPointF | None) -> None:
        near = point is not None and self._trial_at(point)
        self.canvas.viewport().setCursor(Qt.CursorShape.PointingHandCursor if near else Qt.CursorShape.ArrowCursor)

    def _choose(self, point: QPointF) -> None:
        if trial := self._trial_at(point):
            self.chosen.emit(trial)


def _placed(values: Sequence[float], is_log: bool) -> Array:
    placed: Array = np.log10(values) if is_log else np.array(values, float)
    return placed


def _staircase(x: Array, y: Array) -> tuple[Array, Array]:
    """Return a staircase, in which each height is held until the next x."""
    return x.repeat(2)[1:], y.repeat(2)[:-1]


def _span(values: list[float]) -> Span:
    low, high = min(values, default=0), max(values, default=1)
    margin = _MARGIN * (high - low) if high > low else 0.5
    return low - margin, high + margin
