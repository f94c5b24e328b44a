"""The models that the window's parts share, and the few rules that tie them together."""

from collections.abc import Callable
from pathlib import Path

from puzzles.cancelling import Cancelled
from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.logic.hints import applied
from puzzles.logic.step import Step
from puzzles.sources import read_source
from sudokudr.choosing import settings_for
from sudokudr.runs.orbit import objection
from sudokudr.runs.run import Run
from sudokudr.settings import Settings
from ui.window.models.closeup import Closeup
from ui.window.models.desk import Desk
from ui.window.models.exports import Exports
from ui.window.models.fewest_colors import FewestColors
from ui.window.models.focus import Focus, Mode
from ui.window.models.grades import Grades
from ui.window.models.hand import Hand
from ui.window.models.hints import Hints
from ui.window.models.kept_runs import KeptRuns
from ui.window.models.notices import Notices, Offer
from ui.window.models.progress import Progress
from ui.window.models.qt import QObject, QTimer, Signal
from ui.window.models.session import Session
from ui.window.models.tasks import Tasks
from ui.window.models.time_axis import TimeAxis
from ui.window.models.typo_search import TypoSearch
from ui.window.models.verdicts import Verdicts
from ui.window.store import Store

WRONG = "✗"
_AUTOSAVE_MS = 400  # A crash loses a keystroke or two, and quick typing is not written key by key.


