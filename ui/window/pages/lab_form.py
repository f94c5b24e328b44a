"""What to run in the Lab."""

import os
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QFileDialog, QFrame, QLineEdit, QWidget

from puzzles.errors import InputError
from sudokudr.experiments import EXPERIMENTS, intervals
from sudokudr.experiments.plan import Request
from sudokudr.experiments.sweep import policies_of
from sudokudr.parameters import Parameter
from ui.window.models.workspace import Workspace
from ui.window.opener import Opener
from ui.window.pages.lab_axes import AxisField
from ui.window.pages.lab_methods import MethodBoxes
from ui.window.widgets import LARGEST, button, column, combo, container, described, label, row, spin
from ui.window.widgets.flow import FlowLayout

_MOST_SWEPT = 1000  # Puzzles. They are read on the GUI thread, and the summary is redrawn as they end.


class LabForm(QFrame):
    def __init__(self, workspace: Workspace, opener: Opener, start: QWidget, export: QWidget) -> None:
        super().__init__()
        self._workspace = workspace
        self._opener = opener
        self.name = combo("Experiment", "Which experiment to run", [(name, name) for name in EXPERIMENTS])
        self.full = described(
            QCheckBox("The paper's full size"), "Full size", "Can take days; it resumes where it stopped"
        )
        tip = "The address of a Dask scheduler. Leave it empty to use this computer's cores"
        self.scheduler = described(QLineEdit(placeholderText="Dask scheduler"), "Dask scheduler", tip)
        self._folder = button("Folder…", "Choose the folder that holds the DIMACS graphs", self._choose_folder)
        choices = [("The puzzle on the board", False), ("The open collection", True)]
        self.puzzles = combo("Puzzles", "What to sweep over", choices)
        self.methods = MethodBoxes(workspace.session)
        self.axes = (AxisField("first", "lam"), AxisField("second", ""))
        self.starts = spin("Starts", "Random starts for each puzzle and setting", 1, 1000, intervals.FEWEST)
        self.limit = spin("Iteration limit", "A run that needs more counts as unsolved", 0, LARGEST)
        self.limit.setSpecialValueText("usual")
        numbers = container(row(label("Starts"), self.starts, label("Limit"), self.limit))
        what = FlowLayout(*self.methods.built_in.values(), container(row(label("by"), *self.methods.rules.values())))
        over = FlowLayout(self.puzzles, container(row(label("Vary"), self.axes[0])), self.axes[1], numbers)
        self._sweep = container(column(container(what), container(over)))
        self._inputs = (self.name, self.full, self.scheduler, self._folder, self._sweep, self.methods.own_row)
        top = container(FlowLayout(start, self.name, self.full, self._folder, self.scheduler, export))
        self.setLayout(column(top, self._sweep, self.methods.own_row))
        self.name.currentIndexChanged.connect(self._adapt)
        self.methods.changed.connect(self._offer_parameters)
        self.methods.follow_files()
        self._adapt()

    def lock(self, locked: bool) -> None:
        for widget in self._inputs:
            widget.setEnabled(not locked)

    def request(self) -> Request:
        name = self.name.currentData()
        if name == "sweep":
            return self._sweep_request()
        folder = self._dimacs_folder()
        if name == "dimacs" and not folder:
            raise InputError("Press Folder… first, and choose the folder that holds the DIMACS graphs.")
        return Request(full=self.full.isChecked(), folder=Path(folder), guests=self.methods.ticked_own())

    def _dimacs_folder(self) -> str:
        data = os.environ.get("SUDOKUDR_DATA")
        default = str(Path(data, "dimacs")) if data else ""
        return self._workspace.store.get("dimacs", default)

    def _sweep_request(self) -> Request:
        axes = [field.axis() for field in self.axes]
        methods, updates = self.methods.ticked(), self.methods.ticked_rules()
        collection = self._opener.collection
        whole = self.puzzles.currentData()
        if not methods or not updates:
            raise InputError("Tick at least one method and one update rule.")
        if whole and not 0 < collection.count_so_far() <= _MOST_SWEPT:
            raise InputError(f"Open a collection of up to {_MOST_SWEPT:,} puzzles first.")
        puzzles = list(collection) if whole else [self._workspace.desk.puzzle]
        return Request(
            starts=self.starts.value(),
            max_iterations=self.limit.value() or None,
            formulations=methods,
            updates=updates,
            axes=axes,
            puzzles=puzzles,
        )

    def _offer_parameters(self) -> None:
        """Offer the parameters that some ticked method has."""
        parameters: dict[str, Parameter] = {}
        for policy in policies_of(self.methods.ticked(), self.methods.ticked_rules()):
            parameters |= {name: each for name, each in policy.parameters.items() if name not in parameters}
        for field in self.axes:
            field.offer(parameters)

    def _adapt(self) -> None:
        name = self.name.currentData()
        self._sweep.setVisible(name == "sweep")
        self.full.setVisible(name != "sweep")
        self._folder.setVisible(name == "dimacs")

    def _choose_folder(self) -> None:
        store = self._workspace.store
        if folder := QFileDialog.getExistingDirectory(self, "The folder of DIMACS graphs", store.get("dimacs", "")):
            store.put(dimacs=folder)
