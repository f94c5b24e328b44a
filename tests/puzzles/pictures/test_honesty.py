"""Never a silent misread: entries, pencil marks, doubts, and rules that are not read."""

import numpy as np
import pytest
from examples import CELL, EMPTY, PUZZLE, SOLUTION, read, read_one, smudged, with_given
from PIL import Image, ImageDraw
from rendering import DARK, MARGIN, drawn, middle, photographed

from puzzles.pictures.cells.signs import Signs
from puzzles.pictures.correction import judged, mended
from puzzles.pictures.doubts import doubts_about
from puzzles.pictures.training.handwriting import written
from puzzles.sources import read_source
from sudokudr import check

GIVEN = next(cell for cell, given in enumerate(PUZZLE.givens) if given)
ENTRIES = {cell: SOLUTION[cell] for cell in EMPTY[::4]}


def entries_of(sheet):
    return {cell: entry for cell, entry in enumerate(sheet.entries) if entry}


def signs_like(puzzle, unsure):
    """Sure of every cell, but for those that `unsure` maps to the chances of their values."""
    chances = np.eye(10)[list(puzzle.givens)]
    for cell, options in unsure.items():
        chances[cell] = [options.get(value, 0) for value in range(10)]
    return Signs(chances, tuple("123456789"))


@pytest.mark.slow
@pytest.mark.parametrize(
    "make",
    [
        lambda entries: drawn(PUZZLE, entries),
        lambda entries: drawn(PUZZLE, entries, **DARK),
        lambda entries: photographed(drawn(PUZZLE, entries)),
    ],
    ids=["light", "dark", "pen"],
)
def test_digits_in_another_color_are_entries_even_if_wrong(make):
    entries = ENTRIES | {EMPTY[1]: SOLUTION[EMPTY[1]] % 9 + 1}
    sheet = read_one(make(entries))
    assert (sheet.puzzle, entries_of(sheet), sheet.misgivings()) == (PUZZLE, entries, [])


@pytest.mark.slow
def test_handwriting_in_black_becomes_entries_with_a_warning():
    image = drawn(PUZZLE)
    rng = np.random.default_rng(0)
    for cell, value in ENTRIES.items():
        ink = Image.fromarray((255 * written(str(value), rng)).astype(np.uint8))
        ink.thumbnail((32, 32))
        x, y = middle(cell, 9, CELL)
        image.paste("black", (int(x - ink.width / 2), int(y - ink.height / 2)), ink)
    sheet = read_one(image)
    assert sheet.values == tuple(ENTRIES.get(cell, given) for cell, given in enumerate(PUZZLE.givens))
    assert entries_of(sheet).keys() <= ENTRIES.keys()
    assert len(entries_of(sheet)) > 0.75 * len(ENTRIES)  # A neat digit passes for print, hence the warning.
    assert "handwriting" in sheet.misgivings()[0]


@pytest.mark.slow
def test_givens_may_differ_only_by_their_gray_cells():
    shaded = {cell: "#dfdfdf" for cell, given in enumerate(PUZZLE.givens) if given}
    sheet = read_one(drawn(PUZZLE, ENTRIES, entry_ink="black", fills=shaded))
    assert (sheet.puzzle, entries_of(sheet)) == (PUZZLE, ENTRIES)


def test_a_selected_given_in_white_stays_a_given():
    image = drawn(with_given(GIVEN, 0), {GIVEN: PUZZLE.givens[GIVEN]}, entry_ink="white", fills={GIVEN: "#1c57c8"})
    sheet = read_one(image)
    assert (sheet.puzzle, sheet.misgivings()) == (PUZZLE, [])


def test_pencil_marks_are_no_givens():
    marks = {cell: [[5], [1, 2, 9], range(1, 10), [4, 5, 6]][cell % 4] for cell in EMPTY}
    sheet = read_one(drawn(PUZZLE, marks=marks))
    assert (sheet.puzzle, entries_of(sheet), sheet.misgivings()) == (PUZZLE, {}, [])


def test_overprinted_digits_are_right_or_named():
    cells = [cell for cell, given in enumerate(PUZZLE.givens) if given][::9]
    sheet = read_one(smudged(cells))
    named = {doubt.cell for doubt in sheet.reading.doubts}
    assert named
    assert {cell for cell in range(81) if sheet.values[cell] != PUZZLE.givens[cell]} <= named <= set(cells)


def test_the_only_solution_chooses_and_says_so():
    right = PUZZLE.givens[GIVEN]
    wrong = next(value for value in range(1, 10) if check(with_given(GIVEN, value)).solutions == "none")
    signs = signs_like(PUZZLE, {GIVEN: {wrong: 0.9, right: 0.1}})
    choice = mended(with_given(GIVEN, wrong), signs, frozenset())
    assert choice.puzzle == PUZZLE
    (doubt,) = doubts_about(choice, (0,) * 81, signs, {})
    assert (doubt.cell, doubt.changed) == (GIVEN, True)
    assert f"changed from {wrong} to {right}" in doubt.text


