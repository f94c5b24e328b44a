"""A pyqtgraph plot in the app's look, which reports the mouse in data coordinates."""

from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QImage, QMouseEvent, QPen, QWheelEvent
from PySide6.QtWidgets import QApplication, QFrame, QSizePolicy

from sudokudr.dr import Array
from ui.window.models.zoom import Span
from ui.window.plots.scales import linear_ticks, log_ticks
from ui.window.theme import appearance
from ui.window.widgets import column, zooming
from ui.window.widgets.zooming import Zooms

pg.setConfigOptions(imageAxisOrder="row-major", exitCleanup=False)
SYMBOLS = ("o", "s", "t1", "d", "t", "p", "star", "h", "+", "x")
DASHES = (Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DashDotLine, Qt.PenStyle.DotLine)
# In heights of a line: the room for each axis's numbers and for its title, and between two ticks.
_LEFT_NUMBERS = 2.9
_BOTTOM_NUMBERS = 1.3
_TITLE = 1.2
_BETWEEN_TICKS_ACROSS = 5
_BETWEEN_TICKS_UP = 2
_LOWEST = 58  # Pixels, at the usual size of type. In less, three ticks touch each other.
_PANNING_BUTTONS = Qt.MouseButton.MiddleButton | Qt.MouseButton.RightButton  # The left one seeks or selects.
_AXIS_TYPE = 0.88  # Of the usual size, so that the axes stand back from the data.


def pen(color: str | QColor, width: float = 1, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    made = QPen(QColor(color), width * appearance().scale, style)
    made.setCosmetic(True)
    return made


def show_image(item: Any, pixels: Array, colors: Array | None = None) -> None:
    """Show `pixels`, which holds colors, or rows of the table `colors`."""
    item.setImage(pixels, lut=colors, levels=None, autoLevels=False)
    item.render()
    item.qimage = item.qimage.convertToFormat(QImage.Format.Format_RGB32)  # Qt scales no other format quickly.


class Plot(QFrame):
    pointed = Signal(object)  # A QPointF, or None when the mouse leaves.
    pressed = Signal(QPointF)
    dragged = Signal(QPointF)

    def __init__(self, name: str, axes: bool = True, left_width: float = _LEFT_NUMBERS) -> None:
        super().__init__()
        self._left_width = left_width
        self.canvas: Any = pg.PlotWidget(enableMenu=False)
        self._item = self.canvas.getPlotItem()
        self.box = self.canvas.getViewBox()
        self._item.hideButtons()
        self._item.showAxes((axes, False, False, axes))
        self.box.setMouseEnabled(False, False)
        self.box.disableAutoRange()
        self.canvas.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.canvas.viewport().installEventFilter(self)
        self.zooms: Zooms | None = None
        self.zoomed_area: QRectF | None = None  # Where the part on show lies, if it does not fill the plot.
        self._held: QPointF | None = None
        self._framed: object = None
        self._titles = {"bottom": "", "left": ""}
        self.setAccessibleName(name)
        self.setLayout(column(self.canvas))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        appearance().changed.connect(self._restyle)
        self._restyle()

    def zoom_with(self, zooms: Zooms) -> None:
        self.zooms = zooms
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)  # The keys that zoom go to the plot that has the focus.
        self.setAccessibleDescription(zooming.TIP)

    def add(self, item: Any) -> Any:
        self.box.addItem(item, ignoreBounds=True)
        return item

    def name_axes(self, bottom: str, left: str = "") -> None:
        titles = {"bottom": bottom, "left": left}
        if titles != self._titles:
            self._titles = titles
            self._restyle()

    def frame(self, x: Span, y: Span, log_x: bool = False, log_y: bool = False, finest: float = 1) -> None:
        """Set the ranges and the ticks. A log axis holds log₁₀ of its values; ticks on x are `finest` apart or more."""
        line = self.fontMetrics().height()
        across = max(self.width() // (_BETWEEN_TICKS_ACROSS * line), 2)
        up = max(self.height() // (_BETWEEN_TICKS_UP * line), 3)
        wanted = (x, y, log_x, log_y, across, up)
        if wanted != self._framed:
            self._framed = wanted
            self.box.setRange(xRange=x, yRange=y, padding=0)
            self.tick("bottom", log_ticks(*x, across) if log_x else linear_ticks(*x, across, finest))
            self.tick("left", log_ticks(*y, up) if log_y else linear_ticks(*y, up))

    def tick(self, side: str, ticks: list[tuple[float, str]]) -> None:
        self._item.getAxis(side).setTicks([ticks])

    def to_screen(self, x: float, y: float) -> QPointF:
        return QPointF(self.canvas.mapFromScene(self.box.mapViewToScene(QPointF(x, y))))

    def _restyle(self) -> None:
        theme = appearance().theme
        font = QApplication.font()
        font.setPointSizeF(font.pointSizeF() * _AXIS_TYPE)
        line = round(font.pointSizeF() * 1.7)
        self.setMinimumSize(80, round(_LOWEST * appearance().scale))
        self.canvas.setBackground(theme.panel)
        for side, title in self._titles.items():
            axis = self._item.getAxis(side)
            axis.setPen(pen(theme.line))
            axis.setTextPen(pen(theme.muted))
            axis.setStyle(tickFont=font, tickLength=3, hideOverlappingLabels=False)
            axis.label.setFont(font)
            axis.enableAutoSIPrefix(False)
            axis.setLabel(title or None, color=theme.muted)
        left = self._left_width + _TITLE if self._titles["left"] else self._left_width
        bottom = _BOTTOM_NUMBERS + _TITLE if self._titles["bottom"] else _BOTTOM_NUMBERS
        self._item.getAxis("left").setWidth(line * left)
        self._item.getAxis("bottom").setHeight(line * bottom)
        self._item.layout.setContentsMargins(0, line // 2, line, 0)

    def _to_data(self, pixel: QPointF) -> QPointF:
        return QPointF(self.box.mapSceneToView(self.canvas.mapToScene(pixel.toPoint())))

    def _share_at(self, pixel: QPointF) -> QPointF:
        area = self.zoomed_area or self.box.viewRect()
        x, y = (self._to_data(pixel) - area.topLeft()).toTuple()
        return QPointF(x / area.width(), y / area.height())

    def _pan(self, zooms: Zooms, event: QMouseEvent) -> None:
        if event.type() == QEvent.Type.MouseButtonDblClick:
            zooms.reset()
        elif event.type() == QEvent.Type.MouseMove and self._held is not None:
            zooms.pan(self._share_at(self._held) - self._share_at(event.position()))
        self._held = event.position()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind == QEvent.Type.Leave:
            self.pointed.emit(None)
        elif isinstance(event, QWheelEvent) and self.zooms:
            self.zooms.turn_wheel(event, self._share_at(event.position()))
            return True
        elif isinstance(event, QMouseEvent):
            point = self._to_data(event.position())
            if self.zooms and (event.buttons() | event.button()) & _PANNING_BUTTONS:
                self._pan(self.zooms, event)
            elif kind == QEvent.Type.MouseMove and event.buttons():
                self.dragged.emit(point)
            elif kind == QEvent.Type.MouseMove:
                self.pointed.emit(point)
            elif kind != QEvent.Type.MouseButtonRelease:
                self.pressed.emit(point)
            return True
        return False
