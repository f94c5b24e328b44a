"""What the Curves view can show: a run's progress, and three things that explain it."""

from collections.abc import Callable, Sequence
from itertools import cycle
from typing import NamedTuple

import numpy as np
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QGridLayout, QLayout, QWidget

from sudokudr.analysis.gap_vector import GapVector, gap_vector
from sudokudr.analysis.twins import Twins, follow_twin
from sudokudr.experiments.plan import Chart, Series
from sudokudr.runs.frame import Frame
from sudokudr.runs.run import EngineRun
from ui.window.models.explanations import Replayed, SolutionCurves
from ui.window.models.focus import Finding
from ui.window.models.workspace import Workspace
from ui.window.plots.chart import ChartPlot
from ui.window.plots.curves import CurvePlot, overlaid_curves, own_curves
from ui.window.widgets import column, container

_PROGRESS: tuple[tuple[str, ...], ...] = (("error", "gap"), ("norm",), ("clashes",), ("flips",))
_TWO_WIDE, _TWO_HIGH = 20, 10  # In lines of text: the room for two plots side by side, and one above the other.


class Told(NamedTuple):
    caption: str
    finding: Finding | None = None  # For the board.


class Pane(QWidget):
    """One choice of the Curves view. Its docstring is its tooltip, and `refresh` asks for it to be drawn again."""

    title: str

    def __init__(self, workspace: Workspace, refresh: Callable[[], object]) -> None:
        super().__init__()
        self._workspace, self._session, self._detail = workspace, workspace.session, workspace.detail

    def draw(self, run: EngineRun | None, frame: Frame | None) -> Told:
        raise NotImplementedError


class _CurvesPane(Pane):
    """Plots against the iteration, side by side. A small pane shows only those that it needs most."""

    def _lay_out(self, plots: Sequence[CurvePlot], by_need: Sequence[int]) -> None:
        self._boxes = [container(column(plot.legend, plot, grow=plot)) for plot in plots]
        self._by_need = by_need
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSizeConstraint(QLayout.SizeConstraint.SetNoConstraint)
        for plot in plots:
            for signal in (plot.pressed, plot.dragged):
                signal.connect(lambda point: self._session.cursor.seek(round(point.x())))

    def resizeEvent(self, event: QResizeEvent) -> None:
        line = self.fontMetrics().height()
        columns, rows = (1 + (self.width() >= _TWO_WIDE * line), 1 + (self.height() >= _TWO_HIGH * line))
        shown = sorted(self._by_need[: columns * rows])
        for index, box in enumerate(self._boxes):
            self._grid.addWidget(box, *divmod(shown.index(index) if index in shown else 0, columns))
            box.setVisible(index in shown)


class ProgressPane(_CurvesPane):
    """The Error, the gap, ‖x‖, the clashing edges and the entries flipped"""

    title = "Progress"

    def __init__(self, workspace: Workspace, refresh: Callable[[], object]) -> None:
        super().__init__(workspace, refresh)
        self.plots = {names: CurvePlot(" and ".join(names), "error" in names, self._detail.time) for names in _PROGRESS}
        self._turns = cycle(_PROGRESS)
        self._lay_out(list(self.plots.values()), by_need=(1, 2, 3, 0))  # The timeline has the Error too.

    def draw(self, run: EngineRun | None, frame: Frame | None) -> Told:
        # While the run goes on the plots take turns, so that four cost no more than one.
        for names in [next(self._turns)] if frame and self._session.playing else _PROGRESS:
            overlays = overlaid_curves(self._workspace.kept.overlays(), names[0])
            curves = own_curves(run, self._detail, names) + overlays
            self.plots[names].show_curves(curves, self._session.cursor.iteration)
        return Told(
            "The Error ‖P(a) − a‖ and the gap ‖b − a‖ measure how far the sets disagree. "
            "If ‖x‖ grows while nothing flips, the run is stuck."
        )


