"""SadMan's .sdk in its long form: [Puzzle] holds the givens, [State] the player's progress."""

import re

from puzzles.boards.sudoku import CELL_COUNTS
from puzzles.errors import InputError
from puzzles.formats.assembly.entries import CellTable, Entry, NamedRule, Remark
from puzzles.formats.assembly.pairing import assemble
from puzzles.formats.assembly.rule_names import rules_in_prose
from puzzles.formats.candidate import CandidateReading
from puzzles.formats.syntax.text import Line, Text

_SECTION = re.compile(r"\s*\[([A-Za-z]\w+)\]\s*")
_PUZZLE = re.compile(r"^[ \t]*+\[puzzle\][ \t]*+$", re.IGNORECASE | re.MULTILINE)

Section = list[Line]  # Its header, and the lines below it.


def read(text: Text) -> CandidateReading | None:
    """Read the long form. If a grid is not written plainly, return None; the sections are then ordinary headings."""
    if len(_PUZZLE.findall(text.clean)) != 1:
        return None
    sections: dict[str, Section] = {"": []}
    name = ""
    for number, line in text.content:
        if header := _SECTION.fullmatch(line):
            name = header[1].lower()
        sections.setdefault(name, []).append((number, line))
    puzzle = _table(sections.pop("puzzle"))
    if puzzle is None:
        return None
    entry = Entry(puzzle.lines[0], [puzzle])
    if state := sections.pop("state", None):
        progress = _table(state)
        if progress is None:
            return None
        progress.role = "progress"
        entry.tables.append(progress)
        entry.notes.append("The givens come from [Puzzle], and your entries from [State]")
    if marks := sections.pop("pencilmarks", None):
        _add_marks(entry, marks)
    if colors := sections.pop("colours", None) or sections.pop("colors", None):
        entry.notes.append(f"line {colors[0][0]}: the cells' colors were not read")
    unused = [line for section in sections.values() for line in section]
    words = [(number, line) for number, line in text.lines if number < entry.line or (number, line) in unused]
    entry.rules = [NamedRule(rule, number) for number, line in words for rule in rules_in_prose(line)]
    entry.remarks = [Remark(*line) for line in words if not _SECTION.fullmatch(line[1])]
    return CandidateReading(assemble([entry]), unused)


def _table(section: Section) -> CellTable | None:
    (number, header), *rows = section
    if not rows:
        raise InputError(f"line {number}: no grid follows {header.strip()}")
    cells = [cell for _, row in rows for cell in row.strip()]
    if len(cells) not in CELL_COUNTS or any(len(row.strip()) != len(rows) for _, row in rows):
        return None
    return CellTable(cells, [number for number, _ in rows])


def _add_marks(entry: Entry, section: Section) -> None:
    """Add the pencil marks, which are nine rows of nine groups of digits, separated by commas."""
    groups = [group.strip() for _, line in section[1:] for group in line.split(",")]
    if len(groups) == len(entry.tables[0].cells) == 81 and not re.search("[^1-9]", "".join(groups)):
        entry.tables[0].marks = tuple(frozenset(map(int, group)) for group in groups)
    else:
        entry.notes.append(f"line {section[0][0]}: the pencil marks do not fit the grid, and were not read")
