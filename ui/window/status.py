"""A run's state in words and in numbers."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QStatusBar

from puzzles.exact import Verdict
from ui.window.session import Session
from ui.window.widgets import Line
from ui.window.workspace import Workspace


def state_of(session: Session, verdict: Verdict | None = None) -> str:
    report = session.report
    if report is None:
        return "Setting up…" if session.active else "Ready. Press Run to watch DR work, or Solve now for the answer."
    if report.frame.departed:
        return "⚠ This replay departs from the recorded run: it was made where rounding differs."
    if report.frame.iteration < report.newest:
        return f"Looking back at iteration {report.frame.iteration:,} of {report.newest:,}"
    if report.result and report.result.solution:
        kind = verdict.solutions if verdict else "one"
        caveat = {"several": " · one of several solutions", "unknown": " · there may be other solutions"}.get(kind, "")
        seconds, decimals = report.result.seconds, 3 if report.result.seconds < 0.1 else 2
        return f"Solved in {report.newest:,} iterations · {seconds:.{decimals}f} s · checked{caveat}"
    trap = f" · {report.trap.message}" if report.trap else ""
    if report.result:
        hope = "" if verdict and verdict.solutions == "none" else " · a solution may still exist"
        return f"Stopped at the limit of {report.newest:,} iterations{trap or hope}"
    if session.playing:
        return f"Running{trap or f' · {len(report.frame.clashes):,} clashes'}"
    return f"Paused: {report.paused_because}{trap}" if report.paused_because else f"Paused{trap}"


def numbers_of(session: Session) -> str:
    frame, rate = session.frame, session.iterations_per_second
    if frame is None:
        return ""
    error = "0" if frame.error < 1e-11 else f"{frame.error:.3g}"
    return f"iteration {frame.iteration:,} · Error {error} · gap {frame.gap:.3g}" + f" · {rate:,.0f}/s" * (rate > 0)


class StatusBar(QStatusBar):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.state, self.numbers = Line(), Line("muted")
        self.numbers.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.setSizeGripEnabled(False)
        self.setContentsMargins(8, 0, 8, 2)
        self.addPermanentWidget(self.state, 5)
        self.addPermanentWidget(self.numbers, 3)
        workspace.session.changed.connect(self._show)
        workspace.verdicts.changed.connect(self._show)
        self._show()

    def set_quiet(self, quiet: bool) -> None:
        """It speaks of the solver's run, which other pages do not show."""
        self.state.setHidden(quiet)
        self.numbers.setHidden(quiet)

    def _show(self) -> None:
        self.state.setText(state_of(self._workspace.session, self._workspace.verdicts.current))
        self.numbers.setText(numbers_of(self._workspace.session))
