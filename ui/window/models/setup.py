"""What is to be run: the puzzle, the settings, and the conditions to pause on."""

from dataclasses import replace

from puzzles.puzzle import Puzzle
from sudokudr.choosing import choose, settings_for
from sudokudr.runs.breakpoints import Breakpoints
from sudokudr.settings import Settings
from ui.window.models.qt import QObject, Signal


class Setup(QObject):
    settings_changed = Signal()

    def __init__(self, parent: QObject, puzzle: Puzzle) -> None:
        super().__init__(parent)
        self.puzzle = puzzle
        self.automatic = True  # The method is `auto`. The settings name the one that it picked for this puzzle.
        self.settings = settings_for(puzzle)
        self.breakpoints = Breakpoints()

    def set_puzzle(self, puzzle: Puzzle) -> None:
        """The settings stay, unless `auto` picks another method. Branches and a watched cell end with their puzzle."""
        is_another = puzzle != self.puzzle
        self.puzzle = puzzle
        if is_another:
            self.set_breakpoints(replace(self.breakpoints, cell=None))
        if is_another and self.settings.branches:
            self.settings = replace(self.settings, branches=())
            self.settings_changed.emit()
        if self.automatic and choose(puzzle) != self.settings.formulation:
            self.set_settings(settings_for(puzzle, seed=self.settings.seed))

    def set_breakpoints(self, breakpoints: Breakpoints) -> None:
        if breakpoints != self.breakpoints:
            self.breakpoints = breakpoints
            self.settings_changed.emit()

    def set_settings(self, settings: Settings, automatic: bool = True) -> None:
        """`auto` stays on, if it was on and would pick this method too."""
        automatic = automatic and self.automatic and settings.formulation == choose(self.puzzle)
        if (settings, automatic) != (self.settings, self.automatic):
            self.settings = settings
            self.automatic = automatic
            self.settings_changed.emit()

    def leave_method_to_auto(self) -> None:
        self.automatic = True
        self.set_puzzle(self.puzzle)
        self.settings_changed.emit()
