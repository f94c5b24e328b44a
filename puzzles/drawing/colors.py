"""A drawing's colors: reading them as the web writes them, and the words that a setter may use for them."""

import colorsys
import re
from typing import Any

_HEX = re.compile(r"#?([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})")
_WITH_OPACITY = re.compile(r"rgba\(([\d ,]{5,20}),\s*([01]?\.?\d{0,20})\s*\)")
# For the hues up to each angle: the usual word, and then others that people use.
_HUES = (
    (14, "red", "pink", "brown", "orange"),
    (43, "orange", "peach", "brown", "gold", "yellow", "beige", "red"),
    (68, "yellow", "gold", "orange", "beige"),
    (160, "green", "lime"),
    (186, "teal", "turquoise", "cyan", "green", "blue"),
    (250, "blue", "cyan", "turquoise", "teal", "lavender"),
    (290, "purple", "lavender", "violet", "lilac", "pink", "magenta"),
    (318, "purple", "pink", "magenta", "violet", "lavender"),
    (345, "pink", "purple", "magenta", "red"),
    (360, "red", "pink"),
)
COLOR_WORDS = frozenset({"black", "white", "gray", *(word for _, *words in _HUES for word in words)})
_BLACK_BELOW = 0.2  # The strongest of red, green and blue.
_GRAY_BELOW = 0.07  # The spread of red, green and blue.


def read_color(value: Any, opacity: float = 1.0) -> str:
    """Return the color as #rrggbbaa. It is empty for one that is invisible, and for anything that is no color."""
    text = str(value).strip().lower()
    if match := _HEX.fullmatch(text):
        digits = match[1] if len(match[1]) > 4 else "".join(2 * digit for digit in match[1])
        red, green, blue, alpha = bytes.fromhex(digits.ljust(8, "f"))
    else:
        from PIL import ImageColor

        try:
            if match := _WITH_OPACITY.fullmatch(text):
                text, opacity = f"rgb({match[1].strip()})", opacity * float(match[2])
            red, green, blue, alpha = (*ImageColor.getrgb(text[:40]), 255)[:4]
        except ValueError:
            return ""
    alpha = round(alpha * min(max(opacity, 0), 1))
    return "#" + bytes(min(part, 255) for part in (red, green, blue, alpha)).hex() if alpha else ""


def is_gray(color: str) -> bool:
    """Tell whether a color has no hue. Black and white count too."""
    parts = bytes.fromhex(color[1:7])
    return max(parts) - min(parts) < _GRAY_BELOW * 255 or max(parts) < _BLACK_BELOW * 255


def words_for(color: str) -> tuple[str, ...]:
    """Return what the color may be called, with the likeliest word first. No color looks like the white paper."""
    if not color:
        return ("white",)
    *parts, alpha = (part / 255 for part in bytes.fromhex(color[1:]))
    hue, lightness, _ = colorsys.rgb_to_hls(*parts)
    if not is_gray(color):
        return next(tuple(words) for end, *words in _HUES if 360 * hue <= end)
    on_paper = 1 - alpha * (1 - lightness)
    if on_paper > 0.96:
        return ("white",)
    return ("black", "gray") if on_paper < 0.25 else ("gray",)
