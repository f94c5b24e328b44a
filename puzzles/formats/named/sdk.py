"""SadMan's .sdk in its long form: [Puzzle] holds the givens, [State] the player's progress."""

import re
from dataclasses import dataclass, field

from puzzles.collection import Collection
from puzzles.formats.assembly.entries import Entry, Piece, Remark, broken, noted
from puzzles.formats.assembly.pairing import make_sense
from puzzles.formats.interpret.headings import apply_remarks
from puzzles.formats.interpret.lines import scan
from puzzles.formats.syntax.text import Line, Text

_SECTION = re.compile(r"\s*\[([A-Za-z]\w+)\]\s*")
_PUZZLE = re.compile(r"^[ \t]*+\[(puzzle|state)\][ \t]*+$", re.IGNORECASE | re.MULTILINE)


@dataclass
class _Section:
    name: str
    line: int
    lines: list[Line] = field(default_factory=list)


def read(text: Text) -> Collection | None:
    if not _PUZZLE.search(text.clean):
        return None
    sections = [_Section("", text.first_line)]
    for number, line in text.lines:
        if header := _SECTION.fullmatch(line):
            sections.append(_Section(header[1].lower(), number))
        else:
            sections[-1].lines.append((number, line))
    pieces: list[Piece] = []
    for section in sections:
        pieces += _read_section(section, pieces)
    entries, _ = apply_remarks(pieces)
    for entry in entries:
        entry.title = ""  # The lines above are fields, such as the date and the level.
    return make_sense(entries)


def _read_section(section: _Section, before: list[Piece]) -> list[Piece]:
    if section.name == "pencilmarks":
        return _add_marks(section, before)
    if section.name in ("colours", "colors"):
        return [noted(section.line, "the cells' colors were not read")]
    pieces = scan(section.lines)
    entries = [piece for piece in pieces if isinstance(piece, Entry)]
    if section.name == "puzzle" and not entries:
        return [broken(section.line, "no grid follows [Puzzle]")]
    if section.name == "state":
        for entry in entries:
            entry.assign("progress")
            entry.notes.append("The givens come from [Puzzle], and your entries from [State]")
    return [Remark(section.line, section.name), *pieces]


def _add_marks(section: _Section, before: list[Piece]) -> list[Piece]:
    """Nine rows of nine groups of digits, parted by commas."""
    groups = [group.strip() for _, line in section.lines if line.strip() for group in line.split(",")]
    tables = [table for piece in before[-50:] if isinstance(piece, Entry) for table in piece.tables if not table.role]
    if not tables or len(groups) != len(tables[-1].cells) or len(groups) != 81 or re.search("[^1-9]", "".join(groups)):
        return [noted(section.line, "the pencil marks do not fit the grid, and were not read")]
    tables[-1].marks = tuple(frozenset(map(int, group)) for group in groups)
    return []
