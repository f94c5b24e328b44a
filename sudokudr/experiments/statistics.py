"""What the summaries share: grouping, averages over solved runs, and performance profiles."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from statistics import fmean
from typing import NamedTuple, TypeVar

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
    """A start that is a solution already counts as one iteration, since 0 has no logarithm."""
    return max(record.outcome.iterations, 1)


def shade_of(method: str) -> int:
    """A user's file keeps its shade through its edits."""
    source = loading.source_of(method)
    if source is None:
        return loading.built_in().index(method)
    paths = [each.path for each in loading.newest_sources()]
    return len(loading.built_in()) + paths.index(source.path)


def solved(records: Iterable[Record]) -> list[Record]:
    return [record for record in records if record.solved]


def share_solved(records: Sequence[Record]) -> str:
    return f"{len(solved(records))}/{len(records)}"


def shares_solved_at(lambdas: Sequence[float], records: Iterable[Record]) -> list[str]:
    by_lambda = grouped(records, lambda_of)
    return [share_solved(by_lambda.get(lam, [])) for lam in lambdas]


def tally(records: Sequence[Record]) -> tuple[Cell, Cell, Cell]:
    """As in the paper, the means are over the solved runs."""
    outcomes = [record.outcome for record in solved(records)]
    if not outcomes:
        return share_solved(records), None, None
    iterations = fmean(outcome.iterations for outcome in outcomes)
    seconds = fmean(outcome.seconds for outcome in outcomes)
    return share_solved(records), round(iterations), seconds


def totals(by_method: dict[str, list[Record]]) -> Table:
    return Table("In all", ("method", *TALLY), [(method, *tally(runs)) for method, runs in by_method.items()])


def median_run(records: Iterable[Record]) -> Record | None:
    """The solved run with the median iterations; of two, the lower, so that it is a run that can be opened."""
    ranked = sorted(solved(records), key=lambda record: record.outcome.iterations)
    return ranked[(len(ranked) - 1) // 2] if ranked else None


def median_iterations(records: Iterable[Record]) -> int | None:
    middle = median_run(records)
    return middle.outcome.iterations if middle else None


def medians(label: str, shade: int, records: Iterable[Record], along: Callable[[Record], float]) -> Series:
    """A point for each value of `along` at which some run was solved."""
    groups = grouped(records, along)
    places = []
    heights = []
    trials = []
    for place in sorted(groups):
        if middle := median_run(groups[place]):
            places.append(place)
            heights.append(iterations_for_log_scale(middle))
            trials.append(middle.trial)
    return Series(label, shade, places, heights, trials=trials)


def success_rates(label: str, shade: int, records: Iterable[Record]) -> Series:
    groups = grouped(records, lambda_of)
    lambdas = sorted(groups)
    percents = [100 * len(solved(groups[lam])) / len(groups[lam]) for lam in lambdas]
    return Series(label, shade, lambdas, percents)


def best_lambda(records: Iterable[Record]) -> float:
    """The one with the fewest iterations in all. An unsolved run counts with its limit."""
    groups = grouped(records, lambda_of)
    return min(groups, key=lambda lam: fmean(record.outcome.iterations for record in groups[lam]))


class _Showing(NamedTuple):
    """How one rival did on one problem."""

    mean_seconds: float
    success_rate: float


def _showings(rivals: dict[str, list[Record]]) -> list[dict[str, _Showing]]:
    """For each problem, the rivals that solved it at least once."""
    by_problem: dict[int, dict[str, _Showing]] = {}
    for name, records in rivals.items():
        for problem, runs in grouped(records, lambda record: id(record.trial.puzzle)).items():
            showings = by_problem.setdefault(problem, {})
            times = [run.outcome.seconds for run in solved(runs)]
            if times:
                showings[name] = _Showing(max(fmean(times), _SHORTEST_SECONDS), len(times) / len(runs))
    return list(by_problem.values())


def profiles(rivals: dict[str, list[Record]]) -> dict[str, list[tuple[float, float]]]:
    """The corners (τ, ρ) of each rival's performance profile, as the paper defines it.

    ρ(τ) sums a rival's success rates on the problems where its mean time is within τ times the best,
    and divides by the number of problems.
    """
    problems = _showings(rivals)
    return {name: _profile(name, problems) for name in rivals}


def _profile(name: str, problems: list[dict[str, _Showing]]) -> list[tuple[float, float]]:
    rises = []
    for showings in problems:
        if name in showings:
            best_seconds = min(showing.mean_seconds for showing in showings.values())
            rises.append((showings[name].mean_seconds / best_seconds, showings[name].success_rate))
    rho = 0.0
    rho_at = {1.0: rho}
    for tau, success_rate in sorted(rises):
        rho += success_rate / len(problems)
        rho_at[tau] = rho
    return list(rho_at.items())


def profile_chart(title: str, rivals: dict[str, list[Record]]) -> Chart:
    corners_of = profiles(rivals)
    last_rise = max((tau for corners in corners_of.values() for tau, _ in corners), default=1)
    series = []
    for index, (name, corners) in enumerate(corners_of.items()):
        taus = [tau for tau, _ in corners]
        rhos = [rho for _, rho in corners]
        shade = shade_of(name) if name in FORMULATIONS else index
        series.append(Series(name, shade, [*taus, _PROFILE_OVERHANG * last_rise], [*rhos, rhos[-1]], "steps"))
    return Chart(title, "τ: times the best time", "ρ(τ)", series, log_x=True)


def time_distribution(title: str, rivals: dict[str, list[Record]]) -> Chart:
    series = []
    for name, records in rivals.items():
        ranked = sorted(solved(records), key=lambda record: record.outcome.seconds)
        times = [max(record.outcome.seconds, _SHORTEST_SECONDS_DRAWN) for record in ranked]
        shares = [100 * count / len(records) for count in range(1, len(ranked) + 1)]
        series.append(Series(name, shade_of(name), times, shares, "steps", [record.trial for record in ranked]))
    return Chart(title, "seconds", "% of runs solved", series, log_x=True)
