"""Working through a lesson as its reader does, but without waiting for slow speeds."""

import re

import numpy as np
from driving import click, named

from ui.window.lessons.passage import Passage
from ui.window.models.pace import FLAT_OUT


class Student:
    def __init__(self, app, number):
        self.app, self.pressed = app, set()
        if number <= 10:
            app.press(f"Ctrl+Alt+{number % 10}")
        else:
            app.command(f"Lesson {number}.")
        app.idle()
        self.lesson = app.window.lesson.lesson
        self.text = self.lesson.path.read_text(encoding="utf-8")
        assert self.lesson.title.startswith(f"{number}. ")
        assert not any("$" in passage.toPlainText() for passage in app.window.lesson.findChildren(Passage))

    def press(self, label):
        self.pressed.add(label)
        button = named(self.app.window.lesson, label)
        click(button)
        self.app.idle()
        assert self.app.window.focusWidget() is button
        return self.wait()

    def wait(self):
        """Until the run ends or pauses. Returns the session, or the two that are compared."""
        app = self.app
        sessions = app.pages.compare.sessions if app.pages.name == "compare" else [app.session]
        for session in sessions:
            session.set_rate(FLAT_OUT)
        # In this order: a worker may pause itself between the two questions.
        app.wait(lambda: all(not session.playing and session.settled for session in sessions))
        assert not app.notices.is_problem
        return sessions if len(sessions) > 1 else app.session

    def go_on(self):
        self.app.press("Ctrl+R")
        return self.wait()

    def next_seed(self):
        self.app.press("F6")
        return self.wait()

    def fate(self, label):
        self.press(label)
        return self.app.pages.playground.caption.text()

    @property
    def view(self):
        return self.app.page.views.current

    def table(self, heading):
        """The cells of the rows whose first cell matches."""
        rows = re.findall(rf"^\| {heading} \|(.*)\|$", self.text, re.MULTILINE)
        return np.array([[cell.strip() for cell in row.split("|")] for row in rows])

    def shows_blocks(self, session):
        sizes = np.bincount(session.result.solution)[1:]
        classes = np.repeat(np.arange(len(sizes)), sizes)
        return np.array_equal(self.view.image.image % 128 > 64, classes[:, None] == classes)

    def changing_cells(self, first, last):
        """Those whose guess changes between two iterations of the run on show."""
        samples = self.app.session.run.history.samples.rows
        guesses = samples["guess"][(first <= samples["iteration"]) & (samples["iteration"] <= last)]
        return frozenset(np.flatnonzero(np.ptp(guesses, axis=0)).tolist())
