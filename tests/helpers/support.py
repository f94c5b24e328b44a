"""Shared examples, and a check of solutions that uses none of the product's code."""

import json
import os
import signal
import subprocess
import sys
import time
from itertools import combinations
from pathlib import Path

import pytest

from sudokudr import Sudoku

ROOT = Path(__file__).parents[2]
COMMAND = [sys.executable, "-m", "sudokudr"]
NASTY = "7....9.5..1.....3...23..7....45...7.8.....2.......64...9..1.....8..6......54....7"
ANSWER = "743829156518647932962351748624598371879134265351276489496715823287963514135482697"
SEVERAL = "001000000200000000003000000400000005005000600600000040007103000800000000009020000"
NONE = ".....5.8....6.1.43..........1.5........1.6...3.......553.....61........4........."
_BOXES = {4: (2, 2), 6: (2, 3), 8: (2, 4), 9: (3, 3), 12: (3, 4), 16: (4, 4), 25: (5, 5)}


def digits(text):
    return tuple(int(sign) for sign in text.replace(".", "0"))


def sudoku(text):
    return Sudoku(digits(text))


def must_differ(puzzle, u, v):
    if puzzle.kind == "graph":
        return (u, v) in puzzle.edges
    side = puzzle.side
    (r, c), (s, d) = divmod(u, side), divmod(v, side)
    if puzzle.kind == "queens":
        return r == s or c == d or abs(r - s) == abs(c - d)
    high, wide = _BOXES[side]
    region = (
        puzzle.regions[u] == puzzle.regions[v] if puzzle.regions else (r // high, c // wide) == (s // high, d // wide)
    )
    diagonal = puzzle.diagonal and ((r == c and s == d) or r + c == s + d == side - 1)
    return r == s or c == d or region or diagonal


def solves(puzzle, coloring):
    return (
        coloring is not None
        and all(
            1 <= color <= puzzle.colors and given in (0, color)
            for given, color in zip(puzzle.givens, coloring, strict=True)
        )
        and not any(
            coloring[u] == coloring[v] and must_differ(puzzle, u, v) for u, v in combinations(range(len(coloring)), 2)
        )
    )


def run_command(*arguments, **options):
    return subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, encoding="utf-8", **options)


def objects(text):
    return [json.loads(line) for line in text.splitlines()]


def wait_for(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "timed out"
        time.sleep(0.05)


def only_on_posix(what):
    return pytest.mark.skipif(os.name != "posix", reason=f"Windows has no {what}")


def _take_ctrl_c():
    signal.signal(signal.SIGINT, signal.SIG_DFL)


# Popen's options for a process that gets Ctrl+C.
# A test run in the background passes an ignored SIGINT on to its children.
INTERRUPTIBLE = {"start_new_session": True, "preexec_fn": _take_ctrl_c} if os.name == "posix" else {}
sends_ctrl_c = only_on_posix("way to send Ctrl+C to one process alone")
