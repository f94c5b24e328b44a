"""Pencil-mark grids and .sdx: 81 groups of digits. A lone digit is a given, and u5 is the user's entry."""

import re

from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError
from puzzles.formats.grid import BARS
from puzzles.formats.text import Text
from puzzles.sudoku import Sudoku

_GROUP = re.compile(r"[uU][1-9]|[1-9]{1,9}")
_NOTE = "Read as pencil marks: lone digits became givens, groups became marks, and u-digits your entries"


def read(text: Text) -> Collection | None:
    if len(text.lines) > 5000:
        return None
    split = [(number, re.findall(r'[^\s,;:"]+', BARS.sub(" ", line))) for number, line in text.lines]
    rows = [(number, groups) for number, groups in split if len(groups) >= 7 and all(map(_GROUP.fullmatch, groups))]
    groups = [group for _, row in rows for group in row]
    if len(rows) == 1 and len(groups) == 81:
        rows = [(rows[0][0], groups[start : start + 9]) for start in range(0, 81, 9)]
    # Full grids of separated numbers have no zeros either, but their rows are not nine long.
    if len(rows) < 2 or all(len(group) == 1 for group in groups) or 2 * sum(len(r) == 9 for _, r in rows) <= len(rows):
        return None
    if all(len(group) == 9 for group in groups):
        return None
    for index, (number, row) in enumerate(rows):
        if len(row) != 9:
            raise InputError(f"line {number}: row {index % 9 + 1} has {len(row)} groups of pencil marks, not 9")
    if len(rows) % 9:
        raise InputError(f"lines {rows[0][0]}–{rows[-1][0]}: the pencil marks fill {len(rows)} rows, not 9")
    return Collection([_sheet(groups[start : start + 81]) for start in range(0, len(groups), 81)], [_NOTE])


def _sheet(groups: list[str]) -> Sheet:
    return Sheet(
        Sudoku(tuple(int(group) if len(group) == 1 else 0 for group in groups)),
        tuple(0 if group.isdigit() else int(group[1]) for group in groups),
        tuple(frozenset(map(int, group) if group.isdigit() and len(group) > 1 else ()) for group in groups),
    )
