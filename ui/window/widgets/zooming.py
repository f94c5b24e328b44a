"""Zooming and panning with the mouse, alike for plots and boards."""

from typing import NamedTuple

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QWheelEvent

from ui.window.models.zoom import Zoom

TIP = "The wheel zooms. To pan, hold Shift as you turn it, or drag with the middle button."
_NOTCH = 120  # Of a wheel, in Qt's units.
_ZOOM_A_NOTCH = 1.3
_PAN_A_NOTCH = 0.15


class Zooms(NamedTuple):
    """The zooms of one widget. A point is given in shares of the part on show."""

    across: Zoom
    down: Zoom | None = None

    @property
    def is_zoomed(self) -> bool:
        return self.across.is_zoomed

    def magnify(self, factor: float, at: QPointF | None = None) -> None:
        self.across.magnify(factor, None if at is None else at.x())
        if self.down:
            self.down.magnify(factor, None if at is None else at.y())

    def pan(self, by: QPointF) -> None:
        self.across.pan(by.x())
        if self.down:
            self.down.pan(by.y())

    def reset(self) -> None:
        self.across.reset()
        if self.down:
            self.down.reset()

    def turn_wheel(self, event: QWheelEvent, at: QPointF) -> None:
        sideways, upwards = (turn / _NOTCH for turn in event.angleDelta().toTuple())
        if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.pan(QPointF(-_PAN_A_NOTCH * (sideways + upwards), 0))
        elif abs(sideways) > abs(upwards):
            self.pan(QPointF(-_PAN_A_NOTCH * sideways, 0))
        else:
            self.magnify(_ZOOM_A_NOTCH**upwards, at)
        event.accept()
