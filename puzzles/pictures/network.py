"""The classifier of cells: four convolutions and two dense layers, in plain NumPy. `training/` makes its weights."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

Floats = NDArray[Any]  # Of float32, which OpenCV's stubs cannot promise.

WEIGHTS = Path(__file__).with_name("weights.npz")
CELL = 28  # Pixels to a cell's side.
PATCH = 32  # A patch is a cell with its lines, and a little of its neighbors.
EMPTY = "empty"
MARKS = "pencil marks"
OTHER = "another sign"
CLASSES = (EMPTY, MARKS, OTHER, *map(str, range(17)), *"ABCDEFG")
TURNS = 4
TURN_SHARES = (0.85, 0.05, 0.05, 0.05)  # In training. A sign that looks alike every way gets these as its answer.
TRAITS = ("handwritten", "caged", "crossed")
# Of the grid's usual ink. A fainter cell is not amplified, or print from the back of the page would become digits.
FAINTEST_INK = 0.4
POOLED = (True, True, False, True)  # Whether each convolution is followed by halving.

_INTERIOR = slice(5, PATCH - 5)
_MIDDLE = slice(8, PATCH - 8)
_DARKEST_LINE = 1.5  # Times the cell's ink.
_BATCH = 64  # Larger ones no longer fit the processor's cache.


@dataclass(frozen=True)
class Predictions:
    """Probabilities, with a row for each patch."""

    classes: Floats
    turns: Floats  # Of lying 0, 1, 2 or 3 quarter turns counterclockwise from upright.
    traits: Floats

    def trait(self, name: str) -> Floats:
        return self.traits[:, TRAITS.index(name)]


def without_paper(patches: Floats) -> Floats:
    paper = np.median(patches[:, _INTERIOR, _INTERIOR], axis=(1, 2), keepdims=True)
    return np.asarray(patches - paper, np.float32)


def ink_strengths(patches: Floats) -> Floats:
    """Return how far the middle of each patch differs from its paper."""
    return np.asarray(np.abs(without_paper(patches)[:, _MIDDLE, _MIDDLE]).max(axis=(1, 2)))


def normalized(patches: Floats, usual_ink: float) -> Floats:
    """Scale the patches so that paper becomes 0, and ink becomes −1 if it is darker or 1 if it is lighter."""
    scales = np.maximum(ink_strengths(patches), FAINTEST_INK * usual_ink)
    return np.clip(without_paper(patches) / scales[:, None, None], -_DARKEST_LINE, _DARKEST_LINE)


def classify(patches: Floats) -> Predictions:
    """Run the network on patches that are already normalized."""
    scores = np.concatenate([_scores(patches[start : start + _BATCH]) for start in range(0, len(patches), _BATCH)])
    classes, turns, traits = np.split(scores, [len(CLASSES), len(CLASSES) + TURNS], axis=1)
    return Predictions(_softmax(classes), _softmax(turns), (1 + np.tanh(traits / 2)) / 2)


@cache
def _weights() -> dict[str, Floats]:
    with np.load(WEIGHTS) as stored:
        return {name: stored[name].astype(np.float32) for name in stored.files}


def _scores(patches: Floats) -> Floats:
    weights = _weights()
    values = patches[..., None]
    for layer, pooled in enumerate(POOLED):
        values = _convolved(values, weights[f"kernel{layer}"])
        if pooled:
            values = _halved(values)
        values = np.maximum(values * weights[f"scale{layer}"] + weights[f"bias{layer}"], 0)
    hidden = np.maximum(values.reshape(len(values), -1) @ weights["hidden"] + weights["hidden_bias"], 0)
    return np.asarray(hidden @ weights["output"] + weights["output_bias"])


def _convolved(values: Floats, kernel: Floats) -> Floats:
    """Convolve values of shape [patch, y, x, channel] with a kernel of shape [y, x, channel, new channel]."""
    padded = np.pad(values, ((0, 0), (1, 1), (1, 1), (0, 0)))
    windows = sliding_window_view(padded, (3, 3), axis=(1, 2)).transpose(0, 1, 2, 4, 5, 3)
    return np.asarray(np.tensordot(windows, kernel, axes=3), np.float32)


def _halved(values: Floats) -> Floats:
    rows = np.maximum(values[:, ::2], values[:, 1::2])
    return np.maximum(rows[:, :, ::2], rows[:, :, 1::2])


def _softmax(scores: Floats) -> Floats:
    powers = np.exp(scores - scores.max(axis=1, keepdims=True))
    return np.asarray(powers / powers.sum(axis=1, keepdims=True))
