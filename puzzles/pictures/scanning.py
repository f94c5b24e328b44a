"""Reading all the grids of a file, or the one whose corners the user has marked."""

import cv2
import numpy as np

from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError
from puzzles.formats.interpret import sudokus
from puzzles.formats.syntax.text import Text
from puzzles.pictures import pdf
from puzzles.pictures.cells.seeing import look_at
from puzzles.pictures.decoding import content_of
from puzzles.pictures.filtering import sudokus_on
from puzzles.pictures.finding.grids import grids_in
from puzzles.pictures.interpreting import sheet_from
from puzzles.pictures.mesh import Pyramid, area, clockwise, mesh_in
from puzzles.pictures.reading import SIDES, NoGridError, OnPage, PageCorners, PicturePage

_SMALLEST_MARKED = 40  # Pixels across.


def read_pages(data: bytes, form: str, progress: OnPage) -> Collection:
    count = pdf.page_count(data) if form == "PDF" else 1
    found = Collection()
    missed = []
    saw_other_grid = False
    for number in range(1, count + 1):
        progress(number, count)
        page = PicturePage(data, form, number, count)
        try:
            content = content_of(page)
        except InputError as error:
            found.errors.append(str(error))
            continue
        sheets, has_other_grid = sudokus_on(page, content)
        on_page = Collection(sheets) if sheets else _typed_out(content.text, number)
        found.extend(on_page)
        saw_other_grid |= has_other_grid
        is_scan = not content.text.strip() and content.pixels[::8, ::8].std() > 1
        if sheets and has_other_grid:
            found.note(f"a further grid{f' on page {number}' if count > 1 else ''} could not be read as a Sudoku")
        elif not on_page and (has_other_grid or is_scan):
            missed.append(number)
    if not found and found.errors:
        raise InputError(found.errors[0])
    if not found:
        cause = f"no Sudoku grid was found in the {'PDF' if form == 'PDF' else 'image'}"
        if saw_other_grid:
            cause += "; its grid must have a side of 4, 6, 8, 9, 12 or 16, with boxes and digits"
        raise NoGridError(cause, PicturePage(data, form, missed[0] if missed else 1, count))
    if missed:
        found.note(f"no Sudoku was found on page{'s' if len(missed) > 1 else ''} {', '.join(map(str, missed))}")
    return found


def read_marked(page: PicturePage, corners: PageCorners, side: int | None = None) -> Sheet:
    """Read the grid between the corners that the user marked. Without a `side`, its lines or its digits give it."""
    content = content_of(page)
    picture = Pyramid(content.pixels)
    quad = clockwise(np.array(corners, np.float32) * (picture.width, picture.height))
    if not cv2.isContourConvex(quad) or area(quad) < _SMALLEST_MARKED**2:
        raise InputError("those corners enclose no grid; put one on each of its outer corners")
    meshes = [grid.mesh for grid in grids_in(picture.gray, quad, (side,) if side else SIDES)]
    meshes += [mesh_in(quad, each) for each in ((side,) if side else (9, 6, 4, 16))]
    for mesh in meshes:
        seen = look_at(picture, mesh, content.letters)
        if seen.is_like_a_sudoku() or (side and seen.filled):
            return sheet_from(seen, picture, page)
    raise InputError("no Sudoku was found between those corners; move them, or choose the grid's size")


def _typed_out(text: str, number: int) -> Collection:
    """Return the Sudokus that a page without a drawn grid spells out in characters."""
    try:
        found = sudokus.read_part(Text(text)).found if text.strip() else Collection()
    except InputError:
        return Collection()
    if not found:
        return Collection()
    found.errors = [f"page {number}, {error}" for error in found.errors]
    return found
