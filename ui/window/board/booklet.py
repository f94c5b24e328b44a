"""A sheet of puzzles on paper, a few to a page, with their solutions on later pages."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPagedPaintDevice, QPageSize, QPainter, QPdfWriter

from puzzles.cancelling import Cancelled, never, stop_if
from puzzles.checking.encoding import Budget
from puzzles.checking.exact import judge
from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.logic.path import path_of
from puzzles.puzzle import Puzzle
from ui.window.board.canvas import PAINTERS
from ui.window.board.painter import font_of
from ui.window.board.pictures import content_of, open_buffer
from ui.window.board.scene import sheet_scene
from ui.window.theme import LIGHT

Align = Qt.AlignmentFlag
COLUMNS_AND_ROWS = {1: (1, 1), 2: (1, 2), 4: (2, 2), 6: (2, 3)}  # For each number of puzzles to a page.
PAPERS = {"a4": QPageSize.PageSizeId.A4, "letter": QPageSize.PageSizeId.Letter}
_CHECK_SECONDS = 10.0
# Lengths are in thousandths of the page's shorter side.
_MARGIN = 60
_GAP = 36
_TITLE = 30
_FOOT = 30
_BOARD_PIXELS = 720  # A board is drawn at this size and then scaled, so that its lines keep their proportions.
_RULES_SHARE = 0.3  # The most of a puzzle's room that its rules may take.
_RULES_TYPE = (14, 12, 10, 8)  # The first of these sizes at which they fit.
_LARGE_BOARD = 16  # Rows. Solutions of smaller ones are legible six to a page.


class Entry(NamedTuple):
    puzzle: Puzzle
    grade: str
    solution: tuple[int, ...] | None
    remark: str  # On the solution.


class _Panel(NamedTuple):
    sheet: Sheet
    title: str
    aside: str
    rules: str = ""


def prepared(puzzle: Puzzle, cancelled: Cancelled = never) -> Entry:
    """The slow part, which needs no Qt."""
    stop_if(cancelled)
    if "digits" not in puzzle.editable():
        raise InputError(f"{puzzle.name or 'this puzzle'} is no grid of digits, so it cannot go on a sheet of puzzles")
    if flaw := puzzle.flaw():
        raise InputError(f"{puzzle.name}: {flaw}")
    verdict = judge(puzzle, Budget(_CHECK_SECONDS, cancelled=cancelled))
    remarks = {"one": "", "several": "several solutions", "none": "no solution", "unknown": "not fully checked"}
    remark = remarks[verdict.solutions]
    grade = remark or path_of(puzzle, verdict, cancelled).grade or ""
    return Entry(puzzle, grade, verdict.examples[0] if verdict.examples else None, remark)


def _pages(entries: Sequence[Entry], per_page: int, with_solutions: bool) -> Iterator[tuple[list[_Panel], int, str]]:
    """Each page's panels, how many it has room for, and its footnote."""
    puzzles, solutions = [], []
    for number, (puzzle, grade, solution, remark) in enumerate(entries, 1):
        title = f"{number}. {puzzle.name}" if len(entries) > 1 else puzzle.name
        rules = " ".join([*puzzle.meanings(), puzzle.prose]) if puzzle.has_more_to_say else ""
        puzzles.append(_Panel(Sheet(puzzle), title, grade, rules))
        solutions.append(_Panel(Sheet(puzzle, solution or ()), title, remark or "solution"))
    for start in range(0, len(puzzles), per_page):
        yield puzzles[start : start + per_page], per_page, ""
    is_large = any(entry.puzzle.outline and entry.puzzle.outline.rows >= _LARGE_BOARD for entry in entries)
    room = max(per_page, 2 if is_large else 6)
    for start in range(0, len(solutions) if with_solutions else 0, room):
        yield solutions[start : start + room], room, "Solutions, found by the exact checker"


