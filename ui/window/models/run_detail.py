"""A closer look at the run on show than its history gives: every step of the part zoomed to, and its trap."""

import numpy as np

from sudokudr.analysis.trap_place import TrapPlace, locate, with_cycle
from sudokudr.analysis.traps import JUDGING_STEPS, Trap
from sudokudr.dr import Array
from sudokudr.runs import replay
from sudokudr.runs.history import TRACE_BYTES
from sudokudr.runs.run import EngineRun
from ui.window.models.qt import QObject, QTimer, Signal
from ui.window.models.session import Session
from ui.window.models.tasks import Tasks
from ui.window.models.time_axis import TimeAxis

_MOST_REPLAYED = 5000  # Steps: some seconds of a 9×9, and several for each pixel.
_SETTLING_MS = 150  # A turning wheel should start one replay, not one for each notch.
_LOOP_MS = 60
_SHORTEST_LOOP_MS = 1500  # A period of 2 must be slow enough to follow.


class RunDetail(QObject):
    changed = Signal()

    def __init__(self, session: Session, time: TimeAxis, tasks: Tasks) -> None:
        super().__init__(session)
        self._session = session
        self._tasks = tasks
        self._exact_task, self._trap_task = f"exact {id(self)}", f"trap {id(self)}"
        self.time = time
        self.place: TrapPlace | None = None
        self.revision = 0  # It rises whenever a curve's values may have changed, other than by growing.
        self._exact: Array | None = None
        self._run: EngineRun | None = None
        self._trap_kind = ""
        self._located_at = 0
        self._settled = QTimer(self, singleShot=True, interval=_SETTLING_MS)
        self._settled.timeout.connect(self._replay_part_on_show)
        self._loop = QTimer(self)
        self._loop.timeout.connect(self._step_loop)
        self._looped_to: int | None = None
        # Views redraw on each of these, so this must have followed first.
        for signal in (session.changed, session.setup.settings_changed):
            signal.connect(self._follow_run)
        self.time.changed.connect(self._settled.start)
        self.time.changed.connect(self.changed)

    def _follow_run(self) -> None:
        report, run = self._session.report, self._session.run
        if run is not self._run:
            self._run, self._exact = run, None
            self._tasks.cancel(self._exact_task)
            self._follow_trap(None)
            self.time.reset()
        self._follow_trap(report.trap if report else None)

    # The part that is zoomed to.

    @property
    def is_sampled(self) -> bool:
        """Tell whether some curve on show leaves out steps."""
        if self._run is None:
            return False
        low, high = self.time.span
        if self.place and self.place.period and low >= self.place.began:
            return False
        iterations = self.samples()["iteration"]
        on_show = np.count_nonzero((iterations >= low) & (iterations <= high))
        return bool(on_show < int(min(high, iterations[-1]) - low))

    def _replay_part_on_show(self) -> None:
        run, report = self._run, self._session.report
        self._tasks.cancel(self._exact_task)
        if run is None or report is None or not self.time.is_zoomed:
            return
        low, high = self.time.span
        first, last = int(low), min(int(high) + 1, report.newest)
        if 0 < last - first <= min(_MOST_REPLAYED, TRACE_BYTES // run.history.samples.rows.itemsize):
            self._tasks.start(
                self._exact_task, lambda stale: replay.every_sample(run, first, last, stale), self._take_exact
            )

    def _take_exact(self, rows: Array) -> None:
        self._exact = rows if len(rows) else None
        self._announce()

    def _announce(self) -> None:
        self.revision += 1
        self.changed.emit()

    def _exact_on_show(self) -> Array | None:
        low, high = self.time.span
        rows, report = self._exact, self._session.report
        if rows is None or report is None:
            return None
        return rows if rows["iteration"][0] <= low and rows["iteration"][-1] >= min(high, report.newest) else None

    def samples(self) -> Array:
        """Return the samples for the part on show. There must be a run."""
        assert self._run is not None
        exact = self._exact_on_show()
        return self._run.history.samples.rows if exact is None else exact

    def curve(self, name: str) -> tuple[Array, Array]:
        assert self._run is not None
        exact = self._exact_on_show()
        if exact is not None:
            return exact["iteration"], exact[name]
        x, y = self._run.history.curve(name)
        is_complete = len(x) > x[-1]
        if self.place and self.place.period and not is_complete:
            return with_cycle(x, y, self.place, name, self.time.span)
        return x, y

    # The trap.

    def _follow_trap(self, trap: Trap | None) -> None:
        kind = trap.message.partition(":")[0] if trap else ""
        if kind == self._trap_kind and not (trap and self._is_place_outdated()):
            return
        self._trap_kind = kind
        self._tasks.cancel(self._trap_task)
        self.stop_loop()
        self.place = None
        self.revision += 1
        if trap and (report := self._session.report):
            self._located_at = report.newest
            self._tasks.start(self._trap_task, lambda stale: locate(report.run, report.newest, stale), self._take_place)

    def _is_place_outdated(self) -> bool:
        """Between two reports, a fast run may leave one trap and fall into another. So look again where it stops."""
        report = self._session.report
        return report is not None and not self._session.playing and report.newest - self._located_at >= JUDGING_STEPS

    def _take_place(self, place: TrapPlace | None) -> None:
        self.place = place
        self._announce()

    @property
    def is_looping(self) -> bool:
        return self._loop.isActive()

    def toggle_loop(self) -> None:
        """Zoom to one period, and play it again and again."""
        if self.is_looping or self.place is None:
            self.stop_loop()
            return
        lap = self.place.lap["iteration"]
        self._session.pause()
        self.time.show(lap[0] - 1, lap[-1])
        self._loop.start(max(_LOOP_MS, _SHORTEST_LOOP_MS // len(lap)))
        self._seek_in_loop(int(lap[0]) - 1)
        self.changed.emit()

    def stop_loop(self) -> None:
        if self.is_looping:
            self._loop.stop()
            self.changed.emit()

    def _seek_in_loop(self, iteration: int) -> None:
        self._looped_to = iteration
        self._session.cursor.seek(iteration)

    def _step_loop(self) -> None:
        """Move one step on in the loop. One step before the lap stands for its last, which may be the run's newest."""
        if self.place is None or self._looped_to is None or self._session.cursor.iteration != self._looped_to:
            self.stop_loop()  # The user has moved the cursor, or gone on.
        elif self._session.settled:
            lap = self.place.lap["iteration"]
            following = self._looped_to + 1
            self._seek_in_loop(following if following < lap[-1] else int(lap[0]) - 1)
