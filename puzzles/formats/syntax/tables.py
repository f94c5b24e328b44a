"""Lines as the rows of a table, whether tabs, commas, semicolons, bars or spaces part their fields."""

import csv
import re
from collections import Counter
from typing import NamedTuple

from puzzles.formats.syntax.text import Line, is_number

_DELIMITERS = "\t,;|"
_BORDER = re.compile(r"[-|:+= ]+")
_SAMPLED_LINES = 200


class Fields(NamedTuple):
    """One row of a table."""

    line: int
    values: list[str]


def rows_of(lines: list[Line]) -> list[Fields]:
    """The rows of these lines, without the borders between them."""
    lines = [(number, line) for number, line in lines if not _BORDER.fullmatch(line)]
    delimiter = delimiter_of(lines)
    return [Fields(number, split(line, delimiter)) for number, line in lines]


def delimiter_of(lines: list[Line]) -> str:
    """The delimiter that most of these lines have. It is empty for spaces."""
    sample = [line for _, line in lines[:_SAMPLED_LINES]]
    counts = {delimiter: sum(delimiter in line for line in sample) for delimiter in _DELIMITERS}
    best = max(counts, key=counts.__getitem__)
    return best if 2 * counts[best] >= len(sample) else ""


def split(line: str, delimiter: str) -> list[str]:
    """The fields of a line. Spaces part them if it lacks the delimiter, and quotes hold a field together."""
    if not delimiter or delimiter not in line:
        return [field.strip('"') for field in re.findall(r'"[^"]*"|\S+', line)]
    if delimiter == "|":
        line = line.strip().removeprefix("|").removesuffix("|")
    try:
        fields = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return [line]
    return [field.strip() for field in fields]


def usual_width(rows: list[Fields]) -> int:
    """How many fields most rows have. Rows of one field are left out, since they may be titles."""
    widths = Counter(len(row.values) for row in rows if len(row.values) > 1)
    return max(widths, key=lambda width: (widths[width], width == len(rows[-1].values)), default=0)


def is_numeric(field: str) -> bool:
    return is_number(field) or bool(re.fullmatch(r"[-+]?(\d+[.,]?\d*|\.\d+)([eE][-+]?\d+)?", field))
