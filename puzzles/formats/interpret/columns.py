"""A CSV of puzzles. Each row is read as a record, whose keys are the header's names."""

import re
from typing import NamedTuple

from puzzles.formats.assembly import shapes
from puzzles.formats.assembly.entries import Entry, broken
from puzzles.formats.interpret import key_names, records
from puzzles.formats.interpret.grids import one_line
from puzzles.formats.syntax.brackets import Group, Item
from puzzles.formats.syntax.tables import split
from puzzles.formats.syntax.text import Line, is_comment

_NAME = re.compile(r"[\w .#/()%-]{0,40}")
_LONG_VALUE = re.compile(r"[\w.*?-]{16}|\dE\+\d\d|\[\[")
_LOOKED_AHEAD = 3
_LONGEST_HEADER = 1000


class Header(NamedTuple):
    delimiter: str
    names: tuple[str, ...]


def take_rows(lines: list[Line], header: Header | None) -> tuple[list[Entry], list[Line], Header | None]:
    """Return the rows' entries, the lines with the rows blanked, and the header that holds at the end."""
    entries: list[Entry] = []
    rest: list[Line] = []
    for index, (number, line) in enumerate(lines):
        if new_header := _header(line, lines[index + 1 : index + 1 + _LOOKED_AHEAD]):
            header, line = new_header, ""
        elif header and line.strip(header.delimiter + " ") and not is_comment(line):
            found = _read_row(header, number, line)
            entries += found
            line = "" if found else line
        rest.append((number, line))
    return entries, rest, header


def _header(line: str, following: list[Line]) -> Header | None:
    if len(line) > _LONGEST_HEADER or (_LONG_VALUE.match(line) and line[0] in "0123456789."):
        return None
    for delimiter in ",;\t|":
        if delimiter not in line:
            continue
        names = split(line.removeprefix("#"), delimiter)
        roles = [key_names.role_of(name) or key_names.must_hold_a_puzzle(name) for name in names]
        if not any(roles) or not all(_NAME.fullmatch(name) and len(name.split()) <= 3 for name in names):
            continue
        if any(_LONG_VALUE.fullmatch(name[:16]) and sum(map(str.isdigit, name)) > 8 for name in names):
            continue
        if any(_LONG_VALUE.search(row) and len(split(row, delimiter)) == len(names) for _, row in following):
            return Header(delimiter, tuple(names))
    return None


def _read_row(header: Header, number: int, line: str) -> list[Entry]:
    fields = split(line, header.delimiter)
    if len(fields) == len(header.names):
        if not set("".join(fields)) - set("-: "):
            return []  # The line below a Markdown table's header.
        items = [Item(name or " ", field, number) for name, field in zip(header.names, fields, strict=True)]
        return records.read_group(Group(number, items)) or [broken(number, "this row has no puzzle")]
    entry = one_line.read_line(line, number)
    if entry is None and header.delimiter not in line:
        return []
    lost_a_column = entry is None or all(map(shapes.is_full, entry.tables))
    asks_for_rules = any(
        key_names.may_name_a_variant(name) or key_names.role_of(name) == "regions" for name in header.names
    )
    if entry is None or ((lost_a_column or asks_for_rules) and not entry.fault):
        return [broken(number, f"this row has {len(fields)} columns, but the header has {len(header.names)}")]
    return [entry]
