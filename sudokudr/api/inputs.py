"""Making one puzzle from whatever a caller has at hand, such as a networkx graph, an array, a name or a text."""

import math
import numbers
import os
import re
import sys
import warnings
from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple, Protocol

import numpy as np
from numpy.typing import ArrayLike

from puzzles.boards.graph import Graph, require_size
from puzzles.boards.sudoku import CELL_COUNTS, SIZES_IN_WORDS, Sudoku
from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError, printable, quoted
from puzzles.formats.assembly.graphs import COLORS_CHOSEN, collect
from puzzles.formats.detection import AmbiguousInputError
from puzzles.puzzle import Puzzle, square_name
from sudokudr.runs.opening import Opened, open_source
from sudokudr.runs.run import EngineRun
from sudokudr.settings import Settings

_BLANKS = ("", ".", "-", "_")
_FOR_A_GRAPH = "For a graph, pass networkx.Graph(edges) or networkx.from_numpy_array(matrix)"


class Network(Protocol):
    """A graph of networkx, which is not imported for this."""

    @property
    def nodes(self) -> Any: ...
    @property
    def edges(self) -> Any: ...


PuzzleLike = Puzzle | Sequence[Puzzle] | Network | str | os.PathLike[str] | ArrayLike


class Given(NamedTuple):
    """A puzzle, with what the caller calls its vertices. A run ID brings its settings too, and a run file its run."""

    puzzle: Puzzle
    vertices: tuple[Hashable, ...] = ()
    settings: Settings | None = None
    run: EngineRun | None = None


def one_puzzle(source: PuzzleLike, colors: int | None = None) -> Given:
    """Read the puzzle that any public function is given, and warn of each choice that is made for the caller."""
    if colors is not None and not isinstance(colors, numbers.Integral):
        raise InputError(f"colors must be a whole number, not {colors!r}")
    networkx = sys.modules.get("networkx")  # Whoever has such a graph has imported it.
    if isinstance(source, Puzzle):
        given = Given(source)
    elif isinstance(source, Collection):
        given = Given(_only_one(source, colors))
    elif isinstance(source, str | os.PathLike):
        given = _from_text(source, colors)
    elif networkx and isinstance(source, networkx.Graph):
        given = _from_network(source, colors)
    elif isinstance(source, list | tuple) and source and all(isinstance(each, Puzzle) for each in source):
        given = Given(_only_one(Collection([Sheet(each) for each in source]), colors))
    else:
        given = Given(_from_array(source))
    if colors is None or colors == given.puzzle.colors:
        return given
    return given._replace(puzzle=given.puzzle.with_colors(colors), run=None)


def opened(source: str | os.PathLike[str], kind: str | None = None) -> Opened:
    """Open a source, and warn of any doubts about a picture."""
    if not isinstance(source, str | os.PathLike):
        raise InputError("load reads a file, a text or a name. Pass an array or a graph straight to solve or Run")
    try:
        found = open_source(source, kind)
    except AmbiguousInputError as error:
        error.args = (re.sub(r"--as (\w+)\)", r'load(…, kind="\1"))', str(error)),)
        raise
    if found.puzzles.is_counted():  # A long list is not read through for this.
        for sheet in found.puzzles.sheets():
            for misgiving in sheet.misgivings():
                warn(f"{sheet.puzzle.name}: {misgiving}")
    return found


def warn(message: str) -> None:
    """Warn at the caller's own line."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


def _only_one(puzzles: Collection, colors: int | None) -> Puzzle:
    """Return a collection's only puzzle. A broken entry counts too: the rest must not pass for the whole."""
    if not puzzles.is_counted() or len(puzzles) > 1:
        count = f"{len(puzzles):,}" if puzzles.is_counted() else "many"
        name = quoted(puzzles.name, 80) if puzzles.name else "this"
        raise InputError(f"{name} holds {count} puzzles; choose one, as in load(source)[0], or loop over them")
    if puzzles.errors:
        raise InputError(f"a part of it cannot be read: {puzzles.errors[0]}. To go on without it, use load(source)[0]")
    if colors is None and any(note.startswith(COLORS_CHOSEN) for note in puzzles.notes):
        warn(f"This uses {puzzles[0].colors} colors, as a greedy pass needs. Fewer may do: choose with colors=")
    return puzzles[0]


