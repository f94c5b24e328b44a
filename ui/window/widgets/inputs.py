"""Buttons and fields. Each gets a tooltip and an accessible name."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QComboBox,
    QDoubleSpinBox,
    QLineEdit,
    QPushButton,
    QSpinBox,
    QToolButton,
)

from puzzles.errors import InputError, quoted
from sudokudr.parameters import LAMBDA, Parameter
from ui.window.widgets.basics import described, styled

LARGEST = 2**31 - 1  # That a spin box can hold.
_MOST_DECIMALS = 10


def button(text: str, tip: str, pressed: Callable[[], object], role: str = "") -> QPushButton:
    made = QPushButton(text.replace("&", "&&"))  # A single & would mark a shortcut.
    described(made, text, tip)
    styled(made, role)
    made.clicked.connect(lambda: pressed())  # Qt would pass on whether it is checked.
    return made


def action_button(action: QAction, role: str = "", text: bool = True) -> QToolButton:
    made = styled(QToolButton(), role)
    made.setDefaultAction(action)
    made.setAccessibleName(action.iconText())
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    made.setToolButtonStyle(
        Qt.ToolButtonStyle.ToolButtonTextBesideIcon if text else Qt.ToolButtonStyle.ToolButtonIconOnly
    )
    return made


def combo(name: str, tip: str, choices: Iterable[tuple[str, object]] = ()) -> QComboBox:
    made = described(QComboBox(), name, tip)
    made.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    for text, value in choices:
        made.addItem(text, value)
    return made


def choose(box: QComboBox, value: object) -> None:
    """Select the entry that has this value, or else the first."""
    box.setCurrentIndex(max(box.findData(value), 0))


def spin(name: str, tip: str, low: int, high: int, value: int = 0) -> QSpinBox:
    made = described(QSpinBox(), name, tip)
    made.setRange(low, high)
    made.setValue(value)
    made.setKeyboardTracking(False)
    return made


class ParameterSpin(QDoubleSpinBox):
    """A field for whichever parameter it is shown. It has as many decimals as the value needs."""

    def __init__(self, parameter: Parameter = LAMBDA, value: float | None = None) -> None:
        super().__init__()
        self.setKeyboardTracking(False)
        self.setDecimals(_MOST_DECIMALS)
        self.show_parameter(parameter, parameter.default if value is None else value)

    def show_parameter(self, parameter: Parameter, value: float) -> None:
        described(self, parameter.symbol, f"{parameter.symbol}: {parameter.meaning or parameter.range_in_words}")
        low, high = max(parameter.low, -LARGEST), min(parameter.high, LARGEST)
        self.setRange(min(low + (high - low) / 200, value) if parameter.above_low else low, high)
        self.setSingleStep(parameter.step)
        self.setValue(value)

    def textFromValue(self, value: float) -> str:
        text = f"{value:.{_MOST_DECIMALS}f}".rstrip("0").rstrip(".")
        return text.replace(".", self.locale().decimalPoint())

    def sizeHint(self) -> QSize:
        """Return a fixed width. Qt's own would follow the range, and change with the parameter."""
        metrics = self.fontMetrics()
        return QSize(metrics.horizontalAdvance("0.0005") + 2 * metrics.height(), super().sizeHint().height())

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()


def number_field(name: str, tip: str, value: float | None) -> QLineEdit:
    """Make a field for a number of any magnitude, or none."""
    text = "" if value is None else f"{value:g}"
    return described(QLineEdit(text, placeholderText="never"), name, tip)


def read_number(field: QLineEdit) -> float | None:
    if not field.text().strip():
        return None
    try:
        return float(field.text().replace(",", "."))
    except ValueError:
        raise InputError(f"“{field.accessibleName()}” needs a number, not {quoted(field.text())}.") from None
