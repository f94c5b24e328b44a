"""The vertices' vectors, gathering at the corners of the simplex."""

from functools import cache
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF
from PySide6.QtGui import QBrush
from PySide6.QtWidgets import QApplication

from sudokudr.dr import Array
from sudokudr.runs.frame import Frame, polygon
from ui.window.models.workspace import Workspace
from ui.window.plots.plot import Plot, pen
from ui.window.theme import appearance, hue
from ui.window.views.base import View
from ui.window.widgets import column

# More labels, names or dots than these run into each other.
_LABELLED_CORNERS = 40
_NAMED_VERTICES = 12
_MOST_POINTS = 700
_NAME_CHARACTERS = 6
# The corners lie at distance 1 from the middle.
_LABELS_AT = 1.28
_EDGE_OF_VIEW = 1.42
_SAME_PLACE = 0.1  # About the width of a name.
_MOUSE_REACH = 0.08  # A little more than a dot.


@cache
def _brush(color: int) -> QBrush:
    """Return one brush for each color, since pyqtgraph caches a symbol for each brush object."""
    return QBrush(hue(color))


class SimplexView(View):
    """Each cell as a vector, heading for its color's corner"""

    needs = ("plane",)

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.plot = Plot("Simplex", axes=False)
        self.plot.box.setAspectLocked()
        span = (-_EDGE_OF_VIEW, _EDGE_OF_VIEW)
        self.plot.box.setRange(xRange=span, yRange=span, padding=0)
        self._outline = self.plot.add(pg.PlotCurveItem(antialias=True))
        self._edges = self.plot.add(pg.PlotCurveItem(antialias=True))
        self.dots = self.plot.add(pg.ScatterPlotItem(pen=None))
        self._rings = self.plot.add(pg.ScatterPlotItem(pen=None))
        self._labels: list[Any] = []
        self._names: list[Any] = []
        self._built: object = None
        self.setLayout(column(self.plot, self.caption, grow=self.plot, margin=6))
        self.plot.pointed.connect(self._point)
        self.plot.pressed.connect(lambda point: self.focus.set(cell=self._cell_near(point)))

    def draw(self, frame: Frame | None) -> None:
        self._build()
        for item in (self.dots, self._rings, self._edges, *self._names):
            item.setVisible(frame is not None)
        if frame:
            self._draw_dots(frame)
            self._draw_edges_and_names(frame.plane)
        self.caption.setText(self._about(frame))

    def _draw_dots(self, frame: Frame) -> None:
        points = frame.plane
        stride = len(points) // _MOST_POINTS + 1
        brushes = [_brush(color) for color in frame.guess[::stride].tolist()]
        size = 14 if self._names else 8
        self.dots.setData(pos=points[::stride], brush=brushes, size=size * appearance().scale)
        marked = [cell for cell in (self.focus.cell, *self.focus.pointed) if cell is not None]
        self._rings.setVisible(bool(marked))
        if marked:
            self._rings.setData(
                pos=points[marked], brush=None, pen=pen(appearance().theme.text, 2), size=20 * appearance().scale
            )

    def _draw_edges_and_names(self, points: Array) -> None:
        """Draw the edges and the names of a small graph."""
        edges = self.session.puzzle.extra_edges() if self._names else ()
        ends = [vertex for edge in edges for vertex in edge]
        x, y = points[ends].T
        self._edges.setData(x, y, connect="pairs", pen=pen(appearance().theme.muted))
        for vertex, name in enumerate(self._names):
            # Names that meet at a corner stand side by side.
            distances = np.linalg.norm(points[:vertex] - points[vertex], axis=1)
            earlier = int(np.count_nonzero(distances < _SAME_PLACE))
            name.setPos(*points[vertex])
            name.setAnchor((0.5 - 0.8 * earlier, -0.2))

    def _about(self, frame: Frame | None) -> str:
        colors = self.session.puzzle.colors
        if frame and frame.vectors is None:
            return "Each cell at the mean of the colors' corners, weighted by its scores. This method has no vectors."
        how = "This picture is exact." if colors <= 3 else f"{colors - 1} dimensions are projected to the plane."
        return f"Each cell is a vector, and a solution puts each on a corner of the simplex. {how}"

    def _build(self) -> None:
        puzzle = self.session.puzzle
        theme = appearance().theme
        state = (id(puzzle), theme, appearance().scale)
        if state == self._built:
            return
        self._built = state
        for text in self._labels + self._names:
            self.plot.box.removeItem(text)
        self._labels = []
        self._names = []
        corners = polygon(puzzle.colors)
        x, y = np.vstack([corners, corners[0]]).T
        self._outline.setData(x, y, pen=pen(theme.line, 1.5))
        if puzzle.colors <= _LABELLED_CORNERS:
            for color, corner in enumerate(corners, start=1):
                self._labels.append(self._text(puzzle.symbol(color), theme.text, _LABELS_AT * corner))
        if puzzle.outline is None and len(puzzle.givens) <= _NAMED_VERTICES:
            for vertex in range(len(puzzle.givens)):
                self._names.append(self._text(puzzle.label(vertex)[:_NAME_CHARACTERS], theme.muted, (0, 0)))
            # The vertices' names are numbers too, so the corners say what they are.
            for index, label in enumerate(self._labels):
                x, y = corners[index]
                label.setText(f"color {index + 1}")
                label.setPos(x, y)
                label.setAnchor((0.5, 1.3 if y > 0 else -0.9))

    def _text(self, text: str, color: str, place: Any) -> Any:
        item = self.plot.add(pg.TextItem(text, color, anchor=(0.5, 0.5)))
        item.setFont(QApplication.font())
        item.setPos(*place)
        return item

    def _point(self, point: QPointF | None) -> None:
        cell = self._cell_near(point)
        self.focus.set(pointed=() if cell is None else (cell,))

    def _cell_near(self, point: QPointF | None) -> int | None:
        frame = self.session.frame
        if point is None or frame is None:
            return None
        distances = np.linalg.norm(frame.plane - (point.x(), point.y()), axis=1)
        return int(distances.argmin()) if distances.min() < _MOUSE_REACH else None
