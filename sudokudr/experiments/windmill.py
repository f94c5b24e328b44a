"""The paper's table of windmill graphs."""

from itertools import product

from puzzles.families import windmill
from sudokudr.experiments import statistics as stats
from sudokudr.experiments.plan import NO_LIMIT, Chart, Plan, Record, Request, Summary, Table, Trial
from sudokudr.experiments.published import WINDMILL, WINDMILL_METHODS
from sudokudr.settings import Settings

_SHAPES = {f"windmill:{a},{b}": (a, b) for a, b in WINDMILL}


def plan(request: Request) -> Plan:
    """Sixteen windmill graphs: easy to color, yet the binary formulation fails unless it is told the cliques."""
    graphs = [windmill(*shape).with_name(name) for name, shape in _SHAPES.items()]
    limits = request.limits(NO_LIMIT, request.pick(7, 60))
    choices = (request.seeds(2, 10), graphs, request.methods(*WINDMILL_METHODS, "reduced"))
    trials = (Trial(graph, Settings(formulation=m, seed=seed, **limits)) for seed, graph, m in product(*choices))
    return Plan(request, trials, _summarize)


def _summarize(records: list[Record]) -> Summary:
    table = Table("Windmill graphs", ("graph", "method", *stats.TALLY, *stats.PUBLISHED), [])
    for (name, method), runs in stats.grouped(records, lambda r: (r.trial.puzzle.name, stats.method_of(r))).items():
        published = dict(zip(WINDMILL_METHODS, WINDMILL[_SHAPES[name]], strict=True)).get(method)
        table.rows.append((name, method, *stats.tally(runs), *(published.cells() if published else [None] * 3)))
    methods = stats.grouped(records, stats.method_of)
    overall = Table("In all", ("method", *stats.TALLY), [(name, *stats.tally(runs)) for name, runs in methods.items()])
    chart = Chart("Median iterations", "vertices", "iterations", [], log_x=True, log_y=True)
    for name, runs in methods.items():
        chart.series.append(stats.medians(name, stats.shade_of(name), runs, lambda r: len(r.trial.puzzle.givens)))
        chart.series[-1].style = "points"
    return Summary([table, overall], [chart, stats.profile_chart("Performance profiles", methods)])
