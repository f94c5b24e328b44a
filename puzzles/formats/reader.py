"""The one reader behind open, paste, drop and the command line. It decides by content, not by extension."""

import gzip
import io
import shutil
import tempfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from puzzles.collection import Collection
from puzzles.errors import InputError, printable, quoted
from puzzles.formats import dimacs, edge_list, literal, native, opensudoku, pencilmarks, plain, sdk, spreadsheet
from puzzles.formats.long_list import BLOCK_BYTES, LongList
from puzzles.formats.text import MAX_BYTES, TOO_LARGE, Text, decode, encoding_of

# Each returns None for text that is not its own. The order runs from the most to the least distinctive.
READERS: tuple[Callable[[Text], Collection | None], ...] = (
    native.read,
    opensudoku.read,
    dimacs.read,
    sdk.read,
    literal.read,
    pencilmarks.read,
    edge_list.read,
    spreadsheet.read,
    plain.read,
)
_LAZY_BYTES = 4 * BLOCK_BYTES


def read_text(text: str, name: str = "") -> Collection:
    if len(text) > _LAZY_BYTES:
        return _read_binary_file(io.BytesIO(text.encode(errors="replace")), name)
    return _named(_read(Text(text)), name)


def read_file(path: Path) -> Collection:
    with _blaming(path.name or str(path)):
        name = path.name.removesuffix(".gz").removesuffix(".b")
        if not path.is_file():  # A pipe, or something that open() will explain.
            with path.open("rb") as stream:
                return _read_binary_file(_spooled(stream), Path(name).stem)
        return _read_binary_file(path.open("rb"), Path(name).stem)


def read_stream(stream: IO[bytes], name: str) -> Collection:
    with _blaming(name):
        return _read_binary_file(_spooled(stream), name)


@contextmanager
def _blaming(name: str) -> Iterator[None]:
    try:
        yield
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{printable(name)}: {getattr(error, 'strerror', None) or error}") from None
    except InputError as error:
        raise InputError(f"{printable(name)}: {error}") from None


def _spooled(stream: IO[bytes] | gzip.GzipFile) -> IO[bytes]:
    """A copy that can be read twice. Past the size limit, only a list of puzzles is copied on."""
    copy = tempfile.SpooledTemporaryFile(_LAZY_BYTES)  # noqa: SIM115 (the caller closes it)
    head = stream.read(BLOCK_BYTES)
    copy.write(head)
    if _is_long_list(head):
        shutil.copyfileobj(stream, copy)
    while copy.tell() <= MAX_BYTES and (chunk := stream.read(BLOCK_BYTES)):
        copy.write(chunk)
    return copy


def _is_long_list(head: bytes) -> bool:
    try:
        encoding = encoding_of(head)
    except InputError:
        return False
    text = Text(head[:8192].decode(encoding, errors="ignore"))
    return not any(sign in text.raw for sign in "<{") and len(plain.read(text)) > 0.4 * len(text.lines) > 1


def _read_binary_file(file: IO[bytes], name: str, packed: bool = False) -> Collection:
    """Closes the file, unless a lazy collection takes it over."""
    size = file.seek(0, io.SEEK_END)
    file.seek(0)
    head = file.read(BLOCK_BYTES)
    file.seek(0)
    if size > _LAZY_BYTES and _is_long_list(head):
        return _named(LongList(file, encoding_of(head)), name)
    with file:
        if head.startswith(b"\x1f\x8b") and not packed:
            return _read_binary_file(_spooled(gzip.GzipFile(fileobj=file, mode="rb")), name, packed=True)
        if size > MAX_BYTES:
            encoding_of(head)
            raise InputError(TOO_LARGE)
        data = file.read()
    found = dimacs.read_binary(data)
    return _named(_read(Text(decode(data, encoding_of(data)))) if found is None else found, name)


def _read(text: Text) -> Collection:
    first = next(((number, line) for number, line in text.lines if line.strip()), None)
    if first is None:
        raise InputError("it is empty")
    found = next(found for reader in READERS if (found := reader(text)) is not None)
    if not found:
        unknown = f"line {first[0]}: {quoted(first[1].strip())} starts no Sudoku or graph in a known format"
        raise InputError(found.errors[0] if found.errors else unknown)
    return found


def _named(found: Collection, name: str) -> Collection:
    found.name = printable(name)
    return found
