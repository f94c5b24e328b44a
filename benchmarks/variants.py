"""The variants' samples, by DR with its set-up and beside the exact checker: in one run, in CPU time."""

import json
import time
from collections.abc import Iterator
from statistics import fmean

from benchmarks.common import data_file, run_sections
from benchmarks.speed import warm_up
from puzzles import problem
from puzzles.checking.encoding import Budget
from puzzles.checking.exact import judge
from puzzles.formats.reader import read_file, read_text
from puzzles.puzzle import Puzzle
from puzzles.rules import diagram
from sudokudr.auto import entrants_for
from sudokudr.batch.solving import solve
from sudokudr.experiments.plan import Table

_SECONDS = 20
_SETS = ("killer", "kenken", "samurai", "jigsaw", "consecutive")
Sample = tuple[Puzzle, tuple[int, ...] | None]  # With its published solution, if it has one.


def _records(name: str) -> list[dict[str, str]]:
    return [json.loads(line) for line in data_file(f"variants/{name}.jsonl").read_text(encoding="utf-8").splitlines()]


def _samples(name: str) -> Iterator[Sample]:
    for record in _records(name):
        _, *rows = record["solution"].splitlines()
        yield (
            read_text(record["problem"])[0],
            tuple(int(word) for row in rows for word in row.split() if word.isdigit()),
        )


def _forget() -> None:
    """So that each is timed with all of its set-up."""
    problem.to_problem.cache_clear()
    diagram._unroll.cache_clear()
    diagram.may_hold.cache_clear()


def _measure(puzzle: Puzzle, published: tuple[int, ...] | None) -> tuple[str, int, float, str, float]:
    """How DR ended, its iterations and its seconds; the exact checker's verdict and its seconds."""
    _forget()
    started = time.process_time()
    result = solve(puzzle, entrants_for(puzzle, time_limit=_SECONDS), remark=False)
    seconds = time.process_time() - started
    _forget()
    started = time.process_time()
    verdict = judge(puzzle, Budget(seconds=_SECONDS))
    exact_seconds = time.process_time() - started
    ending = result.status
    if result.solution and result.solution != (published or verdict.examples[0]):
        ending = "another answer"
    return ending, result.iterations, seconds, verdict.solutions, exact_seconds


def sets() -> Table:
    columns = ("set", "auto picks", "in its solution", "mean iterations", "mean s", "worst s", "exact: one", "mean s")
    table = Table("The variants' samples", columns, [])
    groups = {name: list(_samples(name)) for name in _SETS}
    for path in sorted(data_file("variants/tatham").iterdir()):
        groups[path.stem] = [(puzzle, None) for puzzle in read_file(path)]
    for name, samples in groups.items():
        endings, iterations, seconds, verdicts, exact = zip(*(_measure(*sample) for sample in samples), strict=True)
        picked = ", ".join(sorted({entrants_for(puzzle)[0].formulation for puzzle, _ in samples}))
        solved, unique = (f"{count}/{len(samples)}" for count in (endings.count("solved"), verdicts.count("one")))
        table.rows.append(
            (name, picked, solved, round(fmean(iterations)), fmean(seconds), max(seconds), unique, fmean(exact))
        )
    return table


def links() -> Table:
    table = Table(f"f-puzzles links, up to {_SECONDS} s each", ("title", "DR", "iterations", "s", "exact", "s"), [])
    for record in _records("fpuzzles"):
        published = tuple(int(sign) for sign in str(record["solution"]) if sign.isdigit())
        table.rows.append((record["title"], *_measure(read_text(record["url"])[0], published)))
    return table


if __name__ == "__main__":
    warm_up()
    run_sections(__doc__, {section.__name__: section for section in (sets, links)})
