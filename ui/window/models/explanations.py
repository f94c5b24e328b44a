"""What explains the run on show. Each is worked out only when it is asked for, and none can reach the run."""

from collections.abc import Callable
from typing import Generic, TypeVar

import numpy as np

from puzzles.cancelling import Cancelled
from sudokudr.analysis.known_solution import MEASURES, KnownSolution
from sudokudr.dr import Array
from sudokudr.runs.run import EngineRun
from ui.window.models.run_detail import RunDetail
from ui.window.models.tasks import Tasks

T = TypeVar("T")


class Replayed(Generic[T]):
    """Something that a replay finds for a run and an iteration. The last answer stays until the next one is ready."""

    def __init__(
        self, tasks: Tasks, find: Callable[[EngineRun, int, Cancelled], T], ready: Callable[[], object]
    ) -> None:
        self._tasks, self._find, self._ready = tasks, find, ready
        self._key = f"replay {id(self)}"
        self._asked: tuple[EngineRun, int] | None = None
        self._answer: T | None = None

    @property
    def is_busy(self) -> bool:
        return self._tasks.busy(self._key)

    def at(self, run: EngineRun, iteration: int) -> T | None:
        """Return the newest answer, and ask for this one. A replay is left to finish, however the run goes on."""
        if self._asked is None or self._asked[0] is not run:
            self.forget()
        if self._asked != (run, iteration) and not self.is_busy:
            self._asked = run, iteration
            self._tasks.start(self._key, lambda stale: self._find(run, iteration, stale), self._take)
        return self._answer

    def forget(self) -> None:
        self._tasks.cancel(self._key)
        self._asked = self._answer = None

    def _take(self, answer: T) -> None:
        self._answer = answer
        self._ready()


class SolutionCurves:
    """The curves "distance" and "wrong", for the samples on show. Only new samples are measured."""

    def __init__(self, detail: RunDetail, run: EngineRun, solution: tuple[int, ...]) -> None:
        self._detail = detail
        self.subject = run, solution
        self.known = KnownSolution(run.formulation.problem, solution)
        self._measures = np.empty(0, MEASURES)

    @property
    def revision(self) -> int:
        return hash((id(self), self._detail.revision))

    def curve(self, name: str) -> tuple[Array, Array]:
        samples = self._detail.samples()
        is_new = ~np.isin(samples["iteration"], self._measures["iteration"])
        if is_new.any():
            self._measures = np.concatenate([self._measures, self.known.measure(samples[is_new])])
            self._measures = self._measures[np.argsort(self._measures["iteration"])]
        wanted = self._measures[np.searchsorted(self._measures["iteration"], samples["iteration"])]
        return wanted["iteration"], wanted[name]
