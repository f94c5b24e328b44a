"""All that a grid shows, turned upright."""

from dataclasses import dataclass

import numpy as np

from puzzles.boards.sudoku import Sudoku
from puzzles.pictures.cells.hidden import cells_outside, hidden_cells
from puzzles.pictures.cells.inks import NO_ENTRIES, Split
from puzzles.pictures.cells.patches import Framing, Patches
from puzzles.pictures.cells.signs import Signs, signs_of
from puzzles.pictures.cells.walls import Drawings, Regions, Walls, drawings_in, walls_of
from puzzles.pictures.mesh import Mesh, Pyramid
from puzzles.pictures.reading import Letter
from puzzles.rules import conflicts

_MOST_STRAYS = 0.35  # The share of foreign or clashing signs from which a grid is some other table.


@dataclass(frozen=True)
class Seen:
    """Everything that a grid shows, before any solution is asked for."""

    patches: Patches
    signs: Signs
    walls: Walls
    drawings: Drawings
    hidden: dict[int, str]  # Why the picture may not show what these cells hold.
    is_cut_off: bool

    @property
    def filled(self) -> list[int]:
        return [cell for cell, value in enumerate(self.signs.likeliest) if value]

    def puzzle(self, split: Split, regions: Regions | None = None, diagonal: bool = False) -> Sudoku:
        givens = tuple(0 if cell in split.entries else value for cell, value in enumerate(self.signs.likeliest))
        return Sudoku(givens, regions=regions or self.walls.options[0], diagonal=diagonal, symbols=self.signs.symbols)

    def is_like_a_sudoku(self) -> bool:
        """Tell whether this is a Sudoku, and not a crossword, a calendar, a chessboard or a table of numbers."""
        puzzle = self.puzzle(NO_ENTRIES)
        foreign = int(self.signs.foreign.sum())
        strays = foreign + len(conflicts(puzzle, puzzle.givens))
        if strays > _MOST_STRAYS * (len(self.filled) + foreign):
            return False
        return self.walls.are_plain or self.drawings.has_cages or len(self.filled) >= puzzle.side**2 / 6


def _upright(picture: Pyramid, patches: Patches) -> Patches:
    """Turn the grid upright. This may take two tries, since a first turn can leave blurred digits upside down."""
    for _ in range(2):
        if turns := patches.quarter_turns():
            patches = Patches(picture, np.rot90(patches.mesh, -turns), Framing(patches.framing.zoom))
    return patches


def look_at(picture: Pyramid, mesh: Mesh, letters: tuple[Letter, ...]) -> Seen:
    whole = _upright(picture, Patches(picture, mesh))
    drawings = drawings_in(whole)
    patches = whole
    if not drawings.has_cages and (framing := whole.closer_framing()):
        closer = _upright(picture, Patches(picture, whole.mesh, framing))
        patches = max(whole, closer, key=lambda each: each.sure_signs)
    hidden = hidden_cells(picture, patches, drawings.has_lines)
    is_cut_off = bool(cells_outside(picture, patches).any())
    return Seen(patches, signs_of(patches, letters), walls_of(patches), drawings, hidden, is_cut_off)
