"""The models that the window's parts share, and the few rules that tie them together."""

from collections.abc import Callable, Sequence
from pathlib import Path

from puzzles.cancelling import Cancelled
from puzzles.collection import Sheet
from puzzles.sources import read_source
from sudokudr.auto import settings_for
from sudokudr.runs.orbit import objection
from sudokudr.runs.run import EngineRun
from sudokudr.settings import Settings
from ui.window.models.autosave import Autosave
from ui.window.models.checks import Checks
from ui.window.models.desk import Desk
from ui.window.models.documents import Documents
from ui.window.models.editor import Editor
from ui.window.models.exports import Exports
from ui.window.models.fewest_colors import FewestColors
from ui.window.models.focus import Focus
from ui.window.models.grades import Grades
from ui.window.models.hints import Hints
from ui.window.models.kept_runs import KeptRuns
from ui.window.models.notices import Notices, Offer
from ui.window.models.progress import Progress
from ui.window.models.qt import QObject, Signal
from ui.window.models.run_detail import RunDetail
from ui.window.models.session import Session
from ui.window.models.tasks import Tasks
from ui.window.models.time_axis import TimeAxis
from ui.window.models.typo_search import TypoSearch
from ui.window.models.understanding import Understanding
from ui.window.models.verdicts import Verdicts
from ui.window.store import Store