def draw_booklet(device: QPagedPaintDevice, entries: Sequence[Entry], per_page: int, with_solutions: bool) -> bool:
    painter = QPainter()
    if not painter.begin(device):
        return False
    scale = min(device.width(), device.height()) / 1000
    painter.scale(scale, scale)
    page = QRectF(0, 0, device.width() / scale, device.height() / scale).adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
    for number, (panels, room, footnote) in enumerate(_pages(entries, per_page, with_solutions), 1):
        if number > 1:
            device.newPage()
        for panel, place in zip(panels, _places(page.adjusted(0, 0, 0, -_FOOT), room), strict=False):
            _draw_panel(painter, panel, place)
        painter.setFont(font_of(13))
        painter.setPen(QColor(LIGHT.muted))
        painter.drawText(page, Align.AlignBottom | Align.AlignLeft, footnote)
        painter.drawText(page, Align.AlignBottom | Align.AlignRight, str(number))
    return painter.end()


def _places(page: QRectF, count: int) -> Iterator[QRectF]:
    columns, rows = sorted(COLUMNS_AND_ROWS[count], reverse=page.width() > page.height())
    width, height = (page.width() + _GAP) / columns, (page.height() + _GAP) / rows
    for index in range(count):
        row, column = divmod(index, columns)
        yield QRectF(page.left() + column * width, page.top() + row * height, width - _GAP, height - _GAP)


def _draw_panel(painter: QPainter, panel: _Panel, place: QRectF) -> None:
    rules_height = 0.0
    for pixels in _RULES_TYPE if panel.rules else ():
        painter.setFont(font_of(pixels))
        rules_height = painter.boundingRect(place, Qt.TextFlag.TextWordWrap, panel.rules).height() + pixels / 2
        if rules_height <= _RULES_SHARE * place.height():
            break
    rules_height = min(rules_height, _RULES_SHARE * place.height())
    side = math.floor(min(place.width(), place.height() - _TITLE - rules_height))
    board = QRectF(place.center().x() - side / 2, place.top() + _TITLE, side, side)
    painter.setPen(QColor(LIGHT.text))
    below = QRectF(place.left(), board.bottom(), place.width(), rules_height)
    painter.drawText(below, Align.AlignBottom | Align.AlignHCenter | Qt.TextFlag.TextWordWrap, panel.rules)
    _draw_heading(painter, panel, QRectF(board.left() + 2, place.top(), side - 4, _TITLE))
    painter.save()
    painter.translate(board.topLeft())
    painter.scale(side / _BOARD_PIXELS, side / _BOARD_PIXELS)
    board_painter = PAINTERS[panel.sheet.puzzle.kind](panel.sheet.puzzle)
    board_painter.fit(QRectF(0, 0, _BOARD_PIXELS, _BOARD_PIXELS))
    board_painter.paint(painter, sheet_scene(panel.sheet), LIGHT)
    painter.restore()


def _draw_heading(painter: QPainter, panel: _Panel, line: QRectF) -> None:
    painter.setFont(font_of(15))
    painter.setPen(QColor(LIGHT.muted))
    painter.drawText(line, Align.AlignRight | Align.AlignVCenter, panel.aside)
    room = round(line.width()) - painter.fontMetrics().horizontalAdvance(f"  {panel.aside}")
    painter.setFont(font_of(17, bold=True))
    painter.setPen(QColor(LIGHT.text))
    title = painter.fontMetrics().elidedText(panel.title, Qt.TextElideMode.ElideMiddle, room)
    painter.drawText(line, Align.AlignLeft | Align.AlignVCenter, title)


def booklet_pdf(entries: Sequence[Entry], per_page: int, with_solutions: bool, paper: str) -> bytes:
    buffer = open_buffer()
    writer = QPdfWriter(buffer)
    writer.setPageSize(QPageSize(PAPERS[paper]))
    writer.setCreator("Sudoku DR")
    return content_of(buffer, complete=draw_booklet(writer, entries, per_page, with_solutions))
