"""Fog lifts as right digits are placed, and nothing under it shows before that."""

import pytest
from setting import FOGGY, cage, line, opened, pad

from puzzles.checking.encoding import Budget
from puzzles.checking.exact import judge
from puzzles.collection import Sheet
from puzzles.drawing.fog import fogged_cells
from puzzles.logic.hints import next_hint
from puzzles.play import edits
from puzzles.play.moves import apply
from sudokudr.figures.board import board_of
from sudokudr.figures.shapes import Lines, TextShape
from sudokudr.palette import LIGHT


def entered(sheet, *entries):
    for cell, digit in entries:
        sheet = apply(sheet, edits.write(sheet, "entries", [cell], digit, prunes=True))
    return sheet


def lit(sheet):
    return set(range(16)) - fogged_cells(sheet)


def test_a_right_digit_lights_its_neighbors_and_a_hidden_given_only_itself():
    sheet = Sheet(opened(FOGGY))
    assert lit(sheet) == lit(entered(sheet, (0, 2), (15, 3))) == {0}
    assert lit(entered(sheet, (0, 1))) == {0, 1, 4, 5}
    assert lit(entered(sheet, (15, 1))) == {0, 15}


def test_a_trigger_needs_all_of_its_cells():
    trigger = {"trigger": {"cell": "r1c1r1c2"}, "effect": {"type": "foglight", "cells": "r4c1-r4c3"}}
    sheet = Sheet(opened(pad(triggereffect=[trigger])))
    assert (lit(entered(sheet, (0, 1))), lit(entered(sheet, (0, 1), (1, 2)))) == (set(), {12, 13, 14})


@pytest.mark.parametrize("light", [cage("11 12", "FOGLIGHT"), {"value": "foglight: r1c1r1c2"}])
def test_a_cage_may_say_what_is_lit(light):
    puzzle = opened(pad(cages=[light]))
    assert (lit(Sheet(puzzle)), puzzle.drawing.marks) == ({0, 1}, ())


def test_fill_and_hints_go_by_what_is_lit():
    sheet = Sheet(opened(FOGGY))
    verdict = judge(sheet.puzzle, Budget())
    assert set(apply(sheet, edits.fill_candidates(sheet)).marks) == {frozenset({1, 2, 3, 4})}
    assert verdict.solutions == "one" and next_hint(sheet, verdict, Budget()) is None
    assert next_hint(entered(sheet, (0, 1)), verdict, Budget()).placements == ((1, 2),)
    mistake = next_hint(entered(sheet, (15, 3)), verdict, Budget())
    assert mistake.erasures == (15,) and "sees" not in mistake.text


def test_what_lies_in_fog_is_not_drawn_at_all():
    puzzle = opened(FOGGY | {"lines": [line("11 14", "#ff0000")]})
    board = board_of(puzzle, LIGHT)
    shapes = board.shapes(puzzle.givens)
    assert not [shape for shape in shapes if isinstance(shape, TextShape) or getattr(shape, "dashed", False)]
    (red,) = (shape for shape in shapes if isinstance(shape, Lines) and shape.color == "#ff0000ff")
    ((start, end),) = red.parts
    assert abs(end - start) == pytest.approx(board.cells[0].width / 2)
