"""The four matrices of a step."""

import math
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QKeyEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QCheckBox

from puzzles.problem import Mask, to_problem
from puzzles.puzzle import Puzzle
from puzzles.rules import why_different
from sudokudr.dr import Array
from sudokudr.formulations.rank import why_fixed_by_rules
from sudokudr.runs.frame import Frame
from sudokudr.updates.base import NamedPoint
from ui.window.board.keyboard import ARROWS
from ui.window.models.workspace import Workspace
from ui.window.models.zoom import Zoom
from ui.window.plots.plot import Plot, pen, show_image
from ui.window.plots.scales import round_up
from ui.window.theme import appearance, hue_table
from ui.window.views.arrangement import arrange
from ui.window.views.base import View
from ui.window.views.numerals import Numerals
from ui.window.views.shading import ColorBar, Shading
from ui.window.widgets import choose, column, combo, described, row, signals_blocked
from ui.window.widgets.zooming import Zooms

_MEANINGS = {
    "shadow": "is the current proposal",
    "iterate": "is the point that moves from step to step",
    "reflection": "is what is projected onto the second set",
    "second": "is the nearest point of the second set",
}
_REACH_IN_MEANS = 2.5  # Of the free entries' sizes. The few beyond it get the end of the color scale.
# The strip of the rows' colors, left of the matrix, in shares of the matrix's width.
_STRIP_AT = -0.035
_STRIP_WIDTH = 0.025
_LEFT_EDGE = -0.04
_FEWEST_ROWS = 5  # At the closest zoom. Their entries are then written out.
_ASIDE_IN_LINE_HEIGHTS = 14  # The width that the color bar and the controls need beside the matrix.
_LINES_ASIDE = 7
PixelSegment = tuple[float, float, float, float]  # From x and y, to x and y.


def _draw_segments(item: Any, segments: list[PixelSegment], line_pen: QPen) -> None:
    x, y = np.reshape(segments, (-1, 2)).T
    item.setData(x, y, pen=line_pen, connect="pairs")


