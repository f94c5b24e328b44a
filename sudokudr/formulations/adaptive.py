"""Divide and concur, with weights that tune themselves. This project's own; `concur/definition.py` has the equations.

x is one flat array: each constraint's copy of its variables, the pairs (cell, color) that the givens allow.
Its state is the `weights`, one for each constraint; the weighted `mean` of x, one for each variable; and a table of
the states that were `visited` lately.
"""

from functools import cached_property
from typing import ClassVar

import numpy as np

from puzzles.cancelling import Cancelled, never
from puzzles.problem import ColoringProblem, Indices, Mask, memberships
from sudokudr.analysis.traps import GLANCE_STEPS
from sudokudr.concur import definition, loading
from sudokudr.concur.layout import NONE, lay_out
from sudokudr.concur.plan import plan_of, work_for
from sudokudr.dr import Array, Step
from sudokudr.formulations.base import Formulation, Weights
from sudokudr.formulations.rank import why_fixed_by_rules
from sudokudr.runs.position import Checkpoint, Position, State, Stretch

_COPIES_IN_A_CALL = 4_000_000  # Copies times steps: about 6 ms, so that limits and Stop are noticed at once.
_VISITED_SIZE = 251  # A prime, so that every bit of a fingerprint counts.
_BYTES_PER_COPY = 100  # Measured; laying them out takes more than running.


