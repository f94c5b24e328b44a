"""The next hint for a person's own sheet, and the sheet once the hint is applied."""

from dataclasses import replace

from puzzles.checking.encoding import Budget, OutOfBudgetError
from puzzles.checking.exact import Verdict
from puzzles.collection import Sheet
from puzzles.drawing.fog import as_known, fogged_cells
from puzzles.errors import InputError
from puzzles.logic.fillings import fillings
from puzzles.logic.layout import layout_of
from puzzles.logic.mistakes import Mistakes, mistakes_in
from puzzles.logic.position import Position
from puzzles.logic.step import Step
from puzzles.logic.techniques import TECHNIQUES, simplest_step
from puzzles.rules import broken_rules, conflicts
from puzzles.rules.diagram import TooLargeError


def position_of(sheet: Sheet, is_unique: bool = False) -> Position:
    """Return the position that the player can see. What shows through fog has no unique solution to argue from."""
    known = as_known(sheet)
    return Position.of(known.puzzle, known.values, known.marks, is_unique and not fogged_cells(sheet))


def candidates_of(sheet: Sheet) -> list[frozenset[int]]:
    """Return the digits that each cell does not see, and that each of its cages, lines and dots can hold."""
    position = position_of(sheet)
    candidates = list(position.candidates)
    for demand in position.puzzle.demands():
        if found := fillings(position, demand.condition):
            for cell, usable in zip(demand.condition.cells, found.usable, strict=True):
                candidates[cell] &= frozenset(usable)
    return candidates


def next_hint(sheet: Sheet, verdict: Verdict, budget: Budget) -> Step | None:
    """Return a step that mends a mistake, or else the simplest step. Return None if no technique applies."""
    if verdict.solutions == "none":
        raise InputError(verdict.reason)
    position = position_of(sheet, is_unique=verdict.solutions == "one")
    try:
        mistakes = mistakes_in(sheet, verdict, budget)
    except (OutOfBudgetError, TooLargeError):
        mistakes = _plain_mistakes(as_known(sheet))
    if mistakes.entries:
        return _wrong_entry(position, mistakes)
    if mistakes.removed:
        return _removed_candidate(position, mistakes)
    # Hidden singles are the easier to see on a bare grid, but nothing is easier than a cell with one mark.
    noted = (step for step in TECHNIQUES["Naked single"].steps(position) if sheet.marks[step.placements[0].cell])
    return next(noted, None) or simplest_step(position, budget.cancelled)


def _plain_mistakes(sheet: Sheet) -> Mistakes:
    """Return the entries that visibly break a rule. They are all that is known if the exact checker gives up."""
    cells = [cell for pair in conflicts(sheet.puzzle, sheet.values)[:1] for cell in pair]
    if not cells:
        cells = [cell for demand in broken_rules(sheet.puzzle, sheet.values)[:1] for cell in demand.condition.cells]
    entries = tuple(cell for cell in cells if sheet.values[cell] and not sheet.puzzle.givens[cell])
    return Mistakes(entries, are_certain=len(entries) <= 1)


def _wrong_entry(position: Position, mistakes: Mistakes) -> Step:
    words = position.words
    cell = mistakes.entries[0]
    digit = position.values[cell]
    cells = (cell,) if mistakes.are_certain else mistakes.entries
    twins = sorted(peer for peer in position.layout.peers[cell] if position.values[peer] == digit)[:1]
    if not mistakes.are_certain:
        text = f"The exact checker finds no solution with all of your entries in {words.cells(cells)}."
    elif twins:
        text = f"Your {words.digit(digit)} in {words.cell(cell)} is wrong: it sees the one in {words.cells(twins)}."
    else:
        text = f"Your {words.digit(digit)} in {words.cell(cell)} is wrong: the exact checker finds no solution with it."
    if (more := len(mistakes.entries) - len(cells)) > 0:
        text += " So is one more entry." if more == 1 else f" So are {more} more entries."
    look, area = _around(position, cell)
    return Step(
        technique="Wrong entry",
        look=f"An entry is wrong. {look}",
        area=area.union(cells),
        text=text,
        cells=frozenset(twins),
        erasures=cells,
    )


def _removed_candidate(position: Position, mistakes: Mistakes) -> Step:
    words = position.words
    cell, digit = mistakes.removed[0]
    if mistakes.are_certain:
        restorations = mistakes.removed[:1]
        text = f"Your marks in {words.cell(cell)} leave out {words.digit(digit)}, "
        text += "but the exact checker finds no solution without it."
    else:
        restorations = mistakes.removed
        cells = words.cells({cell for cell, _ in restorations})
        text = f"Your marks in {cells} leave out too much: the exact checker finds no solution within them."
    look, area = _around(position, cell)
    return Step(
        technique="Missing candidate",
        look=f"A candidate is missing from your marks. {look}",
        area=area,
        text=text,
        cells=frozenset(cell for cell, _ in restorations),
        restorations=restorations,
    )


def _around(position: Position, cell: int) -> tuple[str, frozenset[int]]:
    for house in position.layout.houses_of[cell]:
        return f"Look at {house.name}.", house.cells
    return f"Look at {position.words.cell(cell)}.", frozenset([cell])


def applied(sheet: Sheet, step: Step, prunes: bool = True) -> Sheet:
    """Return the sheet after a step.

    A cell without marks that loses a candidate gets the rest as marks, so that the next hint goes on from there.
    """
    candidates = position_of(sheet).candidates if step.eliminations else ()
    entries, marks, corners = list(sheet.entries), list(sheet.marks), list(sheet.corners)
    for cell, digit in step.eliminations:
        marks[cell] = (marks[cell] or candidates[cell]) - {digit}
        corners[cell] -= {digit}
    for cell, digit in step.restorations:
        marks[cell] |= {digit}
    for cell in step.erasures:
        entries[cell] = 0
    for cell, digit in step.placements:
        entries[cell] = digit
    sheet = replace(sheet, entries=tuple(entries), marks=tuple(marks), corners=tuple(corners))
    for cell, digit in step.placements if prunes else ():
        sheet = pruned(sheet, cell, digit)
    return sheet


def pruned(sheet: Sheet, cell: int, digit: int) -> Sheet:
    """Return the sheet without this digit in the marks of the cells that see this one."""
    if not any(sheet.marks) and not any(sheet.corners):
        return sheet
    marks, corners = list(sheet.marks), list(sheet.corners)
    for peer in layout_of(as_known(sheet).puzzle).peers[cell]:
        marks[peer] -= {digit}
        corners[peer] -= {digit}
    return replace(sheet, marks=tuple(marks), corners=tuple(corners))
