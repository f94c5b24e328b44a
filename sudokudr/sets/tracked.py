"""The projection onto C2 by following its leading eigenvectors from step to step. This is not in the paper.

C2 needs only the m − 1 largest eigenpairs of the matrix M that is projected, and they change little in a step. So the
last step's eigenvectors V, a block of m − 1 columns and a few spare ones, are improved in two moves:

    filter           V ← T_k(M′)·V      T_k is Chebyshev's polynomial, and M′ is M with its unwanted eigenvalues,
                                        floor…cut, moved to −1…1. There |T_k| ≤ 1; above, it grows fast.
    Rayleigh–Ritz    VᵀMV·y = θ·VᵀV·y   The θ approximate the eigenvalues, and the V·y their vectors.

M is d×d on a face of C2, and n×n without one. V has as many rows.
"""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from sudokudr.dr import Array
from sudokudr.sets.low_rank import LowRank

GUARDS = 4  # Spare vectors, which catch an eigenvalue on its way up.
REFRESH_STEPS = 200  # An exact step this often finds what the block has missed, and costs under a tenth of the time.
WANTED_GAIN = 5.0  # How much the filter should favor the last wanted eigenvector over the damped ones.
SAFE_GAIN = 2e4  # More than this for the first one, and float32 loses the others.
MAX_DEGREE = 16  # A longer filter would cost as much as the exact step.
DOUBT = 0.25  # The largest accepted residual, relative to the wanted eigenvalues.
SQUARING_SIZE = 72  # Up to here, squaring the matrix is cheaper than a call for each degree.
MAX_BLOCK = 200  # For more columns, or fewer rows than the next, the exact step is as fast.
MIN_DIMENSION = 24
TYPICAL_DEGREE = 8  # Only for comparing costs.
# x keeps growing, so the lowest eigenvalue sinks between two exact steps. The filter's floor leaves it this room.
FLOOR_SHARE, FLOOR_MARGIN, FLOOR_SINKING = 0.1, 2, 0.02


class Memory(NamedTuple):
    """All that one projection hands to the next."""

    vectors: Array  # V
    lowest: float  # M's lowest eigenvalue, at the last exact step.
    cut: float  # The lowest one of the block.
    last_wanted: float
    highest: float
    age: int  # Steps since the last exact one.


