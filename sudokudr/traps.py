"""Noticing that a run has stopped getting anywhere. None of this is proof: DR may still escape."""

import zlib
from collections import deque
from typing import Literal, NamedTuple

import numpy as np

from puzzles.problem import Mask

_WINDOW = 1024
_LONGEST_PERIOD = 400
GLANCE_STEPS = 4
_FEW_STATES = 40
_FLAT = 0.04


class Trap(NamedTuple):
    kind: Literal["cycle", "stall"]
    message: str


class TrapWatch:
    """Every 512 steps, looks back over the gaps and over the distinct states that DR's choices were in."""

    def __init__(self) -> None:
        self.trap: Trap | None = None
        self._gaps: deque[float] = deque(maxlen=2 * _WINDOW)
        self._states: deque[int] = deque(maxlen=_WINDOW // GLANCE_STEPS)

    def glance(self, decisions: Mask) -> None:
        self._states.append(zlib.crc32(np.packbits(decisions).data))

    def observe(self, iteration: int, gap: float) -> None:
        self._gaps.append(gap)
        if iteration % (_WINDOW // 2) == 0 and len(self._gaps) >= _WINDOW:
            self.trap = self._judge()

    def _judge(self) -> Trap | None:
        gaps = np.array(self._gaps)
        recent = gaps[-_WINDOW:]
        level = recent.mean()
        if recent[_WINDOW // 2 :].mean() < 0.7 * recent[: _WINDOW // 2].mean():
            return None  # Converging.
        near = np.abs(recent[-2 : -_LONGEST_PERIOD - 2 : -1] - recent[-1]) <= 1e-5 * level
        for period in (np.flatnonzero(near) + 1).tolist():
            if np.ptp(recent) > 1e-3 * level >= 100 * np.abs(recent[period:] - recent[:-period]).max():
                return Trap("cycle", f"Trapped in a limit cycle: the gap repeats every {period} iterations.")
        states = len(set(self._states))
        if states == 1:
            return Trap("stall", f"Stalled: DR's choices have not changed for {_WINDOW:,} iterations.")
        if states <= _FEW_STATES:
            return Trap("cycle", f"Trapped: for {_WINDOW:,} iterations DR has circled among {states} states.")
        if len(gaps) == 2 * _WINDOW and gaps.std() <= _FLAT * level:
            return Trap("stall", f"Stalled: the gap has stayed near {level:.3g} for {len(gaps):,} iterations.")
        return None