@pytest.mark.slow
def test_no_given_is_invented():
    needed = next(cell for cell in range(81) if check(with_given(cell, 0)).solutions == "several")
    lacking = with_given(needed, 0)
    assert mended(lacking, signs_like(lacking, {needed: {0: 0.995, PUZZLE.givens[needed]: 0.005}}), frozenset()) is None
    sheet = read_one(drawn(lacking))
    assert sheet.puzzle == lacking
    assert "more than one solution" in sheet.reading.unsolved


def test_a_given_that_the_puzzle_can_do_without_is_not_lost_in_silence():
    cell = EMPTY[0]
    signs = signs_like(PUZZLE, {cell: {0: 0.9, SOLUTION[cell]: 0.1}})
    (doubt,) = doubts_about(judged(PUZZLE), (0,) * 81, signs, {})
    assert (doubt.cell, doubt.text) == (cell, f"is read as empty, but may be {SOLUTION[cell]}")


@pytest.mark.slow
def test_a_misprint_is_kept_and_named():
    cell = next(cell for cell in EMPTY if cell // 9 == GIVEN // 9)
    misprinted = with_given(cell, PUZZLE.givens[GIVEN])
    sheet = read_one(drawn(misprinted))
    assert sheet.puzzle == misprinted
    assert "no solution" in sheet.reading.unsolved
    assert PUZZLE.cell_name(cell) in sheet.reading.unsolved


@pytest.mark.slow
def test_cells_outside_the_picture_are_named():
    image = drawn(PUZZLE)
    sheet = read_one(image.crop((0, 0, image.width - MARGIN - CELL // 2, image.height)))
    assert {doubt.cell for doubt in sheet.reading.doubts} == set(range(8, 81, 9))
    assert "row 1, column 9 lies partly outside the picture" in sheet.misgivings()


@pytest.mark.slow
def test_a_given_under_a_blot_or_a_thumb_is_named_even_if_the_rest_will_do():
    spare = next(
        cell for cell in range(20, 61) if PUZZLE.givens[cell] and check(with_given(cell, 0)).solutions == "one"
    )
    for radius, color in ((14, "#333333"), (48, "#d9a585")):
        image = drawn(PUZZLE)
        ImageDraw.Draw(image).circle(middle(spare, 9, CELL), radius, color)
        sheet = read_one(photographed(image))
        assert sheet.values[spare] == 0
        assert spare in {doubt.cell for doubt in sheet.reading.doubts}


def test_a_grid_that_shares_a_box_gets_a_warning():
    image = drawn(PUZZLE).crop((0, 0, 2 * MARGIN + 12 * CELL, 2 * MARGIN + 12 * CELL))
    pen = ImageDraw.Draw(image)
    pen.rectangle((MARGIN + 9 * CELL + 3, 0, *image.size), "white")
    pen.rectangle((0, MARGIN + 9 * CELL + 3, *image.size), "white")
    near, far = MARGIN + 6 * CELL, MARGIN + 12 * CELL
    for line in range(near, far + 1, CELL):
        pen.line((line, near, line, far), "#777777")
        pen.line((near, line, far, line), "#777777")
    assert "overlapping grids" in read(image).sheet(0).misgivings()[0]


def cages(pen, middle):
    for cell in (0, 21, 42, 57):
        x, y = middle(cell)
        for along in range(-20, 68, 7):
            for across in (-20, 20):
                pen.line((x + along, y + across, x + along + 3, y + across), "black")
        for along in range(-20, 18, 7):
            for across in (-20, 70):
                pen.line((x + across, y + along, x + across, y + along + 3), "black")


def thermometer(pen, middle):
    pen.line([middle(cell) for cell in (10, 11, 12, 22, 31)], "#c8c8c8", 13, "curve")
    pen.circle(middle(10), 19, "#c8c8c8")


@pytest.mark.parametrize(("under", "word"), [(cages, "cages"), (thermometer, "lines")])
def test_rules_that_are_not_read_get_a_warning(under, word):
    sheet = read_one(drawn(PUZZLE, under=under))
    assert sheet.puzzle == PUZZLE
    assert word in sheet.misgivings()[0]


def test_irregular_regions_are_read():
    puzzle = read_source("jigsaw:1")[0]
    sheet = read_one(photographed(drawn(puzzle, widths=(1, 4))))
    assert (sheet.puzzle.givens, sheet.misgivings()) == (puzzle.givens, [])
    assert set(sheet.puzzle.units().values()) == set(puzzle.units().values())


def test_regions_shown_only_by_color_get_a_warning():
    puzzle = read_source("jigsaw:1")[0]
    fills = {cell: f"hsl({40 * region}, 70%, 85%)" for cell, region in enumerate(puzzle.region_map())}
    sheet = read_one(drawn(puzzle, fills=fills, widths=(1, 1), thick="#777777"))
    assert any("irregular regions" in misgiving for misgiving in sheet.misgivings())


def test_diagonals_are_read():
    puzzle = read_source("diagonal:1")[0]

    def diagonals(pen, middle):
        for first, last in ((0, 80), (8, 72)):
            pen.line([middle(first), middle(last)], "#9999ff", 2)

    assert read_one(drawn(puzzle, under=diagonals)).puzzle == puzzle
