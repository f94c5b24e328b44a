"""Where the vertices of a bare graph are drawn, in the unit square."""

import numpy as np

from puzzles.graph import Graph, Point
from sudokudr.dr import Array
from sudokudr.frame import polygon

_STRESS_UP_TO = 140
_SPRINGS_UP_TO = 1000


def on_a_circle(graph: Graph) -> tuple[Point, ...]:
    return _points(0.5 + 0.5 * polygon(graph.vertices) * [1, -1])


def spread_out(graph: Graph) -> tuple[Point, ...]:
    """Can take a second or two."""
    import networkx

    if not graph.edges or not 3 < graph.vertices <= _SPRINGS_UP_TO:
        return on_a_circle(graph)
    network = networkx.empty_graph(graph.vertices)
    network.add_edges_from(graph.edges)
    if graph.vertices <= _STRESS_UP_TO and networkx.is_connected(network):
        places = networkx.kamada_kawai_layout(network)
    else:
        places = networkx.spring_layout(network, seed=0, iterations=30)
    points = np.array([places[vertex] for vertex in range(graph.vertices)])
    if graph.vertices > 30:
        # Hubs huddle in the middle and loners fly off: keep the order of the radii, but fill the disc evenly.
        points -= np.median(points, axis=0)
        radii = np.linalg.norm(points, axis=1) + 1e-12
        points *= (np.sqrt((radii.argsort().argsort() + 1) / graph.vertices) / radii)[:, None]
    return _points((points - points.min(axis=0)) / np.maximum(np.ptp(points, axis=0), 1e-9))


def _points(array: Array) -> tuple[Point, ...]:
    return tuple((x, y) for x, y in array.tolist())
