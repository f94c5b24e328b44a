"""Fog. What lies under it is not drawn at all, so that it cannot be taken out of a PDF or an SVG."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from copy import copy
from itertools import groupby, pairwise

from sudokudr.figures.rules.sketch import Sketch
from sudokudr.figures.shapes import Box, ComplexPoint, Lines, Shape, TextShape
from sudokudr.palette import ink_for, mixed

_NUDGES = (1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j)  # A point on a border belongs to the cells on both sides.


def draw_fog(sketch: Sketch, fogged: Collection[int]) -> None:
    is_light = ink_for(sketch.paper) != "#ffffff"
    for cell in fogged:
        sketch.square(sketch.centre(cell), 1, mixed(sketch.theme.line, sketch.ink, 0.2 if is_light else 0))


def outside_of(sketch: Sketch, fogged: Collection[int]) -> Sketch:
    """Return a sketch that leaves out whatever lies wholly in these cells. The fog is then drawn over the rest."""
    if not fogged:
        return sketch

    def in_cells(point: ComplexPoint) -> ComplexPoint:
        return (point - sketch.corner) / sketch.size

    def is_lit(point: ComplexPoint) -> bool:
        near = (in_cells(point) + 0.01 * nudge for nudge in _NUDGES)
        return any(sketch.board.outline.cell_at(math.floor(p.imag), math.floor(p.real)) not in fogged for p in near)

    def draw(shape: Shape) -> None:
        if isinstance(shape, Lines) and not shape.fill:
            parts = [piece for part in shape.parts for piece in _lit_pieces(part, in_cells, is_lit)]
            if parts:
                sketch.draw(shape._replace(parts=parts))
        elif any(map(is_lit, _points_in(_box_around(shape) if isinstance(shape, Lines) else shape, sketch.size))):
            sketch.draw(shape)

    partial = copy(sketch)
    partial.draw = draw
    return partial


def _lit_pieces(
    points: Sequence[ComplexPoint],
    in_cells: Callable[[ComplexPoint], ComplexPoint],
    is_lit: Callable[[ComplexPoint], bool],
) -> Iterator[list[ComplexPoint]]:
    steps = []
    for start, end in pairwise(points):
        a, b = in_cells(start), in_cells(end)
        shares = sorted({0.0, 1.0, *_crossings(a.real, b.real), *_crossings(a.imag, b.imag)})
        steps += list(pairwise(start + share * (end - start) for share in shares))
    for lit, run in groupby(steps, key=lambda step: is_lit((step[0] + step[1]) / 2) and abs(step[1] - step[0]) > 0.01):
        if lit:
            first, *others = run
            yield [*first, *(end for _, end in others)]


def _crossings(start: float, end: float) -> list[float]:
    """Return the shares of the way at which it passes a grid line."""
    low, high = sorted((start, end))
    return [(line - start) / (end - start) for line in range(math.floor(low) + 1, math.ceil(high))]


def _points_in(shape: Box | TextShape, size: float) -> list[ComplexPoint]:
    if isinstance(shape, TextShape):
        return [shape.place]
    across, down = (_spread(0.45 * length, size) for length in (shape.width, shape.height))
    return [shape.centre + complex(x, y) for x in across for y in down]


def _spread(reach: float, size: float) -> list[float]:
    """Return offsets up to this reach on both sides, no more than a cell apart."""
    count = min(math.ceil(reach / size), 50) or 1
    return [reach * step / count for step in range(-count, count + 1)]


def _box_around(outline: Lines) -> Box:
    xs, ys = zip(*((point.real, point.imag) for part in outline.parts for point in part), strict=True)
    return Box(complex(min(xs) + max(xs), min(ys) + max(ys)) / 2, max(xs) - min(xs), max(ys) - min(ys))
