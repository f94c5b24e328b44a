"""Ĉ1, the discrete set of the rank formulation. The paper derives its projection in section 4."""

import numpy as np
from numpy.typing import DTypeLike

from puzzles.problem import Mask
from sudokudr.dr import Array


class TwoValued:
    """n×n matrices with entries in {1, low}, fixed to 1 on `same` (Î) and to low on `different` (Ê).

    Projection: set the fixed entries, and round the rest at the midpoint (1 + low)/2, ties to low.
    """

    def __init__(self, same: Mask, different: Mask, low: float, dtype: DTypeLike = np.float64) -> None:
        self.low = low
        self._dtype = dtype
        # Infinite thresholds fix an entry within the same comparison that rounds the others.
        self._threshold = np.where(same, -np.inf, np.where(different, np.inf, (1 + low) / 2)).astype(dtype)

    def ones(self, x: Array) -> Mask:
        """Return the mask of the entries where the projection of x is 1."""
        return x > self._threshold

    def project(self, x: Array) -> Array:
        rounded = self.ones(x).astype(self._dtype)
        rounded *= 1 - self.low
        rounded += self.low
        return rounded
