"""Solve each puzzle of SOURCE with DR. Exits 0 if all are solved, 1 if some are not, 2 on bad input."""

import argparse
import json
from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path
from typing import Any, NamedTuple

from puzzles.collection import Collection
from puzzles.errors import InputError, printable
from puzzles.formats import writers
from puzzles.formats.answers import Answers
from puzzles.puzzle import Puzzle
from puzzles.storage import write_file
from sudokudr.auto import entrants_for, settings_for_many
from sudokudr.batch import solving
from sudokudr.batch.fewest import Fewest, lower_colors
from sudokudr.batch.pack import fits_a_lane
from sudokudr.batch.pools import LocalPool, run_all
from sudokudr.concur import loading
from sudokudr.formulations import FORMULATIONS
from sudokudr.own.loading import load_if_file, with_methods
from sudokudr.runs.opening import open_source
from sudokudr.runs.result import Result, as_json
from sudokudr.runs.run import EngineRun
from sudokudr.settings import Settings
from ui.cli.common import SOURCE_HELP, add_answers, add_kind, positive, sheets_of, warn
from ui.cli.progress import progress
from ui.cli.settings import add_settings, choices_of

FEWEST = "fewest"
# A race on a board of up to so many cells takes about a millisecond. Starting the workers costs as much as a thousand
# of them, and sending one there as much as half of one.
_QUICK_CELLS, _QUICK_BEFORE_WORKERS, _QUICK_IN_A_BUNDLE = 81, 1000, 32
_MOST_STARTS_IN_A_JOB = 64  # More fill the lanes of all cores by themselves, and their rows are printed as they come.


class _Job(NamedTuple):
    puzzle: Puzzle
    settings: Settings  # Of its first run.
    choices: dict[str, Any]  # Keywords for `entrants_for`.
    rows: int = 1  # More than one are starts that share the lanes.
    fewest: bool = False

    @property
    def is_quick(self) -> bool:
        return fits_a_lane(self.settings) and len(self.puzzle.givens) <= _QUICK_CELLS and not self.fewest


class _Row(NamedTuple):
    result: Result
    fewest: Fewest | None = None


