"""A board as PNG, SVG or PDF, or on paper. Always in the light theme."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QRect, QRectF, QSize
from PySide6.QtGui import QColor, QGuiApplication, QImage, QPagedPaintDevice, QPageSize, QPainter, QPdfWriter

from puzzles.collection import Sheet
from puzzles.graph import Graph
from puzzles.storage import replacing
from ui.window.board.canvas import PAINTERS
from ui.window.board.layout import spread_out
from ui.window.board.painter import CENTRE, font_of
from ui.window.board.scene import Scene, sheet_scene
from ui.window.theme import LIGHT

KINDS = {".png": "PNG image", ".svg": "SVG drawing", ".pdf": "PDF document"}
_SIDE = 720


def _draw(painter: QPainter, scene: Scene) -> None:
    board = PAINTERS[scene.puzzle.kind](scene.puzzle)
    board.fit(QRectF(10, 10, _SIDE - 20, _SIDE - 20))
    board.paint(painter, replace(scene, selected=None, hovered=None, pointed=()), LIGHT)


def draw_page(device: QPagedPaintDevice, scene: Scene) -> bool:
    painter = QPainter()
    if not painter.begin(device):
        return False
    scale = min(device.width(), device.height()) / (_SIDE + 160)
    painter.scale(scale, scale)
    painter.translate(80, 110)
    painter.setFont(font_of(22, True))
    painter.drawText(QRectF(0, -50, _SIDE, 40), CENTRE, scene.puzzle.name)
    _draw(painter, scene)
    return painter.end()


def save_picture(scene: Scene, path: Path, form: str) -> None:
    from PySide6.QtSvg import QSvgGenerator

    with replacing(path) as scratch:
        if form == "pdf":
            writer = QPdfWriter(str(scratch))
            writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
            written = draw_page(writer, scene)
            del writer  # Closes the file.
        elif form == "svg":
            drawing = QSvgGenerator()
            drawing.setFileName(str(scratch))
            drawing.setSize(QSize(_SIDE, _SIDE))
            drawing.setViewBox(QRect(0, 0, _SIDE, _SIDE))
            with QPainter(drawing) as painter:
                written = painter.isActive()
                _draw(painter, scene)
            del drawing
        else:
            image = QImage(2 * _SIDE, 2 * _SIDE, QImage.Format.Format_RGB32)
            image.fill(QColor(LIGHT.panel))
            with QPainter(image) as painter:
                painter.scale(2, 2)
                _draw(painter, scene)
            written = image.save(str(scratch), "PNG")  # type: ignore[call-overload]
        if not written:
            raise OSError("the picture could not be written")


def save_sheet_picture(sheet: Sheet, path: Path, form: str) -> None:
    """For the command line, where no window exists."""
    _application = QGuiApplication.instance() or QGuiApplication([])
    if isinstance(sheet.puzzle, Graph) and not sheet.puzzle.positions:
        sheet = replace(sheet, puzzle=replace(sheet.puzzle, positions=spread_out(sheet.puzzle)))
    save_picture(sheet_scene(sheet), path, form)
