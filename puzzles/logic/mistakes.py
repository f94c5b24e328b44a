"""A person's mistakes, as the exact checker finds them: wrong entries, and candidates that should not have gone."""

from typing import NamedTuple

from puzzles.checking.encoding import Budget
from puzzles.checking.exact import Verdict
from puzzles.collection import Sheet
from puzzles.drawing.fog import as_known
from puzzles.logic.probing import Probe, filled
from puzzles.logic.step import Candidate


class Mistakes(NamedTuple):
    """A person's wrong entries, and the candidates that they should not have removed.

    Unless `are_certain`, there are several solutions: none of them fits all of these, but each alone may do.
    """

    entries: tuple[int, ...] = ()
    removed: tuple[Candidate, ...] = ()
    are_certain: bool = True

    @property
    def cells(self) -> frozenset[int]:
        return frozenset(self.entries) | {cell for cell, _ in self.removed}


def mistakes_in(sheet: Sheet, verdict: Verdict, budget: Budget) -> Mistakes:
    """Find the mistakes on a sheet. A cell with marks counts as having lost its other digits.

    This may raise OutOfBudgetError, but not where the solution is unique.
    """
    known = as_known(sheet)
    entries = [entry for entry in filled(sheet.entries) if not known.puzzle.givens[entry.cell]]
    removed = [
        Candidate(cell, digit)
        for cell, (value, marks) in enumerate(zip(known.values, sheet.marks, strict=True))
        if marks and not value
        for digit in range(1, sheet.puzzle.colors + 1)
        if digit not in marks
    ]
    if verdict.solutions == "one":
        (solution,) = verdict.examples
        return Mistakes(
            tuple(cell for cell, digit in entries if solution[cell] != digit),
            tuple(candidate for candidate in removed if solution[candidate.cell] == candidate.digit),
        )
    if not entries and not removed:
        return Mistakes()
    with Probe(sheet.puzzle, budget) as probe:
        if at_odds := probe.at_odds(entries):
            return Mistakes(entries=tuple(cell for cell, _ in at_odds), are_certain=len(at_odds) == 1)
        at_odds = probe.at_odds(entries, removed) or []
    return Mistakes(removed=tuple(claim for claim in at_odds if claim not in entries), are_certain=len(at_odds) <= 1)
