"""How a puzzle, a result and a run show themselves in a notebook."""

import base64
import html
from collections.abc import Sequence

from puzzles.puzzle import Puzzle
from sudokudr.figures import captions, replay, svg
from sudokudr.figures.board import SIDE, board_of
from sudokudr.figures.shapes import Box
from sudokudr.palette import LIGHT
from sudokudr.runs.result import Result
from sudokudr.runs.run import EngineRun

_PLAIN = 'class="tex2jax_ignore mathjax_ignore"'  # Between two dollar signs, Jupyter would read a formula.


def puzzle_as_html(puzzle: Puzzle) -> str:
    return _board_as_html(puzzle, puzzle.givens, captions.rules_of(puzzle))


def result_as_html(result: Result) -> str:
    assert result.puzzle is not None  # Every public function sets it.
    words = [result.in_words()]
    if result.status != "unsolvable":
        words.append(f"Method: {result.settings.describe()}. It took {result.seconds:.2f} s.")
    return _board_as_html(result.puzzle, result.solution or result.puzzle.givens, words)


def _board_as_html(puzzle: Puzzle, values: Sequence[int], paragraphs: Sequence[str]) -> str:
    """Put a board beside its words. It is an image, so a notebook shows it even while it trusts no output."""
    paper = Box(complex(SIDE, SIDE) / 2, SIDE, SIDE, fill=LIGHT.panel)
    board = board_of(puzzle, LIGHT, in_fog=tuple(values) == puzzle.givens)
    picture = svg.document([paper, *board.shapes(values)], SIDE)
    source = "data:image/svg+xml;base64," + base64.b64encode(picture.encode()).decode()
    title = svg.as_text(captions.title_of(puzzle))
    width = 340 if len(values) <= 81 else SIDE
    words = "".join(f'<p style="white-space: pre-line">{svg.as_text(text)}</p>' for text in paragraphs)
    return (
        f'<div {_PLAIN} style="display: flex; flex-wrap: wrap; gap: 1em; align-items: flex-start">'
        f'<img src="{source}" width="{width}" alt="{title}">'
        f'<div style="flex: 1 1 16em; max-width: 36em"><p><b>{title}</b></p>{words}</div></div>'
    )


def run_as_html(run: EngineRun) -> str:
    """Put the replay page in a frame of its own, from which it can reach nothing of the notebook."""
    frame = 'title="A replay of the run" sandbox="allow-scripts" style="width: 100%; height: 780px; border: 0"'
    return f'<iframe {frame} srcdoc="{html.escape(replay.page_of(run))}"></iframe>'
