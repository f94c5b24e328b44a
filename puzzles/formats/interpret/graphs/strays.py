"""The rows of an edge list that are no edges: lone vertices, and the sentences around the list."""

import re
from collections import Counter

from puzzles.errors import quoted
from puzzles.formats.syntax.tables import Fields
from puzzles.formats.syntax.text import is_number

_GREETING = re.compile(
    r"(?:hi|hello|dear|thanks|thank you|regards|cheers|good luck|(?:best|kind) (?:wishes|regards)|please|see you)\b",
    re.IGNORECASE,
)
_NAME = re.compile(r"[\w(][\w .,'’&/()+-]{0,79}")
_ROWS_AT_AN_END = 3
_NAMED_IN_A_NOTE = 3


def sentences(rows: list[Fields], header: Fields | None) -> list[Fields]:
    """The first and last rows, as far as they name no vertex of another row and read like prose."""
    uses = Counter(value for row in rows for value in set(row.values) if value)
    names = [value for value, count in uses.items() if count > 1 and not is_number(value)]
    longest = max((len(name.split()) for name in names), default=1)
    are_capitalized = bool(names) and all(name[0].isupper() for name in names)

    def is_prose(row: Fields, is_last: bool) -> bool:
        values = [value for value in row.values if value]
        words = " ".join(values).split()
        if row == header or any(uses[value] > 1 or is_number(value) for value in values[:2]):
            return False
        is_long = max(len(value.split()) for value in values) > longest + 2 or (
            len(values) > 3 and not header and is_last
        )
        is_lowercase = is_last and are_capitalized and len(words) > 1 and values[-1].islower()
        is_punctuated = len(words) > 1 and words[-1][-1] in "!?:." and not any(name[-1] == "." for name in names)
        return is_long or is_lowercase or is_punctuated or bool(_GREETING.match(" ".join(words)))

    found: list[Fields] = []
    for end, is_last in ((rows[:_ROWS_AT_AN_END], False), (rows[::-1][:_ROWS_AT_AN_END], True)):
        for row in end:
            if row in found or not is_prose(row, is_last):
                break
            found.append(row)
    return sorted(found)


def take_lone_vertices(rows: list[Fields], notes: list[str]) -> tuple[list[Fields], list[str]]:
    """The other rows, and the vertices that stand alone in theirs.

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
