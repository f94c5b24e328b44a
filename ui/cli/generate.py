"""Make puzzles that have exactly one solution. The same seed gives the same puzzle."""

import argparse
import time
from pathlib import Path

from puzzles.cancelling import Cancelled
from puzzles.collection import Sheet
from puzzles.formats.writers import FORMATS
from puzzles.making.difficulty import DIFFICULTIES
from puzzles.making.generator import SIZES_OF, SYMMETRIES, VARIANTS, generate
from ui.cli.common import positive, warn
from ui.cli.convert import write_text

_SLOW_SIZE = 25
_SECONDS_BETWEEN_REPORTS = 10


def describe(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--size", type=int, choices=sorted(set().union(*SIZES_OF.values())), default=9)
    add("--variant", choices=VARIANTS, default="classic")
    add("--symmetry", choices=SYMMETRIES, default="rotational")
    add("--difficulty", choices=DIFFICULTIES, help="default: medium, or easy for a 4×4")
    add("--seed", type=int, default=0, metavar="S")
    add("--count", type=positive, default=1, metavar="N", help="puzzles, with seeds S, S+1, …")
    add("--to", choices=FORMATS, help="default: line, or json for a variant")
    add("--output", "-o", type=Path, metavar="FILE", help="default: standard output")


def execute(options: argparse.Namespace) -> int:
    usual_difficulty = "easy" if options.size == 4 else "medium"
    usual_form = "line" if options.variant == "classic" else "json"
    difficulty = options.difficulty or usual_difficulty
    seeds = range(options.seed, options.seed + options.count)
    recipe = (options.size, options.variant, options.symmetry, difficulty)
    sheets = (Sheet(generate(*recipe, seed, _reporter(options.size, seed))) for seed in seeds)
    write_text(sheets, options.to or usual_form, options.output)
    return 0


def _reporter(size: int, seed: int) -> Cancelled:
    """The generator often asks whether to give up. The answer is always no, but a long wait gets a sign of life."""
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
