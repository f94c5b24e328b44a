"""Rerun an experiment of the paper, or sweep your own puzzles. After an interruption, the same command resumes."""

import argparse
from contextlib import closing
from pathlib import Path

from puzzles.errors import InputError, quoted
from sudokudr.batch.cluster import ClusterPool
from sudokudr.batch.pools import LocalPool, Pool, available_cores
from sudokudr.experiments import EXPERIMENTS, purpose
from sudokudr.experiments.journal import Journal, OtherRevisionError
from sudokudr.experiments.plan import Plan, Request
from sudokudr.experiments.report import as_text, write_report
from sudokudr.experiments.runner import run_plan
from sudokudr.own.loading import load_if_file, offered
from sudokudr.runs.opening import open_source
from ui.cli.common import add_kind, formulation_or_file, positive, progress_bar, seconds, sheets_of, warn
from ui.cli.settings import RULES_IN_WORDS

# The options that only some experiments take.
_ONLY_FOR = {
    "sources": ("sweep",),
    "folder": ("dimacs",),
    "lambdas": ("queens", "random", "sweep"),
    "update": ("sweep",),
    "beta": ("sweep",),
    "vary": ("sweep",),
    "sizes": ("queens", "precision", "random"),
    "colors": ("random", "sweep"),
}


def describe(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "experiments:\n" + "\n".join(f"  {name:<11}{purpose(name)}" for name in EXPERIMENTS)
    add = parser.add_argument
    add("name", choices=EXPERIMENTS, metavar="NAME")
    add("sources", nargs="*", metavar="SOURCE", help="the puzzles of a sweep")
    add("--full", action="store_true", help="the paper's size, which can take days; default: a sample")
    add("--output", "-o", type=Path, default=Path("results"), metavar="FOLDER", help="default: results")
    add("--fresh", action="store_true", help="start anew; earlier results are kept under another name")
    add("--folder", type=Path, help="where the DIMACS graphs are")
    only = f"run only these: {', '.join(offered())}, or a FILE.py with your own method"
    add("--formulations", "--formulation", nargs="+", type=formulation_or_file(), default=(), metavar="F", help=only)
    add("--lambdas", nargs="+", type=float, default=(), metavar="L")
    add("--update", "--updates", nargs="+", default=(), metavar="RULE", help=f"for a sweep: {RULES_IN_WORDS}")
    add("--beta", "--betas", nargs="+", type=float, default=(), metavar="B", help="for a sweep of raar or dm")
    tip = "any parameter of a sweep, such as gamma=0,0.001,0.01; two of them give a heat map"
    add("--vary", action="append", type=_axis, default=[], metavar="NAME=V,V,…", help=tip)
    add("--sizes", nargs="+", type=positive, default=(), metavar="N", help="board sides, or numbers of vertices")
    add("--colors", nargs="+", type=positive, default=(), metavar="M")
    add("--starts", type=positive, metavar="N")
    add("--max-iterations", type=positive, metavar="N", help="for each run")
    add("--time-limit", type=seconds, metavar="SECONDS", help="for each run")
    add("--jobs", type=positive, default=available_cores(), metavar="N", help="processes; default: all cores")
    add("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler's workers")
    add_kind(parser)


def _axis(text: str) -> tuple[str, list[float]]:
    name, _, values = text.partition("=")
    try:
        return "lam" if name == "lambda" else name, [float(value) for value in values.split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError(f"needs a name and numbers, as in gamma=0,0.001, not {quoted(text)}") from None


def execute(options: argparse.Namespace) -> int:
    plan = EXPERIMENTS[options.name](_request(options))
    with Journal(options.output / f"{options.name}.jsonl", options.fresh) as journal:
        try:
            journal.require_same_revisions(plan)
        except OtherRevisionError as error:
            raise InputError(f"{error}. Add --fresh to keep that file under another name and start anew") from None
        print(purpose(options.name), *plan.notes, sep="\n", flush=True)
        _complete(plan, journal, options)
        records = journal.records(plan)
    if records and all(record.refused for record in records):
        raise InputError(records[0].outcome.note)
    summary = plan.summarize(records)
    print("", *map(as_text, summary.tables), sep="\n", flush=True)
    write_report(options.output, options.name, records, summary)
    print(f"The runs, the tables as CSV, and the figures as PDF and PNG are in {options.output}.")
    return 0


def _complete(plan: Plan, journal: Journal, options: argparse.Namespace) -> None:
    for warning in journal.warnings:
        warn(warning)
    if journal.kept_as:
        print(f"The earlier results are kept as {journal.kept_as}. To resume this run, leave out --fresh.", flush=True)
    done = len(journal.records(plan))
    if done:
        print(f"{done:,} of them are already in {journal.path}.", flush=True)
    if done < len(plan.trials):
        runs = run_plan(plan, journal, _pool(options))
        with progress_bar(len(plan.trials), done) as advance, closing(runs):
            for _ in runs:
                advance()


def _pool(options: argparse.Namespace) -> Pool | None:
    if options.scheduler:
        return ClusterPool(options.scheduler)
    return LocalPool(options.jobs) if options.jobs > 1 else None


def _request(options: argparse.Namespace) -> Request:
    for option, takers in _ONLY_FOR.items():
        if getattr(options, option) and options.name not in takers:
            flag = "SOURCE" if option == "sources" else f"--{option}"
            raise InputError(f"{flag} is for {' and '.join(takers)}, not for {options.name}")
    formulations = [load_if_file(each) for each in options.formulations]  # First: a SOURCE may be a run of one.
    puzzles = []
    for source in options.sources:
        for colors in options.colors or [None]:  # None leaves each puzzle its own.
            puzzles += [sheet.puzzle for sheet in sheets_of(open_source(source, options.kind).puzzles, colors)]
    return Request(
        full=options.full,
        starts=options.starts,
        max_iterations=options.max_iterations,
        time_limit=options.time_limit,
        formulations=formulations,
        updates=options.update,
        lambdas=options.lambdas,
        axes=[("beta", options.beta), *options.vary],
        sizes=options.sizes,
        colors=options.colors,
        folder=options.folder,
        puzzles=puzzles,
    )
