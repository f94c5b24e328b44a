"""A sweep over two parameters, live. A click on a tile asks for its median run."""

import math
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QColor, QResizeEvent, QTextOption

from sudokudr.experiments.plan import HeatMap
from sudokudr.experiments.report import tile_colors, tile_in_words
from ui.window.plots.legend import Legend, LegendKey
from ui.window.plots.plot import Plot, show_image
from ui.window.theme import appearance, ink_on, rgb

_VALUES_WIDTH = 3.4  # Of the left axis, in lines of text.


class HeatMapPlot(Plot):
    chosen = Signal(object)  # A Trial.
    told = Signal(str)  # Of the tile that is pointed at. Empty for none.

    def __init__(self) -> None:
        super().__init__("Heat map", left_width=_VALUES_WIDTH)
        self.legend = Legend()
        self.map: HeatMap | None = None
        self._image = self.add(pg.ImageItem())
        self._texts: list[Any] = []
        self.pressed.connect(self._choose)
        self.pointed.connect(self._point)

    def show_map(self, heat_map: HeatMap) -> None:
        self.map = heat_map
        for text in self._texts:
            self.box.removeItem(text)
        self._texts = []
        colors = tile_colors(heat_map)
        pixels = np.full((len(heat_map.y), len(heat_map.x), 3), rgb(appearance().theme.panel), np.uint8)
        for (x, y), tile in heat_map.tiles.items():
            column, row = heat_map.x.index(x), heat_map.y.index(y)
            pixels[row, column] = rgb(colors[x, y])
            self._write(tile_in_words(tile), QPointF(column + 0.5, row + 0.5), ink_on(QColor(colors[x, y])))
        show_image(self._image, pixels)
        self.name_axes(heat_map.x_label, heat_map.y_label)
        self.frame((0, len(heat_map.x)), (0, len(heat_map.y)))
        line = self.fontMetrics().height()
        for side, values, room in (("bottom", heat_map.x, self.width() / 4), ("left", heat_map.y, self.height() / 2)):
            stride = math.ceil(len(values) * line / max(room, 1))
            self.tick(side, [(index + 0.5, f"{values[index]:g}") for index in range(0, len(values), stride)])
        known = sorted((tile.value, place) for place, tile in heat_map.tiles.items() if tile.value is not None)
        ends = [place for _, place in known[:1] + known[-1:]]
        ends += [place for place, tile in heat_map.tiles.items() if tile.value is None]
        keys = {tile_in_words(heat_map.tiles[place])[0]: colors[place] for place in ends}
        self.legend.show_keys([LegendKey(text, color, Qt.PenStyle.NoPen, "s") for text, color in keys.items()])

    def _write(self, lines: list[str], place: QPointF, ink: QColor) -> None:
        """Write as many of the lines as fit a tile."""
        assert self.map is not None
        metrics = self.fontMetrics()
        width = (self.width() - (_VALUES_WIDTH + 2) * metrics.height()) / len(self.map.x)
        height = (self.height() - 3 * metrics.height()) / len(self.map.y)
        if metrics.horizontalAdvance(lines[0]) > width:
            return
        lines = [line for line in lines if metrics.horizontalAdvance(line) <= width]
        if lines := lines[: int(height / metrics.lineSpacing())]:
            text = pg.TextItem("\n".join(lines), ink, anchor=(0.5, 0.5))
            text.setFont(self.font())
            text.textItem.document().setDefaultTextOption(QTextOption(Qt.AlignmentFlag.AlignCenter))
            text.setTextWidth(text.textItem.document().idealWidth())
            text.setPos(place)
            self._texts.append(self.add(text))

    def _place_at(self, point: QPointF | None) -> tuple[float, float] | None:
        heat_map = self.map
        if heat_map and point is not None and 0 <= point.x() < len(heat_map.x) and 0 <= point.y() < len(heat_map.y):
            place = heat_map.x[int(point.x())], heat_map.y[int(point.y())]
            return place if place in heat_map.tiles else None
        return None

    def _point(self, point: QPointF | None) -> None:
        place, text = self._place_at(point), ""
        if self.map and place:
            where = f"{self.map.x_label} {place[0]:g}, {self.map.y_label} {place[1]:g}"
            text = f"{where}: {' · '.join(tile_in_words(self.map.tiles[place]))}"
        self.canvas.viewport().setCursor(Qt.CursorShape.PointingHandCursor if text else Qt.CursorShape.ArrowCursor)
        self.told.emit(text)

    def _choose(self, point: QPointF) -> None:
        if self.map and (place := self._place_at(point)):
            self.chosen.emit(self.map.tiles[place].trial)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.map:
            self.show_map(self.map)
