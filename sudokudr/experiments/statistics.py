"""What the summaries share: grouping, averages over solved runs, and performance profiles."""

import math
from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from statistics import fmean
from typing import TypeVar

import numpy as np

from sudokudr.dr import Array
from sudokudr.experiments import intervals
from sudokudr.experiments.plan import Cell, Chart, Record, Series, Table
from sudokudr.formulations import FORMULATIONS
from sudokudr.own import loading

K = TypeVar("K", bound=Hashable)
TALLY = ("solved", "mean iterations", "mean s")
PUBLISHED = ("paper: solved", "paper: iterations", "paper: s")
_SHORTEST_SECONDS = 1e-9  # Times are divided by the best one, which must not be 0.
_SHORTEST_SECONDS_DRAWN = 1e-4  # A log axis has no 0.
_PROFILE_OVERHANG = 1.5  # A profile is drawn this many times as far as its last rise, to show where it stays.


def grouped(records: Iterable[Record], key: Callable[[Record], K]) -> dict[K, list[Record]]:
    groups: dict[K, list[Record]] = {}
    for record in records:
        groups.setdefault(key(record), []).append(record)
    return groups


def method_of(record: Record) -> str:
    return record.trial.settings.formulation


def lambda_of(record: Record) -> float:
    return record.trial.settings.relaxation_at(0)


def vertices_of(record: Record) -> int:
    return len(record.trial.puzzle.givens)


def puzzle_and_method_of(record: Record) -> tuple[str, str]:
    return record.trial.puzzle.name, method_of(record)


def iterations_for_log_scale(record: Record) -> int:
    """Return the iterations, but at least 1, since 0 has no logarithm."""
    return max(record.outcome.iterations, 1)


def shade_of(method: str) -> int:
    """Return a method's shade. A user's file keeps its shade through its edits."""
    source = loading.source_of(method)
    if source is None:
        return loading.built_in().index(method)
    paths = [each.path for each in loading.newest_sources()]
    return len(loading.built_in()) + paths.index(source.path)


def shades_of(names: Collection[str]) -> list[int]:
    """Return a shade for each name. Where all of them are formulations, each has its usual shade."""
    return [shade_of(name) for name in names] if set(names) <= set(FORMULATIONS) else list(range(len(names)))


def solved(records: Iterable[Record]) -> list[Record]:
    return [record for record in records if record.solved]


def share_solved(records: Sequence[Record]) -> str:
    return f"{len(solved(records))}/{len(records)}"


def shares_solved_at(lambdas: Sequence[float], records: Iterable[Record]) -> list[str]:
    by_lambda = grouped(records, lambda_of)
    return [share_solved(by_lambda.get(lam, [])) for lam in lambdas]


def tally(records: Sequence[Record]) -> tuple[Cell, Cell, Cell]:
    """Return the share solved, and the mean iterations and seconds. As in the paper, means are over solved runs."""
    outcomes = [record.outcome for record in solved(records)]
    if not outcomes:
        return share_solved(records), None, None
    iterations = fmean(outcome.iterations for outcome in outcomes)
    seconds = fmean(outcome.seconds for outcome in outcomes)
    return share_solved(records), round(iterations), seconds


def totals(by_method: dict[str, list[Record]]) -> Table:
    return Table("In all", ("method", *TALLY), [(method, *tally(runs)) for method, runs in by_method.items()])


