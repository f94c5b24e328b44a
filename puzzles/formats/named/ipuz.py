"""An ipuz Sudoku with cages, zones or signs, or prose, or without boxes. A plain one is read like any other JSON.

ipuz writes a place as [column, row], counted from 1.
"""

import html
import re
from dataclasses import replace
from typing import Any

from puzzles.boards.areas import region_map
from puzzles.boards.grid import Grid
from puzzles.boards.latin import Futoshiki
from puzzles.boards.sudoku import Sudoku
from puzzles.collection import Sheet
from puzzles.errors import InputError, printable, quoted
from puzzles.formats.assembly import cage_records
from puzzles.formats.assembly.cages import as_kenken, as_killer, clues_of, has_operators
from puzzles.formats.assembly.entries import Entry, NamedRule, Remark, WrittenRule
from puzzles.formats.assembly.rule_names import rules_in_label
from puzzles.formats.assembly.rules import placed
from puzzles.puzzle import square_name
from puzzles.rules import Rule, is_solution
from puzzles.rules.extra_region import ExtraRegion
from puzzles.rules.greater import Greater

_SIDES = {"T": (-1, 0), "R": (0, 1), "B": (1, 0), "L": (0, -1)}
_SIGNS = ("greaterthan", "lessthan")


def is_variant(data: Any) -> bool:
    if not isinstance(data, dict) or "ipuz" not in f"{data.get('version')} {data.get('kind')}":
        return False
    if "sudoku" not in str(data.get("kind")):
        return False
    has_styles = "style" in str(data.get("puzzle"))
    return bool(data.get("cages") or data.get("zones") or has_styles or data.get("boxes") is False or _prose(data))


def _prose(data: dict[str, Any]) -> str:
    """Return the intro and the notes, without their HTML tags."""
    texts = [str(data[key]) for key in ("intro", "notes", "explanation") if data.get(key)]
    return html.unescape(re.sub(r"</?[A-Za-z][^<>]*>", " ", "\n".join(texts))).strip()


def read_data(data: dict[str, Any], line: int) -> Entry:
    """Read an ipuz puzzle. Programs differ in whether the column comes first, so the solution decides, if given."""
    notes: list[str] = []
    try:
        puzzle = _puzzle(data, line, notes, column_first=True)
        solution = _values(data, "solution") if data.get("solution") else ()
        if solution and all(solution) and not is_solution(puzzle, solution):
            turned = _puzzle(data, line, [], column_first=False)
            if is_solution(turned, solution):
                puzzle = turned
            else:
                notes.append("the solution does not fit the puzzle, so one is misprinted")
        saved = _values(data, "saved") if data.get("saved") else puzzle.givens
        entries = tuple(0 if given else value for given, value in zip(puzzle.givens, saved, strict=True))
    except InputError:
        raise
    except (KeyError, TypeError, ValueError, AttributeError, IndexError):
        raise InputError("this ipuz puzzle has a missing or malformed field") from None
    extensions = [key for key in data if ":" in key and data[key]]
    notes += [f"{quoted(key)} was not read; if it is a rule, the puzzle lacks it" for key in extensions]
    entry = Entry(line, sheet=Sheet(puzzle, entries), title=printable(str(data.get("title") or "")))
    entry.notes = [f"line {line}: {note}" for note in notes]
    entry.remarks = [Remark(line, words) for words in _prose(data).splitlines()]
    entry.rules = [NamedRule(name, line) for name in rules_in_label(str(data["kind"]))]
    return entry


def _values(data: dict[str, Any], key: str) -> tuple[int, ...]:
    rows = data[key]
    side = len(rows)
    if any(len(row) != side for row in rows):
        raise InputError(f"the {key} of this ipuz file is not square")
    symbols = list(str(data["charset"])) if data.get("charset") else [str(digit) for digit in range(1, side + 1)]
    blanks = {"None", "", "0", str(data.get("empty", 0))} - set(symbols)
    values = []
    for index, cell in enumerate(cell for row in rows for cell in row):
        word = str(cell.get("given", cell.get("value", cell.get("cell"))) if isinstance(cell, dict) else cell)
        if word not in blanks and word not in symbols[:side]:
            raise InputError(f"{quoted(word)} at {square_name(index, side)} is none of this puzzle's symbols")
        values.append(0 if word in blanks else symbols.index(word) + 1)
    return tuple(values)


def _written(group: dict[str, Any], line: int, column_first: bool) -> WrittenRule:
    fields = {key: value for key, value in group.items() if key != "rect"}
    cells = list(group.get("cells", []))
    if "rect" in group:
        left, top, right, bottom = (min(number, 100) for number in group["rect"])
        cells += [
            [column, row] for row in range(max(top, -1), bottom + 1) for column in range(max(left, -1), right + 1)
        ]
    cage = cage_records.cage_of(fields | {"cells": cells}, line)
    return cage._replace(places=[place[::-1] for place in cage.places]) if column_first else cage


def _puzzle(data: dict[str, Any], line: int, notes: list[str], column_first: bool) -> Grid:
    latin = Sudoku(_values(data, "puzzle"), no_boxes=True, diagonal=bool(data.get("diagonal")))
    zone_count = len(data.get("zones") or [])
    groups = [_written(group, line, column_first) for key in ("zones", "cages") for group in data.get(key) or []]
    areas = placed(groups, latin, notes, usual_first=1)
    zones, clues = list(clues_of(areas[:zone_count])), clues_of(areas[zone_count:])
    is_calcudoku = "calcudoku" in str(data["kind"]).lower()
    has_boxes = data.get("boxes", not is_calcudoku and "latin" not in str(data["kind"]).lower())
    is_partition = sorted(cell for zone in zones for cell in zone) == list(range(len(latin.givens)))
    if is_partition and len(zones) == latin.side and not data.get("boxes"):
        board, zones = replace(latin, no_boxes=False, regions=region_map(zones)), []
    else:
        board = replace(latin, no_boxes=not has_boxes)
    if flaw := board.flaw():
        raise InputError(flaw)
    rules = [*map(ExtraRegion, zones), *_signs(data, board, notes)]
    if board.no_boxes and not board.diagonal and (is_calcudoku or has_operators(clues)):
        kenken = as_kenken(board, clues)
        return kenken.with_rules([*kenken.rules, *rules])
    if board.no_boxes and not board.diagonal and rules and not zones and not clues:
        return Futoshiki(board.givens, rules=tuple(rules))
    sums = {cells: clue.removesuffix("+") for cells, clue in clues.items()}
    if has_operators(sums):
        return board.with_rules([*as_kenken(board, clues).rules, *rules])
    return as_killer(board.with_rules(rules), sums)


def _signs(data: dict[str, Any], board: Sudoku, notes: list[str]) -> list[Rule]:
    signs: list[Rule] = []
    unread: set[str] = set()
    for cell, written in enumerate(cell for row in data["puzzle"] for cell in row):
        style = (written.get("style") if isinstance(written, dict) else None) or {}
        if isinstance(style, str):
            style = data["styles"][style]
        unread.update(key for key in style if key not in _SIGNS)
        for key in _SIGNS:
            for letter in style.get(key, ""):
                neighbor = board.outline.moved(cell, *_SIDES[letter])
                if neighbor is None:
                    raise InputError(f"the sign at {board.cell_name(cell)} points out of the grid")
                signs.append(Greater((cell, neighbor) if key == "greaterthan" else (neighbor, cell)))
    if unread:
        notes.append(f"the cells' styles ({printable(', '.join(sorted(unread)))}) may hide a rule that was not read")
    return signs
