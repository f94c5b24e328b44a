"""A board as PNG, SVG or PDF, or on paper. Always in the light theme, but for snapshots and thumbnails."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QBuffer, QRect, QRectF, QSize, Qt
from PySide6.QtGui import (
    QColor,
    QGuiApplication,
    QImage,
    QImageWriter,
    QPagedPaintDevice,
    QPageSize,
    QPainter,
    QPdfWriter,
    QPixmap,
)
from PySide6.QtWidgets import QWidget

from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.storage import write_file
from puzzles.understanding.telling import rules_to_print, title_with_author
from ui.window.board.canvas import PAINTERS
from ui.window.board.painter import CENTRE, font_of
from ui.window.board.scene import Scene, sheet_scene
from ui.window.theme import LIGHT, Theme

KINDS = {".png": "PNG image", ".svg": "SVG drawing", ".pdf": "PDF document"}
_SIDE = 720  # About the board's size in a large window, so that lines and type keep their proportions.
_BORDER = 10
_PAGE_MARGIN = 80  # In the same units: about 2 cm of an A4 page.
_PAGE_TOP = 110  # Room for the title too.
_RULES_HEIGHT = 340  # What is left of the page below the board.
_RULES_TYPE = (15, 13, 11, 9, 7)  # The first of these sizes at which the rules fit.
_PNG_SCALE = 2  # Sharp on a dense screen, and in print.


def _draw(painter: QPainter, scene: Scene) -> None:
    board = PAINTERS[scene.puzzle.kind](scene.puzzle)
    board.fit(QRectF(_BORDER, _BORDER, _SIDE - 2 * _BORDER, _SIDE - 2 * _BORDER))
    unselected = replace(
        scene, selected=None, selection=frozenset(), highlighted=0, hovered=None, pointed=(), picked=()
    )
    board.paint(painter, unselected, LIGHT)


def draw_page(device: QPagedPaintDevice, scene: Scene) -> bool:
    painter = QPainter()
    if not painter.begin(device):
        return False
    scale = min(device.width(), device.height()) / (_SIDE + 2 * _PAGE_MARGIN)
    painter.scale(scale, scale)
    painter.translate(_PAGE_MARGIN, _PAGE_TOP)
    painter.setFont(font_of(22, bold=True))
    painter.drawText(QRectF(0, -50, _SIDE, 40), CENTRE, title_with_author(scene.puzzle))
    _draw(painter, scene)
    rules = "\n".join(line for line in "\n".join(rules_to_print(scene.puzzle)).splitlines() if line)
    below = QRectF(_BORDER, _SIDE + _BORDER, _SIDE - 2 * _BORDER, _RULES_HEIGHT)
    for pixels in _RULES_TYPE:
        painter.setFont(font_of(pixels))
        if painter.boundingRect(below, Qt.TextFlag.TextWordWrap, rules).height() <= _RULES_HEIGHT:
            break
    painter.setPen(QColor(LIGHT.text))
    painter.drawText(below, Qt.TextFlag.TextWordWrap, rules)
    return painter.end()


def save_picture(scene: Scene, path: Path, form: str) -> None:
    """Save a scene as a picture. Qt's writers take no notice of a full disk, so they write to memory first."""
    render = {"pdf": _as_pdf, "svg": _as_svg, "png": _as_png}[form]
    write_file(path, render(scene))


def thumbnail(sheet: Sheet, side: int, ratio: float, theme: Theme) -> QPixmap:
    """Return a thumbnail. It is drawn larger and scaled down, since the painters' thinnest lines take a whole pixel."""
    image = QImage(_SIDE // 2, _SIDE // 2, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    board = PAINTERS[sheet.puzzle.kind](sheet.puzzle)
    board.fit(QRectF(image.rect()))
    with QPainter(image) as painter:
        board.paint(painter, sheet_scene(sheet), theme)
    picture = QPixmap.fromImage(image.scaledToWidth(round(side * ratio), Qt.TransformationMode.SmoothTransformation))
    picture.setDevicePixelRatio(ratio)
    return picture


def save_snapshot(widget: QWidget, path: Path) -> None:
    write_file(path, _png_bytes(widget.grab().toImage()))


def _png_bytes(image: QImage) -> bytes:
    buffer = open_buffer()
    return content_of(buffer, complete=QImageWriter(buffer, b"png").write(image))


def open_buffer() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    return buffer


def content_of(buffer: QBuffer, complete: bool) -> bytes:
    if not complete:
        raise InputError("the picture could not be drawn")
    return bytes(buffer.data().data())


def _as_pdf(scene: Scene) -> bytes:
    buffer = open_buffer()
    writer = QPdfWriter(buffer)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    return content_of(buffer, complete=draw_page(writer, scene))


def _as_svg(scene: Scene) -> bytes:
    from PySide6.QtSvg import QSvgGenerator

    buffer = open_buffer()
    drawing = QSvgGenerator()
    drawing.setOutputDevice(buffer)
    drawing.setSize(QSize(_SIDE, _SIDE))
    drawing.setViewBox(QRect(0, 0, _SIDE, _SIDE))
    painter = QPainter(drawing)
    _draw(painter, scene)
    return content_of(buffer, complete=painter.end())


def _as_png(scene: Scene) -> bytes:
    image = QImage(_PNG_SCALE * _SIDE, _PNG_SCALE * _SIDE, QImage.Format.Format_RGB32)
    image.fill(QColor(LIGHT.panel))
    with QPainter(image) as painter:
        painter.scale(_PNG_SCALE, _PNG_SCALE)
        _draw(painter, scene)
    return _png_bytes(image)


def save_sheet_picture(sheet: Sheet, path: Path, form: str) -> None:
    """Save a sheet as a picture from the command line, where no window exists."""
    _application = QGuiApplication.instance() or QGuiApplication([])
    board = PAINTERS[sheet.puzzle.kind](sheet.puzzle)
    if find_places := board.slow_layout(None):
        board.place(find_places())
        sheet = replace(sheet, puzzle=board.as_placed())
    save_picture(sheet_scene(sheet), path, form)
