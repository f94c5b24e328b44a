"""Many starts at once: how long they survive, and a map of them. A click opens a start's run."""

import math
from dataclasses import replace

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QBoxLayout, QCheckBox, QSlider

from sudokudr.analysis.start_map import UNKNOWN, UNSOLVED, StartMap
from sudokudr.analysis.starts import Starts
from sudokudr.concur import loading
from sudokudr.runs.frame import Frame
from sudokudr.settings import Settings
from ui.window.models.starts import LIMIT, PICTURES, StartsModel
from ui.window.models.workspace import Workspace
from ui.window.plots.start_map import MapPlot, Pixel
from ui.window.plots.survival import SurvivalPlot
from ui.window.views.base import View
from ui.window.widgets import (
    LARGEST,
    SteadyLabel,
    choose,
    column,
    combo,
    container,
    described,
    label,
    row,
    signals_blocked,
    spin,
)

_TITLES = ("Survival curve", "Map of the steps", "Map of a cell's guess")
_MOST_STARTS = 100_000
_SLIDER_STEPS = 150  # By then even the nasty Sudoku's regions are dust.
# In heights of a line: the room that the map's controls and words need beside it, and above it.
_ROOM_BESIDE, _ROOM_ABOVE = 12, 9
_LINES_ABOVE = 3
_CAPTION_LENGTH = 75  # In heights of a line: that of the longest words about a curve.


