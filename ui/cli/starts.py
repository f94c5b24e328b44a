"""Run many starts of one puzzle, and say how hard it is: the escape rate κ, and whether restarting pays."""

import argparse
import json
import re
from collections.abc import Callable, Generator
from contextlib import closing
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any, TypeVar

from puzzles.errors import InputError, printable, quoted
from puzzles.puzzle import Puzzle
from sudokudr.analysis.start_map import USUAL_PIXELS, USUAL_STEP, Region, StartMap, Subject, draw_map, first_region
from sudokudr.analysis.starts import USUAL_COUNT, USUAL_LIMIT, Starts, sample
from sudokudr.auto import settings_for, settings_for_many
from sudokudr.batch.many import Workers
from sudokudr.concur import loading
from sudokudr.figures.starts import form_of, save_figure
from sudokudr.own.loading import load_if_file
from sudokudr.parameters import SYMBOLS
from sudokudr.runs.opening import open_source
from sudokudr.settings import Settings
from ui.cli.common import add_source, positive, sheets_of, warn
from ui.cli.progress import progress
from ui.cli.settings import add_settings, changed, choices_of

Filling = TypeVar("Filling", Starts, StartMap)
# The settings that --against can change: each one's keyword, and how its value is read.
_CHANGES: dict[str, tuple[str, Callable[[str], Any]]] = {
    "formulation": ("formulation", load_if_file),
    "update": ("update", str),
    "operator": ("operator", str),
    "projection": ("projection", str),
    "lambda": ("lam", float),
    **{name: (name, float) for name in SYMBOLS if name != "lam"},
}
_FOR_A_MAP = ("cell", "step", "radius", "center", "pixels")


def describe(parser: argparse.ArgumentParser) -> None:
    add_source(parser)
    add_settings(parser, usual_limit=str(USUAL_LIMIT))
    add = parser.add_argument
    add("--starts", type=positive, default=USUAL_COUNT, metavar="N", help=f"seeds from S on; default: {USUAL_COUNT}")
    add("--against", metavar="CHANGES", help="also run with these settings changed, such as gamma=0,delta=0")
    add("--json", action="store_true", help="print one object")
    add("--output", "-o", type=Path, metavar="FILE", help="save the figure as .png, .pdf or .svg")
    add = parser.add_argument_group("the map of starts, beside the curve in the figure").add_argument
    add("--map", action="store_true", help="draw it; each of the options below implies this")
    add(
        "--cell", metavar="CELL", help="color it by the guess for this cell, such as r3c4 or a vertex, not by the steps"
    )
    add("--step", type=int, metavar="K", help=f"the step of that guess; default: {USUAL_STEP}")
    add("--radius", type=float, metavar="R", help="half of its width; default: the widest that shows regions")
    add("--center", type=float, nargs=2, metavar=("S", "T"), help="default: the start of the seed")
    add("--pixels", type=positive, metavar="N", help=f"along a side; default: {USUAL_PIXELS}")


def execute(options: argparse.Namespace) -> int:
    has_map = options.map or any(getattr(options, name) is not None for name in _FOR_A_MAP)
    if options.output:
        form_of(options.output)
    elif has_map:
        raise InputError("a map needs a file to be drawn in; name one with -o")
    if options.formulation:
        options.formulation = load_if_file(options.formulation)  # First, since SOURCE may be a run of it.
    puzzle, recorded = _one_puzzle(options)
    settings = settings_for_many(puzzle, **choices_of(options, recorded))
    if settings.x0:
        raise InputError("this run began at its own x0, but starts runs seeds; name its puzzle instead")
    all_settings = [settings]
    if options.against:
        all_settings.append(settings_for(puzzle, **changed(settings, _changes(options.against, settings))))
    limit = min(settings.max_iterations, USUAL_LIMIT) if options.max_iterations is None else options.max_iterations
    all_settings = [replace(each, max_iterations=limit) for each in all_settings]
    workers = Workers(options.jobs, options.jobs if options.jobs > 1 else 0)
    loading.on_compiling[:] = [warn]

    start_map = _map(puzzle, all_settings[0], options, workers) if has_map else None
    samples = [_whole(sample(puzzle, each, options.starts, workers), options.starts) for each in all_settings]
    print(_as_json(samples) if options.json else "\n".join(map(_in_words, samples)), flush=True)
    if options.output:
        save_figure(options.output, samples, start_map)
    return 0


def _one_puzzle(options: argparse.Namespace) -> tuple[Puzzle, Settings | None]:
    collection, recorded, _ = open_source(options.source, options.kind)
    sheets = list(islice(sheets_of(collection, options.colors), 2))
    if len(sheets) != 1:
        raise InputError(f"starts takes one puzzle, and {quoted(options.source)} has several; add :1 for its first")
    return sheets[0].puzzle, recorded


def _changes(text: str, settings: Settings) -> dict[str, Any]:
    known = _CHANGES | {name: (name, float) for name, _ in settings.parameters}
    changes = {}
    for part in text.split(","):
        name, _, value = (word.strip() for word in part.partition("="))
        if name not in known or not value:
            raise InputError(f"--against takes NAME=VALUE for {', '.join(known)}, not {quoted(part)}")
        keyword, read = known[name]
        try:
            changes[keyword] = read(value)
        except InputError:
            raise
        except ValueError:
            raise InputError(f"in --against, {name} needs a number, not {quoted(value)}") from None
    return changes


def _map(puzzle: Puzzle, settings: Settings, options: argparse.Namespace, workers: Workers) -> StartMap:
    if options.cell is None and options.step is not None:
        raise InputError("--step says when a cell's guess is shown, so it needs --cell")
    cell = None if options.cell is None else _cell(puzzle, options.cell)
    subject = Subject(cell, USUAL_STEP if options.step is None else options.step)
    around = replace(settings, offset=options.center or settings.offset)
    if options.radius is None:
        region = first_region(puzzle, around, subject, workers)
    else:
        region = Region(around.offset, options.radius)
    pixels = options.pixels or USUAL_PIXELS
    return _whole(draw_map(puzzle, settings, subject, region, pixels, workers), pixels**2)


def _cell(puzzle: Puzzle, text: str) -> int:
    if puzzle.outline:
        place = re.fullmatch(r"r(\d{1,4})c(\d{1,4})", text, re.IGNORECASE)
        wanted = f"row {int(place[1])}, column {int(place[2])}" if place else ""
        advice = "name one by its row and column, such as r1c2"
    else:
        wanted, advice = f"vertex {text}", f"name a vertex, such as {puzzle.label(0)}"
    for cell, given in enumerate(puzzle.givens):
        if puzzle.cell_name(cell) == wanted:
            if given:
                raise InputError(f"{wanted} is given, so its map would have one color; choose a free cell")
            return cell
    raise InputError(f"this puzzle has no cell {quoted(text)}; {advice}")


def _whole(filling: Generator[Filling, None, None], runs: int) -> Filling:
    ended = 0
    with progress(runs) as count_ended, closing(filling):
        for newest in filling:
            count_ended(newest.ended - ended)
            ended = newest.ended
    return newest


def _as_json(samples: list[Starts]) -> str:
    first, *others = (starts.as_json() for starts in samples)
    return json.dumps(first | {"against": others[0]} if others else first)


def _in_words(starts: Starts) -> str:
    head = f"{printable(starts.puzzle.name)}, by {starts.settings.describe(with_start=False)}:"
    return "\n  ".join([head, *starts.in_words()])
