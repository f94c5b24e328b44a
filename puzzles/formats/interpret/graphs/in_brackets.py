"""Graphs in JSON or a language's own notation: pairs, nodes and links, or each vertex's neighbors."""

import re
import unicodedata
from collections import Counter

from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly import matrices
from puzzles.formats.assembly.graphs import (
    DIRECTIONS_IGNORED,
    WEIGHTS_IGNORED,
    NamedEdge,
    collect_edges,
    collect_named,
    color_among,
    ignored,
)
from puzzles.formats.interpret.graphs import neighbors
from puzzles.formats.interpret.graphs.headers import named_ends
from puzzles.formats.interpret.key_names import is_harmless
from puzzles.formats.syntax.brackets import Group, Item
from puzzles.formats.syntax.text import is_number

_EDGES = ("edges", "links", "arcs", "edgelist", "edge_list")
_VERTICES = ("nodes", "vertices")
_COUNTS = ("n", "nodes", "vertices", "order", "num_nodes", "num_vertices", "node_count", "vertex_count")
_COLORS = ("colors", "colours", "k", "num_colors")
_PLAIN = re.compile("id|key|name|label|x|y|pos|position|size|group|data|attributes|classes")
_LONGEST_NAME = 60


def read(group: Group, outermost: bool) -> Collection | None:
    """Read a group as a graph. Deep in a document, only a key can tell edges from a cage's cells."""
    values = {item.key.lower(): item.value for item in group.items}
    edges = next((values[key] for key in _EDGES if key in values), None)
    if isinstance(edges, Group) and not edges.is_record:
        return _with_edges(group, edges)
    if isinstance(values.get("adjacency"), Group) and isinstance(values.get("nodes"), Group):
        return _networkx_adjacency(group.line, values["nodes"], values["adjacency"])
    if group.is_record:
        return _neighbor_lists(group)
    if outermost and _are_edges(group):
        return collect_edges([_edge(item) for item in group.items], _notes(group), group.line)
    return _numbered_lists(group) if outermost else None


def _are_edges(group: Group) -> bool:
    inner = group.groups
    if not inner or len(inner) < len(group.words):
        return False
    if inner[0].is_record:
        return bool(named_ends([item.key for item in _data(inner[0]).items]))
    if all(len(pair.items) == len(pair.groups) == 2 and all(end.is_flat for end in pair.groups) for pair in inner):
        return all(len(end.items) <= 3 for pair in inner for end in pair.groups)  # The vertices are tuples.
    widths = Counter(len(pair.items) for pair in inner)
    pairs = [pair.words[:2] for pair in inner if len(pair.words) >= 2]
    if widths.most_common(1)[0][0] not in (2, 3) or 2 * len(pairs) <= len(inner):
        return False
    is_matrix = widths == {3: 3} and matrices.looks_like_matrix(list(group.all_words()))
    return not is_matrix and not _is_symmetric(group) and all(len(end) < 27 for pair in pairs for end in pair)


def _data(record: Group) -> Group:
    """Unwrap the "data" in which Cytoscape puts each vertex and edge."""
    inner = [item.value for item in record.items if item.key in ("data", "attributes")]
    items = [item for value in inner if isinstance(value, Group) and value.is_record for item in value.items]
    return Group(record.line, items + record.items) if items else record


def _edge(item: Item) -> NamedEdge:
    ends: list[str | Group] = []
    if isinstance(item.value, Group) and item.value.is_record:
        fields = _data(item.value).items
        keys = [field.key for field in fields]
        columns = named_ends(keys) or [keys.index(key) for key in ("u", "v", "w") if key in keys][:2]
        ends = [fields[column].value for column in columns]
    elif isinstance(item.value, Group) and len(item.value.items) <= 3:
        ends = [field.value for field in item.value.items[:2]]
    names = [_name(end) for end in ends]
    if len(names) != 2 or not all(names):
        raise InputError(f"line {item.line}: this is not an edge, which is two vertices")
    return names[0], names[1]


def _name(vertex: str | Group) -> str:
    if isinstance(vertex, str):
        name = unicodedata.normalize("NFC", vertex.strip())  # JSON may spell an accent as an escape.
        return name.removesuffix(".0") if is_number(name.removesuffix(".0")) else name
    if not vertex.is_record:
        return f"({', '.join(map(_name, vertex.all_words()))})"
    fields = {item.key.lower(): item.value for item in _data(vertex).items}
    return next((_name(fields[key]) for key in ("id", "key", "name", "label") if key in fields), "")


def _notes(edges: Group) -> list[str]:
    pairs = [edge for edge in edges.groups if not edge.is_record]
    usual = Counter(len(pair.items) for pair in pairs).most_common(1)
    for pair in pairs:
        if len(pair.items) != usual[0][0]:
            raise InputError(f"line {pair.line}: this edge has {len(pair.items)} items, unlike the others")
    return [WEIGHTS_IGNORED] if any(len(edge.items) > 2 for edge in edges.groups) else []


