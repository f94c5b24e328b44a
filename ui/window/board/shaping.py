"""Changing a puzzle's shape by hand: a jigsaw's regions, and a small graph's vertices and edges."""

import math
from dataclasses import replace
from typing import cast

from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QKeyEvent

from puzzles.boards.graph import EDITABLE_VERTICES, Graph
from puzzles.boards.outline import Point
from puzzles.boards.sudoku import Sudoku
from ui.window.board.canvas import Canvas
from ui.window.board.graph import GraphPainter
from ui.window.board.painter import ANYWHERE_IN_IT
from ui.window.board.scene import Scene
from ui.window.board.tool import Tool
from ui.window.models.workspace import Workspace

_SPOTS_ACROSS = 7  # Where the keyboard adds vertices: so far apart that two of them do not touch.


def _emptiest_spot(taken: tuple[Point, ...]) -> Point:
    def room_around(spot: Point) -> float:
        return min(math.dist(spot, place) for place in taken)

    marks = [index / (_SPOTS_ACROSS - 1) for index in range(_SPOTS_ACROSS)]
    spots = [(x, y) for x in marks for y in marks]
    return max(spots, key=room_around)


class RegionBrush(Tool):
    """A tool that spreads a cell's region by dragging from it. One stroke is one step of undo."""

    instructions = "Drag from a cell to spread its region, or type the regions' numbers."

    def __init__(self, workspace: Workspace, canvas: Canvas) -> None:
        super().__init__(workspace, canvas)
        self._sudoku: Sudoku | None = None  # The one on which the stroke began.
        self._regions: list[int] = []
        self._region = 0
        self._pointer = QPointF()

    def decorate(self, scene: Scene) -> None:
        scene.shaping = True

    def click(self, point: QPointF, remove: bool) -> None:
        cell = self._canvas.painter.cell_at(point)
        if cell is not None:
            self._sudoku = cast(Sudoku, self._workspace.desk.puzzle)
            self._regions = list(self._sudoku.region_map())
            self._region = self._regions[cell]
            self._pointer = point

    def drag(self, point: QPointF) -> None:
        if self._sudoku is self._workspace.desk.puzzle:
            for cell in self._canvas.painter.cells_along(QLineF(self._pointer, point), ANYWHERE_IN_IT):
                self._regions[cell] = self._region
            self._pointer = point
            self._canvas.show_scene(replace(self._canvas.scene, regions=self._regions))

    def release(self, point: QPointF) -> None:
        self.drag(point)
        if self._sudoku is not None and self._sudoku is self._workspace.desk.puzzle:
            self._workspace.desk.reshape(self._sudoku.with_regions(tuple(self._regions)))
        self._sudoku = None


class GraphTools(Tool):
    instructions = "Click to add a vertex, right-click to remove one. Drag onto another to join them."

    def __init__(self, workspace: Workspace, canvas: Canvas) -> None:
        super().__init__(workspace, canvas)
        self._held: int | None = None

    @property
    def _painter(self) -> GraphPainter:
        return cast(GraphPainter, self._canvas.painter)

    @property
    def _graph(self) -> Graph:
        """Return the graph with the places that are on screen, so that an edit moves nothing else."""
        return self._painter.as_placed()

    def click(self, point: QPointF, remove: bool) -> None:
        vertex = self._painter.cell_at(point)
        if vertex is None and not remove:
            self._add(self._painter.position_at(point))
        elif vertex is not None and remove:
            self._remove(vertex)
        self._held = None if remove else vertex

    def drag(self, point: QPointF) -> None:
        if self._held is not None:
            over = self._painter.cell_at(point)
            self._workspace.focus.set(pointed=(self._held,) if over is None else (self._held, over))

    def release(self, point: QPointF) -> None:
        held = self._held
        self._held = None
        target = self._painter.cell_at(point)
        self._workspace.focus.set(pointed=())
        if held is None:
            return
        if target is None:
            positions = list(self._painter.positions)
            positions[held] = self._painter.position_at(point)
            self._workspace.desk.reshape(replace(self._graph, positions=tuple(positions)))
        elif target != held:
            self._workspace.desk.reshape(self._graph.with_edge_toggled(held, target))

    def press(self, event: QKeyEvent) -> bool:
        """Handle a key: Insert or + adds a vertex, Delete removes one, and Return joins or separates two."""
        focus = self._workspace.focus
        key = event.key()
        if key in (Qt.Key.Key_Insert, Qt.Key.Key_Plus):
            self._add(_emptiest_spot(self._painter.positions))
        elif key == Qt.Key.Key_Delete and focus.cell is not None:
            self._remove(focus.cell)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and focus.cell is not None:
            self._pick_end_of_edge(focus.cell)
        else:
            return False
        return True

    def _pick_end_of_edge(self, vertex: int) -> None:
        focus = self._workspace.focus
        if not focus.pointed:
            focus.set(pointed=(vertex,))
            return
        first = focus.pointed[0]
        focus.set(pointed=())
        if first != vertex:
            self._workspace.desk.reshape(self._graph.with_edge_toggled(first, vertex))

    def _add(self, position: Point) -> None:
        if self._painter.puzzle.vertices >= EDITABLE_VERTICES:
            self._workspace.notices.say(f"Graphs can be drawn by hand up to {EDITABLE_VERTICES} vertices.")
            return
        self._workspace.desk.reshape(self._graph.with_vertex(position))
        self._workspace.focus.set(cell=self._painter.puzzle.vertices - 1)

    def _remove(self, vertex: int) -> None:
        if self._painter.puzzle.vertices > 1:
            self._workspace.focus.set(cell=None)
            self._workspace.desk.reshape(self._graph.without_vertex(vertex), removed_cell=vertex)
