"""`adaptive` on large boards, long lists and large graphs, each beside its peer: in one run, on one thread."""

import multiprocessing
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from itertools import cycle, islice
from pathlib import Path
from statistics import fmean

import numpy as np
import psutil

from benchmarks.common import SkippedError, data_file, run_sections
from benchmarks.memory import peak_megabytes
from benchmarks.speed import CADICAL, GLUCOSE, compare, warm_up
from puzzles.boards.graph import Graph
from puzzles.formats import writers
from puzzles.puzzle import Puzzle
from puzzles.sources import read_source
from sudokudr.batch.solving import run_to_end
from sudokudr.choosing import choose
from sudokudr.concur import loading
from sudokudr.experiments import EXPERIMENTS
from sudokudr.experiments.plan import Request, Table
from sudokudr.runs.run import Run
from sudokudr.settings import Settings

_GRAPH_SECONDS = 120
_RIVAL_SECONDS = 20  # For the method that `auto` does not pick.
_TABU_ITERATIONS = 100_000
_LIST_LENGTH = 10_000


def top44() -> Table:
    return compare("top44, 16×16", read_source(data_file("sudoku/top44_16x16.txt")), {"adaptive": 1, GLUCOSE: 1})


def _large(pattern: str) -> list[Puzzle]:
    return [read_source(path)[0] for path in sorted(data_file("large").glob(pattern))]


def large() -> Table:
    return compare("25×25, 45% given", _large("*_45_*"), {"adaptive": 1, GLUCOSE: 1, CADICAL: 1})


def sparse_boards() -> Table:
    boards = [*_large("*_[234]0_*"), *read_source("empty:25")]
    return compare("25×25, empty to 40% given", boards, {"adaptive": 1})


def _variations(puzzles: Iterable[Puzzle]) -> Iterable[str]:
    """The same puzzles with their digits renamed, so that no cache can know them."""
    rng = np.random.default_rng(0)
    for puzzle in islice(cycle(puzzles), _LIST_LENGTH):
        renamed = np.append(0, rng.permutation(9) + 1)[list(puzzle.givens)]
        yield writers.line(puzzle.with_givens(renamed.tolist()))


def long_list() -> Table:
    columns = ("puzzles", "solved", "a second", "MB after 1,000", "MB after 9,000")
    table = Table(f"solve --formulation adaptive --jobs 1 --json, on {_LIST_LENGTH:,} 9×9", columns, [])
    for name, source in (("top95", data_file("top95.txt")), ("hard", "hard")):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "list.sdm")
            path.write_text("".join(_variations(list(read_source(source)))), encoding="utf-8")
            command = [sys.executable, "-m", "sudokudr", "solve", str(path), "--formulation", "adaptive", "--jobs", "1"]
            started, solved, sizes = time.perf_counter(), 0, []
            with subprocess.Popen([*command, "--json"], stdout=subprocess.PIPE, text=True) as process:
                for count, line in enumerate(process.stdout, 1):
                    solved += '"solved"' in line
                    if count in (1000, 9000):
                        sizes.append(round(psutil.Process(process.pid).memory_info().rss / 1e6))
            table.rows.append((name, solved, round(_LIST_LENGTH / (time.perf_counter() - started)), *sizes))
    return table


def _first_step(formulation: str) -> tuple[float, int]:
    ends = np.random.default_rng(0).integers(5000, size=(25_000, 2)).tolist()
    graph = Graph(5000, tuple((u, v) for u, v in ends if u != v), 6)
    loading.kernel()
    started = time.perf_counter()
    Run(graph, Settings(formulation=formulation), remember=False).advance(1)
    return time.perf_counter() - started, peak_megabytes()


def sparse_graph() -> Table:
    table = Table("5,000 vertices, 25,000 edges, 6 colors", ("method", "seconds to the first step", "peak MB"), [])
    for formulation in ("adaptive", "reduced"):
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            table.rows.append((formulation, *pool.apply(_first_step, (formulation,))))
    return table


def _seconds(graph: Puzzle, formulation: str) -> float | None:
    limit = _GRAPH_SECONDS if formulation == choose(graph) else _RIVAL_SECONDS
    result = run_to_end(graph, Settings(formulation=formulation, time_limit=limit))
    return result.seconds if result.status == "solved" else None


def _tabu_seconds(graph: Puzzle) -> float | None:
    import gcol
    import networkx

    network = networkx.Graph(graph.extra_edges())
    started = time.perf_counter()
    try:
        gcol.node_k_coloring(network, graph.colors, opt_alg=2, it_limit=_TABU_ITERATIONS)
    except ValueError:
        return None
    return time.perf_counter() - started


def dimacs() -> Table:
    try:
        import gcol  # noqa: F401
    except ImportError:
        raise SkippedError("it needs gcol: pip install -e '.[benchmarks]'") from None
    columns = ("graph", "vertices", "colors", "auto picks", "reduced", "adaptive", "tabu search")
    table = Table("DIMACS: seconds to a coloring, from one start", columns, [])
    for trial in EXPERIMENTS["dimacs"](Request(folder=data_file("dimacs"), formulations=["reduced"], starts=1)).trials:
        graph = trial.puzzle
        times = (_seconds(graph, "reduced"), _seconds(graph, "adaptive"), _tabu_seconds(graph))
        table.rows.append((graph.name, len(graph.givens), graph.colors, choose(graph), *times))
    by_auto = [row[4] if row[3] == "reduced" else row[5] for row in table.rows]
    solved = [
        [time for time in times if time is not None] for times in (by_auto, *list(zip(*table.rows, strict=True))[4:])
    ]
    table.rows.append(("solved", None, None, *map(len, solved)))
    table.rows.append(("mean", None, None, *map(fmean, solved)))
    return table


if __name__ == "__main__":
    warm_up()
    sections = (top44, large, sparse_boards, long_list, sparse_graph, dimacs)
    run_sections(__doc__, {section.__name__: section for section in sections})
