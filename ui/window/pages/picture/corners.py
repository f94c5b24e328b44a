"""The whole picture, with four corners to drag onto its grid."""

from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QImage, QKeyEvent, QMouseEvent, QPainter, QPainterPath, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QWidget

from puzzles.pictures.reading import Pixels
from ui.window.models.marking import Marking
from ui.window.pages.picture.straightened import draw_badge, draw_outlined
from ui.window.theme import LIGHT
from ui.window.widgets import described

_HANDLE = 18  # Pixels across.
_LEAST_SIDE = 120
_LOUPE = 110  # Pixels across.
_LOUPE_ZOOM = 3
_SHIFTED_STEP = 10  # Pixels for an arrow key with Shift. Without, it is one.
_ARROWS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, -1), Qt.Key.Key_Down: (0, 1)}
_VEIL = QColor(0, 0, 0, 90)


class CornerCanvas(QWidget):
    def __init__(self, marking: Marking) -> None:
        super().__init__()
        self._marking = marking
        self._pixels: Pixels | None = None
        self._image = QImage()
        self._chosen = 0
        self._grip: QPointF | None = None  # From the mouse to the corner, while it is dragged.
        self.setMinimumSize(_LEAST_SIDE, _LEAST_SIDE)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCursor(Qt.CursorShape.CrossCursor)
        described(self, "Corners of the grid", "Drag a corner, or choose one with 1 to 4 and move it with the arrows")
        marking.changed.connect(self._follow)
        self._follow()

    def point_at(self, x: float, y: float) -> QPointF:
        """Return the point at these shares of the picture's width and height."""
        frame = self._frame()
        return frame.topLeft() + QPointF(x * frame.width(), y * frame.height())

    @property
    def handles(self) -> list[QPointF]:
        return [self.point_at(*corner) for corner in self._marking.corners]

    def _frame(self) -> QRectF:
        room = QSizeF(self.width() - _HANDLE, self.height() - _HANDLE)
        frame = QRectF(QPointF(), QSizeF(self._image.size()).scaled(room, Qt.AspectRatioMode.KeepAspectRatio))
        frame.moveCenter(QRectF(self.rect()).center())
        return frame

    def _follow(self) -> None:
        pixels = self._marking.pixels
        if pixels is not self._pixels:
            self._pixels = pixels
            self._image = QImage()
            if pixels is not None:
                height, width, _ = pixels.shape
                data = pixels.tobytes()
                borrowed = QImage(data, width, height, 3 * width, QImage.Format.Format_RGB888)
                self._image = borrowed.convertToFormat(QImage.Format.Format_RGB32)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            if self._image.isNull():
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, "Opening the picture…")
                return
            painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
            painter.drawImage(self._frame(), self._image)
            outline = QPainterPath()
            outline.addPolygon(QPolygonF(self.handles))
            outline.closeSubpath()
            outside = QPainterPath(outline)
            outside.addRect(self._frame())
            painter.fillPath(outside, _VEIL)
            draw_outlined(painter, outline, LIGHT.accent, Qt.PenStyle.SolidLine)
            for index, handle in enumerate(self.handles):
                if index == self._chosen and self.hasFocus():
                    draw_badge(painter, handle, 1.3 * _HANDLE, str(index + 1), LIGHT.warm)
                else:
                    draw_badge(painter, handle, _HANDLE, str(index + 1), LIGHT.accent)
            if self._grip is not None:
                self._paint_loupe(painter)

    def _paint_loupe(self, painter: QPainter) -> None:
        """Paint a magnifier, since the handle hides the very point that it stands on."""
        x, y = self._marking.corners[self._chosen]
        loupe = QRectF(0, 0, _LOUPE, _LOUPE)
        loupe.moveCenter(self.point_at(x, y) + QPointF(1 if x < 0.5 else -1, 1 if y < 0.5 else -1) * 0.65 * _LOUPE)
        enlarged = QRectF(QPointF(), self._frame().size() * _LOUPE_ZOOM)
        enlarged.moveTopLeft(loupe.center() - QPointF(x * enlarged.width(), y * enlarged.height()))
        glass = QPainterPath()
        glass.addEllipse(loupe)
        painter.setClipPath(glass)
        painter.fillRect(loupe, self.palette().base())
        painter.drawImage(enlarged, self._image)
        painter.setPen(QPen(QColor(LIGHT.warm), 1.5))
        for arm in (QPointF(_LOUPE, 0), QPointF(0, _LOUPE)):
            painter.drawLine(loupe.center() - arm, loupe.center() + arm)
        painter.setClipping(False)
        draw_outlined(painter, glass, LIGHT.accent, Qt.PenStyle.SolidLine)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Grab the nearest corner. A press away from every corner moves it there."""
        distances = [QLineF(handle, event.position()).length() for handle in self.handles]
        self._chosen = distances.index(min(distances))
        self._grip = self.handles[self._chosen] - event.position() if min(distances) < _HANDLE else QPointF()
        self._move_to(event.position() + self._grip)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grip is not None:
            self._move_to(event.position() + self._grip)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._grip = None
        self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.text() in ("1", "2", "3", "4"):
            self._chosen = int(event.text()) - 1
            self.update()
        elif event.key() in _ARROWS:
            step = _SHIFTED_STEP if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1
            self._move_to(self.handles[self._chosen] + QPointF(*_ARROWS[Qt.Key(event.key())]) * step)
        else:
            super().keyPressEvent(event)

    def _move_to(self, point: QPointF) -> None:
        frame = self._frame()
        if not self._image.isNull() and not frame.isEmpty():
            inside = point - frame.topLeft()
            self._marking.move(self._chosen, inside.x() / frame.width(), inside.y() / frame.height())
