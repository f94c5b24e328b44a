"""A puzzle's whole path, taking the simplest step each time, and the grade that this gives it."""

from typing import NamedTuple

from puzzles.boards.sudoku import Sudoku
from puzzles.cancelling import Cancelled, never
from puzzles.checking.exact import Verdict
from puzzles.logic.position import Position
from puzzles.logic.step import Step
from puzzles.logic.techniques import TECHNIQUES, Grade, Technique, simplest_step
from puzzles.puzzle import Puzzle


class Path(NamedTuple):
    steps: list[Step]
    end: Position
    verdict: Verdict

    @property
    def is_finished(self) -> bool:
        return self.end.is_finished and self.verdict.solutions != "none"

    @property
    def hardest(self) -> Technique | None:
        used = {step.technique for step in self.steps}
        return next((technique for name, technique in reversed(TECHNIQUES.items()) if name in used), None)

    @property
    def grade(self) -> Grade | None:
        """Return the grade, or None unless the puzzle has exactly one solution.

        A finished path proves that by itself.

        A variant that the techniques do not finish has none either: its setter may have meant an easy way of its own.
        """
        if self.is_finished:
            return self.hardest.grade if self.hardest else "easy"
        puzzle = self.end.puzzle
        is_classic = isinstance(puzzle, Sudoku) and puzzle.is_classic
        return "extreme" if is_classic and self.verdict.solutions == "one" else None

    @property
    def grade_in_words(self) -> str:
        if self.grade == "extreme":
            return "Extreme: beyond the hints"
        if self.grade:
            return f"{self.grade.capitalize()}: {self.hardest.name if self.hardest else 'nothing is left to fill in'}"
        return {
            "none": "No grade: it has no solution",
            "several": "No grade: it has several solutions",
            "one": "Not graded: the hints do not finish it",
        }.get(self.verdict.solutions, "No grade: the techniques do not finish it, and it may have several solutions")


def path_of(puzzle: Puzzle, verdict: Verdict, cancelled: Cancelled = never) -> Path:
    """Solve from the givens, as far as the techniques lead. The verdict only says whether uniqueness may be used."""
    position = Position.of(puzzle, is_unique=verdict.solutions == "one")
    steps = []
    while verdict.solutions != "none" and not position.is_finished and (step := simplest_step(position, cancelled)):
        steps.append(step)
        position = position.after(step)
    return Path(steps, position, verdict)
