"""Formulas between dollar signs, set by matplotlib's mathtext."""

import re
import threading
from collections.abc import Iterable

import numpy as np
from PySide6.QtGui import QColor, QImage

# Code is matched too, so that a dollar sign inside it stays one.
PATTERN = re.compile(
    r"```.*?```|`[^`\n]*`|\$\$(?P<display>.+?)\$\$|\$(?P<inline>[^\s$](?:[^$\n]*[^\s$])?)\$(?!\d)", re.DOTALL
)
_lock = threading.Lock()  # The parser is shared.


def formulas_in(texts: Iterable[str]) -> set[str]:
    return {formula for text in texts for match in PATTERN.finditer(text) if (formula := formula_of(match))}


def formula_of(match: re.Match[str]) -> str:
    return " ".join((match["display"] or match["inline"] or "").split())


def set_formula(formula: str, pixels: float, ratio: float, color: str) -> QImage | None:
    """None if mathtext cannot read it. The image is padded so that, centred on a line, its baseline is the text's."""
    with _lock:
        from matplotlib.font_manager import FontProperties
        from matplotlib.mathtext import MathTextParser

        try:
            font = FontProperties(size=pixels * ratio, math_fontfamily="stix")
            parsed = MathTextParser("agg").parse(f"${formula}$", 72, font)
        except (ValueError, RecursionError):
            return None
    ink = np.asarray(parsed.image)
    lift = round(len(ink) - 2 * parsed.depth - 0.3 * pixels * ratio)
    ink = np.pad(ink, ((max(-lift, 0), max(lift, 0)), (0, 0)))
    ink = ink[(trim := min(int(ink.any(axis=1).argmax()), int(ink[::-1].any(axis=1).argmax()))) : len(ink) - trim]
    shade = QColor(color)
    rgba = np.dstack([*(np.full_like(ink, level) for level in (shade.red(), shade.green(), shade.blue())), ink])
    image = QImage(rgba.tobytes(), ink.shape[1], len(ink), QImage.Format.Format_RGBA8888).copy()
    image.setDevicePixelRatio(ratio)
    return image
