"""What the commands share: reading a SOURCE, warnings, and the progress bar."""

import argparse
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from puzzles.collection import Collection, Sheet
from puzzles.errors import printable
from puzzles.formats.assembly.graphs import COLORS_CHOSEN
from puzzles.formats.detection import INTERPRETERS
from sudokudr.auto import AUTO
from sudokudr.own.loading import offered
from sudokudr.own.source import is_method_file

SOURCE_HELP = (
    "a file (text, a workbook, an image or a PDF), - for standard input, a puzzle's text, a run ID, or a name: "
    "nasty, top95, top95:7, queens:8, windmill:5,10, mycielski:5, random:100,8"
)


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"needs a whole number from 1, not {text!r}")
    return int(text)


def seconds(text: str) -> float:
    if not float(text) > 0:
        raise argparse.ArgumentTypeError(f"needs a positive number of seconds, not {text!r}")
    return float(text)


def formulation_or_file(*others: str) -> Callable[[str], str]:
    """Return an option's type, which only checks the word. The command loads the file."""

    def checked(text: str) -> str:
        names = [*others, *offered()]
        if text not in names and not is_method_file(text):
            raise argparse.ArgumentTypeError(f"invalid choice: {text!r} (choose from {', '.join(names)}, or FILE.py)")
        return text

    return checked


def add_formulation(parser: argparse.ArgumentParser) -> None:
    names = ", ".join(offered())
    text = f"{names}, or a FILE.py with your own method; default: {AUTO}; rank is the paper's method"
    parser.add_argument("--formulation", type=formulation_or_file(AUTO), metavar="F", help=text)


def add_source(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", metavar="SOURCE", help=SOURCE_HELP)
    parser.add_argument("--colors", type=positive, metavar="M", help="the number of colors for a graph or Queens")
    add_kind(parser)


def add_kind(parser: argparse.ArgumentParser) -> None:
    text = "how to read a text or a table that has several readings"
    parser.add_argument("--as", dest="kind", choices=sorted(INTERPRETERS), help=text)


def add_answers(parser: argparse.ArgumentParser) -> None:
    text = "also write the solutions there: a row for each vertex, with its name and its color"
    parser.add_argument("--output", "-o", type=Path, metavar="FILE.csv", help=text)


def warn(message: str) -> None:
    print(f"sudokudr: {printable(message)}", file=sys.stderr)


def sheets_of(collection: Collection, colors: int | None, explain_colors: bool = True) -> Iterator[Sheet]:
    """Yield the sheets, and report the notes, broken entries and doubts about pictures as reading reaches them."""
    notes_reported = errors_reported = 0

    def report() -> None:
        nonlocal notes_reported, errors_reported
        for note in collection.notes[notes_reported:]:
            if not note.startswith(COLORS_CHOSEN):
                warn(note)
            elif explain_colors and not colors:
                warn(f"{note}; choose with --colors")
        for error in collection.errors[errors_reported:]:
            warn(f"skipped {error}")
        notes_reported, errors_reported = len(collection.notes), len(collection.errors)

    for sheet in collection.sheets():
        report()
        for misgiving in sheet.misgivings():
            warn(f"{sheet.puzzle.name}: {misgiving}")
        yield replace(sheet, puzzle=sheet.puzzle.with_colors(colors)) if colors else sheet
    report()


@contextmanager
def progress_bar(total: int | None, done: int = 0) -> Iterator[Callable[[], None]]:
    """Yield what to call as each run ends. The bar, with the time left, shows only on a terminal."""
    if not sys.stderr.isatty() or total == 1:
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    console = Console(stderr=True, markup=False, highlight=False, emoji=False, soft_wrap=True)
    columns = (BarColumn(), MofNCompleteColumn(), "runs,", TimeRemainingColumn(), "left")
    with Progress(
        *columns, console=console, transient=True, redirect_stdout=sys.stdout.isatty(), speed_estimate_period=600
    ) as bar:
        task = bar.add_task("", total=total, completed=done)
        yield lambda: bar.advance(task)
