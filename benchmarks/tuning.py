"""Why the defaults are what they are: λ, and each part of the reduction. Only our own puzzles are used."""

import random
from statistics import fmean
from unittest.mock import patch

import networkx

from benchmarks.common import run_sections
from puzzles.boards.graph import Graph
from puzzles.puzzle import Puzzle
from puzzles.sources import read_source
from sudokudr.batch.solving import run_to_end
from sudokudr.experiments.plan import Table
from sudokudr.formulations.rank import Rank
from sudokudr.formulations.reduced import Reduced
from sudokudr.settings import Settings

LIMIT = 10_000


def _cell(puzzles: list[Puzzle], starts: int, **settings: float) -> str:
    results = [
        run_to_end(puzzle, Settings(seed=seed, max_iterations=LIMIT, **settings))
        for puzzle in puzzles
        for seed in range(starts)
    ]
    good = [result.iterations for result in results if result.solution]
    return f"{len(good)}/{len(results)}" + (f": {fmean(good):,.0f}" if good else "")


def _thinned(puzzle: Puzzle, count: int) -> Puzzle:
    kept = random.Random(count).sample([cell for cell, given in enumerate(puzzle.givens) if given], count)
    return puzzle.with_givens(given * (cell in kept) for cell, given in enumerate(puzzle.givens))


def _with_hubs(seed: int) -> Graph:
    """A scale-free graph, with the edges inside each of six planted classes left out."""
    edges = networkx.barabasi_albert_graph(200, 10, seed).edges
    return Graph(200, tuple((u, v) for u, v in edges if (u - v) % 6), 6)


def lambdas() -> Table:
    hard = list(read_source("very-hard"))
    groups = {
        "very hard": (hard, 5),
        "5 to 14 givens": ([_thinned(puzzle, 5 + index // 2) for index, puzzle in enumerate(hard)], 1),
        "empty 9×9": (list(read_source("empty:9")), 20),
        "Queens 6 to 9": ([read_source(f"queens:{n}")[0] for n in range(6, 10)], 5),
        "random:125,8": (list(read_source("random:125,8")), 10),
    }
    table = Table(f"Solved within {LIMIT:,} iterations: their mean iterations", ("λ", *groups), [])
    for lam in (0.5, 0.65, 0.75, 0.85, 1.0, 1.25):
        table.rows.append((lam, *(_cell(puzzles, starts, lam=lam) for puzzles, starts in groups.values())))
    return table


def reduction() -> Table:
    groups = {"very hard": (list(read_source("very-hard")), 5), "graphs with hubs": ([*map(_with_hubs, range(5))], 4)}
    omissions = {
        "nothing": ("_scale", Reduced._scale),
        "the face": ("_face", lambda *_: (None, None)),
        "the implied entries": ("_known_different", Rank._known_different),
        "the degree weights": ("_scale", lambda _: None),
    }
    table = Table(f"Solved within {LIMIT:,} iterations: their mean iterations", ("left out", *groups), [])
    for name, (method, stand_in) in omissions.items():
        with patch.object(Reduced, method, stand_in):
            table.rows.append((name, *(_cell(puzzles, starts) for puzzles, starts in groups.values())))
    return table


if __name__ == "__main__":
    run_sections(__doc__, {"lambdas": lambdas, "reduction": reduction})
