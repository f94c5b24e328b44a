"""A SOURCE: a name, a file, `-` for standard input, or a puzzle's text."""

import os
import re
import sys
from collections.abc import Callable
from pathlib import Path

from puzzles import families, library, top95
from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError, quoted
from puzzles.formats.reader import read_file, read_stream, read_text
from puzzles.puzzle import Puzzle
from puzzles.queens import Queens
from puzzles.sudoku import Sudoku

NASTY = "7....9.5..1.....3...23..7....45...7.8.....2.......64...9..1.....8..6......54....7"

# name: (an example, the allowed counts of numbers after the colon, the maker)
_FAMILIES: dict[str, tuple[str, tuple[int, ...], Callable[..., Puzzle]]] = {
    "nasty": ("nasty", (0,), lambda: Sudoku(tuple(map(int, NASTY.replace(".", "0"))))),
    "empty": ("empty:9", (1,), lambda size: Sudoku((0,) * min(size, 100) ** 2)),
    "queens": ("queens:8", (1, 2), Queens),
    "windmill": ("windmill:5,10", (2,), families.windmill),
    "mycielski": ("mycielski:5", (1,), families.mycielski),
    "random": ("random:100,8", (2, 3), families.random_colorable),
    "five": ("five", (0,), families.five_vertices),
    "five-givens": ("five-givens", (0,), lambda: families.five_vertices(precolored=True)),
}
_NAME = re.compile(r"([a-z][a-z0-9-]*)(?::(.*))?")


def read_source(source: str | os.PathLike[str]) -> Collection:
    """A name wins over a file of that name; write ./nasty for the file."""
    if not isinstance(source, str):
        return read_file(Path(source))
    if source == "-":
        return read_stream(sys.stdin.buffer, "stdin")
    if (named := read_name(source)) is not None:
        return named
    if os.path.exists(source):  # noqa: PTH110 (Path.exists raises on text too long for a file name)
        return read_file(Path(source))
    path, _, number = source.rpartition(":")
    if os.path.isfile(path) and re.fullmatch(r"[0-9]{1,9}", number):  # noqa: PTH113
        return _pick(read_file(Path(path)), int(number))
    try:
        return read_text(source, "puzzle")
    except InputError:
        if "\n" in source or sum(c.isdigit() or c == "." for c in source) > max(len(source) / 2, 8):
            raise
        if re.match(r"\d+(x\d+|j)\w*:|[\[{<:]", source):
            raise
        examples = ", ".join(["top95", *(example for example, _, _ in _FAMILIES.values())])
        raise InputError(f"{quoted(source, 200)} is no file, no puzzle, and no name such as {examples}") from None


def read_name(source: str, collections: bool = True) -> Collection | None:
    """The puzzles that a built-in name stands for, or None if it is no such name."""
    match = _NAME.fullmatch(source.strip().lower())
    if not match:
        return None
    name, arguments = match.groups()
    if name not in _FAMILIES and not (collections and (name in library.RECIPES or name == "top95")):
        return None
    example, counts, make = _FAMILIES.get(name) or (f"{name}:7", (0, 1), None)
    parts = [] if arguments is None else [part.strip() for part in arguments.split(",")]
    if len(parts) not in counts or not all(re.fullmatch(r"[0-9]{1,9}", part) for part in parts):
        raise InputError(f"{quoted(source)} should be written like {example}")
    numbers = [int(part) for part in parts]
    if make:
        return Collection([Sheet(make(*numbers).with_name(match.group()))])
    collection = read_file(top95.locate() if name == "top95" else library.FOLDER / f"{name}.json")
    collection.name = name
    return _pick(collection, *numbers) if numbers else collection


def adopt_top95(path: Path) -> None:
    """Remember a copy of top95 that the user located."""
    found = read_file(path)
    if len(found) != 95 or any(puzzle.describe() != "9×9 Sudoku" for puzzle in found):
        raise InputError(f"{path.name} is not top95, which holds 95 9×9 Sudokus; it holds {len(found)} puzzles")
    top95.remember("".join("".join(map(str, puzzle.givens)) + "\n" for puzzle in found))


def _pick(collection: Collection, number: int) -> Collection:
    try:
        if number < 1:
            raise IndexError
        return Collection([collection.sheet(number - 1)], collection.notes)
    except IndexError:
        raise InputError(f"{collection.name} has puzzles 1 to {len(collection):,}, not {number}") from None
