"""How fast a run should go, and how fast it does. It never changes where the run goes."""

import math
import time
from collections import deque

# A rate is a number of iterations a second, or one of these.
AUTO = 0.0
FLAT_OUT = math.inf
# The automatic rate starts slowly and doubles every second, so that short and long runs both last some seconds.
_AUTO_START = 16
_AUTO_GROWTH = 0.7
_SIGHTINGS = 30  # About a second of reports.
_SHORTEST_SECONDS = 1e-3  # A coarse clock may not move between two of them.


class Pace:
    """The pace as the window sees it: what the user chose, and what is measured."""

    def __init__(self) -> None:
        self.chosen_rate = AUTO
        self.hurried = False  # “Solve now” overrides the chosen rate.
        self._sightings: deque[tuple[float, int]] = deque(maxlen=_SIGHTINGS)  # A time, and the iteration then.

    @property
    def rate(self) -> float:
        return FLAT_OUT if self.hurried else self.chosen_rate

    @property
    def measured_rate(self) -> float:
        if len(self._sightings) < 2:
            return 0.0
        first_time, first_iteration = self._sightings[0]
        last_time, last_iteration = self._sightings[-1]
        return (last_iteration - first_iteration) / max(last_time - first_time, _SHORTEST_SECONDS)

    def choose(self, rate: float) -> None:
        self.chosen_rate = rate
        self.hurried = False

    def start(self, hurry: bool) -> None:
        self.hurried = hurry
        self._sightings.clear()

    def note(self, iteration: int) -> None:
        self._sightings.append((time.monotonic(), iteration))


class StepClock:
    """The worker's clock, which turns the time that passes into whole steps."""

    def __init__(self) -> None:
        self._fraction = 0.0  # Of a step, left over from last time.
        self._asked_at: float | None = None

    def steps_due(self, rate: float, iteration: int) -> float:
        if rate == FLAT_OUT:
            return math.inf
        if rate == AUTO:
            rate = _AUTO_START + _AUTO_GROWTH * iteration
        now = time.monotonic()
        elapsed = 0.0 if self._asked_at is None else now - self._asked_at
        self._asked_at = now
        steps, self._fraction = divmod(self._fraction + rate * elapsed, 1)
        return steps

    def rest(self) -> None:
        """Stop the clock until it is next asked."""
        self._asked_at = None
