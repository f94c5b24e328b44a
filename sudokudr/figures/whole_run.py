"""A whole run as one figure for a paper: the board, the shadow and the curves. Importing this imports Matplotlib."""

import io
import os
import textwrap
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PathCollection
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator

from puzzles.errors import printable
from puzzles.puzzle import Puzzle
from sudokudr.figures import captions
from sudokudr.figures.board import SIDE, BoardShapes, board_of
from sudokudr.figures.moments import ZERO, moment_of, shadow_colors, shadow_in_words, shadow_name, thinned
from sudokudr.figures.on_axes import draw_shapes, outline_of
from sudokudr.figures.tiles import tiles_of
from sudokudr.palette import LIGHT
from sudokudr.runs.frame import Frame
from sudokudr.runs.run import EngineRun
from sudokudr.runs.run_id import to_run_id

# In inches. The places are fixed, since the board's type must keep its size within the cells.
_WIDTH = 7.0  # That of a page's text.
_LEFT, _RIGHT = 0.62, 6.7
_SQUARE, _ERROR_HEIGHT, _FAULTS_HEIGHT = 2.9, 1.35, 0.65
_TYPE, _STAMP_TYPE = 8, 5  # Points.
_TITLE_LINE, _LINE, _STAMP_LINE = 0.17, 0.14, 0.085
_TITLE_CHARACTERS, _CHARACTERS, _STAMP_CHARACTERS = 70, 100, 146  # In a line.
_BUCKETS = 600
_RATIO_FOR_POWERS = 300  # A log axis that spans less has too few powers of ten to be read by.
_DOTS_PER_INCH = 200


class RunFigure(Figure):
    """A figure that shows itself in a notebook. A file of it has the whole run ID among its properties."""

    run_id = ""

    def savefig(self, fname: Any, **options: Any) -> None:
        suffix = Path(fname).suffix if isinstance(fname, str | os.PathLike) else ""
        key = {"pdf": "Subject", "svg": "Description", "png": "Description"}.get(
            options.get("format") or suffix.lower().removeprefix(".")
        )
        if key and self.run_id:
            options["metadata"] = {key: self.run_id} | (options.get("metadata") or {})
        with matplotlib.rc_context({"pdf.fonttype": 42}):  # Many journals refuse the default, Type 3.
            super().savefig(fname, **options)

    def as_bytes(self, form: str, dpi: int = _DOTS_PER_INCH) -> bytes:
        content = io.BytesIO()
        self.savefig(content, format=form, dpi=dpi)
        return content.getvalue()

    def _repr_png_(self) -> bytes:
        return self.as_bytes("png", dpi=110)


def figure_of(run: EngineRun, frame: Frame, as_placed: Puzzle | None = None) -> RunFigure:
    """Draw the run, with the board and the shadow of this frame. A graph is laid out unless it comes `as_placed`."""
    title = textwrap.wrap(captions.title_of(run.puzzle), _TITLE_CHARACTERS)
    words = textwrap.wrap(printable(captions.outcome_of(run)), _CHARACTERS)
    stamp = textwrap.wrap(captions.stamp_of(run.puzzle, run.settings), _STAMP_CHARACTERS, break_on_hyphens=False)
    curves_bottom = 0.55 + _STAMP_LINE * len(stamp)
    squares_bottom = curves_bottom + _FAULTS_HEIGHT + _ERROR_HEIGHT + 0.62
    height = squares_bottom + _SQUARE + 0.45 + _TITLE_LINE * len(title) + _LINE * len(words)
    figure = RunFigure(figsize=(_WIDTH, height), facecolor=LIGHT.panel)
    figure.run_id = to_run_id(run.puzzle, run.settings)

    def axes_at(left: float, bottom: float, wide: float, high: float, **options: Any) -> Axes:
        return figure.add_axes((left / _WIDTH, bottom / height, wide / _WIDTH, high / height), **options)

    def write(text: str, up: float, **style: Any) -> None:
        figure.text(_LEFT / _WIDTH, up / height, text, parse_math=False, usetex=False, **style)

    write("\n".join(title), height - 0.12, size=10, weight="bold", va="top")
    write("\n".join(words), height - 0.15 - _TITLE_LINE * len(title), size=_TYPE, va="top")
    write("\n".join(stamp), 0.06, size=_STAMP_TYPE, family="monospace", color=LIGHT.muted, va="bottom")
    left, right = (axes_at(edge, squares_bottom, _SQUARE, _SQUARE) for edge in (_LEFT, _RIGHT - _SQUARE))
    _draw_moment(left, right, run, frame, board_of(as_placed or run.puzzle, LIGHT, in_fog=False))
    faults = axes_at(_LEFT, curves_bottom, _RIGHT - _LEFT, _FAULTS_HEIGHT)
    errors = axes_at(_LEFT, curves_bottom + _FAULTS_HEIGHT + 0.1, _RIGHT - _LEFT, _ERROR_HEIGHT, sharex=faults)
    _draw_curves(errors, faults, run, frame.iteration)
    return figure


