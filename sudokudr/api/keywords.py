"""Turning the keywords of a public function into those of `Settings`."""

import inspect
import os
from collections.abc import Mapping
from dataclasses import fields
from typing import Any

from puzzles.errors import InputError
from sudokudr.auto import AUTO
from sudokudr.own import classes, loading
from sudokudr.own.method import Method
from sudokudr.settings import Settings

FormulationLike = str | os.PathLike[str] | type[Method]
_NAMES = tuple(field.name for field in fields(Settings))


def chosen(arguments: Mapping[str, Any], recorded: Settings | None) -> dict[str, Any]:
    """Pick the settings that are set among a function's `arguments`. They win over those a run ID has `recorded`."""
    given = {name: arguments[name] for name in _NAMES if arguments.get(name) is not None}
    if recorded is None:
        return given
    if given.get("formulation") == AUTO:
        del given["formulation"]
    return recorded.changed(**given).to_data()


def name_of(formulation: FormulationLike) -> str:
    """Return a formulation's name, and load it if it is a user's. Call it first: the puzzle may be a run of it."""
    if inspect.isclass(formulation) and issubclass(formulation, Method):
        return classes.register(formulation)
    if isinstance(formulation, Method):
        raise InputError(f"pass the class {type(formulation).__name__} itself, since each run makes its own instance")
    if not isinstance(formulation, str | os.PathLike):
        raise InputError(
            f"the formulation must be a name, a subclass of Method or the path of a .py file, not {formulation!r}"
        )
    return loading.load_if_file(formulation)
