"""The Puzzles page: shelves on the left, and the puzzles of one of them on the right."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem

from puzzles.collection import Collection
from puzzles.errors import InputError, counted
from puzzles.play.document import DocumentSummary
from puzzles.sources import read_source
from ui.window.models.workspace import Workspace
from ui.window.opener import Opener
from ui.window.pages.base import Page
from ui.window.pages.puzzles.shelves import SHELVES, CollectionShelf, OwnShelf, Shelf
from ui.window.pages.puzzles.tiles import Tiles
from ui.window.theme import appearance
from ui.window.widgets import SteadyLabel, action_button, button, column, container, described, row, signals_blocked
from ui.window.widgets.commands import Commands
from ui.window.widgets.toolbar import Toolbar

OWN = "My puzzles"
_SHELVES_IN_LINE_HEIGHTS = 11
_COUNT_MS = 1000  # While a long file is read, its shelf grows at this pace.
Content = str | tuple[str, ...] | Path | Collection  # What a shelf stands for.


class PuzzlesPage(Page):
    def __init__(self, workspace: Workspace, commands: Commands, opener: Opener) -> None:
        super().__init__()
        self._workspace, self._documents, self._opener = workspace, workspace.documents, opener
        self._shelf: Shelf | None = None
        self._contents: list[Content | None] = []  # For each row of the shelves. A heading has none.
        self.shelves = described(QListWidget(), "Shelves", "Your puzzles, the collections, and recent files")
        self.shelves.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.first = self.tiles = Tiles()
        self.summary = SteadyLabel("muted")
        self.search = described(QLineEdit(placeholderText="Search", clearButtonEnabled=True), "Search")
        self.search.setToolTip("Search this shelf by name. In My puzzles also by kind, or for solved, begun or new")
        self._open = button("Open", "Put the selected puzzle on the board (Return)", self._open_selected, "primary")
        self._own_only = [action_button(commands[key]) for key in ("rename", "delete")]
        makers = [action_button(commands[key]) for key in ("new", "open", "generate")]
        toolbar = Toolbar([*makers, self.search], grow=self.search)
        foot = row(self.summary, *self._own_only, self._open, grow=self.summary)
        cards = container(column(self.shelves, margin=4), "card"), container(column(self.tiles, foot, margin=6), "card")
        shelves_and_tiles = row(*cards, grow=cards[1])
        self.setLayout(column(toolbar, shelves_and_tiles, grow=shelves_and_tiles))
        self._counting = QTimer(self, interval=_COUNT_MS)
        self._counting.timeout.connect(self._follow_count)
        self.shelves.currentRowChanged.connect(self._choose_shelf)
        self.shelves.itemClicked.connect(self._open_file)
        self.shelves.itemActivated.connect(self._open_file)
        self.search.textChanged.connect(self._fill)
        self.search.returnPressed.connect(self._open_selected)
        self.tiles.activated.connect(self._open_selected)
        self._documents.changed.connect(self._refresh)
        appearance().changed.connect(self._refresh)

    @property
    def selected(self) -> DocumentSummary:
        """Return the selected one of the user's own puzzles."""
        if not isinstance(self._shelf, OwnShelf) or self.tiles.current is None:
            raise InputError(f"Select one of {OWN} first.")
        return self._shelf.summaries[self.tiles.current]

    def toggle(self) -> None:
        self._workspace.start()

    def showEvent(self, event: QShowEvent) -> None:
        """Turn to the shelf from which the open puzzle comes."""
        if event.spontaneous():
            return
        self._list_shelves()
        origin = self._workspace.desk.document.origin
        wanted: Content = origin.source if origin.source in self._contents else OWN
        if self._opener.source == origin.source and wanted == OWN and origin.source:
            wanted = self._opener.collection
        self.search.clear()
        self.shelves.setCurrentRow(self._contents.index(wanted) if wanted in self._contents else 0)
        if wanted == OWN and not self._shelf:
            self.shelves.setCurrentRow(self._contents.index("easy"))  # A newcomer's own shelf is empty.

    def _list_shelves(self) -> None:
        rows: list[tuple[str, Content | None]] = [(OWN, OWN)]
        opener = self._opener
        shipped = [content for shelves in SHELVES.values() for content in shelves.values()]
        if opener.source and opener.source not in shipped:
            rows.append((opener.collection.name or "The open list", opener.collection))
        for heading, shelves in SHELVES.items():
            rows += [(heading, None), *shelves.items()]
        if opener.recent:
            rows += [("Recent files", None), *((path.name, path) for path in opener.recent)]
        self._contents = [content for _, content in rows]
        with signals_blocked(self.shelves):
            self.shelves.clear()
            for title, content in rows:
                item = QListWidgetItem(f"  {title}" if content is not None else title, self.shelves)
                if content is None:
                    item.setFlags(Qt.ItemFlag.NoItemFlags)
        self.shelves.setFixedWidth(_SHELVES_IN_LINE_HEIGHTS * self.fontMetrics().height())

    def _choose_shelf(self, row: int) -> None:
        content = self._contents[row] if row >= 0 else None
        self._workspace.tasks.cancel("shelf")
        if content == OWN:
            self._show(OwnShelf(self._documents))
        elif isinstance(content, Collection):
            self._show_collection(content, self._opener.source)
        elif isinstance(content, tuple):
            self._show_collection(Collection([read_source(source).sheet(0) for source in content]), "")
        elif isinstance(content, str):
            self._show(None)
            self._opener.browse(content, lambda collection: self._show_collection(collection, content))

    def _open_file(self, item: QListWidgetItem) -> None:
        content = self._contents[self.shelves.row(item)]
        if isinstance(content, Path):
            self._opener.open(content)

    def _show_collection(self, collection: Collection, source: str) -> None:
        self._show(CollectionShelf(collection, source, self._documents, self._opener))
        origin = self._workspace.desk.document.origin
        if source and source == origin.source and not self.search.text():
            self._select(origin.place)

    def _show(self, shelf: Shelf | None) -> None:
        self._shelf = shelf
        self._fill()
        self._counting.start()

    def _refresh(self) -> None:
        if self.isVisible():
            row, scrolled = self.tiles.currentIndex().row(), self.tiles.verticalScrollBar().value()
            self._show(OwnShelf(self._documents) if isinstance(self._shelf, OwnShelf) else self._shelf)
            self._select(row)
            self.tiles.verticalScrollBar().setValue(scrolled)

    def _follow_count(self) -> None:
        if isinstance(self._shelf, CollectionShelf) and not self.search.text():
            if len(self._shelf) != self.tiles.tiles.rowCount():
                self._refresh()
            elif self._shelf.collection.is_counted():
                self._counting.stop()

    def _fill(self) -> None:
        shelf, words = self._shelf, self.search.text().casefold().split()
        count = len(shelf) if shelf else 0
        indices: Sequence[int] = range(count)
        if shelf and words:
            with self._workspace.notices.catching():
                indices = shelf.search(words)
        self.tiles.tiles.show(shelf, indices)
        self._select(0)
        self._open.setEnabled(bool(indices))
        for each in self._own_only:
            each.setVisible(isinstance(shelf, OwnShelf) and bool(indices))
        if isinstance(shelf, OwnShelf) and not count:
            self.summary.setText("A puzzle is kept here from your first move on.")
        else:
            found = f"{len(indices):,} of " if words else ""
            self.summary.setText(found + counted(count, "puzzle") if shelf else "")

    def _select(self, row: int) -> None:
        self.tiles.setCurrentIndex(self.tiles.tiles.index(min(max(row, 0), self.tiles.tiles.rowCount() - 1)))

    def _open_selected(self) -> None:
        if self._shelf and self.tiles.current is not None:
            with self._workspace.notices.catching():
                self._shelf.open(self.tiles.current)
