"""The row of buttons above the board: one for Edit and Play, and one for Watch."""

from PySide6.QtCore import Qt

from puzzles.play.document import clock_time
from ui.window.models.editor import pens_of
from ui.window.models.workspace import Workspace
from ui.window.widgets import SteadyLabel, action_button
from ui.window.widgets.commands import Commands
from ui.window.widgets.run_controls import SpeedControl
from ui.window.widgets.settings_control import SettingsControl
from ui.window.widgets.toolbar import Fold, Toolbar, without_text


class WorkBar(Toolbar):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        self._workspace = workspace
        undo, redo, check, fill, prune, solve = (
            action_button(commands[key]) for key in ("undo", "redo", "check", "fill", "prune", "solve")
        )
        self._pause, timer = (action_button(commands[key], "flat") for key in ("pause", "timer"))
        self.time = SteadyLabel("title")
        self.time.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._of_play, self._of_marks = [check, self._pause, timer], [fill, prune]
        parts = [undo, redo, check, fill, prune, solve, self.time, self._pause, timer]
        super().__init__(parts, grow=self.time, folds=[without_text(solve)])
        workspace.progress.ticked.connect(self._show_time)
        workspace.editor.changed.connect(self._show_mode)
        self._show_mode()

    def _show_mode(self) -> None:
        is_playing = self._workspace.editor.mode == "play"
        for part in self._of_play:
            part.setVisible(is_playing)
        for part in self._of_marks:
            part.setVisible(is_playing and "center" in pens_of(self._workspace.desk.puzzle))
        self._show_time()
        self.refit()

    def _show_time(self) -> None:
        editor = self._workspace.editor
        is_shown = editor.mode == "play" and editor.option("timer")
        self.time.setText(clock_time(self._workspace.progress.seconds) if is_shown else "")


class WatchBar(Toolbar):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        self.buttons = {"run": action_button(commands["run"], "primary")}
        self.buttons |= {key: action_button(commands[key]) for key in ("step", "solve", "reset")}
        run, step, solve, reset = self.buttons.values()
        self.speed = SpeedControl(workspace.session)
        self.settings = SettingsControl(workspace.session)
        compare = action_button(commands["compare"], "flat")
        parts = [run, step, solve, reset, self.speed, *self.settings.parts, compare]
        folds: list[Fold] = [without_text(reset), without_text(step), self.speed.fold, *self.settings.folds]
        folds += [compare.setHidden, without_text(solve), self.speed.setHidden]
        super().__init__(parts, grow=self.settings.summary, folds=folds)
        self.settings.changed.connect(self.refit)

    def refit(self) -> None:
        """Make Run as wide as Pause, so that nothing moves when a run starts."""
        run = self.buttons["run"]
        run.setFixedWidth(run.iconSize().width() + round(1.9 * run.fontMetrics().horizontalAdvance("Pause")))
        super().refit()
