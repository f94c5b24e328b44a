"""Grids that give each cell's candidates. A lone candidate is taken for a given, and several for pencil marks."""

import re
from collections.abc import Sequence

from puzzles.boards.sudoku import Sudoku
from puzzles.collection import Sheet
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.entries import CellTable, Entry, broken
from puzzles.formats.assembly.symbols import EMPTY
from puzzles.puzzle import square_name
from puzzles.rules import Rule
from puzzles.rules.one_of import OneOf

NOTE = "Read as pencil marks: lone digits became givens, groups became marks, and u-digits your entries"
NOTE_ON_CLUES = "Read as a Sukaku: there are too few givens, so each cell must hold one of its candidates"
# No Sudoku of such a side with fewer givens has one solution.
_FEWEST_GIVENS = {4: 4, 6: 8, 8: 14, 9: 17}
_GROUP = re.compile(r"[uU][1-9]|[1-9]{1,9}")
_PACKED = re.compile(r"[0-9a-v]{162}")
_SPELLED_OUT = 9**3


def is_group(token: str) -> bool:
    return bool(_GROUP.fullmatch(token))


def holds_marks(table: CellTable) -> bool:
    """Tell whether a table has no blanks, and some cells with several digits."""
    if table.side > 9 or EMPTY.intersection(table.cells):
        return False
    return any(len(cell) > 1 and is_group(cell) for cell in table.cells)


def sheet_of_marks(table: CellTable) -> Sheet:
    """Make a sheet of candidates as forums print them, or as .sdx has them, where u5 is the user's entry."""
    givens, entries, marks = [], [], []
    for cell, token in enumerate(table.cells):
        digits = [int(digit) for digit in token.lstrip("uU")] if is_group(token) else []
        if not digits or max(digits) > table.side or len(set(digits)) < len(digits):
            raise InputError(
                f"line {table.line_of(cell)}: {quoted(token)} at {square_name(cell, table.side)} "
                f"is no group of pencil marks from 1 to {table.side}"
            )
        givens.append(digits[0] if len(token) == 1 else 0)
        entries.append(digits[0] if token[0] in "uU" else 0)
        marks.append(frozenset(digits if len(digits) > 1 else ()))
    return Sheet(Sudoku(tuple(givens)), tuple(entries), tuple(marks))


def are_clues(sheet: Sheet) -> bool:
    """Tell whether the candidates are the puzzle itself, rather than someone's work on it."""
    givens = sum(map(bool, sheet.puzzle.givens))
    return not any(sheet.entries) and givens < _FEWEST_GIVENS.get(sheet.puzzle.colors, 0) and bool(as_rules(sheet))


def as_rules(sheet: Sheet) -> list[Rule]:
    side = sheet.puzzle.colors
    return [OneOf((cell,), tuple(sorted(marks))) for cell, marks in enumerate(sheet.marks) if 0 < len(marks) < side]


def read_field(field: str, line: int) -> Entry | None:
    """Read either of the two forms that put all of a 9×9's candidates into one word."""
    if len(field) == _SPELLED_OUT and set(field) <= set("0123456789."):
        return _spelled_out(field, line)
    if _PACKED.fullmatch(field) and not field.isdigit():
        return _packed(field, line)
    if field.startswith("S9B"):
        return broken(line, "this is SudokuWiki's packed S9B form, which is not read; export the clues as 81 digits")
    return None


def _spelled_out(field: str, line: int) -> Entry:
    """Read the form with nine places for each cell, in which a candidate stands at its own place."""
    groups = []
    for cell in range(81):
        places = field[9 * cell : 9 * cell + 9]
        group = "".join(symbol for symbol in places if symbol not in ".0")
        if not group or any(places[int(digit) - 1] != digit for digit in group):
            return broken(line, f"729 candidates, but those of {square_name(cell, 9)} are missing or out of place")
        groups.append(group)
    return Entry(line, [CellTable(groups, [line])])


def _packed(field: str, line: int) -> Entry:
    """Read SudokuWiki's form: a number in base 32 for each cell. Bit 0 marks a given, and bit d the candidate d."""
    groups = []
    for cell in range(81):
        bits = int(field[2 * cell : 2 * cell + 2], 32)
        group = digits_in(bits >> 1)
        is_given = bits & 1
        if not group or (is_given and len(group) > 1):
            return broken(line, f"this looks like SudokuWiki's packed form, but {square_name(cell, 9)} is damaged")
        written = "".join(map(str, group))
        groups.append(written if is_given or len(group) > 1 else f"u{written}")
    return Entry(line, [CellTable(groups, [line])])


def digits_in(bits: int) -> Sequence[int]:
    """Return the digits in a set of bits. Bit 0 stands for the digit 1."""
    return [digit for digit in range(1, 10) if bits >> (digit - 1) & 1]
