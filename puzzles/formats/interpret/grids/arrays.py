"""Lists of cells and lists of rows, as tables."""

from collections import Counter
from math import isqrt

from puzzles.boards.sudoku import CELL_COUNTS, SIZES, SIZES_IN_WORDS
from puzzles.errors import InputError
from puzzles.formats.assembly.entries import CellTable, Entry
from puzzles.formats.assembly.matrices import looks_like_matrix
from puzzles.formats.assembly.pencil_marks import is_group
from puzzles.formats.assembly.symbols import is_cell, tidy, wrong_count
from puzzles.formats.syntax.brackets import Group, rows_by_line

_FEWEST_CELLS = 12  # A 4×4 that has lost a row.


def _are_cells(words: list[str]) -> bool:
    counts = Counter(map(tidy, words))
    cells = sum(count for word, count in counts.items() if is_cell(word) or (is_group(word) and len(word) < 8))
    return len(words) >= _FEWEST_CELLS and 4 * cells >= 3 * len(words)


def read(group: Group) -> Entry | None:
    """Read a list as one grid, or return None if it is no attempt at one."""
    if group.is_flat:
        return _entry(group, [group]) if _are_cells(group.words) else None
    rows = [_with_marks_joined(row) for row in group.groups]
    if group.is_record or len(group.words) > 1 or not all(row.is_flat for row in rows):
        return None
    width = Counter(len(row.items) for row in rows).most_common(1)[0][0]
    words = [word for row in rows for word in row.words]
    is_square = {len(row.items) for row in rows} == {len(rows)}
    if is_square and not group.words and looks_like_matrix(words):
        return Entry(group.line, [CellTable(words, [row.line for row in rows])])
    are_puzzles = width > max(SIZES) or (width == 16 and len(rows) not in (15, 16, 17))
    if width < min(SIZES) or (are_puzzles and not is_square) or not _are_cells(words):
        return None
    return _entry(group, rows)


def _with_marks_joined(row: Group) -> Group:
    """Join the cells of a row that are lists of candidates. Equally long lists are the rows of a grid instead."""
    cells = row.groups
    if not cells or row.is_record or not all(cell.is_flat for cell in cells):
        return row
    if not all(cell.words == sorted(set(cell.words)) and is_group("".join(cell.words)) for cell in cells):
        return row
    joined = [
        item._replace(value="".join(item.value.words)) if isinstance(item.value, Group) else item for item in row.items
    ]
    return Group(row.line, joined)


def _entry(group: Group, rows: list[Group]) -> Entry:
    try:
        table = _flat_table(group) if group.is_flat else _table_of_rows(group, rows)
    except InputError as error:
        remains = CellTable([tidy(word) for row in rows for word in row.words], [row.line for row in rows])
        return Entry(group.line, fault=str(error), remains=remains)
    return Entry(group.line, [table])


def _flat_table(group: Group) -> CellTable:
    cells = [tidy(word) for word in group.words]
    if group.ends_with_comma and "" in cells and len(cells) + 1 in CELL_COUNTS:
        cells.append("")
    side = isqrt(len(cells))
    if len(cells) not in CELL_COUNTS and not (side**2 == len(cells) and looks_like_matrix(cells)):
        rows = rows_by_line(group)
        width = Counter(map(len, rows)).most_common(1)[0][0]
        odd = [row for row in rows if len(row) != width]
        line = odd[0][0].line if len(odd) == 1 else group.line
        raise InputError(f"line {line}: a list of {wrong_count(len(cells))}")
    return CellTable(cells, [item.line for item in group.items[::side]])


def _table_of_rows(group: Group, rows: list[Group]) -> CellTable:
    side = Counter(len(row.items) for row in rows).most_common(1)[0][0]
    has_holes = any("" in row.words for row in rows)
    if has_holes and len(rows) == side + 1 and len(rows) in SIZES:
        side += 1
    cells: list[str] = []
    for number, row in enumerate(rows, 1):
        words = row.words
        if has_holes and row.ends_with_comma and len(words) == side - 1:
            words.append("")
        if len(words) != side:
            raise InputError(f"line {row.line}: row {number} has {len(words)} cells, not {side}")
        cells += map(tidy, words)
    if side not in SIZES:
        raise InputError(f"line {group.line}: rows of {side} cells, but a side must be {SIZES_IN_WORDS}")
    if len(rows) != side or any(group.words):
        raise InputError(f"line {group.line}: the grid has {len(group.items)} rows, not {side}")
    return CellTable(cells, [row.line for row in rows])
