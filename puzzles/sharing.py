"""Sharing a file with other windows and commands: locking it, and reading it without being in their way."""

import errno
import io
import os
import sys
from pathlib import Path
from typing import IO, Any

from filelock import FileLock, Timeout


class Claim:
    """The sole right to write a file, across processes. The system takes it back from one that crashes."""

    def __init__(self, path: Path) -> None:
        self._lock = FileLock(path.with_name(f".{path.name}.lock"), thread_local=False)

    @property
    def enforced(self) -> bool:
        return self._lock.is_locked

    def take(self, wait_seconds: float = 0) -> bool:
        """Take the claim, or return False if someone else has it.

        Where files cannot be locked, it is granted but not `enforced`.
        """
        try:
            self._lock.acquire(timeout=wait_seconds)
        except Timeout:
            # On Windows, a folder that may not be written to also times out. Then there is no lock file.
            return not os.path.exists(self._lock.lock_file)  # noqa: PTH110 (this never raises)
        except (OSError, NotImplementedError):
            pass
        return True

    def release(self) -> None:
        self._lock.release()


def open_to_read(path: Path) -> IO[bytes]:
    """Open a file that will be read bit by bit for a long time. It can be saved over meanwhile."""
    if sys.platform == "win32":
        return io.BufferedReader(_ReopenedFile(path))
    return path.open("rb")


class _ReopenedFile(io.RawIOBase):
    """A file that is open only during each read, since Windows lets nobody replace an open file."""

    def __init__(self, path: Path) -> None:
        self._path = path.absolute()
        self._original = self._path.stat()
        self._position = 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        origins = {os.SEEK_SET: 0, os.SEEK_CUR: self._position, os.SEEK_END: self._original.st_size}
        self._position = origins[whence] + offset
        return self._position

    def readinto(self, buffer: Any) -> int:
        with self._path.open("rb") as file:
            now = self._path.stat()
            if (now.st_size, now.st_mtime_ns) != (self._original.st_size, self._original.st_mtime_ns):
                raise OSError(errno.EIO, "it has changed since it was opened")
            file.seek(self._position)
            count = file.readinto(buffer)
        self._position += count
        return count
