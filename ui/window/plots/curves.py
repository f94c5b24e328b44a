"""Curves of runs against the iteration, with a cursor."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple, Protocol

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt

from sudokudr.dr import Array
from sudokudr.figures.moments import thinned
from sudokudr.runs.run import EngineRun
from ui.window.models.time_axis import TimeAxis
from ui.window.plots.legend import Legend, LegendKey
from ui.window.plots.plot import DASHES, Plot, pen
from ui.window.plots.scales import round_up, within
from ui.window.theme import appearance, hue
from ui.window.widgets.zooming import Zooms

TITLES = {"error": "Error", "gap": "gap", "norm": "‖x‖", "clashes": "clashing edges", "flips": "entries flipped a step"}
TITLES |= {"distance": "distance to the solution", "wrong": "wrong cells"}
_ZERO = 3e-12  # Below this a value is rounding alone. It is drawn on the plot's floor.
_SMOOTH_UP_TO = 200  # Points. A thick, smooth pen is slow on a long, jagged curve.
_FEWEST_BUCKETS = 50  # A plot that is not laid out yet has no width to go by.
_OVERLAY_HUES = (2, 5, 8, 1, 9, 10, 11, 12)  # Unlike the colors of the run on show.
_MARGIN = 0.02  # Of a log axis, so that a curve on its floor is seen.


class CurveSource(Protocol):
    """A model that knows more of a run than its history does."""

    @property
    def revision(self) -> int:
        """Return a number that rises whenever a curve's values may have changed, other than by growing."""

    def curve(self, name: str) -> tuple[Array, Array]: ...


class Curve(NamedTuple):
    run: EngineRun
    name: str
    key: LegendKey
    source: CurveSource | None = None

    def points(self) -> tuple[Array, Array]:
        return self.source.curve(self.name) if self.source else self.run.history.curve(self.name)


def own_curves(run: EngineRun | None, source: CurveSource, names: Sequence[str]) -> list[Curve]:
    if run is None:
        return []
    theme = appearance().theme
    curves = []
    for name in names:
        if name == "gap":
            key = LegendKey(TITLES[name], theme.warm, Qt.PenStyle.DashLine)
        else:
            key = LegendKey(TITLES[name], theme.accent)
        curves.append(Curve(run, name, key, source))
    return curves


def overlaid_curves(runs: Sequence[tuple[str, EngineRun]], name: str) -> list[Curve]:
    curves = []
    for index, (label, run) in enumerate(runs):
        color = hue(_OVERLAY_HUES[index % len(_OVERLAY_HUES)])
        dashes = DASHES[index % len(DASHES)]
        curves.append(Curve(run, name, LegendKey(label, color.name(), dashes)))
    return curves


class CurvePlot(Plot):
    def __init__(self, name: str, log: bool, time: TimeAxis) -> None:
        super().__init__(name)
        self._time = time
        self.zoom_with(Zooms(time))
        self._log = log
        self.legend = Legend()
        self.lines: list[Any] = []
        self._cursor = self.add(pg.InfiniteLine())
        self._cursor.setZValue(100)
        self._drawn: object = None
        self.show_curves([], None)

    def show_curves(self, curves: list[Curve], cursor: int | None) -> None:
        self._cursor.setVisible(cursor is not None)
        self._cursor.setValue(cursor or 0)
        state = (
            [(id(curve.run), curve.key, curve.run.iteration) for curve in curves],
            [curve.source.revision for curve in curves if curve.source],
            self._time.span,
            self.size(),
            appearance().theme,
            appearance().scale,
        )
        if state == self._drawn:
            return
        self._drawn = state
        self._cursor.setPen(pen(appearance().theme.text, 1.5))
        self.legend.show_keys([curve.key for curve in curves])
        buckets = max(self.width(), _FEWEST_BUCKETS)
        points = [thinned(*within(*curve.points(), *self._time.span), buckets) for curve in curves]
        floor = self._fit(points)
        while len(self.lines) < len(curves):
            self.lines.append(self.add(pg.PlotCurveItem()))
        for index, (x, y) in enumerate(points):
            heights = np.log10(np.maximum(y, floor)) if self._log else y
            _draw(self.lines[index], x, heights, curves[index].key)
            self.lines[index].setZValue(-index)  # The first lies on top.
        for line in self.lines[len(curves) :]:
            line.setData([], [], pen=pen(appearance().theme.panel, 0, Qt.PenStyle.NoPen))

    def _fit(self, points: list[tuple[Array, Array]]) -> float:
        """Frame the curves. Return the value that stands for zero on a log scale."""
        values = np.concatenate([y for _, y in points]) if points else np.array([0.1, 10.0])
        across = self._time.span
        if not self._log:
            self.frame(across, (0, round_up(max(values.max(), 1))))
            return 0
        low, high = _decades_of(values)
        margin = _MARGIN * (high - low)
        self.frame(across, (low - margin, high + margin), log_y=True)
        return float(10**low)


def _decades_of(values: Array) -> tuple[float, float]:
    """Return the range of the logarithms, in whole half decades. Zero gets half a decade of its own at the bottom."""
    nonzero = values[values > _ZERO]
    logs = np.log10(nonzero) if len(nonzero) else np.zeros(1)
    low = math.floor(2 * logs.min()) / 2
    if len(nonzero) < len(values):
        low -= 0.5
    high = math.ceil(2 * logs.max()) / 2
    return low, max(high, low + 1)


def _draw(line: Any, x: Array, y: Array, key: LegendKey) -> None:
    smooth = len(x) <= _SMOOTH_UP_TO
    if smooth:
        line_pen = pen(key.color, 1.7, key.dashes)
    elif appearance().presenting:
        line_pen = pen(key.color, 1.4)
    else:
        line_pen = pen(key.color, 0)  # One pixel wide, which is fastest.
    line.setData(x, y, pen=line_pen, antialias=smooth, skipFiniteCheck=True)
