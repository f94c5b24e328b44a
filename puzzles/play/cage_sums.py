"""Live help for someone who types a killer in: how far the cages are, and whether their sums can be right."""

from puzzles.puzzle import Puzzle
from puzzles.rules.arithmetic import Arithmetic
from puzzles.rules.cage import Cage


def excess_of_sums(puzzle: Puzzle) -> int:
    """Return by how much the cages' sums exceed the sum of all digits, or 0 unless they hold each cell just once."""
    cages = [rule for rule in puzzle.rules if isinstance(rule, Cage) and rule.total]
    if sorted(cell for cage in cages for cell in cage.cells) != list(range(len(puzzle.givens))):
        return 0
    return sum(cage.total for cage in cages) - _sum_of_all_digits(puzzle)


def cages_in_words(puzzle: Puzzle) -> str:
    """Say how far the cages cover the grid. The text is empty for a puzzle without cages."""
    cages = [rule for rule in puzzle.rules if isinstance(rule, Cage | Arithmetic)]
    if not cages:
        return ""
    covered, cells = len({cell for cage in cages for cell in cage.cells}), len(puzzle.givens)
    subject = "1 cage covers" if len(cages) == 1 else f"{len(cages)} cages cover"
    sentences = [f"{subject} all {cells} cells." if covered == cells else f"{subject} {covered} of {cells} cells."]
    if bare := sum(isinstance(cage, Cage) and not cage.total for cage in cages):
        sentences.append("1 has no sum." if bare == 1 else f"{bare} have no sum.")
    if excess := excess_of_sums(puzzle):
        due = _sum_of_all_digits(puzzle)
        sentences.append(f"⚠ The sums total {due + excess:,}, not {due:,}.")
    return " ".join(sentences)


def _sum_of_all_digits(puzzle: Puzzle) -> int:
    """Return the sum of all digits of a solution, in which every digit is equally frequent."""
    return len(puzzle.givens) * (puzzle.colors + 1) // 2
