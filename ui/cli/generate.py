"""Make puzzles that have exactly one solution. The same seed gives the same puzzle."""

import argparse
import time
from pathlib import Path

from puzzles.boards.grid import Grid
from puzzles.cancelling import Cancelled
from puzzles.collection import Sheet
from puzzles.formats.writers import FORMATS
from puzzles.making.difficulty import DIFFICULTIES
from puzzles.making.generator import SIZES_OF, SYMMETRIES, VARIANTS, generate
from puzzles.making.graded import GRADES, generate_graded, named_by_grade
from ui.cli.common import positive, warn
from ui.cli.convert import write_text

_SLOW_SIZE = 25
_SECONDS_BETWEEN_REPORTS = 10


def describe(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--size", type=int, choices=sorted(set().union(*SIZES_OF.values())), default=9)
    add("--variant", choices=VARIANTS, default="classic")
    add("--symmetry", choices=SYMMETRIES, default="rotational")
    level = parser.add_mutually_exclusive_group().add_argument
    level("--grade", choices=GRADES, help="the hints' grade; the nearest is made if this one does not turn up")
    level("--difficulty", choices=DIFFICULTIES, help="how far the generator digs; default: medium, or easy for a 4×4")
    add("--seed", type=int, default=0, metavar="S")
    add("--count", type=positive, default=1, metavar="N", help="puzzles, with seeds S, S+1, …")
    add("--to", choices=FORMATS, help="default: line, or json for a variant")
    add("--output", "-o", type=Path, metavar="FILE", help="default: standard output")


def execute(options: argparse.Namespace) -> int:
    usual_form = "line" if options.variant == "classic" else "json"
    seeds = range(options.seed, options.seed + options.count)
    sheets = (Sheet(_make(options, seed)) for seed in seeds)
    write_text(sheets, options.to or usual_form, options.output)
    return 0


def _make(options: argparse.Namespace, seed: int) -> Grid:
    kind = (options.size, options.variant, options.symmetry)
    report = _reporter(options.size, seed)
    if options.grade:
        return generate_graded(options.grade, *kind, seed, report)
    difficulty = options.difficulty or ("easy" if options.size == 4 else "medium")
    return named_by_grade(generate(*kind, difficulty, seed, report), seed)


def _reporter(size: int, seed: int) -> Cancelled:
    """Return a `cancelled` function that never cancels, but prints a sign of life during a long wait."""
    started = reported = time.monotonic()
    if size >= _SLOW_SIZE:
        warn(f"making a {size}×{size} from seed {seed}, which may take a minute; Ctrl+C stops it")

    def report() -> bool:
        nonlocal reported
        if time.monotonic() - reported >= _SECONDS_BETWEEN_REPORTS:
            reported = time.monotonic()
            warn(f"still making the puzzle of seed {seed}, after {reported - started:.0f} s")
        return False

    return report
