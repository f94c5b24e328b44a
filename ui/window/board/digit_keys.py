"""Which digit a key stands for. It goes by the key's place, since what Shift makes of a digit depends on the layout."""

import string
import sys

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from ui.window.widgets.qt_names import Key

_ROW = "1234567890"
# The codes of the digit row's keys, from left to right. They are the same under every layout.
_X11_AND_WAYLAND_SCAN_CODES = dict(zip(range(10, 20), _ROW, strict=True))
_WINDOWS_SCAN_CODES = dict(zip(range(2, 12), _ROW, strict=True))
_MACOS_VIRTUAL_KEYS = dict(zip((18, 19, 20, 21, 23, 22, 26, 28, 25, 29), _ROW, strict=True))
# For an event that comes from no real key, as from an on-screen keyboard.
_SHIFTED_IN_THE_US = dict(zip("!@#$%^&*()", _ROW, strict=True))
# With Num Lock off, or with Shift held, the numeric keypad sends these in place of digits.
_KEYPAD: dict[int, str] = {
    Key.Key_Insert: "0",
    Key.Key_End: "1",
    Key.Key_Down: "2",
    Key.Key_PageDown: "3",
    Key.Key_Left: "4",
    Key.Key_Clear: "5",
    Key.Key_Right: "6",
    Key.Key_Home: "7",
    Key.Key_Up: "8",
    Key.Key_PageUp: "9",
}


def digit_of(event: QKeyEvent) -> str | None:
    if Key.Key_0 <= event.key() <= Key.Key_9:
        return chr(event.key())
    if event.modifiers() & Qt.KeyboardModifier.KeypadModifier:
        # macOS marks its ordinary arrows as keypad keys, and its keypad always sends digits.
        return None if sys.platform == "darwin" else _KEYPAD.get(event.key())
    if event.text() and event.text() in string.ascii_letters:
        return None  # No layout has these in the digit row, but a remote display may number its keys in its own way.
    if event.nativeScanCode() == 0 and event.nativeVirtualKey() == 0:
        shifted = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        return _SHIFTED_IN_THE_US.get(event.text()) if shifted else None
    if sys.platform == "darwin":
        return _MACOS_VIRTUAL_KEYS.get(event.nativeVirtualKey())
    if sys.platform == "win32":
        return _WINDOWS_SCAN_CODES.get(event.nativeScanCode())
    return _X11_AND_WAYLAND_SCAN_CODES.get(event.nativeScanCode())
