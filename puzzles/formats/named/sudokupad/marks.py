"""SudokuPad's lines, arrows, shapes and cages, as marks."""

import re
from collections.abc import Iterator
from typing import Any

from puzzles.boards.outline import Point
from puzzles.drawing.colors import is_gray, read_color
from puzzles.drawing.marks import BLACK, WHITE, Area, LineMark, Mark, ShapeMark, TextMark
from puzzles.errors import InputError, printable
from puzzles.formats.named.published import JsonObject
from puzzles.formats.named.sudokupad.board import BoardArea
from puzzles.formats.named.sudokupad.paths import strokes_of

_CELL_PIXELS = 64  # SudokuPad draws at this size, although most puzzles state a cellSize of 50.
_LAYERS = {"background": "under", "underlay": "under", "cell-colors": "under", "overlay": "over", "cell-grids": "over"}
_LAYERS |= {"arrows": "middle", "cages": "middle", "notes": "over"}
_CAGE_STYLES = {"box": "solid", "hidden": "hidden", "extraregion": "shaded", "windoku": "shaded"}
_CAGE_STYLES |= dict.fromkeys(["fpRowIndexer", "fpColumnIndexer", "fpBoxIndexer"], "shaded")
_SHADES = {"fpRowIndexer": "#7cc77c55", "fpColumnIndexer": "#c77c7c55", "fpBoxIndexer": "#7c7cc755"}
_ABOVE_BASELINE = 0.35  # Of the type's size, to the middle of a digit.
_SMALL_TYPE = 17  # Pixels. SudokuPad's smallest type is hard to read on a small board.
_NUMBER = re.compile(r"-?\d*\.?\d+")


