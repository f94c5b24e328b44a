"""Saying that a run would not fit into memory, before anything large is allocated."""

import sys
from contextlib import suppress
from pathlib import Path

_SURELY_FITS = 100 * 10**6  # Below this, asking the system costs more than it can save.
_CONTAINER = Path("/sys/fs/cgroup")


def shortage(method: str, needed: int) -> str:
    """Return a sentence if fewer than `needed` bytes are free. Otherwise the text is empty."""
    if needed < _SURELY_FITS:
        return ""
    free = available_bytes()
    if needed <= free:
        return ""
    return f"The {method} formulation needs about {needed / 1e9:.2g} GB for this puzzle; {free / 1e9:.2g} GB is free."


def available_bytes() -> int:
    import psutil

    free = [psutil.virtual_memory().available]
    if sys.platform == "linux":
        process = psutil.Process()
        address_space = process.rlimit(psutil.RLIMIT_AS)[0]  # As ulimit -v sets it.
        if address_space != psutil.RLIM_INFINITY:
            free.append(address_space - process.memory_info().vms)
        with suppress(OSError, ValueError):
            free.append(int((_CONTAINER / "memory.max").read_text()) - process.memory_info().rss)
    return max(int(min(free)), 0)
