"""Plain shapes, which the window, SVG and Matplotlib can all draw.

A point is a complex number x + yj, with y pointing down. A color is "#rrggbb", or "#rrggbbaa" if it is translucent.
Lengths are in pixels, and angles in degrees, clockwise.
"""

from collections.abc import Sequence
from typing import NamedTuple

ComplexPoint = complex
DASH, DASH_GAP = 3, 2.5  # In widths of the line.


class Lines(NamedTuple):
    """Lines through the points of each part. With a `fill`, each is a closed ring, and a ring in a ring is a hole."""

    parts: Sequence[Sequence[ComplexPoint]]
    color: str | None
    width: float
    dashed: bool = False
    fill: str | None = None


class Box(NamedTuple):
    """A rectangle, whose corners are rounded with this `radius`. So it may also be a disc."""

    centre: ComplexPoint
    width: float
    height: float
    radius: float = 0
    fill: str | None = None
    rim: str | None = None
    rim_width: float = 1
    angle: float = 0


class TextShape(NamedTuple):
    """Plain text, of one line or several. Unless it `is_centred` on its place, its baseline starts there."""

    text: str
    place: ComplexPoint
    height: float
    color: str
    bold: bool = False
    is_centred: bool = True
    angle: float = 0


Shape = Lines | Box | TextShape
