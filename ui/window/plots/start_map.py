"""A map of starts, which zooms and pans. Its y is −t, so that the picture's rows go downwards."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QObject, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QKeyEvent

from sudokudr.analysis.start_map import LARGEST_RADIUS, SMALLEST_RADIUS, UNSOLVED, Region, StartMap
from sudokudr.figures.map_colors import UNSOLVED_COLOR, colors_of_steps, picture_of, step_scale
from sudokudr.settings import Offset
from ui.window.models.zoom import Span, Zoom
from ui.window.plots.legend import Legend, LegendKey
from ui.window.plots.plot import Plot, pen
from ui.window.plots.scales import clamp
from ui.window.theme import appearance, hue, hue_table
from ui.window.widgets import signals_blocked
from ui.window.widgets.zooming import TIP, Zooms

Pixel = tuple[int, int]  # A row and a column.
_MOST_DIGIT_KEYS = 16


class _Axis(Zoom):
    """An axis of the map. “Show all” goes back to the first zoom, since the whole plane is only noise."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent, 2 * SMALLEST_RADIUS)
        self.whole = (-LARGEST_RADIUS, LARGEST_RADIUS)
        self.home: Span = self.whole

    def reset(self) -> None:
        self.show(*self.home)


def _spans(region: Region) -> tuple[Span, Span]:
    (s, t), radius = region.center, region.radius
    return (s - radius, s + radius), (-t - radius, -t + radius)


class MapPlot(Plot):
    chosen = Signal(int, int)  # A pixel's row and column.
    moved = Signal(object)  # The Region that the user wants to see.

    def __init__(self) -> None:
        super().__init__("Map of starts", axes=False)
        self.legend = Legend()
        self.image = self.add(pg.ImageItem())
        self._rings = [self.add(pg.ScatterPlotItem(symbol="o", brush=None)) for _ in range(2)]
        self._map: StartMap | None = None
        self._region: Region | None = None
        self._axes = _Axis(self), _Axis(self)
        self.box.invertY(True)
        self.box.setAspectLocked(True)
        self.zoom_with(Zooms(*self._axes))
        self.setToolTip(f"Click a pixel to open its run; Enter opens the middle one. {TIP}")
        self.canvas.viewport().setCursor(Qt.CursorShape.CrossCursor)
        self._both_moved = QTimer(self, singleShot=True, interval=0)
        self._both_moved.timeout.connect(self._tell_region)
        for axis in self._axes:
            axis.changed.connect(self._both_moved.start)
        self.pressed.connect(self._choose)

    def show_map(
        self, start_map: StartMap | None, region: Region | None, home: Region | None, ring: Offset | None
    ) -> None:
        """Show a map. One of an earlier region lies where it belongs, until the next one comes."""
        if start_map is not self._map:
            self._map = start_map
            self._draw(start_map)
        if region and home and region != self._region:
            with signals_blocked(*self._axes):
                for axis, span, home_span in zip(self._axes, _spans(region), _spans(home), strict=True):
                    axis.home = home_span
                    axis.show(*span)
        self._region = region
        if region:
            (left, right), (top, bottom) = _spans(region)
            self.zoomed_area = QRectF(left, top, right - left, bottom - top)
            self.box.setRange(self.zoomed_area, padding=0)
        x, y = ([ring[0]], [-ring[1]]) if ring and start_map else ([], [])
        for item, (color, width) in zip(self._rings, (("#000000", 4), ("#ffffff", 2)), strict=True):
            item.setData(x, y, size=13 * appearance().scale, pen=pen(color, width))

    def _draw(self, start_map: StartMap | None) -> None:
        self.image.setVisible(start_map is not None)
        self.legend.show_keys(_keys(start_map) if start_map else [])
        if start_map:
            self.image.setImage(picture_of(start_map, hue_table(start_map.puzzle.colors)), autoLevels=False)
            self.image.setRect(_area(start_map))

    def pixel_at(self, point: QPointF) -> Pixel | None:
        """Return the pixel whose run gave this point its color."""
        if self._map is None or not (area := _area(self._map)).contains(point):
            return None
        side = len(self._map.values)
        row, column = (
            min(int(side * distance / area.width()), side - 1)
            for distance in (point.y() - area.top(), point.x() - area.left())
        )
        rows, columns = self._map.source_pixels
        return int(rows[row, column]), int(columns[row, column])

    def _choose(self, point: QPointF) -> None:
        if pixel := self.pixel_at(point):
            self.chosen.emit(*pixel)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.zoomed_area:
            self._choose(self.zoomed_area.center())
        else:
            super().keyPressEvent(event)

    def _tell_region(self) -> None:
        if self._region:
            (left, right), (top, bottom) = (axis.span for axis in self._axes)
            radius = clamp((right - left) / 2, SMALLEST_RADIUS, LARGEST_RADIUS)
            self.moved.emit(Region(((left + right) / 2, -(top + bottom) / 2), radius))


def _area(start_map: StartMap) -> QRectF:
    left, right, bottom, top = start_map.extent
    return QRectF(left, -top, right - left, top - bottom)


def _keys(start_map: StartMap) -> list[LegendKey]:
    if start_map.subject.cell is not None:
        digits = np.unique(start_map.values[start_map.values > 0]).tolist()[:_MOST_DIGIT_KEYS]
        swatches = [(start_map.puzzle.symbol(digit), hue(digit).name()) for digit in digits]
    else:
        scale = step_scale(start_map)
        colors = colors_of_steps(scale, scale.ticks).tolist()
        swatches = [(f"{steps:,}", QColor(*color).name()) for steps, color in zip(scale.ticks, colors, strict=True)]
        if (start_map.values == UNSOLVED).any():
            swatches.append(("unsolved", UNSOLVED_COLOR))
    return [LegendKey(label, color, Qt.PenStyle.NoPen, "s") for label, color in swatches]
