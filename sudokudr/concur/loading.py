"""Loading the kernel, which is compiled once for each installation. Numba is imported only when a run needs it."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any

import numpy as np

from puzzles.boards.queens import Queens
from puzzles.cancelling import Cancelled, CancelledError, never, stop_if
from puzzles.problem import to_problem
from sudokudr.concur.plan import empty_log, empty_queue, idle_lanes, planned

Compiled = Callable[..., int]
COMPILING = "Compiling the adaptive method for this computer. This takes some seconds, and happens only once"
_POLL_SECONDS = 0.05

compiling = threading.Event()  # Set while that goes on, for whoever shows progress.
on_compiling: list[Callable[[str], None]] = []  # Each is called, from another thread, as it starts.
_interrupted = threading.Event()  # Someone pressed Ctrl+C while waiting for the compiler.
_lock = threading.Lock()
_loaded: dict[Callable[[], Compiled], Future[Compiled]] = {}
_announced = threading.Event()


def kernel(cancelled: Cancelled = never) -> Compiled:
    """Return `advance` of `kernel/driver.py`, in machine code."""
    return wait_for(_compile_kernel, cancelled)


def wait_for(compile_it: Callable[[], Compiled], cancelled: Cancelled = never) -> Compiled:
    """Return what this function returns. It is called once, on its own thread, so that waiting can be given up.

    A caller who gives up leaves the compiler running, so that the next run finds its work done.
    """
    with _lock:
        if compile_it not in _loaded:
            _loaded[compile_it] = Future()
            threading.Thread(target=_load_into, args=(_loaded[compile_it], compile_it), name="kernel").start()
        future = _loaded[compile_it]
    try:
        while not future.done():
            stop_if(cancelled)
            wait([future], _POLL_SECONDS)
    except KeyboardInterrupt:
        _interrupted.set()
        raise
    return future.result()


def is_under_way() -> bool:
    return not all(future.done() for future in list(_loaded.values()))


def _load_into(future: Future[Compiled], compile_it: Callable[[], Compiled]) -> None:
    try:
        future.set_result(_watching(compile_it))
    except Exception as error:  # Whoever waits for it gets it.
        future.set_exception(error)
    finally:
        compiling.clear()


def _watching(compile_it: Callable[[], Compiled]) -> Compiled:
    from numba.core import event

    loader = threading.current_thread()

    class Watcher(event.Listener):  # type: ignore[misc]
        def on_start(self, _: Any) -> None:
            if threading.current_thread() is loader:  # Else it is the user's own use of Numba.
                _before_a_pass()

        def on_end(self, _: Any) -> None:
            pass

    with event.install_listener("numba:run_pass", Watcher()):
        return compile_it()


def _before_a_pass() -> None:
    """Announce the compiling, or stop it after Ctrl+C, since Python would wait for it before it exits."""
    if _interrupted.is_set() and not threading.main_thread().is_alive():
        raise CancelledError
    compiling.set()
    if not _announced.is_set():
        _announced.set()
        for announce in on_compiling:
            announce(COMPILING)


def _compile_kernel() -> Compiled:
    from puzzles.rules import diagram
    from sudokudr.analysis import traps
    from sudokudr.concur import cache, definition, plan
    from sudokudr.concur.kernel import driver, loops, step, turnover, upkeep, vectors

    # The types of the arguments are the same for every puzzle.
    _, example = planned(to_problem(Queens(2)))
    queue = empty_queue(example)
    arguments = (example, idle_lanes(example), queue, empty_log(queue, np.zeros(0, np.uint32), 0), 0, 0, 0, False)
    code, constants = (driver, loops, step, turnover, upkeep, vectors), (plan, definition, traps, diagram)
    return cache.compiled(driver.advance, [module.__name__ for module in code + constants], arguments)
