"""How f-puzzles writes each rule: under which key, and with which fields. Both reading and writing go by this."""

import re
from collections.abc import Callable, Iterator
from typing import Any

from puzzles.boards.grid import Grid
from puzzles.boards.outline import Place
from puzzles.cells import Unit
from puzzles.errors import InputError, quoted
from puzzles.formats.named.published import JsonObject
from puzzles.rules import RULES, Rule
from puzzles.rules.arrow import Arrow
from puzzles.rules.base import number_in
from puzzles.rules.clone import Clone
from puzzles.rules.little_killer import LittleKiller
from puzzles.rules.quadruple import Quadruple

# Each key, with our kind of rule.
FLAGS = {
    "diagonal-": "falling-diagonal",
    "diagonal+": "rising-diagonal",
    "antiknight": "anti-knight",
    "antiking": "anti-king",
    "disjointgroups": "disjoint-groups",
    "nonconsecutive": "non-consecutive",
}
NEGATIVES = {"ratio": "all-ratios", "xv": "all-xv"}  # In the list under "negative".
AREAS = {"killercage": "cage", "extraregion": "extra-region", "difference": "difference", "ratio": "ratio", "xv": "xv"}
LINES = {
    "thermometer": "thermometer",
    "palindrome": "palindrome",
    "renban": "renban",
    "whispers": "whisper",
    "betweenline": "between",
    "regionsumline": "region-sum",
    "zipperline": "zipper",
    "entropicline": "entropic",
    "modularline": "modular",
    "parityline": "parity-line",
    "nabner": "nabner",
    "slowthermometer": "slow-thermometer",
    "doublearrow": "double-arrow",
}
CELLS = {"odd": "odd", "even": "even", "minimum": "minimum", "maximum": "maximum"}
EACH_CELL = {"columnindexer": "column-indexer", "rowindexer": "row-indexer"}
OUTSIDE = {"sandwichsum": "sandwich", "skyscraper": "skyscraper", "xsum": "x-sum"}
# SudokuPad drops these keys, so a link also states their rules in its prose.
SAID_IN_WORDS = (
    "skyscraper",
    "x-sum",
    "slow-thermometer",
    "double-arrow",
    "column-indexer",
    "row-indexer",
    "disjoint-groups",
    "non-consecutive",
    *NEGATIVES.values(),
)
KINDS = FLAGS | AREAS | LINES | CELLS | EACH_CELL | OUTSIDE
DIRECTIONS = {"UL": (-1, -1), "UR": (-1, 1), "DL": (1, -1), "DR": (1, 1)}
_CELL_NAME = re.compile(r"R([0-9]{1,2})C([0-9]{1,2})", re.IGNORECASE)


def key_of_drawing(name: str) -> str:
    """Return the key of the rule that a drawing names, such as “German Whispers”. It is empty if we know none."""
    word = re.sub(r"^german|lines?$|s$", "", re.sub(r"[^a-z]", "", name.lower())).removesuffix("s")
    return next((key for key in KINDS if word and re.sub(r"line$|s$", "", key) == word), "")


def name_of(place: Place) -> str:
    row, column = place
    return f"R{row + 1}C{column + 1}"


def place_of(name: Any) -> Place:
    match = _CELL_NAME.fullmatch(str(name))
    if not match:
        raise InputError(f"{quoted(str(name))} is no cell such as R2C3")
    return int(match[1]) - 1, int(match[2]) - 1


def _cells(board: Grid, names: Any) -> Unit:
    if not isinstance(names, list):
        raise InputError("it has no list of cells")
    cells = []
    for name in names:
        cell = board.outline.cell_at(*place_of(name))
        if cell is None:
            raise InputError(f"{name} lies outside the grid")
        cells.append(cell)
    return tuple(cells)


def value_of(item: JsonObject) -> str:
    value = item.get("value")
    return "" if value is None else str(value).strip()


def _area(key: str, item: JsonObject, board: Grid) -> Iterator[Rule]:
    if key != "xv" or value_of(item):  # The editor leaves a mark without a letter invisible.
        yield RULES[AREAS[key]].drawn(board, _cells(board, item["cells"]), value_of(item))


def _lines(key: str, item: JsonObject, board: Grid) -> Iterator[Rule]:
    for line in item["lines"]:
        if len(cells := _cells(board, line)) > 1:
            yield RULES[LINES[key]].drawn(board, cells, value_of(item))


def _cell(key: str, item: JsonObject, board: Grid) -> Iterator[Rule]:
    yield RULES[CELLS[key]](_cells(board, [item["cell"]]))


def _each_cell(key: str, item: JsonObject, board: Grid) -> Iterator[Rule]:
    for cell in _cells(board, item["cells"]):
        yield RULES[EACH_CELL[key]]((cell,))


def _ray(board: Grid, clue: Any, direction: Place) -> Unit:
    row, column = place_of(clue)
    first = board.outline.cell_at(row + direction[0], column + direction[1])
    if first is None or board.outline.cell_at(row, column) is not None:
        raise InputError(f"{clue} is no place for a clue, just outside the grid")
    return board.outline.ray(first, *direction)


def _outside(key: str, item: JsonObject, board: Grid) -> Iterator[Rule]:
    inward = {-1: 1, board.colors: -1}
    row, column = place_of(item["cell"])
    if value_of(item):
        cells = _ray(board, item["cell"], (inward.get(row, 0), inward.get(column, 0)))
        yield RULES[OUTSIDE[key]].drawn(board, cells, value_of(item))


def _little_killer(key: str, item: JsonObject, board: Grid) -> Iterator[Rule]:
    if value_of(item):
        cells = (
            _cells(board, item["cells"])
            if item.get("cells")
            else _ray(board, item["cell"], DIRECTIONS[item["direction"]])
        )
        yield LittleKiller(cells, number_in(value_of(item)))


def _arrows(key: str, item: JsonObject, board: Grid) -> Iterator[Rule]:
    pill = tuple(sorted(_cells(board, item["cells"])))
    for line in item["lines"]:
        cells = _cells(board, line)
        shaft = cells[1:] if cells and cells[0] in pill else cells
        if shaft:
            yield Arrow(pill + shaft, len(pill))


def _clone(key: str, item: JsonObject, board: Grid) -> Iterator[Rule]:
    original, copy = _cells(board, item["cells"]), _cells(board, item["cloneCells"])
    if len(original) != len(copy):
        raise InputError("its copy has another number of cells")
    yield Clone(original + copy)


def _quadruple(key: str, item: JsonObject, board: Grid) -> Iterator[Rule]:
    digits = sorted(number_in(str(value)) for value in item["values"])
    yield Quadruple(tuple(sorted(_cells(board, item["cells"]))), tuple(digits))


# For each key whose value is a list: the rules that one item of it stands for.
READERS: dict[str, Callable[[str, JsonObject, Grid], Iterator[Rule]]] = {
    **dict.fromkeys(AREAS, _area),
    **dict.fromkeys(LINES, _lines),
    **dict.fromkeys(CELLS, _cell),
    **dict.fromkeys(EACH_CELL, _each_cell),
    **dict.fromkeys(OUTSIDE, _outside),
    "littlekillersum": _little_killer,
    "arrow": _arrows,
    "clone": _clone,
    "quadruple": _quadruple,
}
