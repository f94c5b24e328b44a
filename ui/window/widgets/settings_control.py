"""The toolbar's controls for a run's settings. Whatever has no control on show is named on the Settings button."""

from functools import partial
from typing import Any

from PySide6.QtCore import QObject, QSize, Qt, Signal
from PySide6.QtWidgets import QComboBox, QWidget

from sudokudr import auto
from sudokudr.formulations import FORMULATIONS
from sudokudr.own.loading import offered
from sudokudr.settings import NO_OFFSET
from ui.window.models.session import Session
from ui.window.widgets import ParameterSpin, choose, combo, container, label, row, signals_blocked
from ui.window.widgets.labels import SteadyButton
from ui.window.widgets.settings_form import ask_for_settings, rule_combo, seed_spin
from ui.window.widgets.toolbar import Fold

_METHOD_CHARACTERS = 13  # “Auto: adaptive” fits. The list is as wide as its longest entry.
_SUMMARY_CHARACTERS = 28
_RATES_ON_SHOW = 2  # The formulation's first ones. The form has them all.


class _ParameterField(QWidget):
    """A symbol and a number. `name` says which parameter it shows now, and is empty if it shows none."""

    def __init__(self) -> None:
        super().__init__()
        self.name = ""
        self.symbol, self.spin = label(""), ParameterSpin()
        self.setLayout(row(self.symbol, self.spin))


class _Summary(SteadyButton):
    def sizeHint(self) -> QSize:
        """Ask for the room that its words need, so that controls at their defaults fold away first."""
        words = self.accessibleDescription()[:_SUMMARY_CHARACTERS]
        width = self.fontMetrics().horizontalAdvance(words) + self.fontMetrics().height()
        return super().sizeHint().expandedTo(QSize(width, 0))


def _fill(box: QComboBox, titles: dict[str, str], first: int = 0) -> None:
    """Replace the entries from `first` on, if they differ."""
    if titles != {box.itemData(index): box.itemText(index) for index in range(first, box.count())}:
        while box.count() > first:
            box.removeItem(first)
        for name, title in titles.items():
            box.addItem(title, name)
    box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + box.fontMetrics().height())


