"""Writing a puzzle as an f-puzzles link, which SudokuPad opens too."""

import json
from typing import Any

from puzzles.boards.boxes import box_regions, shape_of, usual_shape
from puzzles.boards.grid import Grid
from puzzles.cells import Unit
from puzzles.errors import InputError
from puzzles.formats.named.fpuzzles import keys
from puzzles.formats.named.fpuzzles.keys import name_of
from puzzles.formats.named.published import JsonObject
from puzzles.formats.syntax import lz_string
from puzzles.puzzle import Puzzle
from puzzles.rules import RULES, Rule
from puzzles.rules.arrow import Arrow
from puzzles.rules.clone import Clone
from puzzles.rules.disjoint_groups import DisjointGroups
from puzzles.rules.little_killer import LittleKiller
from puzzles.rules.one_of import OneOf
from puzzles.rules.quadruple import Quadruple
from puzzles.rules.windoku import Windoku

_ADDRESS = "https://www.f-puzzles.com/?load="
# The site itself knows these lines only as drawings, so each is written twice.
_DRAWN = {"renban": "#C060C0", "whispers": "#60C060", "regionsumline": "#2ECBFF", "zipperline": "#CDB1EC"}
_DRAWN |= {"entropicline": "#FFCCAA", "modularline": "#33BBAA", "parityline": "#FF6666", "nabner": "#E0C020"}
_DRAWN |= {"slowthermometer": "#CFCFCF", "doublearrow": "#AAAAAA"}
_CIRCLED_ENDS = {"slowthermometer": (0,), "doublearrow": (0, -1)}
_SHADED = {"columnindexer": "#E0404050", "rowindexer": "#4070E050"}


def link(puzzle: Puzzle) -> str:
    if not isinstance(puzzle, Grid) or puzzle.side is None:
        raise InputError(f"an f-puzzles link holds one square grid, not this ({puzzle.describe()}); use json")
    if puzzle.missing:
        raise InputError(f"an f-puzzles link would lose a rule of this puzzle, since {puzzle.missing}; use json")
    data: dict[str, Any] = {"size": puzzle.side, "title": puzzle.name, "author": puzzle.author, "ruleset": ""}
    data["grid"] = _grid(puzzle)
    for rule in [*puzzle.own_rules(), *puzzle.rules]:
        _add(data, rule, puzzle)
    data["ruleset"] = _ruleset(puzzle)
    written = {key: value for key, value in data.items() if value}
    return _ADDRESS + lz_string.pack(json.dumps(written, separators=(",", ":"))) + "\n"


def _ruleset(board: Grid) -> str:
    """Return the author's words, and then the rules for which SudokuPad has no picture and no check of its own."""
    meanings = [RULES[kind].meaning for kind in keys.SAID_IN_WORDS if any(rule.kind == kind for rule in board.rules)]
    return "\n".join(filter(None, [board.prose, *meanings]))


def _grid(board: Grid) -> list[list[JsonObject]]:
    side = board.colors
    regions = board.region_map()
    boxes = box_regions(*usual_shape(side))
    cells: list[JsonObject] = []
    for given, region, box in zip(board.givens, regions, boxes, strict=True):
        cell: JsonObject = {"value": given, "given": True} if given else {}
        if not any(regions):
            cell["region"] = None
        elif region != box:
            cell["region"] = region
        cells.append(cell)
    return [cells[start : start + side] for start in range(0, len(cells), side)]


def _key_of(rule: Rule, table: dict[str, str]) -> str:
    return next((key for key, kind in table.items() if kind == rule.kind), "")


def _add(data: dict[str, Any], rule: Rule, board: Grid) -> None:
    # Programs differ on where disjoint groups lie in other regions than the usual boxes, so they are then spelled out.
    has_other_boxes = any(board.region_map()) and shape_of(board.region_map()) != usual_shape(board.colors)
    is_elsewhere = isinstance(rule, DisjointGroups) and has_other_boxes
    if (key := _key_of(rule, keys.FLAGS)) and not is_elsewhere:
        data[key] = True
    elif key := _key_of(rule, keys.NEGATIVES):
        data.setdefault("negative", []).append(key)
    elif isinstance(rule, OneOf):
        row, column = board.outline.places[rule.cells[0]]
        cell = data["grid"][row][column]
        cell["givenPencilMarks"] = [
            digit for digit in rule.digits if digit in cell.get("givenPencilMarks", rule.digits)
        ]
    elif isinstance(rule, (Windoku, DisjointGroups)):
        data.setdefault("extraregion", []).extend({"cells": _names(board, unit)} for unit in rule.units(board).values())
    else:
        key, item = _item(rule, board)
        data.setdefault(key, []).append(item)
        if key in _DRAWN:
            drawing = {"lines": item["lines"], "outlineC": _DRAWN[key], "width": 0.25, "fromConstraint": rule.title}
            data.setdefault("line", []).append(drawing)
            for end in _CIRCLED_ENDS.get(key, ()):
                circle = {"cells": [item["lines"][0][end]], "baseC": "#FFFFFF", "outlineC": _DRAWN[key]}
                data.setdefault("circle", []).append(
                    circle | {"width": 0.8, "height": 0.8, "fromConstraint": rule.title}
                )
        elif key in ("skyscraper", "xsum"):
            drawing = {"cells": [item["cell"]], "value": rule.clue, "fontC": "#000000", "size": 0.7}
            data.setdefault("text", []).append(drawing | {"fromConstraint": rule.title})
        elif key in _SHADED:
            drawing = {"cells": item["cells"], "baseC": _SHADED[key], "outlineC": _SHADED[key], "width": 1, "height": 1}
            data.setdefault("rectangle", []).append(drawing | {"fromConstraint": rule.title})


def _names(board: Grid, cells: Unit) -> list[str]:
    return [name_of(board.outline.places[cell]) for cell in cells]


def _item(rule: Rule, board: Grid) -> tuple[str, JsonObject]:
    cells = _names(board, rule.cells)
    value = {"value": rule.clue} if rule.clue else {}
    if key := _key_of(rule, keys.AREAS | keys.EACH_CELL):
        return key, {"cells": cells, **value}
    if key := _key_of(rule, keys.LINES):
        return key, {"lines": [cells], **value}
    if key := _key_of(rule, keys.CELLS):
        return key, {"cell": cells[0]}
    if key := _key_of(rule, keys.OUTSIDE):
        return key, {"cell": _before(board, rule.cells[0], board.outline.offset(*rule.cells[:2])), **value}
    if isinstance(rule, LittleKiller):
        word, direction = next(entry for entry in keys.DIRECTIONS.items() if entry[1] == rule.direction(board))
        return "littlekillersum", {
            "cell": _before(board, rule.cells[0], direction),
            "cells": cells,
            "direction": word,
            **value,
        }
    if isinstance(rule, Arrow):
        shaft = rule.cells[rule.pill :]
        start = min(rule.cells[: rule.pill], key=lambda cell: sum(map(abs, board.outline.offset(cell, shaft[0]))))
        return "arrow", {"cells": cells[: rule.pill], "lines": [_names(board, (start, *shaft))]}
    if isinstance(rule, Clone):
        original, copy = rule.halves
        return "clone", {"cells": _names(board, original), "cloneCells": _names(board, copy)}
    if isinstance(rule, Quadruple):
        return "quadruple", {"cells": cells, "values": rule.digits}
    raise InputError(f"f-puzzles has no form for {rule.name(board)}; use json")


def _before(board: Grid, cell: int, direction: tuple[int, int]) -> str:
    row, column = board.outline.places[cell]
    return name_of((row - direction[0], column - direction[1]))