def _draw_moment(left: Axes, right: Axes, run: EngineRun, frame: Frame, board: BoardShapes) -> None:
    moment = moment_of(run, frame, board)
    left.set(xlim=(0, SIDE), ylim=(SIDE, 0))
    left.set_axis_off()
    draw_shapes(left, board.shapes(moment.values, moment.sureness, moment.faults), 72 * _SQUARE / SIDE)
    is_solution = run.result is not None and run.result.solution is not None and frame.iteration == run.iteration
    left.set_title(f"The {'solution' if is_solution else 'guess'} at iteration {frame.iteration:,}", size=_TYPE, pad=4)

    pixels = shadow_colors(LIGHT)[moment.shadow]
    rows, columns = moment.shadow.shape
    if tiles := tiles_of(pixels):
        outlines, fills = [outline_of(tile) for tile in tiles], [tile.fill or "none" for tile in tiles]
        right.add_collection(PathCollection(outlines, facecolors=fills, edgecolors="none", snap=False))
    else:
        right.imshow(pixels, extent=(0, columns, rows, 0), interpolation="none", aspect="auto")
    right.set(xlim=(0, columns), ylim=(rows, 0), xticks=[], yticks=[])
    right.spines[:].set(color=LIGHT.muted, linewidth=0.6)
    right.set_title(shadow_name(run), size=_TYPE, pad=4)
    key = f"From {run.formulation.low:.3g} (pale) to 1 (dark): {shadow_in_words(run)}".replace("-", "−")
    right.set_xlabel(textwrap.fill(key, 64), size=_TYPE - 1.5, color=LIGHT.muted, labelpad=3)


def _draw_curves(errors: Axes, faults: Axes, run: EngineRun, cursor: int) -> None:
    def points(name: str) -> Any:
        return thinned(*run.history.curve(name), _BUCKETS)

    curves = {"gap": points("gap"), "Error": points("error")}
    values = np.concatenate([y for _, y in curves.values()])
    above_zero = values[values > ZERO]
    floor = (above_zero.min() if len(above_zero) else 1) / 3
    marker = "." if run.iteration == 0 else ""
    for (label, (x, y)), color, dashes in zip(curves.items(), (LIGHT.warm, LIGHT.accent), ("--", "-"), strict=True):
        errors.plot(x, np.maximum(y, floor), color=color, linestyle=dashes, linewidth=0.8, label=label, marker=marker)
    errors.set_yscale("log")
    if len(above_zero) < len(values):
        errors.set_ylim(bottom=floor)  # A zero leaves through the floor.
    low, high = errors.get_ylim()
    if high < _RATIO_FOR_POWERS * low:
        errors.yaxis.set_major_locator(LogLocator(subs=range(1, 10) if high < 5 * low else (1, 2, 5)))
        errors.yaxis.set_major_formatter("{x:g}")
        errors.yaxis.set_minor_formatter("")
    errors.set_ylabel("distance", size=_TYPE)
    errors.legend(loc="lower left", bbox_to_anchor=(0, 1), borderaxespad=0, ncols=2, frameon=False, fontsize=_TYPE)
    errors.tick_params(labelbottom=False)
    faults.plot(*points("clashes"), color=LIGHT.danger, linewidth=0.8, marker=marker)
    faults.set(xlim=(0, max(run.iteration, 1) * 1.005), ylim=(0, max(faults.get_ylim()[1], 1)))
    faults.set_xlabel("iteration", size=_TYPE)
    faults.set_ylabel("clashes", size=_TYPE)
    faults.locator_params(axis="x", nbins=7, integer=True)
    faults.locator_params(axis="y", nbins=3, integer=True)
    faults.xaxis.set_major_formatter("{x:,.0f}")
    for axes in (errors, faults):
        axes.tick_params(which="both", labelsize=_TYPE - 1, width=0.6)
        axes.spines[["top", "right"]].set_visible(False)
        axes.spines[:].set_linewidth(0.6)
        axes.grid(alpha=0.25, linewidth=0.5)
        if cursor != run.iteration:
            axes.axvline(cursor, color=LIGHT.text, linewidth=0.8)
