"""Graphs by `solve` with no options, beside gcol's tabu search at equal time: in one run, on one core, in CPU time."""

import multiprocessing
import time
from collections.abc import Iterator
from itertools import combinations
from multiprocessing.connection import Connection

import networkx
import psutil

from benchmarks.common import SkippedError, data_file, run_sections
from benchmarks.speed import warm_up
from puzzles.boards.graph import Graph
from puzzles.problem import to_problem
from puzzles.puzzle import Puzzle
from sudokudr.auto import entrants_for
from sudokudr.batch.solving import solve
from sudokudr.experiments import EXPERIMENTS
from sudokudr.experiments.plan import Request, Table
from sudokudr.runs.result import Result

SECONDS = 20
# Vertices, the chance of an edge, colors, and how many graphs. The rates for graphs were tuned on seeds from 100 on.
_RANDOM = (
    (250, 0.1, 8, 5),
    (125, 0.5, 18, 2),
    (125, 0.5, 17, 2),
    (500, 0.1, 14, 1),
    (500, 0.1, 13, 1),
    (500, 0.1, 12, 1),
    (250, 0.5, 32, 1),
    (250, 0.5, 30, 1),
    (250, 0.5, 28, 1),
)


def _by_dr(graph: Puzzle) -> tuple[float | None, Result]:
    """With the set-up and the exact checks."""
    to_problem.cache_clear()
    started = time.process_time()
    result = solve(graph, entrants_for(graph), lambda: time.process_time() - started > SECONDS)
    return time.process_time() - started if result.solution else None, result


def _tabu_search(graph: Puzzle, answers: Connection) -> None:
    import gcol

    network = networkx.Graph(graph.extra_edges())
    answers.send(started := time.process_time())
    gcol.node_k_coloring(network, graph.colors, opt_alg=2, it_limit=10**12)
    answers.send(time.process_time() - started)


def _by_tabu_search(graph: Puzzle) -> float | None:
    """It has no time limit, so it runs in a process that can be ended."""
    ours, theirs = multiprocessing.Pipe()
    process = multiprocessing.get_context("spawn").Process(target=_tabu_search, args=(graph, theirs))
    process.start()
    try:
        started = ours.recv()
        while not ours.poll(0.1):
            if not process.is_alive() or sum(psutil.Process(process.pid).cpu_times()[:2]) - started > SECONDS:
                return None
        return ours.recv()
    finally:
        process.kill()
        process.join()


def _require_gcol() -> None:
    try:
        import gcol  # noqa: F401
    except ImportError:
        raise SkippedError("it needs gcol: pip install -e '.[benchmarks]'") from None


def _families() -> Iterator[Graph]:
    for vertices, chance, colors, count in _RANDOM:
        for seed in range(count):
            edges = tuple(networkx.gnp_random_graph(vertices, chance, seed).edges)
            yield Graph(vertices, edges, colors, name=f"G({vertices}, {chance}), seed {seed}")
    edges = tuple((u, v) for u, v in combinations(range(900), 2) if u // 30 == v // 30 or u % 30 == v % 30)
    yield Graph(900, edges, 30, name="30×30 rook's graph")


def _winner(result: Result) -> str | None:
    if result.solution is None:
        return None
    return f"lane {result.seed}" if result.formulation == "adaptive" else result.formulation


def families() -> Table:
    _require_gcol()
    table = Table(
        f"Seconds to a coloring, of at most {SECONDS}", ("graph", "colors", "solve", "won by", "tabu search"), []
    )
    for graph in _families():
        seconds, result = _by_dr(graph)
        table.rows.append((graph.name, graph.colors, seconds, _winner(result), _by_tabu_search(graph)))
    return table


def dimacs() -> Table:
    _require_gcol()
    columns = ("graph", "colors", "solve", "won by", "tabu search")
    table = Table(f"DIMACS: seconds to a coloring, of at most {SECONDS}", columns, [])
    for trial in EXPERIMENTS["dimacs"](Request(folder=data_file("dimacs"), formulations=["reduced"], starts=1)).trials:
        graph = trial.puzzle
        seconds, result = _by_dr(graph)
        table.rows.append((graph.name, graph.colors, seconds, _winner(result), _by_tabu_search(graph)))
    solved = [sum(row[column] is not None for row in table.rows) for column in (2, 4)]
    table.rows.append(("solved", None, solved[0], None, solved[1]))
    return table


if __name__ == "__main__":
    warm_up()
    run_sections(__doc__, {section.__name__: section for section in (families, dimacs)})
