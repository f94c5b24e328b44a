"""The paper's first experiment."""

from itertools import product

from puzzles.queens import Queens
from sudokudr.experiments import statistics as stats
from sudokudr.experiments.plan import LAMBDAS, Chart, Plan, Record, Request, Summary, Table, Trial
from sudokudr.experiments.published import BEST_LAMBDA
from sudokudr.settings import OPERATORS, Settings


def plan(request: Request) -> Plan:
    """Queens boards: how λ and the operator affect the iterations and the success rate."""
    boards = [Queens(n, name=f"queens:{n}") for n in request.sizes or range(3, request.pick(8, 11))]
    limits = request.limits(request.pick(5000, 100_000))
    choices = (request.seeds(3, 10), boards, request.methods("rank", "reduced"), OPERATORS, request.lambdas or LAMBDAS)
    trials = (
        Trial(board, Settings(formulation=method, operator=operator, lam=lam, seed=seed, **limits))
        for seed, board, method, operator, lam in product(*choices)
    )
    return Plan(request, trials, _summarize)


def _summarize(records: list[Record]) -> Summary:
    variants = stats.grouped(records, lambda record: (stats.method_of(record), record.trial.settings.operator))
    lambdas, sides = sorted(set(map(stats.lambda_of, records))), sorted(set(map(_side, records)))
    columns = ("method", "operator", *(f"λ {lam:g}" for lam in lambdas), "best λ", "paper: best λ")
    success = Table("Runs solved", columns, [])
    effort = Table("Median iterations", ("method", "operator", "λ", *(f"n = {side}" for side in sides)), [])
    rates, details = Chart("Success rates", "λ", "% of runs solved", []), []
    at_best: dict[str, list[Record]] = {}
    for shade, ((method, operator), runs) in enumerate(variants.items()):
        name, by_lambda = f"{method}, {operator}", stats.grouped(runs, stats.lambda_of)
        shares = [stats.share_solved(by_lambda.get(lam, [])) for lam in lambdas]
        published = BEST_LAMBDA[operator] if method == "rank" else None
        success.rows.append((method, operator, *shares, stats.best_lambda(runs), published))
        for lam, group in by_lambda.items():
            by_side = stats.grouped(group, _side)
            effort.rows.append((method, operator, lam, *(stats.median_iterations(by_side.get(n, [])) for n in sides)))
        rates.series.append(stats.success_rates(name, shade, runs))
        boards = stats.grouped(runs, _side)
        lines = [stats.medians(f"n = {n}", sides.index(n), group, stats.lambda_of) for n, group in boards.items()]
        details.append(Chart(f"Median iterations: {name}", "λ", "iterations", lines, log_y=True))
        details.append(stats.profile_chart(f"Profiles: {name}", {f"λ {lam:g}": g for lam, g in by_lambda.items()}))
        at_best[f"{name}, λ {BEST_LAMBDA[operator]:g}"] = by_lambda.get(BEST_LAMBDA[operator], [])
    overall = stats.profile_chart("Profiles at the paper's best λ", at_best)
    return Summary([success, effort], [rates, overall, *details])


def _side(record: Record) -> int:
    return record.trial.puzzle.side or 0