def _from_text(source: str | os.PathLike[str], colors: int | None) -> Given:
    puzzles, settings, run = opened(source)
    puzzle = _only_one(puzzles, colors)
    if not isinstance(puzzle, Graph):
        return Given(puzzle, (), settings, run)
    names = [puzzle.label(vertex) for vertex in range(puzzle.vertices)]  # A text's numbers may count from 1.
    are_numbers = all(re.fullmatch(r"0|[1-9][0-9]{0,17}", name) for name in names)
    return Given(puzzle, tuple(map(int, names) if are_numbers else names), settings, run)


def _from_network(network: Any, colors: int | None) -> Given:
    """Read a networkx graph. Directions, weights and parallel edges change no coloring. A loop allows none."""
    vertices = tuple(network.nodes)
    require_size(len(vertices))
    number = {vertex: index for index, vertex in enumerate(vertices)}
    edges = [(number[u], number[v]) for u, v in network.edges()]
    labels = tuple(printable(str(vertex)) for vertex in vertices)
    if loops := [u for u, v in edges if u == v]:
        raise InputError(
            f"the vertex {quoted(labels[loops[0]])} has an edge to itself, so no coloring is proper. "
            "To drop such edges: graph.remove_edges_from(list(networkx.selfloop_edges(graph)))"
        )
    graph = _only_one(collect(len(vertices), edges, [], colors or 0, labels=labels), colors)
    return Given(graph.with_name(printable(str(network.name)) or "graph"), vertices)


def _from_array(source: Any) -> Sudoku:
    """Read a Sudoku's cells, in rows or as one row."""
    cells = np.ma.array(source, dtype=object) if np.ma.isMaskedArray(source) else _as_objects(source)
    if cells.ndim == 0:
        raise InputError(
            "a puzzle is a networkx graph, an array, a name such as “nasty”, a text, a path or what load returns, "
            f"not a {type(source).__name__}"
        )
    if cells.ndim == 1 and cells.size and all(isinstance(row, str) and len(row) == cells.size for row in cells):
        cells = np.array([list(row) for row in cells], object)
    side = math.isqrt(cells.size)
    if cells.size not in CELL_COUNTS or cells.shape not in ((side, side), (cells.size,)):
        raise InputError(
            f"an array is read as a Sudoku, which is square with a side of {SIZES_IN_WORDS}, "
            f"but this has the shape {cells.shape}. {_FOR_A_GRAPH}"
        )
    givens = [_digit(value, cell, side) for cell, value in enumerate(cells.ravel().tolist())]
    table = np.reshape(givens, (side, side))
    if table.max() == 1 and (table == table.T).all() and not table.trace():
        raise InputError(f"an array is read as a Sudoku, but this looks like an adjacency matrix. {_FOR_A_GRAPH}")
    return Sudoku(tuple(givens), name="array")


def _as_objects(source: Any) -> Any:
    if isinstance(source, list | tuple) and all(isinstance(row, list | tuple | np.ndarray) for row in source):
        for number, row in enumerate(source, 1):
            if len(row) != len(source[0]):
                raise InputError(f"row {number} has {len(row)} cells, but row 1 has {len(source[0])}")
    return np.array(source, object)


def _digit(value: Any, cell: int, side: int) -> int:
    """Return a cell's digit, or 0 for a free one, which may also be None, NaN, masked or a dot."""
    if isinstance(value, str):
        if value.strip() in _BLANKS:
            return 0
        number = int(value) if re.fullmatch(r"\s*[0-9]{1,2}\s*", value) else -1
    elif value is None or (isinstance(value, numbers.Real) and value != value):
        return 0
    else:
        number = value if isinstance(value, numbers.Real) else -1  # type: ignore[assignment]
    if number not in range(side + 1):
        raise InputError(f"{square_name(cell, side)} holds {quoted(str(value))}, not a digit from 1 to {side} or 0")
    return int(number)
