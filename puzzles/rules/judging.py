"""Judging givens and solutions straight from a puzzle's rules. This knows nothing of DR or of its matrices."""

from collections.abc import Sequence

from puzzles.cells import Edge
from puzzles.puzzle import Puzzle
from puzzles.rules.base import Demand
from puzzles.rules.diagram import may_hold


def conflicts(puzzle: Puzzle, values: Sequence[int]) -> list[Edge]:
    """Return the pairs of cells that must differ but hold the same nonzero value."""
    if not any(values):
        return []
    pairs = {(u, v) for u, v in puzzle.extra_edges() if values[u] and values[u] == values[v]}
    for unit in puzzle.units().values():
        first_with: dict[int, int] = {}
        for cell in unit:
            value = values[cell]
            if value in first_with:
                pairs.add((first_with[value], cell))
            elif value:
                first_with[value] = cell
    return sorted(pairs)


def broken_rules(puzzle: Puzzle, values: Sequence[int]) -> list[Demand]:
    """Return the conditions that cannot hold with these values, however the cells that are 0 are filled."""
    return [
        demand for demand in puzzle.demands() if not may_hold(demand.condition, demand.digits(values), puzzle.colors)
    ]


def is_solution(puzzle: Puzzle, coloring: Sequence[int]) -> bool:
    """Check a coloring by each rule's predicate. DR and the exact checker use the automata, so this checks both."""
    return (
        len(coloring) == len(puzzle.givens)
        and all(1 <= color <= puzzle.colors for color in coloring)
        and all(given in (0, color) for given, color in zip(puzzle.givens, coloring, strict=True))
        and not conflicts(puzzle, coloring)
        and all(demand.condition.holds(demand.digits(coloring)) for demand in puzzle.demands())
    )


def why_different(puzzle: Puzzle, u: int, v: int) -> str:
    """Say what joins two adjacent cells, as in “both in row 3”."""
    for name, unit in puzzle.units().items():
        if u in unit and v in unit:
            return f"both in {name}"
    return puzzle.edge_name(u, v)


def name_conflicts(puzzle: Puzzle) -> str:
    """Return a sentence about conflicting givens. It is empty if there are none."""
    pairs = conflicts(puzzle, puzzle.givens)
    if not pairs:
        return _name_broken_rules(puzzle)
    u, v = pairs[0]
    more = f" There are {len(pairs)} conflicts in all." if len(pairs) > 1 else ""
    return (
        f"The givens conflict: {puzzle.symbol(puzzle.givens[u])} stands at {puzzle.cell_name(u)} "
        f"and at {puzzle.cell_name(v)}, {why_different(puzzle, u, v)}.{more}"
    )


def _name_broken_rules(puzzle: Puzzle) -> str:
    broken = broken_rules(puzzle, puzzle.givens)
    if not broken:
        return ""
    if any(broken[0].digits(puzzle.givens)):
        return f"The givens break {broken[0].name}."
    return f"No digits can satisfy {broken[0].name}."
