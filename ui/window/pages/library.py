"""The library: puzzles to pick, and the open collection as a list to step through."""

import html
from pathlib import Path

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, QTimer
from PySide6.QtWidgets import QFrame, QTableView, QTreeWidget, QTreeWidgetItem

from puzzles.collection import Collection
from puzzles.errors import InputError
from puzzles.shipped import RECIPES
from ui.window.opener import Opener
from ui.window.widgets import SteadyLabel, action_button, column, container, described, row, styled
from ui.window.widgets.commands import Commands

_SOURCE = Qt.ItemDataRole.UserRole
_BLANK = "empty:9"
_ROOT = QModelIndex()
Index = QModelIndex | QPersistentModelIndex
_COUNT_MS = 300  # While a long file is read, its count grows at a pace that can be followed.
SHELVES: dict[str, dict[str, str]] = {
    "Sudoku": {
        _BLANK: "Blank",
        "nasty": "The nasty one",
        "top95": "top95",
        **{name: recipe.title for name, recipe in RECIPES.items() if recipe.shelf == "Sudoku"},
    },
    "Variants": {name: recipe.title for name, recipe in RECIPES.items() if recipe.shelf == "Variants"},
    "Queens": {f"queens:{n}": f"{n}×{n}" for n in range(4, 12)},
    "Graphs": {
        "five": "Five vertices",
        "five-givens": "Five, with givens",
        "windmill:5,5": "Windmill 5, 5",
        "windmill:10,5": "Windmill 10, 5",
        "mycielski:3": "Mycielski 3",
        "mycielski:5": "Mycielski 5",
        "random:30,3": "Random 30, 3",
        "random:100,8": "Random 100, 8",
    },
}


class _Names(QAbstractTableModel):
    """Reads only the rows that are on screen, so that a million puzzles cost no more than ten."""

    def __init__(self, parent: QFrame) -> None:
        super().__init__(parent)
        self.collection = Collection()
        self.count = 0

    def follow(self, collection: Collection) -> None:
        count = collection.count_so_far()
        if collection is not self.collection:
            self.beginResetModel()
            self.collection = collection
            self.count = count
            self.endResetModel()
        elif count > self.count:
            self.beginInsertRows(_ROOT, self.count, count - 1)
            self.count = count
            self.endInsertRows()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self.count

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 1

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        try:
            return self.collection[index.row()].name
        except (InputError, IndexError):
            return "(the file has changed)"


class Library(QFrame):
    def __init__(self, opener: Opener, commands: Commands) -> None:
        super().__init__()
        self._opener = opener
        self._commands = commands
        self.tree = described(QTreeWidget(), "Library", "Click a puzzle or a collection to load it")
        self.tree.setHeaderHidden(True)
        self.tree.setIndentation(12)
        self.tree.setExpandsOnDoubleClick(False)
        self.tree.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.shelves = {title: self._shelf(title, entries) for title, entries in SHELVES.items()}
        self.shelves["Recent"] = self._shelf("Recent", {})
        self.shelves["Sudoku"].setExpanded(True)
        self._names = _Names(self)
        self._place = SteadyLabel("muted")
        self._place.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.list = described(QTableView(), "Collection", "The puzzles of the open collection")
        self.list.setModel(self._names)
        self.list.setShowGrid(False)
        self.list.setTabKeyNavigation(False)
        self.list.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.list.horizontalHeader().setStretchLastSection(True)
        self.list.horizontalHeader().hide()
        self.list.verticalHeader().hide()
        previous = action_button(commands["previous"], "flat", text=False)
        following = action_button(commands["next"], "flat", text=False)
        self._collection = container(column(row(previous, self._place, following, grow=self._place), self.list))
        styled(self, "card").setLayout(column(self.tree, self._collection, margin=4))
        self._counting = QTimer(self, interval=_COUNT_MS)
        self._counting.timeout.connect(self._count)
        self.tree.itemClicked.connect(self._pick)
        self.tree.itemActivated.connect(self._activate)
        self.list.selectionModel().currentRowChanged.connect(self._select)
        self.list.clicked.connect(lambda index: opener.go_to(index.row()))
        opener.changed.connect(self._show_collection)
        opener.recent_changed.connect(self._show_recent)
        self._show_collection()
        self._show_recent()

    def _shelf(self, title: str, entries: dict[str, str]) -> QTreeWidgetItem:
        shelf = QTreeWidgetItem(self.tree, [title])
        font = shelf.font(0)
        font.setBold(True)
        shelf.setFont(0, font)
        for source, name in entries.items():
            QTreeWidgetItem(shelf, [name]).setData(0, _SOURCE, source)
        return shelf

    def _activate(self, item: QTreeWidgetItem) -> None:
        """A double click on a shelf has already opened it, with its first click."""
        if item.data(0, _SOURCE):
            self._pick(item)

    def _pick(self, item: QTreeWidgetItem) -> None:
        source = item.data(0, _SOURCE)
        if source == _BLANK:
            self._commands["blank"].trigger()
        elif item.parent() is self.shelves["Recent"]:
            self._opener.open(Path(source))
        elif source:
            self._opener.open(source)
        else:
            item.setExpanded(not item.isExpanded())

    def _select(self, index: QModelIndex) -> None:
        if index.isValid() and index.row() != self._opener.index:
            self._opener.go_to(index.row())

    def _show_collection(self) -> None:
        self._count()
        self._collection.setVisible(self._names.count > 1)
        self.list.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.list.setCurrentIndex(self._names.index(self._opener.index, 0))
        self._counting.start()

    def _count(self) -> None:
        before = self._names.count
        self._names.follow(self._opener.collection)
        self._place.setText(f"{self._opener.index + 1:,} of {self._names.count:,}")
        if self._names.count == before:
            self._counting.stop()

    def _show_recent(self) -> None:
        shelf = self.shelves["Recent"]
        shelf.takeChildren()
        for path in self._opener.recent:
            item = QTreeWidgetItem(shelf, [path.name])
            item.setData(0, _SOURCE, str(path))
            item.setToolTip(0, f"<qt>{html.escape(str(path))}</qt>")
        shelf.setHidden(not shelf.childCount())
