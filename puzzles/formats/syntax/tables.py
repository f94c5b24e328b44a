"""Lines as the rows of a table, whether tabs, commas, semicolons, bars or spaces part their fields."""

import csv
import re
from collections import Counter
from typing import NamedTuple

from puzzles.errors import InputError
from puzzles.formats.syntax.brackets import Group, find_groups
from puzzles.formats.syntax.text import Line, Text, is_comment, is_number

# What a table's field says for “none”, and for “yes”.
BLANKS = {"", "-", "--", "–", "—", ".", "·", "n/a", "none", "null", "(none)"}
DENIALS = BLANKS | {"no", "n", "na", "nan", "false", "nein", "non"}
MARKS = {"x", "×", "✓", "✔", "*", "•", "y", "yes", "true", "ja", "oui", "sí", "si"}

_DELIMITERS = "\t|;,"  # Of two that are equally common, the later is more likely part of a field.
BORDER = re.compile(r"[-|:+= ]+")
_QUOTED = re.compile(r'"[^"]*"')
_OPEN_QUOTE = re.compile(r'(?:^|[,;\t]) ?"[^"]*+$')
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_SAMPLED_LINES = 200


class Fields(NamedTuple):
    """One row of a table."""

    line: int
    values: list[str]


def rows_of(text: Text) -> list[Fields]:
    """Return the rows of a text that is one table: its lines without the borders, or the lists in its brackets."""
    if rows := _rows_in_brackets(text):
        return rows
    lines = [(number, line) for number, line in text.lines if line.strip(" ") and not is_comment(line)]
    lines = [(number, line) for number, line in lines if not is_border(line)]
    delimiter = delimiter_of(lines)
    return [Fields(number, split(line, delimiter)) for number, line in lines]


def _rows_in_brackets(text: Text) -> list[Fields]:
    """Return the rows in brackets.

    A list of lists has a row for each; in a record of lists, each key starts its row.
    """
    if not text.clean.lstrip().startswith(("[", "{")):
        return []
    span = next(find_groups(text.clean, text.first_line), None)
    if span is None or span.fault or text.clean[span.end :].strip(" \n;"):
        return []
    rows = []
    for key, value, line in span.group.items:
        if isinstance(value, Group) and not value.is_flat:
            return []
        words = value.words if isinstance(value, Group) else [value]
        rows.append(Fields(line, [key, *words] if key else words))
    return rows


def is_border(line: str) -> bool:
    return "-" in line and bool(BORDER.fullmatch(line))


def without_margins(rows: list[Fields]) -> list[Fields]:
    """Return the rows without the empty ones, and without the empty columns to their left and right."""
    rows = [row for row in rows if any(row.values)]
    filled = {column for row in rows for column, value in enumerate(row.values) if value}
    return [Fields(row.line, row.values[min(filled) : max(filled) + 1]) for row in rows]


def characters_apart(rows: list[Fields], word: str = ".+") -> list[Fields]:
    """If the last row is one such word, as in “0110”, make each character of each such row a field."""

    def is_word(row: Fields) -> bool:
        return len(row.values) == 1 and bool(re.fullmatch(word, row.values[0]))

    if not rows or not is_word(rows[-1]):
        return rows
    return [Fields(row.line, list(row.values[0])) if is_word(row) else row for row in rows]


def delimiter_of(lines: list[Line]) -> str:
    """Return the delimiter that most of these lines have. It is empty for spaces."""
    sample = [line for _, line in lines[:_SAMPLED_LINES]]
    sample = [_QUOTED.sub("", line) or line for line in sample]
    counts = {delimiter: sum(delimiter in line for line in sample) for delimiter in _DELIMITERS}
    best = max(counts, key=counts.__getitem__)
    return best if 2 * counts[best] >= len(sample) else ""


def split(line: str, delimiter: str) -> list[str]:
    """Split a line into fields, at spaces if there is no delimiter. Quotes hold a field together."""
    if not delimiter and '"' not in line:
        return line.split()
    if not delimiter:
        return [field.strip('"') for field in re.findall(r'"[^"]*"|\S+', line)]
    if delimiter == "|":
        line = line.strip().removeprefix("|").removesuffix("|")
    try:
        fields = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return [line]
    return [field.strip() for field in fields]


def require_closed_quotes(text: Text) -> None:
    """Refuse a line break within a field, which would cut a name or a list in two."""
    for number, line in text.content if '"' in text.clean else ():
        if line.count('"') % 2 and _OPEN_QUOTE.search(line):
            raise InputError(f"line {number}: a field in quotes goes on in the next line; remove that line break")


def usual_width(rows: list[Fields]) -> int:
    """Return how many fields most rows have. Rows of one field are left out, since they may be titles."""
    widths = Counter(len(row.values) for row in rows if len(row.values) > 1)
    return max(widths, key=lambda width: (widths[width], width == len(rows[-1].values)), default=0)


def is_numeric(field: str) -> bool:
    return is_number(field) or bool(re.fullmatch(r"[-+]?(\d++[.,]?\d*+|\.\d++)([eE][-+]?\d++)?", field))


def as_text(field: str) -> str:
    """Escape a field for a CSV file, so that a spreadsheet will not run it as a formula."""
    is_formula = field.lstrip(" ").startswith(_FORMULA_STARTS) and not is_numeric(field)
    return "'" + field if is_formula else field
