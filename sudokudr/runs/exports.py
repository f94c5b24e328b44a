"""A run's numbers, for other programs."""

import csv
import io
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from puzzles.cancelling import Cancelled, never
from puzzles.formats.syntax.tables import as_text
from puzzles.storage import WriteCancelledError, stop_if, write_file
from sudokudr.runs.frame import MATRICES, Frame
from sudokudr.runs.history import CURVES, History


def write_csv(path: Path, rows: Iterable[Sequence[object]], cancelled: Cancelled = never) -> None:
    text = io.StringIO()
    writer = csv.writer(text)
    for row in rows:
        stop_if(cancelled)
        writer.writerow([as_text(cell) if isinstance(cell, str) else cell for cell in row])
    write_file(path, text.getvalue(), cancelled=cancelled)


def export_curves(history: History, path: Path, cancelled: Cancelled = never) -> None:
    write_csv(path, _curve_rows(history), cancelled)


def _curve_rows(history: History) -> Iterable[Sequence[object]]:
    """Yield a row for each recorded iteration. Sampled curves are empty between their samples."""
    columns = []
    for name in CURVES:
        iterations, values = history.curve(name)
        columns.append(dict(zip(iterations.tolist(), values.tolist(), strict=True)))
    yield ["iteration", *CURVES]
    recorded = {iteration for column in columns for iteration in column}
    for iteration in sorted(recorded):
        cells = [f"{column[iteration]:.8g}" if iteration in column else "" for column in columns]
        yield [iteration, *cells]


def export_matrices(frame: Frame, path: Path, cancelled: Cancelled = never) -> None:
    matrices = {name: getattr(frame, name) for name in MATRICES}
    archive = CancellableBuffer(cancelled)
    np.savez_compressed(archive, iteration=frame.iteration, **matrices)
    write_file(path, archive.getvalue(), cancelled=cancelled)


class CancellableBuffer(io.BytesIO):
    """A file in memory, through which a slow encoder that knows nothing of cancelling can be stopped."""

    def __init__(self, cancelled: Cancelled) -> None:
        super().__init__()
        self._cancelled = cancelled

    def write(self, data: Any) -> int:
        # It raises only once, so that the encoder can still write its trailer and close.
        if self._cancelled():
            self._cancelled = never
            raise WriteCancelledError
        return super().write(data)