class Adaptive(Formulation):
    title = "Adaptive"
    default_lambdas: ClassVar[dict[str, float]] = {"product": 0.95}
    default_rates: ClassVar[dict[str, float]] = {"gamma": 0.001, "delta": 0.002}
    default_limit = 5_000_000  # Over ten times what the hardest 16×16 boards have needed.
    compiled = True
    meets_demands = True

    def __init__(self, problem: ColoringProblem, operator: str, projection: str, tolerance: float) -> None:
        super().__init__(problem, operator, projection, tolerance)
        self._layout = lay_out(problem)
        self._plan = plan_of(self._layout, problem.colors)
        self._work = work_for(self._plan)
        self._first_weights = np.ones(len(self._layout.sizes), np.float32)

    @classmethod
    def bytes_needed(cls, problem: ColoringProblem) -> int:
        in_demands = sum(len(demand.condition.cells) for demand in problem.demands)
        copies = (len(memberships(problem.cover).vertex) + problem.vertices + in_demands) * problem.colors
        return copies * _BYTES_PER_COPY

    def prepare(self, digits: int | None, rates: dict[str, float], cancelled: Cancelled = never) -> None:
        self._gamma, self._delta = rates["gamma"], rates["delta"]
        self._kernel = loading.kernel(cancelled)
        # The weights keep the gap level while they work. A run without them is trapped, as any other.
        self.stalls_when_level = self._gamma == 0

    def start(self, rng: np.random.Generator) -> Array:
        """All copies start at one uniform point of [0, ½)."""
        point = rng.random(len(self._layout.cell), np.float32) / 2
        x: Array = point[self._layout.variable]
        return x

    def state_for(self, x: Array, state: State) -> State:
        weights = state.get("weights", self._first_weights)
        mean = definition.Concur(self._layout, weights).mean(x)
        return {"weights": weights, "mean": mean, "visited": state.get("visited", np.zeros(_VISITED_SIZE, bool))}

    def arrive(self, checkpoint: Checkpoint, lam: float) -> Position:
        return self._run_kernel(checkpoint, lam, 0).end

    def advance(self, position: Position, most: int) -> Stretch:
        most = min(most, _COPIES_IN_A_CALL // max(len(self._layout.variable), 1) + 1)
        return self._run_kernel(position.checkpoint, position.lam, most)

    def _run_kernel(self, checkpoint: Checkpoint, lam: float, most: int) -> Stretch:
        iteration, x, state = checkpoint
        x, state = x.copy(), {name: array.copy() for name, array in state.items()}  # The kernel works in place.
        weights, mean, visited = state["weights"], state["mean"], state["visited"]
        gaps, fingerprints = np.empty(most + 1, np.float32), np.zeros(most + 1, np.uint32)
        rates, coloring = np.array([lam, self._gamma, self._delta], np.float32), self._layout.givens.astype(np.int64)
        steps, solved = self._kernel(
            self._plan, self._work, x, weights, mean, visited, iteration, rates, gaps, fingerprints, coloring
        )
        end = Position(
            Checkpoint(iteration + steps, x, state),
            lam,
            gap=float(gaps[steps]),
            coloring=coloring if solved else None,
            fingerprint=int(fingerprints[steps]),
        )
        first_glance = GLANCE_STEPS - iteration % GLANCE_STEPS
        return Stretch(end, gaps[1 : steps + 1], fingerprints[first_glance : steps + 1 : GLANCE_STEPS])

    def step_at(self, position: Position) -> Step:
        _, x, state = position.checkpoint
        return definition.step(self._layout, x, state["weights"], position.lam, self._delta)

    def fingerprint(self, position: Position) -> int:
        return position.fingerprint

    def classes_at(self, position: Position) -> Indices | None:
        return position.coloring

    def classes(self, step: Step) -> Indices | None:
        """The cells' own choices, if they break no rule. With colors to spare, the other copies may never all agree."""
        coloring: Indices = self._table(step.shadow[self._layout.own_copy]).argmax(axis=1) + 1
        return None if len(self.problem.clashes(coloring)) or self.problem.unmet(coloring) else coloring

    def error(self, step: Step) -> float:
        """In the plain norm, so that it does not change with the weights."""
        return float(np.linalg.norm(self._evenly.project(step.shadow) - step.shadow))

    def scores(self, step: Step) -> Array:
        """The share of a variable's constraints that chose it. The cell's own choice has half of the say."""
        return self._table((step.shadow[self._layout.own_copy] + self._evenly.mean(step.shadow)) / 2)

    def decisions(self, step: Step) -> Mask:
        return step.shadow > 0

    @cached_property
    def _evenly(self) -> definition.Concur:
        return definition.Concur(self._layout, self._first_weights)

    def _table(self, values: Array) -> Array:
        """n×m, from a value for each variable. A given has 1 for its color."""
        layout = self._layout
        table: Array = (layout.givens[:, None] == np.arange(1, self.problem.colors + 1)).astype(np.float32)
        table[layout.cell, layout.color] = values
        return table

    @property
    def pairwise(self) -> bool:
        return True

    def matrix(self, point: Array) -> Array:
        """TTᵀ, where the table T holds the cells' own copies. For the shadow it is 1 where two chose one color."""
        table = self._table(np.clip(point[self._layout.own_copy], 0, 1))
        same_color: Array = np.minimum(table @ table.T, 1)
        return same_color

    @cached_property
    def fixed_high(self) -> Mask:  # type: ignore[override]
        return self.problem.same

    @cached_property
    def fixed_low(self) -> Mask:  # type: ignore[override]
        """Only the givens fix entries. Two free neighbors may well choose one color: that is what is in dispute."""
        given = self.problem.givens > 0
        return self.problem.different & (given[:, None] | given)

    def why_fixed(self, row: int, column: int) -> str:
        is_fixed = self.fixed_high[row, column] or self.fixed_low[row, column]
        return why_fixed_by_rules(self.problem, row, column) if is_fixed else ""

    def weights(self, state: State) -> Weights:
        or_nan = np.append(state["weights"], np.float32("nan"))
        assert NONE == -1  # So that a missing constraint picks the NaN.
        paths = self._layout.paths
        demands = np.full(len(self.problem.demands), np.nan, np.float32)
        np.fmax.at(demands, paths.layer_demand, or_nan[paths.of_layer])
        return Weights(or_nan[self._layout.of_cell], or_nan[self._layout.of_clique], demands)