class SettingsControl(QObject):
    changed = Signal()  # Its parts may need other room.

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        tip = "The method: how the puzzle is turned into sets. Auto picks one for each puzzle"
        self.method = combo("Method", tip, [("Auto", auto.AUTO)])
        self.method.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.method.setMinimumContentsLength(_METHOD_CHARACTERS)
        self.rule = rule_combo(session.settings.policy.updates)
        self._of_rule, *self._rates = self._fields = [_ParameterField() for _ in range(1 + _RATES_ON_SHOW)]
        self.seed = seed_spin()
        self.seed.setMaximumWidth(80)
        self.summary = _Summary("Settings")
        self.summary.clicked.connect(lambda: ask_for_settings(self.summary.window(), session))
        self._groups: dict[str, list[QWidget]] = {
            "rule": [self.rule],
            "of rule": [self._of_rule],
            "seed": [container(row(label("Seed"), self.seed))],
            "rates": [*self._rates],
        }
        self._folded: set[str] = set()
        self.parts: list[QWidget] = [self.method, *(part for group in self._groups.values() for part in group)]
        self.parts.append(self.summary)
        self.folds: list[Fold] = [self._list_rules, self._fold_usual_rule]
        self.folds += [partial(self._fold, name) for name in ("rates", "seed", "rule", "of rule")]
        self.method.currentIndexChanged.connect(self._take_method)
        self.rule.currentIndexChanged.connect(lambda: self._change(update=self.rule.currentData()))
        self.seed.valueChanged.connect(lambda seed: self._change(seed=seed, offset=NO_OFFSET, x0=None))
        for field in self._fields:
            field.spin.valueChanged.connect(partial(self._take_number, field))
        session.setup.settings_changed.connect(self._show)
        self._show()

    def spin_for(self, name: str) -> ParameterSpin:
        return next(field.spin for field in self._fields if field.name == name)

    def _fold(self, name: str, is_folded: bool) -> None:
        for part in self._groups[name]:
            is_unused = isinstance(part, _ParameterField) and not part.name
            part.setHidden(is_folded or is_unused)
        self._folded = self._folded | {name} if is_folded else self._folded - {name}
        self._sum_up()

    def _list_rules(self, in_short: bool) -> None:
        settings = self._session.settings
        rules = settings.policy.updates
        with signals_blocked(self.rule):
            _fill(self.rule, {rule.name: rule.name.upper() if in_short else rule.title for rule in rules})
            for index, rule in enumerate(rules):
                self.rule.setItemData(index, f"{rule.title}: {rule.formula}", Qt.ItemDataRole.ToolTipRole)
            choose(self.rule, settings.update)
        metrics = self.rule.fontMetrics()  # Qt's own hint follows the entries only some events later.
        widest = max(metrics.horizontalAdvance(self.rule.itemText(index)) for index in range(len(rules)))
        self.rule.setFixedWidth(widest + 2 * metrics.height())

    def _fold_usual_rule(self, is_folded: bool) -> None:
        self._fold("rule", is_folded and self._session.settings.is_dr)

    def _take_method(self) -> None:
        """Switch to the chosen method, with its own best λ. The rule, the seed and the user's limits stay."""
        name = self.method.currentData()
        if name == auto.AUTO:
            self._session.leave_method_to_auto()
        else:
            self._session.take_method(name)

    def _take_number(self, field: _ParameterField, value: float) -> None:
        """Set a parameter. As on the command line, a setting that only this method has decides for it."""
        self._change(pin_method=field in self._rates, parameters={field.name: value})

    def _change(self, pin_method: bool = False, **values: Any) -> None:
        self._session.configure(self._session.settings.changed(branches=(), **values), pin_method)

    def _show(self) -> None:
        settings, automatic = self._session.settings, self._session.setup.automatic
        policy = settings.policy
        names = [policy.update.keyword, *settings.rates, *[""] * _RATES_ON_SHOW]
        with signals_blocked(self.method, self.seed, *(field.spin for field in self._fields)):
            self._list_methods(settings.formulation)
            self.method.setItemText(0, f"Auto: {settings.formulation}" if automatic else "Auto")
            choose(self.method, auto.AUTO if automatic else settings.formulation)
            for field, name in zip(self._fields, names, strict=False):
                field.name = name
                if name:
                    field.symbol.setText(policy.parameters[name].symbol)
                    field.spin.show_parameter(policy.parameters[name], settings.values[name])
            self.seed.setValue(min(settings.seed, self.seed.maximum()))
        self._list_rules(in_short=False)
        self.changed.emit()

    def _list_methods(self, in_use: str) -> None:
        """List the methods after Auto. A file's earlier text is listed only while a run of it is on show."""
        titles = {name: FORMULATIONS[name].title for name in offered()}
        titles.setdefault(in_use, f"{FORMULATIONS[in_use].title}, earlier text")
        _fill(self.method, titles, first=1)

    def _sum_up(self) -> None:
        """Say what differs from the defaults, and has no control on show."""
        settings, policy = self._session.settings, self._session.settings.policy
        unfolded = [part for name, parts in self._groups.items() if name not in self._folded for part in parts]
        on_show = {part.name for part in unfolded if isinstance(part, _ParameterField)}
        if settings.digits:
            on_show.add("projection")  # It is always exact then.
        words = [policy.update.title] if "rule" in self._folded and not settings.is_dr else []
        words += [text for name, text in settings.departures().items() if name not in on_show]
        others = [
            (f"seed {settings.seed}", "seed" in self._folded and settings.seed != 0),
            (settings.offset_in_words, any(settings.offset)),
            (settings.start_in_words, settings.x0 is not None),
            (f"{settings.digits} digits", bool(settings.digits)),
            (f"limit {settings.max_iterations:,}", settings.max_iterations != policy.kind.default_limit),
            (f"{settings.time_limit or 0:g} s", bool(settings.time_limit)),
        ]
        words += [text for text, is_unusual in others if is_unusual]
        words += [branch.describe() for branch in settings.branches]
        self.summary.show_text(" · ".join(words) or "Settings…", "Change any setting of the run")
        self.summary.updateGeometry()
