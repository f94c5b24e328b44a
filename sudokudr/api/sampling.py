"""The public functions that run many starts of one puzzle."""

import os
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import fields
from operator import index
from pathlib import Path
from typing import Any

from puzzles.errors import InputError
from puzzles.puzzle import Puzzle
from sudokudr.analysis.start_map import USUAL_PIXELS, USUAL_STEP, Region, StartMap, Subject, draw_map, first_region
from sudokudr.analysis.starts import USUAL_COUNT, USUAL_LIMIT, Starts, sample
from sudokudr.api.inputs import PuzzleLike, one_puzzle
from sudokudr.api.keywords import FormulationLike, chosen, name_of
from sudokudr.auto import settings_for_many
from sudokudr.batch.many import Workers
from sudokudr.settings import Settings


class DrawableStarts(Starts):
    """A sample of starts that can draw itself."""

    def save(self, path: str | os.PathLike[str], against: Sequence[Starts] = ()) -> None:
        """Draw the survival curve as a PNG, a PDF or an SVG, with those of other samples laid over it."""
        from sudokudr.figures.starts import save_figure

        save_figure(Path(path), [self, *against])


class DrawableMap(StartMap):
    """A map of starts that can draw itself."""

    def save(self, path: str | os.PathLike[str]) -> None:
        """Draw it as a PNG, a PDF or an SVG."""
        from sudokudr.figures.starts import save_figure

        save_figure(Path(path), [], self)


def starts(
    puzzle: PuzzleLike,
    count: int = USUAL_COUNT,
    *,
    colors: int | None = None,
    formulation: FormulationLike | None = "auto",
    update: str | None = None,
    operator: str | None = None,
    lam: float | None = None,
    beta: float | None = None,
    gamma: float | None = None,
    delta: float | None = None,
    threshold: float | None = None,
    boost: float | None = None,
    parameters: Mapping[str, float] | None = None,
    projection: str | None = None,
    digits: int | None = None,
    seed: int | None = None,
    offset: tuple[float, float] | None = None,
    branches: Sequence[tuple[int, float | None, float]] | None = None,
    max_iterations: int | None = None,
    time_limit: float | None = None,
) -> DrawableStarts:
    """Run many seeds, to learn how hard the puzzle is for a method.

    Parameters
    ----------
    puzzle, colors
        As for `solve`.
    count : int, default 200
        How many seeds are run, from `seed` on.
    formulation, update, operator, lam, beta, gamma, delta, threshold, boost, parameters, projection, digits
        The method, as for `solve`.
    seed, offset, branches, max_iterations, time_limit
        As for `solve`, and for each start. But the default limit is always 100,000 steps.

    Returns
    -------
    DrawableStarts
        The steps of each seed, their survival curve and its escape rate.
    """
    taken, settings = _prepared(locals())
    return DrawableStarts(**_fields_of_last(sample(taken, settings, index(count), Workers.all_threads())))


def map_starts(
    puzzle: PuzzleLike,
    *,
    cell: int | None = None,
    step: int = USUAL_STEP,
    radius: float | None = None,
    pixels: int = USUAL_PIXELS,
    colors: int | None = None,
    formulation: FormulationLike | None = "auto",
    update: str | None = None,
    operator: str | None = None,
    lam: float | None = None,
    beta: float | None = None,
    gamma: float | None = None,
    delta: float | None = None,
    threshold: float | None = None,
    boost: float | None = None,
    parameters: Mapping[str, float] | None = None,
    projection: str | None = None,
    digits: int | None = None,
    seed: int | None = None,
    offset: tuple[float, float] | None = None,
    branches: Sequence[tuple[int, float | None, float]] | None = None,
    max_iterations: int | None = None,
    time_limit: float | None = None,
) -> DrawableMap:
    """Run a square of starts around a seed's own, or around `offset`.

    Parameters
    ----------
    puzzle, colors
        As for `solve`.
    cell : int, optional
        Map this cell's guess, instead of the steps to a solution. Cells count from 0.
    step : int, optional
        The step at which that guess is read.
    radius : float, optional
        Half of the square's side. The default is the widest square that shows regions rather than noise.
    pixels : int, optional
        The starts along each side.
    formulation, update, operator, lam, beta, gamma, delta, threshold, boost, parameters, projection, digits
        The method, as for `solve`.
    seed, offset, branches, max_iterations, time_limit
        As for `solve`, and for each start. But the default limit is always 100,000 steps.

    Returns
    -------
    DrawableMap
        Each of its `values` is the steps to a solution, or −1; with `cell`, it is that cell's guess.
    """
    taken, settings = _prepared(locals())
    subject, workers = Subject(cell, step), Workers.all_threads()
    region = first_region(taken, settings, subject, workers) if radius is None else Region(settings.offset, radius)
    return DrawableMap(**_fields_of_last(draw_map(taken, settings, subject, region, index(pixels), workers)))


def _prepared(arguments: dict[str, Any]) -> tuple[Puzzle, Settings]:
    formulation, limit = arguments["formulation"], arguments["max_iterations"]
    arguments = arguments | {
        "formulation": name_of("reduced" if formulation is None else formulation),
        "max_iterations": USUAL_LIMIT if limit is None else limit,
    }
    given = one_puzzle(arguments["puzzle"], arguments["colors"])
    if given.settings and given.settings.x0:
        raise InputError("this run began at its own x0, so it has no further starts; pass its puzzle instead")
    return given.puzzle, settings_for_many(given.puzzle, **chosen(arguments, given.settings))


def _fields_of_last(filling: Iterator[Starts | StartMap]) -> dict[str, Any]:
    [whole] = deque(filling, maxlen=1)
    return {field.name: getattr(whole, field.name) for field in fields(whole)}
