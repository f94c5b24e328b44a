"""Changing a puzzle's shape by hand: a jigsaw's regions, and a small graph's vertices and edges."""

from dataclasses import replace

from PySide6.QtCore import QPointF, Qt

from puzzles.graph import Graph
from puzzles.sudoku import Sudoku
from ui.window.board.canvas import Canvas
from ui.window.board.editor import EDITABLE_VERTICES
from ui.window.board.graph import GraphPainter
from ui.window.workspace import Workspace


class RegionBrush:
    """Dragging from a cell spreads its region. One stroke is one step of undo."""

    def __init__(self, workspace: Workspace, canvas: Canvas, sudoku: Sudoku, start: int) -> None:
        self._workspace, self._canvas, self._sudoku = workspace, canvas, sudoku
        self._regions = list(sudoku.region_map())
        self._region = self._regions[start]

    def drag(self, point: QPointF) -> None:
        if (cell := self._canvas.painter.cell_at(point)) is not None:
            self._regions[cell] = self._region
            self._canvas.show_scene(replace(self._canvas.scene, regions=self._regions))

    def release(self, point: QPointF) -> None:
        self.drag(point)
        self._workspace.desk.reshape(replace(self._sudoku, regions=tuple(self._regions)))


class GraphTools:
    def __init__(self, workspace: Workspace, canvas: Canvas) -> None:
        self._workspace, self._canvas = workspace, canvas
        self._held: int | None = None

    @property
    def _painter(self) -> GraphPainter:
        painter = self._canvas.painter
        assert isinstance(painter, GraphPainter)
        return painter

    @property
    def _graph(self) -> Graph:
        """With the places that are on screen, so that an edit moves nothing else."""
        return replace(self._painter.puzzle, positions=self._painter.positions)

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
        held, self._held, target = self._held, None, self._painter.cell_at(point)
        self._workspace.focus.set(pointed=())
        if held is not None and target is None:
            positions = list(self._painter.positions)
            positions[held] = self._painter.position_at(point)
            self._workspace.desk.reshape(replace(self._graph, positions=tuple(positions)))
        elif held is not None and target is not None and target != held:
            self._workspace.desk.reshape(self._graph.with_edge_toggled(held, target))

    def press(self, key: int) -> bool:
        """Insert or + adds a vertex, Delete removes one, and Return on two vertices joins or parts them."""
        focus = self._workspace.focus
        if key in (Qt.Key.Key_Insert, Qt.Key.Key_Plus):
            spots = [(x / 6, y / 6) for x in range(7) for y in range(7)]
            taken = self._painter.positions
            self._add(max(spots, key=lambda s: min(abs(complex(*s) - complex(*place)) for place in taken)))
        elif key == Qt.Key.Key_Delete and focus.cell is not None:
            self._remove(focus.cell)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and focus.cell is not None:
            first = focus.pointed
            focus.set(pointed=() if first else (focus.cell,))
            if first and first[0] != focus.cell:
                self._workspace.desk.reshape(self._graph.with_edge_toggled(first[0], focus.cell))
        else:
            return False
        return True

    def _add(self, position: tuple[float, float]) -> None:
        if self._painter.puzzle.vertices >= EDITABLE_VERTICES:
            self._workspace.notices.say(f"Graphs can be drawn by hand up to {EDITABLE_VERTICES} vertices.")
            return
        self._workspace.desk.reshape(self._graph.with_vertex(position))
        self._workspace.focus.set(cell=self._painter.puzzle.vertices - 1)

    def _remove(self, vertex: int) -> None:
        if self._painter.puzzle.vertices > 1:
            self._workspace.focus.set(cell=None)
            self._workspace.desk.reshape(self._graph.without_vertex(vertex))
