"""The sheets of an .xlsx or .ods file, read by python-calamine."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from xml.parsers import expat

from puzzles.errors import InputError, printable, quoted
from puzzles.formats.syntax.text import MAX_BYTES, PlacedLine

MOST_CELLS = 4_000_000  # Of all sheets, each counted as the rectangle from A1 to its farthest value.
_MARGIN = 2  # A grid's last rows or columns may be empty, and a file does not store those.
_NARROWEST_GRID = 3
_LONGEST_CELL = 3  # Longer values beside a grid are notes.
_CELL_NAME = re.compile(r"\$?([A-Za-z]+)\$?([0-9]+)")
_USUAL_NAME = re.compile(r"(sheet|tabelle|feuille?|hoja|foglio|blad|table) ?\d*", re.IGNORECASE)


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04") and (b"xl/workbook.xml" in data or b"opendocument.spreadsheet" in data[:200])


def sheets_of(data: bytes) -> list[list[PlacedLine]]:
    """Return the lines of each sheet that has any values."""
    with _blaming_the_file():
        _require_limits(data)
        from python_calamine import CalamineWorkbook

        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = {name: workbook.get_sheet_by_name(name).to_python(False) for name in workbook.sheet_names}
    tables = {name: [[_written(value) for value in row] for row in rows] for name, rows in sheets.items()}
    return [_lines(name, rows) for name, rows in tables.items() if any(map(any, rows))]


@contextmanager
def _blaming_the_file() -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit, ImportError):
        raise
    except BaseException as error:  # The library's panics are no Exceptions.
        raise InputError(f"this workbook is damaged ({printable(str(error))[:200]})") from None


def _require_limits(data: bytes) -> None:
    """Refuse a workbook that is too large. The library would unpack any size, and allocate every cell."""
    extent = _Extent()
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
            raise InputError(f"this workbook unpacks to more than {MAX_BYTES // 2**20} MB; save its table as CSV")
        for member in archive.infolist():
            content = archive.read(member)  # This fails if it is larger than the archive says.
            if b"sheetData" in content or member.filename == "content.xml":
                parser = expat.ParserCreate()
                parser.StartElementHandler = extent.visit
                parser.Parse(content, True)


class _Extent:
    """A counter of the sheets' cells, which is fed their XML."""

    def __init__(self) -> None:
        self._before = 0  # The cells of earlier sheets.
        self._row = self._column = self._rows = self._columns = 0

    def visit(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        values = {name.rpartition(":")[2]: value for name, value in attributes.items()}
        if tag in ("sheetData", "table"):
            self._before += self._rows * self._columns
            self._row = self._column = self._rows = self._columns = 0
        elif tag in ("row", "table-row"):
            self._row = int(values.get("r", self._row + _repeats(values, "rows")))
            self._column = 0
        elif tag in ("c", "table-cell", "covered-table-cell"):
            self._column += _repeats(values, "columns")
            if name := _CELL_NAME.fullmatch(values.get("r", "")):
                self._column, self._row = _column_number(name[1]), int(name[2])
        if tag in ("v", "is", "f") or any("value" in name or name == "formula" for name in values):
            self._rows, self._columns = max(self._rows, self._row), max(self._columns, self._column)
            if self._before + self._rows * self._columns > MOST_CELLS:
                raise InputError(f"row {self._row}: this workbook spans more than {MOST_CELLS:,} cells")


def _repeats(attributes: dict[str, str], what: str) -> int:
    return abs(int(attributes.get(f"number-{what}-repeated", 1)))


def _column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number


def _written(value: object) -> str:
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        value = int(value)
    return " ".join(str(value).split())


def _lines(name: str, rows: list[list[str]]) -> list[PlacedLine]:
    sheet = f"sheet {quoted(name)}"
    notes = _take_notes(rows)
    if len(rows[0]) >= _NARROWEST_GRID:
        rows = [row + [""] * _MARGIN for row in rows]
        rows += [[""] * len(rows[0])] * _MARGIN
    lines = [(sheet, "" if _USUAL_NAME.fullmatch(name) else f"# {name}")]
    lines += [(f"{sheet}, row {number}", "\t".join(row)) for number, row in enumerate(rows, 1)]
    return lines + [(f"{sheet}, row {number}", note) for number, note in notes]


def _take_notes(rows: list[list[str]]) -> list[tuple[int, str]]:
    """Clear the columns of words that stand apart from a grid of short cells, and return them with their rows."""
    counts = [sum(0 < len(value) <= _LONGEST_CELL for value in column) for column in zip(*rows, strict=True)]
    of_grid = [column for column, count in enumerate(counts) if count > 1]
    if len(of_grid) < _NARROWEST_GRID:
        return []
    notes = []
    for number, row in enumerate(rows, 1):
        apart = [column for column, value in enumerate(row) if value and not of_grid[0] - 2 < column < of_grid[-1] + 2]
        if any(len(row[column]) > _LONGEST_CELL for column in apart):
            notes.append((number, " ".join(row[column] for column in apart)))
            for column in apart:
                row[column] = ""
    return notes
