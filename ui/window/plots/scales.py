"""Axis ranges, ticks and thinned curves. Ranges move in steps, since a moving axis is restless and slow to draw."""

import math

import numpy as np

from sudokudr.dr import Array

_STEPS = (1, 1.5, 2, 3, 5, 7, 10)
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_MOST_READ = 200_000


def round_up(value: float) -> float:
    """The next of 1, 1.5, 2, 3, 5, 7, 10, 15, …"""
    power = 10.0 ** math.floor(math.log10(max(value, 1e-12)))
    return power * next(step for step in _STEPS if step * power >= value * (1 - 1e-9))


def log_ticks(low: float, high: float, most: int) -> list[tuple[float, str]]:
    """For an axis that holds log₁₀ of its values."""
    stride = max(math.ceil((high - low) / most), 1)
    leads = (1, 2, 5) if 3 * (high - low) <= most else (1, 3) if 2 * (high - low) <= most else (1,)
    ticks = []
    for power in range(math.floor(low), math.ceil(high) + 1):
        for lead in leads if power % stride == 0 else ():
            plain = f"{lead * 10.0**power:,g}"
            text = plain if -3 < power < 6 else f"{lead}·" * (lead > 1) + "10" + str(power).translate(_RAISED)
            ticks.append((power + math.log10(lead), text))
    return [tick for tick in ticks if low <= tick[0] <= high]


def linear_ticks(low: float, high: float, most: int, finest: float = 0.0) -> list[tuple[float, str]]:
    rough = max((high - low) / most, finest, 1e-9)
    power = 10.0 ** math.floor(math.log10(rough))
    step = power * next(step for step in (1, 2, 5, 10) if step * power >= rough)
    places = (step * count for count in range(math.ceil(low / step), math.floor(high / step) + 1))
    return [(place, f"{place:,.10g}".replace("-", "−")) for place in places]


def thinned(x: Array, y: Array, buckets: int) -> tuple[Array, Array]:
    """The lowest and highest value of each bucket, so that no peak is lost. The last point is kept."""
    if len(x) <= 2 * buckets:
        return x.astype(float), y.astype(float)
    skip = len(x) // _MOST_READ + 1
    size = 1 << math.ceil(math.log2(len(x) / skip / buckets))
    starts = np.arange(0, len(y[::skip]), size)
    values = np.ascontiguousarray(y[::skip])
    extremes = np.column_stack([np.maximum.reduceat(values, starts), np.minimum.reduceat(values, starts)])
    return np.append(x[::skip][starts].repeat(2), x[-1]).astype(float), np.append(extremes, y[-1]).astype(float)
