"""The linear set of the binary formulation."""

from collections.abc import Sequence

import numpy as np
from scipy.sparse import csr_array

from sudokudr.dr import Array


class SlackSums:
    """Tables (V, BV): a row for each vertex, then a row for each group that is the sum of its vertices' rows.

    Projection of (Z_V, Z_S): V = (I + BᵀB)⁻¹(Z_V + BᵀZ_S).
    """

    def __init__(self, vertices: int, groups: Sequence[Sequence[int]]) -> None:
        members = np.array([vertex for group in groups for vertex in group], dtype=np.intp)
        starts = np.cumsum([0, *map(len, groups)])
        self._incidence = csr_array((np.ones(len(members)), members, starts), shape=(len(groups), vertices))
        self._transposed = self._incidence.T.tocsr()
        self._inverse = np.linalg.inv(np.eye(vertices) + (self._transposed @ self._incidence).toarray())

    def project(self, x: Array) -> Array:
        vertices = len(self._inverse)
        table = self._inverse @ (x[:vertices] + self._transposed @ x[vertices:])
        return np.concatenate([table, self._incidence @ table])
