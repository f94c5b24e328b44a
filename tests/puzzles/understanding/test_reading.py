"""Reading SudokuPad's data into a board and a drawing, and keeping that."""

import json
from contextlib import suppress
from urllib.parse import quote

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from setting import FOGGY, OPEN, RIDDLE, SMALL, THERMO, cage, disc, line, link, opened, pad, text

from puzzles.collection import Sheet
from puzzles.drawing.colors import read_color
from puzzles.drawing.marks import Area, LineMark, ShapeMark, TextMark
from puzzles.errors import InputError
from puzzles.formats import native
from puzzles.formats.named.sudokupad.notation import parse
from puzzles.formats.reader import read_text
from sudokudr import Sudoku
from sudokudr.figures.board import board_of
from sudokudr.palette import DARK


def test_the_shortened_notation():
    short = r"{ce:[[,,],[{v:4},]],l:[{c:001e00,th:1.5,d2:'M0 0'}],o:[{r:t,c1:#0,c2:#F,te:'it\'s, {ok}\n',x:[]}]}"
    assert parse(short) == {
        "cells": [[{}, {}, {}], [{"value": 4}, {}]],
        "lines": [{"color": "#001e00", "thickness": 1.5, "d": "M0 0"}],
        "overlays": [
            {"rounded": True, "borderColor": "#000000", "backgroundColor": "#FFFFFF", "text": "it's, {ok}\n", "x": []}
        ],
    }


def test_every_way_to_bring_it_gives_the_same_puzzle():
    packed = link(THERMO).rpartition("/scl")[2]
    forms = [
        json.dumps(THERMO, indent=1),
        f"Try this one: https://app.crackingthecryptic.com/sudoku/ctc{quote(packed, safe='')}?setting-nogrid=0",
        json.dumps({"puzzles": [THERMO]}),
    ]
    wanted = opened(THERMO)
    assert (wanted.name, wanted.author, wanted.prose) == ("Trial", "Ann", "Digits increase from the bulb.")
    for puzzle in (read_text(form)[0] for form in forms):
        assert (puzzle, puzzle.drawing.marks, puzzle.author) == (wanted, wanted.drawing.marks, "Ann")


def test_reading_leaves_the_inference_for_later(monkeypatch):
    monkeypatch.setattr("puzzles.understanding.understood", None)
    puzzle = read_text(link(THERMO)).sheet_as_read(0).puzzle
    assert (puzzle.drawing.task, puzzle.rules) == ("infer", ()) and "still being worked out" in puzzle.flaw()


def test_metadata_wins_over_cages_that_hold_some():
    cages = [{"value": value} for value in ("title: Old", "author: Bo", r"rules: One.\nTwo.", "rules: Three.")]
    puzzle = opened(pad(cages=cages) | {"metadata": {"title": "New"}})
    assert (puzzle.name, puzzle.author, puzzle.prose, puzzle.drawing.marks) == ("New", "Bo", "One.\nTwo.\nThree.", ())


def test_marks_keep_their_places_and_colors():
    lines = [line("11 13", "#f008"), {"d": "M0 0h64v128z", "fill": "navy"}]
    data = pad(lines=lines, overlays=[disc("11 12", "#000", 0.3, text="<b>")], cages=[cage("21 22", 7)])
    stroke, outline, area, dot, words = opened(data).drawing.marks
    assert stroke == LineMark(strokes=(((0.5, 0.5), (0.5, 2.5)),), color="#ff000088", width=10 / 64)
    assert (outline.strokes, outline.fill) == ((((0, 0), (0, 1), (2, 1), (0, 0), (0, 0)),), "#000080ff")
    assert isinstance(area, Area) and (area.cells, area.label) == ((4, 5), "7")
    assert isinstance(dot, ShapeMark) and (dot.center, dot.fill) == ((0.5, 1), "#000000ff")
    assert isinstance(words, TextMark) and (words.text, words.color) == ("<b>", "#ffffffff")
    assert [read_color(each) for each in ("none", "url(https://a.b/c)", "rgba(0, 0, 255, .5)")] == ["", "", "#0000ff80"]


