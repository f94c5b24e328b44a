"""A map of lettered cages whose clues are listed apart from it, as “a=17” or “b: 12×”."""

import re
from itertools import groupby

from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.entries import CellTable, RuleLine, WrittenRule
from puzzles.formats.interpret.grids import squares
from puzzles.formats.syntax.text import Line

_LABEL = r"(?:[Cc]age )?([A-Za-z]{1,2}|\d{1,2})"
_CLUE = r"((?:[-+*/×÷x] ?)?\d{1,12}(?:[ ,]?[-+*/×÷]|x\b|[ ,]x$)?)"
_PAIR = re.compile(rf"{_LABEL} ?[:=] ?{_CLUE}[\s,;]*+")
_PAIRS = re.compile(rf"\s*+(?:(?i:sums|clues|cages|totals): *+)?(?:{_PAIR.pattern})++")
_LONE_PAIR = re.compile(rf"\s*+{_LABEL}[\s,;]++{_CLUE}[\s,;=]*+")
_IN_ORDER = re.compile(r"(?i:sums|clues|totals) ?[:=] *+((?:\d{1,12}+[-+*/×÷x]?+[ ,;]*+){3,})")
_LONGEST_LINE = 1000
_LINES_BETWEEN = 4  # Blank ones and a heading.
_FEWEST_CLUES = 3

_Clue = tuple[int, str, str]  # Its line, its cage's label and itself. Clues that are only in order have no label.


def take_cage_maps(lines: list[Line]) -> tuple[list[RuleLine], list[Line]]:
    """Return the cages of each such map, and the lines with the maps and their clues blanked."""
    found: list[RuleLine] = []
    rest = list(lines)
    clues = [_clues_in(number, text) for number, text in lines]
    for are_clues, stretch in groupby(range(len(lines)), key=lambda index: bool(clues[index])):
        indices = list(stretch)
        listed = [clue for index in indices for clue in clues[index]]
        if not are_clues or len(listed) < _FEWEST_CLUES:
            continue
        for start, table in _squares_around(rest, indices[0], indices[-1] + 1):
            if squares.is_map(table) and _are_its_clues(listed, table):
                found.append(RuleLine(table.lines[0], "", _cages(listed, table)))
                for index in (*indices, *range(start, start + table.side)):
                    rest[index] = (lines[index][0], "")
                break
    return found, rest


def _clues_in(number: int, text: str) -> list[_Clue]:
    if len(text) > _LONGEST_LINE:
        return []
    if _PAIRS.fullmatch(text):
        return [(number, label, clue) for label, clue in _PAIR.findall(text)]
    if pair := _LONE_PAIR.fullmatch(text):
        return [(number, pair[1], pair[2])]
    in_order = _IN_ORDER.fullmatch(text.strip())
    return [(number, "", clue) for clue in re.findall(r"[^ ,;]+", in_order[1])] if in_order else []


def _squares_around(lines: list[Line], start: int, end: int) -> list[tuple[int, CellTable]]:
    """Return the squares that end just above these lines or start just below, each with its first index."""
    above = range(start - 1, max(start - 2 - _LINES_BETWEEN, -1), -1)
    starts = [last + 1 - len(squares.words_in(lines[last][1])) for last in above]
    starts += range(end, min(end + _LINES_BETWEEN + 1, len(lines)))
    tables = [(index, squares.square_at(lines, index)) for index in starts if 0 <= index < len(lines)]
    return [(index, table) for index, table in tables if table and not index < start < index + table.side]


def _are_its_clues(clues: list[_Clue], table: CellTable) -> bool:
    labels = {label for _, label, _ in clues}
    return labels == {""} or 2 * len(labels.intersection(table.cells)) > len(labels)


def _cages(clues: list[_Clue], table: CellTable) -> list[WrittenRule]:
    places: dict[str, list[tuple[int, ...]]] = {}
    for cell, label in enumerate(table.cells):
        places.setdefault(label, []).append(divmod(cell, table.side))
    if not clues[0][1]:
        if len(clues) != len(places):
            raise InputError(f"line {clues[0][0]}: here are {len(clues)} clues, but the map has {len(places)} cages")
        labels = sorted(places, key=lambda label: (len(label), label))
        clues = [(line, label, clue) for (line, _, clue), label in zip(clues, labels, strict=True)]
    for line, label, _ in clues:
        if label not in places:
            raise InputError(f"line {line}: the map in line {table.lines[0]} has no cage {quoted(label)}")
    for label in sorted(places.keys() - {label for _, label, _ in clues}):
        raise InputError(f"line {table.lines[0]}: the cage {quoted(label)} of this map has no clue")
    return [WrittenRule(line, re.sub("[ ,]", "", clue), places[label], first=0) for line, label, clue in clues]
