"""Grids whose cells are parted by tabs, commas or semicolons. An empty cell is a blank."""

import re
from dataclasses import dataclass
from itertools import groupby

from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError
from puzzles.formats.cells import LETTERS, is_cell, title_of, to_sudoku
from puzzles.formats.grid import is_border
from puzzles.formats.text import Text, is_comment
from puzzles.sudoku import SIZES, SIZES_IN_WORDS

_WIDEST = 35


@dataclass(frozen=True)
class _Row:
    number: int
    fields: list[str]

    @property
    def is_title(self) -> bool:
        filled = [field for field in self.fields if field]
        strange = sum(not is_cell(field) for field in filled)
        return bool(filled) and (is_comment(filled[0]) or 2 * strange > len(filled) or len(self.fields) == strange)


def read(text: Text) -> Collection | None:
    delimiter = max("\t,;", key=text.clean.count)
    if text.clean.count(delimiter) < 6:
        return None
    lines = [(number, line) for number, line in text.lines if delimiter in line or not is_border(line)]
    rows = [_Row(number, [_field(part) for part in line.split(delimiter)]) for number, line in lines]
    data = [row for row in rows if not row.is_title and 4 <= len(row.fields) <= _WIDEST]
    # Tabs around the bars of a drawn grid, or beside whole puzzles, make no spreadsheet.
    if len(data) < 3 or sum(any(len(field) > 26 or field == "|" for field in row.fields) for row in rows) > 1:
        return None
    if not any(any(row.fields) for row in data) and any(row.is_title for row in rows[1:]):
        return None
    found, title = Collection(), ""
    for is_title, group in groupby(rows, lambda row: row.is_title):
        run = list(group)
        if is_title:
            title = title_of(" ".join(run[0].fields))
        elif any(any(row.fields) for row in run) or len(data) <= len(run):
            for part in _grids(run):
                try:
                    found.add(_sheet(_without_labels(part), title))
                except InputError as error:
                    found.errors.append(str(error))
                title = ""
    return found


def _field(part: str) -> str:
    return re.sub(r"^(\d+)[.,]0+$", r"\1", part.strip(" \t\"'"))


def _grids(run: list[_Row]) -> list[list[_Row]]:
    """Several grids may follow each other directly, or with empty rows between."""
    size = max(len(row.fields) for row in run)
    ruled = [row for row in run if len(row.fields) > 1 or any(row.fields)]
    for rows in (ruled, [row for row in run if any(row.fields)]):
        if size in SIZES and len(rows) > size and len(rows) % size == 0:
            return [rows[start : start + size] for start in range(0, len(rows), size)]
    return [run]


def _without_labels(rows: list[_Row]) -> list[_Row]:
    """Drop a header of column labels, and then a column of row labels, if they are one too many."""

    def counts_up(fields: list[str]) -> bool:
        numbers = [str(number) for number in range(len(fields) + 1)]
        return fields in (numbers[:-1], numbers[1:], list(LETTERS[: len(fields)]))

    ruled = [row for row in rows if len(row.fields) > 1]
    labels = [field for field in ruled[0].fields if field] if ruled else []
    if len(labels) in SIZES and len(ruled) == len(labels) + 1 and counts_up(labels):
        rows = ruled = ruled[1:]
    too_wide = len(ruled) in SIZES and all(len(row.fields) == len(ruled) + 1 for row in ruled)
    if too_wide and any(row.fields[-1] for row in ruled) and counts_up([row.fields[0] for row in ruled]):
        return [_Row(row.number, row.fields[1:]) for row in ruled]
    return rows


def _sheet(rows: list[_Row], title: str) -> Sheet:
    ruled = [row for row in rows if len(row.fields) > 1 or any(row.fields)]
    widths = [len(row.fields) for row in ruled]
    width, usual = max(widths), max(sorted(set(widths)), key=widths.count)
    spelled_blanks = any(field in ("0", ".") for row in ruled for field in row.fields)
    for index, row in enumerate(ruled, 1):
        # Some programs drop the empty cells that end a row; any other uneven row has lost or gained a cell.
        trimmed = not spelled_blanks and all(len(r.fields) == width or r.fields[-1] for r in ruled)
        if len(row.fields) != usual and not trimmed and any(row.fields):
            raise InputError(f"line {row.number}: row {index} has {len(row.fields)} cells, not {usual}")
    if usual != width or widths.count(width) < len(widths):
        width = max(width, len(ruled)) if len(ruled) in SIZES else width
    columns = [any(column < len(row.fields) and row.fields[column] for row in ruled) for column in range(width)]
    for size in sorted(SIZES, key=lambda size: (size != width, size != len(ruled), -size)):
        left = _window(columns, size)
        for candidates in (ruled, rows):
            top = _window([any(row.fields) for row in candidates], size)
            if left is not None and top is not None:
                chosen = candidates[top : top + size]
                tokens = [(row.fields + [""] * width)[left + column] for row in chosen for column in range(size)]
                return Sheet(to_sudoku(tokens, [row.number for row in chosen], title))
    place = f"lines {ruled[0].number}–{ruled[-1].number}"
    if width in SIZES and sum(any(row.fields) for row in ruled) < width < len(ruled):
        raise InputError(f"{place}: {len(ruled)} rows, and it is unclear which empty ones belong to the grid")
    raise InputError(f"{place}: {len(ruled)} rows of {width} cells, but a Sudoku is a square of side {SIZES_IN_WORDS}")


def _window(filled: list[bool], size: int) -> int | None:
    """Where the only stretch of this size starts that holds everything filled."""
    starts = [start for start in range(len(filled) - size + 1) if sum(filled[start : start + size]) == sum(filled)]
    return starts[0] if len(starts) == 1 else None
