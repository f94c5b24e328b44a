"""The four matrices of a step."""

import math

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox

from puzzles.problem import Mask, to_problem
from puzzles.rules import why_different
from sudokudr.dr import Array
from sudokudr.formulations.rank import why_fixed_by_rules
from sudokudr.frame import Frame
from ui.window.plots.plot import Plot, pen, show_image
from ui.window.plots.scales import round_up
from ui.window.theme import hue_table, look
from ui.window.views.arrangement import arrange
from ui.window.views.base import View
from ui.window.views.numerals import Numerals
from ui.window.views.shading import ColorBar, Shading
from ui.window.widgets import choose, column, combo, described, quietly, row
from ui.window.workspace import Workspace

_MATRICES = {
    "shadow": ("Shadow", "The shadow a = P(x), DR's current proposal."),
    "iterate": ("Iterate", "The iterate x, the sum of all past disagreement."),
    "reflection": ("Reflection", "The reflection 2a − x of x in the first set."),
    "second": ("Second projection", "The second projection, b = P(2a − x)."),
}
_ARROWS = {Qt.Key.Key_Left: (0, -1), Qt.Key.Key_Right: (0, 1), Qt.Key.Key_Up: (-1, 0), Qt.Key.Key_Down: (1, 0)}


class MatrixView(View):
    """The shadow, the iterate, the reflection or the second projection"""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.which = combo(
            "Matrix", "Which matrix of the step", [(title, key) for key, (title, _) in _MATRICES.items()]
        )
        tip = "Sort the cells by their current color, so that a solution is a row of blocks on the diagonal"
        self.by_class = described(QCheckBox("Order by color"), "Order by color", tip)
        self.plot, self.bar = Plot("Matrix; arrow keys read its entries", axes=False), ColorBar()
        self.plot.box.invertY()
        self.plot.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.image, self._strip = self.plot.add(pg.ImageItem()), self.plot.add(pg.ImageItem())
        self._rules, self._marker = (self.plot.add(pg.PlotCurveItem(connect="pairs")) for _ in range(2))
        self._numerals = Numerals(self.plot)
        self._pixel: tuple[int, int] | None = None
        self._arrangement = arrange(self.session.puzzle, True, None)
        self._ruled: object = None
        picture = row(self.plot, self.bar, grow=self.plot)
        self.setLayout(column(row(self.which, self.by_class, None), picture, self.caption, grow=picture, margin=6))
        self.which.currentIndexChanged.connect(lambda: self.focus.set(matrix=self.which.currentData()))
        self.by_class.toggled.connect(lambda on: self.focus.set(by_class=on))
        self.plot.pointed.connect(self._point)
        self.plot.pressed.connect(self._select)

    def draw(self, frame: Frame | None) -> None:
        puzzle, run, focus = self.session.puzzle, self.session.run, self.focus
        with quietly(self.which, self.by_class):
            choose(self.which, focus.matrix)
            self.by_class.setChecked(focus.by_class)
        gram = run is None or run.formulation.gram
        arrangement = self._arrangement = arrange(puzzle, gram, frame.guess if frame and focus.by_class else None)
        values, fixed, shading = self._entries(frame)
        codes = shading.codes(values, fixed)
        self._numerals.show_values(values if frame else np.where(fixed, values, np.nan), shading.table, codes)
        show_image(self.image, codes, shading.table)
        self.bar.show_shading(shading)
        height, width = arrangement.shape
        self._strip.setVisible(frame is not None and arrangement.row_per_vertex)
        if frame and arrangement.row_per_vertex:
            show_image(self._strip, hue_table(puzzle.colors)[frame.guess[arrangement.rows]])
            self._strip.setRect(QRectF(-0.035 * width, 0, 0.025 * width, height))
        self._rule(gram or not arrangement.row_per_vertex)
        if self._pixel and not (self._pixel[0] < height and self._pixel[1] < width):
            self._pixel = None
        self._mark()
        self.caption.setText(self._reading(values, *self._pixel) if self._pixel else self._about(frame, gram))
        if self._pixel:
            focus.set(pointed=arrangement.entry(*self._pixel)[: 1 + gram])

    def _entries(self, frame: Frame | None) -> tuple[Array, Mask, Shading]:
        picture, run = self._arrangement.picture, self.session.run
        if frame is None or run is None:
            problem = to_problem(self.session.puzzle)
            low, same = -1 / max(problem.colors - 1, 1), picture(problem.same)
            return np.where(same, 1, low), same | picture(problem.different), Shading(low, 1)
        formulation, values = run.formulation, picture(frame.matrix(self.focus.matrix))
        fixed = picture(formulation.fixed_high) | picture(formulation.fixed_low)
        if self.focus.matrix in ("shadow", "second"):
            return values, fixed, Shading(formulation.low, 1)
        reach = round_up(max(2.5 * float(np.abs(values[~fixed]).mean()) if not fixed.all() else 1, 1))
        return values, fixed, Shading(-reach, reach, diverging=True)

    def _rule(self, square: bool) -> None:
        (height, width), block, theme = self._arrangement.shape, self._arrangement.block, look().theme
        if self._ruled != (state := (height, width, block, square, theme)):
            self._ruled = state
            high, wide = block or (height, width)
            lines = [(0, y, width, y) for y in range(0, height + 1, high)]
            ends = np.array(lines + [(x, 0, x, height) for x in range(0, width + 1, wide)]).reshape(-1, 2)
            self._rules.setData(*ends.T, pen=pen(theme.muted, 0), connect="pairs")
            self.plot.box.setAspectLocked(square, height / width)
            self.plot.box.setRange(xRange=(-0.04 * width, width), yRange=(0, height), padding=0.005)

    def _mark(self) -> None:
        """Cross-hairs on the entry pointed at, or else a frame round the selected cell's row."""
        (height, width), rows = self._arrangement.shape, self._arrangement.rows
        lines: list[tuple[float, ...]] = []
        if self._pixel:
            y, x = self._pixel
            lines = [(0, y + 0.5, x, y + 0.5), (x + 0.5, 0, x + 0.5, y), (x + 1, y + 0.5, width, y + 0.5)]
            lines.append((x + 0.5, y + 1, x + 0.5, height))
        elif self.focus.cell is not None and self._arrangement.row_per_vertex:
            selected = np.flatnonzero(rows == self.focus.cell).tolist()
            lines = [(0, y + dy, width, y + dy) for y in selected for dy in (0, 1)]
        self._marker.setVisible(bool(lines))
        if lines:
            self._marker.setData(*np.reshape(lines, (-1, 2)).T, pen=pen(look().theme.warm), connect="pairs")

    def _about(self, frame: Frame | None, gram: bool) -> str:
        if frame is None:
            return "An entry is 1 where two cells share a color.\nThe rules and the givens fix the gray entries."
        table = "An entry for each cell and color: 1 where the cell takes it."
        meaning = "An entry of 1 means that two cells share a color." if gram else table
        return f"{_MATRICES[self.focus.matrix][1]}\n{meaning}"

    def _reading(self, values: Array, y: int, x: int) -> str:
        puzzle, run, (u, v) = self.session.puzzle, self.session.run, self._arrangement.entry(y, x)
        gram, problem = run is None or run.formulation.gram, to_problem(puzzle)
        why = run.formulation.why_fixed(u, v) if run else why_fixed_by_rules(problem, u, v)
        why += f", {why_different(puzzle, u, v)}" if gram and problem.adjacency[u, v] else ""
        other = puzzle.cell_name(v) if gram else f"color {puzzle.symbol(v + 1)}"
        value = f": {values[y, x]:.4g}".replace("-", "−") if run or why else ""
        return f"({puzzle.cell_name(u)}) and ({other}){value}. {f'Fixed {why}' if why else 'Free'}."

    def _point(self, point: QPointF | None) -> None:
        height, width = self._arrangement.shape
        inside = point is not None and 0 <= point.y() < height and 0 <= point.x() < width
        self._go_to((math.floor(point.y()), math.floor(point.x())) if point is not None and inside else None)

    def _go_to(self, pixel: tuple[int, int] | None) -> None:
        if pixel != self._pixel:
            self._pixel = pixel
            if pixel is None:
                self.focus.set(pointed=())
            self.refresh()

    def _select(self, point: QPointF) -> None:
        self._point(point)
        self.focus.set(cell=self._arrangement.entry(*self._pixel)[0] if self._pixel else None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.plot.hasFocus() and event.key() in _ARROWS:
            (y, x), (down, across) = self._pixel or (0, 0), _ARROWS[Qt.Key(event.key())]
            height, width = self._arrangement.shape
            self._go_to(((y + down) % height, (x + across) % width))
        else:
            self._go_to(None)
            super().keyPressEvent(event)
