"""What a reader returns: puzzles, with the user's work on them and what there is to say about the input."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, overload

from puzzles.puzzle import Puzzle

if TYPE_CHECKING:
    from puzzles.pictures.reading import Reading

_MOST_NOTES = 20
TINTS = range(1, 10)  # The colors that a person can give to a cell: one for each digit key.


@dataclass(frozen=True)
class Sheet:
    """A puzzle and a person's work on it: an entry (0 for none) and pencil marks for each cell.

    The `marks` stand in a cell's center, and are its candidates. Corner marks and tints are notes that no hint reads.
    """

    puzzle: Puzzle
    entries: tuple[int, ...] = ()
    marks: tuple[frozenset[int], ...] = ()
    corners: tuple[frozenset[int], ...] = ()
    tints: tuple[frozenset[int], ...] = ()
    seconds: float = field(default=0.0, kw_only=True, compare=False)  # How long the person has played.
    hints: int = field(default=0, kw_only=True, compare=False)  # How many hints they have taken.
    reading: "Reading | None" = field(default=None, kw_only=True, compare=False, repr=False)  # If from a picture.

    def __post_init__(self) -> None:
        cells = len(self.puzzle.givens)
        object.__setattr__(self, "entries", self.entries or (0,) * cells)
        for notes in ("marks", "corners", "tints"):
            object.__setattr__(self, notes, getattr(self, notes) or (frozenset(),) * cells)

    @property
    def is_worked_on(self) -> bool:
        return any(self.entries) or any(self.marks) or any(self.corners) or any(self.tints)

    @cached_property
    def values(self) -> tuple[int, ...]:
        return tuple(given or entry for given, entry in zip(self.puzzle.givens, self.entries, strict=True))

    def misgivings(self) -> list[str]:
        """List what is unsure about a sheet that was read from a picture, or was left unread of a published one."""
        if self.puzzle.drawing and self.puzzle.drawing.caveat:
            return [self.puzzle.drawing.caveat]
        if self.reading is None:
            return []
        doubts = [f"{self.puzzle.cell_name(doubt.cell)} {doubt.text}" for doubt in self.reading.doubts]
        return [text for text in (*self.reading.warnings, self.reading.unsolved, *doubts) if text]

    def with_name(self, name: str) -> "Sheet":
        return replace(self, puzzle=self.puzzle.with_name(name))


class Collection(Sequence[Puzzle]):
    """The puzzles of one source. `notes` say how it was read; `errors` name the entries that were broken."""

    def __init__(self, sheets: Sequence[Sheet] = (), notes: Sequence[str] = (), errors: Sequence[str] = ()) -> None:
        self.name = ""
        self.notes = list(notes)
        self.errors = list(errors)
        self._sheets = list(sheets)
        self._understood: dict[Puzzle, Puzzle] = {}

    def add(self, sheet: Sheet) -> None:
        self._sheets.append(sheet)

    def note(self, text: str) -> None:
        if len(self.notes) == _MOST_NOTES and text not in self.notes:
            self.notes.append(f"More notes were left out, starting with this: {text}")
        elif len(self.notes) < _MOST_NOTES and text not in self.notes:
            self.notes.append(text)

    def extend(self, other: "Collection") -> None:
        self._sheets += other._sheets
        self.errors += other.errors
        for note in other.notes:
            self.note(note)

    def count_so_far(self) -> int:
        """Count the puzzles like len(), but without reading further into a long file."""
        return len(self._sheets)

    def is_counted(self) -> bool:
        """Tell whether len() is known without reading further."""
        return True

    def _sheet(self, index: int) -> Sheet:
        return self._sheets[index]

    def sheet(self, index: int) -> Sheet:
        """Return a sheet, with all that can be understood of a published puzzle. That may take some seconds."""
        sheet = self.sheet_as_read(index)
        if not (sheet.puzzle.drawing and sheet.puzzle.drawing.task):
            return sheet
        from puzzles.understanding import understood  # Only such a puzzle needs the exact checker.

        if sheet.puzzle not in self._understood:
            self._understood[sheet.puzzle] = understood(sheet.puzzle)
        return replace(sheet, puzzle=self._understood[sheet.puzzle].with_name(sheet.puzzle.name))

    def sheet_as_read(self, index: int) -> Sheet:
        """Return a sheet at once. One with no title of its own is named after the collection."""
        sheet = self._sheet(index)
        if sheet.puzzle.name or not self.name:
            return sheet
        number = (index if index >= 0 else len(self) + index) + 1
        return sheet.with_name(self.name if self.count_so_far() == 1 else f"{self.name}:{number}")

    def sheets(self, as_read: bool = False) -> Iterator[Sheet]:
        index = 0
        while True:
            try:
                sheet = self.sheet_as_read(index) if as_read else self.sheet(index)
            except IndexError:
                return
            yield sheet
            index += 1

    def __len__(self) -> int:
        return len(self._sheets)

    def __bool__(self) -> bool:
        return self.count_so_far() > 0

    @overload
    def __getitem__(self, index: int) -> Puzzle: ...
    @overload
    def __getitem__(self, index: slice) -> list[Puzzle]: ...
    def __getitem__(self, index: int | slice) -> Puzzle | list[Puzzle]:
        if isinstance(index, slice):
            return [self[position] for position in range(len(self))[index]]
        return self.sheet(index).puzzle

    def __repr__(self) -> str:
        return f"<{self.count_so_far():,} puzzles from {self.name or 'text'}>"
