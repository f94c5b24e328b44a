"""Sets of 0/1 tables with a column for each color, for the cubic and binary formulations."""

import numpy as np

from puzzles.problem import Indices, Mask
from sudokudr.dr import Array


class OnePerGroup:
    """Tables in which each group has one 1 and otherwise 0. The rows of `groups` are disjoint lists of flat entries.

    Projection: the 1 goes to the largest `allowed` entry. Entries in no group are free.
    """

    def __init__(self, groups: Indices, allowed: Mask | None = None) -> None:
        self._groups, self._rows = groups, np.arange(len(groups))
        self._penalty = 0.0 if allowed is None else np.where(allowed, 0.0, np.inf)

    def project(self, x: Array) -> Array:
        flat = x.flatten()
        largest = (flat[self._groups] - self._penalty).argmax(axis=1)
        flat[self._groups] = 0
        flat[self._groups[self._rows, largest]] = 1
        return flat.reshape(x.shape)


class Pinned:
    """Tables with a 1 at each of the flat `entries`. Projection: set them."""

    def __init__(self, entries: Indices) -> None:
        self._entries = entries

    def project(self, x: Array) -> Array:
        flat = x.flatten()
        flat[self._entries] = 1
        return flat.reshape(x.shape)


class BinaryUsingEveryColor:
    """0/1 tables with a 1 in every column of the first `vertices` rows.

    Projection: round, then set each column's largest vertex entry to 1.
    """

    def __init__(self, vertices: int) -> None:
        self._vertices = vertices

    def project(self, x: Array) -> Array:
        rounded = (x > 0.5).astype(x.dtype)
        columns = np.arange(min(x.shape[1], self._vertices))
        rounded[x[: self._vertices, columns].argmax(axis=0), columns] = 1
        return rounded
