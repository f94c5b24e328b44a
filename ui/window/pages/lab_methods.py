"""The Lab's boxes to tick: methods and update rules for a sweep, and the user's own methods for any experiment."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QCheckBox

from sudokudr.formulations import FORMULATIONS
from sudokudr.own import loading
from sudokudr.own.adapter import OWN_STEP
from sudokudr.updates import UPDATES
from ui.window.models.session import Session
from ui.window.widgets import container, described, label
from ui.window.widgets.flow import FlowLayout


def _rules_of(formulations: list[str]) -> set[str]:
    return {rule.name for name in formulations for rule in FORMULATIONS[name].updates()}


class MethodBoxes(QObject):
    changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        names = loading.built_in()
        self.built_in = {name: described(QCheckBox(name), name, FORMULATIONS[name].title) for name in names}
        self.built_in["reduced"].setChecked(True)
        rules = (*UPDATES.values(), OWN_STEP)
        self.rules = {rule.name: described(QCheckBox(rule.title), rule.title, rule.formula) for rule in rules}
        for name in ("dr", OWN_STEP.name):
            self.rules[name].setChecked(True)
        for box in (*self.built_in.values(), *self.rules.values()):
            box.toggled.connect(self.changed)
        self._own: dict[str, QCheckBox] = {}  # By the file's path, so that a tick outlasts an edit.
        self._flow = FlowLayout(label("Also run"))
        self.own_row = container(self._flow)
        session.setup.settings_changed.connect(self.follow_files)

    def ticked(self) -> list[str]:
        return [name for name, box in self.built_in.items() if box.isChecked()] + self.ticked_own()

    def ticked_rules(self) -> list[str]:
        """Return the ticked rules that some ticked method can take."""
        return [name for name, box in self.rules.items() if box.isChecked() and name in _rules_of(self.ticked())]

    def ticked_own(self) -> list[str]:
        return [source.name for source in loading.newest_sources() if self._own[source.path].isChecked()]

    def follow_files(self) -> None:
        for source in loading.newest_sources():
            if source.path not in self._own:
                self._add_box(source.path)
        self.own_row.setVisible(bool(self._own))
        self.rules[OWN_STEP.name].setVisible(OWN_STEP.name in _rules_of(loading.offered()))
        self.changed.emit()

    def _add_box(self, path: str) -> None:
        file = Path(path).name
        box = described(QCheckBox(file.replace("&", "&&")), file, f"Your own method, from {path}")
        box.setChecked(True)
        box.toggled.connect(self.changed)
        self._own[path] = box
        self._flow.addWidget(box)
