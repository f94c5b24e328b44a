"""Puzzles and solutions as text."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

from puzzles.boards.grid import SYMBOLS, Grid
from puzzles.boards.overlap import Overlap
from puzzles.boards.sudoku import BOX_SHAPES, Sudoku
from puzzles.collection import Sheet
from puzzles.errors import InputError, printable
from puzzles.formats import native
from puzzles.formats.named.fpuzzles import writing as fpuzzles
from puzzles.problem import to_problem
from puzzles.puzzle import Puzzle


def _cells(puzzle: Puzzle, blank: str) -> list[str]:
    symbols = [puzzle.symbol(value) if value else blank for value in puzzle.givens]
    if isinstance(puzzle, Grid) and not _shows_its_alphabet(puzzle, symbols):
        return [f"{value:02}" if value else blank for value in puzzle.givens]
    return symbols


def _rows(puzzle: Puzzle, blank: str = ".", hole: str = " ") -> list[list[str]]:
    cells = _cells(puzzle, blank)
    if puzzle.outline is None:
        return [cells]
    rows = [[hole] * puzzle.outline.columns for _ in range(puzzle.outline.rows)]
    for (row, column), cell in zip(puzzle.outline.places, cells, strict=True):
        rows[row][column] = cell
    return rows


def _shows_its_alphabet(board: Grid, symbols: list[str]) -> bool:
    """Tell whether these symbols read back the same. A lone A could be 1, 10 or 11, so numbers are written instead."""
    if not any(board.givens):
        return True
    if board.symbols.startswith("A"):
        return board.colors > 9
    if set(symbols).isdisjoint(SYMBOLS[:9]):
        return False
    if board.symbols.startswith("0"):
        return "0" in symbols
    return board.symbols == SYMBOLS[: board.colors]


def line(puzzle: Puzzle) -> str:
    cells = _cells(puzzle, ".")
    is_compact = isinstance(puzzle, Grid) and all(len(cell) == 1 for cell in cells)
    gap = "" if is_compact else " "
    return gap.join(cells) + "\n"


def grid(puzzle: Puzzle) -> str:
    rows = _rows(puzzle)
    width = max(len(cell) for row in rows for cell in row)
    has_boxes = isinstance(puzzle, Sudoku) and not puzzle.regions and not puzzle.no_boxes
    band, stack = BOX_SHAPES[len(rows)] if has_boxes else (len(rows), len(rows[0]))
    lines: list[str] = []
    for index, row in enumerate(rows):
        padded = [cell.rjust(width) for cell in row]
        boxes = [" ".join(padded[start : start + stack]) for start in range(0, len(row), stack)]
        if index > 0 and index % band == 0:
            lines.append("-+-".join("-" * len(box) for box in boxes))
        lines.append(" | ".join(boxes).rstrip())
    return "\n".join(lines) + "\n"


def _sdk(puzzle: Puzzle) -> str:
    rows = _rows(puzzle)
    gap = "" if all(len(cell) == 1 for row in rows for cell in row) else " "
    return "".join(gap.join(row) + "\n" for row in rows)


def _csv(puzzle: Puzzle) -> str:
    return "".join(",".join(row) + "\n" for row in _rows(puzzle, blank="", hole="#"))


def _dimacs(puzzle: Puzzle) -> str:
    if demands := puzzle.demands():
        raise InputError(f"a DIMACS graph cannot hold {demands[0].name}; use json")
    edges = to_problem(puzzle).edges + 1
    lines = [
        f"c name: {printable(puzzle.name)}",
        f"c colors: {puzzle.colors}",
        f"p edge {len(puzzle.givens)} {len(edges)}",
    ]
    lines += [f"f {vertex} {color}" for vertex, color in enumerate(puzzle.givens, 1) if color]
    return "\n".join(lines + [f"e {u} {v}" for u, v in edges.tolist()]) + "\n"


@dataclass(frozen=True)
class Format:
    title: str
    suffix: str
    write_one: Callable[[Puzzle], str] | None
    between: str | None = "\n"  # What parts the puzzles of a collection; None if a file holds one.
    cells_only: bool = True


FORMATS = {
    "json": Format("Sudoku DR puzzle", ".json", None, cells_only=False),
    "line": Format("One line", ".sdm", line, between=""),
    "grid": Format("Grid", ".txt", grid),
    "sdk": Format("SadMan Sudoku", ".sdk", _sdk),
    "csv": Format("CSV", ".csv", _csv),
    "dimacs": Format("DIMACS", ".col", _dimacs, between=None, cells_only=False),
    "fpuzzles": Format("f-puzzles link", ".link", fpuzzles.link, between="", cells_only=False),
}


def loss(puzzle: Puzzle, name: str) -> str:
    """Return a warning if the format drops this puzzle's rules."""
    is_classic = isinstance(puzzle, Sudoku) and puzzle.is_classic
    is_its_outline = isinstance(puzzle, Overlap) and not puzzle.rules and name != "line"
    if FORMATS[name].cells_only and not (is_classic or is_its_outline):
        return f"The {name} format keeps only the cells, not the rules ({puzzle.describe()}); json keeps all"
    return ""


def write(sheets: Iterable[Sheet], name: str) -> Iterator[str]:
    """Yield the text in pieces, so that a long collection is never held whole."""
    form = FORMATS[name]
    if form.write_one is None:
        yield native.write(sheets)
        return
    if form.between is None:
        sheets = list(islice(sheets, 2))
        if len(sheets) > 1:
            raise InputError(f"a {form.title} file holds one puzzle; choose one, as in SOURCE:1")
    for index, sheet in enumerate(sheets):
        if form.cells_only and not isinstance(sheet.puzzle, Grid) and not all(sheet.puzzle.givens):
            raise InputError(f"the {name} format holds Sudokus and solutions; use json or dimacs for this puzzle")
        text = form.write_one(sheet.puzzle)
        yield form.between + text if index > 0 and form.between else text
