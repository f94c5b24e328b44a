"""The one reader behind open, paste, drop and the command line. It decides by content, not by extension."""

import bz2
import gzip
import io
import lzma
import re
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import IO, Any

from puzzles.boards.graph import Graph
from puzzles.boards.grid import Grid
from puzzles.collection import Collection
from puzzles.errors import InputError, printable
from puzzles.formats import native
from puzzles.formats.candidate import CandidateReading, require_harmless
from puzzles.formats.detection import AmbiguousInputError, choose
from puzzles.formats.interpret import sudokus
from puzzles.formats.long_list import BLOCK_BYTES, LongList
from puzzles.formats.named import by_networkx, dimacs, dot, geojson, matrix_market, sdk, sdm, textbook, xml_files
from puzzles.formats.named.sudokupad import reading as sudokupad
from puzzles.formats.syntax import foreign
from puzzles.formats.syntax.containers import html, latex, markdown, workbooks
from puzzles.formats.syntax.spool import Spool
from puzzles.formats.syntax.text import MAX_BYTES, TOO_LARGE, Text, decode, encoding_of
from puzzles.pictures.loading import picture_format, read_picture, unwatched
from puzzles.pictures.reading import OnPage
from puzzles.sharing import open_to_read

# The formats that say what they are. Each returns None for a text that is not its own, a `Collection` if it answers
# for every line, and else a `CandidateReading`.
READERS: tuple[Callable[[Text], CandidateReading | Collection | None], ...] = (
    native.read,
    sudokupad.read,
    geojson.read,
    xml_files.read,
    matrix_market.read,
    dot.read,
    by_networkx.read_gml,
    dimacs.read,
    by_networkx.read_graph6,
    sdk.read,
    textbook.read,
)
_CONTAINERS = (html.unwrap, latex.unwrap, markdown.unwrap)
_LAZY_BYTES = 4 * BLOCK_BYTES
_SAMPLED_BYTES = 8192
_LONGEST_LINE = 4 * 2**20  # Parsing more than this would keep the user waiting, most likely for a refusal.
_UNPACKERS: dict[bytes, Callable[[Any], io.BufferedIOBase]] = {
    b"\x1f\x8b": lambda spool: gzip.GzipFile(fileobj=spool, mode="rb"),
    b"BZh": bz2.BZ2File,
    b"\xfd7zXZ": lzma.LZMAFile,
}


def read_text(text: str, name: str = "", *, kind: str | None = None) -> Collection:
    """Read the puzzles of a text. `kind`, one of `detection.INTERPRETERS`, settles what an ambiguous text is."""
    if len(text) > _LAZY_BYTES:
        return _read_bytes(Spool(io.BytesIO(text.encode(errors="replace")), seekable=True), name, kind)
    return _named(_read(Text(text), kind), name)


def read_file(path: Path, progress: OnPage = unwatched, *, kind: str | None = None) -> Collection:
    with _blaming(path.name or str(path)):
        name = Path(re.sub(r"(\.b)?(\.gz|\.bz2|\.xz)?$", "", path.name)).stem
        if path.is_file():
            return _read_bytes(Spool(open_to_read(path), seekable=True), name, kind, progress)
        return _read_bytes(
            Spool(path.open("rb")), name, kind, progress
        )  # A pipe, or something that open() will explain.


def read_stream(stream: IO[bytes], name: str, *, kind: str | None = None) -> Collection:
    with _blaming(name):
        return _read_bytes(Spool(stream, owned=False), name, kind)


@contextmanager
def _blaming(name: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"{printable(name)}: {error.strerror or error}") from None
    except InputError as error:
        error.args = (f"{printable(name)}: {error}",)  # It keeps its class, which may offer a way out.
        raise


