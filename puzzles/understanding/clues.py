"""The clues that a drawing's marks make up, by their form alone: a line with a bulb, a dot on a side, and so on."""

import math
import re
from collections import defaultdict
from itertools import pairwise
from typing import Literal, NamedTuple

from puzzles.boards.grid import Grid
from puzzles.boards.outline import Point
from puzzles.cells import Unit
from puzzles.drawing.colors import words_for
from puzzles.drawing.marks import Area, LineMark, ShapeMark, TextMark
from puzzles.puzzle import Puzzle
from puzzles.understanding.tracing import (
    as_shape,
    cell_under,
    cells_along,
    cells_around,
    cells_covered,
    is_on_grid_lines,
    retraced,
)

# Each is also what several such clues are called.
Form = Literal[
    "cages",
    "unseen cages",
    "regions",
    "lines",
    "lines with a bulb",
    "lines between circles",
    "arrows",
    "diagonals",
    "dots",
    "letters",
    "signs",
    "circles on corners",
    "circles",
    "squares",
    "cells",
    "numbers outside",
    "numbers with an arrow",
    "other marks",
]
_SMALLEST_BULB, _THINNEST_PILL = 0.42, 0.6
_POINTS_TO_FIRST, _POINTS_TO_SECOND = "<^∧˄⌃＜", ">v∨˅⌄＞"
_ARROW_SIGNS = {"↘": (1, 1), "↙": (1, -1), "↗": (-1, 1), "↖": (-1, -1)}
_TEXT_REACH, _RIM_REACH = 0.42, 0.5
_THICKEST_DIAGONAL = 0.06  # Unless it runs from corner to corner.


class DrawnClue(NamedTuple):
    cells: Unit
    marks: tuple[int, ...]  # Their places in the drawing.
    text: str = ""  # For an arrow, how many cells its pill has.


class ClueGroup(NamedTuple):
    """Clues that look alike, and so stand for one kind of rule."""

    form: Form
    color: str  # Empty where it makes no difference.
    clues: list[DrawnClue]

    @property
    def marks(self) -> set[int]:
        return {mark for clue in self.clues for mark in clue.marks}

    @property
    def cells(self) -> set[int]:
        return {cell for clue in self.clues for cell in clue.cells}

    @property
    def title(self) -> str:
        return f"{words_for(self.color)[0]} {self.form}" if self.color else self.form


def groups_in(puzzle: Puzzle) -> list[ClueGroup]:
    return _Finder(puzzle).groups() if isinstance(puzzle, Grid) else []


def _middle(first: Point, second: Point) -> Point:
    return (first[0] + second[0]) / 2, (first[1] + second[1]) / 2


