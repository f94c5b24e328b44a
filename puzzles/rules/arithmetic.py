"""A KenKen's cage. With − or ÷, all the other digits are taken from the largest."""

import re
from dataclasses import dataclass
from math import prod
from typing import Self

from puzzles.cells import Unit
from puzzles.errors import InputError, printable, quoted
from puzzles.rules.base import Board, Condition, Digits, Rule, State, number_in

OPERATORS = "+−×÷"
_SPELLINGS = {"-": "−", "–": "−", "*": "×", "x": "×", "X": "×", "/": "÷", ":": "÷", "?": ""}
_CLUE = re.compile(r"([^\d\s]?)\s*([0-9]+)\s*([^\d\s]?)")
_HIGHEST_DIGIT = 25


@dataclass(frozen=True)
class Arithmetic(Rule, Condition):
    """A KenKen cage. An empty `operator` is hidden, and any operator will do.

    The state has a part for each operator that is still possible: the total or the product so far. For − and ÷ that
    leaves out the largest digit, which stands beside it.
    """

    kind = "arithmetic"
    title = "KenKen cage"
    meaning = "The digits in a bold cage give its number, by its operator or, without one, by any. They may repeat."
    stroke = "area"
    asks = "its number and operator, as in 12*"
    is_exclusive = True
    target: int = 0
    operator: str = ""

    @classmethod
    def drawn(cls, board: Board, cells: Unit, text: str) -> Self:
        return cls.written(cells, text)

    @classmethod
    def written(cls, cells: Unit, text: str) -> Self:
        match = _CLUE.fullmatch(text.strip())
        sign = match[1] + match[3] if match else ""
        operator = _SPELLINGS.get(sign, sign)
        if not match or operator not in ("", *OPERATORS):
            raise InputError(f"{quoted(text)} is no number with one of + − × ÷")
        return cls(tuple(sorted(cells)), number_in(match[2]), operator)

    @property
    def clue(self) -> str:
        return f"{self.target}{self.operator}"

    def name(self, board: Board) -> str:
        return f"the cage {printable(self.clue)} at {board.cell_name(self.cells[0])}"

    def fault(self, board: Board) -> str:
        return super().fault(board) if self.operator in ("", *OPERATORS) else "has none of + − × ÷"

    def holds(self, digits: Digits) -> bool:
        *others, largest = sorted(digits)
        results = {"+": sum(digits), "−": largest - sum(others), "×": prod(digits), "÷": largest / prod(others)}
        return any(results[operator] == self.target for operator in self.operator or OPERATORS)

    def start(self) -> State:
        return tuple((operator, 1 if operator in "×÷" else 0, 0) for operator in self.operator or OPERATORS)

    def step(self, state: State, digit: int, position: int) -> State | None:
        parts = (self._step_part(operator, so_far, largest, digit) for operator, so_far, largest in state)
        return tuple(filter(None, parts)) or None

    def _step_part(self, operator: str, so_far: int, largest: int, digit: int) -> tuple[str, int, int] | None:
        if operator == "+":
            so_far += digit
            is_possible = so_far <= self.target
        elif operator == "×":
            so_far *= digit
            is_possible = self.target > 0 and self.target % so_far == 0
        elif operator == "−":
            so_far += min(largest, digit)
            largest = max(largest, digit)
            is_possible = self.target + so_far <= _HIGHEST_DIGIT
        else:
            so_far *= min(largest, digit) or 1
            largest = max(largest, digit)
            is_possible = 0 < self.target * so_far <= _HIGHEST_DIGIT
        return (operator, so_far, largest) if is_possible else None

    def accepts(self, state: State) -> bool:
        return any(self._is_reached(*part) for part in state)

    def _is_reached(self, operator: str, so_far: int, largest: int) -> bool:
        if operator == "−":
            return largest == self.target + so_far
        if operator == "÷":
            return largest == self.target * so_far
        return so_far == self.target
