"""Grids whose cells are parted by tabs, commas, semicolons or bars, and in which an empty cell is a blank."""

from dataclasses import replace

from puzzles.boards.sudoku import SIZES
from puzzles.errors import InputError
from puzzles.formats.assembly.symbols import EMPTY, share_of_cells, tidy
from puzzles.formats.interpret.grids.rows import BARS, DELIMITERS, SHORTEST_ROW, Row, split_words

_NEARLY_ALL = 0.9
_SPELLED_BLANKS = EMPTY - {"", "-", "–", "—", "X", "x"}


def split_into_cells(rows: list[Row]) -> list[Row] | None:
    """None unless one delimiter parts these rows into single cells."""
    for delimiter in DELIMITERS + "|":
        if delimiter == "|" and _spells_blanks(rows):
            break  # Bars are then only decoration, and two of them hold no empty cell.
        split = [replace(row, cells=_fields(row.text, delimiter)) for row in rows]
        cells = [cell for row in split if not row.is_dashes for cell in row.cells]
        wide_enough = max(len(row.cells) for row in split) >= SHORTEST_ROW
        if wide_enough and share_of_cells(cells) >= _NEARLY_ALL:
            return split
    return None


def _spells_blanks(rows: list[Row]) -> bool:
    return any(word in _SPELLED_BLANKS or word.startswith("0") for row in rows for word in split_words(row.text))


def _fields(text: str, delimiter: str) -> list[str]:
    if delimiter != "|":
        return [tidy(field) for field in text.split(delimiter)]
    fields = BARS.split(text.strip())
    if len(fields) > 2 and not fields[0] and not fields[-1]:
        fields = fields[1:-1]
    return ["-" if set(field.strip()) == {"-"} else tidy(field) for field in fields]


def with_even_ends(rows: list[Row], notes: list[str]) -> list[Row]:
    """Some programs leave out the empty cells that end a row, and others put a delimiter after the last cell."""
    widths = [len(row.cells) for row in rows]
    if len(set(widths)) == 1:
        return rows
    if any(cell in _SPELLED_BLANKS for row in rows for cell in row.cells):
        return [replace(row, cells=row.cells[:-1]) if row.cells[-1:] == [""] else row for row in rows]
    # A program that trims does so in every row. If only one row is short, it has more likely lost a cell.
    short = [row for row in rows if len(row.cells) < max(widths)]
    if len(short) < 2 or any(any(row.cells) and not row.cells[-1] for row in rows):
        return rows
    width = max(*widths, len(rows)) if len(rows) in SIZES else max(widths)
    notes.append(f"line {short[0].line}: rows that end early were filled up with blanks")
    return [replace(row, cells=row.cells + [""] * (width - len(row.cells))) for row in rows]


def without_margins(rows: list[Row]) -> list[Row]:
    """Drop the empty rows and columns around or between grids, where it is clear which ones they are."""
    width = len(rows[0].cells)
    if width in SIZES and len(rows) % width == 0:
        return rows
    filled_columns = [any(row.cells[column] for row in rows) for column in range(width)]
    for side in sorted(SIZES, key=lambda side: (side != width, side != len(rows), -side)):
        columns, kept = _kept(filled_columns, side), _kept([any(row.cells) for row in rows], side)
        if columns and len(columns) == side and kept:
            return [replace(rows[row], cells=[rows[row].cells[column] for column in columns]) for row in kept]
    filled_rows = sum(any(row.cells) for row in rows)
    if width in SIZES and 0 < filled_rows < width < len(rows):
        raise InputError(
            f"lines {rows[0].line}–{rows[-1].line}: {len(rows)} rows, "
            "and it is unclear which empty ones belong to the grid"
        )
    return rows


def _kept(filled: list[bool], side: int) -> list[int]:
    """Which of these rows or columns make up whole grids. Empty if that is unclear."""
    full = [index for index, is_filled in enumerate(filled) if is_filled]
    if not full:
        return []
    earliest_start, latest_start = max(full[-1] - side + 1, 0), min(full[0], len(filled) - side)
    if earliest_start == latest_start:
        return list(range(earliest_start, earliest_start + side))
    separators = range(side, len(filled), side + 1)
    if (len(filled) + 1) % (side + 1) == 0 and not any(filled[index] for index in separators):
        return [index for index in range(len(filled)) if index not in separators]
    return full if len(full) % side == 0 else []
