"""The moves that a person can make, in any mode and on any kind of puzzle. Each function only finds its move."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from puzzles.boards.grid import Grid
from puzzles.collection import Sheet
from puzzles.drawing.fog import as_known
from puzzles.logic.hints import applied, candidates_of, pruned
from puzzles.logic.step import Step
from puzzles.play.moves import EMPTY, Layer, Move, between, layer_of
from puzzles.puzzle import Puzzle
from puzzles.understanding.naming import with_rules_in_doubt

_ERASED_IN_TURN: tuple[Layer, ...] = ("entries", "marks", "corners", "tints")


def write(sheet: Sheet, layer: Layer, cells: Iterable[int], digit: int, prunes: bool = False) -> Move:
    """Put a digit into these cells. If all of them have it already, it is taken out, unless it is a given."""
    cells = _open_to(sheet, layer, cells)
    old = layer_of(sheet, layer)
    if layer == "givens":
        return _set(sheet, layer, dict.fromkeys(cells, digit))
    if layer != "entries":
        if all(digit in old[cell] for cell in cells):
            return _set(sheet, layer, {cell: old[cell] - {digit} for cell in cells})
        return _set(sheet, layer, {cell: old[cell] | {digit} for cell in cells})
    if all(old[cell] == digit for cell in cells):
        return _set(sheet, layer, dict.fromkeys(cells, 0))
    after = replace(sheet, entries=_changed(old, dict.fromkeys(cells, digit)))
    for cell in cells if prunes else ():
        after = pruned(after, cell, digit)
    return between(sheet, after)


def erase(sheet: Sheet, first: Layer, cells: Iterable[int]) -> Move:
    """Empty one layer of these cells: this one if it shows anything there, or else the topmost that does."""
    cells = list(cells)
    for layer in [first] if first == "givens" else [first, *_ERASED_IN_TURN]:
        if used := [cell for cell in _open_to(sheet, layer, cells) if layer_of(sheet, layer)[cell]]:
            return _set(sheet, layer, dict.fromkeys(used, EMPTY[layer]))
    return Move()


def fill_candidates(sheet: Sheet) -> Move:
    """Note each cell's candidates as center marks. What the person has already ruled out stays out."""
    return _set(sheet, "marks", {cell: digits for cell, digits in enumerate(candidates_of(sheet)) if digits})


def clear_marks(sheet: Sheet) -> Move:
    return between(sheet, replace(sheet, marks=(), corners=()))


def clear_entries(sheet: Sheet) -> Move:
    return between(sheet, replace(sheet, entries=()))


def take_hint(sheet: Sheet, step: Step, prunes: bool) -> Move:
    return between(sheet, applied(sheet, step, prunes))


def start_over(sheet: Sheet) -> Move:
    """Clear all work, with the time and the count of hints."""
    return between(sheet, Sheet(sheet.puzzle))


def rename(sheet: Sheet, name: str) -> Move:
    return between(sheet, sheet.with_name(name))


def reshape(sheet: Sheet, puzzle: Puzzle, removed_cell: int | None = None) -> Move:
    """Change the puzzle, and keep the work that still fits it. The cells after a removed one move up."""
    if isinstance(puzzle, Grid):
        puzzle = with_rules_in_doubt(sheet.puzzle, puzzle)
    cells = [cell for cell in range(len(sheet.entries)) if cell != removed_cell][: len(puzzle.givens)]
    added = len(puzzle.givens) - len(cells)
    colors = frozenset(range(1, puzzle.colors + 1))

    def kept(layer: Layer) -> list[Any]:
        old = layer_of(sheet, layer)
        return [old[cell] for cell in cells] + [EMPTY[layer]] * added

    # An entry that has found a given under the fog keeps that cell lit.
    has_fog = puzzle.drawing and puzzle.drawing.fog and puzzle.givens == sheet.puzzle.givens
    entries = zip(kept("entries"), [0] * len(cells) if has_fog else puzzle.givens, strict=True)
    after = replace(
        sheet,
        puzzle=puzzle,
        entries=tuple(entry if entry in colors and not given else 0 for entry, given in entries),
        marks=tuple(marks & colors for marks in kept("marks")),
        corners=tuple(marks & colors for marks in kept("corners")),
        tints=tuple(kept("tints")),
    )
    return between(sheet, after)


def _open_to(sheet: Sheet, layer: Layer, cells: Iterable[int]) -> list[int]:
    """Return those cells that this layer may change. A given takes no entry, and marks under a digit stay."""
    if layer in ("givens", "tints"):
        return list(cells)
    known = as_known(sheet)
    closed = known.puzzle.givens if layer == "entries" else known.values
    return [cell for cell in cells if not closed[cell]]


def _changed(cells: tuple[Any, ...], values: dict[int, Any]) -> tuple[Any, ...]:
    changed = list(cells)
    for cell, value in values.items():
        changed[cell] = value
    return tuple(changed)


def _set(sheet: Sheet, layer: Layer, values: dict[int, Any]) -> Move:
    cells = _changed(layer_of(sheet, layer), values)
    if layer == "givens":
        return reshape(sheet, sheet.puzzle.with_givens(cells))
    fields: dict[str, Any] = {layer: cells}
    return between(sheet, replace(sheet, **fields))
