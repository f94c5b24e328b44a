"""The colors of the window, of printed figures and of the replay page."""

from dataclasses import dataclass
from functools import lru_cache

# Okabe and Ito's colors for color-blind readers, continued with some of Paul Tol's.
HUES = (
    *("#d55e00", "#009e73", "#0072b2", "#e69f00", "#cc79a7", "#56b4e9"),
    *("#d9ca20", "#7a5cc6", "#8a8f98", "#882255", "#999933", "#44d0c0"),
)
# When the hues run out they come round again, first lighter and then darker.
_TINTS = (("#ffffff", 0.0), ("#ffffff", 0.5), ("#000000", 0.35))
_DARK_INK_ABOVE = 135  # The luma, of 255, from which dark type reads better than white.


@dataclass(frozen=True)
class Theme:
    window: str
    panel: str
    line: str
    text: str
    muted: str
    accent: str
    danger: str
    warm: str


LIGHT = Theme(
    window="#f1f3f6",
    panel="#ffffff",
    line="#d0d6de",
    text="#1a2029",
    muted="#566170",
    accent="#0b5fbe",
    danger="#b3261e",
    warm="#b85c00",
)
DARK = Theme(
    window="#14171c",
    panel="#1e232b",
    line="#3a424e",
    text="#e9ecf1",
    muted="#a0aab8",
    accent="#72b4ff",
    danger="#ff8f85",
    warm="#ffb454",
)


def channels(color: str) -> tuple[int, ...]:
    """Return the red, green and blue of "#rrggbb", or of a name such as "red"."""
    if color.startswith("#") and len(color) >= len("#rrggbb"):
        return tuple(bytes.fromhex(color[1:7]))
    from PIL import ImageColor

    return ImageColor.getrgb(color)[:3]


@lru_cache(maxsize=8192)
def mixed(first: str, second: str, share: float) -> str:
    """Return the first color, with this share of the second in it."""
    levels = (round(a + share * (b - a)) for a, b in zip(channels(first), channels(second), strict=True))
    return "#" + bytes(levels).hex()


def translucent(color: str, opacity: float) -> str:
    """Return the same color, but translucent."""
    return "#" + bytes([*channels(color), round(255 * opacity)]).hex()


def hue_of(color: int) -> str:
    """Return the one color for color number `color`, in every view. Its number is always shown too."""
    cycle, index = divmod(color - 1, len(HUES))
    tint, share = _TINTS[cycle % len(_TINTS)]
    return mixed(HUES[index], tint, share)


def ink_for(background: str) -> str:
    """Return dark or white, whichever can be read on this background. The weights are those of ITU-R BT.601."""
    red, green, blue = channels(background)
    return "#10141a" if 0.299 * red + 0.587 * green + 0.114 * blue > _DARK_INK_ABOVE else "#ffffff"
