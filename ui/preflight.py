"""Qt aborts the process if it finds no display or misses a system library. Find out first, and say what to do."""

import ctypes
import importlib.util
import os
import sys
from pathlib import Path

from puzzles.errors import InputError

# Each library with its package on Debian and Ubuntu.
CORE_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
X11_LIBRARIES = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
_WITHOUT_A_WINDOW = "Use a desktop session or ssh -X; without one, “sudokudr solve SOURCE” works in a terminal"


def require_display() -> None:
    if importlib.util.find_spec("PySide6") is None:
        raise InputError("the window needs PySide6: pip install PySide6-Essentials")
    if sys.platform != "linux":
        return
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    uses_x11 = platform.startswith("xcb") if platform else not _has_wayland()
    if uses_x11 and not os.environ.get("DISPLAY"):
        raise InputError(f"there is no display to open the window on. {_WITHOUT_A_WINDOW}")
    libraries = dict(CORE_LIBRARIES)
    if uses_x11:
        libraries.update(X11_LIBRARIES)
    _require_libraries(libraries)
    if uses_x11 and not _x11_answers():
        raise InputError(f"the display {os.environ['DISPLAY']} does not answer. {_WITHOUT_A_WINDOW}")


def prepare_offscreen() -> None:
    """Prepare Qt for drawing pictures with no window."""
    if sys.platform == "linux":
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    require_display()


def _has_wayland() -> bool:
    socket = os.environ.get("WAYLAND_DISPLAY")
    if not socket:
        return False
    return Path(os.environ.get("XDG_RUNTIME_DIR", ""), socket).exists()


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _require_libraries(libraries: dict[str, str]) -> None:
    missing = [library for library in libraries if not _loads(library)]
    if missing:
        packages = " ".join(libraries[library] for library in missing)
        raise InputError(
            f"Qt needs {', '.join(missing)}. On Debian or Ubuntu: sudo apt install {packages}; "
            "elsewhere, install the packages that provide these files"
        )


def _x11_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    answers = not xcb.xcb_connection_has_error(connection)
    # A server with no other client resets when this one leaves, just as Qt connects: so it stays open.
    if not answers:
        xcb.xcb_disconnect(connection)
    return answers
