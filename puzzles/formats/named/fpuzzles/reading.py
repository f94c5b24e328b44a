"""f-puzzles' JSON, bare or packed into a link. A key that is set and not known is a rule, and is refused by name."""

import json
from typing import Any
from urllib.parse import unquote

from puzzles.boards.boxes import box_regions, usual_shape
from puzzles.boards.grid import LARGEST_SIDE, SMALLEST_SIDE, Grid
from puzzles.boards.sudoku import Sudoku
from puzzles.collection import Sheet
from puzzles.errors import InputError, printable, quoted
from puzzles.formats.assembly.entries import Entry, broken
from puzzles.formats.assembly.prose import with_prose
from puzzles.formats.assembly.rule_names import not_modelled
from puzzles.formats.named.fpuzzles.keys import (
    FLAGS,
    KINDS,
    LINES,
    NEGATIVES,
    OUTSIDE,
    READERS,
    SAID_IN_WORDS,
    key_of_drawing,
    value_of,
)
from puzzles.formats.syntax import lz_string
from puzzles.puzzle import square_name
from puzzles.rules import RULES, Rule
from puzzles.rules.one_of import OneOf

_HARMLESS = {"size", "grid", "title", "author", "solution", "highlightConflicts", "disabledlogic"}
_HARMLESS |= {"truecandidatesoptions", "successMessage", "fogofwar", "foglight", "id", "source", "date"}
_PROSE = ("ruleset", "description", "notes", "remarks", "comment")
_DRAWINGS = {"line", "text", "circle", "rectangle", "cage"}
_FIELDS = {"cell", "cells", "cloneCells", "lines", "value", "values", "direction", "unique", "width", "fromConstraint"}
_COLORS_OF_A_CELL = ("c", "cArray")


def read_packed(packed: str, line: int) -> Entry:
    try:
        data = json.loads(lz_string.unpack(unquote(unquote(packed)).replace(" ", "+").replace("-", "/")))
    except lz_string.TooLongError as error:
        return broken(line, f"this f-puzzles link {error}")
    except (ValueError, RecursionError):
        data = None
    if not is_fpuzzles(data):
        return broken(line, "this is a damaged f-puzzles link; copy all of it again")
    return read_data(data, line)


def is_fpuzzles(data: Any) -> bool:
    if not isinstance(data, dict) or not isinstance(data.get("size"), int) or not isinstance(data.get("grid"), list):
        return False
    rows = data["grid"]
    return bool(rows) and all(
        isinstance(row, list) and all(cell == [] or isinstance(cell, dict) for cell in row) for row in rows
    )


def read_data(data: dict[str, Any], line: int) -> Entry:
    try:
        data = _with_metadata(data)
        cells = _cells_of(data)
        board = _board(data, cells)
        rules, hidden = _rules(data, board)
        board = board.with_rules([*rules, *_given_choices(cells, board)])
        if any(cell.get(key) for cell in cells for key in _COLORS_OF_A_CELL):
            hidden.append("colored cells")
        puzzle, warning = with_prose(board, _own_words(data, board), hidden)
        sheet = _with_work(puzzle, cells)
    except InputError as error:
        return broken(line, str(error))
    notes = [f"line {line}: {warning}"] if warning else []
    return Entry(line, sheet=sheet, title=printable(str(data.get("title") or "")), notes=notes)


def _with_metadata(data: dict[str, Any]) -> dict[str, Any]:
    """Newer editors keep the title, the prose and a few rules apart, under "metadata"."""
    metadata = data.get("metadata")
    if not isinstance(metadata, dict):
        return data
    merged = {key: value for key, value in data.items() if key != "metadata"}
    merged |= {key: value for key, value in metadata.items() if key in FLAGS and value}
    merged["title"] = data.get("title") or metadata.get("title")
    texts = (data.get("ruleset"), metadata.get("rules"), metadata.get("ruleset"))
    lines = [str(line) for text in texts if text for line in (text if isinstance(text, list) else [text])]
    return merged | {"ruleset": "\n".join(dict.fromkeys(lines))}


def _own_words(data: dict[str, Any], board: Sudoku) -> str:
    """The prose, without the lines that our own links add for rules that were read."""
    prose = "\n".join(str(data[key]) for key in _PROSE if data.get(key))
    added = {rule.meaning for rule in board.rules if rule.kind in SAID_IN_WORDS}
    return "\n".join(line for line in prose.split("\n") if line not in added).strip()


def _cells_of(data: dict[str, Any]) -> list[dict[str, Any]]:
    side = data["size"]
    if not SMALLEST_SIDE <= side <= LARGEST_SIDE:
        raise InputError(f"this f-puzzles grid has a side of {side}, not one from {SMALLEST_SIDE} to {LARGEST_SIDE}")
    if [len(row) for row in data["grid"]] != [side] * side:
        raise InputError(f"this f-puzzles grid is not {side}×{side}")
    return [cell or {} for row in data["grid"] for cell in row]


def _digit(value: Any, cell: int, side: int) -> int:
    if str(value) not in map(str, range(1, side + 1)):
        raise InputError(f"{quoted(str(value))} at {square_name(cell, side)} is no digit from 1 to {side}")
    return int(value)


def _digits(values: Any, cell: int, side: int) -> list[int]:
    return sorted({_digit(value, cell, side) for value in (values if isinstance(values, list) else [values])})


