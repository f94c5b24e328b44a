"""Standard output and error: their encoding, and what happens when they cannot be written."""

import errno
import io
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, TextIO


class StreamError(Exception):
    """Printing failed. This is no OSError, so that nothing on its way up takes it for the failure of a file."""


class ReaderLeftError(StreamError):
    """The other end of a pipe is closed, as after `| head`."""


class _Guarded:
    """A stream whose failures say which stream it was."""

    def __init__(self, stream: TextIO, name: str) -> None:
        self._stream = stream
        self._name = name

    def __getattr__(self, attribute: str) -> Any:
        return getattr(self._stream, attribute)

    def write(self, text: str) -> int:
        with self._explained():
            return self._stream.write(text)

    def writelines(self, lines: Iterable[str]) -> None:
        for line in lines:
            self.write(line)

    def flush(self) -> None:
        with self._explained():
            self._stream.flush()

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            # Python flushes once more on exit, which must not fail again.
            with suppress(OSError):
                os.dup2(os.open(os.devnull, os.O_WRONLY), self._stream.fileno())
            closed_on_windows = sys.platform == "win32" and error.errno == errno.EINVAL
            if isinstance(error, BrokenPipeError) or closed_on_windows:
                raise ReaderLeftError from None
            raise StreamError(f"cannot write to {self._name}: {error.strerror or error}") from None


def _prepared(stream: TextIO | None, name: str) -> _Guarded:
    if isinstance(stream, io.TextIOWrapper):
        # A terminal knows what it can show. Files and pipes get UTF-8, since a legacy code page has no λ.
        encoding = stream.encoding if stream.isatty() else "utf-8"
        stream.reconfigure(encoding=encoding, errors="replace")
    return _Guarded(stream or io.StringIO(), name)


@contextmanager
def guarded_streams() -> Iterator[None]:
    """Make a failure to print raise StreamError inside this block."""
    originals = sys.stdout, sys.stderr
    sys.stdout = _prepared(sys.stdout, "standard output")
    sys.stderr = _prepared(sys.stderr, "standard error")
    try:
        yield
    finally:
        sys.stdout, sys.stderr = originals
