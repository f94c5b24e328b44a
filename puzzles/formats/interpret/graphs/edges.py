"""An edge list: two vertices a line, numbered or named, perhaps with a header, weights or the counts first."""

import re
from collections import Counter
from itertools import chain, dropwhile, pairwise, takewhile

from puzzles.boards.sudoku import SIZES
from puzzles.collection import Collection
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.graphs import WEIGHTS_IGNORED, NamedEdge, collect_edges
from puzzles.formats.candidate import CandidateReading, Fit, looks_like_data
from puzzles.formats.interpret.graphs import edge_rows, headers, in_brackets, neighbors, strays
from puzzles.formats.named import textbook
from puzzles.formats.syntax import brackets
from puzzles.formats.syntax.tables import (
    BLANKS,
    BORDER,
    DENIALS,
    Fields,
    is_numeric,
    require_closed_quotes,
    usual_width,
)
from puzzles.formats.syntax.text import Line, Text, is_comment, is_number

_TITLE_LINES = 5
_UNSHARED = {"0", "0.0", *(DENIALS - BLANKS)}
_SAMPLED_LINES = 200
_LONGEST_NAME = 80
_RUN_OF_CELLS = re.compile(r"[0-9.*_xX?-]{16,}")
_CELLS = re.compile(r"[0-9.*_xX?·•–—|+=-]*")
_TWO_EDGES = re.compile(r"[-–—] ?\w++[,;] \w++ ?[-–—]")
_SEVERAL_CELLS = re.compile(r"r\d\d?c\d\d?\W+r\d\d?c\d", re.IGNORECASE)
_NAME = re.compile(r"""[#@=]?\w[\w .'’&/()+-]*|\([^()]+\)""")


def read(text: Text, asked: bool) -> CandidateReading | None:
    candidate = _read_any(text, asked)
    if candidate:
        require_closed_quotes(text)
    return candidate


def _read_any(text: Text, asked: bool) -> CandidateReading | None:
    found = neighbors.read(text)
    if found is not None:
        return CandidateReading(found, fit=Fit.FAIR)
    if asked and text.clean.lstrip().startswith(("[", "{")):
        span = next(brackets.find_groups(text.clean, text.first_line), None)
        if span and not span.fault and (found := in_brackets.read(span.group, outermost=True)):
            return CandidateReading(found, text.outside(span.start, span.end))
    return _several_on_a_line(text) or _read_pairs(text, asked)


def _several_on_a_line(text: Text) -> CandidateReading | None:
    """Read “A-B, B-C” as two edges. Some name must stand on both sides of a dash, unlike in “CS-101, MA-202”."""
    if len(text.content) > _SAMPLED_LINES or not _TWO_EDGES.search(text.clean):
        return None
    lines = list(dropwhile(lambda line: not re.search(r"\w ?[-–—]+ ?\w", line[1]), text.content))
    edges = textbook.edges_in(re.sub(r"(?i)^\s*edges:", "", "\n".join(line for _, line in lines)))
    if {u for u, _ in edges}.isdisjoint(v for _, v in edges):
        return None
    return CandidateReading(collect_edges(edges, [], lines[0][0]), text.content[: -len(lines)], Fit.FAIR)


def _read_pairs(text: Text, asked: bool) -> CandidateReading | None:
    lines = [(number, line) for number, line in text.content if not BORDER.fullmatch(line)]
    delimiter = edge_rows.delimiter_of(lines)
    sample = edge_rows.split(lines[:_SAMPLED_LINES], delimiter)
    if not usual_width(sample) or (not asked and (_is_sparse_grid(lines, delimiter) or _are_cages(sample))):
        return None
    header = _named_header(sample)
    titles = [] if header else _titles(sample, dict(lines[:_TITLE_LINES]), delimiter)
    if not header and not asked and not _are_edges(sample[len(titles) :]):
        return None
    rows = edge_rows.split(lines, delimiter)[len(titles) :]
    if delimiter == edge_rows.WORDS:
        edge_rows.require_clashes(lines[len(titles) :])
    if delimiter:
        rows = sorted(rows + _edges_like_comments(text, rows, delimiter))
    sentences = strays.sentences(rows, header)
    prose = {row.line for row in sentences}
    rows = [row for row in rows if row.line not in prose]
    if not usual_width(rows):
        return None
    if header:
        found = _below_header(rows, header, _ends(header, set()))
    else:
        found = _without_known_header(rows)
    for title in titles:
        _note_title(found, title, rows)
    for row in sentences:
        found.note(
            f"line {row.line}: {quoted(dict(lines).get(row.line, '').strip())} was read as prose, not as an edge"
        )
    width = usual_width(sample)
    above = list(takewhile(lambda row: row != header and len(row.values) != width, rows))
    above = [row for row in above if len(" ".join(row.values).split()) > width + 1]
    unused = {row.line for row in titles + above + sentences}
    return CandidateReading(found, [line for line in lines if line[0] in unused], Fit.FAIR)


