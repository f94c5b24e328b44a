"""Several parts rearrange themselves by their size. That must never change their size in turn."""

import pytest
from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QApplication
from student import Student

MOST_RESIZES = 30


class ResizeCounter(QObject):
    """It hides a widget that never comes to rest, since the test would else hang."""

    count = 0

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Resize:
            self.count += 1
            if self.count > MOST_RESIZES:
                watched.hide()
        return False


@pytest.mark.slow
@pytest.mark.parametrize("presenting", [False, True])
@pytest.mark.parametrize("with_lesson", [False, True])
def test_the_views_come_to_rest_at_every_size(app, with_lesson, presenting):
    counter = ResizeCounter()
    app.page.views.installEventFilter(counter)
    if with_lesson:
        Student(app, 5).press("A jigsaw")
    app.press(*["F8"] * presenting)
    for width in range(1000, 1400, 50):
        for height in (520, 560, 600, 720):
            counter.count = 0
            app.window.resize(width, height)
            for _ in range(3):
                QApplication.processEvents()
            assert counter.count <= MOST_RESIZES, (width, height)


def test_what_a_pane_holds_has_no_say_in_its_size(app):
    sizes = app.page.down.sizes()
    for label in (app.page.views.current.caption, app.page.timeline.caption):
        label.set_lines(40)
        for _ in range(5):  # Each layout asks the one around it in turn.
            QApplication.processEvents()
        assert app.page.down.sizes() == sizes
