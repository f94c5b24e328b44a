"""Pointing out a grid in a picture by its four corners."""

from dataclasses import replace

from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.pictures.reading import PageCorners, PicturePage, Pixels
from ui.window.models.qt import QObject, Signal
from ui.window.models.workspace import Workspace

_FIRST_CORNERS = ((0.15, 0.15), (0.85, 0.15), (0.85, 0.85), (0.15, 0.85))


class Marking(QObject):
    changed = Signal()
    was_read = Signal()  # The grid is on the board.

    def __init__(self, parent: QObject, workspace: Workspace) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self.page: PicturePage | None = None  # None unless corners are being marked.
        self.pixels: Pixels | None = None  # None while the page is being drawn.
        self.corners: PageCorners = _FIRST_CORNERS
        self.side: int | None = None  # None leaves it to the grid's lines.
        self._name = ""
        self._was_running = False
        workspace.desk.puzzle_changed.connect(self.end)
        workspace.session.changed.connect(self._give_way_to_run)

    def begin(self, page: PicturePage, name: str, corners: PageCorners = _FIRST_CORNERS) -> None:
        self._name = name
        self.corners = corners
        self.side = None
        self._workspace.page_wanted.emit("board")
        self._load(page)

    def turn_to(self, number: int) -> None:
        if self.page and number != self.page.number:
            self._load(replace(self.page, number=number))

    def move(self, index: int, x: float, y: float) -> None:
        corners = list(self.corners)
        corners[index] = (min(max(x, 0.0), 1.0), min(max(y, 0.0), 1.0))
        self.corners = tuple(corners)
        self.changed.emit()

    def choose_side(self, side: int | None) -> None:
        self.side = side

    def read(self) -> None:
        """Read the marked grid. If that fails, the corners stay for another try."""
        page, corners, side = self.page, self.corners, self.side
        if page is None:
            return

        def work() -> Sheet:
            from puzzles.pictures.scanning import read_marked

            return read_marked(page, corners, side)

        self._workspace.tasks.start("marked", lambda _: work(), self._show, self._refuse)

    def end(self) -> None:
        if self.page:
            for task in ("page", "marked"):
                self._workspace.tasks.cancel(task)
            self.page = self.pixels = None
            self.changed.emit()

    def _load(self, page: PicturePage) -> None:
        def work() -> Pixels:
            from puzzles.pictures.decoding import content_of

            return content_of(page).pixels

        self.page = page
        self.pixels = None
        self._workspace.tasks.start("page", lambda _: work(), self._loaded)
        self.changed.emit()

    def _loaded(self, pixels: Pixels) -> None:
        self.pixels = pixels
        self.changed.emit()

    def _show(self, sheet: Sheet) -> None:
        self.end()
        self._workspace.documents.show(sheet.with_name(self._name))
        self.was_read.emit()

    def _refuse(self, error: InputError) -> None:
        self._workspace.notices.complain(f"That could not be read: {error}")

    def _give_way_to_run(self) -> None:
        is_running = self._workspace.session.playing
        if is_running and not self._was_running:
            self.end()
        self._was_running = is_running
