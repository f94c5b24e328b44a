"""One way to read a text, and the account of the lines that it leaves unused."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum

from puzzles.boards.graph import Graph
from puzzles.collection import Collection
from puzzles.errors import InputError, quoted
from puzzles.formats.syntax.text import Line, Text, is_comment

_RUN_OF_CELLS = re.compile(r"(?=[.]{0,80}\d)[0-9.]{27}")
_ONLY_NUMBERS = re.compile(r"\W*+(?:e\s)?\W*+\d++[\s,;|.*_\[\]()]++[\d\s,;|.*_\[\]()]*+")
_PACKED_ROW = re.compile(r"\s*+(?=[.]*+\d)[0-9.]{9,}+\s*+")
_MARKUP = re.compile(r"""\s*+(<\w+ |[\[{]\s*+["\[{])""")


class Fit(IntEnum):
    """How well a reading explains its text."""

    DOUBTFUL = 0  # It opens only if the user chooses it.
    FAIR = 1  # It opens if no other reading is as good.
    CLEAR = 2


@dataclass
class CandidateReading:
    """The puzzles of one reading. It used every line of its text but the `unused` ones."""

    found: Collection
    unused: Sequence[Line] = ()
    fit: Fit = Fit.CLEAR
    doubt: str = ""  # What speaks against it, with the place.


def looks_like_data(line: str) -> bool:
    line = line.strip().rstrip(",;")
    if _RUN_OF_CELLS.search(line) or _PACKED_ROW.fullmatch(line) or _MARKUP.match(line):
        return True
    return bool(_ONLY_NUMBERS.fullmatch(line)) and len(re.findall(r"[\s,;|]+", line)) > 0


def note_named_vertices(candidate: CandidateReading, text: Text) -> None:
    """Note the first title or comment that speaks of a vertex, since it may say more about the graph."""
    found = candidate.found
    if len(found) != 1 or not isinstance(graph := found.sheet_as_read(0).puzzle, Graph) or not graph.labels:
        return
    names = {label for label in graph.labels if len(label) > 1 and not label.isdecimal()}
    first_words = {name.split()[0] for name in names if name.strip()}
    for number, line in sorted([*candidate.unused, *(line for line in text.lines if is_comment(line[1]))]):
        is_sentence = len(line.split()) > 2
        if is_sentence and first_words.intersection(re.findall(r"\w+", line)) and any(name in line for name in names):
            found.note(f"line {number}: {quoted(line.strip(), 60)} names a vertex, but was not read")
            return


def require_harmless(lines: Iterable[Line], document: str) -> None:
    """Refuse unused lines that look like a puzzle or an edge. A title or a greeting is harmless."""
    for number, line in lines:
        if not is_comment(line) and looks_like_data(line):
            raise InputError(
                f"line {number}: {quoted(line.strip())} looks like a puzzle or an edge, but stands outside {document}"
            )
