"""Our reduction of the rank formulation, which is not in the paper. It has the same step and the same solutions.

Both sets shrink by what is known of every solution W in advance:

    Ĉ1 also has `low` where the givens leave two vertices no color in common
    C2 becomes its face {Q Y Qᵀ}, where the d columns of Q, n×d, span a space that holds every column of W

x is n×n, as for `rank`, but each eigendecomposition is only d×d.
"""

import numpy as np

from puzzles.problem import Mask
from sudokudr.dr import Array
from sudokudr.formulations.rank import Rank
from sudokudr.sets.low_rank import LowRank

_ZERO_EIGENVALUE = 1e-11  # Relative to the largest. Rounding leaves 1e-15, and true ones are far above this.


class Reduced(Rank):
    title = "Reduced rank"
    projections = ("tracked", "exact")
    stops_on_error = False
    # On the face, a vertex with two equally good colors can hover between them for ever.
    settles_for_guess = True

    def _known_different(self) -> Mask:
        """Return Ê, and the pairs to which the givens leave no color in common."""
        problem = self.problem
        if not problem.givens.any():
            return problem.different
        allowed = problem.allowed.astype(np.float32)
        apart: Mask = (allowed @ allowed.T == 0) & ~problem.same
        return problem.different | apart

    def _second_set(self, rank: int) -> tuple[LowRank, Array | None]:
        scale = self._scale()
        basis, complement = self._face(scale)
        return LowRank(rank, basis, scale), complement

    def _scale(self) -> Array | None:
        """Return the scale for a bare graph: a vertex weighs its degree + 1, or the easy vertices outvote the hubs.

        Ĉ1's projection goes entry by entry, so it is the same in this norm. A board's degrees are about equal.
        """
        if self.problem.units:
            return None
        weights = self.problem.adjacency.sum(axis=1) + 1
        scale: Array = np.sqrt(weights / weights.mean())
        return scale

    def _face(self, scale: Array | None) -> tuple[Array | None, Array | None]:
        """Return orthonormal bases of the space that holds every solution's columns, and of its complement.

        The simplex's corners sum to zero, so W·1_K = 0 for a set K that holds each color once.
        Equal givens have equal columns, so W(e_i − e_j) = 0.
        """
        problem = self.problem
        givens = problem.givens
        groups = [np.flatnonzero(givens == color) for color in np.unique(givens[givens > 0])]
        cliques = [list(clique) for clique in problem.full_cliques]
        if len(groups) == problem.colors:
            cliques.append([group[0] for group in groups])
        has_equal_givens = any(len(group) > 1 for group in groups)
        if problem.colors == 1 or not (cliques or has_equal_givens):
            return None, None
        # The sum of vvᵀ over these vectors v has the wanted space as its null space.
        total = np.zeros((problem.vertices,) * 2)
        for clique in cliques:
            total[np.ix_(clique, clique)] += 1
        for group in groups:
            total[np.ix_(group, group)] += np.eye(len(group)) - 1 / len(group)
        values, vectors = np.linalg.eigh(total if scale is None else total / np.outer(scale, scale))
        free = values < _ZERO_EIGENVALUE * values[-1]
        return np.ascontiguousarray(vectors[:, free]), np.ascontiguousarray(vectors[:, ~free])
