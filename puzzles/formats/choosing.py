"""The one choice among the readings of a text that does not say what it is."""

from collections.abc import Callable
from typing import NamedTuple

from puzzles.collection import Collection
from puzzles.errors import InputError, quoted
from puzzles.formats.candidate import Candidate, Fit, require_harmless
from puzzles.formats.interpret import sudokus
from puzzles.formats.interpret.graphs import edges, matrix
from puzzles.formats.syntax.text import Text

_MANY_LINES = 2000


class Interpreter(NamedTuple):
    """`read` returns None for a text that is unlike its kind, and raises InputError for a broken one of its kind."""

    title: str
    read: Callable[[Text], Candidate | None]


# Where a text is broken, the first that fits it explains why.
INTERPRETERS = {
    "matrix": Interpreter("an adjacency matrix", matrix.read),
    "edges": Interpreter("a list of edges", edges.read),
    "sudoku": Interpreter("a Sudoku", sudokus.read),
}


def choose(text: Text) -> Candidate:
    """The reading that fits best. It has no puzzles, but an error, if the text is broken."""
    candidates: list[Candidate] = []
    for kind, interpreter in INTERPRETERS.items():
        if kind == "sudoku" and len(text.lines) > _MANY_LINES and any(each.found for each in candidates):
            continue  # Searching a large graph for grids would take far longer than reading it did.
        if candidate := _attempt(interpreter, text):
            candidates.append(candidate)
    if not candidates:
        number, line = next((number, line) for number, line in text.lines if line.strip())
        raise InputError(f"line {number}: {quoted(line.strip())} starts no Sudoku or graph in a known format")
    return max(candidates, key=lambda candidate: candidate.fit)


def _attempt(interpreter: Interpreter, text: Text) -> Candidate | None:
    try:
        candidate = interpreter.read(text)
        if candidate:
            require_harmless(candidate.unused, interpreter.title)
    except InputError as error:
        candidate = Candidate(Collection(errors=[str(error)]), fit=Fit.FAIR)
    return candidate
