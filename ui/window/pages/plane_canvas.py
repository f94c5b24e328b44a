"""The playground's canvas: its handles are dragged with the mouse, or moved with the keys."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from sudokudr.dr import Array
from sudokudr.plane import EXAMPLES, Example, Point
from ui.window.pages.plane_drawing import ALTERNATING, FIRST, SECOND, PlaneDrawing
from ui.window.theme import look
from ui.window.widgets import described

STEPS = 400
_GRIP_PIXELS = 16
_NUDGES = {Qt.Key.Key_Left: (-0.1, 0), Qt.Key.Key_Right: (0.1, 0), Qt.Key.Key_Up: (0, 0.1), Qt.Key.Key_Down: (0, -0.1)}
Handle = tuple[str, int]  # A field of the example, and which of its points.


class PlaneCanvas(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.slow: tuple[int, float] | None = None  # The step that is shown slowly, and how far it has got.
        self._held: Handle = ("start", 0)
        self._dragging = False
        tip = "Drag any handle; double-click adds or removes a point. Keys: Space picks a handle, arrows move it"
        described(self, "The plane", tip).setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumSize(200, 150)
        self.setMouseTracking(True)
        self.show_example(EXAMPLES["spiral"])

    @property
    def drawing(self) -> PlaneDrawing:
        return PlaneDrawing(QRectF(self.rect()))

    def show_example(self, example: Example) -> None:
        self.example, self.slow = example, None
        self.steps, self.alternations = example.steps(STEPS), example.alternations(STEPS * example.alternating)
        self._held = self._held if self._held in self._handles() else ("start", 0)
        self.changed.emit()
        self.update()

    def _handles(self) -> dict[Handle, Point]:
        sets = {"first": self.example.first, "second": self.example.second}
        points = {(name, index): point for name, shape in sets.items() for index, point in enumerate(shape.handles)}
        return {("start", 0): self.example.start} | points

    def _handle_at(self, place: QPointF) -> Handle | None:
        distances = {
            key: QLineF(place, self.drawing.to_screen(point)).length() for key, point in self._handles().items()
        }
        nearest = min(distances, key=distances.__getitem__)
        return nearest if distances[nearest] <= _GRIP_PIXELS * look().scale else None

    def _reshape(self, name: str, handles: list[Point]) -> None:
        example = self.example
        if name == "first":
            self.show_example(example._replace(first=replace(example.first, handles=tuple(handles))))
        else:
            self.show_example(example._replace(second=replace(example.second, handles=tuple(handles))))

    def _move(self, to: Point) -> None:
        name, index = self._held
        if name == "start":
            self.show_example(self.example._replace(start=to))
            return
        shape = getattr(self.example, name)
        handles = list(shape.handles)
        if shape.kind in ("circle", "disc") and index == 0:
            handles[1] = tuple(np.add(handles[1], np.subtract(to, handles[0])).tolist())
        handles[index] = to
        self._reshape(name, handles)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if handle := self._handle_at(event.position()):
            self._held, self._dragging = handle, True
            self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._dragging:
            x, y = event.position().toTuple()
            self._move(self.drawing.to_plane(QPointF(min(max(x, 0), self.width()), min(max(y, 0), self.height()))))
        else:
            self.setCursor(
                Qt.CursorShape.OpenHandCursor if self._handle_at(event.position()) else Qt.CursorShape.ArrowCursor
            )

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._dragging = False

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self._add_or_remove(self._handle_at(event.position()), self.drawing.to_plane(event.position()))

    def _add_or_remove(self, handle: Handle | None, place: Point) -> None:
        for name in ("second", "first"):
            shape = getattr(self.example, name)
            if shape.kind == "points" and handle is None:
                self._reshape(name, [*shape.handles, place])
                return
            if shape.kind == "points" and handle and handle[0] == name and len(shape.handles) > 1:
                self._reshape(name, [point for index, point in enumerate(shape.handles) if index != handle[1]])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        handles, key = self._handles(), event.key()
        if key == Qt.Key.Key_Space:
            order = list(handles)
            self._held = order[(order.index(self._held) + 1) % len(order)]
            self.update()
        elif key in _NUDGES:
            (x, y), (dx, dy) = handles[self._held], _NUDGES[Qt.Key(key)]
            self._move((x + dx, y + dy))
        elif key in (Qt.Key.Key_Insert, Qt.Key.Key_Plus, Qt.Key.Key_Delete):
            self._add_or_remove(self._held if key == Qt.Key.Key_Delete else None, (0, 2))
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        drawing, example, theme, size = self.drawing, self.example, look().theme, look().scale
        steps = self.steps[: self.slow[0] + 1] if self.slow else self.steps
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            drawing.set(painter, example.first, FIRST, "A")
            drawing.set(painter, example.second, SECOND, "B")
            if example.alternating and not self.slow:
                drawing.path(painter, _distinct(self.alternations), ALTERNATING, Qt.PenStyle.DashLine)
            drawing.shadows(painter, _distinct(np.array([step.shadow for step in steps])))
            drawing.path(painter, _distinct(np.array([step.iterate for step in steps])), QColor(theme.accent))
            start = drawing.to_screen(example.start)
            painter.setPen(QPen(QColor(theme.text), 2))
            painter.setBrush(QColor(theme.accent))
            painter.drawEllipse(start, 7 * size, 7 * size)
            if self.slow:
                drawing.slow_step(painter, steps[-1], self.slow[1])
            else:
                drawing.name(painter, start, "start")
            if self.hasFocus():
                painter.setPen(QPen(QColor(theme.text), 1, Qt.PenStyle.DotLine))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawEllipse(drawing.to_screen(self._handles()[self._held]), 12 * size, 12 * size)


def _distinct(points: Array) -> Array:
    """The path until it has nothing new to show: it has converged, closed a cycle or left the screen."""
    _, firsts = np.unique(np.clip(points, -12, 12).round(2), axis=0, return_index=True)
    return points[: firsts.max() + 2]