def _with_edges(record: Group, listed: Group) -> Collection:
    values = {item.key.lower(): item.value for item in record.items}
    edges, notes = [_edge(item) for item in listed.items], _notes(listed)
    if str(values.get("directed")).lower() == "true":
        notes.append(DIRECTIONS_IGNORED)
    vertices = next((values[key] for key in _VERTICES if isinstance(values.get(key), Group)), None)
    unread = [key for key, value in values.items() if "colo" in key or (isinstance(value, Group) and value.items)]
    unread = [key for key in unread if key not in (*_EDGES, *_VERTICES, "graph") and not is_harmless(key)]
    colored: dict[str, str] = {}
    for key in [key for key in unread if "colo" in key or key in ("givens", "fixed")]:
        if isinstance(by_name := values[key], Group) and by_name.is_record and not by_name.groups:
            colored |= {item.key: str(item.value) for item in by_name.items}
            unread.remove(key)
    if isinstance(vertices, Group):
        names = [item.key or _name(item.value) or str(position) for position, item in enumerate(vertices.items)]
        colored |= {name: color for name, item in zip(names, vertices.items, strict=True) if (color := _color(item))}
        keys = (item.key for vertex in vertices.groups for item in _data(vertex).items)
        notes += ignored("vertices' keys", (key for key in keys if not _PLAIN.fullmatch(key)))
        found = collect_named(names, _between(names, edges, listed), notes, record.line, colored)
    elif colored:
        found = collect_named(colored, edges, notes, record.line, colored)
    elif edges:
        found = collect_edges(edges, notes, record.line, _number(values, _COUNTS))
    else:
        raise InputError(f"line {listed.line}: the list of edges is empty")
    about = values.get("graph")  # networkx keeps the graph's own attributes there.
    own = {item.key.lower(): item.value for item in about.items} if isinstance(about, Group) else {}
    if colors := _number(own | values, _COLORS):
        found = Collection([Sheet(found[0].with_colors(colors))], found.notes[:-1])
        unread = [key for key in unread if key not in _COLORS]
    if unread:
        found.note(f"line {record.line}: {quoted(unread[0])} was not read; give a vertex its color under “color”")
    return found


def _color(vertex: Item) -> str:
    if not isinstance(vertex.value, Group):
        return ""
    return color_among((item.key, item.value) for item in _data(vertex.value).items if isinstance(item.value, str))


def _number(values: dict[str, str | Group], keys: tuple[str, ...]) -> int:
    numbers = [values[key] for key in keys if key in values]
    return next((int(number) for number in numbers if isinstance(number, str) and is_number(number)), 0)


def _between(names: list[str], edges: list[NamedEdge], listed: Group) -> list[NamedEdge]:
    """Return the edges between listed vertices. D3's links may count the vertices from 0, instead of naming them."""
    known, ends = set(names), {end for edge in edges for end in edge}
    if ends and known.isdisjoint(ends) and all(is_number(end) and int(end) < len(names) for end in ends):
        return [(names[int(u)], names[int(v)]) for u, v in edges]
    for edge, item in zip(edges, listed.items, strict=True):
        if not known.issuperset(edge):
            raise InputError(f"line {item.line}: this edge ends at a vertex that is not listed")
    return edges


def _networkx_adjacency(line: int, nodes: str | Group, adjacency: str | Group) -> Collection:
    assert isinstance(nodes, Group) and isinstance(adjacency, Group)
    if len(nodes.items) != len(adjacency.groups):
        raise InputError(f"line {line}: {len(nodes.items)} vertices, but {len(adjacency.groups)} lists of neighbors")
    names = [_name(item.value) for item in nodes.items]
    cells = list(adjacency.all_words())
    if len(cells) == len(names) ** 2 and matrices.looks_like_matrix(cells):
        return matrices.graph_of(cells, line, names)
    lists = [[_name(item.value) for item in row.items] for row in adjacency.groups]
    return neighbors.collect_lists(list(zip(names, lists, strict=True)), line)


def _neighbor_lists(record: Group) -> Collection | None:
    """Read {"A": ["B", "C"], …} or {"A": {"B": 3}, …}."""
    if len(record.items) < 2 or record.words:
        return None
    lists = []
    for item, inner in zip(record.items, record.groups, strict=True):
        lists.append((item.key, [field.key or _first_word(field.value) for field in inner.items]))
    if any(len(name) > _LONGEST_NAME for _, names in lists for name in names) or not neighbors.are_neighbors(lists):
        return None
    return neighbors.collect_lists(lists, record.line)


def _first_word(value: str | Group) -> str:
    return value if isinstance(value, str) else next(value.all_words(), "")


def _is_symmetric(group: Group) -> bool:
    """Tell whether list k holds the neighbors of vertex k."""
    arcs = {(str(vertex), name) for vertex, row in enumerate(group.groups) for name in row.words}
    is_plain = not group.words and all(row.is_flat for row in group.groups)
    return is_plain and bool(arcs) and all(u != v and (v, u) in arcs for u, v in arcs)


def _numbered_lists(group: Group) -> Collection | None:
    if not _is_symmetric(group):
        return None
    return neighbors.collect_lists([(str(vertex), row.words) for vertex, row in enumerate(group.groups)], group.line)
