"""A start that the caller chose, in place of a seed's."""

import hashlib
from dataclasses import dataclass, field
from typing import Any, Self

import numpy as np

from puzzles.errors import InputError
from sudokudr.dr import Array

_DIGEST_DIGITS = 8
_LARGEST_ENTRY = 1e12  # Its square must fit float32, with room for sums.


@dataclass(frozen=True)
class OwnStart:
    """An array that cannot change, and can be compared and hashed, as the other settings can."""

    shape: tuple[int, ...]
    entries: bytes = field(repr=False)

    @classmethod
    def of(cls, x0: Any) -> Self:
        if isinstance(x0, cls):
            return x0
        try:
            array = np.asarray(x0)
        except ValueError:
            raise InputError("x0 must be an array, with rows of equal length") from None
        if array.dtype.kind not in "biuf" or array.ndim == 0:
            raise InputError("x0 must be an array of real numbers")
        array = array.astype("<f8")
        if not (np.abs(array) <= _LARGEST_ENTRY).all():
            raise InputError(f"the entries of x0 must be finite, and at most {_LARGEST_ENTRY:g} in size")
        return cls(array.shape, array.tobytes())

    @property
    def array(self) -> Array:
        return np.frombuffer(self.entries, "<f8").reshape(self.shape)

    @property
    def digest(self) -> str:
        """Return a short hash, which tells starts apart in labels and run IDs."""
        return hashlib.sha256(repr(self.shape).encode() + self.entries).hexdigest()[:_DIGEST_DIGITS]
