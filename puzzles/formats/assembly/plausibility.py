"""Whether a grid makes sense as a Sudoku. One with a mistyped digit does; a table of clashes does not."""

from puzzles.boards.sudoku import Sudoku
from puzzles.puzzle import Puzzle

_FEWEST_REPEATS = 4  # A mistyped digit makes one in its row and one in its column.


def doubt_about(puzzle: Puzzle) -> str:
    """Say why this is probably not a Sudoku. The text is empty if it may well be one."""
    if not isinstance(puzzle, Sudoku) or puzzle.rules or puzzle.drawing:
        return ""
    side = puzzle.side
    givens = {divmod(cell, side): digit for cell, digit in enumerate(puzzle.givens) if digit}
    rows = [[digit for (row, _), digit in givens.items() if row == index] for index in range(side)]
    repeats = [len(row) - len(set(row)) for row in rows]
    if sum(repeats) >= _FEWEST_REPEATS and 2 * sum(map(bool, repeats)) > side:
        return "as a Sudoku, this grid would repeat a digit in most of its rows"
    apart = {(row, column): digit for (row, column), digit in givens.items() if row != column}
    if len(apart) < side - 1 or len(givens) == side**2:
        return ""
    if all(apart.get((column, row)) == digit for (row, column), digit in apart.items()):
        return "this grid is its own mirror image across the diagonal, unlike a Sudoku"
    if len(apart) == len(givens) and len({row < column for row, column in apart}) == 1:
        return "this grid is empty on one side of its diagonal, unlike a Sudoku"
    return ""
