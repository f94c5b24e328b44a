"""A plain edge list: two vertices a line, numbered (from 0 or 1) or named."""

import csv
import re
from contextlib import suppress
from itertools import product

from puzzles.collection import Collection
from puzzles.errors import InputError, printable, quoted
from puzzles.formats.graphs import collect
from puzzles.formats.text import Text, is_comment
from puzzles.graph import require_size

_NUMBER = re.compile(r"0|[1-9][0-9]{0,11}")
_NAME = re.compile(r"[^\W\d][\w-]{0,23}")
_FIELD = re.compile(r'[^\s,;"]+')
_HEADERS = ({"source", "target"}, {"from", "to"}, {"node1", "node2"})
_TITLE_LINES = 5

_Rows = list[tuple[int, list[str]]]


def read(text: Text) -> Collection | None:
    return _with_header(text) or _bare(text)


def _with_header(text: Text) -> Collection | None:
    """A table with the columns source and target. Names may then be any text, and other columns are ignored."""
    for (start, line), separator, header in product(text.lines[:_TITLE_LINES], ",;\t ", _HEADERS):
        titles = [title.strip(' "').lower() for title in line.split(separator)]
        if header <= set(titles) and (len(titles) == 2 or separator != " "):
            columns = sorted(map(titles.index, header))
            lines = [(number, row) for number, row in text.lines if number > start and not is_comment(row)]
            pairs = [_cells(number, row, separator, columns) for number, row in lines if _FIELD.search(row)]
            if not pairs:
                raise InputError(f"line {start}: no edges follow the header")
            return (
                _numbered(pairs)
                if all(_NUMBER.fullmatch(name) for _, pair in pairs for name in pair)
                else _named(pairs)
            )
    return None


def _cells(number: int, line: str, separator: str, columns: list[int]) -> tuple[int, list[str]]:
    with suppress(csv.Error, IndexError):
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        if all(pair := [cells[column].strip() for column in columns]):
            return number, pair
    raise InputError(f"line {number}: {quoted(line)} is not an edge, which is two vertices")


def _bare(text: Text) -> Collection | None:
    split = [(number, _FIELD.findall(line.removesuffix("{}"))) for number, line in text.lines if not is_comment(line)]
    rows = [(number, fields) for number, fields in split if fields]
    if _is_grid(text, rows):
        return None
    for pattern in (_NUMBER, _NAME):
        pairs = [
            (number, fields) for number, fields in rows if len(fields) == 2 and all(map(pattern.fullmatch, fields))
        ]
        names = [name for _, fields in pairs for name in fields]
        # Words in pairs are a graph only if some vertex is named twice.
        if pairs and 2 * len(pairs) >= len(rows) and (pattern is _NUMBER or len(set(names)) < len(names) > 4):
            _require_nothing_else(rows, pairs)
            if pattern is _NAME:
                return _named(pairs)
            _require_no_counts(pairs)
            return _numbered(pairs)
    return None


def _is_grid(text: Text, rows: _Rows) -> bool:
    """Sparse spreadsheet rows, and small grids with a space between boxes, also have two fields a line."""
    if sum(max(map(line.strip(" ").count, "\t,;")) >= 3 for _, line in text.lines) > 1:
        return True
    widths = [len("".join(fields)) for _, fields in rows if len(set(map(len, fields))) == 1 and fields[0].isdigit()]
    digits = {digit for _, fields in rows for field in fields if field.isdigit() for digit in field}
    return len(widths) in (4, 6, 8) and set(widths) == {len(widths)} and max(digits) <= str(len(widths))


def _require_nothing_else(rows: _Rows, pairs: _Rows) -> None:
    read_lines = {number for number, _ in pairs}
    for number, fields in rows:
        is_title = number < pairs[0][0] and not fields[0].isdigit()
        if number not in read_lines and not is_title:
            raise InputError(f"line {number}: {quoted(' '.join(fields))} is not an edge, which is two vertices")


def _require_no_counts(pairs: _Rows) -> None:
    (n, count), *rest = ((int(u), int(v)) for _, (u, v) in pairs)
    if rest and count == len(rest) and n >= max(map(max, rest)) and n <= 2 * count:
        raise InputError(
            f"line {pairs[0][0]}: “{n} {count}” could be an edge or the counts of vertices and edges; "
            "put # before it if it is the counts, or swap its two numbers if it is an edge"
        )


def _numbered(pairs: _Rows) -> Collection:
    numbers = [(int(u), int(v)) for _, (u, v) in pairs]
    base = min(1, *map(min, numbers))
    line, largest = max(zip((number for number, _ in pairs), map(max, numbers), strict=True), key=lambda p: p[1])
    vertices = largest + 1 - base
    require_size(vertices, f"line {line}: ")
    labels = () if base else tuple(map(str, range(vertices)))
    notes = [f"Read as a list of edges between vertices numbered from {base}"]
    return collect(vertices, [(u - base, v - base) for u, v in numbers], notes, labels=labels)


def _named(pairs: _Rows) -> Collection:
    names = list(dict.fromkeys(name for _, pair in pairs for name in pair))
    require_size(len(names))
    index = {name: position for position, name in enumerate(names)}
    edges = [(index[u], index[v]) for _, (u, v) in pairs]
    notes = ["Read as a list of edges between named vertices"]
    return collect(len(names), edges, notes, labels=tuple(map(printable, names)))
