"""The boxes that a grid's bars and borders draw. A 6×6, 8×8 or 12×12 may have them lying or standing."""

import re
from collections import Counter
from itertools import accumulate

from puzzles.boards.boxes import box_regions
from puzzles.boards.sudoku import BOX_SHAPES
from puzzles.errors import InputError
from puzzles.formats.interpret.grids.rows import BARS, Row, split_words

_HEAVY_BARS = re.compile("\\|\\||[‖║┃]")
_WIDE_GAP = re.compile(r"\s{2,}")
_GAP = re.compile(r"\s+")


def drawn_boxes(rows: list[Row]) -> tuple[int, ...] | None:
    """Return each cell's box, or None if the drawing says nothing."""
    side = len(rows)
    usual_height, usual_width = BOX_SHAPES[side]
    width = _width_between_bars(rows)
    if not width:
        # Gaps and borders may be there just for the eye, so they count only for the usual box, stood on end.
        height = _spacing([index for index, row in enumerate(rows) if index and row.after_border], side)
        gaps = {_spacing(_walls(row, gap), side) for row in rows[:1] for gap in (_WIDE_GAP, _GAP)}
        standing = height == usual_width or (not height and usual_height in gaps)
        width = usual_height if standing else 0
    return box_regions(side // width, width) if width else None


def _width_between_bars(rows: list[Row]) -> int:
    side = len(rows)
    bar = _HEAVY_BARS if any(_HEAVY_BARS.search(row.text) and "" not in row.cells for row in rows) else BARS
    walls, count = Counter(tuple(_walls(row, bar)) for row in rows).most_common(1)[0]
    if 2 * count <= side and all(bar.search(row.text) and "" not in row.cells for row in rows):
        raise InputError(
            f"line {rows[0].line}: the bars draw irregular regions, which are not read from a drawing; "
            "leave them out, and write the jigsaw's map of regions below the grid"
        )
    return _spacing(list(walls), side)


def _walls(row: Row, wall: re.Pattern[str]) -> list[int]:
    """Return after how many cells each inner wall stands."""
    parts = [split_words(part) for part in wall.split(row.text)]
    side = len(row.cells)
    for counts in ([len(words) for words in parts], [len("".join(words)) for words in parts]):
        counts = [count for count in counts if count]
        if sum(counts) > side and counts[0] == 1:
            counts = counts[1:]  # The row's label.
        if sum(counts) in (side, side + 1):
            return [cells for cells in accumulate(counts) if cells < side]
    return []


def _spacing(walls: list[int], side: int) -> int:
    """Return the size of the boxes if these walls divide a side equally, and 0 otherwise."""
    size = walls[0] if walls else 0
    return size if size > 1 and side % size == 0 and walls == list(range(size, side, size)) else 0
