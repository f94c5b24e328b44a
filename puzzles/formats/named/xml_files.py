"""An XML document, whose root element decides who reads it."""

import re

from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.pairing import assemble
from puzzles.formats.candidate import CandidateReading
from puzzles.formats.named import by_networkx, saved_games
from puzzles.formats.syntax import xml
from puzzles.formats.syntax.text import Text
from puzzles.formats.syntax.xml import Element

_START = re.compile(r"^[ \t]*+(<\?xml|<!DOCTYPE|<(?:opensudoku|ksudoku|game|graphml|gexf)\b)", re.I | re.MULTILINE)
_WEB_PAGE = re.compile(r"\A\s*+(?:<\?xml[^>]*+>\s*+)?<(?:!DOCTYPE )?html\b", re.IGNORECASE)
_GRAPH_ELEMENTS = {"source", "target"}


def read(text: Text) -> CandidateReading | None:
    opening = _START.search(text.clean)
    if not opening or _WEB_PAGE.search(text.clean):
        return None
    start, end = opening.start(1), max(text.clean.rfind(">") + 1, opening.end())
    document = re.sub(r"^<\?xml[^>\n]*>", "", text.clean[start:end])  # It may name an encoding that is long undone.
    elements, fault = xml.parse(document, text.line_at(start))
    root = elements[0] if elements else Element("", {}, text.line_at(start))
    if root.tag in ("graphml", "gexf"):
        if fault:
            raise InputError(fault)
        _require_every_edge(elements)
        return CandidateReading(by_networkx.read_xml(document, root.tag, root.line), text.outside(start, end))
    found = assemble(saved_games.read(elements))
    if fault:
        found.errors.append(fault)
    if not found and not found.errors:
        raise InputError(
            f"line {root.line}: this XML, {quoted(root.tag)}, is not from OpenSudoku or KSudoku, nor GraphML or GEXF"
        )
    return CandidateReading(found, text.outside(start, end))


def _require_every_edge(elements: list[Element]) -> None:
    """Refuse a damaged edge. networkx would pass over what it does not know, and call a missing vertex None."""
    last_graph = ""
    for element in elements:
        ends = _GRAPH_ELEMENTS.intersection(element.attributes)
        is_whole = ends == _GRAPH_ELEMENTS and element.tag == "edge"
        has_lost_tag = "source=" in "".join(element.text)
        if has_lost_tag or ((ends or element.tag == "edge") and not is_whole):
            raise InputError(f"line {element.line}: here is an edge that is not <edge source=… target=…>")
        if element.tag == "node" and "id" not in element.attributes:
            raise InputError(f"line {element.line}: this <node> has no id")
        if element.tag == "graph" and last_graph == "node":
            raise InputError(f"line {element.line}: graphs inside vertices are not read; flatten the graph first")
        if element.tag in ("node", "edge", "graph"):
            last_graph = element.tag
