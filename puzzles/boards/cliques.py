"""Cliques of a bare graph. Every search is bounded by work, not by the clock, so that runs repeat.

A set of vertices is held as the bits of an int, so that an intersection is one `&`.
"""

import numpy as np
from numpy.typing import NDArray

from puzzles.cells import Unit

_WORK = 400_000  # Steps of search for the whole graph: about a third of a second.
_CLIQUES_PER_VERTEX = 8  # More add little that these do not imply.


def find_cliques(adjacency: NDArray[np.bool_], size: int) -> tuple[Unit, ...]:
    """Return some cliques of `size` vertices; or one of `size` + 1, if that turns up; or else one smaller clique."""
    degrees = np.count_nonzero(adjacency, axis=1)
    core = _core(adjacency, degrees, size - 1)
    core = core[np.argsort(-degrees[core], kind="stable")]
    neighbors = _as_bits(adjacency[core].take(core, axis=1))
    found: set[Unit] = set()
    for root in range(len(core)):
        for clique in _cliques_at(root, neighbors, size, max(_WORK // len(core), 4 * size)):
            vertices = tuple(sorted(core[clique].tolist()))
            if len(vertices) > size:
                return (vertices,)
            found.add(vertices)
    return tuple(sorted(found)) or (_greedy_clique(adjacency, degrees),)


def _core(adjacency: NDArray[np.bool_], degrees: NDArray[np.intp], least: int) -> NDArray[np.intp]:
    """Return the vertices that are left when those with fewer than `least` neighbors are removed, again and again."""
    remaining, degrees = np.ones(len(adjacency), dtype=bool), degrees.copy()
    while (leaving := remaining & (degrees < least)).any():
        remaining &= ~leaving
        degrees -= np.count_nonzero(adjacency[leaving], axis=0)
    return np.flatnonzero(remaining)


def _as_bits(adjacency: NDArray[np.bool_]) -> list[int]:
    packed = np.packbits(adjacency, axis=1, bitorder="little")
    return [int.from_bytes(row.tobytes(), "little") for row in packed]


def _lowest(vertices: int) -> int:
    return (vertices & -vertices).bit_length() - 1


def _cliques_at(root: int, neighbors: list[int], size: int, work: int) -> list[list[int]]:
    """Find cliques by a depth-first search among the neighbors of one vertex."""
    found: list[list[int]] = []
    stack = [([root], neighbors[root])]
    while stack and work > 0 and len(found) < _CLIQUES_PER_VERTEX:
        work -= 1
        clique, candidates = stack.pop()
        if len(clique) == size:
            found.append([*clique, _lowest(candidates)] if candidates else clique)
        elif candidates and len(clique) + candidates.bit_count() >= size:
            vertex = _lowest(candidates)
            stack.append((clique, candidates ^ (1 << vertex)))
            stack.append(([*clique, vertex], candidates & neighbors[vertex]))
    return found


def _greedy_clique(adjacency: NDArray[np.bool_], degrees: NDArray[np.intp]) -> Unit:
    candidates = np.ones(len(adjacency), dtype=bool)
    clique = []
    while candidates.any():
        clique.append(int(np.where(candidates, degrees, -1).argmax()))
        candidates &= adjacency[clique[-1]]
    return tuple(sorted(clique))


def cover_edges(adjacency: NDArray[np.bool_], known: tuple[Unit, ...], keep_all: bool) -> tuple[Unit, ...]:
    """Return cliques that together hold every edge: first the known ones, then greedy ones for the other edges.

    Unless `keep_all`, a known clique that covers no new edge is left out.
    """
    neighbors = _as_bits(adjacency)
    uncovered = list(neighbors)
    cover: list[Unit] = []

    def add(clique: Unit, always: bool) -> None:
        members = 0
        for vertex in clique:
            members |= 1 << vertex
        if always or any(uncovered[vertex] & members for vertex in clique):
            cover.append(clique)
            for vertex in clique:
                uncovered[vertex] &= ~members

    for clique in known:
        add(clique, keep_all)
    for root in sorted(range(len(neighbors)), key=lambda vertex: -neighbors[vertex].bit_count()):
        while uncovered[root]:
            add(_grown(root, neighbors, uncovered), always=True)
    return tuple(cover)


def _grown(root: int, neighbors: list[int], uncovered: list[int]) -> Unit:
    """Grow a maximal clique around `root`, preferring vertices whose edges to the clique are all uncovered."""
    clique, candidates, preferred = [root], neighbors[root], uncovered[root]
    while candidates:
        vertex = (preferred or candidates & uncovered[root] or candidates).bit_length() - 1
        clique.append(vertex)
        candidates &= neighbors[vertex]
        preferred &= uncovered[vertex]
    return tuple(clique)


def greedy_color_count(adjacency: NDArray[np.bool_], givens: NDArray[np.intp]) -> int:
    """Return a number of colors that is certainly enough, by DSATUR. The coloring itself is thrown away."""
    size = len(adjacency)
    most = int(givens.max())
    # A vertex's urgency is the number of colors among its neighbors. Its degree breaks ties, and givens go first.
    blocked = np.zeros((max(size, most) + 1, size), dtype=bool)
    urgency = adjacency.sum(axis=1) / size + np.where(givens > 0, 2.0 * size, 0.0)
    for _ in range(size):
        vertex = int(urgency.argmax())
        color = int(givens[vertex] or blocked[:, vertex].argmin() + 1)
        urgency += adjacency[vertex] & ~blocked[color - 1]
        urgency[vertex] = -np.inf
        blocked[color - 1] |= adjacency[vertex]
        most = max(most, color)
    return most
