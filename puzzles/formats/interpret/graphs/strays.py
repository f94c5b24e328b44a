"""The rows of an edge list that are no edges: lone vertices, and the sentences around the list."""

import re
from collections import Counter
from typing import NamedTuple

from puzzles.errors import quoted
from puzzles.formats.syntax.tables import Fields
from puzzles.formats.syntax.text import is_number

_GREETING = re.compile(
    r"(?:hi|hello|dear|thanks|thank you|regards|cheers|good luck|(?:best|kind) (?:wishes|regards)|please|see you)\b",
    re.IGNORECASE,
)
_NAME = re.compile(r"[\w(][\w .,'’&/()+-]{0,79}")
_ROWS_AT_THE_END = 2
_NAMED_IN_A_NOTE = 3


class _Style(NamedTuple):
    """What the names of a list's vertices look like."""

    longest: int  # In words.
    is_capitalized: bool
    has_full_stops: bool
    has_numbers: bool


def sentences(rows: list[Fields], header: Fields | None) -> list[Fields]:
    """Return the rows that name no vertex of another row, and read like prose."""
    uses = Counter(value for row in rows for value in set(row.values) if value)
    names = [value for value, count in uses.items() if count > 1 and not is_number(value)]
    style = _Style(
        longest=max((len(name.split()) for name in names), default=1),
        is_capitalized=bool(names) and all(name[0].isupper() for name in names),
        has_full_stops=any(name.endswith(".") for name in names),
        has_numbers=not names or any(is_number(value) for row in rows[:-1] for value in row.values[:2]),
    )

    def is_known(value: str) -> bool:
        return uses[value] > 1 or (value.endswith(".") and uses[value[:-1]] > 0)

    strangers = [row for row in rows if row != header and not any(map(is_known, row.values[:2]))]
    last_rows = rows[-_ROWS_AT_THE_END:]
    return [row for row in strangers if _is_prose(row, style, is_last=row in last_rows, has_header=bool(header))]


def _is_prose(row: Fields, style: _Style, is_last: bool, has_header: bool) -> bool:
    values = [value for value in row.values if value]
    words = " ".join(values).split()
    if any(map(is_number, values[:2])):
        return is_last and not style.has_numbers and not is_number(values[0])  # As in “colors 3”.
    if _GREETING.match(" ".join(words)) or max(len(value.split()) for value in values) > style.longest + 2:
        return True
    if len(words) < 2:
        return False
    if words[-1][-1] in "!?:" or (words[-1].endswith(".") and not style.has_full_stops and len(words[-1]) > 4):
        return True
    return is_last and not has_header and (len(values) > 3 or (style.is_capitalized and values[-1].islower()))


def take_lone_vertices(rows: list[Fields], notes: list[str]) -> tuple[list[Fields], list[str]]:
    """Return the other rows, and the vertices that stand alone in theirs.

    A single name that an edge has too is more likely half of an edge, unless the vertices are listed first.
    """
    single = [row for row in rows if row.values[0] and not any(row.values[1:])]
    if not single:
        return rows, []
    joined = {value for row in rows if any(row.values[1:]) for value in row.values[:2]}
    are_listed_first = len(single) > 1 and single == rows[: len(single)]
    are_numbers = all(map(is_number, joined))
    lone = {
        row.line: name
        for row in single
        if _NAME.fullmatch(name := row.values[0])
        and (are_listed_first or name not in joined)
        and (is_number(name) or not are_numbers)
    }
    if apart := {line: name for line, name in lone.items() if name not in joined}:
        listed = ", ".join(map(quoted, list(apart.values())[:_NAMED_IN_A_NOTE]))
        more = f" and {len(apart) - _NAMED_IN_A_NOTE} more" if len(apart) > _NAMED_IN_A_NOTE else ""
        notes.append(f"line {min(apart)}: read as a vertex without edges: {listed}{more}")
    return [row for row in rows if row.line not in lone], list(lone.values())
