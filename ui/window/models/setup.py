"""What is to be run: the puzzle, the settings, and the conditions to pause on."""

from dataclasses import replace

from puzzles.puzzle import Puzzle
from sudokudr.auto import choose, settings_for
from sudokudr.runs.breakpoints import Breakpoints
from sudokudr.settings import NO_OFFSET, Settings
from ui.window.models.qt import QObject, Signal


def with_method(settings: Settings, formulation: str) -> Settings:
    """Return the settings with another method and its defaults. The rule, the seed and the user's limits stay."""
    if formulation == settings.formulation:
        return settings
    return settings.changed(formulation=formulation, branches=(), offset=NO_OFFSET)


class Setup(QObject):
    settings_changed = Signal()

    def __init__(self, parent: QObject, puzzle: Puzzle) -> None:
        super().__init__(parent)
        self.puzzle = puzzle
        self.automatic = True  # The method is `auto`. The settings name the one that it picked for this puzzle.
        self.settings = settings_for(puzzle)
        self.breakpoints = Breakpoints()
        self._set_aside: Settings | None = None

    @property
    def chosen(self) -> Settings:
        """Return the user's own settings.

        They differ from those on show while a run that was found for them is open.
        """
        return self._set_aside or self.settings

    @property
    def is_open(self) -> bool:
        """Tell whether nothing is chosen, so that Solve is free to take the fastest way."""
        is_untouched = self.automatic and self._set_aside is None and self.breakpoints == Breakpoints()
        return is_untouched and self.settings == settings_for(self.puzzle)

    def show_found(self, settings: Settings) -> None:
        """Show the settings of a race's winner, or of a start from the Starts view, until the puzzle changes."""
        if (self._set_aside, self.settings) != (self.chosen, settings):
            self._set_aside, self.settings = self.chosen, settings
            self.settings_changed.emit()

    def _take_back_chosen(self) -> None:
        if self._set_aside:
            self.settings, self._set_aside = self._set_aside, None
            self.settings_changed.emit()

    def set_puzzle(self, puzzle: Puzzle) -> None:
        """Change the puzzle. The settings stay, unless `auto` picks another method.

        Branches, an offset, an x0, a watched cell and the settings of a found run end with their puzzle.
        """
        is_another = puzzle != self.puzzle
        self.puzzle = puzzle
        if is_another:
            self.set_breakpoints(replace(self.breakpoints, cell=None))
            self._take_back_chosen()
        if is_another and (self.settings.branches or any(self.settings.offset) or self.settings.x0):
            self.settings = replace(self.settings, branches=(), offset=NO_OFFSET, x0=None)
            self.settings_changed.emit()
        if self.automatic and choose(puzzle) != self.chosen.formulation:
            self.set_settings(with_method(self.settings, choose(puzzle)))

    def set_breakpoints(self, breakpoints: Breakpoints) -> None:
        if breakpoints != self.breakpoints:
            self.breakpoints = breakpoints
            self.settings_changed.emit()

    def set_settings(self, settings: Settings, automatic: bool = True) -> None:
        """Change the settings. `auto` stays on, if it was on and would pick this method too."""
        automatic = automatic and self.automatic and settings.formulation == choose(self.puzzle)
        if (settings, automatic) != (self.settings, self.automatic) or self._set_aside:
            self._set_aside = None
            self.settings = settings
            self.automatic = automatic
            self.settings_changed.emit()

    def leave_method_to_auto(self) -> None:
        self._take_back_chosen()
        self.automatic = True
        self.set_puzzle(self.puzzle)
        self.settings_changed.emit()
