"""Plain shapes as SVG."""

import html
from collections.abc import Iterable

from puzzles.errors import printable
from sudokudr.figures.shapes import DASH, DASH_GAP, Box, ComplexPoint, Lines, Shape, TextShape

STYLE = 'font-family="DejaVu Sans, Verdana, sans-serif" stroke-linejoin="round" stroke-linecap="round"'
_LINE_SPACING = 1.15


def as_text(text: str) -> str:
    """Make a user's text safe within any element or attribute. Its line breaks stay."""
    return html.escape("\n".join(map(printable, text.splitlines())))


def document(shapes: Iterable[Shape], side: float) -> str:
    size = f'width="{side:g}" height="{side:g}" viewBox="0 0 {side:g} {side:g}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} {STYLE}>{elements(shapes)}</svg>'


def elements(shapes: Iterable[Shape]) -> str:
    """Return one element for each shape."""
    return "".join(map(_element, shapes))


def path_of(lines: Lines) -> str:
    end = "Z" if lines.fill else ""
    return "".join("M" + " ".join(map(_pair, part)) + end for part in lines.parts if part)


def _element(shape: Shape) -> str:
    if isinstance(shape, Lines):
        dashes = f' stroke-dasharray="{_n(DASH * shape.width)} {_n(DASH_GAP * shape.width)}" stroke-linecap="butt"'
        paint = _paint(shape.fill, shape.color, shape.width) + (dashes if shape.dashed else "")
        return f'<path d="{path_of(shape)}" fill-rule="evenodd"{paint}/>'
    return _box(shape) if isinstance(shape, Box) else _text(shape)


def _box(box: Box) -> str:
    corner = box.centre - complex(box.width, box.height) / 2
    size = f'x="{_n(corner.real)}" y="{_n(corner.imag)}" width="{_n(box.width)}" height="{_n(box.height)}"'
    paint = _paint(box.fill, box.rim, box.rim_width)
    return f'<rect {size} rx="{_n(box.radius)}"{paint}{_turned(box.angle, box.centre)}/>'


def _text(text: TextShape) -> str:
    style = f'font-size="{_n(text.height)}"{_paint(text.color)}{_turned(text.angle, text.place)}'
    style += ' font-weight="bold"' if text.bold else ""
    x, y = text.place.real, text.place.imag
    rows = as_text(text.text).split("\n")
    if text.is_centred:
        style += ' text-anchor="middle" dominant-baseline="central"'
        y -= (len(rows) - 1) / 2 * _LINE_SPACING * text.height
    later = "".join(f'<tspan x="{_n(x)}" dy="{_LINE_SPACING}em">{row}</tspan>' for row in rows[1:])
    return f'<text x="{_n(x)}" y="{_n(y)}" {style}>{rows[0]}{later}</text>'


def _paint(fill: str | None, stroke: str | None = None, width: float = 0) -> str:
    paint = f' fill="{html.escape(fill or "none")}"'
    return f'{paint} stroke="{html.escape(stroke)}" stroke-width="{_n(width)}"' if stroke else paint


def _turned(angle: float, centre: ComplexPoint) -> str:
    return f' transform="rotate({_n(angle)} {_pair(centre)})"' if angle else ""


def _pair(point: ComplexPoint) -> str:
    return f"{_n(point.real)} {_n(point.imag)}"


def _n(number: float) -> str:
    return f"{round(number, 1):g}"