class StartsView(View):
    """Many starts at once: how hard the puzzle is, and a map of DR's chaos"""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.model = model = StartsModel(self, self.session.setup, self.focus, workspace.tasks)
        self.which = combo("Picture", "What to show of the starts", zip(_TITLES, PICTURES, strict=True))
        self.count = spin("Starts", "How many seeds to run", 10, _MOST_STARTS, model.count)
        self.count.setSingleStep(100)
        tip = "Keep this curve, and then change the method or a setting to lay another over it"
        self.keep = described(QCheckBox("Keep"), "Keep to compare", tip)
        tip = "The step at which the selected cell's guess is shown"
        self.step = spin("Step", tip, 0, LARGEST, model.step)
        self.step.setMaximumWidth(70)
        self.slider = described(QSlider(Qt.Orientation.Horizontal), "Step slider", tip)
        self.slider.setMaximum(_SLIDER_STEPS)
        self.curves, self.map = SurvivalPlot(), MapPlot()
        self.notes = SteadyLabel("muted", 2)
        self.notes.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop)

        self._for_curves = container(row(self.count, label("starts"), self.keep))
        self._for_guess = container(row(label("Step"), self.step, self.slider, grow=self.slider))
        top = row(self.which, self._for_curves, None)
        parts = (top, self._for_guess, self.map.legend, self.curves.legend, self.curves, self.caption, self.notes)
        beside = column(*parts, grow=self.curves)
        beside.addStretch()
        self._both = row(beside, self.map, margin=6)
        self.setLayout(self._both)
        self._pointed: Pixel | None = None
        self._drawn: object = None

        self.which.currentIndexChanged.connect(lambda: model.choose(picture=self.which.currentData()))
        self.count.valueChanged.connect(lambda count: model.choose(count=count))
        self.keep.toggled.connect(lambda is_kept: model.keep(model.settings if is_kept else None))
        for control in (self.step, self.slider):
            control.valueChanged.connect(lambda step: model.choose(step=step))
        self.curves.chosen.connect(self._open_start)
        self.map.chosen.connect(self._open_pixel)
        self.map.moved.connect(model.look_at)
        self.map.pointed.connect(self._point)
        model.changed.connect(self.refresh)

    def draw(self, frame: Frame | None) -> None:
        model = self.model
        model.follow()
        self._show_controls()
        if model.picture == "survival":
            is_autos = model.settings.formulation != self.session.setup.chosen.formulation
            aside = f"(for many starts, Auto takes {model.settings.formulation})" if is_autos else ""
            drawn = (model.curves, model.count, aside, self.curves.size(), self.palette().base().color(), self.font())
            if drawn != self._drawn:  # A run on show asks for thirty pictures a second.
                self._drawn = drawn
                self.curves.show_samples(model.curves, model.count, aside)
            words = self._curves_in_words(model.curves) if model.curves else ""
        else:
            shown = self.session.settings
            is_on_map = self.session.active and shown.seed == model.settings.seed
            self.map.show_map(model.map, model.region, model.home, shown.offset if is_on_map else None)
            words = self._map_in_words(model.map) if model.map else ""
        waiting = f"{loading.COMPILING}…" if loading.compiling.is_set() else "The first starts are under way…"
        for caption in (self.caption, self.notes):
            caption.setText(model.problem or words or waiting)

    def _show_controls(self) -> None:
        model, is_map = self.model, self.model.picture != "survival"
        with signals_blocked(self.which, self.count, self.keep, self.step, self.slider):
            choose(self.which, model.picture)
            self.keep.setChecked(model.kept is not None)
            for control, value in ((self.count, model.count), (self.step, model.step), (self.slider, model.step)):
                if control.value() != value:  # Or what is being typed would be lost.
                    control.setValue(value)
        for part in (self._for_curves, self.curves.legend, self.curves, self.caption):
            part.setHidden(is_map)
        for part in (self.map, self.map.legend, self.notes):
            part.setVisible(is_map)
        self._for_guess.setVisible(model.picture == "guess")
        self._arrange()

    def _arrange(self) -> None:
        """Put the controls and words beside the square map or above it, whichever leaves it larger."""
        line = self.fontMetrics().lineSpacing()
        with_words_beside = min(self.height(), self.width() - _ROOM_BESIDE * line)
        with_words_above = min(self.width(), self.height() - _ROOM_ABOVE * line)
        if with_words_above > with_words_beside:
            direction, shares, lines = QBoxLayout.Direction.TopToBottom, (0, 1), _LINES_ABOVE
        else:
            direction, shares = QBoxLayout.Direction.LeftToRight, (self.width() - with_words_beside, with_words_beside)
            lines = max(self.height() // line - _ROOM_ABOVE + 2, _LINES_ABOVE)
        self._both.setDirection(direction)
        for place, share in enumerate((1, 0) if self.map.isHidden() else shares):
            self._both.setStretch(place, max(share, 0))
        self.notes.set_lines(lines)
        self.caption.set_lines(max(math.ceil(_CAPTION_LENGTH * line / max(self.width(), 1)), 2))

    def _curves_in_words(self, samples: list[Starts]) -> str:
        starts = samples[0]
        limit = f"{starts.settings.max_iterations:,} steps"
        if starts.ended < starts.count:
            return " ".join(
                [f"{starts.ended:,} of {starts.count:,} starts have ended…", *starts.survival.in_words()[:1]]
            )
        tally = f"{starts.solved:,} of {starts.count:,} solved within {limit}."
        advice = [] if starts.solved else ["The limit can be raised in Settings."]
        return " ".join([tally, *starts.survival.in_words(), *advice])

    def _map_in_words(self, start_map: StartMap) -> str:
        side = len(start_map.values)
        method = start_map.settings.describe(with_start=False)
        lines = [f"{start_map.subject.in_words(start_map.puzzle)}, by {method}."]
        progress = "" if start_map.ended == side**2 else f", {start_map.ended / side**2:.0%} done"
        lines.append(f"{side}×{side} starts in a square {2 * start_map.region.radius:.2g} wide{progress}.")
        if self._pointed and max(self._pointed) < side:
            lines.append(_pixel_in_words(start_map, self._pointed))
        elif start_map.subject.cell is None:
            lines.append("Each pixel is a run: click to open it. The wheel zooms.")
        else:
            lines.append("Select another cell on the board, or click a pixel to open its run.")
        return "\n".join(lines)

    def _point(self, point: QPointF | None) -> None:
        self._pointed = None if point is None else self.map.pixel_at(point)
        self.refresh()

    def _open_start(self, starts: Starts, steps: float) -> None:
        settings, taken = starts.nearest(steps)
        self.workspace.open_start(_unlimited(settings) if taken < settings.max_iterations else settings)

    def _open_pixel(self, row: int, column: int) -> None:
        start_map = self.model.map
        assert start_map is not None
        settings, subject = start_map.settings_at(row, column), start_map.subject
        if subject.cell is not None:
            self.workspace.open_start(_unlimited(settings), subject.step)
            self.focus.set(cell=subject.cell)
        else:
            self.workspace.open_start(_unlimited(settings) if start_map.values[row, column] >= 0 else settings)

    def showEvent(self, event: QShowEvent) -> None:
        self.model.set_in_sight(True)
        super().showEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self.model.set_in_sight(False)
        super().hideEvent(event)


def _unlimited(settings: Settings) -> Settings:
    """Return the settings without this view's own limit, which is only needed to stop a run that finds nothing."""
    if settings.max_iterations != LIMIT:
        return settings
    return replace(settings, max_iterations=settings.policy.kind.default_limit)


def _pixel_in_words(start_map: StartMap, pixel: Pixel) -> str:
    value = int(start_map.values[pixel])
    if value == UNKNOWN:
        return "This start has not ended yet."
    if start_map.subject.cell is not None:
        return f"From this start the guess is {start_map.puzzle.symbol(value)}."
    if value == UNSOLVED:
        return f"This start is unsolved after {start_map.settings.max_iterations:,} steps."
    return f"This start is solved in {value:,} steps."
