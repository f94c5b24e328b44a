"""A Matrix Market file as a graph's adjacency matrix, read by SciPy."""

import io
import re

from puzzles.boards.graph import require_size
from puzzles.errors import InputError, printable, quoted
from puzzles.formats.assembly.graphs import DIRECTIONS_IGNORED, WEIGHTS_IGNORED, collect
from puzzles.formats.candidate import CandidateReading
from puzzles.formats.syntax.tables import is_numeric
from puzzles.formats.syntax.text import Line, Text, is_number

_BANNER = re.compile(r"^[ \t]*+%%?MatrixMarket\b(.*)", re.IGNORECASE | re.MULTILINE)
_VALUES = {"pattern": 0, "integer": 1, "real": 1, "double": 1, "complex": 2}  # How many numbers an entry has.


def read(text: Text) -> CandidateReading | None:
    banner = _BANNER.search(text.clean)
    if not banner:
        return None
    start, words = text.line_at(banner.start()), banner[1].lower().split()
    body = [line for line in text.content if line[0] > start]
    if len(words) != 4 or words[1] not in ("coordinate", "array") or words[2] not in _VALUES or not body:
        raise InputError(f"line {start}: the Matrix Market header is damaged, or nothing follows it")
    vertices = _check(body, sparse=words[1] == "coordinate", values=_VALUES[words[2]])
    from scipy.io import mmread
    from scipy.sparse import coo_array

    document = "\n".join(["%%MatrixMarket " + " ".join(words), *(line.strip() for _, line in body), ""])
    try:
        matrix = coo_array(mmread(io.BytesIO(document.encode())))
    except (ValueError, OverflowError, RuntimeError) as error:
        cause = re.sub(r"^Line \d+: ", "", printable(str(error))[:200])
        raise InputError(f"line {start}: this Matrix Market file is damaged ({cause})") from None
    filled = matrix.data != 0
    edges = list(zip(matrix.row[filled].tolist(), matrix.col[filled].tolist(), strict=True))
    notes = [WEIGHTS_IGNORED] if (matrix.data[filled] != 1).any() else []
    if {(v, u) for u, v in edges} != set(edges):
        notes.append(DIRECTIONS_IGNORED)
    return CandidateReading(collect(vertices, edges, notes), [line for line in text.content if line[0] < start])


def _check(body: list[Line], sparse: bool, values: int) -> int:
    """Check the file, and return its number of vertices. SciPy would allocate any size, and overlook extra fields."""
    (number, line), *entries = body
    sizes = line.split()
    if len(sizes) != (3 if sparse else 2) or not all(map(is_number, sizes)):
        raise InputError(f"line {number}: {quoted(line)} is not the size of a matrix")
    vertices = int(sizes[0])
    if vertices != int(sizes[1]):
        raise InputError(f"line {number}: a {sizes[0]}×{sizes[1]} matrix is not square, so it is no graph")
    require_size(vertices, f"line {number}: ")
    if sparse and int(sizes[2]) != len(entries):
        raise InputError(f"line {number}: {int(sizes[2]):,} entries are announced, but {len(entries):,} follow")
    indices = 2 if sparse else 0
    for number, line in entries:
        fields = line.split()
        inside = all(is_number(index) and 1 <= int(index) <= vertices for index in fields[:indices])
        if len(fields) != indices + values or not inside or not all(map(is_numeric, fields)):
            raise InputError(f"line {number}: {quoted(line)} is no entry of this {vertices}×{vertices} matrix")
    return vertices
