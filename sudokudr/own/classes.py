"""A user's method that is given as a class, as in a notebook, where it has no file."""

import dis
import hashlib
import inspect
import linecache
import re
from collections.abc import Iterator
from dataclasses import dataclass
from types import CodeType, FunctionType
from typing import Any

import numpy as np

from puzzles.errors import printable
from sudokudr.formulations import FORMULATIONS
from sudokudr.own.loading import formulation_of
from sudokudr.own.method import Method
from sudokudr.own.source import MethodError, Source

_DIGEST_DIGITS = 8
_BOOKKEEPING = re.compile(r"_abc_impl|__(?!init__|call__)\w+__")  # Python's own entries in a class.


@dataclass(frozen=True)
class ClassSource(Source):
    """The source of a class. Its `text`, a whole cell or module, is only used to quote a line, and is never run."""

    class_name: str
    fingerprint: str

    @property
    def file(self) -> str:
        return re.sub(r"\W", "_", self.class_name)

    @property
    def digest(self) -> str:
        return self.fingerprint

    def fault(self, cause: str, line: int | None = None) -> MethodError:
        place = f"{self.class_name}, line {line}" if line else self.class_name
        return MethodError(printable(f"{place}: {cause}"))


def register(method: type[Method]) -> str:
    """Register a class as a formulation, and return its name.

    Other code gets another name, so the results of two versions never mix.
    """
    functions = [each for each in vars(method).values() if isinstance(each, FunctionType)]
    path = functions[0].__code__.co_filename if functions else ""
    digest = hashlib.sha256("\n".join(_traits(method, method.__module__, set())).encode(errors="replace"))
    source = ClassSource(path, "".join(linecache.getlines(path)), method.__name__, digest.hexdigest()[:_DIGEST_DIGITS])
    FORMULATIONS[source.name] = formulation_of(method, source)
    return source.name


def _traits(thing: Any, module: str, seen: set[int]) -> Iterator[str]:
    """Yield what decides how a thing behaves: its code, and what that code names in the user's module."""
    if isinstance(thing, staticmethod | classmethod | property):
        thing = thing.fget if isinstance(thing, property) else thing.__func__
    thing = inspect.unwrap(thing) if hasattr(type(thing), "cache_info") else thing
    is_code = isinstance(thing, FunctionType | type)
    if is_code and (thing.__module__ != module or id(thing) in seen):
        yield thing.__qualname__
    elif is_code or isinstance(thing, CodeType | list | tuple | dict):
        if id(thing) not in seen:
            seen = seen | {id(thing)}
            for part in _parts(thing):
                yield from _traits(part, module, seen)
    elif isinstance(thing, np.ndarray):
        yield f"{thing.shape} {hashlib.sha256(thing.tobytes()).hexdigest()}"
    elif isinstance(thing, set | frozenset):
        yield from sorted(map(repr, thing))
    else:
        yield thing.__name__ if inspect.ismodule(thing) else repr(thing)


def _parts(thing: Any) -> list[Any]:
    if isinstance(thing, type):
        members = [item for item in vars(thing).items() if not _BOOKKEEPING.fullmatch(item[0])]
        return [*thing.__bases__, *members]
    if isinstance(thing, FunctionType):
        named = {name: thing.__globals__[name] for name in _names_in(thing.__code__) if name in thing.__globals__}
        enclosed = [cell.cell_contents for cell in thing.__closure__ or ()]
        return [thing.__code__, thing.__defaults__, thing.__kwdefaults__, named, enclosed]
    if isinstance(thing, CodeType):
        return [thing.co_code, thing.co_names, thing.co_consts]
    return list(thing.items() if isinstance(thing, dict) else thing)


def _names_in(code: CodeType) -> Iterator[str]:
    """Yield the global names that the code reads."""
    yield from (each.argval for each in dis.get_instructions(code) if each.opname == "LOAD_GLOBAL")
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names_in(constant)
