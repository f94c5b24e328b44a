"""The part of one axis that is on show."""

from ui.window.models.qt import QObject, Signal

Span = tuple[float, float]


class Zoom(QObject):
    """The visible part of an axis. Places and distances are shares of that part, so that any widget can use it."""

    changed = Signal()

    def __init__(self, parent: QObject, narrowest: float) -> None:
        super().__init__(parent)
        self.whole: Span = (0, 1)
        self.narrowest = narrowest
        self.anchor: float | None = None  # What the keys zoom towards, if it is in sight.
        self._part: Span | None = None

    @property
    def is_zoomed(self) -> bool:
        return self._part is not None

    @property
    def span(self) -> Span:
        return self._part or self.whole

    def show(self, low: float, high: float) -> None:
        """Show this part, or the nearest that the whole allows."""
        start, end = self.whole
        width = max(high - low, self.narrowest)
        low = min(max((low + high - width) / 2, start), end - width)
        part = (low, low + width) if width < end - start else None
        if part != self._part:
            self._part = part
            self.changed.emit()

    def magnify(self, factor: float, at: float | None = None) -> None:
        """Zoom by a factor. The place `at` stays where it is."""
        low, high = self.span
        if at is None:
            at = 0.5
            if self.anchor is not None and low <= self.anchor <= high:
                at = (self.anchor - low) / (high - low)
        width = max((high - low) / factor, self.narrowest)
        fixed = low + at * (high - low)
        self.show(fixed - at * width, fixed + (1 - at) * width)

    def pan(self, share: float) -> None:
        if self._part:
            low, high = self._part
            self.show(low + share * (high - low), high + share * (high - low))

    def reset(self) -> None:
        if self._part:
            self._part = None
            self.changed.emit()
