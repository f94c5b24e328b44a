"""Help for someone who solves by hand. The exact checker judges entries; the cell that is asked for is DR's."""

from dataclasses import replace

from puzzles.collection import Sheet
from puzzles.encoding import Budget
from puzzles.errors import InputError
from puzzles.exact import Verdict, judge
from sudokudr.result import Result
from sudokudr.settings import Settings
from sudokudr.solving import solve_unless_refuted
from ui.window.verdicts import SECONDS
from ui.window.workspace import Workspace

_HINT_SECONDS = 30


def _known_verdict(workspace: Workspace) -> Verdict | None:
    verdict = workspace.verdicts.current
    if reason := workspace.desk.puzzle.flaw() or (verdict.reason if verdict and verdict.solutions == "none" else ""):
        raise InputError(reason)
    return verdict


def check_entries(workspace: Workspace) -> None:
    sheet = workspace.desk.sheet
    _known_verdict(workspace)
    if not any(sheet.entries):
        raise InputError("There are no entries to check. Choose Entries, and fill some cells in.")

    def show(found: tuple[str, list[int]]) -> None:
        if workspace.desk.sheet is sheet:
            workspace.session.reset()
            workspace.focus.set(badges=dict.fromkeys(found[1], "✗"))
            workspace.notices.say(found[0])

    workspace.tasks.start("assist", lambda stale: _judge_entries(sheet, Budget(SECONDS, cancelled=stale)), show)


def _judge_entries(sheet: Sheet, budget: Budget) -> tuple[str, list[int]]:
    entered = [cell for cell, entry in enumerate(sheet.entries) if entry and not sheet.puzzle.givens[cell]]
    with_entries = judge(sheet.puzzle.with_givens(sheet.values), budget)
    if with_entries.examples:
        left = sheet.values.count(0)
        return f"Right so far. Cells to go: {left}." if left else "Solved: every entry is right.", []
    if with_entries.solutions == "unknown":
        return "The check reached its limit without an answer.", []
    alone = judge(sheet.puzzle, budget)
    if alone.solutions == "one":
        wrong = [cell for cell in entered if sheet.entries[cell] != alone.examples[0][cell]]
        return f"Wrong entries: {len(wrong)}, marked ✗.", wrong
    if alone.solutions == "none":
        return alone.reason, []
    return "No solution has all the entries that are marked ✗.", [
        cell for cell in entered if cell in with_entries.culprits
    ]


def reveal_cell(workspace: Workspace) -> None:
    """The selected cell, or else the first empty one."""
    sheet, cell, verdict = workspace.desk.sheet, workspace.focus.cell, _known_verdict(workspace)
    if cell is None or sheet.puzzle.givens[cell]:
        if 0 not in sheet.values:
            raise InputError("Every cell is filled. Select an entry to have DR check it.")
        cell = sheet.values.index(0)
    unique = verdict is not None and verdict.solutions == "one"
    # With several solutions, the hint must fit the user's other entries.
    puzzle = sheet.puzzle if unique else sheet.puzzle.with_givens((*sheet.values[:cell], 0, *sheet.values[cell + 1 :]))

    def show(result: Result) -> None:
        if workspace.desk.sheet is not sheet:
            workspace.notices.clear()
        elif result.solution:
            color = result.solution[cell]
            workspace.session.reset()
            workspace.desk.commit(replace(sheet, entries=(*sheet.entries[:cell], color, *sheet.entries[cell + 1 :])))
            workspace.focus.set(cell=cell, mode="entries")
            caveat = "" if unique else " Another solution may differ."
            workspace.notices.say(f"DR puts {puzzle.symbol(color)} at {puzzle.cell_name(cell)}.{caveat}")
        elif result.status == "unsolvable":
            workspace.notices.complain("No solution fits the board as it stands. Check your entries first.")
        else:
            workspace.notices.complain(
                f"DR found no solution within {result.iterations:,} iterations, so it has no hint."
            )

    workspace.notices.say("DR is working on it…", ("Cancel", lambda: workspace.tasks.cancel("assist")))
    settings = Settings(time_limit=_HINT_SECONDS)
    workspace.tasks.start("assist", lambda stale: solve_unless_refuted(puzzle, settings, stale), show)


def show_differences(workspace: Workspace) -> None:
    verdict, symbol = workspace.verdicts.current, workspace.desk.puzzle.symbol
    if verdict is None or not verdict.differences:
        raise InputError("No two different solutions are known for this puzzle.")
    first, second = verdict.examples
    badges = {cell: f"{symbol(first[cell])}/{symbol(second[cell])}" for cell in verdict.differences}
    workspace.focus.set(badges={} if workspace.focus.badges == badges else badges)
    if workspace.focus.badges:
        workspace.notices.say(f"Two solutions, found by the exact checker, differ in the {len(badges)} marked cells.")
