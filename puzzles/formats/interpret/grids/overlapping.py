"""Overlapping grids as text of their whole outline. Holes are spaces, a sign of their own, blanks, or left out."""

import re
from typing import NamedTuple

from puzzles.boards.outline import Place
from puzzles.boards.overlap import CROSS, SAMURAI, SOHEI, WELL_KNOWN, Corners, Overlap, outline_of
from puzzles.boards.sudoku import CELL_COUNTS, SIZES
from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.formats.assembly.entries import Entry, broken
from puzzles.formats.interpret.grids.outlines import (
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
_OUTLINES = [outline_of(corners, 9) for corners in WELL_KNOWN]
_LENGTHS = {length for outline in _OUTLINES for length in (len(outline.places), outline.rows * outline.columns)}


class _Row(NamedTuple):
    at: int  # The index of its line.
    symbols: dict[int, str]  # By their places in the line.


def read_at(lines: list[Line], index: int) -> tuple[Entry, int] | None:
    """Return the puzzle whose first row is this line, and the index of the line after it."""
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
    """Read a well-known outline from one line: the cells that exist, or all places of the rectangle around them."""
    text = text.strip()
    if len(text) in CELL_COUNTS or len(text) not in _LENGTHS or not re.fullmatch(rf"[{_SYMBOLS} ]+", text):
        return None
    puzzles = []
    for corners in WELL_KNOWN:
        outline = outline_of(corners, 9)
        symbols = {divmod(position, outline.columns): symbol for position, symbol in enumerate(text)}
        filled = {place for place, symbol in symbols.items() if symbol in _DIGITS}
        if len(text) == len(outline.places) and " " not in text:
            puzzles.append(Overlap(tuple(map(_value, text)), corners=corners))
        elif len(text) == outline.rows * outline.columns and corners in well_known_around(
            filled, outline.rows, outline.columns
        ):
            puzzles.append(_overlap(symbols, corners, 9))
    fitting = _without_clashes(puzzles) or [puzzle for puzzle in puzzles if puzzle.corners == SAMURAI]
    try:
        return Entry(number, sheet=Sheet(_the_one(fitting))) if fitting else None
    except InputError as error:
        return broken(number, str(error))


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
    rows = _without_margins(rows)
    if any("." in row.symbols.values() or "0" in row.symbols.values() for row in rows):
        dashes = [row for row in rows if set(row.symbols.values()) == {"-"}]
        rows = [row for row in rows if row not in dashes]  # Borders, since the blanks are written otherwise.
    return rows


def _without_margins(rows: list[_Row]) -> list[_Row]:
    """Drop the empty columns that a spreadsheet may have around the puzzle."""
    filled = [column for row in rows for column, symbol in row.symbols.items() if symbol != " "]
    if not filled or is_well_known_size(len(rows), len(rows[0].symbols)):
        return rows
    columns = range(min(filled), max(filled) + 1)
    if not is_well_known_size(len(rows), len(columns)):
        return rows
    return [_Row(row.at, {x: symbol for x, symbol in row.symbols.items() if x in columns}) for row in rows]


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
        return _filling(symbols, *found)
    givens = tuple(_value(symbol) for row in rows for symbol in row.symbols.values())
    puzzles = [Overlap(givens, corners=corners) for corners in well_known_with_rows(lengths)]
    return _the_one(puzzles) if puzzles else None


def _filling(symbols: dict[Place, str], corners: Corners, size: int) -> Overlap:
    """Make the puzzle with these grids.

    A sohei is a cross without its center. Where that is written as blanks, only the givens can tell them apart.
    """
    puzzle = _overlap(symbols, corners, size)
    if (corners, size) == (CROSS, 9):
        sohei = _overlap(symbols, SOHEI, 9)
        if sum(map(bool, sohei.givens)) == sum(map(bool, puzzle.givens)):
            return _the_one([sohei, puzzle])
    return puzzle


def _from_table(symbols: dict[Place, str], highest: int) -> Overlap | None:
    """Read a table in which every place has a symbol, the holes too."""
    rows, columns = (last + 1 for last in max(symbols))
    for hole in sorted(set(symbols.values()) - set(_DIGITS)):
        if found := grids_filling({place for place, symbol in symbols.items() if symbol != hole}, highest):
            return _filling(symbols, *found)
    filled = {place for place, symbol in symbols.items() if symbol in _DIGITS}
    fitting = well_known_around(filled, rows, columns)
    if rows == columns and rows in SIZES:
        # It is one large Sudoku, unless its rows repeat digits in a way that only overlapping grids allow.
        repeats = len(filled) - len({(row, symbols[row, column]) for row, column in filled})
        puzzles = [_overlap(symbols, corners, 9) for corners in fitting if repeats > 2]
        return next((puzzle for puzzle in puzzles if not conflicts(puzzle, puzzle.givens)), None)
    if fitting:
        return _the_one([_overlap(symbols, corners, 9) for corners in fitting])
    is_of_boxes = rows % 3 == 0 and columns % 3 == 0 and min(rows, columns) > 9
    if is_of_boxes and columns not in SIZES and highest <= 9:
        raise InputError(
            f"these {rows}×{columns} cells may be overlapping grids, but their outline is ambiguous: the holes look "
            "like blanks, and no well-known outline holds these givens. Write the holes as spaces or as #"
        )
    return None


def _without_clashes(puzzles: list[Overlap]) -> list[Overlap]:
    return [puzzle for puzzle in puzzles if not conflicts(puzzle, puzzle.givens)]


def _the_one(puzzles: list[Overlap]) -> Overlap:
    """Choose the outline in which the givens do not clash. A samurai wins, since it is far more common."""
    fitting = _without_clashes(puzzles) or puzzles
    fitting = [puzzle for puzzle in fitting if puzzle.corners == SAMURAI] or fitting
    if len(fitting) > 1:
        names = " or a ".join(WELL_KNOWN[puzzle.corners] for puzzle in fitting)
        raise InputError(
            f"this outline is ambiguous: it may be a {names}. Write it in rows, with the holes as spaces or as #"
        )
    return fitting[0]
