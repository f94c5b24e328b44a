"""Open the window, and watch Douglas–Rachford solve Sudokus, Queens boards and graph colorings."""

import argparse
from pathlib import Path

from puzzles.formats.detection import AmbiguousInputError
from sudokudr.own.loading import load_if_file
from sudokudr.runs.opening import Opened, open_source
from sudokudr.version import __version__
from ui.cli.common import SOURCE_HELP, add_formulation, add_kind
from ui.preflight import require_display


def describe(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", nargs="?", metavar="SOURCE", help=SOURCE_HELP)
    add_kind(parser)
    add_formulation(parser)
    parser.add_argument("--run", action="store_true", help="start the run at once")
    parser.add_argument("--screenshot", type=Path, metavar="PNG", help="save the window when the run ends, and exit")
    parser.add_argument("--version", action="version", version=f"sudokudr {__version__}")


def execute(options: argparse.Namespace) -> int:
    formulation = options.formulation and load_if_file(options.formulation)  # First, since SOURCE may be a run of it.
    opened = None if options.source is None else _opened(options)
    require_display()
    from ui.window.app import run_app

    return run_app(opened, options.run, options.screenshot, formulation, source=options.source or "")


def _opened(options: argparse.Namespace) -> Opened | AmbiguousInputError:
    """Return what SOURCE holds, or the question for the window to put. Nobody would answer it in a screenshot."""
    try:
        return open_source(options.source, options.kind)
    except AmbiguousInputError as question:
        if options.screenshot:
            raise
        return question
