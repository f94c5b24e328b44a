"""Noticing that a run has stopped getting anywhere. None of this is proof: DR may still escape."""

from collections import deque
from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

import numpy as np

from sudokudr.dr import Array

FINGERPRINT_STEPS = 4  # DR's choices are looked at this often. More would slow a small run, and show no more.
JUDGING_STEPS = 512
WINDOW = 1024  # Steps. Long enough for two rounds of the longest period, and for few false alarms.
REMEMBERED_STEPS = 2 * WINDOW + JUDGING_STEPS
_LONGEST_PERIOD = 400
_FEW_STATES = 40  # Of 256 fingerprints. A run that is searching hardly ever repeats one.
_CONVERGING = 0.7  # The gap shrank to less than this in half a window.
_LEVEL = 0.04  # A searching run's gap swings by well more than this share of its mean.
_VARYING = 1e-3  # Less than this share is a constant gap, which has every period.
_EQUAL = 1e-5  # Gaps that differ by less than this share are the same, but for rounding.
_FEW_CELLS = 0.25  # Of the free ones. A search that goes on changes most of them within two windows.
_FEWEST_SAMPLES = 8  # Fewer could agree by chance.
Guesses = Callable[[int, int], Array]  # The free cells' guesses, sampled from one iteration to another.


class Trap(NamedTuple):
    kind: Literal["cycle", "stall"]
    message: str


class TrapWatch:
    """A watch for traps. When asked, it looks back over the gaps and DR's choices up to the last multiple of 512."""

    def __init__(self, stalls_when_level: bool = True, guesses: Guesses | None = None) -> None:
        self._stalls_when_level = stalls_when_level
        self._guesses = guesses
        self._gaps: deque[float] = deque(maxlen=REMEMBERED_STEPS)
        self._fingerprints: deque[int] = deque(maxlen=REMEMBERED_STEPS // FINGERPRINT_STEPS)
        self._iteration = self._judged_at = 0
        self._trap: Trap | None = None

    def observe(self, iteration: int, gaps: Sequence[float] | Array, fingerprints: Sequence[int] | Array) -> None:
        """Record the gaps and fingerprints of the steps that led up to `iteration`."""
        self._iteration = iteration
        self._gaps.extend(gaps.tolist() if isinstance(gaps, np.ndarray) else gaps)
        self._fingerprints.extend(fingerprints.tolist() if isinstance(fingerprints, np.ndarray) else fingerprints)

    @property
    def trap(self) -> Trap | None:
        since = self._iteration % JUDGING_STEPS
        if self._iteration - since > self._judged_at and len(self._gaps) - since >= WINDOW:
            self._judged_at = self._iteration - since
            gaps = np.array(self._gaps)[: len(self._gaps) - since]
            fingerprints = list(self._fingerprints)[: len(self._fingerprints) - since // FINGERPRINT_STEPS]
            self._trap = self._judge(gaps[-2 * WINDOW :], len(set(fingerprints[-WINDOW // FINGERPRINT_STEPS :])))
        return self._trap

    @trap.setter
    def trap(self, trap: Trap | None) -> None:
        self._trap, self._judged_at = trap, self._iteration

    def _judge(self, gaps: Array, states: int) -> Trap | None:
        recent = gaps[-WINDOW:]
        level = recent.mean()
        earlier_half, later_half = np.split(recent, 2)
        if later_half.mean() < _CONVERGING * earlier_half.mean():
            return None
        if period := period_of(recent):
            return Trap("cycle", f"Trapped in a limit cycle: the gap repeats every {period} iterations.")
        if states == 1:
            return Trap("stall", f"Stalled: the choices have not changed for {WINDOW:,} iterations.")
        if states <= _FEW_STATES:
            return Trap("cycle", f"Trapped: for {WINDOW:,} iterations the run has circled among {states} states.")
        is_level = len(gaps) == 2 * WINDOW and gaps.std() <= _LEVEL * level
        if is_level and self._stalls_when_level:
            return Trap("stall", f"Stalled: the gap has stayed near {level:.3g} for {len(gaps):,} iterations.")
        return self._confinement(len(gaps)) if len(gaps) == 2 * WINDOW else None

    def _confinement(self, steps: int) -> Trap | None:
        """Detect a run that never repeats itself, and yet changes only a few cells."""
        if self._guesses is None:
            return None
        guesses = self._guesses(self._judged_at - steps, self._judged_at)
        if len(guesses) < _FEWEST_SAMPLES:
            return None
        restless = np.count_nonzero((guesses != guesses[0]).any(axis=0))
        if not 0 < restless <= _FEW_CELLS * guesses.shape[1]:
            return None
        return Trap("stall", f"Trapped: for {steps:,} iterations only {restless} cells have changed their guess.")


def period_of(gaps: Array) -> int:
    """Return after how many steps the gaps repeat, or 0 if they do not repeat or never change."""
    level = gaps.mean()
    varies = np.ptp(gaps) > _VARYING * level
    if not varies:
        return 0
    for period in range(1, _LONGEST_PERIOD + 1):
        may_repeat = abs(gaps[-1] - gaps[-1 - period]) <= _EQUAL * level
        if may_repeat and np.abs(gaps[period:] - gaps[:-period]).max() <= _EQUAL * level:
            return period
    return 0
