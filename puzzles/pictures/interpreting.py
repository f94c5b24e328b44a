"""Turning a grid in a picture into a sheet, with all that is unsure about it."""

from dataclasses import replace
from itertools import chain

import cv2
import numpy as np

from puzzles.collection import Sheet
from puzzles.pictures.cells.inks import NO_ENTRIES, Split, handwritten, likely_splits
from puzzles.pictures.cells.seeing import Seen
from puzzles.pictures.cells.signs import Signs
from puzzles.pictures.correction import Choice, if_unique, judged, mended
from puzzles.pictures.doubts import doubts_about
from puzzles.pictures.mesh import Pyramid, corners_of
from puzzles.pictures.reading import Doubt, PicturePage, Reading
from puzzles.rules import conflicts

_NEEDED = "looks like a player's entry, but is needed as a given"
_HIGHLIGHTED = "is highlighted; it is taken as a given, but may be an entry"
_LIKELY_ENTRY = 0.05  # The least chance at which an entry is taken for the solution's digit.
_MOST_RECOLORED = 10  # Nine of a digit, and a mistake.
_NAMED_CULPRITS = 8  # More would not be looked at.
_PREVIEW_QUALITY = 90


def sheet_from(seen: Seen, picture: Pyramid, page: PicturePage) -> Sheet:
    splits = likely_splits(seen.patches, seen.signs.likeliest)
    plain_split = _plainest(splits)
    choice, split = _with_one_solution(seen, splits) or (judged(seen.puzzle(plain_split)), plain_split)
    cells = range(len(choice.puzzle.givens))
    entries = tuple(_entry(seen.signs, choice, cell) if cell in split.entries else 0 for cell in cells)
    doubts = _doubts_about_kind(split, plain_split)
    doubts |= {doubt.cell: doubt for doubt in doubts_about(choice, entries, seen.signs, seen.hidden)}
    corners = corners_of(seen.patches.mesh) / (picture.width, picture.height)
    bgr = cv2.cvtColor(seen.patches.flat, cv2.COLOR_RGB2BGR)
    reading = Reading(
        page,
        corners=tuple((float(x), float(y)) for x, y in corners),
        preview=cv2.imencode(".jpg", bgr, [cv2.IMWRITE_JPEG_QUALITY, _PREVIEW_QUALITY])[1].tobytes(),
        values=Sheet(choice.puzzle, entries).values,
        doubts=tuple(doubts[cell] for cell in sorted(doubts)),
        warnings=_warnings(seen, choice),
        unsolved=_unsolved(choice),
    )
    return Sheet(choice.puzzle, entries, reading=reading)


def _doubts_about_kind(taken: Split, plain: Split) -> dict[int, Doubt]:
    """Return doubts about givens that may be entries. If nothing was entered, a highlighted digit is a given."""
    texts = dict.fromkeys(plain.entries - taken.entries - taken.recolored, _NEEDED)
    if taken.entries:
        texts |= dict.fromkeys(taken.recolored - taken.entries, _HIGHLIGHTED)
    return {cell: Doubt(cell, text) for cell, text in texts.items()}


def _plainest(splits: list[Split]) -> Split:
    return next(split for split in splits if split.is_plain)


def _entry(signs: Signs, choice: Choice, cell: int) -> int:
    """Return the digit of an entry. A player may be wrong, so the solution wins only if the cell looks much like it."""
    if choice.solution and signs.chances[cell, choice.solution[cell]] > _LIKELY_ENTRY:
        return choice.solution[cell]
    return signs.likeliest[cell]


def _with_recolored_givens(seen: Seen, split: Split) -> list[Split]:
    """Return three kinds of split: all recolored digits are givens, all but one (the player's mistake), or none."""
    if not split.recolored:
        return [split]
    clashes = conflicts(seen.puzzle(split), seen.signs.likeliest)
    fitting = split.recolored - {cell for pair in clashes if not split.entries.issuperset(pair) for cell in pair}
    promoted = [fitting, *(fitting - {cell} for cell in sorted(fitting)[:_MOST_RECOLORED])]
    return [*(split._replace(entries=split.entries - cells) for cells in promoted), split]


def _with_one_solution(seen: Seen, splits: list[Split]) -> tuple[Choice, Split] | None:
    drawings = seen.drawings
    plain_split = _plainest(splits)
    if drawings.has_cages or drawings.has_lines:
        # Rules that are not read would explain further solutions, so nothing may be bent to get rid of those.
        choice = if_unique(seen.puzzle(plain_split, diagonal=drawings.only_diagonals))
        return (choice, plain_split) if choice else None
    for split in chain.from_iterable(_with_recolored_givens(seen, each) for each in splits):
        for regions in seen.walls.options:
            if choice := if_unique(seen.puzzle(split, regions)):
                return choice, split
    for split in dict.fromkeys([plain_split, NO_ENTRIES]):
        if better := mended(seen.puzzle(split), seen.signs, split.entries):
            return better, split
    return None


def _warnings(seen: Seen, choice: Choice) -> tuple[str, ...]:
    warnings = []
    if seen.drawings.has_cages:
        warnings.append("the picture shows cages, which are not read")
    if seen.drawings.has_lines and not choice.puzzle.diagonal:
        warnings.append("the picture shows lines or marks across cells, which are not read")
    if handwritten(seen.patches, np.array(seen.signs.likeliest)):
        warnings.append("the picture shows handwriting, which is read less surely than print: compare the entries")
    if not seen.walls.are_plain and not choice.solution:
        warnings.append("the thick lines do not show the usual boxes; any irregular regions are not read")
    return tuple(warnings)


def _unsolved(choice: Choice) -> str:
    verdict = choice.verdict
    if verdict.solutions == "none":
        places = "; ".join(map(choice.puzzle.cell_name, verdict.culprits[:_NAMED_CULPRITS]))
        return f"as it was read, the puzzle has no solution: check {places or 'the givens'}"
    if verdict.solutions == "several":
        return "as it was read, the puzzle has more than one solution: a given or a rule may be missing"
    if verdict.solutions == "unknown":
        return "whether the puzzle has exactly one solution could not be told: check the givens"
    return ""


def with_warning(sheet: Sheet, warning: str) -> Sheet:
    assert sheet.reading is not None
    return replace(sheet, reading=replace(sheet.reading, warnings=(*sheet.reading.warnings, warning)))
