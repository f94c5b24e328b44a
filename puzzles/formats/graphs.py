"""What the graph formats share."""

from puzzles.cliques import greedy_color_count
from puzzles.collection import Collection, Sheet
from puzzles.graph import Graph
from puzzles.problem import to_problem
from puzzles.puzzle import MAX_COLORS, Edge

COLORS_CHOSEN = "The file names no number of colors"


def collect(
    vertices: int,
    edges: list[Edge],
    notes: list[str],
    colors: int = 0,
    givens: tuple[int, ...] = (),
    labels: tuple[str, ...] = (),
) -> Collection:
    """Drop self-loops, and choose a number of colors if the file names none."""
    if loops := sorted({u for u, v in edges if u == v}):
        first = labels[loops[0]] if labels else loops[0] + 1
        notes = [*notes, f"Self-loops were dropped: {len(loops)}, the first at vertex {first}"]
    proper = tuple(edge for edge in edges if edge[0] != edge[1])
    graph = Graph(vertices, proper, colors or MAX_COLORS, givens=givens, labels=labels)
    if not colors:
        problem = to_problem(graph)
        graph = graph.with_colors(greedy_color_count(problem.adjacency, problem.givens))
        notes = [*notes, f"{COLORS_CHOSEN}; a greedy pass needs {graph.colors}, and fewer may do"]
    return Collection([Sheet(graph)], notes)
