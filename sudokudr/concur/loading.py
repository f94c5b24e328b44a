"""Compiling the kernel, once for each installation. Numba is imported only here, and only when a run needs it."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any

import numpy as np

from puzzles.boards.queens import Queens
from puzzles.cancelling import Cancelled, never, stop_if
from puzzles.problem import to_problem
from sudokudr.concur.layout import lay_out
from sudokudr.concur.plan import plan_of, work_for

Kernel = Callable[..., tuple[int, bool]]
COMPILING = "Compiling the adaptive method for this computer. This takes some seconds, and happens only once"
_POLL_SECONDS = 0.05

compiling = threading.Event()  # Set while that goes on, for whoever shows progress.
on_compiling: list[Callable[[str], None]] = []  # Each is called, from another thread, as it starts.
_lock = threading.Lock()
_loaded: Future[Kernel] | None = None


def kernel(cancelled: Cancelled = never) -> Kernel:
    """Waits for it. A caller who gives up leaves the compiler running, so that the next run finds its work done."""
    global _loaded
    with _lock:
        if _loaded is None:
            _loaded = Future()
            threading.Thread(target=_load_into, args=(_loaded,), name="kernel").start()
    while not _loaded.done():
        stop_if(cancelled)
        wait([_loaded], _POLL_SECONDS)
    return _loaded.result()


def _load_into(future: Future[Kernel]) -> None:
    try:
        future.set_result(_load())
    except Exception as error:  # Whoever waits for the kernel gets it.
        future.set_exception(error)
    finally:
        compiling.clear()


def _load() -> Kernel:
    from numba.core import event

    class Announcer(event.Listener):  # type: ignore[misc]
        def on_start(self, _: Any) -> None:
            if not compiling.is_set():
                compiling.set()
                for announce in on_compiling:
                    announce(COMPILING)

        def on_end(self, _: Any) -> None:
            pass

    with event.install_listener("numba:compile", Announcer()):
        try:
            return _compile(cache=True)
        except Exception:  # The cache cannot be written, or is damaged. A fault of the kernel's own will recur.
            return _compile(cache=False)


def _compile(cache: bool) -> Kernel:
    import numba

    from sudokudr.concur.kernel import OPTIONS, advance

    compiled: Kernel = numba.njit(advance, cache=cache, nogil=True, **OPTIONS)
    # Numba compiles for the types of the first call, which are the same for every puzzle.
    layout = lay_out(to_problem(Queens(2)))
    plan = plan_of(layout, colors=4)
    x, weights, mean = (np.ones(len(array), np.float32) for array in (plan.variable, plan.sizes, plan.color))
    rates, gaps, fingerprints = np.ones(3, np.float32), np.empty(1, np.float32), np.empty(1, np.uint32)
    visited, coloring = np.zeros(1, bool), layout.givens.astype(np.int64)
    compiled(plan, work_for(plan), x, weights, mean, visited, 0, rates, gaps, fingerprints, coloring)
    return compiled
