"""Ĉ1, the discrete set of the rank formulation."""

import numpy as np
from numpy.typing import DTypeLike

from puzzles.problem import Mask
from sudokudr.dr import Array


class TwoValued:
    """Matrices with entries in {1, lo}, fixed to 1 on `same` and to lo on `different`.

    Projection: set the fixed entries, and round the rest at the midpoint (1 + lo)/2, ties to lo.
    """

    def __init__(self, same: Mask, different: Mask, lo: float, dtype: DTypeLike = np.float64) -> None:
        self.lo = lo
        self._dtype = dtype
        # Infinite thresholds fix an entry within the same comparison that rounds the others.
        self._threshold = np.where(same, -np.inf, np.where(different, np.inf, (1 + lo) / 2)).astype(dtype)

    def ones(self, x: Array) -> Mask:
        """Where the projection of x is 1."""
        return x > self._threshold

    def project(self, x: Array) -> Array:
        rounded = self.ones(x).astype(self._dtype)
        rounded *= 1 - self.lo
        rounded += self.lo
        return rounded
