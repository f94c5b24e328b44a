"""Large cliques of a bare graph, by a search that is bounded by work so that every run repeats."""

import numpy as np
from numpy.typing import NDArray

from puzzles.puzzle import Unit

_WORK = 400_000
_CLIQUES_PER_VERTEX = 8


def find_cliques(adjacency: NDArray[np.bool_], size: int) -> tuple[Unit, ...]:
    """Some cliques of `size` vertices; one of `size` + 1 if it turns up; else one smaller clique."""
    core = np.arange(len(adjacency))
    while len(kept := core[adjacency[np.ix_(core, core)].sum(axis=1) >= size - 1]) < len(core):
        core = kept
    core = core[np.argsort(-adjacency[core].sum(axis=1), kind="stable")]
    packed = np.packbits(adjacency[np.ix_(core, core)], axis=1, bitorder="little")
    neighbors = [int.from_bytes(row.tobytes(), "little") for row in packed]
    found: set[Unit] = set()
    for root in range(len(core)):
        for clique in _cliques_at(root, neighbors, size, max(_WORK // len(core), 4 * size)):
            vertices = tuple(sorted(core[clique].tolist()))
            if len(vertices) > size:
                return (vertices,)
            found.add(vertices)
    return tuple(sorted(found)) or (_greedy_clique(adjacency),)


def _cliques_at(root: int, neighbors: list[int], size: int, work: int) -> list[list[int]]:
    """Depth-first search over bit sets, among the neighbors of one vertex."""
    found: list[list[int]] = []
    stack = [([root], neighbors[root])]
    while stack and work > 0 and len(found) < _CLIQUES_PER_VERTEX:
        work -= 1
        clique, candidates = stack.pop()
        lowest = (candidates & -candidates).bit_length() - 1
        if len(clique) == size:
            found.append([*clique, lowest] if candidates else clique)
        elif len(clique) + candidates.bit_count() >= size:
            stack.append((clique, candidates ^ (1 << lowest)))
            stack.append(([*clique, lowest], candidates & neighbors[lowest]))
    return found


def _greedy_clique(adjacency: NDArray[np.bool_]) -> Unit:
    degree = adjacency.sum(axis=1)
    candidates = np.ones(len(adjacency), dtype=bool)
    clique = []
    while candidates.any():
        clique.append(int(np.where(candidates, degree, -1).argmax()))
        candidates &= adjacency[clique[-1]]
    return tuple(sorted(clique))


def greedy_color_count(adjacency: NDArray[np.bool_], givens: NDArray[np.intp]) -> int:
    """A number of colors that is certainly enough, by DSATUR. The coloring itself is thrown away."""
    size = len(adjacency)
    most = int(givens.max())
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
