"""What f-puzzles calls cosmetics, as marks; and its fog."""

from collections.abc import Iterator
from itertools import product
from typing import Any

from puzzles.boards.grid import Grid
from puzzles.boards.outline import Point
from puzzles.drawing.colors import read_color
from puzzles.drawing.drawing import Fog
from puzzles.drawing.marks import BLACK, Area, LineMark, Mark, ShapeMark, TextMark
from puzzles.errors import printable
from puzzles.formats.named.fpuzzles.keys import place_of, value_of
from puzzles.formats.named.published import JsonObject

DRAWINGS = ("line", "rectangle", "circle", "cage", "text")  # Return all marks, in the order in which they are drawn.
# A cell's color may be a number of the site's palette.
_PALETTE = ["", "#a8a8a8", "#000000", "#ffa0a0", "#ffdf61", "#feffaf", "#b0ffb0", "#61d060", "#d0d0ff", "#8180f0"]
_PALETTE += ["#ff08ff", "#ffd0d0"]


def marks_of(key: str, item: JsonObject, board: Grid) -> Iterator[Mark]:
    color, ink = read_color(item.get("outlineC") or BLACK), read_color(item.get("fontC") or BLACK)
    text, angle = printable(value_of(item)), float(item.get("angle") or 0) % 360
    if key == "line":
        for names in filter(None, item["lines"]):
            points = tuple(_center([name]) for name in names)
            yield LineMark(strokes=(points,), color=color, width=float(item.get("width") or 0.25) / 2)
    elif key == "cage":
        if cells := _cells(board, item["cells"]):
            yield Area(cells=cells, label=text, color=color, label_color=ink)
    elif item.get("cells"):
        center = _center(item["cells"])
        size = 0.8 * float(item.get("size") or 0.5)
        if key != "text":
            width, height = float(item.get("width") or 0.5), float(item.get("height") or 0.5)
            fill, size = read_color(item.get("baseC")), min(0.8 * height, 1.5 * width / max(len(text), 1))
            is_round = key == "circle"
            yield ShapeMark(
                center=center,
                width=width,
                height=height,
                fill=fill,
                color=color if color != fill else "",
                is_round=is_round,
                angle=angle,
                layer="over" if is_round or len(item["cells"]) > 1 or min(width, height) < 0.9 else "under",
            )
        if text:
            yield TextMark(center=center, text=text, size=size, color=ink, angle=angle, layer="over")


def cell_colors(cells: list[JsonObject], board: Grid) -> Iterator[Mark]:
    for (row, column), cell in zip(board.outline.places, cells, strict=True):
        written = cell.get("c") or next(iter(cell.get("cArray") or []), "")
        if str(written).isdecimal() and int(written) < len(_PALETTE):
            written = _PALETTE[int(written)]
        if fill := read_color(written):
            yield ShapeMark(center=(row + 0.5, column + 0.5), width=1, height=1, fill=fill, layer="under")


def fog_of(data: dict[str, Any], board: Grid) -> Fog | None:
    """Return the fog, if any. A cell under "fogofwar" lights its 3×3, and one under "foglight" only itself."""
    if not data.get("fogofwar") and not data.get("foglight"):
        return None
    lamps, lit = (_cells(board, data.get(key) or []) for key in ("fogofwar", "foglight"))
    around = (board.outline.moved(lamp, *step) for lamp in lamps for step in product((-1, 0, 1), repeat=2))
    return Fog(tuple(sorted({*lit, *(cell for cell in around if cell is not None)})))


def _center(names: list[Any]) -> Point:
    rows, columns = zip(*map(place_of, names), strict=True)
    return (min(rows) + max(rows) + 1) / 2, (min(columns) + max(columns) + 1) / 2


def _cells(board: Grid, names: list[Any]) -> tuple[int, ...]:
    cells = (board.outline.cell_at(*place_of(name)) for name in names)
    return tuple(cell for cell in cells if cell is not None)
