"""How a run ended."""

from dataclasses import dataclass
from typing import Any, Literal

from sudokudr.settings import Settings


@dataclass(frozen=True)
class Result:
    """`stopped` means that a limit was reached, and says nothing of whether a solution exists.

    `solution` has a color 1…m for each vertex, and has passed a check that knows nothing of DR.
    `classes` are the color classes as DR found them; class k became the color `sigma[k − 1]`.
    """

    name: str
    status: Literal["solved", "unsolvable", "stopped"]
    settings: Settings
    iterations: int = 0
    seconds: float = 0.0
    solution: tuple[int, ...] | None = None
    classes: tuple[int, ...] | None = None
    sigma: tuple[int, ...] | None = None
    note: str = ""

    @property
    def formulation(self) -> str:
        """The one that ran, also where `auto` chose it."""
        return self.settings.formulation


def as_json(result: Result) -> dict[str, Any]:
    settings = result.settings
    return {
        "name": result.name,
        "status": result.status,
        "solution": result.solution,
        "iterations": result.iterations,
        "seconds": round(result.seconds, 6),
        "seed": settings.seed,
        "formulation": settings.formulation,
        "operator": settings.operator,
        "lambda": settings.lam,
        "projection": settings.projection,
        **settings.rates,
        "note": result.note,
    }
