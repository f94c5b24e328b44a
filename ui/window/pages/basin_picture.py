"""The basins as a picture. A color, a letter and a border mark each one; the deeper its color, the sooner it ends."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPen

from sudokudr.analysis.basins import CYCLES, LEAVES, ON_ITS_WAY, STUCK, Basins
from sudokudr.dr import Array
from ui.window.pages.plane_drawing import PlaneDrawing
from ui.window.theme import Theme, appearance, hue, mix, rgb

_LETTERS = "pqrst"
_HUES = np.array([rgb(hue(number)) for number in (6, 7, 1, 12, 10)])  # None of them is a set's or a path's.
# Shares of the hue. A path can be seen on the deepest, and the palest differs from no color at all.
_DEEPEST, _PALEST = 0.6, 0.14
_PATTERN_PIXELS = 9  # Between two stripes, or two dots.
_LETTER_PIXELS = 110  # Between two letters in a basin.
_LETTER_ROOM = 9  # Pixels around a letter, which must all be in its basin.
_WITHOUT_END = {
    CYCLES: "Striped: a limit cycle.",
    LEAVES: "Dotted: x leaves.",
    STUCK: "Crossed: stuck at a near miss.",
    ON_ITS_WAY: "Blank: still on its way.",
}


class BasinPicture(NamedTuple):
    basins: Basins
    image: QImage
    letters: list[tuple[QPointF, str]]  # In the image's pixels.
    drawing: PlaneDrawing  # That of the canvas, when the picture was begun.

    def paint(self, painter: QPainter, drawing: PlaneDrawing) -> None:
        theme = appearance().theme
        painter.save()
        # It stays in its place in the plane while the window is resized, until the next picture is ready.
        painter.translate(drawing.area.center())
        painter.scale(drawing.unit / self.drawing.unit, drawing.unit / self.drawing.unit)
        painter.translate(-self.drawing.area.center())
        painter.drawImage(0, 0, self.image)
        painter.setPen(QColor(theme.text))
        for place, letter in self.letters:
            painter.drawText(QRectF(place, place), Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, letter)
        painter.restore()

    def mark_ends(self, painter: QPainter, drawing: PlaneDrawing) -> None:
        """Mark each end with its letter in a ring, which hangs below it."""
        theme = appearance().theme
        radius = 0.65 * painter.fontMetrics().height()
        painter.setPen(QPen(QColor(theme.text), 1.2))
        painter.setBrush(QColor(theme.panel))
        for end, letter in zip(self.basins.ends, _LETTERS, strict=False):
            place = drawing.to_screen(end)
            ring = QRectF(place.x() - radius, place.y() + radius, 2 * radius, 2 * radius)
            painter.drawLine(place, ring.center())
            painter.drawEllipse(ring)
            painter.drawText(ring.translated(0, -0.15 * radius), Qt.AlignmentFlag.AlignCenter, letter)


def starts_for(drawing: PlaneDrawing, block: int) -> Array:
    """Return the middles of the squares, `block` pixels wide, that cover the canvas."""
    left, top = drawing.to_plane(drawing.area.topLeft())
    across = (np.arange(0, drawing.area.width(), block) + block / 2) / drawing.unit
    down = (np.arange(0, drawing.area.height(), block) + block / 2) / drawing.unit
    return np.stack(np.meshgrid(left + across, top - down), axis=-1)


def picture_of(basins: Basins, drawing: PlaneDrawing, block: int, theme: Theme) -> BasinPicture:
    def enlarged(squares: Array) -> Array:
        return squares.repeat(block, axis=0).repeat(block, axis=1)

    outcomes = enlarged(basins.outcomes)
    colors = enlarged(_colors(basins, theme))
    colors[_inked(outcomes)] = rgb(mix(theme.panel, theme.muted, 0.55))
    height, width = outcomes.shape
    image = QImage(colors.tobytes(), width, height, 3 * width, QImage.Format.Format_RGB888)
    return BasinPicture(basins, image.convertToFormat(QImage.Format.Format_RGB32), _letters(outcomes), drawing)


def _colors(basins: Basins, theme: Theme) -> Array:
    """Color the basins. The depth follows the share of quicker starts, since slow ones would flatten a fixed scale."""
    arrived = basins.outcomes >= 0
    times = np.sort(basins.steps[arrived])
    quicker = np.searchsorted(times, basins.steps) / max(len(times), 1)
    depth = np.where(arrived, _DEEPEST + (_PALEST - _DEEPEST) * quicker, 0)[..., None]
    blended: Array = depth * _HUES[np.maximum(basins.outcomes, 0)] + (1 - depth) * rgb(theme.panel)
    return blended.astype(np.uint8)


def _inked(outcomes: Array) -> Array:
    """Return the pixels of the stripes, the dots and the borders."""
    y, x = np.ogrid[: outcomes.shape[0], : outcomes.shape[1]]
    stripes = (x + y) % _PATTERN_PIXELS == 0
    dots = (x % _PATTERN_PIXELS < 2) & (y % _PATTERN_PIXELS < 2)
    inked: Array = (stripes & (outcomes == CYCLES)) | (dots & (outcomes == LEAVES))
    inked |= (stripes | ((x - y) % _PATTERN_PIXELS == 0)) & (outcomes == STUCK)
    inked[1:] |= outcomes[1:] != outcomes[:-1]
    inked[:, 1:] |= outcomes[:, 1:] != outcomes[:, :-1]
    return inked


def _letters(outcomes: Array) -> list[tuple[QPointF, str]]:
    letters = []
    height, width = outcomes.shape
    for y in range(_LETTER_PIXELS // 3, height - _LETTER_ROOM, _LETTER_PIXELS):
        for x in range(_LETTER_PIXELS // 3, width - _LETTER_ROOM, _LETTER_PIXELS):
            around = outcomes[y - _LETTER_ROOM : y + _LETTER_ROOM, x - _LETTER_ROOM : x + _LETTER_ROOM]
            end = outcomes[y, x]
            if end >= 0 and (around == end).all():
                letters.append((QPointF(x, y), _LETTERS[end]))
    return letters


def key_to(basins: Basins) -> str:
    """Say what the picture shows, in words."""
    sentences = []
    if len(basins.ends):
        *others, last = list(_LETTERS[: len(basins.ends)])
        ends = f"{', '.join(others)} or {last}" if others else last
        how = "nearest to" if basins.has_more_ends else "at"
        times = basins.steps[basins.outcomes >= 0]
        when = f"{times.min()} (deep) to {times.max()} (pale)" if np.ptp(times) else str(times[0])
        sentences.append(f"Colored: ends {how} {ends}, by step {when}.")
    sentences += [words for outcome, words in _WITHOUT_END.items() if (basins.outcomes == outcome).any()]
    return " ".join(sentences)
