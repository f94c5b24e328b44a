"""Write the puzzles of SOURCE, or DR's solutions of them, in another format."""

import argparse
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.formats import writers
from puzzles.storage import replacing
from sudokudr.auto import settings_for
from sudokudr.batch.solving import solve
from sudokudr.runs.opening import open_source
from ui.cli.common import add_source, sheets_of, warn

PICTURES = ("png", "svg", "pdf")


def describe(parser: argparse.ArgumentParser) -> None:
    add_source(parser)
    parser.add_argument("--to", required=True, choices=[*writers.FORMATS, *PICTURES], help="json holds every kind")
    parser.add_argument("--output", "-o", type=Path, metavar="FILE", help="default: standard output")
    parser.add_argument("--solution", action="store_true", help="solve with DR first, and write the solution")


def execute(options: argparse.Namespace) -> int:
    collection = open_source(options.source, options.kind).puzzles
    sheets = sheets_of(collection, options.colors)
    if options.solution:
        sheets = map(_solved, sheets)
    if options.to in PICTURES:
        _draw(sheets, options.to, options.output)
    else:
        if options.solution:
            sheets = (Sheet(sheet.puzzle.with_givens(sheet.values)) for sheet in sheets)
        write_text(sheets, options.to, options.output)
    return 1 if collection.errors else 0


def _solved(sheet: Sheet) -> Sheet:
    result = solve(sheet.puzzle, settings_for(sheet.puzzle))
    if result.solution is None:
        raise InputError(f"{result.name} has no solution to write: {result.status}. {result.note}")
    if result.note and sheet.puzzle.has_fixed_colors:
        warn(f"{result.name}: {result.note}")
    return Sheet(sheet.puzzle, result.solution)


def write_text(sheets: Iterable[Sheet], form: str, output: Path | None) -> None:
    losses: list[str] = []

    def noting_losses() -> Iterator[Sheet]:
        for sheet in sheets:
            loss = writers.loss(sheet.puzzle, form)
            if loss and loss not in losses:
                losses.append(loss)
            yield sheet

    if output is None:
        sys.stdout.writelines(writers.write(noting_losses(), form))
        sys.stdout.flush()
    else:
        with replacing(output) as scratch, scratch.open("w", encoding="utf-8", newline="") as file:
            file.writelines(writers.write(noting_losses(), form))
    for loss in losses:
        warn(loss)


def _draw(sheets: Iterator[Sheet], form: str, output: Path | None) -> None:
    from ui.preflight import prepare_offscreen

    first = next(sheets)
    if output is None:
        raise InputError(f"--to {form} needs --output FILE")
    if next(sheets, None):
        raise InputError("a picture holds one puzzle; choose one, as in SOURCE:1")
    prepare_offscreen()
    from ui.window.board.pictures import save_sheet_picture

    save_sheet_picture(first, output, form)
