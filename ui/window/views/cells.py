"""How the cells' guesses changed over time. While it is shown, the board shows churn as heat."""

import math

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QHideEvent, QShowEvent

from sudokudr.dr import Array
from sudokudr.runs.frame import Frame
from ui.window.models.workspace import Workspace
from ui.window.plots.plot import Plot, pen, show_image
from ui.window.theme import appearance, hue_table, rgb
from ui.window.views.base import View
from ui.window.views.moments import moments_of
from ui.window.widgets import column
from ui.window.widgets.zooming import Zooms

_MOST_ROWS = 700  # The view is no taller on screen, so further cells are skipped.
_MOST_TICKS = 25  # Every candidate of the largest Sudoku.


class CellsView(View):
    """Which cells keep changing, and one cell's candidates over time"""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.plot = Plot("Cells over time")
        self.plot.box.invertY()
        self.plot.zoom_with(Zooms(self.detail.time))
        self.image = self.plot.add(pg.ImageItem())
        self._cursor = self.plot.add(pg.InfiniteLine())
        self._ticked: object = None  # What the candidates were last named for.
        self.setLayout(column(self.plot, self.caption, grow=self.plot, margin=6))
        self.plot.pressed.connect(self.seek)
        self.plot.dragged.connect(self.seek)
        self.plot.pointed.connect(self._point)

    def draw(self, frame: Frame | None) -> None:
        puzzle = self.session.puzzle
        report = self.session.report
        cell = self.focus.cell
        rows = len(puzzle.givens) if cell is None else puzzle.colors
        span = self.detail.time.span
        self.plot.frame(span, (0.5, rows + 0.5))
        self.plot.name_axes("iteration", "cell" if cell is None else "candidate")
        state = (cell, rows, span, self.plot.size())
        if cell is not None and state != self._ticked:
            colors = range(1, rows + 1, math.ceil(rows / _MOST_TICKS))
            self.plot.tick("left", [(color, puzzle.symbol(color)) for color in colors])
        self._ticked = state
        self.image.setVisible(report is not None)
        self._cursor.setVisible(self.session.cursor.iteration is not None)
        self._cursor.setValue(self.session.cursor.iteration or 0)
        self._cursor.setPen(pen(appearance().theme.text, 1.5))
        if report:
            samples = self.detail.samples()
            moments = moments_of(samples, report.newest, span)
            show_image(self.image, self._picture(samples, moments.samples, cell))
            self.image.setRect(QRectF(moments.left, 0.5, moments.width, rows))
        if cell is None:
            self.caption.setText(
                "Each cell's guess over time: restless cells are speckled. Select a cell for its candidates."
            )
        else:
            self.caption.setText(
                f"The candidates of {puzzle.cell_name(cell)}: the deeper the color, the more the run leans to it."
            )

    def _picture(self, samples: Array, chosen: Array, cell: int | None) -> Array:
        """Return a picture with a column for each chosen sample, and a row for each cell or each color of one cell."""
        hues = hue_table(self.session.puzzle.colors)
        if cell is None:
            stride = samples["guess"].shape[1] // _MOST_ROWS + 1
            guesses = samples["guess"][chosen, ::stride]
            return hues.take(guesses.T, axis=0)
        scores = samples["scores"][chosen, cell].astype(np.float32)
        lean = np.clip(scores.T, 0, 1)[:, :, None]  # Colors × samples × 1, to broadcast over red, green and blue.
        blended: Array = lean * hues[1:, None] + (1 - lean) * rgb(appearance().theme.panel)
        return blended.astype(np.uint8)

    def _point(self, point: QPointF | None) -> None:
        pointed: tuple[int, ...] = ()
        if point is not None and self.focus.cell is None:
            cell = round(point.y()) - 1
            if 0 <= cell < len(self.session.puzzle.givens):
                pointed = (cell,)
        self.focus.set(pointed=pointed)

    def showEvent(self, event: QShowEvent) -> None:
        self.focus.set(churn=True)
        super().showEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self.focus.set(churn=False)
        super().hideEvent(event)
