"""Plain text with any mix of one-line puzzles and grids."""

from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError
from puzzles.formats import hodoku, one_line, tatham
from puzzles.formats.grid import read_grids
from puzzles.formats.text import Text, is_comment

_LINE_READERS = (hodoku.read_line, tatham.read_line, one_line.read_line)


def read(text: Text) -> Collection:
    found = Collection()
    between: list[tuple[int, str]] = []
    for number, line in text.lines:
        try:
            sheet = _read_line(line, number)
        except InputError as error:
            read_grids(between, found)
            found.errors.append(str(error))
        else:
            if sheet is None:
                between.append((number, line))
                continue
            if between:
                read_grids(between, found)
            found.add(sheet)
            if any(sheet.entries):
                found.note("Digits marked + were read as your entries, not as givens")
        between = []
    read_grids(between, found)
    return found


def _read_line(line: str, number: int) -> Sheet | None:
    if is_comment(line):
        return None
    return next((sheet for reader in _LINE_READERS if (sheet := reader(line, number))), None)
