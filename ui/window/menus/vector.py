"""Any part of the window as a figure for a paper: on white, without its controls, with a heading and a stamp.

Each widget paints itself onto the file as it does onto the screen, so a new view needs no code for this.
"""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QMarginsF, QPoint, QRect, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QFont, QFontMetrics, QImage, QPageSize, QPainter, QPdfWriter, QPen, QPicture, QRegion
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QAbstractSpinBox,
    QCheckBox,
    QComboBox,
    QGraphicsItem,
    QGraphicsView,
    QLabel,
    QLineEdit,
    QProgressBar,
    QSplitterHandle,
    QTabBar,
    QWidget,
)

from puzzles.errors import InputError
from sudokudr.dr import Array
from sudokudr.figures.tiles import tiles_of
from ui.window.board.canvas import Canvas
from ui.window.board.pictures import content_of, open_buffer
from ui.window.board.sketching import paint_shape
from ui.window.plots.curves import CurvePlot
from ui.window.theme import LIGHT, appearance
from ui.window.widgets import SteadyLabel
from ui.window.widgets.toolbar import Toolbar

_CONTROLS = (QAbstractButton, QAbstractSlider, QAbstractSpinBox, QComboBox, QLineEdit, QProgressBar, QTabBar, Toolbar)
_MARGIN = 8  # Pixels, as are the next three.
_NARROWEST = 420
_HEADING_TYPE, _STAMP_TYPE = 13, 9
_PNG_SCALE = 2
_WRAPPED = Qt.TextFlag.TextWordWrap
_TALL = 100_000


class FigureText(NamedTuple):
    heading: str
    stamp: str = ""
    run_ids: str = ""  # For the file's properties. The stamp may have shortened them.


def choices_in(widgets: Sequence[QWidget]) -> list[str]:
    """Return what their pickers and ticked boxes say, since the figure leaves these out."""
    shown = [each for widget in widgets for each in widget.findChildren(QWidget) if each.isVisible()]
    ticked = [each.text() for each in shown if isinstance(each, QCheckBox) and each.isChecked()]
    return [each.currentText() for each in shown if isinstance(each, QComboBox)] + ticked


def figure_of(widgets: Sequence[QWidget], words: FigureText, form: str, with_captions: bool) -> bytes:
    """Return the content of a "pdf", an "svg" or a "png" file."""
    with _in_the_light_theme():
        pieces = [piece for widget in widgets for piece in _pieces(widget, with_captions)]
        with _with_time_named(pieces), _exporting(pieces, _PNG_SCALE if form == "png" else 1):
            figure = _Figure(pieces, words, widgets[0].window())
            return {"pdf": figure.as_pdf, "svg": figure.as_svg, "png": figure.as_png}[form]()


@contextmanager
def _in_the_light_theme() -> Iterator[None]:
    """Switch to the light theme for a while. No event is handled meanwhile, so the screen never shows it."""
    scheme = appearance().scheme
    appearance().choose(scheme if appearance().theme == LIGHT else "light")
    try:
        yield
    finally:
        appearance().choose(scheme)


def _pieces(widget: QWidget, with_captions: bool) -> Iterator[QWidget]:
    """Yield the widgets that draw something. A plain label only names a control."""
    if not widget.isVisible() or isinstance(widget, (*_CONTROLS, QSplitterHandle)):
        return
    children = [child for child in widget.children() if isinstance(child, QWidget) and not child.isWindow()]
    if isinstance(widget, QLabel):
        if with_captions and isinstance(widget, SteadyLabel):
            yield widget
    elif isinstance(widget, Canvas | QGraphicsView | QAbstractItemView) or not children:
        yield widget
    else:
        for child in children:
            yield from _pieces(child, with_captions)


