"""Formats that we know and do not read. Each is refused by its name, with what to do instead."""

import re

from puzzles.errors import InputError

_AS_GRAPH = "save it as GraphML or as an edge list"
_AS_TEXT = "copy the puzzle from it, and paste that"
_TIFF = "a TIFF image; save it as PNG, JPEG or PDF"
_PHONE_PHOTO = re.compile(rb"....ftyp(hei[cx]|avif|mif1)", re.DOTALL)
_BINARY = {
    b"II*\x00": _TIFF,
    b"MM\x00*": _TIFF,
    b"PK\x03\x04": "an archive, or an office document that is no .xlsx or .ods; copy the cells, or save them as CSV",
    b"\xd0\xcf\x11\xe0": "an old or a locked office document; copy the cells, or save them as .xlsx or CSV",
    b"7z\xbc\xaf": "a 7-Zip archive; unpack it first",
    b"Rar!\x1a": "a RAR archive; unpack it first",
    b"\x28\xb5\x2f\xfd": "packed with Zstandard; unpack it first",
    b"\x93NUMPY": "a NumPy array file; write it with numpy.savetxt",
    b"MATLAB 5.0": "a MATLAB data file; write the matrix as CSV",
    b"SQLite format 3": "an SQLite database; export the puzzles as CSV",
    b"PAR1": "a Parquet table; export it as CSV",
}
_TEXT = {
    r"\{\\rtf": f"a Rich Text (RTF) document; save it as plain text, or {_AS_TEXT}",
    r"<svg\b": "an SVG drawing; save it as PNG or PDF, or paste a screenshot of it",
    r"^%!PS": "a PostScript document; convert it to PDF",
    r"^SAVEFILE:41:Simon Tatham": "a saved game of Simon Tatham's puzzles; copy its game ID (Game, Specific)",
    r"^\*vertices\b": f"a Pajek network; {_AS_GRAPH}",
    r"^LEDA\.GRAPH": f"a LEDA graph; {_AS_GRAPH}",
    r"^nodedef>": f"a GDF graph; {_AS_GRAPH}",
    r"^dl[ ,]+n ?=": f"a UCINET DL network; {_AS_GRAPH}",
    r"^(NODE_COORD|EDGE_WEIGHT|EDGE_DATA)_SECTION": f"a TSPLIB instance; {_AS_GRAPH}",
    r"^(graph|flowchart) (TD|TB|BT|LR|RL);?$": f"a Mermaid diagram; {_AS_GRAPH}",
    r'"type"\s*:\s*"Topology"': "a TopoJSON map; convert it to GeoJSON",
    r"digraph6<<": "a directed graph in digraph6; convert it to graph6",
}
_SEARCHED_CHARACTERS = 20_000  # Each of these formats shows itself near its start.


def refuse_foreign_bytes(head: bytes) -> None:
    if _PHONE_PHOTO.match(head):
        raise InputError("it is a HEIC or AVIF image; save it as JPEG, or paste a screenshot of it")
    for start, what in _BINARY.items():
        if head.startswith(start):
            raise InputError(f"it is {what}")


def refuse_foreign_text(text: str) -> None:
    head = text[:_SEARCHED_CHARACTERS]
    for pattern, what in _TEXT.items():
        if sign := re.search(pattern, head, re.IGNORECASE | re.MULTILINE):
            line = 1 + head.count("\n", 0, sign.start())
            raise InputError(f"line {line}: this is {what}")
