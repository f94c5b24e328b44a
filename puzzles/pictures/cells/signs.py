"""The chances of each value in each cell, from the classifier's answers and a PDF's own text."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from puzzles.boards.grid import SYMBOLS
from puzzles.pictures.cells.patches import Patches
from puzzles.pictures.mesh import cell_size, centers_of
from puzzles.pictures.network import CLASSES, EMPTY, FAINTEST_INK, MARKS, Floats
from puzzles.pictures.reading import Letter

_STRANGER_ODDS = 0.02  # Against a sign that the grid does not use, such as a B among nine digits.
_OFF_CENTER = 0.26  # Of a cell. Text further out is a pencil mark or a cage's sum.
_SMALLEST_TEXT = 0.68  # Of the tallest in the grid.
_PLAIN = 0.99  # The classifier must be this sure to contradict a PDF's text.


@dataclass(frozen=True)
class Signs:
    chances: Floats  # [cell, value], where 0 is empty. What a row lacks of 1 is the chance of a foreign sign.
    names: tuple[str, ...]  # Of the values from 1, as they are printed.

    @cached_property
    def likeliest(self) -> tuple[int, ...]:
        """Return each cell's likeliest value. A foreign sign counts as empty."""
        return tuple(np.where(self.foreign, 0, self.chances.argmax(axis=1)).tolist())

    @cached_property
    def foreign(self) -> np.ndarray:
        return np.asarray(self.chances.sum(axis=1) < 0.5)

    @property
    def symbols(self) -> str:
        """Return the symbols for the board, which has one character a cell."""
        return "".join(self.names) if len(self.names[-1]) == 1 else SYMBOLS[: len(self.names)]


def signs_of(patches: Patches, letters: tuple[Letter, ...]) -> Signs:
    classes = patches.answers().classes
    for cell, text in _texts(patches, letters).items():
        classes[cell] = _with_text(classes[cell], CLASSES.index(text))
    empty = classes[:, CLASSES.index(EMPTY)] + classes[:, CLASSES.index(MARKS)]

    def chances(names: tuple[str, ...]) -> Floats:
        known = np.column_stack([empty, classes[:, [CLASSES.index(name) for name in names]]])
        total = known.sum(axis=1, keepdims=True)
        return np.asarray(known / (total + _STRANGER_ODDS * np.maximum(1 - total, 0)), np.float32)

    names = max(_alphabets(patches.side), key=lambda names: np.log(chances(names).sum(axis=1) + 1e-4).sum().round())
    return Signs(chances(names), names)


def _alphabets(side: int) -> list[tuple[str, ...]]:
    """Return the sets of symbols that a grid of this side may use, the usual one first."""
    usual = tuple(SYMBOLS[:side])
    if side <= 9:
        return [usual]
    return [usual, ("0", *usual[:-1]), tuple(map(str, range(1, side + 1))), tuple(map(str, range(side)))]


def _with_text(seen: Floats, written: int) -> Floats:
    """Combine a cell's chances with the PDF's text for it.

    The text is trusted unless the cell clearly shows another sign, because a scanner may have guessed the text.
    """
    certain = np.zeros_like(seen)
    certain[written] = 1
    shows_another = seen.max() > _PLAIN and CLASSES[seen.argmax()] not in (EMPTY, MARKS, CLASSES[written])
    return np.asarray(0.6 * seen + 0.4 * certain, np.float32) if shows_another else certain


def _texts(patches: Patches, letters: tuple[Letter, ...]) -> dict[int, str]:
    """Return the text in the middle of each cell. Hidden text, such as a solution in white, is left out."""
    centers = centers_of(patches.mesh).reshape(-1, 2)
    reach = _OFF_CENTER * cell_size(patches.mesh)
    is_inked = patches.strengths > FAINTEST_INK * patches.usual_ink
    by_cell: dict[int, list[Letter]] = {}
    for letter in letters:
        distances = np.abs(centers - (letter.x, letter.y)).max(axis=1)
        cell = int(distances.argmin())
        if distances[cell] < reach and is_inked[cell]:
            by_cell.setdefault(cell, []).append(letter)
    tallest = max((letter.size for found in by_cell.values() for letter in found), default=0)
    texts = {
        cell: "".join(letter.text for letter in found if letter.size > _SMALLEST_TEXT * tallest)
        for cell, found in by_cell.items()
    }
    return {cell: text for cell, text in texts.items() if text in CLASSES}
