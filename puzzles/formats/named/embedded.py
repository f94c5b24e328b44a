"""The named formats that fill one line or one record, and so may stand among other puzzles."""

from contextlib import suppress

from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.formats import native
from puzzles.formats.assembly.entries import Entry, broken
from puzzles.formats.named import dotted, hodoku, ipuz, jsudoku, links
from puzzles.formats.named.fpuzzles import reading as fpuzzles
from puzzles.formats.named.sudokupad import reading as sudokupad
from puzzles.formats.named.tatham import keen_and_unequal, solo
from puzzles.formats.syntax.brackets import Group, to_plain
from puzzles.kinds import KINDS


def in_line(line: str, number: int) -> list[Entry]:
    try:
        if packed := links.read_line(line, number):
            return packed
        if puzzle := dotted.sudoku_of(line):
            return [Entry(number, sheet=Sheet(puzzle))]
        if ":" not in line and "#" not in line:
            return []
        if entry := hodoku.read_line(line, number):
            return [entry]
        game = jsudoku.sudoku_of(line) or keen_and_unequal.puzzle_of(line) or solo.sudoku_of(line)
    except InputError as error:
        return [broken(number, str(error))]
    return [Entry(number, sheet=Sheet(game))] if game else []


def in_record(record: Group) -> Entry | None:
    """Read a record in a named format, if it is in one. A broken one raises InputError."""
    keys = {item.key: item.value for item in record.items}
    if str(keys.get("kind")) in KINDS:
        with suppress(InputError):  # Other programs have a "kind" too.
            return Entry(record.line, sheet=native.sheet_from_data(to_plain(record)))
    if "size" in keys and "grid" in keys and fpuzzles.is_fpuzzles(data := to_plain(record)):
        return fpuzzles.read_data(data, record.line)
    if "kind" in keys and "puzzle" in keys and ipuz.is_variant(data := to_plain(record)):
        return ipuz.read_data(data, record.line)
    if "cells" in keys and sudokupad.is_sudokupad(data := to_plain(record)):
        return sudokupad.read_data(data, record.line)
    return None
