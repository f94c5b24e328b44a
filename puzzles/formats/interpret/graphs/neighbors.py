"""Graphs that list each vertex on a line: METIS, adjacency lists and the Trivial Graph Format."""

import re
from collections import Counter

from puzzles.boards.graph import require_size
from puzzles.collection import Collection
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.graphs import NamedEdge, collect_named, color_among, ignored
from puzzles.formats.candidate import require_harmless
from puzzles.formats.interpret.graphs.headers import RELATIONS, has_word, named_ends
from puzzles.formats.interpret.graphs.lists import lists_of, names_in, parted
from puzzles.formats.syntax.tables import BLANKS, Fields
from puzzles.formats.syntax.text import Line, Text, is_comment, is_number
from puzzles.puzzle import MAX_VERTICES

_LABELLED = re.compile(r"\s*+([\w .-]{1,60}?)\s*+(?::|->|--|→|(?<= )borders )\s*+[\[{(]?([^:\[\]{}()]*+)[\]})]?,?\s*+")
_WORDS = re.compile(r"[\w -]+")
_NO_NEIGHBORS = re.compile(r"\(?no (?:land )?(?:neighbou?rs?|borders?|conflicts?|clashes)\)?", re.IGNORECASE)
_TITLE_LINES = 3


def read(text: Text) -> Collection | None:
    lines = text.content
    if not 2 <= len(lines) <= 100 * MAX_VERTICES:
        return None
    for reader in (_read_metis, _read_trivial, _read_labelled, _read_unlabelled, _read_column):
        if (found := reader(text)) is not None:
            return found
    return None


def _read_metis(text: Text) -> Collection | None:
    """Read METIS: the counts of vertices and edges, and then on line k the neighbors of vertex k, if it has any."""
    first = next((line for line in text.content[:_TITLE_LINES] if line[1].strip()[0].isdigit()), text.content[0])
    header = first[1].split()
    if not 2 <= len(header) <= 4 or not all(map(is_number, header)):
        return None
    vertices, announced = int(header[0]), int(header[1])
    if len(text.content) > vertices + 1 + _TITLE_LINES:
        return None
    body = [(number, line.split()) for number, line in text.lines if number > first[0] and not is_comment(line)]
    while len(body) > vertices and not body[-1][1]:
        body.pop()
    if abs(len(body) - vertices) > 1 or vertices < 2 or not all(is_number(field) for _, row in body for field in row):
        return None
    flags = header[2].zfill(3) if len(header) > 2 else "000"  # Vertex sizes, vertex weights, edge weights.
    if not re.fullmatch("[01]{3}", flags):
        return None
    skipped = int(flags[0]) + int(flags[1]) * (int(header[3]) if len(header) == 4 else 1)
    step = 1 + int(flags[2])
    arcs = {(str(u), v): number for u, (number, row) in enumerate(body, 1) for v in row[skipped::step]}
    one_way = [(arc, number) for arc, number in arcs.items() if arc[::-1] not in arcs]
    if not arcs or abs(len(arcs) - 2 * announced) > max(map(len, (row for _, row in body))):
        return None
    if one_way and len({len(row) for _, row in body}) == 1:
        return None  # An edge list with its counts first.
    if one_way:
        (u, v), number = one_way[0]
        raise InputError(f"line {number}: in this METIS graph, vertex {u} has the neighbor {v}, but {v} lacks {u}")
    if len(arcs) != 2 * announced:
        raise InputError(f"line {first[0]}: this METIS graph announces {announced} edges, but has {len(arcs) // 2}")
    require_size(vertices, f"line {first[0]}: ")
    require_harmless(text.content[: text.content.index(first)], "the METIS graph")
    notes = ["Read as a METIS graph" + ("; its weights were ignored" if "1" in flags else "")]
    return collect_named(map(str, range(1, vertices + 1)), list(arcs), notes, first[0])


def _read_trivial(text: Text) -> Collection | None:
    """Read the Trivial Graph Format: vertices with optional labels, a line with # alone, and then edges."""
    dividers = [number for number, line in text.lines if line.strip() == "#"]
    if len(dividers) != 1:
        return None
    vertices = [line.split()[0] for number, line in text.content if number < dividers[0]]
    if vertices and not is_number(vertices[0]) and all(map(is_number, vertices[1:])):
        vertices = vertices[1:]  # A title.
    rows = [(number, line.split()) for number, line in text.content if number > dividers[0]]
    known = set(vertices)
    edges = [(row[0], row[1]) for _, row in rows if len(row) > 1 and known.issuperset(row[:2])]
    if len(known) < len(vertices) or 2 * len(edges) <= len(rows):
        return None
    for number, row in rows:
        if len(row) < 2 or not known.issuperset(row[:2]):
            raise InputError(f"line {number}: {quoted(' '.join(row))} is no edge between two of the listed vertices")
    return collect_named(vertices, edges, ["Read in the Trivial Graph Format"], dividers[0])


def _read_labelled(text: Text) -> Collection | None:
    """Read lines such as “A: B, C”."""
    fields: list[tuple[str, str]] = []
    others: list[Line] = []
    for number, line in text.content:
        if match := _LABELLED.fullmatch(line):
            fields.append((match[1], match[2].strip()))
        else:
            others.append((number, line))
    heads = {head for head, _ in fields}
    lists = [
        (head, _names(field if re.search(",| and |^no ", field) or field in heads else ",".join(field.split()), heads))
        for head, field in fields
    ]
    is_edge_list = all(len(neighbors) == 1 for _, neighbors in lists) and ":" not in text.clean
    if len(others) >= len(lists) or is_edge_list or not are_neighbors(lists):
        return None
    for position, (number, line) in enumerate(others):
        if number != text.content[position][0] or heads.intersection(re.findall(r"\w+", line)):
            raise InputError(f"line {number}: {quoted(line.strip())} is not a vertex, a colon and its neighbors")
    return collect_lists(lists, text.content[0][0])


