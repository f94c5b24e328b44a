"""The map of starts: a square of the plane through a seed's start, in which each pixel is a run."""

import math
import time
from collections.abc import Generator
from contextlib import closing
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from puzzles.cancelling import Cancelled, never
from puzzles.errors import InputError
from puzzles.puzzle import Puzzle
from sudokudr.batch.many import Workers, run_starts
from sudokudr.batch.pack import Ending, Start, fits_a_lane
from sudokudr.dr import Array
from sudokudr.settings import MAX_OFFSET, NO_OFFSET, Offset, Settings

USUAL_PIXELS, MOST_PIXELS = 96, 1024  # Along a side.
USUAL_STEP = 10  # At which a cell's digit is shown.
SMALLEST_RADIUS, LARGEST_RADIUS = 1e-5, 30.0  # Closer than that, float32 cannot tell two pixels apart.
UNSOLVED, UNKNOWN = -1, -2  # In place of a pixel's value.
_COARSEST_BLOCK = 32  # Pixels. The first pass has one run for each such block, and each further pass halves them.
_REPORT_SECONDS = 0.05
# The first zoom is one of these, and is judged by pairs of neighboring pixels that run for at most so many steps.
_RADII, _RADIUS_FOR_NOISE = (3.0, 1.0, 0.3, 0.1, 0.03, 0.01), 0.3
_PAIRS_IN_LANES, _PAIRS_ONE_BY_ONE, _PROBE_STEPS = 96, 8, 200
_LEAST_CONTRAST, _GOOD_ENOUGH = 0.1, 0.9  # Less is noise; and so much of the best contrast is as good as it.


