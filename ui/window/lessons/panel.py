"""The lesson beside the live views."""

from functools import partial
from itertools import pairwise
from pathlib import Path

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QImage
from PySide6.QtWidgets import (
    QFrame,
    QPushButton,
    QScrollArea,
    QWidget,
)

from puzzles.cancelling import Cancelled
from puzzles.errors import InputError
from ui.window.lessons import orders
from ui.window.lessons.contents import LessonList
from ui.window.lessons.document import Button, Lesson, built_in_lessons, read_lesson
from ui.window.lessons.formulas import formulas_in, set_formula
from ui.window.lessons.passage import Passage
from ui.window.lessons.stage import Stage
from ui.window.parts import WindowParts
from ui.window.theme import appearance
from ui.window.widgets import action_button, button, column, container, label, row, styled
from ui.window.widgets.flow import FlowLayout
from ui.window.widgets.shortcuts import with_keys

_BUTTON_AT = 0.85  # Of the panel's height. The text that leads up to a button stands above it.
_LAYOUT_MS = 50  # The passages take a few turns of the event loop to find their heights.
_FORMULA_SCALE = 1.2  # The formulas' font looks smaller than the text's at the same size.


class LessonPanel(QFrame):
    toggled = Signal()

    def __init__(self, parts: WindowParts) -> None:
        super().__init__()
        self._parts = parts
        self._stage = Stage(parts)
        self.lesson: Lesson | None = None
        self._buttons: list[QPushButton] = []  # The lesson's, once its text is set.
        self._pressed = -1  # The one that was pressed last.
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setAccessibleName("Lesson")
        # A bar that came and went would rewrap the text, which could call for the opposite, without end.
        self._scroll.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._laid_out = QTimer(self, singleShot=True, interval=_LAYOUT_MS)
        self._laid_out.timeout.connect(self._scroll_to_pressed)
        self._back = button("Back", "The previous lesson", lambda: self._turn(-1))
        self._next = button("Next", "The next lesson", lambda: self._turn(1))
        close = button(
            "Close", with_keys("Close the lesson, and get your board and settings back", "Ctrl+W"), self.dismiss
        )
        footer = row(self._back, self._next, None, close)
        styled(self, "card").setLayout(column(self._scroll, footer, margin=6))
        self.setMinimumWidth(260)
        self.hide()
        parts.commands.group = "Learn"
        tip = "Press the lesson's next button, as a presenter's clicker does. After the last comes the next lesson"
        self._steps = (
            parts.commands.add("next-button", "Next Step of the Lesson", "PgDown", partial(self._step, 1), tip),
            parts.commands.add("previous-button", "Previous Step of the Lesson", "PgUp", partial(self._step, -1)),
        )
        self._take(None)
        appearance().changed.connect(self._typeset)

    def open(self, path: Path) -> None:
        lesson = read_lesson(path)
        for each in lesson.buttons:
            try:
                orders.parse(each.orders)
            except InputError as error:
                raise InputError(f"{path.name}, line {each.line}: {error}") from None
        self._take(lesson)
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
        contents = LessonList(built_in_lessons().values())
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
        self._take(None)
        self._parts.workspace.tasks.cancel("lesson")
        self.hide()
        self._stage.clear()
        self.toggled.emit()

    def _take(self, lesson: Lesson | None) -> None:
        self.lesson, self._buttons, self._pressed = lesson, [], -1
        for action in self._steps:
            action.setEnabled(lesson is not None)  # Without a lesson, these keys belong to the timeline.

    def _step(self, by: int) -> None:
        if self.lesson is None or len(self._buttons) != len(self.lesson.buttons):
            return  # Its text is still being set.
        index = self._pressed + by
        if not 0 <= index < len(self._buttons):
            (self._next if by > 0 else self._back).click()
            return
        self._buttons[index].setFocus(Qt.FocusReason.TabFocusReason)
        self._buttons[index].click()
        self._laid_out.start()

    def _scroll_to_pressed(self) -> None:
        if 0 <= self._pressed < len(self._buttons):
            pressed, bar = self._buttons[self._pressed], self._scroll.verticalScrollBar()
            bottom = pressed.mapTo(self._scroll.viewport(), pressed.rect().bottomLeft()).y()
            bar.setValue(bar.value() + bottom - round(_BUTTON_AT * self._scroll.viewport().height()))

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
        index = len(self._buttons)

        def press() -> None:
            self._pressed = index
            self._stage.carry_out(orders.parse(link.orders), folder)

        tip = with_keys("Set the app up for this. A key steps through these buttons", "PgDown")
        self._buttons.append(button(link.label, tip, press, "lesson"))
        return self._buttons[-1]

    def _fill(self, lesson: Lesson, formulas: dict[str, QImage | None]) -> None:
        folder = lesson.path.parent
        widgets: list[QWidget] = []
        self._buttons = []
        for block in lesson.blocks:
            if isinstance(block, str):
                widgets.append(Passage(block, formulas, folder))
            else:
                buttons = [self._button_for(link, folder) for link in block]
                widgets.append(container(FlowLayout(*buttons, centred=True)))
        self._scroll.setWidget(container(column(*widgets, None, margin=2), "sheet"))
        self._laid_out.start()  # Larger type must not lose the lecturer's place.
        chain = [self._scroll, *self._buttons, self._back]
        for before, after in pairwise(chain):
            self.setTabOrder(before, after)
        unread = [formula for formula, image in formulas.items() if image is None]
        if unread:
            self._parts.workspace.notices.complain(f"{lesson.path.name}: the formula ${unread[0]}$ could not be set")
