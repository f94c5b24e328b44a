"""Taking the variants that fill several lines out of a text, before its other lines are read one by one."""

from puzzles.formats.assembly.entries import Entry
from puzzles.formats.interpret.grids import overlapping, paired_grids
from puzzles.formats.interpret.grids.rows import is_border
from puzzles.formats.syntax.text import Line, Text

_ONE_LINE_PUZZLE = 81  # Characters without a gap. No row of a block is so long, and lists of these must stay quick.
_LINES_OF_A_TINY_ONE = 20  # With a title, its size and its solution.


def take_blocks(lines: list[Line]) -> list[Line | Entry]:
    """The lines, with an entry in the place of each block."""
    parts: list[Line | Entry] = []
    index = 0
    may_start = True  # A block starts where a paragraph does, or after a line that is unlike a row.
    while index < len(lines):
        text = lines[index][1]
        found = None
        if may_start and _could_be_a_row(text):
            found = paired_grids.read_at(lines, index) or overlapping.read_at(lines, index)
        if found is None:
            parts.append(lines[index])
            may_start = not _could_be_a_row(text) or _is_short(text)
            index += 1
            continue
        entry, start, end = found
        if start < index and parts and not isinstance(parts[-1], Entry):
            parts.pop()  # Its line of sizes.
        if not _solves_the_last(entry, parts):
            parts.append(entry)
        index, may_start = end, True
    return parts


def is_a_tiny_variant(text: Text) -> bool:
    """The rows of a 3×3 and its map look like edges with weights, but for their blanks."""
    if len(text.lines) > _LINES_OF_A_TINY_ONE or not {"-", "."} & set(text.clean.split()):
        return False
    return any(isinstance(part, Entry) for part in take_blocks(text.lines))


def _could_be_a_row(text: str) -> bool:
    words = text[:_ONE_LINE_PUZZLE].split()
    if not words or len(words[0]) >= _ONE_LINE_PUZZLE:
        return False
    is_prose = len(words) > 1 and any(len(word) > 2 and word.isalpha() for word in words)
    return not is_prose and not text.rstrip().endswith(":") and not is_border(text)


def _is_short(text: str) -> bool:
    """Such as a size, a number or a title."""
    words = text.split()
    return len(words) < 3 and (len("".join(words)) < 5 or any(map(str.isalpha, text)))


def _solves_the_last(entry: Entry, parts: list[Line | Entry]) -> bool:
    last = next((part for part in reversed(parts[-8:]) if isinstance(part, Entry)), None)
    if not (entry.sheet and last and last.sheet):
        return False
    puzzle, filled = last.sheet.puzzle, entry.sheet.puzzle
    if not all(filled.givens) or all(puzzle.givens) or filled.cleared() != puzzle.cleared():
        return False
    return all(given in (0, value) for given, value in zip(puzzle.givens, filled.givens, strict=True))
