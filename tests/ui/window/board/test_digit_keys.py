"""Digits and marks under other keyboard layouts, on each platform."""

from types import SimpleNamespace

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from ui.window.board import digit_keys

SHIFT, PLAIN = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.NoModifier
# What the keys 1 to 9 type: alone, and with Shift.
LAYOUTS = {
    "us": ("123456789", "!@#$%^&*("),
    "de": ("123456789", '!"§$%&/()'),
    "gb": ("123456789", '!"£$%^&*('),
    "fr": ("&é\"'(-è_ç", "123456789"),
}
# Their scan codes and virtual keys.
CODES = {
    "linux": [(code, 1) for code in range(10, 19)],
    "win32": [(code, 1) for code in range(2, 11)],
    "darwin": [(0, code) for code in (18, 19, 20, 21, 23, 22, 26, 28, 25)],
}


def pretend(monkeypatch, module, platform):
    monkeypatch.setattr(module, "sys", SimpleNamespace(platform=platform))


def strike(widget, text, modifiers, codes):
    QApplication.sendEvent(widget, QKeyEvent(QEvent.Type.KeyPress, ord(text.upper()), modifiers, *codes, 0, text))


@pytest.mark.slow
@pytest.mark.parametrize("platform", CODES)
def test_digits_and_marks_under_each_layout(app, monkeypatch, platform):
    pretend(monkeypatch, digit_keys, platform)
    for layout, (plain, shifted) in LAYOUTS.items():
        app.press("Ctrl+N")
        for text, codes in zip(plain, CODES[platform], strict=True):
            strike(app.board, text, PLAIN, codes)
        assert app.shown[:10] == "123456789.", layout
        app.press("Alt+2")
        for digit, (text, codes) in enumerate(zip(shifted, CODES[platform], strict=True), 1):
            strike(app.board, text, SHIFT, codes)
            assert app.desk.sheet.corners[9] == set(range(1, digit + 1)), layout
