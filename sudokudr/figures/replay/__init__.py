"""A run as one HTML page that needs nothing else: the board, the shadow, the curves and a slider."""

import base64
import hashlib
import json
import math
import os
import zlib
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from string import Template
from typing import Any, NamedTuple

import numpy as np

from puzzles.cancelling import Cancelled, never, stop_if
from puzzles.errors import InputError, printable
from puzzles.puzzle import Puzzle
from sudokudr.figures import captions, svg
from sudokudr.figures.board import SIDE, BoardShapes, board_of, placed
from sudokudr.figures.moments import ZERO, moment_of, shadow_colors, shadow_in_words, shadow_name, thinned
from sudokudr.figures.shapes import Shape
from sudokudr.palette import DARK, LIGHT, Theme, hue_of
from sudokudr.runs.run import EngineRun
from sudokudr.runs.run_id import to_run_id
from sudokudr.threads import one_blas_thread

_SUFFIXES = (".html", ".htm")
_FOLDER = Path(__file__).parent
_THEMES = {"light": LIGHT, "dark": DARK}
_MOST_STILLS = 500
_MOST_ENTRIES = 7_000_000  # Of all the shadows together. The browser holds them unpacked.
_BYTES_FOR_A_9_BY_9, _BYTES_FOR_LARGER = 1_900_000, 8_000_000
_BUCKETS = 1000
_SURENESS_LEVELS = 8


class _Still(NamedTuple):
    """One position of the slider."""

    facts: dict[str, Any]
    shadow: bytes


def checked_path(path: str | os.PathLike[str]) -> Path:
    """Refuse a name that a browser would not open as a page. So a slip cannot overwrite a puzzle either."""
    if Path(path).suffix.lower() not in _SUFFIXES:
        raise InputError(f"a replay page must end in .html, and {printable(str(path))} does not")
    return Path(path)


def page_of(run: EngineRun, as_placed: Puzzle | None = None, cancelled: Cancelled = never) -> str:
    """Return the page. Of a long run it keeps evenly spaced iterations and the last, as many as fit its size.

    A graph is laid out anew, unless it comes `as_placed`.
    """
    puzzle = placed(as_placed or run.puzzle)
    boards = {name: board_of(puzzle, theme, in_fog=False) for name, theme in _THEMES.items()}
    shape = moment_of(run, run.frame, boards["light"]).shadow.shape
    with one_blas_thread():  # On such small matrices, more threads only wait for each other.
        stills = _stills(run, boards["light"], min(_MOST_STILLS, _MOST_ENTRIES // math.prod(shape)), cancelled)
    template = Template(_read("page.html")).safe_substitute
    parts, facts = _parts(run, boards), _facts(run, boards["light"]) | {"shape": shape}
    most_bytes = _BYTES_FOR_A_9_BY_9 if len(puzzle.givens) <= 81 else _BYTES_FOR_LARGER
    while True:
        stop_if(cancelled)
        data = json.dumps(facts | {"stills": [still.facts for still in stills]}, separators=(",", ":"))
        shadows = b"".join(still.shadow for still in stills)
        page = template(parts, data=_packed(data.encode()), shadows=_packed(shadows))
        if len(page.encode()) <= most_bytes or len(stills) <= 2:
            return page
        stills = [*stills[:-1:2], stills[-1]]


def _stills(run: EngineRun, board: BoardShapes, most: int, cancelled: Cancelled) -> list[_Still]:
    # With a power of two, a long run's stills lie on its checkpoints and need no step.
    stride = 2 ** math.ceil(math.log2(max(run.iteration / most, 1)))
    stills: list[_Still] = []
    for iteration in [*range(0, run.iteration, stride), run.iteration]:
        frame = run.frame_at(iteration, cancelled)
        stop_if(cancelled)
        if frame.departed and stills:  # The run was made on a machine that rounds otherwise.
            continue
        moment = moment_of(run, frame, board)
        facts = {
            "iteration": iteration,
            "values": moment.values,
            "sureness": [round(sure * _SURENESS_LEVELS) / _SURENESS_LEVELS for sure in moment.sureness],
            "marks": svg.path_of(moment.faults),
            "faults": moment.fault_count,
            "error": _rounded(frame.error),
            "gap": _rounded(frame.gap),
        }
        stills.append(_Still(facts, moment.shadow.tobytes()))
    return stills


def _facts(run: EngineRun, board: BoardShapes) -> dict[str, Any]:
    puzzle = board.puzzle
    curves = {}
    for name in ("error", "gap"):
        x, y = thinned(*run.history.curve(name), _BUCKETS)
        curves[name] = [x.astype(int).tolist(), list(map(_rounded, y.tolist()))]
    return {
        "curves": curves,
        "isSolved": run.result is not None and run.result.status == "solved",
        "givens": puzzle.givens,
        "symbols": ["", *map(puzzle.symbol, range(1, puzzle.colors + 1))],
        "hues": ["", *map(hue_of, range(1, puzzle.colors + 1))],
        "strengths": board.strengths,
        "hasDigits": board.has_digits,
        "themes": {name: asdict(theme) | {"shadow": shadow_colors(theme).tolist()} for name, theme in _THEMES.items()},
    }


def _parts(run: EngineRun, boards: dict[str, BoardShapes]) -> dict[str, str]:
    script = _read("page.js")
    low = f"{run.formulation.low:.3g}".replace("-", "−")
    return {
        "title": svg.as_text(captions.title_of(run.puzzle)),
        "outcome": svg.as_text(captions.outcome_of(run)),
        "rules": _rules(run.puzzle),
        "stamp": svg.as_text(to_run_id(run.puzzle, run.settings)),
        "caveat": captions.caveat_of(run.settings),
        "shadow_name": svg.as_text(shadow_name(run)),
        "boards": "".join(_board(board, name) for name, board in boards.items()),
        "board_key": "a folded corner" if boards["light"].corners else "a dashed line",
        "shadow_key": f"Entries go from {low} to 1 (strongest color): {shadow_in_words(run)}.",
        "light": _variables(LIGHT),
        "dark": _variables(DARK),
        "style": _read("page.css"),
        "script": script,
        "script_hash": base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    }


def _board(board: BoardShapes, theme: str) -> str:
    layers: dict[str, Sequence[Shape]] = {
        "under": board.under,
        "cells": board.cells,
        "over": board.over,
        "marks": [board.faults(())],
        "labels": board.labels,
    }
    groups = "".join(f'<g class="{name}">{svg.elements(shapes)}</g>' for name, shapes in layers.items())
    return f'<svg class="{theme}" viewBox="0 0 {SIDE} {SIDE}" role="img" aria-label="Board" {svg.STYLE}>{groups}</svg>'


def _rules(puzzle: Puzzle) -> str:
    return "".join(f"<p>{svg.as_text(text)}</p>" for text in captions.rules_of(puzzle))


def _variables(theme: Theme) -> str:
    return " ".join(f"--{name}: {color};" for name, color in asdict(theme).items())


def _rounded(value: float) -> float:
    """Round to three digits. JSON has no infinity, so that becomes a large number."""
    return float(f"{np.nan_to_num(value, posinf=1e300):.3g}") if value > ZERO else 0


def _packed(content: bytes) -> str:
    return base64.b64encode(zlib.compress(content)).decode()


def _read(name: str) -> str:
    return (_FOLDER / name).read_text(encoding="utf-8")
