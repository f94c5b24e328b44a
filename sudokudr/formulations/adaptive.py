"""Divide and concur, with weights that tune themselves. This project's own; `concur/definition.py` has the equations.

x is one flat array: each constraint's copy of its variables, the pairs (cell, color) that the givens allow.
Its state is the `weights`, one for each constraint; the weighted `mean` of x, one for each variable; and a table of
the states that were `visited` lately.
"""

from functools import cached_property, lru_cache
from typing import ClassVar

import numpy as np

from puzzles.cancelling import Cancelled, never
from puzzles.problem import ColoringProblem, Indices, Mask, memberships
from sudokudr.analysis.traps import FINGERPRINT_STEPS
from sudokudr.concur import definition, loading
from sudokudr.concur.layout import NONE
from sudokudr.concur.plan import ENDED, RATES, VISITED_SIZE, Lanes, empty_log, empty_queue, idle_lanes, planned
from sudokudr.dr import Array, UpdateStep
from sudokudr.formulations.base import Formulation, Weights
from sudokudr.formulations.rank import why_fixed_by_rules
from sudokudr.runs.position import Checkpoint, FormulationState, OrbitPosition, Stretch

_COPIES_IN_A_CALL = 2_000_000  # Copies times steps: about 8 ms, so that limits and Stop are noticed at once.
_BYTES_PER_COPY = 140  # Measured; laying them out takes more than running.
_DRAWN_AHEAD = 1024  # Variables. A 9×9 has at most 729.


