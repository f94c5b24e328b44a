"""A grid followed by its map: sums and cages, a KenKen's clues and cages, givens and bars, or givens and regions.

A jigsaw of a usual size is left to `sudokus/sense.py`, which knows many more ways to write a grid.
"""

from collections import Counter

from puzzles.boards.grid import Grid
from puzzles.boards.outline import square_outline
from puzzles.boards.sudoku import SIZES, Sudoku
from puzzles.collection import Sheet
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.cages import puzzle_of_clues
from puzzles.formats.assembly.entries import Entry, broken
from puzzles.formats.interpret.grids.squares import Square, square_after, square_at
from puzzles.formats.named.keen_and_unequal import consecutive
from puzzles.formats.named.walls import connected_areas
from puzzles.formats.syntax.text import Line
from puzzles.puzzle import Unit, square_name
from puzzles.rules import conflicts, is_solution

_BLANKS = {"-", ".", "_", "*", "0"}
_BARS = {1: (0, 1), 2: (1, 0), 4: (0, -1), 8: (-1, 0)}  # A cell's number is the sum of those of its bars.
_ALL_BARS = sum(_BARS)
_AGREEING_BARS = 0.8  # The share that both sides show. A misprint then gets its message.


def read_at(lines: list[Line], index: int) -> tuple[Entry, int, int] | None:
    """The puzzle whose first row is this line, and the range of the lines that it takes."""
    first = square_at(lines, index)
    second = square_after(lines, first) if first else None
    if first is None or second is None or _BLANKS.isdisjoint(first.cells):
        return None
    notes: list[str] = []
    try:
        puzzle = _puzzle(first, second, notes)
    except InputError as error:
        entry = broken(first.line, str(error), first.cells)
        return entry, first.start, second.end
    if puzzle is None:
        return None
    end = second.end
    if (third := square_after(lines, second)) and (values := _full_values(third, puzzle)):
        end = third.end
        if not is_solution(puzzle, values):
            notes.append(f"the solution in line {third.line} does not fit the puzzle, so one is misprinted")
    entry = Entry(first.line, sheet=Sheet(puzzle), notes=[f"line {first.line}: {note}" for note in notes])
    return entry, first.start, end


def _puzzle(first: Square, second: Square, notes: list[str]) -> Grid | None:
    side = first.side
    if bars := _bars(second):
        notes.append("read as a consecutive puzzle without boxes, in which every bar is shown")
        return consecutive(_givens(first), bars)
    labels = second.cells
    equal_neighbors = sum(labels[cell] == labels[other] for cell, other in square_outline(side).pairs())
    if equal_neighbors < side or not (_BLANKS - {"0"}).isdisjoint(labels) or labels.count("0") > 2 * side:
        return None
    clues = [word for word in first.cells if word not in _BLANKS]
    are_digits = all(word.isdecimal() and int(word) <= side for word in clues)
    if are_digits and len(set(labels)) <= side + 1:
        return None if side in SIZES else _jigsaw(first, second)
    if not all(any(map(str.isdecimal, word)) for word in clues):
        return None
    cages = connected_areas(side, lambda cell, other: labels[cell] == labels[other])
    with_one_clue = [cage for cage in cages if sum(first.cells[cell] not in _BLANKS for cell in cage) == 1]
    if 2 * len(with_one_clue) <= len(cages):
        return None
    return puzzle_of_clues(Sudoku((0,) * side**2, no_boxes=True), _clues_of(cages, first, second), notes)


def _givens(square: Square) -> tuple[int, ...]:
    for cell, word in enumerate(square.cells):
        if word not in _BLANKS and not (word.isdecimal() and int(word) <= square.side):
            raise InputError(f"{quoted(word)} at {square_name(cell, square.side)} is no digit up to {square.side}")
    return tuple(0 if word in _BLANKS else int(word) for word in square.cells)


def _bars(square: Square) -> list[tuple[int, int]]:
    """Each as a cell and its neighbor. Empty unless these numbers are bars."""
    if not all(word.isdecimal() and int(word) <= _ALL_BARS for word in square.cells):
        return []
    outline = square_outline(square.side)
    marked = [
        (cell, outline.moved(cell, *direction))
        for cell, word in enumerate(square.cells)
        for bit, direction in _BARS.items()
        if int(word) & bit
    ]
    bars = [(cell, neighbor) for cell, neighbor in marked if neighbor is not None]
    agreeing = set(bars) & {(neighbor, cell) for cell, neighbor in bars}
    if len(agreeing) < _AGREEING_BARS * len(marked):
        return []
    for cell, neighbor in marked:
        if neighbor is None:
            raise InputError(f"{square_name(cell, square.side)} has a bar at the edge of the grid")
    return bars


def _jigsaw(first: Square, second: Square) -> Sudoku:
    sizes = Counter(second.cells)
    for label, size in sizes.items():
        if size != first.side:
            raise InputError(f"in the map of line {second.line}, {quoted(label)} has {size} cells, not {first.side}")
    return Sudoku(_givens(first), regions=tuple(map(list(sizes).index, second.cells)))


def _clues_of(cages: list[Unit], first: Square, second: Square) -> dict[Unit, str]:
    """A cage may lack its clue, but not if its label stands elsewhere too: then the map is misprinted."""
    uses = Counter(second.cells[cage[0]] for cage in cages)
    clues = {}
    for cage in cages:
        written = [first.cells[cell] for cell in cage if first.cells[cell] not in _BLANKS]
        where = f"the cage at {square_name(cage[0], first.side)} (the map starts in line {second.line})"
        if len(written) > 1:
            raise InputError(f"{where} has {len(written)} clues")
        if not written and (uses[second.cells[cage[0]]] > 1 or len(cage) == 1):
            raise InputError(f"{where} has no clue")
        clues[cage] = written[0] if written else ""
    return clues


def _full_values(square: Square, puzzle: Grid) -> tuple[int, ...]:
    """Empty unless it is a filled grid, and so no next puzzle."""
    if not all(word.isdecimal() and 1 <= int(word) <= square.side for word in square.cells):
        return ()
    values = tuple(map(int, square.cells))
    return values if len(conflicts(puzzle, values)) < square.side else ()
