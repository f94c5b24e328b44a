"""The Lab's fields for a sweep's parameters: which one to vary, and over which values."""

from PySide6.QtWidgets import QLineEdit, QWidget

from puzzles.errors import InputError, quoted
from sudokudr.parameters import Parameter
from ui.window.widgets import choose, combo, described, row, signals_blocked

_NONE = "–"


def suggested_values(parameter: Parameter) -> list[float]:
    """Suggest a few values around the default. A rate that is far below its bound is swept by factors."""
    default, step = parameter.default, parameter.step
    if 0 < default <= step and parameter.low == 0:
        values = [0, default / 2, default, 4 * default]
    else:
        stride = 5 * step
        values = [default - stride, default, default + stride]
    inside = [min(max(value, parameter.low), parameter.high) for value in values]
    return sorted({round(value, 10) for value in inside if value > parameter.low or not parameter.above_low})


class AxisField(QWidget):
    def __init__(self, place: str, first_choice: str) -> None:
        super().__init__()
        self._first_choice = first_choice
        self._offered: dict[str, Parameter] = {}
        self.parameter = combo(f"The {place} parameter", f"The {place} parameter to vary. Two give a heat map")
        self.values = described(QLineEdit(), f"Values of the {place} parameter", "Its values, parted by spaces")
        self.values.setMinimumWidth(self.fontMetrics().horizontalAdvance("0 0.0005 0.001 0.004 0.01"))
        self.setLayout(row(self.parameter, self.values))
        self.parameter.currentIndexChanged.connect(self._suggest)

    def offer(self, parameters: dict[str, Parameter]) -> None:
        """Offer these parameters. The choice and its values stay, if it is still among them."""
        chosen = self.parameter.currentData() if self.parameter.count() else self._first_choice
        self._offered = parameters
        with signals_blocked(self.parameter):
            self.parameter.clear()
            self.parameter.addItem(_NONE, "")
            for name, parameter in parameters.items():
                self.parameter.addItem(parameter.symbol, name)
            choose(self.parameter, chosen)
        if chosen not in parameters or not self.values.text():
            self._suggest()

    def _suggest(self) -> None:
        parameter = self._offered.get(self.parameter.currentData())
        self.values.setEnabled(parameter is not None)
        self.values.setText(" ".join(f"{value:g}" for value in suggested_values(parameter)) if parameter else "")

    def axis(self) -> tuple[str, list[float]]:
        """Return the parameter's name and its values. Without a parameter, both are empty."""
        try:
            return self.parameter.currentData(), [float(word.strip(",;")) for word in self.values.text().split()]
        except ValueError:
            symbol = self.parameter.currentText()
            raise InputError(f"{symbol} needs numbers parted by spaces, not {quoted(self.values.text())}") from None
