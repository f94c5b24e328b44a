"""Overlapping grids as text of their whole outline. Holes are spaces, a sign of their own, blanks, or left out."""

import re
from typing import NamedTuple

from puzzles.boards.outline import Place
from puzzles.boards.overlap import SAMURAI, WELL_KNOWN, Corners, Overlap, outline_of
from puzzles.boards.sudoku import SIZES
from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.formats.assembly.entries import Entry, broken
from puzzles.formats.interpret.grids.outlines import (
    AmbiguousError,
    grids_filling,
    is_well_known_size,
    well_known_around,
    well_known_with_rows,
)
from puzzles.formats.interpret.grids.rows import BARS, is_border
from puzzles.formats.syntax.text import Line
from puzzles.rules import conflicts

_SYMBOLS = r"0-9.\-_*xX#?·"
_ROW = re.compile(rf"[{_SYMBOLS} \t,;|!\u2500-\u257f]{{4,300}}")
_SYMBOL = re.compile(rf"[{_SYMBOLS}]")
_NUMBERS = re.compile(r"(?:\S{1,2}[ ,;\t]++){3}\S{1,2}\b")
_TWO_DIGITS = re.compile(r"(?<![0-9.])[0-9]{2}(?![0-9.])")
_DIGITS = "123456789"
_FEWEST_ROWS, _MOST_ROWS = 6, 70
_WIDEST_GRID = 9
_BAND = 3  # Rows. Only after so many can a blank line lie within a puzzle.
_SAMURAI_CELLS, _SAMURAI_SIDE = 369, 21


class _Row(NamedTuple):
    at: int  # The index of its line.
    symbols: dict[int, str]  # By their places in the line.


def read_at(lines: list[Line], index: int) -> tuple[Entry, int] | None:
    """The puzzle whose first row is this line, and the index of the line after it."""
    rows = _rows_from(lines, index)
    if len(rows) < _FEWEST_ROWS:
        return None
    # Blank lines may part its bands, or part it from the next puzzle. The longest reading wins.
    breaks = [count for count in range(1, len(rows)) if _has_blank_between(lines, rows[count - 1], rows[count])]
    for count in sorted({len(rows), *breaks}, reverse=True):
        is_one_paragraph = count == min([*breaks, len(rows)])
        try:
            puzzle = _puzzle(rows[:count], is_one_paragraph)
        except InputError as error:
            if not is_one_paragraph:
                continue
            return broken(lines[index][0], str(error)), rows[count - 1].at + 1
        if puzzle:
            entry = Entry(lines[index][0], sheet=Sheet(puzzle))
            return entry, rows[count - 1].at + 1
    return None


def read_line(text: str, number: int) -> Entry | None:
    """A samurai on one line: the cells that exist, or all 21×21 places."""
    text = text.strip()
    if len(text) not in (_SAMURAI_CELLS, _SAMURAI_SIDE**2) or not re.fullmatch(rf"[{_SYMBOLS} ]+", text):
        return None
    if len(text) == _SAMURAI_CELLS:
        return None if " " in text else Entry(number, sheet=Sheet(Overlap(tuple(map(_value, text)))))
    symbols = {divmod(position, _SAMURAI_SIDE): symbol for position, symbol in enumerate(text)}
    filled = {place for place, symbol in symbols.items() if symbol in _DIGITS}
    if SAMURAI not in well_known_around(filled, _SAMURAI_SIDE, _SAMURAI_SIDE):
        return None
    return Entry(number, sheet=Sheet(_overlap(symbols, SAMURAI, 9)))


def _has_blank_between(lines: list[Line], row: _Row, following: _Row) -> bool:
    return any(not text.strip() for _, text in lines[row.at + 1 : following.at])


def _rows_from(lines: list[Line], start: int) -> list[_Row]:
    rows: list[_Row] = []
    before_paragraph = 0
    for index in range(start, min(start + 2 * _MOST_ROWS, len(lines))):
        text = lines[index][1]
        if not text.strip():
            if len(rows) - before_paragraph not in (0, _BAND):
                break
            before_paragraph = len(rows)
            continue
        if rows and is_border(text.replace("#", "-")):
            continue
        symbols = _symbols_of(text)
        if len(symbols) < min(SIZES):
            break
        rows.append(_Row(index, symbols))
        if len(rows) == _WIDEST_GRID and _are_of_one_grid(rows):
            return []  # By now a second grid would have begun.
    if any("." in row.symbols.values() or "0" in row.symbols.values() for row in rows):
        dashes = [row for row in rows if set(row.symbols.values()) == {"-"}]
        rows = [row for row in rows if row not in dashes]  # Borders, since the blanks are written otherwise.
    return rows


