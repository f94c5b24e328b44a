"""Which of a page's grids are Sudokus, and in what order they come."""

from collections.abc import Iterator

from puzzles.collection import Sheet
from puzzles.pictures.cells.seeing import look_at
from puzzles.pictures.finding.grids import DetectedGrid
from puzzles.pictures.finding.search import find_grids
from puzzles.pictures.interpreting import sheet_from, with_warning
from puzzles.pictures.mesh import Pyramid, cell_size
from puzzles.pictures.reading import PageContent, PicturePage

# A grid is minor, such as yesterday's solution, if both it and its cells are this much narrower.
_MUCH_NARROWER = 0.68
_MOST_REFUSED = 5  # Grids on a page that turn out to be something else. Each takes a twentieth of a second.


def sudokus_on(page: PicturePage, content: PageContent) -> tuple[list[Sheet], bool]:
    """Return a page's Sudokus, and whether another notable grid is no Sudoku or could not be read."""
    picture = Pyramid(content.pixels)
    sheets: dict[DetectedGrid, Sheet] = {}
    refused: list[DetectedGrid] = []
    for grid in find_grids(picture.gray):
        rivals = [other for other in sheets if grid.overlaps(other)]
        # A reading without one solution may come from a mesh that has slipped.
        is_taken = any(_is_proven(sheets[other]) or other.side > grid.side for other in rivals)
        if is_taken or len(refused) >= _MOST_REFUSED + len(sheets):
            continue
        sheet = _sudoku_in(grid, picture, page, content)
        if sheet and (not rivals or _is_proven(sheet)):
            sheets = {other: kept for other, kept in sheets.items() if other not in rivals} | {grid: sheet}
        else:
            refused.append(grid)
    others = [grid for grid in refused if grid.is_clear and not any(grid.overlaps(other) for other in sheets)]
    for kept in sheets:
        others = [grid for grid in others if grid.is_flawless and not _is_minor(grid, kept)]
    return [sheets[grid] for grid in _in_reading_order(list(sheets))], bool(others)


def _is_proven(sheet: Sheet) -> bool:
    return sheet.reading is not None and not sheet.reading.unsolved


def _sudoku_in(grid: DetectedGrid, picture: Pyramid, page: PicturePage, content: PageContent) -> Sheet | None:
    """Read a grid as a Sudoku, or return None. The less it looks like a whole one, the more its digits must prove."""
    seen = look_at(picture, grid.mesh, content.letters)
    is_whole = not grid.goes_on and not seen.is_cut_off
    if not seen.is_like_a_sudoku() or (grid.side < 9 and not is_whole and not seen.walls.are_plain):
        return None
    sheet = sheet_from(seen, picture, page)
    is_proven = _is_proven(sheet)
    is_unmistakable = grid.is_clear and is_whole and (seen.walls.are_plain or seen.drawings.has_cages)
    is_likely = grid.side == 9 and bool(seen.filled) and (grid.is_clear or seen.walls.are_plain)
    if not (is_proven or is_unmistakable or is_likely):
        return None
    if grid.is_joined or (grid.goes_on and not is_proven):
        return with_warning(sheet, "the grid's lines go on beyond it; overlapping grids, as in a samurai, are not read")
    return sheet


def _is_minor(grid: DetectedGrid, main: DetectedGrid) -> bool:
    cells = cell_size(grid.mesh) / cell_size(main.mesh)
    return cells < _MUCH_NARROWER and cells * grid.side / main.side < _MUCH_NARROWER


def _in_reading_order(grids: list[DetectedGrid]) -> Iterator[DetectedGrid]:
    """Yield the grids row by row, with the minor ones last."""
    left = list(grids)
    while left:
        main = [grid for grid in left if not any(_is_minor(grid, other) for other in left)]
        top = min(main, key=lambda grid: float(grid.corners[:, 1].mean()))
        bottom = top.corners[:, 1].max()
        row = [grid for grid in main if grid.corners[:, 1].min() + cell_size(grid.mesh) < bottom or grid is top]
        yield from sorted(row, key=lambda grid: float(grid.corners[:, 0].mean()))
        left = [grid for grid in left if grid not in row]
