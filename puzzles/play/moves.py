"""Every change to a sheet is a move, and `apply` is the one function that makes the next sheet.

A move holds its effect, with what stood there before. So it means the same in every release, and it can be reversed.
"""

from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Any, Literal, NamedTuple

from puzzles.boards.grid import Grid
from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.puzzle import Puzzle
from puzzles.rules import Rule

Layer = Literal["givens", "entries", "marks", "corners", "tints"]
# What an empty cell holds in each layer.
EMPTY: dict[Layer, Any] = {
    "givens": 0,
    "entries": 0,
    "marks": frozenset(),
    "corners": frozenset(),
    "tints": frozenset(),
}


class Change(NamedTuple):
    layer: Layer
    cell: int
    old: Any
    new: Any


class ListedRule(NamedTuple):
    position: int  # In the puzzle's list of rules.
    rule: Rule


@dataclass(frozen=True)
class Move:
    """A change to a sheet. If it changes the puzzle's shape or name, `boards` or `names` has the old and the new."""

    changes: tuple[Change, ...] = ()
    removed_rules: tuple[ListedRule, ...] = ()
    added_rules: tuple[ListedRule, ...] = ()
    boards: tuple[Puzzle, Puzzle] | None = None  # They have no givens, since those are changes of cells.
    names: tuple[str, str] | None = None
    seconds: float = 0.0  # This and the hints are added to the sheet's own.
    hints: int = 0

    def reversed(self) -> "Move":
        return Move(
            changes=tuple(Change(layer, cell, new, old) for layer, cell, old, new in self.changes),
            removed_rules=self.added_rules,
            added_rules=self.removed_rules,
            boards=self.boards and (self.boards[1], self.boards[0]),
            names=self.names and (self.names[1], self.names[0]),
            seconds=-self.seconds,
            hints=-self.hints,
        )


def apply(sheet: Sheet, move: Move) -> Sheet:
    """Make the next sheet. If another window has reshaped the puzzle meanwhile, what no longer fits is left out."""
    puzzle = move.boards[1] if move.boards else sheet.puzzle
    count = len(puzzle.givens)
    layers = {layer: _resized(layer_of(sheet, layer), count, EMPTY[layer]) for layer in EMPTY}
    for layer, cell, _, new in move.changes:
        if cell < count and _fits(layer, new, puzzle):
            layers[layer][cell] = new
    if move.boards:
        for layer, cells in layers.items():
            layers[layer] = [value if _fits(layer, value, puzzle) else EMPTY[layer] for value in cells]
    if tuple(layers["givens"]) != puzzle.givens:
        puzzle = puzzle.with_givens(layers["givens"])
    if isinstance(puzzle, Grid) and (move.removed_rules or move.added_rules):
        puzzle = _with_rules_moved(puzzle, move)
    name = move.names[1] if move.names else sheet.puzzle.name
    return replace(
        sheet,
        puzzle=puzzle if name == puzzle.name else puzzle.with_name(name),
        entries=tuple(layers["entries"]),
        marks=tuple(layers["marks"]),
        corners=tuple(layers["corners"]),
        tints=tuple(layers["tints"]),
        seconds=max(sheet.seconds + move.seconds, 0.0),
        hints=max(sheet.hints + move.hints, 0),
    )


def between(before: Sheet, after: Sheet) -> Move:
    """Find the move that leads from one sheet to the other."""
    changes = tuple(
        Change(layer, cell, old, new)
        for layer, empty in EMPTY.items()
        if layer_of(before, layer) != layer_of(after, layer)
        for cell, (old, new) in enumerate(zip_longest(layer_of(before, layer), layer_of(after, layer), fillvalue=empty))
        if old != new
    )
    old, new = before.puzzle, after.puzzle
    move = Move(
        changes,
        names=None if old.name == new.name else (old.name, new.name),
        seconds=after.seconds - before.seconds,
        hints=after.hints - before.hints,
    )
    if old is new:
        return move
    with_rules = replace(move, removed_rules=_only_in(old, new), added_rules=_only_in(new, old))
    # Equal puzzles may still differ in their looks, such as where their vertices are drawn.
    if type(old) is type(new) and vars(apply(before, with_rules).puzzle) == vars(new):
        return with_rules
    return replace(move, boards=(old.with_givens(()), new.with_givens(())))


def layer_of(sheet: Sheet, layer: Layer) -> tuple[Any, ...]:
    cells: tuple[Any, ...] = sheet.puzzle.givens if layer == "givens" else getattr(sheet, layer)
    return cells


def _resized(cells: tuple[Any, ...], count: int, empty: Any) -> list[Any]:
    return list(cells[:count]) + [empty] * (count - len(cells))


def _fits(layer: Layer, value: Any, puzzle: Puzzle) -> bool:
    highest: int = value if isinstance(value, int) else max(value, default=0)
    return layer == "tints" or highest <= puzzle.colors


def _only_in(puzzle: Puzzle, other: Puzzle) -> tuple[ListedRule, ...]:
    shared = set(other.rules)
    return tuple(ListedRule(position, rule) for position, rule in enumerate(puzzle.rules) if rule not in shared)


def _with_rules_moved(board: Grid, move: Move) -> Grid:
    removed = {rule for _, rule in move.removed_rules}
    rules = [rule for rule in board.rules if rule not in removed]
    for position, rule in move.added_rules:
        rules.insert(position, rule)
    with suppress(InputError):
        return board.with_rules(rules)
    return board
