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
_EQUAL_LINE_ENDS = (5, 70_000)  # Just past the paper's fewest and most iterations.
_EQUAL_LINE_SHADE = 8  # No method has it.


def plan(request: Request) -> Plan:
    """The paper's 46 DIMACS graphs, read from a folder of yours."""
    if request.folder is None:
        raise InputError("dimacs needs the folder that holds the graphs, such as anna.col (--folder)")
    found = {name: _find(request.folder, name) for name in DIMACS}
    graphs = [graph for graph in found.values() if graph is not None]
    if not graphs:
        raise InputError(f"{request.folder} holds none of the paper's graphs, such as anna.col")
    limits = request.limits(NO_LIMIT, seconds=request.pick(sample=4, full=3600))
    seeds = request.seeds(sample=1, full=10)
    trials = (
        Trial(graph, Settings(formulation=method, seed=seed, **limits))
        for seed, graph, method in product(seeds, graphs, request.methods("rank", "reduced"))
    )
    missing = [name for name, graph in found.items() if graph is None]
    note = f"Not in the folder: {', '.join(missing)}." if missing else ""
    return Plan(request, trials, _summarize, note)


def _find(folder: Path, name: str) -> Puzzle | None:
    colors, _ = DIMACS[name]
    for suffix in _SUFFIXES:
        path = folder / (name + suffix)
        if path.is_file():
            return read_file(path)[0].with_colors(colors).with_name(name)
    return None


def _summarize(records: list[Record]) -> Summary:
    table = Table("DIMACS graphs", ("graph", "colors", "method", *stats.TALLY, *stats.PUBLISHED), [])
    for (name, method), runs in stats.grouped(records, stats.puzzle_and_method_of).items():
        colors, published = DIMACS[name]
        table.rows.append((name, colors, method, *stats.tally(runs), *published.cells()))
    by_method = stats.grouped(records, stats.method_of)
    series = [_beside_the_paper(method, runs) for method, runs in by_method.items()]
    series.append(Series("equal", _EQUAL_LINE_SHADE, _EQUAL_LINE_ENDS, _EQUAL_LINE_ENDS, "line"))
    chart = Chart("Iterations beside the paper's", "the paper's mean", "here", series, log_x=True, log_y=True)
    return Summary([table, stats.totals(by_method)], [chart, stats.time_distribution("Solving times", by_method)])


def _beside_the_paper(method: str, records: list[Record]) -> Series:
    """Return a point for each run that solved a graph which the paper solved too."""
    theirs = []
    ours = []
    trials = []
    for record in stats.solved(records):
        _, published = DIMACS[record.trial.puzzle.name]
        if published.iterations:
            theirs.append(published.iterations)
            ours.append(stats.iterations_for_log_scale(record))
            trials.append(record.trial)
    return Series(method, stats.shade_of(method), theirs, ours, "points", trials)
