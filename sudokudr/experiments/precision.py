"""The paper's remark on machine precision."""

from itertools import product

from puzzles.boards.queens import Queens
from sudokudr.experiments import statistics as stats
from sudokudr.experiments.plan import Chart, Plan, Record, Request, Series, Summary, Table, Trial
from sudokudr.settings import Settings

DIGITS = range(5, 16)  # A float64 has no more than 15.
_LOWEST_ERROR_DRAWN = 1e-6  # A tenth of where rank stops. A log axis has no 0.
_NOTE = (
    "Fewer digits are emulated by rounding each projection and iterate; the paper used mpmath. "
    "rank stops at an Error of 1e-5. The paper solved every run, and saw no systematic effect from about 6 digits."
)


def plan(request: Request) -> Plan:
    """Queens 6 and 7 with the product operator: the same start, computed with 5 to 15 digits."""
    boards = [Queens(n, name=f"queens:{n}") for n in request.sizes or (6, 7)]
    limits = request.limits(request.pick(sample=30_000, full=100_000))
    seeds = request.seeds(sample=4, full=10)
    trials = []
    for seed, board, method, digits in product(seeds, boards, request.methods("rank", "reduced"), DIGITS):
        settings = Settings(formulation=method, operator="product", seed=seed, digits=digits, **limits)
        trials.append(Trial(board, settings, keeps_curve=seed == 0))
    return Plan(request, trials, _summarize, _NOTE)


def _summarize(records: list[Record]) -> Summary:
    table = Table("Median iterations by digits", ("case", "solved", *map(str, DIGITS)), [])
    effort = Chart("Iterations by digits", "digits", "iterations", [], log_y=True)
    error_charts = []
    cases = stats.grouped(records, stats.puzzle_and_method_of)
    for shade, ((board, method), runs) in enumerate(cases.items()):
        name = f"{board}, {method}"
        by_digits = stats.grouped(runs, _digits)
        medians = [stats.median_iterations(by_digits.get(digits, [])) for digits in DIGITS]
        table.rows.append((name, stats.share_solved(runs), *medians))
        effort.series.append(stats.medians(name, shade, runs, _digits))
        lines = [_error_curve(run) for run in runs if run.outcome.curve]
        error_charts.append(Chart(f"Error: {name}", "iteration", "Error", lines, log_y=True))
    return Summary([table], [effort, *error_charts])


def _digits(record: Record) -> int:
    return record.trial.settings.digits or 0


def _error_curve(record: Record) -> Series:
    iterations = [iteration for iteration, _ in record.outcome.curve]
    errors = [max(error, _LOWEST_ERROR_DRAWN) for _, error in record.outcome.curve]
    digits = _digits(record)
    return Series(f"{digits} digits", DIGITS.index(digits), iterations, errors, "line")