def median_run(records: Iterable[Record]) -> Record | None:
    """Return the solved run with the median iterations. Of two it is the lower, so that it is a real run to open."""
    ranked = sorted(solved(records), key=lambda record: record.outcome.iterations)
    return ranked[(len(ranked) - 1) // 2] if ranked else None


def median_iterations(records: Iterable[Record]) -> int | None:
    middle = median_run(records)
    return middle.outcome.iterations if middle else None


def medians(label: str, shade: int, records: Iterable[Record], along: Callable[[Record], float]) -> Series:
    """Return a series with the median run for each value of `along` at which some run was solved."""
    groups = grouped(records, along)
    places = []
    heights = []
    trials = []
    bounds = []
    for place in sorted(groups):
        if middle := median_run(groups[place]):
            places.append(place)
            heights.append(iterations_for_log_scale(middle))
            trials.append(middle.trial)
            bounds.append(intervals.of_median(list(map(iterations_for_log_scale, solved(groups[place])))))
    return Series(label, shade, places, heights, trials=trials, intervals=bounds)


def success_rates(
    label: str, shade: int, records: Iterable[Record], along: Callable[[Record], float] = lambda_of
) -> Series:
    groups = grouped(records, along)
    places = sorted(groups)
    counts = [(len(solved(groups[place])), len(groups[place])) for place in places]
    percents = [100 * successes / count for successes, count in counts]
    return Series(label, shade, places, percents, intervals=[intervals.of_percent(*each) for each in counts])


def best_lambda(records: Iterable[Record]) -> float:
    """Return the λ with the fewest iterations on average. An unsolved run counts with its limit."""
    groups = grouped(records, lambda_of)
    return min(groups, key=lambda lam: fmean(record.outcome.iterations for record in groups[lam]))


def _shared_times(rivals: dict[str, list[Record]]) -> list[Array]:
    """Return for each problem a table of seconds by rivals and starts, with NaN for a run that is unsolved.

    It holds only the starts that every rival has run. Else a run that is not made yet would count as a failure.
    """
    by_problem: dict[int, dict[int, dict[str, list[float]]]] = {}
    for name, records in rivals.items():
        for record in records:
            seconds = max(record.outcome.seconds, _SHORTEST_SECONDS) if record.solved else math.nan
            starts = by_problem.setdefault(id(record.trial.puzzle), {})
            starts.setdefault(record.trial.settings.seed, {}).setdefault(name, []).append(seconds)
    tables = []
    for starts in by_problem.values():
        shared = [times for times in starts.values() if len(times) == len(rivals)]
        if columns := [column for times in shared for column in zip(*times.values(), strict=False)]:
            tables.append(np.array(columns).T)
    return tables


def profiles(rivals: dict[str, list[Record]]) -> dict[str, list[tuple[float, float]]]:
    """Return the corners (τ, ρ) of each rival's performance profile, as the paper defines it.

    ρ(τ) sums a rival's success rates on the problems where its mean time is within τ times the best,
    and divides by the number of problems. There are none until all rivals have run one start of one problem.
    """
    tables = _shared_times(rivals)
    return {name: _profile(row, tables) for row, name in enumerate(rivals) if tables}


def _profile(row: int, tables: list[Array]) -> list[tuple[float, float]]:
    rises = []
    for table in tables:
        is_solved = np.isfinite(table)
        if is_solved[row].any():
            best_seconds = np.nanmean(table[is_solved.any(axis=1)], axis=1).min()
            rises.append((float(np.nanmean(table[row]) / best_seconds), float(is_solved[row].mean())))
    rho = 0.0
    rho_at = {1.0: rho}
    for tau, success_rate in sorted(rises):
        rho += success_rate / len(tables)
        rho_at[max(tau, 1.0)] = rho
    return list(rho_at.items())


def profile_chart(title: str, rivals: dict[str, list[Record]]) -> Chart:
    rivals = {name: records for name, records in rivals.items() if records}
    corners_of, tables = profiles(rivals), _shared_times(rivals)
    last_rise = max((tau for corners in corners_of.values() for tau, _ in corners), default=1)
    series = []
    for (name, corners), shade in zip(corners_of.items(), shades_of(corners_of), strict=True):
        taus = [tau for tau, _ in corners]
        rhos = [rho for _, rho in corners]
        series.append(Series(name, shade, [*taus, _PROFILE_OVERHANG * last_rise], [*rhos, rhos[-1]], "steps"))
    for each, band in zip(series, intervals.of_profiles(tables, [each.x for each in series]), strict=True):
        each.intervals = band
    return Chart(title, "τ: times the best time", f"ρ(τ); problems: {len(tables):,}", series, log_x=True)


def time_distribution(title: str, rivals: dict[str, list[Record]]) -> Chart:
    series = []
    for (name, records), shade in zip(rivals.items(), shades_of(rivals), strict=True):
        ranked = sorted(solved(records), key=lambda record: record.outcome.seconds)
        times = [max(record.outcome.seconds, _SHORTEST_SECONDS_DRAWN) for record in ranked]
        counts = range(1, len(ranked) + 1)
        shares = [100 * count / len(records) for count in counts]
        band = [intervals.of_percent(count, len(records)) for count in counts]
        series.append(Series(name, shade, times, shares, "steps", [record.trial for record in ranked], band))
    return Chart(title, "seconds", "% of runs solved", series, log_x=True)
