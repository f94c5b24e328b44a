"""Axis ranges and ticks. Ranges move in steps, since a moving axis is restless and slow to draw."""

import math
from bisect import bisect_left, bisect_right

from sudokudr.dr import Array

_STEPS = (1, 1.5, 2, 3, 5, 7, 10)
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_PLAIN_POWERS = range(-2, 6)  # From 0.01 to 100,000, a number is as short as its power of ten.
_ROUNDING = 1e-9  # So that 0.1 + 0.2 rounds up to 0.3, and not to 0.5.


def clamp(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)


def _power_of_ten_below(value: float) -> float:
    return float(10.0 ** math.floor(math.log10(value)))


def round_up(value: float) -> float:
    """Round up to the next of 1, 1.5, 2, 3, 5, 7, 10, 15, …"""
    power = _power_of_ten_below(max(value, 1e-12))
    return power * next(step for step in _STEPS if step * power >= value * (1 - _ROUNDING))


def log_ticks(low: float, high: float, most: int) -> list[tuple[float, str]]:
    """Return the ticks for an axis that holds log₁₀ of its values."""
    decades = high - low
    stride = max(math.ceil(decades / most), 1)
    ticks = []
    for power in range(math.floor(low), math.ceil(high) + 1):
        if power % stride == 0:
            for lead in _leading_digits(decades, most):
                place = power + math.log10(lead)
                if low <= place <= high:
                    ticks.append((place, _log_label(lead, power)))
    return ticks


def _leading_digits(decades: float, most: int) -> tuple[int, ...]:
    """Return the leading digits of as many ticks in each decade as there is room for."""
    for leads in ((1, 2, 5), (1, 3)):
        if len(leads) * decades <= most:
            return leads
    return (1,)


def _log_label(lead: int, power: int) -> str:
    if power in _PLAIN_POWERS:
        return f"{lead * 10.0**power:,g}"
    power_of_ten = "10" + str(power).translate(_RAISED)
    return power_of_ten if lead == 1 else f"{lead}·{power_of_ten}"


def linear_ticks(low: float, high: float, most: int, finest: float = 0.0) -> list[tuple[float, str]]:
    rough = max((high - low) / most, finest, _ROUNDING)
    power = _power_of_ten_below(rough)
    step = power * next(lead for lead in (1, 2, 5, 10) if lead * power >= rough)
    places = (step * count for count in range(math.ceil(low / step), math.floor(high / step) + 1))
    return [(place, f"{place:,.10g}".replace("-", "−")) for place in places]


def within(x: Array, y: Array, low: float, high: float) -> tuple[Array, Array]:
    """Return a curve's part in this range, with the next point beyond each end, so that it reaches the edges."""
    start, end = max(bisect_right(x, low) - 1, 0), bisect_left(x, high) + 1
    return x[start:end], y[start:end]
