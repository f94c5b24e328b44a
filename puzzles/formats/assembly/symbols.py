"""The symbols in a Sudoku's cells, whatever the layout around them."""

import re
from collections import Counter
from collections.abc import Collection, Iterable
from functools import lru_cache
from math import isqrt
from typing import NamedTuple

from puzzles.boards.grid import SYMBOLS
from puzzles.boards.sudoku import CELL_COUNTS
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.entries import CellTable
from puzzles.puzzle import square_name

BLANKS = frozenset({"", ".", "*", "_", "-", "X", "x", "·", "•", "–", "—", "-1"})
ZEROS = frozenset({"0", "00"})
EMPTY = BLANKS | ZEROS
# These also stand for a misprint, so they are blanks only in a grid that has no other.
RARE_BLANKS = frozenset("?+oO□☐○∙")
LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXY"
_PLAIN = frozenset("0123456789?□☐○∙") | BLANKS
_WITHOUT_PLAIN = {ord(symbol): None for symbol in _PLAIN if len(symbol) == 1}
_CELL = re.compile(r"[0-9]{1,2}|[A-Za-z]")
_DECIMAL = re.compile(r"([0-9]{1,2})(?:\.0*|,0+)")
_NOTHING = frozenset({"none", "null", "nil", "nan", "na", "nothing", "undefined", "missing", "np.nan", "&nbsp;"})
_RAISED = "The values count from 0, as something else marks the blanks; each was raised by 1"


def is_cell(token: str) -> bool:
    return token in _PLAIN or bool(_CELL.fullmatch(token))


@lru_cache(maxsize=1024)
def tidy(token: str) -> str:
    """Normalize a cell that a program wrote: 7.0 is 7, and null is a blank."""
    token = token.strip()
    if decimal := _DECIMAL.fullmatch(token):
        return decimal[1]
    return "." if token.lower() in _NOTHING else token


def share_of_cells(tokens: Iterable[str]) -> float:
    counts = Counter(tokens)
    return sum(count for token, count in counts.items() if is_cell(token)) / max(counts.total(), 1)


def plainness(characters: str) -> float:
    """Return the share of these characters that are digits or blanks."""
    return (len(characters) - len(characters.translate(_WITHOUT_PLAIN))) / max(len(characters), 1)


def wrong_count(count: int) -> str:
    nearest = min(CELL_COUNTS, key=lambda cells: abs(cells - count))
    return f"{count:,} cells, but a {isqrt(nearest)}×{isqrt(nearest)} Sudoku has {nearest}"


def count_repeats(table: CellTable, ignored: Collection[str] = EMPTY | RARE_BLANKS) -> int:
    """Count the cells that repeat a symbol of their row."""
    filled_rows = ([cell for cell in row if cell not in ignored] for row in table.rows)
    return sum(len(row) - len(set(row)) for row in filled_rows)


class Alphabet(NamedTuple):
    symbols: str  # How the board shows the values 1, 2, …
    values: dict[str, int]  # Of each way to write a cell. A blank is 0.
    note: str = ""

    def read(self, table: CellTable) -> tuple[int, ...]:
        try:
            return tuple(map(self.values.__getitem__, table.cells))
        except KeyError:
            cell = next(cell for cell, token in enumerate(table.cells) if token not in self.values)
        raise InputError(
            f"line {table.line_of(cell)}: {quoted(table.cells[cell])} at {square_name(cell, table.side)} "
            f"is neither a blank nor one of {self.symbols[0]}–{self.symbols[-1]}"
        )


def alphabet_of(table: CellTable) -> Alphabet:
    side, rare_blank = table.side, _rare_blank(table)
    used = {token.upper() for token in set(table.cells)} - set(rare_blank.upper())
    in_numbers = side <= 9 or any(len(token) > 1 and token.isdigit() for token in used)
    if not used & set("123456789") and (used - {"X"}) & set(LETTERS):
        return _alphabet(_letters(table, used), rare_blank)
    if in_numbers:
        return _alphabet(SYMBOLS[:side], rare_blank, from_zero=_numbers_count_from_zero(table, used))
    return _alphabet(_digits_then_letters(table, used), rare_blank)


@lru_cache(maxsize=64)
def _alphabet(symbols: str, rare_blank: str, from_zero: bool = False) -> Alphabet:
    values = dict.fromkeys([*EMPTY, rare_blank], 0)
    for value, symbol in enumerate(symbols, 1):
        if not from_zero:
            values[symbol] = values[symbol.lower()] = value
        if symbols[0] != "0":
            number = value - 1 if from_zero else value
            values[str(number)] = values[f"{number:02}"] = value
    return Alphabet(symbols, values, _RAISED if from_zero else "")


def _rare_blank(table: CellTable) -> str:
    if EMPTY.intersection(table.cells):
        return ""
    for symbol in sorted(RARE_BLANKS.intersection(table.cells)):
        # No value stands more than once in each row, so more often than that it is no letter O.
        if symbol not in "oO+" or table.cells.count(symbol) > table.side:
            return symbol
    return ""


def _numbers_count_from_zero(table: CellTable, used: set[str]) -> bool:
    """Tell whether 0 is a value: the blanks are something else, the highest value is missing, and no row has two."""
    if "0" not in used or not used & BLANKS or str(table.side) in used:
        return False
    return all(row.count("0") <= 1 for row in table.rows)


def _letters(table: CellTable, used: set[str]) -> str:
    if table.side == len(LETTERS) and not used & (EMPTY - {"X"}):
        crosses = table.cells.count("X") + table.cells.count("x")
        if crosses > table.side:
            raise InputError(
                f"line {table.lines[0]}: X could be a blank or a value in a grid of A–Y; write blanks as dots"
            )
    return LETTERS[: table.side]


def _digits_then_letters(table: CellTable, used: set[str]) -> str:
    """Return the alphabet, which is 1–9A–G unless 0 is a value, as in 0–F."""
    usual, zeros = SYMBOLS[: table.side], table.cells.count("0")
    if not zeros or (zeros > table.side and usual[-1] in used):
        return usual
    other_blanks = bool(used & BLANKS)
    if usual[-1] in used:
        if other_blanks:
            raise InputError(
                f"line {table.lines[0]}: the grid uses blanks, 0 and {usual[-1]}: is it 0–{usual[-2]} or 1–{usual[-1]}?"
            )
        return usual
    return "0" + usual[:-1] if other_blanks or zeros == table.side else usual
