"""The lines of an edge list as fields, and the header that may name them."""

import csv
import re
from typing import NamedTuple

from puzzles.formats.syntax.text import Line, is_number

_DELIMITERS = "\t,;|"
_ATTRIBUTES = re.compile(r"\s*,?\s*\{[^{}]*(?:\{[^{}]*\}[^{}]*)*\}(?=\)?,?$)")
_END_COMMENT = re.compile(r"\s(?:#|//|%)(?:\s.*|(?<=\d\s.)\D.*)$")
_ARROW = re.compile(r"\s*+(?:<?-{1,2}>|--|[→↔—–])\s*+|\s++-\s++")
_HYPHENED = re.compile(r"(\w+)-(\w+)")
_WRAPPED = re.compile(r"[(\[{](.*)[)\]}]")
_ENDS = (
    {"source", "target"},
    {"source", "destination"},
    {"source", "dest"},
    {"source", "sink"},
    {"src", "dst"},
    {"src", "dest"},
    {"src", "tgt"},
    {"src", "trg"},
    {"from", "to"},
    {"start", "end"},
    {"head", "tail"},
    {"left", "right"},
    {"first", "second"},
    {"origin", "destination"},
    {"origin", "dest"},
    {"parent", "child"},
    {"sender", "receiver"},
    {"sender", "recipient"},
    {"node", "neighbor"},
    {"node", "neighbour"},
    {"vertex", "neighbor"},
    {"von", "nach"},
)
_AFFIXES = re.compile(r"(?<=..)[ _.]?(?:node|vertex)?[ _.]?(?:id|name)?$|^:")
_NUMBERED_END = re.compile(r"([^\W\d][\w ]*?)(?:[ _.]?([12])|[ _.]([ab]))")
_NO_VERTEX = re.compile(r"|id|index|no|#|edge([ _]?id)?|weight|cost|distance|length|type|time(stamp)?")


class Fields(NamedTuple):
    line: int
    values: list[str]


def delimiter_of(lines: list[Line]) -> str:
    """Empty for spaces."""
    sample = [_bare(line) for _, line in lines[:200]]
    counts = {delimiter: sum(delimiter in line for line in sample) for delimiter in _DELIMITERS}
    best = max(counts, key=counts.__getitem__)
    return best if 2 * counts[best] >= len(sample) else ""


def _bare(line: str) -> str:
    line = line.strip(" ")
    if "{" in line and not line.startswith("{"):
        line = _ATTRIBUTES.sub("", line)
    line = _END_COMMENT.sub("", line).rstrip(" ")
    wrapped = _WRAPPED.fullmatch(line.rstrip(",;"))
    return wrapped[1].replace("'", '"') if wrapped else line


def split(line: str, delimiter: str) -> list[str]:
    line = _bare(line)
    if not delimiter or delimiter not in line:
        line = line.strip().rstrip(";")
        if hyphened := _HYPHENED.fullmatch(line):
            return list(hyphened.groups())
        if len(ends := _ARROW.split(line)) > 1:
            return [end.strip('"') for end in ends]
        return [field.strip('"') for field in re.findall(r'"[^"]*"|\S+', line)]
    if delimiter == "|":
        line = line.strip("|")
    try:
        fields = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        return [line]
    return [field.strip() for field in fields]


def named_ends(titles: list[str]) -> list[int]:
    """The two columns whose titles say that they are an edge's ends. Empty if there are none."""
    words = [title.lower() for title in titles]
    for candidates in (words, [_AFFIXES.sub("", word) for word in words]):
        for ends in _ENDS:
            if ends <= set(candidates):
                return sorted(map(candidates.index, ends))
    return []


def paired_ends(titles: list[str], names_below: set[str]) -> list[int]:
    """Titles such as city1 and city2, or u and v. These are vertices if the names below are of their kind."""
    stems = [_stem(title) for title in titles]
    for column, stem in enumerate(stems):
        if stem and stems.count(stem) == 2 and not any(name.lower().startswith(stem) for name in names_below):
            return [column, stems.index(stem, column + 1)]
    letters = [title.lower() for title in titles[:2]]
    if letters in (["u", "v"], ["i", "j"]) and not any(len(name) == 1 and name.isalpha() for name in names_below):
        return [0, 1]
    return []


def _stem(title: str) -> str:
    match = _NUMBERED_END.fullmatch(title.lower())
    return match[1] if match else ""


def likely_ends(titles: list[str]) -> list[int]:
    """The first two columns that are not called something else."""
    columns = [column for column, title in enumerate(titles) if not _NO_VERTEX.fullmatch(title.lower())]
    return columns[:2] if len(columns) >= 2 else [0, 1]


def is_numeric(field: str) -> bool:
    return is_number(field) or bool(re.fullmatch(r"[-+]?(\d+[.,]?\d*|\.\d+)([eE][-+]?\d+)?", field))
