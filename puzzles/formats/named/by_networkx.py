"""GraphML, GEXF, GML, graph6 and sparse6, which networkx reads. It is imported only when one of them is met."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from puzzles.boards.graph import require_size
from puzzles.collection import Collection
from puzzles.errors import InputError, printable, quoted
from puzzles.formats.assembly.graphs import DIRECTIONS_IGNORED, WEIGHTS_IGNORED, collect_named, color_among, with_fields
from puzzles.formats.candidate import CandidateReading
from puzzles.formats.syntax.text import Line, Text

_GML_START = re.compile(r"^[ \t]*+graph\s*+\[(?=\s*+[a-zA-Z#])", re.MULTILINE)
_SIX_HEADER = re.compile(r">>(graph|sparse)6<<")
_SIX_BITS = re.compile(r":?[?-~]+")
_SIX_OFFSET = 63  # Each character of graph6 holds six bits, added to this.


@contextmanager
def _blaming(what: str, line: int) -> Iterator[None]:
    """Turn whatever networkx raises on a damaged file into an InputError."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (InputError, MemoryError):
        raise
    except Exception as error:
        raise InputError(f"line {line}: this {what} is damaged ({printable(str(error))[:200]})") from None


def read_xml(document: str, root: str, line: int) -> Collection:
    import networkx as nx

    found = Collection()
    with _blaming("GraphML" if root == "graphml" else "GEXF", line):
        if root == "gexf":
            graphs = [nx.read_gexf(io.BytesIO(document.encode()))]
        else:
            reader = nx.readwrite.graphml.GraphMLReader()
            graphs = list(reader(string=document.replace("<graphml>", f'<graphml xmlns="{reader.NS_GRAPHML}">')))
        if not graphs:
            raise InputError(f"line {line}: this GraphML holds no graph")
        for graph in graphs:
            found.extend(_collect(graph, line))
    return found


def read_gml(text: Text) -> CandidateReading | None:
    start = _GML_START.search(text.clean)
    if not start or re.search(r"^\s*(strict\s+)?(di)?graph\b.*\{", text.clean[: start.start()], re.MULTILINE):
        return None
    import networkx as nx

    line, end = text.line_at(start.start()), text.clean.rfind("]") + 1
    # As a multigraph, an edge may be listed twice. The empty lines keep the numbers in networkx's messages right.
    body = re.sub(r"\bmultigraph\s+[01]", "", text.clean[start.end() : end])
    with _blaming("GML", line):
        graph = nx.parse_gml("\n" * (line - 1) + "graph [ multigraph 1 " + body, label=None)
        lost = [key for key, value in graph.graph.items() if _holds_an_edge(value)]
        if lost or any(_holds_an_edge(attributes) for _, attributes in graph.nodes(data=True)):
            raise InputError(f"line {line}: this GML has an edge that is not called “edge”, or stands in a node")
        return CandidateReading(_collect(graph, line), text.outside(start.start(), end))


def _holds_an_edge(value: Any) -> bool:
    if isinstance(value, list):
        return any(map(_holds_an_edge, value))
    return isinstance(value, dict) and bool({"source", "target", "edge"} & set(value))


def read_graph6(text: Text) -> Collection | None:
    """Read one graph a line. A line without a header is graph6 if it is just as long as its first letter says."""
    lines = [(number, line.strip()) for number, line in text.content if " " not in line.strip()]
    whole = [line for _, line in lines[:100] if _is_whole(_SIX_HEADER.sub("", line))]
    are_words = all(line.isalpha() or len(set(line)) == 1 for line in whole) and len(whole) < 3
    if not _SIX_HEADER.search(text.clean) and (are_words or 2 * len(whole) < len(text.content[:100])):
        return None
    found = Collection()
    for line in text.content:
        is_title = " " in line[1].strip() and not found and not any(map(_is_whole, line[1].split()))
        if not is_title:
            try:
                found.extend(_read_six_bits(line))
            except InputError as error:
                found.errors.append(str(error))
    return found


def _order(line: str) -> tuple[int, int]:
    """Return the number of vertices, and how many characters it takes."""
    values = [ord(character) - _SIX_OFFSET for character in line.removeprefix(":")[:4]]
    if values[0] < _SIX_OFFSET or len(values) < 4:
        return values[0], 1
    return values[1] << 12 | values[2] << 6 | values[3], 4


def _is_whole(line: str) -> bool:
    if not _SIX_BITS.fullmatch(line):
        return False
    vertices, used = _order(line)
    pairs = vertices * (vertices - 1) // 2
    return len(line) > used and (line.startswith(":") or len(line) == used + (pairs + 5) // 6)


def _read_six_bits(line: Line) -> Collection:
    import networkx as nx

    number, data = line[0], _SIX_HEADER.sub("", line[1].strip())
    if not _is_whole(data):
        raise InputError(f"line {number}: {quoted(data)} is no whole graph in graph6")
    require_size(_order(data)[0], f"line {number}: ")
    with _blaming("graph6", number):
        parse = nx.from_sparse6_bytes if data.startswith(":") else nx.from_graph6_bytes
        return _collect(parse(data.encode()), number)


def _collect(graph: Any, line: int) -> Collection:
    notes = [DIRECTIONS_IGNORED] if graph.is_directed() else []
    if any(set(attributes) - {"id"} for *_, attributes in graph.edges(data=True)):
        notes.append(WEIGHTS_IGNORED)
    vertices = {str(vertex): attributes for vertex, attributes in graph.nodes(data=True)}
    colored = {name: color_among(attributes.items()) for name, attributes in vertices.items()}
    found = collect_named(vertices, [(str(u), str(v)) for u, v in graph.edges()], notes, line, colored)
    titles = {name: str(attributes.get("label", name)) for name, attributes in vertices.items()}
    if all(name == title for name, title in titles.items()):
        return found
    names = map(found[0].label, range(len(titles)))
    return with_fields(found, labels=tuple(printable(titles.get(name, name)) for name in names))
