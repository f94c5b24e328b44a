"""The rank formulation as published (the paper's sections 3 and 4): a coloring as a Gram matrix.

Let the m colors be the corners of a regular simplex: unit vectors whose products are low = −1/(m − 1). Give each of
the n vertices its color's vector. Their n×n Gram matrix W is 1 where two vertices share a color, and low elsewhere.
The colorings that keep the givens, up to a permutation of the colors, are just the matrices in both of

    Ĉ1 = {W : every entry is 1 or low;  1 on Î, the diagonal and equal givens;  low on Ê, edges and different givens}
    C2 = {W : W is positive semidefinite, and has rank at most m − 1}

x is a symmetric n×n matrix. For the operator `product` it is a stack of two, 2×n×n.
"""

from functools import cached_property
from typing import ClassVar

import numpy as np

from puzzles.problem import ColoringProblem, Indices, Mask
from puzzles.puzzle import Puzzle
from sudokudr.dr import Array, ConstraintSet, UpdateStep
from sudokudr.formulations.base import Formulation
from sudokudr.runs.position import FormulationState
from sudokudr.sets.low_rank import LowRank
from sudokudr.sets.product import Diagonal, Product
from sudokudr.sets.tracked import TrackedLowRank
from sudokudr.sets.two_valued import TwoValued

_BYTES_PER_ENTRY = 130  # Measured: two steps' matrices are alive at once, and eigh needs room for four more.
# Beyond these, runs of a minute and more are the rule: a hard 16×16 has 165 free cells.
_MOST_FREE_CELLS, _MOST_VERTICES = 160, 1000
_UNLIKE = 0.5  # A vertex with less likeness than this to every anchor stands for a new color.
_ALIKE = 0.9  # If every vertex has this much to some anchor, no further color is in use.


