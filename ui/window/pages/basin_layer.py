"""Keeping the playground's basins up to date, off the GUI thread: a rough picture at once, and then a fine one."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt

from puzzles.cancelling import Cancelled
from sudokudr.analysis.basins import basins_of
from ui.window.models.tasks import Tasks
from ui.window.pages.basin_picture import BasinPicture, key_to, picture_of, starts_for
from ui.window.pages.plane_canvas import STEPS, PlaneCanvas
from ui.window.theme import appearance
from ui.window.widgets import SteadyLabel

_ROUGH, _FINE = "rough basins", "fine basins"
# How many starts each picture has, on a canvas of any size. The rough one keeps up with the slider.
_STARTS = {_ROUGH: 2_500, _FINE: 60_000}


class BasinLayer(QObject):
    def __init__(self, canvas: PlaneCanvas, tasks: Tasks) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._tasks = tasks
        self._is_on = False
        self._begun_for: object = None
        self.key = SteadyLabel("muted", lines=2)
        self.key.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.key.hide()
        canvas.installEventFilter(self)
        canvas.changed.connect(self._follow)
        appearance().changed.connect(self._follow)

    @property
    def busy(self) -> bool:
        return self._tasks.busy(_ROUGH) or self._tasks.busy(_FINE)

    def switch(self, on: bool) -> None:
        for task in _STARTS:
            self._tasks.cancel(task)
        self._is_on = on
        self._begun_for = None
        self._canvas.basins = None
        self._canvas.update()
        self.key.setText("Painting the basins…")
        self.key.setVisible(on)
        self._follow()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._follow()
        return False

    def _subject(self) -> object:
        """Return all that a picture depends on. The start is no part of it."""
        example = self._canvas.example
        step = example.first, example.second, example.update, example.relaxation
        return step, self._canvas.size(), appearance().theme

    def _follow(self) -> None:
        # A rough picture is left to finish. Else none would ever be shown while the slider keeps moving.
        if self._is_on and self._subject() != self._begun_for and not self._tasks.busy(_ROUGH):
            self._begun_for = self._subject()
            self._tasks.cancel(_FINE)
            self._begin(_ROUGH)

    def _begin(self, task: str) -> None:
        example = self._canvas.example
        drawing = self._canvas.drawing
        theme = appearance().theme
        pixels_a_start = drawing.area.width() * drawing.area.height() / _STARTS[task]
        block = max(round(pixels_a_start**0.5), 1)

        def work(stale: Cancelled) -> BasinPicture:
            basins = basins_of(example, starts_for(drawing, block), STEPS, stale)
            return picture_of(basins, drawing, block, theme)

        self._tasks.start(task, work, partial(self._show, task))

    def _show(self, task: str, picture: BasinPicture) -> None:
        self._canvas.basins = picture
        self._canvas.update()
        self.key.setText(key_to(picture.basins))
        self._follow()
        if task == _ROUGH and not self.busy:
            self._begin(_FINE)
