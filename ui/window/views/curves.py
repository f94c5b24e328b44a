"""All the curves of a run."""

from itertools import cycle

from PySide6.QtWidgets import QGridLayout

from sudokudr.runs.frame import Frame
from ui.window.models.workspace import Workspace
from ui.window.plots.curves import CurvePlot, overlaid_curves, own_curves
from ui.window.views.base import View
from ui.window.widgets import column

_GROUPS: tuple[tuple[str, ...], ...] = (("error", "gap"), ("norm",), ("clashes",), ("flips",))


class CurvesView(View):
    """The Error, the gap, ‖x‖, the clashing edges and the entries flipped"""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.plots = {
            names: CurvePlot(" and ".join(names), log="error" in names, time=self.closeup.time) for names in _GROUPS
        }
        self._turns = cycle(_GROUPS)
        grid = QGridLayout()
        for index, plot in enumerate(self.plots.values()):
            grid_row, grid_column = divmod(index, 2)
            grid.addLayout(column(plot.legend, plot, grow=plot), grid_row, grid_column)
            plot.pressed.connect(self.seek)
            plot.dragged.connect(self.seek)
        self.setLayout(column(grid, self.caption, grow=grid, margin=6))
        self.caption.setText(
            "The Error ‖P(a) − a‖ and the gap ‖b − a‖ measure how far the sets disagree. "
            "If ‖x‖ grows while nothing flips, DR is stuck."
        )

    def draw(self, frame: Frame | None) -> None:
        # While DR runs the plots take turns, so that four cost no more than one.
        due = [next(self._turns)] if frame and self.session.playing else _GROUPS
        for names in due:
            curves = own_curves(self.session.run, self.closeup, names) + overlaid_curves(
                self.workspace.kept.overlays(), names[0]
            )
            self.plots[names].show_curves(curves, self.session.cursor.iteration)
