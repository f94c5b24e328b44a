"""An SVG path as lines through points."""

from itertools import pairwise

_PIECES = 8  # Of a curve.
_LONGEST = 200_000  # Characters.


def strokes_of(path: str) -> list[list[complex]]:
    """Return a path's strokes, with each point as x + yj. It raises ValueError for a path that makes no sense."""
    from fontTools.pens.recordingPen import RecordingPen
    from fontTools.svgLib.path import parse_path

    if len(path) > _LONGEST:
        raise ValueError("it is too long")
    pen = RecordingPen()
    parse_path(path, pen)
    strokes: list[list[complex]] = []
    for verb, pairs in pen.value:
        points = [complex(*pair) for pair in pairs]
        if verb == "moveTo":
            strokes.append(points)
        elif verb == "closePath":
            strokes[-1].append(strokes[-1][0])
        elif verb == "lineTo":
            strokes[-1] += points
        elif points:
            controls = [strokes[-1][-1], *points]
            strokes[-1] += [_on_curve(controls, piece / _PIECES) for piece in range(1, _PIECES + 1)]
    return strokes


def _on_curve(controls: list[complex], share: float) -> complex:
    """Return a point of a Bézier curve, by de Casteljau's rule."""
    while len(controls) > 1:
        controls = [start + share * (end - start) for start, end in pairwise(controls)]
    return controls[0]
