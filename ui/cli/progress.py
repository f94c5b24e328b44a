"""Progress on standard error: a bar on a terminal, and elsewhere a line now and then."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from ui.cli.common import progress_bar, warn

_SECONDS_BETWEEN_LINES = 10.0  # So a short command prints none.


@contextmanager
def progress(total: int | None) -> Iterator[Callable[[int], None]]:
    """Yield what to call with the number of runs that have just ended."""
    ended, told_at, has_bar = 0, time.monotonic(), sys.stderr.isatty()

    def count(more: int) -> None:
        nonlocal ended, told_at
        ended += more
        for _ in range(more):
            advance_bar()
        if not has_bar and ended != total and time.monotonic() - told_at >= _SECONDS_BETWEEN_LINES:
            told_at = time.monotonic()
            warn(f"{ended:,} of {total:,} runs have ended" if total else f"{ended:,} runs have ended")

    with progress_bar(total) as advance_bar:
        yield count