def _is_sparse_grid(lines: list[Line], delimiter: str) -> bool:
    """Tell whether this is a spreadsheet's grid, which may have givens in only two of its columns."""
    if len(lines) not in SIZES or delimiter not in (",", ";", "\t"):
        return False
    rows = [line.split(delimiter) for _, line in lines]
    return all(len(row) == len(rows) and all(len(value.strip()) <= 2 for value in row) for row in rows)


def _are_cages(rows: list[Fields]) -> bool:
    """Tell whether most rows list cells. Such a table must not open as a graph just because one sum is damaged."""
    return 2 * sum(any(map(_SEVERAL_CELLS.search, row.values)) for row in rows) > len(rows)


def _note_title(found: Collection, title: Fields, rows: list[Fields]) -> None:
    """Add a note where a title may as well be an edge or a vertex."""
    words = [value for value in title.values if value]
    if is_number(rows[-1].values[0]):
        return
    if len(words) == len(rows[-1].values):
        found.note(f"line {title.line}: this was read as a title, not as an edge")
    elif len(words) == 1 and " " not in words[0] and title.line + 1 >= rows[0].line:
        found.note(f"line {title.line}: {quoted(words[0])} was read as a title; if it is a vertex, move it to the end")


def _titles(rows: list[Fields], lines: dict[int, str], delimiter: str) -> list[Fields]:
    """Return the first lines, as far as they are words that name no vertex, and are set off from what follows."""
    titles: list[Fields] = []
    if len(rows) > 2 and all(len(row.values) == 1 for row in rows[:2]) and rows[1].line == rows[0].line + 1:
        return titles  # Several single words are vertices.
    for row, following in pairwise(rows[:_TITLE_LINES]):
        line = lines.get(row.line, "")
        names_below = {name for other in rows if other.line > row.line for name in other.values}
        words = [word for word in re.findall(r"\w+", line) if not word.isdigit()]
        is_set_off = following.line > row.line + 1 or len(list(filter(None, row.values))) != usual_width(rows)
        lacks_delimiter = delimiter not in ("", edge_rows.WORDS) and delimiter not in line
        above_numbers = not delimiter and all(map(is_number, following.values))
        if max(map(len, words), default=0) < 3 or names_below.intersection([*words, *row.values[:1]]):
            break
        if not (is_set_off or lacks_delimiter or above_numbers) or looks_like_data(line) or line[0].isdigit():
            break
        titles.append(row)
    return titles


def _edges_like_comments(text: Text, rows: list[Fields], delimiter: str) -> list[Fields]:
    """Return the edges that look like comments: “#blue,green” is one if #blue or green is a vertex elsewhere."""
    names = {name for row in rows for name in row.values if not is_number(name)}
    comments = [(number, line) for number, line in text.lines if is_comment(line) and re.match(r"[#%]\w", line)]
    width = len(rows[-1].values)
    return [
        row
        for row in edge_rows.split(comments, delimiter)
        if len(row.values) == width and names.intersection(row.values)
    ]


def _ends(header: Fields, names_below: set[str]) -> list[int]:
    is_wide = len(header.values) > 2 and not any(map(is_numeric, header.values))
    return headers.ends_of(header.values) or (headers.paired_ends(header.values, names_below) if is_wide else [])


def _named_header(rows: list[Fields]) -> Fields | None:
    for row, below in zip(rows[:_TITLE_LINES], [*rows[1:], None], strict=False):
        names_below = {name for other in rows if other.line > row.line for name in other.values}
        if _ends(row, names_below) and (below is None or len(below.values) >= len(row.values) - 1):
            is_prose = below is not None and len(row.values) > 2 and _RUN_OF_CELLS.search("".join(below.values[:1]))
            if not is_prose and not names_below.intersection(filter(None, row.values)):
                return row
    return None


