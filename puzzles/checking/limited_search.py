"""One call of the SAT solver, limited to a number of conflicts on every system."""

import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from typing import Any

_POLL_SECONDS = 0.02


def solve_within(solver: Any, conflicts: int, assumptions: Sequence[int] = ()) -> bool | None:
    """Return whether the clauses can be satisfied, or None if about so many conflicts did not decide that."""
    solver.conf_budget(conflicts)
    with _watched(solver, conflicts) if sys.platform == "win32" else nullcontext():
        # With expect_interrupt the call releases the GIL.
        answer: bool | None = solver.solve_limited(assumptions=assumptions, expect_interrupt=True)
    return answer


@contextmanager
def _watched(solver: Any, conflicts: int) -> Iterator[None]:
    """Interrupt the solver if it overruns. On Windows, python-sat sets only half of the limit's 64 bits."""
    last = solver.accum_stats()["conflicts"] + conflicts
    has_returned = threading.Event()

    def watch() -> None:
        while not has_returned.wait(_POLL_SECONDS):
            if solver.accum_stats()["conflicts"] >= last:
                solver.interrupt()

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        has_returned.set()
        watcher.join()
        solver.clear_interrupt()
