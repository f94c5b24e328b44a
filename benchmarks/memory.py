"""Peak resident memory, each figure from a process of its own. Linux only."""

import multiprocessing
import re
from pathlib import Path

from puzzles.sources import read_source
from sudokudr.experiments.plan import Table
from sudokudr.runs.run import EngineRun
from sudokudr.settings import Settings

_MARKS = (1000, 4000, 16_000)


def peak_megabytes() -> int:
    kibibytes = re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]
    return round(int(kibibytes) * 1024e-6)


def _peaks(name: str, remember: bool, marks: tuple[int, ...]) -> list[int]:
    # Too few colors, so that the run never ends.
    run = EngineRun(read_source(name)[0].with_colors(12), Settings(), remember)
    peaks = []
    for mark in marks:
        run.advance(mark - run.iteration)
        assert run.iteration == mark
        peaks.append(peak_megabytes())
    return peaks


def memory() -> Table:
    table = Table("Peak MB of the process", ("vertices", "history", *(f"after {mark:,}" for mark in _MARKS)), [])
    for vertices, remember, count in (
        (225, False, 1),
        (450, False, 3),
        (450, True, 3),
        (900, False, 1),
        (1800, False, 1),
    ):
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            peaks = pool.apply(_peaks, (f"random:{vertices},15", remember, _MARKS[:count]))
        table.rows.append((vertices, "kept" if remember else "none", *peaks, *[None] * (len(_MARKS) - count)))
    return table
