"""Solve each puzzle as a person would, and print every step with its reason. DR has no part in it.

Where the givens have no solution, it lists the single changes that leave exactly one.
"""

import argparse
import json
from collections.abc import Iterator
from typing import Any

from puzzles.checking.encoding import Budget
from puzzles.checking.exact import judge
from puzzles.errors import InputError, printable
from puzzles.logic.path import Path, path_of
from puzzles.logic.typos import Typos, find_typos
from puzzles.puzzle import Puzzle
from sudokudr.runs.opening import open_source
from ui.cli.common import add_source, seconds, sheets_of


def describe(parser: argparse.ArgumentParser) -> None:
    add_source(parser)
    add = parser.add_argument
    add("--grade", action="store_true", help="print only each puzzle's grade")
    add("--time-limit", type=seconds, default=10.0, metavar="SECONDS", help="for each exact check; default: 10")
    add("--json", action="store_true", help="print one object a line, with cells counted from 0")


def execute(options: argparse.Namespace) -> int:
    collection = open_source(options.source, options.kind).puzzles
    for sheet in sheets_of(collection, options.colors):
        puzzle = sheet.puzzle
        if flaw := puzzle.flaw():
            raise InputError(f"{puzzle.name}: {flaw}")
        path = path_of(puzzle, judge(puzzle, Budget(seconds=options.time_limit)))
        typos = Typos([], is_complete=True)
        if path.verdict.solutions == "none" and not options.grade:
            typos = find_typos(puzzle, Budget(seconds=options.time_limit))
        if options.json:
            print(json.dumps(_record(puzzle, path, typos, with_steps=not options.grade)), flush=True)
            continue
        print(printable(f"{puzzle.name}: {path.grade_in_words}."), flush=True)
        if not options.grade:
            print(*map(printable, _lines(path, typos)), sep="\n", flush=True)
    return 1 if collection.errors else 0


def _record(puzzle: Puzzle, path: Path, typos: Typos, with_steps: bool) -> dict[str, Any]:
    record: dict[str, Any] = {
        "name": puzzle.name,
        "finished": path.is_finished,
        "solutions": path.verdict.solutions,
        "grade": path.grade,
        "hardest": path.hardest.name if path.hardest else None,
    }
    if with_steps:
        record["steps"] = [
            {
                "technique": step.technique,
                "text": step.text,
                "placements": step.placements,
                "eliminations": step.eliminations,
            }
            for step in path.steps
        ]
        record["typos"] = [{"text": fix.text, "changes": fix.changes} for fix in typos.fixes]
    return record


def _lines(path: Path, typos: Typos) -> Iterator[str]:
    for number, step in enumerate(path.steps, 1):
        yield f"{number:>4}. {step.technique}: {step.text}"
    if path.verdict.solutions == "none":
        yield path.verdict.reason
        yield typos.summary
        yield from (f"  {fix.text}." for fix in typos.fixes)
    elif path.is_finished:
        yield "Finished."
    else:
        yield f"No technique applies. Empty cells: {path.end.values.count(0)}."
