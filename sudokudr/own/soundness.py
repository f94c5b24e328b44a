"""Checking a user's class before it is ever run, so that nothing in it is ignored in silence."""

import inspect
import numbers
from dataclasses import fields, replace

from puzzles.errors import InputError
from sudokudr.own.method import Method, has_own_step, parameters_of, takes_lam
from sudokudr.own.source import Source
from sudokudr.parameters import LAMBDA, SYMBOLS
from sudokudr.settings import Settings

# Names that a setting or a member of a method has already. β, γ and the like may be a method's own.
_TAKEN = {field.name for field in fields(Settings)} - set(SYMBOLS) | {"lam", "lambda", "problem", "state", "step"}


def require_sound(kind: type[Method], source: Source) -> None:
    def fault(cause: str, line_start: str) -> InputError:
        line = source.line_starting(rf"{line_start}\b") or source.line_starting(rf"class {kind.__name__}\b")
        return source.fault(cause, line)

    if kind.__abstractmethods__:
        raise fault(f"{kind.__name__} lacks {' and '.join(sorted(kind.__abstractmethods__))}", f"class {kind.__name__}")
    lam: object = kind.lam
    if not isinstance(lam, numbers.Real) or not LAMBDA.low < float(lam) <= LAMBDA.high:
        raise fault(f"lam must be a number {LAMBDA.range_in_words}, not {lam!r}", "lam")
    if has_own_step(kind) and not _step_takes_x(kind):
        raise fault("step is the update rule, so it takes x, or x and lam; rename a helper", "def step")
    for name, parameter in parameters_of(kind).items():
        if name in _TAKEN or hasattr(Method, name):
            raise fault(f"a parameter cannot be called {name}, which has a meaning already", name)
        if not all(isinstance(each, numbers.Real) for each in (parameter.default, parameter.low, parameter.high)):
            raise fault(f"the default and the bounds of {name} must be numbers", name)
        try:
            replace(parameter, symbol=f"the default of {name}").checked(parameter.default)
        except InputError as error:
            raise fault(str(error), name) from None


def _step_takes_x(kind: type[Method]) -> bool:
    try:
        inspect.signature(kind.__new__(kind).step).bind("x", **{"lam": 1} if takes_lam(kind) else {})  # type: ignore[attr-defined]
    except TypeError:
        return False
    return True
