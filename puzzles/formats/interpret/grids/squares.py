"""A grid and its map of cages, regions or bars. Their words may be no digits, and their side any number."""

import re

from puzzles.boards.grid import LARGEST_SIDE
from puzzles.boards.outline import square_outline
from puzzles.boards.sudoku import SIZES
from puzzles.formats.assembly.bars import is_map_of_bars
from puzzles.formats.assembly.cages import holds_clues
from puzzles.formats.assembly.entries import CellTable, Entry
from puzzles.formats.assembly.shapes import looks_like_map
from puzzles.formats.assembly.symbols import EMPTY
from puzzles.formats.syntax.text import Line

_SMALLEST_SIDE = 3
_LONGEST_ROW = 400
_LONGEST_GAP = 4  # Lines between two squares: blank ones, a heading and a size.
_WORD = re.compile(r"[-+*/×÷−:x?]?[0-9]{1,12}[-+*/×÷−:xX?]?|[A-Za-z]{1,2}[0-9]{0,2}|[-._*]")
_PACKED = re.compile(r"[0-9A-Za-z.]+")
_HEADING = re.compile(r"\W*(cages?|regions?|areas?|blocks?|bars?|map|layout|solution|answer)( \w+)?\W*", re.I)
_BLANKS = {"-", ".", "_", "*"}


def read_at(lines: list[Line], index: int) -> tuple[Entry, int] | None:
    """Return the puzzle whose first row is this line, and the index of the line after it."""
    first = square_at(lines, index)
    if first is None:
        return None
    second, end = _square_after(lines, index + first.side, first.side)
    if second is None:
        return None
    if is_map(first) and not _BLANKS.isdisjoint(second.cells) and holds_clues(second, first):
        first, second = second, first
    elif EMPTY.isdisjoint(first.cells) or looks_like_map(first):
        return None
    if is_map_of_bars(second):
        second.role = "bars"
    elif is_map(second) and (first.side not in SIZES or holds_clues(first, second) or looks_like_map(second)):
        second.role = "regions"
    else:
        return None
    first.role = "puzzle"
    entry = Entry(lines[index][0], [first, second])
    third, third_end = _square_after(lines, end, first.side)
    if third and all(word.isdecimal() and 1 <= int(word) <= first.side for word in third.cells):
        entry.tables.append(third)
        end = third_end
    return entry, end


def is_map(table: CellTable) -> bool:
    labels, side = table.cells, table.side
    equal_neighbors = sum(labels[cell] == labels[other] for cell, other in square_outline(side).pairs())
    return equal_neighbors >= side and _BLANKS.isdisjoint(labels) and labels.count("0") <= 2 * side


def words_in(text: str) -> list[str]:
    if len(text) > _LONGEST_ROW:
        return []
    words = text.replace(",", " ").replace("|", " ").split()
    if len(words) == 1 and len(words[0]) <= LARGEST_SIDE and _PACKED.fullmatch(words[0]):
        return list(words[0])
    return words if len(words) <= LARGEST_SIDE and all(map(_WORD.fullmatch, words)) else []


def is_size_line(text: str, rows: int, columns: int) -> bool:
    numbers = re.split(r"[\s,;x×]+", text.strip())
    return numbers in ([str(rows), str(columns)], [str(columns), str(rows)]) or numbers == [str(rows)] == [str(columns)]


def square_at(lines: list[Line], index: int) -> CellTable | None:
    side = len(words_in(lines[index][1]))
    rows = lines[index : index + side]
    if len(rows) < max(side, _SMALLEST_SIDE) or any(len(words_in(text)) != side for _, text in rows):
        return None
    return CellTable([word for _, text in rows for word in words_in(text)], [number for number, _ in rows])


def _square_after(lines: list[Line], start: int, side: int) -> tuple[CellTable | None, int]:
    """Return the next square and its end, if it has this side and nothing of note stands before it."""
    for index in range(start, min(start + _LONGEST_GAP + 1, len(lines))):
        text = lines[index][1]
        if text.strip() and not _HEADING.fullmatch(text) and not is_size_line(text, side, side):
            square = square_at(lines, index)
            return (square, index + side) if square and square.side == side else (None, start)
    return None, start
