"""Formulas between dollar signs, set by matplotlib's mathtext."""

import re
import threading
from collections.abc import Iterable

import numpy as np
from PySide6.QtGui import QColor, QImage

from sudokudr.dr import Array

# Code is matched too, so that a dollar sign inside it stays one.
# Punctuation is set with the formula before it, since Qt may break a line after any picture.
PATTERN = re.compile(
    r"```.*?```|`[^`\n]*`|\$\$(?P<display>.+?)\$\$|\$(?P<inline>[^\s$](?:[^$\n]*[^\s$])?)\$(?!\d)(?P<tail>[.,;?]?)",
    re.DOTALL,
)
_lock = threading.Lock()  # The parser is shared.


def formulas_in(texts: Iterable[str]) -> set[str]:
    return {formula for text in texts for match in PATTERN.finditer(text) if (formula := formula_of(match))}


def formula_of(match: re.Match[str]) -> str:
    return " ".join((match["display"] or match["inline"] or "").split()) + (match["tail"] or "")


def set_formula(formula: str, pixels: float, descent: int, ratio: float, color: str) -> QImage | None:
    """None if mathtext cannot read it."""
    with _lock:
        from matplotlib.font_manager import FontProperties
        from matplotlib.mathtext import MathTextParser

        try:
            font = FontProperties(size=pixels * ratio, math_fontfamily="stix")
            parsed = MathTextParser("agg").parse(rf"$\mathrm{{I}}\quad{{{formula}}}$", 72, font)
        except (ValueError, RecursionError):
            return None
    ink = _without_marker(np.asarray(parsed.image), round(descent * ratio))
    shade = QColor(color)
    rgba = np.dstack([*(np.full_like(ink, level) for level in (shade.red(), shade.green(), shade.blue())), ink])
    image = QImage(rgba.tobytes(), ink.shape[1], len(ink), QImage.Format.Format_RGBA8888).copy()
    image.setDevicePixelRatio(ratio)
    return image


def _without_marker(ink: Array, descent: int) -> Array:
    """The leading I shows where the baseline is. Qt puts the bottom of an image `descent` below the text's."""
    inked = ink.max(axis=0) > 0
    end = int(inked.argmax() + (~inked[inked.argmax() :]).argmax())
    bottom = np.flatnonzero(ink[:, :end].max(axis=1) > 60)[-1] + 1 + descent
    body = ink[:, end + int(inked[end:].argmax()) :]
    rows = np.flatnonzero(body.any(axis=1)).tolist() or [0]
    return np.pad(body, ((0, descent), (1, 0)))[rows[0] : max(bottom, rows[-1] + 1)]
