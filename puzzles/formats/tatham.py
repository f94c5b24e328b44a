"""A game ID of Simon Tatham's Solo, `3x3:a2e9…`: a–z are runs of 1–26 blanks, and _ parts two numbers."""

import re
from dataclasses import replace
from itertools import groupby

from puzzles.collection import Sheet
from puzzles.errors import InputError, quoted
from puzzles.formats.cells import to_sudoku
from puzzles.sudoku import BOX_SHAPES, SIZES, SIZES_IN_WORDS, Sudoku, box_regions

_ID = re.compile(r"""(?:^\s*["']?|#)([0-9]{1,2})(?:x([0-9]{1,2})|j)([a-z0-9]*)([:#])([a-z0-9_][^\s"';]*)""", re.I)


def read_line(line: str, number: int) -> Sheet | None:
    match = _ID.search(line)
    if not match:
        return None
    height, width, options, separator, body = ((part or "").lower() for part in match.groups())
    if separator == "#":
        raise InputError(f"line {number}: this is Solo's random seed; copy its game ID (Game, Specific) instead")
    if not width or "k" in options:
        raise InputError(f"line {number}: Solo's jigsaw and killer IDs are not read")
    size = int(height) * int(width)
    if size not in SIZES:
        raise InputError(f"line {number}: a side of {size} is not one of {SIZES_IN_WORDS}")
    if stray := re.search(r"[^a-z0-9_]", body := body.rstrip(",")):
        raise InputError(f"line {number}: {quoted(stray[0])} does not belong in a game ID")
    cells: list[str] = []
    for part in re.findall(r"[0-9]+|[a-z]", body):
        cells += [part] if part.isdigit() else ["."] * (ord(part) - ord("a") + 1)
    if len(cells) != size**2:
        raise InputError(f"line {number}: the game ID has {len(cells)} cells, but needs {size**2}")
    regions = box_regions(int(height), int(width))
    return Sheet(replace(to_sudoku(cells, [number]), diagonal="x" in options, regions=regions))


def game_id(sudoku: Sudoku) -> str:
    """For a Sudoku with the usual boxes."""
    parts = []
    for given, group in groupby(sudoku.givens, bool):
        run = list(group)
        whole, rest = divmod(len(run) - 1, 26)
        parts.append("_".join(map(str, run)) if given else "z" * whole + chr(ord("a") + rest))
    height, width = BOX_SHAPES[sudoku.side]
    return f"{height}x{width}{'x' * sudoku.diagonal}:{''.join(parts)}"
