"""Which cells the user should look at, and why."""

import numpy as np

from puzzles.pictures.cells.signs import Signs
from puzzles.pictures.correction import Choice, if_unique
from puzzles.pictures.reading import Doubt

_SURE = 0.95  # With no solution to bear it out.
_SURE_IF_IT_FITS = 0.6  # If it is part of the only solution, and no rival reading has exactly one.
_LEAST_RIVAL = 0.03  # A less likely reading is not worth a check of its solutions.
_LEAST_MISSED_GIVEN = 0.01  # A puzzle may do without one of its givens, so the solution cannot tell.


def doubts_about(choice: Choice, entries: tuple[int, ...], signs: Signs, hidden: dict[int, str]) -> tuple[Doubt, ...]:
    doubts = []
    for cell, looks in enumerate(signs.likeliest):
        value = choice.puzzle.givens[cell] or entries[cell]
        name = _name(signs, value)
        if value != looks:
            reason = "fits the solution" if entries[cell] else "gives exactly one solution"
            text = f"was changed from {_name(signs, looks)} to {name}, which {reason}"
            doubts.append(Doubt(cell, text, changed=True))
        elif cell in hidden:
            doubts.append(Doubt(cell, hidden[cell]))
        elif signs.foreign[cell]:
            doubts.append(Doubt(cell, "shows a sign that could not be read, and is left empty"))
        elif (rival := _rival(choice, signs, cell, value)) is not None:
            doubts.append(Doubt(cell, f"is read as {name}, but may be {_name(signs, rival)}"))
    return tuple(doubts)


def _rival(choice: Choice, signs: Signs, cell: int, value: int) -> int | None:
    """Return another value that the cell may well hold."""
    chances = signs.chances[cell]
    rivals = [int(other) for other in np.argsort(-chances) if other != value]
    solution = choice.solution
    if solution is None or value not in (0, solution[cell]):
        return rivals[0] if chances[value] < _SURE else None
    if value == 0 and chances[solution[cell]] > _LEAST_MISSED_GIVEN:
        return solution[cell]
    if chances[value] < _SURE_IF_IT_FITS:
        return rivals[0]
    givens = choice.puzzle.givens
    for rival in rivals:
        if givens[cell] and chances[rival] > _LEAST_RIVAL:
            other = choice.puzzle.with_givens((*givens[:cell], rival, *givens[cell + 1 :]))
            if if_unique(other):
                return rival
    return None


def _name(signs: Signs, value: int) -> str:
    return signs.names[value - 1] if value else "empty"