def _board(data: dict[str, Any], cells: list[dict[str, Any]]) -> Sudoku:
    side = data["size"]
    givens = tuple(
        _digit(cell["value"], index, side) if cell.get("given") and "value" in cell else 0
        for index, cell in enumerate(cells)
    )
    diagonal = bool(data.get("diagonal+") and data.get("diagonal-"))
    boxes = box_regions(*usual_shape(side))
    regions = tuple(cell.get("region", box) for cell, box in zip(cells, boxes, strict=True))
    if all(region is None for region in regions):
        return Sudoku(givens, diagonal=diagonal, no_boxes=True)
    for cell, region in enumerate(regions):
        if type(region) is not int:
            raise InputError(f"{square_name(cell, side)} lies in no region, unlike other cells")
    if regions == box_regions(1, side):  # With a prime side, its regions are at first the rows.
        return Sudoku(givens, diagonal=diagonal, no_boxes=True)
    board = Sudoku(givens, diagonal=diagonal, regions=regions)
    if flaw := board.flaw():
        raise InputError(flaw)
    return board


def _rules(data: dict[str, Any], board: Sudoku) -> tuple[list[Rule], list[str]]:
    """Also what was not read, and may hide a rule."""
    rules: list[Rule] = []
    hidden: list[str] = []
    for key, value in data.items():
        if (
            not value
            or key in _HARMLESS
            or key in _PROSE
            or (board.diagonal and key.startswith("diagonal") and key in FLAGS)
        ):
            continue
        items = value if isinstance(value, list) else [value]
        if key in FLAGS:
            rules.append(RULES[FLAGS[key]]())
        elif key == "negative":
            rules += [_negative(str(name)) for name in items if name != "foglight"]
        elif key in _DRAWINGS:
            if not all(isinstance(item, dict) and item.get("fromConstraint") for item in items):
                hidden.append(f"drawings ({key})")
        elif key in READERS:
            for number, item in enumerate(items, 1):
                rules += _rules_of_item(key, number, item, board, hidden)
        else:
            raise InputError(not_modelled(quoted(key)))
    for key in sorted(_DRAWINGS & data.keys()):
        rules += _rules_only_drawn(data[key], rules, board)
    return rules, hidden


def _rules_only_drawn(drawings: Any, rules: list[Rule], board: Sudoku) -> list[Rule]:
    """Editors draw the rules that SudokuPad does not know, and say so. The rule itself may have been left out."""
    found: list[Rule] = []
    for item in drawings if isinstance(drawings, list) else []:
        name = str(item.get("fromConstraint") or "") if isinstance(item, dict) else ""
        key = key_of_drawing(name)
        if name and not key:
            raise InputError(not_modelled(f"a drawing stands for {quoted(name.lower())}"))
        if key in LINES and "lines" in item:
            drawn = _rules_of_item(key, 1, {"lines": item["lines"]}, board, [])
            known = [set(rule.cells) for rule in rules if rule.kind == LINES[key]]
            found += [rule for rule in drawn if not any(set(rule.cells) <= cells for cells in known)]
        elif key and not any(rule.kind == KINDS[key] for rule in rules):
            raise InputError(f"a drawing stands for {quoted(name.lower())}, but that rule's data is missing")
    return found


def _negative(name: str) -> Rule:
    if name not in NEGATIVES:
        raise InputError(not_modelled(f"negative {quoted(name)}"))
    return RULES[NEGATIVES[name]]()


def _rules_of_item(key: str, number: int, item: Any, board: Sudoku, hidden: list[str]) -> list[Rule]:
    try:
        if item.get("unique") is False:
            raise InputError(not_modelled("digits may repeat in it"))
        hidden += [f"the field {quoted(field)} in {key}" for field in item if item[field] and not _is_known(field)]
        if key == "killercage" and value_of(item) and not value_of(item).isdecimal():
            hidden.append(f"a cage's label {quoted(value_of(item))}")
            item = item | {"value": None}
        if key in ("xv", "littlekillersum", *OUTSIDE) and not value_of(item):
            hidden.append(f"an empty mark in {key}")
        return list(READERS[key](key, item, board))
    except InputError as error:
        raise InputError(f"in {key} number {number}, {error}") from None
    except (KeyError, TypeError, AttributeError):
        raise InputError(f"{key} number {number} has a missing or malformed field") from None


def _is_known(field: str) -> bool:
    is_a_color = field.endswith("C")
    return is_a_color or field in _FIELDS


def _given_choices(cells: list[dict[str, Any]], board: Sudoku) -> list[Rule]:
    return [
        OneOf((index,), tuple(_digits(cell["givenPencilMarks"], index, board.side)))
        for index, cell in enumerate(cells)
        if cell.get("givenPencilMarks")
    ]


def _with_work(board: Grid, cells: list[dict[str, Any]]) -> Sheet:
    entries, marks = [], []
    for index, cell in enumerate(cells):
        is_entry = cell.get("value") and not cell.get("given")
        entries.append(_digit(cell["value"], index, board.colors) if is_entry else 0)
        marks.append(frozenset(_digits(cell.get("centerPencilMarks") or [], index, board.colors)))
    return Sheet(board, tuple(entries), tuple(marks))
