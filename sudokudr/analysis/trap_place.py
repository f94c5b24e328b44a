"""Where a trap lies: when it began, and which cells and digits take part."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from puzzles.cancelling import Cancelled
from puzzles.puzzle import Puzzle
from sudokudr.analysis.traps import WINDOW, period_of
from sudokudr.dr import Array
from sudokudr.runs import replay
from sudokudr.runs.run import Run

_WITHOUT_PERIOD = 100  # Steps that stand for a trap that never quite repeats.
_NEARLY_EQUAL = 1e-3  # Of the gap. A cycle is approached, never reached, and this close no plot shows a difference.
_BAND_SLACK = 0.05  # Of the gap. A stall began when the gap last entered its present band, widened by this.
_CELLS_NAMED = 3
_MOST_REPEATED = 200_000  # Steps of a cycle that are spelled out. Beyond that, each pixel spans several periods.
_BAND_POINTS = 4000
_FITS = 0.02  # Of a curve's range. If no sample is further off, the curve does repeat with the gap.


class TrapPlace(NamedTuple):
    entered: int  # From about here on, only the cells of `digits` change their guess.
    began: int  # From here on the gap repeats, or else stays in its band.
    period: int  # 0 if the gap does not repeat.
    lap: Array  # A sample of each step of one period, or else of a short stretch.
    digits: dict[int, list[int]]  # For each cell that takes part, the most restless first: those that it guesses.

    def describe(self, puzzle: Puzzle) -> str:
        when = f"Trapped since about iteration {self.entered:,}"
        named = [
            f"{puzzle.cell_name(cell)} ({'/'.join(map(puzzle.symbol, digits))})"
            for cell, digits in list(self.digits.items())[:_CELLS_NAMED]
        ]
        if len(self.digits) > _CELLS_NAMED:
            named.append(f"{len(self.digits) - _CELLS_NAMED} more")
        return f"{when}, at {'; '.join(named)}." if named else f"{when}."


def locate(run: Run, newest: int, cancelled: Cancelled) -> TrapPlace | None:
    """For a run that is trapped at this iteration. None if its replay departs from what was recorded."""
    rows = run.history.gaps.until(newest)
    if run.history.gaps.stride == 1:
        recent = rows["gap"][-WINDOW:]
    else:
        recent = np.array([frame.gap for frame in replay.frames(run, newest - WINDOW + 1, newest, cancelled)])
    if len(recent) < WINDOW:
        return None
    period = period_of(recent.astype(float))
    length = period or _WITHOUT_PERIOD
    lap = replay.every_sample(run, newest - length + 1, newest, cancelled)
    if len(lap) < length:
        return None
    if period:
        expected = lap["gap"][(rows["iteration"] - lap["iteration"][0]) % period]
        is_outside = np.abs(rows["gap"] - expected) > _NEARLY_EQUAL * recent.mean()
    else:
        slack = _BAND_SLACK * recent.mean()
        is_outside = (rows["gap"] < recent.min() - slack) | (rows["gap"] > recent.max() + slack)
    began = int(rows["iteration"][is_outside].max(initial=-1)) + 1
    entered = _last_escape(run.history.samples.until(newest), lap["guess"])
    # A cycle may be entered long before it repeats exactly. A stall needs both the cells and the gap to settle.
    entered = min(entered, began) if period else max(entered, began)
    return TrapPlace(entered, began, period, lap, _taking_part(run, lap["guess"]))


def _last_escape(samples: Array, guesses: Array) -> int:
    """The sample after the last one in which a cell that is now settled guessed otherwise."""
    is_settled = (guesses == guesses[0]).all(axis=0)
    escapes = np.flatnonzero((samples["guess"][:, is_settled] != guesses[0, is_settled]).any(axis=1))
    return int(samples["iteration"][min(escapes.max(initial=-1) + 1, len(samples) - 1)])


def _taking_part(run: Run, guesses: Array) -> dict[int, list[int]]:
    """The cells whose guess changes. If none does, those that are stuck in a clash or a broken rule."""
    changes = Counter(np.nonzero(guesses != np.roll(guesses, 1, axis=0))[1].tolist())
    cells = [cell for cell, _ in changes.most_common()]
    if not cells:
        problem, guess = run.formulation.problem, guesses[-1].astype(np.intp)
        in_rules = [cell for demand in problem.unmet(guess) for cell in demand.condition.cells]
        stuck = {*problem.clashes(guess).ravel().tolist(), *in_rules}
        cells = [cell for cell in sorted(stuck) if not problem.givens[cell]]
    return {cell: np.unique(guesses[:, cell]).tolist() for cell in cells}


def with_cycle(x: Array, y: Array, place: TrapPlace, name: str, span: tuple[float, float]) -> tuple[Array, Array]:
    """A sampled curve, with every step of its cycle within this span. Samples alone would beat against the period."""

    def in_lap(iterations: Array) -> Array:
        values: Array = place.lap[name][(iterations - place.lap["iteration"][0]) % place.period]
        return values

    lap, is_inside = place.lap[name], x >= place.began
    tolerance = _FITS * np.ptp(lap) + _NEARLY_EQUAL * np.abs(lap).max()
    misfits = x[is_inside][np.abs(y[is_inside] - in_lap(x[is_inside])) > tolerance]
    start = int(max(place.began, misfits.max(initial=0) + 1))  # It may settle later than the gap, or never, as ‖x‖.
    first, last = max(start, int(span[0])), int(min(x[-1], span[1] + 1))
    if start > place.lap["iteration"][0] or last <= first:
        return x, y
    if last - first <= _MOST_REPEATED:
        steps = np.arange(first, last + 1)
        values = in_lap(steps)
    else:
        steps = np.linspace(first, last, _BAND_POINTS).astype(np.int64)
        values = np.resize([lap.min(), lap.max()], _BAND_POINTS)
    return np.concatenate([x[x < first], steps]), np.concatenate([y[x < first], values])
