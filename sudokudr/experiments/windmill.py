"""The paper's table of windmill graphs."""

from itertools import product

from puzzles.boards.families import windmill
from sudokudr.experiments import statistics as stats
from sudokudr.experiments.plan import NO_LIMIT, Cell, Chart, Plan, Record, Request, Summary, Table, Trial
from sudokudr.experiments.published import WINDMILL, WINDMILL_METHODS
from sudokudr.settings import Settings

_SHAPES = {f"windmill:{a},{b}": (a, b) for a, b in WINDMILL}


def plan(request: Request) -> Plan:
    """Sixteen windmill graphs: easy to color, yet the binary formulation fails unless it is told the cliques."""
    graphs = [windmill(*shape).with_name(name) for name, shape in _SHAPES.items()]
    limits = request.limits(NO_LIMIT, seconds=request.pick(sample=7, full=60))
    seeds = request.seeds(sample=2, full=10)
    trials = (
        Trial(graph, Settings(formulation=method, seed=seed, **limits))
        for seed, graph, method in product(seeds, graphs, request.methods(*WINDMILL_METHODS, "reduced"))
    )
    return Plan(request, trials, _summarize)


def _summarize(records: list[Record]) -> Summary:
    table = Table("Windmill graphs", ("graph", "method", *stats.TALLY, *stats.PUBLISHED), [])
    for (name, method), runs in stats.grouped(records, stats.puzzle_and_method_of).items():
        table.rows.append((name, method, *stats.tally(runs), *_published_cells(name, method)))
    by_method = stats.grouped(records, stats.method_of)
    chart = Chart("Median iterations", "vertices", "iterations", [], log_x=True, log_y=True)
    for method, runs in by_method.items():
        points = stats.medians(method, stats.shade_of(method), runs, stats.vertices_of)
        points.style = "points"
        chart.series.append(points)
    return Summary([table, stats.totals(by_method)], [chart, stats.profile_chart("Performance profiles", by_method)])


def _published_cells(name: str, method: str) -> tuple[Cell, Cell, Cell]:
    if method not in WINDMILL_METHODS:
        return None, None, None
    results = WINDMILL[_SHAPES[name]]
    return results[WINDMILL_METHODS.index(method)].cells()
