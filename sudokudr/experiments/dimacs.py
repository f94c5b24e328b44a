"""The paper's table of DIMACS graphs."""

from itertools import product
from pathlib import Path

from puzzles.errors import InputError
from puzzles.formats.reader import read_file
from puzzles.puzzle import Puzzle
from sudokudr.experiments import statistics as stats
from sudokudr.experiments.plan import NO_LIMIT, Chart, Plan, Record, Request, Series, Summary, Table, Trial
from sudokudr.experiments.published import DIMACS
from sudokudr.settings import Settings

_SUFFIXES = (".col", ".col.b", ".col.gz", ".col.b.gz")


def plan(request: Request) -> Plan:
    """The paper's 46 DIMACS graphs, read from a folder of yours."""
    if request.folder is None:
        raise InputError("dimacs needs the folder that holds the graphs, such as anna.col (--folder)")
    graphs = {name: graph for name in DIMACS if (graph := _find(request.folder, name))}
    if not graphs:
        raise InputError(f"{request.folder} holds none of the paper's graphs, such as anna.col")
    missing = ", ".join(name for name in DIMACS if name not in graphs)
    limits = request.limits(NO_LIMIT, request.pick(4, 3600))
    choices = (request.seeds(1, 10), graphs.values(), request.methods("rank", "reduced"))
    trials = (Trial(graph, Settings(formulation=m, seed=seed, **limits)) for seed, graph, m in product(*choices))
    return Plan(request, trials, _summarize, missing and f"Not in the folder: {missing}.")


def _find(folder: Path, name: str) -> Puzzle | None:
    path = next((path for suffix in _SUFFIXES if (path := folder / (name + suffix)).is_file()), None)
    return read_file(path)[0].with_colors(DIMACS[name][0]).with_name(name) if path else None


def _summarize(records: list[Record]) -> Summary:
    table = Table("DIMACS graphs", ("graph", "colors", "method", *stats.TALLY, *stats.PUBLISHED), [])
    for (name, method), runs in stats.grouped(records, lambda r: (r.trial.puzzle.name, stats.method_of(r))).items():
        colors, published = DIMACS[name]
        table.rows.append((name, colors, method, *stats.tally(runs), *published.cells()))
    methods = stats.grouped(records, stats.method_of)
    overall = Table("In all", ("method", *stats.TALLY), [(name, *stats.tally(runs)) for name, runs in methods.items()])
    chart = Chart("Iterations beside the paper's", "the paper's mean", "here", [], log_x=True, log_y=True)
    for name, runs in methods.items():
        pairs = [(k, run) for run in stats.solved(runs) if (k := DIMACS[run.trial.puzzle.name][1].iterations)]
        ours, trials = [max(run.outcome.iterations, 1) for _, run in pairs], [run.trial for _, run in pairs]
        chart.series.append(Series(name, stats.shade_of(name), [k for k, _ in pairs], ours, "points", trials))
    chart.series.append(Series("equal", 8, (5, 70_000), (5, 70_000), "line"))
    return Summary([table, overall], [chart, stats.time_distribution("Solving times", methods)])