def _are_edges(rows: list[Fields]) -> bool:
    """Tell whether most of these lines are edges. Those that are not will be refused by their number."""
    width = usual_width(rows)
    usual = [row.values for row in rows if len(row.values) == width]
    listed = {row.values[0] for row in rows if len(row.values) == 1}
    if usual and all(listed.issuperset(row[:2]) for row in usual):
        return True  # Its vertices are listed too.
    lone = sum(len(row.values) == 1 for row in rows)
    if not usual or 2 * len(usual) < len(rows) - min(lone, max(len(usual) - 2, 0)) or _is_sudoku(usual):
        return False
    if any(_RUN_OF_CELLS.fullmatch(field) and len(field) > 20 for row in rows for field in row.values):
        return False
    numbered = [row for row in usual if is_number(row[0]) and is_number(row[1])]
    if 2 * len(numbered) >= len(usual):
        return width <= 3 or (width < 6 and max(int(end) for row in numbered for end in row[:2]) > max(SIZES))
    named = [row[:2] for row in usual if all(_NAME.fullmatch(end) and len(end) <= _LONGEST_NAME for end in row[:2])]
    names = [name for edge in named for name in edge]
    has_weights = width == 3 and 2 * sum(is_numeric(row[2]) for row in usual) > len(usual)
    # Words in pairs are a graph only if some vertex is named twice.
    return (width == 2 or has_weights) and 4 * len(named) >= 3 * len(usual) and len(set(names)) < len(names)


def _is_sudoku(rows: list[list[str]]) -> bool:
    """Tell whether these rows are a Sudoku's.

    With a space between its boxes, it also has two or three fields a line.
    """
    with_blanks = [row for row in rows if any(_CELLS.fullmatch(end) and not _is_vertex(end) for end in row[:2])]
    if 3 * len(with_blanks) > len(rows) or sum("-" in row[:2] for row in rows) > 1:
        return True
    packed = ["".join(row) for row in rows if len(set(map(len, row))) == 1]
    side = len(packed[0]) if packed else 0
    sound = [row for row in packed if len(row) == side and _is_sudoku_row(row)]
    return side in SIZES and len(sound) >= max(side - 1, len(rows) - 1)


def _is_vertex(field: str) -> bool:
    return field in ("x", "X") or (is_number(field) and field == str(int(field)))


def _is_sudoku_row(row: str) -> bool:
    values = row.replace("0", "")
    return row.isdigit() and len(set(values)) == len(values) and max(row) <= str(min(len(row), 9))


def _below_header(rows: list[Fields], header: Fields, ends: list[int]) -> Collection:
    below = [row for row in rows if row.line > header.line]
    if not below:
        raise InputError(f"line {header.line}: no edges follow the header")
    others = [title for column, title in enumerate(header.values) if title and column not in ends]
    notes = [f"line {header.line}: the columns {quoted(', '.join(others), 60)} were ignored"] if others else []
    line = below[0].line
    below, lone = strays.take_lone_vertices(below, notes) if ends[0] == 0 else (below, [])
    edges = [_edge(row, ends, range(ends[1] + 1, len(header.values) + 1)) for row in below]
    _require_titles([row for row in rows if row.line < header.line], edges)
    if (column := headers.count_column(header.values, ends)) is not None:
        unshared = {row.line for row in below if "".join(row.values[column : column + 1]).lower() in _UNSHARED}
        lone += [name for row, edge in zip(below, edges, strict=True) if row.line in unshared for name in edge]
        edges = [edge for row, edge in zip(below, edges, strict=True) if row.line not in unshared]
        if unshared:
            title = quoted(header.values[column])
            notes.insert(0, f"line {min(unshared)}: rows with 0 or “no” under {title} are no edges")
    return collect_edges(edges, notes, line, lone=lone)


def _edge(row: Fields, ends: list[int], widths: range) -> NamedEdge:
    values = row.values
    while len(values) >= widths.stop and not values[-1]:
        values = values[:-1]
    if len(values) not in widths or not all(values[end] for end in ends):
        raise _no_edge(row)
    return values[ends[0]], values[ends[1]]


def _no_edge(row: Fields) -> InputError:
    return InputError(f"line {row.line}: {quoted(' '.join(row.values))} is not an edge like the others")


