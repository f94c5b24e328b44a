"""A text that is one adjacency matrix."""

import re

from puzzles.errors import InputError
from puzzles.formats.assembly.matrices import SMALLEST, graph_of, looks_like_matrix
from puzzles.formats.candidate import Candidate
from puzzles.formats.syntax.tables import is_numeric
from puzzles.formats.syntax.text import Line, Text

_BITS = re.compile(r"[01]{3,}")
_TITLE_LINES = 3


def read(text: Text) -> Candidate | None:
    """A file that is one matrix, perhaps below a title or its size, and perhaps with its vertices' names."""
    lines = text.content
    if len(lines) < SMALLEST:
        return None
    width = len(_split(lines[-1][1]))
    for side in (width, width - 1):
        if side >= SMALLEST and 0 <= len(lines) - side <= _TITLE_LINES:
            found = _read_square(lines[:-side], lines[-side:], labelled=side < width)
            if found is not None:
                return found
    _refuse_uneven_bits(lines)
    return None


def _read_square(above: list[Line], lines: list[Line], labelled: bool) -> Candidate | None:
    side, rows = len(lines), [_split(line) for _, line in lines]
    labels = [row.pop(0) for row in rows] if labelled else []
    cells = [cell for row in rows for cell in row]
    if any(len(row) != side for row in rows) or not looks_like_matrix(cells):
        return None
    if len(set(labels)) < len(labels):
        return None
    heading = _split(above[-1][1]) if above else []
    if labelled and heading[-side:] == labels:
        above = above[:-1]
    elif labelled and all(map(str.isdigit, labels)):
        return None  # A row was lost, and the first column is no labels.
    elif len(set(heading)) == len(heading) == side:
        labels, above = heading, above[:-1]
    if any(len(_split(line)) >= side and is_numeric(_split(line)[-1]) for _, line in above):
        return None
    unused = [(number, line) for number, line in above if _split(line)[0] != str(side)]
    return Candidate(graph_of(cells, lines[0][0], labels), unused)


def _split(line: str) -> list[str]:
    line = line.strip()
    if _BITS.fullmatch(line):
        return list(line)
    separator = r"\s*[,;\t]\s*" if re.search("[,;\t]", line) else " +"
    return [field.strip('"') for field in re.split(separator, line) if field.strip('"')] or [""]


def _refuse_uneven_bits(lines: list[Line]) -> None:
    """Rows of 0 and 1 that make no square would else be taken for something that they are not."""
    if not all(re.fullmatch(r"[01\s,;]+", line) for _, line in lines):
        return
    rows = [_split(line) for _, line in lines]
    if max(row.count("1") for row in rows) < 2 or max(map(len, rows)) < SMALLEST or len(rows[0]) > 2 * len(rows):
        return
    for (number, _), row in zip(lines, rows, strict=True):
        if len(row) != len(rows) and len(rows) % len(row):
            raise InputError(f"line {number}: an adjacency matrix of {len(rows)} rows, but this has {len(row)} columns")
