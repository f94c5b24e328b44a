"""What a figure and the replay page show of a run: its board and its shadow at one iteration, and its curves."""

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sudokudr.dr import Array
from sudokudr.figures.shapes import Lines
from sudokudr.palette import Theme, channels, mixed
from sudokudr.runs.frame import Frame
from sudokudr.runs.run import EngineRun

if TYPE_CHECKING:  # The window imports this file as it starts, and needs no such board.
    from sudokudr.figures.board import BoardShapes

LEVELS = 64  # Of a shadow's free entries, and as many again for its fixed ones.
ZERO = 3e-12  # Below this a value is rounding alone. A log axis draws it on its floor.
_MOST_ROWS = 256  # Those of a 16×16. Of a larger matrix, rows and columns are skipped.


class Moment(NamedTuple):
    values: list[int]
    sureness: list[float]
    faults: Lines
    fault_count: int
    shadow: Array  # Rows of `shadow_colors`.


def moment_of(run: EngineRun, frame: Frame, board: "BoardShapes") -> Moment:
    """Read a frame for a picture. Where the run ends solved, the board shows the solution that was checked."""
    if run.result and run.result.solution and frame.iteration == run.iteration:
        solution = list(run.result.solution)
        return Moment(solution, [1.0] * len(solution), board.faults(()), 0, _shadow(run, frame, solution))
    guess = frame.guess.tolist()
    culprits = [cell for demand in frame.unmet for cell in demand.condition.culprits(demand.digits(guess))]
    faults = board.faults(frame.clashes.tolist(), culprits)
    return Moment(guess, frame.confidence.tolist(), faults, frame.faults, _shadow(run, frame, guess))


def shadow_stride(run: EngineRun) -> int:
    return math.ceil(len(run.puzzle.givens) / _MOST_ROWS)


def _shadow(run: EngineRun, frame: Frame, values: list[int]) -> Array:
    """Return the shadow's color codes. The cells are ordered by color, so that a solution is a row of blocks."""
    formulation, cells = run.formulation, np.argsort(values, kind="stable")[:: shadow_stride(run)]
    shown = np.ix_(cells, cells if formulation.pairwise else np.arange(run.puzzle.colors))
    shares = (frame.matrix("shadow")[shown] - formulation.low) / (1 - formulation.low)
    is_fixed = formulation.fixed_high[shown] | formulation.fixed_low[shown]
    codes: Array = (np.clip(shares, 0, 1) * (LEVELS - 1)).round().astype(np.uint8) + np.uint8(LEVELS) * is_fixed
    return codes


def shadow_colors(theme: Theme) -> Array:
    """Return red, green and blue for each level of a free entry, and then a gray for each level of a fixed one."""
    shares = np.linspace(0, 1, LEVELS).tolist()
    free = [mixed(theme.panel, theme.accent, share) for share in shares]
    fixed = [mixed(theme.panel, theme.text, 0.15 + 0.47 * share) for share in shares]
    return np.array([channels(color) for color in free + fixed], np.uint8)


def shadow_name(run: EngineRun) -> str:
    """Return what the run's update rule calls its shadow, with its formula."""
    point = run.settings.policy.update.points.shadow
    return f"The {point.name.lower()} {point.formula}"


def shadow_in_words(run: EngineRun) -> str:
    formulation, stride = run.formulation, shadow_stride(run)
    words = "1 where two cells share a color" if formulation.pairwise else "1 where a cell (row) takes a color (column)"
    words += "; cells are ordered by color"
    if formulation.fixed_high.any() or formulation.fixed_low.any():
        words += ", and fixed entries are gray"
    return f"{words}; one cell in {stride} is shown" if stride > 1 else words


def thinned(x: Array, y: Array, buckets: int) -> tuple[Array, Array]:
    """Keep the greatest and the least value in each of about so many equal stretches of x, and the last point."""
    if len(x) <= 2 * buckets:
        return x.astype(float), y.astype(float)
    # A power of two, so that the buckets stay where they are while the curve grows.
    width = 2.0 ** math.ceil(math.log2((x[-1] - x[0]) / buckets))
    edges = np.arange(x[0] // width * width, x[-1], width)
    is_every_step = x[-1] - x[0] + 1 == len(x)  # Searching millions of iterations would first copy them.
    starts = np.unique(np.maximum(np.ceil(edges - x[0]), 0) if is_every_step else np.searchsorted(x, edges)).astype(int)
    highest = np.maximum.reduceat(y, starts)
    lowest = np.minimum.reduceat(y, starts)
    thin_x = np.append(x[starts].repeat(2), x[-1])
    thin_y = np.append(np.column_stack([highest, lowest]), y[-1])
    return thin_x.astype(float), thin_y.astype(float)
