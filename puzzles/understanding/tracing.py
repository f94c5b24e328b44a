"""Where marks lie on a board: the cells that a line runs through, and the cells around a point."""

import math
from collections import defaultdict
from collections.abc import Collection
from itertools import groupby, pairwise, product

from puzzles.boards.outline import Outline, Point
from puzzles.cells import Unit
from puzzles.drawing.marks import LineMark, ShapeMark

_NEAR_A_CENTER = 0.38  # Lines run off center to pass each other. One along a knight's move stays 0.45 away.
_OFF_ITS_PLACE = 0.17
_SAMPLES_IN_A_CELL = 8
_ROUND_FROM = 12  # Points of an outline.


def cells_around(outline: Outline, point: Point) -> Unit:
    """Return one cell for a center, two for the middle of a side, four for a corner, and else none."""
    spans = []
    for value in point:
        halves = round(2 * value)
        if abs(value - halves / 2) > _OFF_ITS_PLACE:
            return ()
        spans.append([halves // 2] if halves % 2 else [halves // 2 - 1, halves // 2])
    cells = [outline.cell_at(*place) for place in product(*spans)]
    return () if None in cells else tuple(cell for cell in cells if cell is not None)


def cell_under(outline: Outline, point: Point) -> int | None:
    return outline.cell_at(math.floor(point[0]), math.floor(point[1]))


def cells_covered(outline: Outline, shape: ShapeMark) -> Unit:
    """Return the cells whose centers lie in the shape."""
    height, width = (shape.width, shape.height) if 45 < shape.angle % 180 < 135 else (shape.height, shape.width)

    def span(middle: float, length: float, count: int) -> range:
        return range(max(math.ceil(middle - length / 2 - 0.5), 0), min(math.floor(middle + length / 2 + 0.5), count))

    rows, columns = span(shape.center[0], height, outline.rows), span(shape.center[1], width, outline.columns)
    return tuple(cell for place in product(rows, columns) if (cell := outline.cell_at(*place)) is not None)


def cells_along(outline: Outline, points: tuple[Point, ...]) -> Unit:
    """Return a line's cells in order. Waypoints stand only at the bends, and an end may lie on a circle's rim."""
    passed = [cell_under(outline, points[0])]
    for start, end in pairwise(points):
        samples = math.ceil(math.dist(start, end) * _SAMPLES_IN_A_CELL)
        for sample in range(1, samples + 1):
            row, column = (a + (b - a) * sample / samples for a, b in zip(start, end, strict=True))
            if math.hypot(row % 1 - 0.5, column % 1 - 0.5) < _NEAR_A_CENTER:
                passed.append(cell_under(outline, (row, column)))
    passed.append(cell_under(outline, points[-1]))
    return tuple(cell for cell, _ in groupby(cell for cell in passed if cell is not None))


def is_on_grid_lines(line: LineMark) -> bool:
    """Tell whether a line runs between the cells, as a wall or a frame does."""

    def runs_along(start: float, end: float) -> bool:
        return round(start) == round(end) and max(abs(start - round(start)), abs(end - round(end))) < 0.06

    return all(runs_along(a[0], b[0]) or runs_along(a[1], b[1]) for each in line.strokes for a, b in pairwise(each))


def as_shape(line: LineMark) -> ShapeMark | None:
    """Return the circle that an outline through many points stands for, if it does."""
    points = line.strokes[0]
    if len(line.strokes) > 1 or len(points) < _ROUND_FROM or math.dist(points[0], points[-1]) > 0.05:
        return None
    rows, columns = zip(*points, strict=True)
    height, width = max(rows) - min(rows), max(columns) - min(columns)
    if max(height, width) > 1:
        return None
    center = (min(rows) + height / 2, min(columns) + width / 2)
    return ShapeMark(center=center, width=width, height=height, fill=line.fill, color=line.color, is_round=True)


def retraced(paths: list[Unit], stops: Collection[int] = ()) -> list[Unit]:
    """Return the lines as the eye follows them: on where two ends meet, and straight through crossings.

    Some tools store a line in pieces, or let a stroke change lines at a crossing.
    """
    beside: dict[int, set[int]] = defaultdict(set)
    steps = [step for path in paths for step in pairwise(path)]
    for first, second in steps:
        beside[first].add(second)
        beside[second].add(first)
    left = set(map(frozenset, steps))

    def extended(way: Unit) -> Unit:
        while way[-1] not in stops:
            onward = beside[way[-1]] - {way[-2]}
            cell = onward.pop() if len(onward) == 1 else 2 * way[-1] - way[-2]
            if (step := frozenset((way[-1], cell))) not in left:
                break
            left.remove(step)
            way = (*way, cell)
        return way

    found = []
    for step in steps:
        if frozenset(step) in left:
            left.remove(frozenset(step))
            found.append(extended(extended(step)[::-1])[::-1])
    return found


def merged(groups: list[Unit]) -> list[Unit]:
    """Merge the groups that share a cell."""
    found: list[Unit] = []
    for group in groups:
        touching = [other for other in found if not set(other).isdisjoint(group)]
        found = [other for other in found if other not in touching]
        found.append(tuple(dict.fromkeys(cell for part in (*touching, group) for cell in part)))
    return found
