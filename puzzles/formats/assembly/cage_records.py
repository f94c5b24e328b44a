"""A list of cages in JSON or the like, such as "cages": [{"sum": 6, "cells": [[0, 1], [1, 1]]}]."""

import re
from typing import Any

from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.cages import operator_in
from puzzles.formats.assembly.entries import WrittenRule
from puzzles.formats.syntax import brackets
from puzzles.formats.syntax.brackets import Group, Item
from puzzles.formats.syntax.text import is_number

_CLUES = ("sum", "total", "target", "value", "result", "targetsum", "target_sum", "clue")
_CELLS = ("cells", "coords", "coordinates", "positions", "indices", "squares")
_OPERATORS = ("op", "operator", "operation")
_HARMLESS = {"id", "index", "name", "label", "color", "colour", "style", "size"}
_AXES = (("row", "col"), ("row", "column"), ("r", "c"), ("y", "x"))


def are_cages(group: Group) -> bool:
    """Tell whether this list stands for cages by itself: each of its items has a clue and cells."""
    inner = group.groups
    if not inner or group.is_record or group.words:
        return False
    keys = [{item.key.lower() for item in record.items} for record in inner]
    return all(each & set(_CLUES) and each & set(_CELLS) for each in keys) or all(map(_is_clue_and_cells, inner))


def _is_clue_and_cells(group: Group) -> bool:
    """Tell whether a group is like [12, ["A1", "A2"]] or (12, [(0, 0), (0, 1)]).

    Bare numbers do not count, since they may as well be a vertex's neighbors.
    """
    if group.is_record or len(group.groups) != 1 or len(group.words) not in (1, 2):
        return False
    cells = group.groups[0]
    are_cells = all(len(pair.words) == 2 for pair in cells.groups) and not any(map(is_number, cells.words))
    return are_cells and bool(cells.items) and sum(map(is_number, group.words)) == 1


def _as_record(cage: str | Group) -> Any:
    if not isinstance(cage, Group) or not _is_clue_and_cells(cage):
        return brackets.to_plain(cage)
    clue, *operator = sorted(cage.words, key=lambda word: not is_number(word))
    return {"sum": clue, "op": "".join(operator), "cells": brackets.to_plain(cage.groups[0])}


def read(item: Item) -> list[WrittenRule]:
    """Return the cages, or nothing if this is no list of records. A record that is no cage raises InputError."""
    if not isinstance(item.value, Group) or item.value.is_record:
        return []
    if not any(group.is_record for group in item.value.groups) and not are_cages(item.value):
        return []
    return [cage_of(_as_record(inner.value), inner.line) for inner in item.value.items]


def cage_of(record: Any, line: int) -> WrittenRule:
    fields = {key.lower(): value for key, value in record.items()} if isinstance(record, dict) else {}
    if strangers := [key for key in fields if key not in (*_CLUES, *_CELLS, *_OPERATORS, *_HARMLESS)]:
        raise InputError(f"line {line}: a cage has {quoted(strangers[0])}, whose meaning is not known")
    cells, clue, operator = (_first(fields, names) for names in (_CELLS, _CLUES, _OPERATORS))
    if isinstance(cells, str):
        cells = cells.replace(",", " ").split()
    if not isinstance(cells, list) or not cells:
        raise InputError(f"line {line}: a cage has no list of cells")
    if (sign := operator_in(str(operator))) is None:
        raise InputError(f"line {line}: {quoted(str(operator))} is no operator of a cage")
    are_named = all(isinstance(cell, str) for cell in cells)
    places = [_place(cell, line) for cell in cells]
    return WrittenRule(line, f"{clue or ''}{sign}", places, first=1 if are_named else None)


def _first(fields: dict[str, Any], names: tuple[str, ...]) -> Any:
    return next((fields[name] for name in names if name in fields), None)


def _place(cell: Any, line: int) -> tuple[int, ...]:
    numbers = cell
    if isinstance(cell, str) and (match := re.fullmatch(r"r([0-9]{1,2})c([0-9]{1,2})", cell.lower())):
        numbers = [int(match[1]), int(match[2])]
    elif isinstance(cell, str) and re.fullmatch(r"[a-y][0-9]{1,2}", cell.lower()):
        numbers = [ord(cell[0].lower()) - ord("a") + 1, int(cell[1:])]
    elif isinstance(cell, dict):
        numbers = next(([cell[row], cell[column]] for row, column in _AXES if {row, column} <= set(cell)), None)
    elif type(cell) is int:
        numbers = [cell]
    is_pair = isinstance(numbers, list) and len(numbers) == (1 if type(cell) is int else 2)
    if not is_pair or not all(type(number) is int for number in numbers):
        raise InputError(f"line {line}: {quoted(str(cell))} in a cage is no cell")
    return tuple(numbers)