class Workspace(QObject):
    page_wanted = Signal(str)
    picture_wanted = Signal()  # A picture is to be checked or marked.
    picture_done = Signal()
    puzzle_shown = Signal()  # Another one was put on the desk.

    def __init__(self, parent: QObject, store: Store) -> None:
        super().__init__(parent)
        self.store = store
        self.notices = Notices(self)
        self.tasks = Tasks(self)
        self.exports = Exports(self.tasks)
        self.desk = Desk(self, store.progress.completed(store.sheets() or [read_source("nasty").sheet(0)]))
        self.focus = Focus(self)
        self.focus.mode = _mode_for(self.desk.sheet)
        self.session = Session(self, self.desk.puzzle)
        self.desk.puzzle_changed.connect(self._follow_puzzle)
        self.verdicts = Verdicts(self.desk, self.tasks)
        self.kept = KeptRuns(self.session)
        self.closeup = Closeup(self.session, TimeAxis(self, [self.session], self.kept), self.tasks)
        self.fewest = FewestColors(self.desk, self.session, self.tasks, self.notices)
        self.progress = Progress(self.desk, store.progress, self.notices)
        self.hand = Hand(self.desk, self.focus, store, self.write)
        self.hints = Hints(self.desk, self.verdicts, self.tasks, self.progress, self._apply_hint)
        self.grades = Grades(self.desk, self.verdicts, self.tasks)
        self.typos = TypoSearch(self.desk, self.verdicts, self.tasks)
        self._entries = self.desk.sheet.entries  # As they were before the last change.
        self._typing = self._ways_of_typing_givens()
        self.hand.changed.connect(self._follow_typing)
        self.focus.changed.connect(self._follow_typing)
        self._autosave = QTimer(self, singleShot=True, interval=_AUTOSAVE_MS)
        self._autosave.timeout.connect(self._save)
        self.desk.changed.connect(self._follow_sheet)
        self.verdicts.changed.connect(self._stop_if_hopeless)
        self.session.refused.connect(self.notices.complain)
        self.tasks.refused.connect(lambda error: self.notices.complain(str(error)))
        self._run_anyway = False  # The user wants to watch a puzzle that has no solution.
        self._complaint_about_puzzle = ""
        if store.problems:
            self.notices.complain(" ".join(store.problems))
        elif store.has_news_of_other_desks():
            self.notices.say("Another window left a board too.", ("Switch to it", self.switch_desk))

    def show(self, sheet: Sheet, to_play: bool = False) -> None:
        """Put another puzzle on the desk. Typing then makes entries if it is there to be played, and else givens."""
        self.notices.clear()
        sheet = self.progress.resumed(sheet)
        self.focus.set(cell=None, badges={}, pointed=(), only_color=0, brush=1, mode=_mode_for(sheet, to_play))
        self.session.reset()
        self.desk.commit(sheet)
        self.hand.begin()
        self.puzzle_shown.emit()

    def resume_by_hand(self) -> None:
        self.desk.commit(self.progress.resumed(self.desk.sheet))
        self.hand.begin()

    def _follow_typing(self) -> None:
        """A puzzle that was typed in again gets its progress back, before an entry can displace it."""
        before, self._typing = self._typing, self._ways_of_typing_givens()
        if before - self._typing:
            self.desk.commit(self.progress.resumed(self.desk.sheet))

    def _ways_of_typing_givens(self) -> set[str]:
        ways = {"mode": self.focus.mode, "pen": self.hand.pen}
        return {way for way, choice in ways.items() if choice == "givens"}

    def write(self, sheet: Sheet) -> None:
        """A person's work on the desk's puzzle."""
        if sheet != self.desk.sheet:
            self.session.reset()  # DR's guesses would hide it.
            self.desk.commit(sheet)
            if self.focus.mode == "givens":
                self.focus.set(mode="entries")

    def _apply_hint(self, step: Step) -> None:
        self.write(applied(self.desk.sheet, step, self.hand.option("prune")))

    def switch_desk(self) -> None:
        """Take up the board that another window left, with its undo. The present one is kept, and comes round again."""
        with self.notices.catching():
            self.store.keep(self.desk.history)
            history = self.store.next_desk()
            if not history:
                raise InputError("No other window has left a board.")
            history = self.store.progress.completed(history)
            self.show(history[-1])
            self.desk.restore(history)
            self.notices.say("This is another window's board. Yours is kept too.", ("Switch again", self.switch_desk))

    def export(self, path: Path, write: Callable[[Cancelled], object]) -> None:
        """Make a file in the background."""
        self.exports.write(self.exports.begin(path), write, lambda: self.notices.say(f"Saved {path}"))

    def show_run(self, run: Run) -> None:
        busy = []
        for session in self.kept.sessions:
            if session.run is run:
                busy += session.hand_over()
        if run.puzzle != self.desk.puzzle:
            self.show(Sheet(run.puzzle))
        self._run_anyway = True
        self.session.adopt(run, after=busy)
        self.page_wanted.emit("solver")

    def start(self, hurry: bool = False, insist: bool = False) -> None:
        """Run, unless it is known to be pointless."""
        if insist:
            self._run_anyway = True
        self.page_wanted.emit("solver")
        under_way = self.session.active and not self.session.result
        if under_way or self._prepare():
            self.session.play(hurry)
            self._stop_if_hopeless()

    def step(self) -> None:
        self.page_wanted.emit("solver")
        if self.session.active or self._prepare():
            self.session.step()

    def branch(self, iteration: int, lam: float, nudge: float) -> None:
        if run := self.session.run:
            self.kept.keep(run, overlaid=True)
            self.session.branch(iteration, lam, nudge)

    def permits(self, *settings: Settings) -> bool:
        """Whether DR can start on the desk's puzzle with each of these. If not, a message says why."""
        for each in settings:
            if reason := objection(self.desk.puzzle, each):
                self._complain_about_puzzle(reason, self._way_out(each))
                return False
        self.notices.clear()
        return True

    def _way_out(self, refused: Settings) -> Offer | None:
        """If only the solver's method is in the way, `auto` picks another."""
        puzzle = self.desk.puzzle
        if refused is not self.session.settings or objection(puzzle, settings_for(puzzle)):
            return None

        def run_with_auto() -> None:
            self.session.leave_method_to_auto()
            self.start()

        return "Run with Auto", run_with_auto

    def _prepare(self) -> bool:
        if not self.permits(self.session.settings):
            return False
        self.focus.set(cell=self.session.setup.breakpoints.cell, badges={})
        self.session.setup.set_puzzle(self.desk.puzzle)  # The same problem, but perhaps under a new name.
        return True

    def shut_down(self, seconds: float) -> bool:
        if self._autosave.isActive():
            self._autosave.stop()
            self._save()
        self.progress.set_at_work(False)
        self.progress.save(leaving=True)
        self.store.release_desk()
        self.verdicts.stop()
        self.closeup.stop_loop()
        self.fewest.give_up()
        workers_ended = self.session.shut_down(seconds)
        tasks_ended = self.tasks.shut_down(seconds)
        return workers_ended and tasks_ended

    def _stop_if_hopeless(self) -> None:
        verdict = self.verdicts.current
        if verdict is None or verdict.solutions != "none":
            return
        if self.session.playing and not self._run_anyway:
            self.session.reset()
            text = f"{verdict.reason} DR would never finish, but you can watch it diverge."
            self._complain_about_puzzle(text, ("Run anyway", lambda: self.start(insist=True)))

    def _complain_about_puzzle(self, text: str, offer: Offer | None = None) -> None:
        """The complaint is withdrawn when the puzzle changes."""
        self.notices.complain(text, offer)
        self._complaint_about_puzzle = self.notices.text

    def _follow_puzzle(self) -> None:
        """All that another puzzle resets, but for the verdict, which follows the desk by itself."""
        self._run_anyway = False
        self.notices.withdraw(self._complaint_about_puzzle)
        # The views redraw on either signal, so both models must fit the new puzzle before the first.
        self.focus.fit(self.desk.puzzle)
        self.session.set_puzzle(self.desk.puzzle)
        self.kept.end_overlays()
        self.focus.changed.emit()

    def _follow_sheet(self) -> None:
        before, self._entries = self._entries, self.desk.sheet.entries
        # An entry stays marked as wrong until it is changed. Another puzzle has already taken the badges away.
        badges = self.focus.badges.items()
        self.focus.set(badges={at: sign for at, sign in badges if sign == WRONG and before[at] == self._entries[at]})
        if not self._autosave.isActive():
            self._autosave.start()

    def _save(self) -> None:
        try:
            self.store.keep(self.desk.history)
        except InputError as error:
            self.notices.complain(f"Your work could not be kept for next time: {error}")


def _mode_for(sheet: Sheet, to_play: bool = False) -> Mode:
    return "entries" if to_play or sheet.is_worked_on else "givens"
