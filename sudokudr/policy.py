"""Which settings a method uses, and what each may be. Whatever checks, shows or sweeps a setting asks here."""

from dataclasses import dataclass, replace
from functools import lru_cache

from puzzles.errors import InputError, quoted
from sudokudr.formulations import FORMULATIONS
from sudokudr.formulations.adaptive import Adaptive
from sudokudr.formulations.base import Formulation
from sudokudr.formulations.plain_adaptive import PlainAdaptive
from sudokudr.own.source import file_in, is_own
from sudokudr.parameters import SYMBOLS, Parameter
from sudokudr.updates import DOUGLAS_RACHFORD, UPDATES, Update

_LONGEST_NAME = 80  # Of a method, in a message.


@dataclass(frozen=True)
class Policy:
    """The allowed settings for one formulation, update rule and operator.

    Of several choices, the first is the default.
    """

    formulation: str
    update: Update
    operator: str
    kind: type[Formulation]  # The class that runs it.
    updates: tuple[Update, ...]
    operators: tuple[str, ...]
    projections: tuple[str, ...]
    parameters: dict[str, Parameter]  # The rule's one, and then the formulation's.
    takes_digits: bool

    @property
    def method(self) -> str:
        """Return the formulation's name, with the rule's unless that is DR."""
        return self.formulation if self.update is DOUGLAS_RACHFORD else f"{self.formulation} with {self.update.label}"

    def values(self, given: dict[str, float | None]) -> dict[str, float]:
        """Return a value for each parameter. One that the method would not use is refused, rather than ignored."""
        for name, value in given.items():
            if value is not None and name not in self.parameters:
                has = ", ".join(parameter.symbol for parameter in self.parameters.values()) or "none"
                lacked = SYMBOLS.get(name) or quoted(str(name))
                raise InputError(f"{self.method} has no {lacked}{_who_has(name)}. Its parameters: {has}")
        return {name: parameter.checked(given.get(name)) for name, parameter in self.parameters.items()}


def policy_for(formulation: str, update: str | None = None, operator: str | None = None) -> Policy:
    if formulation not in FORMULATIONS:
        _require_loaded(formulation)
        formulation = choice("the formulation", formulation, tuple(FORMULATIONS))
    return _policy(formulation, FORMULATIONS[formulation], update, operator)


@lru_cache(maxsize=256)  # A list of puzzles asks for the same one many times.
def _policy(formulation: str, kind: type[Formulation], update: str | None, operator: str | None) -> Policy:
    updates = {rule.name: rule for rule in kind.updates()}
    rule = updates[choice(f"the update rule for {formulation}", update, tuple(updates))]
    operator = choice(f"the operator for {formulation}", operator, kind.operators(rule))
    parameters = {rule.keyword: rule.parameter} if rule.parameter else {}
    if "lam" in parameters:
        parameters["lam"] = replace(parameters["lam"], default=kind.default_lambdas[operator])
    return Policy(
        formulation,
        rule,
        operator,
        kind=PlainAdaptive if kind is Adaptive and rule is not DOUGLAS_RACHFORD else kind,  # The kernel knows only DR.
        updates=kind.updates(),
        operators=kind.operators(rule),
        projections=("exact",) if rule.projects_twice else kind.projections,
        parameters=parameters | kind.parameters(),
        takes_digits=not kind.compiled and rule.name in UPDATES,  # A step of someone's own is out of our reach.
    )


def choice(what: str, value: str | None, choices: tuple[str, ...]) -> str:
    if value is not None and value not in choices:
        raise InputError(f"{what} must be {' or '.join(choices)}, not {quoted(str(value))}")
    return value or choices[0]


def _who_has(name: str) -> str:
    if name in Adaptive.parameters():
        return "; adaptive has"
    rules = [rule.name for rule in Formulation.updates() if rule.keyword == name]
    return f"; the update rule {' or '.join(rules)} has" if rules else ""


def _require_loaded(formulation: str) -> None:
    """Refuse a user's method that is not loaded. Settings may come from anyone, so a file is never opened for them."""
    if not is_own(str(formulation)):
        return
    method, file = quoted(formulation, _LONGEST_NAME), file_in(formulation)
    if not file:
        raise InputError(
            f"the method {method} is a class from someone's Python session. Pass that class as formulation="
        )
    if any(file_in(name) == file for name in list(FORMULATIONS)):
        raise InputError(f"the method {method} had another text than the file that is loaded; load that text instead")
    raise InputError(
        f"the method {method} is someone's own code, which runs only if you name its file. If you trust it, "
        "load it first: with --formulation, with Load a Method in the Run menu, or in Python with formulation="
    )
