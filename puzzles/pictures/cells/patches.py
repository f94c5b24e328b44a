"""Cutting a grid into cells, and asking the classifier about each."""

from functools import cached_property
from typing import NamedTuple

import cv2
import numpy as np

from puzzles.pictures import network
from puzzles.pictures.mesh import Mesh, Pyramid
from puzzles.pictures.network import CELL, CLASSES, EMPTY, MARKS, PATCH, TURN_SHARES, Floats, Predictions

FLAT_CELL = 2 * CELL  # Pixels to a cell in the straightened grid.
FLAT_MARGIN = FLAT_CELL // 4
# Zoom, and pixels to the right and down. A cell that is not plain at the first look gets all of these too.
_SECOND_LOOKS = ((1.0, 3, 0), (1.0, -3, 0), (1.0, 0, 3), (1.0, 0, -3), (1.1, 0, 0), (0.92, 0, 0))
_INSET = 10  # Pixels along a cell's sides that belong to its lines.
_PLAIN = 0.995  # Most cells are plainer still, so few are looked at again.
_MOST_SECOND_LOOKS = 40  # Cells. With more than that in doubt, looking again would only take time.
_FAINTEST_INK = 10.0  # Gray levels. In an empty grid, the grain is not amplified further.
_FEWEST_SIGNS = 0.15  # Of the cells.
_SMALL_PRINT = 0.42  # The height of a digit, as a share of a cell.
_USUAL_PRINT = 0.52
_MOST_ZOOM = 2.5
_MOST_SHIFT = 8  # Pixels. The margin allows no more.
_CLEAR_TURN = 4.0  # The log of the odds at which a grid is taken to lie sideways.
_NO_SIGN = [CLASSES.index(EMPTY), CLASSES.index(MARKS)]


class Framing(NamedTuple):
    """A framing says which part of each cell is looked at."""

    zoom: float = 1.0
    right: int = 0  # Pixels.
    down: int = 0


WHOLE_CELL = Framing()


