"""Compiling with Numba, with its cache made safe against an upgrade and against damage.

Numba notices a change only in the file of the function that it compiles, and it loads whatever bytes it finds. So
the cache's files are named after all the sources that go into them, and a seal beside them holds their checksum.
"""

import hashlib
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from pathlib import Path
from types import FunctionType
from typing import Any, TypeVar

import numba
from filelock import FileLock
from numba.extending import register_jitable

from puzzles.errors import InputError
from puzzles.storage import write_file

# Without _nrt, Numba counts references to every array at every call, which costs a third of a small step.
_OPTIONS = {"error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}
_STAMP_DIGITS = 12
_LOCK, _PATIENCE_SECONDS = "compiling.lock", 60
Function = TypeVar("Function")


def inlined(function: Function) -> Function:
    """Mark a function to be compiled into any compiled code that calls it. It stays a Python function too."""
    register_jitable(forceinline=True, **_OPTIONS)(function)
    return function


def compiled(function: Any, sources: Iterable[str], example: tuple[Any, ...]) -> Callable[..., Any]:
    """Return the function in machine code, for arguments of the example's types. The cache is used if it has it.

    `sources` names the modules that go into it.
    """
    types = tuple(map(numba.typeof, example))
    try:
        stamped = _renamed(function, f"{function.__name__}_{_stamp(sources)}")
        dispatcher: Any = numba.njit(stamped, cache=True, nogil=True, **_OPTIONS)
        files = _Files(Path(dispatcher.stats.cache_path), function, stamped.__qualname__)
        with nullcontext() if files.are_sealed() else files.renewing(), suppress(OSError):
            dispatcher.compile(types)  # Only saving can raise an OSError, and by then the code is there.
            if dispatcher.stats.cache_misses:
                files.seal()
    except (OSError, RuntimeError):  # There is no source to read, or no folder to write to.
        dispatcher = numba.njit(function, nogil=True, **_OPTIONS)
        dispatcher.compile(types)
    result: Callable[..., Any] = dispatcher
    return result


def _stamp(sources: Iterable[str]) -> str:
    digest = hashlib.sha256(numba.__version__.encode())
    for name in (__name__, *sources):
        digest.update(Path(str(sys.modules[name].__file__)).read_bytes())
    return digest.hexdigest()[:_STAMP_DIGITS]


def _renamed(function: Any, name: str) -> Any:
    twin = FunctionType(function.__code__, function.__globals__, name)
    twin.__qualname__ = name
    return twin


class _Files:
    """The cache files of one function. Numba calls them MODULE.FUNCTION-LINE.PYTHON, with .nbi or .nbc after that."""

    def __init__(self, folder: Path, function: Any, stamped_name: str) -> None:
        module = Path(function.__code__.co_filename).stem
        self._folder = folder
        self._any_release = f"{module}.{function.__name__}[-_]*"
        self._this_release = f"{module}.{stamped_name}-*"
        self._seal = folder / f"{module}.{stamped_name}.seal"

    def _checksum(self) -> bytes:
        digest = hashlib.sha256()
        for path in sorted(self._folder.glob(f"{self._this_release}.nb[ic]")):
            digest.update(path.read_bytes())
        return digest.hexdigest().encode()

    def are_sealed(self) -> bool:
        try:
            return self._seal.read_bytes() == self._checksum()
        except OSError:
            return False

    @contextmanager
    def renewing(self) -> Iterator[None]:
        """Wait for any other process that is compiling. Unless it left good files, remove all, of any release."""
        with ExitStack() as held:
            with suppress(OSError, NotImplementedError):  # Without the lock, the worst is to compile twice.
                held.enter_context(FileLock(self._folder / _LOCK, timeout=_PATIENCE_SECONDS))
            if not self.are_sealed():
                for path in self._folder.glob(self._any_release):
                    if path.suffix in (".nbi", ".nbc", ".seal"):
                        path.unlink(missing_ok=True)
            yield

    def seal(self) -> None:
        with suppress(InputError):  # Without a seal, the next process compiles again.
            write_file(self._seal, self._checksum())
