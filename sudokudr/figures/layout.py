"""Where the vertices of a bare graph are drawn, in the unit square."""

import numpy as np

from puzzles.boards.graph import Graph
from puzzles.boards.outline import Point
from sudokudr.dr import Array
from sudokudr.runs.frame import polygon

# The most vertices for which each way to lay a graph out takes no more than a second or two.
_STRESS_UP_TO = 140
_SPRINGS_UP_TO = 1000
_SPRING_ROUNDS = 30  # More take longer, and look no better.
_CIRCLE_UP_TO = 3  # A triangle cannot be drawn better.
_CROWDED_ABOVE = 30  # Vertices. Fewer keep the layout's own shape, which shows their structure.


def on_a_circle(graph: Graph) -> tuple[Point, ...]:
    corners = polygon(graph.vertices) * [1, -1]  # On a screen, y points down.
    return _points(0.5 + 0.5 * corners)


def spread_out(graph: Graph) -> tuple[Point, ...]:
    """Lay a graph out, which can take a second or two."""
    import networkx

    if not graph.edges or graph.vertices <= _CIRCLE_UP_TO or graph.vertices > _SPRINGS_UP_TO:
        return on_a_circle(graph)
    network = networkx.empty_graph(graph.vertices)
    network.add_edges_from(graph.edges)
    if graph.vertices <= _STRESS_UP_TO and networkx.is_connected(network):
        places = networkx.kamada_kawai_layout(network)
    else:
        places = networkx.spring_layout(network, seed=0, iterations=_SPRING_ROUNDS)
    points = np.array([places[vertex] for vertex in range(graph.vertices)])
    if graph.vertices > _CROWDED_ABOVE:
        points = _filling_a_disc(points)
    extent = np.maximum(np.ptp(points, axis=0), 1e-9)  # All may lie on one line.
    return _points((points - points.min(axis=0)) / extent)


def _filling_a_disc(points: Array) -> Array:
    """Spread points evenly over a disc, keeping the order of their radii. Otherwise hubs crowd in the middle."""
    centred = points - np.median(points, axis=0)
    radii = np.linalg.norm(centred, axis=1) + 1e-12  # A point may lie on the centre.
    ranks = radii.argsort().argsort() + 1  # The innermost has rank 1.
    even_radii = np.sqrt(ranks / len(points))  # The area within a radius grows as its square.
    spread: Array = centred * (even_radii / radii)[:, None]
    return spread


def _points(array: Array) -> tuple[Point, ...]:
    return tuple((x, y) for x, y in array.tolist())
