"""Text that keeps to its lines."""

from driving import pixels
from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QImage, QPainter

from ui.window.widgets import SteadyLabel
from ui.window.widgets.labels import draw_fitted


def test_too_long_a_text_loses_its_end_and_not_its_beginning(launch):
    def painted(text):
        label = SteadyLabel(lines=2)
        label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        label.resize(200, label.sizeHint().height())
        label.setText(text)
        return pixels(label).tobytes()

    middle = "\n".join("abcdefgh")
    shown = painted(f"First\n{middle}\nlast")
    assert shown == painted(f"First\n{middle}\nand\nmore")
    assert shown != painted(f"Other\n{middle}\nlast")


def test_no_number_is_cut_in_the_middle(launch, monkeypatch):
    text, drawn = "Trapped since iteration 11,576 with period 1,024 in 12 cells", []
    image = QImage(400, 40, QImage.Format.Format_RGB32)
    for width in range(90, 250, 7):
        with QPainter(image) as painter:
            monkeypatch.setattr(painter, "drawText", lambda place, flags, words: drawn.append(words))
            draw_fitted(painter, QRect(0, 0, width, 40), 0, text)
        shown = drawn[-1].removesuffix(" …").split()
        assert shown and shown == text.split()[: len(shown)]
    assert len(set(drawn)) > 3
