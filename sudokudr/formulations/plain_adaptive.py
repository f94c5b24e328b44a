"""`adaptive` under an update rule that its kernel does not know, in plain NumPy.

The rule takes the place of x + λ(b − a) in `concur/definition.py`. The leak, the weights and the shake are as there,
so γ = δ = 0 leaves the rule alone.
"""

import numpy as np

from puzzles.cancelling import Cancelled, never
from puzzles.problem import Indices
from sudokudr.analysis.traps import FINGERPRINT_STEPS
from sudokudr.concur import definition
from sudokudr.concur.plan import VISITED_SIZE
from sudokudr.dr import Array, UpdateStep
from sudokudr.formulations.adaptive import Adaptive
from sudokudr.formulations.base import Formulation
from sudokudr.runs.position import Checkpoint, FormulationState, OrbitPosition, Stretch


class PlainAdaptive(Adaptive):
    compiled = False
    default_limit = Formulation.default_limit  # Its steps are far slower than the kernel's.

    def prepare(self, digits: int | None, rates: dict[str, float], cancelled: Cancelled = never) -> None:
        self._rates = rates
        self.stalls_when_level = rates["gamma"] == 0

    def state_for(self, x: Array, state: FormulationState) -> FormulationState:
        weights = state.get("weights", definition.first_weights(self.layout, self._rates["boost"]))
        return {"weights": weights, "visited": state.get("visited", np.zeros(VISITED_SIZE, bool))}

    def arrive(self, checkpoint: Checkpoint, lam: float) -> OrbitPosition:
        x, weights = checkpoint.iterate, checkpoint.state["weights"]
        divide = definition.Divide(self.layout, weights, self._rates["threshold"])
        step = self.update.step(divide, definition.Concur(self.layout, weights), x, lam)
        step = step._replace(following=step.following - self._rates["delta"] * (x - step.second))
        return OrbitPosition(checkpoint, lam, definition.gap(self.layout, step, weights), step)

    def advance(self, position: OrbitPosition, most: int) -> Stretch:
        end = self.arrive(self._following(position), position.lam)
        is_due = end.checkpoint.iteration % FINGERPRINT_STEPS == 0
        return Stretch(end, [end.gap], [self.fingerprint(end)] if is_due else [])

    def _following(self, position: OrbitPosition) -> Checkpoint:
        (before, _, state), step, gamma = position.checkpoint, self.step_at(position), self._rates["gamma"]
        iteration, x, weights, visited = before + 1, step.following, state["weights"], state["visited"]
        if before % FINGERPRINT_STEPS == 0:
            visited = visited | (np.arange(VISITED_SIZE) == self.fingerprint(position) % VISITED_SIZE)
        if iteration % definition.REWEIGHT_STEPS == 0:
            weights = definition.reweighted(self.layout, step, weights, gamma, self._rates["boost"])
        if gamma and iteration % definition.SHAKE_STEPS == 0:
            if np.count_nonzero(visited) <= definition.FEW_STATES:
                x = definition.shaken(x, iteration)
            visited = np.zeros_like(visited)
        return Checkpoint(iteration, x, {"weights": weights, "visited": visited})

    def step_at(self, position: OrbitPosition) -> UpdateStep:
        return Formulation.step_at(self, position)

    def fingerprint(self, position: OrbitPosition) -> int:
        return Formulation.fingerprint(self, position)

    def classes_at(self, position: OrbitPosition) -> Indices | None:
        return None if self.layout.hopeless else self.classes(self.step_at(position))
