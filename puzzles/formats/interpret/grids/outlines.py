"""Which overlapping grids a picture in text shows. Its symbols stand at places, and its holes may or may not."""

from itertools import product

from puzzles.boards.boxes import usual_shape
from puzzles.boards.outline import Place
from puzzles.boards.overlap import WELL_KNOWN, Corners, outline_of
from puzzles.errors import InputError

_SIZES = (9, 6, 4)  # Those whose symbols are single digits, the likeliest first.


def grids_filling(places: set[Place], highest: int) -> tuple[Corners, int] | None:
    """Return the corners and the size of overlapping grids that have exactly these cells."""
    for corners in WELL_KNOWN:
        if len(places) == len(outline_of(corners, 9).places) and places == set(outline_of(corners, 9).places):
            return corners, 9
    for size in _SIZES:
        if size >= highest and (corners := _all_grids_in(places, size)):
            return corners, size
    return None


def _cells_of(corner: Place, size: int) -> set[Place]:
    top, left = corner
    return set(product(range(top, top + size), range(left, left + size)))


def _all_grids_in(places: set[Place], size: int) -> Corners:
    height, width = usual_shape(size)
    if len(places) % size:  # Grids overlap in whole boxes.
        return ()
    starts = sorted((row, column) for row, column in places if row % height == 0 and column % width == 0)
    grids = {corner: cells for corner in starts if (cells := _cells_of(corner, size)) <= places}
    if len(grids) < 2 or set().union(*grids.values()) != places or not _are_connected(list(grids.values())):
        return ()
    for corner, cells in grids.items():
        if not cells.difference(*(other for other in grids.values() if other is not cells)):
            raise InputError(
                f"this outline is ambiguous: the grid at row {corner[0] + 1}, column {corner[1] + 1} may or may not "
                "be one of its own; write the puzzle as json, which lists the corners"
            )
    return tuple(grids)


def _are_connected(grids: list[set[Place]]) -> bool:
    reached, others = set(grids[0]), grids[1:]
    while touching := [grid for grid in others if grid & reached]:
        reached.update(*touching)
        others = [grid for grid in others if grid not in touching]
    return not others


def well_known_around(filled: set[Place], rows: int, columns: int) -> list[Corners]:
    """Return the well-known outlines that hold every given, with some in each grid. Holes may look like blanks."""
    fitting = []
    for corners in WELL_KNOWN:
        outline = outline_of(corners, 9)
        holds_all = (outline.rows, outline.columns) == (rows, columns) and filled <= set(outline.places)
        if holds_all and all(filled & _cells_of(corner, 9) for corner in corners):
            fitting.append(corners)
    return fitting


def is_well_known_size(rows: int, columns: int) -> bool:
    outlines = (outline_of(corners, 9) for corners in WELL_KNOWN)
    return any((outline.rows, outline.columns) == (rows, columns) for outline in outlines)


def well_known_with_rows(lengths: list[int]) -> list[Corners]:
    """Return the well-known outlines whose rows have so many cells, for a text that leaves its holes out."""
    fitting = []
    for corners in WELL_KNOWN:
        outline = outline_of(corners, 9)
        rows = [row for row, _ in outline.places]
        if outline.rows == len(lengths) and lengths == [rows.count(row) for row in range(outline.rows)]:
            fitting.append(corners)
    return fitting
