"""Looking for the fewest colors: DR is asked for one fewer, for as long as it succeeds."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from puzzles.boards.cliques import find_cliques, greedy_color_count
from puzzles.cancelling import Cancelled, never
from puzzles.errors import InputError
from puzzles.problem import to_problem
from puzzles.puzzle import Puzzle
from sudokudr.batch.solving import Entrants, listed, solve
from sudokudr.runs.result import Result

DEFAULT_SECONDS = 60.0


@dataclass(frozen=True)
class Fewest:
    """The fewest colors that DR managed: `result` is its run on `puzzle`. If no run succeeded, it is the first run."""

    puzzle: Puzzle
    result: Result
    lower_bound: int  # The size of a clique.

    @property
    def colors(self) -> int | None:
        return len(set(self.result.solution)) if self.result.solution else None

    @property
    def optimal(self) -> bool:
        return self.colors == self.lower_bound

    def describe(self) -> str:
        clique = f"a clique of {self.lower_bound}"
        if self.colors is None:
            return f"DR found no coloring with {self.puzzle.colors} colors; {clique} needs at least that many."
        if self.optimal:
            return f"{self.colors} colors are optimal: DR found them enough, and {clique} needs them."
        return f"DR needed {self.colors} colors; {clique} shows that at least {self.lower_bound} are needed."


def lower_colors(
    puzzle: Puzzle, entrants_for: Callable[[Puzzle], Entrants], cancelled: Cancelled = never
) -> Iterator[Fewest]:
    """Yield each improvement. The last one is the answer. The time limit is for the whole search."""
    if puzzle.has_fixed_colors:
        raise InputError(f"a {puzzle.describe()} has {puzzle.colors} colors, and no fewer")
    started = time.perf_counter()
    limit = listed(entrants_for(puzzle))[0].time_limit or DEFAULT_SECONDS
    problem = to_problem(puzzle)
    bound = _clique_size(puzzle, lambda: cancelled() or time.perf_counter() - started > limit / 4)
    # Greedy coloring only says where to begin. Its coloring is thrown away.
    colors = max(greedy_color_count(problem.adjacency, problem.givens), bound)
    best: Fewest | None = None
    while colors >= max(bound, *puzzle.givens, 1):
        trial = puzzle.with_colors(colors)
        left = max(limit - (time.perf_counter() - started), 1e-3)
        # Until DR has any coloring, it gets only a part of the time, and then more colors.
        seconds = left if best else left / 3
        entrants = [replace(settings, time_limit=seconds) for settings in listed(entrants_for(trial))]
        result = solve(trial, entrants, cancelled, remark=False)
        found = Fewest(trial, replace(result, seconds=time.perf_counter() - started), bound)
        if found.colors is not None:
            best, colors = found, found.colors - 1
            yield best
        elif best:
            return
        elif cancelled() or left < limit / 10 or colors >= len(puzzle.givens):
            yield found
            return
        else:
            colors = min(colors + max(colors // 4, 1), len(puzzle.givens))


def _clique_size(puzzle: Puzzle, cancelled: Cancelled) -> int:
    """Return the size of the largest clique that a bounded search finds."""
    problem = to_problem(puzzle)
    size = max(map(len, puzzle.units().values()), default=1)
    while not cancelled():
        larger = max(map(len, find_cliques(problem.adjacency, size + 1)))
        if larger <= size:
            break
        size = larger
    return size