class MatrixView(View):
    """The shadow, the iterate, the reflection or the second projection"""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.which = combo("Matrix", "Which matrix of the step", [("", key) for key in _MEANINGS])
        tip = "Sort the cells by their current color, so that a solution is a row of blocks on the diagonal"
        self.by_class = described(QCheckBox("Order by color"), "Order by color", tip)
        self.plot = Plot("Matrix; arrow keys read its entries", axes=False)
        self.bar = ColorBar()
        self.plot.box.invertY()
        self.image = self.plot.add(pg.ImageItem())
        self._strip = self.plot.add(pg.ImageItem())
        self._rules = self.plot.add(pg.PlotCurveItem(connect="pairs"))
        self._marker = self.plot.add(pg.PlotCurveItem(connect="pairs"))
        self._numerals = Numerals(self.plot)
        self._pixel: tuple[int, int] | None = None  # The y and x of the entry that is being read.
        self._across, self._down = Zoom(self, narrowest=1), Zoom(self, narrowest=1)
        self._zoomed_for: Puzzle | None = None
        self.plot.zoom_with(Zooms(self._across, self._down))
        self._arrangement = arrange(self.session.puzzle, True, None, self._across.span, self._down.span)
        for zoom in (self._across, self._down):
            zoom.changed.connect(self.refresh)
        self._ruled: object = None
        picture = row(self.plot, self.bar, grow=self.plot)
        self._controls = row(self.which, self.by_class, None)
        self._aside = column(self._controls, self.caption)
        self._whole = column(picture, self._aside, margin=6)
        self._whole.setStretch(0, 3)
        self.setLayout(self._whole)
        self.which.currentIndexChanged.connect(lambda: self.focus.set(matrix=self.which.currentData()))
        self.by_class.toggled.connect(lambda on: self.focus.set(by_class=on))
        self.plot.pointed.connect(self._point)
        self.plot.pressed.connect(self._select)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Put the controls and the caption beside the matrix in a wide view, which leaves it the whole height."""
        is_wide = self.width() - self.height() > _ASIDE_IN_LINE_HEIGHTS * self.fontMetrics().height()
        across, down = QBoxLayout.Direction.LeftToRight, QBoxLayout.Direction.TopToBottom
        self._whole.setDirection(across if is_wide else down)
        self._whole.setStretch(1, int(is_wide))
        self._controls.setDirection(down if is_wide else across)
        self.caption.set_lines(_LINES_ASIDE if is_wide else 2)
        self.caption.setAlignment(Qt.AlignmentFlag.AlignBottom if is_wide else Qt.AlignmentFlag.AlignCenter)
        super().resizeEvent(event)

    def draw(self, frame: Frame | None) -> None:
        puzzle = self.session.puzzle
        run = self.session.run
        focus = self.focus
        with signals_blocked(self.which, self.by_class):
            choose(self.which, focus.matrix)
            for index, key in enumerate(_MEANINGS):
                self.which.setItemText(index, self._point_called(key).name)
            self.by_class.setChecked(focus.by_class)
        self._fit_zoom(puzzle)
        pairwise = run is None or run.formulation.pairwise
        classes = frame.guess if frame and focus.by_class else None
        arrangement = arrange(puzzle, pairwise, classes, self._across.span, self._down.span)
        self._arrangement = arrangement
        values, fixed, shading = self._entries(frame)
        codes = shading.codes(values, fixed)
        known = values if frame else np.where(fixed, values, np.nan)
        self._numerals.show_values(known, shading.table, codes)
        show_image(self.image, codes, shading.table)
        self.bar.show_shading(shading)
        height, width = arrangement.shape
        self._strip.setVisible(frame is not None and arrangement.row_per_vertex)
        if frame and arrangement.row_per_vertex:
            show_image(self._strip, hue_table(puzzle.colors)[frame.guess[arrangement.rows]])
            self._strip.setRect(QRectF(_STRIP_AT * width, 0, _STRIP_WIDTH * width, height))
        self._rule(square=pairwise or not arrangement.row_per_vertex)
        if self._pixel and not self._is_inside(*self._pixel):
            self._pixel = None
        self._mark()
        if self._pixel:
            self.caption.setText(self._reading(values, *self._pixel))
            u, v = arrangement.entry(*self._pixel)
            focus.set(pointed=(u, v) if pairwise else (u,))  # In a table, v is a color.
        else:
            self.caption.setText(self._about(frame, pairwise))

    def _fit_zoom(self, puzzle: Puzzle) -> None:
        if puzzle != self._zoomed_for:
            self._zoomed_for = puzzle
            for zoom in (self._across, self._down):
                zoom.narrowest = _FEWEST_ROWS / len(puzzle.givens)
                with signals_blocked(zoom):
                    zoom.reset()

    def _is_inside(self, y: float, x: float) -> bool:
        height, width = self._arrangement.shape
        return 0 <= y < height and 0 <= x < width

    def _entries(self, frame: Frame | None) -> tuple[Array, Mask, Shading]:
        picture = self._arrangement.picture
        run = self.session.run
        if frame is None or run is None:
            problem = to_problem(self.session.puzzle)
            low = -1 / max(problem.colors - 1, 1)
            same = picture(problem.same)
            return np.where(same, 1, low), same | picture(problem.different), Shading(low, 1)
        formulation = run.formulation
        values = picture(frame.matrix(self.focus.matrix))
        fixed = picture(formulation.fixed_high) | picture(formulation.fixed_low)
        if self.focus.matrix in ("shadow", "second") or formulation.has_weights:
            return values, fixed, Shading(formulation.low, 1)
        free = values[~fixed]
        mean_size = float(np.abs(free).mean()) if free.size else 0.0
        reach = round_up(max(_REACH_IN_MEANS * mean_size, 1))
        return values, fixed, Shading(-reach, reach, diverging=True)

    def _rule(self, square: bool) -> None:
        height, width = self._arrangement.shape
        block = self._arrangement.block
        theme = appearance().theme
        state = (height, width, block, square, theme)
        if state == self._ruled:
            return
        self._ruled = state
        high, wide = block or (height, width)
        level: list[PixelSegment] = [(0, y, width, y) for y in range(0, height + 1, high)]
        upright: list[PixelSegment] = [(x, 0, x, height) for x in range(0, width + 1, wide)]
        _draw_segments(self._rules, level + upright, pen(theme.muted, 0))
        self.plot.zoomed_area = QRectF(0, 0, width, height)
        self.plot.box.setAspectLocked(square, height / width)
        self.plot.box.setRange(xRange=(_LEFT_EDGE * width, width), yRange=(0, height), padding=0.005)

    def _mark(self) -> None:
        """Draw cross-hairs on the entry pointed at, or else a frame round the selected cell's row."""
        height, width = self._arrangement.shape
        segments: list[PixelSegment] = []
        if self._pixel:
            y, x = self._pixel
            middle_y, middle_x = y + 0.5, x + 0.5
            segments += [(0, middle_y, x, middle_y), (x + 1, middle_y, width, middle_y)]
            segments += [(middle_x, 0, middle_x, y), (middle_x, y + 1, middle_x, height)]
        elif self.focus.cell is not None and self._arrangement.row_per_vertex:
            for y in np.flatnonzero(self._arrangement.rows == self.focus.cell).tolist():
                segments += [(0, y, width, y), (0, y + 1, width, y + 1)]
        self._marker.setVisible(bool(segments))
        if segments:
            _draw_segments(self._marker, segments, pen(appearance().theme.warm))

    def _about(self, frame: Frame | None, pairwise: bool) -> str:
        if self._across.is_zoomed:
            height, width = self._arrangement.shape
            (top, _), (bottom, _) = self._arrangement.entry(0, 0), self._arrangement.entry(height - 1, width - 1)
            names = self.session.puzzle.cell_name
            return f"Zoomed to the rows from ({names(top)}) to ({names(bottom)}).\nPoint at an entry to read it."
        if frame is None:
            return "An entry is 1 where two cells share a color.\nThe rules and the givens fix the gray entries."
        table = "An entry for each cell and color: 1 where the cell takes it."
        meaning = "An entry of 1 means that two cells share a color." if pairwise else table
        if self.session.settings.policy.kind.has_weights:
            meaning = "Its same-color matrix: 1 where two cells choose one color."
        elif self.focus.matrix != "shadow":
            meaning = "Its entries need not stand for a coloring."
        return f"{self._point_called(self.focus.matrix).formula} {_MEANINGS[self.focus.matrix]}.\n{meaning}"

    def _point_called(self, key: str) -> NamedPoint:
        """Return what the run's update rule calls this point."""
        point: NamedPoint = getattr(self.session.settings.policy.update.points, key)
        return point

    def _reading(self, values: Array, y: int, x: int) -> str:
        puzzle = self.session.puzzle
        run = self.session.run
        u, v = self._arrangement.entry(y, x)
        pairwise = run is None or run.formulation.pairwise
        problem = to_problem(puzzle)
        why = run.formulation.why_fixed(u, v) if run else why_fixed_by_rules(problem, u, v)
        if pairwise and problem.adjacency[u, v]:
            why += f", {why_different(puzzle, u, v)}"
        other = puzzle.cell_name(v) if pairwise else f"color {puzzle.symbol(v + 1)}"
        text = f"({puzzle.cell_name(u)}) and ({other})"
        if run or why:  # Before a run, only the fixed entries have values.
            text += f": {values[y, x]:.4g}".replace("-", "−")
        return f"{text}. Fixed {why}." if why else f"{text}. Free."

    def _point(self, point: QPointF | None) -> None:
        if point is not None and self._is_inside(point.y(), point.x()):
            self._go_to((math.floor(point.y()), math.floor(point.x())))
        else:
            self._go_to(None)

    def _go_to(self, pixel: tuple[int, int] | None) -> None:
        if pixel != self._pixel:
            self._pixel = pixel
            if pixel is None:
                self.focus.set(pointed=())
            self.refresh()

    def _select(self, point: QPointF) -> None:
        self._point(point)
        cell = None
        if self._pixel:
            cell, _ = self._arrangement.entry(*self._pixel)
        self.focus.set(cell=cell)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.plot.hasFocus() and event.key() in ARROWS:
            y, x = self._pixel or (0, 0)
            down, across = ARROWS[Qt.Key(event.key())]
            height, width = self._arrangement.shape
            self._go_to(((y + down) % height, (x + across) % width))
        else:
            self._go_to(None)
            super().keyPressEvent(event)
