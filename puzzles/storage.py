"""Where the user's files live, how they are written safely, and how their versions are checked."""

import os
import secrets
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Literal

import platformdirs

from puzzles.cancelling import Cancelled, never
from puzzles.errors import InputError


class WriteCancelledError(InputError):
    """The user called a write off. Whatever file was there before is still there."""

    def __init__(self) -> None:
        super().__init__("the file was not written, since that was cancelled")


def stop_if(cancelled: Cancelled) -> None:
    if cancelled():
        raise WriteCancelledError


def user_folder(purpose: Literal["data", "cache", "log"]) -> Path:
    if home := os.environ.get("SUDOKUDR_HOME"):
        return Path(home) / purpose
    return Path(getattr(platformdirs, f"user_{purpose}_dir")("sudokudr", appauthor=False))


@contextmanager
def replacing(path: Path, cancelled: Cancelled = never) -> Iterator[Path]:
    """Yield a scratch file beside `path`, which replaces it only once it is whole and on disk.

    Whatever fills the scratch file must raise on failure. Qt's writers do not, so they render to memory instead.
    """
    # A pipe or a device, such as /dev/stdout, is written to and must never be replaced.
    is_device = os.path.exists(path) and not os.path.isfile(path)  # noqa: PTH110, PTH113 (these never raise)
    target = path.resolve()
    folder = Path(tempfile.gettempdir()) if is_device else target.parent
    scratch = folder / f".{secrets.token_hex(4)}{path.suffix}"
    try:
        scratch.touch(exist_ok=False)
        yield scratch
        if is_device:
            path.write_bytes(scratch.read_bytes())
            return
        with scratch.open("rb+") as file:
            os.fsync(file.fileno())
        if target.is_file():
            scratch.chmod(target.stat().st_mode)
        stop_if(cancelled)
        scratch.replace(target)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror or error}") from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_file(path: Path, content: str | bytes, make_folder: bool = False, cancelled: Cancelled = never) -> None:
    if make_folder:
        with suppress(OSError):  # Writing then fails, and says why.
            path.parent.mkdir(parents=True, exist_ok=True)
    data = content.encode() if isinstance(content, str) else content
    with replacing(path, cancelled) as scratch:
        scratch.write_bytes(data)


def set_aside(path: Path) -> Path:
    """Add the present time to a file's name, to make way for a new file. Return its new path."""
    moment = time.strftime("%Y%m%d-%H%M%S")
    aside = path.with_suffix(f".{moment}{path.suffix}")
    count = 1
    while aside.exists():
        count += 1
        aside = path.with_suffix(f".{moment}-{count}{path.suffix}")
    return path.rename(aside)


def stamp(kind: str, version: int) -> dict[str, Any]:
    return {"format": f"sudokudr-{kind}", "version": version}


def require_stamp(data: Any, kind: str, newest: int) -> None:
    if not isinstance(data, dict) or data.get("format") != f"sudokudr-{kind}":
        raise InputError(f"this is not a Sudoku DR {kind} file")
    version = data.get("version")
    if not isinstance(version, int) or version < 1:
        raise InputError(f"this {kind} file is damaged: it has no valid version")
    if version > newest:
        raise InputError(
            f"this {kind} file has version {version}, from a newer Sudoku DR; this one reads up to {newest}"
        )
