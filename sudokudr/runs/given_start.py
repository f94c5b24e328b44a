"""A start that the user gives, in place of one that a seed draws."""

import numpy as np
from numpy.typing import ArrayLike

from puzzles.errors import InputError
from sudokudr.dr import Array


def fitted(x0: ArrayLike, like: Array) -> Array:
    """A copy of x0 with the type of the method's own start, which is `like`."""
    try:
        given = np.asarray(x0)
    except ValueError:
        raise InputError("x0 must be an array, but its rows differ in length") from None
    if given.dtype.kind not in "biuf":
        raise InputError(f"x0 must hold real numbers, not {given.dtype}")
    if given.shape != like.shape:
        raise InputError(
            f"x0 has the shape {given.shape}, but this method's iterate has {like.shape}, as run.frame.iterate shows"
        )
    with np.errstate(over="ignore"):
        x = np.array(given, np.promote_types(like.dtype, np.float32), order="C")
        is_finite = np.isfinite(np.square(x).sum())
    if not is_finite:
        raise InputError("x0 must be finite, and so must its norm")
    return x
