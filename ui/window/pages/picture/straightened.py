"""The straightened picture, with the doubtful cells marked and the board's selection shown."""

from math import isqrt

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QMouseEvent, QPainter, QPainterPath, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from puzzles.pictures.reading import PREVIEW_MARGIN, Reading
from ui.window.models.focus import Focus
from ui.window.models.picture_check import PictureCheck, sign_of
from ui.window.theme import LIGHT
from ui.window.widgets import described

_LEAST_SIDE = 120
_BADGE_SHARE = 0.36  # Of a cell.
_LEAST_BADGE = 12


def draw_outlined(painter: QPainter, shape: QPainterPath, color: str, style: Qt.PenStyle) -> None:
    """Draw a shape on a white line, so that it shows on any picture."""
    painter.strokePath(shape, QPen(QColor("white"), 4.5))
    painter.strokePath(shape, QPen(QColor(color), 2.5, style))


def draw_badge(painter: QPainter, center: QPointF, size: float, text: str, color: str) -> None:
    disc = QRectF(center.x() - size / 2, center.y() - size / 2, size, size)
    painter.setPen(QPen(QColor("white"), 1.2))
    painter.setBrush(QColor(color))
    painter.drawEllipse(disc)
    font = painter.font()
    font.setPixelSize(round(0.8 * size))
    font.setBold(True)
    painter.setFont(font)
    painter.drawText(disc, Qt.AlignmentFlag.AlignCenter, text)


class StraightenedPicture(QWidget):
    def __init__(self, check: PictureCheck, focus: Focus) -> None:
        super().__init__()
        self._check = check
        self._focus = focus
        self._reading: Reading | None = None
        self._image = QImage()
        self.setMinimumSize(_LEAST_SIDE, _LEAST_SIDE)
        described(self, "Straightened picture", "The grid as the picture shows it. Click a cell to correct it")
        check.changed.connect(self._follow)
        focus.changed.connect(self.update)
        self._follow()

    def cell_rect(self, cell: int) -> QRectF:
        frame = self._frame()
        size = frame.width() / (self._side + 2 * PREVIEW_MARGIN)
        row, column = divmod(cell, self._side)
        corner = frame.topLeft() + QPointF(column + PREVIEW_MARGIN, row + PREVIEW_MARGIN) * size
        return QRectF(corner.x(), corner.y(), size, size)

    @property
    def _side(self) -> int:
        return isqrt(len(self._reading.values)) if self._reading else 0

    def _frame(self) -> QRectF:
        size = min(self.width(), self.height())
        return QRectF((self.width() - size) / 2, (self.height() - size) / 2, size, size)

    def _follow(self) -> None:
        if self._check.reading is not self._reading:
            self._reading = self._check.reading
            self._image = QImage.fromData(self._reading.preview) if self._reading else QImage()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._reading is None:
            return
        with QPainter(self) as painter:
            painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
            painter.drawImage(self._frame(), self._image)
            doubts = self._check.doubts
            for doubt in doubts:
                self._ring(painter, doubt.cell, LIGHT.warm, Qt.PenStyle.DotLine)
            if self._focus.cell is not None and self._focus.cell < self._side**2:
                self._ring(painter, self._focus.cell, LIGHT.accent, Qt.PenStyle.SolidLine)
            for doubt in doubts:
                cell = self.cell_rect(doubt.cell)
                size = max(_BADGE_SHARE * cell.width(), _LEAST_BADGE)
                draw_badge(painter, cell.topRight() + QPointF(-1, 1) * size / 5, size, sign_of(doubt), LIGHT.warm)

    def _ring(self, painter: QPainter, cell: int, color: str, style: Qt.PenStyle) -> None:
        ring = QPainterPath()
        ring.addRect(self.cell_rect(cell))
        draw_outlined(painter, ring, color, style)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        for cell in range(self._side**2):
            if self.cell_rect(cell).contains(event.position()):
                self._check.select(cell)
                return