@dataclass(frozen=True)
class Region:
    """The square of offsets that a map shows. It reaches `radius` to each side of its center."""

    center: Offset = NO_OFFSET
    radius: float = _RADIUS_FOR_NOISE

    def __post_init__(self) -> None:
        if not SMALLEST_RADIUS <= self.radius <= LARGEST_RADIUS:
            raise InputError(
                f"a map's radius must be from {SMALLEST_RADIUS:g} to {LARGEST_RADIUS:g}, not {self.radius:g}"
            )
        farthest = MAX_OFFSET - 2 * LARGEST_RADIUS
        if len(self.center) != 2 or not all(abs(distance) <= farthest for distance in self.center):
            raise InputError(f"a map's center is two numbers from {-farthest:g} to {farthest:g}, not {self.center}")

    def axes(self, pixels: int) -> tuple[list[float], list[float]]:
        """Return the offset of each column, and of each row from the top. They are rounded to keep a run's ID short."""
        digits = 4 - math.floor(math.log10(self.radius))
        distances = [self.radius * 2 * (index - pixels // 2) / pixels for index in range(pixels)]
        across, up = self.center
        return [round(across + each, digits) for each in distances], [round(up - each, digits) for each in distances]


@dataclass(frozen=True)
class Subject:
    """What a map's colors mean: the steps to a solution or, with a `cell`, that cell's guess at `step`."""

    cell: int | None = None
    step: int = USUAL_STEP

    def in_words(self, puzzle: Puzzle) -> str:
        if self.cell is None:
            return "Steps to a solution"
        return f"The guess for {puzzle.cell_name(self.cell)} at step {self.step:,}"

    def value_of(self, ending: Ending) -> int:
        if self.cell is not None:
            return int(ending.colors[0])
        return ending.iterations if ending.is_solved else UNSOLVED


@dataclass(frozen=True, eq=False)
class StartMap:
    puzzle: Puzzle
    settings: Settings
    subject: Subject
    region: Region
    values: Array  # For each row and column: steps or a color, or UNSOLVED. UNKNOWN where its run has not ended.

    @property
    def ended(self) -> int:
        return int(np.count_nonzero(self.values != UNKNOWN))

    @property
    def extent(self) -> tuple[float, float, float, float]:
        """Return the offsets of the left, right, bottom and top edges. A pixel's run starts in its middle."""
        side = len(self.values)
        (s, t), pixel = self.region.center, 2 * self.region.radius / side
        left, top = s - (side // 2 + 0.5) * pixel, t + (side // 2 + 0.5) * pixel
        return left, left + side * pixel, top - side * pixel, top

    @cached_property
    def source_pixels(self) -> tuple[Array, Array]:
        """Return for each pixel the row and column whose value it shows: its own, or its finest known block's."""
        side = len(self.values)
        own_rows, own_columns = rows, columns = np.indices((side, side))
        block = 1
        while block < _COARSEST_BLOCK and (is_missing := self.values[rows, columns] == UNKNOWN).any():
            block *= 2
            rows = np.where(is_missing, own_rows - own_rows % block, rows)
            columns = np.where(is_missing, own_columns - own_columns % block, columns)
        return rows, columns

    def settings_at(self, row: int, column: int) -> Settings:
        """Return the settings of this pixel's run."""
        return replace(self.settings, offset=self.offset(row, column))

    def offset(self, row: int, column: int) -> Offset:
        """Return this pixel's place in the plane. As `offset=` beside the same settings, it repeats the pixel's run."""
        across, up = self.region.axes(len(self.values))
        return across[column], up[row]

    def __repr__(self) -> str:
        side = len(self.values)
        return f"<{side}×{side} starts within {self.region.radius:g} of {self.region.center}>"


def draw_map(
    puzzle: Puzzle,
    settings: Settings,
    subject: Subject,
    region: Region,
    pixels: int,
    workers: Workers,
    cancelled: Cancelled = never,
) -> Generator[StartMap, None, None]:
    """Yield the map as it refines, from coarse blocks to single pixels. The last one is whole."""
    if not 1 <= pixels <= MOST_PIXELS:
        raise InputError(f"a map has from 1 to {MOST_PIXELS:,} pixels along a side, not {pixels:,}")
    across, up = region.axes(pixels)
    order = _coarse_to_fine(pixels)
    starts = [Start(settings.seed, (across[pixel % pixels], up[pixel // pixels])) for pixel in order]
    values = np.full((pixels, pixels), UNKNOWN)
    ended, reported_at = 0, 0.0
    with closing(_values(puzzle, settings, subject, starts, workers, cancelled)) as reports:
        for found in reports:
            values.put([order[number] for number in found], list(found.values()))
            ended += len(found)
            if ended == len(starts) or (found and time.monotonic() - reported_at >= _REPORT_SECONDS):
                yield StartMap(puzzle, settings, subject, region, values.copy())
                reported_at = time.monotonic()


def first_region(
    puzzle: Puzzle, settings: Settings, subject: Subject, workers: Workers, cancelled: Cancelled = never
) -> Region:
    """Return a region around the start of `settings` that shows areas, rather than noise or one flat color.

    There are regions where neighboring pixels are equal much more often than distant ones are.
    """
    brief = replace(settings, max_iterations=min(settings.max_iterations, _PROBE_STEPS))
    count = _PAIRS_IN_LANES if fits_a_lane(settings) else _PAIRS_ONE_BY_ONE
    places = np.random.default_rng(0).uniform(-1, 1, (count, 2))
    pairs = np.stack([places, places + np.array([2 / USUAL_PIXELS, 0])], axis=1)
    center = Region(settings.offset).center
    offsets = np.multiply.outer(_RADII, pairs) + center
    starts = [Start(settings.seed, (s, t)) for s, t in offsets.reshape(-1, 2).tolist()]
    values = np.zeros(offsets.shape[:-1], int)  # For each radius, each pair and its two pixels.
    for found in _values(puzzle, brief, subject, starts, workers._replace(processes=0), cancelled):
        values.put(list(found), list(found.values()))

    def share_equal(some: Array, others: Array) -> Array:
        shares: Array = (some == others).reshape(len(_RADII), -1).mean(axis=1)
        return shares

    left, right = values[..., 0], values[..., 1]
    contrast = share_equal(left, right) - share_equal(left[:, :, None], right[:, None, :])
    if contrast.max() < _LEAST_CONTRAST:
        return Region(center, _RADIUS_FOR_NOISE)
    return Region(center, _RADII[int(np.argmax(contrast >= _GOOD_ENOUGH * contrast.max()))])


def _values(
    puzzle: Puzzle, settings: Settings, subject: Subject, starts: list[Start], workers: Workers, cancelled: Cancelled
) -> Generator[dict[int, int], None, None]:
    """Yield the values of the starts that have just ended, by number. A run that is solved early keeps its digit."""
    cells = []
    if subject.cell is not None:
        if not 0 <= subject.cell < len(puzzle.givens):
            raise InputError(f"this puzzle has the cells 0 to {len(puzzle.givens) - 1}, not {subject.cell}")
        if subject.step < 0:
            raise InputError(f"a map's step cannot be negative, as {subject.step} is")
        settings, cells = replace(settings, max_iterations=subject.step), [subject.cell]
    with closing(run_starts(puzzle, settings, starts, workers, cells, cancelled=cancelled)) as reports:
        for progress in reports:
            yield {ending.number: subject.value_of(ending) for ending in progress.ended}


def _coarse_to_fine(pixels: int) -> list[int]:
    """Return the pixels' numbers, coarse blocks first. Each pass goes from the middle outwards, where people look."""
    rows, columns = np.divmod(np.arange(pixels**2), pixels)
    either = rows | columns | _COARSEST_BLOCK
    block = either & -either  # The largest block whose corner this pixel is.
    from_middle = (rows - pixels // 2) ** 2 + (columns - pixels // 2) ** 2
    order: list[int] = np.lexsort((from_middle, -block)).tolist()
    return order
