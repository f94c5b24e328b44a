"""Pierra's product space, which turns any number of sets into two. A point is a stack of copies."""

from collections.abc import Sequence

import numpy as np

from sudokudr.dr import Array, ConstraintSet


class Diagonal:
    """D = {(x, …, x)}. Projection: every copy becomes the mean."""

    def project(self, x: Array) -> Array:
        return np.broadcast_to(x.sum(axis=0) / len(x), x.shape)


class Product:
    """C = C₁ × … × Cᵣ. Projection: each copy onto its own set."""

    def __init__(self, sets: Sequence[ConstraintSet]) -> None:
        self.sets = sets

    def project(self, x: Array) -> Array:
        projected = np.empty(x.shape, x.dtype)
        for index, factor in enumerate(self.sets):
            projected[index] = factor.project(x[index])
        return projected
