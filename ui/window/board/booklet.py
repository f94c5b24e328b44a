"""A sheet of puzzles on paper, a few to a page, with their solutions on later pages."""

import math
import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPagedPaintDevice, QPageSize, QPainter, QPdfWriter

from puzzles.cancelling import Cancelled, never, stop_if
from puzzles.checking.encoding import Budget
from puzzles.checking.exact import judge
from puzzles.collection import Sheet
from puzzles.drawing.fog import without_hidden_clues
from puzzles.errors import InputError
from puzzles.logic.path import path_of
from puzzles.play.document import setters_solution
from puzzles.puzzle import Puzzle
from puzzles.understanding import understood
from puzzles.understanding.telling import rules_to_print, title_with_author
from ui.window.board.canvas import PAINTERS
from ui.window.board.painter import font_of
from ui.window.board.pictures import content_of, open_buffer
from ui.window.board.scene import sheet_scene
from ui.window.theme import LIGHT
from ui.window.widgets.qt_names import Align

COLUMNS_AND_ROWS = {1: (1, 1), 2: (1, 2), 4: (2, 2), 6: (2, 3)}  # For each number of puzzles to a page.
PAPERS = {"a4": QPageSize.PageSizeId.A4, "letter": QPageSize.PageSizeId.Letter}
SETTERS = "the setter's solution"
_CHECK_SECONDS = 10.0
# Lengths are in thousandths of the page's shorter side.
_MARGIN = 60
_GAP = 36
_TITLE = 30
_FOOT = 30
_BOARD_PIXELS = 720  # A board is drawn at this size and then scaled, so that its lines keep their proportions.
_RULES_SHARE = 0.3  # The most of a puzzle's room that its rules may take.
_RULES_TYPE = (14, 12, 10)  # The first of these sizes at which they fit. Longer rules get pages of their own.
_TITLE_TYPE = (17, 15, 13, 11)  # Likewise. A title that is still too long is shortened.
_PAGE_TYPE = 18
_MOST_WORDS = 2000  # More than a page holds.
_WRAPPED = Qt.TextFlag.TextWordWrap
_LARGE_BOARD = 16  # Rows. Solutions of smaller ones are legible six to a page.


class BookletEntry(NamedTuple):
    puzzle: Puzzle
    grade: str
    solution: tuple[int, ...] | None
    remark: str  # On the solution.


class _Panel(NamedTuple):
    sheet: Sheet
    title: str
    aside: str
    rules: str = ""


class _Page(NamedTuple):
    panels: list[_Panel]
    room: int  # For so many panels.
    footnote: str = ""
    text: str = ""


def prepared(puzzle: Puzzle, cancelled: Cancelled = never) -> BookletEntry:
    """Solve and grade a puzzle for printing. This is the slow part, and needs no Qt."""
    puzzle = understood(puzzle, cancelled)
    stop_if(cancelled)
    if "digits" not in puzzle.editable():
        raise InputError(f"{puzzle.name or 'this puzzle'} is no grid of digits, so it cannot go on a sheet of puzzles")
    if puzzle.missing:
        solution = setters_solution(puzzle)
        return BookletEntry(puzzle, "", solution or None, SETTERS if solution else "no solution is known")
    if flaw := puzzle.flaw():
        raise InputError(f"{puzzle.name}: {flaw}")
    verdict = judge(puzzle, Budget(_CHECK_SECONDS, cancelled=cancelled))
    remarks = {"one": "", "several": "several solutions", "none": "no solution", "unknown": "not fully checked"}
    remark = remarks[verdict.solutions]
    grade = remark or path_of(puzzle, verdict, cancelled).grade or "not graded"
    return BookletEntry(puzzle, grade, verdict.examples[0] if verdict.examples else None, remark)


