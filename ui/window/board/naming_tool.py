"""Picking one of a setter's drawings with a click, which picks all that look like it."""

from PySide6.QtCore import QLineF, QPointF

from puzzles.understanding.clues import DrawnClue
from ui.window.board.scene import Scene
from ui.window.board.tool import Tool


class NamingTool(Tool):
    _last_cell: int | None = None

    @property
    def instructions(self) -> str:
        return "Click a drawing, and choose its rule beside the board. That goes for all drawings like it."

    def decorate(self, scene: Scene) -> None:
        if group := self._workspace.understanding.picked:
            scene.picked = sorted(group.cells - scene.fog)
            scene.selected, scene.selection = None, frozenset()

    def click(self, point: QPointF, remove: bool) -> None:
        """Pick the nearest drawing on a cell. A second click goes on to the next."""
        painter, understanding = self._canvas.painter, self._workspace.understanding
        cell = painter.cell_at(point)

        def distance(clue: DrawnClue) -> float:
            centers = [painter.cells[each].center() for each in clue.cells]
            middle = sum(centers, QPointF()) / len(centers)
            return min(QLineF(point, place).length() for place in ([middle] if len(centers) == 2 else centers))

        nearest = [
            (min(distances), index)
            for index, group in enumerate(understanding.groups)
            if (distances := [distance(clue) for clue in group.clues if cell in clue.cells])
        ]
        there = [understanding.groups[index] for _, index in sorted(nearest)]
        if there and cell not in self._canvas.scene.fog:
            picked = understanding.picked
            following = there.index(picked) + 1 if picked and picked in there and cell == self._last_cell else 0
            understanding.pick(there[following % len(there)])
        self._last_cell = cell

    def drag(self, point: QPointF) -> None:
        """Do nothing, since a drag does no more than its click."""

    def release(self, point: QPointF) -> None:
        """Do nothing, since the click has done everything."""
