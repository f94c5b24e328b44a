"""The paper's experiment on how the method scales."""

import math
from itertools import product
from statistics import correlation, linear_regression

from puzzles.families import random_colorable
from sudokudr.experiments import statistics as stats
from sudokudr.experiments.plan import LAMBDAS, Chart, Plan, Record, Request, Series, Summary, Table, Trial
from sudokudr.experiments.published import BEST_LAMBDA
from sudokudr.settings import Settings

_GROWTH_LAMBDA = BEST_LAMBDA["c1c2"]
_SWEPT_IN_A_SAMPLE = 75


def plan(request: Request) -> Plan:
    """Random colorable graphs at the threshold: the best λ, and how the iterations grow with the vertices."""
    sizes = request.sizes or range(50, request.pick(151, 201), 25)
    graphs = [
        random_colorable(n, m, number).with_name(f"random:{n},{m},{number}")
        for number, n, m in product(range(request.pick(2, 5)), sizes, request.colors or (8, 9, 10))
    ]
    limits, whole = request.limits(request.pick(10_000, 100_000)), request.full or request.sizes or request.lambdas
    choices = (request.seeds(1, 5), graphs, request.methods("rank", "reduced"), request.lambdas or LAMBDAS)
    trials = (
        Trial(graph, Settings(formulation=method, lam=lam, seed=seed, **limits))
        for seed, graph, method, lam in product(*choices)
        if whole or lam == _GROWTH_LAMBDA or graph.vertices <= _SWEPT_IN_A_SAMPLE
    )
    return Plan(request, trials, _summarize, "" if whole else f"λ is swept up to {_SWEPT_IN_A_SAMPLE} vertices.")


def _summarize(records: list[Record]) -> Summary:
    lambdas = sorted(set(map(stats.lambda_of, records)))
    # Only the sizes that were swept can compare one λ with another.
    swept = {_size(record) for record in records if stats.lambda_of(record) != _GROWTH_LAMBDA}
    sweep = Table(
        "Runs solved", ("method", "colors", *(f"λ {lam:g}" for lam in lambdas), "best λ", "paper: best λ"), []
    )
    growth = Table(f"Growth at λ {_GROWTH_LAMBDA}", ("method", "colors", "solved", "factor per 25 vertices", "R²"), [])
    scaling, details = Chart(growth.title, "vertices", "iterations", [], log_y=True), []
    cases = stats.grouped(records, lambda record: (stats.method_of(record), record.trial.puzzle.colors))
    for shade, ((method, colors), runs) in enumerate(sorted(cases.items())):
        name = f"{method}, {colors} colors"
        if comparable := [run for run in runs if _size(run) in swept]:
            by_lambda = stats.grouped(comparable, stats.lambda_of)
            shares = [stats.share_solved(by_lambda.get(lam, [])) for lam in lambdas]
            published = _GROWTH_LAMBDA if method == "rank" else None
            sweep.rows.append((method, colors, *shares, stats.best_lambda(comparable), published))
        by_size = enumerate(sorted(stats.grouped(runs, _size).items()))
        lines = [stats.medians(f"n = {n}", index, group, stats.lambda_of) for index, (n, group) in by_size]
        details.append(Chart(f"Median iterations: {name}", "λ", "iterations", lines, log_y=True))
        growing = [run for run in runs if stats.lambda_of(run) == _GROWTH_LAMBDA]
        points = stats.medians(name, shade, growing, _size)
        points.style = "points"
        scaling.series.append(points)
        factor = fit = None
        if found := regression(growing):
            slope, intercept, fit = found
            factor, ends = 10 ** (25 * slope), (points.x[0], points.x[-1])
            scaling.series.append(Series("", shade, ends, [10 ** (intercept + slope * n) for n in ends], "line"))
        growth.rows.append((method, colors, stats.share_solved(growing), factor, fit))
    return Summary([sweep, growth], [scaling, *details])


def regression(records: list[Record]) -> tuple[float, float, float] | None:
    """The slope, intercept and R² of log₁₀(iterations) against the vertices, over all solved runs."""
    runs = stats.solved(records)
    sizes, logs = [*map(_size, runs)], [math.log10(max(run.outcome.iterations, 1)) for run in runs]
    if len(set(sizes)) < 2 or len(set(logs)) < 2:
        return None
    slope, intercept = linear_regression(sizes, logs)
    return slope, intercept, correlation(sizes, logs) ** 2


def _size(record: Record) -> int:
    return len(record.trial.puzzle.givens)