class Workspace(QObject):
    page_wanted = Signal(str)

    def __init__(self, parent: QObject, store: Store) -> None:
        super().__init__(parent)
        library = store.library
        self.store = store
        self.notices = Notices(self)
        self.tasks = Tasks(self)
        self.exports = Exports(self.tasks)
        self.desk = Desk(self, library, library.last_open() or library.find(read_source("nasty").sheet(0)).document)
        self.focus = Focus(self)
        self.session = Session(self, self.desk.puzzle)
        self.desk.puzzle_changed.connect(self._follow_puzzle)
        self.desk.opened.connect(self._follow_document)
        self.desk.changed.connect(lambda: self.notices.outdate("sheet"))
        self.editor = Editor(self.desk, self.focus, store)
        self.autosave = Autosave(self.desk, library, self.tasks, self.notices)
        self.documents = Documents(library, self.desk, self.editor, self.autosave, self.notices)
        self.understanding = Understanding(self.desk, self.tasks)
        self.verdicts = Verdicts(self.desk, self.tasks)
        self.kept = KeptRuns(self.session)
        self.detail = RunDetail(self.session, TimeAxis(self, [self.session], self.kept), self.tasks)
        self.fewest = FewestColors(self.desk, self.session, self.tasks, self.notices)
        self.progress = Progress(self.desk)
        self.hints = Hints(self.desk, self.editor, self.verdicts, self.tasks, self.progress)
        self.checks = Checks(self.desk, self.focus, self.verdicts, self.tasks, self.notices)
        self.grades = Grades(self.desk, self.verdicts, self.tasks)
        self.typos = TypoSearch(self.desk, self.verdicts, self.tasks)
        self.editor.mode_chosen.connect(self._follow_mode)
        self.verdicts.changed.connect(self._stop_if_hopeless)
        self.session.refused.connect(self.notices.complain)
        self.tasks.refused.connect(lambda error: self.notices.complain(str(error)))
        self._run_anyway = False  # The user wants to watch a puzzle that has no solution.
        self._is_shut_down = False
        self.documents.open(self.desk.document)
        self.autosave.report_problems()

    def show(self, sheet: Sheet, to_play: bool = False) -> None:
        """Open a puzzle. The released recipes call this; `documents.show` does the work."""
        self.documents.show(sheet, "play" if to_play else None)

    def export(self, path: Path, write: Callable[[Cancelled], object]) -> None:
        """Make a file in the background."""
        self.exports.write(self.exports.begin(path), write, lambda: self.notices.say(f"Saved {path}"))

    def show_run(self, run: EngineRun) -> None:
        busy = []
        for session in self.kept.sessions:
            if session.run is run:
                busy += session.hand_over()
        if run.puzzle != self.desk.puzzle:
            self.documents.show(Sheet(run.puzzle), "watch")
        self._run_anyway = True
        self.session.adopt(run, after=busy)
        self.editor.choose_mode("watch")

    def start(self, hurry: bool = False, insist: bool = False, fastest: bool = False) -> None:
        """Run, unless it is known to be pointless. With `fastest`, what the user has left open is chosen for speed."""
        if insist:
            self._run_anyway = True
        under_way = self.session.active and not self.session.result
        if under_way or self._prepare():
            self.editor.choose_mode("watch")
            if fastest:
                self.session.solve()
            else:
                self.session.play(hurry)
            self._stop_if_hopeless()

    def open_start(self, settings: Settings, iteration: int | None = None) -> None:
        """Show the run of one of many starts, even on a puzzle that has no solution."""
        self._run_anyway = True
        self.session.repeat(settings, iteration)

    def step(self) -> None:
        if self.session.active or self._prepare():
            self.editor.choose_mode("watch")
            self.session.step()

    def branch(self, iteration: int, lam: float | None, nudge: float) -> None:
        if run := self.session.run:
            self.kept.keep(run, overlaid=True)
            self.session.branch(iteration, lam, nudge)

    def permits(self, sessions: Sequence[Session], start: Callable[[], object]) -> bool:
        """Tell whether DR can start in each session. If not, a message says why, and may offer to `start` with Auto."""
        for each in sessions:
            if reason := objection(self.desk.puzzle, each.settings):
                self.notices.complain(reason, self._way_out(each, sessions, start), about="puzzle")
                return False
        self.notices.outdate("puzzle")
        return True

    def _way_out(self, refused: Session, sessions: Sequence[Session], start: Callable[[], object]) -> Offer | None:
        """Offer `auto`, if only the method is in the way."""

        def run_with_auto() -> None:
            refused.leave_method_to_auto()
            if any(each is not refused and each.settings == refused.settings for each in sessions):
                refused.take_next_seed()  # Two equal runs would compare nothing.
            start()

        return None if objection(self.desk.puzzle, settings_for(self.desk.puzzle)) else ("Run with Auto", run_with_auto)

    def _prepare(self) -> bool:
        if not self.permits([self.session], self.start):
            return False
        self.focus.set(cell=self.session.setup.breakpoints.cell, badges={})
        self.session.setup.set_puzzle(self.desk.puzzle)  # The same problem, but perhaps under a new name.
        return True

    def shut_down(self, seconds: float) -> bool:
        if not self._is_shut_down:
            self._is_shut_down = True
            self.progress.set_at_work(False)
            self.store.library.open(self.desk.document)  # The window that closes last decides what opens next.
            self.autosave.stop()
        self.verdicts.stop()
        self.detail.stop_loop()
        self.fewest.give_up()
        workers_ended = self.session.shut_down(seconds)
        tasks_ended = self.tasks.shut_down(seconds)
        self.store.library.close()
        return workers_ended and tasks_ended

    def _stop_if_hopeless(self) -> None:
        verdict = self.verdicts.current
        if verdict is None or verdict.solutions != "none":
            return
        if self.session.playing and not self._run_anyway:
            self.session.reset()
            text = f"{verdict.reason} A run would never finish, but you can watch it diverge."
            self.notices.complain(text, ("Run anyway", lambda: self.start(insist=True)), about="puzzle")

    def _follow_puzzle(self) -> None:
        """Reset all that depends on the puzzle, except the verdict, which follows the desk by itself."""
        self._run_anyway = False
        self.notices.outdate("puzzle")
        # The views redraw on either signal, so both models must fit the new puzzle before the first.
        self.focus.fit(self.desk.puzzle)
        self.session.set_puzzle(self.desk.puzzle)
        self.kept.end_overlays()
        self.focus.changed.emit()

    def _follow_document(self) -> None:
        self.focus.set(cell=None, highlighted=0, badges={}, pointed=(), only_color=0)
        self.session.reset()

    def _follow_mode(self) -> None:
        """Pause a run while its board is edited or played.

        Grade only in those modes, since it would slow a run down.
        """
        is_watching = self.editor.mode == "watch"
        if not is_watching and self.session.playing:
            self.session.pause()
        self.grades.want(not is_watching)
        self.page_wanted.emit("board")
