"""Rules that are drawn as lines. Those that differ mainly in color wear a small tag too."""

from puzzles.rules import Rule
from puzzles.rules.arrow import Arrow
from sudokudr.figures.rules.sketch import Sketch

_CIRCLE = 0.4  # Its radius.
_WIDE, _THIN = 0.24, 0.045
_PURPLE, _GREEN, _BLUE, _LILAC = "#c050c8", "#2fb344", "#2aa8e8", "#9a86e8"


def thermometer(sketch: Sketch, rule: Rule) -> None:
    sketch.through(rule.cells, sketch.gray, 0.28)
    sketch.disc(sketch.centre(rule.cells[0]), _CIRCLE, sketch.gray)


def palindrome(sketch: Sketch, rule: Rule) -> None:
    sketch.through(rule.cells, sketch.tint(sketch.theme.text, 0.3), 0.15)


def _tagged_line(sketch: Sketch, rule: Rule, color: str, tag: str) -> None:
    sketch.through(rule.cells, sketch.tint(color), _WIDE)
    place = sketch.centre(*rule.cells[:2])
    sketch.disc(place, 0.15, sketch.tint(color))
    sketch.write(tag, place, 0.22, sketch.ink, bold=True)


def renban(sketch: Sketch, rule: Rule) -> None:
    _tagged_line(sketch, rule, _PURPLE, "R")


def whisper(sketch: Sketch, rule: Rule) -> None:
    _tagged_line(sketch, rule, _GREEN, rule.clue)


def region_sum(sketch: Sketch, rule: Rule) -> None:
    _tagged_line(sketch, rule, _BLUE, "=")


def zipper(sketch: Sketch, rule: Rule) -> None:
    _tagged_line(sketch, rule, _LILAC, "Z")


def between(sketch: Sketch, rule: Rule) -> None:
    points = [sketch.centre(cell) for cell in rule.cells]
    sketch.line(sketch.shortened(points, _CIRCLE, _CIRCLE), sketch.dark_gray, _THIN)
    for end in (points[0], points[-1]):
        sketch.disc(end, _CIRCLE, None, sketch.dark_gray)


def arrow(sketch: Sketch, rule: Arrow) -> None:
    pill = [sketch.centre(cell) for cell in rule.cells[: rule.pill]]
    shaft = [sketch.centre(cell) for cell in rule.cells[rule.pill :]]
    start = min(pill, key=lambda point: abs(point - shaft[0]))
    points = sketch.shortened([start, *shaft], _CIRCLE, -0.12)
    sketch.line(points, sketch.dark_gray, _THIN)
    sketch.chevron(points[-1], points[-2], sketch.dark_gray, 0.24, _THIN)
    sketch.pill(pill[0], pill[-1], _CIRCLE, None, sketch.dark_gray)
