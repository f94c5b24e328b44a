"""The widget that shows a scene, with the painter for its kind of puzzle."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from ui.window.board.grid import GridPainter
from ui.window.board.map import graph_or_map_painter
from ui.window.board.painter import BoardPainter
from ui.window.board.queens import QueensPainter
from ui.window.board.scene import Scene
from ui.window.models.tasks import Tasks
from ui.window.models.zoom import Zoom
from ui.window.theme import appearance
from ui.window.widgets.zooming import Zooms

_NARROWEST = 1 / 30  # Of the board. There, one of 5,000 vertices is large enough to show its number.
_MOST_UNZOOMED_CELLS = 144
PAINTERS: dict[str, Callable[[Any], BoardPainter]] = {
    "sudoku": GridPainter,
    "queens": QueensPainter,
    "graph": graph_or_map_painter,
    "overlap": GridPainter,
    "kenken": GridPainter,
    "futoshiki": GridPainter,
    "free": GridPainter,
}


class Canvas(QWidget):
    def __init__(self, scene: Scene, tasks: Tasks, is_numbered: bool = False) -> None:
        super().__init__()
        self._tasks = tasks
        self._is_numbered = is_numbered
        self.scene = scene
        self._painter: BoardPainter | None = None
        self._across, self._down = Zoom(self, _NARROWEST), Zoom(self, _NARROWEST)
        self.zooms = Zooms(self._across, self._down)
        self._held: QPointF | None = None  # While the board is dragged along.
        for zoom in (self._across, self._down):
            zoom.changed.connect(self.update)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(150, 150)
        self.show_scene(scene)

    @property
    def painter(self) -> BoardPainter:
        assert self._painter is not None
        (left, right), (top, bottom) = self._across.span, self._down.span
        width, height = self.width() / (right - left), self.height() / (bottom - top)
        self._painter.fit(QRectF(-left * width, -top * height, width, height))
        return self._painter

    @property
    def is_small(self) -> bool:
        """Tell whether the board is a small grid, which gains little from zooming."""
        puzzle = self.scene.puzzle
        return puzzle.outline is not None and len(puzzle.givens) <= _MOST_UNZOOMED_CELLS

    def show_all(self) -> None:
        self.zooms.reset()

    def reveal(self, cell: int) -> None:
        """Pan as little as brings this cell into sight."""
        rect = self.painter.cells[cell]
        across = min(rect.left(), 0) + max(rect.right() - self.width(), 0)
        down = min(rect.top(), 0) + max(rect.bottom() - self.height(), 0)
        self.zooms.pan(self._share_at(QPointF(across, down)))

    def _share_at(self, point: QPointF) -> QPointF:
        return QPointF(point.x() / self.width(), point.y() / self.height())

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not self.is_small or event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zooms.turn_wheel(event, self._share_at(event.position()))

    def event(self, event: QEvent) -> bool:
        """Pan with the middle button, whatever the others do."""
        if isinstance(event, QMouseEvent) and (event.buttons() | event.button()) & Qt.MouseButton.MiddleButton:
            if self._held is not None and event.type() == QEvent.Type.MouseMove:
                self.zooms.pan(self._share_at(self._held - event.position()))
            self._held = event.position()
            return True
        return super().event(event)

    def sizeHint(self) -> QSize:
        return QSize(400, 200)

    def show_scene(self, scene: Scene) -> None:
        self.scene = scene
        old = self._painter
        if old is None or old.puzzle is not scene.puzzle:
            self._painter = PAINTERS[scene.puzzle.kind](scene.puzzle)
            self._painter.is_numbered = self._is_numbered
            self._find_places(self._painter, old)
        self.update()

    def _find_places(self, painter: BoardPainter, previous: BoardPainter | None) -> None:
        def place(places: Any) -> None:
            painter.place(places)
            self.update()

        key = f"layout {id(self)}"
        work = painter.slow_layout(previous)
        if work is None:
            self._tasks.cancel(key)
        else:
            self._tasks.start(key, lambda _: work(), place)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self.painter.paint(painter, self.scene, appearance().theme)
