"""A setter's own drawing, in either theme."""

import colorsys
from functools import lru_cache

from puzzles.boards.outline import Point
from puzzles.drawing.colors import is_gray, words_for
from puzzles.drawing.marks import Area, LineMark, Mark, ShapeMark, TextMark
from sudokudr.figures import shapes
from sudokudr.figures.rules.areas import dashed_cage
from sudokudr.figures.rules.sketch import Sketch
from sudokudr.palette import Theme, channels, ink_for, mixed

_LARGEST_DOT = 0.5
_WIDE_LINE = 0.1  # Digits stand on anything wider, so it must be kept from their own lightness.
_PAPER_IN_BLACK = 0.35  # Its share where a digit stands on black, and must still be read.
_LETTER_WIDTH = 0.56  # Of the type's height.
_BRIGHTEST_BEHIND, _DIMMEST_INK = 0.4, 0.5  # The luma of a color on dark paper.


def draw_mark(sketch: Sketch, mark: Mark, dots: list[ShapeMark]) -> None:
    """Draw one mark. `dots` are the drawing's shapes that no theme changes."""
    if isinstance(mark, LineMark):
        _line(sketch, mark)
    elif isinstance(mark, ShapeMark):
        _shape(sketch, mark)
    elif isinstance(mark, TextMark):
        _text(sketch, mark, is_on_a_dot=any(dot.center == mark.center for dot in dots))
    elif isinstance(mark, Area):
        _area(sketch, mark)


def is_dot(mark: Mark) -> bool:
    """Tell whether a mark is a dot. The rules call it black or white, so it stays so on dark paper."""
    if not isinstance(mark, ShapeMark) or max(mark.width, mark.height) > _LARGEST_DOT or not mark.fill:
        return False
    word = words_for(mark.fill)[0]
    return word == "black" or (word == "white" and words_for(mark.color)[0] != "white")


def _luma(color: str) -> float:
    red, green, blue = channels(color)
    return (0.299 * red + 0.587 * green + 0.114 * blue) / 255


@lru_cache(maxsize=1024)
def shown(color: str, theme: Theme, is_behind_digits: bool = False) -> str:
    """Return a color for this theme. White becomes the paper, black the ink, and a hue bright or dim enough."""
    if not color:
        return ""
    plain, opacity = color[:7], color[7:]
    if is_gray(color):
        share = 1 - _luma(color)
        return mixed(theme.panel, theme.text, share if _luma(theme.panel) > 0.5 else share**0.85) + opacity
    if _luma(theme.panel) > 0.5:
        return color
    hue, lightness, saturation = colorsys.rgb_to_hls(*(part / 255 for part in channels(plain)))
    if is_behind_digits and _luma(color) * int(opacity, 16) / 255 > _BRIGHTEST_BEHIND:
        # A pale color that was only dimmed would turn gray, so it is deepened first.
        deep = colorsys.hls_to_rgb(hue, min(lightness, 0.58), saturation)
        plain = "#" + bytes(round(255 * part) for part in deep).hex()
        return mixed(theme.panel, plain, min((_BRIGHTEST_BEHIND - 0.08) / _luma(plain), 1)) + opacity
    if not is_behind_digits and _luma(color) < _DIMMEST_INK:
        return mixed(plain, "#ffffff", (_DIMMEST_INK - _luma(color)) / (1 - _luma(color))) + opacity
    return color


def _place(sketch: Sketch, point: Point) -> shapes.ComplexPoint:
    return sketch.corner + complex(point[1], point[0]) * sketch.size


def _line(sketch: Sketch, line: LineMark) -> None:
    parts = [[_place(sketch, point) for point in stroke] for stroke in line.strokes]
    color, fill = shown(line.color, sketch.theme, line.width > _WIDE_LINE), shown(line.fill, sketch.theme, True)
    if line.width <= _WIDE_LINE and words_for(line.color) == ("gray",) and not line.fill:
        color = mixed(color, sketch.ink, 0.22) + color[7:]  # It must not be taken for one of the grid's lines.
    elif line.width > _WIDE_LINE and words_for(line.color)[0] == "black":
        color = mixed(color, sketch.paper, _PAPER_IN_BLACK) + color[7:]
    sketch.draw(shapes.Lines(parts, color or None, sketch.pixels(line.width), line.is_dashed, fill or None))
    if line.head and color and parts and len(set(parts[-1])) > 1:
        tip = parts[-1][-1]
        tail = next(point for point in reversed(parts[-1]) if point != tip)
        sketch.chevron(tip, tail, color, max(0.7 * line.head, 0.11), line.width)


def _shape(sketch: Sketch, shape: ShapeMark) -> None:
    fill, color = shown(shape.fill, sketch.theme, True), shown(shape.color, sketch.theme)
    if is_dot(shape):
        fill, color = shape.fill, sketch.tint(sketch.ink, 0.85)
    elif words_for(shape.color) == ("gray",):
        color = mixed(color, sketch.ink, 0.15) + color[7:]
    if fill and words_for(shape.fill)[0] == "black" and min(shape.width, shape.height) > _LARGEST_DOT:
        fill = mixed(fill, sketch.paper, _PAPER_IN_BLACK) + fill[7:]
    width, height = shape.width * sketch.size, shape.height * sketch.size
    radius = min(width, height) / 2 if shape.is_round else 0
    place, rim = _place(sketch, shape.center), sketch.pixels(shape.rim)
    sketch.draw(shapes.Box(place, width, height, radius, fill or None, color or None, rim, shape.angle))


def _text(sketch: Sketch, text: TextMark, is_on_a_dot: bool) -> None:
    height = text.size * sketch.size
    width = _LETTER_WIDTH * height * max(map(len, text.text.split("\n")))
    place = _place(sketch, text.center) + {"start": 0.5, "middle": 0, "end": -0.5}[text.anchor] * width
    color = text.color if is_on_a_dot else shown(text.color, sketch.theme)
    is_on_a_grid_line = any(abs(value - round(value)) < 0.05 for value in text.center) and len(text.text) < 3
    if is_on_a_grid_line and not is_on_a_dot and text.size < 0.5 and ink_for(text.color) == "#ffffff":
        sketch.draw(shapes.Box(place, width + 2, 0.95 * height, 0.3 * height, sketch.paper))
    sketch.draw(shapes.TextShape(text.text, place, height, color, angle=text.angle))


def _area(sketch: Sketch, area: Area) -> None:
    color, ink = shown(area.color, sketch.theme), shown(area.label_color, sketch.theme)
    if area.style == "dashed":
        dashed_cage(sketch, area.cells, area.label, color or sketch.paper, ink)
        return
    if area.style == "solid" and color:
        sketch.lines(sketch.border(area.cells, inset=0), color, 0.045)
    elif area.style == "shaded" and color:
        sketch.shade(area.cells, color, int(color[7:], 16) / 255)
    if area.label and area.style != "hidden":
        sketch.write_in_corner(area.label, area.cells[0], inset=0.06, color=ink)
