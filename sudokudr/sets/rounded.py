"""Fewer digits than the machine has, emulated for the precision experiment."""

import numpy as np

from sudokudr.dr import Array, ConstraintSet


def to_digits(x: Array, digits: int) -> Array:
    """Each entry rounded to so many significant decimal digits."""
    exponent = np.floor(np.log10(np.maximum(np.abs(x), 1e-100)))
    scale = 10.0 ** (digits - 1 - exponent)
    rounded: Array = np.round(x * scale) / scale
    return rounded


class Rounded:
    """A set whose projection is known to only so many digits."""

    def __init__(self, inner: ConstraintSet, digits: int) -> None:
        self._inner, self._digits = inner, digits

    def project(self, x: Array) -> Array:
        return to_digits(self._inner.project(x), self._digits)