def test_a_margin_of_clues_is_no_part_of_the_board():
    inner = pad()
    cells = [[{}, {"value": 10}, {}, {}, {}], *([{}, *row] for row in inner["cells"])]
    regions = [[(row + 1, column + 1) for row, column in region] for region in inner["regions"]]
    solution = "....." + "".join("." + SMALL[start : start + 4] for start in range(0, 16, 4))
    puzzle = opened(pad(solution=solution) | {"cells": cells, "regions": regions})
    assert (puzzle.givens, puzzle.regions) == (opened(inner).givens, None)
    assert puzzle.drawing.solution == tuple(map(int, SMALL))
    assert [(mark.text, mark.center) for mark in puzzle.drawing.marks] == [("10", (-0.5, 0.5))]


@pytest.mark.parametrize(
    ("data", "description", "symbols"),
    [
        ({"cellSize": 50, "cells": [[{}] * 6] * 4}, "4×6 grid", "1234567890"),
        (pad("." * 16, solution="1123341221434321"), "4×4 grid", "1234567890"),
        (pad("." * 16, "Use four of the digits 1-9.", solution=""), "4×4 grid", "1234567890"),
        (pad("." * 16, solution=SMALL.replace("4", "0")), "4×4 variant Sudoku", "0123"),
    ],
)
def test_what_is_no_plain_sudoku_can_still_be_played(data, description, symbols):
    puzzle = opened(data)
    assert (puzzle.describe(), puzzle.symbols) == (description, symbols) and "rules" not in puzzle.editable()
    assert "can be played" in puzzle.flaw()


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (link(THERMO)[:-30], "damaged SudokuPad link"),
        (link("{ce:[[,]],x:alert(1) }}"), "damaged SudokuPad link"),
        (link("{ce:" + "[" * 5000), "damaged SudokuPad link"),
        (link({"cells": [[{}] * 60] * 2}), "2×60"),
        (link(pad(lines=[{"wayPoints": [[0]]}])), "lines number 1"),
        (link(pad(overlays=[text([1e9, 0], "far")])), "overlays number 1"),
    ],
    ids=range(6),
)
def test_a_refusal_names_its_cause(source, cause):
    with pytest.raises(InputError, match=f"line 1: .*{cause}"):
        read_text(source)


@pytest.mark.parametrize("data", [THERMO, RIDDLE, FOGGY, {"cellSize": 50, "cells": [[{}] * 3] * 2}], ids=range(4))
def test_our_json_keeps_all_of_it(data):
    puzzle = opened(data)
    written = native.write([Sheet(puzzle)])
    assert '"version": 3' in written and vars(read_text(written)[0]) == vars(puzzle)


def test_an_understood_puzzle_equals_the_plain_one_and_others_only_themselves():
    thermo = opened(THERMO)
    assert thermo == Sudoku(tuple(int(given) for given in OPEN.replace(".", "0")), rules=thermo.rules)
    assert opened(RIDDLE) == opened(RIDDLE) != opened(RIDDLE | {"lines": [line("31 32", "#FF0000")]})


_VALUES = st.recursive(
    st.sampled_from([None, True, 0, -1, 2.5, 300, 1e308, "", "x", "#fff", "r1c1", "M0 0a", "FOGLIGHT"]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["cells", "value", "center"]), inner),
    max_leaves=5,
)


@pytest.mark.slow
@settings(max_examples=150)
@given(st.data())
def test_any_damage_is_refused_or_can_be_drawn(draws):
    arrows = [line("11 12", headLength=0.3)]
    data = json.loads(
        json.dumps(FOGGY | {"lines": THERMO["lines"], "underlays": THERMO["underlays"], "arrows": arrows})
    )
    part, key = data, draws.draw(st.sampled_from(sorted(data)))
    while isinstance(part[key], (list, dict)) and part[key] and draws.draw(st.integers(0, 4)):
        part = part[key]
        key = draws.draw(st.sampled_from(sorted(part) if isinstance(part, dict) else range(len(part))))
    part[key] = draws.draw(_VALUES)
    with suppress(InputError):
        puzzle = opened(data)
        assert board_of(puzzle, DARK).shapes(puzzle.givens)
