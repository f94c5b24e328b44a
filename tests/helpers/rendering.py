"""Pictures of Sudokus, drawn and distorted here. The fonts are those that come with matplotlib."""

import io
from dataclasses import dataclass, field
from math import isqrt
from pathlib import Path

import cv2
import matplotlib
import numpy as np
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.textpath import TextPath
from PIL import Image, ImageDraw, ImageFont

FONTS = Path(matplotlib.get_data_path()) / "fonts" / "ttf"
MARGIN = 40


@dataclass
class Look:
    cell: int = 50
    paper: str = "white"
    ink: str = "black"
    entry_ink: str = "#1c57c8"
    thin: str = "#777777"
    thick: str = "black"
    widths: tuple[int, int] = (1, 3)
    border: bool = True
    font: Path = FONTS / "DejaVuSans.ttf"
    type_size: float = 0.7
    names: tuple[str, ...] = ()  # In place of the puzzle's symbols.
    fills: dict[int, str] = field(default_factory=dict)


DARK = {"paper": "#16181d", "ink": "#e8e8e8", "entry_ink": "#6fb0ff", "thin": "#3a3f48", "thick": "#9aa0aa"}


def middle(cell, side, size):
    row, column = divmod(cell, side)
    return MARGIN + (column + 0.5) * size, MARGIN + (row + 0.5) * size


def walls(regions):
    """The ends of each edge in cells, and whether it parts two regions (None along the border)."""
    side = isqrt(len(regions))
    for line in range(side + 1):
        for along in range(side):
            inner = 0 < line < side
            cell = along * side + line
            yield (line, along, line, along + 1), regions[cell - 1] != regions[cell] if inner else None
            cell = line * side + along
            yield (along, line, along + 1, line), regions[cell - side] != regions[cell] if inner else None


def drawn(puzzle, entries=None, marks=None, under=None, **options):
    """`entries` and `marks` map cells to values. `under(pen, middle_of_cell)` draws beneath the digits."""
    look = Look(**options)
    side, size = puzzle.side, look.cell
    image = Image.new("RGB", (side * size + 2 * MARGIN,) * 2, look.paper)
    pen = ImageDraw.Draw(image)
    for cell, color in look.fills.items():
        x, y = middle(cell, side, size)
        pen.rectangle((x - size / 2, y - size / 2, x + size / 2, y + size / 2), color)
    if under:
        under(pen, lambda cell: middle(cell, side, size))
    for ends, is_wall in sorted(walls(puzzle.region_map()), key=lambda edge: edge[1] is not False):
        if is_wall is not None or look.border:
            color, width = (look.thin, look.widths[0]) if is_wall is False else (look.thick, look.widths[1])
            pen.line([MARGIN + end * size for end in ends], color, width)
    font, small = (ImageFont.truetype(look.font, share * size) for share in (look.type_size, 0.27))
    names = look.names or puzzle.symbols
    for values, ink in ((dict(enumerate(puzzle.givens)), look.ink), (entries or {}, look.entry_ink)):
        for cell, value in values.items():
            if value:
                pen.text(middle(cell, side, size), names[value - 1], ink, font, "mm")
    for cell, values in (marks or {}).items():
        x, y = middle(cell, side, size)
        for value in values:
            row, column = divmod(value - 1, 3)
            pen.text((x + 0.3 * size * (column - 1), y + 0.3 * size * (row - 1)), str(value), look.ink, small, "mm")
    return image


def photographed(image, seed=0, tilt=0.06, curve=0.0, shadow=0.3, blur=1.0, angle=0.0, grain=3.0):
    """On a gray table, in perspective, on a page that bulges by `curve` of its height, half in a shadow."""
    rng = np.random.default_rng(seed)
    width, height = image.size
    size = round(1.45 * max(width, height))
    corners = np.float32([(0, 0), (width, 0), (width, height), (0, height)])
    cos, sin = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    seen = (corners - (width / 2, height / 2)) @ [[cos, sin], [-sin, cos]] + size / 2
    seen += rng.uniform(-tilt, tilt, (4, 2)) * (width, height)
    places = np.dstack(np.meshgrid(np.arange(size), np.arange(size))).astype(np.float32)
    x, y = cv2.split(cv2.perspectiveTransform(places, cv2.getPerspectiveTransform(np.float32(seen), corners)))
    bulge = np.sin(np.pi * np.clip(x / width, 0, 1) ** 0.8)
    x, y = x + 0.5 * curve * width * bulge, y + curve * height * bulge
    pixels = cv2.remap(np.asarray(image, np.float32), x, y, cv2.INTER_LINEAR, borderValue=(110, 100, 90))
    beyond_edge = (places / size - rng.uniform(0.4, 0.6, 2)) @ rng.normal(size=2).astype(np.float32)
    light = 1 - shadow * (1 + np.tanh(25 * beyond_edge)) / 2
    pixels = (18 + 0.8 * pixels) * light[..., None] * rng.uniform(0.85, 1, 3)
    pixels = cv2.GaussianBlur(pixels, (0, 0), blur) + rng.normal(0, grain, (size, size, 1))
    return Image.fromarray(np.clip(pixels, 0, 255).astype(np.uint8))


def side_by_side(images, columns, paper="white"):
    width, height = (max(sizes) for sizes in zip(*(image.size for image in images), strict=True))
    page = Image.new("RGB", (columns * width, -(-len(images) // columns) * height), paper)
    for index, image in enumerate(images):
        page.paste(image, (index % columns * width, index // columns * height))
    return page


def encoded(image, form="PNG", **options):
    file = io.BytesIO()
    image.save(file, form, **options)
    return file.getvalue()


def typeset(pages, as_text=True, points=16, hidden=None):
    """A PDF with up to six puzzles to a page. `hidden` maps cells to digits that are set in white."""
    file = io.BytesIO()
    with matplotlib.rc_context({"pdf.fonttype": 42}), PdfPages(file) as document:
        for puzzles in pages:
            figure = Figure((8.27, 11.69))
            figure.text(0.1, 0.96, "Puzzles for 23 May")
            for index, puzzle in enumerate(puzzles):
                axes = figure.add_axes((0.08 + index % 2 * 0.44, 0.66 - index // 2 * 0.31, 0.4, 0.283))
                _typeset_one(axes, puzzle, as_text, points, hidden or {})
            document.savefig(figure)
    return file.getvalue()


def _typeset_one(axes, puzzle, as_text, points, hidden):
    side = puzzle.side
    axes.set(xlim=(0, side), ylim=(0, side))
    axes.set_axis_off()
    for is_thin, width in ((True, 0.4), (False, 1.6)):
        edges = [ends for ends, is_wall in walls(puzzle.region_map()) if (is_wall is False) == is_thin]
        x = [place for ends in edges for place in (ends[0], ends[2], np.nan)]
        y = [side - place for ends in edges for place in (ends[1], ends[3], np.nan)]
        axes.plot(x, y, "black", linewidth=width, clip_on=False)
    for cell, given in enumerate(puzzle.givens):
        x, y = cell % side + 0.5, side - cell // side - 0.5
        if given and not as_text:
            axes.add_artist(PathPatch(TextPath((x - 0.2, y - 0.25), puzzle.symbol(given), 0.65), color="k", lw=0))
        elif value := given or hidden.get(cell):
            color = "black" if given else "white"
            axes.text(x, y, puzzle.symbol(value), size=points, color=color, ha="center", va="center_baseline")
