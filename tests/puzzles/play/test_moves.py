"""Moves: each leads exactly from one sheet to another, can be reversed, and survives being stored."""

import json
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from puzzles.collection import Sheet
from puzzles.play import edits
from puzzles.play.moves import apply, between
from puzzles.play.records import MoveRecord, record_from_data, record_to_data
from puzzles.rules.cage import Cage
from sudokudr import Graph, Queens, Sudoku

BOARDS = (
    Sudoku((0,) * 16),
    Sudoku((0,) * 16, diagonal=True, name="X"),
    Queens(3, 6),
    Graph(3, ((0, 1),), 2),
    Graph(3, ((0, 1),), 2, positions=((0, 0), (1, 1), (0, 1))),
)
CAGES = [Cage((0, 1), 3), Cage((2, 3), 7), Cage((4, 8, 12))]


@st.composite
def sheets(draw):
    board = draw(st.sampled_from(BOARDS))
    count = len(board.givens)

    def layer(values):
        return draw(st.lists(values, min_size=count, max_size=count).map(tuple))

    digit, some = st.integers(0, board.colors), st.frozensets(st.integers(1, board.colors), max_size=2)
    if isinstance(board, Sudoku):
        board = board.with_rules(draw(st.lists(st.sampled_from(CAGES), unique=True)))
    return Sheet(board.with_givens(layer(digit)), layer(digit), layer(some), layer(some), layer(some))


def is_same(first, second):
    return first == second and vars(first.puzzle) == vars(second.puzzle)


@pytest.mark.slow
@given(sheets(), sheets())
def test_a_stored_move_leads_there_and_back(before, after):
    stored = json.loads(json.dumps(record_to_data(MoveRecord("token", "move", between(before, after)))))
    move = record_from_data("token", stored).move
    assert is_same(apply(before, move), after)
    assert is_same(apply(after, move.reversed()), before)


@pytest.mark.slow
@given(sheets(), sheets(), sheets())
def test_a_move_that_was_made_for_another_sheet_still_gives_a_sound_one(before, after, other):
    sheet = apply(other, between(before, after))
    assert len(sheet.values) == len(sheet.marks) == len(sheet.tints)
    assert max(sheet.values) <= sheet.puzzle.colors


def test_two_cages_that_are_drawn_at_once_both_stay():
    sheet = Sheet(BOARDS[0])
    first, second = (edits.reshape(sheet, sheet.puzzle.with_rules([cage])) for cage in CAGES[:2])
    assert set(apply(apply(sheet, first), second).puzzle.rules) == set(CAGES[:2])


def test_the_entries_follow_their_vertices_when_one_is_removed():
    sheet = Sheet(replace(BOARDS[3], colors=3), entries=(1, 2, 3))
    assert apply(sheet, edits.reshape(sheet, sheet.puzzle.without_vertex(0), removed_cell=0)).entries == (2, 3)