class TrackedLowRank:
    """An approximation of `exact` in float32: a Chebyshev filter on the last step's vectors, then Rayleigh–Ritz.

    The result always lies in the set. In doubt, and at regular intervals, it is the exact projection.
    """

    def __init__(self, exact: LowRank, size: int, complement: Array | None = None) -> None:
        from scipy.linalg.lapack import ssygv

        basis, scale = _in_float32(exact.basis), _in_float32(exact.scale)
        self._ritz = ssygv
        self.memory: Memory | None = None
        self.exact_steps = 0
        self._exact = LowRank(exact.rank, basis, scale)
        self._block = exact.rank + GUARDS + exact.rank // 8
        dimension = size if basis is None else basis.shape[1]
        has_room = dimension > max(MIN_DIMENSION, self._block * 5 // 4)
        self._worthwhile = has_room and self._block < MAX_BLOCK
        # With few constraints, projecting each block by I − UUᵀ costs less than forming QᵀXQ.
        # U is the `complement`: what the face's basis Q leaves out.
        dense_cost = size * dimension * (size + dimension) + TYPICAL_DEGREE * self._block * dimension**2
        thin_cost = TYPICAL_DEGREE * self._block * size * (size + 2 * (size - dimension))
        thin = complement is not None and thin_cost < dense_cost and size > 2 * SQUARING_SIZE
        self._complement = _in_float32(complement) if thin else None
        self._lift = LowRank(exact.rank, None, scale) if thin else self._exact

    def project(self, x: Array) -> Array:
        memory = self.memory
        followed = None
        if memory and memory.age < REFRESH_STEPS:
            followed = self._follow(x, memory)
        values, vectors = followed or self._decompose(x)
        factor = self._lift.factor(values, vectors)
        gram: Array = factor @ factor.T
        return gram

    def save(self) -> dict[str, Array]:
        if self.memory is None:
            return {}
        vectors, *numbers = self.memory
        return {"vectors": vectors, "bounds": np.array(numbers)}

    def restore(self, state: Mapping[str, Array]) -> None:
        self.memory = None
        if state:
            lowest, cut, last_wanted, highest, age = state["bounds"].tolist()
            self.memory = Memory(state["vectors"], lowest, cut, last_wanted, highest, int(age))

    def _decompose(self, x: Array) -> tuple[Array, Array]:
        self.exact_steps += 1
        spectrum, vectors = self._exact.eigenpairs(x)
        values, vectors = spectrum[-self._block :], np.ascontiguousarray(vectors[:, -self._block :])
        if self._complement is not None:
            vectors = self._exact.basis @ vectors
        if self._worthwhile:
            self._remember(values, vectors, float(spectrum[0]), 0)
        return values, vectors

    def _remember(self, values: Array, vectors: Array, lowest: float, age: int) -> None:
        listed = values.tolist()
        self.memory = Memory(vectors, lowest, listed[0], listed[-self._exact.rank], listed[-1], age)

    @np.errstate(over="ignore", invalid="ignore")  # A filter that blows up fails the tests below.
    def _follow(self, x: Array, memory: Memory) -> tuple[Array, Array] | None:
        matrix = self._lift.compress(x)
        floor = memory.lowest - FLOOR_SHARE * abs(memory.lowest) - FLOOR_MARGIN - FLOOR_SINKING * memory.age
        block = self._filter(matrix, memory, floor)
        image = self._inside(matrix @ block)
        values, mixing, failed = self._ritz(block.T @ image, block.T @ block)
        # An eigenvalue below the floor is amplified like a wanted one, and shows up here. Both tests fail on NaN.
        stayed_above_floor = values[0] > (floor + memory.cut) / 2
        if failed or not stayed_above_floor:
            return None
        vectors = block @ mixing
        rank = self._exact.rank
        residual = (image @ mixing - vectors * values)[:, -rank:].ravel()
        is_accurate = residual.dot(residual) <= DOUBT**2 * values[-rank:].dot(values[-rank:])
        if not is_accurate:
            return None
        self._remember(values, vectors, memory.lowest, memory.age + 1)
        return values, vectors

    def _inside(self, block: Array) -> Array:
        if self._complement is not None:
            block -= self._complement @ (self._complement.T @ block)
        return block

    def _filter(self, matrix: Array, memory: Memory, floor: float) -> Array:
        """Return T_k(M′)·V, with the least degree k that favors the wanted eigenvectors enough."""
        centre, radius = (memory.cut + floor) / 2, max(memory.cut - floor, 1) / 2

        def growth(value: float) -> float:
            """Return g such that T_k is cosh(k·g) at this eigenvalue."""
            return math.acosh(max((value - centre) / radius, 1.0001))

        safe = math.acosh(SAFE_GAIN) / growth(memory.highest + 1)
        degree = min(math.acosh(WANTED_GAIN) / growth(memory.last_wanted) + 1, safe, MAX_DEGREE)
        doubled = matrix * (2 / radius)  # 2M′, once it is shifted.
        _lower_diagonal(doubled, 2 * centre / radius)
        degree = max(int(degree), 1)
        if len(matrix) <= SQUARING_SIZE:
            return _by_squaring(doubled, memory.vectors, degree)
        return _by_recurrence(lambda block: self._inside(doubled @ block), self._inside(memory.vectors.copy()), degree)


def _in_float32(array: Array | None) -> Array | None:
    return None if array is None else array.astype(np.float32)


def _lower_diagonal(matrix: Array, amount: float) -> None:
    matrix.ravel()[:: len(matrix) + 1] -= amount


def _by_recurrence(doubled: Callable[[Array], Array], block: Array, degree: int) -> Array:
    """Apply the filter by the recurrence T_{k+1} = 2M′·T_k − T_{k−1}."""
    previous, current = block, doubled(block) / 2
    for _ in range(degree - 1):
        following = doubled(current)
        following -= previous
        previous, current = current, following
    return current


def _by_squaring(doubled: Array, block: Array, degree: int) -> Array:
    """Apply the filter by 2T_{2k} = (2T_k)² − 2, with the degree rounded down to a power of two."""
    for _ in range(degree.bit_length() - 1):
        doubled = doubled @ doubled
        _lower_diagonal(doubled, 2)
    filtered: Array = doubled @ block
    return filtered
