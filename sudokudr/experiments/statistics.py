"""What the summaries share: grouping, averages over solved runs, and performance profiles."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import accumulate
from statistics import fmean
from typing import TypeVar

from sudokudr.experiments.plan import Cell, Chart, Record, Series
from sudokudr.formulations import FORMULATIONS

K = TypeVar("K", bound=Hashable)
TALLY = ("solved", "mean iterations", "mean s")
PUBLISHED = ("paper: solved", "paper: iterations", "paper: s")


def grouped(records: Iterable[Record], key: Callable[[Record], K]) -> dict[K, list[Record]]:
    groups: dict[K, list[Record]] = {}
    for record in records:
        groups.setdefault(key(record), []).append(record)
    return groups


def method_of(record: Record) -> str:
    return record.trial.settings.formulation


def lambda_of(record: Record) -> float:
    return record.trial.settings.lam


def shade_of(method: str) -> int:
    return list(FORMULATIONS).index(method)


def solved(records: Iterable[Record]) -> list[Record]:
    return [record for record in records if record.solved]


def share_solved(records: Sequence[Record]) -> str:
    return f"{len(solved(records))}/{len(records)}"


def tally(records: Sequence[Record]) -> tuple[Cell, Cell, Cell]:
    """As in the paper, the means are over the solved runs."""
    outcomes = [record.outcome for record in solved(records)]
    if not outcomes:
        return share_solved(records), None, None
    return share_solved(records), round(fmean(o.iterations for o in outcomes)), fmean(o.seconds for o in outcomes)


def median_run(records: Iterable[Record]) -> Record | None:
    """The solved run with the median iterations; of two, the lower, so that it is a run that can be opened."""
    ranked = sorted(solved(records), key=lambda record: record.outcome.iterations)
    return ranked[(len(ranked) - 1) // 2] if ranked else None


def median_iterations(records: Iterable[Record]) -> int | None:
    middle = median_run(records)
    return middle.outcome.iterations if middle else None


def medians(label: str, shade: int, records: Iterable[Record], along: Callable[[Record], float]) -> Series:
    middles = [middle for _, group in sorted(grouped(records, along).items()) if (middle := median_run(group))]
    heights = [max(middle.outcome.iterations, 1) for middle in middles]
    return Series(label, shade, [*map(along, middles)], heights, trials=[middle.trial for middle in middles])


def success_rates(label: str, shade: int, records: Iterable[Record]) -> Series:
    groups = sorted(grouped(records, lambda_of).items())
    return Series(label, shade, [lam for lam, _ in groups], [100 * len(solved(g)) / len(g) for _, g in groups])


def best_lambda(records: Iterable[Record]) -> float:
    """The one with the fewest iterations in all. An unsolved run counts with its limit."""
    groups = grouped(records, lambda_of)
    return min(groups, key=lambda lam: fmean(record.outcome.iterations for record in groups[lam]))


def profiles(rivals: dict[str, list[Record]]) -> dict[str, list[tuple[float, float]]]:
    """The corners (τ, ρ) of each rival's performance profile, as the paper defines it.

    ρ(τ) sums a rival's success rates on the problems where its mean time is within τ times the best,
    and divides by the number of problems.
    """
    results: dict[int, dict[str, tuple[float, float]]] = {}
    for name, records in rivals.items():
        for problem, runs in grouped(records, lambda record: id(record.trial.puzzle)).items():
            on_problem = results.setdefault(problem, {})
            if good := solved(runs):
                on_problem[name] = (max(fmean(run.outcome.seconds for run in good), 1e-9), len(good) / len(runs))
    corners = {}
    for name in rivals:
        rises = sorted((r[name][0] / min(r.values())[0], r[name][1]) for r in results.values() if name in r)
        heights = accumulate(rate / len(results) for _, rate in rises)
        corners[name] = list(({1.0: 0.0} | dict(zip((tau for tau, _ in rises), heights, strict=True))).items())
    return corners


def profile_chart(title: str, rivals: dict[str, list[Record]]) -> Chart:
    corners = profiles(rivals)
    end = 1.5 * max((points[-1][0] for points in corners.values()), default=1)
    series = []
    for index, (name, points) in enumerate(corners.items()):
        taus, heights = zip(*points, (end, points[-1][1]), strict=True)
        series.append(Series(name, shade_of(name) if name in FORMULATIONS else index, taus, heights, "steps"))
    return Chart(title, "τ: times the best time", "ρ(τ)", series, log_x=True)


def time_distribution(title: str, rivals: dict[str, list[Record]]) -> Chart:
    series = []
    for name, records in rivals.items():
        ranked = sorted(solved(records), key=lambda record: record.outcome.seconds)
        times = [max(record.outcome.seconds, 1e-4) for record in ranked]
        shares = [100 * count / len(records) for count in range(1, len(ranked) + 1)]
        series.append(Series(name, shade_of(name), times, shares, "steps", [record.trial for record in ranked]))
    return Chart(title, "seconds", "% of runs solved", series, log_x=True)
