"""Light, dark and large."""

import pytest
from driving import pixels
from PySide6.QtWidgets import (
    QApplication,
)

from ui.window.theme import DARK, LIGHT, appearance


def test_presenting_enlarges_the_board_and_the_type(app):
    def sizes():
        QApplication.processEvents()
        return app.board.painter.bounds.width(), app.bar.buttons["run"].fontMetrics().height()

    before = sizes()
    app.press("F8")
    app.wait(lambda: all(new > old for new, old in zip(sizes(), before, strict=True)), seconds=5)


def test_themes(app):
    app.press("Ctrl+Shift+D")
    assert pixels(app.window).mean() < 80
    app.press("Ctrl+Shift+H")
    assert pixels(app.window).mean() > 200 and appearance().theme is LIGHT


@pytest.mark.parametrize("theme", [LIGHT, DARK])
def test_text_colors_have_enough_contrast(theme):
    def luminance(color):
        levels = [((level / 255 + 0.055) / 1.055) ** 2.4 for level in bytes.fromhex(color[1:])]
        return 0.05 + sum(weight * level for weight, level in zip((0.2126, 0.7152, 0.0722), levels, strict=True))

    for color in (theme.text, theme.muted, theme.accent, theme.danger, theme.warm):
        low, high = sorted(map(luminance, (color, theme.panel)))
        assert high / low >= 4.5
