"""Curves of runs against the iteration, with a cursor."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt

from sudokudr.run import Run
from ui.window.plots.legend import Key, Legend
from ui.window.plots.plot import DASHES, Plot, pen
from ui.window.plots.scales import round_up, thinned
from ui.window.theme import hue, look

TITLES = {"error": "Error", "gap": "gap", "norm": "‖x‖", "clashes": "clashing edges", "flips": "entries flipped a step"}
_ZERO = 3e-12  # Below this a value is rounding alone. It is drawn on the plot's floor.
_SMOOTH_UP_TO = 200


class Curve(NamedTuple):
    run: Run
    name: str
    key: Key


def own_curves(run: Run | None, names: Sequence[str]) -> list[Curve]:
    theme = look().theme
    colors = [theme.warm if name == "gap" else theme.accent for name in names]
    keys = [Key(TITLES[name], color, DASHES[name == "gap"]) for name, color in zip(names, colors, strict=True)]
    return [Curve(run, name, key) for name, key in zip(names, keys, strict=True)] if run else []


def overlaid_curves(runs: Sequence[tuple[str, Run]], name: str) -> list[Curve]:
    shades = (2, 5, 8, 1, 9, 10, 11, 12)  # Unlike the colors of the run on show.
    return [
        Curve(run, name, Key(label, hue(shades[index % len(shades)]).name(), DASHES[index % len(DASHES)]))
        for index, (label, run) in enumerate(runs)
    ]


class CurvePlot(Plot):
    def __init__(self, name: str, log: bool) -> None:
        super().__init__(name)
        self._log, self.legend = log, Legend()
        self.lines: list[Any] = []
        self._cursor = self.add(pg.InfiniteLine())
        self._cursor.setZValue(100)
        self._drawn: object = None
        self.show_curves([], None)

    def show_curves(self, curves: list[Curve], cursor: int | None) -> None:
        self._cursor.setVisible(cursor is not None)
        self._cursor.setValue(cursor or 0)
        data = [curve.run.history.curve(curve.name) for curve in curves]
        state = (
            [(id(c.run), c.key) for c in curves],
            [len(x) for x, _ in data],
            self.size(),
            look().theme,
            look().scale,
        )
        if state == self._drawn:
            return
        self._drawn = state
        self._cursor.setPen(pen(look().theme.text, 1.5))
        self.legend.show_keys([curve.key for curve in curves])
        points = [thinned(x, y, max(self.width() // 3, 50)) for x, y in data]
        floor = self._fit(points)
        self.lines += [self.add(pg.PlotCurveItem()) for _ in curves[len(self.lines) :]]
        for index, (line, curve, (x, y)) in enumerate(zip(self.lines, curves, points, strict=False)):
            # A thick, smooth pen is slow on a long, jagged curve.
            smooth = len(x) <= _SMOOTH_UP_TO
            look_of_line = (
                pen(curve.key.color, 1.7, curve.key.dashes) if smooth else pen(curve.key.color, 1.4 * look().presenting)
            )
            heights = np.log10(np.maximum(y, floor)) if self._log else y
            line.setData(x, heights, pen=look_of_line, antialias=smooth, skipFiniteCheck=True)
            line.setZValue(-index)
        for line in self.lines[len(curves) :]:
            line.setData([], [], pen=pen(look().theme.panel, 0, Qt.PenStyle.NoPen))

    def _fit(self, points: list[tuple[Any, Any]]) -> float:
        """Frame the curves. Returns the value that stands for zero on a log scale."""
        values = np.concatenate([y for _, y in points] or [[0.1, 10.0]])
        across = (0, round_up(max([10, *(1.01 * x[-1] for x, _ in points)])))
        if not self._log:
            self.frame(across, (0, round_up(max(values.max(), 1))))
            return 0
        real = np.log10(values[values > _ZERO] if values.max() > _ZERO else [1])
        low = math.floor(2 * real.min()) / 2 - (values.min() <= _ZERO) / 2
        high = max(math.ceil(2 * real.max()) / 2, low + 1)
        self.frame(across, (low - 0.02 * (high - low), high + 0.02 * (high - low)), log_y=True)
        return float(10**low)
