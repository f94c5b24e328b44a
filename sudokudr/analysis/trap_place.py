"""Where a trap lies: when it began, and which cells and digits take part."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from puzzles.cancelling import Cancelled
from puzzles.puzzle import Puzzle
from sudokudr.analysis.traps import WINDOW, period_of
from sudokudr.dr import Array
from sudokudr.runs import replay
from sudokudr.runs.run import EngineRun

_WITHOUT_PERIOD = 100  # Steps that stand for a trap that never quite repeats.
_NEARLY_EQUAL = 1e-3  # Of the gap. A cycle is approached, never reached, and this close no plot shows a difference.
_BAND_SLACK = 0.05  # Of the gap. A stall began when its mean gap last entered the present band, widened by this.
_MEAN_STEPS = 64  # A mean over so many gaps hides the spikes that a trap has too.
_FLICKERING = 0.1  # Of the free cells. So many more than usual may stray for a while, and the run is still caught.
_MOST_REPEATED = 200_000  # Steps of a cycle that are spelled out. Beyond that, each pixel spans several periods.
_BAND_POINTS = 4000
_FITS = 0.02  # Of a curve's range. If no sample is further off, the curve does repeat with the gap.


class TrapPlace(NamedTuple):
    entered: int  # From about here on, the guesses stay near those of the trap.
    began: int  # From here on the gap repeats, or else stays in its band.
    period: int  # 0 if the gap does not repeat.
    lap: Array  # A sample of each step of one period, or else of a short stretch.
    digits: dict[int, list[int]]  # For each cell that takes part, the most restless first: those that it guesses.

    def describe(self, puzzle: Puzzle, most_cells: int = 3) -> str:
        when = f"Trapped since about iteration {self.entered:,}"
        named = [
            f"{puzzle.cell_name(cell)} ({'/'.join(map(puzzle.symbol, digits))})"
            for cell, digits in list(self.digits.items())[:most_cells]
        ]
        if len(self.digits) > most_cells:
            named.append(f"{len(self.digits) - most_cells} more")
        return f"{when}, at {'; '.join(named)}." if named else f"{when}."


def locate(run: EngineRun, newest: int, cancelled: Cancelled) -> TrapPlace | None:
    """Locate the trap of a run at this iteration. Return None if its replay departs from what was recorded."""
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
    entered = _last_escape(run, newest, lap["guess"])
    if period:
        expected = lap["gap"][(rows["iteration"] - lap["iteration"][0]) % period]
        is_outside = np.abs(rows["gap"] - expected) > _NEARLY_EQUAL * recent.mean()
        began = int(rows["iteration"][is_outside].max(initial=-1)) + 1
        entered = began if entered is None else min(entered, began)  # It may be entered long before it repeats exactly.
    else:
        began = _levelled_off(rows, newest)
        if entered is None or entered < began <= entered + _MEAN_STEPS:  # The gap settles just after the guesses.
            entered = began
    return TrapPlace(entered, began, period, lap, _taking_part(run, lap["guess"]))


def _levelled_off(rows: Array, newest: int) -> int:
    """Return the iteration from which the mean of the next gaps stays in the band that it has had lately."""
    sums = np.concatenate([[0], np.cumsum(rows["gap"], dtype=float)])
    means = (sums[_MEAN_STEPS:] - sums[:-_MEAN_STEPS]) / _MEAN_STEPS
    iterations = rows["iteration"][: len(means)]
    lately = means[min(np.searchsorted(iterations, newest - WINDOW), len(means) - 1) :]
    slack = np.ptp(lately) + _BAND_SLACK * lately.mean()
    is_outside = (means < lately.min() - slack) | (means > lately.max() + slack)
    return int(iterations[is_outside].max(initial=-1)) + 1


def _last_escape(run: EngineRun, newest: int, lap: Array) -> int | None:
    """Find the sample after the last one that was far from the trap's usual guesses, unless most cells take part.

    Inside a trap, a few settled cells still flicker now and then. To take that for an escape would date the trap from
    its last flicker.
    """
    samples = run.history.samples.until(newest)
    lately = np.concatenate([lap, samples["guess"][samples["iteration"] > newest - WINDOW]])
    usual = np.array([np.bincount(guesses).argmax() for guesses in lately.T])
    free_cells = np.count_nonzero(run.formulation.problem.givens == 0)
    reach = np.count_nonzero(lately != usual, axis=1).max() + _FLICKERING * free_cells
    if reach > free_cells / 2:
        return None
    escapes = np.flatnonzero(np.count_nonzero(samples["guess"] != usual, axis=1) > reach)
    return int(samples["iteration"][min(escapes.max(initial=-1) + 1, len(samples) - 1)])


def _taking_part(run: EngineRun, guesses: Array) -> dict[int, list[int]]:
    """Return the cells whose guess changes or, if none does, those that are stuck in a clash or a broken rule."""
    changes = Counter(np.nonzero(guesses != np.roll(guesses, 1, axis=0))[1].tolist())
    cells = [cell for cell, _ in changes.most_common()]
    if not cells:
        problem, guess = run.formulation.problem, guesses[-1].astype(np.intp)
        in_rules = [cell for demand in problem.unmet(guess) for cell in demand.condition.cells]
        stuck = {*problem.clashes(guess).ravel().tolist(), *in_rules}
        cells = [cell for cell in sorted(stuck) if not problem.givens[cell]]
    return {cell: np.unique(guesses[:, cell]).tolist() for cell in cells}


def with_cycle(x: Array, y: Array, place: TrapPlace, name: str, span: tuple[float, float]) -> tuple[Array, Array]:
    """Return a sampled curve with every step of its cycle within this span. Samples alone would misrepresent it."""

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
