"""Telling a player's entries from the givens: by their ink, by the hand that wrote them, or by their cells' shade."""

from collections.abc import Iterator
from typing import NamedTuple

import cv2
import numpy as np

from puzzles.cells import Cells
from puzzles.pictures.cells.patches import Patches
from puzzles.pictures.network import Floats

# Distances are in CIELAB, where 2 is just noticeable.
_BARELY_OTHER_INK = 9.0
_OTHER_INK = 13.0
_OTHER_PEN = 16.0
_PLAINLY_OTHER_HUE = 22.0
_STRONG_COLOR = 35.0  # Of a cell. On such a one, an app cannot keep its usual ink.
_OTHER_SHADE = 3.0
_GAP = 0.3  # Of the distance between two inks, with no digit in it. Uneven light leaves no such gap.
_LIGHTNESS_WEIGHT_ON_SCREEN = 0.5  # Thin strokes look lighter than thick ones.
_LIGHTNESS_WEIGHT_ON_PAPER = 0.2  # And so do strokes that are out of focus or catch the light.
_MANY_DIGITS = 7
_TINT_SHARES = (0.0, 0.2, 0.4, 0.6)
_HUE = slice(1, None)  # a* and b*, without the lightness.
_WHITE = 235
_SURELY_HANDWRITTEN = 0.9
_PERHAPS_HANDWRITTEN = 0.25  # Enough, once the grid is known to have been written in.
_FEWEST_GIVENS = 0.2  # Of the cells. A 9×9 needs 17.


class Split(NamedTuple):
    entries: Cells
    is_plain: bool  # Anyone would see it. If not, only a unique solution can bear it out.
    # Entries that may be givens: apps recolor digits that clash or are selected.
    recolored: Cells = frozenset()


NO_ENTRIES = Split(frozenset(), is_plain=True)


def likely_splits(patches: Patches, values: tuple[int, ...]) -> list[Split]:
    """Return the ways to tell entries from givens, the likeliest first. The last way has no entries."""
    splits: list[Split] = []
    filled = [cell for cell, value in enumerate(values) if value]
    if filled:
        colors = _Colors(patches, filled)
        by_hand = handwritten(patches, np.array(values))
        by_ink = list(colors.splits_by_ink(np.array(values)))
        if by_hand:
            splits += [Split(split.entries | by_hand, is_plain=True) for split in by_ink[:1]]
            splits.append(Split(by_hand, is_plain=True))
        splits += by_ink or colors.splits_by_shade()
    fewest = _FEWEST_GIVENS * patches.side**2
    return [*(split for split in splits if split.is_plain or len(filled) - len(split.entries) >= fewest), NO_ENTRIES]


def handwritten(patches: Patches, values: np.ndarray) -> Cells:
    """Return the cells whose digits are handwritten.

    Some fonts have a digit or two that look handwritten, so the grid must also have the same digits in print.
    """
    chances = patches.first_look.trait("handwritten")
    written = set(values[(chances > _SURELY_HANDWRITTEN) & (values > 0)])
    printed = values[(chances < 1 - _SURELY_HANDWRITTEN) & (values > 0)]
    if len(written & set(printed)) < max(2, len(written) / 2) or len(printed) < _FEWEST_GIVENS * len(values):
        return frozenset()
    return frozenset(np.flatnonzero((chances > _PERHAPS_HANDWRITTEN) & (values > 0)).tolist())


