"""Rules that are drawn as lines. Those that differ mainly in color wear a small tag too."""

from puzzles.rules import Rule
from puzzles.rules.arrow import Arrow
from sudokudr.figures.rules.sketch import Sketch

_CIRCLE = 0.4  # Its radius.
_WIDE, _THIN = 0.24, 0.045
_PURPLE, _GREEN, _BLUE, _LILAC = "#c050c8", "#2fb344", "#2aa8e8", "#9a86e8"
_ORANGE, _TEAL, _RED, _YELLOW = "#f09048", "#18b0a0", "#e84848", "#e0c020"


def thermometer(sketch: Sketch, rule: Rule) -> None:
    sketch.through(rule.cells, sketch.gray, 0.28)
    sketch.disc(sketch.centre(rule.cells[0]), _CIRCLE, sketch.gray)


def slow_thermometer(sketch: Sketch, rule: Rule) -> None:
    for color, rim in ((sketch.dark_gray, 0.0), (sketch.tint(sketch.theme.text, 0.06), 0.04)):
        sketch.through(rule.cells, color, 0.3 - 2 * rim)
        sketch.disc(sketch.centre(rule.cells[0]), _CIRCLE - rim, color)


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


def nabner(sketch: Sketch, rule: Rule) -> None:
    _tagged_line(sketch, rule, _YELLOW, "N")


def entropic(sketch: Sketch, rule: Rule) -> None:
    _tagged_line(sketch, rule, _ORANGE, "E")


def modular(sketch: Sketch, rule: Rule) -> None:
    _tagged_line(sketch, rule, _TEAL, "M")


def parity_line(sketch: Sketch, rule: Rule) -> None:
    _tagged_line(sketch, rule, _RED, "P")


def double_arrow(sketch: Sketch, rule: Rule) -> None:
    between(sketch, rule)
    points = sketch.shortened([sketch.centre(cell) for cell in rule.cells], _CIRCLE, _CIRCLE)
    for tip, tail in ((points[0], points[1]), (points[-1], points[-2])):
        sketch.chevron(tip, tail, sketch.dark_gray, 0.22, _THIN)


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
