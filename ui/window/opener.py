"""Every way in: names, files, the clipboard and drops. Reading happens off the GUI thread."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QBuffer, QMimeData, QObject, Signal
from PySide6.QtGui import QImage, QImageWriter
from PySide6.QtWidgets import QWidget

from puzzles.cancelling import Cancelled, stop_if
from puzzles.collection import Collection
from puzzles.errors import InputError, printable
from puzzles.formats.long_list import LongList
from puzzles.formats.reader import read_file, read_text
from puzzles.pictures.entrance import Progress, read_picture
from puzzles.pictures.reading import NoGridError
from puzzles.shipped.top95 import Top95UnavailableError
from puzzles.sources import adopt_top95
from sudokudr.runs.opening import Opened, open_source
from sudokudr.runs.run_file import is_run_file
from sudokudr.runs.run_id import is_run_id
from ui.window.models.marking import Marking
from ui.window.models.picture_check import PictureCheck
from ui.window.models.workspace import Workspace
from ui.window.widgets.dialogs import ask_to_open, show_text

_RECENT_FILES = 8  # They fit the library without scrolling.
_NAMED_ERRORS = 3  # They fit a message. The rest are listed on request.
_PASTED = "Pasted"
Then = Callable[[], object]  # What to do once a puzzle is open.


def _do_nothing() -> None:
    pass


class Opener(QObject):
    changed = Signal()  # Another collection, or another place in it.
    recent_changed = Signal()
    _page_reached = Signal(int, int)  # Sent from the thread that reads a picture.

    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window = window
        self._workspace = workspace
        self.collection = Collection()
        self.index = 0
        self.picture_check = PictureCheck(self, workspace)
        self.marking = Marking(self, workspace)
        self._page_reached.connect(self._show_progress)

    @property
    def recent(self) -> list[Path]:
        names: list[object] = self._workspace.store.get("recent", [])
        return [Path(name) for name in names if isinstance(name, str)]

    def open(self, source: str | Path, then: Then = _do_nothing) -> None:
        if source == "top95":
            self._workspace.notices.say("Fetching top95…")
        self._read(lambda progress: _opened(source, progress), source, then)

    def choose_file(self) -> None:
        if path := ask_to_open(self._window, self._workspace.store, "Open a puzzle, a photo, a PDF or a run"):
            self.open(path)

    def take(self, data: QMimeData | None) -> None:
        """What was pasted or dropped."""
        data = data or QMimeData()
        files = [url.toLocalFile() for url in data.urls() if url.isLocalFile()]
        text = data.text()
        if len(files) == 1:
            self.open(Path(files[0]))
        elif files:
            self._workspace.notices.complain(f"Those are {len(files)} files; open one at a time.")
        elif is_run_id(text):
            self.open(text)
        elif data.hasImage():
            image = QImage(data.imageData())
            self._read(lambda progress: Opened(_read_text_or_image(text, image, progress)), None)
        elif text.strip():
            self._read(lambda _: Opened(read_text(text, _PASTED)), None)
        else:
            self._workspace.notices.complain("That could not be read: it holds no text and no image")

    def accept(self, opened: Opened, then: Then = _do_nothing) -> None:
        workspace = self._workspace
        collection, settings, run = opened
        self.collection = collection
        self.marking.end()
        self.go_to(0)
        if run:
            workspace.show_run(run)
        elif settings:
            workspace.session.configure(settings)
            workspace.notices.say("The puzzle and the settings of that run are set. Press Run to repeat it.")
        then()
        self._report(collection)
        if isinstance(collection, LongList):
            workspace.tasks.start("count", lambda stale: _count(collection, stale), lambda _: self._counted(collection))
        else:
            workspace.tasks.cancel("count")

    def go_to(self, index: int) -> None:
        if 0 <= index < self.collection.count_so_far():
            with self._workspace.notices.catching():
                self._workspace.show(self.collection.sheet(index), to_play=self.collection.count_so_far() > 1)
                self.index = index
                self.changed.emit()

    def remember(self, path: Path) -> None:
        self._workspace.store.put_first("recent", str(path.absolute()), _RECENT_FILES)
        self.recent_changed.emit()

    def _read(self, read: Callable[[Progress], Opened], source: str | Path | None, then: Then = _do_nothing) -> None:
        def done(opened: Opened) -> None:
            self.accept(opened, then)
            if isinstance(source, Path):
                self.remember(source)

        def work(stale: Cancelled) -> Opened:
            def progress(number: int, count: int) -> None:
                stop_if(stale)
                self._page_reached.emit(number, count)

            return read(progress)

        name = source.stem if isinstance(source, Path) else _PASTED
        self._workspace.tasks.start("open", work, done, lambda error: self._refuse(error, printable(name)))

    def _show_progress(self, number: int, count: int) -> None:
        tasks = self._workspace.tasks
        if tasks.busy("open"):
            what = f"page {number} of {count}" if count > 1 else "the picture"
            self._workspace.notices.say(f"Reading {what}", ("Stop", lambda: tasks.cancel("open")))

    def _refuse(self, error: InputError, name: str) -> None:
        if isinstance(error, NoGridError):
            self.marking.begin(error.page, name)
        if isinstance(error, Top95UnavailableError):
            self._workspace.notices.complain(str(error), ("Locate a copy…", self._locate_top95))
        else:
            self._workspace.notices.complain(f"That could not be read: {error}")

    def _locate_top95(self) -> None:
        path = ask_to_open(self._window, self._workspace.store, "Locate a copy of top95")
        if path is None:
            return

        def read(_: Progress) -> Opened:
            adopt_top95(path)
            return open_source("top95")

        self._read(read, None)

    def _counted(self, collection: Collection) -> None:
        self.changed.emit()
        if collection.errors:
            self._report(collection)

    def _report(self, collection: Collection) -> None:
        errors = collection.errors
        notices = self._workspace.notices
        notes = [f"{note.rstrip('.')}." for note in collection.notes]
        if errors:
            named = "; ".join(errors[:_NAMED_ERRORS])
            text = " ".join([f"Broken entries were skipped ({len(errors):,}): {named}.", *notes])
            offer = ("List them all", lambda: show_text(self._window, "Skipped entries", "\n".join(errors)))
            notices.complain(text, offer if len(errors) > _NAMED_ERRORS else None)
        elif notes:
            notices.say(" ".join(notes))


def _opened(source: str | Path, progress: Progress) -> Opened:
    if isinstance(source, Path) and not is_run_file(source):
        return Opened(read_file(source, progress))
    return open_source(source)


def _read_text_or_image(text: str, image: QImage, progress: Progress) -> Collection:
    """A spreadsheet offers a picture of its cells beside their text, and a browser an address beside its picture."""
    with suppress(InputError):
        return read_text(text, _PASTED)
    file = QBuffer()
    if not QImageWriter(file, b"png").write(image):
        raise InputError("the image is empty")
    found = read_picture(bytes(file.data().data()), "PNG", progress)
    found.name = _PASTED
    return found


def _count(collection: LongList, stale: Cancelled) -> None:
    while not stale() and collection.read_on():
        pass
