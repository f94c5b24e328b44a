"""The end of a run: the classes as DR found them, then σ relabelling them one by one."""

from PySide6.QtCore import QObject, QTimer, Signal

from ui.window.session import Session

_HOLD_MS, _RELABEL_MS = 1300, 1900
_HURRY = 6
_DONE = 10**6


class Reveal(QObject):
    changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self.relabelled = _DONE
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._next)
        session.ended.connect(self.play)
        session.leaving.connect(self.finish)

    @property
    def playing(self) -> bool:
        return self.relabelled != _DONE

    def play(self) -> None:
        result, run = self._session.solved_here, self._session.run
        # The rivals' colors are fixed from the start, so they have nothing to permute.
        if result and run and run.formulation.gram:
            self.relabelled = 0
            self._wait(_HOLD_MS)
        else:
            self.finish()

    def hold(self, relabelled: int) -> None:
        self._timer.stop()
        self.relabelled = relabelled
        self.changed.emit()

    def _wait(self, milliseconds: int) -> None:
        self._timer.start(milliseconds // (_HURRY if self._session.hurried else 1))
        self.changed.emit()

    def _next(self) -> None:
        result = self._session.solved_here
        self.relabelled += 1
        if result and result.sigma and self.relabelled < len(result.sigma):
            self._wait(min(_RELABEL_MS // len(result.sigma), 600))
        else:
            self.finish()

    def finish(self) -> None:
        self.hold(_DONE)