def _require_titles(rows: list[Fields], edges: list[NamedEdge]) -> None:
    names = {name for edge in edges for name in edge}
    for row in rows:
        words = " ".join(row.values).split()
        if looks_like_data(" ".join(words)) or (len(words) <= 4 and (words[0] in names or row.values[0] in names)):
            raise _no_edge(row)
        if len(words) <= 3 and words[0][0].isdigit():
            raise _no_edge(row)
        if len(words) <= 2 and words[-1] in names and not (words[-1].isdigit() and len(words[0]) > 3):
            raise _no_edge(row)


def _without_known_header(rows: list[Fields]) -> Collection:
    width = usual_width(rows)
    start = next(index for index, row in enumerate(rows) if len(row.values) == width)
    if ends := _ends_by_header(rows[start], rows[start + 1 :]):
        return _below_header(rows, rows[start], ends)
    notes = [WEIGHTS_IGNORED] if width > 2 else []
    if not any(is_number(value) for row in rows[:start] for value in row.values):
        start = 0 if all(len(row.values) == 1 for row in rows[:start]) else start
    above, (below, lone) = rows[:start], strays.take_lone_vertices(rows[start:], notes)
    if not below:
        raise _no_edge(rows[0])
    if width == 2 and not above and _are_counts(below[0], below[1:]):
        above, below = below[:1], below[1:]
    edges = [_edge(row, [0, 1], range(width, width + 1)) for row in below]
    counts = [row for row in above if len(row.values) <= 2 and all(map(is_number, row.values))]
    _require_titles([row for row in above if row not in counts], edges)
    _require_one_kind(below)
    if counts:
        return _counted(counts, edges, notes, lone)
    uses = Counter(chain.from_iterable(edges))
    for index, what in ((0, "header"), (-1, "footer")):
        if len(edges) > 1 and not is_number(edges[index][0]) and all(uses[name] == 1 for name in edges[index]):
            notes.append(f"line {below[index].line}: this was read as an edge; if it is a {what}, put # before it")
    return collect_edges(edges, notes, below[0].line, lone=lone)


def _ends_by_header(first: Fields, below: list[Fields]) -> list[int]:
    """Return the ends' columns if the first line is a header, with words where all other lines have numbers."""
    names_below = {name for row in below for name in row.values}
    if not below or any(map(is_numeric, first.values)) or names_below.intersection(filter(None, first.values)):
        return []
    ends = headers.paired_ends(first.values, names_below)
    for column in range(len(first.values)):
        if all(is_numeric(row.values[column]) for row in below if column < len(row.values)):
            return ends or headers.likely_ends(first.values)
    if not ends and headers.are_titles(first.values, names_below):
        return headers.likely_ends(first.values)
    return ends


def _require_one_kind(rows: list[Fields]) -> None:
    """Refuse a few words among numbers, since they are damage and not the names of new vertices."""
    worded = [row for row in rows if not (is_number(row.values[0]) and is_number(row.values[1]))]
    if worded and 2 * len(worded) < len(rows):
        raise _no_edge(worded[0])


def _are_counts(first: Fields, below: list[Fields]) -> bool:
    """Tell whether the first line is the numbers of vertices and edges, rather than an edge."""
    numbers = [value for row in (first, *below) for value in row.values]
    if not below or not all(map(is_number, numbers)):
        return False
    vertices, edges, *ends = map(int, numbers)
    if vertices < max(ends) + (min(ends) == 0):
        return False
    if edges in (len(below), len({frozenset(row.values) for row in below})):
        return True
    if edges > max(ends) and edges != vertices + 1 and len(below) > 2:
        raise InputError(
            f"line {first.line}: “{vertices} {edges}” may be the counts of vertices and edges, but {len(below)} "
            "edges follow; put # before it if it is the counts, or move it down if it is an edge"
        )
    return False


def _counted(rows: list[Fields], edges: list[NamedEdge], notes: list[str], lone: list[str]) -> Collection:
    vertices, *announced = (int(value) for row in rows for value in row.values)
    line, distinct = rows[0].line, len({frozenset(edge) for edge in edges})
    if announced and announced not in ([len(edges)], [distinct]):
        raise InputError(f"line {line}: {announced[0]:,} edges are announced, but {len(edges):,} follow")
    if not announced and vertices == len(edges) and vertices != len({name for edge in edges for name in edge}):
        return collect_edges(edges, [f"line {line}: this was read as the number of edges", *notes], line, lone=lone)
    what = "the counts of vertices and edges" if announced else "the number of vertices"
    return collect_edges(edges, [f"line {line}: this was read as {what}, not as an edge", *notes], line, vertices, lone)
