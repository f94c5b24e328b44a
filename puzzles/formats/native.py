"""Our own format: versioned JSON that holds every kind of puzzle, with all of a person's work on it."""

import json
import re
from collections.abc import Iterable
from itertools import chain
from typing import Any

from puzzles.collection import TINTS, Collection, Sheet
from puzzles.errors import InputError
from puzzles.formats.candidate import require_harmless
from puzzles.formats.syntax.text import Text
from puzzles.kinds import from_data, to_data, version_needed
from puzzles.storage import require_stamp, stamp

VERSION = 3
_MARKS = {"marks": "marks", "corner_marks": "corners", "tints": "tints"}  # Each key, and its field of a sheet.
_SINCE_VERSION_3 = {"corner_marks", "tints", "seconds", "hints"}
_MOST_SECONDS = 1e12
_MISFIT = "its entries or pencil marks do not fit the puzzle"
_STAMP = re.compile(r'"format"\s*:\s*"sudokudr-')


def is_stamped(text: Text) -> bool:
    return bool(_STAMP.search(text.raw))


def read(text: Text) -> Collection | None:
    start = text.raw.find("{")
    if start < 0 or not is_stamped(text):
        return None
    require_harmless(Text(text.raw[:start]).lines, "the saved puzzles")
    try:
        data = json.loads(text.raw[start:].rstrip("\x1a` \r\n"))
    except json.JSONDecodeError as error:
        line = error.lineno + text.raw.count("\n", 0, start)
        raise InputError(f"line {line}, column {error.colno}: the file is damaged ({error.msg})") from None
    except (RecursionError, ValueError):
        raise InputError("the file is damaged: its lists nest too deeply, or a number is too long") from None
    require_stamp(data, "puzzles", VERSION)
    if not isinstance(data.get("puzzles"), list):
        raise InputError("the file is damaged: it has no list of puzzles")
    found = Collection()
    for number, item in enumerate(data["puzzles"], 1):
        try:
            found.add(sheet_from_data(item))
        except InputError as error:
            found.errors.append(f"puzzle {number}: {error}")
    return found


def write(sheets: Iterable[Sheet]) -> str:
    """Write a puzzle a line, under the oldest version that holds them all, so that an older release can read it too."""
    version = 1
    lines = []
    for sheet in sheets:
        data = sheet_to_data(sheet)
        version = max(version, 3 if _SINCE_VERSION_3 & data.keys() else 1, version_needed(sheet.puzzle))
        lines.append(json.dumps(data, separators=(",", ":")))
    head = json.dumps(stamp("puzzles", version)).removesuffix("}")
    return head + ', "puzzles": [\n' + ",\n".join(lines) + "\n]}\n"


def sheet_to_data(sheet: Sheet, with_empty_lists: bool = False) -> dict[str, Any]:
    data = to_data(sheet.puzzle)
    if with_empty_lists or any(sheet.entries):
        data["entries"] = list(sheet.entries)
    for key, field in _MARKS.items():
        if with_empty_lists or any(getattr(sheet, field)):
            data[key] = [sorted(marks) for marks in getattr(sheet, field)]
    if sheet.seconds:
        data["seconds"] = round(sheet.seconds, 3)
    if sheet.hints:
        data["hints"] = sheet.hints
    return data


def sheet_from_data(data: Any) -> Sheet:
    if not isinstance(data, dict):
        raise InputError("this is not a puzzle")
    work = {"entries", "seconds", "hints", *_MARKS}
    puzzle = from_data({key: value for key, value in data.items() if key not in work})
    seconds, hints = data.get("seconds", 0), data.get("hints", 0)
    if type(seconds) not in (int, float) or not 0 <= seconds < _MOST_SECONDS or type(hints) is not int or hints < 0:
        raise InputError("its time or its count of hints is no number from 0 on")
    try:
        marks, corners, tints = (tuple(map(frozenset, data.get(key, ()))) for key in _MARKS)
        sheet = Sheet(puzzle, tuple(data.get("entries", ())), marks, corners, tints, seconds=seconds, hints=hints)
    except TypeError:
        raise InputError(_MISFIT) from None
    if not _fits(sheet):
        raise InputError(_MISFIT)
    return sheet


def _fits(sheet: Sheet) -> bool:
    layers = (sheet.entries, sheet.marks, sheet.corners, sheet.tints)
    colors = sheet.puzzle.colors
    return (
        all(len(layer) == len(sheet.puzzle.givens) for layer in layers)
        and _are_within(sheet.entries, 0, colors)
        and _are_within(chain(*sheet.marks, *sheet.corners), 1, colors)
        and _are_within(chain(*sheet.tints), TINTS[0], TINTS[-1])
    )


def _are_within(values: Iterable[Any], lowest: int, highest: int) -> bool:
    return all(type(value) is int and lowest <= value <= highest for value in values)
