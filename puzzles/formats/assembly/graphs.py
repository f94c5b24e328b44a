"""From a file's vertices and edges to a graph to be colored."""

from collections.abc import Iterable, Sequence

from puzzles.boards.cliques import greedy_color_count
from puzzles.boards.graph import Graph, require_size
from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError, printable
from puzzles.formats.syntax.text import is_number
from puzzles.problem import to_problem
from puzzles.puzzle import MAX_COLORS, Edge

COLORS_CHOSEN = "The file names no number of colors"
DIRECTIONS_IGNORED = "The edges' directions were ignored, since both ends must differ either way"
WEIGHTS_IGNORED = "The edges' weights and attributes were ignored"

NamedEdge = tuple[str, str]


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


def collect_named(vertices: Iterable[str], edges: Sequence[NamedEdge], notes: list[str], line: int) -> Collection:
    """The vertices are those listed, and those that only an edge names."""
    names = list(dict.fromkeys([*vertices, *(name for edge in edges for name in edge)]))
    require_size(len(names), f"line {line}: ")
    if all(map(is_number, names)):
        names.sort(key=int)
    index = {name: position for position, name in enumerate(names)}
    count_from_one = all(name == str(position + 1) for name, position in index.items())
    labels = () if count_from_one else tuple(map(printable, names))
    return collect(len(names), [(index[u], index[v]) for u, v in edges], notes, labels=labels)


def collect_edges(edges: Sequence[NamedEdge], notes: list[str], line: int, count: int = 0) -> Collection:
    """For edges alone. A number that no edge has is a lone vertex, unless the numbers are so sparse as to be ids."""
    names = {name for edge in edges for name in edge}
    if not all(is_number(name) and name == str(int(name)) for name in names):
        return collect_named((), edges, ["Read as a list of edges between named vertices", *notes], line)
    first, last = min(1, *map(int, names)), max(map(int, names))
    span = last - first + 1
    if count and span > count:
        raise InputError(f"line {line}: {count:,} vertices are announced, but the edges need {span:,}")
    if not count and 2 * len(names) < span:
        return collect_named((), edges, ["Read as a list of edges; only the numbers in it are vertices", *notes], line)
    require_size(count or span, f"line {line}: ")
    numbers = map(str, range(first, first + (count or span)))
    return collect_named(
        numbers, edges, [f"Read as a list of edges between vertices numbered from {first}", *notes], line
    )
