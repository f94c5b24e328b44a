"""Where the user's files live, how they are written safely, and how their versions are checked."""

import os
import secrets
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Literal

import platformdirs

from puzzles.errors import InputError


def user_folder(purpose: Literal["data", "cache", "log"]) -> Path:
    if home := os.environ.get("SUDOKUDR_HOME"):
        return Path(home) / purpose
    return Path(getattr(platformdirs, f"user_{purpose}_dir")("sudokudr", appauthor=False))


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file beside `path` that replaces it only once it is whole and on disk."""
    # A pipe or a device, such as /dev/stdout, is written to and must never be replaced.
    special = os.path.exists(path) and not os.path.isfile(path)  # noqa: PTH110, PTH113 (these never raise)
    target = path.resolve()
    scratch = (Path(tempfile.gettempdir()) if special else target.parent) / f".{secrets.token_hex(4)}{path.suffix}"
    try:
        scratch.touch(exist_ok=False)
        yield scratch
        if special:
            path.write_bytes(scratch.read_bytes())
            return
        with scratch.open("rb+") as file:
            os.fsync(file.fileno())
        if target.is_file():
            scratch.chmod(target.stat().st_mode)
        scratch.replace(target)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror or error}") from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_file(path: Path, content: str | bytes, make_folder: bool = False) -> None:
    if make_folder:
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)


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
