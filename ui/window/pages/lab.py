"""The Lab: run an experiment, and watch its results come in."""

import threading
import time
from dataclasses import dataclass, field, replace
from datetime import timedelta
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QFileDialog, QGridLayout, QProgressBar, QWidget

from puzzles.cancelling import Cancelled
from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.storage import user_folder
from sudokudr.batch.cluster import ClusterPool
from sudokudr.batch.pools import LocalPool, available_cores
from sudokudr.experiments import EXPERIMENTS, purpose
from sudokudr.experiments.journal import Journal, OtherRevisionError
from sudokudr.experiments.plan import Plan, Record, Request, Summary, Trial
from sudokudr.experiments.report import write_report
from sudokudr.experiments.runner import run_plan
from ui.window.models.workspace import Workspace
from ui.window.opener import Opener
from ui.window.pages.base import Page
from ui.window.pages.lab_form import LabForm
from ui.window.pages.lab_results import LabResults
from ui.window.widgets import button, column, container, described, label
from ui.window.widgets.shortcuts import with_keys

_REFRESH_MS = 500  # Each refresh sums up every run so far.


@dataclass
class _Job:
    """An experiment under way. The task's thread fills it in, and a timer reads it."""

    name: str
    request: Request
    scheduler: str
    fresh: bool
    stop: threading.Event = field(default_factory=threading.Event)
    opened: tuple[Plan, Journal] | None = None
    ended_here: int = 0  # Runs, without those that the results file already held.
    started: float = field(default_factory=time.monotonic)

    def work(self, stale: Cancelled) -> None:
        plan = EXPERIMENTS[self.name](self.request)
        with Journal(user_folder("data") / "results" / f"{self.name}.jsonl", self.fresh) as journal:
            journal.require_same_revisions(plan)
            self.opened = plan, journal
            pool = ClusterPool(self.scheduler) if self.scheduler else LocalPool(available_cores())
            for _ in run_plan(plan, journal, pool, lambda: stale() or self.stop.is_set()):
                self.ended_here += 1

    def time_for(self, runs: int) -> timedelta:
        """Estimate the time for so many runs, at the pace so far. Some run must have ended."""
        seconds_a_run = (time.monotonic() - self.started) / self.ended_here
        return timedelta(seconds=round(runs * seconds_a_run))


def _guide() -> QWidget:
    """Make the guide that stands in for the results until the first run ends."""
    grid = QGridLayout()
    for line, name in enumerate(EXPERIMENTS):
        grid.addWidget(label(name), line, 0)
        grid.addWidget(label(purpose(name), "muted", wrap=True), line, 1)
    grid.setColumnStretch(1, 1)
    grid.setHorizontalSpacing(18)
    title = label("Rerun the paper's experiments", "title")
    advice = "Choose one and press Start. A sample takes about two minutes; the charts fill in as runs end."
    return container(column(title, label(advice, wrap=True), grid, None, margin=18), "card")


class LabPage(Page):
    def __init__(self, workspace: Workspace, opener: Opener) -> None:
        super().__init__()
        self._workspace = workspace
        self._job: _Job | None = None
        self._fresh_start_offer = ""
        self.start = button(
            "Start", with_keys("Start or stop. A stopped experiment resumes", "Ctrl+R"), self.toggle, "primary"
        )
        self.export = button("Export…", "Write the tables as CSV and the figures for print", self._export)
        self.form = LabForm(workspace, opener, self.start, self.export)
        self.results = LabResults()
        self.about = label(role="muted", wrap=True)
        self.progress = described(QProgressBar(), "Progress")
        self._guide = _guide()
        below = container(column(self._guide, self.results))
        self.setLayout(column(self.form, self.about, self.progress, below, grow=below))
        self.first = self.start
        self._timer = QTimer(self, interval=_REFRESH_MS)
        self._timer.timeout.connect(self._refresh)
        self.form.name.currentIndexChanged.connect(self._clear)
        self.results.chosen.connect(self._open)
        self._clear()

    @property
    def running(self) -> bool:
        return self._workspace.tasks.busy("lab")

    def toggle(self) -> None:
        if self._job and self.running:
            self._job.stop.set()
        else:
            self._begin(fresh=False)

    def _begin(self, fresh: bool) -> None:
        with self._workspace.notices.catching():
            scheduler = self.form.scheduler.text().strip()
            job = _Job(self.form.name.currentData(), self.form.request(), scheduler, fresh)
            self._clear()
            self._job = job
            self._workspace.notices.clear()
            self._workspace.tasks.start("lab", job.work, lambda _: self._refresh(), self._fail)
            self._timer.start()
            self._refresh()

    def _fail(self, error: InputError) -> None:
        notices = self._workspace.notices
        if isinstance(error, OtherRevisionError):
            text = f"{error}. A fresh start keeps that file under another name."
            notices.complain(text, ("Start afresh", lambda: self._begin(fresh=True)))
            self._fresh_start_offer = text
        else:
            notices.complain(str(error))
        self._refresh()

    def _clear(self) -> None:
        self._workspace.notices.withdraw(self._fresh_start_offer)  # It was for the experiment before.
        self._job = None
        self.about.setText(purpose(self.form.name.currentData()))
        self._show_results([], Summary())
        self.progress.hide()
        self.export.setEnabled(False)

    def _show_results(self, records: list[Record], summary: Summary) -> None:
        self._guide.setVisible(not records)
        self.results.setVisible(bool(records))
        self.results.show_results(records, summary)

    def _refresh(self) -> None:
        self.start.setText("Stop" if self.running else "Start")
        self.form.lock(self.running)
        if not self.running:
            self._timer.stop()
        job = self._job
        if job is None or job.opened is None:
            return
        if self.running and not self.isVisible():
            return
        plan, journal = job.opened
        records = journal.records(plan)
        if len(records) != len(self.results.records):
            self._show_results(records, plan.summarize(records))
        remarks = [purpose(job.name), *plan.notes, *journal.warnings[:1]]
        if journal.kept_as:
            remarks.append(f"The earlier results are kept as {journal.kept_as}.")
        self.about.setText(" ".join(remarks))
        estimate = ""
        if self.running and job.ended_here > 0:
            estimate = f", about {job.time_for(len(plan.trials) - len(records))} left"
        self.progress.setRange(0, len(plan.trials))
        self.progress.setValue(len(records))
        self.progress.setFormat(f"%v of %m runs{estimate}")
        self.progress.show()
        self.export.setEnabled(bool(records))

    def _open(self, trial: Trial) -> None:
        """Open a trial's run with its history. The same puzzle, settings and seed give the same run."""
        outcome = next(record.outcome for record in self.results.records if record.trial is trial)
        usual = trial.settings.policy.kind.default_limit
        limit = outcome.iterations if outcome.status == "stopped" else max(outcome.iterations, usual)
        self._workspace.show(Sheet(trial.puzzle))
        self._workspace.session.configure(replace(trial.settings, time_limit=None, max_iterations=limit))
        self._workspace.start(hurry=True)

    def _export(self) -> None:
        workspace = self._workspace
        job = self._job
        records = self.results.records
        folder = QFileDialog.getExistingDirectory(self, "Export to this folder", workspace.store.get("folder", ""))
        if folder and job and job.opened:
            plan, _ = job.opened
            summary = plan.summarize(records)
            workspace.exports.write(
                workspace.exports.begin(Path(folder, f"{job.name}-*")),
                partial(write_report, Path(folder), job.name, records, summary),
                lambda: workspace.notices.say(f"The tables and figures are in {folder}"),
            )
