"""DIMACS graphs, as text (.col) and binary (.col.b)."""

import re

import numpy as np

from puzzles.boards.graph import require_size
from puzzles.cells import Edge
from puzzles.collection import Collection
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.graphs import collect
from puzzles.formats.candidate import CandidateReading
from puzzles.formats.syntax.text import Line, Text, is_comment, is_number
from puzzles.puzzle import MAX_COLORS

_HEADER = re.compile(r'^[ \t"]*+p[ \t,;"]++[a-z]++[ \t,;"]++-?\d++[ \t,;"]*+(?:\d|$)', re.IGNORECASE | re.MULTILINE)
_EDGE = re.compile(r"^[ \t]*+e[ \t]++\d++[ \t]++\d++[ \t]*+$", re.IGNORECASE | re.MULTILINE)
_BINARY = re.compile(rb"(\d{1,7})\r?\n(?=[cp][ \t\n])")
_COLORS = re.compile(r"c\s+(?:num\.\s*)?colors:\s*(\d{1,4})\s*", re.IGNORECASE)
_FIELD = re.compile(r'[^\s,;"]+')


def read(text: Text) -> CandidateReading | None:
    if _HEADER.search(text.clean) or _is_headless(text):
        parser = _Parser(text)
        return CandidateReading(parser.collection(), parser.unused)
    return None


def _is_headless(text: Text) -> bool:
    """Tell whether most lines are edges. One such line may just be a row labelled E, or an edge of a vertex e."""
    return 2 * len(_EDGE.findall(text.clean)) > len(text.content)


