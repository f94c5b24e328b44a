"""Earlier runs, kept to be reopened and to have their curves overlaid."""

from dataclasses import dataclass

from sudokudr.runs.run import EngineRun
from ui.window.models.qt import QObject, Signal
from ui.window.models.session import Session

MOST_KEPT = 20  # A list that is still taken in at a glance.
_CHECKPOINT_BYTES = 256 * 10**6  # For all of them together: about what the run on show may take alone.


@dataclass(eq=False)
class KeptRun:
    number: int
    run: EngineRun
    iteration: int = 0  # Where it was when it last ended or was left.
    overlaid: bool = False


class KeptRuns(QObject):
    changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.items: list[KeptRun] = []
        self.sessions: list[Session] = []
        self._session = session
        self._count = 0
        self.watch(session)

    def watch(self, session: Session) -> None:
        self.sessions.append(session)
        session.leaving.connect(self.keep)
        session.ended.connect(lambda: self._keep_run_of(session))

    def _keep_run_of(self, session: Session) -> None:
        if session.run:
            self.keep(session.run)

    def keep(self, run: EngineRun, overlaid: bool = False) -> None:
        kept = next((item for item in self.items if item.run is run), None)
        if kept is None:
            if run.iteration == 0:
                return
            kept = self._add(run)
        kept.iteration = run.iteration
        if overlaid:
            kept.overlaid = True
        self.changed.emit()

    def _add(self, run: EngineRun) -> KeptRun:
        self._count += 1
        kept = KeptRun(self._count, run)
        self.items.append(kept)
        self.items = self.items[-MOST_KEPT:]
        # The runs share one budget. Fewer checkpoints make seeking slower, and lose nothing.
        for older in self.items[:-1]:
            on_show = any(session.run is older.run for session in self.sessions)
            if not on_show:
                older.run.history.shrink_to(_CHECKPOINT_BYTES // len(self.items))
        return kept

    def overlay(self, kept: KeptRun, shown: bool) -> None:
        kept.overlaid = shown
        self.changed.emit()

    def end_overlays(self) -> None:
        for kept in self.items:
            kept.overlaid = False
        self.changed.emit()

    def remove(self, kept: KeptRun) -> None:
        self.items.remove(kept)
        self.changed.emit()

    def overlays(self) -> list[tuple[str, EngineRun]]:
        shown = [item for item in self.items if item.overlaid and item.run is not self._session.run]
        return [(f"run {item.number}", item.run) for item in shown]
