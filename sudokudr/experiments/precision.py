"""The paper's remark on machine precision."""

from itertools import product

from puzzles.queens import Queens
from sudokudr.experiments import statistics as stats
from sudokudr.experiments.plan import Chart, Plan, Record, Request, Series, Summary, Table, Trial
from sudokudr.settings import Settings

DIGITS = range(5, 16)
_NOTE = (
    "Fewer digits are emulated by rounding each projection and iterate; the paper used mpmath. "
    "rank stops at an Error of 1e-5. The paper solved every run, and saw no systematic effect from about 6 digits."
)


def plan(request: Request) -> Plan:
    """Queens 6 and 7 with the product operator: the same start, computed with 5 to 15 digits."""
    boards = [Queens(n, name=f"queens:{n}") for n in request.sizes or (6, 7)]
    limits = request.limits(request.pick(30_000, 100_000))
    choices = (request.seeds(4, 10), boards, request.methods("rank", "reduced"), DIGITS)
    trials = (
        Trial(
            board, Settings(formulation=method, operator="product", seed=seed, digits=digits, **limits), False, not seed
        )
        for seed, board, method, digits in product(*choices)
    )
    return Plan(request, trials, _summarize, _NOTE)


def _summarize(records: list[Record]) -> Summary:
    cases = stats.grouped(records, lambda record: f"{record.trial.puzzle.name}, {stats.method_of(record)}")
    table = Table("Median iterations by digits", ("case", "solved", *map(str, DIGITS)), [])
    effort, curves = Chart("Iterations by digits", "digits", "iterations", [], log_y=True), []
    for shade, (name, runs) in enumerate(cases.items()):
        by_digits = stats.grouped(runs, _digits)
        middles = [stats.median_iterations(by_digits.get(digits, [])) for digits in DIGITS]
        table.rows.append((name, stats.share_solved(runs), *middles))
        effort.series.append(stats.medians(name, shade, runs, _digits))
        lines = [_error_curve(run) for run in runs if run.outcome.curve]
        curves.append(Chart(f"Error: {name}", "iteration", "Error", lines, log_y=True))
    return Summary([table], [effort, *curves])


def _digits(record: Record) -> int:
    return record.trial.settings.digits or 0


def _error_curve(record: Record) -> Series:
    iterations, errors = zip(*record.outcome.curve, strict=True)
    digits = _digits(record)
    return Series(f"{digits} digits", digits - DIGITS[0], iterations, [max(error, 1e-6) for error in errors], "line")
