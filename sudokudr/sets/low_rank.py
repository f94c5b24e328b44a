"""C2, the continuous set of the rank formulation, and its faces. The paper's section 4 has its projection."""

import numpy as np

from sudokudr.dr import Array


class LowRank:
    """{Q Y Qᵀ : Y positive semidefinite, rank Y ≤ `rank`}. Q, the `basis`, is n×d with orthonormal columns.

    Without it this is C2, a set of n×n matrices.

    Projection: of QᵀXQ keep the `rank` largest eigenvalues, clipped at 0.
    With `scale`, the diagonal of D, all of this holds for DXD: the projection is in the norm ‖DXD‖.
    """

    def __init__(self, rank: int, basis: Array | None = None, scale: Array | None = None) -> None:
        self.rank, self.basis, self.scale = rank, basis, scale
        self._weights = None if scale is None else np.outer(scale, scale)

    def compress(self, x: Array) -> Array:
        """Return QᵀDXDQ."""
        x = x if self._weights is None else x * self._weights
        return x if self.basis is None else self.basis.T @ x @ self.basis

    def eigenpairs(self, x: Array) -> tuple[Array, Array]:
        """Return the eigenpairs in ascending order.

        Unlike eigvalsh and SciPy's eigh, NumPy's eigh lets a window run.
        """
        return np.linalg.eigh(self.compress(x))

    def factor(self, values: Array, vectors: Array) -> Array:
        """Return Z, n×rank, such that the projection is ZZᵀ. It has a vector for each vertex."""
        scaled = vectors[:, -self.rank :] * np.sqrt(np.maximum(values[-self.rank :], 0))
        factor: Array = scaled if self.basis is None else self.basis @ scaled
        return factor if self.scale is None else factor / self.scale[:, None]

    def project(self, x: Array) -> Array:
        factor = self.factor(*self.eigenpairs(x))
        gram: Array = factor @ factor.T  # NumPy makes this product exactly symmetric.
        return gram
