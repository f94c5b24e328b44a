"""DIMACS graphs, as text (.col) and binary (.col.b)."""

import re

import numpy as np

from puzzles.collection import Collection
from puzzles.errors import InputError, quoted
from puzzles.formats.graphs import collect
from puzzles.formats.text import Text, is_comment
from puzzles.graph import require_size
from puzzles.puzzle import Edge

_SIGN = re.compile(r'^[ \t"]*(p[ \t,;"]+[a-z]+[ \t,;"]+-?\d|e[ \t]+\d+[ \t]+\d+[ \t]*$)', re.I | re.MULTILINE)
_BINARY = re.compile(rb"(\d{1,7})\r?\n(?=[cp][ \t\n])")
_COLORS = re.compile(r"c\s+(?:num\.\s*)?colors:\s*(\d{1,4})\s*", re.IGNORECASE)
_FIELD = re.compile(r'[^\s,;"]+')


def read(text: Text) -> Collection | None:
    return _Parser(text).collection() if _SIGN.search(text.clean) else None


def read_binary(data: bytes) -> Collection | None:
    """The length of a text preamble, the preamble, then the lower triangle as rows of bits."""
    match = _BINARY.match(data)
    if not match or re.search(rb"[\r\n]e[ \t]+\d+[ \t]+\d+[\r\n]", data):
        return None
    end = match.end() + int(match[1])
    parser = _Parser(Text(data[match.end() : end].decode("latin-1"), first_line=2))
    parser.binary = True
    needed = sum(row // 8 + 1 for row in range(parser.vertices))
    if len(data) - end != needed:
        raise InputError(f"its {parser.vertices} vertices take {needed} bytes of edges, but it has {len(data) - end}")
    for row in range(parser.vertices):
        bits = np.unpackbits(np.frombuffer(data, np.uint8, row // 8 + 1, end))[: row + 1]
        parser.edges += [(column, row) for column in np.flatnonzero(bits).tolist()]
        end += row // 8 + 1
    return parser.collection()


class _Parser:
    def __init__(self, text: Text) -> None:
        self.vertices = self._announced = self._colors = 0
        self.edges: list[Edge] = []
        self.binary = False  # Its header may still count both directions of each edge.
        self._lists: dict[int, tuple[int, set[int]]] = {}
        self._notes: list[str] = []
        for number, line in text.lines:
            self._read_line(number, line)
        if not self.vertices:
            raise InputError("the header line “p edge VERTICES EDGES” is missing")

    def _read_line(self, number: int, line: str) -> None:
        key, *fields = _FIELD.findall(line.lower()) or ["c"]
        if key == "c" or is_comment(line):
            if match := _COLORS.fullmatch(line):
                self._colors = int(match[1])
        elif key == "p":
            self._read_header(number, fields)
        elif not self.vertices:
            if key == "e" and len(fields) == 2:
                raise InputError(f"line {number}: an edge comes before the header “p edge VERTICES EDGES”")
        elif key == "e":
            if len(fields) != 2:
                cause = "edge weights are not modelled" if len(fields) == 3 else "an edge needs two vertices"
                raise InputError(f"line {number}: {cause}")
            self.edges.append((self._vertex(fields[0], number), self._vertex(fields[1], number)))
        elif key == "f" and fields:
            self._lists[self._vertex(fields[0], number)] = (number, {_number(f, number) for f in fields[1:]})
        elif key == "n":
            self._notes = self._notes or [f"Vertex weights (from line {number}) were ignored"]
        else:
            raise InputError(f"line {number}: {quoted(line.strip())} is no DIMACS line (c, p, e, f or n)")

    def _read_header(self, number: int, fields: list[str]) -> None:
        if self.vertices:
            raise InputError(f"line {number}: a second header; a file holds one graph")
        if fields and fields[0] not in ("edge", "edges", "col"):
            what = "bandwidth coloring" if fields[0] == "band" else "that problem"
            raise InputError(f"line {number}: {quoted('p ' + fields[0])}: {what} is not modelled, only “p edge”")
        if len(fields) != 3:
            raise InputError(f"line {number}: the header should read “p edge VERTICES EDGES”")
        vertices, self._announced = _number(fields[1], number), _number(fields[2], number)
        require_size(vertices, f"line {number}: ")
        self.vertices = vertices

    def _vertex(self, field: str, line: int) -> int:
        vertex = _number(field, line)
        if not 1 <= vertex <= self.vertices:
            raise InputError(f"line {line}: vertex {vertex} is outside 1…{self.vertices}")
        return vertex - 1

    def collection(self) -> Collection:
        givens, colors = [0] * self.vertices, self._colors
        if any(len(allowed) > 1 for _, allowed in self._lists.values()):
            colors = colors or max(max(allowed, default=1) for _, allowed in self._lists.values())
        for vertex, (line, allowed) in self._lists.items():
            if len(allowed) == 1 and 1 <= min(allowed) <= (colors or 5000):
                givens[vertex] = min(allowed)
            elif not allowed or (min(allowed), max(allowed), len(allowed)) != (1, colors, colors):
                raise InputError(
                    f"line {line}: vertex {vertex + 1} may take only some of the colors; "
                    "list coloring is not modelled, only one color or all"
                )
        listed, distinct = len(self.edges), len({frozenset(edge) for edge in self.edges})
        notes = self._notes
        if self._announced not in (listed, distinct, 2 * distinct * self.binary):
            notes = [*notes, f"The header announces {self._announced:,} edges, but the file has {distinct:,}"]
        return collect(self.vertices, self.edges, notes, colors, tuple(givens))


def _number(field: str, line: int) -> int:
    if not (field.isascii() and field.isdigit() and len(field) < 19):
        raise InputError(f"line {line}: {quoted(field)} is not a whole number")
    return int(field)
