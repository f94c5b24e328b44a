"""The toolbar's controls for a run's settings. Whatever has no control on show is named on the Settings button."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QComboBox, QWidget

from sudokudr import choosing
from sudokudr.formulations import FORMULATIONS
from sudokudr.own.loading import offered
from sudokudr.settings import NO_OFFSET, Settings
from ui.window.models.session import Session
from ui.window.widgets import choose, combo, container, label, lambda_spin, row, signals_blocked
from ui.window.widgets.labels import SteadyButton
from ui.window.widgets.settings_form import ask_for_settings, branch_in_words, rate_spin, seed_spin
from ui.window.widgets.toolbar import Fold

_METHOD_CHARACTERS = 13  # “Auto: adaptive” fits. The list is as wide as its longest entry.


class SettingsControl(QObject):
    changed = Signal()  # Its parts may need other room.

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        tip = "The method: how the puzzle is turned into sets. Auto picks one for each puzzle"
        self.method = combo("Method", tip, [("Auto", choosing.AUTO)])
        self.method.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.method.setMinimumContentsLength(_METHOD_CHARACTERS)
        self.lam, self.seed = lambda_spin(session.settings.lam), seed_spin()
        self.gamma, self.delta = rate_spin("gamma"), rate_spin("delta")
        self.seed.setMaximumWidth(80)
        self.summary = SteadyButton("Settings")
        self.summary.clicked.connect(lambda: ask_for_settings(self.summary.window(), session))
        self._groups = {
            "lam": container(row(label("λ"), self.lam)),
            "seed": container(row(label("Seed"), self.seed)),
            "rates": container(row(label("γ"), self.gamma, label("δ"), self.delta)),
        }
        self._folded: set[str] = set()
        self.parts: list[QWidget] = [self.method, *self._groups.values(), self.summary]
        self.folds: list[Fold] = [partial(self._fold, name) for name in ("rates", "seed", "lam")]
        self.method.currentIndexChanged.connect(self._take_method)
        self.lam.valueChanged.connect(lambda lam: self._change(lam=lam))
        self.seed.valueChanged.connect(lambda seed: self._change(seed=seed, offset=NO_OFFSET))
        # As on the command line, a setting that only this method has decides for it.
        self.gamma.valueChanged.connect(lambda gamma: self._change(pin_method=True, gamma=gamma))
        self.delta.valueChanged.connect(lambda delta: self._change(pin_method=True, delta=delta))
        session.setup.settings_changed.connect(self._show)
        self._show()

    def _fold(self, name: str, is_folded: bool) -> None:
        is_hidden = is_folded or (name == "rates" and not self._session.settings.rates)
        self._groups[name].setHidden(is_hidden)
        self._folded = self._folded | {name} if is_folded else self._folded - {name}
        self._sum_up()

    def _take_method(self) -> None:
        """Each method comes with its own best λ. The seed stays, and so do limits that the user has set."""
        name, old = self.method.currentData(), self._session.settings
        if name == choosing.AUTO:
            self._session.leave_method_to_auto()
        elif name == old.formulation:
            self._session.configure(old, pin_method=True)
        else:
            limit = None if old.max_iterations == FORMULATIONS[old.formulation].default_limit else old.max_iterations
            settings = Settings(formulation=name, seed=old.seed, max_iterations=limit, time_limit=old.time_limit)
            self._session.configure(settings, pin_method=True)

    def _change(self, pin_method: bool = False, **values: Any) -> None:
        self._session.configure(replace(self._session.settings, branches=(), **values), pin_method)

    def _show(self) -> None:
        settings, automatic = self._session.settings, self._session.setup.automatic
        with signals_blocked(self.method, self.lam, self.gamma, self.delta, self.seed):
            self._list_methods(settings.formulation)
            self.method.setItemText(0, f"Auto: {settings.formulation}" if automatic else "Auto")
            choose(self.method, choosing.AUTO if automatic else settings.formulation)
            self.lam.setValue(settings.lam)
            self.gamma.setValue(settings.gamma or 0)
            self.delta.setValue(settings.delta or 0)
            self.seed.setValue(min(settings.seed, self.seed.maximum()))
        self.changed.emit()

    def _list_methods(self, in_use: str) -> None:
        """They follow Auto. A file's earlier text is listed only while a run of it is on show."""
        box = self.method
        titles = {name: FORMULATIONS[name].title for name in offered()}
        titles.setdefault(in_use, f"{FORMULATIONS[in_use].title}, earlier text")
        if titles != {box.itemData(index): box.itemText(index) for index in range(1, box.count())}:
            while box.count() > 1:
                box.removeItem(1)
            for name, title in titles.items():
                box.addItem(title, name)
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + box.fontMetrics().height())

    def _sum_up(self) -> None:
        settings = self._session.settings
        usual = Settings(formulation=settings.formulation)
        candidates = [
            (f"λ {settings.lam:g}", "lam" in self._folded and settings.lam != usual.lam),
            (f"γ {settings.gamma or 0:g}", "rates" in self._folded and settings.gamma != usual.gamma),
            (f"δ {settings.delta or 0:g}", "rates" in self._folded and settings.delta != usual.delta),
            (f"θ {settings.threshold or 0:g}", settings.threshold != usual.threshold),
            (f"β {settings.boost or 0:g}", settings.boost != usual.boost),
            (f"seed {settings.seed}", "seed" in self._folded and settings.seed != usual.seed),
            (settings.offset_in_words, any(settings.offset)),
            (settings.operator, settings.operator != usual.operator),
            (settings.projection, settings.projection != usual.projection and not settings.digits),
            (f"{settings.digits} digits", bool(settings.digits)),
            (f"limit {settings.max_iterations:,}", settings.max_iterations != usual.max_iterations),
            (f"{settings.time_limit or 0:g} s", bool(settings.time_limit)),
        ]
        words = [text for text, is_unusual in candidates if is_unusual] + list(map(branch_in_words, settings.branches))
        self.summary.show_text(" · ".join(words) or "Settings…", "Change any setting of the run")
