import io
from contextlib import suppress
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import NASTY

from puzzles.boards.grid import SYMBOLS
from puzzles.boards.sudoku import SIZES
from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.formats.assembly.plausibility import doubt_about
from puzzles.formats.reader import read_stream, read_text
from puzzles.formats.writers import FORMATS, write
from puzzles.sources import read_source
from sudokudr import Graph, Queens, Sudoku


@st.composite
def sudokus(draw):
    side = draw(st.sampled_from(SIZES))
    placed = draw(st.dictionaries(st.integers(0, side * side - 1), st.integers(1, side), max_size=30))
    alphabets = [SYMBOLS[:side]] + ["ABCDEFGHIJKLMNOP", "0123456789ABCDEF"] * (side == 16)
    return Sudoku(tuple(placed.get(cell, 0) for cell in range(side * side)), symbols=draw(st.sampled_from(alphabets)))


@st.composite
def graphs(draw):
    count, colors = draw(st.integers(2, 9)), draw(st.integers(1, 5))
    edges = draw(st.lists(st.sampled_from(list(combinations(range(count), 2)))))
    givens = draw(st.lists(st.integers(0, colors), min_size=count, max_size=count))
    return Graph(count, tuple(edges), colors, givens=tuple(givens), name=draw(st.text(max_size=12)))


def written(sheet, form):
    return "".join(write([sheet], form))


@pytest.mark.slow
@settings(max_examples=250)
@given(sudokus(), st.sampled_from(["json", "line", "grid", "sdk", "csv"]))
def test_a_sudoku_reads_back(puzzle, form):
    """Random givens may repeat so often that they make no sense as a Sudoku. Then the reader has to be told."""
    text = written(Sheet(puzzle), form)
    assert list(read_text(text, kind="sudoku")) == [puzzle]
    if not doubt_about(puzzle):
        assert list(read_text(text)) == [puzzle]


@pytest.mark.slow
@given(graphs(), st.sampled_from(["json", "dimacs"]))
def test_a_graph_reads_back(graph, form):
    assert list(read_text(written(Sheet(graph), form))) == [graph]


def test_our_format_holds_every_kind_with_the_work_on_it():
    jigsaw = read_source("jigsaw")[0]
    sheets = [
        Sheet(jigsaw, (3,) + (0,) * 80, (frozenset(),) * 80 + (frozenset({1, 9}),)),
        Sheet(read_source("diagonal")[0]),
        Sheet(Queens(3, 7, givens=(7,) + (0,) * 8)),
        Sheet(read_source("five-givens")[0]),
    ]
    back = list(read_text("".join(write(sheets, "json"))).sheets())
    assert back == sheets
    assert back[3].puzzle.positions == sheets[3].puzzle.positions


SAMPLES = [written(Sheet(read_source("nasty")[0]), form)[:900] for form in FORMATS] + [
    written(Sheet(read_source("five-givens")[0]), "json"),
    f'<opensudoku><game data="{NASTY}"/></opensudoku>',
    "2x2:1a2m",
    "[[1,0,0,0],[0,0,0,0],[0,0,0,0],[0,0,0,2]]",
    "1 2\n2 3\n",
    f":0000:x:+{NASTY}:::",
    "[Puzzle]\n" + "12 3 u4 56 7 8 9 1 2\n" * 9,
]


def reads_or_refuses(data):
    with suppress(InputError):
        found = read_stream(io.BytesIO(data), "input")
        assert len(list(found)) == len(found) > 0


@settings(max_examples=200)
@given(st.binary(max_size=200) | st.text(max_size=200).map(str.encode))
def test_noise_never_gives_a_traceback(data):
    reads_or_refuses(data)


@pytest.mark.slow
@settings(max_examples=700)
@given(
    st.sampled_from(SAMPLES),
    st.integers(0, 900),
    st.integers(0, 12),
    st.text('019.,;-+u[]{}":<>|e p\n\t²é', max_size=6),
)
def test_damage_never_gives_a_traceback(sample, place, cut, inserted):
    place %= len(sample)
    reads_or_refuses((sample[:place] + inserted + sample[place + cut :]).encode())