def _read_unlabelled(text: Text) -> Collection | None:
    """Read lines such as “A B C”, as networkx writes them. Lines of nearly equal length are edges or a grid instead."""
    if len(text.content) > 2 * MAX_VERTICES or not all(_WORDS.fullmatch(line) for _, line in text.content):
        return None
    rows = [line.split() for _, line in text.content]
    is_title = len(rows[0]) > 1 and not any(set(rows[0]).intersection(row) for row in rows[1:])
    if is_title and not any(map(is_number, rows[0])):
        rows = rows[1:]
    usual = Counter(map(len, rows)).most_common(1)[0][1]
    lists = [(row[0], row[1:]) for row in rows]
    by_networkx = bool(re.search(r"^# GMT ", text.clean, re.MULTILINE))
    every_vertex_listed = {name for row in rows for name in row} == {row[0] for row in rows}
    if are_neighbors(lists) and (by_networkx or (every_vertex_listed and usual < len(rows) - 1)):
        return collect_lists(lists, text.content[0][0])
    return None


def _read_column(text: Text) -> Collection | None:
    """Read a table with a row for each vertex, and its neighbors in one field or in the rest of the row."""
    table = lists_of(text) if len(text.content) <= MAX_VERTICES + _TITLE_LINES else None
    if table is None or not table.is_delimited or named_ends(table.header):
        return None
    titled = [column for column, title in enumerate(table.header) if has_word(title, RELATIONS)]
    titled = titled if titled == [0] else [column for column in titled if column]
    own = _naming_column(table.rows, titled)
    heads = {row.values[own] for row in table.rows}
    has_other_columns = own > 0 or (bool(titled) and len(table.header) > len(titled) + 1)
    lists = []
    for row in table.rows:
        fields = row.values[1:]
        if has_other_columns:
            fields = [value for column, value in enumerate(row.values) if column in titled]
        lists.append((row.values[own], [name for field in fields for name in _names(field, heads)]))
    named = [name for _, names in lists for name in names]
    is_mostly_known = sum(name in heads for name in named) >= 0.8 * len(named) and not all(map(is_number, named))
    if max(len(names) for _, names in lists) < 2 or len(heads) < len(lists) or "" in heads:
        return None
    if not titled and not (is_mostly_known and are_neighbors(lists)):
        return None
    require_harmless(table.unused, "the table of neighbors")
    colored = {row.values[own]: color_among(zip(table.header, row.values, strict=False)) for row in table.rows}
    found = collect_lists(lists, table.rows[0].line, colored)
    others = [title for column, title in enumerate(table.header) if has_other_columns and column not in (own, *titled)]
    found.notes[1:1] = ignored("columns", others)
    return found


def _naming_column(rows: list[Fields], titled: list[int]) -> int:
    """Return the column, such as a number, a code or a name, that the lists of neighbors refer to."""
    fields = [field for row in rows for column, field in enumerate(row.values) if column in titled]
    named = {name for field in fields for name in (*names_in(field), *field.split())}
    width = min(len(row.values) for row in rows) if titled else 1
    columns = [column for column in range(width) if column not in titled]
    return max(columns, key=lambda column: sum(row.values[column] in named for row in rows), default=0)


def _names(field: str, heads: set[str]) -> list[str]:
    """Split a field into names. A vertex's own name may hold a comma or a space."""
    if field in heads:
        return [field]
    field = field.removesuffix(".") if field.removesuffix(".").rpartition(" ")[2] in heads else field
    if _NO_NEIGHBORS.fullmatch(field):
        return []
    if heads.issuperset(field.split()):
        return field.split()
    names = [name for name in names_in(field) if name in heads or name.lower() not in BLANKS]
    return names if names and names[-1] in heads else parted(names, heads)


def are_neighbors(lists: list[tuple[str, list[str]]]) -> bool:
    """Tell whether each vertex has one list, and the lists mostly name these vertices, unlike a grid's rows."""
    heads = {head for head, _ in lists}
    named = [name for _, neighbors in lists for name in neighbors]
    repeats = sum(len(neighbors) - len(set(neighbors)) for _, neighbors in lists)
    is_square = all(len(neighbors) == len(lists) for _, neighbors in lists)
    known = sum(name in heads for name in named)
    return len(heads) >= len(lists) - 1 and repeats <= 1 and not is_square and 0 < len(named) <= 2 * known


def collect_lists(lists: list[tuple[str, list[str]]], line: int, colored: dict[str, str] | None = None) -> Collection:
    edges: list[NamedEdge] = [(head, name) for head, neighbors in lists for name in neighbors]
    notes = ["Read as lists of each vertex's neighbors"]
    arcs = set(edges)
    one_way = [(u, v) for u, v in edges if (v, u) not in arcs]
    if one_way and (len(one_way) < len(edges) or dict(lists).keys().isdisjoint(name for _, name in edges)):
        u, v = map(quoted, one_way[0])
        notes.append(f"From line {line}: {u} has the neighbor {v}, but not the reverse; it counts as an edge")
    return collect_named([head for head, _ in lists], edges, notes, line, colored)
