"""The search for the fewest colors, in the background. Its best run is then repeated on the board."""

import threading
from collections.abc import Callable, Iterator
from dataclasses import replace

from puzzles.puzzle import Puzzle
from sudokudr.auto import entrants_for, settings_for
from sudokudr.batch.fewest import DEFAULT_SECONDS, Fewest, lower_colors
from sudokudr.batch.solving import Entrants
from ui.window.models.desk import Desk
from ui.window.models.notices import Notices
from ui.window.models.qt import QObject
from ui.window.models.session import Session
from ui.window.models.tasks import Tasks

_KEY = "fewest"


class FewestColors(QObject):
    def __init__(self, desk: Desk, session: Session, tasks: Tasks, notices: Notices) -> None:
        super().__init__(desk)
        self._desk = desk
        self._session = session
        self._tasks = tasks
        self._notices = notices
        self._best: Fewest | None = None
        self._progress = ""
        self._given_up = threading.Event()
        desk.puzzle_changed.connect(self.give_up)

    def start(self) -> None:
        self.give_up()
        self._session.reset()
        self._best = None
        self._given_up = threading.Event()
        search = lower_colors(self._desk.puzzle, self._settings(), self._given_up.is_set)
        self._say(f"DR is looking for the fewest colors, for up to {DEFAULT_SECONDS:g} s…")
        self._go_on(search)

    def _settings(self) -> Callable[[Puzzle], Entrants]:
        settings = replace(self._session.setup.chosen, branches=(), time_limit=None)
        if self._session.setup.automatic:
            return lambda puzzle: settings_for(puzzle, seed=settings.seed) if settings.seed else entrants_for(puzzle)
        return lambda _: settings

    def _go_on(self, search: Iterator[Fewest]) -> None:
        """Look for the next improvement, as a task of its own."""

        def take(found: Fewest | None) -> None:
            self._best = found or self._best
            if found is None or found.colors is None or found.optimal:
                self._finish()
            else:
                self._say(f"DR has colored it with {found.colors} colors, and is trying {found.colors - 1}…")
                self._go_on(search)

        self._tasks.start(_KEY, lambda _: next(search, None), take)

    def _say(self, progress: str) -> None:
        self._progress = progress
        self._notices.say(progress, ("Stop here", self._finish))

    def give_up(self) -> None:
        self._given_up.set()
        self._tasks.cancel(_KEY)
        self._notices.withdraw(self._progress)

    def _finish(self) -> None:
        self.give_up()
        best = self._best
        if best is None:
            return
        if best.colors is not None:
            self._desk.reshape(self._desk.puzzle.with_colors(best.colors))
            self._session.repeat(replace(best.result.settings, time_limit=None))  # Now with its timeline.
        self._notices.say(best.describe())
