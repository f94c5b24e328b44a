"""Making a graph to be colored from a file's vertices and edges."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from puzzles.boards.cliques import greedy_color_count
from puzzles.boards.graph import Graph, require_size
from puzzles.cells import Edge
from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError, printable, quoted
from puzzles.formats.syntax.text import is_number
from puzzles.problem import to_problem
from puzzles.puzzle import MAX_COLORS

COLORS_CHOSEN = "The file names no number of colors"
DIRECTIONS_IGNORED = "The edges' directions were ignored, since both ends must differ either way"
WEIGHTS_IGNORED = "The edges' weights and attributes were ignored"

MOST_EDGES = 2_000_000  # Groups multiply, so a short text could ask for any number.
_NO_COLOR = ("", "none", "null", "false", "-1", "nan")
_COLOR_KEY = re.compile(r"(?!font|label|pen|bg|text|border|stroke|outline).*colou?r(?:ed|ing)?(?:[ _]?id)?|given|fixed")

NamedEdge = tuple[str, str]


class _Givens(NamedTuple):
    values: tuple[int, ...] = ()
    color_names: tuple[str, ...] = ()


def collect(
    vertices: int,
    edges: list[Edge],
    notes: list[str],
    colors: int = 0,
    givens: tuple[int, ...] = (),
    labels: tuple[str, ...] = (),
) -> Collection:
    """Make the collection of one graph. Drop self-loops, and choose a number of colors if the file names none."""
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


def collect_named(
    vertices: Iterable[str],
    edges: Sequence[NamedEdge],
    notes: list[str],
    line: int,
    colored: Mapping[str, str] | None = None,
) -> Collection:
    """Make a graph of the listed vertices and those that only an edge names. `colored` has the colors of some."""
    names = list(dict.fromkeys([*vertices, *(name for edge in edges for name in edge)]))
    require_size(len(names), f"line {line}: ")
    if all(map(is_number, names)):
        names.sort(key=int)
    index = {name: position for position, name in enumerate(names)}
    count_from_one = all(name == str(position + 1) for name, position in index.items())
    labels = () if count_from_one else tuple(map(printable, names))
    pairs, notes = [(index[u], index[v]) for u, v in edges], [*notes, *_look_alikes(names)]
    givens = givens_in(names, pairs, colored, notes) if colored else _Givens()
    found = collect(len(names), pairs, notes, givens=givens.values, labels=labels)
    return with_fields(found, color_names=givens.color_names) if givens.color_names else found


def collect_edges(
    edges: Sequence[NamedEdge], notes: list[str], line: int, count: int = 0, lone: Sequence[str] = ()
) -> Collection:
    """Make a graph from edges alone. A number in no edge is a lone vertex, unless the numbers are as sparse as IDs."""
    ends = [name for edge in edges for name in edge]
    names = {*ends, *lone}
    if not all(is_number(name) and name == str(int(name)) for name in names):
        return collect_named([*ends, *lone], edges, ["Read as a list of edges between named vertices", *notes], line)
    first, last = min(1, *map(int, names)), max(map(int, names))
    span = last - first + 1
    if count and span > count:
        raise InputError(f"line {line}: {count:,} vertices are announced, but the edges need {span:,}")
    if not count and 2 * len(names) < span:
        return collect_named(
            lone, edges, ["Read as a list of edges; only the numbers in it are vertices", *notes], line
        )
    require_size(count or span, f"line {line}: ")
    numbers = map(str, range(first, first + (count or span)))
    return collect_named(
        numbers, edges, [f"Read as a list of edges between vertices numbered from {first}", *notes], line
    )


def _look_alikes(names: list[str]) -> list[str]:
    """Return a note on names that differ only in case, spaces or a full stop. Short ones, such as a and A, may."""
    first_like: dict[str, str] = {}
    known = set(names)
    for name in names:
        key = "".join(name.casefold().split()).removesuffix(".")
        shorter = (name[:at] + name[at + 1 :] for at in range(1, min(len(name), 30) - 1) if name[at].islower())
        other = next((each for each in shorter if len(each) > 3 and each in known), first_like.setdefault(key, name))
        if len(key) > 2 and other != name:
            return [f"{quoted(other)} and {quoted(name)} were read as two vertices; spell them alike if they are one"]
    return []


def ignored(what: str, titles: Iterable[str]) -> list[str]:
    """Return a note on the columns or keys that were not read, and hold no color."""
    listed = ", ".join(dict.fromkeys(title for title in titles if title and not _COLOR_KEY.fullmatch(title.lower())))
    return [f"The {what} {quoted(listed, 60)} were ignored"] if listed else []


def color_among(attributes: Iterable[tuple[Any, Any]]) -> str:
    """Return a vertex's color from its keys and values. A fill counts before an outline."""
    colors = {str(key).lower(): str(value) for key, value in attributes if _COLOR_KEY.fullmatch(str(key).lower())}
    return colors.get("fillcolor") or next((color for color in colors.values() if color.lower() != "true"), "")


def with_fields(found: Collection, **fields: Any) -> Collection:
    """Return the same graph with other labels, positions or shapes."""
    graph = found[0]
    assert isinstance(graph, Graph)
    return Collection([Sheet(replace(graph, **fields))], found.notes)


def givens_in(names: list[str], edges: list[Edge], written: Mapping[str, str], notes: list[str]) -> _Givens:
    """Return the colors that a file gives to some vertices. Named colors that neighbors share are only for drawing."""
    colors = [written.get(name, "").strip(' "').lower().removesuffix(".0") for name in names]
    colors = ["" if color in _NO_COLOR else color for color in colors]
    shared = [(u, v) for u, v in edges if u != v and colors[u] and colors[u] == colors[v]]
    if any(colors[u] == "0" for u, _ in shared) or (all(colors) and colors.count("0") > len(colors) / 2):
        colors = ["" if color == "0" else color for color in colors]
    used = list(dict.fromkeys(filter(None, colors)))
    if not used:
        return _Givens()
    if all(is_number(color) and int(color) < MAX_COLORS for color in used):
        shift = 1 if "0" in used else 0
        givens = tuple(int(color) + shift if color else 0 for color in colors)
        color_names = tuple(map(str, range(len(names) + max(givens)))) if shift else ()
        legend = ", each raised by 1 since they count from 0" if shift else ""
    elif shared:
        u, v = (quoted(names[end]) for end in shared[0])
        notes.append(f"The vertices' colors were not read as givens, since the neighbors {u} and {v} share one")
        return _Givens()
    else:
        givens = tuple(used.index(color) + 1 if color else 0 for color in colors)
        color_names = tuple(map(printable, used))
        legend = ": " + ", ".join(f"{name} is {number}" for number, name in enumerate(color_names[:10], 1))
    notes.append(f"The colors of {sum(map(bool, givens))} vertices were read as givens{legend}")
    return _Givens(givens, color_names)
