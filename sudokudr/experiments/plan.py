"""An experiment as data: what was asked for, the runs, their outcomes, and what a summary is made of."""

import hashlib
import json
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeVar

from puzzles.errors import InputError
from puzzles.kinds import to_data
from puzzles.puzzle import Puzzle
from sudokudr.experiments.intervals import Interval
from sudokudr.formulations import FORMULATIONS
from sudokudr.own.source import is_own
from sudokudr.settings import Settings

T = TypeVar("T")
Cell = str | int | float | None
NO_LIMIT = 10**9  # Iterations, where the paper limits only the time.
LAMBDAS = (0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 1.75)  # Those that the paper tries.
FIRST_REVISION = 1  # Of a formulation. Results that name none are of this one.
REFUSED = "refused"
_MOST_REASONS = 3
_BAND_ALPHA = 0.13
_KEY_DIGITS = 20  # 80 bits: too many for two runs to share a key by chance.


@dataclass(frozen=True)
class Request:
    """What a user asks of an experiment.

    What is left empty is the experiment's own choice: the paper's if `full`, or else a sample of two minutes.
    """

    full: bool = False
    starts: int | None = None
    max_iterations: int | None = None
    time_limit: float | None = None
    formulations: Sequence[str] = ()
    guests: Sequence[str] = ()  # A user's methods, to run beside the experiment's own.
    updates: Sequence[str] = ()
    lambdas: Sequence[float] = ()
    axes: Sequence[tuple[str, Sequence[float]]] = ()  # Further parameters to sweep, each with its values.
    sizes: Sequence[int] = ()
    colors: Sequence[int] = ()
    folder: Path | None = None
    puzzles: Sequence[Puzzle] = ()

    def pick(self, sample: T, full: T) -> T:
        return full if self.full else sample

    def seeds(self, sample: int, full: int) -> range:
        return range(self.starts or self.pick(sample, full))

    def methods(self, *own: str) -> Sequence[str]:
        """Return the methods that were asked for, or else `own`.

        `adaptive` and a user's file can join any experiment.
        """
        for name in self.formulations:
            if name not in (*own, "adaptive") and not is_own(name):
                raise InputError(f"this experiment compares {', '.join(own)} and adaptive, not {name}")
        return [*(self.formulations or own), *self.guests]

    def limits(self, iterations: int | None = None, seconds: float | None = None) -> dict[str, Any]:
        """Return the limits as keywords for Settings.

        One that was asked for replaces both; None means the method's own.
        """
        if self.max_iterations or self.time_limit:
            return {"max_iterations": self.max_iterations or NO_LIMIT, "time_limit": self.time_limit}
        return {"max_iterations": iterations, "time_limit": seconds}


@lru_cache(maxsize=16)
def _fingerprint(puzzle: Puzzle) -> str:
    text = json.dumps(to_data(puzzle, essentials_only=True), sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()


@dataclass(frozen=True, eq=False)
class Trial:
    puzzle: Puzzle
    settings: Settings
    screened: bool = False  # The exact checker may call it off as unsolvable.
    keeps_curve: bool = False

    @property
    def revision(self) -> int:
        return FORMULATIONS[self.settings.formulation].revision

    @cached_property
    def key(self) -> str:
        """Return the run's name in a results file. It must be the same in every release, or resuming repeats runs."""
        settings = self.settings
        parts: list[object] = [_fingerprint(self.puzzle), settings.formulation, settings.operator, settings.lam]
        parts += [settings.seed, settings.projection, settings.max_iterations, settings.time_limit, settings.digits]
        if settings.unusual_rates:
            parts.append(settings.unusual_rates)
        if not settings.is_dr:
            parts += [settings.update, settings.beta]
        if any(settings.offset):
            parts.append(settings.offset)
        if self.revision != FIRST_REVISION:
            # So a release that knows nothing of revisions cannot take this run for one of its own.
            parts.append(self.revision)
        return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:_KEY_DIGITS]


class Outcome(NamedTuple):
    status: str
    iterations: int
    seconds: float
    note: str = ""
    curve: Sequence[Sequence[float]] = ()  # Pairs of an iteration and the Error.


class Record(NamedTuple):
    trial: Trial
    outcome: Outcome

    @property
    def solved(self) -> bool:
        return self.outcome.status == "solved"

    @property
    def refused(self) -> bool:
        """Tell whether the method could not take the puzzle, so that no run was made."""
        return self.outcome.status == REFUSED


@dataclass
class Table:
    title: str
    columns: Sequence[str]
    rows: list[Sequence[Cell]]


