"""Making tables from a stretch of rows. Rows that make no whole grid are reported, never dropped."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from puzzles.boards.sudoku import SIZES, SIZES_IN_WORDS
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.entries import CellTable, Entry, Piece, Remark, broken, noted
from puzzles.formats.assembly.matrices import looks_like_matrix
from puzzles.formats.assembly.symbols import EMPTY, count_repeats, wrong_count
from puzzles.formats.interpret.grids import spreadsheet
from puzzles.formats.interpret.grids.boxes import drawn_boxes
from puzzles.formats.interpret.grids.labels import counts_up, without_labels
from puzzles.formats.interpret.grids.placement import grids_on
from puzzles.formats.interpret.grids.rows import (
    DELIMITERS,
    SHORTEST_ROW,
    Row,
    split_by_position,
    split_cells,
    split_words,
)

Paragraph = list[Row]
_SMALL_SYMBOLS = EMPTY | set("1234")
_SAMURAI_SIDE = 21
_SIZE_LINE = re.compile(r"\s*(\d{1,2})[\s,;x]+(\d{1,2})[\s,;]*")


def read_stretch(paragraphs: list[Paragraph]) -> Iterator[Piece]:
    """Read each paragraph as one grid or several. Other paragraphs may be the bands of one grid."""
    bands: list[Paragraph] = []
    for paragraph in paragraphs:
        if all(map(_is_short, paragraph)):
            yield from map(_beside_a_grid, paragraph)
            continue
        try:
            pieces = _read_paragraph(paragraph)
        except InputError:
            bands.append(paragraph)
        else:
            yield from _read_bands(bands)
            yield from pieces
            bands = []
    yield from _read_bands(bands)


def _read_bands(bands: list[Paragraph]) -> list[Piece]:
    if not bands:
        return []
    rows = [replace(row, after_border=row.after_border or row is band[0]) for band in bands for row in band]
    heights = set(map(len, bands))
    if heights == {1}:
        rows = [band[0] for band in bands]  # Double spacing draws no boxes.
    try:
        pieces = _read_paragraph(rows)
        # Uneven bands may add up by chance, and then every grid would be cut at the wrong row.
        grids = [piece for piece in pieces if isinstance(piece, Entry) and piece.tables]
        if len(grids) > 1 and len(heights) > 1:
            raise InputError(f"lines {rows[0].line}–{rows[-1].line}: it is unclear where each grid starts")
    except InputError as error:
        return _report(bands, str(error))
    return pieces


def _report(bands: list[Paragraph], fault: str) -> list[Piece]:
    rows = [row for band in bands for row in band]
    if len(bands) > 1 and (len(bands) == len(rows) < SHORTEST_ROW or all(map(_is_most_of_a_grid, bands))):
        return [piece for band in bands for piece in _read_bands([band])]
    if len(rows) == 1:
        return [_beside_a_grid(rows[0])]
    cells = [cell for row in rows for cell in split_cells(row.text)]
    if len(rows) in (_SAMURAI_SIDE, _SAMURAI_SIDE + 1) and len(cells) > _SAMURAI_SIDE**2 / 2:
        fault = f"line {rows[0].line}: these rows look like a samurai, but make no outline of whole grids"
    return [Entry(rows[0].line, fault=fault, remains=CellTable(cells, [row.line for row in rows]))]


def _is_most_of_a_grid(band: Paragraph) -> bool:
    return 2 * len(band) > len(split_cells(band[0].text)) + 1


def _is_short(row: Row) -> bool:
    if max(map(row.text.count, DELIMITERS + "|")) >= SHORTEST_ROW - 1:
        return False
    return len(split_cells(row.text)) < SHORTEST_ROW or bool(_SIZE_LINE.fullmatch(row.text) and _is_size(row))


def _is_size(row: Row) -> bool:
    """Tell whether a row is a size, such as “9 9” for the grid or “2 3” for its boxes."""
    match = _SIZE_LINE.fullmatch(row.text)
    if not match:
        return False
    height, width = int(match[1]), int(match[2])
    return (height == width and height in SIZES) or (min(height, width) > 1 and height * width in SIZES)


def _beside_a_grid(row: Row) -> Piece:
    """Account for a line of cells that belongs to no grid. A size, a number or a word is harmless."""
    words, cells, text = split_words(row.text), split_cells(row.text), quoted(row.text.strip())
    is_number = len(words) == 1 and re.fullmatch(r"[1-9]\d{0,3}|\d{1,2}\.\d{1,2}", words[0])
    if is_number or "©" in row.text or _is_size(row) or counts_up(cells) or not any(map(str.isdigit, "".join(cells))):
        return Remark(row.line, row.text)
    if len(words) in (2, 3) and all(len(word) < 3 and word.isdigit() for word in words):
        return broken(row.line, f"{text} may be an edge or a part of a row, but belongs to no graph or grid")
    if len(cells) >= 16 or ".." in row.text or (len(words) in (1, len(cells)) and "0" in cells):
        return broken(row.line, f"{len(cells)} cells are no whole puzzle; a 9×9 has 81, or 9 rows of 9", cells)
    return noted(row.line, f"{text} was not read as a part of a puzzle")


def _read_paragraph(rows: Paragraph) -> list[Piece]:
    """Read a paragraph's grids. A size, date or rating may look like a row, but does not have the right width."""
    start, end = 0, len(rows)
    while start < end - 1 and _is_short(rows[start]):
        start += 1
    while start < end - 1 and _is_short(rows[end - 1]):
        end -= 1
    widths = [len(split_cells(row.text)) for row in rows]
    usual = Counter(widths[start:end]).most_common(1)[0][0]
    spans = [(start, end), (0, len(rows))]
    if not any(delimiter in row.text for row in rows[start:end] for delimiter in DELIMITERS):
        spans.append((start + int(widths[start] != usual), end - int(widths[end - 1] != usual)))
    errors = []
    for first, last in dict.fromkeys(spans):
        try:
            return [*map(_beside_a_grid, rows[:first] + rows[last:]), *_entries(rows[first:last])]
        except InputError as error:
            errors.append(error)
    raise errors[0]


