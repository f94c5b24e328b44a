"""The rule that is being drawn. As soon as it makes sense it is on the desk, so that nothing needs confirming."""

from dataclasses import replace
from typing import cast

from puzzles.boards.grid import Grid
from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.rules import Rule
from ui.window.models.desk import Desk


class RuleDraft:
    """A rule that is being drawn. However often its cells and its text change, it is one step of undo."""

    def __init__(self, desk: Desk, kind: type[Rule], cells: list[int]) -> None:
        self._desk = desk
        self.kind = kind
        self.cells = cells
        self.text = ""
        self.problem = ""  # Why it is not on the desk yet.
        self._before = desk.sheet
        self._after: Sheet | None = desk.sheet  # None while it is being changed.
        self._document = desk.document

    @property
    def is_current(self) -> bool:
        """Tell whether nothing else has changed the desk since."""
        is_unchanged = self._after is None or _are_alike(self._after, self._desk.sheet)
        return self._desk.document is self._document and is_unchanged

    def apply(self) -> None:
        self._after = None
        if not _are_alike(self._desk.sheet, self._before):
            self._desk.undo()
        board = cast(Grid, self._before.puzzle)
        try:
            rule = self.kind.drawn(board, tuple(self.cells), self.text)
            kept = [other for other in board.rules if not _replaces(rule, other)]
            changed = board.with_rules([*kept, rule])
        except InputError as error:
            self.problem = str(error)
        else:
            self.problem = ""
            self._desk.reshape(changed)
        self._after = self._desk.sheet


def _are_alike(first: Sheet, second: Sheet) -> bool:
    """Tell whether two sheets differ at most in what the background has found out about a published puzzle."""
    if first.puzzle.drawing is None:
        return first == second
    is_same_puzzle = (first.puzzle.rules, first.puzzle.givens) == (second.puzzle.rules, second.puzzle.givens)
    return is_same_puzzle and replace(first, puzzle=second.puzzle) == second


def _replaces(rule: Rule, other: Rule) -> bool:
    if rule.kind != other.kind:
        return False
    if rule.is_exclusive:
        return not set(rule.cells).isdisjoint(other.cells)
    if rule.stroke == "ray":  # The same line may have a clue at each end.
        return rule.cells == other.cells
    return set(rule.cells) == set(other.cells)
