"""What a rule is. It says that some cells differ, or it puts conditions on their digits, or both."""

import operator
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any, ClassVar, Literal, NamedTuple, Protocol, Self

from puzzles.boards.outline import Outline
from puzzles.cells import Edge, Unit
from puzzles.errors import InputError, quoted

Digits = Sequence[int]
State = Any  # Of an automaton. Anything that can be hashed, but None.
# How a rule's cells are picked: none, for a rule of the whole board; one; two that share a side; four round a corner;
# any; some in order; or a straight line from the edge.
Stroke = Literal["none", "cell", "pair", "corner", "area", "path", "ray"]
_CELL_COUNTS = {"cell": 1, "pair": 2}
_LONGEST_NUMBER = 15  # Digits. No product of a cage is longer.


class Board(Protocol):
    """What a rule may ask of its puzzle."""

    @property
    def colors(self) -> int: ...
    @property
    def rules(self) -> tuple["Rule", ...]: ...
    @property
    def outline(self) -> Outline: ...
    def squares(self) -> list[Unit]: ...
    def region_map(self) -> tuple[int, ...]: ...
    def cell_name(self, cell: int) -> str: ...


@dataclass(frozen=True)
class Condition(ABC):
    """A demand on the digits of some cells, said twice: as a plain predicate, and as an automaton.

    The predicate checks answers. The automaton reads the digits one by one, and `diagram.py` unrolls it for DR's
    projection and for the exact checker.
    """

    cells: Unit

    @abstractmethod
    def holds(self, digits: Digits) -> bool: ...

    def start(self) -> State:
        return 0

    @abstractmethod
    def step(self, state: State, digit: int, position: int) -> State | None:
        """Return the state after the digit of `cells[position]`, or None if the condition can no longer hold."""

    def accepts(self, state: State) -> bool:
        """Tell whether the condition holds in this state, after the last digit."""
        return True

    def culprits(self, digits: Digits) -> Unit:
        """Return the cells to mark when the condition is broken. A cell that is still empty has a 0."""
        return self.cells


@dataclass(frozen=True)
class Rule:
    """One cage, line or dot, or one rule of the whole board. Its fields are numbers, flags, words or tuples."""

    kind: ClassVar[str]  # Its name in files.
    title: ClassVar[str]
    meaning: ClassVar[str]  # One sentence, for the list of a puzzle's rules.
    stroke: ClassVar[Stroke] = "none"
    asks: ClassVar[str] = ""  # What is typed after its cells are picked, if anything.
    is_exclusive: ClassVar[bool] = False  # Drawing one over another of its kind replaces that one.
    apart: ClassVar[str] = ""  # How the ends of its `edges` lie, as in “a knight's move apart”.
    cells: Unit = ()

    def __post_init__(self) -> None:
        for field in fields(self):
            value = getattr(self, field.name)
            if field.type not in (int, bool, str):
                object.__setattr__(self, field.name, tuple(map(operator.index, value)))
            elif type(value) is not field.type or (isinstance(value, int) and value < 0):
                raise InputError(f"the {field.name} of {self.title.lower()} cannot be {quoted(str(value))}")

    @classmethod
    def drawn(cls, board: Board, cells: Unit, text: str) -> Self:
        """Make the rule that a person means by picking these cells and typing this text."""
        return cls(cells)

    @property
    def clue(self) -> str:
        """Return the text that is written at the rule on the board."""
        return ""

    def units(self, board: Board) -> dict[str, Unit]:
        """Return the groups of cells that must all differ, by name."""
        return {}

    def edges(self, board: Board) -> list[Edge]:
        """Return the pairs of cells that must differ."""
        return []

    def conditions(self, board: Board) -> Sequence[Condition]:
        """Return the rule's conditions. Most rules are their own one condition."""
        return [self] if isinstance(self, Condition) else []

    def name(self, board: Board) -> str:
        """Name the rule for messages, as in “the cage 23 at row 6, column 3”."""
        words = ["the", self.title.lower()]
        if self.clue:
            words.append(self.clue)
        if self.cells:
            words.append(f"at {board.cell_name(self.cells[0])}")
        else:
            words.append("rule")
        return " ".join(words)

    def require_fit(self, board: Board) -> None:
        what = f"the {self.title.lower()}"
        if not all(0 <= cell < len(board.outline.places) for cell in self.cells):
            raise InputError(f"{what} has a cell outside the board")
        if bool(self.cells) == (self.stroke == "none"):
            raise InputError(f"{what} has no cells" if not self.cells else f"{what} takes no cells")
        if fault := self.fault(board):
            raise InputError(f"{self.name(board)} {fault}")

    def fault(self, board: Board) -> str:
        """Say why the rule's cells or number make no sense, as the end of a sentence. The text is empty if they do."""
        count = len(self.cells)
        if count != _CELL_COUNTS.get(self.stroke, count):
            return f"has {count} cells, not {_CELL_COUNTS[self.stroke]}"
        if self.stroke == "path" and count < 2:
            return "needs at least two cells"
        if self.stroke in ("pair", "corner", "area") and len(set(self.cells)) < count:
            return "names a cell twice"
        return ""


class Demand(NamedTuple):
    """One condition of a puzzle, with the rule that it comes from."""

    rule: Rule
    name: str
    condition: Condition

    def digits(self, values: Sequence[int]) -> tuple[int, ...]:
        return tuple(values[cell] for cell in self.condition.cells)


def number_in(text: str, default: int | None = None) -> int:
    text = text.strip()
    if not text and default is not None:
        return default
    if not (text.isascii() and text.isdigit() and len(text) <= _LONGEST_NUMBER):
        raise InputError(f"{quoted(text)} is no whole number" if text else "this rule needs its number")
    return int(text)


def digits_in(text: str, board: Board) -> tuple[int, ...]:
    """Read digits from “135” or “1 3 5”. On a board with more than 9 digits, the spaces are needed."""
    words = text.replace(",", " ").split()
    if board.colors < 10:
        words = list("".join(words))
    return tuple(sorted(map(number_in, words or [""])))
