"""Many questions to the exact checker about one board, each with other digits on it."""

from collections.abc import Iterable, Sequence

from puzzles.checking.encoding import Budget, Encoding
from puzzles.logic.step import Candidate
from puzzles.problem import to_problem
from puzzles.puzzle import Puzzle


class Probe(Encoding):
    """An encoding that answers many questions about one puzzle, whose own givens always hold."""

    def __init__(self, puzzle: Puzzle, budget: Budget) -> None:
        problem = to_problem(puzzle)
        super().__init__(problem, problem.allowed, budget)

    def at_odds(self, true: Iterable[Candidate], false: Iterable[Candidate] = ()) -> list[Candidate] | None:
        """Return a few of these claims that no solution meets together, or None if a solution meets them all."""
        claims = {self.literal(*claim): claim for claim in true} | {-self.literal(*claim): claim for claim in false}
        if self.solve_with(list(claims)) is not None:
            return None
        blamed = sorted(self.core())
        for spared in list(blamed):
            others = [literal for literal in blamed if literal != spared]
            if self.solve_with(others) is None:
                blamed = others
        return sorted(claims[literal] for literal in blamed)

    def has_one_solution(self, values: Sequence[int]) -> bool:
        literals = [self.literal(*claim) for claim in filled(values)]
        first = self.solve_with(literals)
        if first is None:
            return False
        is_another = next(self._fresh)
        self._solver.add_clause([-is_another, *(-self.literal(*claim) for claim in filled(first))])
        second = self.solve_with([*literals, is_another])
        self._solver.add_clause([-is_another])  # Later questions are not bound by it.
        return second is None


def filled(values: Sequence[int]) -> list[Candidate]:
    return [Candidate(cell, digit) for cell, digit in enumerate(values) if digit]
