"""What the Puzzles page lists: the user's own puzzles, or those of one collection."""

import time
from abc import ABC, abstractmethod
from contextlib import suppress
from typing import NamedTuple

from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError
from puzzles.play.document import Document, DocumentSummary, clock_time, state_in_words
from puzzles.shipped import RECIPES
from ui.window.models.documents import Documents
from ui.window.opener import Opener

# For each heading, its shelves. A shelf has a title, and a collection's SOURCE or the SOURCEs of single puzzles.
SHELVES: dict[str, dict[str, str | tuple[str, ...]]] = {
    "Sudoku": {
        **{recipe.title: name for name, recipe in RECIPES.items() if recipe.shelf == "Sudoku"},
        "top95": "top95",
    },
    "Variants": {recipe.title: name for name, recipe in RECIPES.items() if recipe.shelf == "Variants"},
    "From the paper": {
        "The nasty one": ("nasty",),
        "Queens": tuple(f"queens:{side}" for side in range(4, 12)),
        "Graphs": (
            *("five", "five-givens", "windmill:5,5", "windmill:10,5"),
            *("mycielski:3", "mycielski:5", "random:30,3", "random:100,8"),
        ),
    },
}
_MOST_SEARCHED = 5000  # Of a collection's puzzles, since each must be read for its name.


class PuzzleTile(NamedTuple):
    sheet: Sheet | None  # None if it cannot be read.
    name: str
    description: str
    state: str = ""
    is_solved: bool = False


class Shelf(ABC):
    """A list of puzzles, counted from 0."""

    @abstractmethod
    def __len__(self) -> int: ...

    @abstractmethod
    def tile(self, index: int) -> PuzzleTile: ...

    @abstractmethod
    def open(self, index: int) -> None: ...

    @abstractmethod
    def search(self, words: list[str]) -> list[int]:
        """Return the puzzles that have all of these words, which are in lower case."""


def _tile_of(summary: DocumentSummary, sheet: Sheet | None) -> PuzzleTile:
    parts = [state_in_words(summary)]
    if summary.seconds >= 1:
        parts.append(clock_time(summary.seconds))
    date = time.localtime(summary.date)
    parts.append(time.strftime("%d %b" if date.tm_year == time.localtime().tm_year else "%b %Y", date))
    return PuzzleTile(sheet, summary.name, summary.description, " · ".join(parts), summary.is_solved)


def _has_words(text: str, words: list[str]) -> bool:
    return all(word in text.casefold() for word in words)


class OwnShelf(Shelf):
    def __init__(self, documents: Documents) -> None:
        self._documents = documents
        self.summaries = documents.library.summaries()

    def __len__(self) -> int:
        return len(self.summaries)

    def tile(self, index: int) -> PuzzleTile:
        summary = self.summaries[index]
        with suppress(InputError):  # Opening it says why.
            return _tile_of(summary, self._documents.library.sheet(summary.id))
        return _tile_of(summary, None)

    def open(self, index: int) -> None:
        self._documents.resume(self.summaries[index].id)

    def search(self, words: list[str]) -> list[int]:
        def text_of(summary: DocumentSummary) -> str:
            state = "solved" if summary.is_solved else "begun" if summary.is_begun else "new"
            return f"{summary.name} {summary.description} {state}"

        return [index for index, summary in enumerate(self.summaries) if _has_words(text_of(summary), words)]


class CollectionShelf(Shelf):
    """The shelf of a collection. Only the puzzles in sight are read, so that a million cost no more than ten."""

    def __init__(self, collection: Collection, source: str, documents: Documents, opener: Opener) -> None:
        self.collection = collection
        self._source = source
        self._documents = documents
        self._opener = opener

    def __len__(self) -> int:
        return self.collection.count_so_far()

    def tile(self, index: int) -> PuzzleTile:
        try:
            sheet = self.collection.sheet_as_read(index)
        except (InputError, IndexError):
            return PuzzleTile(None, "(the file has changed)", "")
        if not sheet.is_worked_on and (versions := self._documents.library.versions(sheet.puzzle)):
            return _tile_of(versions[0].summary(), versions[0].sheet)._replace(name=sheet.puzzle.name)
        state = state_in_words(Document("", sheet).summary()) if sheet.is_worked_on else ""
        return PuzzleTile(sheet, sheet.puzzle.name, sheet.puzzle.describe(), state)

    def open(self, index: int) -> None:
        self._opener.go_to(self.collection, self._source, index)

    def search(self, words: list[str]) -> list[int]:
        """Search by name. In a long list, a number alone finds the puzzle at that place."""
        if len(self) > _MOST_SEARCHED and len(words) == 1 and words[0].isdecimal() and len(words[0]) < 12:
            return [int(words[0]) - 1] if 0 < int(words[0]) <= len(self) else []
        names = (self.collection[index].name for index in range(min(len(self), _MOST_SEARCHED)))
        return [index for index, name in enumerate(names) if _has_words(name, words)]
