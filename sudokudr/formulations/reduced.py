"""Our reduction of the rank formulation: both sets shrink by what is known of every solution in advance."""

from typing import ClassVar

import numpy as np

from puzzles.problem import Mask
from sudokudr.dr import Array
from sudokudr.formulations.rank import Rank


class Reduced(Rank):
    title = "Reduced rank"
    default_lambdas: ClassVar[dict[str, float]] = {"c1c2": 0.75, "c2c1": 0.5, "product": 1.0}
    projections = ("tracked", "exact")
    stops_on_error = False

    def _known_different(self) -> Mask:
        """Ê, and more: a neighbor of one given differs from all the givens equal to it."""
        givens = self.problem.givens
        ruled_out = ~self.problem.allowed[:, givens - 1] & (givens > 0)
        return self.problem.different | ruled_out | ruled_out.T

    def _face(self) -> tuple[Array | None, Array | None]:
        """Orthonormal bases of the space that holds every solution's columns, and of its complement.

        The simplex's corners sum to zero, so W·1_K = 0 for a set K that holds each color once.
        Equal givens have equal columns, so W(e_i − e_j) = 0.
        """
        problem = self.problem
        groups = [np.flatnonzero(problem.givens == color) for color in np.unique(problem.givens[problem.givens > 0])]
        cliques = [list(clique) for clique in problem.full_cliques]
        if len(groups) == problem.colors:
            cliques.append([group[0] for group in groups])
        if problem.colors == 1 or not (cliques or any(len(group) > 1 for group in groups)):
            return None, None
        # The sum of vvᵀ over these vectors v has the wanted space as its null space.
        total = np.zeros((problem.vertices,) * 2)
        for clique in cliques:
            total[np.ix_(clique, clique)] += 1
        for group in groups:
            total[np.ix_(group, group)] += np.eye(len(group)) - 1 / len(group)
        values, vectors = np.linalg.eigh(total)
        free = values < 1e-11 * values[-1]
        return np.ascontiguousarray(vectors[:, free]), np.ascontiguousarray(vectors[:, ~free])
