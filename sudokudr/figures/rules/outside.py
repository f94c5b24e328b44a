"""Clues that stand outside the board, before the first of their cells."""

from puzzles.rules import Rule
from puzzles.rules.little_killer import LittleKiller
from sudokudr.figures.rules.sketch import Sketch
from sudokudr.figures.shapes import ComplexPoint


def _place_of(sketch: Sketch, rule: Rule) -> ComplexPoint:
    return sketch.beside(rule.cells[0], sketch.board.outline.offset(*rule.cells[:2]), -0.9)


def sandwich(sketch: Sketch, rule: Rule) -> None:
    sketch.write(rule.clue, _place_of(sketch, rule), 0.42, sketch.ink)


def skyscraper(sketch: Sketch, rule: Rule) -> None:
    sketch.square(_place_of(sketch, rule), 0.52, None, sketch.dark_gray)
    sketch.write(rule.clue, _place_of(sketch, rule), 0.38, sketch.ink)


def x_sum(sketch: Sketch, rule: Rule) -> None:
    sketch.disc(_place_of(sketch, rule), 0.3, None, sketch.dark_gray)
    sketch.write(rule.clue, _place_of(sketch, rule), 0.34, sketch.ink)


def little_killer(sketch: Sketch, rule: LittleKiller) -> None:
    direction = rule.direction(sketch.board)
    assert direction is not None
    tip, tail, number = (sketch.beside(rule.cells[0], direction, -distance) for distance in (0.56, 0.76, 1.0))
    sketch.line([tail, tip], sketch.ink, 0.03)
    sketch.chevron(tip, tail, sketch.ink, 0.13, 0.03)
    sketch.write(rule.clue, number, 0.38, sketch.ink)
