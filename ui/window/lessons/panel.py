"""The lesson beside the live views."""

from functools import partial
from itertools import pairwise
from pathlib import Path

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QFrame, QListWidget, QPushButton, QScrollArea, QWidget

from puzzles.cancelling import Cancelled
from puzzles.errors import InputError
from ui.window.lessons import orders
from ui.window.lessons.document import Button, Lesson, built_in_lessons, read_lesson
from ui.window.lessons.formulas import formulas_in, set_formula
from ui.window.lessons.passage import Passage
from ui.window.lessons.stage import Stage
from ui.window.parts import WindowParts
from ui.window.theme import appearance
from ui.window.widgets import action_button, button, column, container, described, label, row, styled
from ui.window.widgets.flow import FlowLayout
from ui.window.widgets.shortcuts import with_keys

_FORMULA_SCALE = 1.2  # The formulas' font looks smaller than the text's at the same size.


class LessonPanel(QFrame):
    toggled = Signal()

    def __init__(self, parts: WindowParts) -> None:
        super().__init__()
        self._parts = parts
        self._stage = Stage(parts)
        self.lesson: Lesson | None = None
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setAccessibleName("Lesson")
        self._back = button("Back", "The previous lesson", lambda: self._turn(-1))
        self._next = button("Next", "The next lesson", lambda: self._turn(1))
        close = button(
            "Close", with_keys("Close the lesson, and get your board and settings back", "Ctrl+W"), self.dismiss
        )
        footer = row(self._back, self._next, None, close)
        styled(self, "card").setLayout(column(self._scroll, footer, margin=6))
        self.setMinimumWidth(260)
        self.hide()
        appearance().changed.connect(self._typeset)

    def open(self, path: Path) -> None:
        lesson = read_lesson(path)
        for each in lesson.buttons:
            try:
                orders.parse(each.orders)
            except InputError as error:
                raise InputError(f"{path.name}, line {each.line}: {error}") from None
        self.lesson = lesson
        paths = list(built_in_lessons())
        self._back.setEnabled(path in paths[1:])
        self._next.setEnabled(path in paths[:-1])
        self._scroll.setWidget(container(column(label("Setting the formulas…", "muted"), None, margin=8), "sheet"))
        self.show()
        self.toggled.emit()
        self._scroll.setFocus()
        self._typeset()

    def show_contents(self) -> None:
        """List the lessons, unless one is open."""
        if self.lesson:
            return
        paths = list(built_in_lessons())
        contents = described(QListWidget(), "Lessons", "Click a lesson to open it")
        contents.setWordWrap(True)
        contents.setSpacing(3)
        contents.addItems(list(built_in_lessons().values()))
        contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for signal in (contents.clicked, contents.activated):
            # Opening a lesson deletes this list, which must first be done with its event.
            signal.connect(lambda index: QTimer.singleShot(0, self, partial(self.open, paths[index.row()])))
        own = action_button(self._parts.commands["own-lesson"], "slim")
        self._scroll.setWidget(container(column(label("Lessons", "title"), contents, own, margin=8), "sheet"))
        self._back.setEnabled(False)
        self._next.setEnabled(True)
        self.show()
        self.toggled.emit()

    def hide_contents(self) -> None:
        if self.lesson is None and not self.isHidden():
            self.dismiss()

    def dismiss(self) -> None:
        self.lesson = None
        self._parts.workspace.tasks.cancel("lesson")
        self.hide()
        self._stage.clear()
        self.toggled.emit()

    def _turn(self, by: int) -> None:
        paths = list(built_in_lessons())
        self.open(paths[paths.index(self.lesson.path) + by if self.lesson else 0])

    def _typeset(self) -> None:
        if self.lesson is None:
            return
        formulas = formulas_in(block for block in self.lesson.blocks if isinstance(block, str))
        draw = partial(
            set_formula,
            pixels=_FORMULA_SCALE * self.fontInfo().pixelSize(),
            descent=self.fontMetrics().descent(),
            ratio=self.devicePixelRatioF(),
            color=appearance().theme.text,
        )

        def draw_all(_stale: Cancelled) -> dict[str, QImage | None]:
            return {formula: draw(formula) for formula in formulas}

        self._parts.workspace.tasks.start("lesson", draw_all, partial(self._fill, self.lesson))

    def _button_for(self, link: Button, folder: Path) -> QWidget:
        do = partial(self._stage.carry_out, orders.parse(link.orders), folder)
        return button(link.label, "Set the app up for this", do, "lesson")

    def _fill(self, lesson: Lesson, formulas: dict[str, QImage | None]) -> None:
        folder = lesson.path.parent
        widgets: list[QWidget] = []
        for block in lesson.blocks:
            if isinstance(block, str):
                widgets.append(Passage(block, formulas, folder))
            else:
                buttons = [self._button_for(link, folder) for link in block]
                widgets.append(container(FlowLayout(*buttons, centred=True)))
        self._scroll.setWidget(container(column(*widgets, None, margin=2), "sheet"))
        chain = [self._scroll, *self._scroll.findChildren(QPushButton), self._back]
        for before, after in pairwise(chain):
            self.setTabOrder(before, after)
        unread = [formula for formula, image in formulas.items() if image is None]
        if unread:
            self._parts.workspace.notices.complain(f"{lesson.path.name}: the formula ${unread[0]}$ could not be set")
