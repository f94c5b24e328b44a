"""SudokuPad's data, bare or packed into a link. It is read as a drawing; `puzzles.understanding` finds its rules."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import Any

from puzzles.boards.free import LONGEST_SIDE
from puzzles.boards.outline import Place
from puzzles.collection import Collection, Sheet
from puzzles.drawing.drawing import Drawing, Fog, Trigger
from puzzles.drawing.marks import BLACK, Area, Mark, TextMark
from puzzles.errors import InputError
from puzzles.formats.assembly.entries import Entry, broken
from puzzles.formats.named.fpuzzles.keys import FLAGS
from puzzles.formats.named.published import as_published, name_in, prose_in, unpacked
from puzzles.formats.named.sudokupad import notation
from puzzles.formats.named.sudokupad.board import BoardArea, FoundBoard, WrittenCells, board_in, written_in
from puzzles.formats.named.sudokupad.marks import MarkReader, text_in
from puzzles.formats.syntax import lz_string
from puzzles.formats.syntax.text import Text
from puzzles.rules import RULES

_OWN_KEYS = {"cellSize", "metadata", "lines", "arrows", "overlays", "underlays", "foglight"}
_METADATA = re.compile(r"\s*([A-Za-z]+):\s*(.*)", re.DOTALL)
_ALWAYS_METADATA = ("title", "author", "rules", "solution", "foglight")  # Even in a cage that has cells.
_CELL_RANGE = re.compile(r"r(\d\d?)c(\d\d?)(?:-r(\d\d?)c(\d\d?))?", re.IGNORECASE)
_HAS_CELLS = re.compile(r"""[{,]\s*["']?(?:ce|cells)["']?\s*:\s*\[\s*\[""")
_FOG_LABELS = ("FOGLIGHT", "FOW")


def is_sudokupad(data: Any) -> bool:
    if not isinstance(data, dict) or not isinstance(data.get("cells"), list):
        return False
    rows = [row for row in data["cells"] if row]
    are_rows = bool(rows) and all(isinstance(row, list) for row in rows)
    has_its_cells = are_rows and all(cell == [] or isinstance(cell, dict) for row in rows for cell in row)
    return has_its_cells and bool(data.keys() & _OWN_KEYS or {"regions", "cages"} & data.keys())


def read(text: Text) -> Collection | None:
    """Read a whole text that is SudokuPad's JSON, or its shortened form."""
    raw = text.raw.strip()
    if not raw.startswith("{") or not _HAS_CELLS.search(raw):
        return None
    try:
        data = notation.parse(raw)
    except (ValueError, RecursionError):
        return None
    if not is_sudokupad(data):
        return None
    entry = read_data(data, 1)
    if entry.sheet is None:
        raise InputError(entry.fault)
    return Collection([entry.sheet.with_name(entry.title)], entry.notes)


def read_packed(packed: str, line: int) -> Entry:
    try:
        data = notation.parse(unpacked(packed))
    except lz_string.TooLongError as error:
        return broken(line, f"this SudokuPad link {error}")
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict) or not isinstance(data.get("cells"), list):
        return broken(line, "this is a damaged SudokuPad link; copy all of it again")
    return read_data(data, line)


def read_data(data: dict[str, Any], line: int) -> Entry:
    try:
        metadata, cages = _metadata(data)
        prose = prose_in(metadata.get("rules"))
        written = written_in(data, metadata.get("solution"))
        found = board_in(written, prose, has_rows_and_columns=not metadata.get("norowcol"))
        marks = [*MarkReader(data | {"cages": cages}, found.frame).marks(), *_in_cells(data, written, found)]
        drawing = Drawing(marks=tuple(marks), fog=_fog(data, metadata, found.frame), solution=found.solution)
        flags = [
            key for key in FLAGS if metadata.get(key) not in (None, False, "false") or key in data.get("global", ())
        ]
        rules = () if found.board.missing else tuple(RULES[FLAGS[key]]() for key in flags)
        board = replace(found.board, rules=rules, prose=prose, author=name_in(metadata.get("author")))
        puzzle = as_published(board, drawing, data)
    except InputError as error:
        return broken(line, f"this SudokuPad puzzle was not opened: {error}")
    except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
        return broken(line, "this SudokuPad puzzle has malformed cells, regions, cages or fog")
    notes = ["Its background picture lies on another server, and is not shown"] if metadata.get("bgimage") else []
    return Entry(line, sheet=Sheet(puzzle), title=name_in(metadata.get("title")), notes=notes)


def _metadata(data: dict[str, Any]) -> tuple[dict[str, Any], list[Any]]:
    """Return the metadata, and the cages that are not merely a place to keep some of it."""
    found: dict[str, Any] = {key: data[key] for key in ("title", "author", "rules", "solution") if data.get(key)}
    in_cages: dict[str, list[str]] = {}
    cages = []
    for cage in data.get("cages") or []:
        value = str(cage.get("value", ""))
        match = _METADATA.match(value)
        if match and (not cage.get("cells") or match[1].lower() in _ALWAYS_METADATA):
            in_cages.setdefault(match[1].lower(), []).append(match[2])
        else:
            cages.append({} if value.upper() in _FOG_LABELS else cage)
    found |= {key: texts if key == "rules" else texts[-1] for key, texts in in_cages.items()}
    stated = data.get("metadata") or data.get("metaData") or {}
    return found | {key: value for key, value in stated.items() if value}, cages


def _in_cells(data: dict[str, Any], written: WrittenCells, found: FoundBoard) -> Iterator[Mark]:
    """Yield marks for what the board cannot hold: other regions, givens that are no digits, and pencil marks."""
    board, frame, _ = found
    if not any(board.region_map()):
        regions = filter(None, map(frame.cells_at, written.regions))
        yield from (Area(cells=cells, style="solid", color=BLACK, layer="over") for cells in regions)
    held = {place for place, given in zip(frame.places, board.givens, strict=True) if given}
    for row, column in written.whole.places:
        top, left = row - frame.top, column - frame.left
        if (row, column) not in held and (text := text_in(written.givens.get((row, column)))):
            size = min(0.6, 1.3 / len(text))
            yield TextMark(center=(top + 0.5, left + 0.5), text=text, size=size, color=BLACK, layer="over")
        cell = data["cells"][row][column] if column < len(data["cells"][row]) else {}
        for key, down in (("pencilMarks", 0.2), ("centremarks", 0.5), ("candidates", 0.5)):
            if (
                isinstance(cell, dict)
                and isinstance(cell.get(key), list)
                and (text := "".join(map(text_in, cell[key])))
            ):
                size = min(0.27, 1.4 / len(text))
                yield TextMark(center=(top + down, left + 0.5), text=text, size=size, color=BLACK, layer="over")


def _fog(data: dict[str, Any], metadata: dict[str, Any], frame: BoardArea) -> Fog | None:
    labelled = [(str(cage.get("value")).upper(), cage.get("cells") or []) for cage in data.get("cages") or []]
    lights = [(label, places) for label, places in labelled if label in _FOG_LABELS]
    effects = [each for each in data.get("triggereffect") or [] if each.get("effect", {}).get("type") == "foglight"]
    if data.get("foglight") is None and "foglight" not in metadata and not lights and not effects:
        return None
    lit = [*(data.get("foglight") or []), *_places_named(metadata.get("foglight"))]
    for label, places in lights:
        steps = list(product((-1, 0, 1), repeat=2)) if label == "FOW" else [(0, 0)]
        lit += [(row + down, column + across) for row, column in places for down, across in steps]
    named = ((each["trigger"].get("cell"), each["effect"].get("cells")) for each in effects)
    triggers = [Trigger(*(frame.cells_at(_places_named(names)) for names in pair)) for pair in named]
    return Fog(frame.cells_at(lit), tuple(triggers))


def _places_named(names: Any) -> list[Place]:
    """Return the places in a text such as “r1c1r2c3” or “r1c1-r3c3”."""
    places: set[Place] = set()
    for top, left, bottom, right in set(_CELL_RANGE.findall(str(names or ""))):
        last_row, last_column = min(int(bottom or top), LONGEST_SIDE), min(int(right or left), LONGEST_SIDE)
        places.update(product(range(int(top) - 1, last_row), range(int(left) - 1, last_column)))
    return sorted(places)
