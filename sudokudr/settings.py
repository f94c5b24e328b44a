"""Everything that, with a puzzle, decides a run. `policy.py` says which of it a method uses."""

import operator as operators
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, fields
from typing import Any, NamedTuple, Self

from puzzles.errors import InputError
from sudokudr.parameters import RATES, SYMBOLS
from sudokudr.policy import Policy, choice, policy_for
from sudokudr.runs.own_start import OwnStart
from sudokudr.updates import DOUGLAS_RACHFORD

OPERATORS = ("c1c2", "c2c1", "product")
MAX_OFFSET = 1000.0  # A start lies within 1 of the origin, so farther ones show nothing new.
Offset = tuple[float, float]
NO_OFFSET = (0.0, 0.0)


class Branch(NamedTuple):
    """A change on reaching `iteration`: noise of size `nudge` is added to x, and `lam` is used if the rule has a λ."""

    iteration: int
    lam: float | None
    nudge: float

    def describe(self) -> str:
        changes = [f"λ {self.lam:g}"] if self.lam else []
        if self.nudge:
            changes.append(f"nudge {self.nudge:g}")
        return f"from {self.iteration:,}: {', '.join(changes) or 'no change'}"


@dataclass(frozen=True, init=False)
class Settings:
    """The settings of a run. None takes the method's default; a parameter that the method lacks stays None.

    `parameters` holds those of a user's method that have no keyword here. The `offset` moves the seed's start within
    a plane: it is a place on the map of starts. `x0` replaces that start.
    """

    formulation: str
    update: str
    operator: str
    lam: float | None
    beta: float | None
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
    parameters: tuple[tuple[str, float], ...]
    offset: Offset
    x0: OwnStart | None

    def __init__(
        self,
        *,
        formulation: str = "reduced",
        update: str | None = None,
        operator: str | None = None,
        lam: float | None = None,
        beta: float | None = None,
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
        parameters: Mapping[str, float | None] | Iterable[tuple[str, float]] | None = None,
        offset: Offset = NO_OFFSET,
        x0: Any = None,
    ) -> None:
        policy = policy_for(formulation, update, operator)
        if digits and not policy.takes_digits:
            raise InputError(f"{policy.method} has its own arithmetic, such as float32, and cannot keep fewer digits")
        named = {"lam": lam, "beta": beta, "gamma": gamma, "delta": delta, "threshold": threshold, "boost": boost}
        values = policy.values(named | dict(parameters or ()))
        projections = ("exact",) if digits else policy.projections
        self.__dict__.update(  # A frozen dataclass allows no assignment.
            {name: values.get(name) for name in named},
            formulation=formulation,
            update=policy.update.name,
            operator=policy.operator,
            seed=operators.index(seed),
            projection=choice(f"the projection for {policy.method}", projection, projections),
            max_iterations=policy.kind.default_limit if max_iterations is None else operators.index(max_iterations),
            time_limit=None if time_limit is None else float(time_limit),
            digits=None if digits is None else operators.index(digits),
            branches=tuple(_branch(policy, *branch) for branch in branches),
            parameters=tuple((name, value) for name, value in values.items() if name not in named),
            offset=tuple(map(float, offset)),
            x0=None if x0 is None else OwnStart.of(x0),
        )
        self._check()

    def _check(self) -> None:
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
        if self.x0 and (self.seed or any(self.offset)):
            raise InputError("x0 is the start, so it goes with no seed, no offset and no further starts")

    @property
    def policy(self) -> Policy:
        return policy_for(self.formulation, self.update, self.operator)

    @property
    def is_dr(self) -> bool:
        return self.update == DOUGLAS_RACHFORD.name

    @property
    def tolerance(self) -> float:
        """Return the paper's threshold for its Error."""
        return 1e-5 if self.digits else 1e-10

    @property
    def values(self) -> dict[str, float]:
        """Return the value of each parameter that the method uses, by name: the rule's, and then the formulation's."""
        own = dict(self.parameters)
        return {name: own[name] if name in own else getattr(self, name) for name in self.policy.parameters}

    @property
    def rates(self) -> dict[str, float]:
        """Return the values of the formulation's parameters, such as γ and δ."""
        of_rule = self.policy.update.keyword
        return {name: value for name, value in self.values.items() if name != of_rule}

    @property
    def unusual_rates(self) -> dict[str, float]:
        parameters = self.policy.parameters
        return {name: rate for name, rate in self.rates.items() if rate != parameters[name].default}

    def lam_at(self, iteration: int) -> float | None:
        passed = [branch.lam for branch in self.branches if branch.iteration <= iteration]
        return passed[-1] if passed else self.lam

    def relaxation_at(self, iteration: int) -> float:
        """Return what the rule's step takes: its λ or its β. A rule that has neither takes no notice of it."""
        return self.lam_at(iteration) or self.beta or 1.0

    def changed(self, **changes: Any) -> Self:
        """Return changed settings. A parameter may be given by its name.

        Another formulation, rule or operator brings its own defaults.
        """
        kept = {field.name: getattr(self, field.name) for field in fields(self)}
        differs = {name for name, value in changes.items() if value != kept.get(name)}
        if "formulation" in differs:
            kept |= dict.fromkeys(("operator", "projection", "digits", "parameters", "x0", *SYMBOLS))
            rules = policy_for(changes["formulation"]).updates
            keeps_rule = self.update != self.policy.updates[0].name and self.policy.update in rules
            kept |= {"beta": self.beta} if keeps_rule else {"update": None}
        if changes.get("update", kept["update"]) != kept["update"]:
            old, new = self.policy, policy_for((kept | changes)["formulation"], changes["update"])
            kept |= {old.update.keyword: None} if old.update.keyword else {}
            kept |= {"branches": ()} | ({} if self.operator in new.operators else {"operator": None})
            if old.projections != new.projections:
                kept["projection"] = None
            if not new.takes_digits:
                kept["digits"] = None
        if differs & {"formulation", "update"} and self.max_iterations == self.policy.kind.default_limit:
            kept["max_iterations"] = None
        if "operator" in differs:
            kept["lam"] = None
        own = {name: value for name, value in changes.items() if name not in kept}
        parameters = dict(kept["parameters"] or ()) | dict(changes.get("parameters") or ()) | own
        kept |= {name: value for name, value in changes.items() if name in kept} | {"parameters": parameters}
        return type(self)(**kept)

    # In words.

    @property
    def method(self) -> str:
        """Return the formulation's name, with the rule's unless that is DR."""
        return self.policy.method

    @property
    def offset_in_words(self) -> str:
        across, up = self.offset
        return f"offset ({across:g}, {up:g})"

    @property
    def start_in_words(self) -> str:
        if self.x0:
            return f"own start {self.x0.digest}"
        return f"seed {self.seed}, {self.offset_in_words}" if any(self.offset) else f"seed {self.seed}"

    def in_words(self, name: str) -> str:
        """Return one parameter with its value, such as “λ 0.75”."""
        return f"{self.policy.parameters[name].symbol} {self.values[name]:g}"

    def departures(self, always: Collection[str] = ()) -> dict[str, str]:
        """Describe, by name, how the step differs from its method's defaults, and the parameters named in `always`."""
        policy, words = self.policy, {}
        if self.operator != policy.operators[0]:
            words["operator"] = self.operator
        if self.projection != policy.projections[0]:
            words["projection"] = self.projection
        for name, value in self.values.items():
            if name in always or value != policy.parameters[name].default:
                words[name] = self.in_words(name)
        return words

    def describe(self, with_start: bool = True) -> str:
        parts = [self.method, *self.departures(always=[self.policy.update.keyword]).values()]
        if with_start:
            parts.append(self.start_in_words)
        if self.digits:
            parts.append(f"{self.digits} digits")
        for branch in self.branches:
            changes = ["nudged"] * bool(branch.nudge) + ([f"λ {branch.lam:g}"] if branch.lam else [])
            parts.append(f"from {branch.iteration:,} {', '.join(changes)}".strip())
        return ", ".join(parts)

    # As data.

    def to_data(self) -> dict[str, Any]:
        """Return the keywords, without the later ones unless they are in use, so that earlier releases read them."""
        data = {field.name: getattr(self, field.name) for field in fields(self)}
        data |= {"parameters": dict(self.parameters), "x0": self.x0 and self.x0.array.tolist()}
        unused = {name for name in ("beta", *RATES, "x0") if data[name] is None}
        unused |= {"threshold", "boost"} - set(self.unusual_rates)
        if not self.parameters:
            unused.add("parameters")
        if not any(self.offset):
            unused.add("offset")
        if self.is_dr and self.policy.updates[0] is DOUGLAS_RACHFORD:
            unused.add("update")
        return {name: value for name, value in data.items() if name not in unused}

    @classmethod
    def from_data(cls, data: Any) -> Self:
        """Read stored settings. Those that name no rule were run by DR, even if their method has a step of its own."""
        try:
            return cls(**{"update": DOUGLAS_RACHFORD.name, **data})
        except InputError:
            raise
        except (TypeError, ValueError, OverflowError):
            raise InputError("the settings are damaged") from None


def _branch(policy: Policy, iteration: Any, lam: Any, nudge: Any) -> Branch:
    value = policy.values({"lam": None if lam is None else float(lam)}).get("lam")
    return Branch(int(iteration), value, float(nudge))
