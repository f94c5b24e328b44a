"""Bytes that can be read at any place, even if they come from a pipe or are being unpacked."""

import lzma
import tempfile
import zlib
from contextlib import suppress
from io import BufferedIOBase
from typing import IO

from puzzles.errors import InputError

_IN_MEMORY_BYTES = 2**20
_CHUNK_BYTES = 2**16


class Spool:
    """A spool takes from its stream only as much as is asked for, and keeps a copy unless the stream can seek."""

    def __init__(self, stream: IO[bytes] | BufferedIOBase, seekable: bool = False, owned: bool = True) -> None:
        self._stream, self._owned = stream, owned
        self._copy = None if seekable else tempfile.SpooledTemporaryFile(_IN_MEMORY_BYTES)  # noqa: SIM115
        self._copied = 0
        self._position = 0

    def at(self, offset: int, size: int) -> bytes:
        """Return `size` bytes from this offset, or fewer at the end."""
        try:
            file = self._stream if self._copy is None else self._copied_up_to(offset + size)
            file.seek(offset)
            return file.read(size)
        except (OSError, EOFError, zlib.error, lzma.LZMAError) as error:
            raise InputError(getattr(error, "strerror", None) or str(error)) from None

    def read(self, size: int) -> bytes:
        """Read on from where the last call ended, as an unpacker expects."""
        data = self.at(self._position, size)
        self._position += len(data)
        return data

    def _copied_up_to(self, end: int) -> IO[bytes]:
        assert self._copy is not None
        self._copy.seek(self._copied)
        while self._copied < end and (chunk := self._stream.read(_CHUNK_BYTES)):
            self._copied += self._copy.write(chunk)
        return self._copy

    def close(self) -> None:
        with suppress(OSError):
            if self._copy is not None:
                self._copy.close()
            if self._owned:
                self._stream.close()

    __del__ = close
