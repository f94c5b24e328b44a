"""The registry of puzzle kinds, and their plain-data form."""

import dataclasses
from typing import Any

from puzzles.errors import InputError, printable, quoted
from puzzles.graph import Graph
from puzzles.puzzle import Puzzle
from puzzles.queens import Queens
from puzzles.sudoku import Sudoku

KINDS: dict[str, Any] = {kind.kind: kind for kind in (Sudoku, Queens, Graph)}


def to_data(puzzle: Puzzle, essentials_only: bool = False) -> dict[str, Any]:
    """The constructor's arguments. The essentials leave out names and looks."""
    fields = [field for field in dataclasses.fields(KINDS[puzzle.kind]) if field.init]
    values = {field.name: getattr(puzzle, field.name) for field in fields if field.compare or not essentials_only}
    return {"kind": puzzle.kind} | {name: value for name, value in values.items() if value or name == "edges"}


def from_data(data: Any) -> Puzzle:
    kind = data.get("kind") if isinstance(data, dict) else None
    if not isinstance(kind, str) or kind not in KINDS:
        raise InputError(f"the kind {quoted(str(kind))} is none of {', '.join(KINDS)}")
    try:
        puzzle: Puzzle = KINDS[kind](**{name: value for name, value in data.items() if name != "kind"})
    except InputError:
        raise
    except (TypeError, ValueError, OverflowError) as error:
        raise InputError(f"this {kind} has a missing or malformed field ({error})") from None
    return puzzle.with_name(printable(str(puzzle.name)))
