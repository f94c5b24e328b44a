"""This checkout against release 6dcbddf, which it takes from git: in one run, on one core, in CPU time.

A time covers all that `solve` does for a puzzle, with its set-up and its exact checks, but not the process's start.
"""

import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

from benchmarks.common import SkippedError, data_file, run_sections
from sudokudr.experiments.plan import Table

RELEASE = "6dcbddf"
_CHECKOUT = Path(__file__).parent.parent
_ROUNDS = 3
# It runs in either tree, so it uses only what both have. It answers each line of its input with CPU seconds.
_TIMER = """
import contextlib, io, json, sys, time
import sudokudr
from ui.cli.main import main

for name, method in (("easy:1", "reduced"), ("easy:2", "adaptive"), ("kenken:1", "adaptive")):
    sudokudr.solve(sudokudr.load(name)[0], formulation=method)
for line in sys.stdin:
    command, sources = json.loads(line)
    puzzles = [puzzle for source in sources for puzzle in sudokudr.load(source)]
    started = time.process_time()
    with contextlib.redirect_stdout(io.StringIO()):
        assert not command or main(["solve", *command, "--jobs", "1", "--json"]) == 0
    assert all(sudokudr.solve(puzzle).status == "solved" for puzzle in puzzles)
    print(time.process_time() - started, flush=True)
"""
Work = tuple[list[str], list[str]]  # The arguments of `solve`, or else sources to solve through the Python API.


@contextmanager
def _released_tree() -> Iterator[Path]:
    archived = subprocess.run(["git", "archive", RELEASE], cwd=_CHECKOUT, capture_output=True, check=False)
    if archived.returncode:
        raise SkippedError(f"it needs a git checkout that holds {RELEASE}")
    with tempfile.TemporaryDirectory() as folder, tarfile.open(fileobj=io.BytesIO(archived.stdout)) as archive:
        archive.extractall(folder, filter="data")
        yield Path(folder)


def _seconds(tree: Path, works: list[Work]) -> list[float]:
    """In a new process, so that no cache knows the puzzles."""
    lines = "".join(json.dumps(work) + "\n" for work in works)
    environment = os.environ | {"PYTHONPATH": str(tree)}
    printed = subprocess.check_output([sys.executable, "-c", _TIMER], input=lines, text=True, cwd=tree, env=environment)
    return [float(line) for line in printed.split()]


def _compare(title: str, works: dict[str, tuple[int, Work]]) -> Table:
    """`works` has the number of puzzles too. The two trees take turns."""
    table = Table(f"{title}: ms a puzzle, the median of {_ROUNDS} rounds", ("work", RELEASE, "now", "speed"), [])
    all_work = [work for _, work in works.values()]
    with _released_tree() as released:
        rounds = [(_seconds(released, all_work), _seconds(_CHECKOUT, all_work)) for _ in range(_ROUNDS)]
    for index, (name, (count, _)) in enumerate(works.items()):
        before, now = (1000 * median(each[side][index] for each in rounds) / count for side in (0, 1))
        table.rows.append((name, before, now, f"{before / now:.3g}×"))
    return table


def top95() -> Table:
    path = str(data_file("top95.txt").resolve())
    works: dict[str, tuple[int, Work]] = {
        "with no options": (95, ([path], [])),
        "by adaptive": (95, ([path, "--formulation", "adaptive"], [])),
        "by adaptive from one seed": (95, ([path, "--formulation", "adaptive", "--seed", "0"], [])),
    }
    return _compare("top95", works)


def large() -> Table:
    top44 = str(data_file("sudoku/top44_16x16.txt").resolve())
    paths = [str(path.resolve()) for path in sorted(data_file("large").glob("*_45_*"))]
    return _compare(
        "Large boards", {"top44, 16×16": (44, ([top44], [])), "25×25, 45% given": (len(paths), ([], paths))}
    )


def variants() -> Table:
    works: dict[str, tuple[int, Work]] = {}
    for name, field in (("killer", "problem"), ("samurai", "problem"), ("kenken", "problem"), ("fpuzzles", "url")):
        lines = data_file(f"variants/{name}.jsonl").read_text(encoding="utf-8").splitlines()
        works[name] = (len(lines), ([], [json.loads(line)[field] for line in lines]))
    return _compare("Variants", works)


if __name__ == "__main__":
    run_sections(__doc__, {section.__name__: section for section in (top95, large, variants)})
