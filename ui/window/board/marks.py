"""Center and corner marks: where they go in a cell, and painting them. Places are shares of the cell's side."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPixmap
from PySide6.QtWidgets import QWidget

from puzzles.boards.grid import Grid
from sudokudr.figures.rules.clues import CluePainter
from ui.window.board.painter import blend, font_of, laid_out
from ui.window.board.scene import Scene
from ui.window.theme import Theme

_CLUE_HEIGHT = 0.27  # What a cage's number takes at the top.
_RIM = 0.06
_CLUE_RIM = 0.1  # A cage's dashes run inside the cell.
_USUAL_SIZE = 0.27
_DIGIT_WIDTH = 0.66  # Of its height, with a little air.
_MOST_IN_A_LINE = 5
_LINE_WIDTH = 0.74  # It keeps clear of a cage's dashes.
_LARGEST_STAMP = 80  # Pixels. Few larger cells are in sight at once, and their stamps would take much memory.
# The corners first, then the middles of the sides.
_RIM_PLACES = ((0, 0), (2, 0), (0, 2), (2, 2), (1, 0), (1, 2), (0, 1), (2, 1))


class MarkPlace(NamedTuple):
    x: float
    y: float
    size: float  # The digit's height.


@lru_cache(maxsize=256)
def fixed_place(digit: int, digits: int, below_clue: bool) -> MarkPlace:
    across = math.ceil(math.sqrt(digits))
    down = math.ceil(digits / across)
    rim = _CLUE_RIM if below_clue else _RIM
    top = _CLUE_HEIGHT if below_clue else rim
    width, height = (1 - 2 * rim) / across, (1 - top - rim) / down
    row, column = divmod(digit - 1, across)
    return MarkPlace(
        rim + (column + 0.5) * width, top + (row + 0.5) * height, min(0.92 * min(width, height), _USUAL_SIZE)
    )


@lru_cache(maxsize=256)
def center_places(count: int, is_crowded: bool) -> list[MarkPlace]:
    """Place center marks in one line, or in a few. They are smaller beside a cage's number or corner marks."""
    lines = 1 if count <= _MOST_IN_A_LINE else max(2, round(math.sqrt(count / 2)))
    in_a_line = math.ceil(count / lines)
    size = min(_USUAL_SIZE, _LINE_WIDTH / (in_a_line * _DIGIT_WIDTH), (0.42 if is_crowded else 0.8) / lines)
    places = []
    for index in range(count):
        line, position = divmod(index, in_a_line)
        length = min(in_a_line, count - line * in_a_line)
        x = 0.5 + (position - (length - 1) / 2) * size * _DIGIT_WIDTH
        places.append(MarkPlace(x, 0.5 + (line - (lines - 1) / 2) * size, size))
    return places


@lru_cache(maxsize=256)
def corner_places(count: int, has_clue: bool) -> list[MarkPlace]:
    """Place corner marks in reading order. A cage's number keeps its corner; too many for the rim share two lines."""
    free = _RIM_PLACES[1:] if has_clue else _RIM_PLACES
    if count <= len(free):
        in_order = sorted(free[:count], key=lambda place: (place[1], place[0]))
        return [MarkPlace(0.19 + 0.31 * column, 0.19 + 0.31 * row, 0.23) for column, row in in_order]
    skipped = count // 4 if has_clue else 0
    in_a_line = math.ceil((count + skipped) / 2)
    step = 0.84 / in_a_line
    slots = (divmod(index, in_a_line) for index in range(skipped, skipped + count))
    return [
        MarkPlace(0.08 + (at + 0.5) * step, 0.19 + 0.62 * line, min(0.23, step / _DIGIT_WIDTH)) for line, at in slots
    ]


