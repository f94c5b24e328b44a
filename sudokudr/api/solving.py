"""The public functions that load, solve and check a puzzle."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace

from numpy.typing import ArrayLike

from puzzles.checking.encoding import Budget
from puzzles.checking.exact import Verdict, judge
from puzzles.puzzle import Puzzle
from sudokudr.api.inputs import PuzzleLike, one_puzzle, opened, warn
from sudokudr.api.keywords import FormulationLike, chosen, name_of
from sudokudr.auto import entrants_for
from sudokudr.batch import solving
from sudokudr.batch.pools import available_cores
from sudokudr.runs.result import Result


def load(source: str | os.PathLike[str], *, kind: str | None = None) -> Sequence[Puzzle]:
    """Read the puzzles of a file, a text or a name.

    Parameters
    ----------
    source : str or path
        A file, a puzzle's text, a run ID, or a name such as "nasty", "top95" or "queens:8".
    kind : {"sudoku", "edges", "matrix", "groups", "map", "regions"}, optional
        How to read a text that has several readings.

    Returns
    -------
    sequence of puzzles
        Broken entries are left out. They become warnings, as do doubts about a picture.

    Raises
    ------
    InputError
        If it holds no puzzle, or has several readings and no `kind` chooses one.
    """
    puzzles = opened(source, kind).puzzles
    for message in puzzles.errors:
        warn(message)
    return puzzles


def solve(
    puzzle: PuzzleLike,
    *,
    colors: int | None = None,
    race: int | None = None,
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
    x0: ArrayLike | None = None,
    branches: Sequence[tuple[int, float | None, float]] | None = None,
    max_iterations: int | None = None,
    time_limit: float | None = None,
) -> Result:
    """Run a projection method until it solves the puzzle, or reaches a limit.

    With the projections P and Q onto two sets, a step of Douglas–Rachford (DR) is::

        a = P(x),   b = Q(2a − x),   x ← x + λ(b − a)

    A setting that is left at None takes the method's default. One that the method does not use is refused.

    Parameters
    ----------
    puzzle : networkx graph, array_like, str, path or puzzle
        An array is a Sudoku, with 0, None or NaN in a free cell. A string is whatever `load` reads, and must hold
        one puzzle. A run ID brings its settings, and the keywords here win over them.
    colors : int, optional
        The number of colors for a graph or Queens. A graph that names none gets as many as a greedy pass needs.
    race : int, optional
        So many seeds run side by side, and the one with the fewest steps wins. Unless a start is given, "adaptive"
        races eight.
    formulation : str, path or subclass of Method, default "auto"
        The two sets: "rank" (the paper's), "reduced", "adaptive", "binary" or "cubic"; or your own `Method`, as a
        class or as a .py file. "auto" chooses by the puzzle.
    update : {"dr", "ap", "raar", "dm"}, optional
        The update rule: DR, alternating projections, RAAR or the difference map. The default is DR, or the `step`
        of your own method.
    operator : {"c1c2", "c2c1", "product"}, optional
        Which set is projected onto first, or both at once in a product space.
    lam : float, optional
        DR's λ, above 0 and up to 2.
    beta : float, optional
        The β of RAAR or of the difference map.
    gamma, delta, threshold, boost : float, optional
        For "adaptive": how fast its weights move, its leak, the value above which "at most one" takes one, and the
        extra weight on a cell.
    parameters : dict, optional
        Values for the `Parameter` attributes of your own method, by name.
    projection : {"tracked", "exact"}, optional
        How the projection onto the matrices of low rank is computed.
    digits : int, optional
        Round every step to so many significant digits.
    seed : int, optional
        The seed of the random start. The default is 0.
    offset : (float, float), optional
        Move the seed's start to this place on its map of starts.
    x0 : array_like, optional
        Start here instead of at a seed. It has the shape of ``Run(...).frame.iterate``.
    branches : sequence of (iteration, lam, nudge), optional
        Changes along the way, as `Run.branch` makes them.
    max_iterations : int, optional
        The most steps. The default is 100,000, and 5,000,000 for "adaptive".
    time_limit : float, optional
        The most seconds.

    Returns
    -------
    Result
        A solution in it has passed a check that knows nothing of the method.

    Raises
    ------
    InputError
        If the puzzle or a setting cannot be used.

    References
    ----------
    F. J. Aragón Artacho, R. Campoy and V. Elser, "An enhanced formulation for solving graph coloring problems with
    the Douglas–Rachford algorithm".

    Examples
    --------
    >>> import networkx, sudokudr
    >>> result = sudokudr.solve(networkx.Graph(["ab", "bc", "ca"]), colors=3)
    >>> sorted(result.coloring), sorted(result.coloring.values())
    (['a', 'b', 'c'], [1, 2, 3])
    """
    formulation = name_of("reduced" if formulation is None else formulation)
    given = one_puzzle(puzzle, colors)
    entrants = entrants_for(given.puzzle, race=race, **chosen(locals(), given.settings))
    result = solving.solve(given.puzzle, entrants, jobs=available_cores())
    return replace(result, puzzle=given.puzzle, vertices=given.vertices)


def check(puzzle: PuzzleLike, *, colors: int | None = None, time_limit: float = 10.0) -> Verdict:
    """Tell whether there is no solution, one or several, by an exact method that is not DR.

    Parameters
    ----------
    puzzle, colors
        As for `solve`.
    time_limit : float, default 10
        The seconds after which the answer is "unknown".

    Returns
    -------
    Verdict
        Its `solutions` is "none", "one", "several" or "unknown", and its `reason` says why. Its `examples` and
        `culprits` list a networkx graph's vertices in the order of ``graph.nodes``.
    """
    return judge(one_puzzle(puzzle, colors).puzzle, Budget(seconds=time_limit))
