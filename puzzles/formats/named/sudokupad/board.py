"""Finding the board in SudokuPad's cells: one Sudoku, perhaps inside a margin of clues, or else a free grid."""

import re
from contextlib import suppress
from dataclasses import replace
from itertools import product
from typing import Any, NamedTuple

from puzzles.boards.free import LONGEST_SIDE, FreeGrid
from puzzles.boards.grid import LARGEST_SIDE, SYMBOLS, Grid
from puzzles.boards.outline import Place
from puzzles.boards.sudoku import Sudoku
from puzzles.cells import Unit
from puzzles.errors import InputError
from puzzles.rules import conflicts

_DIGITS = "1234567890"
_DIGIT_RANGE = re.compile(r"(?:digits|numbers)\D{0,20}\b([01]) ?(?:-|–|to|through) ?(\d)\b(?!\d)", re.IGNORECASE)


class BoardArea(NamedTuple):
    """The part of SudokuPad's cells that is the board."""

    top: int
    left: int
    rows: int
    columns: int

    @property
    def places(self) -> list[Place]:
        return list(product(range(self.top, self.top + self.rows), range(self.left, self.left + self.columns)))

    def cells_at(self, places: Any) -> Unit:
        """Return the cells at these places, leaving out those beyond the board."""
        moved = ((int(place[0]) - self.top, int(place[1]) - self.left) for place in places if place)
        inside = ((row, column) for row, column in moved if 0 <= row < self.rows and 0 <= column < self.columns)
        return tuple(sorted({row * self.columns + column for row, column in inside}))


class WrittenCells(NamedTuple):
    """What the data says of the cells, with each symbol as text."""

    whole: BoardArea
    givens: dict[Place, str]
    solution: dict[Place, str]
    regions: list[list[Place]]


class FoundBoard(NamedTuple):
    board: Grid
    frame: BoardArea
    solution: tuple[int, ...]


def written_in(data: dict[str, Any], solution: Any) -> WrittenCells:
    rows = [row if isinstance(row, list) else [] for row in data["cells"]]
    whole = BoardArea(0, 0, len(rows), max(map(len, rows), default=0))
    if not 0 < min(whole.rows, whole.columns) <= max(whole.rows, whole.columns) <= LONGEST_SIDE:
        raise InputError(f"its grid is {whole.rows}×{whole.columns}, but a side must be from 1 to {LONGEST_SIDE}")
    values = {
        (row, column): str(cell["value"]).strip()
        for row, cells in enumerate(rows)
        for column, cell in enumerate(cells)
        if isinstance(cell, dict) and cell.get("value") is not None
    }
    listed = (region for region in data.get("regions") or [] if isinstance(region, list))
    regions = [list(dict.fromkeys((int(place[0]), int(place[1])) for place in region if place)) for region in listed]
    regions = [region for region in regions if region]
    givens = {place: value for place, value in values.items() if value}
    return WrittenCells(whole, givens, _solution(solution, [whole, _frame_of(regions) or whole]), regions)


def _solution(solution: Any, frames: list[BoardArea]) -> dict[Place, str]:
    """Return the solution's symbol for each place. One that fits no frame says nothing."""
    if isinstance(solution, list):
        symbols = list(map(str, solution))
    else:
        text = str(solution or "").strip()
        symbols = text.split(",") if "," in text else list(text)
    frame = next((frame for frame in frames if len(frame.places) == len(symbols)), None)
    if frame is None or len(set(symbols)) < 2:
        return {}
    pairs = zip(frame.places, symbols, strict=True)
    return {place: symbol.upper() for place, symbol in pairs if symbol.isascii() and symbol.isalnum()}


def _frame_of(regions: list[list[Place]]) -> BoardArea | None:
    if not regions:
        return None
    rows, columns = zip(*(place for region in regions for place in region), strict=True)
    return BoardArea(min(rows), min(columns), max(rows) - min(rows) + 1, max(columns) - min(columns) + 1)


def board_in(written: WrittenCells, prose: str, has_rows_and_columns: bool) -> FoundBoard:
    for frame in _squares(written) if has_rows_and_columns else []:
        with suppress(InputError):
            if found := _sudoku(written, frame, prose):
                return found
    return _free_grid(written)


