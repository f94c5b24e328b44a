"""The iterations on show, which all plots against time share."""

from collections.abc import Sequence

from ui.window.models.kept_runs import KeptRuns
from ui.window.models.qt import QObject
from ui.window.models.session import Session
from ui.window.models.zoom import Zoom

_SHORTEST = 10  # Iterations, so that the first steps do not rescale it one by one.
_HEADROOM = 1.12  # While a run grows, the axis grows in steps: one that moves all the time is restless and slow.


class TimeAxis(Zoom):
    """A time axis that spans the runs of these sessions, and any that are overlaid."""

    def __init__(self, parent: QObject, sessions: Sequence[Session], kept: KeptRuns | None = None) -> None:
        super().__init__(parent, narrowest=_SHORTEST)
        self.whole = (0, _SHORTEST)
        self._sessions = sessions
        self._kept = kept
        for session in sessions:
            session.changed.connect(self._fit)
        if kept:
            kept.changed.connect(self._fit)

    def _fit(self) -> None:
        ends = [session.report.newest for session in self._sessions if session.report]
        if self._kept:
            ends += [run.iteration for _, run in self._kept.overlays()]
        end = max([_SHORTEST, *ends])
        if not any(session.playing for session in self._sessions):
            self.whole = (0, end)
        elif not end <= self.whole[1] <= _HEADROOM * end:
            self.whole = (0, int(_HEADROOM * end))
        cursor = self._sessions[0].cursor.iteration
        self.anchor = end if cursor is None else cursor
        if self.span[1] > self.whole[1]:
            self.reset()
