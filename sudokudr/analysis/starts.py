"""A sample of starts: the runs of many seeds, as far as they have come."""

import time
from collections.abc import Generator
from contextlib import closing
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from puzzles.cancelling import Cancelled, never
from puzzles.errors import InputError
from puzzles.puzzle import Puzzle
from sudokudr.analysis.survival import Survival
from sudokudr.batch.many import Seeds, Workers, run_starts
from sudokudr.dr import Array
from sudokudr.runs.result import settings_as_json
from sudokudr.settings import Settings

USUAL_COUNT, MOST_STARTS = 200, 10_000_000
USUAL_LIMIT = 100_000  # Steps. With the limit of one run of `adaptive`, each trapped start would take half a minute.
_REPORT_SECONDS = 0.05


@dataclass(frozen=True, eq=False)
class Starts:
    """The runs of the seeds S, S + 1, …, where S is that of `settings`."""

    puzzle: Puzzle
    settings: Settings
    count: int
    ended: int
    numbers: Array  # Of the starts that have begun, in order. The survival has an entry for each.
    survival: Survival

    @property
    def solved(self) -> int:
        return int(self.survival.is_solved.sum())

    @property
    def steps(self) -> list[int | None]:
        """Return each seed's steps to a solution, in order. They are None where it found none."""
        steps: list[int | None] = [None] * self.count
        is_solved = self.survival.is_solved
        for number, taken in zip(
            self.numbers[is_solved].tolist(), self.survival.steps[is_solved].tolist(), strict=True
        ):
            steps[number] = taken
        return steps

    @property
    def curve(self) -> tuple[Array, Array]:
        """Return steps, and the share of the starts that still run after each."""
        return self.survival.curve

    @property
    def rate(self) -> float | None:
        """Return the escape rate κ per step, or None if no start took a step."""
        return self.survival.escape.rate if self.survival.escape else None

    @property
    def rate_interval(self) -> tuple[float, float] | None:
        """Return the 95% confidence interval of κ."""
        return self.survival.escape.interval if self.survival.escape else None

    @property
    def restart_after(self) -> int | None:
        """Return the steps after which a new start is better than going on, or None if restarting does not pay."""
        return self.survival.restart.after if self.survival.restart else None

    def nearest(self, steps: float) -> tuple[Settings, int]:
        """Return the settings of the start whose end is nearest to so many steps, and its own steps."""
        index = int(np.abs(self.survival.steps - steps).argmin())
        return replace(self.settings, seed=self.settings.seed + int(self.numbers[index])), int(
            self.survival.steps[index]
        )

    def in_words(self) -> list[str]:
        unsolved = self.ended - self.solved
        tally = f"{self.solved:,} of {self.count:,} starts solved"
        tally += f", {unsolved:,} stopped at the limit." if unsolved else "."
        return [tally, *self.survival.in_words()]

    def as_json(self) -> dict[str, Any]:
        return {
            "name": self.puzzle.name,
            "starts": self.count,
            "solved": self.solved,
            "steps": self.steps,
            "rate": self.rate,
            "rate_interval": self.rate_interval,
            "restart_after": self.restart_after,
            "max_iterations": self.settings.max_iterations,
            **settings_as_json(self.settings),
        }

    def __repr__(self) -> str:
        return f"<{' '.join(self.in_words())}>"


def sample(
    puzzle: Puzzle, settings: Settings, count: int, workers: Workers, cancelled: Cancelled = never
) -> Generator[Starts, None, None]:
    """Yield the sample as it fills in.

    The last one is whole. Until then, the starts that still run count as censored.
    """
    if not 1 <= count <= MOST_STARTS:
        raise InputError(f"the number of starts must be from 1 to {MOST_STARTS:,}, not {count:,}")
    steps, is_solved = np.full(count, -1), np.zeros(count, bool)
    ended, reported_at = 0, 0.0
    with closing(run_starts(puzzle, settings, Seeds(settings, count), workers, cancelled=cancelled)) as reports:
        for progress in reports:
            steps[list(progress.running)] = list(progress.running.values())
            for ending in progress.ended:
                steps[ending.number], is_solved[ending.number] = ending.iterations, ending.is_solved
            ended += len(progress.ended)
            if ended == count or time.monotonic() - reported_at >= _REPORT_SECONDS:
                begun = np.flatnonzero(steps >= 0)
                yield Starts(puzzle, settings, count, ended, begun, Survival(steps[begun], is_solved[begun]))
                reported_at = time.monotonic()
