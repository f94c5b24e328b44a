"""The window's handle on a run. It holds no state itself: its parts do, and it keeps them in step."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace

from puzzles.cancelling import Cancelled, stop_if
from puzzles.errors import InputError
from puzzles.puzzle import Puzzle
from sudokudr.auto import choose, entrants_for, settings_for
from sudokudr.batch.race import Race
from sudokudr.runs.breakpoints import Breakpoints
from sudokudr.runs.frame import Frame
from sudokudr.runs.result import Result
from sudokudr.runs.run import EngineRun
from sudokudr.settings import NO_OFFSET, Settings
from ui.window.models.cursor import Cursor
from ui.window.models.needs import Needs
from ui.window.models.pace import Pace
from ui.window.models.qt import QObject, Signal
from ui.window.models.setup import Setup, with_method
from ui.window.models.worker import Instructions, MakeRun, Report, Worker
from ui.window.models.worker_slot import WorkerSlot


class Session(QObject):
    changed = Signal()  # A new report, or no run any more.
    ended = Signal()  # The run was seen to reach a solution or its limit.
    leaving = Signal(object)  # A Run that is about to be replaced.
    refused = Signal(str)

    def __init__(self, parent: QObject, puzzle: Puzzle) -> None:
        super().__init__(parent)
        self.setup = Setup(self, puzzle)
        self.pace = Pace()
        self.racing = False  # A race decides which run is to be shown.
        self._needs = Needs()
        self._slot = WorkerSlot(self, self._fail)
        self.cursor = Cursor(self._slot)
        self._slot.reported.connect(self._take_report)
        self._slot.compiling_changed.connect(self.changed)
        self._slot.faulted.connect(self.refused)

    # What the views read.

    @property
    def puzzle(self) -> Puzzle:
        return self.setup.puzzle

    @property
    def settings(self) -> Settings:
        return self.setup.settings

    @property
    def report(self) -> Report | None:
        return self._slot.report

    @property
    def frame(self) -> Frame | None:
        return self.report.frame if self.report else None

    @property
    def run(self) -> EngineRun | None:
        return self.report.run if self.report else None

    @property
    def result(self) -> Result | None:
        return self.report.result if self.report else None

    @property
    def active(self) -> bool:
        """Tell whether there is a run, or one is being set up."""
        return self._slot.worker is not None

    @property
    def compiling(self) -> bool:
        return self._slot.compiling

    @property
    def playing(self) -> bool:
        worker = self._slot.worker
        return worker is not None and worker.instructions.playing and self.result is None

    @property
    def stopped(self) -> bool:
        """Tell whether the run reached its limit, and can be kept going."""
        return self.result is not None and self.result.status == "stopped"

    @property
    def settled(self) -> bool:
        """Tell whether the report on show obeys the latest instructions."""
        worker = self._slot.worker
        if worker is None:
            return True
        if self.report is None or self.report.instructions is not worker.instructions:
            return False
        return self.result is not None or self.report.newest >= self.report.instructions.step_to

    @property
    def solved_here(self) -> Result | None:
        """Return the result, if the frame on show is the one that solved the puzzle."""
        report = self.report
        if report is None or report.frame.iteration != report.newest:
            return None
        return report.result if report.result and report.result.solution else None

    @property
    def sigma_here(self) -> tuple[int, ...] | None:
        """Return σ, if the frame on show is solved. The rivals' colors are fixed from the start, so they have none."""
        if self.solved_here and self.run and self.run.formulation.gram:
            return self.solved_here.sigma
        return None

    # Changes that end the run.

    def set_puzzle(self, puzzle: Puzzle) -> None:
        """Change the puzzle. The worker, the report and the cursor go; the settings, the pace and the needs stay."""
        self._let_go()
        self.setup.set_puzzle(puzzle)
        self.changed.emit()

    def configure(self, settings: Settings, pin_method: bool = False) -> None:
        """Change the settings. A pinned method stays for other puzzles, even if `auto` would pick it for this one."""
        if settings != self.settings:
            self.reset()
        self.setup.set_settings(settings, automatic=not pin_method)

    def take_method(self, formulation: str) -> None:
        self.configure(with_method(self.setup.chosen, formulation), pin_method=True)

    def leave_method_to_auto(self) -> None:
        if choose(self.puzzle) != self.settings.formulation or self.setup.chosen != self.settings:
            self.reset()
        self.setup.leave_method_to_auto()

    def take_next_seed(self) -> None:
        self.configure(replace(self.settings, seed=self.settings.seed + 1, branches=(), offset=NO_OFFSET, x0=None))

    def restore_defaults(self) -> None:
        self.set_breakpoints(Breakpoints())
        self.configure(settings_for(self.puzzle))
        self.leave_method_to_auto()

    def reset(self) -> None:
        self._let_go()
        self.changed.emit()

    def hand_over(self) -> list[Worker]:
        """Give the run up, and return its workers. Another session may adopt the run once these have ended."""
        self.reset()
        return list(self._slot.retired)

    def shut_down(self, seconds: float) -> bool:
        """Stop the workers. Return True if every thread ended in time."""
        self._let_go()
        return self._slot.wait_for_retired(seconds)

    # Steering the run.

    def play(self, hurry: bool = False) -> None:
        if self.result:
            self.reset()
        self.pace.start(hurry)
        if self.active:
            self._slot.instruct(playing=True, cursor=None, rate=self.pace.rate)
        else:
            self._begin(playing=True)

    def solve(self) -> None:
        """Solve at full speed.

        If nothing is chosen and no run is under way, hold a race and repeat its winner's run.
        """
        puzzle = self.puzzle
        entrants = entrants_for(puzzle) if self.setup.is_open else ()
        if len(entrants) < 2 or (self.active and not self.result):
            self.play(hurry=True)
            return

        def winners_run(dismissed: Cancelled) -> EngineRun:
            race = Race(puzzle, entrants, cancelled=dismissed)
            race.advance(interrupt=dismissed)
            stop_if(dismissed)
            assert race.result is not None
            return EngineRun(puzzle, race.result.settings, cancelled=dismissed)

        self._let_go()
        self.pace.start(hurry=True)
        self.racing = True
        self._launch(winners_run, playing=True)

    def repeat(self, settings: Settings, iteration: int | None = None) -> None:
        """Repeat a run that was found elsewhere, at full speed: to its end, or to this iteration."""
        self._let_go()
        self.setup.show_found(settings)
        self.pace.start(hurry=iteration is None)
        self._begin(playing=iteration is None)
        self._slot.instruct(step_to=iteration or 0)

    def pause(self) -> None:
        if self.racing:
            self.reset()  # There is no run yet that could wait.
        self._slot.instruct(playing=False, step_to=0)
        self.changed.emit()

    def step(self, count: int = 1) -> None:
        """Take some steps. The first step of all only shows the start."""
        if self.active:
            self.cursor.step(count)
        else:
            self._begin(playing=False)

    def set_rate(self, rate: float) -> None:
        self.pace.choose(rate)
        self._slot.instruct(rate=rate)

    def set_breakpoints(self, breakpoints: Breakpoints) -> None:
        self.setup.set_breakpoints(breakpoints)
        self._slot.instruct(breakpoints=breakpoints)

    def need(self, view: object, names: tuple[str, ...]) -> None:
        self._needs.declare(view, names)
        self._slot.instruct(needs=self._needs.names)

    def borrow(self) -> AbstractContextManager[EngineRun]:
        """Return a context for another thread, inside which the worker leaves the run alone."""
        assert self._slot.worker and self.run
        return self._slot.worker.holding_still(self.run)

    # Going on from a run that exists.

    def adopt(self, run: EngineRun, after: Sequence[Worker] = ()) -> None:
        """Show another session's run, once the workers that it had there have ended."""
        self._let_go()
        self._slot.retired += after
        self.setup.set_puzzle(run.puzzle)
        self.setup.set_settings(run.settings)
        self._go_on(lambda: run, playing=False)

    def branch(self, iteration: int, lam: float | None, nudge: float) -> None:
        if run := self.run:
            self._let_go()
            self._go_on(lambda: run.branch(iteration, lam, nudge), playing=True)

    def keep_going(self) -> None:
        if run := self.run:
            self._let_go()
            self._go_on(run.extend, playing=True)

    # Workers, coming and going.

    def _begin(self, playing: bool) -> None:
        puzzle, settings = self.puzzle, self.settings
        self._launch(lambda dismissed: EngineRun(puzzle, settings, cancelled=dismissed), playing)

    def _go_on(self, make_run: Callable[[], EngineRun], playing: bool) -> None:
        """Start a new worker, which first waits for the earlier ones, since one thread at a time drives a run."""
        earlier = list(self._slot.retired)

        def once_free(_: Cancelled) -> EngineRun:
            for worker in earlier:
                worker.wait()
            return make_run()

        self._launch(once_free, playing)

    def _launch(self, make_run: MakeRun, playing: bool) -> None:
        instructions = Instructions(
            playing=playing, rate=self.pace.rate, needs=self._needs.names, breakpoints=self.setup.breakpoints
        )
        self._slot.launch(make_run, instructions)
        self.changed.emit()

    def _let_go(self) -> None:
        run, self.racing = self.run, False
        self._slot.retire()
        if run:
            self.leaving.emit(run)

    def _take_report(self, has_just_ended: bool) -> None:
        assert self.report is not None
        self.pace.note(self.report.newest)
        settings = self.report.run.settings
        if self.racing:
            self.racing = False
            self.setup.show_found(settings)
        elif settings != self.settings:  # A branch and “Keep going” make settings of their own.
            self.setup.set_settings(settings)
        self.changed.emit()
        if has_just_ended:
            self.ended.emit()

    def _fail(self, failure: Exception) -> None:
        self.reset()
        if not isinstance(failure, InputError | MemoryError):
            raise failure
        self.refused.emit(str(failure) or "There is not enough memory for this run.")
