"""Short forms, and file choosers that remember their folder."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QLayout,
    QTextBrowser,
    QWidget,
)

from puzzles.errors import InputError
from ui.window.models.notices import Offer
from ui.window.store import Store
from ui.window.widgets import button, column, described, label, row

FORM_WIDTH_IN_CHARACTERS = 54  # A line that is easy to read.
_TEXT_WIDTH_IN_LINE_HEIGHTS = 46  # Room for the shortcut sheet's two columns.
_TEXT_FRAME = QSize(40, 80)  # What surrounds the text: margins, a scroll bar and the button.
_INSET = 40  # The main window shows around the dialog.


def ask(
    parent: QWidget,
    title: str,
    intro: str,
    fields: Sequence[QWidget],
    verb: str,
    accept: Callable[[], object],
    other: Offer | None = None,
) -> QFormLayout:
    """Open a form, with each field labelled by its accessible name. If `accept` raises InputError, it shows why.

    `other` is one more button, which does something else and closes the form.
    """
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    form = QFormLayout()
    message = label(intro, "muted", wrap=True)
    for field in fields:
        form.addRow("" if isinstance(field, QCheckBox) else field.accessibleName(), field)
    buttons = QDialogButtonBox()
    described(buttons.addButton(verb, QDialogButtonBox.ButtonRole.AcceptRole), verb)
    described(buttons.addButton("Cancel", QDialogButtonBox.ButtonRole.RejectRole), "Cancel")
    if other:
        text, do = other
        extra = described(buttons.addButton(text, QDialogButtonBox.ButtonRole.ResetRole), text)
        extra.clicked.connect(lambda: do())
        extra.clicked.connect(dialog.reject)

    def try_accept() -> None:
        try:
            accept()
            dialog.accept()
        except InputError as error:
            message.setText(f"⚠ {error}")

    buttons.accepted.connect(try_accept)
    buttons.rejected.connect(dialog.reject)
    message.setFixedWidth(dialog.fontMetrics().averageCharWidth() * FORM_WIDTH_IN_CHARACTERS)
    layout = column(message, form, buttons, margin=14)
    dialog.setLayout(layout)
    layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
    dialog.open()
    return form


def show_text(parent: QWidget, title: str, text: str, markup: bool = False) -> None:
    """Show text in a window of its own, which blocks nothing. Only our own text may be markup."""
    dialog = QDialog(parent)
    page = QTextBrowser()
    dialog.setWindowTitle(title)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    page.setAccessibleName(title)
    page.document().setDocumentMargin(14)
    if markup:
        page.setHtml(text)
    else:
        page.setPlainText(text)
    dialog.setLayout(column(page, row(None, button("Close", "Close (Esc)", dialog.accept)), margin=8))
    best_width = dialog.fontMetrics().height() * _TEXT_WIDTH_IN_LINE_HEIGHTS
    width = min(best_width, parent.width() - _INSET - _TEXT_FRAME.width())
    page.document().setTextWidth(width)
    size = QSize(width, round(page.document().size().height())) + _TEXT_FRAME
    dialog.resize(size.boundedTo(parent.size() - QSize(_INSET, _INSET)))
    dialog.show()


def ask_to_open(parent: QWidget, store: Store, title: str, filters: str = "All files (*)") -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, store.get("folder", ""), filters)
    return _remembered(Path(name), store) if name else None


def ask_to_save(parent: QWidget, store: Store, title: str, stem: str, kinds: dict[str, str]) -> Path | None:
    """Ask where to save. `kinds` maps each suffix to its name. A typed suffix wins over the chosen filter."""
    dialog = QFileDialog(parent, title, store.get("folder", ""))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    filters = {f"{name} (*{suffix})": suffix for suffix, name in kinds.items()}
    dialog.setNameFilters(list(filters))
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
    dialog.selectFile(re.sub(r"\W+", "-", stem).strip("-") or "puzzle")
    accepted = dialog.exec()
    dialog.deleteLater()
    if not accepted:
        return None
    path = Path(dialog.selectedFiles()[0])
    if path.suffix.lower() not in kinds:
        raise InputError(f"{path.name} should end in {', '.join(kinds)}")
    return _remembered(path, store)


def _remembered(path: Path, store: Store) -> Path:
    store.put(folder=str(path.parent))
    return path
