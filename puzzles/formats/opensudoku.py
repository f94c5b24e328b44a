"""OpenSudoku XML: <game data="81 digits"/>."""

import re
from xml.parsers import expat

from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError
from puzzles.formats.cells import to_sudoku
from puzzles.formats.text import Text


def read(text: Text) -> Collection | None:
    start = re.search(r"^\s*(<\?xml|<!DOCTYPE|<opensudoku|<game\b)", text.clean, re.IGNORECASE | re.MULTILINE)
    if not start:
        return None
    if declaration := re.search(r"<!ENTITY", text.clean, re.IGNORECASE):
        raise InputError(f"line {text.line_at(declaration.start())}: XML entities are not read")
    found, offset = Collection(), text.line_at(start.start(1)) - 1
    parser = expat.ParserCreate("utf-8")

    def element(tag: str, attributes: dict[str, str]) -> None:
        if tag.lower() != "game":
            return
        line, data = offset + parser.CurrentLineNumber, attributes.get("data", "").strip()
        try:
            if len(data) != 81:
                raise InputError(f"line {line}: the game has {len(data)} cells, not 81")
            found.add(Sheet(to_sudoku(data, [line])))
        except InputError as error:
            found.errors.append(str(error))

    parser.StartElementHandler = element
    try:
        parser.Parse(text.clean[start.start(1) :].encode(errors="replace"), True)
    except expat.ExpatError as error:
        found.errors.append(f"line {offset + error.lineno}: the XML is broken ({expat.ErrorString(error.code)})")
    if not found and not found.errors:
        raise InputError('this XML has no <game data="…"/> element, so it is no OpenSudoku file')
    return found
