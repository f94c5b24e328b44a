"""Everything that, with a puzzle, decides a run."""

import operator as operators
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple, Self

from puzzles.errors import InputError, quoted
from sudokudr.formulations import FORMULATIONS

OPERATORS = ("c1c2", "c2c1", "product")
DEFAULT_LIMIT = 100_000


class Branch(NamedTuple):
    """On reaching `iteration`, add noise of size `nudge` to the iterate and go on with `lam`."""

    iteration: int
    lam: float
    nudge: float


@dataclass(frozen=True, init=False)
class Settings:
    """`operator`, `lam` and `projection` left at None take the formulation's defaults."""

    formulation: str
    operator: str
    lam: float
    seed: int
    projection: str
    max_iterations: int
    time_limit: float | None
    digits: int | None
    branches: tuple[Branch, ...]

    def __init__(
        self,
        *,
        formulation: str = "reduced",
        operator: str | None = None,
        lam: float | None = None,
        seed: int = 0,
        projection: str | None = None,
        max_iterations: int = DEFAULT_LIMIT,
        time_limit: float | None = None,
        digits: int | None = None,
        branches: tuple[Branch, ...] = (),
    ) -> None:
        kind = FORMULATIONS[_choice("the formulation", formulation, tuple(FORMULATIONS))]
        operator = _choice(f"the operator for {formulation}", operator, tuple(kind.default_lambdas))
        projections = ("exact",) if digits else kind.projections
        self.__dict__.update(
            formulation=formulation,
            operator=operator,
            lam=float(kind.default_lambdas[operator] if lam is None else lam),
            seed=operators.index(seed),
            projection=_choice(f"the projection for {formulation}", projection, projections),
            max_iterations=operators.index(max_iterations),
            time_limit=None if time_limit is None else float(time_limit),
            digits=None if digits is None else operators.index(digits),
            branches=tuple(Branch(int(k), float(lam), float(nudge)) for k, lam, nudge in branches),
        )
        self._check()

    def _check(self) -> None:
        for lam in (self.lam, *(branch.lam for branch in self.branches)):
            if not 0 < lam < 2:
                raise InputError(f"λ must lie strictly between 0 and 2, not {lam:g}")
        if self.seed < 0 or self.max_iterations < 0:
            raise InputError("the seed and the iteration limit cannot be negative")
        if self.time_limit is not None and not self.time_limit > 0:
            raise InputError(f"the time limit must be positive, not {self.time_limit:g}")
        if self.digits is not None and not 1 <= self.digits <= 15:
            raise InputError(f"the digits must be from 1 to 15, not {self.digits}")
        if not all(branch.iteration >= 0 and 0 <= branch.nudge <= 1 for branch in self.branches):
            raise InputError("a branch needs an iteration from 0 and a nudge from 0 to 1")

    @property
    def tolerance(self) -> float:
        """The paper's thresholds for its Error."""
        return 1e-5 if self.digits else 1e-10

    def lam_at(self, iteration: int) -> float:
        passed = [branch.lam for branch in self.branches if branch.iteration <= iteration]
        return passed[-1] if passed else self.lam

    def describe(self) -> str:
        kind = FORMULATIONS[self.formulation]
        parts = [self.formulation]
        parts += [self.operator] * (self.operator != next(iter(kind.default_lambdas)))
        parts += [self.projection] * (self.projection != kind.projections[0])
        parts += [f"λ {self.lam:g}", f"seed {self.seed}"] + [f"{self.digits} digits"] * bool(self.digits)
        for branch in self.branches:
            change = f"nudged, λ {branch.lam:g}" if branch.nudge else f"λ {branch.lam:g}"
            parts.append(f"from {branch.iteration:,} {change}")
        return ", ".join(parts)

    def to_data(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_data(cls, data: Any) -> Self:
        try:
            return cls(**data)
        except InputError:
            raise
        except (TypeError, ValueError, OverflowError):
            raise InputError("the settings are damaged") from None


def _choice(what: str, value: str | None, choices: tuple[str, ...]) -> str:
    if value is not None and value not in choices:
        raise InputError(f"{what} must be {' or '.join(choices)}, not {quoted(str(value))}")
    return value or choices[0]
