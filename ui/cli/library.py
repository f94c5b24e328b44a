"""List the puzzles in your library, or export all of them with your progress."""

import argparse
import json
import sys
import time
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from puzzles.collection import Sheet
from puzzles.errors import InputError, counted, printable
from puzzles.formats import native
from puzzles.play.database import LibraryError
from puzzles.play.document import DocumentSummary, clock_time, state_in_words
from puzzles.play.library import Library
from puzzles.storage import user_folder, write_file


def describe(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print an object for each puzzle")
    parser.add_argument("--output", "-o", type=Path, metavar="FILE", help="write all of them as a puzzles file")


def execute(options: argparse.Namespace) -> int:
    with closing(Library(user_folder("data"))) as library:
        summaries = library.summaries()
        if options.output or options.json:
            sheets = _sheets(library, summaries)
            if options.output:
                _export([sheet for _, sheet in sheets], options.output, library.problems)
            for summary, sheet in sheets if options.json else ():
                print(json.dumps(_as_object(summary, sheet)))
        else:
            _print_table(summaries)
        _save_imports(library)
    for problem in library.problems:
        print(f"sudokudr: {printable(problem)}", file=sys.stderr)
    return 1 if library.problems else 0


def _sheets(library: Library, summaries: list[DocumentSummary]) -> list[tuple[DocumentSummary, Sheet]]:
    found = []
    for summary in summaries:
        try:
            if sheet := library.sheet(summary.id):
                found.append((summary, sheet))
        except InputError as error:
            library.problems.append(f"{summary.name} could not be read: {error}")
    return found


def _export(sheets: list[Sheet], path: Path, problems: list[str]) -> None:
    if not sheets:
        raise InputError(" ".join([*problems, f"The library is empty, so {path} was not written."]))
    write_file(path, native.write(sheets))
    print(f"Exported {counted(len(sheets), 'puzzle')} to {path}", file=sys.stderr)


def _as_object(summary: DocumentSummary, sheet: Sheet) -> dict[str, object]:
    return {
        "name": summary.name,
        "puzzle": native.sheet_to_data(replace(sheet, seconds=0.0, hints=0), with_empty_lists=True),
        "seconds": round(sheet.seconds, 3),
        "hints": sheet.hints,
        "solved": bool(summary.is_solved),
    }


def _print_table(summaries: list[DocumentSummary]) -> None:
    if not summaries:
        print("The library is empty. A puzzle enters it with your first move.")
    rows = [
        (
            printable(summary.name),
            summary.description,
            state_in_words(summary),
            clock_time(summary.seconds),
            time.strftime("%Y-%m-%d", time.localtime(summary.date)),
        )
        for summary in summaries
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(text.ljust(width) for text, width in zip(row, widths, strict=True)))


def _save_imports(library: Library) -> None:
    """Save what was imported. In a folder that cannot be written, it is simply imported again next time."""
    try:
        library.save()
    except LibraryError as error:
        print(f"sudokudr: the library could not be saved: {printable(str(error))}", file=sys.stderr)
