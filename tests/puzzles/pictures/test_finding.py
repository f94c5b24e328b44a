"""Grids are found however they lie, and only grids."""

import numpy as np
import pytest
from examples import PUZZLE, read, read_one
from PIL import Image, ImageDraw, ImageFont
from rendering import DARK, FONTS, MARGIN, drawn, encoded, photographed, side_by_side

from puzzles.boards.boxes import box_regions
from puzzles.pictures.reading import NoGridError, PicturePage
from puzzles.pictures.scanning import read_marked
from puzzles.sources import read_source
from sudokudr import InputError, Sudoku


def assert_sure(sheet, puzzle=PUZZLE):
    assert (sheet.puzzle, any(sheet.entries), sheet.misgivings()) == (puzzle, False, [])


@pytest.mark.slow
@pytest.mark.parametrize(
    "faults",
    [{"tilt": 0.12, "shadow": 0.6}, {"curve": 0.06}, {"blur": 2.0, "grain": 5}, {"angle": 125}],
    ids=str,
)
def test_a_poor_photo_is_read(faults):
    assert_sure(read_one(encoded(photographed(drawn(PUZZLE, widths=(2, 4)), **faults), "JPEG")))


@pytest.mark.slow
@pytest.mark.parametrize(("angle", "tag"), [(90, 6), (180, None), (0, 8)])
def test_a_photo_may_lie_sideways_whatever_its_tag_says(angle, tag):
    exif = Image.Exif()
    if tag:
        exif[0x0112] = tag
    assert_sure(read_one(encoded(drawn(PUZZLE).rotate(angle), "JPEG", exif=exif)))


@pytest.mark.slow
@pytest.mark.parametrize(
    "look",
    [
        DARK,
        {"border": False, "thin": "#e4e4e4"},
        {"fills": dict.fromkeys(range(18, 27), "#dde8f4") | {22: "#ffda00", 0: "#f08080"}},
        {"fills": dict.fromkeys(range(81), "#e2ddd2"), "thin": "white", "thick": "white", "widths": (4, 8)},
        {"cell": 22},
        {"cell": 80, "type_size": 0.36},
    ],
    ids=["dark", "borderless", "selected", "tiles", "tiny", "small print"],
)
def test_an_apps_look_does_not_matter(look):
    assert_sure(read_one(drawn(PUZZLE, **look)))


def test_a_grid_may_fill_the_whole_picture():
    image = drawn(PUZZLE, border=False)
    assert_sure(read_one(image.crop((MARGIN, MARGIN, image.width - MARGIN, image.height - MARGIN))))


@pytest.mark.slow
@pytest.mark.parametrize("side", [4, 6, 8])
def test_other_sizes(side):
    puzzle = read_source(f"size{side}:1")[0]
    assert_sure(read_one(drawn(puzzle, cell=42)), puzzle)


@pytest.mark.slow
@pytest.mark.parametrize("names", [tuple("0123456789ABCDEF"), tuple(map(str, range(1, 13)))], ids=["0-F", "1-12"])
def test_a_large_grid_may_name_its_values_otherwise(names):
    puzzle = read_source(f"size{len(names)}:1")[0]
    sheet = read_one(drawn(puzzle, cell=42, names=names, type_size=0.6))
    assert_sure(sheet, puzzle)
    assert sheet.puzzle.symbol(1) == names[0]


def test_boxes_may_stand_on_end():
    lying = read_source("size6:1")[0]
    standing = Sudoku(tuple(np.reshape(lying.givens, (6, 6)).T.ravel().tolist()), regions=box_regions(3, 2))
    assert_sure(read_one(drawn(standing)), standing)


def test_several_grids_come_in_reading_order():
    puzzles = [read_source(name)[0] for name in ("easy:1", "size6:1", "hard:1", "medium:1")]
    found = read(side_by_side([drawn(puzzle, cell=324 // puzzle.side) for puzzle in puzzles], 2))
    assert list(found) == puzzles
    assert found[2].name == "picture:3"


def table(columns, content):
    image = Image.new("RGB", (40 * columns + 40,) * 2, "white")
    pen = ImageDraw.Draw(image)
    font = ImageFont.truetype(FONTS / "DejaVuSans.ttf", 22)
    for cell in range(columns**2):
        row, column = divmod(cell, columns)
        x, y = 20 + 40 * column, 20 + 40 * row
        text = content(row, column)
        pen.rectangle((x, y, x + 40, y + 40), "black" if text is None else "white", "black")
        pen.text((x + 20, y + 20), text or "", "black", font, "mm")
    return image


@pytest.mark.slow
@pytest.mark.parametrize(
    "make",
    [
        lambda: Image.new("RGB", (1, 1)),
        lambda: Image.new("RGB", (3000, 2), "white"),
        lambda: Image.fromarray(np.random.default_rng(0).integers(0, 256, (300, 400, 3), np.uint8)),
        lambda: table(8, lambda row, column: None if (row + column) % 2 else ""),
        lambda: table(10, lambda row, column: None if (row * 5 + column * 3) % 7 == 0 else ""),
        lambda: table(9, lambda row, column: str((row + 1) * (column + 1))),
    ],
    ids=["dot", "strip", "noise", "chessboard", "crossword", "times table"],
)
def test_other_pictures_are_refused(make):
    with pytest.raises(NoGridError, match="picture: no Sudoku grid was found in the image"):
        read(make())


def test_marked_corners_do_without_lines():
    image = drawn(PUZZLE, thin="white", thick="white")
    near, far = MARGIN / image.width, 1 - MARGIN / image.width
    page = PicturePage(encoded(image), "PNG")
    assert read_marked(page, ((far, near), (near, near), (far, far), (near, far))).puzzle == PUZZLE
    with pytest.raises(InputError, match="enclose no grid"):
        read_marked(page, ((near, near),) * 4)
