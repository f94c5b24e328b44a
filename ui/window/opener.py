"""Every way in: names, files, the clipboard and drops. Reading happens off the GUI thread."""

import os
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QBuffer, QMimeData, QObject, Signal
from PySide6.QtGui import QImage, QImageWriter
from PySide6.QtWidgets import QWidget

from puzzles.cancelling import Cancelled, stop_if
from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError, printable
from puzzles.formats.detection import AmbiguousInputError
from puzzles.formats.long_list import LongList
from puzzles.formats.named.sudokupad import short_links
from puzzles.formats.reader import read_file, read_text
from puzzles.pictures.loading import read_picture
from puzzles.pictures.reading import NoGridError, OnPage
from puzzles.play.document import NOWHERE, Origin, digest, new_token
from puzzles.shipped import RECIPES
from puzzles.shipped.top95 import Top95UnavailableError
from puzzles.sources import adopt_top95
from puzzles.storage import write_file
from sudokudr.runs.opening import Opened, open_source
from sudokudr.runs.run_file import is_run_file
from sudokudr.runs.run_id import is_run_id
from ui.window.models.marking import Marking
from ui.window.models.picture_check import PictureCheck
from ui.window.models.workspace import Workspace
from ui.window.pages.import_preview import ImportPreview
from ui.window.widgets.dialogs import ask_to_open, show_text

_RECENT_FILES = 8  # A short list is found at a glance.
_NAMED_ERRORS = 3  # They fit a message. The rest are listed on request.
_PASTED = "Pasted"
_FETCHING = "Fetching top95."
_ASKING_SUDOKUPAD = "Fetching the puzzle from SudokuPad."
_UNNAMED_LIST = "-"  # The start of a source that cannot be read again, such as standard input.
T = TypeVar("T")
Then = Callable[[], object]  # What to do once a puzzle is open.


def _do_nothing() -> None:
    pass


