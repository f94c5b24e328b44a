"""Which constraints are in dispute, over time. While it is shown, the board has their heat."""

import math
from itertools import groupby

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QHideEvent, QShowEvent

from sudokudr.analysis.disputes import WeightPlace, dispute, places_of
from sudokudr.dr import Array
from sudokudr.runs.frame import Frame
from ui.window.models.workspace import Workspace
from ui.window.models.zoom import Span
from ui.window.plots.plot import Plot, pen, show_image
from ui.window.theme import appearance, rgb
from ui.window.views.base import View
from ui.window.views.moments import moments_of
from ui.window.widgets import button, column, row
from ui.window.widgets.zooming import Zooms

_MOST_ROWS = 300  # More places share a row, which shows the heaviest of them.
_NAMED_IN_CAPTION = 3
_NAMES_WIDTH = 4.6  # Of the left axis, in lines of text.


def _sort_of(place: WeightPlace) -> str:
    """Return a place's sort: “row” for “row 3”, and “diagonal” for “the rising diagonal”."""
    words = [word for word in place.name.split(" at ")[0].split() if word.isalpha()]
    return words[-1]


class WeightsView(View):
    """Which constraints are in dispute, on the board and over time"""

    needs = ("disputes",)

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, caption_lines=3)
        self.plot = Plot("Weights over time", left_width=_NAMES_WIDTH)
        self.plot.box.invertY()
        self.plot.zoom_with(Zooms(self.detail.time))
        self.plot.name_axes("iteration")
        self.image = self.plot.add(pg.ImageItem())
        self._borders = self.plot.add(pg.PlotCurveItem(connect="pairs"))
        self._cursor = self.plot.add(pg.InfiniteLine())
        self.switch = button("Use adaptive", "Choose the method whose constraints have weights", self._use_adaptive)
        self._pointed_row: int | None = None
        self._ruled: object = None
        self.setLayout(column(self.plot, self.caption, row(None, self.switch, None), grow=self.plot, margin=6))
        self.plot.pressed.connect(self.seek)
        self.plot.dragged.connect(self.seek)
        self.plot.pointed.connect(self._point)

    @property
    def _places(self) -> list[WeightPlace]:
        """Return the places of several cells. The cells' own weights are in the board's heat."""
        puzzle = self.session.puzzle
        return places_of(puzzle)[len(puzzle.givens) :]

    @property
    def _has_weights(self) -> bool:
        return self.session.settings.policy.kind.has_weights

    def _use_adaptive(self) -> None:
        self.session.take_method("adaptive")

    def draw(self, frame: Frame | None) -> None:
        report = self.session.report
        self.switch.setVisible(not self._has_weights)
        weights = frame.disputes if frame else None
        places = self._places if weights else []
        for item in (self.image, self._borders):
            item.setVisible(bool(places))
        self._cursor.setVisible(bool(places) and self.session.cursor.iteration is not None)
        if report is None or weights is None or not places:
            self._rule([], self.detail.time.span)
            self.caption.setText(self._why_empty(frame))
            return
        span = self.detail.time.span
        self._rule(places, span)
        samples = self.detail.samples()
        moments = moments_of(samples, report.newest, span)
        over_time = samples["weights"][moments.samples, -len(places) :]
        show_image(self.image, self._picture(over_time))
        self.image.setRect(QRectF(moments.left, 0, moments.width, len(places)))
        self._cursor.setValue(self.session.cursor.iteration or 0)
        self._cursor.setPen(pen(appearance().theme.text, 1.5))
        self.caption.setText(self._about(places, weights.by_place()[-len(places) :]))

    def _picture(self, over_time: Array) -> Array:
        theme = appearance().theme
        heat = dispute(over_time).T
        heat = np.maximum.reduceat(heat, np.arange(0, len(heat), math.ceil(len(heat) / _MOST_ROWS)))[:, :, None]
        blended: Array = heat * rgb(theme.warm) + (1 - heat) * rgb(theme.panel)
        return blended.astype(np.uint8)

    def _rule(self, places: list[WeightPlace], span: Span) -> None:
        """Draw a line between the rows, the columns and the boxes, and a name for each sort."""
        state = (self.session.puzzle, len(places), span, self.plot.size(), appearance().theme, appearance().scale)
        if state == self._ruled:
            return
        self._ruled = state
        self.plot.frame(span, (0, max(len(places), 1)))
        least_rows = len(places) * self.fontMetrics().height() / max(self.plot.height(), 1)  # To hold a name.
        ticks, borders, start = [], [], 0
        for sort, members in groupby(places, _sort_of):
            count = len(list(members))
            if count >= least_rows:
                ticks.append((start + count / 2, sort))
                borders += [start, start + count]
            start += count
        self.plot.tick("left", ticks)
        self._borders.setData(np.tile(span, len(borders)), np.repeat(borders, 2), pen=pen(appearance().theme.line))

    def _why_empty(self, frame: Frame | None) -> str:
        settings = self.session.settings
        if not self._has_weights:
            return f"The method {settings.formulation} has no weights: all of its constraints count alike."
        if frame:
            return "This puzzle has no constraint on more than one cell."
        return "A constraint's weight grows while it stays in dispute. With γ = 0 it cannot, and its gap is shown."

    def _about(self, places: list[WeightPlace], weights: Array) -> str:
        is_fixed = self.session.settings.gamma == 0
        if self._pointed_row is not None and self._pointed_row < len(places):
            name, weight = places[self._pointed_row].name, weights[self._pointed_row]
            if np.isnan(weight):
                return f"The givens settle {name}."
            if is_fixed:
                return f"The gap of {name} is now {weight:.2f} times the mean."
            return f"The weight of {name} is now {weight:.2f}."
        known = np.nan_to_num(weights)
        heaviest = [index for index in np.argsort(-known)[:_NAMED_IN_CAPTION] if known[index] > 1]
        named = ", ".join(f"{places[index].name} ({known[index]:.2f})" for index in heaviest) or "none yet"
        if is_fixed:
            return f"With γ = 0 no weight moves. This is each constraint's gap, over the mean.\nWidest now: {named}."
        return f"The deeper the color, the more a constraint is in dispute.\nHeaviest now: {named}."

    def _point(self, point: QPointF | None) -> None:
        places = self._places if self.image.isVisible() else []
        is_inside = point is not None and 0 <= point.y() < len(places)
        self._pointed_row = int(point.y()) if point is not None and is_inside else None
        self.focus.set(pointed=() if self._pointed_row is None else places[self._pointed_row].cells)

    def showEvent(self, event: QShowEvent) -> None:
        self.focus.set(weights=True)
        super().showEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self.focus.set(weights=False)
        super().hideEvent(event)
