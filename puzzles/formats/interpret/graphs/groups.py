"""Memberships, such as students and their exams. The members of each group must all differ."""

import re
from collections import Counter
from itertools import combinations

from puzzles.boards.graph import require_size
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.graphs import MOST_EDGES, collect_named, ignored
from puzzles.formats.assembly.symbols import is_cell
from puzzles.formats.candidate import CandidateReading, Fit
from puzzles.formats.interpret.graphs import headers
from puzzles.formats.interpret.graphs.lists import Lists, lists_of, names_in, parted
from puzzles.formats.syntax.tables import BLANKS, DENIALS, MARKS, Fields, is_numeric, require_closed_quotes
from puzzles.formats.syntax.text import Text

Groups = dict[str, list[str]]

_SAMPLED_LINES = 300
_FEWEST_ROWS = 3
_LONGEST_NAME = 6  # Words.
_ABOUT_AN_EVENT = frozenset({"date", "time", "room", "grade", "mark", "credit", "count", "number", "size"})


def read(text: Text, asked: bool) -> CandidateReading | None:
    is_long = len(text.lines) > _SAMPLED_LINES
    if is_long and not asked and not read(Text("\n".join(line for _, line in text.lines[:_SAMPLED_LINES])), False):
        return None
    table = lists_of(text)
    if table is None:
        return None
    table = _with_marks_named(table)
    owners, columns = _columns(table)
    groups = _groups(table.rows, owners or [0], columns)
    are_codes = _are_padded_codes(table)
    members = {member for group in groups.values() for member in group}
    is_told = bool(owners)
    are_apart = members.isdisjoint(groups)
    fit = Fit.CLEAR if asked or (is_told and (are_apart or all(map(is_numeric, members)))) else _fit(table, groups)
    fit = Fit.DOUBTFUL if fit is None and are_codes else fit
    if fit is None or not members:
        return None
    require_closed_quotes(text)
    line = table.rows[0].line
    note = f"Read as {len(groups):,} groups, such as {quoted(next(iter(groups)))}, whose members must differ"
    if are_codes or not (is_told or are_apart or table.header or all(map(is_numeric, members))):
        groups = {str(index): _members(row, range(len(row.values))) for index, row in enumerate(table.rows)}
        note = "Read as a group on each line, whose members must differ"
    require_size(len(members), f"line {line}: ")
    distinct = list(dict.fromkeys(tuple(sorted(set(group))) for group in groups.values()))
    if sum(len(group) ** 2 for group in distinct) > 2 * MOST_EDGES:
        raise InputError(f"line {line}: these groups make more than {MOST_EDGES:,} edges")
    edges = [pair for group in distinct for pair in combinations(group, 2)]
    others = [title for column, title in enumerate(table.header) if is_told and column not in (*owners, *columns)]
    notes = [note, *ignored("columns", others)]
    found = collect_named([member for group in groups.values() for member in group], edges, notes, line)
    return CandidateReading(found, table.unused, fit, f"line {line}: these rows may list the members of groups")


def _are_padded_codes(table: Lists) -> bool:
    """Tell whether each line is one student's exams, such as “0001 0007 0012”, as in the Toronto benchmarks."""
    rows = [row.values for row in table.rows]
    are_padded = all(re.fullmatch(r"0\d{3}", value) for row in rows for value in row)
    return are_padded and max(map(len, rows)) > 2 and all(len(set(row)) == len(row) for row in rows)


def _with_marks_named(table: Lists) -> Lists:
    """Replace ticks by names, where the header names the members and each row ticks its own."""
    header, rows = (table.header, table.rows) if table.header else (table.rows[0].values, table.rows[1:])
    values = {value.lower() for row in rows for value in row.values[1:]}
    is_ticked = values <= DENIALS | MARKS | {"0", "1"} and len(header) > 2 and all(header[1:])
    if not is_ticked or any(len(row.values) > len(header) for row in rows) or all(map(is_cell, header[1:])):
        return table
    named = []
    for row in rows:
        pairs = zip(header[1:], row.values[1:], strict=False)
        named.append(
            Fields(row.line, [row.values[0], *(name for name, tick in pairs if tick.lower() in {"1", *MARKS})])
        )
    is_told = headers.has_word(header[0], headers.PEOPLE)
    return table._replace(header=["student", *["exam"] * (len(header) - 1)] if is_told else [], rows=named)


def _columns(table: Lists) -> tuple[list[int], list[int]]:
    """Return the columns that name a group, and those of its members. Both are empty unless the header tells."""
    titles = dict(enumerate(table.header))
    about_events = [column for column, title in titles.items() if headers.has_word(title, headers.EVENTS)]
    events = [column for column in about_events if not headers.has_word(titles[column], _ABOUT_AN_EVENT)]
    words = headers.PEOPLE | {"id", "name", "surname"}
    people = [
        column for column, title in titles.items() if column not in about_events and headers.has_word(title, words)
    ]
    if not people or not events or any(headers.has_word(title, headers.RELATIONS) for title in table.header):
        return [], []
    # “Exam 1” and “Exam 2” are two exams, but “Course code” and “Course name” are one.
    stems = [re.sub(r"[ _][a-z]$|[\W\d_]", "", titles[column].lower()) for column in events]
    events = [column for column, stem in zip(events, stems, strict=True) if stem == stems[0]]
    if len(events) == 2 and min(people) > max(events):
        return [], []  # Two exams, and how many students they share.
    return people, events


def _groups(rows: list[Fields], owners: list[int], columns: list[int]) -> Groups:
    groups: Groups = {}
    names = [""]
    known = {name for row in rows for value in row.values for name in names_in(value)}
    for row in rows:
        owner = " ".join(row.values[column] for column in owners if column < len(row.values)).strip()
        if columns and max(columns) < min(owners):  # As in “course, students”.
            names = names_in(owner) or [str(row.line)]
        elif owner:  # A spreadsheet may name a student only in their first row.
            names = [owner]
        is_open_ended = not columns or (columns == [max(owners) + 1] and len(row.values) > len(rows[0].values))
        own = range(max(owners) + 1, len(row.values)) if is_open_ended else columns
        for name in names:
            groups.setdefault(name, []).extend(_members(row, own) if columns else parted(_members(row, own), known))
    return groups


def _members(row: Fields, columns: range | list[int]) -> list[str]:
    fields = [row.values[column] for column in columns if column < len(row.values)]
    return [name for field in fields for name in names_in(field) if name.lower() not in BLANKS]


def _fit(table: Lists, groups: Groups) -> Fit | None:
    """Rate how surely a table has groups when its header does not say so. None means that it has none."""
    uses = Counter(member for group in groups.values() for member in set(group))
    is_shared = len(uses) <= 0.8 * uses.total() and max(map(len, groups.values())) > 1
    if len(table.rows) < _FEWEST_ROWS or not is_shared or not uses.keys().isdisjoint(groups):
        return None
    if headers.named_ends(table.header) or any(headers.has_word(title, headers.RELATIONS) for title in table.header):
        return None
    are_names = all(re.search(r"[^\W\d]", name) and len(name.split()) <= _LONGEST_NAME for name in uses)
    are_pairs = all(len(row.values) == 2 for row in table.rows) and len(groups) < len(table.rows)
    are_numbered = all(re.search(r"\d", name) for name in groups)  # Lines of prose do not start so.
    if are_pairs and (are_names or table.header):
        return Fit.FAIR
    return Fit.DOUBTFUL if are_names and (table.is_delimited or are_numbered) else None
