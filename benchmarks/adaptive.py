"""`adaptive` beside Glucose, and on many starts, long lists and a large graph: in one run, in CPU time."""

import multiprocessing
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from itertools import cycle, islice
from pathlib import Path

import numpy as np
import psutil

from benchmarks.common import data_file, run_sections
from benchmarks.memory import peak_megabytes
from benchmarks.speed import CADICAL, GLUCOSE, PLAIN, RACE, SEARCH_ALONE, compare, warm_up
from puzzles.boards.graph import Graph
from puzzles.formats import writers
from puzzles.puzzle import Puzzle
from puzzles.sources import read_source
from sudokudr.analysis.start_map import USUAL_PIXELS, Subject, draw_map, first_region
from sudokudr.analysis.starts import USUAL_LIMIT, sample
from sudokudr.batch.many import Workers
from sudokudr.concur import loading
from sudokudr.experiments.plan import Table
from sudokudr.runs.run import EngineRun
from sudokudr.settings import Settings

_LIST_LENGTH = 100_000
_BESIDE_GLUCOSE = {RACE: 1, "adaptive": 1, GLUCOSE: 1, SEARCH_ALONE: 1}


def top95() -> Table:
    return compare("top95", read_source(data_file("top95.txt")), _BESIDE_GLUCOSE | {PLAIN: 1, "reduced": 1})


def top44() -> Table:
    return compare("top44, 16×16", read_source(data_file("sudoku/top44_16x16.txt")), _BESIDE_GLUCOSE)


def _large(pattern: str) -> list[Puzzle]:
    return [read_source(path)[0] for path in sorted(data_file("large").glob(pattern))]


def large() -> Table:
    return compare("25×25, 45% given", _large("*_45_*"), _BESIDE_GLUCOSE | {CADICAL: 1})


def sparse_boards() -> Table:
    boards = [*_large("*_[234]0_*"), *read_source("empty:25")]
    return compare("25×25, empty to 40% given", boards, {RACE: 1, "adaptive": 1})


def queens() -> Table:
    return compare("Queens 10", read_source("queens:10"), {RACE: 10, "adaptive": 10, "reduced": 10})


def _variations(puzzles: Iterable[Puzzle]) -> Iterable[str]:
    """The same puzzles with their digits renamed, so that no cache can know them."""
    rng = np.random.default_rng(0)
    for puzzle in islice(cycle(puzzles), _LIST_LENGTH):
        renamed = np.append(0, rng.permutation(9) + 1)[list(puzzle.givens)]
        yield writers.line(puzzle.with_givens(renamed.tolist()))


def long_list() -> Table:
    columns = ("puzzles", "solved", "a CPU second", "MB after 1,000", f"MB after {_LIST_LENGTH - 1000:,}")
    table = Table(f"solve --jobs 1 --json, on {_LIST_LENGTH:,} 9×9", columns, [])
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "list.sdm")
        path.write_text("".join(_variations(list(read_source("easy")))), encoding="utf-8")
        command = [sys.executable, "-m", "sudokudr", "solve", str(path), "--jobs", "1", "--json"]
        solved, sizes, seconds = 0, [], []
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
            watched = psutil.Process(process.pid)
            for count, line in enumerate(process.stdout, 1):
                solved += '"solved"' in line
                if count in (1000, _LIST_LENGTH - 1000):
                    sizes.append(round(watched.memory_info().rss / 1e6))
                    seconds.append(sum(watched.cpu_times()[:2]))
        table.rows.append(("easy", solved, round((_LIST_LENGTH - 2000) / (seconds[1] - seconds[0])), *sizes))
    return table


def _first_step(formulation: str) -> tuple[float, int]:
    ends = np.random.default_rng(0).integers(5000, size=(25_000, 2)).tolist()
    graph = Graph(5000, tuple((u, v) for u, v in ends if u != v), 6)
    loading.kernel()
    started = time.process_time()
    EngineRun(graph, Settings(formulation=formulation), remember=False).advance(1)
    return time.process_time() - started, peak_megabytes()


def sparse_graph() -> Table:
    table = Table("5,000 vertices, 25,000 edges, 6 colors", ("method", "seconds to the first step", "peak MB"), [])
    for formulation in ("adaptive", "reduced"):
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            table.rows.append((formulation, *pool.apply(_first_step, (formulation,))))
    return table


def many_starts() -> Table:
    table = Table("Many starts, on one core", ("work", "CPU seconds"), [])
    nasty, easy = read_source("nasty")[0], read_source("easy:1")[0]
    settings, workers = Settings(formulation="adaptive", max_iterations=USUAL_LIMIT), Workers()

    def first_map() -> Iterable[object]:
        region = first_region(easy, settings, Subject(), workers)
        return draw_map(easy, settings, Subject(), region, USUAL_PIXELS, workers)

    works = {"200 starts of nasty": lambda: sample(nasty, settings, 200, workers), "a 96×96 map of easy:1": first_map}
    for name, work in works.items():
        started = time.process_time()
        list(work())
        table.rows.append((name, time.process_time() - started))
    return table


if __name__ == "__main__":
    warm_up()
    sections = (top95, top44, large, sparse_boards, queens, many_starts, long_list, sparse_graph)
    run_sections(__doc__, {section.__name__: section for section in sections})
