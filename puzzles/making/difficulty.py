"""How hard a Sudoku is for a person: the simplest kind of reasoning that finishes it."""

import numpy as np

from puzzles.boards.grid import Grid
from puzzles.problem import Mask, to_problem

DIFFICULTIES = ("easy", "medium", "hard", "very-hard")
EASY, MEDIUM, HARD = range(3)
_TRIALS_WHEN_HARD = 3  # Each stands for a short chain. A puzzle that needs more is very hard.


class Grader:
    """A grader grades givens on one board. Its state says, for each cell and digit, whether that is still possible."""

    def __init__(self, board: Grid) -> None:
        problem = to_problem(board.with_givens(()))
        self._size = board.colors
        self._peers = problem.adjacency.astype(np.float32)
        self._units = np.zeros((len(problem.units), problem.vertices), dtype=np.float32)
        for row, unit in zip(self._units, problem.units, strict=True):
            row[list(unit)] = 1
        self._unit_cells = np.array(problem.units)

    def grade(self, givens: list[int], up_to: int = HARD) -> int:
        """Return the level of these givens, or `up_to` + 1 if it is higher. Up to HARD, the solution is unique."""
        values = np.array(givens)[:, None]
        state = self._singles((values == np.arange(1, self._size + 1)) | (values == 0))
        level = EASY
        trials = 0
        while state is not None:
            is_finished = state.sum() == len(givens)
            if is_finished:
                return level
            level = max(level, MEDIUM)
            struck = self._locked(state) if up_to >= MEDIUM else None
            if struck is None and up_to >= HARD and trials < _TRIALS_WHEN_HARD:
                struck = self._trial(state)
                level = HARD
                trials += 1
            if struck is None:
                break
            state = self._singles(state & ~struck)
        return up_to + 1

    def _singles(self, state: Mask) -> Mask | None:
        """Place every naked and hidden single. Return None on a contradiction."""
        while True:
            in_cell = state.sum(axis=1, keepdims=True)
            in_unit = self._units @ state
            if not (in_cell.all() and in_unit.all()):
                return None
            is_naked = in_cell == 1
            is_hidden = self._units.T @ (in_unit == 1) > 0
            placed = state & (is_naked | is_hidden)
            by_a_peer = self._peers @ placed > 0
            by_own_cell = placed.sum(axis=1, keepdims=True) > placed
            struck = by_a_peer | by_own_cell
            if not (state & struck).any():
                return state
            state = state & ~struck

    def _locked(self, state: Mask) -> Mask | None:
        """Return the candidates that see every place left for their digit in some unit."""
        places = state[self._unit_cells].astype(np.float32)
        seen = self._peers[self._unit_cells].transpose(0, 2, 1) @ places
        struck: Mask = state & (seen == places.sum(axis=1, keepdims=True)).any(axis=0)
        return struck if struck.any() else None

    def _trial(self, state: Mask) -> Mask | None:
        """Return the first candidate of a two-candidate cell that leads to a contradiction by singles alone."""
        for cell, digit in np.argwhere(state & (state.sum(axis=1, keepdims=True) == 2)):
            tried = state.copy()
            tried[cell] = np.arange(self._size) == digit
            if self._singles(tried) is None:
                struck = np.zeros_like(state)
                struck[cell, digit] = True
                return struck
        return None
