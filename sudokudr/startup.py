"""What can go wrong before the program proper is loaded. This file imports nothing of ours, since that may fail."""

import ctypes
import importlib.util
import io
import sys
import traceback
from pathlib import Path
from types import TracebackType

TITLE = "Sudoku DR"
BAD_INPUT = 2  # The exit code that argparse has for a wrong option.
INTERRUPTED = 130  # A shell reports Ctrl+C as 128 + SIGINT.
_SCRIPTS = ("sudokudr", "sudokudr-gui")
_ERROR_ICON = 0x10  # MB_ICONERROR


class ShadowedError(ImportError):
    """A file of the user's has the name of one of our packages, and Python finds it first."""


def require_our_own(package: str) -> None:
    """Refuse a user's file that hides one of our packages. This looks without importing, so the file is not run."""
    if package in sys.modules:
        found = getattr(sys.modules[package], "__file__", None)
    else:
        spec = importlib.util.find_spec(package)
        found = spec.origin if spec else None
    if found is None:
        return
    path = Path(found).resolve()
    ours = Path(__file__).parent.parent / package / "__init__.py"
    if path != ours.resolve():  # Either may be reached through a link.
        culprit = path.parent if path.stem == "__init__" else path
        raise ShadowedError(f"{culprit} hides Sudoku DR's own package “{package}”. Rename it, or move it elsewhere")


def explain_early_failures() -> None:
    """Report a failure to load in one line, in our own commands. In someone else's program, it stays an exception."""
    if _is_our_command():
        sys.excepthook = _explain


def _is_our_command() -> bool:
    program = sys.argv[0] if sys.argv else ""
    if program == "-m":  # Python is still loading the module, whose name comes just before its arguments.
        module = sys.orig_argv[-len(sys.argv)]
        return module in ("sudokudr", "-msudokudr")
    return Path(program).name.removesuffix(".exe") in _SCRIPTS


def _explain(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    if isinstance(error, ShadowedError):
        tell(f"sudokudr: {error}")
        sys.exit(BAD_INPUT)
    if isinstance(error, KeyboardInterrupt):
        tell("sudokudr: interrupted")
        sys.exit(INTERRUPTED)
    tell("".join(traceback.format_exception(kind, error, trace)).rstrip())


def tell(text: str) -> None:
    """Print to standard error. A program that Windows starts without a console has none, and shows a box instead."""
    if isinstance(sys.stderr, io.TextIOWrapper) and not sys.stderr.isatty():
        sys.stderr.reconfigure(encoding="utf-8")  # As for all of our redirected output.
    if sys.stderr is not None:
        print(text, file=sys.stderr)
    elif sys.platform == "win32":
        ctypes.windll.user32.MessageBoxW(None, text, TITLE, _ERROR_ICON)
