"""The symbols in a Sudoku's cells, whatever the layout around them."""

import re
from collections.abc import Sequence
from math import isqrt

from puzzles.errors import InputError, printable, quoted
from puzzles.puzzle import square_name
from puzzles.sudoku import SYMBOLS, Sudoku

BLANKS = frozenset({"", ".", "*", "_", "-", "X", "·", "•", "-1"})
LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXY"
_CELL = re.compile(r"-1|[0-2]?[0-9]|[A-Za-z.*_·•-]")


def is_cell(token: str) -> bool:
    return bool(_CELL.fullmatch(token))


def plainness(text: Sequence[str]) -> float:
    """The share of these symbols that are digits or blanks."""
    return sum(symbol.isdigit() or symbol.upper() in BLANKS for symbol in text) / max(len(text), 1)


def title_of(line: str) -> str:
    return printable(line).strip(" #%/,;:=*-\"'")[:80].strip()


def to_sudoku(tokens: Sequence[str], lines: Sequence[int], name: str = "") -> Sudoku:
    """`tokens` run row by row. `lines` has each row's line number, or just one for them all."""
    size = isqrt(len(tokens))
    upper = [token.upper() for token in tokens]
    symbols = _alphabet(upper, size, lines[0])
    values = dict.fromkeys(BLANKS | {"0", "00"}, 0) | {symbol: value for value, symbol in enumerate(symbols, 1)}
    if symbols[0] == "1":
        values |= {form: value for value in range(1, size + 1) for form in (str(value), f"{value:02}")}
    for cell, token in enumerate(upper):
        if token not in values:
            raise InputError(
                f"line {lines[cell // size % len(lines)]}: {quoted(tokens[cell])} at {square_name(cell, size)} "
                f"is neither a blank nor one of {symbols[0]}–{symbols[-1]}"
            )
    return Sudoku(tuple(values[token] for token in upper), symbols=symbols, name=name)


def _alphabet(tokens: list[str], size: int, line: int) -> str:
    usual, used = SYMBOLS[:size], set(tokens)
    if size <= 9 or any(len(token) > 1 and token.isdigit() for token in used):
        return usual
    if not used & set("123456789") and (used - {"X"}) & set(LETTERS):
        if size == 25 and "X" in used and (used & (BLANKS - {"X"} | {"0"}) or tokens.count("X") <= size):
            return LETTERS
        if size == 25 and "X" in used:
            raise InputError(f"line {line}: X could be a blank or a value in a grid of A–Y; write blanks as dots")
        return LETTERS[:size]
    if "0" not in used or tokens.count("0") > size:
        return usual
    from_zero = "0" + usual[:-1]
    if usual[-1] in used:
        if used & BLANKS:
            raise InputError(
                f"line {line}: the grid uses blanks, 0 and {usual[-1]}: is it 0–{usual[-2]} or 1–{usual[-1]}?"
            )
        return usual
    return from_zero if used & BLANKS or tokens.count("0") == size else usual
