"""The game IDs of Simon Tatham's Keen (KenKen) and Unequal (futoshiki)."""

import re

from puzzles.boards.grid import LARGEST_SIDE, SMALLEST_SIDE, Grid
from puzzles.boards.latin import Futoshiki, KenKen
from puzzles.boards.outline import square_outline
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.bars import consecutive
from puzzles.formats.named.tatham.walls import areas_within_walls
from puzzles.puzzle import square_name
from puzzles.rules.arithmetic import Arithmetic
from puzzles.rules.greater import Greater

_KEEN = re.compile(r"(?<![\w.])(\d{1,2})(?:d[a-z])?m?:([_a-z][_a-z0-9]*+),([asmd]\d[^\s\"';]*+)")
_UNEQUAL = re.compile(r"(?<![\w.])(\d{1,2})(a?)(?:d[a-z])?:(?=\S*?\d[URDL])((?:\w{1,6}+,){8}[^\s\"';]*+)")
_START_OF_EITHER = re.compile(r"\W*\d{1,2}a?(?:d[a-z])?m?:(?:(?=\w*_)(?=\w*[a-z])\w{8}|(?:\d+,)*\d+[URDL]+,)")
_OPERATORS = {"a": "+", "s": "−", "m": "×", "d": "÷"}
_DIRECTIONS = {"U": (-1, 0), "R": (0, 1), "D": (1, 0), "L": (0, -1)}


def puzzle_of(text: str) -> Grid | None:
    for pattern, read in ((_KEEN, _keen), (_UNEQUAL, _unequal)):
        if match := pattern.search(text):
            if pattern.search(text, match.end()):
                raise InputError("two game IDs stand on one line")
            if not SMALLEST_SIDE <= int(match[1]) <= LARGEST_SIDE:
                raise InputError(f"a game ID's side must be from {SMALLEST_SIDE} to {LARGEST_SIDE}, not {match[1]}")
            return read(int(match[1]), match[2], match[3].rstrip(",.)"))
    if _START_OF_EITHER.match(text):
        raise InputError("this starts like a game ID of Keen or Unequal, but is damaged or cut short")
    return None


def _keen(side: int, walls: str, written: str) -> Grid:
    cages = areas_within_walls(walls, side)
    clues = re.findall(r"([asmd])([0-9]{1,15})", written)
    if "".join(letter + number for letter, number in clues) != written:
        raise InputError("each clue of a Keen ID is one of a, s, m and d, with a number")
    if len(clues) != len(cages):
        raise InputError(f"this Keen ID has {len(cages)} cages, but {len(clues)} clues")
    rules = [
        Arithmetic(cells, int(number), _OPERATORS[letter] if len(cells) > 1 else "")
        for cells, (letter, number) in zip(cages, clues, strict=True)
    ]
    return KenKen((0,) * side**2, rules=tuple(rules))


def _unequal(side: int, adjacent: str, written: str) -> Grid:
    """Read an Unequal ID. A letter points at a smaller neighbor or, in the adjacent mode, at a consecutive one."""
    words = written.split(",")
    if len(words) != side**2:
        raise InputError(f"this Unequal ID has {len(words)} cells, but needs {side**2}")
    givens = []
    pairs = []
    for cell, word in enumerate(words):
        match = re.fullmatch(r"([0-9]{1,2})([URDL]*)", word)
        if not match:
            raise InputError(f"{quoted(word)} at {square_name(cell, side)} is no cell of an Unequal ID")
        givens.append(int(match[1]))
        for letter in match[2]:
            neighbor = square_outline(side).moved(cell, *_DIRECTIONS[letter])
            if neighbor is None:
                raise InputError(f"the {letter} at {square_name(cell, side)} points out of the grid")
            pairs.append((cell, neighbor))
    if not adjacent:
        return Futoshiki(tuple(givens), rules=tuple(map(Greater, pairs)))
    return consecutive(tuple(givens), pairs)
