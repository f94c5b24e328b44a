"""The widget that shows a scene, with the painter for its kind of puzzle."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from puzzles.graph import Graph, Point
from ui.window.board.graph import GraphPainter
from ui.window.board.layout import spread_out
from ui.window.board.painter import BoardPainter
from ui.window.board.queens import QueensPainter
from ui.window.board.scene import Scene
from ui.window.board.sudoku import SudokuPainter
from ui.window.tasks import Tasks
from ui.window.theme import look

PAINTERS: dict[str, Callable[[Any], BoardPainter]] = {
    "sudoku": SudokuPainter,
    "queens": QueensPainter,
    "graph": GraphPainter,
}


class Canvas(QWidget):
    def __init__(self, scene: Scene, tasks: Tasks) -> None:
        super().__init__()
        self._tasks, self.scene = tasks, scene
        self._painter: BoardPainter | None = None
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(150, 150)
        self.show_scene(scene)

    @property
    def painter(self) -> BoardPainter:
        assert self._painter is not None
        self._painter.fit(QRectF(self.rect()))
        return self._painter

    def sizeHint(self) -> QSize:
        return QSize(400, 200)

    def show_scene(self, scene: Scene) -> None:
        self.scene, old, puzzle = scene, self._painter, scene.puzzle
        if old is None or old.puzzle is not puzzle:
            self._painter = new = PAINTERS[puzzle.kind](puzzle)
            key = f"layout {id(self)}"
            same_graph = isinstance(old, GraphPainter) and old.puzzle.extra_edges() is puzzle.extra_edges()
            if isinstance(puzzle, Graph) and isinstance(new, GraphPainter) and not puzzle.positions:
                if same_graph and isinstance(old, GraphPainter) and old.puzzle.vertices == puzzle.vertices:
                    new.place(old.positions)
                else:
                    self._tasks.start(key, lambda _: spread_out(puzzle), self._place)
            else:
                self._tasks.cancel(key)
        self.update()

    def _place(self, positions: tuple[Point, ...]) -> None:
        if isinstance(self._painter, GraphPainter):
            self._painter.place(positions)
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self.painter.paint(painter, self.scene, look().theme)
