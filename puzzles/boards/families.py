"""Graphs made by a rule. Each knows its number of colors."""

import math
from dataclasses import replace
from itertools import combinations

import numpy as np

from puzzles.boards.graph import Graph, require_size
from puzzles.boards.outline import Point
from puzzles.errors import InputError

_MAX_EDGES = 3_000_000


def five_vertices(precolored: bool = False) -> Graph:
    """Return one of the paper's two examples. Its red, green and blue are the colors 1, 2 and 3."""
    corners = ((0.05, 0.8), (0.05, 0.2), (0.65, 0.8), (0.65, 0.2), (0.95, 0.5))
    graph = Graph(5, ((0, 1), (0, 2), (1, 2), (1, 3), (2, 4)), 3, positions=corners)
    return replace(graph, givens=(0, 1, 0, 3, 3)) if precolored else graph


def windmill(a: int, b: int) -> Graph:
    """Return Wd(a, b): b copies of the complete graph on a vertices that share one vertex."""
    if a < 2 or b < 1:
        raise InputError("a windmill needs blades of at least 2 vertices, and at least 1 blade")
    vertices = (a - 1) * b + 1
    require_size(vertices)
    _require_few_edges(math.comb(a, 2) * b)
    blades = [(0, *range(1 + blade * (a - 1), 1 + (blade + 1) * (a - 1))) for blade in range(b)]
    positions: list[Point] = [(0.5, 0.5)]
    for blade in range(b):
        for step in range(a - 1):
            along = (step + 0.5) / (a - 1)
            angle = math.tau * (blade + 0.8 * along) / b
            radius = 0.27 + 0.23 * math.sin(math.pi * along)
            positions.append((0.5 + radius * math.sin(angle), 0.5 - radius * math.cos(angle)))
    edges = tuple(edge for blade in blades for edge in combinations(blade, 2))
    return Graph(vertices, edges, a, positions=tuple(positions))


def mycielski(k: int) -> Graph:
    """Return the graph that DIMACS calls myciel`k`: it has no triangle, yet needs k + 1 colors."""
    if not 1 <= k <= 11:
        raise InputError(f"a Mycielski graph has an order from 1 to 11, not {k}")
    vertices, edges = 2, [(0, 1)]
    for _ in range(k - 1):
        edges += [pair for u, v in edges for pair in ((u, v + vertices), (v, u + vertices))]
        edges += [(vertices + v, 2 * vertices) for v in range(vertices)]
        vertices = 2 * vertices + 1
    return Graph(vertices, tuple(edges), k + 1)


def random_colorable(n: int, m: int, seed: int = 0) -> Graph:
    """Return a graph by the paper's generator: edges at the m-colorability threshold, between residues modulo m."""
    require_size(n)
    if not 2 <= m <= n:
        raise InputError(f"a random graph needs from 2 to n colors, not {m}")
    wanted = math.ceil(n * math.log(m) / math.log(m / (m - 1)))
    # Each pair as one small number, u·n + v, since there can be twelve million.
    rows = (np.arange(u + 1, n, dtype=np.int32) for u in range(n))
    possible = np.concatenate([u * n + v[(v - u) % m != 0] for u, v in enumerate(rows)])
    if wanted > len(possible):
        raise InputError(
            f"a random graph with {n} vertices and {m} colors needs {wanted:,} edges, "
            f"but only {len(possible):,} pairs may be joined; take more vertices"
        )
    _require_few_edges(wanted)
    # RandomState's stream is frozen, so a name means the same graph under every NumPy.
    np.random.RandomState(seed).shuffle(possible)
    return Graph(n, tuple(divmod(pair, n) for pair in possible[:wanted].tolist()), m)


def _require_few_edges(count: int) -> None:
    if count > _MAX_EDGES:
        raise InputError(f"that graph has {count:,} edges; the limit is {_MAX_EDGES:,}")