class _Colors:
    def __init__(self, patches: Patches, filled: list[int]) -> None:
        self._filled = np.array(filled)
        interiors, papers = patches.interiors, patches.papers
        inks = np.array([_ink(interiors[cell], papers[cell]) for cell in filled])
        self._on_screen = patches.is_screen
        weights = np.array([_LIGHTNESS_WEIGHT_ON_SCREEN if self._on_screen else _LIGHTNESS_WEIGHT_ON_PAPER, 1, 1])
        self._papers = _lab(papers)
        self._as_seen = _lab(inks) * weights
        is_light = np.median(papers) > np.median(inks)
        if is_light:
            untinted = inks * (_WHITE / np.maximum(papers[filled], 1))
        else:
            untinted = inks - papers[filled] + np.median(papers, axis=0)
        self._untinted = _lab(np.clip(untinted, 0, 255)) * weights
        self._inks = self._untinted if is_light and not self._on_screen else self._as_seen
        self._contrasts = np.abs(_lab(inks)[:, 0] - np.median(self._papers[:, 0]))

    def splits_by_ink(self, values: np.ndarray) -> Iterator[Split]:
        groups = sorted(self._groups(np.arange(len(self._filled))), key=self._likeness_to_print, reverse=True)
        large = [group for group in groups if len(group) >= _FEWEST_GIVENS * len(values)]
        for givens in large[:2] or [max(groups, key=len)]:
            others = sorted((group for group in groups if self._is_other_ink(group, givens)), key=len, reverse=True)
            if others:
                usual = others[0]
                recolored = [group for group in others[1:] if self._distance(group, usual) > _OTHER_INK]
                if self._is_highlight(usual, values):
                    recolored.append(usual)
                is_plain = self._distance(usual, givens, _HUE) > _PLAINLY_OTHER_HUE
                yield Split(self._cells(others), is_plain, self._cells(recolored))

    def _is_other_ink(self, group: np.ndarray, givens: np.ndarray) -> bool:
        """Tell whether a group of digits has another ink than the givens.

        A small group must differ more, because in a photo one or two digits may be off color by chance.
        """
        if len(group) >= _MANY_DIGITS:
            return self._distance(group, givens) > _BARELY_OTHER_INK
        if self._on_screen:
            return self._distance(group, givens) > _OTHER_INK
        return self._distance(group, givens, _HUE) > _OTHER_PEN

    def _is_highlight(self, group: np.ndarray, values: np.ndarray) -> bool:
        cells = self._filled[group]
        is_one_digit = len(set(values[cells])) == 1
        papers = np.linalg.norm(self._papers[cells] - np.median(self._papers, axis=0), axis=1)
        is_on_color = bool(papers.min() > _STRONG_COLOR)
        is_gray = bool(np.linalg.norm(self._as_seen[group, 1:].mean(axis=0)) < _PLAINLY_OTHER_HUE)
        return is_on_color and (is_gray or (is_one_digit and len(group) > 1))

    def _cells(self, groups: list[np.ndarray]) -> Cells:
        return frozenset(int(cell) for group in groups for cell in self._filled[group])

    def splits_by_shade(self) -> list[Split]:
        """Find the entries by their background. Some apps write all digits alike, and put the givens on gray."""
        if not self._on_screen:
            return []
        alike = np.linalg.norm(self._papers[:, None] - self._papers, axis=2) < _OTHER_SHADE
        is_filled = np.isin(np.arange(len(alike)), self._filled)
        plain = alike[np.argmax(alike.sum(axis=1))]
        shades = alike[~plain & (alike <= is_filled).all(axis=1)]  # Those that no empty cell has.
        if not len(shades) or shades.sum(axis=1).max() < _FEWEST_GIVENS * len(alike):
            return []
        return [Split(frozenset(np.flatnonzero(plain & is_filled).tolist()), is_plain=False)]

    def _groups(self, members: np.ndarray) -> list[np.ndarray]:
        """Group the digits by ink. They are split where their inks differ most, as long as two inks remain."""
        if len(members) < 2:
            return [members]
        deviations = self._inks[members] - self._inks[members].mean(axis=0)
        places = deviations @ np.linalg.svd(deviations, full_matrices=False)[2][0]
        order = np.argsort(places)
        places = places[order]
        counts = np.arange(1, len(places))
        between = np.cumsum(places)[:-1] ** 2 / (counts * counts[::-1])  # Otsu's measure of each cut.
        cut = int(between.argmax()) + 1
        distance = places[cut:].mean() - places[:cut].mean()
        if distance < _BARELY_OTHER_INK:
            return [members]
        parts = self._groups(members[order[:cut]]) + self._groups(members[order[cut:]])
        return parts if len(parts) > 2 or places[cut] - places[cut - 1] > _GAP * distance else [members]

    def _distance(self, first: np.ndarray, second: np.ndarray, parts: slice = slice(None)) -> float:
        """Return how far two groups' inks differ, leaving out the tint that a colored cell gives its digit."""
        seen, untinted, papers = (
            colors[first].mean(axis=0) - colors[second].mean(axis=0)
            for colors in (self._as_seen, self._untinted, self._papers[self._filled])
        )
        tint = papers * (0, 1, 1)
        differences = np.array([untinted, *(seen - share * tint for share in _TINT_SHARES)])
        return float(np.linalg.norm(differences[:, parts], axis=1).min())

    def _likeness_to_print(self, group: np.ndarray) -> float:
        """Score how much a group looks like givens, which are the grayest digits and the furthest from the paper."""
        chroma = np.linalg.norm(self._inks[group, 1:].mean(axis=0))
        return float(self._contrasts[group].mean() - chroma)


def _ink(pixels: Floats, paper: Floats) -> Floats:
    """Return the color at the core of the strokes."""
    distances = np.linalg.norm(pixels - paper, axis=1)
    return np.asarray(pixels[distances >= 0.8 * np.quantile(distances, 0.99)].mean(axis=0))


def _lab(colors: Floats) -> Floats:
    return np.asarray(cv2.cvtColor(colors[None].astype(np.float32) / 255, cv2.COLOR_RGB2Lab)[0], np.float32)
