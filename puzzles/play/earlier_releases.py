"""Turning the desks and the progress files of earlier releases into documents. The files are only read.

A desk holds up to 100 steps of one undo across all puzzles, as sheets. A progress file holds the latest state of one
puzzle, and it alone has corner marks, tints and the time. Where the two disagree, each becomes a document.
"""

import json
import re
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.formats.native import sheet_from_data, sheet_to_data
from puzzles.play.document import Document, digest, is_blank, key_of
from puzzles.play.moves import Move, between
from puzzles.play.records import MoveRecord
from puzzles.storage import require_stamp

_DESK = re.compile(r"desk(-\d+)?\.json")
_PROGRESS = re.compile(r"[0-9a-f]{32}\.json")
_DESK_VERSION, _PROGRESS_VERSION = 2, 1
_MOST_GIVENS_IN_AN_EDIT = 2  # Find My Typo swaps two.


class _History(NamedTuple):
    sheets: list[Sheet]
    date: float


def files_in(folder: Path) -> list[Path]:
    """Return the desk files from the oldest on, and then the progress files."""
    files: list[Path] = []
    for place, name in ((folder, _DESK), (folder / "progress", _PROGRESS)):
        with suppress(OSError):
            files += sorted((path for path in place.iterdir() if name.fullmatch(path.name)), key=_date)
    return files


def stamp_of(files: list[Path]) -> str:
    """Return a stamp of these files, which changes when an earlier release writes again."""
    return digest([(path.name, _date(path)) for path in files])


def documents_in(files: list[Path], problems: list[str]) -> tuple[list[Document], Document | None]:
    """Return all documents, and the one that lay on the newest desk."""
    versions: dict[str, list[_History]] = {}
    on_the_desk = None
    for path in files:
        is_desk = _DESK.fullmatch(path.name)
        sheets = _sheets_in(path, problems)
        for visit in _visits(sheets):
            if any(sheet.is_worked_on or not is_blank(sheet.puzzle) for sheet in visit):
                _join(versions.setdefault(key_of(visit[-1].puzzle), []), _History(visit, _date(path)))
        if is_desk and sheets:
            on_the_desk = sheets[-1]
    histories = [history for of_one_puzzle in versions.values() for history in of_one_puzzle]
    documents = [_document_of(history) for history in histories]
    holding_it = [each for each in documents if on_the_desk and _is_part_of(on_the_desk, each.sheet)]
    return documents, holding_it[0] if holding_it else None


def _date(path: Path) -> float:
    try:
        return max(path.stat().st_mtime, 1.0)  # A date of 0 would say that a document is not kept.
    except OSError:
        return 1.0


def _sheets_in(path: Path, problems: list[str]) -> list[Sheet]:
    try:
        data = json.loads(path.read_text(encoding="utf-8"))
        if _DESK.fullmatch(path.name):
            require_stamp(data, "puzzles", _DESK_VERSION)
            items = list(data["puzzles"])
        else:
            require_stamp(data, "progress", _PROGRESS_VERSION)
            notes = {"corner_marks": data["corners"], "tints": data["tints"]}
            items = [data["sheet"] | notes | {"seconds": data["seconds"], "hints": data["hints"]}]
    except (OSError, ValueError, RecursionError, KeyError, TypeError) as error:
        problems.append(f"{path} could not be read ({error}), so it is not in your library.")
        return []
    sheets = []
    for number, item in enumerate(items, 1):
        try:
            sheets.append(sheet_from_data(item))
        except InputError as error:
            problems.append(f"Puzzle {number} of {path} could not be read ({error}), so it is not in your library.")
    return sheets


def _visits(sheets: list[Sheet]) -> list[list[Sheet]]:
    """Cut a desk's undo wherever another puzzle was opened."""
    visits: list[list[Sheet]] = []
    for sheet in sheets:
        if visits and _is_one_step(visits[-1][-1], sheet):
            visits[-1].append(sheet)
        else:
            visits.append([sheet])
    return visits


def _is_one_step(before: Sheet, after: Sheet) -> bool:
    """Tell whether a person can have made one sheet of the other by one edit."""
    old, new = before.puzzle, after.puzzle
    if old == new:
        # Opening a file of this puzzle overwrote the work. Both states must stay in sight.
        lost = [entry for entry, now in zip(before.entries, after.entries, strict=True) if entry and entry != now]
        return len(lost) <= 1
    if old.kind != new.kind or old.name.removesuffix(" (edited)") != new.name.removesuffix(" (edited)"):
        return False
    if "edges" in old.editable():
        return abs(len(old.givens) - len(new.givens)) <= 1 and _changed_edges(before, after) < len(old.givens)
    if len(old.givens) != len(new.givens):
        return False
    changed_givens = sum(first != second for first, second in zip(old.givens, new.givens, strict=True))
    added_rules = set(new.rules) - set(old.rules)
    is_cleared = is_blank(new) and len(old.rules) > 1
    return changed_givens <= _MOST_GIVENS_IN_AN_EDIT and len(added_rules) <= 1 and not is_cleared


def _changed_edges(before: Sheet, after: Sheet) -> int:
    return len(set(before.puzzle.extra_edges()) ^ set(after.puzzle.extra_edges()))


def _join(versions: list[_History], new: _History) -> None:
    """Join a history to a version that it continues or precedes. If there is none, it becomes a version of its own."""
    for index, old in enumerate(versions):
        if _is_part_of(old.sheets[-1], new.sheets[0]) or _is_part_of(old.sheets[-1], new.sheets[-1]):
            sheets = old.sheets + new.sheets
        elif _is_part_of(new.sheets[-1], old.sheets[-1]):
            sheets = new.sheets + old.sheets
        else:
            continue
        versions[index] = _History(sheets, max(old.date, new.date))
        return
    versions.append(new)


def _is_part_of(part: Sheet, whole: Sheet) -> bool:
    """Tell whether `whole` has all the work that `part` has."""
    if part.puzzle != whole.puzzle:
        return False
    entries = zip(part.entries, whole.entries, strict=True)
    marks = zip(part.marks + part.corners + part.tints, whole.marks + whole.corners + whole.tints, strict=True)
    return all(entry in (0, other) for entry, other in entries) and all(some <= more for some, more in marks)


def _document_of(history: _History) -> Document:
    """Make a document of a history. Its ID and tokens follow from its content, so importing it twice does no harm."""
    last = history.sheets[-1]
    seconds = max(sheet.seconds for sheet in history.sheets)
    hints = max(sheet.hints for sheet in history.sheets)
    sheets = []
    for sheet in history.sheets:
        if sheet.puzzle == last.puzzle:
            sheet = replace(sheet, puzzle=last.puzzle, corners=last.corners, tints=last.tints)
        sheets.append(replace(sheet, seconds=seconds, hints=hints))
    id = digest(sheet_to_data(sheets[-1]))
    moves = [move for pair in pairwise(sheets) if (move := between(*pair)) != Move()]
    document = Document(
        id, sheets[-1], [MoveRecord(f"{id}-{number}", "move", move) for number, move in enumerate(moves)]
    )
    document.kept_at = document.played_at = history.date
    return document
