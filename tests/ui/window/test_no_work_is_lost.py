"""Whatever a person does in whichever order, the real windows agree with a plain reference of their documents."""

import os
import shutil
import time
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule, run_state_machine_as_test
from PySide6.QtCore import QEvent, QMimeData
from PySide6.QtWidgets import QApplication

from puzzles.collection import Sheet
from puzzles.formats import native
from puzzles.play.library import Library
from sudokudr import load
from ui.window.main_window import MainWindow
from ui.window.store import Store

PUZZLES = {name: load(name)[0] for name in ("nasty", "size4:1", "queens:4")}
names = st.sampled_from(list(PUZZLES))
places = st.integers(0, 2)  # Among a puzzle's first empty cells.
digits = st.integers(1, 4)


def cell_at(name, place):
    return [cell for cell, given in enumerate(PUZZLES[name].givens) if not given][place]


def work_on(sheet):
    entries = {("digit", cell): entry for cell, entry in enumerate(sheet.entries) if entry}
    return entries | {("color", cell, tint): True for cell, tints in enumerate(sheet.tints) for tint in tints}


@dataclass(eq=False)
class Reference:
    """A document as a list of states, with a finger on the present one."""

    name: str
    states: list = field(default_factory=lambda: [{}])
    finger: int = 0

    @property
    def work(self):
        return self.states[self.finger]


class Person(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.folder = Path(os.environ["SUDOKUDR_HOME"]) / "data"
        shutil.rmtree(self.folder, ignore_errors=True)
        self.kept = []  # The one that was played last is first.
        self.looked_at = {name: Reference(name) for name in PUZZLES}
        self.windows = [MainWindow(Store())]
        self.shown = [self.looked_at["nasty"]]
        self.before_lesson = {}

    def teardown(self):
        for window in self.windows:
            window.close()
            window.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    @property
    def workspace(self):
        return self.windows[0].workspace

    def wait_for_reader(self):
        while self.workspace.tasks.busy("open"):
            QApplication.processEvents()
            time.sleep(0.001)

    def found(self, name):
        return next((each for each in self.kept if each.name == name), self.looked_at[name])

    def keep(self, reference, first):
        if reference is self.looked_at[reference.name]:
            self.looked_at[reference.name] = Reference(reference.name)
        others = [each for each in self.kept if each is not reference]
        self.kept = [reference, *others] if first else [*others, reference]

    @rule(name=names)
    def open(self, name):
        self.windows[0].opener.open(name)
        self.wait_for_reader()
        self.shown[0] = self.found(name)

    @rule(name=names, place=places, digit=digits)
    def paste_with_an_entry(self, name, place, digit):
        cell = cell_at(name, place)
        entries = tuple(digit if each == cell else 0 for each in range(len(PUZZLES[name].givens)))
        data = QMimeData()
        data.setText(native.write([Sheet(PUZZLES[name], entries)]))
        self.windows[0].opener.take(data)
        self.wait_for_reader()
        pasted = Reference(name, [{("digit", cell): digit}])
        begun = [each for each in self.kept if each.name == name and each.work]
        if all(each.work != pasted.work for each in begun):
            self.keep(pasted, first=not begun)
        self.shown[0] = begun[0] if begun else pasted

    @rule(place=places, digit=digits, pen=st.sampled_from(["digit", "color"]))
    def move(self, place, digit, pen):
        reference = self.shown[0]
        cell = cell_at(reference.name, place)
        self.workspace.focus.set(cell=cell)
        self.workspace.editor.write(digit, pen)
        key, value = (("digit", cell), digit) if pen == "digit" else (("color", cell, digit), True)
        work = {each: old for each, old in reference.work.items() if each != key}
        if reference.work.get(key) != value:
            work[key] = value
        reference.finger += 1
        reference.states[reference.finger :] = [work]
        self.keep(reference, first=True)

    @rule(back=st.booleans())
    def undo_or_redo(self, back):
        reference = self.shown[0]
        self.workspace.desk.undo() if back else self.workspace.desk.redo()
        finger = reference.finger + (-1 if back else 1)
        if 0 <= finger < len(reference.states):
            reference.finger = finger
            self.keep(reference, first=True)

    @rule()
    def go_to_the_other_window(self):
        if len(self.windows) == 1:
            self.windows.append(MainWindow(Store()))
            self.shown.append(self.shown[0])
        self.windows.reverse()
        self.shown.reverse()

    @precondition(lambda self: self.windows[0] not in self.before_lesson)
    @rule(name=names)
    def press_a_lessons_button(self, name):
        self.windows[0].lesson._stage.carry_out({"puzzle": name}, self.folder)
        self.wait_for_reader()
        self.before_lesson[self.windows[0]] = self.shown[0], self.workspace.desk.sheet
        self.shown[0] = self.found(name)

    @precondition(lambda self: self.windows[0] in self.before_lesson)
    @rule()
    def close_the_lesson(self):
        before, lessons_sheet = self.before_lesson.pop(self.windows[0])
        if self.workspace.desk.sheet == lessons_sheet:
            self.shown[0] = before
        self.windows[0].lesson.dismiss()

    @rule()
    def relaunch(self):
        self.windows[0].close()
        self.windows[0].deleteLater()
        self.windows[0] = MainWindow(Store())

    @invariant()
    def the_windows_and_the_disk_agree_with_the_reference(self):
        for window in self.windows:
            assert window.workspace.autosave.now()
        for window, reference in zip(self.windows, self.shown, strict=True):
            sheet = window.workspace.desk.sheet
            assert (sheet.puzzle, work_on(sheet)) == (PUZZLES[reference.name], reference.work)
        library = Library(self.folder)
        stored = [library.sheet(summary.id) for summary in library.summaries()]
        library.close()
        assert Counter((sheet.puzzle, frozenset(work_on(sheet).items())) for sheet in stored) == Counter(
            (PUZZLES[each.name], frozenset(each.work.items())) for each in self.kept
        )


@pytest.mark.slow
def test_no_order_of_actions_loses_work(launch):
    run_state_machine_as_test(Person, settings=settings(max_examples=10, stateful_step_count=30))
