"""Solve each puzzle of SOURCE with DR. Exits 0 if all are solved, 1 if some are not, 2 on bad input."""

import argparse
import json
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from typing import Any, NamedTuple

from puzzles.collection import Collection
from puzzles.errors import printable
from puzzles.formats import writers
from puzzles.puzzle import Puzzle
from sudokudr.batch import solving
from sudokudr.batch.fewest import Fewest, lower_colors
from sudokudr.batch.pools import LocalPool, available_cores, run_all
from sudokudr.choosing import settings_for
from sudokudr.concur import loading
from sudokudr.formulations import FORMULATIONS
from sudokudr.own.loading import load_if_file, with_methods
from sudokudr.runs.opening import open_source
from sudokudr.runs.result import Result, as_json
from sudokudr.settings import OPERATORS, Settings
from ui.cli.common import SOURCE_HELP, add_formulation, positive, progress_bar, seconds, sheets_of, warn

FEWEST = "fewest"
_SETTINGS = ("formulation", "operator", "lam", "gamma", "delta", "seed", "projection", "max_iterations", "time_limit")
_PATIENCE_SECONDS = 2.0  # A result waits so long for those before it, so that a list mostly comes out in order.


class _Job(NamedTuple):
    puzzle: Puzzle
    choices: dict[str, Any]  # Keywords for `settings_for`.
    fewest: bool


def describe(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("source", metavar="SOURCE", help=SOURCE_HELP)
    add("--colors", type=_colors, metavar="M", help="for a graph or Queens; “fewest” lowers it while DR succeeds")
    add_formulation(parser)
    add("--operator", choices=OPERATORS, help="for rank, reduced and your own method; default: c1c2")
    add("--lambda", dest="lam", type=float, metavar="L", help="between 0 and 2; default: the operator's best")
    add("--gamma", type=float, metavar="G", help="how fast adaptive's weights move; default: 0.001")
    add("--delta", type=float, metavar="D", help="adaptive's leak; default: 0.002")
    add("--projection", choices=("tracked", "exact"), help="onto C2; default: tracked for reduced, exact for rank")
    add("--seed", type=int, metavar="S", help="the first start's seed; default: 0")
    add("--starts", type=positive, default=1, metavar="N", help="runs for each puzzle, with seeds S, S+1, …")
    add("--max-iterations", type=int, metavar="N", help="for each run; default: 100000, and 5000000 for adaptive")
    add("--time-limit", type=seconds, metavar="SECONDS", help="for each run, with its checks and set-up")
    add("--jobs", type=positive, default=available_cores(), metavar="N", help="processes; default: all cores")
    add("--json", action="store_true", help="print one object a line")


def _colors(text: str) -> int | str:
    return FEWEST if text == FEWEST else positive(text)


def execute(options: argparse.Namespace) -> int:
    if options.formulation:
        options.formulation = load_if_file(options.formulation)  # First, since SOURCE may be a run of it.
    collection, recorded, _ = open_source(options.source)
    total = len(collection) * options.starts if collection.is_counted() else None
    width = min(options.jobs, total or options.jobs)
    pool = LocalPool(width) if width > 1 else None
    loading.on_compiling[:] = [warn]
    jobs = _jobs(collection, options, _choices(options, recorded), shared=pool is not None)
    work = with_methods(_carry_out, [options.formulation] if options.formulation in FORMULATIONS else [])
    results = run_all(work, jobs, pool, _PATIENCE_SECONDS)
    runs = solved = 0
    with progress_bar(total) as advance, closing(results):
        for job, (result, fewest) in results:
            puzzle = fewest.puzzle if fewest else job.puzzle
            print(_as_json(result, fewest) if options.json else _in_words(puzzle, result, total == 1), flush=True)
            runs += 1
            if result.status == "solved":
                solved += 1
            advance()
    if runs > 1 and not options.json:
        print(f"{solved:,} of {runs:,} runs solved")
    return 1 if solved < runs or collection.errors else 0


def _choices(options: argparse.Namespace, recorded: Settings | None) -> dict[str, Any]:
    """Flags win over a run ID. Another formulation or operator brings its own defaults."""
    given = {name: getattr(options, name) for name in _SETTINGS if getattr(options, name) is not None}
    if recorded is None:
        return given
    kept = recorded.to_data()
    if given.get("formulation", recorded.formulation) != recorded.formulation:
        kept |= dict.fromkeys(("operator", "projection", "lam", "gamma", "delta"))
        if recorded.max_iterations == FORMULATIONS[recorded.formulation].default_limit:
            kept["max_iterations"] = None
    if given.get("operator", recorded.operator) != recorded.operator:
        kept["lam"] = None
    return kept | given


def _jobs(collection: Collection, options: argparse.Namespace, choices: dict[str, Any], shared: bool) -> Iterator[_Job]:
    fewest = options.colors == FEWEST
    for sheet in sheets_of(collection, None if fewest else options.colors, explain_colors=not fewest):
        settings = settings_for(sheet.puzzle, **choices)
        kind = FORMULATIONS[settings.formulation]
        if collection.count_so_far() == 1 and not fewest and (outlook := kind.outlook(sheet.puzzle)):
            warn(outlook)
        if shared and kind.compiled:
            loading.kernel()  # Or each worker would compile it for itself.
        for start in range(options.starts):
            yield _Job(sheet.puzzle, choices | {"seed": settings.seed + start}, fewest)


def _carry_out(job: _Job) -> tuple[Result, Fewest | None]:
    if not job.fewest:
        return solving.solve(job.puzzle, settings_for(job.puzzle, **job.choices)), None
    *_, best = lower_colors(job.puzzle, lambda puzzle: settings_for(puzzle, **job.choices))
    return replace(best.result, note=best.describe()), best


def _as_json(result: Result, fewest: Fewest | None) -> str:
    fields = as_json(result)
    if fewest:
        fields |= {"colors": fewest.colors, "lower_bound": fewest.lower_bound, "optimal": fewest.optimal}
    return json.dumps(fields)


def _in_words(puzzle: Puzzle, result: Result, alone: bool) -> str:
    name, note = printable(result.name), printable(result.note)
    effort = f"{result.iterations:,} iterations, by {result.formulation} in {result.seconds:.2f} s"
    effort += f", seed {result.settings.seed}"
    if result.status == "unsolvable":
        return f"{name}: unsolvable. {note}"
    if result.solution is None:
        return f"{name}: stopped at the limit ({effort}); a solution may still exist. {note}".strip()
    solved = puzzle.with_givens(result.solution)
    head = f"{name}: solved in {effort}, checked"
    if note:
        head += f". {note}" if alone else f" ({note.rstrip('.')})"
    return f"{head}\n{writers.grid(solved).rstrip()}" if alone else f"{head}: {writers.line(solved).rstrip()}"