def _pages(
    painter: QPainter, page: QRectF, entries: Sequence[BookletEntry], per_page: int, with_solutions: bool
) -> Iterator[_Page]:
    """Yield the pages: the puzzles, the rules that are too long to stand below them, and the solutions."""
    puzzles, solutions, long_rules = [], [], []
    place = next(_places(page, per_page))
    for number, (puzzle, grade, solution, remark) in enumerate(entries, 1):
        title = f"{number}. {title_with_author(puzzle)}" if len(entries) > 1 else title_with_author(puzzle)
        rules = " ".join(" ".join(rules_to_print(puzzle)).split())
        if rules and not _rules_type(painter, rules, place):
            long_rules += [title, *rules_to_print(puzzle), ""]
            rules = "Its rules follow the puzzles."
        puzzles.append(_Panel(Sheet(puzzle), title, grade, rules))
        if solution or not puzzle.missing:
            solutions.append(_Panel(Sheet(without_hidden_clues(puzzle), solution or ()), title, remark or "solution"))
    for start in range(0, len(puzzles), per_page):
        yield _Page(puzzles[start : start + per_page], per_page)
    for text in _paged(painter, page, long_rules):
        yield _Page([], 1, "Rules", text)
    is_large = any(entry.puzzle.outline and entry.puzzle.outline.rows >= _LARGE_BOARD for entry in entries)
    room = max(per_page, 2 if is_large else 6)
    for start in range(0, len(solutions) if with_solutions else 0, room):
        panels = solutions[start : start + room]
        by_the_checker = [panel.aside != SETTERS for panel in panels]
        source = ", found by the exact checker" if any(by_the_checker) else ""
        yield _Page(panels, room, f"Solutions{source}{'' if all(by_the_checker) or not source else ' unless marked'}")


def _height(painter: QPainter, text: str, pixels: int, place: QRectF) -> float:
    painter.setFont(font_of(pixels))
    return painter.boundingRect(place, _WRAPPED, text).height() + pixels / 2


def _rules_type(painter: QPainter, rules: str, place: QRectF) -> int:
    """Return the largest type in which these rules fit below their puzzle, or 0 if they fit in none."""
    room = _RULES_SHARE * place.height()
    return next((pixels for pixels in _RULES_TYPE if _height(painter, rules, pixels, place) <= room), 0)


def _paged(painter: QPainter, page: QRectF, paragraphs: list[str]) -> Iterator[str]:
    """Yield the text of each page that these paragraphs fill. A page ends between two words where it can."""
    words = re.findall(r"\S{1,60}\s*", "\n".join(paragraphs))

    def overflows(count: int) -> bool:
        return _height(painter, "".join(words[:count]), _PAGE_TYPE, page) > page.height()

    while words:
        count = max(bisect_left(range(min(len(words), _MOST_WORDS) + 1), True, key=overflows) - 1, 1)
        yield "".join(words[:count])
        words = words[count:]


def draw_booklet(
    device: QPagedPaintDevice, entries: Sequence[BookletEntry], per_page: int, with_solutions: bool
) -> bool:
    painter = QPainter()
    if not painter.begin(device):
        return False
    scale = min(device.width(), device.height()) / 1000
    painter.scale(scale, scale)
    page = QRectF(0, 0, device.width() / scale, device.height() / scale).adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
    body = page.adjusted(0, 0, 0, -_FOOT)
    pages = list(_pages(painter, body, entries, per_page, with_solutions))
    for number, (panels, room, footnote, text) in enumerate(pages, 1):
        if number > 1:
            device.newPage()
        for panel, place in zip(panels, _places(body, room), strict=False):
            _draw_panel(painter, panel, place)
        painter.setFont(font_of(_PAGE_TYPE))
        painter.setPen(QColor(LIGHT.text))
        painter.drawText(body, _WRAPPED, text)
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
    if panel.rules:
        rules_height = _height(painter, panel.rules, _rules_type(painter, panel.rules, place), place)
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
    for pixels in _TITLE_TYPE:
        painter.setFont(font_of(pixels, bold=True))
        if painter.fontMetrics().horizontalAdvance(panel.title) <= room:
            break
    painter.setPen(QColor(LIGHT.text))
    title = painter.fontMetrics().elidedText(panel.title, Qt.TextElideMode.ElideMiddle, room)
    painter.drawText(line, Align.AlignLeft | Align.AlignVCenter, title)


def booklet_pdf(entries: Sequence[BookletEntry], per_page: int, with_solutions: bool, paper: str) -> bytes:
    buffer = open_buffer()
    writer = QPdfWriter(buffer)
    writer.setPageSize(QPageSize(PAPERS[paper]))
    writer.setCreator("Sudoku DR")
    return content_of(buffer, complete=draw_booklet(writer, entries, per_page, with_solutions))
