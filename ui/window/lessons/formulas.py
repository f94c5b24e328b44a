"""Formulas between dollar signs, set by matplotlib's mathtext."""

import re
import threading
from collections.abc import Iterable

import numpy as np
from PySide6.QtGui import QImage

from sudokudr.dr import Array
from ui.window.theme import rgb

# Code is matched too, so that a dollar sign inside it stays one.
# Punctuation is set with the formula before it, since Qt may break a line after any picture.
PATTERN = re.compile(
    r"""
      ```.*?```                                  # A block of code.
    | `[^`\n]*`                                  # Code within a line.
    | \$\$ (?P<display>.+?) \$\$
    | \$ (?P<inline>[^\s$](?:[^$\n]*[^\s$])?) \$ # No space just inside the dollars,
      (?!\d) (?P<tail>[.,;?]?)                   # and no digit after them: $5 or $6 are prices.
    """,
    re.DOTALL | re.VERBOSE,
)
_DOTS_PER_INCH = 72  # So that a point is a pixel.
_SOLID_INK = 60  # Of 255. Anything fainter is the blur around a letter.
_lock = threading.Lock()  # The parser is shared.


def formulas_in(texts: Iterable[str]) -> set[str]:
    found = set()
    for text in texts:
        for match in PATTERN.finditer(text):
            if formula := formula_of(match):
                found.add(formula)
    return found


def formula_of(match: re.Match[str]) -> str:
    """Return the formula that matched. It is empty if the match is code."""
    formula = match["display"] or match["inline"] or ""
    punctuation = match["tail"] or ""
    return " ".join(formula.split()) + punctuation


def set_formula(formula: str, pixels: float, descent: int, ratio: float, color: str) -> QImage | None:
    """Typeset a formula, or return None if mathtext cannot read it."""
    with _lock:
        from matplotlib.font_manager import FontProperties
        from matplotlib.mathtext import MathTextParser

        try:
            font = FontProperties(size=pixels * ratio, math_fontfamily="stix")
            parsed = MathTextParser("agg").parse(rf"$\mathrm{{I}}\quad{{{formula}}}$", _DOTS_PER_INCH, font)
        except (ValueError, RecursionError):
            return None
    ink = _without_marker(np.asarray(parsed.image), round(descent * ratio))
    red, green, blue = (np.full_like(ink, level) for level in rgb(color))
    rgba = np.dstack([red, green, blue, ink])
    height, width = ink.shape
    image = QImage(rgba.tobytes(), width, height, QImage.Format.Format_RGBA8888).copy()
    image.setDevicePixelRatio(ratio)
    return image


def _without_marker(ink: Array, descent: int) -> Array:
    """Cut off the leading I, which marks the baseline. Qt puts an image's bottom `descent` below the text's."""
    inked_columns = ink.max(axis=0) > 0
    marker_start = _first(inked_columns, start=0)
    marker_end = _first(~inked_columns, start=marker_start)
    body_start = _first(inked_columns, start=marker_end)
    marker_rows = np.flatnonzero(ink[:, :marker_end].max(axis=1) > _SOLID_INK)
    baseline = marker_rows[-1] + 1
    body = ink[:, body_start:]
    body_rows = np.flatnonzero(body.any(axis=1)).tolist() or [0]
    top = body_rows[0]
    bottom = max(baseline + descent, body_rows[-1] + 1)
    padded = np.pad(body, ((0, descent), (1, 0)))  # Room below, and a pixel on the left.
    return padded[top:bottom]


def _first(flags: Array, start: int) -> int:
    """Return the first place from `start` on where a flag is set."""
    return start + int(flags[start:].argmax())