class _Marks(NamedTuple):
    """All that decides how one cell's marks look."""

    center: frozenset[int]
    corner: frozenset[int]
    is_fixed: bool
    has_clue: bool
    below_clue: bool  # Some cell of the board has a clue, so all fixed places keep clear of one.
    symbols: str
    ink: str
    corner_ink: str

    def places(self) -> list[tuple[int, MarkPlace, bool]]:
        """Return each digit with its place, and whether it is a corner mark."""
        center, corner = sorted(self.center), sorted(self.corner)
        if self.is_fixed and not corner:
            places = [fixed_place(digit, len(self.symbols), self.below_clue) for digit in center]
        else:
            places = center_places(len(center), is_crowded=self.has_clue or bool(corner)) if center else []
        in_center = [(digit, place, False) for digit, place in zip(center, places, strict=True)]
        in_corners = zip(corner, corner_places(len(corner), self.has_clue), strict=True)
        return in_center + [(digit, place, True) for digit, place in in_corners]


class MarkPainter:
    def __init__(self, board: Grid, clues: CluePainter) -> None:
        self._symbols = board.symbols
        self._below_clue = clues.are_in_corners
        self._clue_cells = clues.labelled_cells

    def paint(self, painter: QPainter, scene: Scene, cells: Sequence[QRectF], theme: Theme) -> None:
        step, device = scene.step, painter.device()
        size, ratio = int(cells[0].width()), device.devicePixelRatioF()
        # Stamps are fast on screen; files and paper get real outlines.
        uses_stamps = isinstance(device, QWidget) and size <= _LARGEST_STAMP
        placed = {cell for cell, _ in step.placements} if step and not step.keys else set()
        usual_ink = theme.muted if step else blend(theme.accent, theme.text, 0.2).name()
        corner_ink = blend(theme.muted, theme.text, 0.3).name()
        for cell, (center, corner) in enumerate(zip(scene.marks, scene.corners, strict=True)):
            if scene.values[cell] or cell in placed or not (center or corner):
                continue
            ink = theme.text if scene.tints[cell] and not step else usual_ink  # Blue is hard to read on a color.
            has_clue = cell in self._clue_cells and cell not in scene.fog
            marks = _Marks(
                center, corner, scene.has_fixed_marks, has_clue, self._below_clue, self._symbols, ink, corner_ink
            )
            rect = cells[cell]
            if uses_stamps:
                painter.drawPixmap(rect.topLeft(), _stamp(marks, size, ratio))
            else:
                _draw(painter, marks, rect)
            if scene.highlighted in center or scene.highlighted in corner:
                _draw_highlighted(painter, marks, rect, scene.highlighted, theme)


@lru_cache(maxsize=2048)
def _stamp(marks: _Marks, size: int, ratio: float) -> QPixmap:
    stamp = QPixmap(round(size * ratio), round(size * ratio))
    stamp.setDevicePixelRatio(ratio)
    stamp.fill(Qt.GlobalColor.transparent)
    with QPainter(stamp) as painter:
        _draw(painter, marks, QRectF(0, 0, size, size))
    return stamp


def _draw(painter: QPainter, marks: _Marks, rect: QRectF) -> None:
    for digit, place, is_corner in marks.places():
        painter.setPen(QColor(marks.corner_ink if is_corner else marks.ink))
        _write(painter, marks.symbols[digit - 1], place, rect)


def _draw_highlighted(painter: QPainter, marks: _Marks, rect: QRectF, highlighted: int, theme: Theme) -> None:
    """Draw the highlighted mark on a colored patch, which a bold digit would overflow."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setBrush(QColor(theme.accent))
    for digit, place, _ in marks.places():
        if digit == highlighted:
            height = place.size * rect.width()
            plate = QRectF(0, 0, 0.7 * height, 1.18 * height)
            plate.moveCenter(rect.topLeft() + QPointF(place.x, place.y) * rect.width())
            painter.setPen(Qt.PenStyle.NoPen)
            painter.drawRoundedRect(plate, 0.35 * height, 0.35 * height)
            painter.setPen(QColor(theme.panel))
            _write(painter, marks.symbols[digit - 1], place, rect)


def _write(painter: QPainter, symbol: str, place: MarkPlace, rect: QRectF) -> None:
    pixels = round(place.size * rect.width())
    text, offset = laid_out(symbol, pixels, bold=False)
    painter.setFont(font_of(pixels))
    painter.drawStaticText(rect.topLeft() + QPointF(place.x, place.y) * rect.width() + offset, text)