class Rank(Formulation):
    title = "Rank (the paper)"
    default_lambdas: ClassVar[dict[str, float]] = {"c1c2": 0.75, "c2c1": 0.5, "product": 1.0}
    projections = ("exact", "tracked")
    gram = True
    stops_on_error: ClassVar[bool] = True
    tracker: TrackedLowRank | None = None

    def __init__(self, problem: ColoringProblem, operator: str, projection: str, tolerance: float) -> None:
        super().__init__(problem, operator, projection, tolerance)
        # One color has no simplex. It is run as two colors with every entry fixed to 1.
        rank = max(problem.colors - 1, 1)
        self.low = -1 / rank
        self.fixed_high = problem.same | (problem.colors == 1)
        self.fixed_low = self._known_different()
        self._dtype = np.float32 if projection == "tracked" else np.float64
        self.c1 = TwoValued(self.fixed_high, self.fixed_low, self.low, self._dtype)
        self.c2, complement = self._second_set(rank)
        c2: ConstraintSet = self.c2
        if projection == "tracked":
            c2 = self.tracker = TrackedLowRank(self.c2, problem.vertices, complement)
        pairs: dict[str, tuple[ConstraintSet, ConstraintSet]] = {
            "c1c2": (self.c1, c2),
            "c2c1": (c2, self.c1),
            "product": (Diagonal(), Product([self.c1, c2])),
        }
        self.first, self.second = pairs[operator]

    @classmethod
    def outlook(cls, puzzle: Puzzle) -> str:
        free_cells = puzzle.givens.count(0)
        is_large_board = bool(puzzle.units()) and free_cells > _MOST_FREE_CELLS
        if is_large_board or len(puzzle.givens) > _MOST_VERTICES:
            return puzzle.outlook() or "This method works on n×n matrices, and is slow at this size. Try adaptive."
        return puzzle.outlook()

    @classmethod
    def bytes_needed(cls, problem: ColoringProblem) -> int:
        return _BYTES_PER_ENTRY * problem.vertices**2

    def save(self) -> FormulationState:
        return self.tracker.save() if self.tracker else {}

    def restore(self, state: FormulationState) -> None:
        if self.tracker:
            self.tracker.restore(state)

    def _known_different(self) -> Mask:
        return self.problem.different

    def _second_set(self, rank: int) -> tuple[LowRank, Array | None]:
        """Return the second set, with an orthonormal basis of what a face leaves out."""
        return LowRank(rank), None

    def start(self, rng: np.random.Generator) -> Array:
        x = rng.uniform(-1, 1, (self.problem.vertices,) * 2)
        x = ((x + x.T) / 2).astype(self._dtype)
        return np.stack([x, x]) if self.operator == "product" else x

    def decisions(self, step: UpdateStep) -> Mask:
        return self.c1.ones(step.shadow[0] if self.operator == "product" else step.shadow)

    def classes(self, step: UpdateStep) -> Indices | None:
        together = self.decisions(step)
        leaders: Indices = together.argmax(axis=1)  # For each vertex, the first one that shares its color.
        # “Shares a color” must be transitive: every vertex has its leader's row. Bytes compare the fastest.
        if together.take(leaders, axis=0).tobytes() != together.tobytes():
            return None
        if len(set(leaders.tolist())) > self.problem.colors:
            return None
        # With c1c2 the Error is now zero. With the other operators the paper waits for it to shrink.
        waits = self.stops_on_error and self.operator != "c1c2" and self.projection == "exact"
        return None if waits and self.error(step) > self.tolerance else leaders

    def error(self, step: UpdateStep) -> float:
        a = self.matrix(step.shadow).astype(np.float64)
        others: list[ConstraintSet]  # The sets in which the shadow does not lie anyway.
        if self.operator == "c1c2":
            a, others = self._exact_c1.project(a), [self.c2]
        elif self.operator == "c2c1":
            others = [self._exact_c1]
        else:
            others = [self._exact_c1, self.c2]
        squared_distances = [np.square(other.project(a) - a).sum() for other in others]
        return float(np.sqrt(sum(squared_distances)))

    @cached_property
    def _exact_c1(self) -> TwoValued:
        """Return Ĉ1 in float64, so that a float32 run's Error is not limited by how well float32 holds `low`."""
        return TwoValued(self.fixed_high, self.fixed_low, self.low)

    def spectrum(self, step: UpdateStep) -> tuple[Array, Array]:
        seen_by_c2 = {"c1c2": step.reflection, "c2c1": step.iterate, "product": step.reflection[-1]}[self.operator]
        values, vectors = self.c2.eigenpairs(seen_by_c2)
        if self.classes(step) is not None:
            return values[::-1], self.c2.factor(*self.c2.eigenpairs(self.matrix(step.shadow)))
        return values[::-1], self.c2.factor(values, vectors)

    def scores(self, step: UpdateStep) -> Array:
        # A shadow in Ĉ1 has no shades, so b speaks for it until it is the solution.
        smooth = self.matrix(step.shadow)
        if self.operator == "c1c2" and self.classes(step) is None:
            smooth = step.second
        likeness = (smooth - self.low) / (1 - self.low)  # 1 for the same color, 0 for another.
        scores: Array = likeness @ self._anchors(likeness)
        return scores

    def _anchors(self, likeness: Array) -> Array:
        """Return n×m weights on the vertices that stand for each color: its givens, or else one chosen vertex."""
        anchors: Array = (self.problem.givens[:, None] == np.arange(1, self.problem.colors + 1)).astype(np.float32)
        anchors /= np.maximum(anchors.sum(axis=0), 1)
        nearest = np.where(self.problem.givens > 0, np.inf, (likeness @ anchors).max(axis=1))
        for color in np.flatnonzero(~anchors.any(axis=0)):
            # Taking the first vertex that is unlike every anchor keeps the colors steady between frames.
            unlike = np.flatnonzero(nearest < _UNLIKE)
            vertex = unlike[0] if len(unlike) else nearest.argmin()
            if nearest[vertex] > _ALIKE:
                break
            anchors[vertex, color] = 1
            nearest = np.maximum(nearest, likeness[vertex])
            nearest[vertex] = np.inf
        return anchors

    def why_fixed(self, row: int, column: int) -> str:
        if self.problem.colors == 1:
            return "as there is only one color"
        reason = why_fixed_by_rules(self.problem, row, column)
        if not reason and self.fixed_low[row, column]:
            return "by the reduction: the givens leave them no color in common"
        return reason


def why_fixed_by_rules(problem: ColoringProblem, row: int, column: int) -> str:
    if row == column:
        return "in Î: a cell has its own color"
    if problem.same[row, column]:
        return "in Î: equal givens"
    if problem.adjacency[row, column]:
        return "in Ê: neighbors"
    return "in Ê: different givens" if problem.different[row, column] else ""
