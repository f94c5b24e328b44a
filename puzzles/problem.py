"""Puzzle to graph: the precoloring problem on n vertices with m colors, from which every formulation is built."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from puzzles.boards.cliques import cover_edges, find_cliques
from puzzles.cells import Unit
from puzzles.errors import InputError
from puzzles.puzzle import Puzzle
from puzzles.rules.base import Demand
from puzzles.rules.diagram import Diagram, Options, TooLargeError, unroll

Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]
_MOST_STEPS_IN_ALL = 3_000_000  # For all of a puzzle's diagrams: about two seconds.


class Memberships(NamedTuple):
    """Cliques as flat arrays: `vertex[i]` belongs to `clique[i]`, and clique k starts at `starts[k]`."""

    vertex: Indices
    clique: Indices
    starts: Indices

    @property
    def sizes(self) -> Indices:
        return self.starts[1:] - self.starts[:-1]


@lru_cache(maxsize=8)  # The puzzles of a list share their units.
def memberships(cliques: tuple[Unit, ...]) -> Memberships:
    sizes = np.fromiter(map(len, cliques), np.intp, len(cliques))
    vertex = np.fromiter(chain.from_iterable(cliques), np.intp)
    return Memberships(vertex, np.repeat(np.arange(len(cliques)), sizes), np.concatenate([[0], sizes.cumsum()]))


def allowed_by(givens: Indices, cliques: Memberships, colors: int) -> Mask:
    """Return the n×m mask of allowed colors. Nothing is propagated.

    A color is allowed if the vertex is free or given that color, and no other vertex of its cliques is given it.
    """
    own = givens[cliques.vertex]
    counts = np.bincount(cliques.clique * (colors + 1) + own, minlength=(len(cliques.starts) - 1) * (colors + 1))
    # For each membership and color: how many other members of the clique are given it.
    others = counts.astype(np.int16).reshape(-1, colors + 1).take(cliques.clique, axis=0)
    others[np.arange(len(own)), own] -= 1
    member, color = np.divmod(np.flatnonzero(others[:, 1:] > 0), colors)
    allowed: Mask = (givens[:, None] == np.arange(1, colors + 1)) | (givens[:, None] == 0)
    allowed.ravel()[cliques.vertex[member] * colors + color] = False
    return allowed


class Unrolled(NamedTuple):
    """A demand's diagram, over the digits that its cells may take."""

    cells: Unit
    options: Options
    diagram: Diagram


def unroll_all(demands: Sequence[Demand], allowed: Mask) -> list[Unrolled]:
    """Unroll each demand's diagram. This raises TooLargeError, with the rule's name, if one is too large."""
    digits = [tuple((np.flatnonzero(row) + 1).tolist()) for row in allowed] if demands else []
    unrolled = []
    steps = 0
    for demand in demands:
        cells = demand.condition.cells
        options = tuple(digits[cell] for cell in cells)
        try:
            diagram = unroll(demand.condition, options)
        except TooLargeError as error:
            raise TooLargeError(f"Sudoku DR cannot take {demand.name}: {error}.") from None
        steps += diagram.steps
        if steps > _MOST_STEPS_IN_ALL:
            raise TooLargeError(
                f"Sudoku DR cannot take so many large rules: with {demand.name}, "
                f"their diagrams pass {_MOST_STEPS_IN_ALL:,} steps."
            )
        unrolled.append(Unrolled(cells, options, diagram))
    return unrolled