def describe(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("source", metavar="SOURCE", help=SOURCE_HELP)
    add("--colors", type=_colors, metavar="M", help="for a graph or Queens; “fewest” lowers it while DR succeeds")
    add_kind(parser)
    add_settings(parser, usual_limit="100000, and 5000000 for adaptive")
    add("--starts", type=positive, metavar="N", help="a row for each of the seeds S, S+1, …")
    add("--race", type=positive, metavar="N", help="one row, for the first of N seeds to finish, counted in steps")
    add("--json", action="store_true", help="print one object a line")
    add_answers(parser)
    add("--replay", metavar="FILE.html", help="also write the run as a web page that needs no network")


def _colors(text: str) -> int | str:
    return FEWEST if text == FEWEST else positive(text)


def execute(options: argparse.Namespace) -> int:
    if options.race and (options.starts or 1) > 1:
        raise InputError("--race prints the winner of its starts and --starts prints each; choose one of them")
    if options.formulation:
        options.formulation = load_if_file(options.formulation)  # First, since SOURCE may be a run of it.
    answers = Answers(options.output) if options.output else None
    collection, recorded, _ = open_source(options.source, options.kind)
    total = len(collection) * (options.starts or 1) if collection.is_counted() else None
    page = _page_for(options.replay, total) if options.replay else None
    loading.on_compiling[:] = [warn]
    jobs = _jobs(collection, options, choices_of(options, recorded))
    runs = solved = 0
    with progress(total) as count_ended, closing(_rows(jobs, total, options, count_ended)) as rows:
        for job, row in rows:
            print(_as_json(row) if options.json else _in_words(job, row, total == 1), flush=True)
            runs += 1
            if row.result.status == "solved":
                solved += 1
            if answers:
                answers.add(job.puzzle, row.result.solution, row.fewest.colors if row.fewest else None)
            if page:
                _write_replay(page, row.fewest.puzzle if row.fewest else job.puzzle, row.result)
    if answers and (warning := answers.write()):
        warn(warning)
    if runs > 1 and not options.json:
        print(f"{solved:,} of {runs:,} runs solved")
    return 1 if solved < runs or collection.errors else 0


def _page_for(name: str, runs: int | None) -> Path:
    """Check that the page can be made. That is done before the run, which may be long."""
    from sudokudr.figures import replay

    path = replay.checked_path(name)
    if runs != 1:
        raise InputError("--replay shows one run: choose one puzzle, as in top95:7, and leave out --starts")
    if not path.parent.is_dir():
        raise InputError(printable(f"cannot write {path}: its folder does not exist"))
    return path


def _write_replay(path: Path, puzzle: Puzzle, result: Result) -> None:
    """Write the page. Solving keeps no history, so the run that was printed is made once more."""
    from sudokudr.figures import replay

    if result.status == "unsolvable":
        warn(f"no run was needed, so {path} was not written")
        return
    run = EngineRun(puzzle, replace(result.settings, time_limit=None))
    run.advance(result.iterations)
    if run.result is None:
        run.conclude(None)
    write_file(path, replay.page_of(run))


def _jobs(collection: Collection, options: argparse.Namespace, choices: dict[str, Any]) -> Iterator[_Job]:
    fewest = options.colors == FEWEST
    in_list = not collection.is_counted() or len(collection) > 1
    for sheet in sheets_of(collection, None if fewest else options.colors, explain_colors=not fewest):
        puzzle = sheet.puzzle
        settings = settings_for_many(puzzle, in_list, **choices)
        if not in_list and not fewest and (outlook := FORMULATIONS[settings.formulation].outlook(puzzle)):
            warn(outlook)
        if options.starts is None or options.race:
            yield _Job(puzzle, settings, choices | {"in_list": in_list, "race": options.race}, fewest=fewest)
        elif options.starts > 1 and fits_a_lane(settings) and not fewest:
            yield _Job(puzzle, settings, choices, options.starts)
        else:
            for seed in range(settings.seed, settings.seed + options.starts):
                yield _Job(
                    puzzle, settings, choices | {"formulation": settings.formulation, "seed": seed}, fewest=fewest
                )


def _rows(
    jobs: Iterator[_Job], total: int | None, options: argparse.Namespace, count_ended: Callable[[int], None]
) -> Generator[tuple[_Job, _Row], None, None]:
    """Yield the rows in the order of the jobs. They run in this process while that is fastest, and then on a pool."""
    for number, job in enumerate(jobs):
        is_soon_done = job.is_quick and number * job.rows < _QUICK_BEFORE_WORKERS
        if not (options.jobs == 1 or job.rows == total or job.rows > _MOST_STARTS_IN_A_JOB or is_soon_done):
            break
        for row in _carry_out(job, options.jobs):
            count_ended(1)
            yield job, row
    else:
        return
    pool = LocalPool(min(options.jobs, total or options.jobs))
    work = with_methods(_carry_out_all, [options.formulation] if options.formulation in FORMULATIONS else [])
    outcomes = run_all(
        work, _bundles(chain([job], jobs)), pool, in_order=True, on_end=lambda bundle: count_ended(_count_rows(bundle))
    )
    with closing(outcomes):
        for bundle, rows_of_each in outcomes:
            yield from ((job, row) for job, rows in zip(bundle, rows_of_each, strict=True) for row in rows)


def _bundles(jobs: Iterator[_Job]) -> Iterator[list[_Job]]:
    for job in jobs:
        if job.settings.policy.kind.compiled:
            loading.kernel()  # Or each worker would compile it for itself.
        yield [job, *islice(jobs, _QUICK_IN_A_BUNDLE - 1 if job.is_quick else 0)]


def _count_rows(bundle: list[_Job]) -> int:
    return sum(job.rows for job in bundle)


def _carry_out_all(bundle: list[_Job]) -> list[list[_Row]]:
    return [list(_carry_out(job, threads=1)) for job in bundle]


def _carry_out(job: _Job, threads: int) -> Iterator[_Row]:
    if job.fewest:
        *_, best = lower_colors(job.puzzle, lambda puzzle: entrants_for(puzzle, **job.choices))
        yield _Row(replace(best.result, note=best.describe()), best)
    elif job.rows > 1:
        yield from map(_Row, solving.solve_each(job.puzzle, job.settings, job.rows, threads))
    else:
        yield _Row(solving.solve(job.puzzle, entrants_for(job.puzzle, **job.choices), jobs=threads))


def _as_json(row: _Row) -> str:
    fields = as_json(row.result)
    if fewest := row.fewest:
        fields |= {"colors": fewest.colors, "lower_bound": fewest.lower_bound, "optimal": fewest.optimal}
    return json.dumps(fields)


def _in_words(job: _Job, row: _Row, alone: bool) -> str:
    puzzle, result = row.fewest.puzzle if row.fewest else job.puzzle, row.result
    name, note = printable(result.name), printable(result.note)
    effort = f"{result.iterations:,} iterations, by {result.settings.method} in {result.seconds:.2f} s"
    start = result.settings.start_in_words if result.seed is None else f"seed {result.seed}"
    effort += f", {start}{_own_rates(result.settings, job.settings)}"
    if result.status == "unsolvable":
        return f"{name}: unsolvable. {note}"
    if result.solution is None:
        return f"{name}: stopped at the limit ({effort}); a solution may still exist. {note}".strip()
    solved = puzzle.with_givens(result.solution)
    head = f"{name}: solved in {effort}, checked"
    if note:
        head += f". {note}" if alone else f" ({note.rstrip('.')})"
    return f"{head}\n{writers.grid(solved).rstrip()}" if alone else f"{head}: {writers.line(solved).rstrip()}"


def _own_rates(winner: Settings, usual: Settings) -> str:
    """Name the winner's own rates. On a graph each lane has its own, so the seed alone would not repeat the run."""
    if winner.formulation != usual.formulation:
        return ""
    own = [winner.in_words(name) for name, value in winner.values.items() if value != usual.values[name]]
    return f" with {', '.join(own)}" if own else ""