def _are_of_one_grid(rows: list[_Row]) -> bool:
    return len({len(row.symbols) for row in rows}) == 1 and len(rows[0].symbols) <= _WIDEST_GRID


def _symbols_of(text: str) -> dict[int, str]:
    if not _ROW.fullmatch(text) or (_NUMBERS.search(text) and _TWO_DIGITS.search(text)):
        return {}
    for delimiter in ",;\t":
        if text.count(delimiter) >= min(SIZES):
            fields = [field.strip() or " " for field in text.split(delimiter)]
            return dict(enumerate(fields)) if all(len(field) == 1 for field in fields) else {}
    return {match.start(): match[0] for match in _SYMBOL.finditer(BARS.sub(" ", text))}


def _value(symbol: str) -> int:
    return int(symbol) if symbol in _DIGITS else 0


def _overlap(symbols: dict[Place, str], corners: Corners, size: int) -> Overlap:
    places = outline_of(corners, size).places
    return Overlap(tuple(_value(symbols[place]) for place in places), corners=corners, size=size)


def _puzzle(rows: list[_Row], is_one_paragraph: bool) -> Overlap | None:
    lengths = [len(row.symbols) for row in rows]
    highest = max(_value(symbol) for row in rows for symbol in row.symbols.values())
    if len(rows) < _FEWEST_ROWS or _are_of_one_grid(rows) or highest < 2:  # Only 0s and 1s are a graph.
        return None
    if len(set(lengths)) == 1:
        if not is_one_paragraph and not is_well_known_size(len(rows), lengths[0]):
            return None  # Most likely a page of grids, side by side.
        table = {(y, x): symbol for y, row in enumerate(rows) for x, symbol in enumerate(row.symbols.values())}
        puzzle = _from_table(table, highest)
        if puzzle or len({min(row.symbols) for row in rows}) == 1:
            return puzzle
    columns = {position: x for x, position in enumerate(sorted({position for row in rows for position in row.symbols}))}
    symbols = {(y, columns[position]): symbol for y, row in enumerate(rows) for position, symbol in row.symbols.items()}
    if len(symbols) < len(rows) * len(columns) and (found := grids_filling(set(symbols), highest)):
        return _overlap(symbols, *found)
    if corners := _the_one(well_known_with_rows(lengths)):
        return Overlap(tuple(_value(symbol) for row in rows for symbol in row.symbols.values()), corners=corners)
    return None


def _from_table(symbols: dict[Place, str], highest: int) -> Overlap | None:
    """Every place has a symbol, the holes too."""
    rows, columns = (last + 1 for last in max(symbols))
    for hole in sorted(set(symbols.values()) - set(_DIGITS)):
        if found := grids_filling({place for place, symbol in symbols.items() if symbol != hole}, highest):
            return _overlap(symbols, *found)
    filled = {place for place, symbol in symbols.items() if symbol in _DIGITS}
    fitting = well_known_around(filled, rows, columns)
    if rows == columns and rows in SIZES:
        # It is one large Sudoku, unless its rows repeat digits in a way that only overlapping grids allow.
        repeats = len(filled) - len({(row, symbols[row, column]) for row, column in filled})
        puzzles = [_overlap(symbols, corners, 9) for corners in fitting if repeats > 2]
        return next((puzzle for puzzle in puzzles if not conflicts(puzzle, puzzle.givens)), None)
    if corners := _the_one(fitting):
        return _overlap(symbols, corners, 9)
    is_of_boxes = rows % 3 == 0 and columns % 3 == 0 and min(rows, columns) > 9
    if is_of_boxes and columns not in SIZES and highest <= 9:
        raise AmbiguousError(
            f"these {rows}×{columns} cells may be overlapping grids, but their outline is ambiguous: the holes look "
            "like blanks, and no well-known outline holds these givens. Write the holes as spaces or as #"
        )
    return None


def _the_one(fitting: list[Corners]) -> Corners:
    if len(fitting) > 1:
        names = " or a ".join(WELL_KNOWN[corners] for corners in fitting)
        raise AmbiguousError(f"this outline is ambiguous: it may be a {names}. Write the holes as spaces or as #")
    return fitting[0] if fitting else ()
