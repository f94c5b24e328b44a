"""Pictures of widgets: one as PNG, or a stretch of a run as an animated GIF."""

from pathlib import Path

import numpy as np
from PySide6.QtCore import QObject, QRect, Qt, QTimer
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QWidget

from puzzles.storage import replacing
from ui.window.workspace import Workspace

_WIDEST = 1280
_FRAME_MS, _LAST_FRAME_MS = 100, 2500


def save_snapshot(widget: QWidget, path: Path) -> None:
    with replacing(path) as scratch:
        if not widget.grab().save(str(scratch), "PNG"):
            raise OSError("the picture could not be written")


class Recording(QObject):
    """Moves the cursor from iteration to iteration, and takes each picture once the views show it."""

    def __init__(
        self, workspace: Workspace, widgets: list[QWidget], first: int, last: int, frames: int, path: Path
    ) -> None:
        super().__init__(workspace)
        self._workspace, self._path = workspace, path
        self._window, self._area = widgets[0].window(), QRect()
        for widget in widgets:
            self._area |= QRect(widget.mapTo(self._window, widget.rect().topLeft()), widget.size())
        self._iterations: list[int] = np.unique(np.linspace(first, last, frames).round().astype(int)).tolist()
        self._images: list[QImage] = []
        self._run, self._cursor = workspace.session.run, workspace.session.cursor
        self._timer = QTimer(self, interval=15)
        self._timer.timeout.connect(self._take)
        workspace.notices.clear()
        workspace.session.pause()
        self._timer.start()

    def _take(self) -> None:
        workspace, session = self._workspace, self._workspace.session
        wanted = self._iterations[len(self._images)]
        if session.run is not self._run:
            self._end()
            workspace.notices.say("The GIF was not made, as the run was replaced.")
        elif session.settled and session.frame and session.frame.iteration != wanted:
            session.seek(wanted)
        elif session.settled:
            image = self._window.grab(self._area).toImage()
            image = image.scaledToWidth(min(image.width(), _WIDEST), Qt.TransformationMode.SmoothTransformation)
            self._images.append(image.convertToFormat(QImage.Format.Format_RGB888))
            if len(self._images) == len(self._iterations):
                self._end()
                session.seek(self._cursor)
                images, path = self._images, self._path
                workspace.notices.say("Writing the GIF…")
                workspace.tasks.start(
                    f"gif {path}", lambda _: _write(images, path), lambda _: workspace.notices.say(f"Saved {path}")
                )

    def _end(self) -> None:
        self._timer.stop()
        self.deleteLater()


def _write(images: list[QImage], path: Path) -> None:
    from PIL import Image

    frames = [
        Image.frombytes(
            "RGB", (each.width(), each.height()), bytes(each.constBits()), "raw", "RGB", each.bytesPerLine()
        )
        for each in images
    ]
    # One palette for all, so that what stands still neither flickers nor takes room.
    samples = [frames[0], frames[len(frames) // 2], frames[-1]]
    palette = Image.fromarray(np.vstack([np.asarray(frame) for frame in samples])).quantize(
        255, Image.Quantize.MAXCOVERAGE
    )
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    with replacing(path) as scratch:
        durations = [_FRAME_MS] * len(rest) + [_LAST_FRAME_MS]
        first.save(scratch, "GIF", save_all=True, append_images=rest, duration=durations if rest else 0, loop=0)