def _entries(rows: list[Row]) -> list[Entry]:
    notes: list[str] = []
    return [entry for grid in _with_cells(rows, notes) if grid for entry in _entries_of(grid, notes)]


def _entries_of(rows: list[Row], notes: list[str]) -> list[Entry]:
    if _are_small_puzzles(rows):
        return [_small_puzzle(row) for row in rows]
    side = _require_even_rows(rows)
    if len(rows) == 9 and side in (18, 27):
        starts = range(0, side, 9)
        return [Entry(rows[0].line, [_table(rows, start, 9) for start in starts], notes=notes)]
    is_square = side == len(rows) and (
        SHORTEST_ROW <= side < _SAMURAI_SIDE or looks_like_matrix(_table(rows, 0, side).cells)
    )
    if is_square and side not in SIZES:
        return [Entry(rows[0].line, [_table(rows, 0, side)])]  # A matrix, or a grid without the usual boxes.
    if side not in SIZES:
        raise InputError(f"line {rows[0].line}: rows of {side} cells, but a side must be {SIZES_IN_WORDS}")
    if len(rows) % side:
        raise InputError(f"lines {rows[0].line}–{rows[-1].line}: the grid has {len(rows)} rows, not {side}")
    return [_grid(rows[start : start + side], notes) for start in range(0, len(rows), side)]


