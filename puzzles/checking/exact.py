"""The exact checker: none, one or several solutions. It judges puzzles, and never feeds DR."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from puzzles.checking.blame import blame
from puzzles.checking.encoding import Budget, Encoding, OutOfBudgetError
from puzzles.problem import ColoringProblem, Mask, to_problem, unroll_all
from puzzles.puzzle import Puzzle
from puzzles.rules import conflicts, name_conflicts
from puzzles.rules.diagram import TooLargeError, may_hold

Coloring = tuple[int, ...]
_MOST_RULES_NAMED = 4  # The board marks them all.


@dataclass(frozen=True)
class Verdict:
    """The exact checker's answer, with up to two solutions as `examples`.

    For "none", `culprits` are the cells of the givens and rules that clash.
    """

    solutions: Literal["none", "one", "several", "unknown"]
    reason: str = ""
    examples: tuple[Coloring, ...] = ()
    culprits: tuple[int, ...] = ()

    @property
    def differences(self) -> tuple[int, ...]:
        """Return the cells where the two examples differ, if there are several solutions."""
        return tuple(cell for cell, colors in enumerate(zip(*self.examples, strict=True)) if len(set(colors)) > 1)


def judge(puzzle: Puzzle, budget: Budget, blames: bool = True) -> Verdict:
    """Decide whether there are none, one or several solutions. Swapping two colors makes a different one.

    Finding what is to blame for none can take much longer than deciding.
    """
    problem = to_problem(puzzle)
    first = None
    try:
        if verdict := plainly_impossible(puzzle, budget):
            return verdict
        _unroll_within(problem, budget)
        with Encoding(problem, _up_to_symmetry(problem), budget) as encoding:
            first = encoding.solve()
            if first is None:
                return _refuted(puzzle, budget) if blames else Verdict("none", "There is no solution.")
            second = with_colors_swapped(problem, first)
            if second is None:
                encoding.exclude(first)
                second = encoding.solve()
    except TooLargeError as error:
        return Verdict("unknown", str(error))
    except OutOfBudgetError:
        if first:
            return Verdict(
                "unknown", "There is a solution; the check ended before it could tell if another is.", (first,)
            )
        return Verdict("unknown", "The exact check reached its limit without an answer.")
    if second is None:
        return Verdict("one", "There is exactly one solution.", (first,))
    return Verdict("several", "There is more than one solution.", (first, second))


def is_solvable(puzzle: Puzzle, budget: Budget) -> bool:
    problem = to_problem(puzzle)
    with Encoding(problem, _up_to_symmetry(problem), budget) as encoding:
        return encoding.solve() is not None


def plainly_impossible(puzzle: Puzzle, budget: Budget | None = None) -> Verdict | None:
    """Refute a puzzle without a search if its givens conflict, a rule cannot hold, or a clique is too large."""
    problem = to_problem(puzzle)
    if pairs := conflicts(puzzle, puzzle.givens):
        return Verdict("none", name_conflicts(puzzle), culprits=pairs[0])
    broken = []
    for demand in puzzle.demands():
        if budget:
            budget.spend()
        if not may_hold(demand.condition, demand.digits(puzzle.givens), puzzle.colors):
            broken.append(demand)
    if broken:
        return Verdict("none", name_conflicts(puzzle), culprits=broken[0].condition.cells)
    largest = problem.largest_clique
    if len(largest) > problem.colors:
        reason = f"{len(largest)} cells must all differ, which takes more colors than {problem.colors}."
        return Verdict("none", reason, culprits=largest)
    return None


def _unroll_within(problem: ColoringProblem, budget: Budget) -> None:
    """Unroll the demands one by one, so that the budget can stop the work.

    `problem.allowed` would unroll them all at once. Afterwards it finds their diagrams in the cache.
    """
    if problem.demands and budget.can_run_out_of_time:
        allowed = replace(problem, demands=()).allowed
        for demand in problem.demands:
            budget.spend()
            unroll_all([demand], allowed)


def _up_to_symmetry(problem: ColoringProblem) -> Mask:
    """Return the allowed colors, with one clique's fixed if the colors are interchangeable."""
    allowed = problem.allowed.copy()
    if problem.has_free_colors:
        for color, vertex in enumerate(problem.largest_clique):
            allowed[vertex] = np.arange(problem.colors) == color
    return allowed


def with_colors_swapped(problem: ColoringProblem, coloring: Coloring) -> Coloring | None:
    """Return another solution, if two colors that no given uses can trade places."""
    spare = sorted(set(range(1, problem.colors + 1)) - set(problem.givens.tolist()))
    used = next((color for color in spare if color in coloring), None)
    if used is None or len(spare) < 2 or problem.demands:
        return None
    other = next(color for color in spare if color != used)
    return tuple({used: other, other: used}.get(color, color) for color in coloring)


def _refuted(puzzle: Puzzle, budget: Budget) -> Verdict:
    givens, rules = blame(puzzle, budget)
    if not givens and not rules:
        return Verdict("none", f"There is no solution with {puzzle.colors} colors.")
    parts = list(rules)[:_MOST_RULES_NAMED]
    if len(rules) > _MOST_RULES_NAMED:
        parts.append(_counted(len(rules) - _MOST_RULES_NAMED, "more rule"))
    if givens:
        parts.append(_counted(len(givens), "given"))
    listed = " and ".join(filter(None, ["; ".join(parts[:-1]), parts[-1]]))
    verb = "cannot hold" if len(givens) + len(rules) == 1 else "cannot all hold"
    culprits = dict.fromkeys([*givens, *(cell for rule in rules.values() for cell in rule.cells)])
    return Verdict("none", f"There is no solution: {listed} {verb}.", culprits=tuple(culprits))


def _counted(number: int, noun: str) -> str:
    return f"1 {noun}" if number == 1 else f"{number} {noun}s"
