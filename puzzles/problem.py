"""Puzzle to graph: the precoloring problem from which Î, Ê and Ĉ1 are built."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from puzzles.cliques import find_cliques
from puzzles.puzzle import Puzzle, Unit

Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]


@dataclass(frozen=True, eq=False)
class ColoringProblem:
    """Color a graph with 1…`colors`, keeping the nonzero `givens`. `units` are cliques known in advance."""

    adjacency: Mask
    colors: int
    givens: Indices
    units: tuple[Unit, ...]

    @property
    def vertices(self) -> int:
        return len(self.givens)

    @cached_property
    def edges(self) -> Indices:
        return np.argwhere(np.triu(self.adjacency))

    @cached_property
    def same(self) -> Mask:
        """Î: the diagonal, and pairs of equal givens."""
        equal_givens = (self.givens[:, None] == self.givens) & (self.givens > 0)
        same: Mask = equal_givens | np.eye(self.vertices, dtype=bool)
        return same

    @cached_property
    def different(self) -> Mask:
        """Ê: the edges, and pairs of different givens."""
        given = self.givens > 0
        return self.adjacency | (given[:, None] & given & ~self.same)

    @cached_property
    def allowed(self) -> Mask:
        """For each vertex and color: no given rules it out, on the vertex itself or on a neighbor."""
        allowed: Mask = (self.givens[:, None] == np.arange(1, self.colors + 1)) | (self.givens[:, None] == 0)
        for vertex in np.flatnonzero(self.givens):
            allowed[self.adjacency[vertex], self.givens[vertex] - 1] = False
        return allowed

    @cached_property
    def cliques(self) -> tuple[Unit, ...]:
        """Large cliques: a board's units, or what a bounded search finds in a bare graph."""
        return self.units or find_cliques(self.adjacency, self.colors)

    @property
    def largest_clique(self) -> Unit:
        return max(self.cliques, key=len)

    @property
    def full_cliques(self) -> list[Unit]:
        """The known cliques that hold every color once."""
        return [clique for clique in self.cliques if len(clique) == self.colors]

    def clashes(self, coloring: Indices) -> Indices:
        """The edges whose ends share a color. A vertex colored 0 clashes with nothing."""
        first, second = coloring[self.edges[:, 0]], coloring[self.edges[:, 1]]
        clashing: Indices = self.edges[(first == second) & (first > 0)]
        return clashing


@lru_cache(maxsize=4)
def to_problem(puzzle: Puzzle) -> ColoringProblem:
    size = len(puzzle.givens)
    units = tuple(puzzle.units().values())
    adjacency = np.zeros((size, size), dtype=bool)
    for unit in units:
        adjacency[np.ix_(unit, unit)] = True
    u, v = np.array(puzzle.extra_edges(), dtype=np.intp).reshape(-1, 2).T
    adjacency[u, v] = adjacency[v, u] = True
    np.fill_diagonal(adjacency, False)
    return ColoringProblem(adjacency, puzzle.colors, np.array(puzzle.givens, dtype=np.intp), units)
