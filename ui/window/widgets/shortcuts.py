"""Shortcuts are written as on Linux. Here they become those of the platform, where some belong to the system."""

import sys

from PySide6.QtGui import QKeySequence

_DIGITS = range(10)
# On macOS, Qt's Ctrl is the Command key and its Meta is the Control key.
_REPLACEMENTS = {
    "darwin": {
        "Ctrl+M": "Ctrl+T",  # It minimizes the window.
        "Ctrl+W": "Ctrl+Shift+W",  # It closes the window.
        "F11": "Ctrl+Meta+F",  # It shows the desktop.
        **{f"Ctrl+Alt+{digit}": f"Ctrl+Meta+{digit}" for digit in _DIGITS},  # With 8, it zooms the screen.
    },
    # Ctrl+Alt is AltGr, which types @, # and brackets with the digits of many layouts.
    "win32": {f"Ctrl+Alt+{digit}": f"Ctrl+T, {digit}" for digit in _DIGITS},
}


def shortcut(keys: str) -> QKeySequence:
    return QKeySequence(_REPLACEMENTS.get(sys.platform, {}).get(keys, keys))


def key_names(keys: str) -> str:
    """Return the keys' names as the platform writes them."""
    return shortcut(keys).toString(QKeySequence.SequenceFormat.NativeText)


def with_keys(tip: str, keys: str) -> str:
    return f"{tip} ({key_names(keys)})"
