"""The paper's comparison on 95 hard Sudokus."""

from itertools import product

from puzzles.sources import read_source
from sudokudr.experiments import statistics as stats
from sudokudr.experiments.plan import NO_LIMIT, Plan, Record, Request, Summary, Table, Trial
from sudokudr.experiments.published import TOP95, TOP95_CUBIC_FASTEST
from sudokudr.settings import Settings


def plan(request: Request) -> Plan:
    """The 95 hard Sudokus of top95: performance profiles of the cubic, binary and rank formulations."""
    puzzles = read_source("top95")[:: request.pick(5, 1)]
    limits = request.limits(NO_LIMIT, 300) if request.full else request.limits(40_000)
    choices = (request.seeds(1, 10), puzzles, request.methods(*TOP95, "reduced"))
    trials = (Trial(puzzle, Settings(formulation=m, seed=seed, **limits)) for seed, puzzle, m in product(*choices))
    return Plan(request, trials, _summarize)


def _summarize(records: list[Record]) -> Summary:
    methods = stats.grouped(records, stats.method_of)
    papers_own = {name: runs for name, runs in methods.items() if name in TOP95}
    fastest = {name: f"{corners[0][1]:.0%}" for name, corners in stats.profiles(papers_own).items()}
    columns = ("method", *stats.TALLY, "fastest of the three", "paper: solved", "paper: s", "paper: fastest")
    table = Table("top95", columns, [])
    for name, runs in methods.items():
        published = (*TOP95.get(name, (None, None)), TOP95_CUBIC_FASTEST if name == "cubic" else None)
        table.rows.append((name, *stats.tally(runs), fastest.get(name), *published))
    charts = [
        stats.profile_chart("Performance profiles", methods),
        stats.profile_chart("Profiles of the paper's three", papers_own),
        stats.time_distribution("Solving times", methods),
    ]
    return Summary([table], charts)