def read_binary(data: bytes) -> Collection | None:
    """Read the binary form: the length of a text preamble, the preamble, and the lower triangle as rows of bits."""
    match = _BINARY.match(data)
    if not match or re.search(rb"[\r\n]e[ \t]+\d+[ \t]+\d+[\r\n]", data):
        return None
    end = match.end() + int(match[1])
    preamble = data[match.end() : end].decode("latin-1")
    if "p " not in preamble and b"\0" not in data:
        return None  # A number, and then text that happens to start with c or p.
    if preamble[-2:-1] == "\n" and preamble[-1] != "\n":
        preamble, end = preamble[:-1], end - 1  # Some writers count the end of their own line too.
    parser = _Parser(Text(preamble, first_line=2))
    parser.binary = True
    needed = sum(row // 8 + 1 for row in range(parser.vertices))
    if len(data) - end != needed:
        raise InputError(
            f"byte {end + 1}: after the preamble, {parser.vertices} vertices take {needed} bytes of edges, "
            f"but there are {len(data) - end}"
        )
    for row in range(parser.vertices):
        bits = np.unpackbits(np.frombuffer(data, np.uint8, row // 8 + 1, end))[: row + 1]
        parser.edges += [(column, row) for column in np.flatnonzero(bits).tolist()]
        end += row // 8 + 1
    return parser.collection()


class _Parser:
    def __init__(self, text: Text) -> None:
        self.vertices = 0
        self.edges: list[Edge] = []
        self.unused: list[Line] = []
        self.binary = False  # Its header may still count both directions of each edge.
        self._header_line = self._announced = self._colors = 0
        self._lists: dict[int, tuple[int, set[int]]] = {}  # A vertex's line, and the colors that it may take.
        self._notes: list[str] = []
        for number, line in text.lines:
            self._read_line(number, line)
        if not self.vertices:
            raise InputError(f"line {text.first_line}: the header “p edge VERTICES EDGES” is missing")

    def _read_line(self, number: int, line: str) -> None:
        key, *fields = _FIELD.findall(line.lower()) or ["c"]
        if key == "c" or is_comment(line):
            if match := _COLORS.fullmatch(line):
                self._colors = int(match[1])
            elif key == "c" and len(fields) == 2 and self.edges and all(map(is_number, fields)):
                self._notes.append(f"line {number}: {quoted(line)} is a comment, although it looks like an edge")
        elif key == "p":
            self._read_header(number, fields)
        elif not self.vertices:
            if key in ("e", "f") and fields and all(map(is_number, fields)):
                raise InputError(f"line {number}: an edge comes before the header “p edge VERTICES EDGES”")
            self.unused.append((number, line))
        elif key == "e":
            if len(fields) != 2:
                cause = "edge weights are not modelled" if len(fields) == 3 else "an edge needs two vertices"
                raise InputError(f"line {number}: {cause}")
            self.edges.append((self._vertex(fields[0], number), self._vertex(fields[1], number)))
        elif key == "f" and fields:
            self._read_list(number, fields)
        elif key == "n":
            self._notes = self._notes or [f"Vertex weights (from line {number}) were ignored"]
        else:
            raise InputError(f"line {number}: {quoted(line.strip())} is no DIMACS line (c, p, e, f or n)")

    def _read_header(self, number: int, fields: list[str]) -> None:
        if self.vertices:
            raise InputError(f"line {number}: a second header; a file holds one graph")
        if fields and fields[0] not in ("edge", "edges", "col"):
            what = {"band": "bandwidth coloring", "cnf": "a SAT formula"}.get(fields[0], "that problem")
            raise InputError(f"line {number}: {quoted('p ' + fields[0])}: {what} is not modelled, only “p edge”")
        if len(fields) != 3:
            raise InputError(f"line {number}: the header should read “p edge VERTICES EDGES”")
        vertices, self._announced = _number(fields[1], number), _number(fields[2], number)
        require_size(vertices, f"line {number}: ")
        self.vertices, self._header_line = vertices, number

    def _read_list(self, number: int, fields: list[str]) -> None:
        vertex, allowed = self._vertex(fields[0], number), {_number(field, number) for field in fields[1:]}
        earlier_line, earlier = self._lists.setdefault(vertex, (number, allowed))
        if earlier != allowed:
            raise InputError(f"line {number}: vertex {vertex + 1} was given other colors in line {earlier_line}")

    def _vertex(self, field: str, line: int) -> int:
        vertex = _number(field, line)
        if not 1 <= vertex <= self.vertices:
            raise InputError(f"line {line}: vertex {vertex} is outside 1…{self.vertices}")
        return vertex - 1

    def collection(self) -> Collection:
        colors = self._colors
        if not colors and any(len(allowed) > 1 for _, allowed in self._lists.values()):
            colors = max(max(allowed, default=1) for _, allowed in self._lists.values())
        if colors > MAX_COLORS:
            raise InputError(f"line {self._header_line}: this graph has {colors:,} colors; the limit is {MAX_COLORS:,}")
        return collect(self.vertices, self.edges, self._notes + self._count_notes(), colors, self._givens(colors))

    def _givens(self, colors: int) -> tuple[int, ...]:
        givens = [0] * self.vertices
        every_color = set(range(1, colors + 1))
        for vertex, (line, allowed) in self._lists.items():
            if len(allowed) == 1 and 1 <= min(allowed) <= (colors or MAX_COLORS):
                givens[vertex] = min(allowed)
            elif not allowed or allowed != every_color:
                raise InputError(
                    f"line {line}: vertex {vertex + 1} may take only some of the colors; "
                    "list coloring is not modelled, only one color or all"
                )
        return tuple(givens)

    def _count_notes(self) -> list[str]:
        distinct = len({(min(edge), max(edge)) for edge in self.edges})
        if self._announced in (len(self.edges), distinct) or (self.binary and self._announced == 2 * distinct):
            return []
        return [
            f"line {self._header_line}: the header announces {self._announced:,} edges, but the file has {distinct:,}"
        ]


def _number(field: str, line: int) -> int:
    if not is_number(field):
        raise InputError(f"line {line}: {quoted(field)} is not a whole number")
    return int(field)
