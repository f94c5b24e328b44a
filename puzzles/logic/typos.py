"""Find my typo: the single changes to a puzzle without a solution that leave it exactly one."""

import re
from collections.abc import Iterator
from contextlib import suppress
from copy import copy
from typing import NamedTuple

from puzzles.boards.grid import Grid
from puzzles.boards.outline import Outline
from puzzles.checking.blame import blame
from puzzles.checking.encoding import Budget, OutOfBudgetError
from puzzles.checking.exact import judge
from puzzles.errors import InputError
from puzzles.logic.probing import Probe, filled
from puzzles.logic.step import Candidate
from puzzles.logic.words import Words
from puzzles.puzzle import Puzzle
from puzzles.rules import Rule
from puzzles.rules.cage import Cage

_NUMBER = re.compile(r"\d+")
_HIGHEST_CLUE = 20_000  # A KenKen's products stay below this.


class Fix(NamedTuple):
    text: str
    changes: tuple[Candidate, ...]  # Each cell with its new given, or 0 for none.
    clue: tuple[Rule, Rule] | None = None  # A rule whose number is wrong, and the rule that was meant.

    def givens(self, puzzle: Puzzle) -> tuple[int, ...]:
        changed = dict(self.changes)
        return tuple(changed.get(cell, given) for cell, given in enumerate(puzzle.givens))

    def mended(self, puzzle: Puzzle) -> Puzzle:
        if self.clue and isinstance(puzzle, Grid):
            return _with_rule_replaced(puzzle, *self.clue)
        return puzzle.with_givens(self.givens(puzzle))


class Typos(NamedTuple):
    fixes: list[Fix]  # The likeliest first.
    is_complete: bool  # False if the search reached its limit.

    @property
    def summary(self) -> str:
        if not self.fixes:
            if self.is_complete:
                return "No single change of a digit or a number mends it. There may be more typos, or a misplaced rule."
            return "The search for a typo reached its limit without finding one."
        these = "This change leaves" if len(self.fixes) == 1 else f"Each of these {len(self.fixes)} changes leaves"
        more = "" if self.is_complete else " The search reached its limit, so there may be more."
        return f"{these} exactly one solution.{more}"


def find_typos(puzzle: Puzzle, budget: Budget) -> Typos:
    """Find the single changes that give a puzzle exactly one solution. There are none if it has a solution."""
    fixes: dict[frozenset[Candidate], Fix] = {}
    of_clues: list[Fix] = []
    is_complete = False
    with suppress(OutOfBudgetError), Probe(puzzle.with_givens(()), budget) as probe:
        # Whatever mends the puzzle must change one of the givens that are at odds.
        for cell, _ in probe.at_odds(filled(puzzle.givens)) or ():
            for fix in _slips(puzzle, cell):
                if probe.has_one_solution(fix.givens(puzzle)):
                    fixes.setdefault(frozenset(fix.changes), fix)
        if isinstance(puzzle, Grid) and puzzle.rules:
            for fix in _wrong_clues(puzzle, budget):
                of_clues.append(fix)  # One by one, so that those found before the limit are kept.
        is_complete = True
    ranked = sorted(
        fixes.values(), key=lambda fix: (_is_lopsided(puzzle.outline, fix.givens(puzzle)), len(fix.changes))
    )
    return Typos(ranked + of_clues, is_complete)


def _wrong_clues(board: Grid, budget: Budget) -> Iterator[Fix]:
    """Yield fixes for a rule's number.

    Without the wrong number the puzzle has a solution, which gives the right one.
    """
    if judge(board, budget).solutions != "none":
        return
    _, at_odds = blame(board, copy(budget))
    for name, rule in at_odds.items():
        if not _NUMBER.search(rule.clue):
            continue
        without_number = Cage(rule.cells) if isinstance(rule, Cage) else None
        verdict = judge(_with_rule_replaced(board, rule, without_number), budget)
        if verdict.solutions == "unknown":
            raise OutOfBudgetError
        for meant in dict.fromkeys(_fitting(board, rule, solution) for solution in verdict.examples):
            if meant and judge(_with_rule_replaced(board, rule, meant), budget).solutions == "one":
                yield Fix(f"Change {name} to {meant.clue}", (), (rule, meant))


def _fitting(board: Grid, rule: Rule, solution: tuple[int, ...]) -> Rule | None:
    """Return the same rule with the number that this solution gives it."""
    for number in range(_HIGHEST_CLUE):
        with suppress(InputError):
            other = rule.drawn(board, rule.cells, _NUMBER.sub(str(number), rule.clue, count=1))
            conditions = other.conditions(board)
            if conditions and all(each.holds(tuple(solution[cell] for cell in each.cells)) for each in conditions):
                other.require_fit(board)
                return other
    return None


def _with_rule_replaced(board: Grid, old: Rule, new: Rule | None) -> Grid:
    rules = (new if rule == old else rule for rule in board.rules)
    return board.with_rules(rule for rule in rules if rule)


def _slips(puzzle: Puzzle, cell: int) -> Iterator[Fix]:
    """Yield what may have been meant: another digit, or this digit in a neighboring cell."""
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
    """Tell whether the givens lack symmetry. Most printed puzzles are symmetric, so such a fix is less likely."""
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
