"""The question about a text that has several readings: each is drawn, beside the text with its unused lines marked."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QFontDatabase, QMouseEvent, QTextCharFormat, QTextCursor, QTextFormat
from PySide6.QtWidgets import (
    QButtonGroup,
    QDialog,
    QFrame,
    QPlainTextEdit,
    QRadioButton,
    QTextEdit,
    QWidget,
)

from puzzles.collection import Collection
from puzzles.errors import printable
from puzzles.formats.candidate import CandidateReading
from puzzles.formats.detection import INTERPRETERS, AmbiguousInputError
from puzzles.formats.syntax.text import Text
from ui.window.board.canvas import Canvas
from ui.window.board.scene import sheet_scene
from ui.window.models.tasks import Tasks
from ui.window.theme import appearance, mix
from ui.window.widgets import SteadyLabel, button, column, described, label, row, splitter, styled

UNUSED_MARK = "✗"
_SHOWN_LINES = 1000  # Of a longer text, only the start and the unused lines are shown.
_SHOWN_CHARACTERS = 300
_TAB_WIDTH = 4
_SIZE_IN_LINE_HEIGHTS = QSize(72, 40)
_INSET = 32  # The main window shows around the dialog.


def _sentence(text: str) -> str:
    return f"{text[:1].upper()}{text[1:].rstrip('.')}."


class _ReadingCard(QFrame):
    """One reading: its name, its first puzzle, and what it takes the text to mean. A click anywhere chooses it."""

    opened = Signal()

    def __init__(self, kind: str, candidate: CandidateReading, tasks: Tasks) -> None:
        super().__init__()
        interpreter, found = INTERPRETERS[kind], candidate.found
        title = f"As {interpreter.title}"
        self.candidate = candidate
        self.choice = described(QRadioButton(title), title, interpreter.meaning)
        ring = f"border: 1px solid {appearance().theme.muted}; border-radius: 7px; width: 12px; height: 12px"
        self.choice.setStyleSheet(f"QRadioButton::indicator:unchecked {{ {ring} }}")  # Qt's own is black on dark.
        self.canvas = described(
            Canvas(sheet_scene(found.sheet_as_read(0)), tasks), f"The text, read as {interpreter.title}"
        )
        facts, meaning = SteadyLabel(), SteadyLabel("muted", lines=2)
        facts.setText(found[0].describe() + (f", and {len(found) - 1:,} more" if len(found) > 1 else ""))
        meaning.setText(interpreter.meaning)
        meaning.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setLayout(column(self.choice, self.canvas, facts, meaning, grow=self.canvas, margin=10))
        styled(self, "card")
        self.choice.toggled.connect(self._show_choice)

    def _show_choice(self, is_chosen: bool) -> None:
        styled(self, "notice" if is_chosen else "card")

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.choice.setChecked(True)
        self.choice.setFocus()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.opened.emit()


class _Source(QPlainTextEdit):
    def __init__(self, text: Text) -> None:
        super().__init__(readOnly=True, tabChangesFocus=True, lineWrapMode=QPlainTextEdit.LineWrapMode.NoWrap)
        self._text = text
        self.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        described(
            self, "The text", f"The text as it was found. Lines with {UNUSED_MARK} are not used by the chosen reading."
        )

    def mark(self, unused: set[int]) -> None:
        lines = [line for index, line in enumerate(self._text.lines) if index < _SHOWN_LINES or line[0] in unused]
        shown = [self._with_margin(number, line, number in unused) for number, line in lines]
        if left_out := len(self._text.lines) - len(lines):
            shown.append(f"… and {left_out:,} more lines")
        scrolled = self.verticalScrollBar().value()
        self.setPlainText("\n".join(shown))
        self.verticalScrollBar().setValue(scrolled)
        self.setExtraSelections([self._highlight(index) for index, line in enumerate(lines) if line[0] in unused])

    def _with_margin(self, number: int, line: str, is_unused: bool) -> str:
        """Put a line's number before it. A container's lines show its own numbers, which messages use too."""
        place = self._text.located(f"line {number}").rpartition(" ")[2]
        text = printable(line[:_SHOWN_CHARACTERS].expandtabs(_TAB_WIDTH))
        return f"{place if place.isdecimal() else '':>3} {UNUSED_MARK if is_unused else ' '} {text}"

    def _highlight(self, index: int) -> QTextEdit.ExtraSelection:
        theme = appearance().theme
        look = QTextCharFormat()
        look.setBackground(mix(theme.panel, theme.warm, 0.25))
        look.setProperty(QTextFormat.Property.FullWidthSelection, True)
        selection = QTextEdit.ExtraSelection()
        selection.cursor, selection.format = QTextCursor(self.document().findBlockByNumber(index)), look
        return selection


class ImportPreview(QDialog):
    """A dialog that calls `chosen` with the puzzles of the reading that the user opens. Cancelling changes nothing."""

    def __init__(
        self,
        parent: QWidget,
        tasks: Tasks,
        question: AmbiguousInputError,
        name: str,
        chosen: Callable[[Collection], object],
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"Open {name}")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._name, self._chosen = name, chosen
        self.cards = [_ReadingCard(kind, candidate, tasks) for kind, candidate in question.candidates.items()]
        self.source = _Source(question.text)
        self.account = SteadyLabel("muted")
        self._choices = QButtonGroup(self)
        for index, card in enumerate(self.cards):
            self._choices.addButton(card.choice, index)
            card.opened.connect(self.accept)
        self._choices.idToggled.connect(self._show_account)
        self._lay_out(question.cause)
        self.cards[0].choice.setChecked(True)
        self.cards[0].choice.setFocus()
        best = _SIZE_IN_LINE_HEIGHTS * self.fontMetrics().height()
        self.resize(best.boundedTo(parent.size() - QSize(_INSET, _INSET)))

    def _lay_out(self, cause: str) -> None:
        heading = "How should this be read?" if len(self.cards) > 1 else "Is this how it should be read?"
        source = QWidget()
        source.setLayout(column(self.source, self.account, grow=self.source))
        readings = QWidget()
        cards = row()
        for card in self.cards:
            cards.addWidget(card, 1)
        readings.setLayout(cards)
        panes = splitter(Qt.Orientation.Horizontal, {source: 75, readings: 50 + 50 * len(self.cards)})
        confirm = styled(button("Open", "Open the chosen reading (Return)", self.accept), "primary")
        confirm.setDefault(True)
        cancel = button("Cancel", "Leave the board as it is (Esc)", self.reject)
        texts = (label(heading, "title"), label(_sentence(cause), "muted", wrap=True))
        self.setLayout(column(*texts, panes, row(None, cancel, confirm), grow=panes, margin=14))

    @property
    def candidate(self) -> CandidateReading:
        return self.cards[self._choices.checkedId()].candidate

    def _show_account(self) -> None:
        unused = {number for number, line in self.candidate.unused if line.strip()}
        self.source.mark(unused)
        if not unused:
            self.account.setText("This reading uses every line.")
        else:
            count = "the line" if len(unused) == 1 else f"the {len(unused):,} lines"
            self.account.setText(f"This reading leaves out {count} with {UNUSED_MARK}.")

    def accept(self) -> None:
        found = self.candidate.found
        found.name = self._name
        super().accept()
        self._chosen(found)
