"""What the benchmarks share."""

import argparse
import os
import platform
import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np

from sudokudr.experiments.plan import Table
from sudokudr.experiments.report import as_text


class SkippedError(Exception):
    pass


def data_file(name: str) -> Path:
    folder = os.environ.get("SUDOKUDR_DATA")
    if not folder or not (Path(folder) / name).exists():
        raise SkippedError(f"SUDOKUDR_DATA must name a folder that holds {name}")
    return Path(folder) / name


def run_sections(description: str | None, sections: dict[str, Callable[[], Table]]) -> None:
    sys.stdout.reconfigure(encoding="utf-8")  # A legacy code page has no λ.
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("names", nargs="*", metavar="SECTION", help=f"{', '.join(sections)}; default: all")
    names = parser.parse_args().names or list(sections)
    if strangers := set(names) - set(sections):
        parser.error(f"no such section: {', '.join(strangers)}")
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}, NumPy {np.__version__}\n")
    for name in names:
        try:
            print(as_text(sections[name]()), flush=True)
        except SkippedError as reason:
            print(f"{name} was skipped: {reason}\n")
