"""Grids whose every cell is a record, such as {"value": 7, "fixed": true}, as GNOME Sudoku and many apps save them."""

from dataclasses import replace
from math import isqrt

from puzzles.boards.sudoku import CELL_COUNTS
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.entries import CellTable, Entry, NamedRule
from puzzles.formats.assembly.rule_names import rules_in_label
from puzzles.formats.assembly.symbols import tidy, wrong_count
from puzzles.formats.interpret.grids.cell_lists import COLUMN_NAMES, ROW_NAMES, VALUE_NAMES, Clue, table_of
from puzzles.formats.interpret.key_names import role_of, words_of
from puzzles.formats.syntax.brackets import Group, Item
from puzzles.formats.syntax.text import is_number

_GIVEN = {"fixed", "given", "clue", "locked", "readonly", "only", "initial", "original", "prefilled", "preset"}
_FREE = {"editable", "mutable"}
_MARKS = {"earmarks", "marks", "notes", "candidates", "pencilmarks"}
_PLACES = {"position", "pos"}
_NO_VALUES = ("", "false", "true", "null", "none", "0")


def are_cells(group: Group) -> bool:
    """Tell whether this is a list of cell records, or rows of them."""
    records = _records(group)
    with_values = [record for record in records if _value_item(record)]
    return len(records) >= 4 and bool(with_values) and all(len(_value(record)) <= 2 for record in with_values)


def _records(group: Group) -> list[Group]:
    inner = group.groups
    if inner and all(row.groups and not row.is_record for row in inner):
        inner = [cell for row in inner for cell in row.groups]
    return inner if all(cell.is_record or not cell.items for cell in inner) else []


def _value_item(record: Group) -> Item | None:
    words = {item.key.lower(): item for item in record.items if isinstance(item.value, str)}
    return next(
        (words[name] for name in VALUE_NAMES if name in words and words[name].value not in ("true", "false")), None
    )


def _value(record: Group) -> str:
    item = _value_item(record)
    return tidy(str(item.value)) or "." if item else "."


def read(group: Group) -> Entry:
    records = _records(group)
    _require_even(group, records)
    says_given = any(_is_given(record) is not None for record in records)
    values = [_value(record) for record in records]
    givens = [
        value if _is_given(record) or not says_given else "." for record, value in zip(records, values, strict=True)
    ]
    puzzle = _arranged(records, givens)
    entry = Entry(group.line, [replace(puzzle, role="puzzle", marks=_marks(records, puzzle.side))])
    if givens != values:
        entry.tables.append(replace(_arranged(records, values), role="progress"))
    for key in dict.fromkeys(item.key for record in records for item in record.items):
        column = [_written(record, key) for record in records]
        if role_of(key) == "regions" or key.lower() in ("box", "block", "group"):
            entry.tables.append(replace(_arranged(records, column), role="regions"))
        elif any(value.lower() not in _NO_VALUES for value in column) or "true" in column:
            entry.rules += [NamedRule(name, group.line) for name in rules_in_label(key)]
    return entry


def _require_even(group: Group, records: list[Group]) -> None:
    """Refuse damaged records: a row of another length, or one cell that lacks a key that all the others have."""
    for row in group.groups:
        if not row.is_record and row.items and len(row.items) != len(group.items):
            raise InputError(f"line {row.line}: this row has {len(row.items)} cells, not {len(group.items)}")
    for has_it, what in ((_value_item, "its value"), (_is_given, "whether it is given"), (_place, "its place")):
        lacking = [record for record in records if has_it(record) is None]
        if len(lacking) == 1 and len(records) > 16:
            raise InputError(f"line {lacking[0].line}: unlike all others, this cell does not say {what}")


def _written(record: Group, key: str) -> str:
    value = next((item.value for item in record.items if item.key == key), "")
    return value if isinstance(value, str) else ",".join(value.all_words())


def _is_given(record: Group) -> bool | None:
    for item in record.items:
        flag = str(item.value).lower() if isinstance(item.value, str) else ""
        if flag in ("true", "false") and words_of(item.key) & (_GIVEN | _FREE):
            return (flag == "true") != bool(words_of(item.key) & _FREE)
    return None


def _place(record: Group) -> tuple[int, int] | None:
    values = {item.key.lower(): item.value for item in record.items}
    pair = next((values[name] for name in _PLACES if name in values), None)
    if isinstance(pair, Group):
        return _place(pair) if pair.is_record else _as_place(pair.words)
    names = [next((name for name in choices if name in values), "") for choices in (ROW_NAMES, COLUMN_NAMES)]
    return _as_place([str(values.get(name)) for name in names])


def _as_place(numbers: list[str]) -> tuple[int, int] | None:
    return (int(numbers[0]), int(numbers[1])) if len(numbers) == 2 and all(map(is_number, numbers)) else None


def _arranged(records: list[Group], cells: list[str]) -> CellTable:
    places = [_place(record) for record in records]
    if all(places):
        triples = zip(places, cells, records, strict=True)
        return table_of([Clue(*place, cell, record.line) for place, cell, record in triples if place])
    if len(cells) not in CELL_COUNTS:
        raise InputError(f"line {records[0].line}: {wrong_count(len(cells))}")
    return CellTable(cells, [record.line for record in records[:: isqrt(len(cells))]])


def _marks(records: list[Group], side: int) -> tuple[frozenset[int], ...]:
    written = []
    for record in records:
        keys = [item.key for item in record.items if words_of(item.key) & _MARKS]
        written.append(_written(record, keys[0]) if keys else "")
    marks = []
    for cell in _arranged(records, written).cells:
        digits = [tidy(digit) for digit in cell.split(",") if digit.lower() not in _NO_VALUES]
        if not all(is_number(digit) and int(digit) <= side for digit in digits):
            raise InputError(f"line {records[0].line}: {quoted(cell)} are no pencil marks from 1 to {side}")
        marks.append(frozenset(map(int, digits)))
    return tuple(marks)
