"""The form with every setting of a run."""

from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QCheckBox, QDoubleSpinBox, QSpinBox, QWidget

from sudokudr.formulations import FORMULATIONS
from sudokudr.settings import MAX_RATES, NO_OFFSET, RATE_SYMBOLS, Branch
from ui.window.models.session import Session
from ui.window.widgets import LARGEST, choose, combo, described, lambda_spin, number_field, read_number, spin
from ui.window.widgets.dialogs import ask

_MOST_DIGITS = 15
_OPERATORS = {"c1c2": "C1, C2", "c2c1": "C2, C1", "product": "Product"}
_RATE_TIPS = {
    "gamma": "how fast the weights follow the dispute. At 0 they stay, and DR is often trapped",
    "delta": "the leak that draws each copy to what is agreed. At 0 the step is plain DR",
    "threshold": "above which “at most one” takes one. At 0.5 that is a projection; less helps on graphs",
    "boost": "the extra weight of a cell for each of its cliques. A little helps on graphs",
}


def rate_spin(name: str, value: float = 0) -> QDoubleSpinBox:
    made = described(QDoubleSpinBox(), RATE_SYMBOLS[name], f"{RATE_SYMBOLS[name]}: {_RATE_TIPS[name]}")
    made.setDecimals(4)
    made.setRange(0, MAX_RATES[name])
    made.setSingleStep(MAX_RATES[name] / 100)
    made.setValue(value)
    made.setKeyboardTracking(False)
    return made


def seed_spin(value: int = 0) -> QSpinBox:
    tip = "The seed of the random start: the same seed gives the same run"
    return spin("Seed", tip, 0, LARGEST, min(value, LARGEST))


def branch_in_words(branch: Branch) -> str:
    nudge = f", nudge {branch.nudge:g}" if branch.nudge else ""
    return f"from {branch.iteration:,}: λ {branch.lam:g}{nudge}"


def ask_for_settings(parent: QWidget, session: Session) -> None:
    """Only the fields that the user changes are taken, so that no field rounds a setting."""
    old = session.settings
    kind = FORMULATIONS[old.formulation]
    operators = [(_OPERATORS[name], name) for name in kind.default_lambdas]
    operator = combo("Operator", "Which set is projected onto first. Each comes with its own best λ", operators)
    choose(operator, old.operator)
    operator.setEnabled(len(operators) > 1)
    lam = lambda_spin(old.lam)
    operator.currentIndexChanged.connect(lambda: lam.setValue(kind.default_lambdas[operator.currentData()]))
    rates = {name: rate_spin(name, rate) for name, rate in old.rates.items()}
    seed = seed_spin(old.seed)
    tip = "A run stops here, and can be kept going"
    limit = spin("Iteration limit", tip, 0, LARGEST, min(old.max_iterations, LARGEST))
    seconds = number_field("Time limit", "In seconds", old.time_limit)
    digits = spin("Digits", "Round every step to so many significant digits", 0, _MOST_DIGITS, old.digits or 0)
    digits.setSpecialValueText("all")
    digits.setEnabled(not kind.compiled)
    tip = "Follow the leading eigenvectors from step to step; much faster than the exact projection onto C2"
    tracked = described(QCheckBox("Tracked projection"), "Tracked projection", tip)
    tracked.setChecked(old.projection == "tracked")
    tracked.setEnabled("tracked" in kind.projections)
    branches = {
        branch: described(QCheckBox(f"Branch {branch_in_words(branch)}"), "Branch", "Untick it to drop this branch")
        for branch in old.branches
    }
    tip = "Untick it to go back from this place on the map of starts to the start of the seed"
    offsets = [described(QCheckBox(old.offset_in_words.capitalize()), "Offset", tip)] if any(old.offset) else []
    for box in (*branches.values(), *offsets):
        box.setChecked(True)
    numbers: dict[str, QSpinBox | QDoubleSpinBox] = {"lam": lam, **rates, "seed": seed, "max_iterations": limit}
    shown = {name: field.value() for name, field in numbers.items()}

    def accept() -> None:
        changes: dict[str, Any] = {
            name: field.value() for name, field in numbers.items() if field.value() != shown[name]
        }
        new = replace(
            old,
            operator=operator.currentData(),
            projection="tracked" if tracked.isChecked() and not digits.value() else "exact",
            time_limit=read_number(seconds),
            digits=digits.value() or None,
            branches=tuple(branch for branch, box in branches.items() if box.isChecked()),
            offset=old.offset if all(box.isChecked() for box in offsets) else NO_OFFSET,
            **changes,
        )
        # As on the command line, a setting that only this method has decides for it.
        its_own = ("operator", "projection", "digits", *rates)
        session.configure(new, pin_method=any(getattr(new, name) != getattr(old, name) for name in its_own))

    fields = [operator, *numbers.values(), seconds, digits, tracked, *offsets, *branches.values()]
    intro = f"These are for {old.formulation}. A change starts the run anew."
    ask(parent, "Settings", intro, fields, "Set", accept, other=("Defaults", session.restore_defaults))
