"""Everything that a board shows at one moment, as plain data for a painter."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from puzzles.collection import Sheet
from puzzles.puzzle import Edge, Puzzle
from puzzles.rules import conflicts
from sudokudr.decoding import class_name
from sudokudr.frame import Frame
from sudokudr.result import Result


@dataclass
class Scene:
    puzzle: Puzzle
    values: Sequence[int]  # Each cell's color, or 0.
    labels: Sequence[str]
    by_dr: bool = False
    confidence: Sequence[float] | None = None
    marks: Sequence[frozenset[int]] = ()
    clashes: Sequence[Edge] = ()
    heat: Sequence[float] | None = None  # From 0 to 1.
    heat_is_churn: bool = False
    selected: int | None = None
    hovered: int | None = None
    pointed: Sequence[int] = ()
    suspects: Sequence[int] = ()
    badges: dict[int, str] = field(default_factory=dict)
    only_color: int = 0
    shaping: bool = False
    regions: Sequence[int] = ()  # While they are being drawn.


def _symbols(puzzle: Puzzle, values: Sequence[int]) -> list[str]:
    symbols = ["", *map(puzzle.symbol, range(1, puzzle.colors + 1))]
    return [symbols[value] for value in values]


def sheet_scene(sheet: Sheet) -> Scene:
    values = sheet.values
    return Scene(
        sheet.puzzle, values, _symbols(sheet.puzzle, values), marks=sheet.marks, clashes=conflicts(sheet.puzzle, values)
    )


def guess_scene(puzzle: Puzzle, frame: Frame) -> Scene:
    values = frame.guess.tolist()
    confidence = np.where(puzzle.givens, 1.0, frame.confidence).tolist()
    return Scene(puzzle, values, _symbols(puzzle, values), True, confidence, clashes=frame.clashes.tolist())


def solved_scene(puzzle: Puzzle, result: Result, relabelled: int) -> Scene:
    """The first `relabelled` classes have their colors. The others are still classes, named by letters."""
    assert result.classes and result.sigma
    colors = [color if number <= relabelled else number for number, color in enumerate(result.sigma, 1)]
    names = [
        puzzle.symbol(color) if number <= relabelled else class_name(number) for number, color in enumerate(colors, 1)
    ]
    scene = Scene(puzzle, [colors[k - 1] for k in result.classes], [names[k - 1] for k in result.classes], True)
    waiting = [cell for cell, number in enumerate(result.classes) if number > relabelled and puzzle.givens[cell]]
    scene.badges = {cell: puzzle.symbol(puzzle.givens[cell]) for cell in waiting}
    return scene
