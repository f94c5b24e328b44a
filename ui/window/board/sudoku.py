"""Painting a Sudoku."""

import math

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from puzzles.sudoku import Sudoku
from ui.window.board.painter import CENTRE, SquarePainter, blend, font_of, heat_color, shade
from ui.window.board.scene import Scene
from ui.window.theme import Theme, hue


class SudokuPainter(SquarePainter):
    puzzle: Sudoku

    def _paint_cells(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        regions = scene.regions or self.puzzle.region_map()
        painter.fillRect(self.bounds, QColor(theme.panel))
        for cell, rect in enumerate(self.cells):
            if color := self._background(scene, cell, regions[cell], theme):
                painter.fillRect(rect, color)
        self._rule(painter, scene, theme)
        self._mark_clashes(painter, scene, theme)
        self._write(painter, scene, theme)
        if scene.shaping:
            painter.setFont(font_of(int(self.cells[0].height() * 0.26)))
            painter.setPen(QColor(theme.muted))
            for rect, region in zip(self.cells, regions, strict=True):
                painter.drawText(
                    rect.adjusted(3, 0, 0, -1), Qt.AlignmentFlag.AlignBottom, self.puzzle.symbol(region + 1)
                )

    def _background(self, scene: Scene, cell: int, region: int, theme: Theme) -> QColor | None:
        value = scene.values[cell]
        if scene.shaping:
            return blend(theme.panel, hue(region + 1).name(), 0.3)
        if scene.heat is not None:
            return heat_color(scene, cell, theme)
        if scene.by_dr:
            sure = 1.0 if scene.confidence is None else shade(scene.confidence[cell])
            return blend(theme.panel, hue(value).name(), 0.3 * sure)
        if scene.selected is not None and value and value == scene.values[scene.selected]:
            return blend(theme.panel, theme.accent, 0.22)
        return blend(theme.panel, theme.text, 0.06) if self.puzzle.givens[cell] else None

    def _rule(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        side, cells, bounds = self.puzzle.side, self.cells, self.bounds
        regions = scene.regions or self.puzzle.region_map()
        painter.setPen(QPen(blend(theme.line, theme.muted, 0.25), 1))
        thin = [QLineF(rect.left(), bounds.top(), rect.left(), bounds.bottom()) for rect in cells[1:side]]
        painter.drawLines(thin + [QLineF(bounds.left(), r.top(), bounds.right(), r.top()) for r in cells[side::side]])
        if self.puzzle.diagonal:
            painter.setPen(QPen(blend(theme.panel, theme.muted, 0.55), 1.5, Qt.PenStyle.DashLine))
            painter.drawLines(
                [QLineF(bounds.topLeft(), bounds.bottomRight()), QLineF(bounds.bottomLeft(), bounds.topRight())]
            )
        walls = []
        for cell, rect in enumerate(cells):
            if cell % side and regions[cell] != regions[cell - 1]:
                walls.append(QLineF(rect.topLeft(), rect.bottomLeft()))
            if cell >= side and regions[cell] != regions[cell - side]:
                walls.append(QLineF(rect.topLeft(), rect.topRight()))
        painter.setPen(QPen(blend(theme.text, theme.panel, 0.25), max(2, round(bounds.width() / 240))))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawLines(walls)
        painter.drawRect(bounds)

    def _write(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        height, givens = self.cells[0].height(), self.puzzle.givens
        painter.setFont(font_of(int(height * 0.6), True))
        painter.setPen(QColor(theme.text))
        for cell, given in enumerate(givens):
            if given:
                painter.drawText(self.cells[cell], CENTRE, scene.labels[cell])
        ink = theme.text if scene.heat is not None else theme.accent
        last = -1.0
        free = [cell for cell, given in enumerate(givens) if not given and scene.labels[cell]]
        # An unsure guess is smaller and paler.
        for sure, cell in sorted((shade(scene.confidence[cell]) if scene.confidence else 1.0, cell) for cell in free):
            if sure != last:
                painter.setFont(font_of(int(height * (0.36 + 0.22 * sure))))
                painter.setPen(blend(theme.muted, ink, sure))
                last = sure
            painter.drawText(self.cells[cell], CENTRE, scene.labels[cell])
        across = math.ceil(math.sqrt(self.puzzle.side))
        small = (height - 4) / across
        painter.setFont(font_of(int(small * 0.85)))
        painter.setPen(QColor(theme.muted))
        for rect, marks, value in zip(self.cells, scene.marks, scene.values, strict=False):
            for mark in marks if not value else ():
                row, column = divmod(mark - 1, across)
                place = QRectF(rect.left() + 2 + column * small, rect.top() + 2 + row * small, small, small)
                painter.drawText(place, CENTRE, self.puzzle.symbol(mark))
