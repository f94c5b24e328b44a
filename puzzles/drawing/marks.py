"""The four things that a setter draws: lines, shapes, text and cages.

A point is a row and a column, measured in cells from the grid's top left corner, so the first cell's center is at
(0.5, 0.5). Lengths are in cells too. A color is written #rrggbbaa, and is empty for none.
"""

import re
from dataclasses import dataclass, fields
from typing import Any, ClassVar

from puzzles.boards.outline import Point
from puzzles.errors import InputError, quoted

BLACK, WHITE = "#000000ff", "#ffffffff"
FARTHEST = 200.0  # Cells. No length and no place is larger.
LONGEST_TEXT = 500
_COLOR = re.compile(r"(#[0-9a-f]{8})?")
_COLOR_FIELDS = ("color", "fill", "label_color")
_CHOICES = {
    "layer": ("under", "middle", "over"),  # Below the others; below the grid's lines; above them.
    "anchor": ("start", "middle", "end"),
    "style": ("dashed", "solid", "shaded", "hidden"),
}


def _length(value: Any) -> float:
    if type(value) not in (int, float) or not abs(value) <= 2 * FARTHEST:
        raise InputError(f"{quoted(str(value))} is no length or place in a drawing")
    return round(float(value), 3)


def _point(value: Any) -> Point:
    row, column = value
    return _length(row), _length(column)


def _checked(name: str, kind: Any, value: Any) -> Any:
    if name in ("strokes", "cells") and not (value and all(part != () and part != [] for part in value)):
        raise InputError(f"a drawing has no {name}")
    if name == "strokes":
        return tuple(tuple(map(_point, stroke)) for stroke in value)
    if name == "center":
        return _point(value)
    if name == "cells":
        return tuple(sorted({int(cell) for cell in value}))
    if kind is float:
        return _length(value)
    is_wrong = type(value) is not kind or value not in _CHOICES.get(name, [value])
    if is_wrong or (name in _COLOR_FIELDS and not _COLOR.fullmatch(value)):
        raise InputError(f"the {name} of a drawing cannot be {quoted(str(value))}")
    return value[:LONGEST_TEXT] if kind is str else value


@dataclass(frozen=True, kw_only=True)
class Mark:
    kind: ClassVar[str]
    color: str = ""  # Of its outline or its letters.
    layer: str = "middle"

    def __post_init__(self) -> None:
        for field in fields(self):
            object.__setattr__(self, field.name, _checked(field.name, field.type, getattr(self, field.name)))


@dataclass(frozen=True, kw_only=True)
class LineMark(Mark):
    """A line, an arrow, or an outline with a filling. Only an outline with holes has several strokes."""

    kind = "line"
    strokes: tuple[tuple[Point, ...], ...]
    width: float = 0.03
    fill: str = ""
    head: float = 0.0  # The length of an arrow's head.
    is_dashed: bool = False


@dataclass(frozen=True, kw_only=True)
class ShapeMark(Mark):
    """A rectangle. With round ends it is a circle or a pill."""

    kind = "shape"
    center: Point
    width: float
    height: float
    fill: str = ""
    rim: float = 0.03  # The width of its outline.
    is_round: bool = False
    angle: float = 0.0  # In degrees, clockwise.


@dataclass(frozen=True, kw_only=True)
class TextMark(Mark):
    kind = "text"
    center: Point
    text: str
    size: float = 0.4
    angle: float = 0.0
    anchor: str = "middle"  # The part of the text that lies at `center`.


@dataclass(frozen=True, kw_only=True)
class Area(Mark):
    """A cage, or the walls of a region."""

    kind = "area"
    cells: tuple[int, ...]
    label: str = ""
    label_color: str = ""
    style: str = "dashed"


MARKS: dict[str, type[Mark]] = {mark.kind: mark for mark in (LineMark, ShapeMark, TextMark, Area)}


def corners_of(mark: Mark) -> list[Point]:
    """Return two opposite corners of a box around the mark. An area has none, since it lies in the grid."""
    if isinstance(mark, LineMark):
        rows, columns = zip(*(point for stroke in mark.strokes for point in stroke), strict=True)
        half = mark.width / 2
        return [(min(rows) - half, min(columns) - half), (max(rows) + half, max(columns) + half)]
    if isinstance(mark, ShapeMark):
        down, across = mark.height / 2, mark.width / 2
    elif isinstance(mark, TextMark):
        lines = mark.text.split("\n")
        down, across = 0.6 * mark.size * len(lines), 0.3 * mark.size * max(map(len, lines))
    else:
        return []
    row, column = mark.center
    if isinstance(mark, TextMark):
        column += {"start": across, "middle": 0, "end": -across}[mark.anchor]
    if 45 < mark.angle % 180 < 135:
        down, across = across, down
    return [(row - down, column - across), (row + down, column + across)]
