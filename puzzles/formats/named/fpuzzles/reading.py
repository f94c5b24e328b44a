"""f-puzzles' JSON, bare or packed into a link. A key that is set and not known is a rule that is not understood."""

import json
from dataclasses import replace
from typing import Any

from puzzles.boards.boxes import box_regions, usual_shape
from puzzles.boards.grid import LARGEST_SIDE, SMALLEST_SIDE, Grid
from puzzles.boards.sudoku import Sudoku
from puzzles.collection import Sheet
from puzzles.drawing.drawing import Drawing
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.entries import Entry, broken
from puzzles.formats.named.fpuzzles.clues import MALFORMED, FoundClues
from puzzles.formats.named.fpuzzles.drawings import DRAWINGS, cell_colors, fog_of
from puzzles.formats.named.fpuzzles.keys import (
    FLAGS,
    SAID_IN_WORDS,
    value_of,
)
from puzzles.formats.named.published import as_published, name_in, prose_in, unpacked
from puzzles.formats.syntax import lz_string
from puzzles.puzzle import square_name
from puzzles.rules import Rule
from puzzles.rules.one_of import OneOf

_HARMLESS = {"size", "grid", "title", "author", "solution", "highlightConflicts", "disabledlogic"}
_HARMLESS |= {"truecandidatesoptions", "successMessage", "fogofwar", "foglight", "id", "source", "date"}
_PROSE = ("ruleset", "description", "notes", "remarks", "comment")
_IN_CAGES = ("title", "author", "rules", "solution")  # SudokuPad takes a cage with a label such as “title: …” for that.
_WORK = ("centerPencilMarks", "cornerPencilMarks", "highlight")


def read_packed(packed: str, line: int) -> Entry:
    try:
        data = json.loads(unpacked(packed))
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
        clues = FoundClues(_board(data, cells))
        clues.marks += cell_colors(cells, clues.board)
        keys = [key for key in data if key not in (*_HARMLESS, *_PROSE, *DRAWINGS)]
        for key in [*keys, *DRAWINGS]:
            if data.get(key):
                clues.read(key, data[key])
        sheet = _with_work(_published(data, cells, clues), cells)
    except InputError as error:
        return broken(line, str(error))
    except MALFORMED:
        return broken(line, "this f-puzzles puzzle has malformed colors, cages or fog")
    notes = [f"line {line}: {note}" for note in dict.fromkeys(clues.notes)]
    return Entry(line, sheet=sheet, title=name_in(data.get("title")), notes=notes)


def _published(data: dict[str, Any], cells: list[dict[str, Any]], clues: FoundClues) -> Sudoku:
    board = clues.board.with_rules([*clues.rules, *_given_choices(cells, clues.board)])
    board = replace(board, prose=_own_words(data, board), author=name_in(data.get("author")))
    drawing = Drawing(
        marks=tuple(clues.marks),
        fog=fog_of(data, board),
        solution=_solution(data.get("solution"), board),
        unmodelled=tuple(dict.fromkeys(clues.unmodelled)),
        names=tuple(clues.names),
        depicted=tuple(dict.fromkeys(clues.depicted)),
    )
    if drawing == Drawing() and not board.prose:
        return board
    without_work = [{key: cell[key] for key in cell if key not in (*_WORK, "value")} for cell in cells]
    return as_published(board, replace(drawing, states_rules=True), data | {"grid": [without_work, board.givens]})


def _solution(written: Any, board: Sudoku) -> tuple[int, ...]:
    symbols = [str(symbol) for symbol in written] if isinstance(written, (list, str)) else []
    digits = tuple(int(text) if text.isdecimal() and int(text) <= board.side else 0 for text in symbols)
    return digits if len(digits) == len(board.givens) and any(digits) else ()


def _with_metadata(data: dict[str, Any]) -> dict[str, Any]:
    """Merge in the title, the prose and the rules that newer editors keep under "metadata" or in cages' labels."""
    merged = {key: value for key, value in data.items() if key != "metadata"}
    metadata = dict(data["metadata"]) if isinstance(data.get("metadata"), dict) else {}
    for key in ("cage", "killercage"):
        for cage in data[key] if isinstance(data.get(key), list) else []:
            word, colon, rest = value_of(cage).partition(":")
            if (colon and word in _IN_CAGES) or word.startswith("msg"):
                metadata.setdefault(word, rest.strip())
            elif word.upper() in ("FOGLIGHT", "FOW"):
                fog = "foglight" if word.upper() == "FOGLIGHT" else "fogofwar"
                merged[fog] = [*merged.get(fog, []), *cage["cells"]]
            else:
                continue
            merged[key] = [other for other in merged[key] if other is not cage]
    merged |= {key: value for key, value in metadata.items() if key in FLAGS and value}
    merged |= {key: data.get(key) or metadata.get(key) for key in ("title", "author", "solution")}
    return merged | {"ruleset": prose_in(data.get("ruleset"), metadata.get("rules"), metadata.get("ruleset"))}


def _own_words(data: dict[str, Any], board: Sudoku) -> str:
    """Return the prose, without the lines that our own links add for rules that were read."""
    added = {rule.meaning for rule in board.rules if rule.kind in SAID_IN_WORDS}
    lines = prose_in(*(data.get(key) for key in _PROSE)).split("\n")
    return "\n".join(line for line in lines if line not in added).strip()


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
