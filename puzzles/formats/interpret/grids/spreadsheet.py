"""Grids whose cells are parted by tabs, commas, semicolons or bars, and in which an empty cell is a blank."""

from dataclasses import replace

from puzzles.boards.sudoku import SIZES
from puzzles.formats.assembly.symbols import EMPTY, share_of_cells, tidy
from puzzles.formats.interpret.grids.rows import BARS, DELIMITERS, SHORTEST_ROW, Row, split_words

_NEARLY_ALL = 0.9
_SPELLED_BLANKS = EMPTY - {"", "-", "–", "—", "X", "x"}


def split_into_cells(rows: list[Row]) -> list[Row] | None:
    """Split the rows into cells, or return None unless one delimiter does that."""
    for delimiter in DELIMITERS + "|":
        if delimiter == "|" and _spells_blanks(rows):
            break  # Bars are then only decoration, and two of them hold no empty cell.
        if delimiter != "|" and not any(delimiter in row.text for row in rows):
            continue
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
    """Make the rows equally long. Some programs leave out a row's last empty cells, and others add a delimiter."""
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
