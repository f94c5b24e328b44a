"""One BLAS thread: these matrices gain little from more, and the count changes the rounding, hence the run."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

_lock = threading.Lock()
_users = 0
_limiter: Any = None


@cache
def _controller() -> Any:
    import scipy.linalg  # noqa: F401 (SciPy brings a BLAS of its own, which must be loaded to be limited)
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()


def _give_up_control() -> None:
    """Let other threads set limits. threadpoolctl 3.8 obeys only the first, until that leaves a `with` block."""
    with _controller().limit(limits=None):
        pass


@contextmanager
def one_blas_thread() -> Iterator[None]:
    """Limit BLAS to one thread. The limit is usually process-wide, so it is lifted when its last user is done."""
    global _users, _limiter
    with _lock:
        # Every thread sets it, since an OpenMP build keeps a limit for each.
        limiter = _controller().limit(limits=1, user_api="blas")
        _give_up_control()
        if not _users:
            _limiter = limiter  # The first one knows the original limits.
        _users += 1
    try:
        yield
    finally:
        with _lock:
            _users -= 1
            if not _users:
                _limiter.restore_original_limits()
                _give_up_control()
