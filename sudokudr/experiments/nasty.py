"""The paper's experiment on the nasty Sudoku."""

from itertools import product

from puzzles.sources import read_source
from sudokudr.experiments import statistics as stats
from sudokudr.experiments.plan import NO_LIMIT, Plan, Record, Request, Summary, Table, Trial
from sudokudr.experiments.published import NASTY, NASTY_SECONDS
from sudokudr.settings import Settings

_SECONDS = (1, 5, *NASTY_SECONDS)


def plan(request: Request) -> Plan:
    """The nasty Sudoku from many starts: the distribution of solving times."""
    puzzle = read_source("nasty")[0]
    limits = request.limits(NO_LIMIT, 300) if request.full else request.limits(40_000)
    choices = (request.seeds(9, 100), request.methods(*NASTY, "reduced"))
    trials = (Trial(puzzle, Settings(formulation=method, seed=seed, **limits)) for seed, method in product(*choices))
    return Plan(request, trials, _summarize)


def _summarize(records: list[Record]) -> Summary:
    methods = stats.grouped(records, stats.method_of)
    totals = Table("The nasty Sudoku", ("method", *stats.TALLY, "seen trapped", "paper: solved"), [])
    times = Table("Percent of starts solved within", ("method", *(f"{limit} s" for limit in _SECONDS)), [])
    for name, runs in methods.items():
        trapped = sum(bool(run.outcome.note) for run in runs)
        totals.rows.append((name, *stats.tally(runs), trapped, f"{NASTY[name][-1]}/100" if name in NASTY else None))
        counts = [sum(run.outcome.seconds < limit for run in stats.solved(runs)) for limit in _SECONDS]
        times.rows.append((name, *(round(100 * count / len(runs)) for count in counts)))
        if name in NASTY:
            times.rows.append((f"paper: {name}", None, None, *NASTY[name]))
    return Summary([totals, times], [stats.time_distribution("Solving times", methods)])
