"""The lines of an edge list as fields, however its ends are joined: by a delimiter, an arrow or a word."""

import re

from puzzles.errors import InputError, quoted
from puzzles.formats.syntax import tables
from puzzles.formats.syntax.tables import Fields
from puzzles.formats.syntax.text import Line

_ATTRIBUTES = re.compile(r"\s*,?\s*\{[^{}]*(?:\{[^{}]*\}[^{}]*)*\}(?=\)?,?$)")
_END_COMMENT = re.compile(r"\s(?:#|//|%)(?:\s.*|(?<=\d\s.)\D.*)$")
_ARROW = re.compile(r"(?<!\s)(?:\s*+(?:<?-{1,2}>|--|[→↔—–])\s*+|\s++-\s++)")
_HYPHENED = re.compile(r"(\w+)-(\w+)")
_WRAPPED = re.compile(r"[(\[{](.*)[)\]}]")
_TUPLE = r"\([^()]*+\)"
_TUPLES = re.compile(rf'"?({_TUPLE})"?[\s,;>-]*+"?({_TUPLE})"?(?:[\s,;]++([\d.]++))?')
_VERB = (
    r"(?:is|are|has|have|shares?|conflicts?|clash(?:es)?|overlaps?|interferes?|(?:can|must|should|may|do|does) ?not"
    r"|(?:ca|must|should|wo|do|does)n['’]t|must)"
)
_JOINING_WORDS = re.compile(
    rf"(?<!\s)\s++(?:(?-i:{_VERB}(?: [a-z]+){{0,4}} (?:with|to|of|from|beside|near))"
    r"|and|&|vs\.?|versus|und|et|borders(?: on)?|touches|(?:conflicts|clashes) with|with|to)\s++",
    re.IGNORECASE,
)
_PREDICATE = re.compile(rf" {_VERB}(?: [a-z]+){{0,6}}\.?$|\.$")  # As in “Ann and Bo cannot sit together.”
_TOGETHER = re.compile(r" (?:must|should|can|may) (?!not|never)(?:[a-z]+ ){0,3}(?:with|beside|near|next|together)\b")
_BULLET = re.compile(r"^(?:[-*•]|\d+[.)]) +(?=[^\W\d])")
_SAMPLED_LINES = 200

WORDS = "and"  # In place of a delimiter, for lines such as “Alder and Cedar”.


def delimiter_of(lines: list[Line]) -> str:
    """Return the delimiter of an edge list. It is empty for spaces and arrows."""
    sample = [(number, re.sub(_TUPLE, "()", _bare(line))) for number, line in lines[:_SAMPLED_LINES]]
    joined = sum(len(_JOINING_WORDS.split(line)) == 2 and not _ARROW.search(line) for _, line in sample)
    return tables.delimiter_of(sample) or (WORDS if 2 * joined > len(sample) else "")


def split(lines: list[Line], delimiter: str) -> list[Fields]:
    return tables.without_margins([Fields(number, _fields(_bare(line), delimiter)) for number, line in lines])


def require_clashes(lines: list[Line]) -> None:
    """Refuse “must sit with”, since an edge can only keep two vertices apart."""
    for number, line in lines:
        if _TOGETHER.search(line):
            raise InputError(f"line {number}: {quoted(line.strip(), 60)} does not keep two apart, as an edge would")


def _bare(line: str) -> str:
    """Return the line without its attributes, its comment and the brackets around it."""
    line = _BULLET.sub("", line.strip(" "))
    if "{" in line and not line.startswith("{"):
        line = _ATTRIBUTES.sub("", line)
    line = _END_COMMENT.sub("", line).rstrip(" ")
    wrapped = _WRAPPED.fullmatch(line.rstrip(",;"))
    return wrapped[1].replace("'", '"') if wrapped and not _TUPLES.fullmatch(line) else line


def _fields(line: str, delimiter: str) -> list[str]:
    if tuples := _TUPLES.fullmatch(line):
        return [re.sub(r"\s*,\s*", ", ", field) for field in tuples.groups() if field]
    if delimiter == WORDS:
        ends = _JOINING_WORDS.split(line.strip())
        return [ends[0], _PREDICATE.sub("", ends[1])] if len(ends) == 2 else ends
    if delimiter and delimiter in line:
        return tables.split(line, delimiter)
    line = line.strip().rstrip(";")
    if hyphened := _HYPHENED.fullmatch(line):
        return list(hyphened.groups())
    if len(ends := _ARROW.split(line)) > 1:
        return [end.strip('"') for end in ends]
    return tables.split(line, "")
