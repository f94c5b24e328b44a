"""Rules that are drawn in a cell, or on the side or corner that cells share."""

from puzzles.rules import Rule
from puzzles.rules.extremum import compared_with
from puzzles.rules.quadruple import Quadruple
from sudokudr.figures.rules.sketch import Sketch

_BLACK, _WHITE = "#101010", "#ffffff"  # The dots are known by these, so no theme changes them.
_RED, _BLUE = "#e04848", "#3890e8"


def _dot(sketch: Sketch, rule: Rule, fill: str, ink: str) -> None:
    place = sketch.centre(*rule.cells)
    sketch.disc(place, 0.16 if rule.clue else 0.115, fill, sketch.tint(sketch.theme.text, 0.85))
    sketch.write(rule.clue, place, 0.22, ink, bold=True)


def white_dot(sketch: Sketch, rule: Rule) -> None:
    _dot(sketch, rule, _WHITE, _BLACK)


def black_dot(sketch: Sketch, rule: Rule) -> None:
    _dot(sketch, rule, _BLACK, _WHITE)


def letter(sketch: Sketch, rule: Rule) -> None:
    place = sketch.centre(*rule.cells)
    sketch.disc(place, 0.16, sketch.paper)
    sketch.write(rule.clue, place, 0.3, sketch.ink, bold=True)


def greater(sketch: Sketch, rule: Rule) -> None:
    place = sketch.centre(*rule.cells)
    tail, tip = (place + (sketch.centre(cell) - place) * 0.16 for cell in rule.cells)
    sketch.disc(place, 0.17, sketch.paper)
    sketch.chevron(tip, tail, sketch.ink, 0.2)


def quadruple(sketch: Sketch, rule: Quadruple) -> None:
    place = sketch.centre(*rule.cells)
    digits = [str(digit) for digit in rule.digits]
    rows = [" ".join(digits[:2]), " ".join(digits[2:])]
    sketch.disc(place, 0.29, sketch.paper, sketch.ink)
    sketch.write("\n".join(rows).strip(), place, 0.19, sketch.ink)


def odd(sketch: Sketch, rule: Rule) -> None:
    sketch.disc(sketch.centre(*rule.cells), 0.37, sketch.gray)


def even(sketch: Sketch, rule: Rule) -> None:
    sketch.square(sketch.centre(*rule.cells), 0.72, sketch.gray)


def _extremum(sketch: Sketch, rule: Rule, tip_at: float, tail_at: float) -> None:
    cell = rule.cells[0]
    sketch.shade([cell], sketch.ink, 0.14)
    for neighbor in compared_with(rule, sketch.board):
        side = sketch.board.outline.offset(cell, neighbor)
        sketch.chevron(sketch.beside(cell, side, tip_at), sketch.beside(cell, side, tail_at), sketch.ink, 0.13, 0.03)


def minimum(sketch: Sketch, rule: Rule) -> None:
    _extremum(sketch, rule, tip_at=0.33, tail_at=0.5)


def maximum(sketch: Sketch, rule: Rule) -> None:
    _extremum(sketch, rule, tip_at=0.45, tail_at=0)


def one_of(sketch: Sketch, rule: Rule) -> None:
    height = min(0.2, 1.4 / max(len(rule.clue), 1))
    sketch.write(rule.clue, sketch.beside(rule.cells[0], (1, 0), 0.38), height, sketch.ink, bold=True)


def _indexer(sketch: Sketch, rule: Rule, color: str, sign: str) -> None:
    sketch.shade(rule.cells, color, 0.2)
    sketch.write(sign, sketch.beside(rule.cells[0], (1, -1), 0.34), 0.24, sketch.dark_gray)


def column_indexer(sketch: Sketch, rule: Rule) -> None:
    _indexer(sketch, rule, _RED, "↔")


def row_indexer(sketch: Sketch, rule: Rule) -> None:
    _indexer(sketch, rule, _BLUE, "↕")
