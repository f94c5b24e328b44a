"""Painting a Sudoku."""

import math
from functools import lru_cache

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from puzzles.sudoku import Sudoku
from ui.window.board.painter import CENTRE, SquarePainter, blend, font_of, heat_color, laid_out, shade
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
        painter.setPen(QPen(blend(theme.text, theme.panel, 0.25), max(2, round(bounds.width() / 240))))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawLines(_walls(tuple(regions), side, cells[0].left(), cells[0].top(), cells[0].width()))
        painter.drawRect(bounds)

    def _write(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        height, givens = self.cells[0].height(), self.puzzle.givens
        ink = theme.text if scene.heat is not None else theme.accent
        by_sureness: dict[float | None, list[int]] = {}
        for cell, label in enumerate(scene.labels):
            if label:
                sure = None if givens[cell] else shade(scene.confidence[cell]) if scene.confidence else 1.0
                by_sureness.setdefault(sure, []).append(cell)
        for sure, cells in by_sureness.items():
            # A given is bold. An unsure guess is smaller and paler.
            font = (int(height * 0.6), True) if sure is None else (int(height * (0.36 + 0.22 * sure)), False)
            painter.setFont(font_of(*font))
            painter.setPen(QColor(theme.text) if sure is None else blend(theme.muted, ink, sure))
            for cell in cells:
                text, offset = laid_out(scene.labels[cell], *font)
                painter.drawStaticText(self.cells[cell].center() + offset, text)
        across = math.ceil(math.sqrt(self.puzzle.side))
        small = (height - 4) / across
        painter.setFont(font_of(int(small * 0.85)))
        painter.setPen(QColor(theme.muted))
        for rect, marks, value in zip(self.cells, scene.marks, scene.values, strict=False):
            for mark in marks if not value else ():
                row, column = divmod(mark - 1, across)
                place = QRectF(rect.left() + 2 + column * small, rect.top() + 2 + row * small, small, small)
                painter.drawText(place, CENTRE, self.puzzle.symbol(mark))


@lru_cache(maxsize=4)
def _walls(regions: tuple[int, ...], side: int, left: float, top: float, step: float) -> list[QLineF]:
    walls = []
    for cell, region in enumerate(regions):
        x, y = left + cell % side * step, top + cell // side * step
        if cell % side and region != regions[cell - 1]:
            walls.append(QLineF(x, y, x, y + step))
        if cell >= side and region != regions[cell - side]:
            walls.append(QLineF(x, y, x + step, y))
    return walls
