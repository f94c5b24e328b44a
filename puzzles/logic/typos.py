"""Find my typo: the single changes to a puzzle without a solution that leave it exactly one."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from puzzles.boards.outline import Outline
from puzzles.checking.encoding import Budget, OutOfBudgetError
from puzzles.logic.probing import Probe, filled
from puzzles.logic.step import Candidate
from puzzles.logic.words import Words
from puzzles.puzzle import Puzzle


class Fix(NamedTuple):
    text: str
    changes: tuple[Candidate, ...]  # Each cell with its new given, or 0 for none.

    def givens(self, puzzle: Puzzle) -> tuple[int, ...]:
        changed = dict(self.changes)
        return tuple(changed.get(cell, given) for cell, given in enumerate(puzzle.givens))


class Typos(NamedTuple):
    fixes: list[Fix]  # The likeliest first.
    is_complete: bool  # False if the search reached its limit.

    @property
    def summary(self) -> str:
        if not self.fixes:
            if self.is_complete:
                return "No single change of a given leaves exactly one solution. There may be more than one typo."
            return "The search for a typo reached its limit without finding one."
        these = "This change leaves" if len(self.fixes) == 1 else f"Each of these {len(self.fixes)} changes leaves"
        more = "" if self.is_complete else " The search reached its limit, so there may be more."
        return f"{these} exactly one solution.{more}"


def find_typos(puzzle: Puzzle, budget: Budget) -> Typos:
    """There are none if the puzzle has a solution."""
    fixes: dict[frozenset[Candidate], Fix] = {}
    is_complete = False
    with suppress(OutOfBudgetError), Probe(puzzle.with_givens(()), budget) as probe:
        # Whatever mends the puzzle must change one of the givens that are at odds.
        for cell, _ in probe.at_odds(filled(puzzle.givens)) or ():
            for fix in _slips(puzzle, cell):
                if probe.has_one_solution(fix.givens(puzzle)):
                    fixes.setdefault(frozenset(fix.changes), fix)
        is_complete = True
    ranked = sorted(
        fixes.values(), key=lambda fix: (_is_lopsided(puzzle.outline, fix.givens(puzzle)), len(fix.changes))
    )
    return Typos(ranked, is_complete)


def _slips(puzzle: Puzzle, cell: int) -> Iterator[Fix]:
    """What may have been meant: another digit, or this digit in a neighboring cell."""
    words = Words(puzzle)
    given = puzzle.givens[cell]
    symbol, here = words.digit(given), words.cell(cell)
    for digit in range(1, puzzle.colors + 1):
        if digit != given:
            yield Fix(f"Change the {symbol} in {here} to {words.digit(digit)}", (Candidate(cell, digit),))
    for neighbor in puzzle.outline.beside(cell) if puzzle.outline else ():
        other = puzzle.givens[neighbor]
        changes = (Candidate(cell, other), Candidate(neighbor, given))
        if not other:
            yield Fix(f"Move the {symbol} from {here} to {words.cell(neighbor)}", changes)
        elif other != given:
            yield Fix(f"Swap the {symbol} in {here} and the {words.digit(other)} in {words.cell(neighbor)}", changes)


def _is_lopsided(outline: Outline | None, givens: tuple[int, ...]) -> bool:
    """Most printed puzzles have their givens in a symmetric pattern, so a fix that leaves one is the likelier."""
    if outline is None:
        return True
    places = {outline.places[cell] for cell, _ in filled(givens)}
    bottom, right = outline.rows - 1, outline.columns - 1
    images = (
        {(bottom - row, right - column) for row, column in places},
        {(row, right - column) for row, column in places},
        {(bottom - row, column) for row, column in places},
        {(column, row) for row, column in places},
        {(right - column, bottom - row) for row, column in places},
    )
    return places not in images