class Opener(QObject):
    _page_reached = Signal(int, int)  # Sent from the thread that reads a picture.

    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window = window
        self._workspace = workspace
        self.collection = Collection()  # The list that was last opened or gone through.
        self.source = ""  # Its SOURCE, which is also the origin of its puzzles' documents.
        self.picture_check = PictureCheck(self, workspace)
        self.marking = Marking(self, workspace)
        self.marking.was_read.connect(self.picture_check.show)
        self._page_reached.connect(self._show_progress)

    @property
    def recent(self) -> list[Path]:
        names: list[object] = self._workspace.store.get("recent", [])
        return [Path(name) for name in names if isinstance(name, str)]

    def open(self, source: str | Path, then: Then = _do_nothing, only_to_look: bool = False) -> None:
        """Open a name or a file.

        A lesson opens its puzzles `only_to_look`, so that it leaves no trace in the library.
        """

        def done(opened: Opened) -> None:
            if only_to_look:
                opened = opened._replace(puzzles=Collection([Sheet(opened.puzzles[0])]))
            has_no_file = _is_short_link(source) and not only_to_look
            self.accept(opened, then, "" if only_to_look else source, is_pasted=has_no_file)
            if isinstance(source, Path) and not only_to_look:
                self.remember(source)

        self._read(lambda progress: _opened(source, progress), done, source)

    def browse(self, source: str, done: Callable[[Collection], object]) -> None:
        """Read a collection without opening any of its puzzles."""
        self._read(lambda progress: _opened(source, progress), lambda opened: done(opened.puzzles), source, "shelf")

    def choose_file(self) -> None:
        if path := ask_to_open(self._window, self._workspace.store, "Open a puzzle, a photo, a PDF or a run"):
            self.open(path)

    def take(self, data: QMimeData | None) -> None:
        """Open what was pasted or dropped."""
        data = data or QMimeData()
        files = [url.toLocalFile() for url in data.urls() if url.isLocalFile()]
        text = data.text()
        if len(files) == 1:
            self.open(Path(files[0]))
        elif files:
            self._workspace.notices.complain(f"Those are {len(files)} files; open one at a time.")
        elif is_run_id(text) or short_links.id_in(text):
            self.open(text)
        elif data.hasImage():
            image = QImage(data.imageData())
            self._read(lambda progress: Opened(_read_text_or_image(text, image, progress)), self._accept_pasted)
        elif text.strip():
            self._read(lambda _: self._read_pasted(text), lambda found: self._accept_pasted(*found))
        else:
            self._workspace.notices.complain("That could not be read: it holds no text and no image")

    def accept(
        self, opened: Opened, then: Then = _do_nothing, source: str | Path = "", is_pasted: bool = False
    ) -> None:
        """Show what was read.

        A pasted puzzle has no file to come back to, so it is kept at once, as is one with work.
        """
        workspace = self._workspace
        collection, settings, run = opened
        self.marking.end()
        origin = _origin_of(source, collection)
        if collection.count_so_far() > 1:
            self.go_to(collection, origin.source, 0)
        else:
            sheet = collection.sheet_as_read(0)
            keep = is_pasted or (sheet.is_worked_on and sheet.reading is None)
            self._show(sheet, origin, keep)
        if run:
            workspace.show_run(run)
        elif settings:
            workspace.editor.choose_mode("watch")
            workspace.session.configure(settings)
            workspace.notices.say("The puzzle and the settings of that run are set. Press Run to repeat it.")
        then()
        self._report(collection, source)

    def go_to(self, collection: Collection, source: str, index: int) -> None:
        with self._workspace.notices.catching():
            try:
                sheet = collection.sheet_as_read(index)
            except IndexError:
                raise InputError("That was the last puzzle of its collection.") from None
            self._show(sheet, Origin(source, index))
            if collection is not self.collection and source:
                self._follow(collection, source)

    def step(self, by: int) -> None:
        """Go through the collection from which the open puzzle is. After a restart, that must first be read again."""
        source, place = self._workspace.desk.document.origin
        if not source or (source.startswith(_UNNAMED_LIST) and source != self.source):
            raise InputError("This puzzle's collection is not at hand. Choose another on the Puzzles page.")
        if place + by < 0:
            raise InputError("This is the first puzzle of its collection.")
        if source == self.source:
            self.go_to(self.collection, source, place + by)
            return

        def read(progress: OnPage) -> Collection:
            collection = _opened(Path(source) if Path(source).is_absolute() else source, progress).puzzles
            with suppress(IndexError):
                collection.sheet_as_read(place + by)  # A long list is read up to there.
            return collection

        self._read(read, lambda collection: self.go_to(collection, source, place + by), source)

    def _show(self, sheet: Sheet, origin: Origin, keep: bool = False) -> None:
        self._workspace.documents.show(sheet, origin=origin, keep=keep)
        if sheet.reading:
            self.picture_check.show()

    def _follow(self, collection: Collection, source: str) -> None:
        self.collection, self.source = collection, source
        tasks = self._workspace.tasks
        if isinstance(collection, LongList):
            tasks.start("count", lambda stale: _count(collection, stale), lambda _: self._counted(collection))
        else:
            tasks.cancel("count")

    def _read_pasted(self, text: str) -> tuple[Opened, str | Path]:
        """Read pasted text. A list is written to a file, so that its next puzzle is still there after a restart."""
        collection, store = read_text(text, _PASTED), self._workspace.store
        path = store.folder / "pasted" / digest(text) / f"{_PASTED}.txt"
        if collection.count_so_far() > 1 and not store.read_only:
            with suppress(InputError, UnicodeError):
                write_file(path, text, make_folder=True)
                return Opened(collection), path
        return Opened(collection), ""

    def _accept_pasted(self, opened: Opened, source: str | Path = "") -> None:
        self.accept(opened, source=source, is_pasted=True)

    def remember(self, path: Path) -> None:
        self._workspace.store.put_first("recent", str(path.absolute()), _RECENT_FILES)

    def _read(
        self, read: Callable[[OnPage], T], done: Callable[[T], object], source: str | Path = "", task: str = "open"
    ) -> None:
        def work(stale: Cancelled) -> T:
            def progress(number: int, count: int) -> None:
                stop_if(stale)
                self._page_reached.emit(number, count)

            return read(progress)

        def finish(found: T) -> None:
            for message in (_FETCHING, _ASKING_SUDOKUPAD):
                self._workspace.notices.withdraw(message)
            done(found)

        if source == "top95":
            self._workspace.notices.say(_FETCHING)
        elif _is_short_link(source):
            self._workspace.notices.say(_ASKING_SUDOKUPAD)
        self._workspace.tasks.start(task, work, finish, lambda error: self._refuse(error, source))

    def _show_progress(self, number: int, count: int) -> None:
        tasks = self._workspace.tasks
        if tasks.busy("open"):
            what = f"page {number} of {count}" if count > 1 else "the picture"
            self._workspace.notices.say(f"Reading {what}", ("Stop", lambda: tasks.cancel("open")))

    def ask(self, question: AmbiguousInputError, source: str | Path, then: Then = _do_nothing) -> None:
        """Ask which reading is meant. The chosen one is kept at once, since its file would ask again."""

        def chosen(collection: Collection) -> None:
            self.accept(Opened(collection), then, is_pasted=True)
            if isinstance(source, Path):
                self.remember(source)

        ImportPreview(self._window, self._workspace.tasks, question, _name_of(source), chosen).open()

    def _refuse(self, error: InputError, source: str | Path) -> None:
        if isinstance(error, AmbiguousInputError):
            self.ask(error, source)
            return
        if isinstance(error, NoGridError):
            self.marking.begin(error.page, _name_of(source))
        if isinstance(error, Top95UnavailableError):
            self._workspace.notices.complain(str(error), ("Locate a copy…", self._locate_top95))
        else:
            self._workspace.notices.complain(f"That could not be read: {error}")

    def _locate_top95(self) -> None:
        path = ask_to_open(self._window, self._workspace.store, "Locate a copy of top95")
        if path is None:
            return

        def read(_: OnPage) -> Opened:
            adopt_top95(path)
            return open_source("top95")

        self._read(read, lambda opened: self.accept(opened, source="top95"))

    def _counted(self, collection: Collection) -> None:
        if collection.errors:
            self._report(collection)

    def _report(self, collection: Collection, source: str | Path = "") -> None:
        errors = collection.errors
        notices = self._workspace.notices
        notes = [f"{note.rstrip('.')}." for note in collection.notes]
        if errors:
            named = "; ".join(errors[:_NAMED_ERRORS])
            text = " ".join([f"Broken entries were skipped ({len(errors):,}): {named}.", *notes])
            offer = ("List them all", lambda: show_text(self._window, "Skipped entries", "\n".join(errors)))
            notices.complain(text, offer if len(errors) > _NAMED_ERRORS else None)
        elif _may_be_a_library(collection, source):
            keep_all = partial(self._workspace.documents.keep_all, list(collection.sheets(as_read=True)))
            text = f"These are {len(collection):,} puzzles."
            notices.say(" ".join([text, *notes]), ("Add all to my puzzles", keep_all))
        elif notes:
            notices.say(" ".join(notes))


