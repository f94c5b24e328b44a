"""`reduced` beside the paper's method, its rivals and a SAT solver: in one run, on one thread, in CPU time."""

import time
from collections.abc import Iterable
from statistics import fmean

from pysat.solvers import Cadical195

from benchmarks.common import data_file, run_sections
from benchmarks.memory import memory
from puzzles.checking.encoding import Budget, Encoding, OutOfBudgetError
from puzzles.checking.exact import is_solvable
from puzzles.problem import to_problem
from puzzles.puzzle import Puzzle
from puzzles.sources import read_source
from sudokudr.auto import entrants_for
from sudokudr.batch.race import Race
from sudokudr.batch.solving import solve
from sudokudr.concur.plan import LANES
from sudokudr.experiments.plan import Outcome, Record, Table, Trial
from sudokudr.experiments.report import in_words
from sudokudr.experiments.runner import carry_out
from sudokudr.experiments.statistics import TALLY, tally
from sudokudr.settings import Settings

PLAIN = "adaptive, γ = δ = 0"
METHODS = {
    "baseline": {"formulation": "rank"},
    "reduced": {},
    "reduced, exact projection": {"projection": "exact"},
    "adaptive": {"formulation": "adaptive"},
    PLAIN: {"formulation": "adaptive", "gamma": 0, "delta": 0, "max_iterations": 100_000},
    "rank, tracked": {"formulation": "rank", "projection": "tracked"},
    "cubic": {"formulation": "cubic", "max_iterations": 10_000},
    "binary": {"formulation": "binary", "max_iterations": 20_000},
    "binary-cliques": {"formulation": "binary-cliques", "max_iterations": 20_000},
}
RACE, SEARCH_ALONE = "adaptive, a race of 8", "Glucose 4, solving alone"
GLUCOSE, CADICAL, SAT_SECONDS = "Glucose 4", "CaDiCaL 1.9.5", 120


class _CadicalEncoding(Encoding):
    def new_solver(self) -> Cadical195:
        return Cadical195()


def _by_cadical(puzzle: Puzzle) -> bool:
    """The same clauses as Glucose gets. It cannot be interrupted, so it has no limit."""
    problem = to_problem(puzzle)
    with _CadicalEncoding(problem, problem.allowed, Budget()) as encoding:
        return encoding._solver.solve()


def _by_one_run(trial: Trial) -> Outcome:
    started = time.process_time()
    return carry_out(trial)._replace(seconds=time.process_time() - started)


def _by_race(puzzle: Puzzle, number: int) -> Outcome:
    started = time.process_time()
    race = Race(puzzle, entrants_for(puzzle, race=LANES, formulation="adaptive", seed=LANES * number))
    race.advance()
    return Outcome(race.result.status, race.result.iterations, time.process_time() - started)


def _by_search_alone(puzzle: Puzzle) -> Outcome:
    """Glucose's own time, once it has its clauses."""
    problem = to_problem(puzzle)
    with Encoding(problem, problem.allowed, Budget()) as encoding:
        started = time.process_time()
        status = "solved" if encoding._solver.solve() else "unsolvable"
        return Outcome(status, 0, time.process_time() - started)


def attempt(puzzle: Puzzle, method: str, seed: int) -> Record:
    trial = Trial(puzzle, Settings(seed=seed, **METHODS.get(method, {})))
    to_problem.cache_clear()  # Every run pays for its own set-up.
    if method == RACE:
        return Record(trial, _by_race(puzzle, seed))
    if method == SEARCH_ALONE:
        return Record(trial, _by_search_alone(puzzle))
    if method not in (GLUCOSE, CADICAL):
        return Record(trial, _by_one_run(trial))
    started = time.process_time()
    try:
        solvable = is_solvable(puzzle, Budget(seconds=SAT_SECONDS)) if method == GLUCOSE else _by_cadical(puzzle)
        status = "solved" if solvable else "unsolvable"
    except OutOfBudgetError:
        status = "stopped"
    return Record(trial, Outcome(status, 0, time.process_time() - started))


def compare(title: str, puzzles: Iterable[Puzzle], starts: dict[str, int]) -> Table:
    """The methods take turns on each puzzle, so that a slow spell of the machine hits them alike."""
    records: dict[str, list[Record]] = {method: [] for method in starts}
    for puzzle in puzzles:
        for method, count in starts.items():
            records[method] += [attempt(puzzle, method, seed) for seed in range(count)]
    table = Table(title, ("method", *TALLY, "ms an iteration", "speed"), [])
    reference = tally(next(iter(records.values())))[2]
    for method, runs in records.items():
        share, iterations, seconds = tally(runs)
        steps = sum(run.outcome.iterations for run in runs)
        pace = 1000 * sum(run.outcome.seconds for run in runs) / steps if steps else None
        speed = f"{in_words(reference / seconds)}×" if reference and seconds else None
        table.rows.append((method, share, iterations or None, seconds, pace, speed))
    return table


def top95() -> Table:
    return compare("top95", read_source(data_file("top95.txt")), {"baseline": 1, "reduced": 10, "cubic": 1, GLUCOSE: 1})


def nasty() -> Table:
    return compare("nasty", read_source("nasty"), {"baseline": 10, "reduced": 100, "cubic": 100, GLUCOSE: 1})


def sixteen() -> Table:
    return compare("janko 16×16", read_source(data_file("sudoku/janko_16x16.txt")), {"reduced": 1, GLUCOSE: 1})


def queens() -> Table:
    return compare(f"Queens 10; SAT gets {SAT_SECONDS} s", read_source("queens:10"), {"reduced": 40, GLUCOSE: 1})


def windmill() -> Table:
    starts = dict.fromkeys(("baseline", "reduced", "binary", "binary-cliques"), 10)
    return compare("Wd(10, 5)", read_source("windmill:10,5"), starts)


def tracking() -> Table:
    """At n = 450. Set-up is left out of the time of an iteration."""
    columns = ("graph", "method", "solved", "mean iterations", "ms an iteration", "speed")
    table = Table("Tracked and exact projections", columns, [])
    pairs = (("reduced, exact projection", "reduced"), ("baseline", "rank, tracked"))
    for name, colors, chosen in (("le450_5d", 5, pairs), ("le450_15c", 15, pairs[:1]), ("le450_25a", 25, pairs)):
        graph = read_source(data_file(f"dimacs/{name}.col"))[0].with_colors(colors)
        for pair in chosen:
            paces = []
            for method in pair:
                runs = [attempt(graph, method, seed) for seed in range(5)]
                idle = Trial(graph, Settings(max_iterations=0, **METHODS[method]))
                set_up = _by_one_run(idle).seconds
                paces.append(1000 * fmean((run.outcome.seconds - set_up) / run.outcome.iterations for run in runs))
                table.rows.append((name, method, *tally(runs)[:2], paces[-1], f"{paces[0] / paces[-1]:.3g}×"))
    return table


def warm_up() -> None:
    """Imports, and loading the compiled kernel, are not part of any time."""
    for method in (GLUCOSE, CADICAL, "reduced", "adaptive"):
        attempt(read_source("easy:1")[0], method, 0)
    solve(read_source("easy:1")[0], Settings(formulation="adaptive"))


if __name__ == "__main__":
    warm_up()
    sections = (top95, nasty, sixteen, queens, windmill, tracking, memory)
    run_sections(__doc__, {section.__name__: section for section in sections})
