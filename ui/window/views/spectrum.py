"""The eigenvalues that the projection onto C2 chooses from."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt

from sudokudr.formulations import FORMULATIONS
from sudokudr.runs.frame import Frame
from ui.window.models.workspace import Workspace
from ui.window.plots.legend import Legend, LegendKey
from ui.window.plots.plot import Plot, pen
from ui.window.plots.scales import round_up
from ui.window.theme import appearance
from ui.window.views.base import View
from ui.window.widgets import column

# The cut is what matters, so the picture ends a little after it.
_SHOWN_IN_RANKS = 3
_FEWEST_SHOWN = 60
_RESCALE_BELOW = 0.4  # Of the axis. Until the largest value falls so low, the axis stands still.


class SpectrumView(View):
    """The eigenvalues of the reflection, and the cut after m − 1 of them"""

    needs = ("spectrum",)

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.plot = Plot("Spectrum")
        self._legend = Legend()
        self.plot.name_axes("eigenvalues, largest first")
        self._zero = self.plot.add(pg.InfiniteLine(0, angle=0))
        self.cut = self.plot.add(pg.InfiniteLine())
        self.kept = self.plot.add(pg.ScatterPlotItem(symbol="o", pen=None))
        self.dropped = self.plot.add(pg.ScatterPlotItem(symbol="s", pen=None))
        self._reach = 1.0
        self.setLayout(column(self._legend, self.plot, self.caption, grow=self.plot, margin=6))

    def draw(self, frame: Frame | None) -> None:
        theme = appearance().theme
        rank = max(self.session.puzzle.colors - 1, 1)
        values = np.empty(0) if frame is None or frame.spectrum is None else frame.spectrum
        shown = values[: max(_SHOWN_IN_RANKS * rank, _FEWEST_SHOWN)]
        places = np.arange(1, len(shown) + 1)
        kept = (places <= rank) & (shown > 0)
        top = float(values[0]) if len(values) else 10
        too_high = top > self._reach
        too_low = top <= _RESCALE_BELOW * self._reach
        if too_high or too_low:
            self._reach = round_up(max(1.1 * top, 1))
        self.plot.frame((0, max(len(shown), rank + 1) + 1), (-self._reach, self._reach))
        heights = np.maximum(shown, -0.98 * self._reach)  # Those below the axis are drawn on its floor.
        self.kept.setData(places[kept], heights[kept], brush=theme.accent, size=9 * appearance().scale, symbol="o")
        self.dropped.setData(places[~kept], heights[~kept], brush=theme.muted, size=5 * appearance().scale, symbol="s")
        self._zero.setPen(pen(theme.line))
        self.cut.setPen(pen(theme.warm, 1.5, Qt.PenStyle.DashLine))
        self.cut.setValue(rank + 0.5)
        none = Qt.PenStyle.NoPen
        keys = [LegendKey("kept", theme.accent, none, "o"), LegendKey("dropped", theme.muted, none, "s")]
        self._legend.show_keys([*keys, LegendKey(f"cut after m − 1 = {rank}", theme.warm, Qt.PenStyle.DashLine)])
        self.caption.setText(self._about(frame, rank))

    def _about(self, frame: Frame | None, rank: int) -> str:
        method = self.session.settings.formulation
        if not FORMULATIONS[method].gram:
            return f"The method {method} has no spectrum to cut. Choose a rank method to see one."
        settings = self.session.settings
        points = settings.policy.update.points
        matrix = points.iterate if settings.operator == "c2c1" else points.reflection
        symbol, _, _ = matrix.formula.partition(" =")
        text = f"The spectrum of {symbol}. The projection onto C2 keeps the {rank} largest and drops the rest."
        if frame and frame.spectrum is not None and len(frame.spectrum):
            text += f" The lowest of {len(frame.spectrum)} is {frame.spectrum[-1]:.3g}.".replace("-", "−")
        return text