class Adaptive(Formulation):
    title = "Adaptive"
    revision = 2
    default_lambdas: ClassVar[dict[str, float]] = {"product": 0.95}
    default_rates: ClassVar[dict[str, float]] = {"gamma": 0.001, "delta": 0.002, "threshold": 0.5, "boost": 0.0}
    default_limit = 5_000_000  # Over ten times what the hardest 16×16 boards have needed.
    compiled = True
    meets_demands = True
    has_weights = True

    def __init__(self, problem: ColoringProblem, operator: str, projection: str, tolerance: float) -> None:
        super().__init__(problem, operator, projection, tolerance)
        self.layout, self.plan = planned(problem)
        self.steps_in_a_call = _COPIES_IN_A_CALL // max(len(self.layout.variable), 1) + 1

    @classmethod
    def bytes_needed(cls, problem: ColoringProblem) -> int:
        in_demands = sum(len(demand.condition.cells) for demand in problem.demands)
        copies = (len(memberships(problem.cover).vertex) + problem.vertices + in_demands) * problem.colors
        return copies * _BYTES_PER_COPY

    def prepare(self, digits: int | None, rates: dict[str, float], cancelled: Cancelled = never) -> None:
        self._rates = rates
        self.kernel = loading.kernel(cancelled)
        # The weights keep the gap level while they work. A run without them is trapped, as any other.
        self.stalls_when_level = rates["gamma"] == 0

    def draw_point(self, rng: np.random.Generator) -> Array:
        """Draw a value for each variable, uniform on [0, ½)."""
        return _draw(rng, len(self.layout.cell))

    def point_of(self, seed: int) -> Array:
        """Return the point that this seed draws.

        The puzzles of a list use the same seeds, so they share the drawing.
        """
        variables = len(self.layout.cell)
        return (
            _drawn_ahead(seed)[:variables]
            if variables <= _DRAWN_AHEAD
            else _draw(np.random.default_rng(seed), variables)
        )

    def start(self, rng: np.random.Generator) -> Array:
        """Return a random start, in which all copies of a variable have the same value."""
        x: Array = self.draw_point(rng)[self.layout.variable]
        return x

    def state_for(self, x: Array, state: FormulationState) -> FormulationState:
        weights = state.get("weights", definition.first_weights(self.layout, self._rates["boost"]))
        mean = definition.Concur(self.layout, weights).mean(x)
        return {"weights": weights, "mean": mean, "visited": state.get("visited", np.zeros(VISITED_SIZE, bool))}

    def arrive(self, checkpoint: Checkpoint, lam: float) -> OrbitPosition:
        return self._run_in_one_lane(checkpoint, lam, 0).end

    def advance(self, position: OrbitPosition, most: int) -> Stretch:
        return self._run_in_one_lane(position.checkpoint, position.lam, min(most, self.steps_in_a_call))

    @cached_property
    def _lanes(self) -> Lanes:
        return idle_lanes(self.plan)

    def _run_in_one_lane(self, checkpoint: Checkpoint, lam: float, most: int) -> Stretch:
        """Run in one lane, and leave the others idle. So a single run is exactly the same as its start in any lane."""
        iteration, x, state = checkpoint
        plan, lanes, rates = self.plan, self._lanes, self._rates | {"lam": lam}
        columns = {"weights": lanes.weights[:, 0], "mean": lanes.mean[:, 0], "visited": lanes.visited[:, 0]}
        lanes.clock[0], lanes.start[0] = iteration, 0
        lanes.rates[:, 0] = [rates[name] for name in RATES]
        lanes.x[:, 0] = x[plan.in_layout]
        for name, column in columns.items():
            column[:] = state[name]

        is_free, queue = self.layout.of_cell != NONE, empty_queue(plan)
        log = empty_log(queue, self.layout.of_cell[is_free].astype(np.uint32), most + 1)
        earliest = iteration + min(most, 1)  # A run that is asked for a step takes one, even from a solution.
        steps = self.kernel(plan, lanes, queue, log, most, earliest, iteration + most + 1, False)

        x, coloring = np.empty_like(x), None
        x[plan.in_layout] = lanes.x[:, 0]
        if log.counts[ENDED]:
            coloring = self.layout.givens.copy()
            coloring[is_free] = log.colors[0]
        gaps, fingerprints = log.gaps[: steps + 1, 0], log.fingerprints[: steps + 1, 0]
        reached = Checkpoint(iteration + steps, x, {name: column.copy() for name, column in columns.items()})
        end = OrbitPosition(reached, lam, gap=float(gaps[-1]), coloring=coloring, fingerprint=int(fingerprints[-1]))
        return Stretch(
            end, gaps[1:], fingerprints[FINGERPRINT_STEPS - iteration % FINGERPRINT_STEPS :: FINGERPRINT_STEPS]
        )

    def step_at(self, position: OrbitPosition) -> UpdateStep:
        _, x, state = position.checkpoint
        return definition.step(
            self.layout, x, state["weights"], position.lam, self._rates["delta"], self._rates["threshold"]
        )

    def fingerprint(self, position: OrbitPosition) -> int:
        return position.fingerprint

    def classes_at(self, position: OrbitPosition) -> Indices | None:
        return position.coloring

    def classes(self, step: UpdateStep) -> Indices | None:
        """Return the cells' own choices, if they break no rule.

        With colors to spare, the other copies may never agree.
        """
        coloring: Indices = self._table(step.shadow[self.layout.own_copy]).argmax(axis=1) + 1
        return None if len(self.problem.clashes(coloring)) or self.problem.unmet(coloring) else coloring

    def error(self, step: UpdateStep) -> float:
        """Return the Error in the plain norm, so that it does not change with the weights."""
        return float(np.linalg.norm(self._evenly.project(step.shadow) - step.shadow))

    def scores(self, step: UpdateStep) -> Array:
        """Return the share of a variable's constraints that chose it. The cell's own choice has half of the say."""
        return self._table((step.shadow[self.layout.own_copy] + self._evenly.mean(step.shadow)) / 2)

    def decisions(self, step: UpdateStep) -> Mask:
        return step.shadow > 0

    @cached_property
    def _evenly(self) -> definition.Concur:
        return definition.Concur(self.layout, definition.first_weights(self.layout, boost=0))

    def _table(self, values: Array) -> Array:
        """Make an n×m table from a value for each variable. A given has 1 for its color."""
        layout = self.layout
        table: Array = (layout.givens[:, None] == np.arange(1, self.problem.colors + 1)).astype(np.float32)
        table[layout.cell, layout.color] = values
        return table

    @property
    def pairwise(self) -> bool:
        return True

    def matrix(self, point: Array) -> Array:
        """Return TTᵀ, where the table T holds the cells' own copies.

        For the shadow it is 1 where two chose one color.
        """
        table = self._table(np.clip(point[self.layout.own_copy], 0, 1))
        same_color: Array = np.minimum(table @ table.T, 1)
        return same_color

    @cached_property
    def fixed_high(self) -> Mask:  # type: ignore[override]
        return self.problem.same

    @cached_property
    def fixed_low(self) -> Mask:  # type: ignore[override]
        """Return the entries that givens fix. Two free neighbors may well choose one color: that is in dispute."""
        given = self.problem.givens > 0
        return self.problem.different & (given[:, None] | given)

    def why_fixed(self, row: int, column: int) -> str:
        is_fixed = self.fixed_high[row, column] or self.fixed_low[row, column]
        return why_fixed_by_rules(self.problem, row, column) if is_fixed else ""

    def weights(self, state: FormulationState) -> Weights:
        or_nan = np.append(state["weights"], np.float32("nan"))
        assert NONE == -1  # So that a missing constraint picks the NaN.
        paths = self.layout.paths
        demands = np.full(len(self.problem.demands), np.nan, np.float32)
        np.fmax.at(demands, paths.layer_demand, or_nan[paths.of_layer])
        return Weights(or_nan[self.layout.of_cell], or_nan[self.layout.of_clique], demands)

    def disputes(self, step: UpdateStep, state: FormulationState) -> Weights:
        """Return the weights or, with γ = 0, what they would drift to: each constraint's gap, over the mean gap."""
        if self._rates["gamma"]:
            return self.weights(state)
        gaps = np.sqrt(np.bincount(self.layout.constraint, step.move**2) / self.layout.sizes)
        return self.weights({"weights": (gaps / gaps.mean() if gaps.any() else gaps).astype(np.float32)})

    def by_cell(self, squares: Array) -> Array:
        return np.bincount(self.layout.cell[self.layout.variable], squares, self.problem.vertices)


def _draw(rng: np.random.Generator, variables: int) -> Array:
    return rng.random(variables, np.float32) / 2


@lru_cache(maxsize=64)
def _drawn_ahead(seed: int) -> Array:
    """Draw a long start in advance. A shorter drawing from the same seed is the beginning of this one."""
    return _draw(np.random.default_rng(seed), _DRAWN_AHEAD)
