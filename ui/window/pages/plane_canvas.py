"""The playground's canvas: its handles are dragged with the mouse, or moved with the keys."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from puzzles.boards.outline import Point
from sudokudr.analysis.legs import legs_of
from sudokudr.analysis.plane import EXAMPLES, Example, PlaneSet
from ui.window.pages.basin_picture import BasinPicture
from ui.window.pages.plane_drawing import ALTERNATING, FIRST, SECOND, PlaneDrawing, distinct
from ui.window.plots.scales import clamp
from ui.window.theme import appearance
from ui.window.widgets import described

STEPS = 400  # Enough for every example to show its fate, and few enough to redo as a handle is dragged.
_GRIP_PIXELS = 16  # A handle is caught from a little outside its dot.
_NUDGES = {Qt.Key.Key_Left: (-0.1, 0), Qt.Key.Key_Right: (0.1, 0), Qt.Key.Key_Up: (0, 0.1), Qt.Key.Key_Down: (0, -0.1)}
_NEW_POINT = (0, 2)  # Where the keyboard adds one: in view, and off every example's sets.


class Handle(NamedTuple):
    owner: str  # A field of the example: start, first or second.
    number: int


class SlowStep(NamedTuple):
    number: int
    progress: float  # From 0 to 3, one for each leg.


_START = Handle("start", 0)


class PlaneCanvas(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.slow: SlowStep | None = None
        self.basins: BasinPicture | None = None
        self._held = _START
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
        self.example = example
        self.slow = None
        self.steps = example.steps(STEPS)
        self.alternations = example.alternations(STEPS if example.alternating else 0)
        if self._held not in self._handles():
            self._held = _START
        self.changed.emit()
        self.update()

    def _handles(self) -> dict[Handle, Point]:
        handles = {_START: self.example.start}
        for name in ("first", "second"):
            for number, point in enumerate(self._set_named(name).handles):
                handles[Handle(name, number)] = point
        return handles

    def _set_named(self, name: str) -> PlaneSet:
        return self.example.first if name == "first" else self.example.second

    def _handle_at(self, place: QPointF) -> Handle | None:
        distances = {
            key: QLineF(place, self.drawing.to_screen(point)).length() for key, point in self._handles().items()
        }
        nearest = min(distances, key=lambda handle: distances[handle])
        return nearest if distances[nearest] <= _GRIP_PIXELS * appearance().scale else None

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
        shape = self._set_named(name)
        handles = list(shape.handles)
        if shape.kind in ("circle", "disc") and index == 0:  # The rim goes along with the centre.
            centre, rim = np.array(handles)
            x, y = (rim + (to - centre)).tolist()
            handles[1] = (x, y)
        handles[index] = to
        self._reshape(name, handles)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if handle := self._handle_at(event.position()):
            self._held = handle
            self._dragging = True
            self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._dragging:
            x, y = event.position().toTuple()
            inside = QPointF(clamp(x, 0, self.width()), clamp(y, 0, self.height()))
            self._move(self.drawing.to_plane(inside))
        elif self._handle_at(event.position()):
            self.setCursor(Qt.CursorShape.OpenHandCursor)
        else:
            self.setCursor(Qt.CursorShape.ArrowCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._dragging = False

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if handle := self._handle_at(event.position()):
            self._remove_point(handle)
        else:
            self._add_point(self.drawing.to_plane(event.position()))

    def _add_point(self, place: Point) -> None:
        for name in ("second", "first"):
            shape = self._set_named(name)
            if shape.kind == "points":
                self._reshape(name, [*shape.handles, place])
                return

    def _remove_point(self, handle: Handle) -> None:
        if handle == _START:
            return
        shape = self._set_named(handle.owner)
        if shape.kind == "points" and len(shape.handles) > 1:
            points = list(shape.handles)
            del points[handle.number]
            self._reshape(handle.owner, points)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        handles = self._handles()
        key = event.key()
        if key == Qt.Key.Key_Space:
            order = list(handles)
            self._held = order[(order.index(self._held) + 1) % len(order)]
            self.update()
        elif key in _NUDGES:
            x, y = handles[self._held]
            dx, dy = _NUDGES[Qt.Key(key)]
            self._move((x + dx, y + dy))
        elif key in (Qt.Key.Key_Insert, Qt.Key.Key_Plus):
            self._add_point(_NEW_POINT)
        elif key == Qt.Key.Key_Delete:
            self._remove_point(self._held)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        drawing = self.drawing
        example = self.example
        theme = appearance().theme
        size = appearance().scale
        steps = self.steps[: self.slow.number + 1] if self.slow else self.steps
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.basins:
                self.basins.paint(painter, drawing)
            drawing.set(painter, example.first, FIRST, "A")
            drawing.set(painter, example.second, SECOND, "B")
            if example.alternating and not self.slow:
                drawing.path(painter, distinct(self.alternations), ALTERNATING, Qt.PenStyle.DashLine)
            drawing.shadows(painter, distinct(np.array([step.shadow for step in steps])))
            drawing.path(painter, distinct(np.array([step.iterate for step in steps])), QColor(theme.accent))
            if self.basins:
                self.basins.mark_ends(painter, drawing)
            start = drawing.to_screen(example.start)
            painter.setPen(QPen(QColor(theme.text), 2))
            painter.setBrush(QColor(theme.accent))
            painter.drawEllipse(start, 7 * size, 7 * size)
            if self.slow:
                drawing.slow_step(painter, steps[-1], legs_of(example, steps[-1]), self.slow.progress)
            else:
                drawing.name(painter, start, "start")
            if self.hasFocus():
                painter.setPen(QPen(QColor(theme.text), 1, Qt.PenStyle.DotLine))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawEllipse(drawing.to_screen(self._handles()[self._held]), 12 * size, 12 * size)
