"""The words that go with a picture of a run: what it shows, how the run ended, and the stamp that repeats it."""

from puzzles.errors import printable
from puzzles.puzzle import Puzzle
from puzzles.understanding.telling import rules_for_a_player, title_with_author
from sudokudr.runs.run import EngineRun
from sudokudr.runs.run_id import to_run_id
from sudokudr.settings import Settings

_OWN_START = "This run began at its own x0, so the ID names it but cannot repeat it."
_LONGEST_NAME = 100
_LONGEST_PROSE = 5000
_LONGEST_STAMP = 900  # Enough for a killer's ID. That of a large graph would fill pages.


def caveat_of(settings: Settings) -> str:
    """Return what a reader must know about the run ID."""
    return _OWN_START if settings.x0 else ""


def stamp_of(puzzle: Puzzle, settings: Settings) -> str:
    """Return the run ID as it is printed on a figure."""
    run_id = to_run_id(puzzle, settings)
    if len(run_id) > _LONGEST_STAMP:
        _, _, rest = run_id.split("/", 2)
        run_id = f"{run_id[:40]}…/{_cut(rest, _LONGEST_STAMP)} (the whole run ID is in this file's properties)"
    return f"{run_id} {caveat_of(settings)}".strip()


def title_of(puzzle: Puzzle) -> str:
    name = _cut(printable(title_with_author(puzzle)), _LONGEST_NAME)
    return f"{name}: {puzzle.describe()}" if name else puzzle.describe()


def rules_of(puzzle: Puzzle) -> list[str]:
    """Return its rules in paragraphs, and why it cannot be solved if it can only be played."""
    return [_cut(text, _LONGEST_PROSE) for text in (*rules_for_a_player(puzzle), puzzle.flaw()) if text]


def outcome_of(run: EngineRun) -> str:
    """Say how the run ended, and name its method with the update rule's own name."""
    ending = run.result.in_words() if run.result else f"Paused at iteration {run.iteration:,}."
    return f"{ending} Method: {run.settings.describe()}."


def _cut(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[: length - 1]}…"
