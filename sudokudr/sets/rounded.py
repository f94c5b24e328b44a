"""Fewer digits than the machine has, emulated for the precision experiment."""

import math

import numpy as np

from sudokudr.dr import Array, ConstraintSet


def to_digits(x: Array, digits: int) -> Array:
    """Round each entry to the bits that mpmath keeps for so many decimal digits: 20 for 5, and 53 for 15."""
    bits = round((digits + 1) * math.log2(10))
    mantissa, exponent = np.frexp(x)
    rounded: Array = np.ldexp(np.round(mantissa * 2.0**bits), exponent - bits)
    return rounded


class Rounded:
    """A set whose projection is known to only so many digits."""

    def __init__(self, inner: ConstraintSet, digits: int) -> None:
        self._inner, self._digits = inner, digits

    def project(self, x: Array) -> Array:
        return to_digits(self._inner.project(x), self._digits)
