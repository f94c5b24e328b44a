"""A list of one puzzle a line that is too long to hold: read a block at a time, as far as it is asked for."""

import re
import threading
from bisect import bisect_right
from dataclasses import dataclass
from itertools import pairwise

from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError
from puzzles.formats.interpret import sudokus
from puzzles.formats.interpret.sudokus import Context
from puzzles.formats.syntax.spool import Spool
from puzzles.formats.syntax.text import Text, decode

BLOCK_BYTES = 2**16
# Blocks of such lines are counted without being parsed. Ten blanks show that a line is no solution and no map.
_PUZZLE = r"(?=(?:[1-9]*+[0.]){10})[0-9.]{81}"
_REGULAR = re.compile(rf"(?:(?:[0-9a-f]{{1,16}}[ ,])?{_PUZZLE}(?:,[1-9]{{81}})?(?:[ ,]++[0-9.]{{1,8}})*+\n)++")
_STARTS_AN_ENTRY = re.compile(r"(?:[0.*_?-][^0.*_?-]{0,12}){20}")
_MAX_ERRORS = 1000
_LINES_LOOKED_BACK = 6


@dataclass(frozen=True)
class _Block:
    offset: int
    line: int
    puzzles_before: int
    context: Context


class LongList(Collection):
    """A collection that reads its `spool` block by block, and owns it. It is safe to use from several threads."""

    def __init__(self, spool: Spool, encoding: str) -> None:
        super().__init__()
        self._spool, self._encoding = spool, encoding
        self._blocks = [_Block(0, 1, 0, Context())]  # The last one is the next to be read.
        self._ended = False
        self._cached = (-1, Collection(), Context())
        self._lock = threading.RLock()
        while self.read_on(thoroughly=True) and not self.count_so_far():
            pass

    def read_on(self, thoroughly: bool = False) -> bool:
        """Count one more block. Return False at the end of the file."""
        with self._lock:
            if self._ended:
                return False
            block = self._blocks[-1]
            text, length = self._text(block)
            lines = text.clean.count("\n")
            if thoroughly or block.context.rules or not _REGULAR.fullmatch(text.clean):
                found, context = self._parse(len(self._blocks) - 1)
                count = len(found)
                self.errors += found.errors[: _MAX_ERRORS - len(self.errors)]
                for note in found.notes:
                    self.note(note)
            else:
                count, context = lines, block.context
            self._ended = length == 0
            self._blocks.append(
                _Block(block.offset + length, block.line + lines, block.puzzles_before + count, context)
            )
            return not self._ended

    def _text(self, block: _Block) -> tuple[Text, int]:
        """Return the block's text, and its length in bytes."""
        try:
            data = self._spool.at(block.offset, BLOCK_BYTES)
            if len(data) == BLOCK_BYTES:
                data = data[: self._cut(data)]
            return Text(decode(data, self._encoding), block.line), len(data)
        except InputError as error:
            raise InputError(f"line {block.line}: the file can no longer be read ({error})") from None

    def _cut(self, data: bytes) -> int:
        """Return where the block ends: after a line with a puzzle, but never between a puzzle and its solution."""
        ending = "\n".encode(self._encoding)
        if ending not in data:
            ending = "\r".encode(self._encoding)
        ends = [match.end() for match in re.finditer(re.escape(ending), data) if match.start() % len(ending) == 0]
        if not ends:
            raise InputError(f"a line is longer than {BLOCK_BYTES:,} bytes, unlike those before it")
        ends = ends[-_LINES_LOOKED_BACK:]
        lines = [data[start:end].decode(self._encoding, "replace") for start, end in pairwise(ends)]
        for index in reversed(range(1, len(lines))):
            if _STARTS_AN_ENTRY.search(lines[index]):
                has_title = len(lines[index - 1].strip()) < len(lines[index]) / 2
                return ends[index - 1] if has_title else ends[index]
        return ends[-1]

    def _parse(self, position: int) -> tuple[Collection, Context]:
        if self._cached[0] != position:
            block = self._blocks[position]
            part = sudokus.read_part(self._text(block)[0], block.context)
            self._cached = (position, part.found, part.context)
        return self._cached[1:]

    def count_so_far(self) -> int:
        return self._blocks[-1].puzzles_before

    def is_counted(self) -> bool:
        return self._ended

    def __len__(self) -> int:
        while self.read_on():
            pass
        return self.count_so_far()

    def _sheet(self, index: int) -> Sheet:
        if index < 0:
            index += len(self)
        # Someone who walks through the list will need the next block parsed anyway.
        while index >= self.count_so_far() and self.read_on(thoroughly=index == self.count_so_far()):
            pass
        if not 0 <= index < self.count_so_far():
            raise IndexError(index)
        with self._lock:
            position = bisect_right(self._blocks, index, key=lambda block: block.puzzles_before) - 1
            block, following = self._blocks[position : position + 2]
            found, _ = self._parse(position)
            if index - block.puzzles_before >= len(found):
                # Lines that looked regular when they were counted turned out to be broken.
                raise InputError(
                    found.errors[0] if found.errors else f"lines {block.line}–{following.line} have changed"
                )
            return found.sheet_as_read(index - block.puzzles_before)
