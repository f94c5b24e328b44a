"""The exact checker's marks on the board: wrong entries, and the cells where two solutions differ."""

from collections.abc import Sequence
from typing import NamedTuple

from puzzles.checking.encoding import Budget
from puzzles.checking.exact import judge
from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.play.document import cells_to_go, is_solved, setters_solution, wrong_entries
from ui.window.models.desk import Desk
from ui.window.models.focus import Focus
from ui.window.models.notices import Notices
from ui.window.models.qt import QObject
from ui.window.models.tasks import Tasks
from ui.window.models.verdicts import CHECK_SECONDS, Verdicts

WRONG = "✗"


class _Finding(NamedTuple):
    message: str
    wrong_cells: Sequence[int] = ()


class Checks(QObject):
    def __init__(self, desk: Desk, focus: Focus, verdicts: Verdicts, tasks: Tasks, notices: Notices) -> None:
        super().__init__(desk)
        self._desk = desk
        self._focus = focus
        self._verdicts = verdicts
        self._tasks = tasks
        self._notices = notices
        self._checked = desk.sheet
        desk.changed.connect(self._follow_sheet)

    def check_entries(self) -> None:
        sheet = self._checked = self._desk.sheet
        solution = setters_solution(sheet.puzzle)
        if sheet.puzzle.missing and not solution:
            raise InputError(
                "There is nothing to check against: its setter gave no solution, and none can be found here."
            )
        if not solution:
            self._verdicts.require_solvable()
        if not any(sheet.entries):
            raise InputError("There are no entries to check. Fill some cells in first.")

        def show(finding: _Finding) -> None:
            self._focus.set(badges=dict.fromkeys(finding.wrong_cells, WRONG))
            self._notices.say(finding.message, about="sheet")

        if solution:
            show(_by_the_setter(sheet, solution))
            return
        self._tasks.start("check", lambda stale: _judge_entries(sheet, Budget(CHECK_SECONDS, cancelled=stale)), show)

    def show_differences(self) -> None:
        """Mark the cells where two solutions differ, or hide those marks if they are on show."""
        verdict = self._verdicts.current
        symbol = self._desk.puzzle.symbol
        if verdict is None or not verdict.differences:
            raise InputError("No two different solutions are known for this puzzle.")
        first, second = verdict.examples
        badges = {cell: f"{symbol(first[cell])}/{symbol(second[cell])}" for cell in verdict.differences}
        if self._focus.badges == badges:
            self._focus.set(badges={})
            self._notices.outdate("sheet")
        else:
            self._focus.set(badges=badges)
            text = f"Two solutions, found by the exact checker, differ in the {len(badges)} marked cells."
            self._notices.say(text, about="sheet")

    def _follow_sheet(self) -> None:
        """Unmark the wrong entries that have changed. Another puzzle has already taken all marks away."""
        self._tasks.cancel("check")
        before, now = self._checked.entries, self._desk.sheet.entries
        badges = self._focus.badges.items()
        self._focus.set(badges={cell: sign for cell, sign in badges if sign == WRONG and before[cell] == now[cell]})


def _by_the_setter(sheet: Sheet, solution: Sequence[int]) -> _Finding:
    if wrong := wrong_entries(sheet, solution):
        return _Finding(f"Wrong entries by the setter's solution: {len(wrong)}, marked {WRONG}.", wrong)
    if is_solved(sheet):
        return _Finding("Solved: this is the setter's solution.")
    return _Finding(f"Right so far, by the setter's solution. Cells to go: {cells_to_go(sheet)}.")


def _judge_entries(sheet: Sheet, budget: Budget) -> _Finding:
    entered = [cell for cell, entry in enumerate(sheet.entries) if entry and not sheet.puzzle.givens[cell]]
    with_entries = judge(sheet.puzzle.with_givens(sheet.values), budget)
    if with_entries.examples:
        left = sheet.values.count(0)
        return _Finding(f"Right so far. Cells to go: {left}." if left else "Solved: every entry is right.")
    if with_entries.solutions == "unknown":
        return _Finding("The check reached its limit without an answer.")
    alone = judge(sheet.puzzle, budget)
    if alone.solutions == "one":
        solution = alone.examples[0]
        wrong = [cell for cell in entered if sheet.entries[cell] != solution[cell]]
        return _Finding(f"Wrong entries: {len(wrong)}, marked {WRONG}.", wrong)
    if alone.solutions == "none":
        return _Finding(alone.reason)
    at_odds = [cell for cell in entered if cell in with_entries.culprits]
    return _Finding(f"No solution has all the entries that are marked {WRONG}.", at_odds)
