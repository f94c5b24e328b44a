"""Earlier runs, kept to be reopened and to have their curves overlaid."""

from dataclasses import dataclass

from PySide6.QtCore import QObject, Signal

from sudokudr.run import Run
from ui.window.session import Session

MOST = 20
_CHECKPOINT_BYTES = 256 * 10**6


@dataclass(eq=False)
class Kept:
    number: int
    run: Run
    iteration: int = 0  # Where it was when it last ended or was left.
    overlaid: bool = False


class KeptRuns(QObject):
    changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.items: list[Kept] = []
        self.sessions: list[Session] = []
        self._session, self._count = session, 0
        self.watch(session)

    def watch(self, session: Session) -> None:
        self.sessions.append(session)
        session.leaving.connect(self.keep)
        session.ended.connect(lambda: self.keep(session.run) if session.run else None)

    def keep(self, run: Run, overlaid: bool = False) -> None:
        kept = next((item for item in self.items if item.run is run), None)
        if kept is None and run.iteration > 0:
            self._count += 1
            self.items = [*self.items, kept := Kept(self._count, run)][-MOST:]
            # The runs share one budget. Fewer checkpoints make seeking slower, and lose nothing.
            for item in self.items[:-1]:
                if all(item.run is not session.run for session in self.sessions):
                    item.run.history.shrink_to(_CHECKPOINT_BYTES // len(self.items))
        if kept:
            kept.iteration = run.iteration
            kept.overlaid |= overlaid
            self.changed.emit()

    def overlay(self, kept: Kept, shown: bool) -> None:
        kept.overlaid = shown
        self.changed.emit()

    def remove(self, kept: Kept) -> None:
        self.items.remove(kept)
        self.changed.emit()

    def overlays(self) -> list[tuple[str, Run]]:
        shown = [item for item in self.items if item.overlaid and item.run is not self._session.run]
        return [(f"run {item.number}", item.run) for item in shown]
