"""The colors of a map of starts, which the window and the printed figure share."""

from typing import NamedTuple

import numpy as np

from sudokudr.analysis.start_map import UNKNOWN, UNSOLVED, StartMap
from sudokudr.dr import Array
from sudokudr.palette import HUES

# From few steps to many. It only grows darker, so it reads without seeing color.
RAMP = ("#fdf0a8", "#f4b942", "#e0703a", "#b23a6b", "#5f2d91", "#16215c")
UNSOLVED_COLOR = "#8a8f98"
_TICKS = 5
_OUTLIERS_PERCENT = 1  # At each end. They take the ramp's last color, and do not flatten the rest.


class StepScale(NamedTuple):
    """The steps at the two ends of the ramp. Between them it goes by their logarithm."""

    fewest: int
    most: int

    @property
    def ticks(self) -> Array:
        """Return a few round numbers of steps, evenly along the ramp."""
        even = np.expm1(np.linspace(np.log1p(self.fewest), np.log1p(self.most), _TICKS))
        ticks: Array = np.unique([_rounded(steps) for steps in even])
        return ticks

    def place(self, steps: Array) -> Array:
        """Return where these steps lie on the ramp, from 0 to 1."""
        low, high = np.log1p([self.fewest, self.most])
        places: Array = np.clip((np.log1p(np.maximum(steps, 0)) - low) / (high - low), 0, 1)
        return places


def step_scale(start_map: StartMap) -> StepScale:
    solved = start_map.values[start_map.values >= 0]
    if not len(solved):
        return StepScale(0, max(start_map.settings.max_iterations, 1))
    fewest, most = map(_rounded, np.percentile(solved, [_OUTLIERS_PERCENT, 100 - _OUTLIERS_PERCENT]))
    return StepScale(fewest, max(most, fewest + 1))


def _rounded(steps: float) -> int:
    """Round to two digits, so that the legend of a map mostly stands still while the map fills in."""
    return round(float(f"{steps:.2g}"))


def color_of_digit(color: int) -> str:
    return HUES[(color - 1) % len(HUES)]


def colors_of_steps(scale: StepScale, steps: Array) -> Array:
    """Return the colors for these steps, with red, green and blue along a further axis."""
    places, stops = scale.place(steps), np.linspace(0, 1, len(RAMP))
    return np.stack([np.interp(places, stops, levels) for levels in _channels(RAMP).T], axis=-1).astype(np.uint8)


def picture_of(start_map: StartMap, hues: Array | None = None) -> Array:
    """Return the map as rows × columns × RGBA, in bytes. It is transparent where nothing is known yet.

    `hues` has the red, green and blue of each of the puzzle's colors, from 0.
    """
    values = start_map.values[start_map.source_pixels]
    picture = np.empty((*values.shape, 4), np.uint8)
    if start_map.subject.cell is None:
        picture[..., :3] = colors_of_steps(step_scale(start_map), values)
        picture[values == UNSOLVED, :3] = _channels((UNSOLVED_COLOR,))
    else:
        if hues is None:
            hues = _channels(tuple(map(color_of_digit, range(start_map.puzzle.colors + 1))))
        picture[..., :3] = hues[np.maximum(values, 0)]
    picture[..., 3] = np.where(values == UNKNOWN, 0, 255)
    return picture


def _channels(colors: tuple[str, ...]) -> Array:
    return np.array([list(bytes.fromhex(color[1:])) for color in colors])
