"""The control for a run's pace."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QSlider

from ui.window.models.pace import AUTO, FLAT_OUT
from ui.window.models.session import Session
from ui.window.widgets import described, label, row

RATES = (1, 2, 5, 10, 30, AUTO, 100, 300, 1000, 3000, FLAT_OUT)


def _rate_in_words(rate: float) -> str:
    if rate == AUTO:
        return "auto"
    if rate == FLAT_OUT:
        return "max"
    return f"{rate}/s"


class SpeedControl(QFrame):
    def __init__(self, *sessions: Session) -> None:
        super().__init__()
        self._sessions = sessions
        tip = "The speed, in iterations a second. In the middle, “auto” starts slowly and speeds up"
        self.slider = described(QSlider(Qt.Orientation.Horizontal), "Speed", tip)
        self.slider.setRange(0, len(RATES) - 1)
        self.slider.setPageStep(1)
        self.slider.setFixedWidth(90)
        self._name = label("Speed")
        self._value = label(role="muted")
        self.setLayout(row(self._name, self.slider, self._value))
        self.slider.valueChanged.connect(self._apply)
        self.set_rate(AUTO)

    def fold(self, is_folded: bool) -> None:
        self._name.setHidden(is_folded)
        self.slider.setFixedWidth(56 if is_folded else 90)

    def set_rate(self, rate: float) -> None:
        self.slider.setValue(RATES.index(rate))

    def shift(self, by: int) -> None:
        self.slider.setValue(self.slider.value() + by)

    def _apply(self, position: int) -> None:
        rate = RATES[position]
        self._value.setText(_rate_in_words(rate))
        self._value.setMinimumWidth(self.fontMetrics().horizontalAdvance("3000/s "))
        for session in self._sessions:
            session.set_rate(rate)
