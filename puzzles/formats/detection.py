"""Detecting what a text is that does not say so itself. If two readings remain, the user is asked."""

from collections.abc import Callable
from typing import NamedTuple

from puzzles.collection import Collection
from puzzles.errors import InputError, quoted
from puzzles.formats.candidate import CandidateReading, Fit, note_named_vertices, require_harmless
from puzzles.formats.interpret import regions, sudokus
from puzzles.formats.interpret.graphs import edges, groups, matrix
from puzzles.formats.syntax.text import Text

_LARGE = 20_000  # Characters.


class Interpreter(NamedTuple):
    """One kind of reading.

    `read` takes a text, and whether the user asked for this kind. It returns None for a text that is unlike its kind,
    and raises InputError for a broken one of its kind.
    """

    title: str
    meaning: str
    read: Callable[[Text, bool], CandidateReading | None]


# The keys are the values of --as. An earlier one that finds a text broken stops the later ones that fit no better.
INTERPRETERS = {
    "matrix": Interpreter(
        "a table of clashes", "A row and a column must differ where their entry is not blank or 0.", matrix.read
    ),
    "groups": Interpreter(
        "a list of groups", "The members of a group must differ, such as the exams of one student.", groups.read
    ),
    "edges": Interpreter("a list of edges", "The two vertices of each row must differ.", edges.read),
    "map": Interpreter("a map to color", "Regions that share a border must differ.", regions.read_map),
    "regions": Interpreter(
        "an empty jigsaw", "Each label marks a region of a Sudoku that has no givens yet.", regions.read_jigsaw
    ),
    "sudoku": Interpreter("a Sudoku", "The cells are the givens of a grid.", sudokus.read),
}


class AmbiguousInputError(InputError):
    """The text has several readings, or only doubtful ones. Reading it again with one of these kinds settles it."""

    def __init__(self, cause: str, text: Text, candidates: dict[str, CandidateReading]) -> None:
        choices = " or as ".join(f"{INTERPRETERS[kind].title} (--as {kind})" for kind in candidates)
        super().__init__(f"{cause}. Say whether to read it as {choices}")
        self.cause = text.located(cause)
        for candidate in candidates.values():
            text.locate(candidate.found.notes)
            text.locate(candidate.found.errors)
        self.text = text
        self.candidates = candidates

    def __reduce__(self) -> tuple[type[InputError], tuple[object, ...]]:
        return InputError, self.args  # Another process needs only the message.


def require_kind(kind: str | None) -> None:
    if kind is not None and kind not in INTERPRETERS:
        raise InputError(f"the kind {quoted(str(kind))} is none of {', '.join(INTERPRETERS)}")


def choose(text: Text, kind: str | None = None) -> Collection:
    """Return the puzzles of the one sensible reading, or of the kind that was asked for."""
    if kind:
        candidate = _attempt(kind, text, asked=True)
        if candidate is None:
            raise InputError(f"{_first_line(text)} does not start {INTERPRETERS[kind].title}")
        return candidate.found
    candidates = _candidates(text)
    if not candidates:
        raise InputError(f"{_first_line(text)} starts no Sudoku or graph in a known format")
    readings = _distinct(candidates)
    # A whole grid is no accident, so on a tie the Sudoku's word counts.
    nearest = max(candidates.items(), key=lambda item: (item[1].fit, item[0] == "sudoku"))[1]
    best = max((reading.fit for reading in readings.values()), default=None)
    if best is None:
        return nearest.found
    if best == Fit.DOUBTFUL:
        is_broken = not nearest.found and nearest.fit > Fit.DOUBTFUL
        cause = nearest.found.errors[0] if is_broken else next(iter(readings.values())).doubt
        raise AmbiguousInputError(cause, text, readings)
    equals = [reading for reading in readings.values() if reading.fit == best]
    if len(equals) > 1:
        raise AmbiguousInputError(f"{_first_line(text)} starts a table that has several readings", text, readings)
    is_stopped = not nearest.found and (nearest.fit > best or nearest is not candidates.get("sudoku"))
    return nearest.found if is_stopped else equals[0].found


def _candidates(text: Text) -> dict[str, CandidateReading]:
    candidates: dict[str, CandidateReading] = {}
    for kind in INTERPRETERS:
        # A large table that reads well is no accident, and trying it as grids would take far longer than reading it.
        enough = Fit.FAIR if kind == "sudoku" else Fit.CLEAR
        if len(text.clean) > _LARGE and any(each.found and each.fit >= enough for each in candidates.values()):
            break
        if candidate := _attempt(kind, text, asked=False):
            candidates[kind] = candidate
    return candidates


def _attempt(kind: str, text: Text, asked: bool) -> CandidateReading | None:
    """Try one kind of reading. A broken reading is a candidate too, with its error and no puzzle."""
    interpreter = INTERPRETERS[kind]
    try:
        candidate = interpreter.read(text, asked)
        if candidate:
            require_harmless(candidate.unused, interpreter.title)
            note_named_vertices(candidate, text)
    except InputError as error:
        return CandidateReading(Collection(errors=[str(error)]), fit=Fit.FAIR)
    return candidate


def _distinct(candidates: dict[str, CandidateReading]) -> dict[str, CandidateReading]:
    """Return the candidates that have puzzles, the best first. Two with the same puzzles are one reading."""
    readings: dict[str, CandidateReading] = {}
    for kind, candidate in sorted(candidates.items(), key=lambda item: -item[1].fit):
        if candidate.found and not any(list(candidate.found) == list(other.found) for other in readings.values()):
            readings[kind] = candidate
    return readings


def _first_line(text: Text) -> str:
    number, line = next((number, line) for number, line in text.content or text.lines if line.strip())
    return f"line {number}: {quoted(line.strip())}"
