"""Where a run stands, and a stretch of the way there."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sudokudr.dr import Array, UpdateStep

# Whatever a formulation carries from step to step beside x, by name. Its arrays are never changed in place.
FormulationState = Mapping[str, Array]


class Checkpoint(NamedTuple):
    """A checkpoint holds enough to go on from an iteration exactly as the first pass did."""

    iteration: int
    iterate: Array
    state: FormulationState

    @property
    def nbytes(self) -> int:
        return self.iterate.nbytes + sum(array.nbytes for array in self.state.values())


@dataclass(frozen=True)
class OrbitPosition:
    """A checkpoint, and what the formulation saw when it projected there."""

    checkpoint: Checkpoint
    lam: float  # Under a rule that has a β instead, it is that.
    gap: float
    step: UpdateStep | None = None  # A compiled kernel keeps none, and makes it when it is asked for.
    coloring: Array | None = None  # A kernel's own finding that this is a solution.
    fingerprint: int = 0  # A kernel's number for the choices that it made here.


class Stretch(NamedTuple):
    """Steps that were taken in one call."""

    end: OrbitPosition
    gaps: Sequence[float] | Array  # One for each iteration that was reached.
    fingerprints: Sequence[int] | Array  # Of DR's choices, at each of those iterations that is due a fingerprint.
