"""The paper's experiment on how the method scales."""

import math
from itertools import product
from statistics import correlation, linear_regression

from puzzles.boards.families import random_colorable
from sudokudr.experiments import statistics as stats
from sudokudr.experiments.plan import LAMBDAS, Chart, Plan, Record, Request, Series, Summary, Table, Trial
from sudokudr.experiments.published import BEST_LAMBDA
from sudokudr.settings import Settings

_GROWTH_LAMBDA = BEST_LAMBDA["c1c2"]
_SWEPT_IN_A_SAMPLE = 75  # Vertices. On larger graphs, a bad λ uses up the sample's time.
_SIZE_STEP = 25  # Vertices, as in the paper.
Cases = dict[tuple[str, int], list[Record]]  # The runs of each method and number of colors.


def plan(request: Request) -> Plan:
    """Random colorable graphs at the threshold: the best λ, and how the iterations grow with the vertices."""
    largest = request.pick(sample=150, full=200)
    sizes = request.sizes or range(50, largest + 1, _SIZE_STEP)
    graphs_of_a_size = request.pick(sample=2, full=5)
    graphs = [
        random_colorable(vertices, colors, number).with_name(f"random:{vertices},{colors},{number}")
        for number, vertices, colors in product(range(graphs_of_a_size), sizes, request.colors or (8, 9, 10))
    ]
    limits = request.limits(request.pick(sample=10_000, full=100_000))
    seeds = request.seeds(sample=1, full=5)
    methods = request.methods("rank", "reduced")
    sweep_every_size = request.full or request.sizes or request.lambdas
    trials = []
    for seed, graph, method, lam in product(seeds, graphs, methods, request.lambdas or LAMBDAS):
        if sweep_every_size or graph.vertices <= _SWEPT_IN_A_SAMPLE or lam == _GROWTH_LAMBDA:
            trials.append(Trial(graph, Settings(formulation=method, lam=lam, seed=seed, **limits)))
    note = "" if sweep_every_size else f"λ is swept up to {_SWEPT_IN_A_SAMPLE} vertices."
    return Plan(request, trials, _summarize, note)


def _summarize(records: list[Record]) -> Summary:
    unsorted = stats.grouped(records, lambda record: (stats.method_of(record), record.trial.puzzle.colors))
    cases = dict(sorted(unsorted.items()))
    growth_table, growth_chart = _growth(cases)
    details = [_lambda_chart(f"{method}, {colors} colors", runs) for (method, colors), runs in cases.items()]
    return Summary([_sweep_table(cases, records), growth_table], [growth_chart, *details])


def _sweep_table(cases: Cases, records: list[Record]) -> Table:
    lambdas = sorted({stats.lambda_of(record) for record in records})
    # Only the sizes that were swept can compare one λ with another.
    swept = {stats.vertices_of(record) for record in records if stats.lambda_of(record) != _GROWTH_LAMBDA}
    columns = ("method", "colors", *(f"λ {lam:g}" for lam in lambdas), "best λ", "paper: best λ")
    table = Table("Runs solved", columns, [])
    for (method, colors), runs in cases.items():
        comparable = [run for run in runs if stats.vertices_of(run) in swept]
        if comparable:
            shares = stats.shares_solved_at(lambdas, comparable)
            published = _GROWTH_LAMBDA if method == "rank" else None
            table.rows.append((method, colors, *shares, stats.best_lambda(comparable), published))
    return table


def _lambda_chart(name: str, records: list[Record]) -> Chart:
    by_size = stats.grouped(records, stats.vertices_of)
    lines = [
        stats.medians(f"n = {size}", shade, by_size[size], stats.lambda_of)
        for shade, size in enumerate(sorted(by_size))
    ]
    return Chart(f"Median iterations: {name}", "λ", "iterations", lines, log_y=True)


def _growth(cases: Cases) -> tuple[Table, Chart]:
    columns = ("method", "colors", "solved", f"factor per {_SIZE_STEP} vertices", "R²")
    table = Table(f"Growth at λ {_GROWTH_LAMBDA}", columns, [])
    chart = Chart(table.title, "vertices", "iterations", [], log_y=True)
    for shade, ((method, colors), all_runs) in enumerate(cases.items()):
        runs = [run for run in all_runs if stats.lambda_of(run) == _GROWTH_LAMBDA]
        points = stats.medians(f"{method}, {colors} colors", shade, runs, stats.vertices_of)
        points.style = "points"
        chart.series.append(points)
        factor = None
        r_squared = None
        if line := regression(runs):
            slope, intercept, r_squared = line
            factor = 10 ** (_SIZE_STEP * slope)
            ends = (points.x[0], points.x[-1])
            heights = [10 ** (intercept + slope * size) for size in ends]
            chart.series.append(Series("", shade, ends, heights, "line"))
        table.rows.append((method, colors, stats.share_solved(runs), factor, r_squared))
    return table, chart


def regression(records: list[Record]) -> tuple[float, float, float] | None:
    """Return the slope, intercept and R² of log₁₀(iterations) against the vertices, over all solved runs."""
    runs = stats.solved(records)
    sizes = [stats.vertices_of(run) for run in runs]
    logs = [math.log10(stats.iterations_for_log_scale(run)) for run in runs]
    if len(set(sizes)) < 2 or len(set(logs)) < 2:
        return None  # R² needs both to vary.
    slope, intercept = linear_regression(sizes, logs)
    return slope, intercept, correlation(sizes, logs) ** 2
