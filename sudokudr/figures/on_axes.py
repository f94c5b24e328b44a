"""Plain shapes on Matplotlib's axes."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import PathPatch
from matplotlib.path import Path as Outline
from matplotlib.transforms import Affine2D

from puzzles.errors import printable
from sudokudr.figures.shapes import DASH, DASH_GAP, Box, Lines, Shape


def draw_shapes(axes: Axes, shapes: Sequence[Shape], points_a_pixel: float) -> None:
    for order, shape in enumerate(shapes):
        common: dict[str, Any] = {"zorder": order, "snap": False}
        if isinstance(shape, Lines):
            if any(shape.parts):
                style = (0, (DASH, DASH_GAP)) if shape.dashed else "-"
                paint = _paint(shape.fill, shape.color, shape.width * points_a_pixel)
                cap = "butt" if shape.dashed else "round"
                axes.add_artist(PathPatch(outline_of(shape), linestyle=style, capstyle=cap, **paint, **common))
        elif isinstance(shape, Box):
            paint = _paint(shape.fill, shape.rim, shape.rim_width * points_a_pixel)
            axes.add_artist(PathPatch(_rounded(shape), **paint, **common))
        elif shape.text:
            text = "\n".join(map(printable, shape.text.splitlines()))
            font: dict[str, Any] = {"size": shape.height * points_a_pixel, "weight": "bold" if shape.bold else "normal"}
            if shape.is_centred:
                font |= {"ha": "center", "va": "center" if "\n" in text else "center_baseline"}
            common |= {"parse_math": False, "usetex": False, "rotation": -shape.angle, "rotation_mode": "anchor"}
            axes.text(shape.place.real, shape.place.imag, text, color=shape.color, **common, **font)


def _paint(fill: str | None, rim: str | None, width: float) -> dict[str, Any]:
    return {"facecolor": fill or "none", "edgecolor": rim or "none", "linewidth": width, "joinstyle": "round"}


def outline_of(lines: Lines) -> Outline:
    parts = [np.array([*part, part[0]] if lines.fill else part) for part in lines.parts if part]
    if lines.fill and lines.color and len(parts) > 1:
        parts = _with_holes_reversed(parts)
    outlines = [Outline(np.column_stack([part.real, part.imag]), closed=bool(lines.fill)) for part in parts]
    return Outline.make_compound_path(*outlines)


def _rounded(box: Box) -> Outline:
    """Outline a box with four quarter circles. Matplotlib's own rounded box has parabolas, which make no disc."""
    radius = min(box.radius, box.width / 2, box.height / 2)
    inner = np.array([box.width, box.height]) / 2 - radius
    arcs = [Outline.arc(90 * quarter, 90 * (quarter + 1), 1) for quarter in range(4)]
    corners = np.array([(1, 1), (-1, 1), (-1, -1), (1, -1)]) * inner
    points = np.vstack([corner + radius * np.asarray(arc.vertices) for corner, arc in zip(corners, arcs, strict=True)])
    codes = [Outline.LINETO, Outline.CURVE4, Outline.CURVE4, Outline.CURVE4] * 4
    outline = Outline([*points, points[0]], [Outline.MOVETO, *codes[1:], Outline.CLOSEPOLY])
    return outline.transformed(Affine2D().rotate_deg(box.angle).translate(box.centre.real, box.centre.imag))


def _with_holes_reversed(rings: list[Any]) -> list[Any]:
    """Turn each hole against the ring around it, since only then does Matplotlib leave it unfilled."""
    outlines = [Outline(np.column_stack([ring.real, ring.imag])) for ring in rings]
    turned = []
    for ring, outline in zip(rings, outlines, strict=True):
        depth = sum(other.contains_path(outline) for other in outlines if other is not outline)
        is_clockwise = (ring[:-1].conj() * ring[1:]).imag.sum() > 0
        turned.append(ring if is_clockwise == (depth % 2 == 0) else ring[::-1])
    return turned
