"""Text that keeps to its lines."""

from driving import pixels
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter

from ui.window.widgets import SteadyLabel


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


def test_no_number_is_cut_in_the_middle(launch):
    label = SteadyLabel()
    label.setText("Trapped since iteration 11,576 with period 1,024 in 12 cells")
    for width in range(120, 330, 7):
        label.resize(width, label.sizeHint().height())
        image = QImage(label.size(), QImage.Format.Format_RGB32)
        with QPainter(image) as painter:
            shown = label._shortened(painter, 0).removesuffix(" …").split()
        assert shown and shown == label.text().split()[: len(shown)]
