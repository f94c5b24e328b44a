"""Everything that a board shows at one moment, as plain data for a painter."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from puzzles.cells import Edge, Unit
from puzzles.collection import Sheet
from puzzles.drawing.fog import as_known, fogged_cells
from puzzles.logic.step import Step
from puzzles.puzzle import Puzzle
from puzzles.rules import Rule, broken_rules, conflicts
from puzzles.rules.base import Demand
from sudokudr.analysis.disputes import dispute
from sudokudr.runs.decoding import class_name, partly_applied
from sudokudr.runs.frame import Frame
from sudokudr.runs.result import Result

Sets = Sequence[frozenset[int]]


@dataclass
class Scene:
    puzzle: Puzzle
    values: Sequence[int]  # Each cell's color, or 0.
    labels: Sequence[str]
    by_dr: bool = False
    confidence: Sequence[float] | None = None
    marks: Sets = ()
    corners: Sets = ()
    tints: Sets = ()
    has_fixed_marks: bool = False  # Each center mark has its own place in the cell, as on a keypad.
    clashes: Sequence[Edge] = ()
    broken: Sequence[tuple[Rule, Unit]] = ()  # Each rule that cannot hold, with the cells to mark.
    dispute: dict[Rule, float] = field(default_factory=dict)  # From 0 to 1: how long DR has been at odds with a rule.
    heat: Sequence[float] | None = None  # From 0 to 1.
    heat_is_unrest: bool = False  # Churn or dispute. Else it is a row of a matrix.
    selected: int | None = None  # The cursor.
    selection: frozenset[int] = frozenset()
    highlighted: int = 0
    area: frozenset[int] = frozenset()  # Where a hint says to look.
    step: Step | None = None  # A hint whose reason is drawn.
    hovered: int | None = None
    pointed: Sequence[int] = ()
    suspects: Sequence[int] = ()  # Givens that cannot all hold.
    badges: dict[int, str] = field(default_factory=dict)
    only_color: int = 0
    shaping: bool = False
    regions: Sequence[int] = ()  # While they are being drawn.
    fog: frozenset[int] = frozenset()
    known: Puzzle | None = None  # As much of the puzzle as the player can go by.
    picked: Sequence[int] = ()  # The cells of a rule that is being drawn.

    @property
    def of_interest(self) -> int | None:
        """Return the cell whose neighbors are shown."""
        return self.selected if self.hovered is None else self.hovered

    def shows_color_of(self, cell: int) -> bool:
        if self.only_color:
            return self.values[cell] == self.only_color
        return self.values[cell] != 0


def symbols_of(puzzle: Puzzle, values: Sequence[int]) -> list[str]:
    symbols = ["", *map(puzzle.symbol, range(1, puzzle.colors + 1))]
    return [symbols[value] for value in values]


def sheet_scene(sheet: Sheet) -> Scene:
    known = as_known(sheet)
    values = known.values
    labels = symbols_of(sheet.puzzle, values)
    broken = _marked(broken_rules(known.puzzle, values), values)
    scene = Scene(sheet.puzzle, values, labels, clashes=conflicts(known.puzzle, values), broken=broken)
    scene.fog, scene.known = fogged_cells(sheet), known.puzzle
    scene.marks, scene.corners, scene.tints = sheet.marks, sheet.corners, sheet.tints
    return scene


def _marked(broken: list[Demand], values: Sequence[int]) -> list[tuple[Rule, Unit]]:
    return [(demand.rule, demand.condition.culprits(demand.digits(values))) for demand in broken]


def guess_scene(puzzle: Puzzle, frame: Frame) -> Scene:
    values = frame.guess.tolist()
    confidence = np.where(puzzle.givens, 1.0, frame.confidence).tolist()
    labels = symbols_of(puzzle, values)
    clashes = frame.clashes.tolist()
    broken = _marked(frame.unmet, values)
    scene = Scene(puzzle, values, labels, by_dr=True, confidence=confidence, clashes=clashes, broken=broken)
    if broken and frame.weights:
        for demand, share in zip(puzzle.demands(), dispute(frame.weights.demands).tolist(), strict=True):
            scene.dispute[demand.rule] = max(share, scene.dispute.get(demand.rule, 0))
    return scene


def solved_scene(puzzle: Puzzle, result: Result, relabelled: int) -> Scene:
    """Return a solved scene. The first `relabelled` classes have their colors; the others are named by letters."""
    assert result.classes and result.sigma
    values = []
    labels = []
    badges = {}
    colors = partly_applied(result.sigma, relabelled)
    for cell, number in enumerate(result.classes):
        values.append(colors[number - 1])
        if number <= relabelled:
            labels.append(puzzle.symbol(values[-1]))
        else:
            labels.append(class_name(number))
            if puzzle.givens[cell]:
                badges[cell] = puzzle.symbol(puzzle.givens[cell])  # It shows what σ must make of this class.
    return Scene(puzzle, values, labels, by_dr=True, badges=badges)
