"""A table of cages with a header. Without the columns that only name or annotate a cage, its rows are rule lines."""

import re

from puzzles.formats.assembly.entries import Piece, Remark
from puzzles.formats.syntax import tables

_CELLS = re.compile(r"cells|squares|positions|coordinates", re.IGNORECASE)
_HARMLESS = re.compile(r"#|(cage[ _]?)?(id|no\.?|name|label|size|count|colou?r)|cage|notes?|remarks?|comments?", re.I)
_LONGEST_HEADER = 200


def without_harmless_columns(pieces: list[Piece]) -> list[Piece]:
    kept: list[Piece] = []
    delimiter = ""
    titles: list[str] = []
    for piece in pieces:
        if not isinstance(piece, Remark):
            titles = []
        elif _CELLS.search(piece.text) and len(piece.text) < _LONGEST_HEADER and not re.search(r"\d", piece.text):
            delimiter = tables.delimiter_of([piece])
            titles = tables.split(piece.text, delimiter) if delimiter else []
        if titles and isinstance(piece, Remark) and len(fields := tables.split(piece.text, delimiter)) == len(titles):
            pairs = zip(titles, fields, strict=True)
            piece = Remark(piece.line, " ".join(field for title, field in pairs if not _HARMLESS.fullmatch(title)))
        kept.append(piece)
    return kept