def _name_of(source: str | Path) -> str:
    return printable(source.stem) if isinstance(source, Path) else _PASTED


def _may_be_a_library(collection: Collection, source: str | Path) -> bool:
    if isinstance(collection, LongList) or len(collection) < 2:
        return False
    return str(source).endswith(".json") or any(sheet.is_worked_on for sheet in collection.sheets(as_read=True))


def _is_short_link(source: str | Path) -> bool:
    return isinstance(source, str) and bool(short_links.id_in(source))


def _opened(source: str | Path, progress: OnPage) -> Opened:
    if isinstance(source, Path) and not is_run_file(source):
        return Opened(read_file(source, progress))
    return open_source(source)


def _origin_of(source: str | Path, collection: Collection) -> Origin:
    """Return the origin of the first puzzle read. One that was picked by number, as in easy:3, has its whole list."""
    name, place = str(source), 0
    if collection.count_so_far() == 1:
        name, _, number = name.rpartition(":")
        if not number.isdecimal():
            return NOWHERE
        place = int(number) - 1
    if isinstance(source, str) and (name in RECIPES or name == "top95"):
        return Origin(name, place)
    if os.path.isfile(name):  # noqa: PTH113 (Path.is_file raises on a name as long as a puzzle's text)
        return Origin(str(Path(name).absolute()), place)
    return Origin(_UNNAMED_LIST + new_token()) if collection.count_so_far() > 1 else NOWHERE


def _read_text_or_image(text: str, image: QImage, progress: OnPage) -> Collection:
    """Read the text, or else the image.

    A spreadsheet offers a picture of its cells beside their text, and a browser an address beside its picture.
    """
    try:
        return read_text(text, _PASTED)
    except AmbiguousInputError:
        raise
    except InputError:
        pass
    file = QBuffer()
    if not QImageWriter(file, b"png").write(image):
        raise InputError("the image is empty")
    found = read_picture(bytes(file.data().data()), "PNG", progress)
    found.name = _PASTED
    return found


def _count(collection: LongList, stale: Cancelled) -> None:
    while not stale() and collection.read_on():
        pass
