"""One step of a solution: what it changes, why, and what to draw."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from puzzles.cells import Cells


class Candidate(NamedTuple):
    cell: int
    digit: int


Candidates = tuple[Candidate, ...]


class Link(NamedTuple):
    """A strong or weak link between two ends. An end with several candidates stands for “one of these”."""

    start: Candidates
    end: Candidates
    is_strong: bool


@dataclass(frozen=True, kw_only=True)
class Step:
    technique: str = ""  # Filled in from the list of techniques.
    look: str  # Where to look, without giving the step away.
    area: Cells  # The same, as cells.
    text: str
    placements: Candidates = ()
    eliminations: Candidates = ()
    cells: Cells = frozenset()  # Those that the reason speaks of.
    keys: Candidates = ()  # The candidates that make the pattern.
    others: Candidates = ()  # Those with a second role in it: fins, the other color, a chain's false ones.
    roles: tuple[str, str] = ("the pattern", "")  # What the keys and the others stand for.
    links: tuple[Link, ...] = ()
    # Only a step that mends a person's mistake has these.
    erasures: tuple[int, ...] = ()
    restorations: Candidates = ()


def digit_in(digit: int, cells: Iterable[int]) -> Candidates:
    return tuple(Candidate(cell, digit) for cell in sorted(cells))


def link(digit: int, start: int, end: int, is_strong: bool) -> Link:
    """Make a link between two cells, on one digit."""
    return Link(digit_in(digit, [start]), digit_in(digit, [end]), is_strong)
