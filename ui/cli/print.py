"""Lay the puzzles of SOURCE out as a PDF, a few to a page, with the exact checker's solutions on later pages."""

import argparse
from itertools import islice
from pathlib import Path

from puzzles.errors import InputError
from puzzles.storage import write_file
from sudokudr.runs.opening import open_source
from ui.cli.common import SOURCE_HELP, add_kind, positive, sheets_of, warn
from ui.preflight import prepare_offscreen

_MOST_UNASKED = 600  # A hundred pages at the least. More is probably a slip.


def describe(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("source", metavar="SOURCE", help=SOURCE_HELP)
    add_kind(parser)
    add("--output", "-o", type=Path, required=True, metavar="FILE", help="the PDF to write")
    add("--per-page", type=int, choices=(1, 2, 4, 6), default=4, help="puzzles to a page; default: 4")
    add("--first", type=positive, default=1, metavar="K", help="start at the K-th puzzle")
    add("--count", type=positive, metavar="N", help="default: all")
    add("--paper", choices=("a4", "letter"), default="a4", help="default: a4")
    add("--no-solutions", action="store_true", help="leave the solutions out")


def execute(options: argparse.Namespace) -> int:
    collection = open_source(options.source, options.kind).puzzles
    skipped = options.first - 1
    sheets = list(islice(sheets_of(collection, None), skipped, skipped + (options.count or _MOST_UNASKED + 1)))
    if not sheets:
        raise InputError(f"--first is {options.first:,}, but there are only {len(collection):,} puzzles")
    if len(sheets) > _MOST_UNASKED and not options.count:
        raise InputError(f"there are more than {_MOST_UNASKED} puzzles; say how many with --count")
    prepare_offscreen()
    from PySide6.QtGui import QGuiApplication

    from ui.window.board.booklet import booklet_pdf, prepared

    _application = QGuiApplication.instance() or QGuiApplication([])
    entries = [prepared(sheet.puzzle) for sheet in sheets]
    for entry in entries:
        if entry.remark and not entry.puzzle.missing:
            warn(f"{entry.puzzle.name}: {entry.remark}")
    write_file(options.output, booklet_pdf(entries, options.per_page, not options.no_solutions, options.paper))
    return 1 if collection.errors else 0