@dataclass(frozen=True, eq=False)
class ColoringProblem:
    """A graph to be colored with 1…`colors`, keeping the nonzero `givens` and meeting the `demands` of its rules.

    Its edges are those inside the `units`, and the `extra_edges`. Whatever is n×n is made only when asked for.
    """

    colors: int
    givens: Indices  # n
    units: tuple[Unit, ...]
    extra_edges: Indices  # A row (u, v) for each.
    demands: tuple[Demand, ...] = ()

    @property
    def vertices(self) -> int:
        return len(self.givens)

    @property
    def has_free_colors(self) -> bool:
        """Tell whether nothing tells one color from another, so that those of a clique may be chosen at will."""
        return not self.demands and not self.givens.any()

    @cached_property
    def adjacency(self) -> Mask:
        adjacency = np.zeros((self.vertices, self.vertices), dtype=bool)
        for unit in self.units:
            adjacency[np.ix_(unit, unit)] = True
        u, v = self.extra_edges.T
        adjacency[u, v] = adjacency[v, u] = True
        np.fill_diagonal(adjacency, False)
        return adjacency

    @cached_property
    def edges(self) -> Indices:
        """Return a row (u, v) with u < v for each edge, in ascending order."""
        pairs = np.argwhere(self.adjacency)
        edges: Indices = pairs[pairs[:, 0] < pairs[:, 1]]
        return edges

    @cached_property
    def same(self) -> Mask:
        """Return the mask Î: the diagonal, and pairs of equal givens."""
        equal_givens = (self.givens[:, None] == self.givens) & (self.givens > 0)
        same: Mask = equal_givens | np.eye(self.vertices, dtype=bool)
        return same

    @cached_property
    def different(self) -> Mask:
        """Return the mask Ê: the edges, and pairs of different givens."""
        given = self.givens > 0
        return self.adjacency | (given[:, None] & given & ~self.same)

    @cached_property
    def allowed(self) -> Mask:
        """Return the n×m mask of the colors that each vertex may take. Nothing is propagated.

        A color is ruled out by a given, on the vertex or on a neighbor, or by a demand that is looked at alone and
        once.
        """
        allowed = allowed_by(self.givens, memberships(self.units), self.colors)
        for vertex, neighbor in (self.extra_edges.T, self.extra_edges.T[::-1]):
            is_given = self.givens[neighbor] > 0
            allowed[vertex[is_given], self.givens[neighbor[is_given]] - 1] = False
        for cells, options, diagram in unroll_all(self.demands, allowed):
            for cell, digits, usable in zip(cells, options, diagram.usable(options), strict=True):
                for digit in set(digits).difference(usable):
                    allowed[cell, digit - 1] = False
        return allowed

    @cached_property
    def cliques(self) -> tuple[Unit, ...]:
        """Return large cliques: a board's units, or what a bounded search finds in a bare graph."""
        return self.units or find_cliques(self.adjacency, self.colors)

    @cached_property
    def cover(self) -> tuple[Unit, ...]:
        """Return cliques that together hold every edge. A board's units come first, in their order."""
        if not len(self.extra_edges):
            return self.units
        return cover_edges(self.adjacency, self.cliques, keep_all=bool(self.units))

    @property
    def largest_clique(self) -> Unit:
        return max(self.cliques, key=len)

    @property
    def full_cliques(self) -> list[Unit]:
        """Return the known cliques that hold every color once."""
        return [clique for clique in self.cliques if len(clique) == self.colors]

    def clashes(self, coloring: Indices) -> Indices:
        """Return the edges whose ends share a color. A vertex colored 0 clashes with nothing."""
        first, second = coloring[self.edges[:, 0]], coloring[self.edges[:, 1]]
        clashing: Indices = self.edges[(first == second) & (first > 0)]
        return clashing

    def unmet(self, coloring: Indices) -> list[Demand]:
        """Return the demands that a whole coloring does not meet."""
        values = coloring.tolist()
        return [demand for demand in self.demands if not demand.condition.holds(demand.digits(values))]


@lru_cache(maxsize=4)
def to_problem(puzzle: Puzzle) -> ColoringProblem:
    """Turn a puzzle into a coloring problem. One with missing rules is refused, so that no part passes for all.

    DR, the exact checker, and so the hints and grades, all start here.
    """
    if puzzle.missing:
        raise InputError(puzzle.flaw())
    extra_edges = np.fromiter(chain.from_iterable(puzzle.extra_edges()), np.intp).reshape(-1, 2)
    givens = np.array(puzzle.givens, dtype=np.intp)
    return ColoringProblem(puzzle.colors, givens, tuple(puzzle.units().values()), extra_edges, puzzle.demands())
