"""Help for someone who solves by hand. The exact checker judges entries; the cell that is asked for is DR's."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QObject

from puzzles.checking.encoding import Budget
from puzzles.checking.exact import judge
from puzzles.collection import Sheet
from puzzles.errors import InputError
from sudokudr.batch.solving import solve_unless_refuted
from sudokudr.choosing import settings_for
from sudokudr.runs.result import Result
from ui.window.board.editor import with_cell
from ui.window.models.hand import is_for_hand
from ui.window.models.hints import DR_SECONDS, NEXT
from ui.window.models.verdicts import CHECK_SECONDS
from ui.window.models.workspace import WRONG, Workspace
from ui.window.parts import WindowParts


class Hinting(QObject):
    """The Hint command. The By Hand page draws a hint itself; elsewhere it is a message, with its cells ringed."""

    def __init__(self, parts: WindowParts) -> None:
        super().__init__(parts.window)
        self._workspace = parts.workspace
        self._pages = parts.pages
        self._message = ""
        parts.workspace.hints.changed.connect(self._tell)
        parts.pages.turned.connect(self._tell)
        parts.workspace.notices.changed.connect(self._follow_message)

    def advance(self) -> None:
        workspace = self._workspace
        if not is_for_hand(workspace.desk.puzzle):
            reveal_cell(workspace)
            return
        if self._pages.name != "hand":
            self._pages.turn_to("solver")
            workspace.session.reset()  # DR's guesses would hide the position.
        workspace.hints.advance()

    def _tell(self) -> None:
        workspace, hints = self._workspace, self._workspace.hints
        old, self._message = self._message, ""
        if old:
            workspace.notices.withdraw(old)
            workspace.focus.set(pointed=())
        if self._pages.name != "solver" or not hints.heading:
            return
        offer = None if hints.stage == "asking" else (NEXT[hints.stage], hints.advance)
        workspace.notices.say(f"{hints.heading}: {hints.text}" if hints.text else hints.heading, offer)
        self._message = workspace.notices.text
        if step := hints.step:
            changed = {cell for cell, _ in step.placements}.union(step.erasures)
            workspace.focus.set(pointed=tuple(step.area if hints.stage == "where" else changed or step.cells))

    def _follow_message(self) -> None:
        """The rings go with the message."""
        if self._message and self._workspace.notices.text != self._message:
            self._message = ""
            self._workspace.focus.set(pointed=())


class _Finding(NamedTuple):
    message: str
    wrong_cells: Sequence[int] = ()


def _require_solvable(workspace: Workspace) -> None:
    if flaw := workspace.desk.puzzle.flaw():
        raise InputError(flaw)
    verdict = workspace.verdicts.current
    if verdict and verdict.solutions == "none":
        raise InputError(verdict.reason)


def check_entries(workspace: Workspace) -> None:
    sheet = workspace.desk.sheet
    _require_solvable(workspace)
    if not any(sheet.entries):
        raise InputError("There are no entries to check. Fill some cells in first.")

    def show(finding: _Finding) -> None:
        if workspace.desk.sheet is sheet:
            workspace.session.reset()
            workspace.focus.set(badges=dict.fromkeys(finding.wrong_cells, WRONG))
            workspace.notices.say(finding.message)

    workspace.tasks.start("assist", lambda stale: _judge_entries(sheet, Budget(CHECK_SECONDS, cancelled=stale)), show)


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
        return _Finding(f"Wrong entries: {len(wrong)}, marked ✗.", wrong)
    if alone.solutions == "none":
        return _Finding(alone.reason)
    at_odds = [cell for cell in entered if cell in with_entries.culprits]
    return _Finding("No solution has all the entries that are marked ✗.", at_odds)


def reveal_cell(workspace: Workspace) -> None:
    """The selected cell, or the next empty one. An entry there that DR contradicts is named, and left as it is."""
    _require_solvable(workspace)
    sheet = workspace.desk.sheet
    selected = workspace.focus.cell or 0
    verdict = workspace.verdicts.current
    unique = verdict is not None and verdict.solutions == "one"
    # With several solutions, the digit must fit the user's entries.
    puzzle = sheet.puzzle if unique else sheet.puzzle.with_givens(sheet.values)
    caveat = "" if unique else " Another solution may differ."

    def put(cell: int, color: int) -> None:
        if workspace.desk.sheet is sheet:
            workspace.write(replace(sheet, entries=with_cell(sheet.entries, cell, color)))
            workspace.focus.set(cell=cell, mode="entries")
            workspace.notices.say(f"DR puts {puzzle.symbol(color)} at {puzzle.cell_name(cell)}.{caveat}")

    def reveal(solution: Sequence[int]) -> None:
        entry, color = sheet.values[selected], solution[selected]
        empty = [cell for cell, value in enumerate(sheet.values) if not value]
        if entry and entry != color:
            workspace.focus.set(badges=workspace.focus.badges | {selected: WRONG})
            text = (
                f"Your {puzzle.symbol(entry)} at {puzzle.cell_name(selected)} is wrong: DR finds another value there."
            )
            workspace.notices.say(text, ("Replace it", lambda: put(selected, color)))
        elif empty:
            cell = next((cell for cell in empty if cell >= selected), empty[0])
            put(cell, solution[cell])
        else:
            workspace.notices.say("Every cell is filled, and DR agrees with the selected one.")

    def show(result: Result) -> None:
        if workspace.desk.sheet is not sheet:
            workspace.notices.clear()
        elif result.solution:
            reveal(result.solution)
        elif result.status == "unsolvable":
            workspace.notices.complain("No solution fits the board as it stands. Check your entries first.")
        else:
            workspace.notices.complain(
                f"DR found no solution within {result.iterations:,} iterations, so it has no hint."
            )

    workspace.notices.say("DR is working on it…", ("Cancel", lambda: workspace.tasks.cancel("assist")))
    settings = settings_for(puzzle, time_limit=DR_SECONDS)
    workspace.tasks.start("assist", lambda stale: solve_unless_refuted(puzzle, settings, stale), show)


def show_differences(workspace: Workspace) -> None:
    verdict = workspace.verdicts.current
    symbol = workspace.desk.puzzle.symbol
    if verdict is None or not verdict.differences:
        raise InputError("No two different solutions are known for this puzzle.")
    first, second = verdict.examples
    badges = {cell: f"{symbol(first[cell])}/{symbol(second[cell])}" for cell in verdict.differences}
    if workspace.focus.badges == badges:  # Asking again hides them.
        workspace.focus.set(badges={})
    else:
        workspace.focus.set(badges=badges)
        workspace.notices.say(f"Two solutions, found by the exact checker, differ in the {len(badges)} marked cells.")
