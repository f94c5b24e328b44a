"""Cells that look empty only because the picture does not show them. The solution cannot always tell."""

import numpy as np

from puzzles.pictures.cells.patches import Patches
from puzzles.pictures.finding.lines import clarity
from puzzles.pictures.mesh import Pyramid, resampled
from puzzles.pictures.network import CLASSES, MARKS, PATCH, without_paper

_SIGN_REACH = 0.2  # Of a cell, from its center. If that much is in the picture, a digit would be noticed.
# How far the middle of a cell may stray from its rim, as a share of the grid's usual ink.
_BLOT = 0.2
_BLOT_AMONG_MARKS = 0.3
_BOLD = 0.6  # Of the usual ink. A speck or a crease is fainter.
_LOST_LINE = 0.3  # Its clarity.
_FEWEST_LOST_LINES = 3  # Of a cell's four.


def hidden_cells(picture: Pyramid, patches: Patches, has_lines: bool) -> dict[int, str]:
    """Return the hidden cells, each with the reason.

    `has_lines` says that the grid has thermometers or the like, whose bulbs must not be taken for blots.
    """
    reasons: dict[int, str] = {}
    looks_empty = patches.signs < 0.5
    if not patches.is_screen:  # An app's highlights hide lines too.
        covered = looks_empty & _without_lines(picture, patches)
        reasons |= dict.fromkeys(np.flatnonzero(covered).tolist(), "is hidden by glare or by something on the page")
    if not has_lines:
        blotted = looks_empty & _blotted(patches)
        reasons |= dict.fromkeys(np.flatnonzero(blotted).tolist(), "has a blot, which may hide a digit")
    outside = cells_outside(picture, patches)
    return reasons | dict.fromkeys(np.flatnonzero(outside).tolist(), "lies partly outside the picture")


def cells_outside(picture: Pyramid, patches: Patches) -> np.ndarray:
    side = patches.side
    around_centers = (np.arange(side)[:, None] + (0.5 - _SIGN_REACH, 0.5 + _SIGN_REACH)).ravel()
    inside = picture.holds(resampled(patches.mesh, around_centers, around_centers))
    return np.asarray(~inside.reshape(side, 2, side, 2).all(axis=(1, 3)).ravel())


def _without_lines(picture: Pyramid, patches: Patches) -> np.ndarray:
    """Tell for each cell whether its grid lines are missing. If most cells lack them, the lines are just faint."""
    upright, level = (part < _LOST_LINE for part in clarity(picture.gray, patches.mesh))
    lost = np.sum([upright[:, :-1], upright[:, 1:], level.T[:-1], level.T[1:]], axis=0).ravel() >= _FEWEST_LOST_LINES
    return np.asarray(lost & (lost.mean() < 0.25))


def _blotted(patches: Patches) -> np.ndarray:
    """Tell for each cell whether its middle has more ink than grain and blurred lines give to all empty cells."""
    looks_empty = patches.signs < 0.5
    if not looks_empty.any():
        return looks_empty
    offsets = np.abs(np.arange(PATCH) - (PATCH - 1) / 2)
    to_rim = np.maximum(offsets[:, None], offsets)
    middles = patches.grays[:, np.hypot(offsets[:, None], offsets) < 6].mean(axis=1)
    rims = np.median(patches.grays[:, (to_rim > 11) & (to_rim < 12)], axis=1)
    towards_ink = np.sign(without_paper(patches.grays).mean())
    strays = towards_ink * (middles - rims) / patches.usual_ink
    strays -= np.median(strays[looks_empty])
    noise = 5 * np.median(np.abs(strays[looks_empty]))
    has_marks = patches.first_look.classes[:, CLASSES.index(MARKS)] > 0.5
    is_dense = strays > np.maximum(np.where(has_marks, _BLOT_AMONG_MARKS, _BLOT), noise)
    # A player marks many cells. What looks like the only marks may be what is left of a digit.
    is_lone = has_marks & (has_marks.sum() == 1) & (patches.strengths > _BOLD * patches.usual_ink)
    return np.asarray(is_dense | is_lone)