def _read_bytes(spool: Spool, name: str, kind: str | None, progress: OnPage = unwatched) -> Collection:
    """Read the puzzles in a spool, and close it unless a long list takes it over."""
    signature = spool.at(0, 8)
    for start, unpacker in _UNPACKERS.items():
        if signature.startswith(start):
            spool = Spool(unpacker(spool))
    head = spool.at(0, _LAZY_BYTES + 1)
    picture = picture_format(head)
    if not picture and len(head) > _LAZY_BYTES and kind in (None, "sudoku") and _is_long_list(head):
        return _named(LongList(spool, encoding_of(head)), name)
    with closing(spool):
        data = spool.at(0, MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        if not picture:
            encoding_of(head)  # A large archive is better refused as an archive.
        raise InputError(TOO_LARGE)
    if picture:
        return _named(read_picture(data, picture, progress), name)
    if workbooks.is_workbook(data):
        return _named(_read_workbook(data, kind), name)
    found = dimacs.read_binary(data)
    if found is None:
        found = _read(Text(decode(data, encoding_of(data))), kind)
    return _named(found, name)


def _is_long_list(head: bytes) -> bool:
    """Tell whether there is a puzzle for every line or two, and no document is open around them."""
    try:
        sample = head[:_SAMPLED_BYTES].decode(encoding_of(head), errors="ignore")
    except InputError:
        return False
    text = Text(Text(sample).clean.rpartition("\n")[0])
    lines = [line.strip() for _, line in text.content]
    if len(lines) < 3 or any(
        line.startswith("<") or line.count("{") + line.count("[") > line.count("}") + line.count("]") for line in lines
    ):
        return False
    return sum(map(len, lines)) > 12 * len(lines) and len(sudokus.read_part(text).found) > 0.3 * len(lines)


def _read_workbook(data: bytes, kind: str | None) -> Collection:
    """Read a workbook.

    A graph fills one sheet; a Sudoku's sheets are read as one, since its rules may be on the next.
    """
    sheets = workbooks.sheets_of(data)
    if len(sheets) > 1 and kind != "sudoku":
        found = _read_apart([Text.from_places(lines) for lines in sheets], kind)
        if any(isinstance(puzzle, Graph) for puzzle in found):
            return found
    return _read(Text.from_places([line for lines in sheets for line in lines]), kind)


def _read_apart(sheets: list[Text], kind: str | None) -> Collection:
    """Read each sheet by itself. A kind holds for the sheets that leave a question open, or for all if none does."""
    outcomes = [_outcome(sheet, None) for sheet in sheets]
    questions = [outcome for outcome in outcomes if isinstance(outcome, AmbiguousInputError)]
    if kind:
        pairs = zip(sheets, outcomes, strict=True)
        outcomes = [_outcome(sheet, kind) if old in questions or not questions else old for sheet, old in pairs]
    elif questions and not any(isinstance(each, Collection) and isinstance(each[0], Grid) for each in outcomes):
        for name, candidate in questions[0].candidates.items():
            candidate.found = _read_apart(sheets, name)
        raise questions[0]
    found = Collection()
    for outcome in outcomes:
        found.extend(outcome if isinstance(outcome, Collection) else Collection(errors=[str(outcome)]))
    return found


def _outcome(text: Text, kind: str | None) -> Collection | InputError:
    try:
        return _read(text, kind)
    except InputError as error:
        return error


def _read(text: Text, kind: str | None) -> Collection:
    """Return the puzzles of a text, with messages that name the places in its container."""
    try:
        found = _read_any(text, kind)
        if not found:
            raise InputError(found.errors[0] if found.errors else "line 1: it holds no puzzle")
    except InputError as error:
        error.args = (text.located(str(error)),)
        raise
    text.locate(found.notes)
    text.locate(found.errors)
    return found


def _read_any(text: Text, kind: str | None) -> Collection:
    if not text.clean.strip():
        raise InputError("it is empty")
    if kind in (None, "sudoku") and (plain := sdm.read(text)):
        return plain
    if not native.is_stamped(text) and not geojson.is_geojson(text):
        _refuse_endless_lines(text)
    if (found := _read_named(text)) is not None:
        if kind and not (kind == "map" and geojson.is_geojson(text)):
            found.note(f"This format says what it holds, so --as {kind} was not used")
        return found
    if not text.places:
        for container in _CONTAINERS:
            if inner := container(text):
                return _read(inner, kind)
    foreign.refuse_foreign_text(text.clean)
    return choose(text, kind)


def _read_named(text: Text) -> Collection | None:
    for reader in READERS:
        result = reader(text)
        if isinstance(result, CandidateReading):
            require_harmless(result.unused, "the document")
            return result.found
        if result is not None:
            return result
    return None


def _refuse_endless_lines(text: Text) -> None:
    if len(text.raw) <= _LONGEST_LINE:
        return
    for number, line in enumerate(text.raw.splitlines(), 1):
        if len(line) > _LONGEST_LINE:
            raise InputError(f"line {number}: it has {len(line):,} characters; put one puzzle or edge on each line")


def _named(found: Collection, name: str) -> Collection:
    found.name = printable(name)
    return found
