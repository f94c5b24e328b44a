"""Two settings on the same puzzle, side by side."""

from PySide6.QtCore import QPointF
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QFrame

from puzzles.collection import Sheet
from sudokudr.settings import Settings
from ui.window.board.canvas import Canvas
from ui.window.board.scene import guess_scene, sheet_scene, solved_scene
from ui.window.models.run_detail import RunDetail
from ui.window.models.session import Session
from ui.window.models.time_axis import TimeAxis
from ui.window.models.workspace import Workspace
from ui.window.pages.base import Page
from ui.window.plots.curves import CurvePlot, overlaid_curves
from ui.window.theme import appearance
from ui.window.widgets import SteadyLabel, action_button, button, column, container, row, styled
from ui.window.widgets.commands import Commands
from ui.window.widgets.run_controls import SpeedControl
from ui.window.widgets.settings_control import SettingsControl
from ui.window.widgets.shortcuts import with_keys
from ui.window.widgets.status import numbers_of, state_of
from ui.window.widgets.toolbar import Toolbar


class ComparedRun(QFrame):
    def __init__(self, workspace: Workspace, name: str) -> None:
        super().__init__()
        self._workspace = workspace
        self.name = name
        self.session = Session(self, workspace.desk.puzzle)
        self.settings = SettingsControl(self.session)
        self.toolbar = Toolbar(self.settings.parts, grow=self.settings.summary, folds=self.settings.folds)
        self.settings.changed.connect(self.toolbar.refit)
        self.canvas = Canvas(sheet_scene(workspace.desk.sheet), workspace.tasks)
        self.state = SteadyLabel(lines=2)
        self._numbers = SteadyLabel("muted")
        self.inspect = button("Inspect", f"Open the {name} run alone, with all its views", self._inspect)
        words = column(self.state, self._numbers)
        footer = row(words, self.inspect, grow=words)
        words.setSpacing(0)
        styled(self, "card").setLayout(column(self.toolbar, self.canvas, footer, grow=self.canvas, margin=8))
        workspace.kept.watch(self.session)
        workspace.desk.puzzle_changed.connect(lambda: self.session.set_puzzle(workspace.desk.puzzle))
        workspace.desk.opened.connect(self.canvas.show_all)
        self.session.refused.connect(workspace.notices.complain)
        self.session.changed.connect(self.draw)

    def draw(self) -> None:
        session = self.session
        puzzle = self.session.puzzle
        if not self.isVisible():
            return
        if session.solved_here:
            self.canvas.show_scene(solved_scene(puzzle, session.solved_here, puzzle.colors))
        elif session.frame:
            self.canvas.show_scene(guess_scene(puzzle, session.frame))
        else:
            self.canvas.show_scene(sheet_scene(Sheet(puzzle)))
        self.state.setText(state_of(session, self._workspace.verdicts.current) if session.active else "Ready")
        self._numbers.setText(numbers_of(session))
        self.inspect.setEnabled(session.run is not None)

    def _inspect(self) -> None:
        if run := self.session.run:
            self._workspace.show_run(run)


class ComparePage(Page):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__()
        self._workspace = workspace
        self.sides = (ComparedRun(workspace, "left"), ComparedRun(workspace, "right"))
        self.sides[1].session.configure(Settings(formulation="rank"))
        self.sessions = [side.session for side in self.sides]
        self.run_both = button("Run both", with_keys("Start or pause both runs", "Ctrl+R"), self.toggle, "primary")
        hurry = button("Solve now", "Run both flat out", lambda: self.start(hurry=True))
        reset = button("Reset", "Drop both runs", self._reset)
        self.speed = SpeedControl(*self.sessions)
        self.time = TimeAxis(self, self.sessions)
        self._details = [RunDetail(session, self.time, workspace.tasks) for session in self.sessions]
        self.plot = CurvePlot("The Error of both runs", log=True, time=self.time)
        self.plot.name_axes("", "Error")
        parts = [self.run_both, hurry, reset, self.speed, None, action_button(commands["compare"], "flat")]
        boards = row(*self.sides)
        layout = column(Toolbar(parts, grow=None), boards)
        layout.addWidget(container(column(self.plot.legend, self.plot, grow=self.plot, margin=6), "card"), 1)
        layout.setStretch(1, 2)
        boards.setStretch(0, 1)
        boards.setStretch(1, 1)
        self.setLayout(layout)
        self.first = self.run_both
        self.plot.pressed.connect(self._seek)
        self.plot.dragged.connect(self._seek)
        for session, detail in zip(self.sessions, self._details, strict=True):
            session.changed.connect(self._draw)
            detail.changed.connect(self._draw)
        appearance().changed.connect(self._draw)

    def toggle(self) -> None:
        if any(session.playing for session in self.sessions):
            self._pause()
        else:
            self.start()

    def start(self, hurry: bool = False) -> None:
        if not self._workspace.permits(self.sessions, lambda: self.start(hurry)):
            return
        unfinished = [session for session in self.sessions if not session.result]
        for session in unfinished or self.sessions:  # Once both have ended, both start again.
            session.play(hurry)

    def start_with_next_seeds(self) -> None:
        hurry = any(session.pace.hurried for session in self.sessions)
        for session in self.sessions:
            session.take_next_seed()
        self.start(hurry)

    def shut_down(self, seconds: float) -> bool:
        ended = [session.shut_down(seconds) for session in self.sessions]
        return all(ended)

    def _pause(self) -> None:
        for session in self.sessions:
            session.pause()

    def _reset(self) -> None:
        for session in self.sessions:
            session.reset()

    def _seek(self, point: QPointF) -> None:
        for session in self.sessions:
            session.cursor.seek(round(point.x()))

    def _draw(self) -> None:
        if not self.isVisible():
            return
        self.run_both.setText("Pause" if any(session.playing for session in self.sessions) else "Run both")
        runs, details = [], []
        for side, detail in zip(self.sides, self._details, strict=True):
            if run := side.session.run:
                runs.append((f"{side.name}: {run.settings.describe()}", run))
                details.append(detail)
        plain = overlaid_curves(runs, "error")
        curves = [curve._replace(source=detail) for curve, detail in zip(plain, details, strict=True)]
        cursors = [session.cursor.iteration for session in self.sessions if session.cursor.iteration is not None]
        self.plot.show_curves(curves, max(cursors, default=None))

    def showEvent(self, event: QShowEvent) -> None:
        for side in self.sides:
            side.draw()
        self._draw()

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self._pause()
