"""A stretch of a run as an animated GIF."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import QObject, QRect, Qt, QTimer
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QWidget

from puzzles.cancelling import Cancelled
from puzzles.errors import InputError
from puzzles.storage import stop_if, write_file
from sudokudr.runs.exports import CancellableBuffer
from ui.window.board.sigma_animation import SigmaAnimation
from ui.window.models.workspace import Workspace

_WIDEST = 1280  # Pixels. Wider pictures make a file too large to send.
_MOST_RELABELLINGS = 16  # A graph may have hundreds of colors, which would take minutes to show one by one.
_GIF_COLORS = 255  # The 256th stands for “as in the last picture”.
_POLL_MS = 15  # Half the time between two reports, so that none is waited for twice.
# How long each picture stays. The classes and the end stay long enough to be read.
_FRAME_MS = 100
_CLASSES_MS = 1200
_RELABEL_MS = 200
_LAST_MS = 2500


class Recording(QObject):
    """A recording moves the cursor from iteration to iteration, and takes each picture once the views show it."""

    def __init__(
        self,
        workspace: Workspace,
        sigma_animation: SigmaAnimation,
        widgets: list[QWidget],
        iterations: list[int],
        path: Path,
    ) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._sigma_animation = sigma_animation
        self._export = workspace.exports.begin(path)
        self._run = workspace.session.run
        self._window = widgets[0].window()
        self._area = QRect()
        for widget in widgets:
            self._area |= QRect(widget.mapTo(self._window, widget.rect().topLeft()), widget.size())
        self._images: list[QImage] = []
        self._durations: list[int] = []
        self._script = self._record(iterations)
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._go_on)
        self._timer.start()

    def _go_on(self) -> None:
        exports = self._workspace.exports
        notices = self._workspace.notices
        if self._export.cancelled.is_set():
            self._stop()
            exports.drop(self._export)
            return
        if self._workspace.session.run is not self._run:
            self._stop()
            exports.fail(self._export, InputError("The GIF was not made, as the run was replaced."))
            return
        try:
            next(self._script)
        except StopIteration:
            self._stop()
            path = self._export.path
            notices.say("Writing the GIF…")
            write = partial(_write_gif, self._images, self._durations, path)
            exports.write(self._export, write, lambda: notices.say(f"Saved {path}"))
        except Exception as error:
            self._stop()
            exports.fail(self._export, error)

    def _stop(self) -> None:
        self._timer.stop()
        self.deleteLater()

    def _record(self, iterations: list[int]) -> Iterator[None]:
        """Take the pictures, and yield whenever the window needs time."""
        session = self._workspace.session
        cursor = session.cursor.iteration
        self._workspace.notices.clear()
        for iteration in iterations:
            while not self._shows(iteration):
                if session.settled:
                    session.cursor.seek(iteration)
                yield
            yield from self._record_relabelling()
            self._take(_FRAME_MS if iteration < iterations[-1] else _LAST_MS)
        if cursor is None:
            session.cursor.follow_newest()
        else:
            session.cursor.seek(cursor)

    def _shows(self, iteration: int) -> bool:
        session = self._workspace.session
        return session.settled and session.frame is not None and session.frame.iteration == iteration

    def _record_relabelling(self) -> Iterator[None]:
        sigma = self._workspace.session.sigma_here
        if sigma is None:
            return
        stride = len(sigma) // _MOST_RELABELLINGS + 1
        for relabelled in range(0, len(sigma), stride):
            self._sigma_animation.hold(relabelled)
            yield
            self._take(_RELABEL_MS if relabelled else _CLASSES_MS)
        self._sigma_animation.finish()

    def _take(self, milliseconds: int) -> None:
        image = self._window.grab(self._area).toImage()
        image = image.scaledToWidth(min(image.width(), _WIDEST), Qt.TransformationMode.SmoothTransformation)
        self._images.append(image.convertToFormat(QImage.Format.Format_RGB888))
        self._durations.append(milliseconds)


def _write_gif(images: list[QImage], durations: list[int], path: Path, cancelled: Cancelled) -> None:
    from PIL import Image

    def converted(image: QImage) -> Image.Image:
        stop_if(cancelled)
        size = (image.width(), image.height())
        return Image.frombytes("RGB", size, bytes(image.constBits()), "raw", "RGB", image.bytesPerLine())

    # One palette for all, so that what stands still neither flickers nor takes room.
    samples = [np.asarray(converted(image)) for image in (images[0], images[len(images) // 2], images[-1])]
    palette = Image.fromarray(np.vstack(samples)).quantize(_GIF_COLORS)
    frames = (converted(image).quantize(palette=palette, dither=Image.Dither.NONE) for image in images)
    gif = CancellableBuffer(cancelled)
    first = next(frames)
    first.save(gif, "GIF", save_all=True, append_images=frames, duration=durations, loop=0)
    write_file(path, gif.getvalue(), cancelled=cancelled)
