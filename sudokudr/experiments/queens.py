"""The paper's first experiment."""

from itertools import product

from puzzles.boards.queens import Queens
from sudokudr.experiments import statistics as stats
from sudokudr.experiments.plan import LAMBDAS, Chart, Plan, Record, Request, Summary, Table, Trial
from sudokudr.experiments.published import BEST_LAMBDA
from sudokudr.policy import policy_for
from sudokudr.settings import OPERATORS, Settings

Variants = dict[tuple[str, str], list[Record]]  # The runs of each method and operator.


def plan(request: Request) -> Plan:
    """Queens boards: how λ and the operator affect the iterations and the success rate."""
    largest = request.pick(sample=7, full=10)
    boards = [Queens(n, name=f"queens:{n}") for n in request.sizes or range(3, largest + 1)]
    limits = request.limits(request.pick(sample=5000, full=100_000))
    seeds = request.seeds(sample=3, full=10)
    methods = request.methods("rank", "reduced")
    trials = (
        Trial(board, Settings(formulation=method, operator=operator, lam=lam, seed=seed, **limits))
        for seed, board, method, operator, lam in product(seeds, boards, methods, OPERATORS, request.lambdas or LAMBDAS)
        if operator in policy_for(method).operators
    )
    return Plan(request, trials, _summarize)


def _summarize(records: list[Record]) -> Summary:
    variants = stats.grouped(records, lambda record: (stats.method_of(record), record.trial.settings.operator))
    lambdas = sorted({stats.lambda_of(record) for record in records})
    sides = sorted({_side(record) for record in records})
    return Summary([_success_table(variants, lambdas), _effort_table(variants, sides)], _charts(variants, sides))


def _success_table(variants: Variants, lambdas: list[float]) -> Table:
    columns = ("method", "operator", *(f"λ {lam:g}" for lam in lambdas), "best λ", "paper: best λ")
    table = Table("Runs solved", columns, [])
    for (method, operator), runs in variants.items():
        published = BEST_LAMBDA[operator] if method == "rank" else None
        shares = stats.shares_solved_at(lambdas, runs)
        table.rows.append((method, operator, *shares, stats.best_lambda(runs), published))
    return table


def _effort_table(variants: Variants, sides: list[int]) -> Table:
    table = Table("Median iterations", ("method", "operator", "λ", *(f"n = {side}" for side in sides)), [])
    for (method, operator), runs in variants.items():
        for lam, group in stats.grouped(runs, stats.lambda_of).items():
            by_side = stats.grouped(group, _side)
            medians = [stats.median_iterations(by_side.get(side, [])) for side in sides]
            table.rows.append((method, operator, lam, *medians))
    return table


def _charts(variants: Variants, sides: list[int]) -> list[Chart]:
    rates = Chart("Success rates", "λ", "% of runs solved", [])
    details = []
    at_best_lambda = {}
    for shade, ((method, operator), runs) in enumerate(variants.items()):
        name = f"{method}, {operator}"
        rates.series.append(stats.success_rates(name, shade, runs))
        lines = [
            stats.medians(f"n = {side}", sides.index(side), group, stats.lambda_of)
            for side, group in stats.grouped(runs, _side).items()
        ]
        details.append(Chart(f"Median iterations: {name}", "λ", "iterations", lines, log_y=True))
        by_lambda = stats.grouped(runs, stats.lambda_of)
        rivals = {f"λ {lam:g}": group for lam, group in by_lambda.items()}
        details.append(stats.profile_chart(f"Profiles: {name}", rivals))
        best = BEST_LAMBDA[operator]
        at_best_lambda[f"{name}, λ {best:g}"] = by_lambda.get(best, [])
    return [rates, stats.profile_chart("Profiles at the paper's best λ", at_best_lambda), *details]


def _side(record: Record) -> int:
    return record.trial.puzzle.side or 0
