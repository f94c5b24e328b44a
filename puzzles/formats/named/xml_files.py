"""XML is parsed here, and its root element decides who reads it."""

import re
from xml.parsers import expat

from puzzles.collection import Collection
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.leftovers import require_harmless_around
from puzzles.formats.assembly.pairing import make_sense
from puzzles.formats.named import by_networkx, saved_games
from puzzles.formats.named.saved_games import Element
from puzzles.formats.syntax.text import Text

_START = re.compile(r"^[ \t]*+(<\?xml|<!DOCTYPE|<(?:opensudoku|ksudoku|game|graphml|gexf)\b)", re.I | re.MULTILINE)
_GRAPH_ELEMENTS = {"source", "target"}


def read(text: Text) -> Collection | None:
    opening = _START.search(text.clean)
    if not opening:
        return None
    if declaration := re.search(r"<!ENTITY", text.clean, re.IGNORECASE):
        raise InputError(f"line {text.line_at(declaration.start())}: XML entities are not read")
    start, end = opening.start(1), max(text.clean.rfind(">") + 1, opening.end())
    require_harmless_around(text, start, end, "the XML")
    document = re.sub(r"^<\?xml[^>\n]*>", "", text.clean[start:end])  # It may name an encoding that is long undone.
    elements, fault = _parse(document, text.line_at(start))
    root = elements[0] if elements else Element("", {}, text.line_at(start))
    if root.tag in ("graphml", "gexf"):
        if fault:
            raise InputError(fault)
        _require_every_edge(elements)
        return by_networkx.read_xml(document, root.tag, root.line)
    found = make_sense(saved_games.read(elements))
    if fault:
        found.errors.append(fault)
    if not found and not found.errors:
        raise InputError(
            f"line {root.line}: this XML, {quoted(root.tag)}, is not from OpenSudoku or KSudoku, nor GraphML or GEXF"
        )
    return found


def _parse(document: str, first_line: int) -> tuple[list[Element], str]:
    """The elements in their order, as far as the XML is whole, and what is wrong with the rest."""
    elements: list[Element] = []
    parser = expat.ParserCreate("utf-8")

    def start(tag: str, attributes: dict[str, str]) -> None:
        elements.append(Element(tag.lower().rpartition(":")[2], attributes, first_line + parser.CurrentLineNumber - 1))

    def characters(data: str) -> None:
        elements[-1].text.append(data)

    parser.StartElementHandler, parser.CharacterDataHandler = start, characters
    try:
        parser.Parse(document.encode(errors="replace"), True)
    except expat.ExpatError as error:
        return elements, f"line {first_line + error.lineno - 1}: the XML is broken ({expat.ErrorString(error.code)})"
    return elements, ""


def _require_every_edge(elements: list[Element]) -> None:
    """networkx passes over what it does not know, and calls a missing vertex None."""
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
