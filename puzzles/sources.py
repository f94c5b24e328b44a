"""Reading a SOURCE, which is a name, a file, `-` for standard input, a short link, or a puzzle's text."""

import os
import re
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from puzzles import shipped
from puzzles.boards import families
from puzzles.boards.queens import Queens
from puzzles.boards.sudoku import SIZES, SIZES_IN_WORDS, Sudoku
from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError, quoted
from puzzles.formats.detection import AmbiguousInputError, require_kind
from puzzles.formats.named.sudokupad import short_links
from puzzles.formats.reader import read_file, read_stream, read_text
from puzzles.puzzle import Puzzle
from puzzles.shipped import top95

NASTY = "7....9.5..1.....3...23..7....45...7.8.....2.......64...9..1.....8..6......54....7"


class _Family(NamedTuple):
    example: str
    counts: tuple[int, ...]  # How many numbers may follow the colon.
    make: Callable[..., Puzzle]


def _nasty() -> Sudoku:
    return Sudoku(tuple(map(int, NASTY.replace(".", "0"))))


def _empty(size: int) -> Sudoku:
    if size not in SIZES:
        raise InputError(f"a Sudoku's side must be {SIZES_IN_WORDS}, not {size}")
    return Sudoku((0,) * size**2)


_FAMILIES = {
    "nasty": _Family("nasty", (0,), _nasty),
    "empty": _Family("empty:9", (1,), _empty),
    "queens": _Family("queens:8", (1, 2), Queens),
    "windmill": _Family("windmill:5,10", (2,), families.windmill),
    "mycielski": _Family("mycielski:5", (1,), families.mycielski),
    "random": _Family("random:100,8", (2, 3), families.random_colorable),
    "five": _Family("five", (0,), families.five_vertices),
    "five-givens": _Family("five-givens", (0,), partial(families.five_vertices, precolored=True)),
}
_NUMBER = re.compile(r"[0-9]{1,9}")
_STARTS_LIKE_DATA = re.compile(r"\d+(x\d+|j|a?(d[a-z])?)\w*:|[\[{<:]|https?:")  # A game ID, a document or a link.
_FEWEST_CELLS = 9  # Fewer digits may well be part of a file's name.
_NAME = re.compile(r"([a-z][a-z0-9-]*)(?::(.*))?")


def read_source(source: str | os.PathLike[str], kind: str | None = None) -> Collection:
    """Read the puzzles of a source. `kind` settles an ambiguous text.

    A name wins over a file of that name; write ./nasty for the file.
    """
    require_kind(kind)
    if not isinstance(source, str):
        return read_file(Path(source), kind=kind)
    if source == "-":
        return read_stream(sys.stdin.buffer, "stdin", kind=kind)
    if link_id := short_links.id_in(source):
        return short_links.read_link(link_id)
    # These names came after the first release, in which a file of such a name was read.
    is_file_first = source in shipped.RECIPES and shipped.RECIPES[source].shelf == "Variants" and Path(source).is_file()
    if not is_file_first and (named := read_name(source)) is not None:
        return named
    if os.path.exists(source):  # noqa: PTH110 (Path.exists raises on text too long for a file name)
        return read_file(Path(source), kind=kind)
    path, _, number = source.rpartition(":")
    if os.path.isfile(path) and _NUMBER.fullmatch(number):  # noqa: PTH113
        return _pick(read_file(Path(path), kind=kind), int(number))
    try:
        return read_text(source, "puzzle", kind=kind)
    except InputError as error:
        if isinstance(error, AmbiguousInputError) or _is_meant_as_a_puzzle(source):
            raise
        examples = ", ".join(["top95", *(family.example for family in _FAMILIES.values())])
        raise InputError(f"{quoted(source, 200)} is no file, no puzzle, and no name such as {examples}") from None


def _is_meant_as_a_puzzle(source: str) -> bool:
    """Tell whether a source is meant as a puzzle's text, and not as a misspelled file or name."""
    cells = sum(character.isdigit() or character == "." for character in source)
    is_mostly_cells = cells >= _FEWEST_CELLS and cells > len(source) / 2
    return "\n" in source or is_mostly_cells or bool(_STARTS_LIKE_DATA.match(source))


def read_name(source: str, collections: bool = True) -> Collection | None:
    """Return the puzzles that a built-in name stands for, or None if it is no such name."""
    match = _NAME.fullmatch(source.strip().lower())
    if not match:
        return None
    name, arguments = match.groups()
    if name in _FAMILIES:
        family = _FAMILIES[name]
        numbers = _numbers(source, arguments, family.counts, family.example)
        return Collection([Sheet(family.make(*numbers).with_name(match.group()))])
    if not collections or (name not in shipped.RECIPES and name != "top95"):
        return None
    numbers = _numbers(source, arguments, counts=(0, 1), example=f"{name}:7")
    collection = read_file(top95.locate() if name == "top95" else shipped.FOLDER / f"{name}.json")
    collection.name = name
    return _pick(collection, *numbers) if numbers else collection


def _numbers(source: str, arguments: str | None, counts: tuple[int, ...], example: str) -> list[int]:
    words = [] if arguments is None else [word.strip() for word in arguments.split(",")]
    if len(words) not in counts or not all(map(_NUMBER.fullmatch, words)):
        raise InputError(f"{quoted(source)} should be written like {example}")
    return [int(word) for word in words]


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
        return Collection([collection.sheet_as_read(number - 1)], collection.notes)
    except IndexError:
        raise InputError(f"{collection.name} has puzzles 1 to {len(collection):,}, not {number}") from None
