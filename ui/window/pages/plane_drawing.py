"""Drawing two sets in the plane, and a run's way between them."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from puzzles.boards.outline import Point
from sudokudr.analysis.legs import Legs
from sudokudr.analysis.plane import PlaneSet
from sudokudr.dr import Array, UpdateStep
from ui.window.plots.scales import clamp
from ui.window.theme import appearance, hue

REACH = (4.6, 3.4)  # Half the width and the height that are always in view.
FIRST = hue(8)
SECOND = hue(2)
ALTERNATING = hue(5)
_FAR = 1e4  # Pixels. Qt is slow to draw towards points that lie much further off.
_DISC_ALPHA = 60  # Of 255: a path can be seen through it.
_LEG_SPEED = 1.4  # Each leg of a slow step is drawn in part of its time, and then rests to be read.
_AVERAGE_SHOWN_AT = 2.75  # Just after the third leg has arrived.
_OFF_SCREEN = 12  # In the plane's units, even in a very wide window.
_DECIMALS_SEEN = 2  # A hundredth of a unit is about a pixel.


@dataclass
class PlaneDrawing:
    area: QRectF

    @property
    def unit(self) -> float:
        return min(self.area.width() / REACH[0], self.area.height() / REACH[1]) / 2

    def to_screen(self, point: Array | Point) -> QPointF:
        x, y = (clamp(float(value) * self.unit, -_FAR, _FAR) for value in point)
        return self.area.center() + QPointF(x, -y)

    def to_plane(self, point: QPointF) -> Point:
        offset = (point - self.area.center()) / self.unit
        return offset.x(), -offset.y()

    def set(self, painter: QPainter, shape: PlaneSet, color: QColor, name: str) -> None:
        handles = [self.to_screen(handle) for handle in shape.handles]
        size = appearance().scale
        wash = QColor(color)
        wash.setAlpha(_DISC_ALPHA if shape.kind == "disc" else 0)
        painter.setPen(QPen(color, 3 * size))
        painter.setBrush(wash)
        if shape.kind == "line":
            along = QLineF(*handles[:2]).unitVector() if handles[0] != handles[1] else QLineF()
            reach = QPointF(along.dx(), along.dy()) * (self.area.width() + self.area.height())
            painter.drawLine(handles[0] - reach, handles[0] + reach)
        elif shape.kind != "points":
            radius = QLineF(*handles[:2]).length()
            painter.drawEllipse(handles[0], radius, radius)
        painter.setBrush(color if shape.kind == "points" else QColor(appearance().theme.panel))
        for handle in handles:
            painter.drawEllipse(handle, 6 * size, 6 * size)
            if shape.kind == "points" or handle is handles[1]:
                self.name(painter, handle, name)

    def path(self, painter: QPainter, points: Array, color: QColor, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> None:
        places = [self.to_screen(point) for point in points]
        painter.setPen(QPen(color, 1.6 * appearance().scale, style))
        painter.drawLines([QLineF(a, b) for a, b in pairwise(places) if (a - b).manhattanLength() > 1])
        painter.setPen(QPen(color, 6 * appearance().scale, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap))
        painter.drawPoints(places)

    def shadows(self, painter: QPainter, points: Array) -> None:
        painter.setPen(QPen(QColor(appearance().theme.warm), 8 * appearance().scale))
        painter.drawPoints([self.to_screen(point) for point in points])

    def name(self, painter: QPainter, place: QPointF, text: str) -> None:
        painter.save()
        painter.setPen(QColor(appearance().theme.text))
        painter.drawText(place + QPointF(11, -10) * appearance().scale, text)
        painter.restore()

    def slow_step(self, painter: QPainter, step: UpdateStep, legs: Legs, progress: float) -> None:
        """Draw one step slowly. `progress` runs from 0 to 3, one for each leg."""
        theme = appearance().theme
        colors = {"A": FIRST, "B": SECOND, "": QColor(theme.muted)}
        self.name(painter, self.to_screen(step.iterate), "x")
        for index, leg in enumerate(legs):
            share = min(_LEG_SPEED * (progress - index), 1)
            if share > 0:
                *_, start, end = leg.path
                drawn = np.array([*leg.path[:-1], start + share * (end - start)])
                self.path(painter, drawn, colors[leg.uses], Qt.PenStyle.DashLine)
            if share >= 1:
                self.name(painter, self.to_screen(leg.path[-1]), leg.end)
        if progress >= _AVERAGE_SHOWN_AT:
            self.path(painter, np.array([step.iterate, step.following]), QColor(theme.accent))
            self.name(painter, self.to_screen(step.following), "next x")


def distinct(points: Array) -> Array:
    """Return the path until it has nothing new to show: it has converged, closed a cycle or left the screen."""
    as_seen = np.clip(points, -_OFF_SCREEN, _OFF_SCREEN).round(_DECIMALS_SEEN)
    _, first_visits = np.unique(as_seen, axis=0, return_index=True)
    last_new = first_visits.max()
    return points[: last_new + 2]  # One more, to close a cycle.
