"""A list of one puzzle a line that is too long to hold: read a block at a time, as far as it is asked for."""

import re
import threading
from bisect import bisect_right
from contextlib import suppress
from dataclasses import dataclass
from typing import IO

from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError
from puzzles.formats import plain
from puzzles.formats.text import Text, decode

BLOCK_BYTES = 2**16
# Blocks of such lines are counted without being parsed.
_REGULAR = re.compile(r"(?:(?:[0-9a-f]{1,16}[ ,])?[0-9.]{81}(?:,[1-9]{81})?(?:[ ,]+[0-9.]{1,8})*\n)+")
_MAX_ERRORS = 1000


@dataclass(frozen=True)
class _Block:
    offset: int
    line: int
    puzzles_before: int


class LongList(Collection):
    """Owns `file`. Safe to use from several threads."""

    def __init__(self, file: IO[bytes], encoding: str) -> None:
        super().__init__()
        self._file, self._encoding = file, encoding
        self._blocks = [_Block(0, 1, 0)]  # The last one is the next to be read.
        self._ended = False
        self._parsed = (-1, Collection())
        self._lock = threading.RLock()
        self.read_on()

    def __del__(self) -> None:
        with suppress(OSError):
            self._file.close()

    def read_on(self) -> bool:
        """Count one more block. False at the end of the file."""
        with self._lock:
            if self._ended:
                return False
            block = self._blocks[-1]
            text, length = self._text(block)
            count = lines = text.clean.count("\n")
            if not _REGULAR.fullmatch(text.clean):
                found = self._parse(len(self._blocks) - 1)
                count = len(found)
                self.errors += found.errors[: _MAX_ERRORS - len(self.errors)]
                for note in found.notes:
                    self.note(note)
            self._ended = length == 0
            self._blocks.append(_Block(block.offset + length, block.line + lines, block.puzzles_before + count))
            return not self._ended

    def _text(self, block: _Block) -> tuple[Text, int]:
        try:
            self._file.seek(block.offset)
            data = self._file.read(BLOCK_BYTES)
        except OSError as error:
            raise InputError(f"line {block.line}: the file can no longer be read ({error.strerror})") from None
        if len(data) == BLOCK_BYTES:
            for ending in ("\n".encode(self._encoding), "\r".encode(self._encoding)):
                if (cut := data.rfind(ending)) >= 0 and cut % len(ending) == 0:
                    data = data[: cut + len(ending)]
                    break
        return Text(decode(data, self._encoding), block.line), len(data)

    def _parse(self, position: int) -> Collection:
        if self._parsed[0] != position:
            self._parsed = (position, plain.read(self._text(self._blocks[position])[0]))
        return self._parsed[1]

    def count_so_far(self) -> int:
        return self._blocks[-1].puzzles_before

    def __len__(self) -> int:
        while self.read_on():
            pass
        return self.count_so_far()

    def _sheet(self, index: int) -> Sheet:
        index += len(self) if index < 0 else 0
        while index >= self.count_so_far() and self.read_on():
            pass
        if not 0 <= index < self.count_so_far():
            raise IndexError(index)
        with self._lock:
            position = bisect_right(self._blocks, index, key=lambda block: block.puzzles_before) - 1
            return self._parse(position).sheet(index - self._blocks[position].puzzles_before)
