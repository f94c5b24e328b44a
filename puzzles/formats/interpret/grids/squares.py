"""Finding squares of short words among the lines of a text, for the variants that come as two of them."""

import re
from typing import NamedTuple

from puzzles.boards.grid import LARGEST_SIDE
from puzzles.formats.syntax.text import Line

_SMALLEST_SIDE = 3
_LONGEST_ROW = 400
_LONGEST_GAP = 4  # Lines between two squares: blank ones, a heading and a size.
_WORD = re.compile(r"[-+*/×÷−:x?]?[0-9]{1,12}[-+*/×÷−:xX?]?|[A-Za-z]{1,2}[0-9]{0,2}|[-._*]")
_PACKED = re.compile(r"[0-9A-Za-z.]+")
_HEADING = re.compile(r"\W*(cages?|regions?|areas?|blocks?|bars?|map|layout|solution|answer)( \w+)?\W*", re.I)


class Square(NamedTuple):
    start: int  # Indices into the lines. A line of sizes above it counts as its own.
    end: int
    line: int  # The number of its first row's line.
    side: int
    cells: list[str]


def _words(text: str) -> list[str]:
    if len(text) > _LONGEST_ROW:
        return []
    words = text.replace(",", " ").replace("|", " ").split()
    if len(words) == 1 and len(words[0]) <= LARGEST_SIDE and _PACKED.fullmatch(words[0]):
        return list(words[0])
    return words if len(words) <= LARGEST_SIDE and all(map(_WORD.fullmatch, words)) else []


def is_size_line(text: str, rows: int, columns: int) -> bool:
    numbers = re.split(r"[\s,;x×]+", text.strip())
    return numbers in ([str(rows), str(columns)], [str(columns), str(rows)]) or numbers == [str(rows)] == [str(columns)]


def square_at(lines: list[Line], index: int) -> Square | None:
    side = len(_words(lines[index][1])) if index < len(lines) else 0
    if side < _SMALLEST_SIDE or index + side > len(lines):
        return None
    cells = []
    for _, text in lines[index : index + side]:
        words = _words(text)
        if len(words) != side:
            return None
        cells += words
    has_size = index > 0 and is_size_line(lines[index - 1][1], side, side)
    return Square(index - 1 if has_size else index, index + side, lines[index][0], side, cells)


def square_after(lines: list[Line], first: Square) -> Square | None:
    """One of the same size, with nothing of note between them."""
    for index in range(first.end, min(first.end + _LONGEST_GAP + 1, len(lines))):
        text = lines[index][1]
        if text.strip() and not _HEADING.fullmatch(text) and not is_size_line(text, first.side, first.side):
            second = square_at(lines, index)
            return second if second and second.side == first.side else None
    return None
