"""All that stands still on a grid but for its lines: the setter's drawing, and the rules which that does not show."""

import math
from collections.abc import Collection
from typing import NamedTuple, get_args

from puzzles.boards.grid import Grid
from puzzles.drawing.colors import words_for
from puzzles.drawing.marks import Area, Mark, ShapeMark, TextMark, corners_of
from puzzles.rules import Rule
from sudokudr.figures.rules import RULE_PAINTERS, PaintLayer
from sudokudr.figures.rules.fog import draw_fog, outside_of
from sudokudr.figures.rules.setters import draw_mark, is_dot
from sudokudr.figures.rules.sketch import Sketch

_OUTSIDE_MARGIN = 0.85  # In cells.
_BELOW_THE_LINES = ("shade", "under")


class Margins(NamedTuple):
    """The room that clues need around the grid, in cells."""

    top: float = 0
    left: float = 0
    bottom: float = 0
    right: float = 0


class CluePainter:
    def __init__(self, board: Grid) -> None:
        self._board = board
        self._marks = board.drawing.marks if board.drawing else ()
        self._has_fog = bool(board.drawing and board.drawing.fog)  # The layout must not betray what it hides.
        self._dots = [mark for mark in self._marks if isinstance(mark, ShapeMark) and is_dot(mark)]
        depicted = set(board.drawing.depicted if board.drawing else ())
        rules = (rule for rule in (*board.own_rules(), *board.rules) if rule not in depicted)
        self._rules: list[Rule] = [rule for rule in rules if rule.kind in RULE_PAINTERS]
        self._layers = {RULE_PAINTERS[rule.kind].layer for rule in self._rules}

    @property
    def are_in_corners(self) -> bool:
        """Tell whether clues may stand in corners, so that pencil marks must leave room at a cell's top."""
        has_cages = any(isinstance(mark, Area) and mark.style == "dashed" for mark in self._marks)
        return self._has_fog or has_cages or "corner" in self._layers

    @property
    def labelled_cells(self) -> set[int]:
        """Return the cells that have a cage's number in their corner."""
        cages = [rule.cells for rule in self._rules if rule.clue and RULE_PAINTERS[rule.kind].layer == "corner"]
        return set(map(min, cages + [mark.cells for mark in self._marks if isinstance(mark, Area) and mark.label]))

    @property
    def margins(self) -> Margins:
        outline = self._board.outline
        least = _OUTSIDE_MARGIN if "outside" in self._layers else 0
        points = [point for mark in self._marks if self._needs_room(mark) for point in corners_of(mark)]
        rows, columns = zip((0, 0), (outline.rows, outline.columns), *points, strict=True)
        beyond = (-min(rows), -min(columns), max(rows) - outline.rows, max(columns) - outline.columns)
        # A stray mark far away must not shrink the board to nothing.
        return Margins(*(max(least, min(room + 0.06, outline.rows) if room > 0.05 else 0) for room in beyond))

    def _needs_room(self, mark: Mark) -> bool:
        """Tell whether a mark counts for the margins. White ones only hide lines, and text in fog is hidden itself."""
        if self._has_fog and isinstance(mark, TextMark):
            return self._board.outline.cell_at(*map(math.floor, mark.center)) is None
        return any(words_for(color)[0] != "white" for color in (mark.color, getattr(mark, "fill", "")))

    def draw_below_the_lines(self, sketch: Sketch, fogged: Collection[int] = ()) -> None:
        sketch = outside_of(sketch, fogged)
        self._draw_marks(sketch, "under")
        self._draw_rules(sketch, _BELOW_THE_LINES)
        self._draw_marks(sketch, "middle")

    def draw_above_the_lines(self, sketch: Sketch, fogged: Collection[int] = ()) -> None:
        """Draw the other clues, and then the fog. That covers the grid's lines, which must be drawn again."""
        partial = outside_of(sketch, fogged)
        self._draw_rules(partial, [layer for layer in get_args(PaintLayer) if layer not in _BELOW_THE_LINES])
        self._draw_marks(partial, "over")
        draw_fog(sketch, fogged)

    def _draw_marks(self, sketch: Sketch, layer: str) -> None:
        for mark in self._marks:
            if mark.layer == layer:
                draw_mark(sketch, mark, self._dots)

    def _draw_rules(self, sketch: Sketch, layers: Collection[str]) -> None:
        for layer in layers:
            for rule in self._rules:
                if RULE_PAINTERS[rule.kind].layer == layer:
                    RULE_PAINTERS[rule.kind].draw(sketch, rule)
