"""A run's numbers, for other programs."""

import csv
import io
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from puzzles.storage import replacing, write_file
from sudokudr.frame import MATRICES, Frame
from sudokudr.history import CURVES, History


def write_csv(path: Path, rows: Iterable[Sequence[object]]) -> None:
    """Text that a spreadsheet would take for a formula gets a leading apostrophe."""
    text = io.StringIO()
    csv.writer(text).writerows(
        [
            f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell
            for cell in row
        ]
        for row in rows
    )
    write_file(path, text.getvalue())


def export_curves(history: History, path: Path) -> None:
    """A row for each recorded iteration. Sampled curves are empty between their samples."""
    columns = [dict(zip(*(part.tolist() for part in history.curve(name)), strict=True)) for name in CURVES]
    iterations = sorted(set().union(*columns))
    rows = ([k, *(f"{column[k]:.8g}" if k in column else "" for column in columns)] for k in iterations)
    write_csv(path, [["iteration", *CURVES], *rows])


def export_matrices(frame: Frame, path: Path) -> None:
    with replacing(path) as scratch, scratch.open("wb") as file:
        np.savez_compressed(file, iteration=frame.iteration, **{name: getattr(frame, name) for name in MATRICES})
