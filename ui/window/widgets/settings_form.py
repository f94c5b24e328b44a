"""The form with every setting of a run."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtWidgets import QCheckBox, QComboBox, QSpinBox, QWidget

from sudokudr.settings import NO_OFFSET, Settings
from sudokudr.updates import Update
from ui.window.models.session import Session
from ui.window.widgets import (
    LARGEST,
    ParameterSpin,
    choose,
    combo,
    described,
    number_field,
    read_number,
    signals_blocked,
    spin,
)
from ui.window.widgets.dialogs import ask

_MOST_DIGITS = 15
_OPERATORS = {"c1c2": "C1, C2", "c2c1": "C2, C1", "product": "Product"}


def seed_spin(value: int = 0) -> QSpinBox:
    tip = "The seed of the random start: the same seed gives the same run"
    return spin("Seed", tip, 0, LARGEST, min(value, LARGEST))


def rule_combo(rules: Sequence[Update]) -> QComboBox:
    tip = "The update rule: how the next x is made from the two projections"
    return combo("Update rule", tip, [(rule.title, rule.name) for rule in rules])


def _ticked(text: str, name: str, tip: str) -> QCheckBox:
    box = described(QCheckBox(text), name, tip)
    box.setChecked(True)
    return box


class _SettingsForm:
    """The form of settings. Only the fields that the user changes are taken, so that no field rounds a setting."""

    def __init__(self, parent: QWidget, session: Session) -> None:
        self._session = session
        self._old = self._draft = old = session.settings  # The draft has the rule and the operator that are chosen.
        self._rule = rule_combo(old.policy.updates)
        self._operator = combo("Operator", "Which set is projected onto first. Each comes with its own best λ")
        self._of_rule = ParameterSpin()
        self._rates = {name: ParameterSpin(old.policy.parameters[name], rate) for name, rate in old.rates.items()}
        self._seed = seed_spin(old.seed)
        tip = "A run stops here, and can be kept going"
        self._limit = spin("Iteration limit", tip, 0, LARGEST, min(old.max_iterations, LARGEST))
        self._seconds = number_field("Time limit", "In seconds", old.time_limit)
        tip = "Round every step to so many significant digits"
        self._digits = spin("Digits", tip, 0, _MOST_DIGITS, old.digits or 0)
        self._digits.setSpecialValueText("all")
        tip = "Follow the leading eigenvectors from step to step; much faster than the exact projection onto C2"
        self._tracked = described(QCheckBox("Tracked projection"), "Tracked projection", tip)
        tip = "Untick it to drop this branch"
        self._branches = {branch: _ticked(f"Branch {branch.describe()}", "Branch", tip) for branch in old.branches}
        start = old.start_in_words if old.x0 else old.offset_in_words
        tip = "Untick it to go back to the start of the seed"
        self._starts = [_ticked(start.capitalize(), "Offset", tip)] if old.x0 or any(old.offset) else []
        self._numbers: dict[str, Any] = {**self._rates, "seed": self._seed, "max_iterations": self._limit}
        self._shown = {name: field.value() for name, field in self._numbers.items()}

        fields = [self._rule, self._operator, self._of_rule, *self._numbers.values(), self._seconds, self._digits]
        fields += [self._tracked, *self._starts, *self._branches.values()]
        intro = f"These are for {old.formulation}. A change starts the run anew."
        defaults = ("Defaults", session.restore_defaults)
        # The form's functions are all that keeps this object alive.
        self._form = ask(parent, "Settings", intro, fields, "Set", lambda: self._accept(), other=defaults)
        self._rule.currentIndexChanged.connect(lambda: self._show(update=self._rule.currentData()))
        self._operator.currentIndexChanged.connect(lambda: self._show(operator=self._operator.currentData()))
        self._show()

    def _show(self, **changes: Any) -> None:
        """Update the fields that depend on the rule and the operator."""
        self._draft = draft = self._draft.changed(**changes)
        policy = draft.policy
        with signals_blocked(self._rule, self._operator):
            choose(self._rule, draft.update)
            self._operator.clear()
            for name in policy.operators:
                self._operator.addItem(_OPERATORS[name], name)
            choose(self._operator, draft.operator)
        self._operator.setEnabled(len(policy.operators) > 1)
        self._form.setRowVisible(self._of_rule, bool(policy.update.keyword))
        if keyword := policy.update.keyword:
            self._of_rule.show_parameter(policy.parameters[keyword], draft.values[keyword])
            self._form.labelForField(self._of_rule).setProperty("text", self._of_rule.accessibleName())
        self._shown_of_rule = self._of_rule.value()
        self._digits.setEnabled(policy.takes_digits)
        self._tracked.setEnabled("tracked" in policy.projections)
        if "operator" not in changes:
            self._tracked.setChecked(draft.projection == "tracked")
        for branch, box in self._branches.items():
            box.setEnabled(branch in draft.branches)

    def _accept(self) -> None:
        draft = self._draft
        changes = {name: field.value() for name, field in self._numbers.items() if field.value() != self._shown[name]}
        if self._of_rule.value() != self._shown_of_rule and draft.policy.update.keyword:
            changes[draft.policy.update.keyword] = self._of_rule.value()
        if not all(box.isChecked() for box in self._starts):
            changes |= {"offset": NO_OFFSET, "x0": None}
        digits = self._digits.value() if self._digits.isEnabled() else 0
        new = draft.changed(
            projection="tracked" if self._tracked.isChecked() and not digits else "exact",
            time_limit=read_number(self._seconds),
            digits=digits or None,
            branches=tuple(branch for branch in draft.branches if self._branches[branch].isChecked()),
            **changes,
        )
        # As on the command line, a setting that only this method has decides for it.
        self._session.configure(new, pin_method=_its_own(new) != _its_own(self._old.changed(update=new.update)))


def _its_own(settings: Settings) -> tuple[object, ...]:
    return settings.operator, settings.projection, settings.digits, settings.rates


def ask_for_settings(parent: QWidget, session: Session) -> None:
    _SettingsForm(parent, session)