class _Finder:
    """A search for clues. Each step takes the marks that it can use out of `_lines`, `_shapes` and `_texts`."""

    def __init__(self, board: Grid) -> None:
        self._outline = board.outline
        self._found: dict[tuple[Form, str], list[DrawnClue]] = defaultdict(list)
        self._areas: dict[int, Area] = {}
        self._lines: dict[int, LineMark] = {}
        self._shapes: dict[int, ShapeMark] = {}
        self._texts: dict[int, TextMark] = {}
        for index, mark in enumerate(board.drawing.marks if board.drawing else ()):
            if isinstance(mark, LineMark) and mark.strokes and (shape := as_shape(mark)):
                self._shapes[index] = shape
            elif isinstance(mark, LineMark) and mark.strokes:
                if words_for(mark.color)[0] != "white" and not is_on_grid_lines(mark):
                    self._lines[index] = mark
            elif isinstance(mark, ShapeMark):
                self._shapes[index] = mark
            elif isinstance(mark, TextMark):
                self._texts[index] = mark
            elif isinstance(mark, Area):
                self._areas[index] = mark
        self._circles: dict[int, list[int]] = defaultdict(list)  # For each cell, the circles and pills on it.
        self._has_a_small_x = any(mark.text.strip() == "x" for mark in self._texts.values())
        self._covered: dict[int, Unit] = {}
        self._used_circles: set[int] = set()

    def groups(self) -> list[ClueGroup]:
        self._find_on_sides_and_corners()
        self._find_areas()
        self._find_outside()
        self._find_circles()
        self._find_arrows()
        self._find_lines()
        self._find_in_cells()
        for index in [*self._lines, *self._texts]:
            self._add("other marks", "", DrawnClue((), (index,)))
        return [ClueGroup(form, color, clues) for (form, color), clues in self._found.items()]

    def _add(self, form: Form, color: str, clue: DrawnClue) -> None:
        self._found[form, color].append(clue)

    def _take_texts(self, point: Point, reach: float) -> dict[int, str]:
        near = [index for index, text in self._texts.items() if math.dist(text.center, point) < reach]
        return {index: self._texts.pop(index).text.strip() for index in near}

    def _find_on_sides_and_corners(self) -> None:
        for index, shape in list(self._shapes.items()):
            cells, size = cells_around(self._outline, shape.center), max(shape.width, shape.height)
            if len(cells) < 2 or size > (0.7 if len(cells) == 2 else 1):
                continue
            del self._shapes[index]
            # A quadruple's digits may stand apart. If they do not, text nearby is a cage's number.
            texts = self._take_texts(shape.center, 0.05)
            texts = texts or self._take_texts(shape.center, _TEXT_REACH if len(cells) == 4 else 0.2)
            clue = DrawnClue(cells, (index, *texts), " ".join(texts.values()))
            is_seen = bool(shape.color) or words_for(shape.fill)[0] != "white"
            if len(cells) == 4 and (is_seen or texts):
                self._add("circles on corners", "", clue)
            elif clue.text and not clue.text.isdecimal():
                self._add_writing(clue)
            elif is_seen or texts:
                self._add("dots", shape.fill or "#ffffffff", clue)
        for index, text in list(self._texts.items()):
            if len(cells := cells_around(self._outline, text.center)) == 2:
                self._add_writing(DrawnClue(cells, (index,), self._texts.pop(index).text.strip()))
        for index, line in list(self._lines.items()):
            points = line.strokes[0]
            is_chevron, is_short_arrow = len(points) == 3 and not line.head, len(points) == 2 and line.head
            is_short_arrow = is_short_arrow and not self._is_at_a_circle(points[0])
            if (is_chevron or is_short_arrow) and max(math.dist(points[1], end) for end in points) < 0.6:
                tip, back = points[1], _middle(points[0], points[2]) if is_chevron else points[0]
                cells = cells_around(self._outline, _middle(tip, back))
                if len(cells) == 2:
                    del self._lines[index]
                    self._add("signs", "", DrawnClue(cells if sum(tip) > sum(back) else cells[::-1], (index,)))

    def _is_at_a_circle(self, point: Point) -> bool:
        circles = (shape for shape in self._shapes.values() if shape.is_round and shape.color)
        return any(math.dist(shape.center, point) < _RIM_REACH for shape in circles)

    def _add_writing(self, clue: DrawnClue) -> None:
        """Add text that stands between two cells. A sign's greater cell comes first."""
        is_a_five = clue.text == "v" and self._has_a_small_x
        if len(clue.text) == 1 and clue.text in _POINTS_TO_FIRST + _POINTS_TO_SECOND and not is_a_five:
            self._add("signs", "", DrawnClue(clue.cells[:: -1 if clue.text in _POINTS_TO_FIRST else 1], clue.marks))
        else:
            self._add("letters" if clue.text.upper() in ("X", "V") else "other marks", "", clue)

    def _find_areas(self) -> None:
        for index, area in self._areas.items():
            row, column = self._outline.places[area.cells[0]]
            is_cage = area.style in ("dashed", "hidden")
            texts = self._take_texts((row + 0.2, column + 0.22), 0.25) if is_cage and not area.label else {}
            clue = DrawnClue(area.cells, (index, *texts), area.label.strip() or "".join(texts.values()))
            if area.style == "shaded":
                self._found["cells", area.color] += [DrawnClue((cell,), (index,)) for cell in area.cells]
            elif area.style == "solid":
                self._add("regions", "", clue)
            elif area.style == "hidden" and not clue.text:
                self._add("unseen cages", "", clue)
            else:
                self._add("cages", "" if "gray" in words_for(area.color) else area.color, clue)

    def _find_outside(self) -> None:
        for index, line in list(self._lines.items()):
            points = line.strokes[0]
            if len(points) < 2 or cell_under(self._outline, points[0]) is not None:
                continue
            tail, tip = points[0], max(points, key=lambda point: math.dist(point, points[0]))
            down, across = tip[0] - tail[0], tip[1] - tail[1]
            if math.dist(tail, tip) < 1.2 and min(abs(down), abs(across)) > 0.5 * max(abs(down), abs(across)):
                step = (1 if down > 0 else -1, 1 if across > 0 else -1)
                place = (round(tip[0]) - step[0] / 2, round(tip[1]) - step[1] / 2)
                texts = self._take_texts(place, 0.6)
                del self._lines[index]
                self._add_diagonal_number(place, step, (index, *texts), "".join(texts.values()))
        for index, text in list(self._texts.items()):
            sign = re.search(f"[{''.join(_ARROW_SIGNS)}]", text.text)
            if sign and index in self._texts and cell_under(self._outline, text.center) is None:
                texts = self._take_texts(text.center, 0.6)  # Its number may stand apart.
                number = re.sub(r"\D", "", "".join(texts.values()))
                self._add_diagonal_number(text.center, _ARROW_SIGNS[sign[0]], tuple(texts), number)
        for index, text in list(self._texts.items()):
            if cell_under(self._outline, text.center) is not None:
                continue
            row, column = map(math.floor, text.center)
            inward = ((row < 0) - (row >= self._outline.rows), (column < 0) - (column >= self._outline.columns))
            first = self._outline.cell_at(row + inward[0], column + inward[1])
            if first is not None and 0 in inward:
                clue = DrawnClue(self._outline.ray(first, *inward), (index,), self._texts.pop(index).text.strip())
                self._add("numbers outside", "" if "gray" in words_for(text.color) else text.color, clue)

    def _add_diagonal_number(self, place: Point, step: tuple[int, int], marks: tuple[int, ...], text: str) -> None:
        first = cell_under(self._outline, (place[0] + step[0], place[1] + step[1]))
        if first is None:
            self._add("other marks", "", DrawnClue((), marks))
        else:
            self._add("numbers with an arrow", "", DrawnClue(self._outline.ray(first, *step), marks, text))

    def _find_circles(self) -> None:
        for index, shape in self._shapes.items():
            if shape.is_round and _SMALLEST_BULB <= min(shape.width, shape.height) <= 1:
                self._covered[index] = cells_covered(self._outline, shape)
        if any(line.head for line in self._lines.values()):
            for index, line in list(self._lines.items()):
                if line.width >= _THINNEST_PILL:
                    self._covered[index] = tuple(sorted(cells_along(self._outline, self._lines.pop(index).strokes[0])))
        for index, cells in self._covered.items():
            for cell in cells:
                self._circles[cell].append(index)

    def _find_arrows(self) -> None:
        """Find the arrows. One may branch off another, or be only the last part of a plain line."""
        paths = {index: cells_along(self._outline, line.strokes[0]) for index, line in self._lines.items()}
        waiting = [index for index, line in self._lines.items() if line.head and paths[index]]
        colors = {self._lines[index].color for index in waiting}
        stems: list[tuple[int, ...]] = [
            (index,) for index, line in self._lines.items() if line.color in colors and not line.head
        ]
        ways = {marks: way for marks in stems for way in (paths[marks[0]], paths[marks[0]][::-1]) if self._starts(way)}
        for index in sorted(waiting, key=lambda index: not self._starts(paths[index])):
            path = paths[index]
            marks: tuple[int, ...] = (index,)
            if not self._starts(path):
                stem = next((stem for stem, way in ways.items() if path[0] in way), None)
                if stem is None:
                    continue
                path, marks = ways[stem][: ways[stem].index(path[0])] + path, (*stem, index)
            circle = max(self._circles[path[0]], key=lambda each: len(self._covered[each]))
            pill = self._covered[circle]
            if shaft := tuple(cell for cell in path if cell not in pill):
                ways[marks] = path
                self._used_circles.update(self._circles[path[0]])
                self._add("arrows", "", DrawnClue(pill + shaft, (*marks[::-1], circle), str(len(pill))))
        for clue in self._found.get(("arrows", ""), ()):
            for index in clue.marks:
                self._lines.pop(index, None)

    def _starts(self, path: Unit) -> bool:
        return bool(path) and path[0] in self._circles

    def _find_lines(self) -> None:
        by_color: dict[str, dict[int, Unit]] = defaultdict(dict)
        side = self._outline.rows
        for index, line in list(self._lines.items()):
            points = line.strokes[0]
            path = cells_along(self._outline, points)
            if line.fill or line.head or len(path) < 2:
                continue
            del self._lines[index]
            (top, start), (bottom, end) = sorted((points[0], points[-1]))
            shortfall = 1.1 if line.width < _THICKEST_DIAGONAL else 0.6
            if len(path) == side and min(bottom - top, abs(end - start)) > side - shortfall:
                self._add("diagonals", "", DrawnClue(path, (index,), "rising" if start > end else "falling"))
            else:
                by_color[line.color][index] = path
        for color, paths in by_color.items():
            self._find_between_circles(color, paths)
            self._find_bulbs(color, paths)
            for index, path in paths.items():
                self._add("lines", color, DrawnClue(path, (index,)))

    def _bulbs(self, cell: int, color: str) -> list[int]:
        """Return the circles on this cell that look like a part of a line of this color."""
        shapes = ((index, self._shapes[index]) for index in self._circles.get(cell, ()) if index in self._shapes)
        word = words_for(color)[0]
        return [
            index
            for index, shape in shapes
            if word in words_for(shape.fill) or (index not in self._used_circles and word == words_for(shape.color)[0])
        ]

    def _look(self, index: int) -> tuple[str, str]:
        shape = self._shapes.get(index)
        return (shape.fill, shape.color) if shape else ("", "")

    def _find_between_circles(self, color: str, paths: dict[int, Unit]) -> None:
        """Take the lines between two rings, or all of this color if all end in circles of one look.

        A thermometer may end in a circle by chance, and a colored line in two gray discs for odd digits.
        """
        free = {cell for cell, circles in self._circles.items() if not self._used_circles.issuperset(circles)}
        rings = {
            cell for cell in free if all(words_for(self._look(each)[0]) == ("white",) for each in self._circles[cell])
        }
        ends = [end for path in paths.values() for end in (path[0], path[-1])]
        looks = set.intersection(*({self._look(index) for index in self._circles.get(end, ())} for end in ends))
        if any(rim or words_for(fill) != ("gray",) or "gray" in words_for(color) for fill, rim in looks):
            found = list(paths.values())
        else:
            found = [path for path in retraced(list(paths.values()), stops=rings) if {path[0], path[-1]} <= rings]
        taken: set[tuple[int, int]] = set()
        for path in found:
            steps = {*pairwise(path), *pairwise(path[::-1])}
            taken |= steps
            lines = [index for index, part in paths.items() if not steps.isdisjoint(pairwise(part))]
            stops = [place for place, cell in enumerate(path) if cell in self._circles]
            for start, stop in pairwise(stops):
                circles = [*self._circles[path[start]], *self._circles[path[stop]]]
                self._used_circles.update(circles)
                self._add("lines between circles", color, DrawnClue(path[start : stop + 1], (*lines, *circles)))
        for index in [index for index, path in paths.items() if taken.issuperset(pairwise(path))]:
            del paths[index]

    def _find_bulbs(self, color: str, paths: dict[int, Unit]) -> None:
        """Take the lines with a bulb. One may be drawn toward it, or through it, or branch off another."""
        reached: dict[int, tuple[Unit, int]] = {}  # For each cell, the way to it from a bulb, and that bulb.

        def add(index: int, way: Unit, bulb: int) -> None:
            self._add("lines with a bulb", color, DrawnClue(way, (index, bulb)))
            self._used_circles.add(bulb)
            reached.update({cell: (way[:place], bulb) for place, cell in enumerate(way) if cell not in reached})

        for index, path in list(paths.items()):
            places = (0, len(path) - 1, *range(1, len(path) - 1))
            start = next((place for place in places if self._bulbs(path[place], color)), None)
            if start is not None:
                del paths[index]
                for way in (path[start:], path[start::-1]):
                    if len(way) > 1:
                        add(index, way, self._bulbs(way[0], color)[0])
        while branches := [(index, path) for index, path in paths.items() if reached.keys() & {path[0], path[-1]}]:
            for index, path in branches:
                del paths[index]
                way = path if path[0] in reached else path[::-1]
                add(index, reached[way[0]][0] + way, reached[way[0]][1])

    def _find_in_cells(self) -> None:
        for index, shape in self._shapes.items():
            is_blank = words_for(shape.fill)[0] == "white"
            if index in self._used_circles or (is_blank and not shape.color):
                continue
            cells = cells_covered(self._outline, shape)
            if cells and not shape.is_round and min(shape.width, shape.height) > 0.95 and not is_blank:
                self._found["cells", shape.fill] += [DrawnClue((cell,), (index,)) for cell in cells]
            elif len(cells) == 1 and cells == cells_around(self._outline, shape.center):
                self._add(
                    "circles" if shape.is_round else "squares", shape.fill or "#ffffffff", DrawnClue(cells, (index,))
                )
            elif cells or cell_under(self._outline, shape.center) is not None:
                self._add("other marks", "", DrawnClue(cells, (index,)))
