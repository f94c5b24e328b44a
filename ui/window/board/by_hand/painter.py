"""Painting a grid as someone solves it: colors, the selection, two kinds of marks, and a hint."""

from collections.abc import Iterable, Sequence
from typing import cast

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from puzzles.boards.grid import Grid
from puzzles.logic.layout import layout_of
from ui.window.board.by_hand.hint_drawing import HintDrawing
from ui.window.board.by_hand.places import Place, center_places, corner_places, fixed_place
from ui.window.board.by_hand.scene import HandScene
from ui.window.board.by_hand.tints import paint_tints
from ui.window.board.grid import GridPainter
from ui.window.board.painter import blend, font_of, laid_out
from ui.window.board.rules import RULE_PAINTERS
from ui.window.board.rules.sketch import Sketch
from ui.window.board.scene import Scene
from ui.window.theme import Theme

_GUTTER = 0.028  # Of the board's side: room for the numbers of the rows and the columns, by which hints name cells.
_LEAST_GUTTER, _MOST_GUTTER = 15, 26  # Pixels.


class HandPainter(GridPainter):
    def __init__(self, puzzle: Grid) -> None:
        super().__init__(puzzle)
        self._gutter = 0.0
        self._peers = layout_of(puzzle).peers
        self._clue_cells = {
            min(rule.cells) for rule in puzzle.rules if rule.clue and RULE_PAINTERS[rule.kind].layer == "corner"
        }

    def fit(self, area: QRectF) -> None:
        self._gutter = min(max(_GUTTER * min(area.width(), area.height()), _LEAST_GUTTER), _MOST_GUTTER)
        super().fit(area.adjusted(self._gutter, self._gutter, 0, 0))

    def _paint_board(self, painter: QPainter, regions: Sequence[int], theme: Theme) -> None:
        super()._paint_board(painter, regions, theme)
        sketch = Sketch(painter, self.puzzle, self.cells, theme)
        away = self.margin * sketch.size + 0.55 * self._gutter
        height = min(0.68 * self._gutter / sketch.size, 0.6)
        corner, ink = self.bounds.topLeft(), QColor(theme.muted)
        for row in range(self.outline.rows):
            sketch.write(str(row + 1), corner + QPointF(-away, (row + 0.5) * sketch.size), height, ink)
        for column in range(self.outline.columns):
            sketch.write(str(column + 1), corner + QPointF((column + 0.5) * sketch.size, -away), height, ink)

    def _paint_cells(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        super()._paint_cells(painter, scene, theme)
        scene = cast(HandScene, scene)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        sketch = Sketch(painter, self.puzzle, self.cells, theme)
        if scene.area and not scene.step:
            sketch.lines(sketch.border(sorted(scene.area), inset=0.03), QColor(theme.warm), 0.05, dashed=True)
        sketch.lines(sketch.border(sorted(scene.selection), inset=0.045), QColor(theme.accent), 0.065)
        if scene.cursor is not None and scene.selection != {scene.cursor}:
            sketch.lines(sketch.border([scene.cursor], inset=0.12), QColor(theme.accent), 0.02, dashed=True)
        if scene.step:
            HintDrawing(sketch, self.cells, self.has_corner_clues).draw(scene.step)
        painter.restore()

    def _background(self, scene: Scene, cell: int, region: int, theme: Theme) -> QColor:
        scene = cast(HandScene, scene)
        if scene.step and cell in scene.step.cells:
            return blend(theme.panel, theme.accent, 0.17)
        if cell in scene.area:
            return blend(theme.panel, theme.warm, 0.1 if scene.step else 0.2)
        if scene.highlighted and scene.values[cell] == scene.highlighted:
            return blend(theme.panel, theme.accent, 0.26)
        is_marked = scene.highlighted in scene.marks[cell] and not scene.values[cell]
        if cell in scene.selection or is_marked:
            return blend(theme.panel, theme.accent, 0.12)
        if not scene.area and scene.cursor in self._peers[cell] and len(scene.selection) == 1:
            return blend(theme.panel, theme.accent, 0.055)
        return QColor(theme.panel)

    def _paint_backgrounds(self, painter: QPainter, scene: Scene, regions: Sequence[int], theme: Theme) -> None:
        """A person's colors make way for the reason of a hint."""
        super()._paint_backgrounds(painter, scene, regions, theme)
        scene = cast(HandScene, scene)
        for cell, tints in enumerate(() if scene.step else scene.tints):
            if tints:
                paint_tints(painter, self.cells[cell], tints, theme)

    def _paint_marks(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        scene = cast(HandScene, scene)
        step = scene.step
        placed = {cell for cell, _ in step.placements} if step and not step.keys else set()
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for cell, marks in enumerate(scene.marks):
            corners = scene.corners[cell] if scene.corners else frozenset()
            if scene.values[cell] or cell in placed or not (marks or corners):
                continue
            has_clue = cell in self._clue_cells
            if scene.has_fixed_marks and not corners:
                places = [fixed_place(digit, self.puzzle.colors, self.has_corner_clues) for digit in sorted(marks)]
            else:
                places = center_places(len(marks), is_crowded=has_clue or bool(corners)) if marks else []
            ink = QColor(theme.muted) if step else blend(theme.accent, theme.text, 0.2)
            if scene.tints[cell] and not step:
                ink = QColor(theme.text)  # Blue is hard to read on a color.
            self._write_small(painter, scene, cell, zip(sorted(marks), places, strict=True), ink, theme)
            in_corners = zip(sorted(corners), corner_places(len(corners), has_clue), strict=True)
            self._write_small(painter, scene, cell, in_corners, blend(theme.muted, theme.text, 0.3), theme)
        painter.restore()

    def _write_small(
        self,
        painter: QPainter,
        scene: HandScene,
        cell: int,
        digits: Iterable[tuple[int, Place]],
        ink: QColor,
        theme: Theme,
    ) -> None:
        """The highlighted digit stands on a plate, which a bold one would overflow."""
        rect = self.cells[cell]
        for digit, (x, y, size) in digits:
            centre = rect.topLeft() + QPointF(x, y) * rect.width()
            is_lit = digit == scene.highlighted
            if is_lit:
                reach = QPointF(0, 0.24 * size * rect.width())
                sketch = Sketch(painter, self.puzzle, self.cells, theme)
                sketch.pill(centre - reach, centre + reach, 0.35 * size, QColor(theme.accent))
            pixels = round(size * rect.width())
            text, offset = laid_out(self.puzzle.symbol(digit), pixels, bold=False)
            painter.setFont(font_of(pixels))
            painter.setPen(QColor(theme.panel) if is_lit else ink)
            painter.drawStaticText(centre + offset, text)
