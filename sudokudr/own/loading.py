"""Running a user's file, and entering its method among the formulations.

Only a path that the user has just named may be given to `load` or `build`. Whatever is stored, such as a run ID, holds
a method's name alone, which finds a method that is already loaded or nothing.
"""

import inspect
import os
import sys
from collections.abc import Callable, Iterable
from contextvars import ContextVar
from functools import partial
from types import ModuleType
from typing import TypeVar

from puzzles.errors import InputError
from sudokudr.formulations import FORMULATIONS
from sudokudr.own.adapter import OwnFormulation
from sudokudr.own.method import Method
from sudokudr.own.soundness import require_sound
from sudokudr.own.source import Source, is_method_file
from sudokudr.settings import OPERATORS

J = TypeVar("J")
R = TypeVar("R")
_MODULE_PREFIX = "sudokudr_method_"
_newest: dict[str, Source] = {}  # By path.
_running_a_file = ContextVar("running_a_file", default=False)


def load(path: str | os.PathLike[str]) -> str:
    """Load a file as its text is now, and return the name of its method."""
    return register(build(Source.read(path)))


def load_if_file(formulation: str | os.PathLike[str]) -> str:
    """Return a formulation's name. If the argument is a file, load it first."""
    if isinstance(formulation, str) and not is_method_file(formulation):
        return formulation
    return load(formulation)


def build(source: Source) -> type[OwnFormulation]:
    """Run the text and return its formulation, unless it is loaded already."""
    if is_running_a_file():
        raise InputError('a method cannot load another, or itself; put that under if __name__ == "__main__"')
    known = FORMULATIONS.get(source.name)
    if known and issubclass(known, OwnFormulation) and known.source == source:
        return known
    return formulation_of(_method_in(_run(source), source), source)


def formulation_of(found: type[Method], source: Source) -> type[OwnFormulation]:
    """Make a formulation of a user's class. This raises a MethodError if the class cannot be run."""
    require_sound(found, source)

    class Loaded(OwnFormulation):
        title = source.file
        method_class = found
        meets_demands = bool(found.takes_rules)

    Loaded.source = source
    Loaded.default_lambdas = dict.fromkeys(OPERATORS, float(found.lam))
    return Loaded


def register(kind: type[OwnFormulation]) -> str:
    """Register a formulation, and return its name. Earlier texts stay, for the runs that were made with them."""
    source = kind.source
    FORMULATIONS[source.name] = kind
    _newest[source.path] = source
    return source.name


def is_running_a_file() -> bool:
    return _running_a_file.get()


def source_of(name: str) -> Source | None:
    """Return a formulation's source, or None if it is built in."""
    kind = FORMULATIONS[name]
    return kind.source if issubclass(kind, OwnFormulation) else None


def newest_sources() -> list[Source]:
    """Return the newest source of each file that was loaded."""
    return list(_newest.values())


def built_in() -> list[str]:
    return [name for name in list(FORMULATIONS) if source_of(name) is None]


def offered() -> list[str]:
    """Return the formulations to choose from: those built in, and the newest text of each file."""
    return built_in() + [source.name for source in newest_sources()]


def with_methods(work: Callable[[J], R], names: Iterable[str]) -> Callable[[J], R]:
    """Wrap the work for a process that has not loaded these methods yet."""
    sources = tuple(filter(None, map(source_of, set(names))))
    return partial(_load_and_work, sources, work) if sources else work


def _load_and_work(sources: tuple[Source, ...], work: Callable[[J], R], job: J) -> R:
    for source in sources:
        if source.name not in FORMULATIONS:
            register(build(source))
    return work(job)


def _run(source: Source) -> ModuleType:
    module = ModuleType(_MODULE_PREFIX + source.digest)
    module.__file__ = source.path
    sys.modules[module.__name__] = module  # Dataclasses look for it there.
    earlier = _running_a_file.set(True)
    try:
        exec(compile(source.text, source.path, "exec"), vars(module))
    except (Exception, SystemExit) as error:
        raise source.blame(error) from error
    finally:
        _running_a_file.reset(earlier)
    return module


def _method_in(module: ModuleType, source: Source) -> type[Method]:
    """Return the one subclass of Method on which no other in the file builds."""
    classes = [each for each in vars(module).values() if inspect.isclass(each) and each.__module__ == module.__name__]
    methods = {each for each in classes if issubclass(each, Method)}
    leaves = methods - {base for each in methods for base in each.__bases__}
    if not leaves:
        raise source.fault("it defines no subclass of sudokudr.Method")
    if len(leaves) > 1:
        names = " and ".join(sorted(each.__name__ for each in leaves))
        raise source.fault(f"it defines {names}, but a file holds one method")
    [found] = leaves
    return found
