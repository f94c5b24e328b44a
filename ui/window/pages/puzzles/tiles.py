"""A shelf's puzzles as tiles: a thumbnail, a name, and how far the puzzle is."""

from collections.abc import Sequence
from functools import lru_cache

from PySide6.QtCore import QAbstractListModel, QModelIndex, QObject, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPixmap
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from ui.window.board.painter import blend
from ui.window.board.pictures import thumbnail
from ui.window.pages.puzzles.shelves import PuzzleTile, Shelf
from ui.window.theme import appearance
from ui.window.widgets import described
from ui.window.widgets.labels import draw_fitted
from ui.window.widgets.qt_names import ModelIndex

_ROOT = QModelIndex()
_THUMBNAIL_IN_LINE_HEIGHTS = 9.5
_PADDING = 10
_REMEMBERED = 256  # Tiles and thumbnails: several screens of them.
_LAID_OUT_AT_ONCE = 2000  # Tiles. The rest of a long list follow while the window stays alive.


class TileModel(QAbstractListModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.shelf: Shelf | None = None
        self.indices: Sequence[int] = ()  # For each row, the puzzle's place on the shelf.
        self.tile = lru_cache(maxsize=_REMEMBERED)(self._tile)
        self.thumbnail = lru_cache(maxsize=_REMEMBERED)(self._thumbnail)

    def show(self, shelf: Shelf | None, indices: Sequence[int]) -> None:
        self.beginResetModel()
        self.shelf, self.indices = shelf, indices
        self.tile.cache_clear()
        self.thumbnail.cache_clear()
        self.endResetModel()

    def rowCount(self, parent: ModelIndex = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.indices)

    def data(self, index: ModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role == Qt.ItemDataRole.AccessibleTextRole:
            tile = self.tile(index.row())
            return f"{tile.name}, {tile.description}, {tile.state}"
        return None

    def _tile(self, row: int) -> PuzzleTile:
        assert self.shelf is not None
        return self.shelf.tile(self.indices[row])

    def _thumbnail(self, row: int, side: int, ratio: float) -> QPixmap | None:
        sheet = self.tile(row).sheet
        return thumbnail(sheet, side, ratio, appearance().theme) if sheet else None


class _TilePainter(QStyledItemDelegate):
    def __init__(self, view: "Tiles") -> None:
        super().__init__(view)
        self._view = view

    @property
    def _line(self) -> int:
        return self._view.fontMetrics().height()

    @property
    def _side(self) -> int:
        return round(_THUMBNAIL_IN_LINE_HEIGHTS * self._line)

    def sizeHint(self, option: QStyleOptionViewItem, index: ModelIndex) -> QSize:
        return QSize(self._side + 3 * _PADDING, self._side + 3 * self._line + 3 * _PADDING)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: ModelIndex) -> None:
        theme, model = appearance().theme, self._view.tiles
        tile, rect = model.tile(index.row()), option.rect.adjusted(2, 2, -2, -2)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        is_selected = bool(option.state & QStyle.StateFlag.State_Selected)
        if is_selected or option.state & QStyle.StateFlag.State_MouseOver:
            painter.setPen(QColor(theme.accent if is_selected else theme.line))
            painter.setBrush(blend(theme.panel, theme.accent, 0.12 if is_selected else 0.04))
            painter.drawRoundedRect(rect, 6, 6)
        if picture := model.thumbnail(index.row(), self._side, self._view.devicePixelRatioF()):
            painter.drawPixmap(rect.center().x() - self._side // 2, rect.top() + _PADDING, picture)
        state = f"✓ {tile.state}" if tile.is_solved else tile.state
        lines = ((tile.name, theme.text), (tile.description, theme.muted), (state, theme.accent))
        for number, (text, color) in enumerate(lines):
            font = QFont(option.font)
            font.setBold(number == 0)
            font.setPointSizeF(font.pointSizeF() * (1 if number == 0 else 0.88))
            painter.setFont(font)
            painter.setPen(QColor(color))
            top = rect.top() + self._side + round(1.4 * _PADDING) + number * self._line
            place = QRect(rect.left() + 3, top, rect.width() - 6, self._line)
            draw_fitted(painter, place, Qt.AlignmentFlag.AlignCenter, text)
        painter.restore()


class Tiles(QListView):
    def __init__(self) -> None:
        super().__init__()
        self.tiles = TileModel(self)
        self.setModel(self.tiles)
        self.setItemDelegate(_TilePainter(self))
        self.setFlow(QListView.Flow.LeftToRight)
        self.setWrapping(True)
        self.setUniformItemSizes(True)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setLayoutMode(QListView.LayoutMode.Batched)
        self.setBatchSize(_LAID_OUT_AT_ONCE)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_Hover)
        described(self, "Puzzles", "Double-click a puzzle to open it")

    @property
    def current(self) -> int | None:
        """Return the selected puzzle's place on the shelf."""
        row = self.currentIndex().row()
        return self.tiles.indices[row] if row >= 0 else None

    def keyboardSearch(self, search: str) -> None:
        """Do nothing, since Qt's own search would read every puzzle of a long list."""