@dataclass
class Series:
    """The points of one curve. Series with one `shade` have one color and marker.

    `trials` holds the run behind each point, if there is one.
    """

    label: str
    shade: int
    x: Sequence[float]
    y: Sequence[float]
    style: Literal["markers", "points", "line", "steps", "bars"] = "markers"
    trials: Sequence[Trial] = ()
    intervals: Sequence[Interval | None] = ()  # Of confidence, for each y that has one.

    @property
    def bounds(self) -> tuple[list[float], list[float], list[float]]:
        """Return the x that have an interval, and their lower and upper ends."""
        known = [(x, interval) for x, interval in zip(self.x, self.intervals, strict=False) if interval]
        return [x for x, _ in known], [low for _, (low, _) in known], [high for _, (_, high) in known]

    @property
    def has_markers(self) -> bool:
        return self.style in ("markers", "points") or len(self.trials) > 0


@dataclass
class Chart:
    title: str
    x_label: str
    y_label: str
    series: list[Series]
    log_x: bool = False
    log_y: bool = False

    @property
    def has_medians(self) -> bool:
        return self.y_label == "iterations"

    @property
    def band_alpha(self) -> float:
        """Return the opacity of a band. The more bands lie on each other, the paler each one is."""
        return min(_BAND_ALPHA, 3 * _BAND_ALPHA / max(len(self.series), 1))


class HeatTile(NamedTuple):
    value: float | None  # None if no run is solved.
    interval: Interval | None
    solved: str  # Such as “7/10”.
    trial: Trial  # The median run, or else any.


@dataclass
class HeatMap:
    """A map of two parameters. `tiles` has an entry for each pair of an x and a y whose runs have begun to end."""

    title: str
    x_label: str
    y_label: str
    x: list[float]
    y: list[float]
    tiles: dict[tuple[float, float], HeatTile]
    is_percent: bool  # Else its values are iterations.

    @property
    def has_medians(self) -> bool:
        return not self.is_percent


@dataclass
class Summary:
    tables: list[Table] = field(default_factory=list)
    charts: Sequence[Chart | HeatMap] = ()
    caveat: str = ""  # It stands under each figure.


class Plan:
    """An experiment's trials, and how to sum them up.

    The function that sums up must take any subset of the runs, so that the summary can be shown while they end.
    """

    def __init__(
        self, request: Request, trials: Iterable[Trial], summarize: Callable[[list[Record]], Summary], *notes: str
    ) -> None:
        without_repeats = {trial.key: trial for trial in trials}
        self.trials, refusals = _without_refused(list(without_repeats.values()))
        self._summarize = summarize
        self.notes = [self._size_in_words(request)]
        self.notes += [note for note in (*notes, refusals) if note]

    def summarize(self, records: list[Record]) -> Summary:
        """Sum up the runs. One that was refused, or is not made yet, counts neither as solved nor as unsolved."""
        summary = self._summarize([record for record in records if not record.refused])
        if refused := [record for record in records if record.refused]:
            rows = dict.fromkeys((trial.puzzle.name, trial.settings.method, why.note) for trial, why in refused)
            summary.tables.append(Table("Refused", ("puzzle", "method", "reason"), [*rows]))
        if len(records) < len(self.trials):
            summary.caveat = f"Unfinished: {len(records):,} of {len(self.trials):,} runs."
        return summary

    def _size_in_words(self, request: Request) -> str:
        puzzles = len({id(trial.puzzle) for trial in self.trials})
        starts = len({trial.settings.seed for trial in self.trials})
        different_limits = dict.fromkeys(_limit_in_words(trial.settings) for trial in self.trials)
        limits = " or ".join(different_limits)
        size = f"{len(self.trials):,} runs (puzzles: {puzzles}, starts: {starts}), each limited to {limits}."
        if request.full or request.puzzles:
            return size
        return f"A sample, smaller than the paper's: {size}"


def _without_refused(trials: list[Trial]) -> tuple[list[Trial], str]:
    """Return the trials that can run, with a note on the others. If none remains, that is an error."""
    pairs = {(id(trial.puzzle), trial.settings.formulation): trial for trial in trials}
    reasons = {
        pair: f"{trial.puzzle.name}: {reason}"
        for pair, trial in pairs.items()
        if (reason := trial.puzzle.flaw() or trial.settings.policy.kind.objection(trial.puzzle))
    }
    if not reasons:
        return trials, ""
    kept = [trial for trial in trials if (id(trial.puzzle), trial.settings.formulation) not in reasons]
    named = list(dict.fromkeys(reasons.values()))
    if not kept:
        raise InputError(named[0])
    more = f" And {len(named) - _MOST_REASONS:,} more." if len(named) > _MOST_REASONS else ""
    return kept, f"{len(trials) - len(kept):,} more runs are left out. {' '.join(named[:_MOST_REASONS])}{more}"


def _limit_in_words(settings: Settings) -> str:
    limits = []
    if settings.max_iterations < NO_LIMIT:
        limits.append(f"{settings.max_iterations:,} iterations")
    if settings.time_limit:
        limits.append(f"{settings.time_limit:g} s")
    return " or ".join(limits)
