"""How the cells' guesses changed over time. While it is shown, the board shows churn as heat."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QHideEvent, QShowEvent

from sudokudr.dr import Array
from sudokudr.frame import Frame
from ui.window.plots.plot import Plot, pen, show_image
from ui.window.plots.scales import round_up
from ui.window.theme import hue_table, look
from ui.window.views.base import View
from ui.window.widgets import column
from ui.window.workspace import Workspace

_COLUMNS = 300
_MOST_ROWS = 700
_MOST_TICKS = 25


class CellsView(View):
    """Which cells keep changing, and one cell's candidates over time"""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.plot = Plot("Cells over time")
        self.plot.box.invertY()
        self.image, self._cursor = self.plot.add(pg.ImageItem()), self.plot.add(pg.InfiniteLine())
        self._ticked: object = None
        self.setLayout(column(self.plot, self.caption, grow=self.plot, margin=6))
        self.plot.pressed.connect(self.seek)
        self.plot.dragged.connect(self.seek)
        self.plot.pointed.connect(self._point)

    def draw(self, frame: Frame | None) -> None:
        puzzle, report, cell = self.session.puzzle, self.session.report, self.focus.cell
        rows, end = len(puzzle.givens) if cell is None else puzzle.colors, (report.newest if report else 0) + 1
        span = round_up(max(end, 10))
        self.plot.frame((0, span), (0.5, rows + 0.5))
        self.plot.name_axes("iteration", "cell" if cell is None else "candidate")
        if self._ticked != (state := (cell, rows, span, self.plot.size())) and cell is not None:
            colors = range(1, rows + 1, -(-rows // _MOST_TICKS))
            self.plot.tick("left", [(color, puzzle.symbol(color)) for color in colors])
        self._ticked = state
        self.image.setVisible(report is not None)
        self._cursor.setVisible(self.session.cursor is not None)
        self._cursor.setValue(self.session.cursor or 0)
        self._cursor.setPen(pen(look().theme.text, 1.5))
        if report:
            samples = report.run.history.samples.rows
            moments = np.arange(0, end, max(span / _COLUMNS, 1))
            moments[-1] = end - 1  # The picture ends on the newest sample, which may be the solution.
            chosen = np.searchsorted(samples["iteration"], moments, side="right") - 1
            show_image(self.image, self._picture(samples, chosen, cell))
            self.image.setRect(QRectF(0, 0.5, end, rows))
        if cell is None:
            self.caption.setText(
                "Each cell's guess over time: restless cells are speckled. Select a cell for its candidates."
            )
        else:
            self.caption.setText(
                f"The candidates of {puzzle.cell_name(cell)}: the deeper the color, the more DR leans to it."
            )

    def _picture(self, samples: Array, chosen: Array, cell: int | None) -> Array:
        hues, panel = hue_table(self.session.puzzle.colors), QColor(look().theme.panel)
        if cell is None:
            guesses = samples["guess"][:, :: samples["guess"].shape[1] // _MOST_ROWS + 1]
            return hues.take(guesses[chosen].T, axis=0)
        lean = np.clip(samples["scores"][chosen, cell].T.astype(np.float32), 0, 1)[..., None]
        blended: Array = lean * hues[1:, None] + (1 - lean) * (panel.red(), panel.green(), panel.blue())
        return blended.astype(np.uint8)

    def _point(self, point: QPointF | None) -> None:
        cell = round(point.y()) - 1 if point is not None and self.focus.cell is None else -1
        self.focus.set(pointed=(cell,) if 0 <= cell < len(self.session.puzzle.givens) else ())

    def showEvent(self, event: QShowEvent) -> None:
        self.focus.set(churn=True)
        super().showEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self.focus.set(churn=False)
        super().hideEvent(event)
