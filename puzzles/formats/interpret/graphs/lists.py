"""A table whose rows each have a head and a list, as “Ann: Algebra, Drama” has. Neighbors and groups both come so."""

import re
from collections.abc import Set
from typing import NamedTuple

from puzzles.formats.interpret.graphs import headers
from puzzles.formats.syntax import tables
from puzzles.formats.syntax.tables import Fields
from puzzles.formats.syntax.text import Line, Text

# The colon of a link, or of a time, ends no head.
_HEAD = re.compile(r"\s*+(?:[-*•] )?([^:,;\t|]{1,60}):(?!//|(?<=\d:)\d\d\b(?:[:,;\t]| [AP]M))(.*)")
_IN_A_FIELD = re.compile(r"\s*[,;|]\s*| / ")
_TITLE_LINES = 3


class Lists(NamedTuple):
    header: list[str]  # Empty if there is none.
    rows: list[Fields]
    unused: list[Line]
    is_delimited: bool  # More than spaces part the fields.


def lists_of(text: Text) -> Lists | None:
    """Return the rows of a text, without its titles and its header."""
    rows = tables.without_margins(tables.rows_of(text))
    is_tree = text.clean.lstrip().startswith(("{", "["))
    heads = {number: match for number, line in text.content if not is_tree and (match := _HEAD.fullmatch(line))}
    has_colons = 2 * len(heads) > len(text.content)
    if has_colons:
        rows = [_after_colon(number, heads.get(number), line) for number, line in text.content]
    if len(rows) < 2:
        return None
    start = 0
    while start < min(_TITLE_LINES, len(rows) - 2) and _is_title(rows[start], rows[start + 1 :]):
        start += 1
    if len(rows) > start + 2 and len(" ".join(rows[-1].values).split()) > 2 and _is_title(rows[-1], rows[:-1]):
        rows.pop()  # A caption.
    first, *below = rows[start:]
    names_below = {name for row in below for value in row.values for name in names_in(value)}
    is_header = not has_colons and names_below.isdisjoint(first.values) and _is_header(first.values, names_below)
    unused = [line for line in text.content if (line[0] < first.line and start) or line[0] > rows[-1].line]
    is_delimited = is_tree or has_colons or bool(tables.delimiter_of(text.content))
    return Lists(first.values if is_header else [], below if is_header else rows[start:], unused, is_delimited)


def names_in(field: str) -> list[str]:
    """Return the names in a field that may list several."""
    names = (name.strip(" '\"") for name in _IN_A_FIELD.split(field.strip("[]{}")))
    return [name for name in names if name]


def parted(names: list[str], known: Set[str]) -> list[str]:
    """Split a last “Spain and Italy” if one of the two is known, as neither of “Trinidad and Tobago” is."""
    if not names:
        return names
    *first, last = names
    parts = [part for part in re.split(r"(?:^| )(?:and|&) ", last) if part]
    return [*first, *parts] if not known.isdisjoint(parts) else names


def _after_colon(number: int, head: re.Match[str] | None, line: str) -> Fields:
    if head is None:
        return Fields(number, [line.strip()])
    names = names_in(head[2]) if _IN_A_FIELD.search(head[2]) else [head[2].strip()]
    return Fields(number, [head[1].strip(), *names])


def _is_title(row: Fields, below: list[Fields]) -> bool:
    values = [value for value in row.values if value]
    is_one_word = len(values) == 1 and not values[0].isdecimal()
    return is_one_word and not any(values[0] in names_in(value) for other in below for value in other.values)


def _is_header(titles: list[str], names_below: set[str]) -> bool:
    has_event = any(headers.has_word(title, headers.EVENTS) for title in titles[1:])
    has_person = any(headers.has_word(title, headers.PEOPLE) for title in titles)
    names_a_person = any(headers.has_word(name, headers.PEOPLE) for name in names_below)
    is_numbered = bool(re.search(r"\d", titles[0]))  # “Student 1” is a student, and no title.
    has_person = has_person or (has_event and any(headers.has_word(title, frozenset({"name"})) for title in titles))
    if has_person and not (names_a_person and is_numbered):
        return True
    names_an_event = any(headers.has_word(name, headers.EVENTS) for name in names_below)
    is_plain_noun = not is_numbered and (headers.has_word(titles[0], headers.NOUNS) or not names_an_event)
    return (has_event and is_plain_noun) or bool(headers.named_ends(titles)) or headers.are_titles(titles, names_below)
