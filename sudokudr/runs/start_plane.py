"""A plane of starts through a seed's own: x₀ + s·u + t·v. The map of starts shows it, and (s, t) is an offset."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from sudokudr.dr import Array

_DIRECTIONS_STREAM = 2  # Keeps their random numbers apart from those of the start, and of a branch's nudge.


class StartPlane(NamedTuple):
    origin: Array
    across: Array
    up: Array

    def at(self, offsets: Sequence[tuple[float, float]]) -> Array:
        """Return a stack of starts. Each is rounded alike, whether it is asked for alone or with others."""
        dtype = np.promote_types(self.origin.dtype, np.float32)
        s, t = np.array(offsets, dtype).T
        starts: Array = self.origin + np.multiply.outer(s, self.across) + np.multiply.outer(t, self.up)
        return starts


def plane_through(seed: int, draw: Callable[[np.random.Generator], Array]) -> StartPlane:
    """Make the plane through a seed's start. Each direction is the difference of two random starts.

    So the plane keeps whatever all starts share, such as being symmetric, and an offset of 1 is as far as from one
    seed to another.
    """
    rng = np.random.default_rng([seed, _DIRECTIONS_STREAM])
    return StartPlane(draw(np.random.default_rng(seed)), draw(rng) - draw(rng), draw(rng) - draw(rng))
