"""Conditions on which a run pauses."""

from dataclasses import dataclass

from sudokudr.run import Run


@dataclass(frozen=True)
class Breakpoints:
    iteration: int | None = None
    error_below: float | None = None
    cell: int | None = None
    cycle: bool = False


class Tripwire:
    """Checks the conditions after every step. Each fires as it becomes true, so that a run can go on past it."""

    def __init__(self, conditions: Breakpoints, run: Run) -> None:
        self.conditions, self._run = conditions, run
        self._before = self._state()
        self.reason = ""

    def _state(self) -> tuple[bool, int, bool]:
        conditions, trap = self.conditions, self._run.watch.trap
        below, guess = False, 0
        if conditions.error_below is not None or conditions.cell is not None:
            frame = self._run.frame
            below = conditions.error_below is not None and frame.error < conditions.error_below
            guess = 0 if conditions.cell is None else int(frame.guess[conditions.cell])
        return below, guess, conditions.cycle and trap is not None and trap.kind == "cycle"

    def tripped(self) -> bool:
        conditions, puzzle = self.conditions, self._run.puzzle
        (was_below, old, was_cycling), (below, new, cycling) = self._before, self._state()
        self._before, self.reason = (below, new, cycling), ""
        if self._run.iteration == conditions.iteration:
            self.reason = "the chosen iteration is reached"
        elif below and not was_below:
            self.reason = f"the Error fell below {conditions.error_below:g}"
        elif conditions.cell is not None and new != old:
            self.reason = f"{puzzle.cell_name(conditions.cell)} went from {puzzle.symbol(old)} to {puzzle.symbol(new)}"
        elif cycling and not was_cycling:
            self.reason = "a cycle was detected"
        return bool(self.reason)