class _Figure:
    def __init__(self, pieces: list[QWidget], words: FigureText, window: QWidget) -> None:
        self._pieces, self._words, self._window = pieces, words, window
        self._ink = self._inked_part()
        width = max(self._ink.width(), _NARROWEST)
        self._heading_font, self._stamp_font = QFont(window.font()), QFont(window.font())
        self._heading_font.setPixelSize(_HEADING_TYPE)
        self._stamp_font.setPixelSize(_STAMP_TYPE)
        heading = QFontMetrics(self._heading_font).boundingRect(0, 0, width, _TALL, _WRAPPED, words.heading)
        self._heading = QRect(_MARGIN, _MARGIN, width, heading.height())
        self._corner = QPoint(_MARGIN + (width - self._ink.width()) // 2, self._heading.bottom() + _MARGIN)
        self._stamp_lines = _broken(words.stamp, QFontMetrics(self._stamp_font), width)
        stamp_height = len(self._stamp_lines) * QFontMetrics(self._stamp_font).lineSpacing()
        self._stamp = QRect(_MARGIN, self._corner.y() + self._ink.height() + _MARGIN, width, stamp_height)
        self._size = QSize(width + 2 * _MARGIN, self._stamp.bottom() + _MARGIN)

    def _inked_part(self) -> QRect:
        """Find the part that is drawn on. A square plot in a wide view would leave much blank paper."""
        image = QImage(self._window.size(), QImage.Format.Format_RGB32)
        image.fill(LIGHT.panel)
        with QPainter(image) as painter:
            self._paint_pieces(painter)
        rows, columns = np.nonzero((_pixels_of(image)[..., :3] < 255).any(axis=2))
        if not len(rows):
            raise InputError("There is nothing to draw here yet.")
        return QRect(QPoint(int(columns.min()), int(rows.min())), QPoint(int(columns.max()), int(rows.max())))

    def _paint_pieces(self, painter: QPainter) -> None:
        for piece in self._pieces:
            painter.save()
            painter.translate(piece.mapTo(self._window, QPoint()))
            painter.setClipRect(piece.rect())
            _paint(painter, piece)
            painter.restore()

    def _paint_all(self, painter: QPainter) -> None:
        painter.fillRect(QRect(QPoint(), self._size), LIGHT.panel)
        painter.save()
        painter.translate(self._corner - self._ink.topLeft())
        self._paint_pieces(painter)
        painter.restore()
        painter.setPen(LIGHT.text)
        painter.setFont(self._heading_font)
        painter.drawText(self._heading, _WRAPPED, self._words.heading)
        painter.setPen(LIGHT.muted)
        painter.setFont(self._stamp_font)
        painter.drawText(self._stamp, Qt.TextFlag.TextDontClip, "\n".join(self._stamp_lines))

    def _written(self, device: Any, buffer: Any) -> bytes:
        painter = QPainter(device)
        try:
            self._paint_all(painter)
        finally:
            is_complete = painter.end()
        return content_of(buffer, is_complete)

    def as_pdf(self) -> bytes:
        buffer, dots = open_buffer(), self._window.logicalDpiX()
        writer = QPdfWriter(buffer)
        writer.setResolution(dots)
        inches = QSizeF(self._size) / dots
        writer.setPageSize(QPageSize(inches, QPageSize.Unit.Inch, "", QPageSize.SizeMatchPolicy.ExactMatch))
        writer.setPageMargins(QMarginsF())
        writer.setTitle(self._words.run_ids or self._words.heading)
        return self._written(writer, buffer)

    def as_svg(self) -> bytes:
        from PySide6.QtSvg import QSvgGenerator

        buffer, drawing = open_buffer(), QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # Only 1.1 can clip.
        drawing.setOutputDevice(buffer)
        drawing.setResolution(self._window.logicalDpiX())
        drawing.setSize(self._size)
        drawing.setViewBox(QRect(QPoint(), self._size))
        drawing.setTitle(self._words.heading)
        drawing.setDescription(self._words.run_ids)
        return self._written(drawing, buffer)

    def as_png(self) -> bytes:
        image = QImage(self._size * _PNG_SCALE, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(_PNG_SCALE)
        image.setText("Description", self._words.run_ids)
        with QPainter(image) as painter:
            self._paint_all(painter)
        buffer = open_buffer()
        return content_of(buffer, image.save(buffer, "PNG"))  # type: ignore[call-overload]


def _broken(text: str, metrics: QFontMetrics, width: int) -> list[str]:
    """Break a text into lines at any character, since a run ID has no spaces."""
    lines: list[str] = []
    for paragraph in text.splitlines():
        lines.append("")
        for character in paragraph:
            if metrics.horizontalAdvance(lines[-1] + character) > width:
                lines.append("")
            lines[-1] += character
    return lines


def _paint(painter: QPainter, widget: QWidget) -> None:
    if isinstance(widget, Canvas):  # On screen it stamps pixmaps, for speed.
        scene = replace(widget.scene, selected=None, selection=frozenset(), hovered=None, pointed=())
        widget.painter.paint(painter, scene, LIGHT)
    elif isinstance(widget, QGraphicsView):
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        shown = widget.mapToScene(widget.viewport().rect()).boundingRect()
        widget.scene().render(painter, QRectF(widget.viewport().geometry()), shown)
    else:
        recording = QPicture()  # Painted straight onto an SVG, a widget's clipped text lands in the wrong place.
        with QPainter(recording) as recorder:
            widget.render(recorder, QPoint(), QRegion(), QWidget.RenderFlag.DrawChildren)
        painter.drawPicture(0, 0, recording)


@contextmanager
def _with_time_named(pieces: list[QWidget]) -> Iterator[None]:
    """Give the curves' time axis a title for a while. On screen they do without one."""

    def name(plot: CurvePlot, title: str) -> None:
        item = plot.canvas.getPlotItem()
        plot.name_axes(title, item.getAxis("left").labelText or "")
        item.layout.activate()

    with ExitStack() as undo:
        for plot in (piece.parent() for piece in pieces):
            if isinstance(plot, CurvePlot) and not plot.canvas.getAxis("bottom").labelText:
                name(plot, "iteration")
                undo.callback(name, plot, "")
        yield


@contextmanager
def _exporting(pieces: list[QWidget], scale: int) -> Iterator[None]:
    """Let the plots draw outlines where the screen gets bitmaps: for markers, axes and matrices."""
    items = [item for piece in pieces if isinstance(piece, QGraphicsView) for item in piece.scene().items()]
    with ExitStack() as undo:
        for item in items:
            if isinstance(item, pg.GraphicsItem):
                item.setExportMode(True, {"antialias": True})
                undo.callback(item.setExportMode, False)
            if isinstance(item, pg.PlotCurveItem) and item.opts["pen"] and scale > 1:
                wider = QPen(item.opts["pen"])  # Its width is in the device's own pixels.
                wider.setWidthF(scale * max(wider.widthF(), 1))
                undo.callback(item.setPen, item.opts["pen"])
                item.setPen(wider)
            if isinstance(item, pg.ImageItem) and item.isVisible() and item.image is not None:
                tiles = _Tiles(item)
                undo.callback(item.scene().removeItem, tiles)
                undo.callback(item.setOpacity, item.opacity())
                item.setOpacity(0)
        yield


class _Tiles(QGraphicsItem):
    """A stand-in for an image, with a rectangle for each run of equal pixels."""

    def __init__(self, item: Any) -> None:
        super().__init__(item)
        self.setFlag(QGraphicsItem.GraphicsItemFlag.ItemIgnoresParentOpacity)
        if item.qimage is None:
            item.render()
        self._image, self._area = QImage(item.qimage), QRectF(item.boundingRect())
        self._tiles = tiles_of(_pixels_of(self._image))

    def boundingRect(self) -> QRectF:
        return self._area

    def paint(self, painter: QPainter, *_: Any) -> None:
        if self._tiles is None:
            painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
            painter.drawImage(self._area, self._image)
            return
        painter.scale(self._area.width() / self._image.width(), self._area.height() / self._image.height())
        for tile in self._tiles:
            paint_shape(painter, tile)


def _pixels_of(image: QImage) -> Array:
    """Return rows × columns × RGBA."""
    plain = image.convertToFormat(QImage.Format.Format_RGBA8888)
    return np.array(plain.constBits(), np.uint8).reshape(plain.height(), plain.width(), 4)
