"""Solve each puzzle of SOURCE with DR. Exits 0 if all are solved, 1 if some are not, 2 on bad input."""

import argparse
import json
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace

from puzzles.errors import printable
from puzzles.formats import writers
from puzzles.puzzle import Puzzle
from sudokudr.batch import LocalPool, available_cores, run_all
from sudokudr.formulations import FORMULATIONS
from sudokudr.opening import open_source
from sudokudr.result import Result, as_json
from sudokudr.settings import OPERATORS, Settings
from sudokudr.solving import solve_unless_refuted
from ui.cli.common import add_source, positive, progress_bar, seconds, sheets_of, warn

_SETTINGS = ("formulation", "operator", "lam", "seed", "projection", "max_iterations", "time_limit")
_PATIENCE_SECONDS = 2.0
_COUNTED_UP_TO = 2000


def describe(parser: argparse.ArgumentParser) -> None:
    add_source(parser)
    add = parser.add_argument
    add("--formulation", choices=FORMULATIONS, help="default: reduced; rank is the paper's method")
    add("--operator", choices=OPERATORS, help="default: c1c2; the rivals have only product")
    add("--lambda", dest="lam", type=float, metavar="L", help="between 0 and 2; default: the operator's best")
    add("--projection", choices=("tracked", "exact"), help="onto C2; default: tracked for reduced, exact for rank")
    add("--seed", type=int, metavar="S", help="the first start's seed; default: 0")
    add("--starts", type=positive, default=1, metavar="N", help="runs for each puzzle, with seeds S, S+1, …")
    add("--max-iterations", type=int, metavar="N", help="for each run; default: 100000")
    add("--time-limit", type=seconds, metavar="SECONDS", help="for each run")
    add("--jobs", type=positive, default=available_cores(), metavar="N", help="processes; default: all cores")
    add("--json", action="store_true", help="print one object a line")


def execute(options: argparse.Namespace) -> int:
    collection, recorded, _ = open_source(options.source)
    settings = _settings(options, recorded)
    known = collection.count_so_far()
    total = len(collection) * options.starts if known < _COUNTED_UP_TO else None

    def jobs() -> Iterator[tuple[Puzzle, Settings]]:
        for sheet in sheets_of(collection, options.colors):
            if known == 1 and (outlook := sheet.puzzle.outlook()):
                warn(outlook)
            for start in range(options.starts):
                yield sheet.puzzle, replace(settings, seed=settings.seed + start)

    width = min(options.jobs, total or options.jobs)
    runs = solved = 0
    results = run_all(_solve, jobs(), LocalPool(width) if width > 1 else None, _PATIENCE_SECONDS)
    with progress_bar(total) as advance, closing(results):
        for (puzzle, _), result in results:
            print(json.dumps(as_json(result)) if options.json else _in_words(puzzle, result, total == 1), flush=True)
            runs, solved = runs + 1, solved + (result.status == "solved")
            advance()
    if runs > 1 and not options.json:
        print(f"{solved:,} of {runs:,} runs solved")
    return int(solved < runs or bool(collection.errors))


def _settings(options: argparse.Namespace, recorded: Settings | None) -> Settings:
    """Flags win over a run ID. Another formulation or operator brings its own defaults."""
    given = {name: value for name in _SETTINGS if (value := getattr(options, name)) is not None}
    base = recorded.to_data() if recorded else {}
    if given.get("formulation", base.get("formulation")) != base.get("formulation"):
        base |= dict.fromkeys(("operator", "projection", "lam"))
    if given.get("operator", base.get("operator")) != base.get("operator"):
        base["lam"] = None
    return Settings(**base | given)


def _solve(job: tuple[Puzzle, Settings]) -> Result:
    return solve_unless_refuted(*job)


def _in_words(puzzle: Puzzle, result: Result, alone: bool) -> str:
    name = printable(result.name)
    effort = f"{result.iterations:,} iterations, {result.seconds:.2f} s, seed {result.settings.seed}"
    if result.status == "unsolvable":
        return f"{name}: unsolvable. {printable(result.note)}"
    if result.solution is None:
        return f"{name}: stopped at the limit ({effort}); a solution may still exist. {result.note}".strip()
    solved = puzzle.with_givens(result.solution)
    head = f"{name}: solved in {effort}, checked"
    return f"{head}\n{writers.grid(solved).rstrip()}" if alone else f"{head}: {writers.line(solved).rstrip()}"
