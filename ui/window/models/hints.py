"""The hint on show, and how much of it. Hints come from the techniques; only where none applies is DR asked."""

from typing import Literal

from puzzles.cancelling import Cancelled
from puzzles.checking.encoding import Budget
from puzzles.checking.exact import Verdict, judge
from puzzles.collection import Sheet
from puzzles.drawing.fog import as_known, fogged_cells
from puzzles.errors import InputError
from puzzles.logic.hints import next_hint, position_of
from puzzles.logic.step import Step, digit_in
from puzzles.logic.words import Words
from sudokudr.auto import settings_for
from sudokudr.batch.solving import solve_unless_refuted
from ui.window.models.desk import Desk
from ui.window.models.editor import Editor
from ui.window.models.progress import Progress
from ui.window.models.qt import QObject, Signal
from ui.window.models.tasks import Tasks
from ui.window.models.verdicts import CHECK_SECONDS, Verdicts

HintStage = Literal["none", "thinking", "where", "why", "stuck", "asking"]
DR_SECONDS = 30  # Nobody waits longer for one cell.
_BY_DR = "DR's answer"
# What asking again does at each stage.
NEXT: dict[HintStage, str] = {
    "none": "Hint",
    "thinking": "Hint",
    "where": "Show why",
    "why": "Apply",
    "stuck": "Ask DR for a cell",
    "asking": "Ask DR for a cell",
}


class Hints(QObject):
    changed = Signal()

    def __init__(self, desk: Desk, editor: Editor, verdicts: Verdicts, tasks: Tasks, progress: Progress) -> None:
        super().__init__(desk)
        self._desk = desk
        self._verdicts = verdicts
        self._tasks = tasks
        self._progress = progress
        self._editor = editor
        self.stage: HintStage = "none"
        self.step: Step | None = None
        self._sheet = desk.sheet  # The one that the hint is for.
        self._verdict: Verdict | None = None
        desk.changed.connect(self._follow_sheet)
        desk.opened.connect(self.dismiss)

    @property
    def is_drs(self) -> bool:
        """Tell whether the hint on show is an answer of DR's."""
        return self.step is not None and self.step.technique == _BY_DR

    @property
    def heading(self) -> str:
        if self.step:
            return self.step.technique if self.stage == "why" else "Where to look"
        return {"stuck": "No technique applies", "asking": "DR is working on it…"}.get(self.stage, "")

    @property
    def text(self) -> str:
        if self.step:
            return self.step.text if self.stage == "why" else self.step.look
        if self.stage != "stuck":
            return ""
        if self._verdict and self._verdict.solutions == "several":
            return "This puzzle has several solutions, so at some point you must choose. DR can choose a digit for you."
        return "None of the techniques here makes progress. DR can solve the puzzle and tell you one digit."

    def advance(self) -> None:
        """Take the hint one stage further: where to look, then why, then apply it."""
        self._progress.set_paused(False)
        if self.stage == "none" and "digits" not in self._desk.puzzle.editable():
            self.ask_dr(self._editor.focus.cell)  # The techniques know only grids of digits.
        elif self.stage == "none":
            self._think()
        elif self.stage == "where":
            self._show("why", self.step)
        elif self.stage == "why" and self.step:
            self._editor.take_hint(self.step)
            self.dismiss()
        elif self.stage == "stuck":
            self.ask_dr(None)

    def dismiss(self) -> None:
        self._tasks.cancel("hint")
        if self.stage != "none":
            self._show("none")

    def _think(self) -> None:
        sheet = self._take_sheet()
        known = self._verdicts.current

        def work(stale: Cancelled) -> tuple[Verdict, Step | None]:
            verdict = known or judge(sheet.puzzle, Budget(CHECK_SECONDS, cancelled=stale))
            return verdict, next_hint(sheet, verdict, Budget(CHECK_SECONDS, cancelled=stale))

        def done(found: tuple[Verdict, Step | None]) -> None:
            self._verdict, step = found
            self._desk.spend(hints=1)
            self._show("where" if step else "stuck", step)

        self._show("thinking")
        self._tasks.start("hint", work, done, self._fail)

    def ask_dr(self, cell: int | None) -> None:
        """Have DR fill this cell, or else the one with the fewest candidates. It is a hint like any other."""
        sheet = self._take_sheet()
        is_counted = self.stage == "stuck"
        known = self._verdicts.current

        def work(stale: Cancelled) -> Step:
            verdict = known or judge(sheet.puzzle, Budget(CHECK_SECONDS, cancelled=stale))
            step = _step_by_dr(sheet, cell, verdict.solutions == "one", stale)
            step = step or next_hint(sheet, verdict, Budget(CHECK_SECONDS, cancelled=stale))  # It names the mistake.
            if step is None:
                raise InputError("No solution fits the board as it stands. Check your entries first.")
            return step

        def done(step: Step) -> None:
            if not is_counted:
                self._desk.spend(hints=1)
            self._show("why", step)

        self._show("asking")
        self._tasks.start("hint", work, done, self._fail)

    def _take_sheet(self) -> Sheet:
        self._verdicts.require_solvable()
        if self._progress.is_solved:
            raise InputError("The puzzle is solved, so there is nothing left to hint at.")
        self._sheet = self._desk.sheet
        return self._sheet

    def _fail(self, error: InputError) -> None:
        self._show("none")
        self._tasks.report(error)

    def _show(self, stage: HintStage, step: Step | None = None) -> None:
        self.stage, self.step = stage, step
        self.changed.emit()

    def _follow_sheet(self) -> None:
        """Dismiss the hint when the sheet changes. Colors and corner marks may change while it is followed."""
        old, new = self._sheet, self._desk.sheet
        if (old.puzzle, old.entries, old.marks) != (new.puzzle, new.entries, new.marks):
            self.dismiss()


def _step_by_dr(sheet: Sheet, cell: int | None, is_unique: bool, cancelled: Cancelled) -> Step | None:
    """Have DR fill a cell, or return None if no solution fits the entries.

    DR gets the givens alone. Only where there may be several solutions must it also keep to the entries.
    """
    puzzle = sheet.puzzle if is_unique else sheet.puzzle.with_givens(sheet.values)
    result = solve_unless_refuted(puzzle, settings_for(puzzle, time_limit=DR_SECONDS), cancelled)
    if result.status == "unsolvable":
        return None
    if not result.solution:
        raise InputError(f"DR found no solution within {result.iterations:,} iterations, so it has no hint.")
    lacking = [each for each, value in enumerate(as_known(sheet).values) if value != result.solution[each]]
    if cell is None or cell not in lacking:
        candidates = position_of(sheet).candidates
        fogged = fogged_cells(sheet)
        cell = min(lacking, key=lambda each: (each in fogged, len(candidates[each])))
    digit, words = result.solution[cell], Words(puzzle)
    sentences = [
        f"Your {words.digit(sheet.entries[cell])} is wrong." if sheet.entries[cell] else "",
        f"DR puts {words.digit(digit)} in {words.cell(cell)}.",
        "That comes from its checked solution of the whole puzzle, not from a deduction.",
        "" if is_unique else "Another solution may differ.",
    ]
    text = " ".join(filter(None, sentences))
    return Step(technique=_BY_DR, look="", area=frozenset([cell]), text=text, placements=digit_in(digit, [cell]))
