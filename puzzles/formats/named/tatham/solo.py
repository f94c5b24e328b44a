"""A game ID of Simon Tatham's Solo, `3x3:a2e9…`: a–z are runs of 1–26 blanks, and _ parts two numbers."""

import re
from itertools import groupby

from puzzles.boards.areas import region_map
from puzzles.boards.boxes import box_regions
from puzzles.boards.grid import LARGEST_SIDE, SMALLEST_SIDE
from puzzles.boards.sudoku import BOX_SHAPES, Sudoku
from puzzles.errors import InputError, quoted
from puzzles.formats.named.tatham.walls import areas_within_walls
from puzzles.puzzle import square_name
from puzzles.rules.cage import Cage

_ID = re.compile(r"""(?<![\w.-])([0-9]{1,2})(?:x([0-9]{1,2})|j)([a-z0-9]*+)([:#])([a-z0-9_][^\s"';]*+)""", re.I)
_LETTERS = 26


def sudoku_of(text: str) -> Sudoku | None:
    """Read a Solo ID. After the givens come a jigsaw's walls, and then a killer's walls and sums, after commas."""
    match = _ID.search(text)
    if not match or (match[4] == ":" and match[5].isdigit() and len(match[5]) > 15):
        return None  # “9x9:” is only a label if plain cells follow it.
    height, width, options, separator, body = ((part or "").lower() for part in match.groups())
    if separator == "#":
        raise InputError("this is Solo's random seed; copy its game ID (Game, Specific) instead")
    side = int(height) * int(width or 1)
    if not SMALLEST_SIDE <= side <= LARGEST_SIDE:
        raise InputError(f"a side of {side} is not from {SMALLEST_SIDE} to {LARGEST_SIDE}")
    if _ID.search(text, match.end()):
        raise InputError("two game IDs stand on one line")
    flags = re.sub(r"d[a-z]", "", options)  # Without its difficulty.
    is_jigsaw, is_killer = not width or "j" in flags, "k" in flags
    givens, *parts = body.rstrip(",.)").split(",")
    needed = (1 if is_jigsaw else 0) + (2 if is_killer else 0)
    if len(parts) != needed:
        raise InputError(f"this game ID has {len(parts) + 1} parts between commas, but its kind has {needed + 1}")
    regions = _regions(parts[0], side) if is_jigsaw else box_regions(int(height), int(width))
    cages = _cages(parts[-2], parts[-1], side) if is_killer else ()
    return Sudoku(_givens(givens, side), diagonal="x" in flags, regions=regions, rules=cages)


def _regions(walls: str, side: int) -> tuple[int, ...]:
    areas = areas_within_walls(walls, side)
    for area in areas:
        if len(area) != side:
            raise InputError(f"the region at {square_name(area[0], side)} has {len(area)} cells, not {side}")
    return region_map(areas)


def _cages(walls: str, written: str, side: int) -> tuple[Cage, ...]:
    sums = _numbers(written, side)
    cages = []
    for area in areas_within_walls(walls, side):
        totals = [sums[cell] for cell in area if sums[cell]]
        if len(totals) != 1:
            raise InputError(f"the cage at {square_name(area[0], side)} has {len(totals)} sums, not one")
        cages.append(Cage(area, totals[0]))
    return tuple(cages)


def _numbers(body: str, side: int) -> tuple[int, ...]:
    if stray := re.search(r"[^a-z0-9_]", body):
        raise InputError(f"{quoted(stray[0])} does not belong in a game ID")
    numbers: list[int] = []
    for part in re.findall(r"[0-9]{1,9}|[a-z]", body[: 4 * side**2]):
        numbers += [int(part)] if part.isdigit() else [0] * (ord(part) - ord("a") + 1)
    if len(numbers) != side**2:
        raise InputError(f"the game ID has {len(numbers)} cells, but needs {side**2}")
    return tuple(numbers)


def _givens(body: str, side: int) -> tuple[int, ...]:
    givens = _numbers(body, side)
    if max(givens) > side:
        raise InputError(f"{max(givens)} at {square_name(givens.index(max(givens)), side)} is above {side}")
    return givens


def game_id(sudoku: Sudoku) -> str:
    """Return the game ID of a Sudoku with the usual boxes."""
    parts = []
    for is_given, group in groupby(sudoku.givens, key=lambda given: given > 0):
        run = list(group)
        if is_given:
            parts.append("_".join(map(str, run)))
        else:
            whole, rest = divmod(len(run) - 1, _LETTERS)
            parts.append("z" * whole + chr(ord("a") + rest))
    height, width = BOX_SHAPES[sudoku.side]
    options = "x" if sudoku.diagonal else ""
    return f"{height}x{width}{options}:{''.join(parts)}"