def _squares(written: WrittenCells) -> list[BoardArea]:
    """Return the squares in which a Sudoku may lie. Nothing may be asked for outside it."""
    whole = written.whole
    asked = [place for place, symbol in written.solution.items() if symbol != "0" and place not in written.givens]
    frames = [_frame_of(written.regions) if len(written.regions) > 1 else None, whole]
    frames.append(_frame_of([asked]) if asked else None)
    return [
        frame
        for frame in frames
        if frame and 1 < frame.rows == frame.columns <= min(LARGEST_SIDE, whole.rows, whole.columns)
        if set(asked) <= set(frame.places) <= set(whole.places)
        if frame == whole or asked or _is_tiled(written.regions, frame)
    ]


def _is_tiled(regions: list[list[Place]], frame: BoardArea) -> bool:
    places = sorted(place for region in regions for place in region)
    return places == frame.places and all(len(region) == frame.rows for region in regions)


def _sudoku(written: WrittenCells, frame: BoardArea, prose: str) -> FoundBoard | None:
    """Return the Sudoku in this frame, or None if the digits show that it is none."""
    side, places = frame.rows, frame.places
    inside = set(places)
    used = {symbol for place, symbol in written.solution.items() if place in inside}
    symbols = _sudoku_symbols(side, used, {text for place, text in written.givens.items() if place in inside}, prose)
    if symbols is None:
        return None
    givens, solution = (_digits(texts, places, symbols) for texts in (written.givens, written.solution))
    boards = [Sudoku(givens, no_boxes=True, symbols=symbols)]
    regions = [region for region in written.regions if inside.issuperset(region)]
    if _is_tiled(regions, frame):
        region_of = {place: number for number, region in enumerate(sorted(regions, key=min)) for place in region}
        boards.insert(0, Sudoku(givens, regions=tuple(map(region_of.__getitem__, places)), symbols=symbols))
    board = next((board for board in boards if not conflicts(board, solution) and not conflicts(board, givens)), None)
    if board is None:
        return None
    if symbols != SYMBOLS[:side]:
        board = replace(board, missing=f"its digits are not those from 1 to {side}")
    return FoundBoard(board, frame, solution if any(solution) else ())


def _sudoku_symbols(side: int, in_solution: set[str], in_givens: set[str], prose: str) -> str | None:
    """Return a Sudoku's symbols, or None if it needs too many. Without a solution, the prose may name them."""
    usual = SYMBOLS[:side]
    used = in_solution | {text for text in in_givens if text.isdecimal()}
    if not in_solution and (match := _DIGIT_RANGE.search(prose)):
        used |= set(map(str, range(int(match[1]), int(match[2]) + 1)))
    if all(_digit(text, usual) for text in used):
        return usual
    from_zero = "0" + usual[:-1]
    if used <= set(from_zero) and len(used) == side:
        return from_zero
    return "".join(sorted(used)) if len(used) == side == len("".join(used)) and in_solution else None


def _free_grid(written: WrittenCells) -> FoundBoard:
    whole = written.whole
    letters = {symbol for symbol in written.solution.values() if len(symbol) == 1}.difference(_DIGITS)
    symbols = _DIGITS + "".join(sorted(letters))
    givens, solution = (_digits(texts, whole.places, symbols) for texts in (written.givens, written.solution))
    return FoundBoard(
        FreeGrid(givens, columns=whole.columns, symbols=symbols), whole, solution if any(solution) else ()
    )


def _digit(text: str, symbols: str) -> int:
    """Return a symbol's digit, or 0 for other text. On a large Sudoku, 10 stands for A."""
    if len(text) == 2 and text.isdecimal() and symbols == SYMBOLS[: len(symbols)]:
        return int(text) if int(text) <= len(symbols) else 0
    return symbols.find(text.upper()) + 1 if len(text) == 1 else 0


def _digits(texts: dict[Place, str], places: list[Place], symbols: str) -> tuple[int, ...]:
    return tuple(_digit(texts.get(place, ""), symbols) for place in places)
