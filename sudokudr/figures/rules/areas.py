"""Rules that are drawn as areas: cages, shaded regions and clones."""

from collections.abc import Sequence

from puzzles.rules import Rule
from puzzles.rules.clone import Clone
from sudokudr.figures.rules.sketch import Sketch
from sudokudr.palette import hue_of

_CAGE_INSET = 0.09
_SHADE = 0.16  # The opacity of a region's shading.


def killer_cage(sketch: Sketch, rule: Rule) -> None:
    dashed_cage(sketch, rule.cells, rule.clue)


def equal_sum_cage(sketch: Sketch, rule: Rule) -> None:
    dashed_cage(sketch, rule.cells, "=")


def dashed_cage(sketch: Sketch, cells: Sequence[int], label: str, color: str = "", ink: str = "") -> None:
    lines = sketch.border(cells, _CAGE_INSET)
    if label:
        first = min(cells)
        corner = sketch.beside(first, (-1, -1), 0.5 - _CAGE_INSET)
        end = sketch.write_in_corner(label, first, inset=0.03, color=ink)
        for index, (start, stop) in enumerate(lines):  # The two lines that meet in that corner make room for the sum.
            if abs(start - corner) < 1:
                lines[index] = (complex(min(end.real, stop.real), start.imag), stop)
            elif abs(stop - corner) < 1:
                lines[index] = (start, complex(stop.real, end.imag))
    sketch.lines(lines, color or sketch.tint(sketch.theme.text, 0.8), 0.02, dashed=True)


def kenken_cage(sketch: Sketch, rule: Rule) -> None:
    sketch.lines(sketch.border(rule.cells, inset=0), sketch.tint(sketch.theme.text, 0.85), 0.05)
    sketch.write_in_corner(rule.clue, min(rule.cells), inset=0.06, bold=True)


def shaded_units(sketch: Sketch, rule: Rule) -> None:
    for cells in rule.units(sketch.board).values():
        sketch.shade(cells, sketch.ink, _SHADE)
        sketch.lines(sketch.border(cells, inset=0.04), sketch.dark_gray, 0.015)  # Two regions may touch.


def diagonal(sketch: Sketch, rule: Rule) -> None:
    for cells in rule.units(sketch.board).values():
        direction = sketch.board.outline.offset(cells[0], cells[1])
        ends = [sketch.beside(cells[0], direction, -0.5), sketch.beside(cells[-1], direction, 0.5)]
        sketch.line(ends, sketch.tint(sketch.theme.muted, 0.55), 0.025, dashed=True)


def clone(sketch: Sketch, rule: Clone) -> None:
    clones = [other for other in sketch.board.rules if other.kind == rule.kind]
    areas = [frozenset(other.cells) for other in clones]
    if clones[areas.index(frozenset(rule.cells))] != rule:
        return  # f-puzzles lists a clone both ways round.
    number = list(dict.fromkeys(areas)).index(frozenset(rule.cells))
    letter = chr(ord("a") + number % 26)
    for cells in rule.halves:
        sketch.shade(cells, hue_of(number + 1), 2 * _SHADE)
        sketch.lines(sketch.border(cells, inset=0.04), hue_of(number + 1), 0.025)
        sketch.write(letter, sketch.beside(max(cells), (1, -1), 0.32), 0.22, sketch.ink)