def _with_cells(rows: list[Row], notes: list[str]) -> list[list[Row]]:
    """Split each row into cells, in the way that this paragraph is written. A spreadsheet may have several grids."""
    in_columns = spreadsheet.split_into_cells(rows)
    if in_columns is None:
        solid = _without_borders(_drawn(rows))
        return [without_labels(solid)] if solid else []
    rows = spreadsheet.with_even_ends(_without_borders(in_columns), notes)
    if not any(any(row.cells) for row in rows):
        is_empty_grid = len(rows) in SIZES and len(rows[0].cells) == len(rows)
        return [rows] if is_empty_grid else []
    rows = without_labels(rows)
    if not any(rows[0].cells) and rows[1].after_border and not rows[2 % len(rows)].after_border:
        # A Markdown table must have a header, if only an empty one.
        if len(rows) == len(rows[0].cells) + 1:
            rows = rows[1:]
        else:
            notes.append(f"line {rows[0].line}: the table's empty header was read as the grid's first row")
    _require_even_rows(rows)
    return grids_on(rows)


def _drawn(rows: list[Row]) -> list[Row]:
    split = [replace(row, cells=split_cells(row.text)) for row in rows]
    solid = [row for row in split if not row.is_dashes]
    spells_blanks = any(EMPTY.intersection(row.cells) for row in solid)
    if not spells_blanks and all(split_by_position(row.text) for row in solid):
        return [row if row.is_dashes else replace(row, cells=split_by_position(row.text)) for row in split]
    return [row for row in split if row.cells]


def _without_borders(rows: list[Row]) -> list[Row]:
    """Drop the borders. A line of dashes is a row only if the grid needs it, and marks its blanks in no other way."""
    solid = [row for row in rows if not row.is_dashes]
    side = Counter(len(row.cells) for row in solid or rows).most_common(1)[0][0] if rows else 0
    dashes = [row for row in rows if row.is_dashes and len(row.cells) == side]
    blanks = {cell for row in solid + dashes for cell in row.cells if cell in EMPTY}
    count = len(solid) + len(dashes)
    rows_too = side in SIZES and len(blanks) == 1 and count % side == 0 and (len(solid) % side or not solid)
    kept: list[Row] = []
    border_before = False
    for row in rows:
        if row.is_dashes and not (rows_too and len(row.cells) == side):
            border_before = True
        else:
            kept.append(replace(row, after_border=True) if border_before else row)
            border_before = False
    return kept


def _require_even_rows(rows: list[Row]) -> int:
    widths = Counter(len(row.cells) for row in rows)
    side = max(widths, key=lambda width: (widths[width], width in SIZES))
    for index, row in enumerate(rows):
        if len(row.cells) != side:
            raise InputError(f"line {row.line}: row {index % side + 1} has {len(row.cells)} cells, not {side}")
    return side


def _table(rows: list[Row], first_column: int, side: int) -> CellTable:
    cells = [cell for row in rows for cell in row.cells[first_column : first_column + side]]
    return CellTable(cells, [row.line for row in rows])


def _grid(rows: list[Row], notes: list[str]) -> Entry:
    table = _table(rows, 0, len(rows))
    try:
        table.boxes = drawn_boxes(rows)
    except InputError as error:
        return Entry(rows[0].line, fault=str(error))
    return Entry(rows[0].line, [table], notes=list(notes))


def _are_small_puzzles(rows: list[Row]) -> bool:
    """Tell whether lines of 16 cells are 4×4 puzzles: they stop at 4, and make no sound 16×16."""
    small = [row for row in rows if len(row.cells) == 16 and _SMALL_SYMBOLS.issuperset(row.cells)]
    if len(rows) == 16 and all(len(row.cells) == 16 for row in rows):
        with_givens = [row for row in small if not EMPTY.issuperset(row.cells)]
        return len(with_givens) >= 15 and count_repeats(_table(rows, 0, 16)) >= 16
    return 2 * len(small) >= len(rows) and (len(small) == len(rows) or len(rows) not in (15, 16, 17))


def _small_puzzle(row: Row) -> Entry:
    if len(row.cells) != 16:
        return broken(row.line, wrong_count(len(row.cells)), row.cells)
    return Entry(row.line, [CellTable(row.cells, [row.line])])
