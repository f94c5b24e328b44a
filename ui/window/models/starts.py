"""What the Starts view shows: samples of starts, or a map of them. They fill in while it is in sight."""

import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

from puzzles.cancelling import Cancelled
from puzzles.errors import InputError
from puzzles.puzzle import Puzzle
from sudokudr.analysis.start_map import USUAL_PIXELS, USUAL_STEP, Region, StartMap, Subject, draw_map, first_region
from sudokudr.analysis.starts import USUAL_COUNT, Starts, sample
from sudokudr.auto import settings_for_many
from sudokudr.batch.many import Workers
from sudokudr.batch.pack import fits_a_lane
from sudokudr.batch.pools import available_cores
from sudokudr.runs.orbit import objection
from sudokudr.settings import NO_OFFSET, Settings
from ui.window.models.focus import Focus
from ui.window.models.qt import QObject, QTimer, Signal
from ui.window.models.setup import Setup
from ui.window.models.tasks import Tasks

Picture = Literal["survival", "steps", "guess"]
PICTURES: tuple[Picture, ...] = ("survival", "steps", "guess")
LIMIT = 20_000  # Steps, unless the user has set a limit. A trapped start would hold its lane for long.
_KEY = "starts"
_PULL_MS = 40
# Work waits so long for further changes. Without lanes it starts processes, which is worth a longer wait.
_CALM_MS, _CALM_WITHOUT_LANES_MS = 10, 400
# A first map that took less than so many seconds is drawn again with so many times its pixels along a side.
_FINER = ((0.5, 4), (3.0, 2))


class _SurvivalWanted(NamedTuple):
    puzzle: Puzzle
    settings: tuple[Settings, ...]
    starts: int


class _MapWanted(NamedTuple):
    puzzle: Puzzle
    settings: Settings
    subject: Subject
    region: Region | None  # None leaves it to the data.


