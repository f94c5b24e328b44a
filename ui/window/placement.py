"""The window's size and the sizes of its panes, remembered between launches."""

from PySide6.QtCore import QByteArray, QSize
from PySide6.QtWidgets import QSplitter

from ui.window.parts import WindowParts
from ui.window.widgets import share_out

USUAL_SIZE = QSize(1280, 720)  # What most projectors show.
_LARGEST_PANE = 10**5  # Pixels. A larger size comes from a damaged file.
_FRAME_SIZE = QSize(16, 40)  # The borders and the title bar, whose real size is known only once they are shown.


def _splitters(parts: WindowParts) -> dict[str, QSplitter]:
    return {"board-and-side": parts.pages.board.across, "views-and-timeline": parts.pages.board.down}


def restore_placement(parts: WindowParts) -> None:
    window = parts.window
    store = parts.workspace.store
    geometry = QByteArray.fromBase64(store.get("geometry", "").encode())
    if not window.restoreGeometry(geometry):
        window.resize(USUAL_SIZE.boundedTo(window.screen().availableSize() - _FRAME_SIZE))
    for name, splitter in _splitters(parts).items():
        sizes: list[int] = store.get(name, [])
        sound = all(isinstance(size, int) and 0 < size < _LARGEST_PANE for size in sizes)
        if sound and len(sizes) == splitter.count():
            share_out(splitter, sizes)


def store_placement(parts: WindowParts) -> None:
    # A hidden pane has the size 0, which is not worth coming back to.
    sizes = {name: splitter.sizes() for name, splitter in _splitters(parts).items() if 0 not in splitter.sizes()}
    parts.workspace.store.put(geometry=parts.window.saveGeometry().toBase64().toStdString(), **sizes)
