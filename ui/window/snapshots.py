"""Pictures of widgets: one as PNG, or a stretch of a run as an animated GIF."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from PySide6.QtCore import QObject, QRect, Qt, QTimer
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QWidget

from puzzles.storage import replacing
from ui.window.board.reveal import Reveal
from ui.window.workspace import Workspace

_WIDEST = 1280
_FRAME_MS, _CLASSES_MS, _RELABEL_MS, _LAST_MS = 100, 1200, 200, 2500
_MOST_RELABELLINGS = 16


def save_snapshot(widget: QWidget, path: Path) -> None:
    with replacing(path) as scratch:
        if not widget.grab().save(str(scratch), "PNG"):
            raise OSError("the picture could not be written")


class Recording(QObject):
    """Moves the cursor from iteration to iteration, and takes each picture once the views show it."""

    def __init__(
        self, workspace: Workspace, reveal: Reveal, widgets: list[QWidget], iterations: list[int], path: Path
    ) -> None:
        super().__init__(workspace)
        self._workspace, self._reveal, self._path = workspace, reveal, path
        self._window, self._area = widgets[0].window(), QRect()
        for widget in widgets:
            self._area |= QRect(widget.mapTo(self._window, widget.rect().topLeft()), widget.size())
        self._images: list[QImage] = []
        self._durations: list[int] = []
        self._run, self._script = workspace.session.run, self._record(iterations)
        self._timer = QTimer(self, interval=15)
        self._timer.timeout.connect(self._go_on)
        self._timer.start()

    def _go_on(self) -> None:
        replaced = self._workspace.session.run is not self._run
        if replaced:
            self._workspace.notices.say("The GIF was not made, as the run was replaced.")
        if replaced or not next(self._script, False):
            self._timer.stop()
            self.deleteLater()

    def _record(self, iterations: list[int]) -> Iterator[bool]:
        """Yields whenever the window needs time."""
        session, notices = self._workspace.session, self._workspace.notices
        cursor, images, durations, path = session.cursor, self._images, self._durations, self._path
        notices.clear()
        for iteration in iterations:
            while not (session.settled and session.frame and session.frame.iteration == iteration):
                if session.settled:
                    session.seek(iteration)
                yield True
            if (result := session.solved_here) and result.sigma and self._run and self._run.formulation.gram:
                for count in range(0, len(result.sigma), len(result.sigma) // _MOST_RELABELLINGS + 1):
                    self._reveal.hold(count)
                    yield True
                    self._take(_RELABEL_MS if count else _CLASSES_MS)
                self._reveal.finish()
            self._take(_FRAME_MS if iteration < iterations[-1] else _LAST_MS)
        session.seek(cursor)
        notices.say("Writing the GIF…")
        self._workspace.tasks.start(
            f"save {path}", lambda _: _write(images, durations, path), lambda _: notices.say(f"Saved {path}")
        )

    def _take(self, milliseconds: int) -> None:
        image = self._window.grab(self._area).toImage()
        image = image.scaledToWidth(min(image.width(), _WIDEST), Qt.TransformationMode.SmoothTransformation)
        self._images.append(image.convertToFormat(QImage.Format.Format_RGB888))
        self._durations.append(milliseconds)


def _write(images: list[QImage], durations: list[int], path: Path) -> None:
    from PIL import Image

    frames = [
        Image.frombytes("RGB", each.size().toTuple(), bytes(each.constBits()), "raw", "RGB", each.bytesPerLine())
        for each in images
    ]
    # One palette for all, so that what stands still neither flickers nor takes room.
    samples = np.vstack([np.asarray(frames[index]) for index in (0, len(frames) // 2, -1)])
    palette = Image.fromarray(samples).quantize(255)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    with replacing(path) as scratch:
        first.save(scratch, "GIF", save_all=True, append_images=rest, duration=durations, loop=0)
