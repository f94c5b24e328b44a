"""A coloring problem as a SAT instance, solved in short slices so that it can be stopped."""

import math
import time
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any, Self

import numpy as np

from puzzles.cancelling import Cancelled, never
from puzzles.cells import Edge
from puzzles.checking.limited_search import solve_within
from puzzles.problem import ColoringProblem, Mask, Unrolled, unroll_all
from puzzles.rules.base import Demand
from puzzles.rules.diagram import END

_MAX_CLAUSES = 4_000_000  # About 500 MB.
# Each slice takes some milliseconds, after which the budget is looked at.
_SLICE_CONFLICTS = 500
_SLICE_CLAUSES = 5000
_MOST_PAIRED_OPTIONS = 32  # Their pairs grow as the square.


class OutOfBudgetError(Exception):
    """The question was given up, unanswered."""


@dataclass
class Budget:
    """A limit on search. Conflicts alone give the same answer on every machine."""

    seconds: float = math.inf
    conflicts: float = math.inf
    clauses: int = _MAX_CLAUSES
    cancelled: Cancelled = never
    _started: float = field(default_factory=time.monotonic)

    @property
    def can_run_out_of_time(self) -> bool:
        return self.seconds < math.inf or self.cancelled is not never

    def spend(self, conflicts: int = 0) -> None:
        self.conflicts -= conflicts
        if self.conflicts < 0 or time.monotonic() - self._started > self.seconds or self.cancelled():
            raise OutOfBudgetError


class Encoding:
    """A SAT instance with a variable for each vertex and each `allowed` color, and for each part of a diagram."""

    def __init__(self, problem: ColoringProblem, allowed: Mask, budget: Budget) -> None:
        self._colors = problem.colors
        self.budget = budget
        self._fresh = count(allowed.size + 1)
        self._variables = np.arange(1, allowed.size + 1).reshape(allowed.shape)
        self._allowed = allowed
        self._preference = np.ones(allowed.shape, dtype=np.int64)
        if len(problem.edges) * allowed.sum() / len(allowed) > budget.clauses:
            raise OutOfBudgetError
        self._solver = self.new_solver()
        self._add(self._clauses(problem))
        if problem.demands:
            self._solver.add_clause([self.add_switched([], problem.demands)])

    def _add(self, batches: Iterable[list[list[int]]]) -> None:
        for clauses in batches:
            self.budget.spend()
            self._solver.append_formula(clauses)

    def add_switched(self, edges: Iterable[Edge], demands: Sequence[Demand]) -> int:
        """Add edges and demands that hold only where a new variable, their switch, is true. Return the switch."""
        switch = next(self._fresh)
        colors = range(1, self._colors + 1)
        self._add([[-switch, -self.literal(u, c), -self.literal(v, c)] for c in colors] for u, v in edges)
        diagrams = (unrolled for demand in demands for unrolled in unroll_all([demand], self._allowed))
        self._add(self._path_clauses(unrolled, switch) for unrolled in diagrams)
        return switch

    def _path_clauses(self, unrolled: Unrolled, switch: int) -> list[list[int]]:
        """Return clauses that make the cells' digits spell a path.

        They say so in every direction, to show dead ends.
        """
        cells, options, diagram = unrolled
        if not diagram.is_satisfiable:
            return [[-switch]]
        visited = [switch] + [next(self._fresh) for _ in diagram.nodes]  # For each node, the end first.
        clauses = [[-switch, visited[-1]]] if diagram.nodes else []
        arriving: dict[int, list[int]] = defaultdict(list)
        spelling: dict[tuple[int, int], list[int]] = defaultdict(list)
        for number, (position, arcs) in enumerate(diagram.nodes, 1):
            leaving = [next(self._fresh) for _ in arcs]
            for taken, (digit, target) in zip(leaving, arcs, strict=True):
                has_digit = self.literal(cells[position], digit)
                clauses += [[-taken, has_digit], [-taken, visited[number]], [-taken, visited[target]]]
                arriving[target].append(taken)
                spelling[position, digit].append(taken)
            clauses.append([-visited[number], *leaving])
        clauses += [[-visited[node], *arcs] for node, arcs in arriving.items() if node != END]
        for position in sorted({node.position for node in diagram.nodes}):
            for digit in options[position]:
                clauses.append([-switch, -self.literal(cells[position], digit), *spelling[position, digit]])
        self.budget.clauses -= len(clauses)
        if self.budget.clauses < 0:
            raise OutOfBudgetError
        return clauses

    def new_solver(self) -> Any:
        from pysat.solvers import Glucose4

        return Glucose4()

    def _clauses(self, problem: ColoringProblem) -> Iterator[list[list[int]]]:
        variables, allowed = self._variables, self._allowed
        yield (-variables[~allowed][:, None]).tolist()
        yield [row[mask].tolist() for row, mask in zip(variables, allowed, strict=True)]
        # No clause limits a vertex to one color: any color that a model gives it will do. Cells with a
        # demand lie in full cliques, where they cannot have two.
        for color in range(problem.colors):
            open_edges = problem.edges[allowed[problem.edges, color].all(axis=1)]
            for start in range(0, len(open_edges), _SLICE_CLAUSES):
                yield (-variables[open_edges[start : start + _SLICE_CLAUSES], color]).tolist()
        for clique in problem.full_cliques:
            yield variables[list(clique)].T.tolist()
        # In a full clique that limit is implied, but stating it spares a pigeonhole proof.
        for vertex in sorted({vertex for clique in problem.full_cliques for vertex in clique}):
            options = (-variables[vertex][allowed[vertex]]).tolist()
            if len(options) <= _MOST_PAIRED_OPTIONS:
                yield [[a, b] for index, a in enumerate(options) for b in options[:index]]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._solver.delete()

    def literal(self, vertex: int, color: int) -> int:
        return vertex * self._colors + color

    def solve(self, assumed: Iterable[tuple[int, int]] = ()) -> tuple[int, ...] | None:
        """Return a coloring in which each assumed (vertex, color) holds, or None if there is none."""
        return self.solve_with([self.literal(vertex, color) for vertex, color in assumed])

    def solve_with(self, literals: list[int]) -> tuple[int, ...] | None:
        while True:
            self.budget.spend()
            answer = solve_within(self._solver, _SLICE_CONFLICTS, literals)
            if answer is not None:
                break
            self.budget.spend(_SLICE_CONFLICTS)
        if not answer:
            return None
        chosen = np.array(self._solver.get_model()[: self._allowed.size]).reshape(self._allowed.shape) > 0
        return tuple(((chosen * self._preference).argmax(axis=1) + 1).tolist())

    def core(self) -> set[int]:
        """Return the assumed literals that were to blame when the last solve found no coloring."""
        return set(self._solver.get_core() or ())

    def exclude(self, coloring: Sequence[int]) -> None:
        """Exclude a coloring: from now on, some vertex must be able to take another color than it has here."""
        others = self._allowed.copy()
        others[np.arange(len(coloring)), np.array(coloring) - 1] = False
        self._solver.add_clause(self._variables[others].tolist())
        self._preference = 1 + others
