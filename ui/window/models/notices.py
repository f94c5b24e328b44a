"""The one message that the window shows, if any. It is never a modal box."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Literal

from puzzles.errors import InputError
from ui.window.models.qt import QObject, QTimer, Signal

Offer = tuple[str, Callable[[], object]]  # The text of a button, and what it does.
NoticeSubject = Literal["", "sheet", "puzzle"]  # A message about one of these goes as soon as that changes.
_READING_MS = 12_000  # Time to look up, and to read two lines.


class Notices(QObject):
    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.text = ""
        self.is_problem = False
        self.offer: Offer | None = None
        self._subject: NoticeSubject = ""
        self._timer = QTimer(self, singleShot=True, interval=_READING_MS)
        self._timer.timeout.connect(self.clear)

    def say(self, text: str, offer: Offer | None = None, about: NoticeSubject = "") -> None:
        """Show a message. It goes by itself, unless it offers something."""
        self._set(_as_sentence(text), offer, about, is_problem=False)
        if offer is None:
            self._timer.start()

    def complain(self, text: str, offer: Offer | None = None, about: NoticeSubject = "") -> None:
        """Show a problem. It stays until it is dismissed or replaced."""
        self._set(_as_sentence(text), offer, about, is_problem=True)

    def clear(self) -> None:
        self._set("", None, "", is_problem=False)

    def withdraw(self, text: str) -> None:
        """Take a message back, unless another has replaced it."""
        if self.text == text:
            self.clear()

    def outdate(self, subject: NoticeSubject) -> None:
        if subject == self._subject:
            self.clear()

    def take_offer(self) -> None:
        if self.offer:
            _, do = self.offer
            self.clear()
            with self.catching():
                do()

    @contextmanager
    def catching(self) -> Iterator[None]:
        """Turn bad input inside this block into a complaint."""
        try:
            yield
        except InputError as error:
            self.complain(str(error))

    def _set(self, text: str, offer: Offer | None, about: NoticeSubject, is_problem: bool) -> None:
        self._timer.stop()
        self.text = text
        self.offer = offer
        self._subject = about
        self.is_problem = is_problem
        self.changed.emit()


def _as_sentence(text: str) -> str:
    return text if text.endswith((".", "?", "!")) else f"{text}."