class MarkReader:
    def __init__(self, data: JsonObject, frame: BoardArea) -> None:
        self._data = data
        self._frame = frame
        self._pixel = 1 / max(_number(data.get("cellSize"), _CELL_PIXELS), _CELL_PIXELS)

    def marks(self) -> list[Mark]:
        """Return all marks, in the order in which they are drawn."""
        readers = {"underlays": self._underlay, "lines": self._line, "arrows": self._arrow}
        readers |= {"cages": self._cage, "overlays": self._overlay}
        marks: list[Mark] = []
        for key, reader in readers.items():
            for number, item in enumerate(self._data.get(key) or [], 1):
                try:
                    marks += reader(item) if item else ()
                except InputError as error:
                    raise InputError(f"in {key} number {number}, {error}") from None
                except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
                    raise InputError(f"{key} number {number} has a missing or malformed field") from None
        return marks

    def _point(self, pair: Any) -> Point:
        return float(pair[0]) - self._frame.top, float(pair[1]) - self._frame.left

    def _line(self, item: JsonObject, head: float = 0.0) -> Iterator[Mark]:
        if item.get("wayPoints"):
            strokes = [[self._point(pair) for pair in item["wayPoints"]]]
        else:
            in_cells = ([point * self._pixel for point in stroke] for stroke in strokes_of(str(item.get("d") or "")))
            strokes = [[self._point((point.imag, point.real)) for point in stroke] for stroke in in_cells]
        color = _color(item, ("stroke", "color"), "stroke-opacity", otherwise="" if "fill" in item else BLACK)
        fill = _color(item, ("fill",), "fill-opacity")
        width = _number(item.get("stroke-width", item.get("thickness")), 2) * self._pixel
        if strokes and ((color and width) or fill):
            yield LineMark(
                strokes=tuple(map(tuple, strokes)),
                color=color if width else "",
                width=width,
                fill=fill,
                head=head,
                is_dashed=bool(re.search("[1-9]", str(item.get("stroke-dasharray")))),
                layer=_LAYERS.get(str(item.get("target")), "middle"),
            )

    def _arrow(self, item: JsonObject) -> Iterator[Mark]:
        return self._line(item, head=_number(item.get("headLength"), 0) or 0.3)

    def _underlay(self, item: JsonObject) -> Iterator[Mark]:
        return self._shape(item, "under")

    def _overlay(self, item: JsonObject) -> Iterator[Mark]:
        return self._shape(item, "over")

    def _shape(self, item: JsonObject, usual_layer: str) -> Iterator[Mark]:
        center = self._point(item["center"])
        layer = _LAYERS.get(str(item.get("target")), usual_layer)
        width, height = abs(_number(item.get("width"), 0)), abs(_number(item.get("height"), 0))
        fill, color = _color(item, ("backgroundColor", "fill"), "fill-opacity"), _color(item, ("borderColor",))
        rim = _number(item.get("borderSize", item.get("thickness")), 2) * self._pixel
        if color == fill or not rim:
            color = ""
        is_plainly_written = len(str(item.get("backgroundColor"))) == len("#rrggbb") and fill.endswith("ff")
        if is_plainly_written and not is_gray(fill) and min(width, height) > 0.5:
            fill = read_color(fill, 0.5)  # SudokuPad lets the paper show through such a color.
        has_shape = bool(width and height and (fill or color))
        if has_shape:
            yield ShapeMark(
                center=center,
                width=width,
                height=height,
                fill=fill,
                color=color,
                rim=rim,
                is_round=bool(item.get("rounded")),
                angle=_number(item.get("angle"), 0) % 360,
                layer=layer,
            )
        if text := text_in(item.get("text")):
            yield from self._text(item, text, center, layer, fill if has_shape else "")

    def _text(self, item: JsonObject, text: str, center: Point, layer: str, background: str) -> Iterator[Mark]:
        pixels = _number(item.get("fontSize"), 0) or 24
        size = (pixels + 3 if pixels < _SMALL_TYPE else pixels) * self._pixel
        row, column = center
        if item.get("dominant-baseline") == "alphabetic":
            row -= _ABOVE_BASELINE * size
        color = _color(item, ("textColor", "color"), otherwise=WHITE if background == BLACK else BLACK)
        anchor = str(item.get("text-anchor", item.get("textAnchor")))
        if color:
            yield TextMark(
                center=(row, column),
                text=text,
                size=size,
                color=color,
                angle=_number(item.get("angle"), 0) % 360,
                anchor=anchor if anchor in ("start", "end") else "middle",
                layer=layer,
            )

    def _cage(self, item: JsonObject) -> Iterator[Mark]:
        style = _CAGE_STYLES.get(str(item.get("style")), "dashed")
        if item.get("hidden") or item.get("type") in ("rowcol", "disjoint"):
            style = "hidden"
        cells = self._frame.cells_at(item.get("cells") or [])
        if cells and (style != "hidden" or item.get("unique") or text_in(item.get("value"))):
            shade = _SHADES.get(str(item.get("style")), "#00000028")
            color = shade if style == "shaded" else _color(item, ("borderColor", "outlineC"), otherwise=BLACK)
            yield Area(
                cells=cells,
                label=text_in(item.get("value")),
                color=color,
                label_color=_color(item, ("textColor", "fontC"), otherwise=BLACK),
                style=style,
            )


def text_in(value: Any) -> str:
    if value is None or isinstance(value, (bool, dict, list)):
        return ""
    return "\n".join(map(printable, str(value).splitlines())).rstrip() if str(value).strip() else ""


def _number(value: Any, otherwise: float) -> float:
    """Read a number, which may be written as text and with a unit."""
    if type(value) in (int, float):
        return float(value)
    match = _NUMBER.match(str(value))
    return float(match[0]) if match else otherwise


def _color(item: JsonObject, keys: tuple[str, ...], opacity_key: str = "", otherwise: str = "") -> str:
    written = next((item[key] for key in keys if item.get(key)), otherwise)
    return read_color(written, _number(item.get("opacity"), 1) * _number(item.get(opacity_key), 1)) if written else ""
