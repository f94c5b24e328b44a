"""Asking again and again whether some clues leave a full grid as the only solution."""

from collections.abc import Iterable, Sequence

from puzzles.boards.grid import Grid
from puzzles.cancelling import Cancelled
from puzzles.checking.encoding import Budget, Encoding, OutOfBudgetError
from puzzles.problem import to_problem
from puzzles.rules import Rule
from puzzles.rules.base import Demand

_CONFLICTS = 2000  # For one question. If it takes more, the clue stays, and the puzzle is a little easier.


class Uniqueness(Encoding):
    """A checker of uniqueness. One solver serves all the questions, and keeps what it has learned."""

    def __init__(self, full: Grid, cancelled: Cancelled) -> None:
        problem = to_problem(full.with_givens(()))
        super().__init__(problem, problem.allowed, Budget())
        self.exclude(full.givens)
        self._full = full
        self._cancelled = cancelled
        self._switches: dict[Rule, int] = {}

    def holds(self, givens: Sequence[int], rules: Iterable[Rule] = ()) -> bool:
        """Tell whether these clues are proved to leave only one solution."""
        self.budget = Budget(conflicts=_CONFLICTS, cancelled=self._cancelled)
        try:
            literals = [self.literal(cell, given) for cell, given in enumerate(givens) if given]
            return self.solve_with(literals + [self._switch_of(rule) for rule in rules]) is None
        except OutOfBudgetError:
            return False

    def _switch_of(self, rule: Rule) -> int:
        if rule not in self._switches:
            demands = [Demand(rule, rule.name(self._full), condition) for condition in rule.conditions(self._full)]
            self._switches[rule] = self.add_switched([], demands)
        return self._switches[rule]