class SolutionPane(_CurvesPane):
    """The distance to a known solution, and the wrong cells. The run never sees that solution"""

    title = "Against the solution"

    def __init__(self, workspace: Workspace, refresh: Callable[[], object]) -> None:
        super().__init__(workspace, refresh)
        self.plots = {name: CurvePlot(name, False, self._detail.time) for name in ("distance", "wrong")}
        self._curves: SolutionCurves | None = None
        self._lay_out(list(self.plots.values()), by_need=(1, 0))
        workspace.verdicts.changed.connect(refresh)

    def _solution(self) -> tuple[tuple[int, ...] | None, str]:
        """Return the solution to compare with, and whose it is; or else None, and why there is none."""
        verdict, result = self._workspace.verdicts.current, self._session.result
        if result and result.solution:
            return result.solution, "the solution that this run found"
        if verdict is None:
            return None, "The exact checker has no verdict yet."
        if verdict.solutions == "none":
            return None, "This puzzle has no solution. Its gap vector shows where the contradiction lies."
        if not verdict.examples:
            return None, "The exact checker knows no solution. These curves appear once the run has found one."
        whose = "the exact checker's solution"
        return verdict.examples[0], whose if verdict.solutions == "one" else f"{whose} (there may be nearer ones)"

    def draw(self, run: EngineRun | None, frame: Frame | None) -> Told:
        solution, whose = self._solution()
        if run is None or frame is None or solution is None or len(solution) != len(frame.guess):
            self._curves = None
            for plot in self.plots.values():
                plot.show_curves([], None)
            return Told(whose if solution is None else f"Run, to compare the guesses with {whose}.")
        if self._curves is None or self._curves.subject != (run, solution):
            self._curves = SolutionCurves(self._detail, run, solution)
        for name, plot in self.plots.items():
            plot.show_curves(own_curves(run, self._curves, [name]), self._session.cursor.iteration)
        wrong = self._curves.known.wrong_cells(frame.guess)
        count = f"{wrong.sum():,} of {run.puzzle.givens.count(0):,} free cells differ from {whose}."
        finding = Finding(tuple(wrong.astype(float).tolist()), f"Shaded: the cells that differ from {whose}.")
        return Told(f"{count} It is only shown: no step uses it.", finding if wrong.any() else None)


class _ChartPane(Pane):
    def __init__(self, workspace: Workspace, refresh: Callable[[], object]) -> None:
        super().__init__(workspace, refresh)
        self.plot = ChartPlot(self.title)
        self.setLayout(column(self.plot.legend, self.plot, grow=self.plot))


class TwinPane(_ChartPane):
    """How fast a twin of the run, begun a hair's breadth away, parts from it. It begins at the timeline's cursor"""

    title = "Twin orbit"

    def __init__(self, workspace: Workspace, refresh: Callable[[], object]) -> None:
        super().__init__(workspace, refresh)
        self.replay: Replayed[Twins] = Replayed(workspace.tasks, follow_twin, refresh)

    def draw(self, run: EngineRun | None, frame: Frame | None) -> Told:
        twins = self.replay.at(run, self._session.cursor.iteration or 0) if run else None
        self.plot.show_chart(Chart("", "iteration", "‖x − x′‖", _series_of(twins) if twins else [], log_y=True))
        if twins:
            return Told(twins.describe())
        if run is None:
            self.replay.forget()
        return Told(
            "Following a twin…"
            if run
            else "Run, and a twin begins a hair's breadth away: at the start, or at the timeline's cursor."
        )


def _series_of(twins: Twins) -> list[Series]:
    steps = np.flatnonzero(twins.distances > 0)
    series = [
        Series("distance to the twin", 0, (twins.first + steps).tolist(), twins.distances[steps].tolist(), "line")
    ]
    if twins.rate is not None:
        ends = [0, twins.steps]
        at = [twins.first + end for end in ends]
        label = f"growth rate {twins.rate:.2g}".replace("-", "−")
        series.append(Series(label, 1, at, twins.distances[ends].tolist(), "line"))
    return series


class GapPane(_ChartPane):
    """The mean of b − a, cell by cell. In a puzzle with no solution, it lies on the contradiction"""

    title = "Gap vector"

    def __init__(self, workspace: Workspace, refresh: Callable[[], object]) -> None:
        super().__init__(workspace, refresh)
        self.replay: Replayed[GapVector | None] = Replayed(workspace.tasks, gap_vector, refresh)

    def draw(self, run: EngineRun | None, frame: Frame | None) -> Told:
        gap = self.replay.at(run, frame.iteration) if run and frame else None
        series = []
        if gap:
            percents = (100 * gap.shares).tolist()
            series.append(
                Series(
                    "gap vector: each cell's share of its squared length",
                    0,
                    range(1, len(percents) + 1),
                    percents,
                    "bars",
                )
            )
        self.plot.show_chart(Chart("", "cell", "%", series))
        if run is None:
            self.replay.forget()
            return Told("Run. A search cancels in the mean of b − a, and a contradiction remains.")
        if gap is None:
            return Told("Replaying the last steps…" if self.replay.is_busy else "The replay departs from this run.")
        finding = Finding(tuple(gap.heat.tolist()), "Heat: the gap vector, where the sets keep disagreeing.")
        return Told(gap.describe(run.puzzle), finding)


PANES: dict[str, type[Pane]] = {"progress": ProgressPane, "solution": SolutionPane, "twin": TwinPane, "gap": GapPane}
