"""Graphviz's DOT language. Of the attributes, only the vertices' colors are read."""

import re
from itertools import pairwise, product

from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.graphs import DIRECTIONS_IGNORED, MOST_EDGES, NamedEdge, collect_named, color_among
from puzzles.formats.candidate import CandidateReading
from puzzles.formats.syntax.text import Text

_START = re.compile(r'^[ \t]*+(?:strict\s++)?(di)?graph\b\s*+(?:\w++|"[^"\n]*+")?\s*+\{', re.IGNORECASE | re.MULTILINE)
_STRING = r'"(?:[^"\\]|\\.)*+"'
_SKIPPED = re.compile(r"(?:[\s;,]++|//[^\n]*+|/\*.*?\*/|#[^\n]*+)*+", re.DOTALL)
_NAME = re.compile(rf"{_STRING}|-?[\w.]++|<[^<>]*+(?:<[^<>]*+>[^<>]*+)*+>", re.DOTALL)
_ATTRIBUTES = re.compile(rf'\[(?:{_STRING}|[^\[\]"{{}}])*+\]', re.DOTALL)
_ATTRIBUTE = re.compile(rf'(\w++)"?\s*+=\s*+({_STRING}|[\w#.]++)')
_PORT = re.compile(rf"(?::(?:{_STRING}|\w++))++")
_SUBGRAPH = re.compile(rf"(?:subgraph\b\s*+(?:\w++|{_STRING})?\s*+)?\{{", re.IGNORECASE)
_ARROW = re.compile(r"--|->")
_EQUALS = re.compile("=")
_CLOSE = re.compile(r"\}")
_NODE_DEFAULTS = re.compile(r"\bnode\s*+(?=\[)", re.IGNORECASE)
_DEFAULTS = ("graph", "node", "edge")
_DEEPEST = 50


def read(text: Text) -> CandidateReading | None:
    start = _START.search(text.clean)
    if not start:
        return None
    parser = _Parser(text, start.end())
    vertices = parser.block(depth=0)
    if second := _START.search(text.clean, parser.offset):
        raise InputError(f"line {text.line_at(second.start())}: a second DOT graph; a file holds one")
    if stray := _ARROW.search(text.clean[parser.offset :].partition("\n-- \n")[0]):
        raise InputError(f"line {text.line_at(parser.offset + stray.start())}: an edge after the DOT graph's end")
    notes = [DIRECTIONS_IGNORED] if start[1] else []
    found = collect_named(vertices, parser.edges, notes, text.line_at(start.start()), parser.colors)
    return CandidateReading(found, text.outside(start.start(), parser.offset))


class _Parser:
    def __init__(self, text: Text, offset: int) -> None:
        self._text = text
        self.offset = offset
        self.edges: list[NamedEdge] = []
        self.colors: dict[str, str] = {}

    def block(self, depth: int, default: str = "") -> list[str]:
        """Read up to the closing brace, and return the vertices."""
        if depth > _DEEPEST:
            raise self._error("the subgraphs nest too deeply")
        vertices: list[str] = []
        while not self._take(_CLOSE):
            if self._take(_NODE_DEFAULTS):
                color = color_among(_ATTRIBUTE.findall(self._take(_ATTRIBUTES)))
                # The whole graph's last default is only the look of the vertices that are left.
                is_style = not depth and not _NODE_DEFAULTS.search(self._text.clean, self.offset)
                default = "" if is_style else color or default
                continue
            chain = [self._end(depth, default)]
            while self._take(_ARROW):
                chain.append(self._end(depth, default))
            for tails, heads in pairwise(chain):
                if len(self.edges) + len(tails) * len(heads) > MOST_EDGES:
                    raise self._error(f"there are more than {MOST_EDGES:,} edges")
                self.edges += product(tails, heads)
            while attributes := self._take(_ATTRIBUTES):
                if _ARROW.search(re.sub(_STRING, "", attributes)):
                    raise self._error("a list of attributes is not closed")
                if len(chain) == 1 and (color := color_among(_ATTRIBUTE.findall(attributes))):
                    self.colors |= dict.fromkeys(chain[0], color)
            vertices += [name for names in chain for name in names]
        return list(dict.fromkeys(vertices))

    def _end(self, depth: int, default: str) -> list[str]:
        """Return the vertices at one end of an edge. A setting has none."""
        if self._take(_SUBGRAPH):
            return self.block(depth + 1, default)
        name = self._name()
        if self._take(_EQUALS):
            self._name()
            return []
        self._take(_PORT)
        if name.lower() in _DEFAULTS:
            return []
        self.colors.setdefault(name.strip('"'), default)  # A default holds for the vertices that are new below it.
        return [name.strip('"')]

    def _name(self) -> str:
        if name := self._take(_NAME):
            return name
        rest = self._text.clean[self.offset : self.offset + 30].partition("\n")[0]
        raise self._error(f"{quoted(rest)} stands where a name should" if rest else "the closing } is missing")

    def _take(self, pattern: re.Pattern[str]) -> str:
        skipped = _SKIPPED.match(self._text.clean, self.offset)
        self.offset = skipped.end() if skipped else self.offset
        match = pattern.match(self._text.clean, self.offset)
        if not match:
            return ""
        self.offset = match.end()
        return match[0]

    def _error(self, cause: str) -> InputError:
        return InputError(f"line {self._text.line_at(self.offset)}: in this DOT graph, {cause}")
