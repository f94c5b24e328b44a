"""What a user's file builds on. Both classes are public, so later releases keep every member working."""

import inspect
from abc import ABC, abstractmethod

import numpy as np

from puzzles.problem import ColoringProblem, Indices, Mask, unroll_all
from sudokudr.dr import Array
from sudokudr.own.rule_set import RuleSet
from sudokudr.parameters import Parameter


class Problem:
    """Any puzzle, as a graph of n vertices to be colored with m colors. A board's cells are counted by rows, from 0.

    Its arrays are copies, which a method may change.
    """

    def __init__(self, problem: ColoringProblem) -> None:
        self._problem = problem

    @property
    def vertices(self) -> int:
        """Return n, the number of vertices."""
        return self._problem.vertices

    @property
    def colors(self) -> int:
        """Return m, the number of colors."""
        return self._problem.colors

    @property
    def givens(self) -> Indices:
        """Return each vertex's given color, from 1 to m, or 0 if it has none."""
        return self._problem.givens.copy()

    @property
    def allowed(self) -> Mask:
        """Return an n×m mask that is False where a given, on the vertex or a neighbor, rules the color out.

        Column 0 is color 1.
        """
        return self._problem.allowed.copy()

    @property
    def edges(self) -> Indices:
        """Return a row (u, v) with u < v for each two vertices that must differ."""
        return self._problem.edges.copy()

    @property
    def cliques(self) -> list[list[int]]:
        """Return groups of vertices that all differ and together hold every edge, such as rows, columns and boxes.

        A vertex with no neighbor is a group by itself.
        """
        cliques = [list(clique) for clique in self._problem.cover]
        alone = set(range(self.vertices)).difference(*cliques)
        return cliques + [[vertex] for vertex in sorted(alone)]

    @property
    def rules(self) -> list[RuleSet]:
        """Return what cages, lines and dots ask, beyond that cells differ. Each has `cells`, `project` and `holds`."""
        problem = self._problem
        return [
            RuleSet(demand, unrolled.diagram, unrolled.options, problem.colors)
            for demand, unrolled in zip(problem.demands, unroll_all(problem.demands, problem.allowed), strict=True)
        ]


class Method(ABC):
    """Two sets A and B for DR: a = project_a(x), b = project_b(2a − x), and the next x is x + λ(b − a).

    A point is an array of real numbers, of any one shape. Each function gets a copy, which it may change.
    To look back, a run is replayed, so what a function returns must depend on its argument alone.

    A subclass may add more:

    - `step(self, x)` or `step(self, x, lam)` takes the place of DR's step. It returns the next x, or (next x, a, b)
      with its own estimates in A and in B. `self.lam` is the run's λ. What it carries on goes into the dict
      `self.state`.
    - A `Parameter` in the class becomes a control and a sweep axis. In the functions, it is the run's value.
    """

    lam: float = 1.0  # The default λ.
    takes_rules: bool = False  # True if its sets hold `problem.rules`. Else a puzzle with cages or lines is refused.

    def __init__(self, problem: Problem) -> None:
        """Set the method up for one run. To refuse a puzzle, raise InputError."""
        self.problem = problem

    @abstractmethod
    def start(self, rng: np.random.Generator) -> Array:
        """Return the first x. All that is random comes from `rng`, so that a seed repeats its run."""

    @abstractmethod
    def project_a(self, x: Array) -> Array:
        """Return a point of A that is nearest to x."""

    @abstractmethod
    def project_b(self, x: Array) -> Array:
        """Return a point of B that is nearest to x."""

    @abstractmethod
    def scores(self, x: Array) -> Array:
        """Return an n×m table of how far a point leans to each color for each vertex, about 0 for no and 1 for yes.

        The run is solved once the best scores of the shadow a pass the independent check.
        """


def has_own_step(kind: type[Method]) -> bool:
    return callable(getattr(kind, "step", None))


def takes_lam(kind: type[Method]) -> bool:
    """Return whether its own step asks for λ as an argument."""
    return "lam" in inspect.signature(kind.step).parameters  # type: ignore[attr-defined]


def parameters_of(kind: type[Method]) -> dict[str, Parameter]:
    """Return a method's parameters in the order in which they are written, a base class's first."""
    members = {name: member for base in reversed(kind.__mro__) for name, member in vars(base).items()}
    return {name: member for name, member in members.items() if isinstance(member, Parameter)}