class Patches:
    """The cells of a straightened grid, each cut out as a small picture."""

    def __init__(self, picture: Pyramid, mesh: Mesh, framing: Framing = WHOLE_CELL) -> None:
        self.mesh = mesh
        self.side = len(mesh) - 1
        self.flat = picture.straightened(mesh, FLAT_CELL, FLAT_MARGIN)
        self.framing = framing
        self.grays = self._cut(np.arange(self.side**2))
        self.strengths = network.ink_strengths(self.grays)
        # At least a fifth of the cells hold a given.
        self.usual_ink = max(float(np.quantile(self.strengths, 0.88)), _FAINTEST_INK)
        self.first_look = network.classify(network.normalized(self.grays, self.usual_ink))

    @cached_property
    def interiors(self) -> Floats:
        """Return the pixels inside the grid lines, as [cell, pixel, color]."""
        grid = self.flat[FLAT_MARGIN:-FLAT_MARGIN, FLAT_MARGIN:-FLAT_MARGIN]
        cells = grid.reshape(self.side, FLAT_CELL, self.side, FLAT_CELL, 3)[:, _INSET:-_INSET, :, _INSET:-_INSET]
        return cells.swapaxes(1, 2).reshape(self.side**2, -1, 3).astype(np.float32)

    @cached_property
    def papers(self) -> Floats:
        return np.asarray(np.median(self.interiors[:, ::5], axis=1))

    @cached_property
    def is_screen(self) -> bool:
        """Tell whether the picture is a screenshot. A screen repeats a color exactly, and a camera never does."""
        within = (np.abs(self.interiors[:, ::5] - self.papers[:, None]).max(axis=2) <= 1).mean(axis=1)
        between = (np.abs(self.papers[:, None] - self.papers).max(axis=2) <= 2).mean(axis=1)
        return bool(np.quantile(within, 0.75) > 0.5 and between.max() > 0.25)

    @cached_property
    def signs(self) -> Floats:
        """Return how likely each cell is to hold more than pencil marks."""
        return np.asarray(1 - self.first_look.classes[:, _NO_SIGN].sum(axis=1))

    @property
    def sure_signs(self) -> int:
        return int(((self.signs > 0.5) & (self.first_look.classes.max(axis=1) > 0.95)).sum())

    def closer_framing(self) -> Framing | None:
        """Return a framing that zooms in, if the print is so small that it may be taken for pencil marks."""
        is_inked = (self.first_look.classes[:, CLASSES.index(EMPTY)] < 0.5) & (self.strengths > self.usual_ink / 2)
        if is_inked.mean() < _FEWEST_SIGNS:
            return None
        ink = np.abs(network.normalized(self.grays[is_inked], self.usual_ink)[:, 6:-6, 6:-6]) > 0.4
        columns, rows = ink.any(axis=1), ink.any(axis=2)
        size = float(np.quantile(np.maximum(columns.sum(axis=1), rows.sum(axis=1)), 0.8)) / CELL
        if not 0 < size < _SMALL_PRINT:
            return None
        places = 2 * np.arange(ink.shape[1]) - ink.shape[1] + 1  # From the cell's center, in the straightened grid.
        right, down = (np.median(part @ places / np.maximum(part.sum(axis=1), 1)) for part in (columns, rows))
        right, down = np.clip((right, down), -_MOST_SHIFT, _MOST_SHIFT)
        return Framing(min(_USUAL_PRINT / size, _MOST_ZOOM), round(right), round(down))

    def quarter_turns(self) -> int:
        """Return by how many quarter turns the signs are turned, counterclockwise."""
        votes = np.log(self.first_look.turns[self.signs > 0.5] / TURN_SHARES + 0.05).sum(axis=0)
        return int(votes.argmax()) if votes.max() - votes[0] > _CLEAR_TURN else 0

    def answers(self) -> Predictions:
        first = self.first_look
        sureness = np.maximum(first.classes.max(axis=1), 1 - self.signs)
        unsure = np.argsort(sureness)[: min(int((sureness < _PLAIN).sum()), _MOST_SECOND_LOOKS)]
        classes = first.classes.copy()
        if len(unsure):
            grays = np.concatenate([self._cut(unsure, *look) for look in _SECOND_LOOKS])
            looks = network.classify(network.normalized(grays, self.usual_ink)).classes
            total = classes[unsure] + looks.reshape(len(_SECOND_LOOKS), len(unsure), -1).sum(axis=0)
            classes[unsure] = total / (len(_SECOND_LOOKS) + 1)
        return Predictions(classes, first.turns, first.traits)

    def _cut(self, cells: np.ndarray, zoom: float = 1.0, right: int = 0, down: int = 0) -> Floats:
        half = round(PATCH / zoom / self.framing.zoom)
        right, down = right + self.framing.right, down + self.framing.down
        patches = []
        for cell in cells:
            y, x = (FLAT_MARGIN + FLAT_CELL * index + CELL for index in divmod(cell, self.side))
            colors = self.flat[y + down - half : y + down + half, x + right - half : x + right + half]
            patches.append(cv2.resize(colors, (PATCH, PATCH), interpolation=cv2.INTER_AREA))
        return _in_gray(np.array(patches, np.float32))


def _in_gray(patches: Floats) -> Floats:
    """Turn each patch gray, along the line from its paper to its ink, so that red on green is as clear as print."""
    middles = patches[:, 7:-7, 7:-7].reshape(len(patches), -1, 3)
    deviations = middles - middles.mean(axis=1, keepdims=True)
    spread = deviations.transpose(0, 2, 1) @ deviations / middles.shape[1]
    _, axes = np.linalg.eigh(spread + 4.0)  # The added constant makes a plain cell fall back on its brightness.
    main = axes[:, :, -1] / np.sqrt(3)
    main = np.where(main.sum(axis=1, keepdims=True) < 0, -main, main)
    return np.asarray(np.einsum("nyxc,nc->nyx", patches, main), np.float32)
