"""Everything that, with a puzzle, decides a run."""

import operator as operators
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple, Self

from puzzles.errors import InputError, quoted
from sudokudr.formulations import FORMULATIONS
from sudokudr.own.source import file_in

OPERATORS = ("c1c2", "c2c1", "product")
RATE_SYMBOLS = {"gamma": "γ", "delta": "δ", "threshold": "θ", "boost": "β"}
# At γ = 1/7 a weight would forget all of its past at once.
MAX_RATES = {"gamma": 0.1, "delta": 0.1, "threshold": 1.0, "boost": 1.0}
MAX_OFFSET = 1000.0  # A start lies within 1 of the origin, so farther ones show nothing new.
Offset = tuple[float, float]
NO_OFFSET = (0.0, 0.0)
_LONGEST_NAME = 80  # Of a method, in a message.


class Branch(NamedTuple):
    """On reaching `iteration`, add noise of size `nudge` to the iterate and go on with `lam`."""

    iteration: int
    lam: float
    nudge: float


@dataclass(frozen=True, init=False)
class Settings:
    """What is left at None takes the formulation's default. A rate that it lacks, such as `gamma`, stays None.

    The `offset` moves the seed's start within a plane: it is a place on the map of starts.
    """

    formulation: str
    operator: str
    lam: float
    seed: int
    projection: str
    max_iterations: int
    time_limit: float | None
    digits: int | None
    branches: tuple[Branch, ...]
    gamma: float | None
    delta: float | None
    threshold: float | None
    boost: float | None
    offset: Offset

    def __init__(
        self,
        *,
        formulation: str = "reduced",
        operator: str | None = None,
        lam: float | None = None,
        seed: int = 0,
        projection: str | None = None,
        max_iterations: int | None = None,
        time_limit: float | None = None,
        digits: int | None = None,
        branches: tuple[Branch, ...] = (),
        gamma: float | None = None,
        delta: float | None = None,
        threshold: float | None = None,
        boost: float | None = None,
        offset: Offset = NO_OFFSET,
    ) -> None:
        _require_loaded(formulation)
        kind = FORMULATIONS[_choice("the formulation", formulation, tuple(FORMULATIONS))]
        operator = _choice(f"the operator for {formulation}", operator, tuple(kind.default_lambdas))
        projections = ("exact",) if digits else kind.projections
        if digits and kind.compiled:
            raise InputError(f"{formulation} is compiled for float32, and cannot keep fewer digits")
        self.__dict__.update(  # A frozen dataclass allows no assignment.
            formulation=formulation,
            operator=operator,
            lam=float(kind.default_lambdas[operator] if lam is None else lam),
            seed=operators.index(seed),
            projection=_choice(f"the projection for {formulation}", projection, projections),
            max_iterations=kind.default_limit if max_iterations is None else operators.index(max_iterations),
            time_limit=None if time_limit is None else float(time_limit),
            digits=None if digits is None else operators.index(digits),
            branches=tuple(Branch(int(k), float(lam), float(nudge)) for k, lam, nudge in branches),
            gamma=_rate(formulation, "gamma", gamma),
            delta=_rate(formulation, "delta", delta),
            threshold=_rate(formulation, "threshold", threshold),
            boost=_rate(formulation, "boost", boost),
            offset=tuple(map(float, offset)),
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
        if len(self.offset) != 2 or not all(abs(distance) <= MAX_OFFSET for distance in self.offset):
            raise InputError(f"an offset is two numbers from {-MAX_OFFSET:g} to {MAX_OFFSET:g}, not {self.offset}")

    @property
    def tolerance(self) -> float:
        """The paper's thresholds for its Error."""
        return 1e-5 if self.digits else 1e-10

    @property
    def rates(self) -> dict[str, float]:
        """γ, δ, θ and β, by their names, if the formulation has them."""
        return {name: getattr(self, name) for name in FORMULATIONS[self.formulation].default_rates}

    @property
    def unusual_rates(self) -> dict[str, float]:
        defaults = FORMULATIONS[self.formulation].default_rates
        return {name: rate for name, rate in self.rates.items() if rate != defaults[name]}

    def lam_at(self, iteration: int) -> float:
        passed = [branch.lam for branch in self.branches if branch.iteration <= iteration]
        return passed[-1] if passed else self.lam

    @property
    def offset_in_words(self) -> str:
        across, up = self.offset
        return f"offset ({across:g}, {up:g})"

    def describe(self, with_start: bool = True) -> str:
        kind = FORMULATIONS[self.formulation]
        parts = [self.formulation]
        usual_operator = next(iter(kind.default_lambdas))
        if self.operator != usual_operator:
            parts.append(self.operator)
        if self.projection != kind.projections[0]:
            parts.append(self.projection)
        parts.append(f"λ {self.lam:g}")
        parts += [f"{RATE_SYMBOLS[name]} {rate:g}" for name, rate in self.unusual_rates.items()]
        if with_start:
            parts.append(f"seed {self.seed}")
        if with_start and any(self.offset):
            parts.append(self.offset_in_words)
        if self.digits:
            parts.append(f"{self.digits} digits")
        for branch in self.branches:
            change = f"nudged, λ {branch.lam:g}" if branch.nudge else f"λ {branch.lam:g}"
            parts.append(f"from {branch.iteration:,} {change}")
        return ", ".join(parts)

    def to_data(self) -> dict[str, Any]:
        """Without the later settings unless they are in use, so that earlier releases still read it."""
        unused = {name for name in RATE_SYMBOLS if getattr(self, name) is None}
        unused |= {"threshold", "boost"} - set(self.unusual_rates)
        if not any(self.offset):
            unused.add("offset")
        return {name: value for name, value in asdict(self).items() if name not in unused}

    @classmethod
    def from_data(cls, data: Any) -> Self:
        try:
            return cls(**data)
        except InputError:
            raise
        except (TypeError, ValueError, OverflowError):
            raise InputError("the settings are damaged") from None


def _require_loaded(formulation: str) -> None:
    """Settings may come from anyone, so a file that they name is never opened."""
    file = file_in(str(formulation))
    if not file or formulation in FORMULATIONS:
        return
    method = quoted(formulation, _LONGEST_NAME)
    if any(file_in(name) == file for name in list(FORMULATIONS)):
        raise InputError(f"the method {method} had another text than the file that is loaded; load that text instead")
    raise InputError(
        f"the method {method} is someone's own code, which runs only if you name its file. If you trust it, "
        "load it first: with --formulation, with Load a Method in the Run menu, or in Python with formulation="
    )


def _rate(formulation: str, name: str, value: float | None) -> float | None:
    default = FORMULATIONS[formulation].default_rates.get(name)
    if value is None:
        return default
    if default is None:
        raise InputError(f"{formulation} has no {RATE_SYMBOLS[name]}; adaptive has")
    if not 0 <= value <= MAX_RATES[name]:
        raise InputError(f"{RATE_SYMBOLS[name]} must be from 0 to {MAX_RATES[name]:g}, not {value:g}")
    return float(value)


def _choice(what: str, value: str | None, choices: tuple[str, ...]) -> str:
    if value is not None and value not in choices:
        raise InputError(f"{what} must be {' or '.join(choices)}, not {quoted(str(value))}")
    return value or choices[0]