class StartsModel(QObject):
    changed = Signal()

    def __init__(self, parent: QObject, setup: Setup, focus: Focus, tasks: Tasks) -> None:
        super().__init__(parent)
        self._setup, self._focus, self._tasks = setup, focus, tasks
        self.picture: Picture = "survival"
        self.count, self.step = USUAL_COUNT, USUAL_STEP
        self.kept: Settings | None = None  # Those of the second curve.
        self.samples: dict[Settings, Starts] = {}
        self.map: StartMap | None = None
        self.home: Region | None = None  # The first zoom.
        self.region: Region | None = None  # The part of the plane that is wanted.
        self.problem = ""  # Why there is nothing to show.
        self._is_in_sight = False
        self._wanted: _SurvivalWanted | _MapWanted | None = None
        self._is_whole = False
        self._plane: object = None  # What the zoom belongs to.
        self._reports: list[Starts | StartMap] = []  # The work under way appends to it.
        self._calm = QTimer(self, singleShot=True)
        self._calm.timeout.connect(self._begin)
        self._pulls = QTimer(self, interval=_PULL_MS)
        self._pulls.timeout.connect(self._pull)

    @property
    def is_busy(self) -> bool:
        return self._calm.isActive() or self._pulls.isActive()

    @property
    def settings(self) -> Settings:
        """Return the toolbar's settings, not those of a start that was opened from here.

        Auto takes the fastest method.
        """
        chosen = replace(self._setup.chosen, branches=(), offset=NO_OFFSET, x0=None)
        usual = Settings(formulation=chosen.formulation, seed=chosen.seed)
        if self._setup.automatic and chosen == usual:
            return replace(settings_for_many(self._setup.puzzle, in_list=True), seed=chosen.seed)
        return chosen

    @property
    def curves(self) -> list[Starts]:
        """Return the samples on show, with that of the toolbar first."""
        wanted = self._wanted.settings if isinstance(self._wanted, _SurvivalWanted) else ()
        return [self.samples[settings] for settings in wanted if settings in self.samples]

    def choose(self, picture: Picture | None = None, count: int | None = None, step: int | None = None) -> None:
        """Choose what to show. What is left out stays as it is."""
        self.picture, self.count = picture or self.picture, count or self.count
        self.step = self.step if step is None else step
        self._announce()

    def keep(self, settings: Settings | None) -> None:
        self.kept = settings
        self._announce()

    def look_at(self, region: Region) -> None:
        self.region = region
        self._announce()

    def set_in_sight(self, is_in_sight: bool) -> None:
        self._is_in_sight = is_in_sight
        if not is_in_sight and not self._is_whole:
            self._give_up()
            self._wanted = None
        self.follow()

    def _announce(self) -> None:
        self.follow()
        self.changed.emit()

    def follow(self) -> None:
        """Start anew if something else is wanted now. What is still of use stays on show meanwhile."""
        if not self._is_in_sight:
            return
        wanted = self._survival_wanted() if self.picture == "survival" else self._map_wanted()
        if wanted == self._wanted:
            return
        self._give_up()
        self._wanted, self._is_whole, self.problem = wanted, False, ""
        if isinstance(wanted, _SurvivalWanted):
            self.samples = {
                settings: starts
                for settings, starts in self.samples.items()
                if settings in wanted.settings and (starts.puzzle, starts.ended) == (wanted.puzzle, wanted.starts)
                if starts.count == wanted.starts
            }
        self._calm.start(_CALM_MS if fits_a_lane(self.settings) else _CALM_WITHOUT_LANES_MS)

    def _survival_wanted(self) -> _SurvivalWanted:
        both = dict.fromkeys(_limited(each) for each in (self.settings, self.kept) if each)
        return _SurvivalWanted(self._setup.puzzle, tuple(both), self.count)

    def _map_wanted(self) -> _MapWanted:
        puzzle, settings = self._setup.puzzle, _limited(self.settings)
        if (plane := (puzzle, settings, self.picture)) != self._plane:
            self._plane, self.map, self.home, self.region = plane, None, None, None
        subject = Subject() if self.picture == "steps" else Subject(self._cell(puzzle), self.step)
        return _MapWanted(puzzle, settings, subject, self.region)

    def _cell(self, puzzle: Puzzle) -> int:
        """Return the selected cell if it is free, or else the first that is."""
        selected = self._focus.cell
        if selected is not None and selected < len(puzzle.givens) and not puzzle.givens[selected]:
            return selected
        return next((cell for cell, given in enumerate(puzzle.givens) if not given), 0)

    def _give_up(self) -> None:
        self._calm.stop()
        self._pulls.stop()
        self._tasks.cancel(_KEY)

    def _begin(self) -> None:
        wanted = self._wanted
        assert wanted is not None
        if isinstance(wanted, _SurvivalWanted):
            wanted = wanted._replace(settings=tuple(each for each in wanted.settings if each not in self.samples))
        reports = self._reports = []
        self._tasks.start(_KEY, lambda cancelled: _work(wanted, reports.append, cancelled), self._end, self._fail)
        self._pulls.start()

    def _pull(self) -> None:
        reports = self._reports[:]
        del self._reports[: len(reports)]
        for report in reports:
            if isinstance(report, Starts):
                self.samples[report.settings] = report
                continue
            self.map = report
            if self.region is None and isinstance(self._wanted, _MapWanted):
                self.home = self.region = report.region
                self._wanted = self._wanted._replace(region=report.region)
        if reports:
            self.changed.emit()

    def _end(self, _: None) -> None:
        self._pull()
        self._pulls.stop()
        self._is_whole = True
        self.changed.emit()

    def _fail(self, error: InputError) -> None:
        self.problem = str(error)
        self._end(None)


def _limited(settings: Settings) -> Settings:
    is_usual = settings.max_iterations == settings.policy.kind.default_limit
    return replace(settings, max_iterations=LIMIT) if is_usual else settings


def _work(
    wanted: _SurvivalWanted | _MapWanted, report: Callable[[Starts | StartMap], None], cancelled: Cancelled
) -> None:
    # Even one process is better than this thread for a method in Python, which would hold the window up.
    workers = Workers(threads=available_cores(), processes=max(available_cores() - 1, 1))
    for settings in wanted.settings if isinstance(wanted, _SurvivalWanted) else [wanted.settings]:
        if reason := objection(wanted.puzzle, settings):
            raise InputError(reason)
    if isinstance(wanted, _MapWanted):
        for start_map in _maps(wanted, workers, cancelled):
            report(start_map)
        return
    for settings in wanted.settings:
        for starts in sample(wanted.puzzle, settings, wanted.starts, workers, cancelled):
            starts.in_words()  # The estimates are made here and cached, so that the GUI thread only reads them.
            report(starts)


def _maps(wanted: _MapWanted, workers: Workers, cancelled: Cancelled) -> Iterator[StartMap]:
    puzzle, settings, subject, region = wanted
    region = region or first_region(puzzle, settings, subject, workers, cancelled)
    started = time.monotonic()
    yield from draw_map(puzzle, settings, subject, region, USUAL_PIXELS, workers, cancelled)
    seconds = time.monotonic() - started
    if factor := next((factor for quick, factor in _FINER if seconds < quick), 0):
        finer = draw_map(puzzle, settings, subject, region, factor * USUAL_PIXELS, workers, cancelled)
        yield from (start_map for start_map in finer if start_map.ended > 1.1 * USUAL_PIXELS**2)
