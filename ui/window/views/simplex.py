"""The vertices' vectors, gathering at the corners of the simplex."""

from functools import cache
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF
from PySide6.QtGui import QBrush
from PySide6.QtWidgets import QApplication

from puzzles.graph import Graph
from sudokudr.frame import Frame, polygon
from ui.window.plots.plot import Plot, pen
from ui.window.theme import hue, look
from ui.window.views.base import View
from ui.window.widgets import column
from ui.window.workspace import Workspace

_LABELLED_CORNERS = 40
_NAMED_VERTICES = 12
_MOST_POINTS = 700


@cache
def _brush(color: int) -> QBrush:
    """pyqtgraph caches a symbol for each brush object."""
    return QBrush(hue(color))


class SimplexView(View):
    """Each cell as a vector, heading for its color's corner"""

    needs = ("plane",)

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.plot = Plot("Simplex", axes=False)
        self.plot.box.setAspectLocked()
        self.plot.box.setRange(xRange=(-1.42, 1.42), yRange=(-1.42, 1.42), padding=0)
        self._outline, self._edges = (self.plot.add(pg.PlotCurveItem(antialias=True)) for _ in range(2))
        self.dots, self._rings = (self.plot.add(pg.ScatterPlotItem(pen=None)) for _ in range(2))
        self._labels: list[Any] = []
        self._names: list[Any] = []
        self._built: object = None
        self.setLayout(column(self.plot, self.caption, grow=self.plot, margin=6))
        self.plot.pointed.connect(lambda point: self.focus.set(pointed=self._near(point)))
        self.plot.pressed.connect(lambda point: self.focus.set(cell=next(iter(self._near(point)), None)))

    def draw(self, frame: Frame | None) -> None:
        puzzle, theme, scale = self.session.puzzle, look().theme, look().scale
        self._build()
        points = frame.plane if frame else np.empty((0, 2))
        skip = len(points) // _MOST_POINTS + 1
        brushes = [*map(_brush, frame.guess[::skip].tolist())] if frame else []
        self.dots.setData(pos=points[::skip], brush=brushes, size=(14 if self._names else 8) * scale)
        marked = [cell for cell in (self.focus.cell, *self.focus.pointed) if cell is not None and frame]
        self._rings.setVisible(bool(marked))
        if marked:
            self._rings.setData(pos=points[marked], brush=None, pen=pen(theme.text, 2), size=20 * scale)
        ends = points[np.ravel(puzzle.extra_edges()).astype(int)] if frame and self._names else points[:0]
        self._edges.setData(*ends.T, connect="pairs", pen=pen(theme.muted))
        for vertex, name in enumerate(self._names):
            name.setVisible(frame is not None)
            if frame:
                # Names that meet at a corner stand side by side.
                earlier = int((np.linalg.norm(points[:vertex] - points[vertex], axis=1) < 0.1).sum())
                name.setPos(*points[vertex])
                name.setAnchor((0.5 - 0.8 * earlier, -0.2))
        self.caption.setText(self._about(frame))

    def _about(self, frame: Frame | None) -> str:
        colors = self.session.puzzle.colors
        if frame and frame.vectors is None:
            return "Each cell at the mean of the colors' corners, weighted by its scores. This method has no vectors."
        how = "This picture is exact." if colors <= 3 else f"{colors - 1} dimensions are projected to the plane."
        return f"Each cell is a vector, and a solution puts each on a corner of the simplex. {how}"

    def _build(self) -> None:
        puzzle, theme = self.session.puzzle, look().theme
        if self._built == (state := (id(puzzle), theme, look().scale)):
            return
        self._built, corners = state, polygon(puzzle.colors)
        for text in self._labels + self._names:
            self.plot.box.removeItem(text)
        self._outline.setData(*np.vstack([corners, corners[:1]]).T, pen=pen(theme.line, 1.5))
        labelled = range(puzzle.colors if puzzle.colors <= _LABELLED_CORNERS else 0)
        self._labels = [self._text(puzzle.symbol(index + 1), theme.text, 1.28 * corners[index]) for index in labelled]
        self._names = []
        if isinstance(puzzle, Graph) and puzzle.vertices <= _NAMED_VERTICES:
            self._names = [self._text(puzzle.label(v)[:6], theme.muted, (0, 0)) for v in range(puzzle.vertices)]
            for index, corner in enumerate(self._labels):
                corner.setText(f"color {index + 1}")
                corner.setPos(*corners[index])
                corner.setAnchor((0.5, 1.3 if corners[index, 1] > 0 else -0.9))

    def _text(self, text: str, color: str, place: Any) -> Any:
        item = self.plot.add(pg.TextItem(text, color, anchor=(0.5, 0.5)))
        item.setFont(QApplication.font())
        item.setPos(*place)
        return item

    def _near(self, point: QPointF | None) -> tuple[int, ...]:
        frame = self.session.frame
        if point is None or frame is None:
            return ()
        distances = np.linalg.norm(frame.plane - (point.x(), point.y()), axis=1)
        return (int(distances.argmin()),) if distances.min() < 0.08 else ()
