"""A run's state in words and in numbers."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QProgressBar, QStatusBar

from puzzles.checking.exact import Verdict
from puzzles.errors import counted
from sudokudr.concur.loading import COMPILING
from sudokudr.runs.result import Result
from ui.window.models.session import Session
from ui.window.models.worker import Report
from ui.window.models.workspace import Workspace
from ui.window.widgets import SteadyLabel, described

_ROUNDING_ERROR = 1e-11  # A smaller Error is rounding alone, and is shown as 0.
_BRIEF_SECONDS = 0.1  # A shorter time needs a third decimal to show two digits.
_CAVEATS = {"several": "one of several solutions", "unknown": "there may be other solutions"}
_SEPARATOR = " · "


def state_of(session: Session, verdict: Verdict | None = None) -> str:
    report = session.report
    if session.compiling:
        return f"{COMPILING}…"
    if session.racing:
        return "Starts are racing. The first to find a solution will be shown."
    if session.puzzle.missing:
        return ""
    if report is None:
        rule = session.settings.policy.update.label
        return (
            "Setting up…" if session.active else f"Ready. Press Run to watch {rule} work, or Solve now for the answer."
        )
    if report.frame.departed:
        return "⚠ This replay departs from the recorded run, which another release or computer rounded differently."
    if report.frame.iteration < report.newest:
        looking_back = f"Looking back at iteration {report.frame.iteration:,} of {report.newest:,}"
        return _SEPARATOR.join([looking_back, report.trap.message]) if report.trap else looking_back
    if report.result and report.result.solution:
        return _solved(report.result, verdict)
    if report.result:
        return _stopped(report, verdict)
    was_running = report.instructions.playing and not report.paused_because  # The frame of a pause comes a pull later.
    if session.playing or was_running:
        remark = report.trap.message if report.trap else f"{report.frame.faults:,} clashes"
        return _SEPARATOR.join(["Running", remark])
    parts = [f"Paused: {report.paused_because}" if report.paused_because else "Paused"]
    if report.trap:
        parts.append(report.trap.message)
    return _SEPARATOR.join(parts)


def _solved(result: Result, verdict: Verdict | None) -> str:
    decimals = 3 if result.seconds < _BRIEF_SECONDS else 2
    parts = [
        f"Solved in {counted(result.iterations, 'iteration')} by {result.settings.method}",
        f"{result.seconds:.{decimals}f} s",
    ]
    parts.append("checked")
    if verdict and verdict.solutions in _CAVEATS:
        parts.append(_CAVEATS[verdict.solutions])
    return _SEPARATOR.join(parts)


def _stopped(report: Report, verdict: Verdict | None) -> str:
    parts = [f"Stopped at the limit of {counted(report.newest, 'iteration')}"]
    unsolvable = verdict is not None and verdict.solutions == "none"
    if report.trap:
        parts.append(report.trap.message)
    elif not unsolvable:
        parts.append("a solution may still exist")
    return _SEPARATOR.join(parts)


def numbers_of(session: Session) -> str:
    frame = session.frame
    if frame is None:
        return ""
    error = "0" if frame.error < _ROUNDING_ERROR else f"{frame.error:.3g}"
    parts = [f"iteration {frame.iteration:,}", f"Error {error}", f"gap {frame.gap:.3g}"]
    rate = session.pace.measured_rate
    if session.playing and rate > 0:
        parts.append(f"{rate:,.0f}/s")
    return _SEPARATOR.join(parts)


class StatusBar(QStatusBar):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.state = SteadyLabel()
        self.numbers = SteadyLabel("muted")
        self.numbers.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.busy = described(
            QProgressBar(maximum=0, textVisible=False), "Busy", "DR is being compiled, or starts are racing"
        )
        self.busy.setFixedSize(120, 10)
        self.setSizeGripEnabled(False)
        self.setContentsMargins(8, 0, 8, 2)
        self.addPermanentWidget(self.busy)
        self.addPermanentWidget(self.state, stretch=5)
        self.addPermanentWidget(self.numbers, stretch=3)
        workspace.session.changed.connect(self._show)
        workspace.session.setup.settings_changed.connect(self._show)
        workspace.verdicts.changed.connect(self._show)
        self._show()

    def set_quiet(self, quiet: bool) -> None:
        """Hide or show the run's state, which belongs to Watch alone."""
        self.state.setHidden(quiet)
        self.numbers.setHidden(quiet)

    def _show(self) -> None:
        self.state.setText(state_of(self._workspace.session, self._workspace.verdicts.current))
        self.busy.setVisible(self._workspace.session.compiling or self._workspace.session.racing)
        self.numbers.setText(numbers_of(self._workspace.session))
