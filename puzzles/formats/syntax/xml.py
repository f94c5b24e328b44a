"""XML as a list of its elements, each with its line."""

from dataclasses import dataclass, field
from xml.parsers import expat

from puzzles.errors import InputError


@dataclass
class Element:
    tag: str
    attributes: dict[str, str]
    line: int
    text: list[str] = field(default_factory=list)


def parse(document: str, first_line: int) -> tuple[list[Element], str]:
    """Return the elements in their order, as far as the XML is whole, and what is wrong with the rest."""
    if (declaration := document.upper().find("<!ENTITY")) >= 0:
        line = first_line + document.count("\n", 0, declaration)
        raise InputError(f"line {line}: XML entities are not read")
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
